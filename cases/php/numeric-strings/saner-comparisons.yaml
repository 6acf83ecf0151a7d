# Saner string to number comparisons: see spec/php-numeric-strings.md.
language: php
subject: comparison
cases:
  - name: zero-among-words
    covers: [php.compare.searches, php.string.comparison]
    examples: [saner-comparisons.1]
    program: |
      <?php
      var_dump(in_array(0, array("north", "south")));
    expect: {stdout: "bool(true)\n"}
    changes:
      "8.0": {expect: {stdout: "bool(false)\n"}}

  - name: integers-against-strings
    covers: [php.compare.loose, php.string.comparison]
    examples: [saner-comparisons.2]
    program: |
      <?php
      var_dump(0 == "0");
      var_dump(0 == "0.00");
      var_dump(0 == "north");
      var_dump(0 == "");
      var_dump(16 == "  16");
      var_dump(16 == "16th");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
    changes:
      "8.0":
        expect:
          stdout: |
            bool(true)
            bool(true)
            bool(false)
            bool(false)
            bool(true)
            bool(false)

  - name: digits-against-strings
    covers: [php.compare.loose]
    examples: [saner-comparisons.3]
    program: |
      <?php
      var_dump("0" == "0");
      var_dump("0" == "0.00");
      var_dump("0" == "north");
      var_dump("0" == "");
      var_dump("16" == "  16");
      var_dump("16" == "16th");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(true)
        bool(false)

  - name: numbers-equal-their-spellings
    covers: [php.compare.loose, php.string.comparison]
    examples: [saner-comparisons.4]
    program: |
      <?php
      var_dump(16 == "0016");
      var_dump(16 == "16.00");
      var_dump(16.0 == "+1.6E1");
      var_dump(0 == "0e77");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(true)

  - name: spellings-equal-each-other
    covers: [php.compare.loose]
    examples: [saner-comparisons.5]
    program: |
      <?php
      var_dump("16" == "0016");
      var_dump("16" == "16.00");
      var_dump("16.0" == "+1.6E1");
      var_dump("0" == "0e77");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(true)

  - name: blanks-and-letters
    covers: [php.compare.loose, php.string.comparison]
    examples: [saner-comparisons.6]
    program: |
      <?php
      var_dump(16 == "  16");
      var_dump(16 == "16  ");
      var_dump(16 == "16th");
      var_dump(16 == "no16");
      var_dump(0 == "no16");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(true)
    changes:
      "8.0":
        expect:
          stdout: |
            bool(true)
            bool(true)
            bool(false)
            bool(false)
            bool(false)

  - name: a-float-is-compared-by-its-text
    covers: [php.compare.loose, php.string.comparison]
    examples: [saner-comparisons.7]
    program: |
      <?php
      var_dump(2.25 < "2.25m");
    expect: {stdout: "bool(false)\n"}
    changes:
      "8.0": {expect: {stdout: "bool(true)\n"}}

  - name: infinities-and-nan
    since: "7.4"
    covers: [php.compare.loose, php.string.comparison]
    examples: [saner-comparisons.8]
    program: |
      <?php
      var_dump(INF == "INF");
      var_dump(-INF == "-INF");
      var_dump(NAN == "NAN");
      var_dump(INF == "9e999");
      var_dump(-INF == "-9e999");
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(true)
        bool(true)
    changes:
      "8.0":
        expect:
          stdout: |
            bool(true)
            bool(true)
            bool(false)
            bool(true)
            bool(true)

  - name: nan-has-no-order
    since: "7.4"
    covers: [php.compare.three-way, php.string.comparison]
    examples: [saner-comparisons.9]
    program: |
      <?php
      var_dump(NAN <=> "north");
      var_dump("north" <=> NAN);
    expect:
      stdout: |
        int(1)
        int(1)

  - name: sorting
    covers: [php.compare.loose, php.string.comparison]
    examples: [saner-comparisons.10]
    program: |
      <?php
      $mixed = array("north", 16, 3);
      sort($mixed);
      echo implode(" ", $mixed), "\n";
    expect: {stdout: "north 3 16\n"}
    changes:
      "8.0": {expect: {stdout: "3 16 north\n"}}
