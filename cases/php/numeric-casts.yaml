# Casts to integer and float.
language: php
subject: casts
cases:
  - name: int-scalars
    covers: [php.convert.integer]
    program: |
      <?php
      $v = null; var_dump((int) $v);
      $v = true; var_dump((int) $v);
      $v = false; var_dump((int) $v);
      $v = 0; var_dump((int) $v);
      $v = 1; var_dump((int) $v);
      $v = -1; var_dump((int) $v);
      $v = 42; var_dump((int) $v);
      $v = PHP_INT_MAX; var_dump((int) $v);
      $v = 0.0; var_dump((int) $v);
      $v = -0.0; var_dump((int) $v);
      $v = 1.5; var_dump((int) $v);
      $v = -2.7; var_dump((int) $v);
      $v = 1e15; var_dump((int) $v);
      $v = 123456789012345.678; var_dump((int) $v);
      $v = 0.00001; var_dump((int) $v);
      $v = 0.1 + 0.2; var_dump((int) $v);
    expect:
      stdout: |
        int(0)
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

  - name: int-strings
    covers: [php.convert.integer, php.string.exponent]
    program: |
      <?php
      $v = ""; var_dump((int) $v);
      $v = "0"; var_dump((int) $v);
      $v = "0.0"; var_dump((int) $v);
      $v = "1"; var_dump((int) $v);
      $v = "-7"; var_dump((int) $v);
      $v = "007"; var_dump((int) $v);
      $v = "1.9"; var_dump((int) $v);
      $v = " 12"; var_dump((int) $v);
      $v = "12 "; var_dump((int) $v);
      $v = "12abc"; var_dump((int) $v);
      $v = "abc"; var_dump((int) $v);
      $v = "1e3"; var_dump((int) $v);
      $v = ".5"; var_dump((int) $v);
      $v = "0x1A"; var_dump((int) $v);
      $v = "+3"; var_dump((int) $v);
      $v = "Az"; var_dump((int) $v);
      $v = "zz"; var_dump((int) $v);
      $v = "a9"; var_dump((int) $v);
      $v = "null"; var_dump((int) $v);
    expect:
      stdout: |
        int(0)
        int(0)
        int(0)
        int(1)
        int(-7)
        int(7)
        int(1)
        int(12)
        int(12)
        int(12)
        int(0)
        int(1)
        int(0)
        int(0)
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
            int(0)
            int(1)
            int(-7)
            int(7)
            int(1)
            int(12)
            int(12)
            int(12)
            int(0)
            int(1000)
            int(0)
            int(0)
            int(3)
            int(0)
            int(0)
            int(0)
            int(0)

  - name: int-arrays
    covers: [php.convert.integer]
    program: |
      <?php
      $v = array(); var_dump((int) $v);
      $v = array(0); var_dump((int) $v);
      $v = array("k" => 1, 2); var_dump((int) $v);
      $v = array(array()); var_dump((int) $v);
    expect:
      stdout: |
        int(0)
        int(1)
        int(1)
        int(1)

  - name: int-text-object
    covers: [php.convert.integer]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump((int) $v);
    expect:
      stdout: |
        int(1)
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "int(1)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}}

  - name: int-plain-object
    covers: [php.convert.integer]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump((int) $v);
      $v = new Plain; var_dump((int) $v);
    expect:
      stdout: |
        int(1)
        int(1)
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Plain could not be converted to int", line: 5}
    changes:
      "7.4": {expect: {stdout: "int(1)\nint(1)\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0":
        expect:
          stdout: |
            int(1)
            int(1)
          diagnostics: [{level: warning}, {level: warning}]

  - name: float-scalars
    covers: [php.convert.float, php.convert.float-text]
    program: |
      <?php
      $v = null; var_dump((float) $v);
      $v = true; var_dump((float) $v);
      $v = false; var_dump((float) $v);
      $v = 0; var_dump((float) $v);
      $v = 1; var_dump((float) $v);
      $v = -1; var_dump((float) $v);
      $v = 42; var_dump((float) $v);
      $v = PHP_INT_MAX; var_dump((float) $v);
      $v = 0.0; var_dump((float) $v);
      $v = -0.0; var_dump((float) $v);
      $v = 1.5; var_dump((float) $v);
      $v = -2.7; var_dump((float) $v);
      $v = 1e15; var_dump((float) $v);
      $v = 123456789012345.678; var_dump((float) $v);
      $v = 0.00001; var_dump((float) $v);
      $v = 0.1 + 0.2; var_dump((float) $v);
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
        float(1.5)
        float(-2.7)
        float(1.0E+15)
        float(1.2345678901235E+14)
        float(1.0E-5)
        float(0.3)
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
            float(1.5)
            float(-2.7)
            float(1.0E+15)
            float(1.2345678901235E+14)
            float(1.0E-5)
            float(0.3)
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
            float(1.5)
            float(-2.7)
            float(1000000000000000)
            float(123456789012345.67)
            float(1.0E-5)
            float(0.30000000000000004)

  - name: float-strings
    covers: [php.convert.float]
    program: |
      <?php
      $v = ""; var_dump((float) $v);
      $v = "0"; var_dump((float) $v);
      $v = "0.0"; var_dump((float) $v);
      $v = "1"; var_dump((float) $v);
      $v = "-7"; var_dump((float) $v);
      $v = "007"; var_dump((float) $v);
      $v = "1.9"; var_dump((float) $v);
      $v = " 12"; var_dump((float) $v);
      $v = "12 "; var_dump((float) $v);
      $v = "12abc"; var_dump((float) $v);
      $v = "abc"; var_dump((float) $v);
      $v = "1e3"; var_dump((float) $v);
      $v = ".5"; var_dump((float) $v);
      $v = "0x1A"; var_dump((float) $v);
      $v = "+3"; var_dump((float) $v);
      $v = "Az"; var_dump((float) $v);
      $v = "zz"; var_dump((float) $v);
      $v = "a9"; var_dump((float) $v);
      $v = "null"; var_dump((float) $v);
    expect:
      stdout: |
        float(0)
        float(0)
        float(0)
        float(1)
        float(-7)
        float(7)
        float(1.9)
        float(12)
        float(12)
        float(12)
        float(0)
        float(1000)
        float(0.5)
        float(0)
        float(3)
        float(0)
        float(0)
        float(0)
        float(0)

  - name: float-arrays
    covers: [php.convert.float]
    program: |
      <?php
      $v = array(); var_dump((float) $v);
      $v = array(0); var_dump((float) $v);
      $v = array("k" => 1, 2); var_dump((float) $v);
      $v = array(array()); var_dump((float) $v);
    expect:
      stdout: |
        float(0)
        float(1)
        float(1)
        float(1)

  - name: float-text-object
    covers: [php.convert.float]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump((float) $v);
    expect:
      stdout: |
        float(1)
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to double", line: 4}
    changes:
      "7.4": {expect: {stdout: "float(1)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {stdout: "float(1)\n", diagnostics: [{level: warning}]}}

  - name: float-plain-object
    covers: [php.convert.float]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump((float) $v);
      $v = new Plain; var_dump((float) $v);
    expect:
      stdout: |
        float(1)
        float(1)
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to double", line: 4}
        - {level: notice, message: "Object of class Plain could not be converted to double", line: 5}
    changes:
      "7.4": {expect: {stdout: "float(1)\nfloat(1)\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0":
        expect:
          stdout: |
            float(1)
            float(1)
          diagnostics: [{level: warning}, {level: warning}]

  - name: settype-scalars
    covers: [php.convert.functions, php.convert.integer]
    program: |
      <?php
      $v = null; settype($v, "integer"); var_dump($v);
      $v = true; settype($v, "integer"); var_dump($v);
      $v = false; settype($v, "integer"); var_dump($v);
      $v = 0; settype($v, "integer"); var_dump($v);
      $v = 1; settype($v, "integer"); var_dump($v);
      $v = -1; settype($v, "integer"); var_dump($v);
      $v = 42; settype($v, "integer"); var_dump($v);
      $v = PHP_INT_MAX; settype($v, "integer"); var_dump($v);
      $v = 0.0; settype($v, "integer"); var_dump($v);
      $v = -0.0; settype($v, "integer"); var_dump($v);
      $v = 1.5; settype($v, "integer"); var_dump($v);
      $v = -2.7; settype($v, "integer"); var_dump($v);
      $v = 1e15; settype($v, "integer"); var_dump($v);
      $v = 123456789012345.678; settype($v, "integer"); var_dump($v);
      $v = 0.00001; settype($v, "integer"); var_dump($v);
      $v = 0.1 + 0.2; settype($v, "integer"); var_dump($v);
    expect:
      stdout: |
        int(0)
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

  - name: settype-strings
    covers: [php.convert.functions, php.convert.integer, php.string.exponent]
    program: |
      <?php
      $v = ""; settype($v, "integer"); var_dump($v);
      $v = "0"; settype($v, "integer"); var_dump($v);
      $v = "0.0"; settype($v, "integer"); var_dump($v);
      $v = "1"; settype($v, "integer"); var_dump($v);
      $v = "-7"; settype($v, "integer"); var_dump($v);
      $v = "007"; settype($v, "integer"); var_dump($v);
      $v = "1.9"; settype($v, "integer"); var_dump($v);
      $v = " 12"; settype($v, "integer"); var_dump($v);
      $v = "12 "; settype($v, "integer"); var_dump($v);
      $v = "12abc"; settype($v, "integer"); var_dump($v);
      $v = "abc"; settype($v, "integer"); var_dump($v);
      $v = "1e3"; settype($v, "integer"); var_dump($v);
      $v = ".5"; settype($v, "integer"); var_dump($v);
      $v = "0x1A"; settype($v, "integer"); var_dump($v);
      $v = "+3"; settype($v, "integer"); var_dump($v);
      $v = "Az"; settype($v, "integer"); var_dump($v);
      $v = "zz"; settype($v, "integer"); var_dump($v);
      $v = "a9"; settype($v, "integer"); var_dump($v);
      $v = "null"; settype($v, "integer"); var_dump($v);
    expect:
      stdout: |
        int(0)
        int(0)
        int(0)
        int(1)
        int(-7)
        int(7)
        int(1)
        int(12)
        int(12)
        int(12)
        int(0)
        int(1)
        int(0)
        int(0)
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
            int(0)
            int(1)
            int(-7)
            int(7)
            int(1)
            int(12)
            int(12)
            int(12)
            int(0)
            int(1000)
            int(0)
            int(0)
            int(3)
            int(0)
            int(0)
            int(0)
            int(0)

  - name: settype-arrays
    covers: [php.convert.functions, php.convert.integer]
    program: |
      <?php
      $v = array(); settype($v, "integer"); var_dump($v);
      $v = array(0); settype($v, "integer"); var_dump($v);
      $v = array("k" => 1, 2); settype($v, "integer"); var_dump($v);
      $v = array(array()); settype($v, "integer"); var_dump($v);
    expect:
      stdout: |
        int(0)
        int(1)
        int(1)
        int(1)

  - name: settype-text-object
    covers: [php.convert.functions, php.convert.integer]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; settype($v, "integer"); var_dump($v);
    expect:
      stdout: |
        int(1)
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "int(1)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}}

  - name: settype-plain-object
    covers: [php.convert.functions, php.convert.integer]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; settype($v, "integer"); var_dump($v);
      $v = new Plain; settype($v, "integer"); var_dump($v);
    expect:
      stdout: |
        int(1)
        int(1)
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Plain could not be converted to int", line: 5}
    changes:
      "7.4": {expect: {stdout: "int(1)\nint(1)\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0":
        expect:
          stdout: |
            int(1)
            int(1)
          diagnostics: [{level: warning}, {level: warning}]
