# The operators that want integers: remainder, shifts and bits.
language: php
subject: operators
tables:
  - name: left
    covers: [php.operator.integer]
    program: |
      <?php
      $value = {{value}};
      var_dump($value {{operator}} 5);
    holes:
      operator: &left-operator
        modulo: '%'
        shift-left: '<<'
        shift-right: '>>'
        and: '&'
        or: '|'
        xor: '^'
      value:
        "null": 'null'
        "true": 'true'
        minus-seven: '-7'
        whole-float: '3.0'
        fraction: {text: '2.75', covers: [php.number.lossy]}
        minus-fraction: {text: '-2.75', covers: [php.number.lossy]}
        huge-float: {text: '1e19', since: "7.4", covers: [php.number.lossy, php.number.wrap, php.number.unrepresentable]}
        inf: {text: INF, since: "7.4", covers: [php.number.lossy, php.number.non-finite, php.number.unrepresentable]}
        nan: {text: NAN, since: "7.4", covers: [php.number.lossy, php.number.non-finite, php.number.unrepresentable]}
        empty: {text: '""', covers: [php.string.non-numeric]}
        digits: '"12"'
        text-whole: '"12.0"'
        text-fraction: {text: '"2.75"', covers: [php.number.lossy]}
        exponent: {text: '"1e1"', covers: [php.string.exponent]}
        text-huge: {text: '"1e19"', covers: [php.string.exponent, php.number.lossy]}
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        fraction-unit: {text: '"2.75px"', covers: [php.string.leading-numeric, php.number.lossy]}
        word: {text: '"pear"', covers: [php.string.non-numeric]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
        object: {text: new stdClass, covers: [php.operand.refused]}
    rows:
      modulo/null: {"5.4": int(0)}
      modulo/true: {"5.4": int(1)}
      modulo/minus-seven: {"5.4": int(-2)}
      modulo/whole-float: {"5.4": int(3)}
      modulo/fraction: {"5.4": int(2), "8.1": "[deprecated] int(2)"}
      modulo/minus-fraction: {"5.4": int(-2), "8.1": "[deprecated] int(-2)"}
      modulo/huge-float: {"7.4": int(-1), "8.1": "[deprecated] int(-1)", "8.5": "[warning] int(-1)"}
      modulo/inf: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning] int(0)"}
      modulo/nan: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning, deprecated] int(0)"}
      modulo/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      modulo/digits: {"5.4": int(2)}
      modulo/text-whole: {"5.4": int(2)}
      modulo/text-fraction: {"5.4": int(2), "8.1": "[deprecated] int(2)"}
      modulo/exponent: {"5.4": int(1), "7.4": int(0)}
      modulo/text-huge: {"5.4": int(1), "7.4": int(2), "8.1": "[deprecated] int(2)"}
      modulo/trailing-space: {"5.4": int(2), "7.4": "[notice] int(2)", "8.0": int(2)}
      modulo/hexadecimal: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      modulo/unit: {"5.4": int(2), "7.4": "[notice] int(2)", "8.0": "[warning] int(2)"}
      modulo/fraction-unit: {"5.4": int(2), "7.4": "[notice] int(2)", "8.0": "[warning] int(2)", "8.1": "[warning, deprecated] int(2)"}
      modulo/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      modulo/list: {"5.4": int(1), "8.0": "[exception TypeError]"}
      modulo/object: {"5.4": "[notice] int(1)", "8.0": "[exception TypeError]"}
      shift-left/null: {"5.4": int(0)}
      shift-left/true: {"5.4": int(32)}
      shift-left/minus-seven: {"5.4": int(-224)}
      shift-left/whole-float: {"5.4": int(96)}
      shift-left/fraction: {"5.4": int(64), "8.1": "[deprecated] int(64)"}
      shift-left/minus-fraction: {"5.4": int(-64), "8.1": "[deprecated] int(-64)"}
      shift-left/huge-float: {"7.4": int(6405350746937622528), "8.1": "[deprecated] int(6405350746937622528)", "8.5": "[warning] int(6405350746937622528)"}
      shift-left/inf: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning] int(0)"}
      shift-left/nan: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning, deprecated] int(0)"}
      shift-left/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      shift-left/digits: {"5.4": int(384)}
      shift-left/text-whole: {"5.4": int(384)}
      shift-left/text-fraction: {"5.4": int(64), "8.1": "[deprecated] int(64)"}
      shift-left/exponent: {"5.4": int(32), "7.4": int(320)}
      shift-left/text-huge: {"5.4": int(32), "7.4": int(-32), "8.1": "[deprecated] int(-32)"}
      shift-left/trailing-space: {"5.4": int(384), "7.4": "[notice] int(384)", "8.0": int(384)}
      shift-left/hexadecimal: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      shift-left/unit: {"5.4": int(384), "7.4": "[notice] int(384)", "8.0": "[warning] int(384)"}
      shift-left/fraction-unit: {"5.4": int(64), "7.4": "[notice] int(64)", "8.0": "[warning] int(64)", "8.1": "[warning, deprecated] int(64)"}
      shift-left/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      shift-left/list: {"5.4": int(32), "8.0": "[exception TypeError]"}
      shift-left/object: {"5.4": "[notice] int(32)", "8.0": "[exception TypeError]"}
      shift-right/null: {"5.4": int(0)}
      shift-right/true: {"5.4": int(0)}
      shift-right/minus-seven: {"5.4": int(-1)}
      shift-right/whole-float: {"5.4": int(0)}
      shift-right/fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      shift-right/minus-fraction: {"5.4": int(-1), "8.1": "[deprecated] int(-1)"}
      shift-right/huge-float: {"7.4": int(-263960752303423488), "8.1": "[deprecated] int(-263960752303423488)", "8.5": "[warning] int(-263960752303423488)"}
      shift-right/inf: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning] int(0)"}
      shift-right/nan: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning, deprecated] int(0)"}
      shift-right/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      shift-right/digits: {"5.4": int(0)}
      shift-right/text-whole: {"5.4": int(0)}
      shift-right/text-fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      shift-right/exponent: {"5.4": int(0)}
      shift-right/text-huge: {"5.4": int(0), "7.4": int(288230376151711743), "8.1": "[deprecated] int(288230376151711743)"}
      shift-right/trailing-space: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": int(0)}
      shift-right/hexadecimal: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      shift-right/unit: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      shift-right/fraction-unit: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)", "8.1": "[warning, deprecated] int(0)"}
      shift-right/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      shift-right/list: {"5.4": int(0), "8.0": "[exception TypeError]"}
      shift-right/object: {"5.4": "[notice] int(0)", "8.0": "[exception TypeError]"}
      and/null: {"5.4": int(0)}
      and/true: {"5.4": int(1)}
      and/minus-seven: {"5.4": int(1)}
      and/whole-float: {"5.4": int(1)}
      and/fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      and/minus-fraction: {"5.4": int(4), "8.1": "[deprecated] int(4)"}
      and/huge-float: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning] int(0)"}
      and/inf: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning] int(0)"}
      and/nan: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning, deprecated] int(0)"}
      and/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      and/digits: {"5.4": int(4)}
      and/text-whole: {"5.4": int(4)}
      and/text-fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      and/exponent: {"5.4": int(1), "7.4": int(0)}
      and/text-huge: {"5.4": int(1), "7.4": int(5), "8.1": "[deprecated] int(5)"}
      and/trailing-space: {"5.4": int(4), "7.4": "[notice] int(4)", "8.0": int(4)}
      and/hexadecimal: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      and/unit: {"5.4": int(4), "7.4": "[notice] int(4)", "8.0": "[warning] int(4)"}
      and/fraction-unit: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)", "8.1": "[warning, deprecated] int(0)"}
      and/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      and/list: {"5.4": int(1), "8.0": "[exception TypeError]"}
      and/object: {"5.4": "[notice] int(1)", "8.0": "[exception TypeError]"}
      or/null: {"5.4": int(5)}
      or/true: {"5.4": int(5)}
      or/minus-seven: {"5.4": int(-3)}
      or/whole-float: {"5.4": int(7)}
      or/fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      or/minus-fraction: {"5.4": int(-1), "8.1": "[deprecated] int(-1)"}
      or/huge-float: {"7.4": int(-8446744073709551611), "8.1": "[deprecated] int(-8446744073709551611)", "8.5": "[warning] int(-8446744073709551611)"}
      or/inf: {"7.4": int(5), "8.1": "[deprecated] int(5)", "8.5": "[warning] int(5)"}
      or/nan: {"7.4": int(5), "8.1": "[deprecated] int(5)", "8.5": "[warning, deprecated] int(5)"}
      or/empty: {"5.4": int(5), "7.4": "[warning] int(5)", "8.0": "[exception TypeError]"}
      or/digits: {"5.4": int(13)}
      or/text-whole: {"5.4": int(13)}
      or/text-fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      or/exponent: {"5.4": int(5), "7.4": int(15)}
      or/text-huge: {"5.4": int(5), "7.4": int(9223372036854775807), "8.1": "[deprecated] int(9223372036854775807)"}
      or/trailing-space: {"5.4": int(13), "7.4": "[notice] int(13)", "8.0": int(13)}
      or/hexadecimal: {"5.4": int(5), "7.4": "[notice] int(5)", "8.0": "[warning] int(5)"}
      or/unit: {"5.4": int(13), "7.4": "[notice] int(13)", "8.0": "[warning] int(13)"}
      or/fraction-unit: {"5.4": int(7), "7.4": "[notice] int(7)", "8.0": "[warning] int(7)", "8.1": "[warning, deprecated] int(7)"}
      or/word: {"5.4": int(5), "7.4": "[warning] int(5)", "8.0": "[exception TypeError]"}
      or/list: {"5.4": int(5), "8.0": "[exception TypeError]"}
      or/object: {"5.4": "[notice] int(5)", "8.0": "[exception TypeError]"}
      xor/null: {"5.4": int(5)}
      xor/true: {"5.4": int(4)}
      xor/minus-seven: {"5.4": int(-4)}
      xor/whole-float: {"5.4": int(6)}
      xor/fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      xor/minus-fraction: {"5.4": int(-5), "8.1": "[deprecated] int(-5)"}
      xor/huge-float: {"7.4": int(-8446744073709551611), "8.1": "[deprecated] int(-8446744073709551611)", "8.5": "[warning] int(-8446744073709551611)"}
      xor/inf: {"7.4": int(5), "8.1": "[deprecated] int(5)", "8.5": "[warning] int(5)"}
      xor/nan: {"7.4": int(5), "8.1": "[deprecated] int(5)", "8.5": "[warning, deprecated] int(5)"}
      xor/empty: {"5.4": int(5), "7.4": "[warning] int(5)", "8.0": "[exception TypeError]"}
      xor/digits: {"5.4": int(9)}
      xor/text-whole: {"5.4": int(9)}
      xor/text-fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      xor/exponent: {"5.4": int(4), "7.4": int(15)}
      xor/text-huge: {"5.4": int(4), "7.4": int(9223372036854775802), "8.1": "[deprecated] int(9223372036854775802)"}
      xor/trailing-space: {"5.4": int(9), "7.4": "[notice] int(9)", "8.0": int(9)}
      xor/hexadecimal: {"5.4": int(5), "7.4": "[notice] int(5)", "8.0": "[warning] int(5)"}
      xor/unit: {"5.4": int(9), "7.4": "[notice] int(9)", "8.0": "[warning] int(9)"}
      xor/fraction-unit: {"5.4": int(7), "7.4": "[notice] int(7)", "8.0": "[warning] int(7)", "8.1": "[warning, deprecated] int(7)"}
      xor/word: {"5.4": int(5), "7.4": "[warning] int(5)", "8.0": "[exception TypeError]"}
      xor/list: {"5.4": int(4), "8.0": "[exception TypeError]"}
      xor/object: {"5.4": "[notice] int(4)", "8.0": "[exception TypeError]"}

  - name: right
    covers: [php.operator.integer]
    program: |
      <?php
      var_dump(29 {{operator}} {{value}});
    holes:
      operator: *left-operator
      value:
        "true": 'true'
        whole-float: '3.0'
        fraction: {text: '2.75', covers: [php.number.lossy]}
        digits: '"12"'
        text-fraction: {text: '"2.75"', covers: [php.number.lossy]}
        exponent: {text: '"1e1"', covers: [php.string.exponent]}
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
        object: {text: new stdClass, covers: [php.operand.refused]}
    rows:
      modulo/true: {"5.4": int(0)}
      modulo/whole-float: {"5.4": int(2)}
      modulo/fraction: {"5.4": int(1), "8.1": "[deprecated] int(1)"}
      modulo/digits: {"5.4": int(5)}
      modulo/text-fraction: {"5.4": int(1), "8.1": "[deprecated] int(1)"}
      modulo/exponent: {"5.4": int(0), "7.4": int(9)}
      modulo/trailing-space: {"5.4": int(5), "7.4": "[notice] int(5)", "8.0": int(5)}
      modulo/unit: {"5.4": int(5), "7.4": "[notice] int(5)", "8.0": "[warning] int(5)"}
      modulo/list: {"5.4": int(0), "8.0": "[exception TypeError]"}
      modulo/object: {"5.4": "[notice] int(0)", "8.0": "[exception TypeError]"}
      shift-left/true: {"5.4": int(58)}
      shift-left/whole-float: {"5.4": int(232)}
      shift-left/fraction: {"5.4": int(116), "8.1": "[deprecated] int(116)"}
      shift-left/digits: {"5.4": int(118784)}
      shift-left/text-fraction: {"5.4": int(116), "8.1": "[deprecated] int(116)"}
      shift-left/exponent: {"5.4": int(58), "7.4": int(29696)}
      shift-left/trailing-space: {"5.4": int(118784), "7.4": "[notice] int(118784)", "8.0": int(118784)}
      shift-left/unit: {"5.4": int(118784), "7.4": "[notice] int(118784)", "8.0": "[warning] int(118784)"}
      shift-left/list: {"5.4": int(58), "8.0": "[exception TypeError]"}
      shift-left/object: {"5.4": "[notice] int(58)", "8.0": "[exception TypeError]"}
      shift-right/true: {"5.4": int(14)}
      shift-right/whole-float: {"5.4": int(3)}
      shift-right/fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      shift-right/digits: {"5.4": int(0)}
      shift-right/text-fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      shift-right/exponent: {"5.4": int(14), "7.4": int(0)}
      shift-right/trailing-space: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": int(0)}
      shift-right/unit: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      shift-right/list: {"5.4": int(14), "8.0": "[exception TypeError]"}
      shift-right/object: {"5.4": "[notice] int(14)", "8.0": "[exception TypeError]"}
      and/true: {"5.4": int(1)}
      and/whole-float: {"5.4": int(1)}
      and/fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      and/digits: {"5.4": int(12)}
      and/text-fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      and/exponent: {"5.4": int(1), "7.4": int(8)}
      and/trailing-space: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": int(12)}
      and/unit: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": "[warning] int(12)"}
      and/list: {"5.4": int(1), "8.0": "[exception TypeError]"}
      and/object: {"5.4": "[notice] int(1)", "8.0": "[exception TypeError]"}
      or/true: {"5.4": int(29)}
      or/whole-float: {"5.4": int(31)}
      or/fraction: {"5.4": int(31), "8.1": "[deprecated] int(31)"}
      or/digits: {"5.4": int(29)}
      or/text-fraction: {"5.4": int(31), "8.1": "[deprecated] int(31)"}
      or/exponent: {"5.4": int(29), "7.4": int(31)}
      or/trailing-space: {"5.4": int(29), "7.4": "[notice] int(29)", "8.0": int(29)}
      or/unit: {"5.4": int(29), "7.4": "[notice] int(29)", "8.0": "[warning] int(29)"}
      or/list: {"5.4": int(29), "8.0": "[exception TypeError]"}
      or/object: {"5.4": "[notice] int(29)", "8.0": "[exception TypeError]"}
      xor/true: {"5.4": int(28)}
      xor/whole-float: {"5.4": int(30)}
      xor/fraction: {"5.4": int(31), "8.1": "[deprecated] int(31)"}
      xor/digits: {"5.4": int(17)}
      xor/text-fraction: {"5.4": int(31), "8.1": "[deprecated] int(31)"}
      xor/exponent: {"5.4": int(28), "7.4": int(23)}
      xor/trailing-space: {"5.4": int(17), "7.4": "[notice] int(17)", "8.0": int(17)}
      xor/unit: {"5.4": int(17), "7.4": "[notice] int(17)", "8.0": "[warning] int(17)"}
      xor/list: {"5.4": int(28), "8.0": "[exception TypeError]"}
      xor/object: {"5.4": "[notice] int(28)", "8.0": "[exception TypeError]"}

  - name: not
    covers: [php.operator.integer]
    program: |
      <?php
      $value = {{value}};
      var_dump(~$value);
    holes:
      value:
        "null": 'null'
        "true": 'true'
        seven: '7'
        whole-float: '3.0'
        fraction: {text: '2.75', covers: [php.number.lossy]}
        huge-float: {text: '1e19', since: "7.4", covers: [php.number.lossy, php.number.wrap, php.number.unrepresentable]}
        nan: {text: NAN, since: "7.4", covers: [php.number.lossy, php.number.non-finite, php.number.unrepresentable]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
        object: {text: new stdClass, covers: [php.operand.refused]}
    rows:
      "null": {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      "true": {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      seven: {"5.4": int(-8)}
      whole-float: {"5.4": int(-4)}
      fraction: {"5.4": int(-3), "8.1": "[deprecated] int(-3)"}
      huge-float: {"7.4": int(8446744073709551615), "8.1": "[deprecated] int(8446744073709551615)", "8.5": "[warning] int(8446744073709551615)"}
      nan: {"7.4": int(-1), "8.1": "[deprecated] int(-1)", "8.5": "[warning, deprecated] int(-1)"}
      list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      object: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}

  - name: bytes
    covers: [php.operator.integer]
    program: |
      <?php
      var_dump(bin2hex({{left}} {{operator}} {{right}}));
    holes:
      operator:
        and: '&'
        or: '|'
        xor: '^'
      left:
        digits: '"12"'
        word: '"pear"'
        empty: '""'
      right:
        text-one: '"1"'
        text-fraction: '"2.75"'
    rows:
      and/digits/text-one: {"5.4": 'string(2) "31"'}
      and/digits/text-fraction: {"5.4": 'string(4) "3022"'}
      and/word/text-one: {"5.4": 'string(2) "30"'}
      and/word/text-fraction: {"5.4": 'string(8) "30242130"'}
      and/empty/text-one: {"5.4": 'string(0) ""'}
      and/empty/text-fraction: {"5.4": 'string(0) ""'}
      or/digits/text-one: {"5.4": 'string(4) "3132"'}
      or/digits/text-fraction: {"5.4": 'string(8) "333e3735"'}
      or/word/text-one: {"5.4": 'string(8) "71656172"'}
      or/word/text-fraction: {"5.4": 'string(8) "726f7777"'}
      or/empty/text-one: {"5.4": 'string(2) "31"'}
      or/empty/text-fraction: {"5.4": 'string(8) "322e3735"'}
      xor/digits/text-one: {"5.4": 'string(2) "00"'}
      xor/digits/text-fraction: {"5.4": 'string(4) "031c"'}
      xor/word/text-one: {"5.4": 'string(2) "41"'}
      xor/word/text-fraction: {"5.4": 'string(8) "424b5647"'}
      xor/empty/text-one: {"5.4": 'string(0) ""'}
      xor/empty/text-fraction: {"5.4": 'string(0) ""'}

  - name: shift
    since: "7.4"
    covers: [php.number.shift]
    program: |
      <?php
      $count = {{count}};
      var_dump({{value}} {{operator}} $count);
    holes:
      operator:
        left: '<<'
        right: '>>'
      value:
        seven: '7'
        minus-seven: '-7'
      count:
        minus-one: '-1'
        zero: '0'
        32: '32'
        63: '63'
        64: '64'
        65: '65'
    rows:
      left/seven/minus-one: {"7.4": "[exception ArithmeticError]"}
      left/seven/zero: {"7.4": int(7)}
      left/seven/32: {"7.4": int(30064771072)}
      left/seven/63: {"7.4": int(-9223372036854775808)}
      left/seven/64: {"7.4": int(0)}
      left/seven/65: {"7.4": int(0)}
      left/minus-seven/minus-one: {"7.4": "[exception ArithmeticError]"}
      left/minus-seven/zero: {"7.4": int(-7)}
      left/minus-seven/32: {"7.4": int(-30064771072)}
      left/minus-seven/63: {"7.4": int(-9223372036854775808)}
      left/minus-seven/64: {"7.4": int(0)}
      left/minus-seven/65: {"7.4": int(0)}
      right/seven/minus-one: {"7.4": "[exception ArithmeticError]"}
      right/seven/zero: {"7.4": int(7)}
      right/seven/32: {"7.4": int(0)}
      right/seven/63: {"7.4": int(0)}
      right/seven/64: {"7.4": int(0)}
      right/seven/65: {"7.4": int(0)}
      right/minus-seven/minus-one: {"7.4": "[exception ArithmeticError]"}
      right/minus-seven/zero: {"7.4": int(-7)}
      right/minus-seven/32: {"7.4": int(-1)}
      right/minus-seven/63: {"7.4": int(-1)}
      right/minus-seven/64: {"7.4": int(-1)}
      right/minus-seven/65: {"7.4": int(-1)}

  - name: remainder
    covers: [php.operator.integer]
    program: |
      <?php
      $dividend = {{dividend}};
      var_dump($dividend % {{divisor}});
    holes:
      dividend:
        seven: '7'
        minus-seven: '-7'
        max: PHP_INT_MAX
        min: {text: PHP_INT_MIN, since: "7.4"}
      divisor:
        two: '2'
        minus-one: '-1'
        minus-four: '-4'
        half: {text: '0.5', covers: [php.number.lossy, php.operator.division-by-zero]}
    rows:
      seven/two: {"5.4": int(1)}
      seven/minus-one: {"5.4": int(0)}
      seven/minus-four: {"5.4": int(3)}
      seven/half: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]", "8.1": "[deprecated, exception DivisionByZeroError]"}
      minus-seven/two: {"5.4": int(-1)}
      minus-seven/minus-one: {"5.4": int(0)}
      minus-seven/minus-four: {"5.4": int(-3)}
      minus-seven/half: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]", "8.1": "[deprecated, exception DivisionByZeroError]"}
      max/two: {"5.4": int(1)}
      max/minus-one: {"5.4": int(0)}
      max/minus-four: {"5.4": int(3)}
      max/half: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]", "8.1": "[deprecated, exception DivisionByZeroError]"}
      min/two: {"7.4": int(0)}
      min/minus-one: {"7.4": int(0)}
      min/minus-four: {"7.4": int(0)}
      min/half: {"7.4": "[exception DivisionByZeroError]", "8.1": "[deprecated, exception DivisionByZeroError]"}
