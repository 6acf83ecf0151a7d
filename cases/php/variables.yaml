# Variables, references and calls.
language: php
subject: language
cases:
  - name: arrays-copy-on-assignment
    covers: [php.language.values]
    program: |
      <?php
      $a = array(1, array(2));
      $b = $a;
      $b[1][] = 3;
      print_r($a);
      print_r($b);
    expect:
      stdout: |
        Array
        (
            [0] => 1
            [1] => Array
                (
                    [0] => 2
                )

        )
        Array
        (
            [0] => 1
            [1] => Array
                (
                    [0] => 2
                    [1] => 3
                )

        )

  - name: reference-in-array-survives-copy
    covers: [php.language.references]
    program: |
      <?php
      $x = 1;
      $a = array(&$x, 2);
      $b = $a;
      $b[0] = 9;
      var_dump($x, $a);
    expect:
      stdout: |
        int(9)
        array(2) {
          [0]=>
          &int(9)
          [1]=>
          int(2)
        }

  - name: reference-parameter
    covers: [php.language.references]
    program: |
      <?php
      function bump(&$n) { $n++; }
      bump($fresh);
      $a = array();
      bump($a["k"]);
      var_dump($fresh, $a);
    expect:
      stdout: |
        int(1)
        array(1) {
          ["k"]=>
          int(1)
        }

  - name: foreach-by-reference
    covers: [php.language.references]
    program: |
      <?php
      $a = array(1, 2, 3);
      foreach ($a as &$v) { $v *= 2; }
      foreach ($a as $v) { }
      echo implode(",", $a), "\n";
    expect:
      stdout: |
        2,4,4

  - name: list-assignment
    covers: [php.language.values, php.error.diagnostics]
    program: |
      <?php
      list($a, , list($b, $c)) = array(1, 2, array(3));
      var_dump($a, $b, $c);
    expect:
      stdout: |
        int(1)
        int(3)
        NULL
      diagnostics:
        - {level: notice, message: "Undefined offset: 1", line: 2}
    changes:
      "7.4": {expect: {stdout: "int(1)\nint(3)\nNULL\n", diagnostics: [{level: notice}]}}
      "8.0":
        expect:
          stdout: |
            int(1)
            int(3)
            NULL
          diagnostics: [{level: warning}]

  - name: string-offsets
    covers: [php.language.strings, php.convert.offset, php.convert.offset-value]
    program: |
      <?php
      $s = "abc";
      $s[5] = "xyz";
      var_dump($s, $s["1"], isset($s[9]), isset($s["x"]));
      var_dump($s[9]);
    expect:
      stdout: |
        string(6) "abc  x"
        string(1) "b"
        bool(false)
        bool(false)
        string(0) ""
      diagnostics:
        - {level: notice, message: "Uninitialized string offset: 9", line: 5}
    changes:
      "7.4": {expect: {stdout: "string(6) \"abc  x\"\nstring(1) \"b\"\nbool(false)\nbool(false)\nstring(0) \"\"\n", diagnostics: [{level: notice}]}}
      "8.0":
        expect:
          stdout: |
            string(6) "abc  x"
            string(1) "b"
            bool(false)
            bool(false)
            string(0) ""
          diagnostics: [{level: warning}, {level: warning}]

  - name: missing-argument
    covers: [php.language.functions]
    program: |
      <?php
      function two($a, $b) { var_dump(isset($b), func_num_args()); }
      two(1);
    expect:
      stdout: |
        bool(false)
        int(1)
      diagnostics:
        - {level: warning, message: "Missing argument 2 for two()", line: 2}
    changes:
      "7.4": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: static-and-global
    covers: [php.language.functions]
    program: |
      <?php
      $total = 10;
      function tick() { static $n = 0; global $total; $total += ++$n; }
      tick();
      tick();
      echo $total, "\n";
    expect:
      stdout: |
        13

  - name: closures
    covers: [php.language.functions]
    program: |
      <?php
      $n = 1;
      $byValue = function ($x) use ($n) { return $x + $n; };
      $byReference = function () use (&$n) { $n++; };
      $byReference();
      echo $byValue(1), $n, implode(array_map($byValue, [5, 6])), "\n";
    expect:
      stdout: |
        2267

  - name: class-hint
    covers: [php.language.type-hints, php.type.implicit-nullable]
    program: |
      <?php
      function takes(stdClass $o = null, array $a = array()) { echo "ok\n"; }
      takes(null);
      takes(new stdClass, "text");
    expect:
      stdout: |
        ok
      error: {kind: recoverable-error, message: "Argument 2 passed to takes() must be of the type array, string given", line: 2}
    changes:
      "7.4": {expect: {stdout: "ok\n", error: {kind: exception, class: TypeError}}}
      "8.4":
        expect:
          stdout: |
            ok
          diagnostics: [{level: deprecated}]
          error: {kind: exception, class: TypeError}

  - name: array-hint-default
    covers: [php.language.type-hints]
    program: |
      <?php
      echo "never printed";
      function takes(array $a = 1) { }
    expect:
      error: {kind: compile-error}

  - name: list-assigns-in-order
    covers: [php.language.values]
    program: |
      <?php
      $order = array();
      list($order[], $order[]) = array("left", "right");
      echo implode(" ", $order), "\n";
    expect: {stdout: "right left\n"}
    changes:
      "7.4": {expect: {stdout: "left right\n"}}

  - name: next-key-after-a-negative-one
    covers: [php.language.next-key]
    program: |
      <?php
      $array = array();
      $array[-7] = "first";
      $array[] = "next";
      var_dump(array_search("next", $array));
    expect: {stdout: "int(0)\n"}
    changes:
      "8.3": {expect: {stdout: "int(-6)\n"}}
