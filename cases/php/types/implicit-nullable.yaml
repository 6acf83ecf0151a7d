# Deprecate implicitly nullable parameter types: see spec/php-types.md.
language: php
subject: declared types
since: "7.4"
cases:
  - name: the-declaration-is-deprecated
    covers: [php.type.implicit-nullable]
    examples: [implicit-nullable.1]
    program: |
      <?php
      echo "ran\n";
      function take(array $options = null) { }
    expect: {stdout: "ran\n"}
    changes:
      "8.4": {expect: {stdout: "ran\n", diagnostics: [{level: deprecated}]}}

  - name: a-question-mark-is-not-deprecated
    covers: [php.type.nullable]
    examples: [implicit-nullable.2]
    program: |
      <?php
      function take(?array $options, int $depth) { var_dump($options); }
      take(null, 1);
    expect: {stdout: "NULL\n"}
