# Each kind of value for each kind of parameter of a library function.
language: php
subject: library parameters
tables:
  - name: integer
    covers: [php.parameter.number]
    program: |
      <?php
      {{setup}}
      {{call}}
    holes:
      call:
        str_repeat: '$value = {{value}}; var_dump(str_repeat("a", $value));'
        intdiv: {text: 'var_dump(intdiv({{value}}, 1));', since: "7.4"}
      value:
        "null": {text: 'null', covers: [php.argument.null]}
        "true": 'true'
        "false": 'false'
        two: '2'
        whole-float: '3.0'
        fraction: {text: '2.75', covers: [php.number.lossy]}
        huge-float: {text: '1e19', since: "7.4", covers: [php.argument.range]}
        inf: {text: INF, since: "7.4", covers: [php.argument.range]}
        nan: {text: NAN, since: "7.4", covers: [php.argument.range]}
        empty: {text: '""', covers: [php.parameter.refusal]}
        digits: '"12"'
        text-whole: '"12.0"'
        text-fraction: {text: '"2.75"', covers: [php.number.lossy]}
        exponent: '"1e1"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        unit: {text: '"12px"', covers: [php.parameter.refusal]}
        word: {text: '"pear"', covers: [php.parameter.refusal]}
        text-huge: {text: '"1e19"', since: "7.4", covers: [php.argument.range]}
        list: {text: 'array(5)', covers: [php.parameter.refusal]}
        object: {text: new stdClass, covers: [php.parameter.refusal]}
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }', covers: [php.parameter.refusal]}
    rows:
      str_repeat/null: {"5.4": 'string(0) ""', "8.1": '[deprecated] string(0) ""'}
      str_repeat/true: {"5.4": 'string(1) "a"'}
      str_repeat/false: {"5.4": 'string(0) ""'}
      str_repeat/two: {"5.4": 'string(2) "aa"'}
      str_repeat/whole-float: {"5.4": 'string(3) "aaa"'}
      str_repeat/fraction: {"5.4": 'string(2) "aa"', "8.1": '[deprecated] string(2) "aa"'}
      str_repeat/huge-float: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      str_repeat/inf: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      str_repeat/nan: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      str_repeat/empty: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      str_repeat/digits: {"5.4": 'string(12) "aaaaaaaaaaaa"'}
      str_repeat/text-whole: {"5.4": 'string(12) "aaaaaaaaaaaa"'}
      str_repeat/text-fraction: {"5.4": 'string(2) "aa"', "8.1": '[deprecated] string(2) "aa"'}
      str_repeat/exponent: {"5.4": 'string(10) "aaaaaaaaaa"'}
      str_repeat/leading-space: {"5.4": 'string(12) "aaaaaaaaaaaa"'}
      str_repeat/trailing-space: {"5.4": '[notice] string(12) "aaaaaaaaaaaa"', "8.0": 'string(12) "aaaaaaaaaaaa"'}
      str_repeat/hexadecimal: {"5.4": 'string(26) "aaaaaaaaaaaaaaaaaaaaaaaaaa"', "7.4": '[notice] string(0) ""', "8.0": "[exception TypeError]"}
      str_repeat/unit: {"5.4": '[notice] string(12) "aaaaaaaaaaaa"', "8.0": "[exception TypeError]"}
      str_repeat/word: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      str_repeat/text-huge: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      str_repeat/list: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      str_repeat/object: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      str_repeat/stringable: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/null: {"7.4": int(0), "8.1": "[deprecated] int(0)"}
      intdiv/true: {"7.4": int(1)}
      intdiv/false: {"7.4": int(0)}
      intdiv/two: {"7.4": int(2)}
      intdiv/whole-float: {"7.4": int(3)}
      intdiv/fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      intdiv/huge-float: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/inf: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/nan: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/empty: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/digits: {"7.4": int(12)}
      intdiv/text-whole: {"7.4": int(12)}
      intdiv/text-fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      intdiv/exponent: {"7.4": int(10)}
      intdiv/leading-space: {"7.4": int(12)}
      intdiv/trailing-space: {"7.4": "[notice] int(12)", "8.0": int(12)}
      intdiv/hexadecimal: {"7.4": "[notice] int(0)", "8.0": "[exception TypeError]"}
      intdiv/unit: {"7.4": "[notice] int(12)", "8.0": "[exception TypeError]"}
      intdiv/word: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/text-huge: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/list: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/object: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      intdiv/stringable: {"7.4": "[warning] NULL", "8.0": "[exception TypeError]"}

  - name: float
    covers: [php.parameter.number]
    program: |
      <?php
      {{setup}}
      var_dump(fmod({{value}}, 100));
    holes:
      value:
        "null": {text: 'null', covers: [php.argument.null]}
        "true": 'true'
        "false": 'false'
        two: '2'
        whole-float: '3.0'
        fraction: '2.75'
        empty: {text: '""', covers: [php.parameter.refusal]}
        digits: '"12"'
        text-whole: '"12.0"'
        text-fraction: '"2.75"'
        exponent: '"1e1"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        unit: {text: '"12px"', covers: [php.parameter.refusal]}
        word: {text: '"pear"', covers: [php.parameter.refusal]}
        list: {text: 'array(5)', covers: [php.parameter.refusal]}
        object: {text: new stdClass, covers: [php.parameter.refusal]}
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }', covers: [php.parameter.refusal]}
    rows:
      "null": {"5.4": float(0), "8.1": "[deprecated] float(0)"}
      "true": {"5.4": float(1)}
      "false": {"5.4": float(0)}
      two: {"5.4": float(2)}
      whole-float: {"5.4": float(3)}
      fraction: {"5.4": float(2.75)}
      empty: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      digits: {"5.4": float(12)}
      text-whole: {"5.4": float(12)}
      text-fraction: {"5.4": float(2.75)}
      exponent: {"5.4": float(10)}
      leading-space: {"5.4": float(12)}
      trailing-space: {"5.4": "[notice] float(12)", "8.0": float(12)}
      hexadecimal: {"5.4": float(26), "7.4": "[notice] float(0)", "8.0": "[exception TypeError]"}
      unit: {"5.4": "[notice] float(12)", "8.0": "[exception TypeError]"}
      word: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      list: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      object: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      stringable: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}

  - name: number
    covers: [php.library.rounding]
    program: |
      <?php
      var_dump({{function}}({{value}}));
    holes:
      function:
        abs: abs
        floor: floor
        ceil: ceil
        round: round
      value:
        "null": {text: 'null', covers: [php.argument.null]}
        "true": 'true'
        minus-seven: '-7'
        minus-fraction: '-2.75'
        half: '0.5'
        empty: {text: '""', covers: [php.parameter.refusal]}
        minus-digits: '"-12"'
        text-fraction: '"2.75"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        unit: {text: '"12px"', covers: [php.parameter.refusal]}
        word: {text: '"pear"', covers: [php.parameter.refusal]}
        list: {text: 'array(5)', covers: [php.parameter.refusal]}
        object: {text: new stdClass, covers: [php.parameter.refusal]}
    rows:
      abs/null: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      abs/true: {"5.4": int(1)}
      abs/minus-seven: {"5.4": int(7)}
      abs/minus-fraction: {"5.4": float(2.75)}
      abs/half: {"5.4": float(0.5)}
      abs/empty: {"5.4": int(0), "8.0": "[exception TypeError]"}
      abs/minus-digits: {"5.4": int(12)}
      abs/text-fraction: {"5.4": float(2.75)}
      abs/trailing-space: {"5.4": int(12)}
      abs/unit: {"5.4": int(12), "8.0": "[exception TypeError]"}
      abs/word: {"5.4": int(0), "8.0": "[exception TypeError]"}
      abs/list: {"5.4": bool(false), "8.0": "[exception TypeError]"}
      abs/object: {"5.4": "[notice] int(1)", "8.0": "[exception TypeError]"}
      floor/null: {"5.4": float(0), "8.1": "[deprecated] float(0)"}
      floor/true: {"5.4": float(1)}
      floor/minus-seven: {"5.4": float(-7)}
      floor/minus-fraction: {"5.4": float(-3)}
      floor/half: {"5.4": float(0)}
      floor/empty: {"5.4": float(0), "8.0": "[exception TypeError]"}
      floor/minus-digits: {"5.4": float(-12)}
      floor/text-fraction: {"5.4": float(2)}
      floor/trailing-space: {"5.4": float(12)}
      floor/unit: {"5.4": float(12), "8.0": "[exception TypeError]"}
      floor/word: {"5.4": float(0), "8.0": "[exception TypeError]"}
      floor/list: {"5.4": bool(false), "8.0": "[exception TypeError]"}
      floor/object: {"5.4": "[notice] float(1)", "8.0": "[exception TypeError]"}
      ceil/null: {"5.4": float(0), "8.1": "[deprecated] float(0)"}
      ceil/true: {"5.4": float(1)}
      ceil/minus-seven: {"5.4": float(-7)}
      ceil/minus-fraction: {"5.4": float(-2)}
      ceil/half: {"5.4": float(1)}
      ceil/empty: {"5.4": float(0), "8.0": "[exception TypeError]"}
      ceil/minus-digits: {"5.4": float(-12)}
      ceil/text-fraction: {"5.4": float(3)}
      ceil/trailing-space: {"5.4": float(12)}
      ceil/unit: {"5.4": float(12), "8.0": "[exception TypeError]"}
      ceil/word: {"5.4": float(0), "8.0": "[exception TypeError]"}
      ceil/list: {"5.4": bool(false), "8.0": "[exception TypeError]"}
      ceil/object: {"5.4": "[notice] float(1)", "8.0": "[exception TypeError]"}
      round/null: {"5.4": float(0), "8.1": "[deprecated] float(0)"}
      round/true: {"5.4": float(1)}
      round/minus-seven: {"5.4": float(-7)}
      round/minus-fraction: {"5.4": float(-3)}
      round/half: {"5.4": float(1)}
      round/empty: {"5.4": float(0), "8.0": "[exception TypeError]"}
      round/minus-digits: {"5.4": float(-12)}
      round/text-fraction: {"5.4": float(3)}
      round/trailing-space: {"5.4": float(12)}
      round/unit: {"5.4": float(12), "8.0": "[exception TypeError]"}
      round/word: {"5.4": float(0), "8.0": "[exception TypeError]"}
      round/list: {"5.4": bool(false), "8.0": "[exception TypeError]"}
      round/object: {"5.4": "[notice] float(1)", "8.0": "[exception TypeError]"}

  - name: string
    covers: [php.parameter.string]
    program: |
      <?php
      {{setup}}
      {{call}}
    holes:
      call:
        strlen: 'var_dump(strlen({{value}}));'
        strrev: '$value = {{value}}; var_dump(strrev($value));'
      value:
        "null": {text: 'null', covers: [php.argument.null]}
        "true": 'true'
        "false": 'false'
        minus-seven: '-7'
        whole-float: '3.0'
        fraction: '2.75'
        huge-float: '1e19'
        nan: {text: NAN, covers: [php.number.nan]}
        list: {text: 'array(5)', covers: [php.parameter.refusal]}
        object: {text: new stdClass, covers: [php.parameter.refusal]}
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
        closure: {text: 'function () { }', covers: [php.parameter.refusal]}
    rows:
      strlen/null: {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      strlen/true: {"5.4": int(1)}
      strlen/false: {"5.4": int(0)}
      strlen/minus-seven: {"5.4": int(2)}
      strlen/whole-float: {"5.4": int(1)}
      strlen/fraction: {"5.4": int(4)}
      strlen/huge-float: {"5.4": int(7)}
      strlen/nan: {"5.4": int(3), "8.5": "[warning] int(3)"}
      strlen/list: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      strlen/object: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      strlen/stringable: {"5.4": int(2)}
      strlen/closure: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      strrev/null: {"5.4": 'string(0) ""', "8.1": '[deprecated] string(0) ""'}
      strrev/true: {"5.4": 'string(1) "1"'}
      strrev/false: {"5.4": 'string(0) ""'}
      strrev/minus-seven: {"5.4": 'string(2) "7-"'}
      strrev/whole-float: {"5.4": 'string(1) "3"'}
      strrev/fraction: {"5.4": 'string(4) "57.2"'}
      strrev/huge-float: {"5.4": 'string(7) "91+E0.1"'}
      strrev/nan: {"5.4": 'string(3) "NAN"', "8.5": '[warning] string(3) "NAN"'}
      strrev/list: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      strrev/object: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      strrev/stringable: {"5.4": 'string(2) "21"'}
      strrev/closure: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}

  # The search finds the element only if the third argument is false.
  - name: boolean
    covers: [php.parameter.string]
    program: |
      <?php
      {{setup}}
      var_dump(array_search("1", array(1), {{value}}));
    holes:
      value:
        "null": {text: 'null', covers: [php.argument.null]}
        zero: '0'
        two: '2'
        float-zero: '0.0'
        half: '0.5'
        nan: {text: NAN, covers: [php.number.nan]}
        empty: '""'
        text-zero: '"0"'
        text-float-zero: '"0.0"'
        word: '"pear"'
        empty-array: {text: 'array()', covers: [php.parameter.refusal]}
        object: {text: new stdClass, covers: [php.parameter.refusal]}
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }', covers: [php.parameter.refusal]}
    rows:
      "null": {"5.4": int(0), "8.1": "[deprecated] int(0)"}
      zero: {"5.4": int(0)}
      two: {"5.4": bool(false)}
      float-zero: {"5.4": int(0)}
      half: {"5.4": bool(false)}
      nan: {"5.4": bool(false), "8.5": "[warning] bool(false)"}
      empty: {"5.4": int(0)}
      text-zero: {"5.4": int(0)}
      text-float-zero: {"5.4": bool(false)}
      word: {"5.4": bool(false)}
      empty-array: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      object: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      stringable: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}

  - name: nullable-integer
    covers: [php.parameter.nullable]
    program: |
      <?php
      var_dump(substr("abcd", 1, {{value}}));
    holes:
      value:
        "null": 'null'
        "false": 'false'
        two: '2'
        text-one: '"1"'
        empty: '""'
    rows:
      "null": {"5.4": 'string(0) ""', "8.0": 'string(3) "bcd"'}
      "false": {"5.4": 'string(0) ""'}
      two: {"5.4": 'string(2) "bc"'}
      text-one: {"5.4": 'string(1) "b"'}
      empty: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}

  - name: array
    covers: [php.parameter.array]
    program: |
      <?php
      var_dump(array_sum({{value}}));
    holes:
      value:
        "null": {text: 'null', covers: [php.parameter.refusal]}
        "false": {text: 'false', covers: [php.parameter.refusal]}
        seven: {text: '7', covers: [php.parameter.refusal]}
        word: {text: '"pear"', covers: [php.parameter.refusal]}
        list: 'array(5)'
        object: {text: new stdClass, covers: [php.parameter.refusal]}
    rows:
      "null": {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      "false": {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      seven: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      word: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      list: {"5.4": int(5)}
      object: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}

  - name: countable
    covers: [php.library.count]
    program: |
      <?php
      var_dump(count({{value}}));
    holes:
      value:
        "null": 'null'
        "false": 'false'
        seven: '7'
        word: '"pear"'
        list: 'array(5)'
        object: new stdClass
        countable: 'new ArrayIterator(array(5, 6))'
    rows:
      "null": {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      "false": {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      seven: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      word: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      list: {"5.4": int(1)}
      object: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      countable: {"5.4": int(2)}

  - name: object
    covers: [php.parameter.object]
    program: |
      <?php
      var_dump(get_class({{value}}));
    holes:
      value:
        seven: {text: '7', covers: [php.parameter.refusal]}
        word: {text: '"pear"', covers: [php.parameter.refusal]}
        list: {text: 'array(5)', covers: [php.parameter.refusal]}
        object: new stdClass
        closure: 'function () { }'
    rows:
      seven: {"5.4": "[warning] bool(false)", "8.0": "[exception TypeError]"}
      word: {"5.4": "[warning] bool(false)", "8.0": "[exception TypeError]"}
      list: {"5.4": "[warning] bool(false)", "8.0": "[exception TypeError]"}
      object: {"5.4": 'string(8) "stdClass"'}
      closure: {"5.4": 'string(7) "Closure"'}

  - name: callback
    covers: [php.parameter.callback]
    program: |
      <?php
      var_dump(call_user_func({{value}}, "abc"));
    holes:
      value:
        "null": {text: 'null', covers: [php.parameter.refusal]}
        seven: {text: '7', covers: [php.parameter.refusal]}
        word: {text: '"pear"', covers: [php.parameter.refusal]}
        function-name: '"strlen"'
        list: {text: 'array(5)', covers: [php.parameter.refusal]}
        object: {text: new stdClass, covers: [php.parameter.refusal]}
    rows:
      "null": {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      seven: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      word: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      function-name: {"5.4": int(3)}
      list: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      object: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}

  - name: strict
    since: "7.4"
    covers: [php.argument.strict]
    program: |
      <?php
      declare(strict_types=1);
      {{setup}}
      var_dump({{parameter}});
    holes:
      parameter:
        integer: 'str_repeat("a", {{value}})'
        float: 'fmod({{value}}, 100)'
        string: 'strrev({{value}})'
        strlen: 'strlen({{value}})'
        boolean: 'array_search("1", array(1), {{value}})'
        number: {text: 'abs({{value}})', since: "8.0"}
      value:
        "null": 'null'
        "true": 'true'
        two: '2'
        whole-float: '3.0'
        digits: '"12"'
        list: 'array(5)'
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      integer/null: {"7.4": "[exception TypeError]"}
      integer/true: {"7.4": "[exception TypeError]"}
      integer/two: {"7.4": 'string(2) "aa"'}
      integer/whole-float: {"7.4": "[exception TypeError]"}
      integer/digits: {"7.4": "[exception TypeError]"}
      integer/list: {"7.4": "[exception TypeError]"}
      integer/stringable: {"7.4": "[exception TypeError]"}
      float/null: {"7.4": "[exception TypeError]"}
      float/true: {"7.4": "[exception TypeError]"}
      float/two: {"7.4": float(2)}
      float/whole-float: {"7.4": float(3)}
      float/digits: {"7.4": "[exception TypeError]"}
      float/list: {"7.4": "[exception TypeError]"}
      float/stringable: {"7.4": "[exception TypeError]"}
      string/null: {"7.4": "[exception TypeError]"}
      string/true: {"7.4": "[exception TypeError]"}
      string/two: {"7.4": "[exception TypeError]"}
      string/whole-float: {"7.4": "[exception TypeError]"}
      string/digits: {"7.4": 'string(2) "21"'}
      string/list: {"7.4": "[exception TypeError]"}
      string/stringable: {"7.4": "[exception TypeError]"}
      strlen/null: {"7.4": "[exception TypeError]"}
      strlen/true: {"7.4": "[exception TypeError]"}
      strlen/two: {"7.4": "[exception TypeError]"}
      strlen/whole-float: {"7.4": "[exception TypeError]"}
      strlen/digits: {"7.4": int(2)}
      strlen/list: {"7.4": "[exception TypeError]"}
      strlen/stringable: {"7.4": "[exception TypeError]"}
      boolean/null: {"7.4": "[exception TypeError]"}
      boolean/true: {"7.4": bool(false)}
      boolean/two: {"7.4": "[exception TypeError]"}
      boolean/whole-float: {"7.4": "[exception TypeError]"}
      boolean/digits: {"7.4": "[exception TypeError]"}
      boolean/list: {"7.4": "[exception TypeError]"}
      boolean/stringable: {"7.4": "[exception TypeError]"}
      number/null: {"8.0": "[exception TypeError]"}
      number/true: {"8.0": "[exception TypeError]"}
      number/two: {"8.0": int(2)}
      number/whole-float: {"8.0": float(3)}
      number/digits: {"8.0": "[exception TypeError]"}
      number/list: {"8.0": "[exception TypeError]"}
      number/stringable: {"8.0": "[exception TypeError]"}
