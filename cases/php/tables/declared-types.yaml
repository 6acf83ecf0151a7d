# Each kind of value for each declared type of a parameter, in weak and in strict mode.
language: php
subject: declared types
since: "7.4"
tables:
  - name: int
    covers: [php.type.weak]
    program: |
      <?php
      {{setup}}
      function take(int $value) { var_dump($value); }
      {{call}}
    holes:
      call:
        literal: 'take({{value}});'
        variable: '$argument = {{value}}; take($argument);'
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        seven: '7'
        minus-zero: {text: '-0.0', since: "7.4"}
        whole-float: '3.0'
        fraction: {text: '2.75', covers: [php.number.lossy]}
        minus-fraction: {text: '-2.75', covers: [php.number.lossy]}
        large-float: '1e18'
        two-to-the-63: '9223372036854775808.0'
        inf: INF
        nan: NAN
        empty: '""'
        space: '" "'
        digits: '"12"'
        plus-digits: '"+12"'
        leading-zero: '"012"'
        text-whole: '"12.0"'
        text-fraction: {text: '"2.75"', covers: [php.number.lossy]}
        exponent: '"1e1"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        unit: '"12px"'
        word: '"pear"'
        text-max: '"9223372036854775807"'
        text-beyond-max: '"9223372036854775808"'
        list: 'array(5)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      literal/null: {"7.4": "[exception TypeError]"}
      literal/true: {"7.4": int(1)}
      literal/false: {"7.4": int(0)}
      literal/seven: {"7.4": int(7)}
      literal/minus-zero: {"7.4": int(0)}
      literal/whole-float: {"7.4": int(3)}
      literal/fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      literal/minus-fraction: {"7.4": int(-2), "8.1": "[deprecated] int(-2)"}
      literal/large-float: {"7.4": int(1000000000000000000)}
      literal/two-to-the-63: {"7.4": "[exception TypeError]"}
      literal/inf: {"7.4": "[exception TypeError]"}
      literal/nan: {"7.4": "[exception TypeError]"}
      literal/empty: {"7.4": "[exception TypeError]"}
      literal/space: {"7.4": "[exception TypeError]"}
      literal/digits: {"7.4": int(12)}
      literal/plus-digits: {"7.4": int(12)}
      literal/leading-zero: {"7.4": int(12)}
      literal/text-whole: {"7.4": int(12)}
      literal/text-fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      literal/exponent: {"7.4": int(10)}
      literal/leading-space: {"7.4": int(12)}
      literal/trailing-space: {"7.4": "[notice] int(12)", "8.0": int(12)}
      literal/hexadecimal: {"7.4": "[notice] int(0)", "8.0": "[exception TypeError]"}
      literal/unit: {"7.4": "[notice] int(12)", "8.0": "[exception TypeError]"}
      literal/word: {"7.4": "[exception TypeError]"}
      literal/text-max: {"7.4": int(9223372036854775807)}
      literal/text-beyond-max: {"7.4": "[exception TypeError]"}
      literal/list: {"7.4": "[exception TypeError]"}
      literal/object: {"7.4": "[exception TypeError]"}
      literal/stringable: {"7.4": "[exception TypeError]"}
      variable/null: {"7.4": "[exception TypeError]"}
      variable/true: {"7.4": int(1)}
      variable/false: {"7.4": int(0)}
      variable/seven: {"7.4": int(7)}
      variable/minus-zero: {"7.4": int(0)}
      variable/whole-float: {"7.4": int(3)}
      variable/fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      variable/minus-fraction: {"7.4": int(-2), "8.1": "[deprecated] int(-2)"}
      variable/large-float: {"7.4": int(1000000000000000000)}
      variable/two-to-the-63: {"7.4": "[exception TypeError]"}
      variable/inf: {"7.4": "[exception TypeError]"}
      variable/nan: {"7.4": "[exception TypeError]"}
      variable/empty: {"7.4": "[exception TypeError]"}
      variable/space: {"7.4": "[exception TypeError]"}
      variable/digits: {"7.4": int(12)}
      variable/plus-digits: {"7.4": int(12)}
      variable/leading-zero: {"7.4": int(12)}
      variable/text-whole: {"7.4": int(12)}
      variable/text-fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      variable/exponent: {"7.4": int(10)}
      variable/leading-space: {"7.4": int(12)}
      variable/trailing-space: {"7.4": "[notice] int(12)", "8.0": int(12)}
      variable/hexadecimal: {"7.4": "[notice] int(0)", "8.0": "[exception TypeError]"}
      variable/unit: {"7.4": "[notice] int(12)", "8.0": "[exception TypeError]"}
      variable/word: {"7.4": "[exception TypeError]"}
      variable/text-max: {"7.4": int(9223372036854775807)}
      variable/text-beyond-max: {"7.4": "[exception TypeError]"}
      variable/list: {"7.4": "[exception TypeError]"}
      variable/object: {"7.4": "[exception TypeError]"}
      variable/stringable: {"7.4": "[exception TypeError]"}

  - name: float
    covers: [php.type.weak]
    program: |
      <?php
      {{setup}}
      function take(float $value) { var_dump($value); }
      take({{value}});
    holes:
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        seven: '7'
        fraction: '2.75'
        inf: INF
        nan: NAN
        empty: '""'
        digits: '"12"'
        text-fraction: '"2.75"'
        exponent: '"1e1"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        point-first: '"-.5"'
        point-last: '"12."'
        point-alone: '"."'
        bare-exponent: '"1e"'
        fraction-unit: '"2.75px"'
        word: '"pear"'
        text-inf: '"INF"'
        text-huge: '"1e19"'
        list: 'array(5)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      "null": {"7.4": "[exception TypeError]"}
      "true": {"7.4": float(1)}
      "false": {"7.4": float(0)}
      seven: {"7.4": float(7)}
      fraction: {"7.4": float(2.75)}
      inf: {"7.4": float(INF)}
      nan: {"7.4": float(NAN)}
      empty: {"7.4": "[exception TypeError]"}
      digits: {"7.4": float(12)}
      text-fraction: {"7.4": float(2.75)}
      exponent: {"7.4": float(10)}
      leading-space: {"7.4": float(12)}
      trailing-space: {"7.4": "[notice] float(12)", "8.0": float(12)}
      hexadecimal: {"7.4": "[notice] float(0)", "8.0": "[exception TypeError]"}
      point-first: {"7.4": float(-0.5)}
      point-last: {"7.4": float(12)}
      point-alone: {"7.4": "[exception TypeError]"}
      bare-exponent: {"7.4": "[notice] float(1)", "8.0": "[exception TypeError]"}
      fraction-unit: {"7.4": "[notice] float(2.75)", "8.0": "[exception TypeError]"}
      word: {"7.4": "[exception TypeError]"}
      text-inf: {"7.4": "[exception TypeError]"}
      text-huge: {"7.4": "float(1.0E+19)"}
      list: {"7.4": "[exception TypeError]"}
      object: {"7.4": "[exception TypeError]"}
      stringable: {"7.4": "[exception TypeError]"}

  - name: string
    covers: [php.type.weak]
    program: |
      <?php
      {{setup}}
      function take(string $value) { var_dump($value); }
      take({{value}});
    holes:
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        minus-seven: '-7'
        minus-zero: {text: '-0.0', since: "7.4"}
        whole-float: '3.0'
        fraction: '2.75'
        huge-float: '1e19'
        inf: INF
        nan: {text: NAN, covers: [php.number.nan]}
        word: '"pear"'
        list: 'array(5)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
        closure: 'function () { }'
    rows:
      "null": {"7.4": "[exception TypeError]"}
      "true": {"7.4": 'string(1) "1"'}
      "false": {"7.4": 'string(0) ""'}
      minus-seven: {"7.4": 'string(2) "-7"'}
      minus-zero: {"7.4": 'string(2) "-0"'}
      whole-float: {"7.4": 'string(1) "3"'}
      fraction: {"7.4": 'string(4) "2.75"'}
      huge-float: {"7.4": 'string(7) "1.0E+19"'}
      inf: {"7.4": 'string(3) "INF"'}
      nan: {"7.4": 'string(3) "NAN"', "8.5": '[warning] string(3) "NAN"'}
      word: {"7.4": 'string(4) "pear"'}
      list: {"7.4": "[exception TypeError]"}
      object: {"7.4": "[exception TypeError]"}
      stringable: {"7.4": 'string(2) "12"'}
      closure: {"7.4": "[exception TypeError]"}

  - name: bool
    covers: [php.type.weak]
    program: |
      <?php
      {{setup}}
      function take(bool $value) { var_dump($value); }
      take({{value}});
    holes:
      value:
        "null": 'null'
        "false": 'false'
        zero: '0'
        two: '2'
        float-zero: '0.0'
        half: '0.5'
        nan: {text: NAN, covers: [php.number.nan]}
        empty: '""'
        text-zero: '"0"'
        text-float-zero: '"0.0"'
        text-false: '"false"'
        empty-array: 'array()'
        list: 'array(5)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      "null": {"7.4": "[exception TypeError]"}
      "false": {"7.4": bool(false)}
      zero: {"7.4": bool(false)}
      two: {"7.4": bool(true)}
      float-zero: {"7.4": bool(false)}
      half: {"7.4": bool(true)}
      nan: {"7.4": bool(true), "8.5": "[warning] bool(true)"}
      empty: {"7.4": bool(false)}
      text-zero: {"7.4": bool(false)}
      text-float-zero: {"7.4": bool(true)}
      text-false: {"7.4": bool(true)}
      empty-array: {"7.4": "[exception TypeError]"}
      list: {"7.4": "[exception TypeError]"}
      object: {"7.4": "[exception TypeError]"}
      stringable: {"7.4": "[exception TypeError]"}

  - name: callee
    covers: [php.type.parameter, php.type.weak]
    program: |
      <?php
      {{callee}}
    holes:
      callee:
        method: 'class Box { function take({{type}} $value) { var_dump($value); } } $box = new Box; $box->take({{value}});'
        static-method: 'class Box { static function take({{type}} $value) { var_dump($value); } } Box::take({{value}});'
        constructor: 'class Box { function __construct({{type}} $value) { var_dump($value); } } new Box({{value}});'
        closure: '$take = function ({{type}} $value) { var_dump($value); }; $take({{value}});'
        variadic: 'function take({{type}} ...$values) { var_dump($values[0]); } take({{value}});'
      type:
        int: int
        float: float
        string: string
      value:
        "null": 'null'
        "true": 'true'
        digits: '"12"'
    rows:
      method/int/null: {"7.4": "[exception TypeError]"}
      method/int/true: {"7.4": int(1)}
      method/int/digits: {"7.4": int(12)}
      method/float/null: {"7.4": "[exception TypeError]"}
      method/float/true: {"7.4": float(1)}
      method/float/digits: {"7.4": float(12)}
      method/string/null: {"7.4": "[exception TypeError]"}
      method/string/true: {"7.4": 'string(1) "1"'}
      method/string/digits: {"7.4": 'string(2) "12"'}
      static-method/int/null: {"7.4": "[exception TypeError]"}
      static-method/int/true: {"7.4": int(1)}
      static-method/int/digits: {"7.4": int(12)}
      static-method/float/null: {"7.4": "[exception TypeError]"}
      static-method/float/true: {"7.4": float(1)}
      static-method/float/digits: {"7.4": float(12)}
      static-method/string/null: {"7.4": "[exception TypeError]"}
      static-method/string/true: {"7.4": 'string(1) "1"'}
      static-method/string/digits: {"7.4": 'string(2) "12"'}
      constructor/int/null: {"7.4": "[exception TypeError]"}
      constructor/int/true: {"7.4": int(1)}
      constructor/int/digits: {"7.4": int(12)}
      constructor/float/null: {"7.4": "[exception TypeError]"}
      constructor/float/true: {"7.4": float(1)}
      constructor/float/digits: {"7.4": float(12)}
      constructor/string/null: {"7.4": "[exception TypeError]"}
      constructor/string/true: {"7.4": 'string(1) "1"'}
      constructor/string/digits: {"7.4": 'string(2) "12"'}
      closure/int/null: {"7.4": "[exception TypeError]"}
      closure/int/true: {"7.4": int(1)}
      closure/int/digits: {"7.4": int(12)}
      closure/float/null: {"7.4": "[exception TypeError]"}
      closure/float/true: {"7.4": float(1)}
      closure/float/digits: {"7.4": float(12)}
      closure/string/null: {"7.4": "[exception TypeError]"}
      closure/string/true: {"7.4": 'string(1) "1"'}
      closure/string/digits: {"7.4": 'string(2) "12"'}
      variadic/int/null: {"7.4": "[exception TypeError]"}
      variadic/int/true: {"7.4": int(1)}
      variadic/int/digits: {"7.4": int(12)}
      variadic/float/null: {"7.4": "[exception TypeError]"}
      variadic/float/true: {"7.4": float(1)}
      variadic/float/digits: {"7.4": float(12)}
      variadic/string/null: {"7.4": "[exception TypeError]"}
      variadic/string/true: {"7.4": 'string(1) "1"'}
      variadic/string/digits: {"7.4": 'string(2) "12"'}

  - name: nullable
    covers: [php.type.nullable, php.type.weak]
    program: |
      <?php
      function take({{type}} $value) { var_dump($value); }
      take({{value}});
    holes:
      type:
        int: '?int'
        float: '?float'
        string: '?string'
        bool: '?bool'
      value:
        "null": 'null'
        "false": 'false'
        zero: '0'
        empty: '""'
        digits: '"12"'
        list: 'array(5)'
    rows:
      int/null: {"7.4": "NULL"}
      int/false: {"7.4": int(0)}
      int/zero: {"7.4": int(0)}
      int/empty: {"7.4": "[exception TypeError]"}
      int/digits: {"7.4": int(12)}
      int/list: {"7.4": "[exception TypeError]"}
      float/null: {"7.4": "NULL"}
      float/false: {"7.4": float(0)}
      float/zero: {"7.4": float(0)}
      float/empty: {"7.4": "[exception TypeError]"}
      float/digits: {"7.4": float(12)}
      float/list: {"7.4": "[exception TypeError]"}
      string/null: {"7.4": "NULL"}
      string/false: {"7.4": 'string(0) ""'}
      string/zero: {"7.4": 'string(1) "0"'}
      string/empty: {"7.4": 'string(0) ""'}
      string/digits: {"7.4": 'string(2) "12"'}
      string/list: {"7.4": "[exception TypeError]"}
      bool/null: {"7.4": "NULL"}
      bool/false: {"7.4": bool(false)}
      bool/zero: {"7.4": bool(false)}
      bool/empty: {"7.4": bool(false)}
      bool/digits: {"7.4": bool(true)}
      bool/list: {"7.4": "[exception TypeError]"}

  - name: other
    covers: [php.type.exact]
    program: |
      <?php
      {{setup}}
      function take({{type}} $value) { var_dump(gettype($value)); }
      take({{value}});
    holes:
      type:
        array: array
        iterable: iterable
        object: object
        callable: callable
        class: stdClass
        stringable: {text: Stringable, since: "8.0", covers: [php.object.stringable]}
        mixed: {text: mixed, since: "8.0", covers: [php.type.mixed]}
      value:
        "null": 'null'
        seven: '7'
        word: '"pear"'
        function-name: '"strlen"'
        list: 'array(5)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
        closure: 'function () { }'
    rows:
      array/null: {"7.4": "[exception TypeError]"}
      array/seven: {"7.4": "[exception TypeError]"}
      array/word: {"7.4": "[exception TypeError]"}
      array/function-name: {"7.4": "[exception TypeError]"}
      array/list: {"7.4": 'string(5) "array"'}
      array/object: {"7.4": "[exception TypeError]"}
      array/stringable: {"7.4": "[exception TypeError]"}
      array/closure: {"7.4": "[exception TypeError]"}
      iterable/null: {"7.4": "[exception TypeError]"}
      iterable/seven: {"7.4": "[exception TypeError]"}
      iterable/word: {"7.4": "[exception TypeError]"}
      iterable/function-name: {"7.4": "[exception TypeError]"}
      iterable/list: {"7.4": 'string(5) "array"'}
      iterable/object: {"7.4": "[exception TypeError]"}
      iterable/stringable: {"7.4": "[exception TypeError]"}
      iterable/closure: {"7.4": "[exception TypeError]"}
      object/null: {"7.4": "[exception TypeError]"}
      object/seven: {"7.4": "[exception TypeError]"}
      object/word: {"7.4": "[exception TypeError]"}
      object/function-name: {"7.4": "[exception TypeError]"}
      object/list: {"7.4": "[exception TypeError]"}
      object/object: {"7.4": 'string(6) "object"'}
      object/stringable: {"7.4": 'string(6) "object"'}
      object/closure: {"7.4": 'string(6) "object"'}
      callable/null: {"7.4": "[exception TypeError]"}
      callable/seven: {"7.4": "[exception TypeError]"}
      callable/word: {"7.4": "[exception TypeError]"}
      callable/function-name: {"7.4": 'string(6) "string"'}
      callable/list: {"7.4": "[exception TypeError]"}
      callable/object: {"7.4": "[exception TypeError]"}
      callable/stringable: {"7.4": "[exception TypeError]"}
      callable/closure: {"7.4": 'string(6) "object"'}
      class/null: {"7.4": "[exception TypeError]"}
      class/seven: {"7.4": "[exception TypeError]"}
      class/word: {"7.4": "[exception TypeError]"}
      class/function-name: {"7.4": "[exception TypeError]"}
      class/list: {"7.4": "[exception TypeError]"}
      class/object: {"7.4": 'string(6) "object"'}
      class/stringable: {"7.4": "[exception TypeError]"}
      class/closure: {"7.4": "[exception TypeError]"}
      stringable/null: {"8.0": "[exception TypeError]"}
      stringable/seven: {"8.0": "[exception TypeError]"}
      stringable/word: {"8.0": "[exception TypeError]"}
      stringable/function-name: {"8.0": "[exception TypeError]"}
      stringable/list: {"8.0": "[exception TypeError]"}
      stringable/object: {"8.0": "[exception TypeError]"}
      stringable/stringable: {"8.0": 'string(6) "object"'}
      stringable/closure: {"8.0": "[exception TypeError]"}
      mixed/null: {"8.0": 'string(4) "NULL"'}
      mixed/seven: {"8.0": 'string(7) "integer"'}
      mixed/word: {"8.0": 'string(6) "string"'}
      mixed/function-name: {"8.0": 'string(6) "string"'}
      mixed/list: {"8.0": 'string(5) "array"'}
      mixed/object: {"8.0": 'string(6) "object"'}
      mixed/stringable: {"8.0": 'string(6) "object"'}
      mixed/closure: {"8.0": 'string(6) "object"'}

  - name: union
    since: "8.0"
    covers: [php.type.union-order]
    program: |
      <?php
      {{setup}}
      function take({{type}} $value) { var_dump($value); }
      take({{value}});
    holes:
      type:
        int-or-float: 'int|float'
        int-or-string: 'int|string'
        int-or-bool: 'int|bool'
        float-or-string: 'float|string'
        float-or-bool: 'float|bool'
        string-or-bool: 'string|bool'
        int-or-float-or-bool: 'int|float|bool'
        int-or-false: 'int|false'
        string-or-int-or-null: 'string|int|null'
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        seven: '7'
        whole-float: '3.0'
        fraction: '2.75'
        huge-float: '1e19'
        nan: NAN
        empty: '""'
        digits: '"12"'
        text-whole: '"12.0"'
        text-fraction: '"2.75"'
        text-huge: '"1e19"'
        unit: '"12px"'
        word: '"pear"'
        list: 'array(5)'
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      int-or-float/null: {"8.0": "[exception TypeError]"}
      int-or-float/true: {"8.0": int(1)}
      int-or-float/false: {"8.0": int(0)}
      int-or-float/seven: {"8.0": int(7)}
      int-or-float/whole-float: {"8.0": float(3)}
      int-or-float/fraction: {"8.0": float(2.75)}
      int-or-float/huge-float: {"8.0": "float(1.0E+19)"}
      int-or-float/nan: {"8.0": float(NAN)}
      int-or-float/empty: {"8.0": "[exception TypeError]"}
      int-or-float/digits: {"8.0": int(12)}
      int-or-float/text-whole: {"8.0": float(12)}
      int-or-float/text-fraction: {"8.0": float(2.75)}
      int-or-float/text-huge: {"8.0": "float(1.0E+19)"}
      int-or-float/unit: {"8.0": "[exception TypeError]"}
      int-or-float/word: {"8.0": "[exception TypeError]"}
      int-or-float/list: {"8.0": "[exception TypeError]"}
      int-or-float/stringable: {"8.0": "[exception TypeError]"}
      int-or-string/null: {"8.0": "[exception TypeError]"}
      int-or-string/true: {"8.0": int(1)}
      int-or-string/false: {"8.0": int(0)}
      int-or-string/seven: {"8.0": int(7)}
      int-or-string/whole-float: {"8.0": int(3)}
      int-or-string/fraction: {"8.0": int(2), "8.1": "[deprecated] int(2)"}
      int-or-string/huge-float: {"8.0": 'string(7) "1.0E+19"'}
      int-or-string/nan: {"8.0": 'string(3) "NAN"', "8.5": '[warning] string(3) "NAN"'}
      int-or-string/empty: {"8.0": 'string(0) ""'}
      int-or-string/digits: {"8.0": 'string(2) "12"'}
      int-or-string/text-whole: {"8.0": 'string(4) "12.0"'}
      int-or-string/text-fraction: {"8.0": 'string(4) "2.75"'}
      int-or-string/text-huge: {"8.0": 'string(4) "1e19"'}
      int-or-string/unit: {"8.0": 'string(4) "12px"'}
      int-or-string/word: {"8.0": 'string(4) "pear"'}
      int-or-string/list: {"8.0": "[exception TypeError]"}
      int-or-string/stringable: {"8.0": 'string(2) "12"'}
      int-or-bool/null: {"8.0": "[exception TypeError]"}
      int-or-bool/true: {"8.0": bool(true)}
      int-or-bool/false: {"8.0": bool(false)}
      int-or-bool/seven: {"8.0": int(7)}
      int-or-bool/whole-float: {"8.0": int(3)}
      int-or-bool/fraction: {"8.0": int(2), "8.1": "[deprecated] int(2)"}
      int-or-bool/huge-float: {"8.0": bool(true)}
      int-or-bool/nan: {"8.0": bool(true), "8.5": "[warning] bool(true)"}
      int-or-bool/empty: {"8.0": bool(false)}
      int-or-bool/digits: {"8.0": int(12)}
      int-or-bool/text-whole: {"8.0": int(12)}
      int-or-bool/text-fraction: {"8.0": int(2), "8.1": "[deprecated] int(2)"}
      int-or-bool/text-huge: {"8.0": bool(true)}
      int-or-bool/unit: {"8.0": bool(true)}
      int-or-bool/word: {"8.0": bool(true)}
      int-or-bool/list: {"8.0": "[exception TypeError]"}
      int-or-bool/stringable: {"8.0": "[exception TypeError]"}
      float-or-string/null: {"8.0": "[exception TypeError]"}
      float-or-string/true: {"8.0": float(1)}
      float-or-string/false: {"8.0": float(0)}
      float-or-string/seven: {"8.0": float(7)}
      float-or-string/whole-float: {"8.0": float(3)}
      float-or-string/fraction: {"8.0": float(2.75)}
      float-or-string/huge-float: {"8.0": "float(1.0E+19)"}
      float-or-string/nan: {"8.0": float(NAN)}
      float-or-string/empty: {"8.0": 'string(0) ""'}
      float-or-string/digits: {"8.0": 'string(2) "12"'}
      float-or-string/text-whole: {"8.0": 'string(4) "12.0"'}
      float-or-string/text-fraction: {"8.0": 'string(4) "2.75"'}
      float-or-string/text-huge: {"8.0": 'string(4) "1e19"'}
      float-or-string/unit: {"8.0": 'string(4) "12px"'}
      float-or-string/word: {"8.0": 'string(4) "pear"'}
      float-or-string/list: {"8.0": "[exception TypeError]"}
      float-or-string/stringable: {"8.0": 'string(2) "12"'}
      float-or-bool/null: {"8.0": "[exception TypeError]"}
      float-or-bool/true: {"8.0": bool(true)}
      float-or-bool/false: {"8.0": bool(false)}
      float-or-bool/seven: {"8.0": float(7)}
      float-or-bool/whole-float: {"8.0": float(3)}
      float-or-bool/fraction: {"8.0": float(2.75)}
      float-or-bool/huge-float: {"8.0": "float(1.0E+19)"}
      float-or-bool/nan: {"8.0": float(NAN)}
      float-or-bool/empty: {"8.0": bool(false)}
      float-or-bool/digits: {"8.0": float(12)}
      float-or-bool/text-whole: {"8.0": float(12)}
      float-or-bool/text-fraction: {"8.0": float(2.75)}
      float-or-bool/text-huge: {"8.0": "float(1.0E+19)"}
      float-or-bool/unit: {"8.0": bool(true)}
      float-or-bool/word: {"8.0": bool(true)}
      float-or-bool/list: {"8.0": "[exception TypeError]"}
      float-or-bool/stringable: {"8.0": "[exception TypeError]"}
      string-or-bool/null: {"8.0": "[exception TypeError]"}
      string-or-bool/true: {"8.0": bool(true)}
      string-or-bool/false: {"8.0": bool(false)}
      string-or-bool/seven: {"8.0": 'string(1) "7"'}
      string-or-bool/whole-float: {"8.0": 'string(1) "3"'}
      string-or-bool/fraction: {"8.0": 'string(4) "2.75"'}
      string-or-bool/huge-float: {"8.0": 'string(7) "1.0E+19"'}
      string-or-bool/nan: {"8.0": 'string(3) "NAN"', "8.5": '[warning] string(3) "NAN"'}
      string-or-bool/empty: {"8.0": 'string(0) ""'}
      string-or-bool/digits: {"8.0": 'string(2) "12"'}
      string-or-bool/text-whole: {"8.0": 'string(4) "12.0"'}
      string-or-bool/text-fraction: {"8.0": 'string(4) "2.75"'}
      string-or-bool/text-huge: {"8.0": 'string(4) "1e19"'}
      string-or-bool/unit: {"8.0": 'string(4) "12px"'}
      string-or-bool/word: {"8.0": 'string(4) "pear"'}
      string-or-bool/list: {"8.0": "[exception TypeError]"}
      string-or-bool/stringable: {"8.0": 'string(2) "12"'}
      int-or-float-or-bool/null: {"8.0": "[exception TypeError]"}
      int-or-float-or-bool/true: {"8.0": bool(true)}
      int-or-float-or-bool/false: {"8.0": bool(false)}
      int-or-float-or-bool/seven: {"8.0": int(7)}
      int-or-float-or-bool/whole-float: {"8.0": float(3)}
      int-or-float-or-bool/fraction: {"8.0": float(2.75)}
      int-or-float-or-bool/huge-float: {"8.0": "float(1.0E+19)"}
      int-or-float-or-bool/nan: {"8.0": float(NAN)}
      int-or-float-or-bool/empty: {"8.0": bool(false)}
      int-or-float-or-bool/digits: {"8.0": int(12)}
      int-or-float-or-bool/text-whole: {"8.0": float(12)}
      int-or-float-or-bool/text-fraction: {"8.0": float(2.75)}
      int-or-float-or-bool/text-huge: {"8.0": "float(1.0E+19)"}
      int-or-float-or-bool/unit: {"8.0": bool(true)}
      int-or-float-or-bool/word: {"8.0": bool(true)}
      int-or-float-or-bool/list: {"8.0": "[exception TypeError]"}
      int-or-float-or-bool/stringable: {"8.0": "[exception TypeError]"}
      int-or-false/null: {"8.0": "[exception TypeError]"}
      int-or-false/true: {"8.0": int(1)}
      int-or-false/false: {"8.0": bool(false)}
      int-or-false/seven: {"8.0": int(7)}
      int-or-false/whole-float: {"8.0": int(3)}
      int-or-false/fraction: {"8.0": int(2), "8.1": "[deprecated] int(2)"}
      int-or-false/huge-float: {"8.0": "[exception TypeError]"}
      int-or-false/nan: {"8.0": "[exception TypeError]"}
      int-or-false/empty: {"8.0": "[exception TypeError]"}
      int-or-false/digits: {"8.0": int(12)}
      int-or-false/text-whole: {"8.0": int(12)}
      int-or-false/text-fraction: {"8.0": int(2), "8.1": "[deprecated] int(2)"}
      int-or-false/text-huge: {"8.0": "[exception TypeError]"}
      int-or-false/unit: {"8.0": "[exception TypeError]"}
      int-or-false/word: {"8.0": "[exception TypeError]"}
      int-or-false/list: {"8.0": "[exception TypeError]"}
      int-or-false/stringable: {"8.0": "[exception TypeError]"}
      string-or-int-or-null/null: {"8.0": "NULL"}
      string-or-int-or-null/true: {"8.0": int(1)}
      string-or-int-or-null/false: {"8.0": int(0)}
      string-or-int-or-null/seven: {"8.0": int(7)}
      string-or-int-or-null/whole-float: {"8.0": int(3)}
      string-or-int-or-null/fraction: {"8.0": int(2), "8.1": "[deprecated] int(2)"}
      string-or-int-or-null/huge-float: {"8.0": 'string(7) "1.0E+19"'}
      string-or-int-or-null/nan: {"8.0": 'string(3) "NAN"', "8.5": '[warning] string(3) "NAN"'}
      string-or-int-or-null/empty: {"8.0": 'string(0) ""'}
      string-or-int-or-null/digits: {"8.0": 'string(2) "12"'}
      string-or-int-or-null/text-whole: {"8.0": 'string(4) "12.0"'}
      string-or-int-or-null/text-fraction: {"8.0": 'string(4) "2.75"'}
      string-or-int-or-null/text-huge: {"8.0": 'string(4) "1e19"'}
      string-or-int-or-null/unit: {"8.0": 'string(4) "12px"'}
      string-or-int-or-null/word: {"8.0": 'string(4) "pear"'}
      string-or-int-or-null/list: {"8.0": "[exception TypeError]"}
      string-or-int-or-null/stringable: {"8.0": 'string(2) "12"'}

  - name: standalone
    since: "8.0"
    covers: [php.type.union-declaration]
    program: |
      <?php
      function take({{type}} $value) { var_dump($value); }
      take({{value}});
    holes:
      type:
        "null": 'null'
        "false": 'false'
        "true": {text: 'true', since: "8.2"}
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        zero: '0'
    rows:
      null/null: {"8.0": "[compile-error]", "8.2": "NULL"}
      null/true: {"8.0": "[compile-error]", "8.2": "[exception TypeError]"}
      null/false: {"8.0": "[compile-error]", "8.2": "[exception TypeError]"}
      null/zero: {"8.0": "[compile-error]", "8.2": "[exception TypeError]"}
      false/null: {"8.0": "[compile-error]", "8.2": "[exception TypeError]"}
      false/true: {"8.0": "[compile-error]", "8.2": "[exception TypeError]"}
      false/false: {"8.0": "[compile-error]", "8.2": bool(false)}
      false/zero: {"8.0": "[compile-error]", "8.2": "[exception TypeError]"}
      true/null: {"8.2": "[exception TypeError]"}
      true/true: {"8.2": bool(true)}
      true/false: {"8.2": "[exception TypeError]"}
      true/zero: {"8.2": "[exception TypeError]"}

  - name: strict
    covers: [php.type.strict]
    program: |
      <?php
      declare(strict_types=1);
      {{setup}}
      function take({{type}} $value) { var_dump($value); }
      take({{value}});
    holes:
      type:
        int: int
        float: float
        string: string
        bool: bool
        nullable-int: {text: '?int', covers: [php.type.nullable]}
        int-or-string: {text: 'int|string', since: "8.0"}
        float-or-string: {text: 'float|string', since: "8.0"}
        int-or-float: {text: 'int|float', since: "8.0"}
        string-or-false: {text: 'string|false', since: "8.0"}
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        one: '1'
        whole-float: '3.0'
        digits: '"12"'
        list: 'array(5)'
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      int/null: {"7.4": "[exception TypeError]"}
      int/true: {"7.4": "[exception TypeError]"}
      int/false: {"7.4": "[exception TypeError]"}
      int/one: {"7.4": int(1)}
      int/whole-float: {"7.4": "[exception TypeError]"}
      int/digits: {"7.4": "[exception TypeError]"}
      int/list: {"7.4": "[exception TypeError]"}
      int/stringable: {"7.4": "[exception TypeError]"}
      float/null: {"7.4": "[exception TypeError]"}
      float/true: {"7.4": "[exception TypeError]"}
      float/false: {"7.4": "[exception TypeError]"}
      float/one: {"7.4": float(1)}
      float/whole-float: {"7.4": float(3)}
      float/digits: {"7.4": "[exception TypeError]"}
      float/list: {"7.4": "[exception TypeError]"}
      float/stringable: {"7.4": "[exception TypeError]"}
      string/null: {"7.4": "[exception TypeError]"}
      string/true: {"7.4": "[exception TypeError]"}
      string/false: {"7.4": "[exception TypeError]"}
      string/one: {"7.4": "[exception TypeError]"}
      string/whole-float: {"7.4": "[exception TypeError]"}
      string/digits: {"7.4": 'string(2) "12"'}
      string/list: {"7.4": "[exception TypeError]"}
      string/stringable: {"7.4": "[exception TypeError]"}
      bool/null: {"7.4": "[exception TypeError]"}
      bool/true: {"7.4": bool(true)}
      bool/false: {"7.4": bool(false)}
      bool/one: {"7.4": "[exception TypeError]"}
      bool/whole-float: {"7.4": "[exception TypeError]"}
      bool/digits: {"7.4": "[exception TypeError]"}
      bool/list: {"7.4": "[exception TypeError]"}
      bool/stringable: {"7.4": "[exception TypeError]"}
      nullable-int/null: {"7.4": "NULL"}
      nullable-int/true: {"7.4": "[exception TypeError]"}
      nullable-int/false: {"7.4": "[exception TypeError]"}
      nullable-int/one: {"7.4": int(1)}
      nullable-int/whole-float: {"7.4": "[exception TypeError]"}
      nullable-int/digits: {"7.4": "[exception TypeError]"}
      nullable-int/list: {"7.4": "[exception TypeError]"}
      nullable-int/stringable: {"7.4": "[exception TypeError]"}
      int-or-string/null: {"8.0": "[exception TypeError]"}
      int-or-string/true: {"8.0": "[exception TypeError]"}
      int-or-string/false: {"8.0": "[exception TypeError]"}
      int-or-string/one: {"8.0": int(1)}
      int-or-string/whole-float: {"8.0": "[exception TypeError]"}
      int-or-string/digits: {"8.0": 'string(2) "12"'}
      int-or-string/list: {"8.0": "[exception TypeError]"}
      int-or-string/stringable: {"8.0": "[exception TypeError]"}
      float-or-string/null: {"8.0": "[exception TypeError]"}
      float-or-string/true: {"8.0": "[exception TypeError]"}
      float-or-string/false: {"8.0": "[exception TypeError]"}
      float-or-string/one: {"8.0": float(1)}
      float-or-string/whole-float: {"8.0": float(3)}
      float-or-string/digits: {"8.0": 'string(2) "12"'}
      float-or-string/list: {"8.0": "[exception TypeError]"}
      float-or-string/stringable: {"8.0": "[exception TypeError]"}
      int-or-float/null: {"8.0": "[exception TypeError]"}
      int-or-float/true: {"8.0": "[exception TypeError]"}
      int-or-float/false: {"8.0": "[exception TypeError]"}
      int-or-float/one: {"8.0": int(1)}
      int-or-float/whole-float: {"8.0": float(3)}
      int-or-float/digits: {"8.0": "[exception TypeError]"}
      int-or-float/list: {"8.0": "[exception TypeError]"}
      int-or-float/stringable: {"8.0": "[exception TypeError]"}
      string-or-false/null: {"8.0": "[exception TypeError]"}
      string-or-false/true: {"8.0": "[exception TypeError]"}
      string-or-false/false: {"8.0": bool(false)}
      string-or-false/one: {"8.0": "[exception TypeError]"}
      string-or-false/whole-float: {"8.0": "[exception TypeError]"}
      string-or-false/digits: {"8.0": 'string(2) "12"'}
      string-or-false/list: {"8.0": "[exception TypeError]"}
      string-or-false/stringable: {"8.0": "[exception TypeError]"}

  - name: default
    covers: [php.type.default]
    program: |
      <?php
      function take({{type}} $value = {{value}}) { var_dump($value); }
      take();
    holes:
      type:
        int: int
        float: float
        string: string
        bool: bool
      value:
        "null": {text: 'null', covers: [php.type.implicit-nullable]}
        "true": 'true'
        one: '1'
        whole-float: '3.0'
        digits: '"12"'
    rows:
      int/null: {"7.4": "NULL", "8.4": "[deprecated] NULL"}
      int/true: {"7.4": "[compile-error]"}
      int/one: {"7.4": int(1)}
      int/whole-float: {"7.4": "[compile-error]"}
      int/digits: {"7.4": "[compile-error]"}
      float/null: {"7.4": "NULL", "8.4": "[deprecated] NULL"}
      float/true: {"7.4": "[compile-error]"}
      float/one: {"7.4": float(1)}
      float/whole-float: {"7.4": float(3)}
      float/digits: {"7.4": "[compile-error]"}
      string/null: {"7.4": "NULL", "8.4": "[deprecated] NULL"}
      string/true: {"7.4": "[compile-error]"}
      string/one: {"7.4": "[compile-error]"}
      string/whole-float: {"7.4": "[compile-error]"}
      string/digits: {"7.4": 'string(2) "12"'}
      bool/null: {"7.4": "NULL", "8.4": "[deprecated] NULL"}
      bool/true: {"7.4": bool(true)}
      bool/one: {"7.4": "[compile-error]"}
      bool/whole-float: {"7.4": "[compile-error]"}
      bool/digits: {"7.4": "[compile-error]"}
