# Functions that take any value, and tell its type or convert it by rules of their own.
language: php
subject: library
tables:
  - name: type-name
    covers: [php.library.type-names]
    program: |
      <?php
      var_dump({{function}}({{value}}));
    holes:
      function:
        gettype: gettype
        get_debug_type: {text: get_debug_type, since: "8.0"}
        is_scalar: is_scalar
      value:
        "null": 'null'
        "false": 'false'
        seven: '7'
        whole-float: '3.0'
        digits: '"12"'
        list: 'array(5)'
        object: new stdClass
        closure: 'function () { }'
    rows:
      gettype/null: {"5.4": 'string(4) "NULL"'}
      gettype/false: {"5.4": 'string(7) "boolean"'}
      gettype/seven: {"5.4": 'string(7) "integer"'}
      gettype/whole-float: {"5.4": 'string(6) "double"'}
      gettype/digits: {"5.4": 'string(6) "string"'}
      gettype/list: {"5.4": 'string(5) "array"'}
      gettype/object: {"5.4": 'string(6) "object"'}
      gettype/closure: {"5.4": 'string(6) "object"'}
      get_debug_type/null: {"8.0": 'string(4) "null"'}
      get_debug_type/false: {"8.0": 'string(4) "bool"'}
      get_debug_type/seven: {"8.0": 'string(3) "int"'}
      get_debug_type/whole-float: {"8.0": 'string(5) "float"'}
      get_debug_type/digits: {"8.0": 'string(6) "string"'}
      get_debug_type/list: {"8.0": 'string(5) "array"'}
      get_debug_type/object: {"8.0": 'string(8) "stdClass"'}
      get_debug_type/closure: {"8.0": 'string(7) "Closure"'}
      is_scalar/null: {"5.4": bool(false)}
      is_scalar/false: {"5.4": bool(true)}
      is_scalar/seven: {"5.4": bool(true)}
      is_scalar/whole-float: {"5.4": bool(true)}
      is_scalar/digits: {"5.4": bool(true)}
      is_scalar/list: {"5.4": bool(false)}
      is_scalar/object: {"5.4": bool(false)}
      is_scalar/closure: {"5.4": bool(false)}

  - name: array-sum
    covers: [php.library.sum]
    program: |
      <?php
      var_dump(array_sum(array(1, {{value}})));
    holes:
      value:
        "null": 'null'
        "true": 'true'
        fraction: '2.75'
        digits: '"12"'
        text-fraction: '"2.75"'
        unit: '"12px"'
        word: '"pear"'
        list: 'array(5)'
        object: new stdClass
    rows:
      "null": {"5.4": int(1)}
      "true": {"5.4": int(2)}
      fraction: {"5.4": float(3.75)}
      digits: {"5.4": int(13)}
      text-fraction: {"5.4": float(3.75)}
      unit: {"5.4": int(13), "8.3": "[warning] int(13)"}
      word: {"5.4": int(1), "8.3": "[warning] int(1)"}
      list: {"5.4": int(1), "8.3": "[warning] int(1)"}
      object: {"5.4": int(1), "8.3": "[warning] int(1)"}

  - name: base
    covers: [php.library.base]
    program: |
      <?php
      var_dump(intval({{value}}, {{base}}));
    holes:
      base:
        zero: '0'
        two: '2'
        sixteen: '16'
      value:
        twelve: '12'
        fraction: '2.75'
        digits: '"12"'
        leading-zero: '"012"'
        hexadecimal: '"0x1A"'
        binary: '"0b11"'
    rows:
      zero/twelve: {"5.4": int(12)}
      zero/fraction: {"5.4": int(2)}
      zero/digits: {"5.4": int(12)}
      zero/leading-zero: {"5.4": int(10)}
      zero/hexadecimal: {"5.4": int(26)}
      zero/binary: {"5.4": int(0), "7.4": int(3)}
      two/twelve: {"5.4": int(12)}
      two/fraction: {"5.4": int(2)}
      two/digits: {"5.4": int(1)}
      two/leading-zero: {"5.4": int(1)}
      two/hexadecimal: {"5.4": int(0)}
      two/binary: {"5.4": int(0), "7.4": int(3)}
      sixteen/twelve: {"5.4": int(12)}
      sixteen/fraction: {"5.4": int(2)}
      sixteen/digits: {"5.4": int(18)}
      sixteen/leading-zero: {"5.4": int(18)}
      sixteen/hexadecimal: {"5.4": int(26)}
      sixteen/binary: {"5.4": int(2833)}
