# Each kind of value under each cast, and under the functions and constructs that convert as a cast does.
language: php
subject: casts
tables:
  - name: to-integer
    covers: [php.convert.integer]
    program: |
      <?php
      {{setup}}
      {{form}}
    holes:
      form:
        literal: 'var_dump((int) {{value}});'
        variable: '$value = {{value}}; var_dump((int) $value);'
        intval: {text: 'var_dump(intval({{value}}));', covers: [php.convert.functions]}
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        minus-seven: '-7'
        minus-zero: {text: '-0.0', since: "7.4"}
        fraction: '2.75'
        minus-fraction: '-2.75'
        large-float: '1e18'
        two-to-the-63: {text: '9223372036854775808.0', since: "7.4", covers: [php.number.wrap, php.number.unrepresentable]}
        huge-float: {text: '1e19', since: "7.4", covers: [php.number.wrap, php.number.unrepresentable]}
        minus-huge-float: {text: '-1e19', since: "7.4", covers: [php.number.wrap, php.number.unrepresentable]}
        inf: {text: INF, since: "7.4", covers: [php.number.non-finite, php.number.unrepresentable]}
        minus-inf: {text: '-INF', since: "7.4", covers: [php.number.non-finite, php.number.unrepresentable]}
        nan: {text: NAN, since: "7.4", covers: [php.number.non-finite, php.number.unrepresentable]}
        empty: '""'
        digits: '"12"'
        minus-digits: '"-12"'
        plus-digits: '"+12"'
        leading-zero: '"012"'
        text-fraction: '"2.75"'
        exponent: {text: '"1e1"', covers: [php.string.exponent]}
        minus-exponent: {text: '"25e-1"', covers: [php.string.exponent]}
        leading-space: '" 12"'
        space-and-sign: '"  +12"'
        trailing-space: '"12 "'
        hexadecimal: '"0x1A"'
        binary: '"0b11"'
        underscore: '"1_000"'
        unit: '"12px"'
        fraction-unit: '"2.75px"'
        word: '"pear"'
        text-max: '"9223372036854775807"'
        text-beyond-max: '"9223372036854775808"'
        text-min: '"-9223372036854775808"'
        text-huge: {text: '"1e19"', covers: [php.string.exponent]}
        text-infinite: {text: '"1e999"', since: "7.4", covers: [php.string.exponent]}
        empty-array: 'array()'
        list-of-zero: 'array(0)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      literal/null: {"5.4": int(0)}
      literal/true: {"5.4": int(1)}
      literal/false: {"5.4": int(0)}
      literal/minus-seven: {"5.4": int(-7)}
      literal/minus-zero: {"7.4": int(0)}
      literal/fraction: {"5.4": int(2)}
      literal/minus-fraction: {"5.4": int(-2)}
      literal/large-float: {"5.4": int(1000000000000000000)}
      literal/two-to-the-63: {"7.4": int(-9223372036854775808), "8.5": "[warning] int(-9223372036854775808)"}
      literal/huge-float: {"7.4": int(-8446744073709551616), "8.5": "[warning] int(-8446744073709551616)"}
      literal/minus-huge-float: {"7.4": int(8446744073709551616), "8.5": "[warning] int(8446744073709551616)"}
      literal/inf: {"7.4": int(0), "8.5": "[warning] int(0)"}
      literal/minus-inf: {"7.4": int(0), "8.5": "[warning] int(0)"}
      literal/nan: {"7.4": int(0), "8.5": "[warning] int(0)"}
      literal/empty: {"5.4": int(0)}
      literal/digits: {"5.4": int(12)}
      literal/minus-digits: {"5.4": int(-12)}
      literal/plus-digits: {"5.4": int(12)}
      literal/leading-zero: {"5.4": int(12)}
      literal/text-fraction: {"5.4": int(2)}
      literal/exponent: {"5.4": int(1), "7.4": int(10)}
      literal/minus-exponent: {"5.4": int(25), "7.4": int(2)}
      literal/leading-space: {"5.4": int(12)}
      literal/space-and-sign: {"5.4": int(12)}
      literal/trailing-space: {"5.4": int(12)}
      literal/hexadecimal: {"5.4": int(0)}
      literal/binary: {"5.4": int(0)}
      literal/underscore: {"5.4": int(1)}
      literal/unit: {"5.4": int(12)}
      literal/fraction-unit: {"5.4": int(2)}
      literal/word: {"5.4": int(0)}
      literal/text-max: {"5.4": int(9223372036854775807)}
      literal/text-beyond-max: {"5.4": int(9223372036854775807)}
      literal/text-min: {"5.4": int(-9223372036854775808)}
      literal/text-huge: {"5.4": int(1), "7.4": int(9223372036854775807)}
      literal/text-infinite: {"7.4": int(0)}
      literal/empty-array: {"5.4": int(0)}
      literal/list-of-zero: {"5.4": int(1)}
      literal/object: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      literal/stringable: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      variable/null: {"5.4": int(0)}
      variable/true: {"5.4": int(1)}
      variable/false: {"5.4": int(0)}
      variable/minus-seven: {"5.4": int(-7)}
      variable/minus-zero: {"7.4": int(0)}
      variable/fraction: {"5.4": int(2)}
      variable/minus-fraction: {"5.4": int(-2)}
      variable/large-float: {"5.4": int(1000000000000000000)}
      variable/two-to-the-63: {"7.4": int(-9223372036854775808), "8.5": "[warning] int(-9223372036854775808)"}
      variable/huge-float: {"7.4": int(-8446744073709551616), "8.5": "[warning] int(-8446744073709551616)"}
      variable/minus-huge-float: {"7.4": int(8446744073709551616), "8.5": "[warning] int(8446744073709551616)"}
      variable/inf: {"7.4": int(0), "8.5": "[warning] int(0)"}
      variable/minus-inf: {"7.4": int(0), "8.5": "[warning] int(0)"}
      variable/nan: {"7.4": int(0), "8.5": "[warning] int(0)"}
      variable/empty: {"5.4": int(0)}
      variable/digits: {"5.4": int(12)}
      variable/minus-digits: {"5.4": int(-12)}
      variable/plus-digits: {"5.4": int(12)}
      variable/leading-zero: {"5.4": int(12)}
      variable/text-fraction: {"5.4": int(2)}
      variable/exponent: {"5.4": int(1), "7.4": int(10)}
      variable/minus-exponent: {"5.4": int(25), "7.4": int(2)}
      variable/leading-space: {"5.4": int(12)}
      variable/space-and-sign: {"5.4": int(12)}
      variable/trailing-space: {"5.4": int(12)}
      variable/hexadecimal: {"5.4": int(0)}
      variable/binary: {"5.4": int(0)}
      variable/underscore: {"5.4": int(1)}
      variable/unit: {"5.4": int(12)}
      variable/fraction-unit: {"5.4": int(2)}
      variable/word: {"5.4": int(0)}
      variable/text-max: {"5.4": int(9223372036854775807)}
      variable/text-beyond-max: {"5.4": int(9223372036854775807)}
      variable/text-min: {"5.4": int(-9223372036854775808)}
      variable/text-huge: {"5.4": int(1), "7.4": int(9223372036854775807)}
      variable/text-infinite: {"7.4": int(0)}
      variable/empty-array: {"5.4": int(0)}
      variable/list-of-zero: {"5.4": int(1)}
      variable/object: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      variable/stringable: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      intval/null: {"5.4": int(0)}
      intval/true: {"5.4": int(1)}
      intval/false: {"5.4": int(0)}
      intval/minus-seven: {"5.4": int(-7)}
      intval/minus-zero: {"7.4": int(0)}
      intval/fraction: {"5.4": int(2)}
      intval/minus-fraction: {"5.4": int(-2)}
      intval/large-float: {"5.4": int(1000000000000000000)}
      intval/two-to-the-63: {"7.4": int(-9223372036854775808), "8.5": "[warning] int(-9223372036854775808)"}
      intval/huge-float: {"7.4": int(-8446744073709551616), "8.5": "[warning] int(-8446744073709551616)"}
      intval/minus-huge-float: {"7.4": int(8446744073709551616), "8.5": "[warning] int(8446744073709551616)"}
      intval/inf: {"7.4": int(0), "8.5": "[warning] int(0)"}
      intval/minus-inf: {"7.4": int(0), "8.5": "[warning] int(0)"}
      intval/nan: {"7.4": int(0), "8.5": "[warning] int(0)"}
      intval/empty: {"5.4": int(0)}
      intval/digits: {"5.4": int(12)}
      intval/minus-digits: {"5.4": int(-12)}
      intval/plus-digits: {"5.4": int(12)}
      intval/leading-zero: {"5.4": int(12)}
      intval/text-fraction: {"5.4": int(2)}
      intval/exponent: {"5.4": int(1), "7.4": int(10)}
      intval/minus-exponent: {"5.4": int(25), "7.4": int(2)}
      intval/leading-space: {"5.4": int(12)}
      intval/space-and-sign: {"5.4": int(12)}
      intval/trailing-space: {"5.4": int(12)}
      intval/hexadecimal: {"5.4": int(0)}
      intval/binary: {"5.4": int(0)}
      intval/underscore: {"5.4": int(1)}
      intval/unit: {"5.4": int(12)}
      intval/fraction-unit: {"5.4": int(2)}
      intval/word: {"5.4": int(0)}
      intval/text-max: {"5.4": int(9223372036854775807)}
      intval/text-beyond-max: {"5.4": int(9223372036854775807)}
      intval/text-min: {"5.4": int(-9223372036854775808)}
      intval/text-huge: {"5.4": int(1), "7.4": int(9223372036854775807)}
      intval/text-infinite: {"7.4": int(0)}
      intval/empty-array: {"5.4": int(0)}
      intval/list-of-zero: {"5.4": int(1)}
      intval/object: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      intval/stringable: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}

  - name: to-float
    covers: [php.convert.float]
    program: |
      <?php
      {{setup}}
      {{form}}
    holes:
      form:
        literal: 'var_dump((float) {{value}});'
        variable: '$value = {{value}}; var_dump((float) $value);'
        floatval: {text: 'var_dump(floatval({{value}}));', covers: [php.convert.functions]}
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        minus-seven: '-7'
        nan: NAN
        empty: '""'
        digits: '"12"'
        text-minus-zero: '"-0"'
        plus-digits: '"+12"'
        leading-zero: '"012"'
        text-fraction: '"2.75"'
        exponent: '"1e1"'
        minus-exponent: '"25e-1"'
        leading-space: '" 12"'
        trailing-space: '"12 "'
        hexadecimal: '"0x1A"'
        underscore: '"1_000"'
        fraction-unit: '"2.75px"'
        word: '"pear"'
        text-inf: '"INF"'
        text-nan: '"NAN"'
        text-infinite: '"1e999"'
        empty-array: 'array()'
        list-of-zero: 'array(0)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      literal/null: {"5.4": float(0)}
      literal/true: {"5.4": float(1)}
      literal/false: {"5.4": float(0)}
      literal/minus-seven: {"5.4": float(-7)}
      literal/nan: {"5.4": float(NAN)}
      literal/empty: {"5.4": float(0)}
      literal/digits: {"5.4": float(12)}
      literal/text-minus-zero: {"5.4": float(-0)}
      literal/plus-digits: {"5.4": float(12)}
      literal/leading-zero: {"5.4": float(12)}
      literal/text-fraction: {"5.4": float(2.75)}
      literal/exponent: {"5.4": float(10)}
      literal/minus-exponent: {"5.4": float(2.5)}
      literal/leading-space: {"5.4": float(12)}
      literal/trailing-space: {"5.4": float(12)}
      literal/hexadecimal: {"5.4": float(0)}
      literal/underscore: {"5.4": float(1)}
      literal/fraction-unit: {"5.4": float(2.75)}
      literal/word: {"5.4": float(0)}
      literal/text-inf: {"5.4": float(0)}
      literal/text-nan: {"5.4": float(0)}
      literal/text-infinite: {"5.4": float(INF)}
      literal/empty-array: {"5.4": float(0)}
      literal/list-of-zero: {"5.4": float(1)}
      literal/object: {"5.4": "[notice] float(1)", "8.0": "[warning] float(1)"}
      literal/stringable: {"5.4": "[notice] float(1)", "8.0": "[warning] float(1)"}
      variable/null: {"5.4": float(0)}
      variable/true: {"5.4": float(1)}
      variable/false: {"5.4": float(0)}
      variable/minus-seven: {"5.4": float(-7)}
      variable/nan: {"5.4": float(NAN)}
      variable/empty: {"5.4": float(0)}
      variable/digits: {"5.4": float(12)}
      variable/text-minus-zero: {"5.4": float(-0)}
      variable/plus-digits: {"5.4": float(12)}
      variable/leading-zero: {"5.4": float(12)}
      variable/text-fraction: {"5.4": float(2.75)}
      variable/exponent: {"5.4": float(10)}
      variable/minus-exponent: {"5.4": float(2.5)}
      variable/leading-space: {"5.4": float(12)}
      variable/trailing-space: {"5.4": float(12)}
      variable/hexadecimal: {"5.4": float(0)}
      variable/underscore: {"5.4": float(1)}
      variable/fraction-unit: {"5.4": float(2.75)}
      variable/word: {"5.4": float(0)}
      variable/text-inf: {"5.4": float(0)}
      variable/text-nan: {"5.4": float(0)}
      variable/text-infinite: {"5.4": float(INF)}
      variable/empty-array: {"5.4": float(0)}
      variable/list-of-zero: {"5.4": float(1)}
      variable/object: {"5.4": "[notice] float(1)", "8.0": "[warning] float(1)"}
      variable/stringable: {"5.4": "[notice] float(1)", "8.0": "[warning] float(1)"}
      floatval/null: {"5.4": float(0)}
      floatval/true: {"5.4": float(1)}
      floatval/false: {"5.4": float(0)}
      floatval/minus-seven: {"5.4": float(-7)}
      floatval/nan: {"5.4": float(NAN)}
      floatval/empty: {"5.4": float(0)}
      floatval/digits: {"5.4": float(12)}
      floatval/text-minus-zero: {"5.4": float(-0)}
      floatval/plus-digits: {"5.4": float(12)}
      floatval/leading-zero: {"5.4": float(12)}
      floatval/text-fraction: {"5.4": float(2.75)}
      floatval/exponent: {"5.4": float(10)}
      floatval/minus-exponent: {"5.4": float(2.5)}
      floatval/leading-space: {"5.4": float(12)}
      floatval/trailing-space: {"5.4": float(12)}
      floatval/hexadecimal: {"5.4": float(0)}
      floatval/underscore: {"5.4": float(1)}
      floatval/fraction-unit: {"5.4": float(2.75)}
      floatval/word: {"5.4": float(0)}
      floatval/text-inf: {"5.4": float(0)}
      floatval/text-nan: {"5.4": float(0)}
      floatval/text-infinite: {"5.4": float(INF)}
      floatval/empty-array: {"5.4": float(0)}
      floatval/list-of-zero: {"5.4": float(1)}
      floatval/object: {"5.4": "[notice] float(1)", "8.0": "[warning] float(1)"}
      floatval/stringable: {"5.4": "[notice] float(1)", "8.0": "[warning] float(1)"}

  - name: to-string
    covers: [php.convert.string]
    program: |
      <?php
      {{setup}}
      {{form}}
    holes:
      form:
        literal: 'var_dump((string) {{value}});'
        variable: '$value = {{value}}; var_dump((string) $value);'
        strval: {text: 'var_dump(strval({{value}}));', covers: [php.convert.functions]}
        concatenation: 'var_dump("<" . {{value}});'
        interpolation: '$value = {{value}}; var_dump("<$value>");'
        echo: 'echo "<", {{value}}, ">\n";'
        implode: 'var_dump(implode(",", array(1, {{value}})));'
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        minus-seven: '-7'
        min: {text: PHP_INT_MIN, since: "7.4"}
        minus-zero: {text: '-0.0', since: "7.4", covers: [php.convert.float-text]}
        whole-float: {text: '3.0', covers: [php.convert.float-text]}
        minus-fraction: {text: '-2.75', covers: [php.convert.float-text]}
        huge-float: {text: '1e19', covers: [php.convert.float-text]}
        inf: {text: INF, covers: [php.convert.float-text]}
        minus-inf: {text: '-INF', covers: [php.convert.float-text]}
        nan: {text: NAN, covers: [php.convert.float-text, php.number.nan]}
        list: 'array(5)'
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }', covers: [php.convert.to-string-method]}
        closure: 'function () { }'
    except: ["implode/object", "implode/closure", "implode/list"]
    rows:
      literal/null: {"5.4": 'string(0) ""'}
      literal/true: {"5.4": 'string(1) "1"'}
      literal/false: {"5.4": 'string(0) ""'}
      literal/minus-seven: {"5.4": 'string(2) "-7"'}
      literal/min: {"7.4": 'string(20) "-9223372036854775808"'}
      literal/minus-zero: {"7.4": 'string(2) "-0"'}
      literal/whole-float: {"5.4": 'string(1) "3"'}
      literal/minus-fraction: {"5.4": 'string(5) "-2.75"'}
      literal/huge-float: {"5.4": 'string(7) "1.0E+19"'}
      literal/inf: {"5.4": 'string(3) "INF"'}
      literal/minus-inf: {"5.4": 'string(4) "-INF"'}
      literal/nan: {"5.4": 'string(3) "NAN"', "8.5": '[warning] string(3) "NAN"'}
      literal/list: {"5.4": '[notice] string(5) "Array"', "8.0": '[warning] string(5) "Array"'}
      literal/object: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      literal/stringable: {"5.4": 'string(2) "12"'}
      literal/closure: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      variable/null: {"5.4": 'string(0) ""'}
      variable/true: {"5.4": 'string(1) "1"'}
      variable/false: {"5.4": 'string(0) ""'}
      variable/minus-seven: {"5.4": 'string(2) "-7"'}
      variable/min: {"7.4": 'string(20) "-9223372036854775808"'}
      variable/minus-zero: {"7.4": 'string(2) "-0"'}
      variable/whole-float: {"5.4": 'string(1) "3"'}
      variable/minus-fraction: {"5.4": 'string(5) "-2.75"'}
      variable/huge-float: {"5.4": 'string(7) "1.0E+19"'}
      variable/inf: {"5.4": 'string(3) "INF"'}
      variable/minus-inf: {"5.4": 'string(4) "-INF"'}
      variable/nan: {"5.4": 'string(3) "NAN"', "8.5": '[warning] string(3) "NAN"'}
      variable/list: {"5.4": '[notice] string(5) "Array"', "8.0": '[warning] string(5) "Array"'}
      variable/object: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      variable/stringable: {"5.4": 'string(2) "12"'}
      variable/closure: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      strval/null: {"5.4": 'string(0) ""'}
      strval/true: {"5.4": 'string(1) "1"'}
      strval/false: {"5.4": 'string(0) ""'}
      strval/minus-seven: {"5.4": 'string(2) "-7"'}
      strval/min: {"7.4": 'string(20) "-9223372036854775808"'}
      strval/minus-zero: {"7.4": 'string(2) "-0"'}
      strval/whole-float: {"5.4": 'string(1) "3"'}
      strval/minus-fraction: {"5.4": 'string(5) "-2.75"'}
      strval/huge-float: {"5.4": 'string(7) "1.0E+19"'}
      strval/inf: {"5.4": 'string(3) "INF"'}
      strval/minus-inf: {"5.4": 'string(4) "-INF"'}
      strval/nan: {"5.4": 'string(3) "NAN"', "8.5": '[warning] string(3) "NAN"'}
      strval/list: {"5.4": '[notice] string(5) "Array"', "8.0": '[warning] string(5) "Array"'}
      strval/object: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      strval/stringable: {"5.4": 'string(2) "12"'}
      strval/closure: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      concatenation/null: {"5.4": 'string(1) "<"'}
      concatenation/true: {"5.4": 'string(2) "<1"'}
      concatenation/false: {"5.4": 'string(1) "<"'}
      concatenation/minus-seven: {"5.4": 'string(3) "<-7"'}
      concatenation/min: {"7.4": 'string(21) "<-9223372036854775808"'}
      concatenation/minus-zero: {"7.4": 'string(3) "<-0"'}
      concatenation/whole-float: {"5.4": 'string(2) "<3"'}
      concatenation/minus-fraction: {"5.4": 'string(6) "<-2.75"'}
      concatenation/huge-float: {"5.4": 'string(8) "<1.0E+19"'}
      concatenation/inf: {"5.4": 'string(4) "<INF"'}
      concatenation/minus-inf: {"5.4": 'string(5) "<-INF"'}
      concatenation/nan: {"5.4": 'string(4) "<NAN"', "8.5": '[warning] string(4) "<NAN"'}
      concatenation/list: {"5.4": '[notice] string(6) "<Array"', "8.0": '[warning] string(6) "<Array"'}
      concatenation/object: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      concatenation/stringable: {"5.4": 'string(3) "<12"'}
      concatenation/closure: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      interpolation/null: {"5.4": 'string(2) "<>"'}
      interpolation/true: {"5.4": 'string(3) "<1>"'}
      interpolation/false: {"5.4": 'string(2) "<>"'}
      interpolation/minus-seven: {"5.4": 'string(4) "<-7>"'}
      interpolation/min: {"7.4": 'string(22) "<-9223372036854775808>"'}
      interpolation/minus-zero: {"7.4": 'string(4) "<-0>"'}
      interpolation/whole-float: {"5.4": 'string(3) "<3>"'}
      interpolation/minus-fraction: {"5.4": 'string(7) "<-2.75>"'}
      interpolation/huge-float: {"5.4": 'string(9) "<1.0E+19>"'}
      interpolation/inf: {"5.4": 'string(5) "<INF>"'}
      interpolation/minus-inf: {"5.4": 'string(6) "<-INF>"'}
      interpolation/nan: {"5.4": 'string(5) "<NAN>"', "8.5": '[warning] string(5) "<NAN>"'}
      interpolation/list: {"5.4": '[notice] string(7) "<Array>"', "8.0": '[warning] string(7) "<Array>"'}
      interpolation/object: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      interpolation/stringable: {"5.4": 'string(4) "<12>"'}
      interpolation/closure: {"5.4": "[recoverable-error]", "7.4": "[exception Error]"}
      echo/null: {"5.4": "<>"}
      echo/true: {"5.4": "<1>"}
      echo/false: {"5.4": "<>"}
      echo/minus-seven: {"5.4": "<-7>"}
      echo/min: {"7.4": "<-9223372036854775808>"}
      echo/minus-zero: {"7.4": "<-0>"}
      echo/whole-float: {"5.4": "<3>"}
      echo/minus-fraction: {"5.4": "<-2.75>"}
      echo/huge-float: {"5.4": "<1.0E+19>"}
      echo/inf: {"5.4": "<INF>"}
      echo/minus-inf: {"5.4": "<-INF>"}
      echo/nan: {"5.4": "<NAN>", "8.5": "[warning] <NAN>"}
      echo/list: {"5.4": "[notice] <Array>", "8.0": "[warning] <Array>"}
      echo/object: {"5.4": {stdout: "<", error: {kind: recoverable-error}}, "7.4": {stdout: "<", error: {kind: exception, class: Error}}}
      echo/stringable: {"5.4": "<12>"}
      echo/closure: {"5.4": {stdout: "<", error: {kind: recoverable-error}}, "7.4": {stdout: "<", error: {kind: exception, class: Error}}}
      implode/null: {"5.4": 'string(2) "1,"'}
      implode/true: {"5.4": 'string(3) "1,1"'}
      implode/false: {"5.4": 'string(2) "1,"'}
      implode/minus-seven: {"5.4": 'string(4) "1,-7"'}
      implode/min: {"7.4": 'string(22) "1,-9223372036854775808"'}
      implode/minus-zero: {"7.4": 'string(4) "1,-0"'}
      implode/whole-float: {"5.4": 'string(3) "1,3"'}
      implode/minus-fraction: {"5.4": 'string(7) "1,-2.75"'}
      implode/huge-float: {"5.4": 'string(9) "1,1.0E+19"'}
      implode/inf: {"5.4": 'string(5) "1,INF"'}
      implode/minus-inf: {"5.4": 'string(6) "1,-INF"'}
      implode/nan: {"5.4": 'string(5) "1,NAN"', "8.5": '[warning] string(5) "1,NAN"'}
      implode/stringable: {"5.4": 'string(4) "1,12"'}

  - name: to-boolean
    covers: [php.convert.boolean]
    program: |
      <?php
      {{form}}
    holes:
      form:
        literal: 'var_dump((bool) {{value}});'
        variable: '$value = {{value}}; var_dump((bool) $value);'
        boolval: {text: 'var_dump(boolval({{value}}));', since: "7.4", covers: [php.convert.functions]}
        not: 'var_dump(!{{value}});'
        if: '$value = {{value}}; if ($value) { echo "yes\n"; } else { echo "no\n"; }'
        and: '$value = {{value}}; var_dump(true && $value);'
        empty: '$value = {{value}}; var_dump(empty($value));'
      value:
        "null": 'null'
        zero: '0'
        minus-one: '-1'
        float-zero: '0.0'
        minus-zero: {text: '-0.0', since: "7.4"}
        half: '0.5'
        nan: {text: NAN, covers: [php.number.nan]}
        empty: '""'
        space: '" "'
        text-zero: '"0"'
        text-zeros: '"00"'
        text-float-zero: '"0.0"'
        text-false: '"false"'
        empty-array: 'array()'
        list-of-zero: 'array(0)'
        object: new stdClass
    rows:
      literal/null: {"5.4": bool(false)}
      literal/zero: {"5.4": bool(false)}
      literal/minus-one: {"5.4": bool(true)}
      literal/float-zero: {"5.4": bool(false)}
      literal/minus-zero: {"7.4": bool(false)}
      literal/half: {"5.4": bool(true)}
      literal/nan: {"5.4": bool(true), "8.5": "[warning] bool(true)"}
      literal/empty: {"5.4": bool(false)}
      literal/space: {"5.4": bool(true)}
      literal/text-zero: {"5.4": bool(false)}
      literal/text-zeros: {"5.4": bool(true)}
      literal/text-float-zero: {"5.4": bool(true)}
      literal/text-false: {"5.4": bool(true)}
      literal/empty-array: {"5.4": bool(false)}
      literal/list-of-zero: {"5.4": bool(true)}
      literal/object: {"5.4": bool(true)}
      variable/null: {"5.4": bool(false)}
      variable/zero: {"5.4": bool(false)}
      variable/minus-one: {"5.4": bool(true)}
      variable/float-zero: {"5.4": bool(false)}
      variable/minus-zero: {"7.4": bool(false)}
      variable/half: {"5.4": bool(true)}
      variable/nan: {"5.4": bool(true), "8.5": "[warning] bool(true)"}
      variable/empty: {"5.4": bool(false)}
      variable/space: {"5.4": bool(true)}
      variable/text-zero: {"5.4": bool(false)}
      variable/text-zeros: {"5.4": bool(true)}
      variable/text-float-zero: {"5.4": bool(true)}
      variable/text-false: {"5.4": bool(true)}
      variable/empty-array: {"5.4": bool(false)}
      variable/list-of-zero: {"5.4": bool(true)}
      variable/object: {"5.4": bool(true)}
      boolval/null: {"7.4": bool(false)}
      boolval/zero: {"7.4": bool(false)}
      boolval/minus-one: {"7.4": bool(true)}
      boolval/float-zero: {"7.4": bool(false)}
      boolval/minus-zero: {"7.4": bool(false)}
      boolval/half: {"7.4": bool(true)}
      boolval/nan: {"7.4": bool(true), "8.5": "[warning] bool(true)"}
      boolval/empty: {"7.4": bool(false)}
      boolval/space: {"7.4": bool(true)}
      boolval/text-zero: {"7.4": bool(false)}
      boolval/text-zeros: {"7.4": bool(true)}
      boolval/text-float-zero: {"7.4": bool(true)}
      boolval/text-false: {"7.4": bool(true)}
      boolval/empty-array: {"7.4": bool(false)}
      boolval/list-of-zero: {"7.4": bool(true)}
      boolval/object: {"7.4": bool(true)}
      not/null: {"5.4": bool(true)}
      not/zero: {"5.4": bool(true)}
      not/minus-one: {"5.4": bool(false)}
      not/float-zero: {"5.4": bool(true)}
      not/minus-zero: {"7.4": bool(true)}
      not/half: {"5.4": bool(false)}
      not/nan: {"5.4": bool(false), "8.5": "[warning] bool(false)"}
      not/empty: {"5.4": bool(true)}
      not/space: {"5.4": bool(false)}
      not/text-zero: {"5.4": bool(true)}
      not/text-zeros: {"5.4": bool(false)}
      not/text-float-zero: {"5.4": bool(false)}
      not/text-false: {"5.4": bool(false)}
      not/empty-array: {"5.4": bool(true)}
      not/list-of-zero: {"5.4": bool(false)}
      not/object: {"5.4": bool(false)}
      if/null: {"5.4": "no"}
      if/zero: {"5.4": "no"}
      if/minus-one: {"5.4": "yes"}
      if/float-zero: {"5.4": "no"}
      if/minus-zero: {"7.4": "no"}
      if/half: {"5.4": "yes"}
      if/nan: {"5.4": "yes", "8.5": "[warning] yes"}
      if/empty: {"5.4": "no"}
      if/space: {"5.4": "yes"}
      if/text-zero: {"5.4": "no"}
      if/text-zeros: {"5.4": "yes"}
      if/text-float-zero: {"5.4": "yes"}
      if/text-false: {"5.4": "yes"}
      if/empty-array: {"5.4": "no"}
      if/list-of-zero: {"5.4": "yes"}
      if/object: {"5.4": "yes"}
      and/null: {"5.4": bool(false)}
      and/zero: {"5.4": bool(false)}
      and/minus-one: {"5.4": bool(true)}
      and/float-zero: {"5.4": bool(false)}
      and/minus-zero: {"7.4": bool(false)}
      and/half: {"5.4": bool(true)}
      and/nan: {"5.4": bool(true), "8.5": "[warning] bool(true)"}
      and/empty: {"5.4": bool(false)}
      and/space: {"5.4": bool(true)}
      and/text-zero: {"5.4": bool(false)}
      and/text-zeros: {"5.4": bool(true)}
      and/text-float-zero: {"5.4": bool(true)}
      and/text-false: {"5.4": bool(true)}
      and/empty-array: {"5.4": bool(false)}
      and/list-of-zero: {"5.4": bool(true)}
      and/object: {"5.4": bool(true)}
      empty/null: {"5.4": bool(true)}
      empty/zero: {"5.4": bool(true)}
      empty/minus-one: {"5.4": bool(false)}
      empty/float-zero: {"5.4": bool(true)}
      empty/minus-zero: {"7.4": bool(true)}
      empty/half: {"5.4": bool(false)}
      empty/nan: {"5.4": bool(false), "8.5": "[warning] bool(false)"}
      empty/empty: {"5.4": bool(true)}
      empty/space: {"5.4": bool(false)}
      empty/text-zero: {"5.4": bool(true)}
      empty/text-zeros: {"5.4": bool(false)}
      empty/text-float-zero: {"5.4": bool(false)}
      empty/text-false: {"5.4": bool(false)}
      empty/empty-array: {"5.4": bool(true)}
      empty/list-of-zero: {"5.4": bool(false)}
      empty/object: {"5.4": bool(false)}

  - name: condition
    covers: [php.convert.boolean]
    program: |
      <?php
      $value = {{value}};
      {{form}}
    holes:
      form:
        or: 'var_dump($value || false);'
        xor: 'var_dump($value xor false);'
        ternary: 'var_dump($value ? "yes" : "no");'
        while: 'while ($value) { echo "once "; break; } echo "done\n";'
      value:
        half: '0.5'
        text-zero: '"0"'
        text-float-zero: '"0.0"'
        empty-array: 'array()'
    rows:
      or/half: {"5.4": bool(true)}
      or/text-zero: {"5.4": bool(false)}
      or/text-float-zero: {"5.4": bool(true)}
      or/empty-array: {"5.4": bool(false)}
      xor/half: {"5.4": bool(true)}
      xor/text-zero: {"5.4": bool(false)}
      xor/text-float-zero: {"5.4": bool(true)}
      xor/empty-array: {"5.4": bool(false)}
      ternary/half: {"5.4": 'string(3) "yes"'}
      ternary/text-zero: {"5.4": 'string(2) "no"'}
      ternary/text-float-zero: {"5.4": 'string(3) "yes"'}
      ternary/empty-array: {"5.4": 'string(2) "no"'}
      while/half: {"5.4": "once done"}
      while/text-zero: {"5.4": done}
      while/text-float-zero: {"5.4": "once done"}
      while/empty-array: {"5.4": done}

  - name: concatenation
    covers: [php.convert.string]
    program: |
      <?php
      var_dump({{left}} . {{right}});
    holes:
      left:
        "null": 'null'
        "true": 'true'
        seven: '7'
        whole-float: '3.0'
      right:
        "false": 'false'
        minus-seven: '-7'
        half: '0.5'
    rows:
      null/false: {"5.4": 'string(0) ""'}
      null/minus-seven: {"5.4": 'string(2) "-7"'}
      null/half: {"5.4": 'string(3) "0.5"'}
      true/false: {"5.4": 'string(1) "1"'}
      true/minus-seven: {"5.4": 'string(3) "1-7"'}
      true/half: {"5.4": 'string(4) "10.5"'}
      seven/false: {"5.4": 'string(1) "7"'}
      seven/minus-seven: {"5.4": 'string(3) "7-7"'}
      seven/half: {"5.4": 'string(4) "70.5"'}
      whole-float/false: {"5.4": 'string(1) "3"'}
      whole-float/minus-seven: {"5.4": 'string(3) "3-7"'}
      whole-float/half: {"5.4": 'string(4) "30.5"'}

  - name: to-array
    covers: [php.convert.array]
    program: |
      <?php
      var_dump((array) {{value}});
    holes:
      value:
        "null": 'null'
        "false": 'false'
        zero: '0'
        fraction: '2.75'
        nan: {text: NAN, covers: [php.number.nan]}
        empty: '""'
        word: '"pear"'
        list: 'array(5)'
        object: new stdClass
    rows:
      "null": {"5.4": "array(0) {\n}"}
      "false": {"5.4": "array(1) {\n  [0]=>\n  bool(false)\n}"}
      zero: {"5.4": "array(1) {\n  [0]=>\n  int(0)\n}"}
      fraction: {"5.4": "array(1) {\n  [0]=>\n  float(2.75)\n}"}
      nan: {"5.4": "array(1) {\n  [0]=>\n  float(NAN)\n}", "8.5": "[warning] array(1) {\n  [0]=>\n  float(NAN)\n}"}
      empty: {"5.4": "array(1) {\n  [0]=>\n  string(0) \"\"\n}"}
      word: {"5.4": "array(1) {\n  [0]=>\n  string(4) \"pear\"\n}"}
      list: {"5.4": "array(1) {\n  [0]=>\n  int(5)\n}"}
      object: {"5.4": "array(0) {\n}"}

  - name: to-object
    covers: [php.convert.object]
    program: |
      <?php
      $object = (object) {{value}};
      var_dump($object->scalar);
    holes:
      value:
        "false": 'false'
        zero: '0'
        fraction: '2.75'
        nan: {text: NAN, covers: [php.number.nan]}
        empty: '""'
        word: '"pear"'
    rows:
      "false": {"5.4": bool(false)}
      zero: {"5.4": int(0)}
      fraction: {"5.4": float(2.75)}
      nan: {"5.4": float(NAN), "8.5": "[warning] float(NAN)"}
      empty: {"5.4": 'string(0) ""'}
      word: {"5.4": 'string(4) "pear"'}

  - name: settype
    covers: [php.convert.functions]
    program: |
      <?php
      {{setup}}
      $value = {{value}};
      settype($value, {{type}});
      var_dump($value);
    holes:
      type:
        bool: {text: '"bool"', covers: [php.convert.boolean]}
        int: {text: '"int"', covers: [php.convert.integer]}
        float: {text: '"float"', covers: [php.convert.float]}
        string: {text: '"string"', covers: [php.convert.string]}
      value:
        "null": 'null'
        "true": 'true'
        minus-fraction: '-2.75'
        text-zero: '"0"'
        exponent: '"1e1"'
        unit: '"12px"'
        word: '"pear"'
        list: 'array(5)'
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      bool/null: {"5.4": bool(false)}
      bool/true: {"5.4": bool(true)}
      bool/minus-fraction: {"5.4": bool(true)}
      bool/text-zero: {"5.4": bool(false)}
      bool/exponent: {"5.4": bool(true)}
      bool/unit: {"5.4": bool(true)}
      bool/word: {"5.4": bool(true)}
      bool/list: {"5.4": bool(true)}
      bool/stringable: {"5.4": bool(true)}
      int/null: {"5.4": int(0)}
      int/true: {"5.4": int(1)}
      int/minus-fraction: {"5.4": int(-2)}
      int/text-zero: {"5.4": int(0)}
      int/exponent: {"5.4": int(1), "7.4": int(10)}
      int/unit: {"5.4": int(12)}
      int/word: {"5.4": int(0)}
      int/list: {"5.4": int(1)}
      int/stringable: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      float/null: {"5.4": float(0)}
      float/true: {"5.4": float(1)}
      float/minus-fraction: {"5.4": float(-2.75)}
      float/text-zero: {"5.4": float(0)}
      float/exponent: {"5.4": float(10)}
      float/unit: {"5.4": float(12)}
      float/word: {"5.4": float(0)}
      float/list: {"5.4": float(1)}
      float/stringable: {"5.4": "[notice] float(1)", "8.0": "[warning] float(1)"}
      string/null: {"5.4": 'string(0) ""'}
      string/true: {"5.4": 'string(1) "1"'}
      string/minus-fraction: {"5.4": 'string(5) "-2.75"'}
      string/text-zero: {"5.4": 'string(1) "0"'}
      string/exponent: {"5.4": 'string(3) "1e1"'}
      string/unit: {"5.4": 'string(4) "12px"'}
      string/word: {"5.4": 'string(4) "pear"'}
      string/list: {"5.4": '[notice] string(5) "Array"', "8.0": '[warning] string(5) "Array"'}
      string/stringable: {"5.4": 'string(2) "12"'}

  - name: cast-name
    covers: [php.convert.cast-names]
    program: |
      <?php
      var_dump({{cast}} "2.75");
    holes:
      cast:
        integer: '(integer)'
        boolean: '(boolean)'
        double: '(double)'
        binary: '(binary)'
        real: '(real)'
        unset: '(unset)'
        capitals: '(INT)'
        spaces: '( float )'
    rows:
      integer: {"5.4": int(2), "8.5": "[deprecated] int(2)"}
      boolean: {"5.4": bool(true), "8.5": "[deprecated] bool(true)"}
      double: {"5.4": float(2.75), "8.5": "[deprecated] float(2.75)"}
      binary: {"5.4": 'string(4) "2.75"', "8.5": '[deprecated] string(4) "2.75"'}
      real: {"5.4": float(2.75), "7.4": "[deprecated] float(2.75)", "8.0": "[compile-error]"}
      unset: {"5.4": "NULL", "7.4": "[deprecated] NULL", "8.0": "[compile-error]"}
      capitals: {"5.4": int(2)}
      spaces: {"5.4": float(2.75)}

  - name: cast-reach
    covers: [php.convert.cast-names]
    program: |
      <?php
      {{setup}}
      var_dump({{expression}});
    holes:
      expression:
        product: {text: '(int) $half * 4', setup: '$half = 0.5;'}
        comparison: {text: '(int) $half == 0', setup: '$half = 0.5;'}
        concatenation: {text: '(int) $half . "5"', setup: '$half = 0.5;'}
        element: {text: '(int) $list[0]', setup: '$list = array(2.75);'}
        sign: {text: '(string) -$half', setup: '$half = 0.5;'}
        two-casts: {text: '(bool) (int) $half', setup: '$half = 0.5;'}
        power: {text: '(int) 2.75 ** 2', since: "7.4"}
    rows:
      product: {"5.4": int(0)}
      comparison: {"5.4": bool(true)}
      concatenation: {"5.4": 'string(2) "05"'}
      element: {"5.4": int(2)}
      sign: {"5.4": 'string(4) "-0.5"'}
      two-casts: {"5.4": bool(false)}
      power: {"7.4": int(7)}

  - name: operand-stays
    covers: [php.convert.copy]
    program: |
      <?php
      $value = {{value}};
      $result = {{use}};
      var_dump($value);
    holes:
      use:
        cast: '(float) $value'
        sum: '$value + 1'
        bits: '$value | 1'
        concatenation: '$value . "x"'
        comparison: '$value == 0'
        key: 'array($value => 1)'
        parameter: 'sqrt($value)'
        search: 'in_array($value, array(0, "x"))'
        format: 'sprintf("%d", $value)'
      value:
        "true": 'true'
        digits: '"12"'
    rows:
      cast/true: {"5.4": bool(true)}
      cast/digits: {"5.4": 'string(2) "12"'}
      sum/true: {"5.4": bool(true)}
      sum/digits: {"5.4": 'string(2) "12"'}
      bits/true: {"5.4": bool(true)}
      bits/digits: {"5.4": 'string(2) "12"'}
      concatenation/true: {"5.4": bool(true)}
      concatenation/digits: {"5.4": 'string(2) "12"'}
      comparison/true: {"5.4": bool(true)}
      comparison/digits: {"5.4": 'string(2) "12"'}
      key/true: {"5.4": bool(true)}
      key/digits: {"5.4": 'string(2) "12"'}
      parameter/true: {"5.4": bool(true)}
      parameter/digits: {"5.4": 'string(2) "12"'}
      search/true: {"5.4": bool(true)}
      search/digits: {"5.4": 'string(2) "12"'}
      format/true: {"5.4": bool(true)}
      format/digits: {"5.4": 'string(2) "12"'}

  - name: undefined
    covers: [php.error.diagnostics]
    program: |
      <?php
      {{setup}}
      {{form}}
    holes:
      form:
        cast: {text: 'var_dump((int) {{place}});', covers: [php.convert.integer]}
        sum: {text: 'var_dump({{place}} + 1);', covers: [php.convert.number]}
        increment: {text: 'var_dump(++{{place}});', covers: [php.operator.increment]}
        add: {text: 'var_dump({{place}} += 1.5);', covers: [php.operator.compound]}
        append: {text: 'var_dump({{place}} .= 1);', covers: [php.operator.compound]}
      place:
        variable: $missing
        element: {text: '$list["missing"]', setup: '$list = array();'}
    rows:
      cast/variable: {"5.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      cast/element: {"5.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      sum/variable: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      sum/element: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      increment/variable: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      increment/element: {"5.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      add/variable: {"5.4": "[notice] float(1.5)", "8.0": "[warning] float(1.5)"}
      add/element: {"5.4": "[notice] float(1.5)", "8.0": "[warning] float(1.5)"}
      append/variable: {"5.4": '[notice] string(1) "1"', "8.0": '[warning] string(1) "1"'}
      append/element: {"5.4": '[notice] string(1) "1"', "8.0": '[warning] string(1) "1"'}

  - name: format
    covers: [php.library.format]
    program: |
      <?php
      {{setup}}
      var_dump(sprintf({{format}}, {{value}}));
    holes:
      format:
        d: {text: '"%d"', covers: [php.convert.integer]}
        f: {text: '"%.2f"', covers: [php.convert.float]}
        s: {text: '"%s"', covers: [php.convert.string]}
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        minus-seven: '-7'
        whole-float: '3.0'
        minus-fraction: '-2.75'
        empty: '""'
        text-fraction: '"2.75"'
        exponent: '"1e1"'
        hexadecimal: '"0x1A"'
        unit: '"12px"'
        word: '"pear"'
        list: 'array(5)'
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      d/null: {"5.4": 'string(1) "0"'}
      d/true: {"5.4": 'string(1) "1"'}
      d/false: {"5.4": 'string(1) "0"'}
      d/minus-seven: {"5.4": 'string(2) "-7"'}
      d/whole-float: {"5.4": 'string(1) "3"'}
      d/minus-fraction: {"5.4": 'string(2) "-2"'}
      d/empty: {"5.4": 'string(1) "0"'}
      d/text-fraction: {"5.4": 'string(1) "2"'}
      d/exponent: {"5.4": 'string(1) "1"', "7.4": 'string(2) "10"'}
      d/hexadecimal: {"5.4": 'string(1) "0"'}
      d/unit: {"5.4": 'string(2) "12"'}
      d/word: {"5.4": 'string(1) "0"'}
      d/list: {"5.4": 'string(1) "1"'}
      d/stringable: {"5.4": '[notice] string(1) "1"', "8.0": '[warning] string(1) "1"'}
      f/null: {"5.4": 'string(4) "0.00"'}
      f/true: {"5.4": 'string(4) "1.00"'}
      f/false: {"5.4": 'string(4) "0.00"'}
      f/minus-seven: {"5.4": 'string(5) "-7.00"'}
      f/whole-float: {"5.4": 'string(4) "3.00"'}
      f/minus-fraction: {"5.4": 'string(5) "-2.75"'}
      f/empty: {"5.4": 'string(4) "0.00"'}
      f/text-fraction: {"5.4": 'string(4) "2.75"'}
      f/exponent: {"5.4": 'string(5) "10.00"'}
      f/hexadecimal: {"5.4": 'string(4) "0.00"'}
      f/unit: {"5.4": 'string(5) "12.00"'}
      f/word: {"5.4": 'string(4) "0.00"'}
      f/list: {"5.4": 'string(4) "1.00"'}
      f/stringable: {"5.4": '[notice] string(4) "1.00"', "8.0": '[warning] string(4) "1.00"'}
      s/null: {"5.4": 'string(0) ""'}
      s/true: {"5.4": 'string(1) "1"'}
      s/false: {"5.4": 'string(0) ""'}
      s/minus-seven: {"5.4": 'string(2) "-7"'}
      s/whole-float: {"5.4": 'string(1) "3"'}
      s/minus-fraction: {"5.4": 'string(5) "-2.75"'}
      s/empty: {"5.4": 'string(0) ""'}
      s/text-fraction: {"5.4": 'string(4) "2.75"'}
      s/exponent: {"5.4": 'string(3) "1e1"'}
      s/hexadecimal: {"5.4": 'string(4) "0x1A"'}
      s/unit: {"5.4": 'string(4) "12px"'}
      s/word: {"5.4": 'string(4) "pear"'}
      s/list: {"5.4": '[notice] string(5) "Array"', "8.0": '[warning] string(5) "Array"'}
      s/stringable: {"5.4": 'string(2) "12"'}

  - name: float-text
    covers: [php.convert.float-text]
    program: |
      <?php
      {{form}}
    holes:
      form:
        echo: 'echo {{value}}, "\n";'
        var_dump: {text: 'var_dump({{value}});', covers: [php.library.dump]}
        var_export: {text: 'var_export({{value}}); echo "\n";', covers: [php.library.dump]}
        json_encode: {text: 'echo json_encode({{value}}), "\n";', covers: [php.library.dump]}
      value:
        whole: '100.0'
        minus-zero: {text: '-0.0', since: "7.4"}
        tenth: '0.1'
        seventeen-digits: '0.30000000000000004'
        third: '0.3333333333333333'
        fourteen-digits: '12345678901234.0'
        1e14: '1e14'
        fifteen-digits: '123456789012346.0'
        1e15: '1e15'
        1e17: '1e17'
        two-to-the-63: '9223372036854775808.0'
        1.5e25: '1.5e25'
        1e-4: '0.0001'
        1e-5: '0.00001'
        minus-2.5e-7: '-2.5e-7'
        largest: '1.7976931348623157e308'
    rows:
      echo/whole: {"5.4": "100"}
      echo/minus-zero: {"7.4": "-0"}
      echo/tenth: {"5.4": "0.1"}
      echo/seventeen-digits: {"5.4": "0.3"}
      echo/third: {"5.4": "0.33333333333333"}
      echo/fourteen-digits: {"5.4": "12345678901234"}
      echo/1e14: {"5.4": "1.0E+14"}
      echo/fifteen-digits: {"5.4": "1.2345678901235E+14"}
      echo/1e15: {"5.4": "1.0E+15"}
      echo/1e17: {"5.4": "1.0E+17"}
      echo/two-to-the-63: {"5.4": "9.2233720368548E+18"}
      echo/1.5e25: {"5.4": "1.5E+25"}
      echo/1e-4: {"5.4": "0.0001"}
      echo/1e-5: {"5.4": "1.0E-5"}
      echo/minus-2.5e-7: {"5.4": "-2.5E-7"}
      echo/largest: {"5.4": "1.7976931348623E+308"}
      var_dump/whole: {"5.4": float(100)}
      var_dump/minus-zero: {"7.4": float(-0)}
      var_dump/tenth: {"5.4": float(0.1)}
      var_dump/seventeen-digits: {"5.4": float(0.3), "8.0": float(0.30000000000000004)}
      var_dump/third: {"5.4": float(0.33333333333333), "8.0": float(0.3333333333333333)}
      var_dump/fourteen-digits: {"5.4": float(12345678901234)}
      var_dump/1e14: {"5.4": "float(1.0E+14)", "8.0": float(100000000000000)}
      var_dump/fifteen-digits: {"5.4": "float(1.2345678901235E+14)", "8.0": float(123456789012346)}
      var_dump/1e15: {"5.4": "float(1.0E+15)", "8.0": float(1000000000000000)}
      var_dump/1e17: {"5.4": "float(1.0E+17)"}
      var_dump/two-to-the-63: {"5.4": "float(9.2233720368548E+18)", "8.0": "float(9.223372036854776E+18)"}
      var_dump/1.5e25: {"5.4": "float(1.5E+25)"}
      var_dump/1e-4: {"5.4": float(0.0001)}
      var_dump/1e-5: {"5.4": float(1.0E-5)}
      var_dump/minus-2.5e-7: {"5.4": float(-2.5E-7)}
      var_dump/largest: {"5.4": "float(1.7976931348623E+308)", "8.0": "float(1.7976931348623157E+308)"}
      var_export/whole: {"5.4": "100", "7.4": "100.0"}
      var_export/minus-zero: {"7.4": "-0.0"}
      var_export/tenth: {"5.4": "0.1"}
      var_export/seventeen-digits: {"5.4": "0.3", "7.4": "0.30000000000000004"}
      var_export/third: {"5.4": "0.33333333333333", "7.4": "0.3333333333333333"}
      var_export/fourteen-digits: {"5.4": "12345678901234", "7.4": "12345678901234.0"}
      var_export/1e14: {"5.4": "1.0E+14", "7.4": "100000000000000.0"}
      var_export/fifteen-digits: {"5.4": "1.2345678901235E+14", "7.4": "123456789012346.0"}
      var_export/1e15: {"5.4": "1.0E+15", "7.4": "1000000000000000.0"}
      var_export/1e17: {"5.4": "1.0E+17"}
      var_export/two-to-the-63: {"5.4": "9.2233720368548E+18", "7.4": "9.223372036854776E+18"}
      var_export/1.5e25: {"5.4": "1.5E+25"}
      var_export/1e-4: {"5.4": "0.0001"}
      var_export/1e-5: {"5.4": "1.0E-5"}
      var_export/minus-2.5e-7: {"5.4": "-2.5E-7"}
      var_export/largest: {"5.4": "1.7976931348623E+308", "7.4": "1.7976931348623157E+308"}
      json_encode/whole: {"5.4": "100"}
      json_encode/minus-zero: {"7.4": "-0"}
      json_encode/tenth: {"5.4": "0.1"}
      json_encode/seventeen-digits: {"5.4": "0.3", "7.4": "0.30000000000000004"}
      json_encode/third: {"5.4": "0.33333333333333", "7.4": "0.3333333333333333"}
      json_encode/fourteen-digits: {"5.4": "12345678901234"}
      json_encode/1e14: {"5.4": "1.0e+14", "7.4": "100000000000000"}
      json_encode/fifteen-digits: {"5.4": "1.2345678901235e+14", "7.4": "123456789012346"}
      json_encode/1e15: {"5.4": "1.0e+15", "7.4": "1000000000000000"}
      json_encode/1e17: {"5.4": "1.0e+17"}
      json_encode/two-to-the-63: {"5.4": "9.2233720368548e+18", "7.4": "9.223372036854776e+18"}
      json_encode/1.5e25: {"5.4": "1.5e+25"}
      json_encode/1e-4: {"5.4": "0.0001"}
      json_encode/1e-5: {"5.4": "1.0e-5"}
      json_encode/minus-2.5e-7: {"5.4": "-2.5e-7"}
      json_encode/largest: {"5.4": "1.7976931348623e+308", "7.4": "1.7976931348623157e+308"}
