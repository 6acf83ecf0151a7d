# More of the engine's own words: see php.error.wording in spec/php.md.
language: php
subject: wording
since: "7.4"
cases:
  - name: a-reference-that-two-types-would-convert
    covers: [php.error.wording]
    program: |
      <?php
      class Shelf { public string $label = "7"; public int $size; }
      $shelf = new Shelf;
      try { $shelf->size = &$shelf->label; } catch (TypeError $error) { echo $error->getMessage(), "\n"; }
    expect:
      stdout: |
        Reference with value of type string held by property Shelf::$label of type string is not compatible with property Shelf::$size of type int

  - name: a-reference-to-null-for-an-integer
    covers: [php.error.wording]
    program: |
      <?php
      class Shelf { public ?string $label = null; public int $size; }
      $shelf = new Shelf;
      try { $shelf->size = &$shelf->label; } catch (TypeError $error) { echo $error->getMessage(), "\n"; }
    expect: {stdout: "Typed property Shelf::$size must be int, null used\n"}
    changes:
      "8.0": {expect: {stdout: "Cannot assign null to property Shelf::$size of type int\n"}}

  - name: a-reference-of-another-type-in-strict-mode
    covers: [php.error.wording]
    program: |
      <?php
      declare(strict_types=1);
      class Shelf { public string $label = "7"; public int $size; }
      $shelf = new Shelf;
      try { $shelf->size = &$shelf->label; } catch (TypeError $error) { echo $error->getMessage(), "\n"; }
    expect: {stdout: "Typed property Shelf::$size must be int, string used\n"}
    changes:
      "8.0": {expect: {stdout: "Cannot assign string to property Shelf::$size of type int\n"}}

  - name: the-position-of-an-argument-among-many
    since: "8.0"
    covers: [php.error.wording]
    program: |
      <?php
      try { array_map(null, [], [], 5); } catch (Error $error) { echo $error->getMessage(), "\n"; }
    expect: {stdout: "array_map(): Argument #4 must be of type array, int given\n"}

  - name: no-value-becomes-a-resource
    since: "8.0"
    covers: [php.error.wording]
    program: |
      <?php
      $value = 5;
      try { settype($value, "resource"); } catch (Error $error) { echo $error->getMessage(), "\n"; }
    expect: {stdout: "Cannot convert to resource type\n"}

  - name: a-property-of-null-for-an-integer
    covers: [php.error.wording]
    program: |
      <?php
      class Shelf { public ?int $size = null; }
      $shelf = new Shelf;
      try { $shelf->size->width = 1; } catch (Error $error) { echo $error->getMessage(), "\n"; }
    expect: {stdout: "Cannot auto-initialize an stdClass inside property Shelf::$size of type ?int\n"}
    changes:
      "8.0": {expect: {stdout: "Attempt to assign property \"width\" on null\n"}}
