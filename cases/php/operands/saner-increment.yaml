# Path to Saner Increment/Decrement operators: see spec/php-operands.md.
language: php
subject: increment
cases:
  - name: old-and-new-values
    covers: [php.operator.increment]
    examples: [saner-increment.1]
    program: |
      <?php
      $level = 20;
      var_dump($level--);
      var_dump(--$level);
      var_dump($level++);
      var_dump(++$level);
    expect:
      stdout: |
        int(20)
        int(18)
        int(18)
        int(20)

  - name: a-boolean-stays
    covers: [php.operator.increment, php.operand.no-effect]
    examples: [saner-increment.2]
    program: |
      <?php
      $open = false;
      var_dump(++$open);
      var_dump(--$open);
    expect:
      stdout: |
        bool(false)
        bool(false)
    changes:
      "8.3":
        expect:
          stdout: |
            bool(false)
            bool(false)
          diagnostics: [{level: warning}, {level: warning}]

  - name: null-goes-up-but-not-down
    covers: [php.operator.increment, php.operand.no-effect]
    examples: [saner-increment.3]
    program: |
      <?php
      $level = null;
      var_dump(--$level);
      var_dump(++$level);
    expect:
      stdout: |
        NULL
        int(1)
    changes:
      "8.3":
        expect:
          stdout: |
            NULL
            int(1)
          diagnostics: [{level: warning}]

  - name: a-word-does-not-go-down
    covers: [php.operator.increment, php.operand.string-step]
    examples: [saner-increment.4]
    program: |
      <?php
      $column = "BD";
      var_dump(--$column);
    expect: {stdout: "string(2) \"BD\"\n"}
    changes:
      "8.3": {expect: {stdout: "string(2) \"BD\"\n", diagnostics: [{level: deprecated}]}}

  - name: letters-and-digits-carry
    covers: [php.operator.increment, php.operand.string-step]
    examples: [saner-increment.5]
    program: |
      <?php
      foreach (array("Y", "Z", "C9", "C09") as $column) { var_dump(++$column); }
    expect:
      stdout: |
        string(1) "Z"
        string(2) "AA"
        string(2) "D0"
        string(3) "C10"
    changes:
      "8.5":
        expect:
          stdout: |
            string(1) "Z"
            string(2) "AA"
            string(2) "D0"
            string(3) "C10"
          diagnostics: [{level: deprecated}, {level: deprecated}, {level: deprecated}, {level: deprecated}]

  - name: a-carry-may-make-a-number
    covers: [php.operator.increment, php.operand.string-step]
    examples: [saner-increment.6]
    program: |
      <?php
      $code = "2d9";
      var_dump(++$code);
      var_dump(++$code);
    expect:
      stdout: |
        string(3) "2e0"
        float(3)
    changes:
      "8.5":
        expect:
          stdout: |
            string(3) "2e0"
            float(3)
          diagnostics: [{level: deprecated}]
