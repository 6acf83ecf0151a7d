# Scalar Type Declarations: see spec/php-types.md.
language: php
subject: declared types
since: "7.4"
cases:
  - name: every-call-in-a-strict-file-is-strict
    covers: [php.type.strict, php.type.mode]
    examples: [scalar-types.1]
    program: |
      <?php
      declare(strict_types=1);
      function count_of(int $count) { return $count; }
      function from_function() { return count_of("4"); }
      class Caller { function run() { return count_of("4"); } }
      try { var_dump(count_of("4")); } catch (TypeError $error) { echo "refused\n"; }
      try { var_dump(from_function()); } catch (TypeError $error) { echo "refused\n"; }
      try { var_dump((new Caller)->run()); } catch (TypeError $error) { echo "refused\n"; }
    expect:
      stdout: |
        refused
        refused
        refused

  - name: every-call-in-a-weak-file-is-weak
    covers: [php.type.weak, php.type.mode]
    examples: [scalar-types.2]
    program: |
      <?php
      function count_of(int $count) { return $count; }
      function from_function() { return count_of("4"); }
      class Caller { function run() { return count_of("4"); } }
      try { var_dump(count_of("4")); } catch (TypeError $error) { echo "refused\n"; }
      try { var_dump(from_function()); } catch (TypeError $error) { echo "refused\n"; }
      try { var_dump((new Caller)->run()); } catch (TypeError $error) { echo "refused\n"; }
    expect:
      stdout: |
        int(4)
        int(4)
        int(4)

  - name: every-return-in-a-strict-file-is-strict
    covers: [php.type.return, php.type.mode]
    examples: [scalar-types.3]
    program: |
      <?php
      declare(strict_types=1);
      function floors(): int { return 4.0; }
      class House { function floors(): int { return 4.0; } }
      try { var_dump(floors()); } catch (TypeError $error) { echo "refused\n"; }
      try { var_dump((new House)->floors()); } catch (TypeError $error) { echo "refused\n"; }
    expect:
      stdout: |
        refused
        refused

  - name: every-return-in-a-weak-file-is-weak
    covers: [php.type.return, php.type.mode]
    examples: [scalar-types.4]
    program: |
      <?php
      function floors(): int { return 4.0; }
      class House { function floors(): int { return 4.0; } }
      try { var_dump(floors()); } catch (TypeError $error) { echo "refused\n"; }
      try { var_dump((new House)->floors()); } catch (TypeError $error) { echo "refused\n"; }
    expect:
      stdout: |
        int(4)
        int(4)

  - name: scalars-convert-to-each-other
    covers: [php.type.weak]
    examples: [scalar-types.5]
    program: |
      <?php
      function show(int $whole, float $real, string $text, bool $flag) { var_dump($whole); var_dump($real); var_dump($text); var_dump($flag); }
      show(6.0, 6, 6, 6);
      show("6", "6", 6.5, 0.0);
      show(true, true, true, "6");
    expect:
      stdout: |
        int(6)
        float(6)
        string(1) "6"
        bool(true)
        int(6)
        float(6)
        string(3) "6.5"
        bool(false)
        int(1)
        float(1)
        string(1) "1"
        bool(true)

  - name: only-string-takes-an-object
    covers: [php.type.weak]
    examples: [scalar-types.5]
    program: |
      <?php
      class Label { function __toString() { return "6"; } }
      function text(string $value) { return $value; }
      function whole(int $value) { return $value; }
      var_dump(text(new Label));
      whole(new Label);
    expect: {stdout: "string(1) \"6\"\n", error: {kind: exception, class: TypeError}}

  - name: strict-float-takes-an-integer
    covers: [php.type.strict]
    examples: [scalar-types.6]
    program: |
      <?php
      declare(strict_types=1);
      function area(float $width, float $height): float { return $width * $height; }
      var_dump(area(3, 5));
    expect: {stdout: "float(15)\n"}

  - name: a-handler-cannot-waive-a-type
    covers: [php.type.strict, php.error.recoverable]
    examples: [scalar-types.7]
    program: |
      <?php
      declare(strict_types=1);
      set_error_handler(function () { echo "handled\n"; return true; });
      function wait(int $seconds) { echo "ran\n"; }
      wait("soon");
    expect: {error: {kind: exception, class: TypeError}}

  - name: weak-int-takes-floats-and-numeric-strings
    covers: [php.type.weak, php.number.lossy]
    examples: [scalar-types.8]
    program: |
      <?php
      function product(int $left, int $right): int { return $left * $right; }
      var_dump(product(3, 4));
      var_dump(product(3.25, 4.75));
      var_dump(product("3", "4"));
    expect:
      stdout: |
        int(12)
        int(12)
        int(12)
    changes:
      "8.1":
        expect:
          stdout: |
            int(12)
            int(12)
            int(12)
          diagnostics: [{level: deprecated}, {level: deprecated}]

  - name: weak-int-and-a-leading-numeric-string
    covers: [php.type.weak]
    examples: [scalar-types.9]
    program: |
      <?php
      function product(int $left, int $right): int { return $left * $right; }
      var_dump(product("3 rows", "4"));
    expect: {stdout: "int(12)\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: strict-int-refuses-floats
    covers: [php.type.strict]
    examples: [scalar-types.10]
    program: |
      <?php
      declare(strict_types=1);
      function product(int $left, int $right): int { return $left * $right; }
      var_dump(product(3, 4));
      var_dump(product(3.25, 4.75));
    expect: {stdout: "int(12)\n", error: {kind: exception, class: TypeError}}

  - name: strict-mode-reaches-the-library
    covers: [php.argument.strict]
    examples: [scalar-types.11]
    program: |
      <?php
      declare(strict_types=1);
      var_dump(substr(2048, 2));
    expect: {error: {kind: exception, class: TypeError}}

  - name: weak-return-converts
    covers: [php.type.return]
    examples: [scalar-types.12]
    program: |
      <?php
      function pages(): int { return 20.0; }
      var_dump(pages());
    expect: {stdout: "int(20)\n"}

  - name: strict-return-refuses
    covers: [php.type.return, php.type.strict]
    examples: [scalar-types.13]
    program: |
      <?php
      declare(strict_types=1);
      function pages(): int { return 20.0; }
      var_dump(pages());
    expect: {error: {kind: exception, class: TypeError}}

  - name: ceil-needs-a-cast-to-be-an-int
    covers: [php.type.return, php.type.strict]
    examples: [scalar-types.14]
    program: |
      <?php
      declare(strict_types=1);
      function cast(float $load): int { return (int) ceil($load); }
      function uncast(float $load): int { return ceil($load); }
      var_dump(cast(2.5));
      var_dump(uncast(2.5));
    expect: {stdout: "int(3)\n", error: {kind: exception, class: TypeError}}

  - name: strict-library-float-takes-an-integer
    covers: [php.argument.strict]
    examples: [scalar-types.15]
    program: |
      <?php
      declare(strict_types=1);
      var_dump(sqrt(81));
    expect: {stdout: "float(9)\n"}

  - name: widening-may-round
    covers: [php.argument.strict]
    examples: [scalar-types.16]
    program: |
      <?php
      declare(strict_types=1);
      var_dump(fmod(9007199254740993, 10));
    expect: {stdout: "float(2)\n"}

  - name: directive-must-come-first
    covers: [php.type.directive]
    examples: [scalar-types.17]
    program: |
      <?php
      echo "first";
      declare(strict_types=1);
    expect: {error: {kind: compile-error}}

  - name: directive-takes-no-block
    covers: [php.type.directive]
    examples: [scalar-types.17]
    program: |
      <?php
      declare(strict_types=1) { echo "inside"; }
    expect: {error: {kind: compile-error}}

  - name: directive-takes-zero
    covers: [php.type.directive]
    program: |
      <?php
      declare(strict_types=0);
      function take(int $value) { var_dump($value); }
      take("4");
    expect: {stdout: "int(4)\n"}

  - name: directive-takes-no-other-value
    covers: [php.type.directive]
    program: |
      <?php
      declare(strict_types=2);
      echo "ran";
    expect: {error: {kind: compile-error}}

  - name: a-callback-from-the-library-is-weak
    covers: [php.type.mode]
    program: |
      <?php
      declare(strict_types=1);
      function twice(int $value) { return 2 * $value; }
      echo implode(" ", array_map("twice", ["4", 5.0])), "\n";
    expect: {stdout: "8 10\n"}

  - name: long-names-are-classes
    covers: [php.type.exact]
    program: |
      <?php
      function take(integer $value) { echo "taken\n"; }
      take(4);
    expect: {error: {kind: exception, class: TypeError}}
    changes:
      "8.0": {expect: {diagnostics: [{level: warning}], error: {kind: exception, class: TypeError}}}

  - name: arguments-convert-from-left-to-right
    covers: [php.type.parameter]
    program: |
      <?php
      class Loud { function __toString() { echo "converted\n"; return "text"; } }
      function take(string $first, int $second, string $third) { }
      take(new Loud, "word", new Loud);
    expect: {stdout: "converted\n", error: {kind: exception, class: TypeError}}

  - name: the-callers-variable-is-left-alone
    covers: [php.type.parameter]
    program: |
      <?php
      function take(int $value) { var_dump(func_get_arg(0)); }
      $digits = "4";
      take($digits);
      var_dump($digits);
    expect:
      stdout: |
        int(4)
        string(1) "4"

  - name: a-reference-parameter-converts-the-variable
    covers: [php.type.parameter]
    program: |
      <?php
      function take(int &$value) { }
      $digits = "4";
      take($digits);
      var_dump($digits);
    expect: {stdout: "int(4)\n"}

  - name: a-parameter-is-checked-only-on-entry
    covers: [php.type.parameter]
    program: |
      <?php
      function take(int $value) { $value = "word"; var_dump($value); }
      take(4);
    expect: {stdout: "string(4) \"word\"\n"}

  - name: each-variadic-argument-converts
    covers: [php.type.parameter]
    program: |
      <?php
      function take(float ...$values) { var_dump($values[0]); var_dump($values[1]); }
      take(4, "5");
    expect:
      stdout: |
        float(4)
        float(5)

  - name: a-constant-default-converts-as-an-argument
    covers: [php.type.default]
    program: |
      <?php
      function take(int $value = LIMIT) { var_dump($value); }
      define("LIMIT", "4");
      take();
    expect: {stdout: "int(4)\n"}
