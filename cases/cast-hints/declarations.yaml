# Hints beside the type declarations and the kinds of parameter that came after PHP 5.4.
language: php
features: [cast-hints]
since: "7.4"
prelude: |
  <?php
cases:
  - name: hint-and-declaration-in-one-list
    covers: [cast-hints.syntax.hint, cast-hints.syntax.compatible]
    program: |
      function show((int) $hinted, int $declared) { var_dump($hinted, $declared); }
      show("7 days", "7");
    expect:
      stdout: |
        int(7)
        int(7)

  - name: declaration-beside-a-hint-still-refuses
    covers: [cast-hints.syntax.compatible]
    program: |
      function show((int) $hinted, int $declared) { echo "entered\n"; }
      show(7, "week");
    expect:
      error: {kind: exception, class: TypeError}

  - name: lost-fraction-is-not-deprecated
    covers: [cast-hints.syntax.no-declaration]
    program: |
      function show((int) $value) { var_dump($value); }
      show(7.5);
      show("7.5");
    expect:
      stdout: |
        int(7)
        int(7)

  - name: null-default-is-not-deprecated
    covers: [cast-hints.syntax.no-declaration, cast-hints.default.null]
    program: |
      function show((array) $list = null) { var_dump($list); }
      show(null);
    expect:
      stdout: "NULL\n"

  - name: strict-types-leave-a-hint-casting
    covers: [cast-hints.syntax.no-declaration]
    program: |
      declare(strict_types=1);
      function show((int) $int, (string) $string, (bool) $bool) { var_dump($int, $string, $bool); }
      show("7 days", 7, null);
    expect:
      stdout: |
        int(7)
        string(1) "7"
        bool(false)

  - name: strict-types-still-bind-a-declaration
    covers: [cast-hints.syntax.no-declaration, cast-hints.syntax.compatible]
    program: |
      declare(strict_types=1);
      function show((int) $hinted, int $declared) { echo "entered\n"; }
      show(7, "7");
    expect:
      error: {kind: exception, class: TypeError}

  - name: cast-value-satisfies-a-strict-return-type
    covers: [cast-hints.syntax.no-declaration, cast-hints.call.cast]
    program: |
      declare(strict_types=1);
      function same((int) $value): int { return $value; }
      var_dump(same("7"));
    expect:
      stdout: "int(7)\n"

  - name: hint-and-scalar-type-on-one-parameter
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show((int) int $value) { }
    expect:
      error: {kind: compile-error}

  - name: nullable-hint
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show(?(int) $value) { }
    expect:
      error: {kind: compile-error}

  - name: hint-as-a-return-type
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show(): (int) { return 1; }
    expect:
      error: {kind: compile-error}

  - name: hint-on-a-property
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      class Box { public (int) $size; }
    expect:
      error: {kind: compile-error}

  - name: arrow-function
    covers: [cast-hints.syntax.callables]
    program: |
      $pair = fn((int) $first, (string) $second = null) => [$first, $second];
      echo json_encode($pair("7 days", 8)), json_encode($pair(2.5, null)), "\n";
    expect:
      stdout: |
        [7,"8"][2,null]

  - name: arrow-function-inside-another
    covers: [cast-hints.syntax.callables]
    program: |
      $join = fn((int) $first) => fn((bool) $second) => $second ? $first : "off";
      var_dump($join("7 days")("yes"), $join(1)("0"));
    expect:
      stdout: |
        int(7)
        string(3) "off"

  - name: variadic-parameter-casts-each-argument
    covers: [cast-hints.syntax.callables, cast-hints.call.null]
    program: |
      function show($plain, (int) ...$numbers) { echo json_encode([$plain, $numbers]), "\n"; }
      show("1", "2nd", 3.5, null);
      show("1");
    expect:
      stdout: |
        ["1",[2,3,0]]
        ["1",[]]

  - name: variadic-reference-parameter
    covers: [cast-hints.syntax.reference]
    program: |
      echo "ran\n";
      function bump((int) &...$counts) { }
    expect:
      error: {kind: compile-error}

  - name: unpacked-arguments-are-cast
    covers: [cast-hints.call.any-route, cast-hints.call.copy]
    program: |
      function show((int) $first, (bool) $second) { var_dump($first, $second); }
      $arguments = ["7 days", "0"];
      show(...$arguments);
      echo $arguments[0], "\n";
    expect:
      stdout: |
        int(7)
        bool(false)
        7 days

  - name: promoted-parameter
    since: "8.0"
    covers: [cast-hints.syntax.callables]
    program: |
      class Box { function __construct(public (int) $size) { var_dump($size); } }
      $box = new Box("7 inches");
      var_dump($box->size);
      $box->size = "large";
      var_dump($box->size);
    expect:
      stdout: |
        int(7)
        int(7)
        string(5) "large"
