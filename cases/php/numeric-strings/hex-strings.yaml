# Remove hex support in numeric strings: see spec/php-numeric-strings.md.
language: php
subject: numeric strings
cases:
  - name: casts-never-read-hexadecimal
    covers: [php.convert.integer, php.convert.float]
    examples: [hex-strings.1]
    program: |
      <?php
      var_dump((int) "0x2F");
      var_dump((float) "0x2F");
    expect:
      stdout: |
        int(0)
        float(0)

  - name: is-numeric
    covers: [php.convert.numeric-string, php.string.no-hexadecimal]
    examples: [hex-strings.2]
    program: |
      <?php
      var_dump(is_numeric("0x2F"));
    expect: {stdout: "bool(true)\n"}
    changes:
      "7.4": {expect: {stdout: "bool(false)\n"}}

  - name: equality
    covers: [php.compare.loose, php.string.no-hexadecimal]
    examples: [hex-strings.3]
    program: |
      <?php
      var_dump("0x2F" == "47");
      var_dump((int) "0x2F" == (int) "47");
    expect:
      stdout: |
        bool(true)
        bool(false)
    changes:
      "7.4":
        expect:
          stdout: |
            bool(false)
            bool(false)

  - name: operand
    covers: [php.convert.number, php.string.no-hexadecimal]
    examples: [hex-strings.4]
    program: |
      <?php
      var_dump("0x2F" * 2);
    expect: {stdout: "int(94)\n"}
    changes:
      "7.4": {expect: {stdout: "int(0)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {stdout: "int(0)\n", diagnostics: [{level: warning}]}}

  - name: increment
    covers: [php.operator.increment, php.string.no-hexadecimal]
    examples: [hex-strings.4]
    program: |
      <?php
      $code = "0x2F";
      var_dump(++$code);
    expect: {stdout: "int(48)\n"}
    changes:
      "7.4": {expect: {stdout: "string(4) \"0x2G\"\n"}}
      "8.5": {expect: {stdout: "string(4) \"0x2G\"\n", diagnostics: [{level: deprecated}]}}

  - name: argument
    covers: [php.parameter.number, php.string.no-hexadecimal]
    examples: [hex-strings.4]
    program: |
      <?php
      var_dump(sqrt("0x10"));
    expect: {stdout: "float(4)\n"}
    changes:
      "7.4": {expect: {stdout: "float(0)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}
