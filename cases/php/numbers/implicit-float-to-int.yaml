# Deprecate implicit non-integer-compatible float to int conversions: see spec/php-numbers.md.
language: php
subject: operators
since: "7.4"
cases:
  - name: integer-operators
    covers: [php.operator.integer, php.number.lossy]
    examples: [implicit-float-to-int.1]
    program: |
      <?php
      var_dump(6.5 | 1);
      var_dump("6.5" << 1);
    expect:
      stdout: |
        int(7)
        int(12)
    changes:
      "8.1":
        expect:
          stdout: |
            int(7)
            int(12)
          diagnostics: [{level: deprecated}, {level: deprecated}]

  - name: compound-assignment
    covers: [php.operator.compound, php.number.lossy]
    examples: [implicit-float-to-int.1]
    program: |
      <?php
      $rest = 17;
      $rest %= 6.5;
      var_dump($rest);
    expect: {stdout: "int(5)\n"}
    changes:
      "8.1": {expect: {stdout: "int(5)\n", diagnostics: [{level: deprecated}]}}

  - name: typed-property
    covers: [php.type.property, php.number.lossy]
    examples: [implicit-float-to-int.2]
    program: |
      <?php
      class Shoe { public int $size; }
      $shoe = new Shoe;
      var_dump($shoe->size = 6.5);
    expect: {stdout: "int(6)\n"}
    changes:
      "8.1": {expect: {stdout: "int(6)\n", diagnostics: [{level: deprecated}]}}

  - name: parameters
    covers: [php.type.weak, php.parameter.number, php.number.lossy]
    examples: [implicit-float-to-int.2]
    program: |
      <?php
      function size(int $size) { return $size; }
      var_dump(size(6.5));
      var_dump(str_repeat("-", "2.5"));
    expect:
      stdout: |
        int(6)
        string(2) "--"
    changes:
      "8.1":
        expect:
          stdout: |
            int(6)
            string(2) "--"
          diagnostics: [{level: deprecated}, {level: deprecated}]

  - name: return-type
    covers: [php.type.return, php.number.lossy]
    examples: [implicit-float-to-int.2]
    program: |
      <?php
      function size(): int { return "6.5"; }
      var_dump(size());
    expect: {stdout: "int(6)\n"}
    changes:
      "8.1": {expect: {stdout: "int(6)\n", diagnostics: [{level: deprecated}]}}

  - name: bitwise-not
    covers: [php.operator.integer, php.number.lossy]
    examples: [implicit-float-to-int.3]
    program: |
      <?php
      var_dump(~6.5);
    expect: {stdout: "int(-7)\n"}
    changes:
      "8.1": {expect: {stdout: "int(-7)\n", diagnostics: [{level: deprecated}]}}

  - name: key
    covers: [php.convert.key, php.number.lossy]
    examples: [implicit-float-to-int.3]
    program: |
      <?php
      $sizes = ["small", "large"];
      var_dump($sizes[1.5]);
    expect: {stdout: "string(5) \"large\"\n"}
    changes:
      "8.1": {expect: {stdout: "string(5) \"large\"\n", diagnostics: [{level: deprecated}]}}

  - name: what-stays-silent
    covers: [php.convert.integer, php.convert.key, php.operator.integer]
    examples: [implicit-float-to-int.4]
    program: |
      <?php
      var_dump((int) 6.5);
      var_dump(key(["6.5" => 0]));
      var_dump(bin2hex(~"6.5"));
      var_dump(6.0 | 1);
    expect:
      stdout: |
        int(6)
        string(3) "6.5"
        string(6) "c9d1ca"
        int(7)
