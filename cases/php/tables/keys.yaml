# Each kind of value as the key of an array.
language: php
subject: keys and offsets
tables:
  - name: store
    covers: [php.convert.key]
    program: |
      <?php
      {{setup}}
      {{form}}
      foreach ($array as $stored => $unused) { var_dump($stored); }
    holes:
      form:
        literal: '$array = array({{key}} => 0);'
        assignment: '$key = {{key}}; $array = array(); $array[$key] = 0;'
      key:
        "null": {text: 'null', covers: [php.operand.null-key]}
        "true": 'true'
        "false": 'false'
        minus-seven: '-7'
        minus-zero: {text: '-0.0', since: "7.4"}
        whole-float: '3.0'
        fraction: {text: '2.75', covers: [php.number.lossy]}
        minus-fraction: {text: '-2.75', covers: [php.number.lossy]}
        huge-float: {text: '1e19', since: "7.4", covers: [php.number.lossy, php.number.wrap, php.number.unrepresentable]}
        inf: {text: INF, since: "7.4", covers: [php.number.lossy, php.number.non-finite, php.number.unrepresentable]}
        nan: {text: NAN, since: "7.4", covers: [php.number.lossy, php.number.non-finite, php.number.unrepresentable]}
        empty: '""'
        text-zero: '"0"'
        text-minus-zero: '"-0"'
        digits: '"12"'
        minus-digits: '"-12"'
        plus-digits: '"+12"'
        leading-zero: '"012"'
        text-whole: '"12.0"'
        exponent: '"1e1"'
        leading-space: '" 12"'
        trailing-space: '"12 "'
        hexadecimal: '"0x1A"'
        unit: '"12px"'
        text-max: '"9223372036854775807"'
        text-beyond-max: '"9223372036854775808"'
        text-min: '"-9223372036854775808"'
        list: {text: 'array(5)', covers: [php.operand.reclassified]}
        object: {text: new stdClass, covers: [php.operand.reclassified]}
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }', covers: [php.operand.reclassified]}
    except: ["literal/list"]
    rows:
      literal/null: {"5.4": 'string(0) ""', "8.5": '[deprecated] string(0) ""'}
      literal/true: {"5.4": int(1)}
      literal/false: {"5.4": int(0)}
      literal/minus-seven: {"5.4": int(-7)}
      literal/minus-zero: {"7.4": int(0)}
      literal/whole-float: {"5.4": int(3)}
      literal/fraction: {"5.4": int(2), "8.1": "[deprecated] int(2)"}
      literal/minus-fraction: {"5.4": int(-2), "8.1": "[deprecated] int(-2)"}
      literal/huge-float: {"7.4": int(-8446744073709551616), "8.1": "[deprecated] int(-8446744073709551616)", "8.5": "[warning] int(-8446744073709551616)"}
      literal/inf: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning] int(0)"}
      literal/nan: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning, deprecated] int(0)"}
      literal/empty: {"5.4": 'string(0) ""'}
      literal/text-zero: {"5.4": int(0)}
      literal/text-minus-zero: {"5.4": 'string(2) "-0"'}
      literal/digits: {"5.4": int(12)}
      literal/minus-digits: {"5.4": int(-12)}
      literal/plus-digits: {"5.4": 'string(3) "+12"'}
      literal/leading-zero: {"5.4": 'string(3) "012"'}
      literal/text-whole: {"5.4": 'string(4) "12.0"'}
      literal/exponent: {"5.4": 'string(3) "1e1"'}
      literal/leading-space: {"5.4": 'string(3) " 12"'}
      literal/trailing-space: {"5.4": 'string(3) "12 "'}
      literal/hexadecimal: {"5.4": 'string(4) "0x1A"'}
      literal/unit: {"5.4": 'string(4) "12px"'}
      literal/text-max: {"5.4": int(9223372036854775807)}
      literal/text-beyond-max: {"5.4": 'string(19) "9223372036854775808"'}
      literal/text-min: {"5.4": int(-9223372036854775808)}
      literal/object: {"5.4": "[warning]", "8.0": "[exception TypeError]"}
      literal/stringable: {"5.4": "[warning]", "8.0": "[exception TypeError]"}
      assignment/null: {"5.4": 'string(0) ""', "8.5": '[deprecated] string(0) ""'}
      assignment/true: {"5.4": int(1)}
      assignment/false: {"5.4": int(0)}
      assignment/minus-seven: {"5.4": int(-7)}
      assignment/minus-zero: {"7.4": int(0)}
      assignment/whole-float: {"5.4": int(3)}
      assignment/fraction: {"5.4": int(2), "8.1": "[deprecated] int(2)"}
      assignment/minus-fraction: {"5.4": int(-2), "8.1": "[deprecated] int(-2)"}
      assignment/huge-float: {"7.4": int(-8446744073709551616), "8.1": "[deprecated] int(-8446744073709551616)", "8.5": "[warning] int(-8446744073709551616)"}
      assignment/inf: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning] int(0)"}
      assignment/nan: {"7.4": int(0), "8.1": "[deprecated] int(0)", "8.5": "[warning, deprecated] int(0)"}
      assignment/empty: {"5.4": 'string(0) ""'}
      assignment/text-zero: {"5.4": int(0)}
      assignment/text-minus-zero: {"5.4": 'string(2) "-0"'}
      assignment/digits: {"5.4": int(12)}
      assignment/minus-digits: {"5.4": int(-12)}
      assignment/plus-digits: {"5.4": 'string(3) "+12"'}
      assignment/leading-zero: {"5.4": 'string(3) "012"'}
      assignment/text-whole: {"5.4": 'string(4) "12.0"'}
      assignment/exponent: {"5.4": 'string(3) "1e1"'}
      assignment/leading-space: {"5.4": 'string(3) " 12"'}
      assignment/trailing-space: {"5.4": 'string(3) "12 "'}
      assignment/hexadecimal: {"5.4": 'string(4) "0x1A"'}
      assignment/unit: {"5.4": 'string(4) "12px"'}
      assignment/text-max: {"5.4": int(9223372036854775807)}
      assignment/text-beyond-max: {"5.4": 'string(19) "9223372036854775808"'}
      assignment/text-min: {"5.4": int(-9223372036854775808)}
      assignment/list: {"5.4": "[warning]", "8.0": "[exception TypeError]"}
      assignment/object: {"5.4": "[warning]", "8.0": "[exception TypeError]"}
      assignment/stringable: {"5.4": "[warning]", "8.0": "[exception TypeError]"}

  - name: look-up
    covers: [php.convert.key]
    program: |
      <?php
      $array = array(1 => "one", "" => "empty");
      $key = {{key}};
      {{form}}
    holes:
      form:
        read: 'var_dump($array[$key]);'
        isset: 'var_dump(isset($array[$key]));'
        coalesce: {text: 'var_dump($array[$key] ?? "missing");', since: "7.4"}
        unset: 'unset($array[$key]); var_dump(count($array));'
        array_key_exists: 'var_dump(array_key_exists($key, $array));'
      key:
        "null": {text: 'null', covers: [php.operand.null-key]}
        "true": 'true'
        float-one: '1.0'
        fraction: {text: '1.75', covers: [php.number.lossy]}
        text-one: '"1"'
        leading-zero: '"01"'
        text-whole: '"1.0"'
        list: {text: 'array(5)', covers: [php.operand.reclassified]}
        object: {text: new stdClass, covers: [php.operand.reclassified]}
    rows:
      read/null: {"5.4": 'string(5) "empty"', "8.5": '[deprecated] string(5) "empty"'}
      read/true: {"5.4": 'string(3) "one"'}
      read/float-one: {"5.4": 'string(3) "one"'}
      read/fraction: {"5.4": 'string(3) "one"', "8.1": '[deprecated] string(3) "one"'}
      read/text-one: {"5.4": 'string(3) "one"'}
      read/leading-zero: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read/text-whole: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read/list: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      read/object: {"5.4": "[warning] NULL", "8.0": "[exception TypeError]"}
      isset/null: {"5.4": bool(true), "8.5": "[deprecated] bool(true)"}
      isset/true: {"5.4": bool(true)}
      isset/float-one: {"5.4": bool(true)}
      isset/fraction: {"5.4": bool(true), "8.1": "[deprecated] bool(true)"}
      isset/text-one: {"5.4": bool(true)}
      isset/leading-zero: {"5.4": bool(false)}
      isset/text-whole: {"5.4": bool(false)}
      isset/list: {"5.4": "[warning] bool(false)", "8.0": "[exception TypeError]"}
      isset/object: {"5.4": "[warning] bool(false)", "8.0": "[exception TypeError]"}
      coalesce/null: {"7.4": 'string(5) "empty"', "8.5": '[deprecated] string(5) "empty"'}
      coalesce/true: {"7.4": 'string(3) "one"'}
      coalesce/float-one: {"7.4": 'string(3) "one"'}
      coalesce/fraction: {"7.4": 'string(3) "one"', "8.1": '[deprecated] string(3) "one"'}
      coalesce/text-one: {"7.4": 'string(3) "one"'}
      coalesce/leading-zero: {"7.4": 'string(7) "missing"'}
      coalesce/text-whole: {"7.4": 'string(7) "missing"'}
      coalesce/list: {"7.4": '[warning] string(7) "missing"', "8.0": "[exception TypeError]"}
      coalesce/object: {"7.4": '[warning] string(7) "missing"', "8.0": "[exception TypeError]"}
      unset/null: {"5.4": int(1)}
      unset/true: {"5.4": int(1)}
      unset/float-one: {"5.4": int(1)}
      unset/fraction: {"5.4": int(1), "8.1": "[deprecated] int(1)"}
      unset/text-one: {"5.4": int(1)}
      unset/leading-zero: {"5.4": int(2)}
      unset/text-whole: {"5.4": int(2)}
      unset/list: {"5.4": "[warning] int(2)", "8.0": "[exception TypeError]"}
      unset/object: {"5.4": "[warning] int(2)", "8.0": "[exception TypeError]"}
      array_key_exists/null: {"5.4": bool(true), "8.5": "[deprecated] bool(true)"}
      array_key_exists/true: {"5.4": "[warning] bool(false)", "8.0": bool(true)}
      array_key_exists/float-one: {"5.4": "[warning] bool(false)", "8.0": bool(true)}
      array_key_exists/fraction: {"5.4": "[warning] bool(false)", "8.0": bool(true), "8.1": "[deprecated] bool(true)"}
      array_key_exists/text-one: {"5.4": bool(true)}
      array_key_exists/leading-zero: {"5.4": bool(false)}
      array_key_exists/text-whole: {"5.4": bool(false)}
      array_key_exists/list: {"5.4": "[warning] bool(false)", "8.0": "[exception TypeError]"}
      array_key_exists/object: {"5.4": "[warning] bool(false)", "8.0": "[exception TypeError]"}

  - name: next
    covers: [php.convert.key, php.language.next-key]
    program: |
      <?php
      $array = array({{key}} => "first");
      $array[] = "next";
      var_dump(array_search("next", $array));
    holes:
      key:
        seven: '7'
        minus-seven: '-7'
        digits: '"12"'
        leading-zero: '"012"'
        "true": 'true'
        max: PHP_INT_MAX
    rows:
      seven: {"5.4": int(8)}
      minus-seven: {"5.4": int(0), "8.0": int(-6)}
      digits: {"5.4": int(13)}
      leading-zero: {"5.4": int(0)}
      "true": {"5.4": int(2)}
      max: {"5.4": "[warning] bool(false)", "8.0": "[exception Error]"}
