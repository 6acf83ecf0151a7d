# ++ and -- on every kind of value.
language: php
subject: increment
cases:
  - name: increment-scalars
    covers: [php.operator.increment, php.operand.no-effect]
    program: |
      <?php
      $v = null; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = true; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = false; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 0; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 1; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = -1; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 42; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = PHP_INT_MAX; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 0.0; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = -0.0; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 1.5; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = -2.7; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 1e15; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 123456789012345.678; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 0.00001; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 0.1 + 0.2; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        int(1)
        bool(true)
        bool(false)
        int(1)
        int(2)
        int(0)
        int(43)
        float(9.2233720368548E+18)
        float(1)
        float(1)
        float(2.5)
        float(-1.7)
        float(1.0E+15)
        float(1.2345678901235E+14)
        float(1.00001)
        float(1.3)
    changes:
      "8.0":
        expect:
          stdout: |
            int(1)
            bool(true)
            bool(false)
            int(1)
            int(2)
            int(0)
            int(43)
            float(9.223372036854776E+18)
            float(1)
            float(1)
            float(2.5)
            float(-1.7000000000000002)
            float(1000000000000001)
            float(123456789012346.67)
            float(1.00001)
            float(1.3)
      "8.3":
        expect:
          stdout: |
            int(1)
            bool(true)
            bool(false)
            int(1)
            int(2)
            int(0)
            int(43)
            float(9.223372036854776E+18)
            float(1)
            float(1)
            float(2.5)
            float(-1.7000000000000002)
            float(1000000000000001)
            float(123456789012346.67)
            float(1.00001)
            float(1.3)
          diagnostics: [{level: warning}, {level: warning}]

  - name: increment-strings
    covers: [php.operator.increment, php.string.no-hexadecimal, php.string.trailing-space, php.operand.string-step]
    program: |
      <?php
      $v = ""; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "0"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "0.0"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "1"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "-7"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "007"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "1.9"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = " 12"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "12 "; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "12abc"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "abc"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "1e3"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = ".5"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "0x1A"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "+3"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "Az"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "zz"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "a9"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "null"; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        string(1) "1"
        int(1)
        float(1)
        int(2)
        int(-6)
        int(8)
        float(2.9)
        int(13)
        string(3) "12 "
        string(5) "12abd"
        string(3) "abd"
        float(1001)
        float(1.5)
        int(27)
        int(4)
        string(2) "Ba"
        string(3) "aaa"
        string(2) "b0"
        string(4) "nulm"
    changes:
      "7.4":
        expect:
          stdout: |
            string(1) "1"
            int(1)
            float(1)
            int(2)
            int(-6)
            int(8)
            float(2.9)
            int(13)
            string(3) "12 "
            string(5) "12abd"
            string(3) "abd"
            float(1001)
            float(1.5)
            string(4) "0x1B"
            int(4)
            string(2) "Ba"
            string(3) "aaa"
            string(2) "b0"
            string(4) "nulm"
      "8.0":
        expect:
          stdout: |
            string(1) "1"
            int(1)
            float(1)
            int(2)
            int(-6)
            int(8)
            float(2.9)
            int(13)
            int(13)
            string(5) "12abd"
            string(3) "abd"
            float(1001)
            float(1.5)
            string(4) "0x1B"
            int(4)
            string(2) "Ba"
            string(3) "aaa"
            string(2) "b0"
            string(4) "nulm"
      "8.3":
        expect:
          stdout: |
            string(1) "1"
            int(1)
            float(1)
            int(2)
            int(-6)
            int(8)
            float(2.9)
            int(13)
            int(13)
            string(5) "12abd"
            string(3) "abd"
            float(1001)
            float(1.5)
            string(4) "0x1B"
            int(4)
            string(2) "Ba"
            string(3) "aaa"
            string(2) "b0"
            string(4) "nulm"
          diagnostics: [{level: deprecated}]
      "8.5":
        expect:
          stdout: |
            string(1) "1"
            int(1)
            float(1)
            int(2)
            int(-6)
            int(8)
            float(2.9)
            int(13)
            int(13)
            string(5) "12abd"
            string(3) "abd"
            float(1001)
            float(1.5)
            string(4) "0x1B"
            int(4)
            string(2) "Ba"
            string(3) "aaa"
            string(2) "b0"
            string(4) "nulm"
          diagnostics:
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}

  - name: increment-arrays
    covers: [php.operator.increment, php.operand.refused]
    program: |
      <?php
      $v = array(); $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = array(0); $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = array("k" => 1, 2); $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = array(array()); $v++; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        string(5) "array"
        string(5) "array"
        string(5) "array"
        string(5) "array"
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: increment-text-object
    covers: [php.operator.increment, php.operand.refused]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        string(6) "object"
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: increment-plain-object
    covers: [php.operator.increment, php.operand.refused]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = new Plain; $v++; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        string(6) "object"
        string(6) "object"
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: decrement-scalars
    covers: [php.operator.increment, php.operand.no-effect]
    program: |
      <?php
      $v = null; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = true; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = false; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 0; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 1; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = -1; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 42; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = PHP_INT_MAX; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 0.0; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = -0.0; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 1.5; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = -2.7; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 1e15; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 123456789012345.678; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 0.00001; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = 0.1 + 0.2; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        string(4) "NULL"
        bool(true)
        bool(false)
        int(-1)
        int(0)
        int(-2)
        int(41)
        int(9223372036854775806)
        float(-1)
        float(-1)
        float(0.5)
        float(-3.7)
        float(1.0E+15)
        float(1.2345678901234E+14)
        float(-0.99999)
        float(-0.7)
    changes:
      "8.0":
        expect:
          stdout: |
            string(4) "NULL"
            bool(true)
            bool(false)
            int(-1)
            int(0)
            int(-2)
            int(41)
            int(9223372036854775806)
            float(-1)
            float(-1)
            float(0.5)
            float(-3.7)
            float(999999999999999)
            float(123456789012344.67)
            float(-0.99999)
            float(-0.7)
      "8.3":
        expect:
          stdout: |
            string(4) "NULL"
            bool(true)
            bool(false)
            int(-1)
            int(0)
            int(-2)
            int(41)
            int(9223372036854775806)
            float(-1)
            float(-1)
            float(0.5)
            float(-3.7)
            float(999999999999999)
            float(123456789012344.67)
            float(-0.99999)
            float(-0.7)
          diagnostics: [{level: warning}, {level: warning}, {level: warning}]

  - name: decrement-strings
    covers: [php.operator.increment, php.string.no-hexadecimal, php.string.trailing-space, php.operand.string-step]
    program: |
      <?php
      $v = ""; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "0"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "0.0"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "1"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "-7"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "007"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "1.9"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = " 12"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "12 "; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "12abc"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "abc"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "1e3"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = ".5"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "0x1A"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "+3"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "Az"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "zz"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "a9"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = "null"; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        int(-1)
        int(-1)
        float(-1)
        int(0)
        int(-8)
        int(6)
        float(0.9)
        int(11)
        string(3) "12 "
        string(5) "12abc"
        string(3) "abc"
        float(999)
        float(-0.5)
        int(25)
        int(2)
        string(2) "Az"
        string(2) "zz"
        string(2) "a9"
        string(4) "null"
    changes:
      "7.4":
        expect:
          stdout: |
            int(-1)
            int(-1)
            float(-1)
            int(0)
            int(-8)
            int(6)
            float(0.9)
            int(11)
            string(3) "12 "
            string(5) "12abc"
            string(3) "abc"
            float(999)
            float(-0.5)
            string(4) "0x1A"
            int(2)
            string(2) "Az"
            string(2) "zz"
            string(2) "a9"
            string(4) "null"
      "8.0":
        expect:
          stdout: |
            int(-1)
            int(-1)
            float(-1)
            int(0)
            int(-8)
            int(6)
            float(0.8999999999999999)
            int(11)
            int(11)
            string(5) "12abc"
            string(3) "abc"
            float(999)
            float(-0.5)
            string(4) "0x1A"
            int(2)
            string(2) "Az"
            string(2) "zz"
            string(2) "a9"
            string(4) "null"
      "8.3":
        expect:
          stdout: |
            int(-1)
            int(-1)
            float(-1)
            int(0)
            int(-8)
            int(6)
            float(0.8999999999999999)
            int(11)
            int(11)
            string(5) "12abc"
            string(3) "abc"
            float(999)
            float(-0.5)
            string(4) "0x1A"
            int(2)
            string(2) "Az"
            string(2) "zz"
            string(2) "a9"
            string(4) "null"
          diagnostics:
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}

  - name: decrement-arrays
    covers: [php.operator.increment, php.operand.refused]
    program: |
      <?php
      $v = array(); $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = array(0); $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = array("k" => 1, 2); $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = array(array()); $v--; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        string(5) "array"
        string(5) "array"
        string(5) "array"
        string(5) "array"
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: decrement-text-object
    covers: [php.operator.increment, php.operand.refused]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        string(6) "object"
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: decrement-plain-object
    covers: [php.operator.increment, php.operand.refused]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
      $v = new Plain; $v--; var_dump(is_scalar($v) ? $v : gettype($v));
    expect:
      stdout: |
        string(6) "object"
        string(6) "object"
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}
