# Objects that meet a declared type, without strict_types.
language: php
features: [cast-to-types]
since: "7.4"
prelude: |
  <?php
  class Probe {
      function __toInt() { echo "__toInt\n"; return 2; }
      function __toFloat() { echo "__toFloat\n"; return 6.25; }
      function __toArray() { echo "__toArray\n"; return [1, 2, 3]; }
      function __toString() { echo "__toString\n"; return "probe"; }
      function __toScalar() { echo "__toScalar\n"; return 100; }
  }
  $probe = new Probe;
cases:
  - name: int-parameter
    covers: [cast-to-types.declared.weak]
    program: |
      function takes(int $value) { var_dump($value); }
      takes($probe);
      echo get_class($probe), "\n";
    expect:
      stdout: |
        __toInt
        int(2)
        Probe

  - name: float-parameter
    covers: [cast-to-types.declared.weak]
    program: |
      function takes(float $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        __toFloat
        float(6.25)

  - name: string-parameter
    covers: [cast-to-types.typed.string]
    program: |
      function takes(string $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        __toString
        string(5) "probe"

  - name: bool-parameter-refuses
    covers: [cast-to-types.never.boolean]
    program: |
      function takes(bool $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: nullable-parameter
    covers: [cast-to-types.declared.weak]
    program: |
      function takes(?int $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        __toInt
        int(2)

  - name: nullable-array-parameter
    covers: [cast-to-types.declared.weak]
    program: |
      function takes(?array $value) { echo count($value), "\n"; }
      takes($probe);
    expect:
      stdout: |
        __toArray
        3

  - name: parameters-are-converted-left-to-right
    covers: [cast-to-types.declared.weak]
    program: |
      function takes(float $first, array $second, int $third) { echo "entered\n"; }
      takes($probe, $probe, $probe);
    expect:
      stdout: |
        __toFloat
        __toArray
        __toInt
        entered

  - name: variadic-parameter
    covers: [cast-to-types.declared.weak]
    program: |
      function takes(int ...$values) { echo json_encode($values), "\n"; }
      takes($probe, 3, $probe);
    expect:
      stdout: |
        __toInt
        __toInt
        [2,3,2]

  - name: int-result
    covers: [cast-to-types.declared.weak]
    program: |
      function gives($value): int { return $value; }
      var_dump(gives($probe));
    expect:
      stdout: |
        __toInt
        int(2)

  - name: array-result
    covers: [cast-to-types.declared.weak]
    program: |
      function gives($value): array { return $value; }
      echo count(gives($probe)), "\n";
    expect:
      stdout: |
        __toArray
        3

  - name: property
    covers: [cast-to-types.declared.weak]
    program: |
      class Box { public float $size; }
      $box = new Box;
      var_dump($box->size = $probe, $box->size);
    expect:
      stdout: |
        __toFloat
        float(6.25)
        float(6.25)

  - name: static-array-property
    covers: [cast-to-types.declared.weak]
    program: |
      class Box { public static array $list; }
      Box::$list = $probe;
      echo count(Box::$list), "\n";
    expect:
      stdout: |
        __toArray
        3

  - name: object-type-keeps-the-object
    covers: [cast-to-types.declared.weak]
    program: |
      function takes(object $value) { echo get_class($value), "\n"; }
      takes($probe);
    expect:
      stdout: "Probe\n"

  - name: iterable-asks-for-no-array
    covers: [cast-to-types.declared.weak]
    program: |
      function takes(iterable $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: reference-parameter-refuses
    covers: [cast-to-types.typed.reference]
    program: |
      function takes(int &$value) { echo "entered\n"; }
      try { takes($probe); } catch (TypeError $e) { echo get_class($probe), "\n"; }
    expect:
      stdout: "Probe\n"

  - name: union-asks-for-an-integer-first
    since: "8.0"
    covers: [cast-to-types.declared.union]
    program: |
      function takes(string|float|int $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        __toInt
        int(2)

  - name: union-asks-for-a-float-before-a-string
    since: "8.0"
    covers: [cast-to-types.declared.union]
    program: |
      function takes(string|float $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        __toFloat
        float(6.25)

  - name: union-asks-for-a-string-and-no-array
    since: "8.0"
    covers: [cast-to-types.declared.union]
    program: |
      function takes(array|bool|string $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        __toString
        string(5) "probe"

  - name: union-of-array-and-null-asks-for-an-array
    since: "8.0"
    covers: [cast-to-types.declared.union]
    program: |
      function takes(array|null $value) { echo count($value), "\n"; }
      takes($probe);
    expect:
      stdout: |
        __toArray
        3

  - name: union-of-array-and-a-class-refuses
    since: "8.0"
    covers: [cast-to-types.declared.union]
    program: |
      function takes(array|Countable $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: union-that-the-object-fits-keeps-it
    since: "8.0"
    covers: [cast-to-types.declared.union]
    program: |
      function takes(int|Probe $first, mixed $second) { echo get_class($first), " ", get_class($second), "\n"; }
      takes($probe, $probe);
    expect:
      stdout: "Probe Probe\n"

  - name: int-parameter-does-not-take-to-float
    covers: [cast-to-types.absent.unchanged]
    program: |
      class OnlyFloat { function __toFloat() { return -2.5; } }
      function takes(int $value) { var_dump($value); }
      takes(new OnlyFloat);
    expect:
      error: {kind: exception, class: TypeError}

  - name: union-passes-over-a-missing-method
    since: "8.0"
    covers: [cast-to-types.declared.union]
    program: |
      class OnlyFloat { function __toFloat() { return -2.5; } }
      function takes(int|float $value) { var_dump($value); }
      takes(new OnlyFloat);
    expect:
      stdout: "float(-2.5)\n"

  - name: union-of-the-library-passes-over-a-missing-method
    since: "8.0"
    covers: [cast-to-types.declared.union]
    program: |
      class OnlyFloat { function __toFloat() { return -2.5; } }
      var_dump(abs(new OnlyFloat));
    expect:
      stdout: "float(2.5)\n"

  - name: wrong-result-is-no-type-error
    covers: [cast-to-types.declared.weak, cast-to-types.method.result]
    program: |
      class Wrong { function __toInt() { return "2"; } }
      function takes(int $value) { var_dump($value); }
      takes(new Wrong);
    expect:
      error: {kind: exception, class: Error}
