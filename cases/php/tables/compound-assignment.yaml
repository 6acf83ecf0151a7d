# Each compound assignment, with each kind of value on either side.
language: php
subject: operators
tables:
  - name: arithmetic-target
    covers: [php.operator.compound, php.convert.number]
    program: |
      <?php
      $target = {{value}};
      $target {{operator}} 2;
      var_dump($target);
    holes:
      operator: &arithmetic-target-operator
        add: '+='
        subtract: '-='
        multiply: '*='
        divide: '/='
        power: {text: '**=', since: "7.4"}
      value:
        "null": 'null'
        "true": 'true'
        seven: '7'
        digits: '"12"'
        text-fraction: '"2.75"'
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        word: {text: '"pear"', covers: [php.string.non-numeric]}
        object: {text: new stdClass, covers: [php.operand.refused]}
    rows:
      add/null: {"5.4": int(2)}
      add/true: {"5.4": int(3)}
      add/seven: {"5.4": int(9)}
      add/digits: {"5.4": int(14)}
      add/text-fraction: {"5.4": float(4.75)}
      add/unit: {"5.4": int(14), "7.4": "[notice] int(14)", "8.0": "[warning] int(14)"}
      add/word: {"5.4": int(2), "7.4": "[warning] int(2)", "8.0": "[exception TypeError]"}
      add/object: {"5.4": "[notice] int(3)", "8.0": "[exception TypeError]"}
      subtract/null: {"5.4": int(-2)}
      subtract/true: {"5.4": int(-1)}
      subtract/seven: {"5.4": int(5)}
      subtract/digits: {"5.4": int(10)}
      subtract/text-fraction: {"5.4": float(0.75)}
      subtract/unit: {"5.4": int(10), "7.4": "[notice] int(10)", "8.0": "[warning] int(10)"}
      subtract/word: {"5.4": int(-2), "7.4": "[warning] int(-2)", "8.0": "[exception TypeError]"}
      subtract/object: {"5.4": "[notice] int(-1)", "8.0": "[exception TypeError]"}
      multiply/null: {"5.4": int(0)}
      multiply/true: {"5.4": int(2)}
      multiply/seven: {"5.4": int(14)}
      multiply/digits: {"5.4": int(24)}
      multiply/text-fraction: {"5.4": float(5.5)}
      multiply/unit: {"5.4": int(24), "7.4": "[notice] int(24)", "8.0": "[warning] int(24)"}
      multiply/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      multiply/object: {"5.4": "[notice] int(2)", "8.0": "[exception TypeError]"}
      divide/null: {"5.4": int(0)}
      divide/true: {"5.4": float(0.5)}
      divide/seven: {"5.4": float(3.5)}
      divide/digits: {"5.4": int(6)}
      divide/text-fraction: {"5.4": float(1.375)}
      divide/unit: {"5.4": int(6), "7.4": "[notice] int(6)", "8.0": "[warning] int(6)"}
      divide/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      divide/object: {"5.4": "[notice] float(0.5)", "8.0": "[exception TypeError]"}
      power/null: {"7.4": int(0)}
      power/true: {"7.4": int(1)}
      power/seven: {"7.4": int(49)}
      power/digits: {"7.4": int(144)}
      power/text-fraction: {"7.4": float(7.5625)}
      power/unit: {"7.4": "[notice] int(144)", "8.0": "[warning] int(144)"}
      power/word: {"7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      power/object: {"7.4": "[notice] int(1)", "8.0": "[exception TypeError]"}

  - name: arithmetic-source
    covers: [php.operator.compound, php.convert.number]
    program: |
      <?php
      $target = 6.0;
      $target {{operator}} {{value}};
      var_dump($target);
    holes:
      operator: *arithmetic-target-operator
      value:
        "true": 'true'
        text-three: '"3"'
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        object: {text: new stdClass, covers: [php.operand.refused]}
    rows:
      add/true: {"5.4": float(7)}
      add/text-three: {"5.4": float(9)}
      add/unit: {"5.4": float(18), "7.4": "[notice] float(18)", "8.0": "[warning] float(18)"}
      add/object: {"5.4": "[notice] float(7)", "8.0": "[exception TypeError]"}
      subtract/true: {"5.4": float(5)}
      subtract/text-three: {"5.4": float(3)}
      subtract/unit: {"5.4": float(-6), "7.4": "[notice] float(-6)", "8.0": "[warning] float(-6)"}
      subtract/object: {"5.4": "[notice] float(5)", "8.0": "[exception TypeError]"}
      multiply/true: {"5.4": float(6)}
      multiply/text-three: {"5.4": float(18)}
      multiply/unit: {"5.4": float(72), "7.4": "[notice] float(72)", "8.0": "[warning] float(72)"}
      multiply/object: {"5.4": "[notice] float(6)", "8.0": "[exception TypeError]"}
      divide/true: {"5.4": float(6)}
      divide/text-three: {"5.4": float(2)}
      divide/unit: {"5.4": float(0.5), "7.4": "[notice] float(0.5)", "8.0": "[warning] float(0.5)"}
      divide/object: {"5.4": "[notice] float(6)", "8.0": "[exception TypeError]"}
      power/true: {"7.4": float(6)}
      power/text-three: {"7.4": float(216)}
      power/unit: {"7.4": "[notice] float(2176782336)", "8.0": "[warning] float(2176782336)"}
      power/object: {"7.4": "[notice] float(6)", "8.0": "[exception TypeError]"}

  - name: integer-target
    covers: [php.operator.compound, php.operator.integer]
    program: |
      <?php
      $target = {{value}};
      $target {{operator}} 5;
      var_dump($target);
    holes:
      operator: &integer-target-operator
        modulo: '%='
        shift-left: '<<='
        shift-right: '>>='
        and: '&='
        or: '|='
        xor: '^='
      value:
        "null": 'null'
        fraction: {text: '2.75', covers: [php.number.lossy]}
        digits: '"12"'
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        word: {text: '"pear"', covers: [php.string.non-numeric]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
    rows:
      modulo/null: {"5.4": int(0)}
      modulo/fraction: {"5.4": int(2), "8.1": "[deprecated] int(2)"}
      modulo/digits: {"5.4": int(2)}
      modulo/unit: {"5.4": int(2), "7.4": "[notice] int(2)", "8.0": "[warning] int(2)"}
      modulo/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      modulo/list: {"5.4": int(1), "8.0": "[exception TypeError]"}
      shift-left/null: {"5.4": int(0)}
      shift-left/fraction: {"5.4": int(64), "8.1": "[deprecated] int(64)"}
      shift-left/digits: {"5.4": int(384)}
      shift-left/unit: {"5.4": int(384), "7.4": "[notice] int(384)", "8.0": "[warning] int(384)"}
      shift-left/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      shift-left/list: {"5.4": int(32), "8.0": "[exception TypeError]"}
      shift-right/null: {"5.4": int(0)}
      shift-right/fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      shift-right/digits: {"5.4": int(0)}
      shift-right/unit: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      shift-right/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      shift-right/list: {"5.4": int(0), "8.0": "[exception TypeError]"}
      and/null: {"5.4": int(0)}
      and/fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      and/digits: {"5.4": int(4)}
      and/unit: {"5.4": int(4), "7.4": "[notice] int(4)", "8.0": "[warning] int(4)"}
      and/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      and/list: {"5.4": int(1), "8.0": "[exception TypeError]"}
      or/null: {"5.4": int(5)}
      or/fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      or/digits: {"5.4": int(13)}
      or/unit: {"5.4": int(13), "7.4": "[notice] int(13)", "8.0": "[warning] int(13)"}
      or/word: {"5.4": int(5), "7.4": "[warning] int(5)", "8.0": "[exception TypeError]"}
      or/list: {"5.4": int(5), "8.0": "[exception TypeError]"}
      xor/null: {"5.4": int(5)}
      xor/fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      xor/digits: {"5.4": int(9)}
      xor/unit: {"5.4": int(9), "7.4": "[notice] int(9)", "8.0": "[warning] int(9)"}
      xor/word: {"5.4": int(5), "7.4": "[warning] int(5)", "8.0": "[exception TypeError]"}
      xor/list: {"5.4": int(4), "8.0": "[exception TypeError]"}

  - name: integer-source
    covers: [php.operator.compound, php.operator.integer]
    program: |
      <?php
      $target = 29;
      $target {{operator}} {{value}};
      var_dump($target);
    holes:
      operator: *integer-target-operator
      value:
        "true": 'true'
        fraction: {text: '2.75', covers: [php.number.lossy]}
        digits: '"12"'
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
    rows:
      modulo/true: {"5.4": int(0)}
      modulo/fraction: {"5.4": int(1), "8.1": "[deprecated] int(1)"}
      modulo/digits: {"5.4": int(5)}
      modulo/unit: {"5.4": int(5), "7.4": "[notice] int(5)", "8.0": "[warning] int(5)"}
      shift-left/true: {"5.4": int(58)}
      shift-left/fraction: {"5.4": int(116), "8.1": "[deprecated] int(116)"}
      shift-left/digits: {"5.4": int(118784)}
      shift-left/unit: {"5.4": int(118784), "7.4": "[notice] int(118784)", "8.0": "[warning] int(118784)"}
      shift-right/true: {"5.4": int(14)}
      shift-right/fraction: {"5.4": int(7), "8.1": "[deprecated] int(7)"}
      shift-right/digits: {"5.4": int(0)}
      shift-right/unit: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      and/true: {"5.4": int(1)}
      and/fraction: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      and/digits: {"5.4": int(12)}
      and/unit: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": "[warning] int(12)"}
      or/true: {"5.4": int(29)}
      or/fraction: {"5.4": int(31), "8.1": "[deprecated] int(31)"}
      or/digits: {"5.4": int(29)}
      or/unit: {"5.4": int(29), "7.4": "[notice] int(29)", "8.0": "[warning] int(29)"}
      xor/true: {"5.4": int(28)}
      xor/fraction: {"5.4": int(31), "8.1": "[deprecated] int(31)"}
      xor/digits: {"5.4": int(17)}
      xor/unit: {"5.4": int(17), "7.4": "[notice] int(17)", "8.0": "[warning] int(17)"}

  - name: append
    covers: [php.operator.compound, php.convert.string]
    program: |
      <?php
      {{setup}}
      {{form}}
    holes:
      form:
        target: '$target = {{value}}; $target .= ">"; var_dump($target);'
        source: '$target = "<"; $target .= {{value}}; var_dump($target);'
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        minus-seven: '-7'
        whole-float: '3.0'
        list: 'array(5)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      target/null: {"5.4": 'string(1) ">"'}
      target/true: {"5.4": 'string(2) "1>"'}
      target/false: {"5.4": 'string(1) ">"'}
      target/minus-seven: {"5.4": 'string(3) "-7>"'}
      target/whole-float: {"5.4": 'string(2) "3>"'}
      target/list: {"5.4": '[notice] string(6) "Array>"', "8.0": '[warning] string(6) "Array>"'}
      target/object: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      target/stringable: {"5.4": 'string(3) "12>"'}
      source/null: {"5.4": 'string(1) "<"'}
      source/true: {"5.4": 'string(2) "<1"'}
      source/false: {"5.4": 'string(1) "<"'}
      source/minus-seven: {"5.4": 'string(3) "<-7"'}
      source/whole-float: {"5.4": 'string(2) "<3"'}
      source/list: {"5.4": '[notice] string(6) "<Array"', "8.0": '[warning] string(6) "<Array"'}
      source/object: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      source/stringable: {"5.4": 'string(3) "<12"'}

  - name: coalesce
    covers: [php.operator.coalesce]
    program: |
      <?php
      $value = {{value}};
      var_dump($value {{operator}} "default");
    holes:
      operator:
        null-coalescing: {text: '??', since: "7.4"}
        assigning: {text: '??=', since: "7.4"}
        short-ternary: '?:'
      value:
        "null": 'null'
        "false": 'false'
        zero: '0'
        text-zero: '"0"'
        text-float-zero: '"0.0"'
    rows:
      null-coalescing/null: {"7.4": 'string(7) "default"'}
      null-coalescing/false: {"7.4": bool(false)}
      null-coalescing/zero: {"7.4": int(0)}
      null-coalescing/text-zero: {"7.4": 'string(1) "0"'}
      null-coalescing/text-float-zero: {"7.4": 'string(3) "0.0"'}
      assigning/null: {"7.4": 'string(7) "default"'}
      assigning/false: {"7.4": bool(false)}
      assigning/zero: {"7.4": int(0)}
      assigning/text-zero: {"7.4": 'string(1) "0"'}
      assigning/text-float-zero: {"7.4": 'string(3) "0.0"'}
      short-ternary/null: {"5.4": 'string(7) "default"'}
      short-ternary/false: {"5.4": 'string(7) "default"'}
      short-ternary/zero: {"5.4": 'string(7) "default"'}
      short-ternary/text-zero: {"5.4": 'string(7) "default"'}
      short-ternary/text-float-zero: {"5.4": 'string(3) "0.0"'}
