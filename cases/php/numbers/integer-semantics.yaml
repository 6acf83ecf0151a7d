# Integer Semantics: see spec/php-numbers.md.
language: php
subject: casts
since: "7.4"
cases:
  - name: nan-and-infinity-are-zero
    covers: [php.number.non-finite, php.number.unrepresentable]
    examples: [integer-semantics.1]
    program: |
      <?php
      foreach ([NAN, INF] as $float) { var_dump((int) $float); }
    expect:
      stdout: |
        int(0)
        int(0)
    changes:
      "8.5":
        expect:
          stdout: |
            int(0)
            int(0)
          diagnostics: [{level: warning}, {level: warning}]

  - name: a-negative-shift-throws
    covers: [php.number.shift]
    examples: [integer-semantics.2]
    program: |
      <?php
      var_dump(12 << -3);
    expect: {error: {kind: exception, class: ArithmeticError}}

  - name: a-long-shift-does-not-wrap
    covers: [php.number.shift]
    examples: [integer-semantics.3]
    program: |
      <?php
      var_dump(12 >> 64);
    expect: {stdout: "int(0)\n"}
