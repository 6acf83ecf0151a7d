# Library functions that take any value.
language: php
subject: library
cases:
  - name: floor-scalars
    covers: [php.library.rounding, php.argument.null]
    program: |
      <?php
      $v = null; var_dump(floor($v));
      $v = true; var_dump(floor($v));
      $v = false; var_dump(floor($v));
      $v = 0; var_dump(floor($v));
      $v = 1; var_dump(floor($v));
      $v = -1; var_dump(floor($v));
      $v = 42; var_dump(floor($v));
      $v = PHP_INT_MAX; var_dump(floor($v));
      $v = 0.0; var_dump(floor($v));
      $v = -0.0; var_dump(floor($v));
      $v = 1.5; var_dump(floor($v));
      $v = -2.7; var_dump(floor($v));
      $v = 1e15; var_dump(floor($v));
      $v = 123456789012345.678; var_dump(floor($v));
      $v = 0.00001; var_dump(floor($v));
      $v = 0.1 + 0.2; var_dump(floor($v));
    expect:
      stdout: |
        float(0)
        float(1)
        float(0)
        float(0)
        float(1)
        float(-1)
        float(42)
        float(9.2233720368548E+18)
        float(0)
        float(0)
        float(1)
        float(-3)
        float(1.0E+15)
        float(1.2345678901234E+14)
        float(0)
        float(0)
    changes:
      "7.4":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(-1)
            float(42)
            float(9.2233720368548E+18)
            float(0)
            float(-0)
            float(1)
            float(-3)
            float(1.0E+15)
            float(1.2345678901234E+14)
            float(0)
            float(0)
      "8.0":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(-1)
            float(42)
            float(9.223372036854776E+18)
            float(0)
            float(-0)
            float(1)
            float(-3)
            float(1000000000000000)
            float(123456789012345)
            float(0)
            float(0)
      "8.1":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(-1)
            float(42)
            float(9.223372036854776E+18)
            float(0)
            float(-0)
            float(1)
            float(-3)
            float(1000000000000000)
            float(123456789012345)
            float(0)
            float(0)
          diagnostics: [{level: deprecated}]

  - name: floor-strings
    until: "7.4"
    covers: [php.library.rounding, php.string.no-hexadecimal]
    program: |
      <?php
      $v = ""; var_dump(floor($v));
      $v = "0"; var_dump(floor($v));
      $v = "0.0"; var_dump(floor($v));
      $v = "1"; var_dump(floor($v));
      $v = "-7"; var_dump(floor($v));
      $v = "007"; var_dump(floor($v));
      $v = "1.9"; var_dump(floor($v));
      $v = " 12"; var_dump(floor($v));
      $v = "12 "; var_dump(floor($v));
      $v = "12abc"; var_dump(floor($v));
      $v = "abc"; var_dump(floor($v));
      $v = "1e3"; var_dump(floor($v));
      $v = ".5"; var_dump(floor($v));
      $v = "0x1A"; var_dump(floor($v));
      $v = "+3"; var_dump(floor($v));
      $v = "Az"; var_dump(floor($v));
      $v = "zz"; var_dump(floor($v));
      $v = "a9"; var_dump(floor($v));
      $v = "null"; var_dump(floor($v));
    expect:
      stdout: |
        float(0)
        float(0)
        float(0)
        float(1)
        float(-7)
        float(7)
        float(1)
        float(12)
        float(12)
        float(12)
        float(0)
        float(1000)
        float(0)
        float(26)
        float(3)
        float(0)
        float(0)
        float(0)
        float(0)
    changes:
      "7.4":
        expect:
          stdout: |
            float(0)
            float(0)
            float(0)
            float(1)
            float(-7)
            float(7)
            float(1)
            float(12)
            float(12)
            float(12)
            float(0)
            float(1000)
            float(0)
            float(0)
            float(3)
            float(0)
            float(0)
            float(0)
            float(0)

  - name: floor-arrays
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      $v = array(); var_dump(floor($v));
      $v = array(0); var_dump(floor($v));
      $v = array("k" => 1, 2); var_dump(floor($v));
      $v = array(array()); var_dump(floor($v));
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(false)
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: floor-text-object
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(floor($v));
    expect:
      stdout: |
        float(1)
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "float(1)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: floor-plain-object
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(floor($v));
      $v = new Plain; var_dump(floor($v));
    expect:
      stdout: |
        float(1)
        float(1)
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Plain could not be converted to int", line: 5}
    changes:
      "7.4": {expect: {stdout: "float(1)\nfloat(1)\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: round-scalars
    covers: [php.library.rounding, php.argument.null]
    program: |
      <?php
      $v = null; var_dump(round($v));
      $v = true; var_dump(round($v));
      $v = false; var_dump(round($v));
      $v = 0; var_dump(round($v));
      $v = 1; var_dump(round($v));
      $v = -1; var_dump(round($v));
      $v = 42; var_dump(round($v));
      $v = PHP_INT_MAX; var_dump(round($v));
      $v = 0.0; var_dump(round($v));
      $v = -0.0; var_dump(round($v));
      $v = 1.5; var_dump(round($v));
      $v = -2.7; var_dump(round($v));
      $v = 1e15; var_dump(round($v));
      $v = 123456789012345.678; var_dump(round($v));
      $v = 0.00001; var_dump(round($v));
      $v = 0.1 + 0.2; var_dump(round($v));
    expect:
      stdout: |
        float(0)
        float(1)
        float(0)
        float(0)
        float(1)
        float(-1)
        float(42)
        float(9.2233720368548E+18)
        float(0)
        float(0)
        float(2)
        float(-3)
        float(1.0E+15)
        float(1.2345678901235E+14)
        float(0)
        float(0)
    changes:
      "7.4":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(-1)
            float(42)
            float(9.2233720368548E+18)
            float(0)
            float(-0)
            float(2)
            float(-3)
            float(1.0E+15)
            float(1.2345678901235E+14)
            float(0)
            float(0)
      "8.0":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(-1)
            float(42)
            float(9.223372036854776E+18)
            float(0)
            float(-0)
            float(2)
            float(-3)
            float(1000000000000000)
            float(123456789012346)
            float(0)
            float(0)
      "8.1":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(-1)
            float(42)
            float(9.223372036854776E+18)
            float(0)
            float(-0)
            float(2)
            float(-3)
            float(1000000000000000)
            float(123456789012346)
            float(0)
            float(0)
          diagnostics: [{level: deprecated}]

  - name: round-strings
    until: "7.4"
    covers: [php.library.rounding, php.string.no-hexadecimal]
    program: |
      <?php
      $v = ""; var_dump(round($v));
      $v = "0"; var_dump(round($v));
      $v = "0.0"; var_dump(round($v));
      $v = "1"; var_dump(round($v));
      $v = "-7"; var_dump(round($v));
      $v = "007"; var_dump(round($v));
      $v = "1.9"; var_dump(round($v));
      $v = " 12"; var_dump(round($v));
      $v = "12 "; var_dump(round($v));
      $v = "12abc"; var_dump(round($v));
      $v = "abc"; var_dump(round($v));
      $v = "1e3"; var_dump(round($v));
      $v = ".5"; var_dump(round($v));
      $v = "0x1A"; var_dump(round($v));
      $v = "+3"; var_dump(round($v));
      $v = "Az"; var_dump(round($v));
      $v = "zz"; var_dump(round($v));
      $v = "a9"; var_dump(round($v));
      $v = "null"; var_dump(round($v));
    expect:
      stdout: |
        float(0)
        float(0)
        float(0)
        float(1)
        float(-7)
        float(7)
        float(2)
        float(12)
        float(12)
        float(12)
        float(0)
        float(1000)
        float(1)
        float(26)
        float(3)
        float(0)
        float(0)
        float(0)
        float(0)
    changes:
      "7.4":
        expect:
          stdout: |
            float(0)
            float(0)
            float(0)
            float(1)
            float(-7)
            float(7)
            float(2)
            float(12)
            float(12)
            float(12)
            float(0)
            float(1000)
            float(1)
            float(0)
            float(3)
            float(0)
            float(0)
            float(0)
            float(0)

  - name: round-arrays
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      $v = array(); var_dump(round($v));
      $v = array(0); var_dump(round($v));
      $v = array("k" => 1, 2); var_dump(round($v));
      $v = array(array()); var_dump(round($v));
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(false)
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: round-text-object
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(round($v));
    expect:
      stdout: |
        float(1)
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "float(1)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: round-plain-object
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(round($v));
      $v = new Plain; var_dump(round($v));
    expect:
      stdout: |
        float(1)
        float(1)
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Plain could not be converted to int", line: 5}
    changes:
      "7.4": {expect: {stdout: "float(1)\nfloat(1)\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: abs-scalars
    covers: [php.library.rounding, php.argument.null]
    program: |
      <?php
      $v = null; var_dump(abs($v));
      $v = true; var_dump(abs($v));
      $v = false; var_dump(abs($v));
      $v = 0; var_dump(abs($v));
      $v = 1; var_dump(abs($v));
      $v = -1; var_dump(abs($v));
      $v = 42; var_dump(abs($v));
      $v = PHP_INT_MAX; var_dump(abs($v));
      $v = 0.0; var_dump(abs($v));
      $v = -0.0; var_dump(abs($v));
      $v = 1.5; var_dump(abs($v));
      $v = -2.7; var_dump(abs($v));
      $v = 1e15; var_dump(abs($v));
      $v = 123456789012345.678; var_dump(abs($v));
      $v = 0.00001; var_dump(abs($v));
      $v = 0.1 + 0.2; var_dump(abs($v));
    expect:
      stdout: |
        int(0)
        int(1)
        int(0)
        int(0)
        int(1)
        int(1)
        int(42)
        int(9223372036854775807)
        float(0)
        float(0)
        float(1.5)
        float(2.7)
        float(1.0E+15)
        float(1.2345678901235E+14)
        float(1.0E-5)
        float(0.3)
    changes:
      "8.0":
        expect:
          stdout: |
            int(0)
            int(1)
            int(0)
            int(0)
            int(1)
            int(1)
            int(42)
            int(9223372036854775807)
            float(0)
            float(0)
            float(1.5)
            float(2.7)
            float(1000000000000000)
            float(123456789012345.67)
            float(1.0E-5)
            float(0.30000000000000004)
      "8.1":
        expect:
          stdout: |
            int(0)
            int(1)
            int(0)
            int(0)
            int(1)
            int(1)
            int(42)
            int(9223372036854775807)
            float(0)
            float(0)
            float(1.5)
            float(2.7)
            float(1000000000000000)
            float(123456789012345.67)
            float(1.0E-5)
            float(0.30000000000000004)
          diagnostics: [{level: deprecated}]

  - name: abs-strings
    until: "7.4"
    covers: [php.library.rounding, php.string.no-hexadecimal]
    program: |
      <?php
      $v = ""; var_dump(abs($v));
      $v = "0"; var_dump(abs($v));
      $v = "0.0"; var_dump(abs($v));
      $v = "1"; var_dump(abs($v));
      $v = "-7"; var_dump(abs($v));
      $v = "007"; var_dump(abs($v));
      $v = "1.9"; var_dump(abs($v));
      $v = " 12"; var_dump(abs($v));
      $v = "12 "; var_dump(abs($v));
      $v = "12abc"; var_dump(abs($v));
      $v = "abc"; var_dump(abs($v));
      $v = "1e3"; var_dump(abs($v));
      $v = ".5"; var_dump(abs($v));
      $v = "0x1A"; var_dump(abs($v));
      $v = "+3"; var_dump(abs($v));
      $v = "Az"; var_dump(abs($v));
      $v = "zz"; var_dump(abs($v));
      $v = "a9"; var_dump(abs($v));
      $v = "null"; var_dump(abs($v));
    expect:
      stdout: |
        int(0)
        int(0)
        float(0)
        int(1)
        int(7)
        int(7)
        float(1.9)
        int(12)
        int(12)
        int(12)
        int(0)
        float(1000)
        float(0.5)
        int(26)
        int(3)
        int(0)
        int(0)
        int(0)
        int(0)
    changes:
      "7.4":
        expect:
          stdout: |
            int(0)
            int(0)
            float(0)
            int(1)
            int(7)
            int(7)
            float(1.9)
            int(12)
            int(12)
            int(12)
            int(0)
            float(1000)
            float(0.5)
            int(0)
            int(3)
            int(0)
            int(0)
            int(0)
            int(0)

  - name: abs-arrays
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      $v = array(); var_dump(abs($v));
      $v = array(0); var_dump(abs($v));
      $v = array("k" => 1, 2); var_dump(abs($v));
      $v = array(array()); var_dump(abs($v));
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(false)
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: abs-text-object
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(abs($v));
    expect:
      stdout: |
        int(1)
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "int(1)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: abs-plain-object
    covers: [php.library.rounding, php.argument.type-error]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(abs($v));
      $v = new Plain; var_dump(abs($v));
    expect:
      stdout: |
        int(1)
        int(1)
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Plain could not be converted to int", line: 5}
    changes:
      "7.4": {expect: {stdout: "int(1)\nint(1)\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: count-scalars
    covers: [php.library.count]
    program: |
      <?php
      $v = null; var_dump(count($v));
      $v = true; var_dump(count($v));
      $v = false; var_dump(count($v));
      $v = 0; var_dump(count($v));
      $v = 1; var_dump(count($v));
      $v = -1; var_dump(count($v));
      $v = 42; var_dump(count($v));
      $v = PHP_INT_MAX; var_dump(count($v));
      $v = 0.0; var_dump(count($v));
      $v = -0.0; var_dump(count($v));
      $v = 1.5; var_dump(count($v));
      $v = -2.7; var_dump(count($v));
      $v = 1e15; var_dump(count($v));
      $v = 123456789012345.678; var_dump(count($v));
      $v = 0.00001; var_dump(count($v));
      $v = 0.1 + 0.2; var_dump(count($v));
    expect:
      stdout: |
        int(0)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
    changes:
      "7.4":
        expect:
          stdout: |
            int(0)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
          diagnostics:
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: count-strings
    covers: [php.library.count]
    program: |
      <?php
      $v = ""; var_dump(count($v));
      $v = "0"; var_dump(count($v));
      $v = "0.0"; var_dump(count($v));
      $v = "1"; var_dump(count($v));
      $v = "-7"; var_dump(count($v));
      $v = "007"; var_dump(count($v));
      $v = "1.9"; var_dump(count($v));
      $v = " 12"; var_dump(count($v));
      $v = "12 "; var_dump(count($v));
      $v = "12abc"; var_dump(count($v));
      $v = "abc"; var_dump(count($v));
      $v = "1e3"; var_dump(count($v));
      $v = ".5"; var_dump(count($v));
      $v = "0x1A"; var_dump(count($v));
      $v = "+3"; var_dump(count($v));
      $v = "Az"; var_dump(count($v));
      $v = "zz"; var_dump(count($v));
      $v = "a9"; var_dump(count($v));
      $v = "null"; var_dump(count($v));
    expect:
      stdout: |
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
        int(1)
    changes:
      "7.4":
        expect:
          stdout: |
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
            int(1)
          diagnostics:
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: count-arrays
    covers: [php.library.count]
    program: |
      <?php
      $v = array(); var_dump(count($v));
      $v = array(0); var_dump(count($v));
      $v = array("k" => 1, 2); var_dump(count($v));
      $v = array(array()); var_dump(count($v));
    expect:
      stdout: |
        int(0)
        int(1)
        int(2)
        int(1)

  - name: count-text-object
    covers: [php.library.count]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(count($v));
    expect:
      stdout: |
        int(1)
    changes:
      "7.4": {expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: count-plain-object
    covers: [php.library.count]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(count($v));
      $v = new Plain; var_dump(count($v));
    expect:
      stdout: |
        int(1)
        int(1)
    changes:
      "7.4":
        expect:
          stdout: |
            int(1)
            int(1)
          diagnostics: [{level: warning}, {level: warning}]
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: sprintf-scalars
    covers: [php.library.format]
    program: |
      <?php
      $v = null; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = true; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = false; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 0; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 1; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = -1; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 42; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = PHP_INT_MAX; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 0.0; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = -0.0; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 1.5; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = -2.7; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 1e15; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 123456789012345.678; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 0.00001; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = 0.1 + 0.2; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
    expect:
      stdout: "0|0.00|     \n1|1.00|    1\n0|0.00|     \n0|0.00|    0\n1|1.00|    1\n-1|-1.00|   -1\n42|42.00|   42\n9223372036854775807|9223372036854775808.00|9223372036854775807\n0|0.00|    0\n0|0.00| \
        \   0\n1|1.50|  1.5\n-2|-2.70| -2.7\n1000000000000000|1000000000000000.00|1.0E+15\n123456789012345|123456789012345.67|1.2345678901235E+14\n0|0.00|1.0E-5\n0|0.30|  0.3\n"
    changes:
      "7.4":
        expect:
          stdout: "0|0.00|     \n1|1.00|    1\n0|0.00|     \n0|0.00|    0\n1|1.00|    1\n-1|-1.00|   -1\n42|42.00|   42\n9223372036854775807|9223372036854775808.00|9223372036854775807\n0|0.00|    0\n0|0.00|   -0\n1|1.50|  1.5\n-2|-2.70| -2.7\n1000000000000000|1000000000000000.00|1.0E+15\n123456789012345|123456789012345.67|1.2345678901235E+14\n0|0.00|1.0E-5\n0|0.30|  0.3\n"

  - name: sprintf-strings
    covers: [php.library.format, php.string.exponent]
    program: |
      <?php
      $v = ""; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "0"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "0.0"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "1"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "-7"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "007"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "1.9"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = " 12"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "12 "; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "12abc"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "abc"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "1e3"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = ".5"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "0x1A"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "+3"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "Az"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "zz"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "a9"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = "null"; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
    expect:
      stdout: "0|0.00|     \n0|0.00|    0\n0|0.00|  0.0\n1|1.00|    1\n-7|-7.00|   -7\n7|7.00|  007\n1|1.90|  1.9\n12|12.00|   12\n12|12.00|  12 \n12|12.00|12abc\n0|0.00|  abc\n1|1000.00|  1e3\n0|0.50|  \
        \ .5\n0|0.00| 0x1A\n3|3.00|   +3\n0|0.00|   Az\n0|0.00|   zz\n0|0.00|   a9\n0|0.00| null\n"
    changes:
      "7.4":
        expect:
          stdout: "0|0.00|     \n0|0.00|    0\n0|0.00|  0.0\n1|1.00|    1\n-7|-7.00|   -7\n7|7.00|  007\n1|1.90|  1.9\n12|12.00|   12\n12|12.00|  12 \n12|12.00|12abc\n0|0.00|  abc\n1000|1000.00|  1e3\n0|0.50|   .5\n0|0.00| 0x1A\n3|3.00|   +3\n0|0.00|   Az\n0|0.00|   zz\n0|0.00|   a9\n0|0.00| null\n"

  - name: sprintf-arrays
    covers: [php.library.format]
    program: |
      <?php
      $v = array(); echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = array(0); echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = array("k" => 1, 2); echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = array(array()); echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
    expect:
      stdout: |
        0|0.00|Array
        1|1.00|Array
        1|1.00|Array
        1|1.00|Array
      diagnostics:
        - {level: notice, message: "Array to string conversion", line: 2}
        - {level: notice, message: "Array to string conversion", line: 3}
        - {level: notice, message: "Array to string conversion", line: 4}
        - {level: notice, message: "Array to string conversion", line: 5}
    changes:
      "7.4": {expect: {stdout: "0|0.00|Array\n1|1.00|Array\n1|1.00|Array\n1|1.00|Array\n", diagnostics: [{level: notice}, {level: notice}, {level: notice}, {level: notice}]}}
      "8.0":
        expect:
          stdout: |
            0|0.00|Array
            1|1.00|Array
            1|1.00|Array
            1|1.00|Array
          diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}]

  - name: sprintf-text-object
    covers: [php.library.format]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
    expect:
      stdout: |
        1|1.00|7 days
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Text could not be converted to double", line: 4}
    changes:
      "7.4": {expect: {stdout: "1|1.00|7 days\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0": {expect: {stdout: "1|1.00|7 days\n", diagnostics: [{level: warning}, {level: warning}]}}

  - name: sprintf-plain-object
    covers: [php.library.format]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
      $v = new Plain; echo sprintf("%d|%.2f|%5s", $v, $v, $v), "\n";
    expect:
      stdout: ""
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 4}
        - {level: notice, message: "Object of class stdClass could not be converted to double", line: 4}
      error: {kind: recoverable-error, message: "Object of class stdClass could not be converted to string", line: 4}
    changes:
      "7.4": {expect: {diagnostics: [{level: notice}, {level: notice}], error: {kind: exception, class: Error}}}
      "8.0":
        expect: {diagnostics: [{level: warning}, {level: warning}], error: {kind: exception, class: Error}}

  - name: is-numeric-scalars
    covers: [php.convert.numeric-string]
    program: |
      <?php
      $v = null; var_dump(is_numeric($v));
      $v = true; var_dump(is_numeric($v));
      $v = false; var_dump(is_numeric($v));
      $v = 0; var_dump(is_numeric($v));
      $v = 1; var_dump(is_numeric($v));
      $v = -1; var_dump(is_numeric($v));
      $v = 42; var_dump(is_numeric($v));
      $v = PHP_INT_MAX; var_dump(is_numeric($v));
      $v = 0.0; var_dump(is_numeric($v));
      $v = -0.0; var_dump(is_numeric($v));
      $v = 1.5; var_dump(is_numeric($v));
      $v = -2.7; var_dump(is_numeric($v));
      $v = 1e15; var_dump(is_numeric($v));
      $v = 123456789012345.678; var_dump(is_numeric($v));
      $v = 0.00001; var_dump(is_numeric($v));
      $v = 0.1 + 0.2; var_dump(is_numeric($v));
    expect:
      stdout: |
        bool(false)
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

  - name: is-numeric-strings
    covers: [php.convert.numeric-string, php.string.no-hexadecimal, php.string.trailing-space]
    program: |
      <?php
      $v = ""; var_dump(is_numeric($v));
      $v = "0"; var_dump(is_numeric($v));
      $v = "0.0"; var_dump(is_numeric($v));
      $v = "1"; var_dump(is_numeric($v));
      $v = "-7"; var_dump(is_numeric($v));
      $v = "007"; var_dump(is_numeric($v));
      $v = "1.9"; var_dump(is_numeric($v));
      $v = " 12"; var_dump(is_numeric($v));
      $v = "12 "; var_dump(is_numeric($v));
      $v = "12abc"; var_dump(is_numeric($v));
      $v = "abc"; var_dump(is_numeric($v));
      $v = "1e3"; var_dump(is_numeric($v));
      $v = ".5"; var_dump(is_numeric($v));
      $v = "0x1A"; var_dump(is_numeric($v));
      $v = "+3"; var_dump(is_numeric($v));
      $v = "Az"; var_dump(is_numeric($v));
      $v = "zz"; var_dump(is_numeric($v));
      $v = "a9"; var_dump(is_numeric($v));
      $v = "null"; var_dump(is_numeric($v));
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
    changes:
      "7.4":
        expect:
          stdout: |
            bool(false)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(false)
            bool(false)
            bool(false)
            bool(true)
            bool(true)
            bool(false)
            bool(true)
            bool(false)
            bool(false)
            bool(false)
            bool(false)
      "8.0":
        expect:
          stdout: |
            bool(false)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(false)
            bool(false)
            bool(true)
            bool(true)
            bool(false)
            bool(true)
            bool(false)
            bool(false)
            bool(false)
            bool(false)

  - name: is-numeric-arrays
    covers: [php.convert.numeric-string]
    program: |
      <?php
      $v = array(); var_dump(is_numeric($v));
      $v = array(0); var_dump(is_numeric($v));
      $v = array("k" => 1, 2); var_dump(is_numeric($v));
      $v = array(array()); var_dump(is_numeric($v));
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(false)

  - name: is-numeric-text-object
    covers: [php.convert.numeric-string]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(is_numeric($v));
    expect:
      stdout: |
        bool(false)

  - name: is-numeric-plain-object
    covers: [php.convert.numeric-string]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(is_numeric($v));
      $v = new Plain; var_dump(is_numeric($v));
    expect:
      stdout: |
        bool(false)
        bool(false)

  - name: object-dump
    covers: [php.library.dump, php.language.classes]
    program: |
      <?php
      class Point { public $x = 1; protected $y = array(); private $z; }
      $p = new Point;
      $p->self = $p;
      var_dump($p);
      print_r(new Point);
      echo "\n", strtr(implode(",", array_keys((array) new Point)), "\0", "~"), "\n";
    expect:
      stdout: "object(Point)#1 (4) {\n  [\"x\"]=>\n  int(1)\n  [\"y\":protected]=>\n  array(0) {\n  }\n  [\"z\":\"Point\":private]=>\n  NULL\n  [\"self\"]=>\n  *RECURSION*\n}\nPoint Object\n(\n    [x] =>\
        \ 1\n    [y:protected] => Array\n        (\n        )\n\n    [z:Point:private] => \n)\n\nx,~*~y,~Point~z\n"
    changes:
      "8.2":
        expect:
          stdout: "object(Point)#1 (4) {\n  [\"x\"]=>\n  int(1)\n  [\"y\":protected]=>\n  array(0) {\n  }\n  [\"z\":\"Point\":private]=>\n  NULL\n  [\"self\"]=>\n  *RECURSION*\n}\nPoint Object\n(\n    [x] => 1\n    [y:protected] => Array\n        (\n        )\n\n    [z:Point:private] => \n)\n\nx,~*~y,~Point~z\n"
          diagnostics: [{level: deprecated}]

  - name: fixed-array
    covers: [php.library.classes]
    program: |
      <?php
      $f = new SplFixedArray(2);
      $f[0] = "a";
      try { $f[2] = "c"; } catch (RuntimeException $e) { echo $e->getMessage(), "\n"; }
      var_dump($f->toArray(), count($f));
    expect:
      stdout: |
        Index invalid or out of range
        array(2) {
          [0]=>
          string(1) "a"
          [1]=>
          NULL
        }
        int(2)

  - name: range-of-an-array
    since: "8.3"
    covers: [php.library.changes]
    program: |
      <?php
      var_dump(count(range(array(5), 3)));
    expect: {error: {kind: exception, class: TypeError}}

  - name: chr-of-a-number-beyond-a-byte
    covers: [php.library.changes]
    program: |
      <?php
      var_dump(chr(321));
    expect: {stdout: "string(1) \"A\"\n"}
    changes:
      "8.5": {expect: {stdout: "string(1) \"A\"\n", diagnostics: [{level: deprecated}]}}

  - name: ord-of-two-bytes
    covers: [php.library.changes]
    program: |
      <?php
      var_dump(ord("AB"));
    expect: {stdout: "int(65)\n"}
    changes:
      "8.5": {expect: {stdout: "int(65)\n", diagnostics: [{level: deprecated}]}}

  - name: is-real
    covers: [php.library.changes]
    program: |
      <?php
      var_dump(is_real(0.5));
    expect: {stdout: "bool(true)\n"}
    changes:
      "7.4": {expect: {stdout: "bool(true)\n", diagnostics: [{level: deprecated}]}}
      "8.0": {expect: {error: {kind: exception, class: Error}}}

  - name: printf-finishes-before-a-conversion-throws
    since: "7.4"
    covers: [php.library.format, php.object.to-string-throws]
    program: |
      <?php
      printf("<%s> %d\n", new stdClass, 3);
    expect: {stdout: "<> 3\n", error: {kind: exception, class: Error}}
