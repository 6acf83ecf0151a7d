# Return Type Declarations: see spec/php-types.md.
language: php
subject: declared types
since: "7.4"
cases:
  - name: a-fitting-value-is-returned
    covers: [php.type.return]
    examples: [return-types.1]
    program: |
      <?php
      function primes(): array { return [2, 3, 5]; }
      var_dump(count(primes()));
    expect: {stdout: "int(3)\n"}

  - name: a-typed-function-may-return-a-reference
    covers: [php.type.return]
    examples: [return-types.2]
    program: |
      <?php
      function &same(array &$list): array { return $list; }
      $stock = [1];
      $alias = &same($stock);
      $alias[] = 2;
      var_dump(count($stock));
    expect: {stdout: "int(2)\n"}

  - name: null-is-no-object
    covers: [php.type.return, php.type.exact]
    examples: [return-types.3]
    program: |
      <?php
      function find(): stdClass { return null; }
      find();
    expect: {error: {kind: exception, class: TypeError}}

  - name: a-scalar-is-not-wrapped-in-an-array
    covers: [php.type.return, php.type.exact]
    examples: [return-types.4]
    program: |
      <?php
      function primes(): array { return 7; }
      primes();
    expect: {error: {kind: exception, class: TypeError}}

  - name: int-is-a-return-type
    covers: [php.type.return]
    examples: [return-types.5]
    program: |
      <?php
      function legs(): int { return 6; }
      var_dump(legs());
    expect: {stdout: "int(6)\n"}

  - name: falling-off-the-end-returns-nothing
    covers: [php.type.return]
    program: |
      <?php
      function legs(): int { }
      echo "called\n";
      legs();
    expect: {stdout: "called\n", error: {kind: exception, class: TypeError}}

  - name: a-bare-return-does-not-compile
    covers: [php.type.return]
    program: |
      <?php
      echo "ran";
      function legs(): ?int { return; }
    expect: {error: {kind: compile-error}}

  - name: void-gives-null
    covers: [php.type.return]
    program: |
      <?php
      function rest(): void { return; }
      var_dump(rest());
    expect: {stdout: "NULL\n"}

  - name: void-returns-no-value
    covers: [php.type.return]
    program: |
      <?php
      echo "ran";
      function rest(): void { return null; }
    expect: {error: {kind: compile-error}}

  - name: returning-leaves-the-variable-alone
    covers: [php.type.return]
    program: |
      <?php
      $digits = "4";
      function total(): int { global $digits; return $digits; }
      var_dump(total());
      var_dump($digits);
    expect:
      stdout: |
        int(4)
        string(1) "4"
