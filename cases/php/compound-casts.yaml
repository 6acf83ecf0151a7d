# Casts to array and object.
language: php
subject: casts
cases:
  - name: array-scalars
    covers: [php.convert.array, php.convert.float-text]
    program: |
      <?php
      $v = null; echo json_encode(array_values((array) $v)), "\n";
      $v = true; echo json_encode(array_values((array) $v)), "\n";
      $v = false; echo json_encode(array_values((array) $v)), "\n";
      $v = 0; echo json_encode(array_values((array) $v)), "\n";
      $v = 1; echo json_encode(array_values((array) $v)), "\n";
      $v = -1; echo json_encode(array_values((array) $v)), "\n";
      $v = 42; echo json_encode(array_values((array) $v)), "\n";
      $v = PHP_INT_MAX; echo json_encode(array_values((array) $v)), "\n";
      $v = 0.0; echo json_encode(array_values((array) $v)), "\n";
      $v = -0.0; echo json_encode(array_values((array) $v)), "\n";
      $v = 1.5; echo json_encode(array_values((array) $v)), "\n";
      $v = -2.7; echo json_encode(array_values((array) $v)), "\n";
      $v = 1e15; echo json_encode(array_values((array) $v)), "\n";
      $v = 123456789012345.678; echo json_encode(array_values((array) $v)), "\n";
      $v = 0.00001; echo json_encode(array_values((array) $v)), "\n";
      $v = 0.1 + 0.2; echo json_encode(array_values((array) $v)), "\n";
    expect:
      stdout: |
        []
        [true]
        [false]
        [0]
        [1]
        [-1]
        [42]
        [9223372036854775807]
        [0]
        [0]
        [1.5]
        [-2.7]
        [1.0e+15]
        [1.2345678901235e+14]
        [1.0e-5]
        [0.3]
    changes:
      "7.4":
        expect:
          stdout: |
            []
            [true]
            [false]
            [0]
            [1]
            [-1]
            [42]
            [9223372036854775807]
            [0]
            [-0]
            [1.5]
            [-2.7]
            [1000000000000000]
            [123456789012345.67]
            [1.0e-5]
            [0.30000000000000004]

  - name: array-strings
    covers: [php.convert.array]
    program: |
      <?php
      $v = ""; echo json_encode(array_values((array) $v)), "\n";
      $v = "0"; echo json_encode(array_values((array) $v)), "\n";
      $v = "0.0"; echo json_encode(array_values((array) $v)), "\n";
      $v = "1"; echo json_encode(array_values((array) $v)), "\n";
      $v = "-7"; echo json_encode(array_values((array) $v)), "\n";
      $v = "007"; echo json_encode(array_values((array) $v)), "\n";
      $v = "1.9"; echo json_encode(array_values((array) $v)), "\n";
      $v = " 12"; echo json_encode(array_values((array) $v)), "\n";
      $v = "12 "; echo json_encode(array_values((array) $v)), "\n";
      $v = "12abc"; echo json_encode(array_values((array) $v)), "\n";
      $v = "abc"; echo json_encode(array_values((array) $v)), "\n";
      $v = "1e3"; echo json_encode(array_values((array) $v)), "\n";
      $v = ".5"; echo json_encode(array_values((array) $v)), "\n";
      $v = "0x1A"; echo json_encode(array_values((array) $v)), "\n";
      $v = "+3"; echo json_encode(array_values((array) $v)), "\n";
      $v = "Az"; echo json_encode(array_values((array) $v)), "\n";
      $v = "zz"; echo json_encode(array_values((array) $v)), "\n";
      $v = "a9"; echo json_encode(array_values((array) $v)), "\n";
      $v = "null"; echo json_encode(array_values((array) $v)), "\n";
    expect:
      stdout: |
        [""]
        ["0"]
        ["0.0"]
        ["1"]
        ["-7"]
        ["007"]
        ["1.9"]
        [" 12"]
        ["12 "]
        ["12abc"]
        ["abc"]
        ["1e3"]
        [".5"]
        ["0x1A"]
        ["+3"]
        ["Az"]
        ["zz"]
        ["a9"]
        ["null"]

  - name: array-arrays
    covers: [php.convert.array]
    program: |
      <?php
      $v = array(); echo json_encode(array_values((array) $v)), "\n";
      $v = array(0); echo json_encode(array_values((array) $v)), "\n";
      $v = array("k" => 1, 2); echo json_encode(array_values((array) $v)), "\n";
      $v = array(array()); echo json_encode(array_values((array) $v)), "\n";
    expect:
      stdout: |
        []
        [0]
        [1,2]
        [[]]

  - name: array-text-object
    covers: [php.convert.array]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; echo json_encode(array_values((array) $v)), "\n";
    expect:
      stdout: |
        []

  - name: array-plain-object
    covers: [php.convert.array]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; echo json_encode(array_values((array) $v)), "\n";
      $v = new Plain; echo json_encode(array_values((array) $v)), "\n";
    expect:
      stdout: |
        []
        [1,"x"]

  - name: object-scalars
    covers: [php.convert.object]
    program: |
      <?php
      $v = null; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = true; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = false; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 0; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 1; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = -1; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 42; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = PHP_INT_MAX; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 0.0; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = -0.0; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 1.5; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = -2.7; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 1e15; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 123456789012345.678; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 0.00001; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = 0.1 + 0.2; var_dump((object) $v == (object) $v, count((array) (object) $v));
    expect:
      stdout: |
        bool(true)
        int(0)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)

  - name: object-strings
    covers: [php.convert.object]
    program: |
      <?php
      $v = ""; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "0"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "0.0"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "1"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "-7"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "007"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "1.9"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = " 12"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "12 "; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "12abc"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "abc"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "1e3"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = ".5"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "0x1A"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "+3"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "Az"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "zz"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "a9"; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = "null"; var_dump((object) $v == (object) $v, count((array) (object) $v));
    expect:
      stdout: |
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)
        bool(true)
        int(1)

  - name: object-arrays
    covers: [php.convert.object]
    program: |
      <?php
      $v = array(); var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = array(0); var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = array("k" => 1, 2); var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = array(array()); var_dump((object) $v == (object) $v, count((array) (object) $v));
    expect:
      stdout: |
        bool(true)
        int(0)
        bool(true)
        int(1)
        bool(true)
        int(2)
        bool(true)
        int(1)

  - name: object-text-object
    covers: [php.convert.object]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump((object) $v == (object) $v, count((array) (object) $v));
    expect:
      stdout: |
        bool(true)
        int(0)

  - name: object-plain-object
    covers: [php.convert.object]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump((object) $v == (object) $v, count((array) (object) $v));
      $v = new Plain; var_dump((object) $v == (object) $v, count((array) (object) $v));
    expect:
      stdout: |
        bool(true)
        int(0)
        bool(true)
        int(2)
