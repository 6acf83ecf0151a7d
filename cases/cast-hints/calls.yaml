# When the casts happen, what they leave alone, and the ways to reach a hinted function.
language: php
features: [cast-hints]
since: "5.4"
prelude: |
  <?php
  class Loud {
      public $name;
      function __construct($name) { $this->name = $name; }
      function __toString() { echo "cast ", $this->name, "\n"; return $this->name; }
  }
  function show((int) $number) { var_dump($number); }
cases:
  - name: casts-run-left-to-right-before-the-body
    covers: [cast-hints.call.order]
    program: |
      function pair((string) $first, (string) $second) { echo "body\n"; }
      pair(new Loud("a"), new Loud("b"));
    expect:
      stdout: |
        cast a
        cast b
        body

  - name: all-arguments-are-evaluated-before-the-first-cast
    covers: [cast-hints.call.order]
    program: |
      function make($name) { echo "make $name\n"; return new Loud($name); }
      function pair((string) $first, (string) $second) { }
      pair(make("a"), make("b"));
    expect:
      stdout: |
        make a
        make b
        cast a
        cast b

  - name: cast-runs-once-however-often-the-parameter-is-read
    covers: [cast-hints.call.order]
    program: |
      function twice((string) $text) { echo $text, $text, "\n"; }
      twice(new Loud("a"));
    expect:
      stdout: |
        cast a
        aa

  - name: same-object-is-cast-once-for-each-parameter
    covers: [cast-hints.call.order]
    program: |
      function pair((string) $first, (string) $second) { }
      $loud = new Loud("a");
      pair($loud, $loud);
    expect:
      stdout: |
        cast a
        cast a

  - name: failed-cast-stops-the-later-ones
    covers: [cast-hints.call.order, cast-hints.call.diagnostics]
    program: |
      function triple((string) $first, (string) $second, (string) $third) { echo "body\n"; }
      triple(new Loud("a"), new stdClass, new Loud("c"));
    expect:
      stdout: "cast a\n"
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {stdout: "cast a\n", error: {kind: exception, class: Error}}}

  - name: extra-arguments-are-not-cast
    covers: [cast-hints.call.order]
    program: |
      function first((string) $text) { echo func_num_args(), " ", gettype(func_get_arg(1)), "\n"; }
      first(new Loud("a"), new Loud("b"));
    expect:
      stdout: |
        cast a
        2 object

  - name: each-recursive-call-casts-anew
    covers: [cast-hints.call.order]
    program: |
      function halve((int) $number) {
          echo $number, "\n";
          if ($number > 1) { halve($number / 2); }
      }
      halve(7);
    expect:
      stdout: |
        7
        3
        1

  - name: variable-of-the-caller-is-untouched
    covers: [cast-hints.call.copy]
    program: |
      $text = "5 apples";
      show($text);
      var_dump($text);
    expect:
      stdout: |
        int(5)
        string(8) "5 apples"

  - name: reference-of-the-caller-is-untouched
    covers: [cast-hints.call.copy]
    program: |
      $text = "5 apples";
      $alias = &$text;
      show($alias);
      var_dump($text);
    expect:
      stdout: |
        int(5)
        string(8) "5 apples"

  - name: element-and-property-are-untouched
    covers: [cast-hints.call.copy]
    program: |
      $list = array("1st");
      $loud = new Loud("2nd");
      show($list[0]);
      show($loud->name);
      echo $list[0], " ", $loud->name, "\n";
    expect:
      stdout: |
        int(1)
        int(2)
        1st 2nd

  - name: one-variable-under-two-hints
    covers: [cast-hints.call.copy]
    program: |
      function both((int) $int, (float) $float, $plain) { var_dump($int, $float, $plain); }
      $text = "2.5";
      both($text, $text, $text);
    expect:
      stdout: |
        int(2)
        float(2.5)
        string(3) "2.5"

  - name: array-made-from-an-object-is-a-copy
    covers: [cast-hints.call.copy]
    program: |
      function change((array) $properties) { $properties["name"] = "changed"; }
      $loud = new Loud("kept");
      change($loud);
      echo $loud->name, "\n";
    expect:
      stdout: "kept\n"

  - name: object-made-from-an-array-is-a-copy
    covers: [cast-hints.call.copy]
    program: |
      function change((object) $record) { $record->name = "changed"; }
      $fields = array("name" => "kept");
      change($fields);
      echo $fields["name"], "\n";
    expect:
      stdout: "kept\n"

  - name: reference-in-an-argument-array-is-untouched
    covers: [cast-hints.call.copy, cast-hints.call.any-route]
    program: |
      $text = "5 apples";
      call_user_func_array("show", array(&$text));
      var_dump($text);
    expect:
      stdout: |
        int(5)
        string(8) "5 apples"

  - name: through-a-variable
    covers: [cast-hints.call.any-route]
    program: |
      $function = "show";
      $function("6");
    expect:
      stdout: "int(6)\n"

  - name: through-call-user-func
    covers: [cast-hints.call.any-route]
    program: |
      call_user_func("show", "6");
    expect:
      stdout: "int(6)\n"

  - name: as-a-callback-of-the-library
    covers: [cast-hints.call.any-route]
    program: |
      function same((int) $number) { return $number; }
      var_dump(array_map("same", array("1", 2.5, true)) === array(1, 2, 1));
    expect:
      stdout: "bool(true)\n"

  - name: before-its-declaration
    covers: [cast-hints.call.any-route]
    program: |
      later("6");
      function later((int) $number) { var_dump($number); }
    expect:
      stdout: "int(6)\n"

  - name: inherited-method
    covers: [cast-hints.call.any-route]
    program: |
      class Base { function show((bool) $flag) { var_dump($flag); } }
      class Derived extends Base { }
      $derived = new Derived;
      $derived->show("yes");
    expect:
      stdout: "bool(true)\n"

  - name: parent-constructor
    covers: [cast-hints.call.any-route]
    program: |
      class Base { function __construct((int) $size) { var_dump($size); } }
      class Derived extends Base { function __construct($size) { parent::__construct($size); var_dump($size); } }
      new Derived("9");
    expect:
      stdout: |
        int(9)
        string(1) "9"

  - name: magic-setter
    covers: [cast-hints.call.any-route]
    program: |
      class Settings { function __set($name, (int) $value) { var_dump($value); } }
      $settings = new Settings;
      $settings->width = "80 columns";
    expect:
      stdout: "int(80)\n"

  - name: invoked-object
    covers: [cast-hints.call.any-route]
    program: |
      class Printer { function __invoke((string) $text) { var_dump($text); } }
      $printer = new Printer;
      $printer(42);
    expect:
      stdout: |
        string(2) "42"

  - name: parameter-takes-any-type-in-the-body
    covers: [cast-hints.call.untyped-after]
    program: |
      function change((int) $value) { $value = "text"; var_dump($value); }
      change(1);
    expect:
      stdout: |
        string(4) "text"

  - name: arithmetic-in-the-body-is-not-cast-back
    covers: [cast-hints.call.untyped-after]
    program: |
      function halve((int) $value) { $value /= 2; return $value; }
      var_dump(halve("5"));
    expect:
      stdout: "float(2.5)\n"

  - name: missing-argument-warns-and-stays-unset
    covers: [cast-hints.call.missing]
    program: |
      function pair((int) $first, (int) $second) { var_dump($first, isset($second)); }
      pair("1");
    expect:
      stdout: |
        int(1)
        bool(false)
      diagnostics: [{level: warning}]
    changes:
      "7.4": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: missing-argument-is-undefined-and-not-null
    covers: [cast-hints.call.missing]
    program: |
      function lone((array) $list) { var_dump($list); }
      lone();
    expect:
      stdout: "NULL\n"
      diagnostics:
        - {level: warning}
        - {level: notice}
    changes:
      "7.4": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: error-handler
    covers: [cast-hints.call.any-route]
    program: |
      function handle((string) $level) { var_dump($level); }
      set_error_handler("handle");
      trigger_error("look", E_USER_NOTICE);
    expect:
      stdout: "string(4) \"1024\"\n"

  - name: override-casts-for-itself-and-its-parent-again
    covers: [cast-hints.call.any-route]
    program: |
      class Base { function __construct((int) $size) { var_dump($size); } }
      class Derived extends Base {
          function __construct((float) $size) { var_dump($size); parent::__construct($size); }
      }
      new Derived("2.5");
    expect:
      stdout: |
        float(2.5)
        int(2)
