# What is true and what is false.
language: php
subject: casts
cases:
  - name: bool-scalars
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = null; var_dump((bool) $v);
      $v = true; var_dump((bool) $v);
      $v = false; var_dump((bool) $v);
      $v = 0; var_dump((bool) $v);
      $v = 1; var_dump((bool) $v);
      $v = -1; var_dump((bool) $v);
      $v = 42; var_dump((bool) $v);
      $v = PHP_INT_MAX; var_dump((bool) $v);
      $v = 0.0; var_dump((bool) $v);
      $v = -0.0; var_dump((bool) $v);
      $v = 1.5; var_dump((bool) $v);
      $v = -2.7; var_dump((bool) $v);
      $v = 1e15; var_dump((bool) $v);
      $v = 123456789012345.678; var_dump((bool) $v);
      $v = 0.00001; var_dump((bool) $v);
      $v = 0.1 + 0.2; var_dump((bool) $v);
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(false)
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)

  - name: bool-strings
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = ""; var_dump((bool) $v);
      $v = "0"; var_dump((bool) $v);
      $v = "0.0"; var_dump((bool) $v);
      $v = "1"; var_dump((bool) $v);
      $v = "-7"; var_dump((bool) $v);
      $v = "007"; var_dump((bool) $v);
      $v = "1.9"; var_dump((bool) $v);
      $v = " 12"; var_dump((bool) $v);
      $v = "12 "; var_dump((bool) $v);
      $v = "12abc"; var_dump((bool) $v);
      $v = "abc"; var_dump((bool) $v);
      $v = "1e3"; var_dump((bool) $v);
      $v = ".5"; var_dump((bool) $v);
      $v = "0x1A"; var_dump((bool) $v);
      $v = "+3"; var_dump((bool) $v);
      $v = "Az"; var_dump((bool) $v);
      $v = "zz"; var_dump((bool) $v);
      $v = "a9"; var_dump((bool) $v);
      $v = "null"; var_dump((bool) $v);
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)

  - name: bool-arrays
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = array(); var_dump((bool) $v);
      $v = array(0); var_dump((bool) $v);
      $v = array("k" => 1, 2); var_dump((bool) $v);
      $v = array(array()); var_dump((bool) $v);
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(true)
        bool(true)

  - name: bool-text-object
    covers: [php.convert.boolean]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump((bool) $v);
    expect:
      stdout: |
        bool(true)

  - name: bool-plain-object
    covers: [php.convert.boolean]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump((bool) $v);
      $v = new Plain; var_dump((bool) $v);
    expect:
      stdout: |
        bool(true)
        bool(true)

  - name: not-scalars
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = null; var_dump(!$v);
      $v = true; var_dump(!$v);
      $v = false; var_dump(!$v);
      $v = 0; var_dump(!$v);
      $v = 1; var_dump(!$v);
      $v = -1; var_dump(!$v);
      $v = 42; var_dump(!$v);
      $v = PHP_INT_MAX; var_dump(!$v);
      $v = 0.0; var_dump(!$v);
      $v = -0.0; var_dump(!$v);
      $v = 1.5; var_dump(!$v);
      $v = -2.7; var_dump(!$v);
      $v = 1e15; var_dump(!$v);
      $v = 123456789012345.678; var_dump(!$v);
      $v = 0.00001; var_dump(!$v);
      $v = 0.1 + 0.2; var_dump(!$v);
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)

  - name: not-strings
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = ""; var_dump(!$v);
      $v = "0"; var_dump(!$v);
      $v = "0.0"; var_dump(!$v);
      $v = "1"; var_dump(!$v);
      $v = "-7"; var_dump(!$v);
      $v = "007"; var_dump(!$v);
      $v = "1.9"; var_dump(!$v);
      $v = " 12"; var_dump(!$v);
      $v = "12 "; var_dump(!$v);
      $v = "12abc"; var_dump(!$v);
      $v = "abc"; var_dump(!$v);
      $v = "1e3"; var_dump(!$v);
      $v = ".5"; var_dump(!$v);
      $v = "0x1A"; var_dump(!$v);
      $v = "+3"; var_dump(!$v);
      $v = "Az"; var_dump(!$v);
      $v = "zz"; var_dump(!$v);
      $v = "a9"; var_dump(!$v);
      $v = "null"; var_dump(!$v);
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)

  - name: not-arrays
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = array(); var_dump(!$v);
      $v = array(0); var_dump(!$v);
      $v = array("k" => 1, 2); var_dump(!$v);
      $v = array(array()); var_dump(!$v);
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(false)
        bool(false)

  - name: not-text-object
    covers: [php.convert.boolean]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(!$v);
    expect:
      stdout: |
        bool(false)

  - name: not-plain-object
    covers: [php.convert.boolean]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(!$v);
      $v = new Plain; var_dump(!$v);
    expect:
      stdout: |
        bool(false)
        bool(false)

  - name: empty-scalars
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = null; var_dump(empty($v), isset($v));
      $v = true; var_dump(empty($v), isset($v));
      $v = false; var_dump(empty($v), isset($v));
      $v = 0; var_dump(empty($v), isset($v));
      $v = 1; var_dump(empty($v), isset($v));
      $v = -1; var_dump(empty($v), isset($v));
      $v = 42; var_dump(empty($v), isset($v));
      $v = PHP_INT_MAX; var_dump(empty($v), isset($v));
      $v = 0.0; var_dump(empty($v), isset($v));
      $v = -0.0; var_dump(empty($v), isset($v));
      $v = 1.5; var_dump(empty($v), isset($v));
      $v = -2.7; var_dump(empty($v), isset($v));
      $v = 1e15; var_dump(empty($v), isset($v));
      $v = 123456789012345.678; var_dump(empty($v), isset($v));
      $v = 0.00001; var_dump(empty($v), isset($v));
      $v = 0.1 + 0.2; var_dump(empty($v), isset($v));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)

  - name: empty-strings
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = ""; var_dump(empty($v), isset($v));
      $v = "0"; var_dump(empty($v), isset($v));
      $v = "0.0"; var_dump(empty($v), isset($v));
      $v = "1"; var_dump(empty($v), isset($v));
      $v = "-7"; var_dump(empty($v), isset($v));
      $v = "007"; var_dump(empty($v), isset($v));
      $v = "1.9"; var_dump(empty($v), isset($v));
      $v = " 12"; var_dump(empty($v), isset($v));
      $v = "12 "; var_dump(empty($v), isset($v));
      $v = "12abc"; var_dump(empty($v), isset($v));
      $v = "abc"; var_dump(empty($v), isset($v));
      $v = "1e3"; var_dump(empty($v), isset($v));
      $v = ".5"; var_dump(empty($v), isset($v));
      $v = "0x1A"; var_dump(empty($v), isset($v));
      $v = "+3"; var_dump(empty($v), isset($v));
      $v = "Az"; var_dump(empty($v), isset($v));
      $v = "zz"; var_dump(empty($v), isset($v));
      $v = "a9"; var_dump(empty($v), isset($v));
      $v = "null"; var_dump(empty($v), isset($v));
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)

  - name: empty-arrays
    covers: [php.convert.boolean]
    program: |
      <?php
      $v = array(); var_dump(empty($v), isset($v));
      $v = array(0); var_dump(empty($v), isset($v));
      $v = array("k" => 1, 2); var_dump(empty($v), isset($v));
      $v = array(array()); var_dump(empty($v), isset($v));
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)
        bool(false)
        bool(true)

  - name: empty-text-object
    covers: [php.convert.boolean]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(empty($v), isset($v));
    expect:
      stdout: |
        bool(false)
        bool(true)

  - name: empty-plain-object
    covers: [php.convert.boolean]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(empty($v), isset($v));
      $v = new Plain; var_dump(empty($v), isset($v));
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(false)
        bool(true)

  - name: xor
    covers: [php.convert.boolean]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a xor $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        false|true|false|false|true|true|false|false|true|true|true|true|true|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        false|true|false|false|true|true|false|false|true|true|true|true|true|
        false|true|false|false|true|true|false|false|true|true|true|true|true|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        false|true|false|false|true|true|false|false|true|true|true|true|true|
        false|true|false|false|true|true|false|false|true|true|true|true|true|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
        true|false|true|true|false|false|true|true|false|false|false|false|false|
