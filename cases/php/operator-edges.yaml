# Operators at the edges of their rules.
language: php
subject: operators
cases:
  - name: union-keeps-the-left-values
    covers: [php.operator.arithmetic]
    program: |
      <?php
      print_r(array("a" => 1, 5) + array("b" => 2, "a" => 3, 6, 7));
    expect:
      stdout: |
        Array
        (
            [a] => 1
            [0] => 5
            [b] => 2
            [1] => 7
        )

  - name: exact-division-stays-an-integer
    covers: [php.operator.arithmetic]
    program: |
      <?php
      var_dump(-12 / 4, 12 / -5, 0 / 5, 12.0 / 4);
    expect:
      stdout: |
        int(-3)
        float(-2.4)
        int(0)
        float(3)

  - name: remainder-has-the-sign-of-the-dividend
    covers: [php.operator.integer, php.number.lossy]
    program: |
      <?php
      var_dump(7 % 3, -7 % 3, 7 % -3, 7.9 % 3.9, 7 % -1);
    expect:
      stdout: |
        int(1)
        int(-1)
        int(1)
        int(1)
        int(0)
    changes:
      "8.1":
        expect:
          stdout: |
            int(1)
            int(-1)
            int(1)
            int(1)
            int(0)
          diagnostics: [{level: deprecated}, {level: deprecated}]

  - name: bitwise-operators-on-integers
    covers: [php.operator.integer]
    program: |
      <?php
      var_dump(12 & 10, 12 | 10, 12 ^ 10, ~12, -1 & 255);
    expect:
      stdout: |
        int(8)
        int(14)
        int(6)
        int(-13)
        int(255)

  - name: shifts-keep-the-sign
    covers: [php.operator.integer]
    program: |
      <?php
      var_dump(3 << 4, 48 >> 4, -48 >> 4, -1 >> 8, "3" << "2");
    expect:
      stdout: |
        int(48)
        int(3)
        int(-3)
        int(-1)
        int(12)

  - name: bitwise-operators-truncate-other-scalars
    covers: [php.operator.integer, php.number.lossy]
    program: |
      <?php
      var_dump(6.9 & 3, true | 2, null ^ 5, "12" & 10, ~2.9);
    expect:
      stdout: |
        int(2)
        int(3)
        int(5)
        int(8)
        int(-3)
    changes:
      "8.1":
        expect:
          stdout: |
            int(2)
            int(3)
            int(5)
            int(8)
            int(-3)
          diagnostics: [{level: deprecated}, {level: deprecated}]

  - name: two-strings-are-combined-bytewise
    covers: [php.operator.integer]
    program: |
      <?php
      echo bin2hex("\x0c\xff" & "\x0a"), " ", bin2hex("\x0c\xff" | "\x0a"), " ", bin2hex("\x0c" | "\x0a\xff"), " ", bin2hex("\x0c\xff" ^ "\x0a"), " ", bin2hex(~"\x0c\xff"), "\n";
    expect:
      stdout: "08 0eff 0eff 06 f300\n"

  - name: left-operand-is-converted-first
    until: "7.4"
    covers: [php.operator.arithmetic, php.convert.number]
    program: |
      <?php
      class Left { }
      class Right { }
      var_dump(new Left - new Right, new Left | new Right);
    expect:
      stdout: |
        int(0)
        int(1)
      diagnostics:
        - {level: notice}
        - {level: notice}
        - {level: notice, message: "Object of class Left could not be converted to int", line: 4}
        - {level: notice, message: "Object of class Right could not be converted to int", line: 4}
    changes:
      "7.4": {expect: {stdout: "int(0)\nint(1)\n", diagnostics: [{level: notice}, {level: notice}, {level: notice}, {level: notice}]}}

  - name: increment-carries-through-letters-and-digits
    covers: [php.operator.increment, php.operand.string-step]
    program: |
      <?php
      foreach (array("y", "z", "Z", "Zz", "az9", "zZ9", "9z", "a8", "Y") as $text) { $text++; echo $text, "\n"; }
    expect:
      stdout: |
        z
        aa
        AA
        AAa
        ba0
        aaA0
        10a
        a9
        Z
    changes:
      "8.5":
        expect:
          stdout: |
            z
            aa
            AA
            AAa
            ba0
            aaA0
            10a
            a9
            Z
          diagnostics:
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}

  - name: increment-stops-carrying-at-other-bytes
    covers: [php.operator.increment, php.operand.string-step]
    program: |
      <?php
      foreach (array("a-z", "-", "z!", "a.9") as $text) { $text++; echo $text, "\n"; }
    expect:
      stdout: |
        a-a
        -
        z!
        a.0
    changes:
      "8.3":
        expect:
          stdout: |
            a-a
            -
            z!
            a.0
          diagnostics: [{level: deprecated}, {level: deprecated}, {level: deprecated}, {level: deprecated}]

  - name: prefix-and-postfix-values
    covers: [php.operator.increment]
    program: |
      <?php
      $count = 5;
      var_dump($count++, ++$count, $count--, --$count);
    expect:
      stdout: |
        int(5)
        int(7)
        int(7)
        int(5)
