# Where a hint may stand and how it is spelled. A program that must not compile starts with an echo, which must not run.
language: php
features: [cast-hints]
since: "5.4"
prelude: |
  <?php
cases:
  - name: hints-mix-with-other-parameters
    covers: [cast-hints.syntax.hint]
    program: |
      function mixed_list($plain, (int) $number, stdClass $object, array $list, (string) $text) {
          var_dump($plain, $number, get_class($object), count($list), $text);
      }
      mixed_list("1", "2", new stdClass, array(7, 8), 3);
    expect:
      stdout: |
        string(1) "1"
        int(2)
        string(8) "stdClass"
        int(2)
        string(1) "3"

  - name: no-space-is-needed-around-a-hint
    covers: [cast-hints.syntax.hint]
    program: |
      function tight((int)$first,(bool)$second){var_dump($first,$second);}
      tight("4", "4");
    expect:
      stdout: |
        int(4)
        bool(true)

  - name: comments-and-line-breaks-may-follow-a-hint
    covers: [cast-hints.syntax.hint]
    program: |
      function spread(
          (int) /* how many */ $count,
          (float) // how much
          $price
      ) {
          var_dump($count, $price, __LINE__);
      }
      spread("2", "2.5");
    expect:
      stdout: |
        int(2)
        float(2.5)
        int(7)

  - name: long-spellings
    covers: [cast-hints.syntax.spellings]
    program: |
      function show((integer) $int, (double) $float, (boolean) $bool) { var_dump($int, $float, $bool); }
      show("1.5", "1.5", "1.5");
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

  - name: real-is-float
    covers: [cast-hints.syntax.spellings]
    program: |
      function show((real) $value) { var_dump($value); }
      show("1.5");
    expect:
      stdout: "float(1.5)\n"
    changes:
      "7.4": {expect: {stdout: "float(1.5)\n", diagnostics: [{level: deprecated}]}}
      "8.0": {expect: {error: {kind: compile-error}}}

  - name: binary-is-string
    covers: [cast-hints.syntax.spellings]
    program: |
      function show((binary) $value) { var_dump($value); }
      show(15);
    expect:
      stdout: |
        string(2) "15"
    changes:
      "8.5":
        expect:
          stdout: |
            string(2) "15"
          diagnostics: [{level: deprecated}]

  - name: spelling-is-reported-without-a-body
    covers: [cast-hints.syntax.spellings]
    program: |
      interface Scale { function weigh((real) $grams); }
      echo "ran\n";
    expect:
      stdout: "ran\n"
    changes:
      "7.4": {expect: {stdout: "ran\n", diagnostics: [{level: deprecated}]}}
      "8.0": {expect: {error: {kind: compile-error}}}

  - name: spelling-is-reported-once-however-often-it-casts
    covers: [cast-hints.syntax.spellings]
    program: |
      function show((integer) $value) { echo $value, "\n"; }
      show("1st");
      show("2nd");
    expect:
      stdout: |
        1
        2
    changes:
      "8.5":
        expect:
          stdout: |
            1
            2
          diagnostics: [{level: deprecated}]

  - name: any-letter-case
    covers: [cast-hints.syntax.spellings]
    program: |
      function show((INT) $int, (String) $string, (aRRaY) $array) { var_dump($int, $string, is_array($array)); }
      show("7", 7, 7);
    expect:
      stdout: |
        int(7)
        string(1) "7"
        bool(true)

  - name: blanks-inside-the-parentheses
    covers: [cast-hints.syntax.spellings]
    program: |
      function show(( int ) $spaces, (	bool	) $tabs) { var_dump($spaces, $tabs); }
      show("7", "7");
    expect:
      stdout: |
        int(7)
        bool(true)

  - name: line-break-inside-the-parentheses-is-no-token
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show((
      int) $value) { }
    expect:
      error: {kind: compile-error}

  - name: unset-is-no-hint
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show((unset) $value) { }
    expect:
      error: {kind: compile-error}

  - name: class-name-in-parentheses-is-no-hint
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show((stdClass) $value) { }
    expect:
      error: {kind: compile-error}

  - name: two-casts-on-one-parameter
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show((string) (int) $value) { }
    expect:
      error: {kind: compile-error}

  - name: cast-before-a-type-hint
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show((array) array $value) { }
    expect:
      error: {kind: compile-error}

  - name: cast-after-a-type-hint
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      function show(stdClass (object) $value) { }
    expect:
      error: {kind: compile-error}

  - name: hint-in-a-use-list
    covers: [cast-hints.syntax.invalid]
    program: |
      echo "ran\n";
      $outer = "1";
      $closure = function () use ((int) $outer) { };
    expect:
      error: {kind: compile-error}

  - name: instance-method
    covers: [cast-hints.syntax.callables]
    program: |
      class Meter { function show((float) $length) { var_dump($length); } }
      $meter = new Meter;
      $meter->show("2.5m");
    expect:
      stdout: "float(2.5)\n"

  - name: static-method
    covers: [cast-hints.syntax.callables]
    program: |
      class Meter { static function show((int) $length) { var_dump($length); } }
      Meter::show("2.5m");
    expect:
      stdout: "int(2)\n"

  - name: constructor
    covers: [cast-hints.syntax.callables]
    program: |
      class Meter {
          public $length;
          function __construct((int) $length) { $this->length = $length; }
      }
      $meter = new Meter("12");
      var_dump($meter->length);
    expect:
      stdout: "int(12)\n"

  - name: closure-casts-parameters-but-not-captures
    covers: [cast-hints.syntax.callables]
    program: |
      $captured = "1";
      $closure = function ((int) $passed) use ($captured) { var_dump($passed, $captured); };
      $closure("1");
    expect:
      stdout: |
        int(1)
        string(1) "1"

  - name: interface-method
    covers: [cast-hints.syntax.callables]
    program: |
      interface Resizable { function resize((int) $width); }
      class Window implements Resizable { function resize((int) $width) { var_dump($width); } }
      $window = new Window;
      $window->resize("80");
    expect:
      stdout: "int(80)\n"

  - name: abstract-method-and-the-method-after-it
    covers: [cast-hints.syntax.callables]
    program: |
      abstract class Widget {
          abstract function resize((int) $width);
          function label($width) { var_dump($width); }
      }
      class Window extends Widget { function resize((int) $width) { var_dump($width); } }
      $window = new Window;
      $window->resize("80");
      $window->label("80");
    expect:
      stdout: |
        int(80)
        string(2) "80"

  - name: nested-functions-keep-their-own-hints
    covers: [cast-hints.syntax.callables]
    program: |
      function outer((int) $value) {
          $inner = function ((string) $value) { var_dump($value); };
          $inner($value);
          var_dump($value);
      }
      outer(3.7);
    expect:
      stdout: |
        string(1) "3"
        int(3)

  - name: reference-parameter
    covers: [cast-hints.syntax.reference]
    examples: [cast-hints.10]
    program: |
      echo "ran\n";
      function bump((int) &$count) { }
    expect:
      error: {kind: compile-error}

  - name: reference-parameter-with-an-object-hint
    covers: [cast-hints.syntax.reference]
    program: |
      echo "ran\n";
      class Store { function fill($key, (object) &$target = null) { } }
    expect:
      error: {kind: compile-error}

  - name: reference-parameter-in-an-interface
    covers: [cast-hints.syntax.reference]
    program: |
      echo "ran\n";
      interface Sorter { function sort((array) &$items); }
    expect:
      error: {kind: compile-error}

  - name: reference-parameter-in-code-that-never-runs
    covers: [cast-hints.syntax.reference]
    program: |
      echo "ran\n";
      if (false) { $closure = function ((int) &$count) { }; }
    expect:
      error: {kind: compile-error}

  - name: reference-beside-a-hinted-parameter
    covers: [cast-hints.syntax.reference]
    program: |
      function store(&$target, (int) $value) { $target = $value; }
      store($result, "5 apples");
      var_dump($result);
    expect:
      stdout: "int(5)\n"

  - name: function-that-returns-a-reference
    covers: [cast-hints.syntax.reference]
    program: |
      function &same((int) $value) { return $value; }
      var_dump(same("5"));
    expect:
      stdout: "int(5)\n"

  - name: type-names-stay-free-for-functions-and-constants
    covers: [cast-hints.syntax.compatible]
    examples: [cast-hints.11]
    program: |
      function int($value) { return "int of $value"; }
      function string($value) { return "string of $value"; }
      define("float", "a constant");
      echo int(1), ", ", string(2), ", ", float, "\n";
    expect:
      stdout: "int of 1, string of 2, a constant\n"

  - name: int-stays-free-for-a-class
    covers: [cast-hints.syntax.compatible]
    examples: [cast-hints.11]
    program: |
      class int { }
      function takes(int $value) { echo get_class($value), "\n"; }
      takes(new int);
    expect:
      stdout: "int\n"
    changes:
      "7.4": {expect: {error: {kind: compile-error}}}

  - name: bare-int-is-still-a-class-hint
    covers: [cast-hints.syntax.compatible]
    program: |
      function takes(int $value) { echo "entered\n"; }
      takes(5);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {stdout: "entered\n"}}

  - name: bare-array-hint-does-not-cast
    covers: [cast-hints.syntax.compatible]
    program: |
      function takes(array $value) { echo "entered\n"; }
      takes(5);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: TypeError}}}

  - name: cast-in-an-argument-list-is-still-a-cast
    covers: [cast-hints.syntax.compatible]
    program: |
      function show($first, $second) { var_dump($first, $second); }
      $text = "3 pigs";
      show((int) $text, $text);
    expect:
      stdout: |
        int(3)
        string(6) "3 pigs"

  - name: hint-in-a-string-is-text
    covers: [cast-hints.syntax.compatible]
    program: |
      echo 'function f((int) &$x = "1") { }', "\n"; // function g((unset) $y) { }
    expect:
      stdout: |
        function f((int) &$x = "1") { }
