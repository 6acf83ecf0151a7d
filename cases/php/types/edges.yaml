# Declared types where the RFCs give no example: see spec/php-types.md.
language: php
subject: declared types
since: "7.4"
cases:
  - name: func-get-args-sees-converted-variadics
    covers: [php.type.parameter]
    program: |
      <?php
      function count_up(int ...$steps) { var_dump(func_get_args()); }
      count_up("4");
    expect:
      stdout: |
        array(1) {
          [0]=>
          int(4)
        }

  - name: variadic-references-stay-references
    covers: [php.type.parameter]
    program: |
      <?php
      function fill(int &...$slots) { $slots[0] = 9; var_dump(func_get_arg(0)); }
      $slot = "4";
      fill($slot);
    expect: {stdout: "int(9)\n"}

  - name: a-method-refuses-its-own-object
    covers: [php.type.weak]
    program: |
      <?php
      class Shelf { function fill(int $count) { echo "filled\n"; } }
      $shelf = new Shelf;
      $shelf->fill($shelf);
    expect: {error: {kind: exception, class: TypeError}}

  - name: the-end-of-a-void-function
    covers: [php.type.return]
    program: |
      <?php
      function rest(): void {}
      var_dump(rest());
    expect: {stdout: "NULL\n"}

  - name: an-element-of-an-uninitialized-array
    covers: [php.type.property-update]
    program: |
      <?php
      class Shelf { public array $rows; }
      $shelf = new Shelf;
      $shelf->rows[] = 1;
      var_dump($shelf->rows);
    expect:
      stdout: |
        array(1) {
          [0]=>
          int(1)
        }

  - name: an-element-of-an-uninitialized-integer
    covers: [php.type.property-update]
    program: |
      <?php
      class Shelf { public int $size; }
      $shelf = new Shelf;
      $shelf->size[] = 1;
    expect: {error: {kind: exception, class: TypeError}}

  - name: an-element-of-a-string-needs-no-array
    covers: [php.type.property-update]
    program: |
      <?php
      class Shelf { public string $label = "pear"; }
      $shelf = new Shelf;
      $shelf->label[0] = "b";
      var_dump($shelf->label);
    expect: {stdout: "string(4) \"bear\"\n"}

  - name: an-element-of-null-through-a-reference
    covers: [php.type.reference, php.type.property-update]
    program: |
      <?php
      class Shelf { public ?int $size = null; }
      $shelf = new Shelf;
      $size = &$shelf->size;
      $size[] = 1;
    expect: {error: {kind: exception, class: TypeError}}

  - name: updating-an-element-of-the-uninitialized
    covers: [php.type.uninitialized]
    program: |
      <?php
      class Shelf { public array $rows; }
      $shelf = new Shelf;
      $shelf->rows[0]++;
    expect: {error: {kind: exception, class: Error}}

  - name: unsetting-an-element-initializes-nothing
    since: "8.1"
    covers: [php.type.uninitialized]
    program: |
      <?php
      class Shelf { public ?array $rows; }
      $shelf = new Shelf;
      unset($shelf->rows[0]);
      var_dump($shelf->rows);
    expect: {error: {kind: exception, class: Error}}

  - name: a-property-of-null-for-an-integer
    covers: [php.type.property-update]
    program: |
      <?php
      class Shelf { public ?int $size = null; }
      $shelf = new Shelf;
      $shelf->size->width = 1;
    expect: {error: {kind: exception, class: TypeError}}
    changes:
      "8.0": {expect: {error: {kind: exception, class: Error}}}

  - name: a-property-of-null-for-an-object
    covers: [php.type.property-update]
    program: |
      <?php
      class Shelf { public ?object $lid = null; }
      $shelf = new Shelf;
      $shelf->lid->width = 1;
      var_dump($shelf->lid->width);
    expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: Error}}}

  - name: a-property-of-an-uninitialized-object
    since: "8.1"
    covers: [php.type.uninitialized, php.type.property-update]
    program: |
      <?php
      class Shelf { public object $lid; }
      $shelf = new Shelf;
      try { $shelf->lid->width = 1; } catch (Error $error) { echo get_class($error), "\n"; }
      var_dump(is_object($shelf->lid));
    expect: {stdout: "Error\n", error: {kind: exception, class: Error}}

  - name: a-failed-append-keeps-the-string
    covers: [php.type.property-update]
    program: |
      <?php
      class Shelf { public string $label = "pear"; }
      $shelf = new Shelf;
      try { $shelf->label .= new stdClass; } catch (Error $error) { echo get_class($error), "\n"; }
      var_dump($shelf->label);
    expect:
      stdout: |
        Error
        string(4) "pear"

  - name: a-failed-update-in-strict-mode-keeps-the-value
    covers: [php.type.property-update]
    program: |
      <?php
      declare(strict_types=1);
      class Shelf { public int $size = 7; }
      $shelf = new Shelf;
      try { $shelf->size %= 0; } catch (Error $error) { echo get_class($error), "\n"; }
      var_dump($shelf->size);
    expect:
      stdout: |
        DivisionByZeroError
        int(7)

  - name: a-float-that-two-types-would-make-differently
    covers: [php.type.reference]
    program: |
      <?php
      class Shelf { public ?float $weight = null; public ?int $count; }
      $shelf = new Shelf;
      $shelf->count = &$shelf->weight;
      $shelf->weight = 1.5;
    expect: {error: {kind: exception, class: TypeError}}

  - name: a-float-that-two-types-take
    since: "8.0"
    covers: [php.type.reference]
    program: |
      <?php
      class Shelf { public ?float $weight = null; public int|float|null $count; }
      $shelf = new Shelf;
      $shelf->count = &$shelf->weight;
      $shelf->weight = 1.5;
      var_dump($shelf->count);
    expect: {stdout: "float(1.5)\n"}

  - name: binding-converts-before-it-refuses
    covers: [php.type.reference, php.number.lossy]
    program: |
      <?php
      class Shelf { public float $weight = 1.5; public int $count; }
      $shelf = new Shelf;
      $shelf->count = &$shelf->weight;
    expect: {error: {kind: exception, class: TypeError}}
    changes:
      "8.1": {expect: {diagnostics: [{level: deprecated}], error: {kind: exception, class: TypeError}}}
