# Which defaults a hinted parameter may have. A program that must not compile starts with an echo, which must not run.
language: php
features: [cast-hints]
since: "5.4"
prelude: |
  <?php
cases:
  - name: string-and-array-defaults-fill-in
    covers: [cast-hints.default.literal, cast-hints.syntax.hint]
    examples: [cast-hints.1]
    program: |
      function search((int) $page, (string) $order = "date", (array) $tags = array()) {
          var_dump($page, $order, count($tags));
      }
      search("2");
      search("3", 4, "php");
    expect:
      stdout: |
        int(2)
        string(4) "date"
        int(0)
        int(3)
        string(1) "4"
        int(1)

  - name: integer-default
    covers: [cast-hints.default.literal]
    examples: [cast-hints.6]
    program: |
      function show((int) $value = 1) { var_dump($value); }
      show();
    expect:
      stdout: "int(1)\n"

  - name: signed-numbers-are-literals
    covers: [cast-hints.default.literal]
    program: |
      function show((int) $down = -3, (int) $up = +3, (float) $cold = -0.5) { var_dump($down, $up, $cold); }
      show();
    expect:
      stdout: |
        int(-3)
        int(3)
        float(-0.5)

  - name: integers-in-other-bases
    covers: [cast-hints.default.literal]
    program: |
      function show((int) $hex = 0x1E, (int) $octal = 017, (int) $binary = 0b11) { var_dump($hex, $octal, $binary); }
      show();
    expect:
      stdout: |
        int(30)
        int(15)
        int(3)

  - name: whole-floats-are-floats
    covers: [cast-hints.default.literal]
    program: |
      function show((float) $point = 1.0, (float) $exponent = 1e2) { var_dump($point, $exponent); }
      show();
    expect:
      stdout: |
        float(1)
        float(100)

  - name: true-and-false-are-literals-in-any-case
    covers: [cast-hints.default.literal]
    program: |
      function show((bool) $on = true, (bool) $off = FALSE) { var_dump($on, $off); }
      show();
    expect:
      stdout: |
        bool(true)
        bool(false)

  - name: string-default-that-spells-null-is-a-string
    covers: [cast-hints.default.literal, cast-hints.call.null]
    program: |
      function show((string) $text = 'null') { var_dump($text); }
      show();
      show(null);
    expect:
      stdout: |
        string(4) "null"
        string(0) ""

  - name: nested-array-default
    covers: [cast-hints.default.literal]
    program: |
      function show((array) $rows = array(array(1, 2), "k" => 3), (int) $after = 4) { echo count($rows), " $after\n"; }
      show();
    expect:
      stdout: "2 4\n"

  - name: short-array-default
    covers: [cast-hints.default.literal]
    program: |
      function show((array) $list = [1, 2]) { echo count($list), "\n"; }
      show();
    expect:
      stdout: "2\n"

  - name: constant-inside-an-array-default
    covers: [cast-hints.default.literal]
    program: |
      define("LIMIT", 9);
      function show((array) $list = array(LIMIT)) { var_dump($list[0]); }
      show();
    expect:
      stdout: "int(9)\n"

  - name: alias-takes-the-defaults-of-its-type
    covers: [cast-hints.default.literal, cast-hints.syntax.spellings]
    program: |
      function show((integer) $int = 1, (double) $float = 1.5, (boolean) $bool = true) { var_dump($int, $float, $bool); }
      show();
    expect:
      stdout: |
        int(1)
        float(1.5)
        bool(true)
    changes:
      "8.5":
        expect:
          stdout: |
            int(1)
            float(1.5)
            bool(true)
          diagnostics: [{level: deprecated}, {level: deprecated}, {level: deprecated}]

  - name: null-argument-is-cast-and-does-not-select-the-default
    covers: [cast-hints.call.null]
    program: |
      function show((int) $value = 5) { var_dump($value); }
      show(null);
    expect:
      stdout: "int(0)\n"

  - name: null-default-fills-in
    covers: [cast-hints.default.null]
    examples: [cast-hints.5]
    program: |
      function show((int) $value = null) { var_dump($value); }
      show();
    expect:
      stdout: "NULL\n"

  - name: null-default-skips-the-cast
    covers: [cast-hints.default.null]
    examples: [cast-hints.9]
    program: |
      function show((int) $value = null) { echo gettype($value), "\n"; }
      show(null);
    expect:
      stdout: "NULL\n"

  - name: null-default-for-the-other-five-hints
    covers: [cast-hints.default.null]
    program: |
      function show((float) $f = null, (bool) $b = null, (string) $s = null, (array) $a = null, (object) $o = null) {
          var_dump($f, $b, $s, $a, $o);
      }
      show(null, null, null, null, null);
    expect:
      stdout: |
        NULL
        NULL
        NULL
        NULL
        NULL

  - name: null-default-in-any-letter-case
    covers: [cast-hints.default.null]
    program: |
      function show((int) $upper = NULL, (int) $mixed = Null) { var_dump($upper, $mixed); }
      show(null, null);
    expect:
      stdout: |
        NULL
        NULL

  - name: null-default-still-casts-empty-values
    covers: [cast-hints.default.null]
    program: |
      function show((int) $value = null) { var_dump($value); }
      show(false);
      show("");
      show(array());
    expect:
      stdout: |
        int(0)
        int(0)
        int(0)

  - name: null-default-spares-only-its-own-parameter
    covers: [cast-hints.default.null, cast-hints.call.null]
    program: |
      function show((int) $before, (int) $spared = null, (int) $after = 1) { var_dump($before, $spared, $after); }
      show(null, null, null);
    expect:
      stdout: |
        int(0)
        NULL
        int(0)

  - name: numeric-string-for-int
    covers: [cast-hints.default.mismatch]
    examples: [cast-hints.7]
    program: |
      echo "ran\n";
      function show((int) $value = "1") { }
    expect:
      error: {kind: compile-error}

  - name: whole-float-for-int
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((int) $value = 1.0) { }
    expect:
      error: {kind: compile-error}

  - name: overflowing-digits-for-int
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((int) $value = 99999999999999999999) { }
    expect:
      error: {kind: compile-error}

  - name: boolean-for-int
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((int) $value = false) { }
    expect:
      error: {kind: compile-error}

  - name: integer-for-float
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((float) $value = 1) { }
    expect:
      error: {kind: compile-error}

  - name: negative-integer-for-float
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((float) $value = -1) { }
    expect:
      error: {kind: compile-error}

  - name: integer-for-bool
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((bool) $value = 0) { }
    expect:
      error: {kind: compile-error}

  - name: integer-for-string
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((string) $value = 1) { }
    expect:
      error: {kind: compile-error}

  - name: array-for-string
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((string) $value = array()) { }
    expect:
      error: {kind: compile-error}

  - name: string-for-array
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((array) $value = "") { }
    expect:
      error: {kind: compile-error}

  - name: array-for-object
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((object) $value = array()) { }
    expect:
      error: {kind: compile-error}

  - name: built-in-constant-of-the-right-type
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((int) $value = PHP_INT_MAX) { }
    expect:
      error: {kind: compile-error}

  - name: signed-constant
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((int) $value = -PHP_INT_MAX) { }
    expect:
      error: {kind: compile-error}

  - name: constant-that-holds-null
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      define("NOTHING", null);
      function show((string) $value = NOTHING) { }
    expect:
      error: {kind: compile-error}

  - name: class-constant-of-the-right-type
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      class Pager { const SIZE = 10; function show((int) $size = self::SIZE) { } }
    expect:
      error: {kind: compile-error}

  - name: union-of-arrays
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((array) $value = array(1) + array(2, 3)) { }
    expect:
      error: {kind: compile-error}

  - name: joined-strings
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((string) $value = "a" . "b") { }
    expect:
      error: {kind: compile-error}

  - name: sum-of-literals
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      function show((int) $value = 1 + 2) { }
    expect:
      error: {kind: compile-error}

  - name: mismatch-in-a-declaration-that-is-never-reached
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      if (false) { function show((int) $good = 1, (int) $bad = "2") { } }
    expect:
      error: {kind: compile-error}

  - name: mismatch-in-an-abstract-method
    covers: [cast-hints.default.mismatch]
    program: |
      echo "ran\n";
      abstract class Pager { abstract function show((bool) $all = "yes"); }
    expect:
      error: {kind: compile-error}

  - name: unhinted-neighbour-takes-any-default
    covers: [cast-hints.default.mismatch, cast-hints.syntax.hint]
    program: |
      function show((int) $hinted = 1, $plain = PHP_INT_SIZE) { var_dump($hinted, $plain === PHP_INT_SIZE); }
      show();
    expect:
      stdout: |
        int(1)
        bool(true)

  - name: nowdoc-is-a-string-literal
    covers: [cast-hints.default.literal]
    program: |
      function greet((string) $text = <<<'TEXT'
      hello
      TEXT
      ) { var_dump($text); }
      greet();
    expect:
      stdout: "string(5) \"hello\"\n"
