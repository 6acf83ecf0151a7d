# Deprecate passing null to non-nullable arguments of internal functions: see spec/php-arguments.md.
language: php
subject: library parameters
cases:
  - name: null-for-a-string
    covers: [php.parameter.string, php.argument.null]
    examples: [null-arguments.1]
    program: |
      <?php
      var_dump(str_pad(null, 2, "-"));
    expect: {stdout: "string(2) \"--\"\n"}
    changes:
      "8.1": {expect: {stdout: "string(2) \"--\"\n", diagnostics: [{level: deprecated}]}}

  - name: a-user-function-refuses-null
    since: "7.4"
    covers: [php.type.weak]
    examples: [null-arguments.2]
    program: |
      <?php
      function pad(string $text) { }
      pad(null);
    expect: {error: {kind: exception, class: TypeError}}

  - name: null-for-other-scalars
    covers: [php.parameter.number, php.parameter.string, php.argument.null]
    examples: [null-arguments.3]
    program: |
      <?php
      var_dump(str_repeat("-", null));
      var_dump(sqrt(null));
      var_dump(array_search("1", array(1), null));
    expect:
      stdout: |
        string(0) ""
        float(0)
        int(0)
    changes:
      "8.1":
        expect:
          stdout: |
            string(0) ""
            float(0)
            int(0)
          diagnostics: [{level: deprecated}, {level: deprecated}, {level: deprecated}]

  - name: ways-around-the-deprecation
    since: "7.4"
    covers: [php.operator.coalesce, php.convert.string]
    examples: [null-arguments.4]
    program: |
      <?php
      $name = null;
      var_dump($name === null ? "" : strrev($name));
      var_dump(strrev($name ?? ""));
      var_dump(strrev((string) $name));
    expect:
      stdout: |
        string(0) ""
        string(0) ""
        string(0) ""
