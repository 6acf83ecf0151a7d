# Arguments of library functions that want one type.
language: php
subject: library parameters
cases:
  - name: string-parameter-scalars
    covers: [php.parameter.string, php.argument.null]
    program: |
      <?php
      $v = null; var_dump(strlen($v));
      $v = true; var_dump(strlen($v));
      $v = false; var_dump(strlen($v));
      $v = 0; var_dump(strlen($v));
      $v = 1; var_dump(strlen($v));
      $v = -1; var_dump(strlen($v));
      $v = 42; var_dump(strlen($v));
      $v = PHP_INT_MAX; var_dump(strlen($v));
      $v = 0.0; var_dump(strlen($v));
      $v = -0.0; var_dump(strlen($v));
      $v = 1.5; var_dump(strlen($v));
      $v = -2.7; var_dump(strlen($v));
      $v = 1e15; var_dump(strlen($v));
      $v = 123456789012345.678; var_dump(strlen($v));
      $v = 0.00001; var_dump(strlen($v));
      $v = 0.1 + 0.2; var_dump(strlen($v));
    expect:
      stdout: |
        int(0)
        int(1)
        int(0)
        int(1)
        int(1)
        int(2)
        int(2)
        int(19)
        int(1)
        int(1)
        int(3)
        int(4)
        int(7)
        int(19)
        int(6)
        int(3)
    changes:
      "7.4":
        expect:
          stdout: |
            int(0)
            int(1)
            int(0)
            int(1)
            int(1)
            int(2)
            int(2)
            int(19)
            int(1)
            int(2)
            int(3)
            int(4)
            int(7)
            int(19)
            int(6)
            int(3)
      "8.1":
        expect:
          stdout: |
            int(0)
            int(1)
            int(0)
            int(1)
            int(1)
            int(2)
            int(2)
            int(19)
            int(1)
            int(2)
            int(3)
            int(4)
            int(7)
            int(19)
            int(6)
            int(3)
          diagnostics: [{level: deprecated}]

  - name: string-parameter-strings
    covers: [php.parameter.string]
    program: |
      <?php
      $v = ""; var_dump(strlen($v));
      $v = "0"; var_dump(strlen($v));
      $v = "0.0"; var_dump(strlen($v));
      $v = "1"; var_dump(strlen($v));
      $v = "-7"; var_dump(strlen($v));
      $v = "007"; var_dump(strlen($v));
      $v = "1.9"; var_dump(strlen($v));
      $v = " 12"; var_dump(strlen($v));
      $v = "12 "; var_dump(strlen($v));
      $v = "12abc"; var_dump(strlen($v));
      $v = "abc"; var_dump(strlen($v));
      $v = "1e3"; var_dump(strlen($v));
      $v = ".5"; var_dump(strlen($v));
      $v = "0x1A"; var_dump(strlen($v));
      $v = "+3"; var_dump(strlen($v));
      $v = "Az"; var_dump(strlen($v));
      $v = "zz"; var_dump(strlen($v));
      $v = "a9"; var_dump(strlen($v));
      $v = "null"; var_dump(strlen($v));
    expect:
      stdout: |
        int(0)
        int(1)
        int(3)
        int(1)
        int(2)
        int(3)
        int(3)
        int(3)
        int(3)
        int(5)
        int(3)
        int(3)
        int(2)
        int(4)
        int(2)
        int(2)
        int(2)
        int(2)
        int(4)

  - name: string-parameter-arrays
    covers: [php.parameter.string, php.parameter.refusal]
    program: |
      <?php
      $v = array(); var_dump(strlen($v));
      $v = array(0); var_dump(strlen($v));
      $v = array("k" => 1, 2); var_dump(strlen($v));
      $v = array(array()); var_dump(strlen($v));
    expect:
      stdout: |
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "strlen() expects parameter 1 to be string, array given", line: 2}
        - {level: warning, message: "strlen() expects parameter 1 to be string, array given", line: 3}
        - {level: warning, message: "strlen() expects parameter 1 to be string, array given", line: 4}
        - {level: warning, message: "strlen() expects parameter 1 to be string, array given", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: string-parameter-text-object
    covers: [php.parameter.string]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(strlen($v));
    expect:
      stdout: |
        int(6)

  - name: string-parameter-plain-object
    covers: [php.parameter.string, php.parameter.refusal]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(strlen($v));
      $v = new Plain; var_dump(strlen($v));
    expect:
      stdout: |
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "strlen() expects parameter 1 to be string, object given", line: 4}
        - {level: warning, message: "strlen() expects parameter 1 to be string, object given", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: int-parameter-scalars
    covers: [php.parameter.number, php.parameter.nullable, php.number.lossy]
    program: |
      <?php
      $v = null; var_dump(substr("abcdefgh", 1, $v));
      $v = true; var_dump(substr("abcdefgh", 1, $v));
      $v = false; var_dump(substr("abcdefgh", 1, $v));
      $v = 0; var_dump(substr("abcdefgh", 1, $v));
      $v = 1; var_dump(substr("abcdefgh", 1, $v));
      $v = -1; var_dump(substr("abcdefgh", 1, $v));
      $v = 42; var_dump(substr("abcdefgh", 1, $v));
      $v = 0.0; var_dump(substr("abcdefgh", 1, $v));
      $v = -0.0; var_dump(substr("abcdefgh", 1, $v));
      $v = 1.5; var_dump(substr("abcdefgh", 1, $v));
      $v = -2.7; var_dump(substr("abcdefgh", 1, $v));
      $v = 0.00001; var_dump(substr("abcdefgh", 1, $v));
      $v = 0.1 + 0.2; var_dump(substr("abcdefgh", 1, $v));
    expect:
      stdout: |
        string(0) ""
        string(1) "b"
        string(0) ""
        string(0) ""
        string(1) "b"
        string(6) "bcdefg"
        string(7) "bcdefgh"
        string(0) ""
        string(0) ""
        string(1) "b"
        string(5) "bcdef"
        string(0) ""
        string(0) ""
    changes:
      "8.0":
        expect:
          stdout: |
            string(7) "bcdefgh"
            string(1) "b"
            string(0) ""
            string(0) ""
            string(1) "b"
            string(6) "bcdefg"
            string(7) "bcdefgh"
            string(0) ""
            string(0) ""
            string(1) "b"
            string(5) "bcdef"
            string(0) ""
            string(0) ""
      "8.1":
        expect:
          stdout: |
            string(7) "bcdefgh"
            string(1) "b"
            string(0) ""
            string(0) ""
            string(1) "b"
            string(6) "bcdefg"
            string(7) "bcdefgh"
            string(0) ""
            string(0) ""
            string(1) "b"
            string(5) "bcdef"
            string(0) ""
            string(0) ""
          diagnostics: [{level: deprecated}, {level: deprecated}, {level: deprecated}, {level: deprecated}]

  - name: int-parameter-strings
    until: "7.4"
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      $v = ""; var_dump(substr("abcdefgh", 1, $v));
      $v = "0"; var_dump(substr("abcdefgh", 1, $v));
      $v = "0.0"; var_dump(substr("abcdefgh", 1, $v));
      $v = "1"; var_dump(substr("abcdefgh", 1, $v));
      $v = "-7"; var_dump(substr("abcdefgh", 1, $v));
      $v = "007"; var_dump(substr("abcdefgh", 1, $v));
      $v = "1.9"; var_dump(substr("abcdefgh", 1, $v));
      $v = " 12"; var_dump(substr("abcdefgh", 1, $v));
      $v = "12 "; var_dump(substr("abcdefgh", 1, $v));
      $v = "12abc"; var_dump(substr("abcdefgh", 1, $v));
      $v = "abc"; var_dump(substr("abcdefgh", 1, $v));
      $v = "1e3"; var_dump(substr("abcdefgh", 1, $v));
      $v = ".5"; var_dump(substr("abcdefgh", 1, $v));
      $v = "0x1A"; var_dump(substr("abcdefgh", 1, $v));
      $v = "+3"; var_dump(substr("abcdefgh", 1, $v));
      $v = "Az"; var_dump(substr("abcdefgh", 1, $v));
      $v = "zz"; var_dump(substr("abcdefgh", 1, $v));
      $v = "a9"; var_dump(substr("abcdefgh", 1, $v));
      $v = "null"; var_dump(substr("abcdefgh", 1, $v));
    expect:
      stdout: |
        NULL
        string(0) ""
        string(0) ""
        string(1) "b"
        string(0) ""
        string(7) "bcdefgh"
        string(1) "b"
        string(7) "bcdefgh"
        string(7) "bcdefgh"
        string(7) "bcdefgh"
        NULL
        string(7) "bcdefgh"
        string(0) ""
        string(7) "bcdefgh"
        string(3) "bcd"
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "substr() expects parameter 3 to be long, string given", line: 2}
        - {level: notice, message: "A non well formed numeric value encountered", line: 10}
        - {level: notice, message: "A non well formed numeric value encountered", line: 11}
        - {level: warning, message: "substr() expects parameter 3 to be long, string given", line: 12}
        - {level: warning, message: "substr() expects parameter 3 to be long, string given", line: 17}
        - {level: warning, message: "substr() expects parameter 3 to be long, string given", line: 18}
        - {level: warning, message: "substr() expects parameter 3 to be long, string given", line: 19}
        - {level: warning, message: "substr() expects parameter 3 to be long, string given", line: 20}
    changes:
      "7.4": {expect: {stdout: "NULL\nstring(0) \"\"\nstring(0) \"\"\nstring(1) \"b\"\nstring(0) \"\"\nstring(7) \"bcdefgh\"\nstring(1) \"b\"\nstring(7) \"bcdefgh\"\nstring(7) \"bcdefgh\"\nstring(7) \"bcdefgh\"\nNULL\nstring(7) \"bcdefgh\"\nstring(0) \"\"\nstring(0) \"\"\nstring(3) \"bcd\"\nNULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: notice}, {level: notice}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}]}}

  - name: int-parameter-arrays
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      $v = array(); var_dump(substr("abcdefgh", 1, $v));
      $v = array(0); var_dump(substr("abcdefgh", 1, $v));
      $v = array("k" => 1, 2); var_dump(substr("abcdefgh", 1, $v));
      $v = array(array()); var_dump(substr("abcdefgh", 1, $v));
    expect:
      stdout: |
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "substr() expects parameter 3 to be long, array given", line: 2}
        - {level: warning, message: "substr() expects parameter 3 to be long, array given", line: 3}
        - {level: warning, message: "substr() expects parameter 3 to be long, array given", line: 4}
        - {level: warning, message: "substr() expects parameter 3 to be long, array given", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: int-parameter-text-object
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(substr("abcdefgh", 1, $v));
    expect:
      stdout: |
        NULL
      diagnostics:
        - {level: warning, message: "substr() expects parameter 3 to be long, object given", line: 4}
    changes:
      "7.4": {expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: int-parameter-plain-object
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(substr("abcdefgh", 1, $v));
      $v = new Plain; var_dump(substr("abcdefgh", 1, $v));
    expect:
      stdout: |
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "substr() expects parameter 3 to be long, object given", line: 4}
        - {level: warning, message: "substr() expects parameter 3 to be long, object given", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: float-parameter-scalars
    covers: [php.parameter.number, php.argument.null]
    program: |
      <?php
      $v = null; var_dump(sqrt($v));
      $v = true; var_dump(sqrt($v));
      $v = false; var_dump(sqrt($v));
      $v = 0; var_dump(sqrt($v));
      $v = 1; var_dump(sqrt($v));
      $v = -1; var_dump(sqrt($v));
      $v = 42; var_dump(sqrt($v));
      $v = PHP_INT_MAX; var_dump(sqrt($v));
      $v = 0.0; var_dump(sqrt($v));
      $v = -0.0; var_dump(sqrt($v));
      $v = 1.5; var_dump(sqrt($v));
      $v = -2.7; var_dump(sqrt($v));
      $v = 1e15; var_dump(sqrt($v));
      $v = 123456789012345.678; var_dump(sqrt($v));
      $v = 0.00001; var_dump(sqrt($v));
      $v = 0.1 + 0.2; var_dump(sqrt($v));
    expect:
      stdout: |
        float(0)
        float(1)
        float(0)
        float(0)
        float(1)
        float(NAN)
        float(6.4807406984079)
        float(3037000499.976)
        float(0)
        float(0)
        float(1.2247448713916)
        float(NAN)
        float(31622776.601684)
        float(11111111.061111)
        float(0.0031622776601684)
        float(0.54772255750517)
    changes:
      "7.4":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(NAN)
            float(6.4807406984079)
            float(3037000499.976)
            float(0)
            float(-0)
            float(1.2247448713916)
            float(NAN)
            float(31622776.601684)
            float(11111111.061111)
            float(0.0031622776601684)
            float(0.54772255750517)
      "8.0":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(NAN)
            float(6.48074069840786)
            float(3037000499.97605)
            float(0)
            float(-0)
            float(1.224744871391589)
            float(NAN)
            float(31622776.60168379)
            float(11111111.061111111)
            float(0.0031622776601683794)
            float(0.5477225575051662)
      "8.1":
        expect:
          stdout: |
            float(0)
            float(1)
            float(0)
            float(0)
            float(1)
            float(NAN)
            float(6.48074069840786)
            float(3037000499.97605)
            float(0)
            float(-0)
            float(1.224744871391589)
            float(NAN)
            float(31622776.60168379)
            float(11111111.061111111)
            float(0.0031622776601683794)
            float(0.5477225575051662)
          diagnostics: [{level: deprecated}]

  - name: float-parameter-strings
    until: "7.4"
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      $v = ""; var_dump(sqrt($v));
      $v = "0"; var_dump(sqrt($v));
      $v = "0.0"; var_dump(sqrt($v));
      $v = "1"; var_dump(sqrt($v));
      $v = "-7"; var_dump(sqrt($v));
      $v = "007"; var_dump(sqrt($v));
      $v = "1.9"; var_dump(sqrt($v));
      $v = " 12"; var_dump(sqrt($v));
      $v = "12 "; var_dump(sqrt($v));
      $v = "12abc"; var_dump(sqrt($v));
      $v = "abc"; var_dump(sqrt($v));
      $v = "1e3"; var_dump(sqrt($v));
      $v = ".5"; var_dump(sqrt($v));
      $v = "0x1A"; var_dump(sqrt($v));
      $v = "+3"; var_dump(sqrt($v));
      $v = "Az"; var_dump(sqrt($v));
      $v = "zz"; var_dump(sqrt($v));
      $v = "a9"; var_dump(sqrt($v));
      $v = "null"; var_dump(sqrt($v));
    expect:
      stdout: |
        NULL
        float(0)
        float(0)
        float(1)
        float(NAN)
        float(2.6457513110646)
        float(1.378404875209)
        float(3.4641016151378)
        float(3.4641016151378)
        float(3.4641016151378)
        NULL
        float(31.622776601684)
        float(0.70710678118655)
        float(5.0990195135928)
        float(1.7320508075689)
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "sqrt() expects parameter 1 to be double, string given", line: 2}
        - {level: notice, message: "A non well formed numeric value encountered", line: 10}
        - {level: notice, message: "A non well formed numeric value encountered", line: 11}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, string given", line: 12}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, string given", line: 17}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, string given", line: 18}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, string given", line: 19}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, string given", line: 20}
    changes:
      "7.4": {expect: {stdout: "NULL\nfloat(0)\nfloat(0)\nfloat(1)\nfloat(NAN)\nfloat(2.6457513110646)\nfloat(1.378404875209)\nfloat(3.4641016151378)\nfloat(3.4641016151378)\nfloat(3.4641016151378)\nNULL\nfloat(31.622776601684)\nfloat(0.70710678118655)\nfloat(0)\nfloat(1.7320508075689)\nNULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: notice}, {level: notice}, {level: warning}, {level: notice}, {level: warning}, {level: warning}, {level: warning}, {level: warning}]}}

  - name: float-parameter-arrays
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      $v = array(); var_dump(sqrt($v));
      $v = array(0); var_dump(sqrt($v));
      $v = array("k" => 1, 2); var_dump(sqrt($v));
      $v = array(array()); var_dump(sqrt($v));
    expect:
      stdout: |
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "sqrt() expects parameter 1 to be double, array given", line: 2}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, array given", line: 3}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, array given", line: 4}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, array given", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: float-parameter-text-object
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(sqrt($v));
    expect:
      stdout: |
        NULL
      diagnostics:
        - {level: warning, message: "sqrt() expects parameter 1 to be double, object given", line: 4}
    changes:
      "7.4": {expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: float-parameter-plain-object
    covers: [php.parameter.number, php.parameter.refusal]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(sqrt($v));
      $v = new Plain; var_dump(sqrt($v));
    expect:
      stdout: |
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "sqrt() expects parameter 1 to be double, object given", line: 4}
        - {level: warning, message: "sqrt() expects parameter 1 to be double, object given", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-parameter-scalars
    covers: [php.parameter.array, php.parameter.refusal]
    program: |
      <?php
      $v = null; var_dump(array_keys($v));
      $v = true; var_dump(array_keys($v));
      $v = false; var_dump(array_keys($v));
      $v = 0; var_dump(array_keys($v));
      $v = 1; var_dump(array_keys($v));
      $v = -1; var_dump(array_keys($v));
      $v = 42; var_dump(array_keys($v));
      $v = PHP_INT_MAX; var_dump(array_keys($v));
      $v = 0.0; var_dump(array_keys($v));
      $v = -0.0; var_dump(array_keys($v));
      $v = 1.5; var_dump(array_keys($v));
      $v = -2.7; var_dump(array_keys($v));
      $v = 1e15; var_dump(array_keys($v));
      $v = 123456789012345.678; var_dump(array_keys($v));
      $v = 0.00001; var_dump(array_keys($v));
      $v = 0.1 + 0.2; var_dump(array_keys($v));
    expect:
      stdout: |
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "array_keys() expects parameter 1 to be array, null given", line: 2}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, boolean given", line: 3}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, boolean given", line: 4}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, integer given", line: 5}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, integer given", line: 6}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, integer given", line: 7}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, integer given", line: 8}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, integer given", line: 9}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, double given", line: 10}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, double given", line: 11}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, double given", line: 12}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, double given", line: 13}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, double given", line: 14}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, double given", line: 15}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, double given", line: 16}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, double given", line: 17}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-parameter-strings
    covers: [php.parameter.array, php.parameter.refusal]
    program: |
      <?php
      $v = ""; var_dump(array_keys($v));
      $v = "0"; var_dump(array_keys($v));
      $v = "0.0"; var_dump(array_keys($v));
      $v = "1"; var_dump(array_keys($v));
      $v = "-7"; var_dump(array_keys($v));
      $v = "007"; var_dump(array_keys($v));
      $v = "1.9"; var_dump(array_keys($v));
      $v = " 12"; var_dump(array_keys($v));
      $v = "12 "; var_dump(array_keys($v));
      $v = "12abc"; var_dump(array_keys($v));
      $v = "abc"; var_dump(array_keys($v));
      $v = "1e3"; var_dump(array_keys($v));
      $v = ".5"; var_dump(array_keys($v));
      $v = "0x1A"; var_dump(array_keys($v));
      $v = "+3"; var_dump(array_keys($v));
      $v = "Az"; var_dump(array_keys($v));
      $v = "zz"; var_dump(array_keys($v));
      $v = "a9"; var_dump(array_keys($v));
      $v = "null"; var_dump(array_keys($v));
    expect:
      stdout: |
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 2}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 3}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 4}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 5}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 6}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 7}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 8}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 9}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 10}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 11}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 12}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 13}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 14}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 15}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 16}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 17}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 18}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 19}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, string given", line: 20}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-parameter-arrays
    covers: [php.parameter.array]
    program: |
      <?php
      $v = array(); var_dump(array_keys($v));
      $v = array(0); var_dump(array_keys($v));
      $v = array("k" => 1, 2); var_dump(array_keys($v));
      $v = array(array()); var_dump(array_keys($v));
    expect:
      stdout: |
        array(0) {
        }
        array(1) {
          [0]=>
          int(0)
        }
        array(2) {
          [0]=>
          string(1) "k"
          [1]=>
          int(0)
        }
        array(1) {
          [0]=>
          int(0)
        }

  - name: array-parameter-text-object
    covers: [php.parameter.array, php.parameter.refusal]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new Text; var_dump(array_keys($v));
    expect:
      stdout: |
        NULL
      diagnostics:
        - {level: warning, message: "array_keys() expects parameter 1 to be array, object given", line: 4}
    changes:
      "7.4": {expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-parameter-plain-object
    covers: [php.parameter.array, php.parameter.refusal]
    program: |
      <?php
      class Plain { public $a = 1; protected $b = "x"; }
      class Text { function __toString() { return "7 days"; } }
      $v = new stdClass; var_dump(array_keys($v));
      $v = new Plain; var_dump(array_keys($v));
    expect:
      stdout: |
        NULL
        NULL
      diagnostics:
        - {level: warning, message: "array_keys() expects parameter 1 to be array, object given", line: 4}
        - {level: warning, message: "array_keys() expects parameter 1 to be array, object given", line: 5}
    changes:
      "7.4": {expect: {stdout: "NULL\nNULL\n", diagnostics: [{level: warning}, {level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: sort-wants-an-array
    covers: [php.parameter.array, php.parameter.refusal]
    program: |
      <?php
      $o = new stdClass;
      var_dump(sort($o), $o);
      $a = array("10", 9, 1.5, "2");
      sort($a);
      echo json_encode($a), "\n";
    expect:
      stdout: |
        bool(false)
        object(stdClass)#1 (0) {
        }
        [1.5,"2",9,"10"]
      diagnostics:
        - {level: warning, message: "sort() expects parameter 1 to be array, object given", line: 3}
    changes:
      "7.4": {expect: {stdout: "bool(false)\nobject(stdClass)#1 (0) {\n}\n[1.5,\"2\",9,\"10\"]\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}
