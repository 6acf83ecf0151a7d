# Saner numeric strings: see spec/php-numeric-strings.md.
language: php
subject: numeric strings
cases:
  - name: keys-are-stricter-than-numeric-strings
    covers: [php.convert.key]
    examples: [saner-numeric-strings.1]
    program: |
      <?php
      foreach (array("6" => 0, "06" => 0, "6th" => 0, " 6" => 0, "6.5" => 0) as $key => $unused) { var_dump($key); }
    expect:
      stdout: |
        int(6)
        string(2) "06"
        string(3) "6th"
        string(2) " 6"
        string(3) "6.5"

  - name: float-casts-are-silent
    covers: [php.convert.float]
    examples: [saner-numeric-strings.2]
    program: |
      <?php
      var_dump((float) "64");
      var_dump((float) "  64");
      var_dump((float) "64  ");
      var_dump((float) "64kb");
      var_dump((float) "kb");
    expect:
      stdout: |
        float(64)
        float(64)
        float(64)
        float(64)
        float(0)

  - name: declaration-takes-blanks
    since: "7.4"
    covers: [php.type.weak, php.string.trailing-space]
    examples: [saner-numeric-strings.3]
    program: |
      <?php
      function take(int $size) { var_dump($size); }
      take("64");
      take("  64");
      take("64  ");
    expect:
      stdout: |
        int(64)
        int(64)
        int(64)
      diagnostics: [{level: notice}]
    changes:
      "8.0":
        expect:
          stdout: |
            int(64)
            int(64)
            int(64)

  - name: declaration-and-a-leading-numeric-string
    since: "7.4"
    covers: [php.type.weak]
    examples: [saner-numeric-strings.3]
    program: |
      <?php
      function take(int $size) { var_dump($size); }
      take("64kb");
    expect: {stdout: "int(64)\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: declaration-refuses-a-word
    since: "7.4"
    covers: [php.type.weak]
    examples: [saner-numeric-strings.3]
    program: |
      <?php
      function take(int $size) { var_dump($size); }
      take("kb");
    expect: {error: {kind: exception, class: TypeError}}

  - name: is-numeric
    covers: [php.convert.numeric-string, php.string.trailing-space]
    examples: [saner-numeric-strings.4]
    program: |
      <?php
      var_dump(is_numeric("64"));
      var_dump(is_numeric("  64"));
      var_dump(is_numeric("64  "));
      var_dump(is_numeric("64kb"));
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
        bool(false)
    changes:
      "8.0":
        expect:
          stdout: |
            bool(true)
            bool(true)
            bool(true)
            bool(false)

  - name: integer-strings-are-offsets
    covers: [php.convert.offset]
    examples: [saner-numeric-strings.5]
    program: |
      <?php
      $name = "planet";
      var_dump($name["2"]);
      var_dump($name["02"]);
      var_dump($name[" 2"]);
    expect:
      stdout: |
        string(1) "a"
        string(1) "a"
        string(1) "a"

  - name: a-leading-numeric-offset
    covers: [php.convert.offset]
    examples: [saner-numeric-strings.5]
    program: |
      <?php
      $name = "planet";
      var_dump($name["2nd"]);
    expect: {stdout: "string(1) \"a\"\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {stdout: "string(1) \"a\"\n", diagnostics: [{level: warning}]}}

  - name: a-fraction-as-an-offset
    covers: [php.convert.offset]
    examples: [saner-numeric-strings.5]
    program: |
      <?php
      $name = "planet";
      var_dump($name["2.5"]);
    expect: {stdout: "string(1) \"a\"\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: a-word-as-an-offset
    covers: [php.convert.offset]
    examples: [saner-numeric-strings.5]
    program: |
      <?php
      $name = "planet";
      var_dump($name["last"]);
    expect: {stdout: "string(1) \"p\"\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: sum-with-blanks
    covers: [php.convert.number, php.string.trailing-space]
    examples: [saner-numeric-strings.6]
    program: |
      <?php
      var_dump(70 + "64");
      var_dump(70 + "  64");
      var_dump(70 + "64  ");
    expect:
      stdout: |
        int(134)
        int(134)
        int(134)
    changes:
      "7.4":
        expect:
          stdout: |
            int(134)
            int(134)
            int(134)
          diagnostics: [{level: notice}]
      "8.0":
        expect:
          stdout: |
            int(134)
            int(134)
            int(134)

  - name: sum-with-trailing-text
    covers: [php.convert.number, php.string.leading-numeric]
    examples: [saner-numeric-strings.6]
    program: |
      <?php
      var_dump(70 + "64kb");
    expect: {stdout: "int(134)\n"}
    changes:
      "7.4": {expect: {stdout: "int(134)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {stdout: "int(134)\n", diagnostics: [{level: warning}]}}

  - name: sum-with-a-word
    covers: [php.convert.number, php.string.non-numeric]
    examples: [saner-numeric-strings.6]
    program: |
      <?php
      var_dump(70 + "kb");
    expect: {stdout: "int(70)\n"}
    changes:
      "7.4": {expect: {stdout: "int(70)\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: increment
    covers: [php.operator.increment, php.string.trailing-space]
    examples: [saner-numeric-strings.7]
    program: |
      <?php
      foreach (array("8", " 8", "8z", "8 ") as $text) { var_dump(++$text); }
    expect:
      stdout: |
        int(9)
        int(9)
        string(2) "9a"
        string(2) "8 "
    changes:
      "8.0":
        expect:
          stdout: |
            int(9)
            int(9)
            string(2) "9a"
            int(9)
      "8.5":
        expect:
          stdout: |
            int(9)
            int(9)
            string(2) "9a"
            int(9)
          diagnostics: [{level: deprecated}]

  - name: equality
    covers: [php.compare.loose, php.string.trailing-space]
    examples: [saner-numeric-strings.8]
    program: |
      <?php
      var_dump("64" == "64.0");
      var_dump("64" == "  64");
      var_dump("64" == "64  ");
      var_dump("64" == "64kb");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
        bool(false)
    changes:
      "8.0":
        expect:
          stdout: |
            bool(true)
            bool(true)
            bool(true)
            bool(false)

  - name: bits-with-blanks
    covers: [php.operator.integer, php.string.trailing-space]
    examples: [saner-numeric-strings.9]
    program: |
      <?php
      var_dump(70 & "64");
      var_dump(70 & "  64");
      var_dump(70 & "64  ");
    expect:
      stdout: |
        int(64)
        int(64)
        int(64)
    changes:
      "7.4":
        expect:
          stdout: |
            int(64)
            int(64)
            int(64)
          diagnostics: [{level: notice}]
      "8.0":
        expect:
          stdout: |
            int(64)
            int(64)
            int(64)

  - name: bits-with-trailing-text
    covers: [php.operator.integer, php.string.leading-numeric]
    examples: [saner-numeric-strings.9]
    program: |
      <?php
      var_dump(70 & "64kb");
    expect: {stdout: "int(64)\n"}
    changes:
      "7.4": {expect: {stdout: "int(64)\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {stdout: "int(64)\n", diagnostics: [{level: warning}]}}

  - name: bits-with-a-word
    covers: [php.operator.integer, php.string.non-numeric]
    examples: [saner-numeric-strings.9]
    program: |
      <?php
      var_dump(70 & "kb");
    expect: {stdout: "int(0)\n"}
    changes:
      "7.4": {expect: {stdout: "int(0)\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: a-check-that-refuses-trailing-blanks
    covers: [php.convert.numeric-string]
    examples: [saner-numeric-strings.10]
    program: |
      <?php
      function is_bare($text) { return is_numeric($text) && rtrim($text) === $text; }
      var_dump(is_bare("64"));
      var_dump(is_bare("64 "));
    expect:
      stdout: |
        bool(true)
        bool(false)

  - name: casts-drop-a-unit
    covers: [php.convert.integer, php.convert.float]
    examples: [saner-numeric-strings.11]
    program: |
      <?php
      var_dump((int) "7em");
      var_dump((float) "7em");
      var_dump((int) "7.5em");
      var_dump((float) "7.5em");
    expect:
      stdout: |
        int(7)
        float(7)
        int(7)
        float(7.5)

  - name: the-empty-string-is-no-number
    covers: [php.convert.number, php.string.non-numeric]
    examples: [saner-numeric-strings.12]
    program: |
      <?php
      var_dump(70 - "");
    expect: {stdout: "int(70)\n"}
    changes:
      "7.4": {expect: {stdout: "int(70)\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}
