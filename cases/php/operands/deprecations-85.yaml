# Deprecations for PHP 8.5: see spec/php-operands.md.
language: php
subject: casts
cases:
  - name: a-long-cast-name-is-reported-at-compile-time
    covers: [php.convert.cast-names]
    examples: [deprecations-85.1]
    program: |
      <?php
      function unused($value) { return (integer) $value; }
      echo "ran\n";
    expect: {stdout: "ran\n"}
    changes:
      "8.5": {expect: {stdout: "ran\n", diagnostics: [{level: deprecated}]}}

  - name: null-as-a-key
    covers: [php.convert.key, php.operand.null-key]
    examples: [deprecations-85.2]
    program: |
      <?php
      $labels = array("" => "blank");
      var_dump($labels[null]);
      var_dump(array_key_exists(null, $labels));
    expect:
      stdout: |
        string(5) "blank"
        bool(true)
    changes:
      "8.5":
        expect:
          stdout: |
            string(5) "blank"
            bool(true)
          diagnostics: [{level: deprecated}, {level: deprecated}]

  - name: incrementing-letters
    covers: [php.operator.increment, php.operand.string-step]
    examples: [deprecations-85.3]
    program: |
      <?php
      $column = "BD";
      var_dump(++$column);
    expect: {stdout: "string(2) \"BE\"\n"}
    changes:
      "8.5": {expect: {stdout: "string(2) \"BE\"\n", diagnostics: [{level: deprecated}]}}
