# Loose and strict comparison.
language: php
subject: comparison
cases:
  - name: equal
    covers: [php.compare.loose, php.string.comparison]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a == $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        true|false|true|true|false|false|true|false|false|false|false|false|false|
        false|true|false|false|true|true|false|false|true|true|true|true|true|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        true|false|true|true|false|false|true|true|false|false|false|true|false|
        false|true|false|false|true|false|false|false|true|true|false|false|false|
        false|true|false|false|false|true|false|false|false|false|false|false|false|
        true|false|true|true|false|false|true|false|false|false|false|false|false|
        false|false|true|true|false|false|false|true|false|false|false|false|false|
        false|true|false|false|true|false|false|false|true|true|false|false|false|
        false|true|false|false|true|false|false|false|true|true|false|false|false|
        false|true|false|false|false|false|false|false|false|false|true|false|false|
        false|true|false|true|false|false|false|false|false|false|false|true|false|
        false|true|false|false|false|false|false|false|false|false|false|false|true|
    changes:
      "8.0":
        expect:
          stdout: |
            true|false|true|true|false|false|true|false|false|false|false|false|false|
            false|true|false|false|true|true|false|false|true|true|true|true|true|
            true|false|true|true|false|false|true|true|false|false|false|false|false|
            true|false|true|true|false|false|false|true|false|false|false|false|false|
            false|true|false|false|true|false|false|false|true|true|false|false|false|
            false|true|false|false|false|true|false|false|false|false|false|false|false|
            true|false|true|false|false|false|true|false|false|false|false|false|false|
            false|false|true|true|false|false|false|true|false|false|false|false|false|
            false|true|false|false|true|false|false|false|true|true|false|false|false|
            false|true|false|false|true|false|false|false|true|true|false|false|false|
            false|true|false|false|false|false|false|false|false|false|true|false|false|
            false|true|false|false|false|false|false|false|false|false|false|true|false|
            false|true|false|false|false|false|false|false|false|false|false|false|true|

  - name: identical
    covers: [php.compare.strict]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a === $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        true|false|false|false|false|false|false|false|false|false|false|false|false|
        false|true|false|false|false|false|false|false|false|false|false|false|false|
        false|false|true|false|false|false|false|false|false|false|false|false|false|
        false|false|false|true|false|false|false|false|false|false|false|false|false|
        false|false|false|false|true|false|false|false|false|false|false|false|false|
        false|false|false|false|false|true|false|false|false|false|false|false|false|
        false|false|false|false|false|false|true|false|false|false|false|false|false|
        false|false|false|false|false|false|false|true|false|false|false|false|false|
        false|false|false|false|false|false|false|false|true|false|false|false|false|
        false|false|false|false|false|false|false|false|false|true|false|false|false|
        false|false|false|false|false|false|false|false|false|false|true|false|false|
        false|false|false|false|false|false|false|false|false|false|false|true|false|
        false|false|false|false|false|false|false|false|false|false|false|false|true|

  - name: less
    covers: [php.compare.loose, php.string.comparison]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a < $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        false|true|false|false|true|true|false|true|true|true|true|true|true|
        false|false|false|false|false|false|false|false|false|false|false|false|false|
        false|true|false|false|true|true|false|false|true|true|true|true|true|
        false|true|false|false|true|false|false|false|true|true|true|false|true|
        false|false|false|false|false|false|false|false|false|false|false|false|true|
        false|false|false|true|true|false|true|true|true|true|true|true|true|
        false|true|false|false|true|false|false|true|true|true|true|true|true|
        false|true|false|false|true|false|false|false|true|true|true|true|true|
        false|false|false|false|false|false|false|false|false|false|false|true|true|
        false|false|false|false|false|false|false|false|false|false|false|true|true|
        false|false|false|false|true|false|false|false|true|true|false|true|true|
        false|false|false|false|true|false|false|false|false|false|false|false|true|
        false|false|false|false|false|false|false|false|false|false|false|false|false|
    changes:
      "8.0":
        expect:
          stdout: |
            false|true|false|false|true|true|false|true|true|true|true|true|true|
            false|false|false|false|false|false|false|false|false|false|false|false|false|
            false|true|false|false|true|true|false|false|true|true|true|true|true|
            false|true|false|false|true|false|false|false|true|true|true|true|true|
            false|false|false|false|false|false|false|false|false|false|false|true|true|
            false|false|false|true|true|false|false|true|true|true|true|true|true|
            false|true|false|true|true|true|false|true|true|true|true|true|true|
            false|true|false|false|true|false|false|false|true|true|true|true|true|
            false|false|false|false|false|false|false|false|false|false|false|true|true|
            false|false|false|false|false|false|false|false|false|false|false|true|true|
            false|false|false|false|true|false|false|false|true|true|false|true|true|
            false|false|false|false|false|false|false|false|false|false|false|false|false|
            false|false|false|false|false|false|false|false|false|false|false|true|false|

  - name: at-least
    covers: [php.compare.loose, php.string.comparison]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a >= $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        true|false|true|true|false|false|true|false|false|false|false|false|false|
        true|true|true|true|true|true|true|true|true|true|true|true|true|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        true|false|true|true|false|true|true|true|false|false|false|true|false|
        true|true|true|true|true|true|true|true|true|true|true|true|false|
        true|true|true|false|false|true|false|false|false|false|false|false|false|
        true|false|true|true|false|true|true|false|false|false|false|false|false|
        true|false|true|true|false|true|true|true|false|false|false|false|false|
        true|true|true|true|true|true|true|true|true|true|true|false|false|
        true|true|true|true|true|true|true|true|true|true|true|false|false|
        true|true|true|true|false|true|true|true|false|false|true|false|false|
        true|true|true|true|false|true|true|true|true|true|true|true|false|
        true|true|true|true|true|true|true|true|true|true|true|true|true|
    changes:
      "8.0":
        expect:
          stdout: |
            true|false|true|true|false|false|true|false|false|false|false|false|false|
            true|true|true|true|true|true|true|true|true|true|true|true|true|
            true|false|true|true|false|false|true|true|false|false|false|false|false|
            true|false|true|true|false|true|true|true|false|false|false|false|false|
            true|true|true|true|true|true|true|true|true|true|true|false|false|
            true|true|true|false|false|true|true|false|false|false|false|false|false|
            true|false|true|false|false|false|true|false|false|false|false|false|false|
            true|false|true|true|false|true|true|true|false|false|false|false|false|
            true|true|true|true|true|true|true|true|true|true|true|false|false|
            true|true|true|true|true|true|true|true|true|true|true|false|false|
            true|true|true|true|false|true|true|true|false|false|true|false|false|
            true|true|true|true|true|true|true|true|true|true|true|true|true|
            true|true|true|true|true|true|true|true|true|true|true|false|true|

  - name: switch-scalars
    covers: [php.compare.loose, php.string.comparison]
    program: |
      <?php
      $v = null; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = true; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = false; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 0; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 1; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = -1; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 42; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = PHP_INT_MAX; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 0.0; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = -0.0; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 1.5; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = -2.7; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 1e15; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 123456789012345.678; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 0.00001; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = 0.1 + 0.2; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
    expect:
      stdout: |
        c
        a
        c
        a
        b
        d
        d
        d
        a
        a
        d
        d
        d
        d
        d
        d
    changes:
      "8.0":
        expect:
          stdout: |
            c
            a
            c
            c
            b
            d
            d
            d
            c
            c
            d
            d
            d
            d
            d
            d

  - name: switch-strings
    covers: [php.compare.loose]
    program: |
      <?php
      $v = ""; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "0"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "0.0"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "1"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "-7"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "007"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "1.9"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = " 12"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "12 "; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "12abc"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "abc"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "1e3"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = ".5"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "0x1A"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "+3"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "Az"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "zz"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "a9"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = "null"; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
    expect:
      stdout: |
        c
        d
        d
        b
        d
        d
        d
        d
        d
        d
        a
        d
        d
        d
        d
        d
        d
        d
        d

  - name: switch-arrays
    covers: [php.compare.loose]
    program: |
      <?php
      $v = array(); switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = array(0); switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = array("k" => 1, 2); switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = array(array()); switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
    expect:
      stdout: |
        c
        d
        d
        d

  - name: switch-text-object
    covers: [php.compare.objects]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
    expect:
      stdout: |
        b
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "b\n", diagnostics: [{level: notice}]}}

  - name: switch-plain-object
    covers: [php.compare.objects]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
      $v = new Plain; switch ($v) { case "abc": echo "a\n"; break; case 1: echo "b\n"; break; case null: echo "c\n"; break; default: echo "d\n"; }
    expect:
      stdout: |
        b
        b
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Plain could not be converted to int", line: 5}
    changes:
      "7.4": {expect: {stdout: "b\nb\n", diagnostics: [{level: notice}, {level: notice}]}}

  - name: object-comparison
    covers: [php.compare.objects, php.compare.strict, php.language.classes]
    program: |
      <?php
      class Box { function __construct($v) { $this->v = $v; } }
      var_dump(new Box(1) == new Box("1"), new Box(1) === new Box(1), new Box(1) < new Box(2), new Box(1) == new stdClass);
      var_dump(new Box(1) == 1);
      var_dump(new Box(1) == "x", new Box(1) == null, new Box(1) == true);
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(false)
        bool(true)
      diagnostics:
        - {level: notice, message: "Object of class Box could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "bool(true)\nbool(false)\nbool(true)\nbool(false)\nbool(true)\nbool(false)\nbool(false)\nbool(true)\n", diagnostics: [{level: notice}]}}
      "8.2":
        expect:
          stdout: |
            bool(true)
            bool(false)
            bool(true)
            bool(false)
            bool(true)
            bool(false)
            bool(false)
            bool(true)
          diagnostics:
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: notice}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
