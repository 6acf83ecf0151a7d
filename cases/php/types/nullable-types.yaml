# Nullable Types: see spec/php-types.md.
language: php
subject: declared types
since: "7.4"
cases:
  - name: nullable-return
    covers: [php.type.nullable, php.type.return]
    examples: [nullable-types.1]
    program: |
      <?php
      function age($known): ?int { return $known; }
      var_dump(age(null));
      var_dump(age(30));
      var_dump(age(new stdClass));
    expect:
      stdout: |
        NULL
        int(30)
      error: {kind: exception, class: TypeError}

  - name: nullable-parameter
    covers: [php.type.nullable]
    examples: [nullable-types.2]
    program: |
      <?php
      function title(?string $title) { var_dump($title); }
      title("Dr");
      title(null);
      title(new stdClass);
    expect:
      stdout: |
        string(2) "Dr"
        NULL
      error: {kind: exception, class: TypeError}

  - name: nullable-parameter-needs-an-argument
    covers: [php.type.nullable]
    examples: [nullable-types.2]
    program: |
      <?php
      function title(?string $title) { var_dump($title); }
      title();
    expect: {error: {kind: exception, class: ArgumentCountError}}

  - name: nullable-callable-needs-an-argument
    covers: [php.type.nullable]
    examples: [nullable-types.3]
    program: |
      <?php
      function run(?callable $step) { }
      run();
    expect: {error: {kind: exception, class: ArgumentCountError}}

  - name: a-null-default-makes-a-type-nullable
    covers: [php.type.implicit-nullable]
    examples: [nullable-types.4]
    program: |
      <?php
      function attach(stdClass $owner = null) { var_dump(gettype($owner)); }
      attach(new stdClass);
      attach(null);
      attach();
    expect:
      stdout: |
        string(6) "object"
        string(4) "NULL"
        string(4) "NULL"
    changes:
      "8.4":
        expect:
          stdout: |
            string(6) "object"
            string(4) "NULL"
            string(4) "NULL"
          diagnostics: [{level: deprecated}]

  - name: a-question-mark-gives-no-default
    covers: [php.type.nullable]
    examples: [nullable-types.5]
    program: |
      <?php
      function attach(?stdClass $owner) { var_dump(gettype($owner)); }
      attach(new stdClass);
      attach(null);
      attach();
    expect:
      stdout: |
        string(6) "object"
        string(4) "NULL"
      error: {kind: exception, class: ArgumentCountError}

  - name: a-question-mark-and-a-null-default
    covers: [php.type.nullable]
    examples: [nullable-types.6]
    program: |
      <?php
      function attach(?stdClass $owner = null) { var_dump(gettype($owner)); }
      attach(new stdClass);
      attach(null);
      attach();
    expect:
      stdout: |
        string(6) "object"
        string(4) "NULL"
        string(4) "NULL"
