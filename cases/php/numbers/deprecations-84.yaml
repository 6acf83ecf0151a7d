# Deprecated features of PHP 8.4: see spec/php-numbers.md.
language: php
subject: operators
since: "7.4"
cases:
  - name: zero-to-a-negative-power
    covers: [php.operator.power, php.number.zero-power]
    examples: [deprecations-84.1]
    program: |
      <?php
      $zero = 0;
      var_dump($zero ** -3);
      var_dump(pow($zero, -3));
    expect:
      stdout: |
        float(INF)
        float(INF)
    changes:
      "8.4":
        expect:
          stdout: |
            float(INF)
            float(INF)
          diagnostics: [{level: deprecated}, {level: deprecated}]
