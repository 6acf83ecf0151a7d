# Mixed Type v2: see spec/php-types.md.
language: php
subject: declared types
since: "8.0"
cases:
  - name: mixed-converts-nothing
    covers: [php.type.mixed]
    examples: [mixed-type.1]
    program: |
      <?php
      function same(mixed $value): mixed { return $value; }
      var_dump(same(null));
      var_dump(same("8"));
      var_dump(same(8.0));
      var_dump(same(false));
    expect:
      stdout: |
        NULL
        string(1) "8"
        float(8)
        bool(false)

  - name: mixed-joins-no-union
    covers: [php.type.mixed]
    examples: [mixed-type.2]
    program: |
      <?php
      echo "ran";
      function take(mixed|int $value) { }
    expect: {error: {kind: compile-error}}

  - name: mixed-takes-no-question-mark
    covers: [php.type.mixed]
    examples: [mixed-type.3]
    program: |
      <?php
      echo "ran";
      function take(?mixed $value) { }
    expect: {error: {kind: compile-error}}

  - name: mixed-needs-a-return
    covers: [php.type.mixed, php.type.return]
    examples: [mixed-type.4]
    program: |
      <?php
      function anything(): mixed { }
      anything();
    expect: {error: {kind: exception, class: TypeError}}

  - name: nullable-needs-a-return
    covers: [php.type.nullable, php.type.return]
    examples: [mixed-type.5]
    program: |
      <?php
      function perhaps(): ?int { }
      perhaps();
    expect: {error: {kind: exception, class: TypeError}}
