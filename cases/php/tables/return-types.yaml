# Each kind of value returned through each declared type.
language: php
subject: declared types
since: "7.4"
tables:
  - name: weak
    covers: [php.type.return, php.type.weak]
    program: |
      <?php
      {{setup}}
      function give($value): {{type}} { return $value; }
      var_dump(give({{value}}));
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

  - name: weak-literal
    covers: [php.type.return, php.type.weak]
    program: |
      <?php
      function give(): {{type}} { return {{value}}; }
      var_dump(give());
    holes:
      type: &weak-literal-type
        int: int
        float: float
        string: string
        bool: bool
      value:
        "true": 'true'
        seven: '7'
        whole-float: '3.0'
        digits: '"12"'
        word: '"pear"'
    rows:
      int/true: {"7.4": int(1)}
      int/seven: {"7.4": int(7)}
      int/whole-float: {"7.4": int(3)}
      int/digits: {"7.4": int(12)}
      int/word: {"7.4": "[exception TypeError]"}
      float/true: {"7.4": float(1)}
      float/seven: {"7.4": float(7)}
      float/whole-float: {"7.4": float(3)}
      float/digits: {"7.4": float(12)}
      float/word: {"7.4": "[exception TypeError]"}
      string/true: {"7.4": 'string(1) "1"'}
      string/seven: {"7.4": 'string(1) "7"'}
      string/whole-float: {"7.4": 'string(1) "3"'}
      string/digits: {"7.4": 'string(2) "12"'}
      string/word: {"7.4": 'string(4) "pear"'}
      bool/true: {"7.4": bool(true)}
      bool/seven: {"7.4": bool(true)}
      bool/whole-float: {"7.4": bool(true)}
      bool/digits: {"7.4": bool(true)}
      bool/word: {"7.4": bool(true)}

  - name: strict
    covers: [php.type.return, php.type.strict]
    program: |
      <?php
      declare(strict_types=1);
      {{setup}}
      function give($value): {{type}} { return $value; }
      var_dump(give({{value}}));
    holes:
      type: *weak-literal-type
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
