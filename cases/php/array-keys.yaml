# Values as array keys.
language: php
subject: keys and offsets
cases:
  - name: array-key-scalars
    covers: [php.convert.key, php.number.lossy, php.operand.null-key]
    program: |
      <?php
      $v = null; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = true; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = false; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 0; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 1; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = -1; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 42; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = PHP_INT_MAX; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 0.0; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = -0.0; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 1.5; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = -2.7; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 1e15; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 123456789012345.678; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 0.00001; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = 0.1 + 0.2; $a = array(); $a[$v] = 1; var_dump(key($a));
    expect:
      stdout: |
        string(0) ""
        int(1)
        int(0)
        int(0)
        int(1)
        int(-1)
        int(42)
        int(9223372036854775807)
        int(0)
        int(0)
        int(1)
        int(-2)
        int(1000000000000000)
        int(123456789012345)
        int(0)
        int(0)
    changes:
      "8.1":
        expect:
          stdout: |
            string(0) ""
            int(1)
            int(0)
            int(0)
            int(1)
            int(-1)
            int(42)
            int(9223372036854775807)
            int(0)
            int(0)
            int(1)
            int(-2)
            int(1000000000000000)
            int(123456789012345)
            int(0)
            int(0)
          diagnostics:
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
      "8.5":
        expect:
          stdout: |
            string(0) ""
            int(1)
            int(0)
            int(0)
            int(1)
            int(-1)
            int(42)
            int(9223372036854775807)
            int(0)
            int(0)
            int(1)
            int(-2)
            int(1000000000000000)
            int(123456789012345)
            int(0)
            int(0)
          diagnostics:
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}

  - name: array-key-strings
    covers: [php.convert.key]
    program: |
      <?php
      $v = ""; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "0"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "0.0"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "1"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "-7"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "007"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "1.9"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = " 12"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "12 "; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "12abc"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "abc"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "1e3"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = ".5"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "0x1A"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "+3"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "Az"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "zz"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "a9"; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = "null"; $a = array(); $a[$v] = 1; var_dump(key($a));
    expect:
      stdout: |
        string(0) ""
        int(0)
        string(3) "0.0"
        int(1)
        int(-7)
        string(3) "007"
        string(3) "1.9"
        string(3) " 12"
        string(3) "12 "
        string(5) "12abc"
        string(3) "abc"
        string(3) "1e3"
        string(2) ".5"
        string(4) "0x1A"
        string(2) "+3"
        string(2) "Az"
        string(2) "zz"
        string(2) "a9"
        string(4) "null"

  - name: array-key-arrays
    covers: [php.convert.key, php.operand.reclassified]
    program: |
      <?php
      $v = array(); $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = array(0); $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = array("k" => 1, 2); $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = array(array()); $a = array(); $a[$v] = 1; var_dump(key($a));
    expect:
      stdout: |
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "Illegal offset type", line: 2}
        - {level: warning, message: "Illegal offset type", line: 3}
        - {level: warning, message: "Illegal offset type", line: 4}
        - {level: warning, message: "Illegal offset type", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-key-text-object
    covers: [php.convert.key, php.operand.reclassified]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; $a = array(); $a[$v] = 1; var_dump(key($a));
    expect:
      stdout: |
        NULL
      diagnostics:
        - {level: warning, message: "Illegal offset type", line: 4}
    changes:
      "7.4": {expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-key-plain-object
    covers: [php.convert.key, php.operand.reclassified]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; $a = array(); $a[$v] = 1; var_dump(key($a));
      $v = new Plain; $a = array(); $a[$v] = 1; var_dump(key($a));
    expect:
      stdout: |
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "Illegal offset type", line: 4}
        - {level: warning, message: "Illegal offset type", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-keys-are-normalised
    covers: [php.convert.key, php.number.lossy, php.operand.null-key]
    program: |
      <?php
      $a = array("1" => "a", "01" => "b", 1.9 => "c", true => "d", null => "e", "-5" => "f");
      $a[] = "g";
      var_dump($a);
    expect:
      stdout: |
        array(5) {
          [1]=>
          string(1) "d"
          ["01"]=>
          string(1) "b"
          [""]=>
          string(1) "e"
          [-5]=>
          string(1) "f"
          [2]=>
          string(1) "g"
        }
    changes:
      "8.1":
        expect:
          stdout: |
            array(5) {
              [1]=>
              string(1) "d"
              ["01"]=>
              string(1) "b"
              [""]=>
              string(1) "e"
              [-5]=>
              string(1) "f"
              [2]=>
              string(1) "g"
            }
          diagnostics: [{level: deprecated}]
      "8.5":
        expect:
          stdout: |
            array(5) {
              [1]=>
              string(1) "d"
              ["01"]=>
              string(1) "b"
              [""]=>
              string(1) "e"
              [-5]=>
              string(1) "f"
              [2]=>
              string(1) "g"
            }
          diagnostics: [{level: deprecated}, {level: deprecated}]
