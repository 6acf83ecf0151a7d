# What each hint makes of its argument.
language: php
features: [cast-hints]
since: "5.4"
prelude: |
  <?php
  class Word { function __toString() { return "word"; } }
  function as_int((int) $value) { return $value; }
  function as_float((float) $value) { return $value; }
  function as_bool((bool) $value) { return $value; }
  function as_string((string) $value) { return $value; }
  function as_array((array) $value) { return $value; }
  function as_object((object) $value) { return $value; }
cases:
  - name: every-kind-of-argument-gets-the-type
    covers: [cast-hints.call.cast, cast-hints.syntax.hint]
    examples: [cast-hints.2]
    program: |
      function typed((int) $int, (float) $float, (bool) $bool, (string) $string) {
          return is_int($int) && is_float($float) && is_bool($bool) && is_string($string);
      }
      foreach (array(null, false, 7, 2.5, "text", array(1), new Word) as $value) {
          echo gettype($value), @typed($value, $value, $value, $value) ? " yes\n" : " no\n";
      }
    expect:
      stdout: |
        NULL yes
        boolean yes
        integer yes
        double yes
        string yes
        array yes
        object yes

  - name: int-truncates-floats
    covers: [cast-hints.call.cast]
    examples: [cast-hints.4]
    program: |
      var_dump(as_int(2.9), as_int(-2.9));
    expect:
      stdout: |
        int(2)
        int(-2)

  - name: int-reads-leading-digits-without-complaint
    covers: [cast-hints.call.cast]
    program: |
      var_dump(as_int("12 monkeys"), as_int(" 8"), as_int("monkeys"));
    expect:
      stdout: |
        int(12)
        int(8)
        int(0)

  - name: int-reads-an-exponent-as-the-edition-does
    covers: [cast-hints.call.cast]
    program: |
      var_dump(as_int("1e3"));
    expect:
      stdout: "int(1)\n"
    changes:
      "7.4": {expect: {stdout: "int(1000)\n"}}

  - name: int-of-booleans-and-arrays
    covers: [cast-hints.call.cast]
    program: |
      var_dump(as_int(true), as_int(array()), as_int(array(5, 6)));
    expect:
      stdout: |
        int(1)
        int(0)
        int(1)

  - name: float-of-integers-and-strings
    covers: [cast-hints.call.cast]
    examples: [cast-hints.4]
    program: |
      var_dump(as_float(3), as_float("1.5kg"), as_float("1e3"), as_float("heavy"));
    expect:
      stdout: |
        float(3)
        float(1.5)
        float(1000)
        float(0)

  - name: bool-of-empty-values
    covers: [cast-hints.call.cast]
    examples: [cast-hints.4]
    program: |
      var_dump(as_bool(0), as_bool(0.0), as_bool(""), as_bool("0"), as_bool(array()));
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)

  - name: bool-of-values-that-only-look-empty
    covers: [cast-hints.call.cast]
    program: |
      var_dump(as_bool("false"), as_bool("0.0"), as_bool(array(0)), as_bool(new stdClass));
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(true)

  - name: string-of-scalars
    covers: [cast-hints.call.cast]
    examples: [cast-hints.4]
    program: |
      var_dump(as_string(12), as_string(1.5), as_string(true), as_string(false));
    expect:
      stdout: |
        string(2) "12"
        string(3) "1.5"
        string(1) "1"
        string(0) ""

  - name: string-calls-to-string
    covers: [cast-hints.call.cast]
    program: |
      var_dump(as_string(new Word));
    expect:
      stdout: |
        string(4) "word"

  - name: array-wraps-a-scalar
    covers: [cast-hints.call.cast]
    examples: [cast-hints.4]
    program: |
      var_dump(as_array("one") === array("one"), as_array(false) === array(false));
    expect:
      stdout: |
        bool(true)
        bool(true)

  - name: array-lists-the-properties-of-an-object
    covers: [cast-hints.call.cast]
    program: |
      class Point { public $x = 1; public $y = 2; }
      var_dump(as_array(new Point) === array("x" => 1, "y" => 2));
    expect:
      stdout: "bool(true)\n"

  - name: object-turns-keys-into-properties
    covers: [cast-hints.call.cast]
    examples: [cast-hints.4]
    program: |
      $object = as_object(array("colour" => "red"));
      echo get_class($object), " ", $object->colour, "\n";
    expect:
      stdout: "stdClass red\n"

  - name: object-treats-a-numeric-key-as-the-edition-does
    covers: [cast-hints.call.cast]
    program: |
      var_dump(isset(as_object(array("first"))->{"0"}));
    expect:
      stdout: "bool(false)\n"
    changes:
      "7.4": {expect: {stdout: "bool(true)\n"}}

  - name: object-wraps-a-scalar
    covers: [cast-hints.call.cast]
    program: |
      var_dump(as_object(5)->scalar);
    expect:
      stdout: "int(5)\n"

  - name: object-keeps-the-very-object
    covers: [cast-hints.call.cast]
    program: |
      $word = new Word;
      var_dump(as_object($word) === $word);
    expect:
      stdout: "bool(true)\n"

  - name: matching-types-arrive-as-they-are
    covers: [cast-hints.call.cast]
    program: |
      var_dump(as_int(-4), as_float(0.25), as_bool(false), as_string("007"), as_array(array(3 => "c")) === array(3 => "c"));
    expect:
      stdout: |
        int(-4)
        float(0.25)
        bool(false)
        string(3) "007"
        bool(true)

  - name: null-becomes-an-integer
    covers: [cast-hints.call.null]
    examples: [cast-hints.8]
    program: |
      echo gettype(as_int(null)), "\n";
    expect:
      stdout: "integer\n"

  - name: null-becomes-the-empty-value-of-each-type
    covers: [cast-hints.call.null]
    program: |
      var_dump(as_int(null), as_float(null), as_bool(null), as_string(null));
      var_dump(as_array(null) === array(), as_object(null) == new stdClass);
    expect:
      stdout: |
        int(0)
        float(0)
        bool(false)
        string(0) ""
        bool(true)
        bool(true)

  - name: plain-object-for-string-is-a-recoverable-error
    covers: [cast-hints.call.diagnostics]
    examples: [cast-hints.3]
    program: |
      function show((string) $text) { echo "entered\n"; }
      echo "before\n";
      show(new stdClass);
    expect:
      stdout: "before\n"
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {stdout: "before\n", error: {kind: exception, class: Error}}}

  - name: handler-lets-the-call-go-on-with-an-empty-string
    covers: [cast-hints.call.diagnostics]
    program: |
      function recover($level, $message) { var_dump($level === E_RECOVERABLE_ERROR); }
      set_error_handler("recover");
      var_dump(as_string(new stdClass));
    expect:
      stdout: |
        bool(true)
        string(0) ""
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: object-for-a-number-raises-the-notice-of-the-cast
    covers: [cast-hints.call.diagnostics]
    program: |
      var_dump(as_int(new Word), as_float(new Word));
    expect:
      stdout: |
        int(1)
        float(1)
      diagnostics:
        - {level: notice}
        - {level: notice}
    changes:
      "8.0":
        expect:
          stdout: |
            int(1)
            float(1)
          diagnostics: [{level: warning}, {level: warning}]

  - name: array-for-string-raises-the-notice-of-the-cast
    covers: [cast-hints.call.diagnostics]
    program: |
      var_dump(as_string(array(1)));
    expect:
      stdout: |
        string(5) "Array"
      diagnostics: [{level: notice}]
    changes:
      "8.0":
        expect:
          stdout: |
            string(5) "Array"
          diagnostics: [{level: warning}]

  - name: handler-hears-what-it-hears-from-the-explicit-cast
    covers: [cast-hints.call.diagnostics]
    program: |
      $heard = array();
      function listen($level, $message) { global $heard; $heard[] = "$level $message"; }
      set_error_handler("listen");
      $explicit = (int) new Word;
      as_int(new Word);
      var_dump(count($heard), $heard[0] === $heard[1]);
    expect:
      stdout: |
        int(2)
        bool(true)

  - name: exception-from-the-handler-keeps-the-body-from-running
    covers: [cast-hints.call.diagnostics]
    program: |
      function refuse($level, $message) { throw new DomainException("refused"); }
      function show((int) $number) { try { echo "entered\n"; } catch (Exception $e) { echo "inside\n"; } }
      set_error_handler("refuse");
      try { show(new Word); } catch (DomainException $e) { echo "outside\n"; }
    expect:
      stdout: "outside\n"

  - name: at-sign-on-the-call-silences-the-cast
    covers: [cast-hints.call.diagnostics]
    program: |
      var_dump(@as_string(array(1)));
    expect:
      stdout: |
        string(5) "Array"

  - name: error-of-the-cast-is-caught-by-the-caller
    since: "7.4"
    covers: [cast-hints.call.diagnostics]
    examples: [cast-hints.3]
    program: |
      function show((string) $text) { try { echo "entered\n"; } catch (Error $e) { echo "inside\n"; } }
      try { show(new stdClass); } catch (Error $e) { echo "outside: ", get_class($e), "\n"; }
    expect:
      stdout: "outside: Error\n"

  - name: exception-from-to-string-is-that-of-the-cast
    covers: [cast-hints.call.diagnostics]
    program: |
      class Mute { function __toString() { throw new DomainException("no string"); } }
      try { as_string(new Mute); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      error: {kind: fatal-error}
    changes:
      "7.4": {expect: {stdout: "caught\n"}}

  - name: nan-raises-what-the-cast-raises
    covers: [cast-hints.call.diagnostics]
    program: |
      var_dump(as_bool(NAN));
    expect:
      stdout: "bool(true)\n"
    changes:
      "8.5": {expect: {stdout: "bool(true)\n", diagnostics: [{level: warning}]}}
