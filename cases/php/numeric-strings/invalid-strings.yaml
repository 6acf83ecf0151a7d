# Warn about invalid strings in arithmetic: see spec/php-numeric-strings.md.
language: php
subject: numeric strings
cases:
  - name: each-leading-numeric-operand-is-reported
    covers: [php.convert.number, php.string.leading-numeric]
    examples: [invalid-strings.1]
    program: |
      <?php
      var_dump("3 cups" + "4 mugs");
    expect: {stdout: "int(7)\n"}
    changes:
      "7.4": {expect: {stdout: "int(7)\n", diagnostics: [{level: notice}, {level: notice}]}}
      "8.0": {expect: {stdout: "int(7)\n", diagnostics: [{level: warning}, {level: warning}]}}

  - name: a-word-as-an-operand
    covers: [php.convert.number, php.string.non-numeric]
    examples: [invalid-strings.2]
    program: |
      <?php
      var_dump(8 * "saucer");
    expect: {stdout: "int(0)\n"}
    changes:
      "7.4": {expect: {stdout: "int(0)\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: arithmetic-reads-an-exponent
    covers: [php.convert.number]
    examples: [invalid-strings.3]
    program: |
      <?php
      var_dump("4.25e3" + 0);
    expect: {stdout: "float(4250)\n"}

  - name: a-parameter-reads-an-exponent
    since: "7.4"
    covers: [php.parameter.number]
    examples: [invalid-strings.3]
    program: |
      <?php
      var_dump(intdiv("4.25e3", 1));
    expect: {stdout: "int(4250)\n"}

  - name: integers-read-an-exponent
    covers: [php.convert.integer, php.operator.integer, php.string.exponent]
    examples: [invalid-strings.4]
    program: |
      <?php
      var_dump((int) "4.25e3");
      var_dump("4.25e3" | 0);
    expect:
      stdout: |
        int(4)
        int(4)
    changes:
      "7.4":
        expect:
          stdout: |
            int(4250)
            int(4250)

  - name: casts-and-silencing-avoid-the-report
    covers: [php.convert.integer, php.error.diagnostics]
    examples: [invalid-strings.5]
    program: |
      <?php
      var_dump((int) "3 cups" + (int) "4 mugs");
      var_dump(@("3 cups" + "4 mugs"));
    expect:
      stdout: |
        int(7)
        int(7)

  - name: a-constant-expression-is-reported
    since: "7.4"
    covers: [php.string.leading-numeric]
    examples: [invalid-strings.6]
    program: |
      <?php
      const CROCKERY = "3 cups" + "4 mugs";
      var_dump(CROCKERY);
    expect: {stdout: "int(7)\n", diagnostics: [{level: notice}, {level: notice}]}
    changes:
      "8.0": {expect: {stdout: "int(7)\n", diagnostics: [{level: warning}, {level: warning}]}}
