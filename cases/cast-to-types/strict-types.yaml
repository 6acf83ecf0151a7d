# Under strict_types, types convert no object, and all else goes on doing so.
language: php
features: [cast-to-types]
since: "7.4"
prelude: |
  <?php
  declare(strict_types=1);
  class Probe {
      function __toInt() { echo "__toInt\n"; return 2; }
      function __toFloat() { echo "__toFloat\n"; return 6.25; }
      function __toArray() { echo "__toArray\n"; return [1, 2, 3]; }
      function __toString() { echo "__toString\n"; return "probe"; }
      function __toScalar() { echo "__toScalar\n"; return 100; }
  }
  $probe = new Probe;
cases:
  - name: int-parameter-refuses
    covers: [cast-to-types.declared.strict]
    program: |
      function takes(int $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: array-parameter-refuses
    covers: [cast-to-types.declared.strict]
    program: |
      function takes(array $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: union-refuses
    since: "8.0"
    covers: [cast-to-types.declared.strict]
    program: |
      function takes(int|float $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: result-refuses
    covers: [cast-to-types.declared.strict]
    program: |
      function gives($value): float { return $value; }
      gives($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: property-refuses
    covers: [cast-to-types.declared.strict]
    program: |
      class Box { public int $size; }
      $box = new Box;
      $box->size = $probe;
    expect:
      error: {kind: exception, class: TypeError}

  - name: float-parameter-of-the-library-refuses
    covers: [cast-to-types.declared.strict]
    program: |
      sqrt($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: array-parameter-of-the-library-refuses
    covers: [cast-to-types.declared.strict]
    program: |
      array_keys($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: floor-refuses
    since: "8.0"
    covers: [cast-to-types.declared.strict]
    program: |
      floor($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: callback-of-the-library-is-called-weakly
    covers: [cast-to-types.declared.strict, cast-to-types.declared.weak]
    program: |
      function same(int $value) { return $value; }
      echo json_encode(array_map("same", [$probe])), "\n";
    expect:
      stdout: |
        __toInt
        [2]

  - name: cast-function-and-format-convert
    covers: [cast-to-types.declared.strict]
    program: |
      echo sprintf("%d %d %d", (int) $probe, intval($probe), $probe), "\n";
    expect:
      stdout: |
        __toInt
        __toInt
        __toInt
        2 2 2

  - name: operator-converts
    covers: [cast-to-types.declared.strict]
    program: |
      var_dump($probe + 1);
    expect:
      stdout: |
        __toScalar
        int(101)

  - name: cast-hint-converts
    features: [cast-to-types, cast-hints]
    covers: [cast-to-types.declared.strict, cast-hints.combined.hooks]
    program: |
      function takes((int) $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        __toInt
        int(2)
