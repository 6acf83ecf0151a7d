# How library functions receive their arguments.
language: php
subject: library parameters
cases:
  - name: too-few-or-too-many-arguments
    covers: [php.parameter.count, php.parameter.refusal]
    program: |
      <?php
      var_dump(fmod(1), fmod(1, 2, 3), str_pad("a"), str_pad("a", 1, " ", 0, 0), is_nan());
    expect:
      stdout: |
        NULL
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "fmod() expects exactly 2 parameters, 1 given"}
        - {level: warning, message: "fmod() expects exactly 2 parameters, 3 given"}
        - {level: warning}
        - {level: warning}
        - {level: warning, message: "is_nan() expects exactly 1 parameter, 0 given"}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: count-is-checked-against-the-nearer-bound
    covers: [php.parameter.count, php.parameter.refusal]
    program: |
      <?php
      var_dump(print_r(), print_r(1, true, 3));
    expect:
      stdout: |
        bool(false)
        bool(false)
      diagnostics:
        - {level: warning, message: "print_r() expects at least 1 parameter, 0 given"}
        - {level: warning, message: "print_r() expects at most 2 parameters, 3 given"}
    changes:
      "7.4": {expect: {stdout: "bool(false)\nbool(false)\n", diagnostics: [{level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: wrong-count-converts-nothing
    covers: [php.parameter.count, php.parameter.refusal]
    program: |
      <?php
      class Loud {
          private $text;
          function __construct($text) { $this->text = $text; }
          function __toString() { echo "read ", $this->text, "\n"; return $this->text; }
      }
      var_dump(strlen(new Loud("a"), 2));
    expect:
      stdout: "NULL\n"
      diagnostics:
        - {level: warning}
    changes:
      "8.0": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: chr-refuses-only-a-wrong-count
    until: "5.4"
    covers: [php.parameter.count, php.parameter.number]
    program: |
      <?php
      var_dump(chr(), chr(65, 66), ord(chr("text")));
    expect:
      stdout: |
        NULL
        NULL
        int(0)
      diagnostics:
        - {level: warning}
        - {level: warning}

  - name: strings-are-converted-from-left-to-right
    covers: [php.parameter.order]
    program: |
      <?php
      class Loud {
          private $text;
          function __construct($text) { $this->text = $text; }
          function __toString() { echo "read ", $this->text, "\n"; return $this->text; }
      }
      var_dump(strcmp(new Loud("a"), new Loud("b")));
    expect:
      stdout: |
        read a
        read b
        int(-1)

  - name: nothing-is-converted-after-a-refusal
    covers: [php.parameter.order, php.parameter.refusal]
    program: |
      <?php
      class Loud {
          private $text;
          function __construct($text) { $this->text = $text; }
          function __toString() { echo "read ", $this->text, "\n"; return $this->text; }
      }
      var_dump(strcmp(array(), new Loud("b")));
    expect:
      stdout: "NULL\n"
      diagnostics:
        - {level: warning, message: "strcmp() expects parameter 1 to be string, array given"}
    changes:
      "7.4": {expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: late-parameter-is-converted-last
    until: "7.4"
    covers: [php.parameter.order]
    program: |
      <?php
      class Loud {
          private $text;
          function __construct($text) { $this->text = $text; }
          function __toString() { echo "read ", $this->text, "\n"; return $this->text; }
      }
      echo strtr(new Loud("cat"), new Loud("c"), new Loud("b")), "\n";
    expect:
      stdout: |
        read cat
        read b
        read c
        bat

  - name: array-or-object-parameter-takes-both
    covers: [php.parameter.array]
    program: |
      <?php
      $point = new stdClass;
      $point->x = 1;
      $list = array("y" => 2);
      var_dump(array_key_exists("x", (array) $point), key($point), reset($point), key($list), reset($list));
    expect:
      stdout: |
        bool(true)
        string(1) "x"
        int(1)
        string(1) "y"
        int(2)
    changes:
      "8.1":
        expect:
          stdout: |
            bool(true)
            string(1) "x"
            int(1)
            string(1) "y"
            int(2)
          diagnostics: [{level: deprecated}, {level: deprecated}]

  - name: object-parameter-refuses-what-a-cast-would-take
    covers: [php.parameter.object, php.parameter.refusal]
    program: |
      <?php
      var_dump(get_object_vars(array(1)), get_object_vars("text"));
    expect:
      stdout: |
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "to be object, array given"}
        - {level: warning, message: "to be object, string given"}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: interface-parameter-takes-an-instance
    covers: [php.parameter.object]
    program: |
      <?php
      echo implode(" ", iterator_to_array(new ArrayIterator(array(4, 5)))), "\n";
    expect:
      stdout: "4 5\n"

  - name: callback-must-be-callable
    covers: [php.parameter.callback, php.parameter.refusal]
    program: |
      <?php
      var_dump(array_map("nowhere", array(1)), array_map(7, array(1)));
    expect:
      stdout: |
        NULL
        NULL
      diagnostics:
        - {level: warning}
        - {level: warning}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-map-takes-null-for-its-callback
    covers: [php.parameter.callback]
    program: |
      <?php
      echo json_encode(array_map(null, array(1, 2), array(3, 4))), "\n";
    expect:
      stdout: "[[1,3],[2,4]]\n"

  - name: function-changes-the-variable-behind-a-reference
    covers: [php.parameter.array]
    program: |
      <?php
      $list = array(2, 1);
      $copy = $list;
      sort($list);
      array_push($list, 3);
      echo implode(" ", $list), ", ", implode(" ", $copy), "\n";
    expect:
      stdout: "1 2 3, 2 1\n"

  - name: override-of-a-library-method-must-match
    covers: [php.library.classes]
    program: |
      <?php
      echo "before\n";
      if (true) {
          abstract class Shelf implements ArrayAccess { function offsetGet() { } }
      }
    expect:
      stdout: "before\n"
      error: {kind: fatal-error, message: "must be compatible with"}
    changes:
      "7.4": {expect: {stdout: "before\n", error: {kind: fatal-error}}}

  - name: chr-refuses-a-word
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      var_dump(bin2hex(chr("text")));
    expect: {stdout: "string(2) \"00\"\n"}
    changes:
      "7.4": {expect: {stdout: "string(2) \"00\"\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: class-parameter-refuses-another-class
    covers: [php.parameter.object]
    program: |
      <?php
      iterator_to_array(new stdClass);
      echo "went on\n";
    expect: {error: {kind: recoverable-error}}
    changes:
      "7.4": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-object-for-array-key-exists
    covers: [php.parameter.array]
    program: |
      <?php
      $point = new stdClass;
      $point->x = 1;
      var_dump(array_key_exists("x", $point));
    expect: {stdout: "bool(true)\n"}
    changes:
      "7.4": {expect: {stdout: "bool(true)\n", diagnostics: [{level: deprecated}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-integer-as-the-needle
    covers: [php.parameter.string, php.library.changes]
    program: |
      <?php
      var_dump(strpos("A 65", 65));
    expect: {stdout: "int(0)\n"}
    changes:
      "7.4": {expect: {stdout: "int(0)\n", diagnostics: [{level: deprecated}]}}
      "8.0": {expect: {stdout: "int(2)\n"}}

  - name: an-array-before-the-separator
    covers: [php.library.changes]
    program: |
      <?php
      var_dump(implode(array(1, 2), "-"));
    expect: {stdout: "string(3) \"1-2\"\n"}
    changes:
      "7.4": {expect: {stdout: "string(3) \"1-2\"\n", diagnostics: [{level: deprecated}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-array-as-the-format
    covers: [php.parameter.order, php.parameter.refusal]
    program: |
      <?php
      var_dump(sprintf(array(1)));
    expect: {stdout: "string(5) \"Array\"\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: strtr-converts-in-order
    since: "8.0"
    covers: [php.parameter.order]
    program: |
      <?php
      class Loud {
          private $text;
          function __construct($text) { $this->text = $text; }
          function __toString() { echo "read ", $this->text, "\n"; return $this->text; }
      }
      echo strtr(new Loud("cat"), new Loud("c"), new Loud("b")), "\n";
    expect:
      stdout: |
        read cat
        read c
        read b
        bat
