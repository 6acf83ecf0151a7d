# Arithmetic on every kind of operand.
language: php
subject: operators
cases:
  - name: negate-scalars
    covers: [php.operator.arithmetic, php.convert.number, php.convert.float-text]
    program: |
      <?php
      $v = null; var_dump(-$v);
      $v = true; var_dump(-$v);
      $v = false; var_dump(-$v);
      $v = 0; var_dump(-$v);
      $v = 1; var_dump(-$v);
      $v = -1; var_dump(-$v);
      $v = 42; var_dump(-$v);
      $v = PHP_INT_MAX; var_dump(-$v);
      $v = 0.0; var_dump(-$v);
      $v = -0.0; var_dump(-$v);
      $v = 1.5; var_dump(-$v);
      $v = -2.7; var_dump(-$v);
      $v = 1e15; var_dump(-$v);
      $v = 123456789012345.678; var_dump(-$v);
      $v = 0.00001; var_dump(-$v);
      $v = 0.1 + 0.2; var_dump(-$v);
    expect:
      stdout: |
        int(0)
        int(-1)
        int(0)
        int(0)
        int(-1)
        int(1)
        int(-42)
        int(-9223372036854775807)
        float(0)
        float(0)
        float(-1.5)
        float(2.7)
        float(-1.0E+15)
        float(-1.2345678901235E+14)
        float(-1.0E-5)
        float(-0.3)
    changes:
      "7.4":
        expect:
          stdout: |
            int(0)
            int(-1)
            int(0)
            int(0)
            int(-1)
            int(1)
            int(-42)
            int(-9223372036854775807)
            float(-0)
            float(0)
            float(-1.5)
            float(2.7)
            float(-1.0E+15)
            float(-1.2345678901235E+14)
            float(-1.0E-5)
            float(-0.3)
      "8.0":
        expect:
          stdout: |
            int(0)
            int(-1)
            int(0)
            int(0)
            int(-1)
            int(1)
            int(-42)
            int(-9223372036854775807)
            float(-0)
            float(0)
            float(-1.5)
            float(2.7)
            float(-1000000000000000)
            float(-123456789012345.67)
            float(-1.0E-5)
            float(-0.30000000000000004)

  - name: negate-strings
    until: "7.4"
    covers: [php.operator.arithmetic, php.convert.number, php.string.no-hexadecimal, php.string.leading-numeric, php.string.non-numeric]
    program: |
      <?php
      $v = ""; var_dump(-$v);
      $v = "0"; var_dump(-$v);
      $v = "0.0"; var_dump(-$v);
      $v = "1"; var_dump(-$v);
      $v = "-7"; var_dump(-$v);
      $v = "007"; var_dump(-$v);
      $v = "1.9"; var_dump(-$v);
      $v = " 12"; var_dump(-$v);
      $v = "12 "; var_dump(-$v);
      $v = "12abc"; var_dump(-$v);
      $v = "abc"; var_dump(-$v);
      $v = "1e3"; var_dump(-$v);
      $v = ".5"; var_dump(-$v);
      $v = "0x1A"; var_dump(-$v);
      $v = "+3"; var_dump(-$v);
      $v = "Az"; var_dump(-$v);
      $v = "zz"; var_dump(-$v);
      $v = "a9"; var_dump(-$v);
      $v = "null"; var_dump(-$v);
    expect:
      stdout: |
        int(0)
        int(0)
        float(0)
        int(-1)
        int(7)
        int(-7)
        float(-1.9)
        int(-12)
        int(-12)
        int(-12)
        int(0)
        float(-1000)
        float(-0.5)
        int(-26)
        int(-3)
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
            float(-0)
            int(-1)
            int(7)
            int(-7)
            float(-1.9)
            int(-12)
            int(-12)
            int(-12)
            int(0)
            float(-1000)
            float(-0.5)
            int(0)
            int(-3)
            int(0)
            int(0)
            int(0)
            int(0)
          diagnostics:
            - {level: warning}
            - {level: notice}
            - {level: notice}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}

  - name: negate-arrays
    covers: [php.operator.arithmetic, php.convert.number, php.operand.refused]
    program: |
      <?php
      $v = array(); var_dump(-$v);
      $v = array(0); var_dump(-$v);
      $v = array("k" => 1, 2); var_dump(-$v);
      $v = array(array()); var_dump(-$v);
    expect:
      stdout: ""
      error: {kind: fatal-error, message: "Unsupported operand types", line: 2}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: negate-text-object
    covers: [php.operator.arithmetic, php.convert.number, php.operand.refused]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(-$v);
    expect:
      stdout: |
        int(-1)
      diagnostics:
        - {level: notice, message: "Object of class Text could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "int(-1)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: negate-plain-object
    covers: [php.operator.arithmetic, php.convert.number, php.operand.refused]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(-$v);
      $v = new Plain; var_dump(-$v);
    expect:
      stdout: |
        int(-1)
        int(-1)
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Plain could not be converted to int", line: 5}
    changes:
      "7.4": {expect: {stdout: "int(-1)\nint(-1)\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: add
    until: "7.4"
    covers: [php.operator.arithmetic, php.convert.number, php.string.leading-numeric, php.string.non-numeric]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a + $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        0|1|0|0|3|-2.5|0|0|3|3|2|0|9223372036854775807|
        1|2|1|1|4|-1.5|1|1|4|4|3|1|9.2233720368548E+18|
        0|1|0|0|3|-2.5|0|0|3|3|2|0|9223372036854775807|
        0|1|0|0|3|-2.5|0|0|3|3|2|0|9223372036854775807|
        3|4|3|3|6|0.5|3|3|6|6|5|3|9.2233720368548E+18|
        -2.5|-1.5|-2.5|-2.5|0.5|-5|-2.5|-2.5|0.5|0.5|-0.5|-2.5|9.2233720368548E+18|
        0|1|0|0|3|-2.5|0|0|3|3|2|0|9223372036854775807|
        0|1|0|0|3|-2.5|0|0|3|3|2|0|9223372036854775807|
        3|4|3|3|6|0.5|3|3|6|6|5|3|9.2233720368548E+18|
        3|4|3|3|6|0.5|3|3|6|6|5|3|9.2233720368548E+18|
        2|3|2|2|5|-0.5|2|2|5|5|4|2|9.2233720368548E+18|
        0|1|0|0|3|-2.5|0|0|3|3|2|0|9223372036854775807|
        9223372036854775807|9.2233720368548E+18|9223372036854775807|9223372036854775807|9.2233720368548E+18|9.2233720368548E+18|9223372036854775807|9223372036854775807|9.2233720368548E+18|9.2233720368548E+18|9.2233720368548E+18|9223372036854775807|1.844674407371E+19|
    changes:
      "7.4":
        expect:
          stdout: |
            0|1|0|0|3|-2.5|0|0|3|3.0|2|0|9223372036854775807|
            1|2|1|1|4|-1.5|1|1|4|4.0|3|1|9.223372036854776E+18|
            0|1|0|0|3|-2.5|0|0|3|3.0|2|0|9223372036854775807|
            0|1|0|0|3|-2.5|0|0|3|3.0|2|0|9223372036854775807|
            3|4|3|3|6|0.5|3|3|6|6.0|5|3|9.223372036854776E+18|
            -2.5|-1.5|-2.5|-2.5|0.5|-5.0|-2.5|-2.5|0.5|0.5|-0.5|-2.5|9.223372036854776E+18|
            0|1|0|0|3|-2.5|0|0|3|3.0|2|0|9223372036854775807|
            0|1|0|0|3|-2.5|0|0|3|3.0|2|0|9223372036854775807|
            3|4|3|3|6|0.5|3|3|6|6.0|5|3|9.223372036854776E+18|
            3.0|4.0|3.0|3.0|6.0|0.5|3.0|3.0|6.0|6.0|5.0|3.0|9.223372036854776E+18|
            2|3|2|2|5|-0.5|2|2|5|5.0|4|2|9.223372036854776E+18|
            0|1|0|0|3|-2.5|0|0|3|3.0|2|0|9223372036854775807|
            9223372036854775807|9.223372036854776E+18|9223372036854775807|9223372036854775807|9.223372036854776E+18|9.223372036854776E+18|9223372036854775807|9223372036854775807|9.223372036854776E+18|9.223372036854776E+18|9.223372036854776E+18|9223372036854775807|1.8446744073709552E+19|
          diagnostics:
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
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
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: warning}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: warning}
            - {level: notice}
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
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}

  - name: subtract
    until: "7.4"
    covers: [php.operator.arithmetic, php.convert.number, php.string.leading-numeric, php.string.non-numeric]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a - $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        0|-1|0|0|-3|2.5|0|0|-3|-3|-2|0|-9223372036854775807|
        1|0|1|1|-2|3.5|1|1|-2|-2|-1|1|-9223372036854775806|
        0|-1|0|0|-3|2.5|0|0|-3|-3|-2|0|-9223372036854775807|
        0|-1|0|0|-3|2.5|0|0|-3|-3|-2|0|-9223372036854775807|
        3|2|3|3|0|5.5|3|3|0|0|1|3|-9223372036854775804|
        -2.5|-3.5|-2.5|-2.5|-5.5|0|-2.5|-2.5|-5.5|-5.5|-4.5|-2.5|-9.2233720368548E+18|
        0|-1|0|0|-3|2.5|0|0|-3|-3|-2|0|-9223372036854775807|
        0|-1|0|0|-3|2.5|0|0|-3|-3|-2|0|-9223372036854775807|
        3|2|3|3|0|5.5|3|3|0|0|1|3|-9223372036854775804|
        3|2|3|3|0|5.5|3|3|0|0|1|3|-9.2233720368548E+18|
        2|1|2|2|-1|4.5|2|2|-1|-1|0|2|-9223372036854775805|
        0|-1|0|0|-3|2.5|0|0|-3|-3|-2|0|-9223372036854775807|
        9223372036854775807|9223372036854775806|9223372036854775807|9223372036854775807|9223372036854775804|9.2233720368548E+18|9223372036854775807|9223372036854775807|9223372036854775804|9.2233720368548E+18|9223372036854775805|9223372036854775807|0|
    changes:
      "7.4":
        expect:
          stdout: |
            0|-1|0|0|-3|2.5|0|0|-3|-3.0|-2|0|-9223372036854775807|
            1|0|1|1|-2|3.5|1|1|-2|-2.0|-1|1|-9223372036854775806|
            0|-1|0|0|-3|2.5|0|0|-3|-3.0|-2|0|-9223372036854775807|
            0|-1|0|0|-3|2.5|0|0|-3|-3.0|-2|0|-9223372036854775807|
            3|2|3|3|0|5.5|3|3|0|0.0|1|3|-9223372036854775804|
            -2.5|-3.5|-2.5|-2.5|-5.5|0.0|-2.5|-2.5|-5.5|-5.5|-4.5|-2.5|-9.223372036854776E+18|
            0|-1|0|0|-3|2.5|0|0|-3|-3.0|-2|0|-9223372036854775807|
            0|-1|0|0|-3|2.5|0|0|-3|-3.0|-2|0|-9223372036854775807|
            3|2|3|3|0|5.5|3|3|0|0.0|1|3|-9223372036854775804|
            3.0|2.0|3.0|3.0|0.0|5.5|3.0|3.0|0.0|0.0|1.0|3.0|-9.223372036854776E+18|
            2|1|2|2|-1|4.5|2|2|-1|-1.0|0|2|-9223372036854775805|
            0|-1|0|0|-3|2.5|0|0|-3|-3.0|-2|0|-9223372036854775807|
            9223372036854775807|9223372036854775806|9223372036854775807|9223372036854775807|9223372036854775804|9.223372036854776E+18|9223372036854775807|9223372036854775807|9223372036854775804|9.223372036854776E+18|9223372036854775805|9223372036854775807|0|
          diagnostics:
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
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
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: warning}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: warning}
            - {level: notice}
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
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}

  - name: multiply
    until: "7.4"
    covers: [php.operator.arithmetic, php.convert.number, php.string.leading-numeric, php.string.non-numeric]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a * $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        0|0|0|0|0|-0|0|0|0|0|0|0|0|
        0|1|0|0|3|-2.5|0|0|3|3|2|0|9223372036854775807|
        0|0|0|0|0|-0|0|0|0|0|0|0|0|
        0|0|0|0|0|-0|0|0|0|0|0|0|0|
        0|3|0|0|9|-7.5|0|0|9|9|6|0|2.7670116110564E+19|
        -0|-2.5|-0|-0|-7.5|6.25|-0|-0|-7.5|-7.5|-5|-0|-2.3058430092137E+19|
        0|0|0|0|0|-0|0|0|0|0|0|0|0|
        0|0|0|0|0|-0|0|0|0|0|0|0|0|
        0|3|0|0|9|-7.5|0|0|9|9|6|0|2.7670116110564E+19|
        0|3|0|0|9|-7.5|0|0|9|9|6|0|2.7670116110564E+19|
        0|2|0|0|6|-5|0|0|6|6|4|0|1.844674407371E+19|
        0|0|0|0|0|-0|0|0|0|0|0|0|0|
        0|9223372036854775807|0|0|2.7670116110564E+19|-2.3058430092137E+19|0|0|2.7670116110564E+19|2.7670116110564E+19|1.844674407371E+19|0|8.5070591730235E+37|
    changes:
      "7.4":
        expect:
          stdout: |
            0|0|0|0|0|-0.0|0|0|0|0.0|0|0|0|
            0|1|0|0|3|-2.5|0|0|3|3.0|2|0|9223372036854775807|
            0|0|0|0|0|-0.0|0|0|0|0.0|0|0|0|
            0|0|0|0|0|-0.0|0|0|0|0.0|0|0|0|
            0|3|0|0|9|-7.5|0|0|9|9.0|6|0|2.7670116110564327E+19|
            -0.0|-2.5|-0.0|-0.0|-7.5|6.25|-0.0|-0.0|-7.5|-7.5|-5.0|-0.0|-2.305843009213694E+19|
            0|0|0|0|0|-0.0|0|0|0|0.0|0|0|0|
            0|0|0|0|0|-0.0|0|0|0|0.0|0|0|0|
            0|3|0|0|9|-7.5|0|0|9|9.0|6|0|2.7670116110564327E+19|
            0.0|3.0|0.0|0.0|9.0|-7.5|0.0|0.0|9.0|9.0|6.0|0.0|2.7670116110564327E+19|
            0|2|0|0|6|-5.0|0|0|6|6.0|4|0|1.8446744073709552E+19|
            0|0|0|0|0|-0.0|0|0|0|0.0|0|0|0|
            0|9223372036854775807|0|0|2.7670116110564327E+19|-2.305843009213694E+19|0|0|2.7670116110564327E+19|2.7670116110564327E+19|1.8446744073709552E+19|0|8.507059173023462E+37|
          diagnostics:
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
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
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: warning}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: notice}
            - {level: warning}
            - {level: notice}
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
            - {level: notice}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: notice}
            - {level: warning}

  - name: divide
    until: "7.4"
    covers: [php.operator.arithmetic, php.operator.division-by-zero, php.string.leading-numeric, php.string.non-numeric]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a / $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        false|0|false|false|0|-0|false|false|0|0|0|false|0|
        false|1|false|false|0.33333333333333|-0.4|false|false|0.33333333333333|0.33333333333333|0.5|false|1.0842021724855E-19|
        false|0|false|false|0|-0|false|false|0|0|0|false|0|
        false|0|false|false|0|-0|false|false|0|0|0|false|0|
        false|3|false|false|1|-1.2|false|false|1|1|1.5|false|3.2526065174565E-19|
        false|-2.5|false|false|-0.83333333333333|1|false|false|-0.83333333333333|-0.83333333333333|-1.25|false|-2.7105054312138E-19|
        false|0|false|false|0|-0|false|false|0|0|0|false|0|
        false|0|false|false|0|-0|false|false|0|0|0|false|0|
        false|3|false|false|1|-1.2|false|false|1|1|1.5|false|3.2526065174565E-19|
        false|3|false|false|1|-1.2|false|false|1|1|1.5|false|3.2526065174565E-19|
        false|2|false|false|0.66666666666667|-0.8|false|false|0.66666666666667|0.66666666666667|1|false|2.168404344971E-19|
        false|0|false|false|0|-0|false|false|0|0|0|false|0|
        false|9223372036854775807|false|false|3.0744573456183E+18|-3.6893488147419E+18|false|false|3.0744573456183E+18|3.0744573456183E+18|4.6116860184274E+18|false|1|
      # One warning for each of the 13 dividends and the 6 divisors that count as zero.
      diagnostics: &divisions-by-zero [
        &zero {level: warning, message: "Division by zero", line: 4},
        *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero,
        *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero,
        *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero,
        *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero,
        *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero,
        *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero, *zero]
    changes:
      "7.4": {expect: {stdout: "NAN|0|NAN|NAN|0|-0.0|NAN|NAN|0|0.0|0|NAN|0|\nINF|1|INF|INF|0.3333333333333333|-0.4|INF|INF|0.3333333333333333|0.3333333333333333|0.5|INF|1.0842021724855044E-19|\nNAN|0|NAN|NAN|0|-0.0|NAN|NAN|0|0.0|0|NAN|0|\nNAN|0|NAN|NAN|0|-0.0|NAN|NAN|0|0.0|0|NAN|0|\nINF|3|INF|INF|1|-1.2|INF|INF|1|1.0|1.5|INF|3.2526065174565133E-19|\n-INF|-2.5|-INF|-INF|-0.8333333333333334|1.0|-INF|-INF|-0.8333333333333334|-0.8333333333333334|-1.25|-INF|-2.710505431213761E-19|\nNAN|0|NAN|NAN|0|-0.0|NAN|NAN|0|0.0|0|NAN|0|\nNAN|0|NAN|NAN|0|-0.0|NAN|NAN|0|0.0|0|NAN|0|\nINF|3|INF|INF|1|-1.2|INF|INF|1|1.0|1.5|INF|3.2526065174565133E-19|\nINF|3.0|INF|INF|1.0|-1.2|INF|INF|1.0|1.0|1.5|INF|3.2526065174565133E-19|\nINF|2|INF|INF|0.6666666666666666|-0.8|INF|INF|0.6666666666666666|0.6666666666666666|1|INF|2.168404344971009E-19|\nNAN|0|NAN|NAN|0|-0.0|NAN|NAN|0|0.0|0|NAN|0|\nINF|9223372036854775807|INF|INF|3.0744573456182584E+18|-3.6893488147419105E+18|INF|INF|3.0744573456182584E+18|3.0744573456182584E+18|4.611686018427388E+18|INF|1|\n", diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: notice}, {level: notice}, {level: warning}, {level: notice}, {level: warning}, {level: notice}, {level: notice}, {level: notice}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: notice}, {level: notice}, {level: notice}, {level: notice}, {level: notice}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: notice}, {level: warning}, {level: warning}]}}

  - name: modulo
    until: "5.4"
    covers: [php.operator.integer, php.operator.division-by-zero]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a % $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        false|0|false|false|0|0|false|false|0|0|0|false|0|
        false|0|false|false|1|1|false|false|1|1|1|false|1|
        false|0|false|false|0|0|false|false|0|0|0|false|0|
        false|0|false|false|0|0|false|false|0|0|0|false|0|
        false|0|false|false|0|1|false|false|0|0|1|false|3|
        false|0|false|false|-2|0|false|false|-2|-2|0|false|-2|
        false|0|false|false|0|0|false|false|0|0|0|false|0|
        false|0|false|false|0|0|false|false|0|0|0|false|0|
        false|0|false|false|0|1|false|false|0|0|1|false|3|
        false|0|false|false|0|1|false|false|0|0|1|false|3|
        false|0|false|false|2|0|false|false|2|2|0|false|2|
        false|0|false|false|0|0|false|false|0|0|0|false|0|
        false|0|false|false|1|1|false|false|1|1|1|false|0|
      diagnostics: *divisions-by-zero

  - name: integer-overflow
    covers: [php.operator.arithmetic, php.operator.integer, php.convert.float-text]
    program: |
      <?php
      var_dump(PHP_INT_MAX + 1, -PHP_INT_MAX - 2, 9223372036854775808, 6 / 2, 7 / 2, -7 % 3, 0b101, 017, 0xff);
      var_dump((int) "9223372036854775808", 1 << 62, "12" | "6", ~5, "ab" ^ "  ");
    expect:
      stdout: |
        float(9.2233720368548E+18)
        float(-9.2233720368548E+18)
        float(9.2233720368548E+18)
        int(3)
        float(3.5)
        int(-1)
        int(5)
        int(15)
        int(255)
        int(9223372036854775807)
        int(4611686018427387904)
        string(2) "72"
        int(-6)
        string(2) "AB"
    changes:
      "8.0":
        expect:
          stdout: |
            float(9.223372036854776E+18)
            float(-9.223372036854776E+18)
            float(9.223372036854776E+18)
            int(3)
            float(3.5)
            int(-1)
            int(5)
            int(15)
            int(255)
            int(9223372036854775807)
            int(4611686018427387904)
            string(2) "72"
            int(-6)
            string(2) "AB"
