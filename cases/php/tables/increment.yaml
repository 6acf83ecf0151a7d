# `++` and `--` on each kind of value, and in each kind of place.
language: php
subject: increment
tables:
  - name: up
    covers: [php.operator.increment]
    program: |
      <?php
      $value = {{value}};
      {{form}}
    holes:
      form:
        statement: '$value++; var_dump($value);'
        prefix: 'var_dump(++$value);'
      value:
        "null": 'null'
        "true": {text: 'true', covers: [php.operand.no-effect]}
        "false": {text: 'false', covers: [php.operand.no-effect]}
        minus-one: '-1'
        fraction: '2.75'
        digits: '"12"'
        minus-digits: '"-12"'
        leading-zero: '"012"'
        text-fraction: '"2.75"'
        exponent: '"1e1"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        empty: {text: '""', covers: [php.operand.string-step]}
        space: {text: '" "', covers: [php.operand.string-step]}
        word: {text: '"pear"', covers: [php.operand.string-step]}
        unit: {text: '"12px"', covers: [php.operand.string-step]}
        last-letter: {text: '"z"', covers: [php.operand.string-step]}
        capitals: {text: '"Zz"', covers: [php.operand.string-step]}
        letter-and-nine: {text: '"a9"', covers: [php.operand.string-step]}
        punctuation: {text: '"a-z"', covers: [php.operand.string-step]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
    rows:
      statement/null: {"5.4": int(1)}
      statement/true: {"5.4": bool(true), "8.3": "[warning] bool(true)"}
      statement/false: {"5.4": bool(false), "8.3": "[warning] bool(false)"}
      statement/minus-one: {"5.4": int(0)}
      statement/fraction: {"5.4": float(3.75)}
      statement/digits: {"5.4": int(13)}
      statement/minus-digits: {"5.4": int(-11)}
      statement/leading-zero: {"5.4": int(13)}
      statement/text-fraction: {"5.4": float(3.75)}
      statement/exponent: {"5.4": float(11)}
      statement/leading-space: {"5.4": int(13)}
      statement/trailing-space: {"5.4": 'string(3) "12 "', "8.0": int(13)}
      statement/hexadecimal: {"5.4": int(27), "7.4": 'string(4) "0x1B"', "8.5": '[deprecated] string(4) "0x1B"'}
      statement/empty: {"5.4": 'string(1) "1"', "8.3": '[deprecated] string(1) "1"'}
      statement/space: {"5.4": 'string(1) " "', "8.3": '[deprecated] string(1) " "'}
      statement/word: {"5.4": 'string(4) "peas"', "8.5": '[deprecated] string(4) "peas"'}
      statement/unit: {"5.4": 'string(4) "12py"', "8.5": '[deprecated] string(4) "12py"'}
      statement/last-letter: {"5.4": 'string(2) "aa"', "8.5": '[deprecated] string(2) "aa"'}
      statement/capitals: {"5.4": 'string(3) "AAa"', "8.5": '[deprecated] string(3) "AAa"'}
      statement/letter-and-nine: {"5.4": 'string(2) "b0"', "8.5": '[deprecated] string(2) "b0"'}
      statement/punctuation: {"5.4": 'string(3) "a-a"', "8.3": '[deprecated] string(3) "a-a"'}
      statement/list: {"5.4": "array(1) {\n  [0]=>\n  int(5)\n}", "8.0": "[exception TypeError]"}
      prefix/null: {"5.4": int(1)}
      prefix/true: {"5.4": bool(true), "8.3": "[warning] bool(true)"}
      prefix/false: {"5.4": bool(false), "8.3": "[warning] bool(false)"}
      prefix/minus-one: {"5.4": int(0)}
      prefix/fraction: {"5.4": float(3.75)}
      prefix/digits: {"5.4": int(13)}
      prefix/minus-digits: {"5.4": int(-11)}
      prefix/leading-zero: {"5.4": int(13)}
      prefix/text-fraction: {"5.4": float(3.75)}
      prefix/exponent: {"5.4": float(11)}
      prefix/leading-space: {"5.4": int(13)}
      prefix/trailing-space: {"5.4": 'string(3) "12 "', "8.0": int(13)}
      prefix/hexadecimal: {"5.4": int(27), "7.4": 'string(4) "0x1B"', "8.5": '[deprecated] string(4) "0x1B"'}
      prefix/empty: {"5.4": 'string(1) "1"', "8.3": '[deprecated] string(1) "1"'}
      prefix/space: {"5.4": 'string(1) " "', "8.3": '[deprecated] string(1) " "'}
      prefix/word: {"5.4": 'string(4) "peas"', "8.5": '[deprecated] string(4) "peas"'}
      prefix/unit: {"5.4": 'string(4) "12py"', "8.5": '[deprecated] string(4) "12py"'}
      prefix/last-letter: {"5.4": 'string(2) "aa"', "8.5": '[deprecated] string(2) "aa"'}
      prefix/capitals: {"5.4": 'string(3) "AAa"', "8.5": '[deprecated] string(3) "AAa"'}
      prefix/letter-and-nine: {"5.4": 'string(2) "b0"', "8.5": '[deprecated] string(2) "b0"'}
      prefix/punctuation: {"5.4": 'string(3) "a-a"', "8.3": '[deprecated] string(3) "a-a"'}
      prefix/list: {"5.4": "array(1) {\n  [0]=>\n  int(5)\n}", "8.0": "[exception TypeError]"}

  - name: down
    covers: [php.operator.increment]
    program: |
      <?php
      $value = {{value}};
      {{form}}
    holes:
      form:
        statement: '$value--; var_dump($value);'
        prefix: 'var_dump(--$value);'
      value:
        "null": {text: 'null', covers: [php.operand.no-effect]}
        "true": {text: 'true', covers: [php.operand.no-effect]}
        "false": {text: 'false', covers: [php.operand.no-effect]}
        minus-one: '-1'
        fraction: '2.75'
        digits: '"12"'
        minus-digits: '"-12"'
        leading-zero: '"012"'
        text-fraction: '"2.75"'
        exponent: '"1e1"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        empty: {text: '""', covers: [php.operand.string-step]}
        space: {text: '" "', covers: [php.operand.string-step]}
        word: {text: '"pear"', covers: [php.operand.string-step]}
        unit: {text: '"12px"', covers: [php.operand.string-step]}
        last-letter: {text: '"z"', covers: [php.operand.string-step]}
        capitals: {text: '"Zz"', covers: [php.operand.string-step]}
        letter-and-nine: {text: '"a9"', covers: [php.operand.string-step]}
        punctuation: {text: '"a-z"', covers: [php.operand.string-step]}
        list: {text: 'array(5)', covers: [php.operand.refused]}
    rows:
      statement/null: {"5.4": "NULL", "8.3": "[warning] NULL"}
      statement/true: {"5.4": bool(true), "8.3": "[warning] bool(true)"}
      statement/false: {"5.4": bool(false), "8.3": "[warning] bool(false)"}
      statement/minus-one: {"5.4": int(-2)}
      statement/fraction: {"5.4": float(1.75)}
      statement/digits: {"5.4": int(11)}
      statement/minus-digits: {"5.4": int(-13)}
      statement/leading-zero: {"5.4": int(11)}
      statement/text-fraction: {"5.4": float(1.75)}
      statement/exponent: {"5.4": float(9)}
      statement/leading-space: {"5.4": int(11)}
      statement/trailing-space: {"5.4": 'string(3) "12 "', "8.0": int(11)}
      statement/hexadecimal: {"5.4": int(25), "7.4": 'string(4) "0x1A"', "8.3": '[deprecated] string(4) "0x1A"'}
      statement/empty: {"5.4": int(-1), "8.3": "[deprecated] int(-1)"}
      statement/space: {"5.4": 'string(1) " "', "8.3": '[deprecated] string(1) " "'}
      statement/word: {"5.4": 'string(4) "pear"', "8.3": '[deprecated] string(4) "pear"'}
      statement/unit: {"5.4": 'string(4) "12px"', "8.3": '[deprecated] string(4) "12px"'}
      statement/last-letter: {"5.4": 'string(1) "z"', "8.3": '[deprecated] string(1) "z"'}
      statement/capitals: {"5.4": 'string(2) "Zz"', "8.3": '[deprecated] string(2) "Zz"'}
      statement/letter-and-nine: {"5.4": 'string(2) "a9"', "8.3": '[deprecated] string(2) "a9"'}
      statement/punctuation: {"5.4": 'string(3) "a-z"', "8.3": '[deprecated] string(3) "a-z"'}
      statement/list: {"5.4": "array(1) {\n  [0]=>\n  int(5)\n}", "8.0": "[exception TypeError]"}
      prefix/null: {"5.4": "NULL", "8.3": "[warning] NULL"}
      prefix/true: {"5.4": bool(true), "8.3": "[warning] bool(true)"}
      prefix/false: {"5.4": bool(false), "8.3": "[warning] bool(false)"}
      prefix/minus-one: {"5.4": int(-2)}
      prefix/fraction: {"5.4": float(1.75)}
      prefix/digits: {"5.4": int(11)}
      prefix/minus-digits: {"5.4": int(-13)}
      prefix/leading-zero: {"5.4": int(11)}
      prefix/text-fraction: {"5.4": float(1.75)}
      prefix/exponent: {"5.4": float(9)}
      prefix/leading-space: {"5.4": int(11)}
      prefix/trailing-space: {"5.4": 'string(3) "12 "', "8.0": int(11)}
      prefix/hexadecimal: {"5.4": int(25), "7.4": 'string(4) "0x1A"', "8.3": '[deprecated] string(4) "0x1A"'}
      prefix/empty: {"5.4": int(-1), "8.3": "[deprecated] int(-1)"}
      prefix/space: {"5.4": 'string(1) " "', "8.3": '[deprecated] string(1) " "'}
      prefix/word: {"5.4": 'string(4) "pear"', "8.3": '[deprecated] string(4) "pear"'}
      prefix/unit: {"5.4": 'string(4) "12px"', "8.3": '[deprecated] string(4) "12px"'}
      prefix/last-letter: {"5.4": 'string(1) "z"', "8.3": '[deprecated] string(1) "z"'}
      prefix/capitals: {"5.4": 'string(2) "Zz"', "8.3": '[deprecated] string(2) "Zz"'}
      prefix/letter-and-nine: {"5.4": 'string(2) "a9"', "8.3": '[deprecated] string(2) "a9"'}
      prefix/punctuation: {"5.4": 'string(3) "a-z"', "8.3": '[deprecated] string(3) "a-z"'}
      prefix/list: {"5.4": "array(1) {\n  [0]=>\n  int(5)\n}", "8.0": "[exception TypeError]"}

  - name: result-type
    covers: [php.operator.increment]
    program: |
      <?php
      $value = {{value}};
      $value{{operator}};
      var_dump(gettype($value));
    holes:
      operator: &result-type-operator
        up: '++'
        down: '--'
      value:
        max: PHP_INT_MAX
        min: {text: PHP_INT_MIN, since: "7.4"}
        text-max: '"9223372036854775807"'
        object: {text: new stdClass, covers: [php.operand.refused]}
    rows:
      up/max: {"5.4": 'string(6) "double"'}
      up/min: {"7.4": 'string(7) "integer"'}
      up/text-max: {"5.4": 'string(6) "double"'}
      up/object: {"5.4": 'string(6) "object"', "8.0": "[exception TypeError]"}
      down/max: {"5.4": 'string(7) "integer"'}
      down/min: {"7.4": 'string(6) "double"'}
      down/text-max: {"5.4": 'string(7) "integer"'}
      down/object: {"5.4": 'string(6) "object"', "8.0": "[exception TypeError]"}

  - name: old-value
    covers: [php.operator.increment]
    program: |
      <?php
      $value = {{value}};
      var_dump($value{{operator}});
    holes:
      operator: *result-type-operator
      value:
        seven: '7'
        digits: '"12"'
        text-fraction: '"2.75"'
    rows:
      up/seven: {"5.4": int(7)}
      up/digits: {"5.4": 'string(2) "12"'}
      up/text-fraction: {"5.4": 'string(4) "2.75"'}
      down/seven: {"5.4": int(7)}
      down/digits: {"5.4": 'string(2) "12"'}
      down/text-fraction: {"5.4": 'string(4) "2.75"'}

  - name: place
    covers: [php.operator.increment]
    program: |
      <?php
      {{place}}
    holes:
      place:
        element: '$list = array({{value}}); $list[0]++; var_dump($list[0]);'
        property: '$object = new stdClass; $object->count = {{value}}; $object->count++; var_dump($object->count);'
        reference: '$value = {{value}}; $alias = &$value; $alias++; var_dump($value);'
      value:
        "null": 'null'
        "true": {text: 'true', covers: [php.operand.no-effect]}
        digits: '"12"'
        text-fraction: '"2.75"'
        word: {text: '"pear"', covers: [php.operand.string-step]}
    rows:
      element/null: {"5.4": int(1)}
      element/true: {"5.4": bool(true), "8.3": "[warning] bool(true)"}
      element/digits: {"5.4": int(13)}
      element/text-fraction: {"5.4": float(3.75)}
      element/word: {"5.4": 'string(4) "peas"', "8.5": '[deprecated] string(4) "peas"'}
      property/null: {"5.4": int(1)}
      property/true: {"5.4": bool(true), "8.3": "[warning] bool(true)"}
      property/digits: {"5.4": int(13)}
      property/text-fraction: {"5.4": float(3.75)}
      property/word: {"5.4": 'string(4) "peas"', "8.5": '[deprecated] string(4) "peas"'}
      reference/null: {"5.4": int(1)}
      reference/true: {"5.4": bool(true), "8.3": "[warning] bool(true)"}
      reference/digits: {"5.4": int(13)}
      reference/text-fraction: {"5.4": float(3.75)}
      reference/word: {"5.4": 'string(4) "peas"', "8.5": '[deprecated] string(4) "peas"'}
