# Each kind of value written to a typed property: directly, by an update, and through a reference.
language: php
subject: declared types
since: "7.4"
tables:
  - name: weak
    covers: [php.type.property, php.type.weak]
    program: |
      <?php
      {{setup}}
      class Box { public {{type}} $content; }
      $box = new Box;
      $box->content = {{value}};
      var_dump($box->content);
    holes:
      type:
        int: int
        float: float
        string: string
        bool: bool
        nullable-int: {text: '?int', covers: [php.type.nullable]}
        int-or-float: {text: 'int|float', since: "8.0", covers: [php.type.union-order]}
      value:
        "null": 'null'
        "true": 'true'
        seven: '7'
        whole-float: '3.0'
        fraction: '2.75'
        empty: '""'
        digits: '"12"'
        text-fraction: '"2.75"'
        trailing-space: '"12 "'
        unit: '"12px"'
        word: '"pear"'
        list: 'array(5)'
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      int/null: {"7.4": "[exception TypeError]"}
      int/true: {"7.4": int(1)}
      int/seven: {"7.4": int(7)}
      int/whole-float: {"7.4": int(3)}
      int/fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      int/empty: {"7.4": "[exception TypeError]"}
      int/digits: {"7.4": int(12)}
      int/text-fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      int/trailing-space: {"7.4": "[notice] int(12)", "8.0": int(12)}
      int/unit: {"7.4": "[notice] int(12)", "8.0": "[exception TypeError]"}
      int/word: {"7.4": "[exception TypeError]"}
      int/list: {"7.4": "[exception TypeError]"}
      int/stringable: {"7.4": "[exception TypeError]"}
      float/null: {"7.4": "[exception TypeError]"}
      float/true: {"7.4": float(1)}
      float/seven: {"7.4": float(7)}
      float/whole-float: {"7.4": float(3)}
      float/fraction: {"7.4": float(2.75)}
      float/empty: {"7.4": "[exception TypeError]"}
      float/digits: {"7.4": float(12)}
      float/text-fraction: {"7.4": float(2.75)}
      float/trailing-space: {"7.4": "[notice] float(12)", "8.0": float(12)}
      float/unit: {"7.4": "[notice] float(12)", "8.0": "[exception TypeError]"}
      float/word: {"7.4": "[exception TypeError]"}
      float/list: {"7.4": "[exception TypeError]"}
      float/stringable: {"7.4": "[exception TypeError]"}
      string/null: {"7.4": "[exception TypeError]"}
      string/true: {"7.4": 'string(1) "1"'}
      string/seven: {"7.4": 'string(1) "7"'}
      string/whole-float: {"7.4": 'string(1) "3"'}
      string/fraction: {"7.4": 'string(4) "2.75"'}
      string/empty: {"7.4": 'string(0) ""'}
      string/digits: {"7.4": 'string(2) "12"'}
      string/text-fraction: {"7.4": 'string(4) "2.75"'}
      string/trailing-space: {"7.4": 'string(3) "12 "'}
      string/unit: {"7.4": 'string(4) "12px"'}
      string/word: {"7.4": 'string(4) "pear"'}
      string/list: {"7.4": "[exception TypeError]"}
      string/stringable: {"7.4": 'string(2) "12"'}
      bool/null: {"7.4": "[exception TypeError]"}
      bool/true: {"7.4": bool(true)}
      bool/seven: {"7.4": bool(true)}
      bool/whole-float: {"7.4": bool(true)}
      bool/fraction: {"7.4": bool(true)}
      bool/empty: {"7.4": bool(false)}
      bool/digits: {"7.4": bool(true)}
      bool/text-fraction: {"7.4": bool(true)}
      bool/trailing-space: {"7.4": bool(true)}
      bool/unit: {"7.4": bool(true)}
      bool/word: {"7.4": bool(true)}
      bool/list: {"7.4": "[exception TypeError]"}
      bool/stringable: {"7.4": "[exception TypeError]"}
      nullable-int/null: {"7.4": "NULL"}
      nullable-int/true: {"7.4": int(1)}
      nullable-int/seven: {"7.4": int(7)}
      nullable-int/whole-float: {"7.4": int(3)}
      nullable-int/fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      nullable-int/empty: {"7.4": "[exception TypeError]"}
      nullable-int/digits: {"7.4": int(12)}
      nullable-int/text-fraction: {"7.4": int(2), "8.1": "[deprecated] int(2)"}
      nullable-int/trailing-space: {"7.4": "[notice] int(12)", "8.0": int(12)}
      nullable-int/unit: {"7.4": "[notice] int(12)", "8.0": "[exception TypeError]"}
      nullable-int/word: {"7.4": "[exception TypeError]"}
      nullable-int/list: {"7.4": "[exception TypeError]"}
      nullable-int/stringable: {"7.4": "[exception TypeError]"}
      int-or-float/null: {"8.0": "[exception TypeError]"}
      int-or-float/true: {"8.0": int(1)}
      int-or-float/seven: {"8.0": int(7)}
      int-or-float/whole-float: {"8.0": float(3)}
      int-or-float/fraction: {"8.0": float(2.75)}
      int-or-float/empty: {"8.0": "[exception TypeError]"}
      int-or-float/digits: {"8.0": int(12)}
      int-or-float/text-fraction: {"8.0": float(2.75)}
      int-or-float/trailing-space: {"8.0": int(12)}
      int-or-float/unit: {"8.0": "[exception TypeError]"}
      int-or-float/word: {"8.0": "[exception TypeError]"}
      int-or-float/list: {"8.0": "[exception TypeError]"}
      int-or-float/stringable: {"8.0": "[exception TypeError]"}

  - name: strict
    covers: [php.type.property, php.type.strict]
    program: |
      <?php
      declare(strict_types=1);
      {{setup}}
      class Box { public {{type}} $content; }
      $box = new Box;
      $box->content = {{value}};
      var_dump($box->content);
    holes:
      type: &strict-type
        int: int
        float: float
        string: string
        bool: bool
      value:
        "null": 'null'
        "true": 'true'
        seven: '7'
        whole-float: '3.0'
        digits: '"12"'
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
    rows:
      int/null: {"7.4": "[exception TypeError]"}
      int/true: {"7.4": "[exception TypeError]"}
      int/seven: {"7.4": int(7)}
      int/whole-float: {"7.4": "[exception TypeError]"}
      int/digits: {"7.4": "[exception TypeError]"}
      int/stringable: {"7.4": "[exception TypeError]"}
      float/null: {"7.4": "[exception TypeError]"}
      float/true: {"7.4": "[exception TypeError]"}
      float/seven: {"7.4": float(7)}
      float/whole-float: {"7.4": float(3)}
      float/digits: {"7.4": "[exception TypeError]"}
      float/stringable: {"7.4": "[exception TypeError]"}
      string/null: {"7.4": "[exception TypeError]"}
      string/true: {"7.4": "[exception TypeError]"}
      string/seven: {"7.4": "[exception TypeError]"}
      string/whole-float: {"7.4": "[exception TypeError]"}
      string/digits: {"7.4": 'string(2) "12"'}
      string/stringable: {"7.4": "[exception TypeError]"}
      bool/null: {"7.4": "[exception TypeError]"}
      bool/true: {"7.4": bool(true)}
      bool/seven: {"7.4": "[exception TypeError]"}
      bool/whole-float: {"7.4": "[exception TypeError]"}
      bool/digits: {"7.4": "[exception TypeError]"}
      bool/stringable: {"7.4": "[exception TypeError]"}

  - name: static
    covers: [php.type.property, php.type.weak]
    program: |
      <?php
      class Box { public static {{type}} $content; }
      Box::$content = {{value}};
      var_dump(Box::$content);
    holes:
      type: *strict-type
      value:
        "null": 'null'
        seven: '7'
        digits: '"12"'
        word: '"pear"'
    rows:
      int/null: {"7.4": "[exception TypeError]"}
      int/seven: {"7.4": int(7)}
      int/digits: {"7.4": int(12)}
      int/word: {"7.4": "[exception TypeError]"}
      float/null: {"7.4": "[exception TypeError]"}
      float/seven: {"7.4": float(7)}
      float/digits: {"7.4": float(12)}
      float/word: {"7.4": "[exception TypeError]"}
      string/null: {"7.4": "[exception TypeError]"}
      string/seven: {"7.4": 'string(1) "7"'}
      string/digits: {"7.4": 'string(2) "12"'}
      string/word: {"7.4": 'string(4) "pear"'}
      bool/null: {"7.4": "[exception TypeError]"}
      bool/seven: {"7.4": bool(true)}
      bool/digits: {"7.4": bool(true)}
      bool/word: {"7.4": bool(true)}

  - name: default
    covers: [php.type.default]
    program: |
      <?php
      class Box { public {{type}} $content = {{value}}; }
      $box = new Box;
      var_dump($box->content);
    holes:
      type: *strict-type
      value:
        "null": 'null'
        "true": 'true'
        one: '1'
        whole-float: '3.0'
        digits: '"12"'
    rows:
      int/null: {"7.4": "[compile-error]"}
      int/true: {"7.4": "[compile-error]"}
      int/one: {"7.4": int(1)}
      int/whole-float: {"7.4": "[compile-error]"}
      int/digits: {"7.4": "[compile-error]"}
      float/null: {"7.4": "[compile-error]"}
      float/true: {"7.4": "[compile-error]"}
      float/one: {"7.4": float(1)}
      float/whole-float: {"7.4": float(3)}
      float/digits: {"7.4": "[compile-error]"}
      string/null: {"7.4": "[compile-error]"}
      string/true: {"7.4": "[compile-error]"}
      string/one: {"7.4": "[compile-error]"}
      string/whole-float: {"7.4": "[compile-error]"}
      string/digits: {"7.4": 'string(2) "12"'}
      bool/null: {"7.4": "[compile-error]"}
      bool/true: {"7.4": bool(true)}
      bool/one: {"7.4": "[compile-error]"}
      bool/whole-float: {"7.4": "[compile-error]"}
      bool/digits: {"7.4": "[compile-error]"}

  - name: update
    covers: [php.type.property-update]
    program: |
      <?php
      class Box { public {{property}}; }
      $box = new Box;
      $box->content{{update}};
      var_dump($box->content);
    holes:
      property: &update-property
        int: 'int $content = 7'
        float: 'float $content = 7.0'
        string: 'string $content = "7"'
        bool: 'bool $content = true'
        nullable-int: '?int $content = null'
      update:
        increment: '++'
        decrement: '--'
        add-one: ' += 1'
        add-half: ' += 0.5'
        divide: ' /= 2'
        append-digit: ' .= "1"'
        append-word: ' .= "px"'
    rows:
      int/increment: {"7.4": int(8)}
      int/decrement: {"7.4": int(6)}
      int/add-one: {"7.4": int(8)}
      int/add-half: {"7.4": int(7), "8.1": "[deprecated] int(7)"}
      int/divide: {"7.4": int(3), "8.1": "[deprecated] int(3)"}
      int/append-digit: {"7.4": int(71)}
      int/append-word: {"7.4": "[notice] int(7)", "8.0": "[exception TypeError]"}
      float/increment: {"7.4": float(8)}
      float/decrement: {"7.4": float(6)}
      float/add-one: {"7.4": float(8)}
      float/add-half: {"7.4": float(7.5)}
      float/divide: {"7.4": float(3.5)}
      float/append-digit: {"7.4": float(71)}
      float/append-word: {"7.4": "[notice] float(7)", "8.0": "[exception TypeError]"}
      string/increment: {"7.4": 'string(1) "8"'}
      string/decrement: {"7.4": 'string(1) "6"'}
      string/add-one: {"7.4": 'string(1) "8"'}
      string/add-half: {"7.4": 'string(3) "7.5"'}
      string/divide: {"7.4": 'string(3) "3.5"'}
      string/append-digit: {"7.4": 'string(2) "71"'}
      string/append-word: {"7.4": 'string(3) "7px"'}
      bool/increment: {"7.4": bool(true), "8.3": "[warning] bool(true)"}
      bool/decrement: {"7.4": bool(true), "8.3": "[warning] bool(true)"}
      bool/add-one: {"7.4": bool(true)}
      bool/add-half: {"7.4": bool(true)}
      bool/divide: {"7.4": bool(true)}
      bool/append-digit: {"7.4": bool(true)}
      bool/append-word: {"7.4": bool(true)}
      nullable-int/increment: {"7.4": int(1)}
      nullable-int/decrement: {"7.4": "NULL", "8.3": "[warning] NULL"}
      nullable-int/add-one: {"7.4": int(1)}
      nullable-int/add-half: {"7.4": int(0), "8.1": "[deprecated] int(0)"}
      nullable-int/divide: {"7.4": int(0)}
      nullable-int/append-digit: {"7.4": int(1)}
      nullable-int/append-word: {"7.4": "[exception TypeError]"}

  - name: strict-update
    covers: [php.type.property-update, php.type.strict]
    program: |
      <?php
      declare(strict_types=1);
      class Box { public {{property}}; }
      $box = new Box;
      $box->content{{update}};
      var_dump($box->content);
    holes:
      property: *update-property
      update:
        increment: '++'
        add-one: ' += 1'
        add-half: ' += 0.5'
        append-digit: ' .= "1"'
    rows:
      int/increment: {"7.4": int(8)}
      int/add-one: {"7.4": int(8)}
      int/add-half: {"7.4": "[exception TypeError]"}
      int/append-digit: {"7.4": "[exception TypeError]"}
      float/increment: {"7.4": float(8)}
      float/add-one: {"7.4": float(8)}
      float/add-half: {"7.4": float(7.5)}
      float/append-digit: {"7.4": "[exception TypeError]"}
      string/increment: {"7.4": "[exception TypeError]"}
      string/add-one: {"7.4": "[exception TypeError]"}
      string/add-half: {"7.4": "[exception TypeError]"}
      string/append-digit: {"7.4": 'string(2) "71"'}
      bool/increment: {"7.4": bool(true), "8.3": "[warning] bool(true)"}
      bool/add-one: {"7.4": "[exception TypeError]"}
      bool/add-half: {"7.4": "[exception TypeError]"}
      bool/append-digit: {"7.4": "[exception TypeError]"}
      nullable-int/increment: {"7.4": int(1)}
      nullable-int/add-one: {"7.4": int(1)}
      nullable-int/add-half: {"7.4": "[exception TypeError]"}
      nullable-int/append-digit: {"7.4": "[exception TypeError]"}

  - name: overflow
    covers: [php.type.property-update]
    program: |
      <?php
      class Box { public {{type}} $content; }
      $box = new Box;
      {{update}}
      var_dump(gettype($box->content));
    holes:
      type:
        int: int
        nullable-int: '?int'
        int-or-string: {text: 'int|string', since: "8.0"}
        int-or-float: {text: 'int|float', since: "8.0"}
      update:
        increment: '$box->content = PHP_INT_MAX; $box->content++;'
        decrement: '$box->content = PHP_INT_MIN; --$box->content;'
        add: '$box->content = PHP_INT_MAX; $box->content += 1;'
        reference: {text: '$box->content = PHP_INT_MAX; $alias = &$box->content; $alias++;', covers: [php.type.reference]}
    rows:
      int/increment: {"7.4": "[exception TypeError]"}
      int/decrement: {"7.4": "[exception TypeError]"}
      int/add: {"7.4": "[exception TypeError]"}
      int/reference: {"7.4": "[exception TypeError]"}
      nullable-int/increment: {"7.4": "[exception TypeError]"}
      nullable-int/decrement: {"7.4": "[exception TypeError]"}
      nullable-int/add: {"7.4": "[exception TypeError]"}
      nullable-int/reference: {"7.4": "[exception TypeError]"}
      int-or-string/increment: {"8.0": "[exception TypeError]"}
      int-or-string/decrement: {"8.0": "[exception TypeError]"}
      int-or-string/add: {"8.0": 'string(6) "string"'}
      int-or-string/reference: {"8.0": "[exception TypeError]"}
      int-or-float/increment: {"8.0": 'string(6) "double"'}
      int-or-float/decrement: {"8.0": 'string(6) "double"'}
      int-or-float/add: {"8.0": 'string(6) "double"'}
      int-or-float/reference: {"8.0": 'string(6) "double"'}

  - name: reference
    covers: [php.type.reference]
    program: |
      <?php
      class Box { public {{property}}; }
      $box = new Box;
      $alias = &$box->content;
      $alias = {{value}};
      var_dump($box->content);
    holes:
      property: *update-property
      value:
        "null": 'null'
        "false": 'false'
        twelve: '12'
        whole-float: '3.0'
        digits: '"12"'
        word: '"pear"'
        list: 'array(5)'
    rows:
      int/null: {"7.4": "[exception TypeError]"}
      int/false: {"7.4": int(0)}
      int/twelve: {"7.4": int(12)}
      int/whole-float: {"7.4": int(3)}
      int/digits: {"7.4": int(12)}
      int/word: {"7.4": "[exception TypeError]"}
      int/list: {"7.4": "[exception TypeError]"}
      float/null: {"7.4": "[exception TypeError]"}
      float/false: {"7.4": float(0)}
      float/twelve: {"7.4": float(12)}
      float/whole-float: {"7.4": float(3)}
      float/digits: {"7.4": float(12)}
      float/word: {"7.4": "[exception TypeError]"}
      float/list: {"7.4": "[exception TypeError]"}
      string/null: {"7.4": "[exception TypeError]"}
      string/false: {"7.4": 'string(0) ""'}
      string/twelve: {"7.4": 'string(2) "12"'}
      string/whole-float: {"7.4": 'string(1) "3"'}
      string/digits: {"7.4": 'string(2) "12"'}
      string/word: {"7.4": 'string(4) "pear"'}
      string/list: {"7.4": "[exception TypeError]"}
      bool/null: {"7.4": "[exception TypeError]"}
      bool/false: {"7.4": bool(false)}
      bool/twelve: {"7.4": bool(true)}
      bool/whole-float: {"7.4": bool(true)}
      bool/digits: {"7.4": bool(true)}
      bool/word: {"7.4": bool(true)}
      bool/list: {"7.4": "[exception TypeError]"}
      nullable-int/null: {"7.4": "NULL"}
      nullable-int/false: {"7.4": int(0)}
      nullable-int/twelve: {"7.4": int(12)}
      nullable-int/whole-float: {"7.4": int(3)}
      nullable-int/digits: {"7.4": int(12)}
      nullable-int/word: {"7.4": "[exception TypeError]"}
      nullable-int/list: {"7.4": "[exception TypeError]"}
