# Under strict_types, types convert no object, and all else goes on doing so.
language: php
features: [cast-assign]
since: "7.4"
prelude: |
  <?php
  declare(strict_types=1);
  class Probe {
      function __castTo($type) {
          echo "to $type\n";
          $answers = ["integer" => 2, "float" => 6.25, "string" => "probe", "boolean" => false,
                      "array" => [1, 2, 3], "native" => 100];
          return $answers[$type];
      }
      function __assign($value) { echo "assign\n"; }
  }
  $probe = new Probe;
cases:
  - name: int-parameter-refuses
    covers: [cast-assign.declared.strict]
    program: |
      function takes(int $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: array-parameter-refuses
    covers: [cast-assign.declared.strict]
    program: |
      function takes(array $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: string-parameter-refuses
    covers: [cast-assign.declared.strict]
    program: |
      function takes(string $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: union-refuses
    since: "8.0"
    covers: [cast-assign.declared.strict]
    program: |
      function takes(int|float $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: result-refuses
    covers: [cast-assign.declared.strict]
    program: |
      function gives($value): float { return $value; }
      gives($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: property-refuses
    covers: [cast-assign.declared.strict]
    program: |
      class Box { public int $size; }
      $box = new Box;
      $box->size = $probe;
    expect:
      error: {kind: exception, class: TypeError}

  - name: float-parameter-of-the-library-refuses
    covers: [cast-assign.declared.strict]
    program: |
      sqrt($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: array-parameter-of-the-library-refuses
    covers: [cast-assign.declared.strict]
    program: |
      array_keys($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: floor-refuses
    since: "8.0"
    covers: [cast-assign.declared.strict]
    program: |
      floor($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: callback-of-the-library-is-called-weakly
    covers: [cast-assign.declared.strict, cast-assign.declared.weak]
    program: |
      function same(int $value) { return $value; }
      echo json_encode(array_map("same", [$probe])), "\n";
    expect:
      stdout: |
        to integer
        [2]

  - name: cast-function-and-format-convert
    covers: [cast-assign.declared.strict]
    program: |
      echo sprintf("%d %d %d", (int) $probe, intval($probe), $probe), "\n";
    expect:
      stdout: |
        to integer
        to integer
        to integer
        2 2 2

  - name: operator-converts
    covers: [cast-assign.declared.strict]
    program: |
      var_dump($probe + 1);
    expect:
      stdout: |
        to native
        int(101)

  - name: assign-is-called
    covers: [cast-assign.declared.strict]
    program: |
      $probe = 5;
      echo get_class($probe), "\n";
    expect:
      stdout: |
        assign
        Probe

  - name: cast-hint-converts
    features: [cast-assign, cast-hints]
    covers: [cast-assign.declared.strict, cast-hints.combined.hooks]
    program: |
      function takes((int) $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to integer
        int(2)
