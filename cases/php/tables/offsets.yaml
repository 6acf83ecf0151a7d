# Each kind of value as the offset of a string, and as the thing that is indexed.
language: php
subject: keys and offsets
tables:
  - name: string
    covers: [php.convert.offset]
    program: |
      <?php
      $text = "abcd";
      $offset = {{offset}};
      {{form}}
    holes:
      form:
        read: 'var_dump($text[$offset]);'
        isset: 'var_dump(isset($text[$offset]));'
        write: '$text[$offset] = "X"; var_dump($text);'
      offset:
        "null": 'null'
        "true": 'true'
        one: '1'
        minus-one: '-1'
        float-one: '1.0'
        fraction: '2.75'
        text-one: '"1"'
        text-minus-one: '"-1"'
        leading-zero: '"01"'
        leading-space: '" 1"'
        trailing-space: {text: '"1 "', covers: [php.string.trailing-space]}
        text-whole: '"1.0"'
        unit: '"1px"'
        word: '"pear"'
        empty: '""'
        list: 'array(5)'
        object: new stdClass
    except: ["write/list", "write/object"]
    rows:
      read/null: {"5.4": '[notice] string(1) "a"', "8.0": '[warning] string(1) "a"'}
      read/true: {"5.4": '[notice] string(1) "b"', "8.0": '[warning] string(1) "b"'}
      read/one: {"5.4": 'string(1) "b"'}
      read/minus-one: {"5.4": '[notice] string(0) ""', "7.4": 'string(1) "d"'}
      read/float-one: {"5.4": '[notice] string(1) "b"', "8.0": '[warning] string(1) "b"'}
      read/fraction: {"5.4": '[notice] string(1) "c"', "8.0": '[warning] string(1) "c"'}
      read/text-one: {"5.4": 'string(1) "b"'}
      read/text-minus-one: {"5.4": '[notice] string(0) ""', "7.4": 'string(1) "d"'}
      read/leading-zero: {"5.4": 'string(1) "b"'}
      read/leading-space: {"5.4": 'string(1) "b"'}
      read/trailing-space: {"5.4": '[notice] string(1) "b"', "8.0": 'string(1) "b"'}
      read/text-whole: {"5.4": '[warning] string(1) "b"', "8.0": "[exception TypeError]"}
      read/unit: {"5.4": '[notice] string(1) "b"', "8.0": '[warning] string(1) "b"'}
      read/word: {"5.4": '[warning] string(1) "a"', "8.0": "[exception TypeError]"}
      read/empty: {"5.4": '[warning] string(1) "a"', "8.0": "[exception TypeError]"}
      read/list: {"5.4": '[warning] string(1) "b"', "8.0": "[exception TypeError]"}
      read/object: {"5.4": '[warning, notice] string(1) "b"', "8.0": "[exception TypeError]"}
      isset/null: {"5.4": bool(true)}
      isset/true: {"5.4": bool(true)}
      isset/one: {"5.4": bool(true)}
      isset/minus-one: {"5.4": bool(false), "7.4": bool(true)}
      isset/float-one: {"5.4": bool(true)}
      isset/fraction: {"5.4": bool(true), "8.1": "[deprecated] bool(true)"}
      isset/text-one: {"5.4": bool(true)}
      isset/text-minus-one: {"5.4": bool(false), "7.4": bool(true)}
      isset/leading-zero: {"5.4": bool(true)}
      isset/leading-space: {"5.4": bool(true)}
      isset/trailing-space: {"5.4": bool(false), "8.0": bool(true)}
      isset/text-whole: {"5.4": bool(false)}
      isset/unit: {"5.4": bool(false)}
      isset/word: {"5.4": bool(false)}
      isset/empty: {"5.4": bool(false)}
      isset/list: {"5.4": bool(false)}
      isset/object: {"5.4": bool(false)}
      write/null: {"5.4": '[notice] string(4) "Xbcd"', "8.0": '[warning] string(4) "Xbcd"'}
      write/true: {"5.4": '[notice] string(4) "aXcd"', "8.0": '[warning] string(4) "aXcd"'}
      write/one: {"5.4": 'string(4) "aXcd"'}
      write/minus-one: {"5.4": '[warning] string(4) "abcd"', "7.4": 'string(4) "abcX"'}
      write/float-one: {"5.4": '[notice] string(4) "aXcd"', "8.0": '[warning] string(4) "aXcd"'}
      write/fraction: {"5.4": '[notice] string(4) "abXd"', "8.0": '[warning] string(4) "abXd"'}
      write/text-one: {"5.4": 'string(4) "aXcd"'}
      write/text-minus-one: {"5.4": '[warning] string(4) "abcd"', "7.4": 'string(4) "abcX"'}
      write/leading-zero: {"5.4": 'string(4) "aXcd"'}
      write/leading-space: {"5.4": 'string(4) "aXcd"'}
      write/trailing-space: {"5.4": '[notice] string(4) "aXcd"', "8.0": 'string(4) "aXcd"'}
      write/text-whole: {"5.4": '[warning] string(4) "aXcd"', "8.0": "[exception TypeError]"}
      write/unit: {"5.4": '[notice] string(4) "aXcd"', "8.0": '[warning] string(4) "aXcd"'}
      write/word: {"5.4": '[warning] string(4) "Xbcd"', "8.0": "[exception TypeError]"}
      write/empty: {"5.4": '[warning] string(4) "Xbcd"', "8.0": "[exception TypeError]"}

  - name: literal-string
    since: "7.4"
    covers: [php.convert.offset]
    program: |
      <?php
      var_dump("abcd"[{{offset}}]);
    holes:
      offset:
        "true": 'true'
        one: '1'
        minus-one: '-1'
        seven: '7'
        minus-seven: '-7'
        fraction: '2.75'
        text-one: '"1"'
        unit: '"1px"'
        word: '"pear"'
    rows:
      "true": {"7.4": '[notice] string(1) "b"', "8.0": '[warning] string(1) "b"'}
      one: {"7.4": 'string(1) "b"'}
      minus-one: {"7.4": 'string(1) "d"'}
      seven: {"7.4": '[notice] string(0) ""', "8.0": '[warning] string(0) ""'}
      minus-seven: {"7.4": '[notice] string(0) ""', "8.0": '[warning] string(0) ""'}
      fraction: {"7.4": '[notice] string(1) "c"', "8.0": '[warning] string(1) "c"'}
      text-one: {"7.4": 'string(1) "b"'}
      unit: {"7.4": '[notice] string(1) "b"', "8.0": '[warning] string(1) "b"'}
      word: {"7.4": '[warning] string(1) "a"', "8.0": "[exception TypeError]"}

  - name: stored-byte
    covers: [php.convert.offset-value]
    program: |
      <?php
      {{setup}}
      $text = "abcd";
      $text[1] = {{value}};
      var_dump($text);
    holes:
      value:
        "null": {text: 'null', since: "7.4"}
        "true": 'true'
        seven: '7'
        twelve: '12'
        fraction: '2.75'
        empty: {text: '""', since: "7.4"}
        word: '"pear"'
        list: 'array(5)'
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }', since: "7.4"}
    rows:
      "null": {"7.4": '[warning] string(4) "abcd"', "8.0": "[exception Error]"}
      "true": {"5.4": 'string(4) "a1cd"'}
      seven: {"5.4": 'string(4) "a7cd"'}
      twelve: {"5.4": 'string(4) "a1cd"', "8.0": '[warning] string(4) "a1cd"'}
      fraction: {"5.4": 'string(4) "a2cd"', "8.0": '[warning] string(4) "a2cd"'}
      empty: {"7.4": '[warning] string(4) "abcd"', "8.0": "[exception Error]"}
      word: {"5.4": 'string(4) "apcd"', "8.0": '[warning] string(4) "apcd"'}
      list: {"5.4": '[notice] string(4) "aAcd"', "8.0": '[warning, warning] string(4) "aAcd"'}
      stringable: {"7.4": 'string(4) "a1cd"', "8.0": '[warning] string(4) "a1cd"'}

  - name: container
    program: |
      <?php
      $value = {{value}};
      {{form}}
    holes:
      form:
        read: {text: 'var_dump($value[0]);', covers: [php.convert.container]}
        isset: {text: 'var_dump(isset($value[0]));', covers: [php.convert.container]}
        write: {text: '$value[0] = "X"; var_dump(gettype($value));', covers: [php.convert.container]}
        append: {text: '$value[] = "X"; var_dump(gettype($value));', covers: [php.convert.container]}
        list: {text: 'list($first) = $value; var_dump($first);', covers: [php.convert.traversal, php.operand.destructuring]}
        foreach: {text: 'foreach ($value as $element) { } echo "done\n";', covers: [php.convert.traversal]}
        read-property: {text: 'var_dump($value->name);', covers: [php.convert.property-owner]}
        write-property: {text: '$value->name = "X"; var_dump(gettype($value));', covers: [php.convert.property-owner]}
      value:
        "null": 'null'
        "false": 'false'
        "true": 'true'
        seven: '7'
        empty: '""'
        word: '"pear"'
        object: new stdClass
    except: ["read/empty"]
    rows:
      read/null: {"5.4": "NULL", "7.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read/false: {"5.4": "NULL", "7.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read/true: {"5.4": "NULL", "7.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read/seven: {"5.4": "NULL", "7.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read/word: {"5.4": 'string(1) "p"'}
      read/object: {"5.4": "[fatal-error]", "7.4": "[exception Error]"}
      isset/null: {"5.4": bool(false)}
      isset/false: {"5.4": bool(false)}
      isset/true: {"5.4": bool(false)}
      isset/seven: {"5.4": bool(false)}
      isset/empty: {"5.4": bool(false)}
      isset/word: {"5.4": bool(true)}
      isset/object: {"5.4": "[fatal-error]", "7.4": "[exception Error]"}
      write/null: {"5.4": 'string(5) "array"'}
      write/false: {"5.4": 'string(5) "array"', "8.1": '[deprecated] string(5) "array"'}
      write/true: {"5.4": '[warning] string(7) "boolean"', "8.0": "[exception Error]"}
      write/seven: {"5.4": '[warning] string(7) "integer"', "8.0": "[exception Error]"}
      write/empty: {"5.4": 'string(5) "array"', "7.4": 'string(6) "string"'}
      write/word: {"5.4": 'string(6) "string"'}
      write/object: {"5.4": "[fatal-error]", "7.4": "[exception Error]"}
      append/null: {"5.4": 'string(5) "array"'}
      append/false: {"5.4": 'string(5) "array"', "8.1": '[deprecated] string(5) "array"'}
      append/true: {"5.4": '[warning] string(7) "boolean"', "8.0": "[exception Error]"}
      append/seven: {"5.4": '[warning] string(7) "integer"', "8.0": "[exception Error]"}
      append/empty: {"5.4": 'string(5) "array"', "7.4": "[exception Error]"}
      append/word: {"5.4": "[fatal-error]", "7.4": "[exception Error]"}
      append/object: {"5.4": "[fatal-error]", "7.4": "[exception Error]"}
      list/null: {"5.4": "NULL"}
      list/false: {"5.4": "NULL", "8.5": "[warning] NULL"}
      list/true: {"5.4": "NULL", "8.5": "[warning] NULL"}
      list/seven: {"5.4": "NULL", "8.5": "[warning] NULL"}
      list/empty: {"5.4": '[notice] string(0) ""', "7.4": "NULL", "8.5": "[warning] NULL"}
      list/word: {"5.4": 'string(1) "p"', "7.4": "NULL", "8.5": "[warning] NULL"}
      list/object: {"5.4": "[fatal-error]", "7.4": "[exception Error]"}
      foreach/null: {"5.4": "[warning] done"}
      foreach/false: {"5.4": "[warning] done"}
      foreach/true: {"5.4": "[warning] done"}
      foreach/seven: {"5.4": "[warning] done"}
      foreach/empty: {"5.4": "[warning] done"}
      foreach/word: {"5.4": "[warning] done"}
      foreach/object: {"5.4": done}
      read-property/null: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read-property/false: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read-property/true: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read-property/seven: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read-property/empty: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read-property/word: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      read-property/object: {"5.4": "[notice] NULL", "8.0": "[warning] NULL"}
      write-property/null: {"5.4": '[warning] string(6) "object"', "8.0": "[exception Error]"}
      write-property/false: {"5.4": '[warning] string(6) "object"', "8.0": "[exception Error]"}
      write-property/true: {"5.4": '[warning] string(7) "boolean"', "8.0": "[exception Error]"}
      write-property/seven: {"5.4": '[warning] string(7) "integer"', "8.0": "[exception Error]"}
      write-property/empty: {"5.4": '[warning] string(6) "object"', "8.0": "[exception Error]"}
      write-property/word: {"5.4": '[warning] string(6) "string"', "8.0": "[exception Error]"}
      write-property/object: {"5.4": 'string(6) "object"'}
