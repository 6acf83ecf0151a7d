# Arithmetic on each kind of operand.
language: php
subject: operators
tables:
  - name: left
    covers: [php.convert.number]
    program: |
      <?php
      {{setup}}
      $value = {{value}};
      var_dump($value {{operator}} 2);
    holes:
      operator: &left-operator
        add: {text: '+', covers: [php.operator.arithmetic]}
        subtract: {text: '-', covers: [php.operator.arithmetic]}
        multiply: {text: '*', covers: [php.operator.arithmetic]}
        divide: {text: '/', covers: [php.operator.arithmetic]}
        power: {text: '**', since: "7.4", covers: [php.operator.power]}
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        seven: '7'
        whole-float: '3.0'
        minus-fraction: '-2.75'
        inf: INF
        nan: NAN
        empty: {text: '""', covers: [php.string.non-numeric]}
        digits: '"12"'
        text-whole: '"12.0"'
        text-fraction: '"2.75"'
        exponent: '"1e1"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        fraction-unit: {text: '"2.75px"', covers: [php.string.leading-numeric]}
        word: {text: '"pear"', covers: [php.string.non-numeric]}
        empty-array: {text: 'array()', covers: [php.operand.refused]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
        object: {text: new stdClass, covers: [php.operand.refused]}
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }', covers: [php.operand.refused]}
    except: ["power/empty-array", "power/list"]
    rows:
      add/null: {"5.4": int(2)}
      add/true: {"5.4": int(3)}
      add/false: {"5.4": int(2)}
      add/seven: {"5.4": int(9)}
      add/whole-float: {"5.4": float(5)}
      add/minus-fraction: {"5.4": float(-0.75)}
      add/inf: {"5.4": float(INF)}
      add/nan: {"5.4": float(NAN)}
      add/empty: {"5.4": int(2), "7.4": "[warning] int(2)", "8.0": "[exception TypeError]"}
      add/digits: {"5.4": int(14)}
      add/text-whole: {"5.4": float(14)}
      add/text-fraction: {"5.4": float(4.75)}
      add/exponent: {"5.4": float(12)}
      add/leading-space: {"5.4": int(14)}
      add/trailing-space: {"5.4": int(14), "7.4": "[notice] int(14)", "8.0": int(14)}
      add/hexadecimal: {"5.4": int(28), "7.4": "[notice] int(2)", "8.0": "[warning] int(2)"}
      add/unit: {"5.4": int(14), "7.4": "[notice] int(14)", "8.0": "[warning] int(14)"}
      add/fraction-unit: {"5.4": float(4.75), "7.4": "[notice] float(4.75)", "8.0": "[warning] float(4.75)"}
      add/word: {"5.4": int(2), "7.4": "[warning] int(2)", "8.0": "[exception TypeError]"}
      add/empty-array: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      add/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      add/object: {"5.4": "[notice] int(3)", "8.0": "[exception TypeError]"}
      add/stringable: {"5.4": "[notice] int(3)", "8.0": "[exception TypeError]"}
      subtract/null: {"5.4": int(-2)}
      subtract/true: {"5.4": int(-1)}
      subtract/false: {"5.4": int(-2)}
      subtract/seven: {"5.4": int(5)}
      subtract/whole-float: {"5.4": float(1)}
      subtract/minus-fraction: {"5.4": float(-4.75)}
      subtract/inf: {"5.4": float(INF)}
      subtract/nan: {"5.4": float(NAN)}
      subtract/empty: {"5.4": int(-2), "7.4": "[warning] int(-2)", "8.0": "[exception TypeError]"}
      subtract/digits: {"5.4": int(10)}
      subtract/text-whole: {"5.4": float(10)}
      subtract/text-fraction: {"5.4": float(0.75)}
      subtract/exponent: {"5.4": float(8)}
      subtract/leading-space: {"5.4": int(10)}
      subtract/trailing-space: {"5.4": int(10), "7.4": "[notice] int(10)", "8.0": int(10)}
      subtract/hexadecimal: {"5.4": int(24), "7.4": "[notice] int(-2)", "8.0": "[warning] int(-2)"}
      subtract/unit: {"5.4": int(10), "7.4": "[notice] int(10)", "8.0": "[warning] int(10)"}
      subtract/fraction-unit: {"5.4": float(0.75), "7.4": "[notice] float(0.75)", "8.0": "[warning] float(0.75)"}
      subtract/word: {"5.4": int(-2), "7.4": "[warning] int(-2)", "8.0": "[exception TypeError]"}
      subtract/empty-array: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      subtract/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      subtract/object: {"5.4": "[notice] int(-1)", "8.0": "[exception TypeError]"}
      subtract/stringable: {"5.4": "[notice] int(-1)", "8.0": "[exception TypeError]"}
      multiply/null: {"5.4": int(0)}
      multiply/true: {"5.4": int(2)}
      multiply/false: {"5.4": int(0)}
      multiply/seven: {"5.4": int(14)}
      multiply/whole-float: {"5.4": float(6)}
      multiply/minus-fraction: {"5.4": float(-5.5)}
      multiply/inf: {"5.4": float(INF)}
      multiply/nan: {"5.4": float(NAN)}
      multiply/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      multiply/digits: {"5.4": int(24)}
      multiply/text-whole: {"5.4": float(24)}
      multiply/text-fraction: {"5.4": float(5.5)}
      multiply/exponent: {"5.4": float(20)}
      multiply/leading-space: {"5.4": int(24)}
      multiply/trailing-space: {"5.4": int(24), "7.4": "[notice] int(24)", "8.0": int(24)}
      multiply/hexadecimal: {"5.4": int(52), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      multiply/unit: {"5.4": int(24), "7.4": "[notice] int(24)", "8.0": "[warning] int(24)"}
      multiply/fraction-unit: {"5.4": float(5.5), "7.4": "[notice] float(5.5)", "8.0": "[warning] float(5.5)"}
      multiply/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      multiply/empty-array: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      multiply/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      multiply/object: {"5.4": "[notice] int(2)", "8.0": "[exception TypeError]"}
      multiply/stringable: {"5.4": "[notice] int(2)", "8.0": "[exception TypeError]"}
      divide/null: {"5.4": int(0)}
      divide/true: {"5.4": float(0.5)}
      divide/false: {"5.4": int(0)}
      divide/seven: {"5.4": float(3.5)}
      divide/whole-float: {"5.4": float(1.5)}
      divide/minus-fraction: {"5.4": float(-1.375)}
      divide/inf: {"5.4": float(INF)}
      divide/nan: {"5.4": float(NAN)}
      divide/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      divide/digits: {"5.4": int(6)}
      divide/text-whole: {"5.4": float(6)}
      divide/text-fraction: {"5.4": float(1.375)}
      divide/exponent: {"5.4": float(5)}
      divide/leading-space: {"5.4": int(6)}
      divide/trailing-space: {"5.4": int(6), "7.4": "[notice] int(6)", "8.0": int(6)}
      divide/hexadecimal: {"5.4": int(13), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      divide/unit: {"5.4": int(6), "7.4": "[notice] int(6)", "8.0": "[warning] int(6)"}
      divide/fraction-unit: {"5.4": float(1.375), "7.4": "[notice] float(1.375)", "8.0": "[warning] float(1.375)"}
      divide/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      divide/empty-array: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      divide/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      divide/object: {"5.4": "[notice] float(0.5)", "8.0": "[exception TypeError]"}
      divide/stringable: {"5.4": "[notice] float(0.5)", "8.0": "[exception TypeError]"}
      power/null: {"7.4": int(0)}
      power/true: {"7.4": int(1)}
      power/false: {"7.4": int(0)}
      power/seven: {"7.4": int(49)}
      power/whole-float: {"7.4": float(9)}
      power/minus-fraction: {"7.4": float(7.5625)}
      power/inf: {"7.4": float(INF)}
      power/nan: {"7.4": float(NAN)}
      power/empty: {"7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      power/digits: {"7.4": int(144)}
      power/text-whole: {"7.4": float(144)}
      power/text-fraction: {"7.4": float(7.5625)}
      power/exponent: {"7.4": float(100)}
      power/leading-space: {"7.4": int(144)}
      power/trailing-space: {"7.4": "[notice] int(144)", "8.0": int(144)}
      power/hexadecimal: {"7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      power/unit: {"7.4": "[notice] int(144)", "8.0": "[warning] int(144)"}
      power/fraction-unit: {"7.4": "[notice] float(7.5625)", "8.0": "[warning] float(7.5625)"}
      power/word: {"7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      power/object: {"7.4": "[notice] int(1)", "8.0": "[exception TypeError]"}
      power/stringable: {"7.4": "[notice] int(1)", "8.0": "[exception TypeError]"}

  - name: right
    covers: [php.convert.number]
    program: |
      <?php
      var_dump(6 {{operator}} {{value}});
    holes:
      operator: *left-operator
      value:
        "true": 'true'
        minus-three: '-3'
        whole-float: '3.0'
        digits: '"12"'
        text-whole: '"12.0"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        object: {text: new stdClass, covers: [php.operand.refused]}
    except: ["power/minus-three"]
    rows:
      add/true: {"5.4": int(7)}
      add/minus-three: {"5.4": int(3)}
      add/whole-float: {"5.4": float(9)}
      add/digits: {"5.4": int(18)}
      add/text-whole: {"5.4": float(18)}
      add/leading-space: {"5.4": int(18)}
      add/trailing-space: {"5.4": int(18), "7.4": "[notice] int(18)", "8.0": int(18)}
      add/unit: {"5.4": int(18), "7.4": "[notice] int(18)", "8.0": "[warning] int(18)"}
      add/object: {"5.4": "[notice] int(7)", "8.0": "[exception TypeError]"}
      subtract/true: {"5.4": int(5)}
      subtract/minus-three: {"5.4": int(9)}
      subtract/whole-float: {"5.4": float(3)}
      subtract/digits: {"5.4": int(-6)}
      subtract/text-whole: {"5.4": float(-6)}
      subtract/leading-space: {"5.4": int(-6)}
      subtract/trailing-space: {"5.4": int(-6), "7.4": "[notice] int(-6)", "8.0": int(-6)}
      subtract/unit: {"5.4": int(-6), "7.4": "[notice] int(-6)", "8.0": "[warning] int(-6)"}
      subtract/object: {"5.4": "[notice] int(5)", "8.0": "[exception TypeError]"}
      multiply/true: {"5.4": int(6)}
      multiply/minus-three: {"5.4": int(-18)}
      multiply/whole-float: {"5.4": float(18)}
      multiply/digits: {"5.4": int(72)}
      multiply/text-whole: {"5.4": float(72)}
      multiply/leading-space: {"5.4": int(72)}
      multiply/trailing-space: {"5.4": int(72), "7.4": "[notice] int(72)", "8.0": int(72)}
      multiply/unit: {"5.4": int(72), "7.4": "[notice] int(72)", "8.0": "[warning] int(72)"}
      multiply/object: {"5.4": "[notice] int(6)", "8.0": "[exception TypeError]"}
      divide/true: {"5.4": int(6)}
      divide/minus-three: {"5.4": int(-2)}
      divide/whole-float: {"5.4": float(2)}
      divide/digits: {"5.4": float(0.5)}
      divide/text-whole: {"5.4": float(0.5)}
      divide/leading-space: {"5.4": float(0.5)}
      divide/trailing-space: {"5.4": float(0.5), "7.4": "[notice] float(0.5)", "8.0": float(0.5)}
      divide/unit: {"5.4": float(0.5), "7.4": "[notice] float(0.5)", "8.0": "[warning] float(0.5)"}
      divide/object: {"5.4": "[notice] int(6)", "8.0": "[exception TypeError]"}
      power/true: {"7.4": int(6)}
      power/whole-float: {"7.4": float(216)}
      power/digits: {"7.4": int(2176782336)}
      power/text-whole: {"7.4": float(2176782336)}
      power/leading-space: {"7.4": int(2176782336)}
      power/trailing-space: {"7.4": "[notice] int(2176782336)", "8.0": int(2176782336)}
      power/unit: {"7.4": "[notice] int(2176782336)", "8.0": "[warning] int(2176782336)"}
      power/object: {"7.4": "[notice] int(6)", "8.0": "[exception TypeError]"}

  - name: add
    covers: [php.operator.arithmetic, php.convert.number]
    program: |
      <?php
      $left = {{left}};
      $right = {{right}};
      var_dump($left + $right);
    holes:
      left: &add-left
        "null": 'null'
        "true": 'true'
        one: '1'
        fraction: '2.75'
        empty: {text: '""', covers: [php.string.non-numeric]}
        digits: '"12"'
        text-fraction: '"2.75"'
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        word: {text: '"pear"', covers: [php.string.non-numeric]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
        object: {text: new stdClass, covers: [php.operand.refused]}
      right: *add-left
    rows:
      null/null: {"5.4": int(0)}
      null/true: {"5.4": int(1)}
      null/one: {"5.4": int(1)}
      null/fraction: {"5.4": float(2.75)}
      null/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      null/digits: {"5.4": int(12)}
      null/text-fraction: {"5.4": float(2.75)}
      null/unit: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": "[warning] int(12)"}
      null/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      null/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      null/object: {"5.4": "[notice] int(1)", "8.0": "[exception TypeError]"}
      true/null: {"5.4": int(1)}
      true/true: {"5.4": int(2)}
      true/one: {"5.4": int(2)}
      true/fraction: {"5.4": float(3.75)}
      true/empty: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      true/digits: {"5.4": int(13)}
      true/text-fraction: {"5.4": float(3.75)}
      true/unit: {"5.4": int(13), "7.4": "[notice] int(13)", "8.0": "[warning] int(13)"}
      true/word: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      true/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      true/object: {"5.4": "[notice] int(2)", "8.0": "[exception TypeError]"}
      one/null: {"5.4": int(1)}
      one/true: {"5.4": int(2)}
      one/one: {"5.4": int(2)}
      one/fraction: {"5.4": float(3.75)}
      one/empty: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      one/digits: {"5.4": int(13)}
      one/text-fraction: {"5.4": float(3.75)}
      one/unit: {"5.4": int(13), "7.4": "[notice] int(13)", "8.0": "[warning] int(13)"}
      one/word: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      one/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      one/object: {"5.4": "[notice] int(2)", "8.0": "[exception TypeError]"}
      fraction/null: {"5.4": float(2.75)}
      fraction/true: {"5.4": float(3.75)}
      fraction/one: {"5.4": float(3.75)}
      fraction/fraction: {"5.4": float(5.5)}
      fraction/empty: {"5.4": float(2.75), "7.4": "[warning] float(2.75)", "8.0": "[exception TypeError]"}
      fraction/digits: {"5.4": float(14.75)}
      fraction/text-fraction: {"5.4": float(5.5)}
      fraction/unit: {"5.4": float(14.75), "7.4": "[notice] float(14.75)", "8.0": "[warning] float(14.75)"}
      fraction/word: {"5.4": float(2.75), "7.4": "[warning] float(2.75)", "8.0": "[exception TypeError]"}
      fraction/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      fraction/object: {"5.4": "[notice] float(3.75)", "8.0": "[exception TypeError]"}
      empty/null: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      empty/true: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      empty/one: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      empty/fraction: {"5.4": float(2.75), "7.4": "[warning] float(2.75)", "8.0": "[exception TypeError]"}
      empty/empty: {"5.4": int(0), "7.4": "[warning, warning] int(0)", "8.0": "[exception TypeError]"}
      empty/digits: {"5.4": int(12), "7.4": "[warning] int(12)", "8.0": "[exception TypeError]"}
      empty/text-fraction: {"5.4": float(2.75), "7.4": "[warning] float(2.75)", "8.0": "[exception TypeError]"}
      empty/unit: {"5.4": int(12), "7.4": "[warning, notice] int(12)", "8.0": "[exception TypeError]"}
      empty/word: {"5.4": int(0), "7.4": "[warning, warning] int(0)", "8.0": "[exception TypeError]"}
      empty/list: {"5.4": "[fatal-error]", "7.4": "[warning, exception Error]", "8.0": "[exception TypeError]"}
      empty/object: {"5.4": "[notice] int(1)", "7.4": "[warning, notice] int(1)", "8.0": "[exception TypeError]"}
      digits/null: {"5.4": int(12)}
      digits/true: {"5.4": int(13)}
      digits/one: {"5.4": int(13)}
      digits/fraction: {"5.4": float(14.75)}
      digits/empty: {"5.4": int(12), "7.4": "[warning] int(12)", "8.0": "[exception TypeError]"}
      digits/digits: {"5.4": int(24)}
      digits/text-fraction: {"5.4": float(14.75)}
      digits/unit: {"5.4": int(24), "7.4": "[notice] int(24)", "8.0": "[warning] int(24)"}
      digits/word: {"5.4": int(12), "7.4": "[warning] int(12)", "8.0": "[exception TypeError]"}
      digits/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      digits/object: {"5.4": "[notice] int(13)", "8.0": "[exception TypeError]"}
      text-fraction/null: {"5.4": float(2.75)}
      text-fraction/true: {"5.4": float(3.75)}
      text-fraction/one: {"5.4": float(3.75)}
      text-fraction/fraction: {"5.4": float(5.5)}
      text-fraction/empty: {"5.4": float(2.75), "7.4": "[warning] float(2.75)", "8.0": "[exception TypeError]"}
      text-fraction/digits: {"5.4": float(14.75)}
      text-fraction/text-fraction: {"5.4": float(5.5)}
      text-fraction/unit: {"5.4": float(14.75), "7.4": "[notice] float(14.75)", "8.0": "[warning] float(14.75)"}
      text-fraction/word: {"5.4": float(2.75), "7.4": "[warning] float(2.75)", "8.0": "[exception TypeError]"}
      text-fraction/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      text-fraction/object: {"5.4": "[notice] float(3.75)", "8.0": "[exception TypeError]"}
      unit/null: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": "[warning] int(12)"}
      unit/true: {"5.4": int(13), "7.4": "[notice] int(13)", "8.0": "[warning] int(13)"}
      unit/one: {"5.4": int(13), "7.4": "[notice] int(13)", "8.0": "[warning] int(13)"}
      unit/fraction: {"5.4": float(14.75), "7.4": "[notice] float(14.75)", "8.0": "[warning] float(14.75)"}
      unit/empty: {"5.4": int(12), "7.4": "[notice, warning] int(12)", "8.0": "[warning, exception TypeError]"}
      unit/digits: {"5.4": int(24), "7.4": "[notice] int(24)", "8.0": "[warning] int(24)"}
      unit/text-fraction: {"5.4": float(14.75), "7.4": "[notice] float(14.75)", "8.0": "[warning] float(14.75)"}
      unit/unit: {"5.4": int(24), "7.4": "[notice, notice] int(24)", "8.0": "[warning, warning] int(24)"}
      unit/word: {"5.4": int(12), "7.4": "[notice, warning] int(12)", "8.0": "[warning, exception TypeError]"}
      unit/list: {"5.4": "[fatal-error]", "7.4": "[notice, exception Error]", "8.0": "[warning, exception TypeError]"}
      unit/object: {"5.4": "[notice] int(13)", "7.4": "[notice, notice] int(13)", "8.0": "[warning, exception TypeError]"}
      word/null: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      word/true: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      word/one: {"5.4": int(1), "7.4": "[warning] int(1)", "8.0": "[exception TypeError]"}
      word/fraction: {"5.4": float(2.75), "7.4": "[warning] float(2.75)", "8.0": "[exception TypeError]"}
      word/empty: {"5.4": int(0), "7.4": "[warning, warning] int(0)", "8.0": "[exception TypeError]"}
      word/digits: {"5.4": int(12), "7.4": "[warning] int(12)", "8.0": "[exception TypeError]"}
      word/text-fraction: {"5.4": float(2.75), "7.4": "[warning] float(2.75)", "8.0": "[exception TypeError]"}
      word/unit: {"5.4": int(12), "7.4": "[warning, notice] int(12)", "8.0": "[exception TypeError]"}
      word/word: {"5.4": int(0), "7.4": "[warning, warning] int(0)", "8.0": "[exception TypeError]"}
      word/list: {"5.4": "[fatal-error]", "7.4": "[warning, exception Error]", "8.0": "[exception TypeError]"}
      word/object: {"5.4": "[notice] int(1)", "7.4": "[warning, notice] int(1)", "8.0": "[exception TypeError]"}
      list/null: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      list/true: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      list/one: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      list/fraction: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      list/empty: {"5.4": "[fatal-error]", "7.4": "[warning, exception Error]", "8.0": "[exception TypeError]"}
      list/digits: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      list/text-fraction: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      list/unit: {"5.4": "[fatal-error]", "7.4": "[notice, exception Error]", "8.0": "[exception TypeError]"}
      list/word: {"5.4": "[fatal-error]", "7.4": "[warning, exception Error]", "8.0": "[exception TypeError]"}
      list/list: {"5.4": "array(1) {\n  [0]=>\n  int(5)\n}"}
      list/object: {"5.4": "[notice, fatal-error]", "7.4": "[notice, exception Error]", "8.0": "[exception TypeError]"}
      object/null: {"5.4": "[notice] int(1)", "8.0": "[exception TypeError]"}
      object/true: {"5.4": "[notice] int(2)", "8.0": "[exception TypeError]"}
      object/one: {"5.4": "[notice] int(2)", "8.0": "[exception TypeError]"}
      object/fraction: {"5.4": "[notice] float(3.75)", "8.0": "[exception TypeError]"}
      object/empty: {"5.4": "[notice] int(1)", "7.4": "[notice, warning] int(1)", "8.0": "[exception TypeError]"}
      object/digits: {"5.4": "[notice] int(13)", "8.0": "[exception TypeError]"}
      object/text-fraction: {"5.4": "[notice] float(3.75)", "8.0": "[exception TypeError]"}
      object/unit: {"5.4": "[notice] int(13)", "7.4": "[notice, notice] int(13)", "8.0": "[exception TypeError]"}
      object/word: {"5.4": "[notice] int(1)", "7.4": "[notice, warning] int(1)", "8.0": "[exception TypeError]"}
      object/list: {"5.4": "[notice, fatal-error]", "7.4": "[notice, exception Error]", "8.0": "[exception TypeError]"}
      object/object: {"5.4": "[notice, notice] int(2)", "8.0": "[exception TypeError]"}

  - name: sign
    covers: [php.operator.arithmetic, php.convert.number]
    program: |
      <?php
      $value = {{value}};
      var_dump({{operator}}$value);
    holes:
      operator:
        minus: '-'
        plus: '+'
      value:
        "null": 'null'
        "true": 'true'
        zero: '0'
        float-zero: '0.0'
        minus-fraction: '-2.75'
        empty: {text: '""', covers: [php.string.non-numeric]}
        digits: '"12"'
        text-float-zero: '"0.0"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        word: {text: '"pear"', covers: [php.string.non-numeric]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
        object: {text: new stdClass, covers: [php.operand.refused]}
    rows:
      minus/null: {"5.4": int(0)}
      minus/true: {"5.4": int(-1)}
      minus/zero: {"5.4": int(0)}
      minus/float-zero: {"5.4": float(0), "7.4": float(-0)}
      minus/minus-fraction: {"5.4": float(2.75)}
      minus/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      minus/digits: {"5.4": int(-12)}
      minus/text-float-zero: {"5.4": float(0), "7.4": float(-0)}
      minus/trailing-space: {"5.4": int(-12), "7.4": "[notice] int(-12)", "8.0": int(-12)}
      minus/unit: {"5.4": int(-12), "7.4": "[notice] int(-12)", "8.0": "[warning] int(-12)"}
      minus/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      minus/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      minus/object: {"5.4": "[notice] int(-1)", "8.0": "[exception TypeError]"}
      plus/null: {"5.4": int(0)}
      plus/true: {"5.4": int(1)}
      plus/zero: {"5.4": int(0)}
      plus/float-zero: {"5.4": float(0)}
      plus/minus-fraction: {"5.4": float(-2.75)}
      plus/empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      plus/digits: {"5.4": int(12)}
      plus/text-float-zero: {"5.4": float(0)}
      plus/trailing-space: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": int(12)}
      plus/unit: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": "[warning] int(12)"}
      plus/word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      plus/list: {"5.4": "[fatal-error]", "7.4": "[exception Error]", "8.0": "[exception TypeError]"}
      plus/object: {"5.4": "[notice] int(1)", "8.0": "[exception TypeError]"}

  # The type alone is printed, so that the text of floats plays no part.
  - name: overflow
    covers: [php.operator.arithmetic]
    program: |
      <?php
      $left = {{left}};
      var_dump(gettype($left {{operator}} {{right}}));
    holes:
      operator:
        add: '+'
        subtract: '-'
        multiply: '*'
        divide: '/'
      left:
        max: PHP_INT_MAX
        min: {text: PHP_INT_MIN, since: "7.4"}
        text-max: '"9223372036854775807"'
      right:
        one: '1'
        minus-one: '-1'
        two: '2'
    rows:
      add/max/one: {"5.4": 'string(6) "double"'}
      add/max/minus-one: {"5.4": 'string(7) "integer"'}
      add/max/two: {"5.4": 'string(6) "double"'}
      add/min/one: {"7.4": 'string(7) "integer"'}
      add/min/minus-one: {"7.4": 'string(6) "double"'}
      add/min/two: {"7.4": 'string(7) "integer"'}
      add/text-max/one: {"5.4": 'string(6) "double"'}
      add/text-max/minus-one: {"5.4": 'string(7) "integer"'}
      add/text-max/two: {"5.4": 'string(6) "double"'}
      subtract/max/one: {"5.4": 'string(7) "integer"'}
      subtract/max/minus-one: {"5.4": 'string(6) "double"'}
      subtract/max/two: {"5.4": 'string(7) "integer"'}
      subtract/min/one: {"7.4": 'string(6) "double"'}
      subtract/min/minus-one: {"7.4": 'string(7) "integer"'}
      subtract/min/two: {"7.4": 'string(6) "double"'}
      subtract/text-max/one: {"5.4": 'string(7) "integer"'}
      subtract/text-max/minus-one: {"5.4": 'string(6) "double"'}
      subtract/text-max/two: {"5.4": 'string(7) "integer"'}
      multiply/max/one: {"5.4": 'string(7) "integer"'}
      multiply/max/minus-one: {"5.4": 'string(7) "integer"'}
      multiply/max/two: {"5.4": 'string(6) "double"'}
      multiply/min/one: {"7.4": 'string(7) "integer"'}
      multiply/min/minus-one: {"7.4": 'string(6) "double"'}
      multiply/min/two: {"7.4": 'string(6) "double"'}
      multiply/text-max/one: {"5.4": 'string(7) "integer"'}
      multiply/text-max/minus-one: {"5.4": 'string(7) "integer"'}
      multiply/text-max/two: {"5.4": 'string(6) "double"'}
      divide/max/one: {"5.4": 'string(7) "integer"'}
      divide/max/minus-one: {"5.4": 'string(7) "integer"'}
      divide/max/two: {"5.4": 'string(6) "double"'}
      divide/min/one: {"7.4": 'string(7) "integer"'}
      divide/min/minus-one: {"7.4": 'string(6) "double"'}
      divide/min/two: {"7.4": 'string(7) "integer"'}
      divide/text-max/one: {"5.4": 'string(7) "integer"'}
      divide/text-max/minus-one: {"5.4": 'string(7) "integer"'}
      divide/text-max/two: {"5.4": 'string(6) "double"'}

  # `echo` writes 14 digits in every edition.
  - name: overflow-value
    covers: [php.operator.arithmetic]
    program: |
      <?php
      echo {{operation}}, "\n";
    holes:
      operation:
        sum: 'PHP_INT_MAX + 1'
        difference: '-PHP_INT_MAX - 2'
        product: '4000000000 * 4000000000'
        largest-square: '3037000499 * 3037000499'
        exact-quotient: '9223372036854775806 / 2'
        sign: {text: '-PHP_INT_MIN', since: "7.4"}
        power: {text: '3 ** 40', since: "7.4", covers: [php.operator.power]}
        largest-power: {text: '3 ** 39', since: "7.4", covers: [php.operator.power]}
    rows:
      sum: {"5.4": "9.2233720368548E+18"}
      difference: {"5.4": "-9.2233720368548E+18"}
      product: {"5.4": "1.6E+19"}
      largest-square: {"5.4": "9223372030926249001"}
      exact-quotient: {"5.4": "4611686018427387903"}
      sign: {"7.4": "9.2233720368548E+18"}
      power: {"7.4": "1.2157665459057E+19"}
      largest-power: {"7.4": "4052555153018976267"}

  # The operand comes from a call, so that few compilers fold it.
  - name: overflow-at-run-time
    covers: [php.operator.arithmetic]
    program: |
      <?php
      $large = strlen("four") << 60;
      {{form}}
      echo $result, "\n";
    holes:
      form:
        sum: '$result = $large + $large;'
        difference: '$result = -$large - $large - 1;'
        product: '$result = $large * 2;'
        assignment: {text: '$result = $large; $result *= 2;', covers: [php.operator.compound]}
        comparison: {text: '$result = $large * 4 > $large ? "greater" : "not greater";', covers: [php.compare.loose]}
    rows:
      sum: {"5.4": "9.2233720368548E+18"}
      difference: {"5.4": "-9.2233720368548E+18"}
      product: {"5.4": "9.2233720368548E+18"}
      assignment: {"5.4": "9.2233720368548E+18"}
      comparison: {"5.4": greater}

  - name: literal
    covers: [php.language.numbers]
    program: |
      <?php
      var_dump(gettype({{literal}}));
    holes:
      literal:
        max: '9223372036854775807'
        beyond-max: '9223372036854775808'
        min: '-9223372036854775808'
        hexadecimal-max: '0x7FFFFFFFFFFFFFFF'
        hexadecimal-beyond-max: '0x8000000000000000'
        point: '1.0'
        exponent: '1e3'
    rows:
      max: {"5.4": 'string(7) "integer"'}
      beyond-max: {"5.4": 'string(6) "double"'}
      min: {"5.4": 'string(6) "double"'}
      hexadecimal-max: {"5.4": 'string(7) "integer"'}
      hexadecimal-beyond-max: {"5.4": 'string(6) "double"'}
      point: {"5.4": 'string(6) "double"'}
      exponent: {"5.4": 'string(6) "double"'}

  - name: power
    since: "7.4"
    covers: [php.operator.power]
    program: |
      <?php
      $base = {{base}};
      var_dump($base ** {{exponent}});
    holes:
      base:
        zero: '0'
        one: '1'
        minus-one: '-1'
        four: '4'
        minus-four: '-4'
      exponent:
        zero: '0'
        three: '3'
        minus-one: '-1'
        half: '0.5'
    except: ["zero/minus-one"]
    rows:
      zero/zero: {"7.4": int(1)}
      zero/three: {"7.4": int(0)}
      zero/half: {"7.4": float(0)}
      one/zero: {"7.4": int(1)}
      one/three: {"7.4": int(1)}
      one/minus-one: {"7.4": float(1)}
      one/half: {"7.4": float(1)}
      minus-one/zero: {"7.4": int(1)}
      minus-one/three: {"7.4": int(-1)}
      minus-one/minus-one: {"7.4": float(-1)}
      minus-one/half: {"7.4": float(NAN)}
      four/zero: {"7.4": int(1)}
      four/three: {"7.4": int(64)}
      four/minus-one: {"7.4": float(0.25)}
      four/half: {"7.4": float(2)}
      minus-four/zero: {"7.4": int(1)}
      minus-four/three: {"7.4": int(-64)}
      minus-four/minus-one: {"7.4": float(-0.25)}
      minus-four/half: {"7.4": float(NAN)}

  - name: power-of-zero
    since: "7.4"
    covers: [php.operator.power, php.number.zero-power]
    program: |
      <?php
      var_dump({{base}} ** {{exponent}});
    holes:
      base:
        zero: '0'
        float-zero: '0.0'
        text-zero: '"0"'
      exponent:
        minus-one: '-1'
        minus-fraction: '-2.75'
    rows:
      zero/minus-one: {"7.4": float(INF), "8.4": "[deprecated] float(INF)"}
      zero/minus-fraction: {"7.4": float(INF), "8.4": "[deprecated] float(INF)"}
      float-zero/minus-one: {"7.4": float(INF), "8.4": "[deprecated] float(INF)"}
      float-zero/minus-fraction: {"7.4": float(INF), "8.4": "[deprecated] float(INF)"}
      text-zero/minus-one: {"7.4": float(INF), "8.4": "[deprecated] float(INF)"}
      text-zero/minus-fraction: {"7.4": float(INF), "8.4": "[deprecated] float(INF)"}

  - name: by-zero
    covers: [php.operator.division-by-zero]
    program: |
      <?php
      {{form}}
    holes:
      form:
        divide: '$zero = {{divisor}}; var_dump(7 / $zero);'
        divide-literal: 'var_dump(-7 / {{divisor}});'
        divide-zero: 'var_dump(0 / {{divisor}});'
        modulo: '$zero = {{divisor}}; var_dump(7 % $zero);'
        modulo-literal: 'var_dump(7 % {{divisor}});'
      divisor:
        "null": 'null'
        "false": 'false'
        zero: '0'
        float-zero: '0.0'
        text-zero: '"0"'
        text-float-zero: '"0.0"'
    rows:
      divide/null: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(INF)", "8.0": "[exception DivisionByZeroError]"}
      divide/false: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(INF)", "8.0": "[exception DivisionByZeroError]"}
      divide/zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(INF)", "8.0": "[exception DivisionByZeroError]"}
      divide/float-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(INF)", "8.0": "[exception DivisionByZeroError]"}
      divide/text-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(INF)", "8.0": "[exception DivisionByZeroError]"}
      divide/text-float-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(INF)", "8.0": "[exception DivisionByZeroError]"}
      divide-literal/null: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(-INF)", "8.0": "[exception DivisionByZeroError]"}
      divide-literal/false: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(-INF)", "8.0": "[exception DivisionByZeroError]"}
      divide-literal/zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(-INF)", "8.0": "[exception DivisionByZeroError]"}
      divide-literal/float-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(-INF)", "8.0": "[exception DivisionByZeroError]"}
      divide-literal/text-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(-INF)", "8.0": "[exception DivisionByZeroError]"}
      divide-literal/text-float-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(-INF)", "8.0": "[exception DivisionByZeroError]"}
      divide-zero/null: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(NAN)", "8.0": "[exception DivisionByZeroError]"}
      divide-zero/false: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(NAN)", "8.0": "[exception DivisionByZeroError]"}
      divide-zero/zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(NAN)", "8.0": "[exception DivisionByZeroError]"}
      divide-zero/float-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(NAN)", "8.0": "[exception DivisionByZeroError]"}
      divide-zero/text-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(NAN)", "8.0": "[exception DivisionByZeroError]"}
      divide-zero/text-float-zero: {"5.4": "[warning] bool(false)", "7.4": "[warning] float(NAN)", "8.0": "[exception DivisionByZeroError]"}
      modulo/null: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo/false: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo/zero: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo/float-zero: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo/text-zero: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo/text-float-zero: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo-literal/null: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo-literal/false: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo-literal/zero: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo-literal/float-zero: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo-literal/text-zero: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}
      modulo-literal/text-float-zero: {"5.4": "[warning] bool(false)", "7.4": "[exception DivisionByZeroError]"}

  - name: intdiv
    since: "7.4"
    covers: [php.library.intdiv]
    program: |
      <?php
      var_dump(intdiv({{dividend}}, {{divisor}}));
    holes:
      dividend:
        seven: '7'
        minus-seven: '-7'
        min: {text: PHP_INT_MIN, since: "7.4"}
      divisor:
        two: '2'
        minus-one: '-1'
        zero: '0'
    rows:
      seven/two: {"7.4": int(3)}
      seven/minus-one: {"7.4": int(-7)}
      seven/zero: {"7.4": "[exception DivisionByZeroError]"}
      minus-seven/two: {"7.4": int(-3)}
      minus-seven/minus-one: {"7.4": int(7)}
      minus-seven/zero: {"7.4": "[exception DivisionByZeroError]"}
      min/two: {"7.4": int(-4611686018427387904)}
      min/minus-one: {"7.4": "[exception ArithmeticError]"}
      min/zero: {"7.4": "[exception DivisionByZeroError]"}
