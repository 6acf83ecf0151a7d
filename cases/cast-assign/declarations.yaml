# Objects that meet a declared type, without strict_types.
language: php
features: [cast-assign]
since: "7.4"
prelude: |
  <?php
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
  - name: int-parameter
    covers: [cast-assign.declared.weak]
    program: |
      function takes(int $value) { var_dump($value); }
      takes($probe);
      echo get_class($probe), "\n";
    expect:
      stdout: |
        to integer
        int(2)
        Probe

  - name: float-parameter
    covers: [cast-assign.declared.weak]
    program: |
      function takes(float $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to float
        float(6.25)

  - name: string-parameter
    covers: [cast-assign.declared.weak]
    program: |
      function takes(string $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to string
        string(5) "probe"

  - name: bool-parameter
    covers: [cast-assign.declared.weak]
    program: |
      function takes(bool $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to boolean
        bool(false)

  - name: nullable-parameter
    covers: [cast-assign.declared.weak]
    program: |
      function takes(?int $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to integer
        int(2)

  - name: nullable-array-parameter
    covers: [cast-assign.declared.weak]
    program: |
      function takes(?array $value) { echo count($value), "\n"; }
      takes($probe);
    expect:
      stdout: |
        to array
        3

  - name: parameters-are-converted-left-to-right
    covers: [cast-assign.declared.weak]
    program: |
      function takes(float $first, array $second, int $third) { echo "entered\n"; }
      takes($probe, $probe, $probe);
    expect:
      stdout: |
        to float
        to array
        to integer
        entered

  - name: variadic-parameter
    covers: [cast-assign.declared.weak]
    program: |
      function takes(int ...$values) { echo json_encode($values), "\n"; }
      takes($probe, 3, $probe);
    expect:
      stdout: |
        to integer
        to integer
        [2,3,2]

  - name: int-result
    covers: [cast-assign.declared.weak]
    program: |
      function gives($value): int { return $value; }
      var_dump(gives($probe));
    expect:
      stdout: |
        to integer
        int(2)

  - name: array-result
    covers: [cast-assign.declared.weak]
    program: |
      function gives($value): array { return $value; }
      echo count(gives($probe)), "\n";
    expect:
      stdout: |
        to array
        3

  - name: property
    covers: [cast-assign.declared.weak]
    program: |
      class Box { public float $size; }
      $box = new Box;
      var_dump($box->size = $probe, $box->size);
    expect:
      stdout: |
        to float
        float(6.25)
        float(6.25)

  - name: static-array-property
    covers: [cast-assign.declared.weak]
    program: |
      class Box { public static array $list; }
      Box::$list = $probe;
      echo count(Box::$list), "\n";
    expect:
      stdout: |
        to array
        3

  - name: object-type-keeps-the-object
    covers: [cast-assign.declared.weak]
    program: |
      function takes(object $value) { echo get_class($value), "\n"; }
      takes($probe);
    expect:
      stdout: "Probe\n"

  - name: iterable-asks-for-no-array
    covers: [cast-assign.declared.weak]
    program: |
      function takes(iterable $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: reference-parameter-refuses
    covers: [cast-assign.typed.reference]
    program: |
      function takes(int &$value) { echo "entered\n"; }
      try { takes($probe); } catch (TypeError $e) { echo get_class($probe), "\n"; }
    expect:
      stdout: "Probe\n"

  - name: union-asks-for-an-integer-first
    since: "8.0"
    covers: [cast-assign.declared.union]
    program: |
      function takes(string|float|int $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to integer
        int(2)

  - name: union-asks-for-a-float-before-a-string
    since: "8.0"
    covers: [cast-assign.declared.union]
    program: |
      function takes(string|float $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to float
        float(6.25)

  - name: union-asks-for-a-string-and-no-array
    since: "8.0"
    covers: [cast-assign.declared.union]
    program: |
      function takes(array|bool|string $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to string
        string(5) "probe"

  - name: union-of-array-and-null-asks-for-an-array
    since: "8.0"
    covers: [cast-assign.declared.union]
    program: |
      function takes(array|null $value) { echo count($value), "\n"; }
      takes($probe);
    expect:
      stdout: |
        to array
        3

  - name: union-of-array-and-a-class-refuses
    since: "8.0"
    covers: [cast-assign.declared.union]
    program: |
      function takes(array|Countable $value) { var_dump($value); }
      takes($probe);
    expect:
      error: {kind: exception, class: TypeError}

  - name: union-that-the-object-fits-keeps-it
    since: "8.0"
    covers: [cast-assign.declared.union]
    program: |
      function takes(int|Probe $first, mixed $second) { echo get_class($first), " ", get_class($second), "\n"; }
      takes($probe, $probe);
    expect:
      stdout: "Probe Probe\n"

  - name: union-asks-for-a-boolean-last
    since: "8.0"
    covers: [cast-assign.declared.union]
    program: |
      function takes(array|bool $value) { var_dump($value); }
      takes($probe);
    expect:
      stdout: |
        to boolean
        bool(false)

  - name: result-is-cast-and-not-checked
    covers: [cast-assign.declared.weak, cast-assign.typed.result]
    program: |
      class Word { function __castTo($type) { return "pear"; } }
      function takes(int $value) { var_dump($value); }
      takes(new Word);
    expect:
      stdout: "int(0)\n"

  - name: assign-is-asked-before-the-type-of-a-static-property
    covers: [cast-assign.assign.targets]
    program: |
      class Keeper { function __assign($value) { var_dump($value); return $value === "no" ? false : null; } }
      class Box { public static Keeper $held; }
      Box::$held = new Keeper;
      Box::$held = 5;
      echo get_class(Box::$held), "\n";
    expect:
      stdout: |
        int(5)
        Keeper

  - name: declined-assignment-meets-the-type
    covers: [cast-assign.assign.targets, cast-assign.assign.verdict]
    program: |
      class Keeper { function __assign($value) { var_dump($value); return $value === "no" ? false : null; } }
      class Box { public static Keeper $held; }
      Box::$held = new Keeper;
      Box::$held = "no";
    expect:
      stdout: |
        string(2) "no"
      error: {kind: exception, class: TypeError}

  - name: assign-is-asked-before-the-type-of-a-reference
    covers: [cast-assign.assign.targets]
    program: |
      class Keeper { function __assign($value) { var_dump($value); return $value === "no" ? false : null; } }
      class Box { public Keeper $held; }
      $box = new Box;
      $box->held = new Keeper;
      $alias = &$box->held;
      $alias = 5;
      echo get_class($box->held), "\n";
    expect:
      stdout: |
        int(5)
        Keeper

  - name: typed-instance-property-does-not-ask
    covers: [cast-assign.assign.exempt]
    program: |
      class Keeper { function __assign($value) { var_dump($value); return $value === "no" ? false : null; } }
      class Box { public Keeper $held; }
      $box = new Box;
      $box->held = new Keeper;
      $box->held = 5;
    expect:
      error: {kind: exception, class: TypeError}
