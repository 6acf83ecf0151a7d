# Operands and offsets that no table has: see spec/php.md.
language: php
subject: operators
cases:
  - name: an-array-is-no-base
    since: "8.0"
    covers: [php.operator.power]
    program: |
      <?php
      $base = [];
      var_dump($base ** 2);
    expect: {error: {kind: exception, class: TypeError}}

  - name: an-array-is-no-exponent
    since: "8.0"
    covers: [php.operator.power]
    program: |
      <?php
      $exponent = [];
      var_dump(2 ** $exponent);
    expect: {error: {kind: exception, class: TypeError}}

  - name: a-power-far-beyond-the-integers
    since: "7.4"
    covers: [php.operator.power]
    program: |
      <?php
      $base = 3;
      echo $base ** 65, "\n", $base ** 127, "\n";
    expect:
      stdout: |
        1.0301051460878E+31
        3.9300615259129E+60

  - name: a-closure-is-unlike-a-plain-object
    since: "7.4"
    covers: [php.compare.objects]
    program: |
      <?php
      var_dump(function () {} == new stdClass);
    expect: {stdout: "bool(false)\n"}

  - name: two-closures-are-unequal
    covers: [php.compare.objects]
    program: |
      <?php
      var_dump(function () {} == function () {});
    expect: {stdout: "bool(false)\n"}

  - name: one-overflowing-string-is-still-a-number
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump("99" < "10000000000000000000");
    expect: {stdout: "bool(true)\n"}

  - name: a-string-beyond-the-integers-exceeds-the-last
    since: "7.4"
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump("9223372036854775807" < "9223372036854775808");
      var_dump("9223372036854775808" != "9223372036854775807");
    expect:
      stdout: |
        bool(true)
        bool(true)

  - name: a-minus-without-a-number-is-zero
    since: "7.4"
    covers: [php.convert.float]
    program: |
      <?php
      var_dump((float) "- 1");
    expect: {stdout: "float(0)\n"}

  - name: a-word-as-an-offset-is-missing
    since: "7.4"
    covers: [php.operator.coalesce, php.convert.offset]
    program: |
      <?php
      $text = "pear";
      var_dump($text["x"] ?? "missing");
    expect: {stdout: "string(7) \"missing\"\n"}

  - name: an-offset-beyond-the-end-is-missing
    since: "7.4"
    covers: [php.operator.coalesce, php.convert.offset]
    program: |
      <?php
      $text = "pear";
      var_dump($text[9] ?? "missing");
    expect: {stdout: "string(7) \"missing\"\n"}

  - name: isset-is-silent-beyond-the-end
    covers: [php.convert.offset]
    program: |
      <?php
      $text = "pear";
      var_dump(isset($text[9][0]));
    expect: {stdout: "bool(false)\n"}

  - name: isset-is-silent-about-a-word
    covers: [php.convert.offset]
    program: |
      <?php
      $text = "pear";
      var_dump(isset($text["x"][1]));
    expect: {stdout: "bool(false)\n"}

  - name: a-number-has-no-cursor
    covers: [php.parameter.array]
    program: |
      <?php
      $number = 5;
      var_dump(reset($number));
    expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: one-variable-on-both-sides
    since: "8.0"
    covers: [php.operator.arithmetic, php.string.leading-numeric]
    program: |
      <?php
      $width = "12px";
      var_dump($width + $width);
    expect: {stdout: "int(24)\n", diagnostics: [{level: warning}, {level: warning}]}
