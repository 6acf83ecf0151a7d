# Conversions to string.
language: php
subject: casts
cases:
  - name: string-scalars
    covers: [php.convert.string]
    program: |
      <?php
      $v = null; var_dump((string) $v);
      $v = true; var_dump((string) $v);
      $v = false; var_dump((string) $v);
      $v = 0; var_dump((string) $v);
      $v = 1; var_dump((string) $v);
      $v = -1; var_dump((string) $v);
      $v = 42; var_dump((string) $v);
      $v = PHP_INT_MAX; var_dump((string) $v);
      $v = 0.0; var_dump((string) $v);
      $v = -0.0; var_dump((string) $v);
      $v = 1.5; var_dump((string) $v);
      $v = -2.7; var_dump((string) $v);
      $v = 1e15; var_dump((string) $v);
      $v = 123456789012345.678; var_dump((string) $v);
      $v = 0.00001; var_dump((string) $v);
      $v = 0.1 + 0.2; var_dump((string) $v);
    expect:
      stdout: |
        string(0) ""
        string(1) "1"
        string(0) ""
        string(1) "0"
        string(1) "1"
        string(2) "-1"
        string(2) "42"
        string(19) "9223372036854775807"
        string(1) "0"
        string(1) "0"
        string(3) "1.5"
        string(4) "-2.7"
        string(7) "1.0E+15"
        string(19) "1.2345678901235E+14"
        string(6) "1.0E-5"
        string(3) "0.3"
    changes:
      "7.4":
        expect:
          stdout: |
            string(0) ""
            string(1) "1"
            string(0) ""
            string(1) "0"
            string(1) "1"
            string(2) "-1"
            string(2) "42"
            string(19) "9223372036854775807"
            string(1) "0"
            string(2) "-0"
            string(3) "1.5"
            string(4) "-2.7"
            string(7) "1.0E+15"
            string(19) "1.2345678901235E+14"
            string(6) "1.0E-5"
            string(3) "0.3"

  - name: string-strings
    covers: [php.convert.string]
    program: |
      <?php
      $v = ""; var_dump((string) $v);
      $v = "0"; var_dump((string) $v);
      $v = "0.0"; var_dump((string) $v);
      $v = "1"; var_dump((string) $v);
      $v = "-7"; var_dump((string) $v);
      $v = "007"; var_dump((string) $v);
      $v = "1.9"; var_dump((string) $v);
      $v = " 12"; var_dump((string) $v);
      $v = "12 "; var_dump((string) $v);
      $v = "12abc"; var_dump((string) $v);
      $v = "abc"; var_dump((string) $v);
      $v = "1e3"; var_dump((string) $v);
      $v = ".5"; var_dump((string) $v);
      $v = "0x1A"; var_dump((string) $v);
      $v = "+3"; var_dump((string) $v);
      $v = "Az"; var_dump((string) $v);
      $v = "zz"; var_dump((string) $v);
      $v = "a9"; var_dump((string) $v);
      $v = "null"; var_dump((string) $v);
    expect:
      stdout: |
        string(0) ""
        string(1) "0"
        string(3) "0.0"
        string(1) "1"
        string(2) "-7"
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

  - name: string-arrays
    covers: [php.convert.string]
    program: |
      <?php
      $v = array(); var_dump((string) $v);
      $v = array(0); var_dump((string) $v);
      $v = array("k" => 1, 2); var_dump((string) $v);
      $v = array(array()); var_dump((string) $v);
    expect:
      stdout: |
        string(5) "Array"
        string(5) "Array"
        string(5) "Array"
        string(5) "Array"
      diagnostics:
        - {level: notice, message: "Array to string conversion", line: 2}
        - {level: notice, message: "Array to string conversion", line: 3}
        - {level: notice, message: "Array to string conversion", line: 4}
        - {level: notice, message: "Array to string conversion", line: 5}
    changes:
      "7.4": {expect: {stdout: "string(5) \"Array\"\nstring(5) \"Array\"\nstring(5) \"Array\"\nstring(5) \"Array\"\n", diagnostics: [{level: notice}, {level: notice}, {level: notice}, {level: notice}]}}
      "8.0":
        expect:
          stdout: |
            string(5) "Array"
            string(5) "Array"
            string(5) "Array"
            string(5) "Array"
          diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}]

  - name: string-text-object
    covers: [php.convert.string, php.convert.to-string-method]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump((string) $v);
    expect:
      stdout: |
        string(6) "7 days"

  - name: string-plain-object
    covers: [php.convert.string, php.object.to-string-throws]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump((string) $v);
      $v = new Plain; var_dump((string) $v);
    expect:
      stdout: ""
      error: {kind: recoverable-error, message: "Object of class stdClass could not be converted to string", line: 4}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: interpolate-scalars
    covers: [php.convert.string]
    program: |
      <?php
      $v = null; echo "<$v>\n";
      $v = true; echo "<$v>\n";
      $v = false; echo "<$v>\n";
      $v = 0; echo "<$v>\n";
      $v = 1; echo "<$v>\n";
      $v = -1; echo "<$v>\n";
      $v = 42; echo "<$v>\n";
      $v = PHP_INT_MAX; echo "<$v>\n";
      $v = 0.0; echo "<$v>\n";
      $v = -0.0; echo "<$v>\n";
      $v = 1.5; echo "<$v>\n";
      $v = -2.7; echo "<$v>\n";
      $v = 1e15; echo "<$v>\n";
      $v = 123456789012345.678; echo "<$v>\n";
      $v = 0.00001; echo "<$v>\n";
      $v = 0.1 + 0.2; echo "<$v>\n";
    expect:
      stdout: |
        <>
        <1>
        <>
        <0>
        <1>
        <-1>
        <42>
        <9223372036854775807>
        <0>
        <0>
        <1.5>
        <-2.7>
        <1.0E+15>
        <1.2345678901235E+14>
        <1.0E-5>
        <0.3>
    changes:
      "7.4":
        expect:
          stdout: |
            <>
            <1>
            <>
            <0>
            <1>
            <-1>
            <42>
            <9223372036854775807>
            <0>
            <-0>
            <1.5>
            <-2.7>
            <1.0E+15>
            <1.2345678901235E+14>
            <1.0E-5>
            <0.3>

  - name: interpolate-strings
    covers: [php.convert.string]
    program: |
      <?php
      $v = ""; echo "<$v>\n";
      $v = "0"; echo "<$v>\n";
      $v = "0.0"; echo "<$v>\n";
      $v = "1"; echo "<$v>\n";
      $v = "-7"; echo "<$v>\n";
      $v = "007"; echo "<$v>\n";
      $v = "1.9"; echo "<$v>\n";
      $v = " 12"; echo "<$v>\n";
      $v = "12 "; echo "<$v>\n";
      $v = "12abc"; echo "<$v>\n";
      $v = "abc"; echo "<$v>\n";
      $v = "1e3"; echo "<$v>\n";
      $v = ".5"; echo "<$v>\n";
      $v = "0x1A"; echo "<$v>\n";
      $v = "+3"; echo "<$v>\n";
      $v = "Az"; echo "<$v>\n";
      $v = "zz"; echo "<$v>\n";
      $v = "a9"; echo "<$v>\n";
      $v = "null"; echo "<$v>\n";
    expect:
      stdout: |
        <>
        <0>
        <0.0>
        <1>
        <-7>
        <007>
        <1.9>
        < 12>
        <12 >
        <12abc>
        <abc>
        <1e3>
        <.5>
        <0x1A>
        <+3>
        <Az>
        <zz>
        <a9>
        <null>

  - name: interpolate-arrays
    covers: [php.convert.string]
    program: |
      <?php
      $v = array(); echo "<$v>\n";
      $v = array(0); echo "<$v>\n";
      $v = array("k" => 1, 2); echo "<$v>\n";
      $v = array(array()); echo "<$v>\n";
    expect:
      stdout: |
        <Array>
        <Array>
        <Array>
        <Array>
      diagnostics:
        - {level: notice, message: "Array to string conversion", line: 2}
        - {level: notice, message: "Array to string conversion", line: 3}
        - {level: notice, message: "Array to string conversion", line: 4}
        - {level: notice, message: "Array to string conversion", line: 5}
    changes:
      "7.4": {expect: {stdout: "<Array>\n<Array>\n<Array>\n<Array>\n", diagnostics: [{level: notice}, {level: notice}, {level: notice}, {level: notice}]}}
      "8.0":
        expect:
          stdout: |
            <Array>
            <Array>
            <Array>
            <Array>
          diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}]

  - name: interpolate-text-object
    covers: [php.convert.string, php.convert.to-string-method]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; echo "<$v>\n";
    expect:
      stdout: |
        <7 days>

  - name: interpolate-plain-object
    covers: [php.convert.string, php.object.to-string-throws]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; echo "<$v>\n";
      $v = new Plain; echo "<$v>\n";
    expect:
      stdout: ""
      error: {kind: recoverable-error, message: "Object of class stdClass could not be converted to string", line: 4}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: concat
    covers: [php.convert.string]
    program: |
      <?php
      $values = array(null, true, false, 0, 3, -2.5, "", "0", "3", "3.0", "2x", "abc", PHP_INT_MAX);
      foreach ($values as $a) {
          foreach ($values as $b) { var_export($a . $b); echo "|"; }
          echo "\n";
      }
    expect:
      stdout: |
        ''|'1'|''|'0'|'3'|'-2.5'|''|'0'|'3'|'3.0'|'2x'|'abc'|'9223372036854775807'|
        '1'|'11'|'1'|'10'|'13'|'1-2.5'|'1'|'10'|'13'|'13.0'|'12x'|'1abc'|'19223372036854775807'|
        ''|'1'|''|'0'|'3'|'-2.5'|''|'0'|'3'|'3.0'|'2x'|'abc'|'9223372036854775807'|
        '0'|'01'|'0'|'00'|'03'|'0-2.5'|'0'|'00'|'03'|'03.0'|'02x'|'0abc'|'09223372036854775807'|
        '3'|'31'|'3'|'30'|'33'|'3-2.5'|'3'|'30'|'33'|'33.0'|'32x'|'3abc'|'39223372036854775807'|
        '-2.5'|'-2.51'|'-2.5'|'-2.50'|'-2.53'|'-2.5-2.5'|'-2.5'|'-2.50'|'-2.53'|'-2.53.0'|'-2.52x'|'-2.5abc'|'-2.59223372036854775807'|
        ''|'1'|''|'0'|'3'|'-2.5'|''|'0'|'3'|'3.0'|'2x'|'abc'|'9223372036854775807'|
        '0'|'01'|'0'|'00'|'03'|'0-2.5'|'0'|'00'|'03'|'03.0'|'02x'|'0abc'|'09223372036854775807'|
        '3'|'31'|'3'|'30'|'33'|'3-2.5'|'3'|'30'|'33'|'33.0'|'32x'|'3abc'|'39223372036854775807'|
        '3.0'|'3.01'|'3.0'|'3.00'|'3.03'|'3.0-2.5'|'3.0'|'3.00'|'3.03'|'3.03.0'|'3.02x'|'3.0abc'|'3.09223372036854775807'|
        '2x'|'2x1'|'2x'|'2x0'|'2x3'|'2x-2.5'|'2x'|'2x0'|'2x3'|'2x3.0'|'2x2x'|'2xabc'|'2x9223372036854775807'|
        'abc'|'abc1'|'abc'|'abc0'|'abc3'|'abc-2.5'|'abc'|'abc0'|'abc3'|'abc3.0'|'abc2x'|'abcabc'|'abc9223372036854775807'|
        '9223372036854775807'|'92233720368547758071'|'9223372036854775807'|'92233720368547758070'|'92233720368547758073'|'9223372036854775807-2.5'|'9223372036854775807'|'92233720368547758070'|'92233720368547758073'|'92233720368547758073.0'|'92233720368547758072x'|'9223372036854775807abc'|'92233720368547758079223372036854775807'|

  - name: float-printing
    covers: [php.convert.float-text, php.number.nan]
    program: |
      <?php
      echo 1e100, " ", 1e14, " ", 1e15, " ", 0.0001, " ", 0.00001, " ", -0.0, " ", INF, " ", NAN, "\n";
      var_export(array(1.0, 0.1, "q'"));
    expect:
      stdout: |-
        1.0E+100 1.0E+14 1.0E+15 0.0001 1.0E-5 0 INF NAN
        array (
          0 => 1,
          1 => 0.1,
          2 => 'q\'',
        )
    changes:
      "7.4":
        expect:
          stdout: |-
            1.0E+100 1.0E+14 1.0E+15 0.0001 1.0E-5 -0 INF NAN
            array (
              0 => 1.0,
              1 => 0.1,
              2 => 'q\'',
            )
      "8.5":
        expect:
          stdout: |-
            1.0E+100 1.0E+14 1.0E+15 0.0001 1.0E-5 -0 INF NAN
            array (
              0 => 1.0,
              1 => 0.1,
              2 => 'q\'',
            )
          diagnostics: [{level: warning}]

  - name: to-string-must-return-a-string
    until: "7.4"
    covers: [php.convert.to-string-method, php.object.to-string-throws]
    program: |
      <?php
      class Wrong { function __toString() { return 1; } }
      echo new Wrong;
    expect:
      stdout: ""
      error: {kind: recoverable-error, message: "Method Wrong::__toString() must return a string value", line: 3}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-string-must-not-throw
    until: "5.4"
    covers: [php.convert.to-string-method]
    program: |
      <?php
      class Throws { function __toString() { throw new Exception("no"); } }
      try { echo new Throws; } catch (Exception $e) { echo "caught"; }
    expect:
      stdout: ""
      error: {kind: fatal-error, message: "Method Throws::__toString() must not throw an exception", line: 3}
