# Warnings for PHP 8.5: see spec/php-numbers.md.
language: php
subject: casts
since: "7.4"
cases:
  - name: nan-is-cast
    covers: [php.convert.string, php.number.nan]
    examples: [warnings-85.1]
    program: |
      <?php
      $unknown = NAN;
      var_dump((string) $unknown);
    expect: {stdout: "string(3) \"NAN\"\n"}
    changes:
      "8.5": {expect: {stdout: "string(3) \"NAN\"\n", diagnostics: [{level: warning}]}}

  - name: nan-is-passed
    covers: [php.type.weak, php.number.nan]
    examples: [warnings-85.1]
    program: |
      <?php
      function label(string $text) { return $text; }
      var_dump(label(NAN));
    expect: {stdout: "string(3) \"NAN\"\n"}
    changes:
      "8.5": {expect: {stdout: "string(3) \"NAN\"\n", diagnostics: [{level: warning}]}}

  - name: nan-is-tested
    covers: [php.convert.boolean, php.number.nan]
    examples: [warnings-85.1]
    program: |
      <?php
      $unknown = NAN;
      var_dump($unknown ? "yes" : "no");
      var_dump($unknown xor true);
    expect:
      stdout: |
        string(3) "yes"
        bool(false)
    changes:
      "8.5":
        expect:
          stdout: |
            string(3) "yes"
            bool(false)
          diagnostics: [{level: warning}, {level: warning}]

  - name: a-float-beyond-the-range-is-cast
    covers: [php.number.wrap, php.number.unrepresentable]
    examples: [warnings-85.2]
    program: |
      <?php
      $distance = 2e19;
      var_dump((int) $distance);
    expect: {stdout: "int(1553255926290448384)\n"}
    changes:
      "8.5": {expect: {stdout: "int(1553255926290448384)\n", diagnostics: [{level: warning}]}}

  - name: destructuring
    covers: [php.convert.traversal, php.operand.destructuring]
    examples: [warnings-85.3]
    program: |
      <?php
      foreach ([40, null, new stdClass] as $value) { [$first] = $value; var_dump($first); }
    expect:
      stdout: |
        NULL
        NULL
      error: {kind: exception, class: Error}
    changes:
      "8.5":
        expect:
          stdout: |
            NULL
            NULL
          diagnostics: [{level: warning}]
          error: {kind: exception, class: Error}

  - name: isset-of-a-number-is-silent
    covers: [php.convert.container]
    examples: [warnings-85.4]
    program: |
      <?php
      $number = 40;
      var_dump(isset($number[0]));
    expect: {stdout: "bool(false)\n"}

  - name: an-object-as-a-string-offset
    since: "8.0"
    covers: [php.convert.offset]
    examples: [warnings-85.5]
    program: |
      <?php
      $name = "planet";
      $offset = new stdClass;
      var_dump(isset($name[$offset]));
      var_dump($name[$offset] ?? "none");
    expect: {stdout: "bool(false)\n", error: {kind: exception, class: TypeError}}
