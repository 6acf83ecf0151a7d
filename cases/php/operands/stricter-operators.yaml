# Stricter type checks for arithmetic/bitwise operators: see spec/php-operands.md.
language: php
subject: operators
cases:
  - name: remainder-of-arrays
    covers: [php.operator.integer, php.operand.refused]
    examples: [stricter-operators.1]
    program: |
      <?php
      $none = array();
      $some = array("cup");
      var_dump($none % $some);
    expect: {stdout: "int(0)\n"}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-object-in-arithmetic
    covers: [php.convert.number, php.operand.refused]
    examples: [stricter-operators.2]
    program: |
      <?php
      var_dump(new stdClass * 3);
    expect: {stdout: "int(3)\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-array-in-a-shift
    covers: [php.operator.integer, php.operand.refused]
    examples: [stricter-operators.2]
    program: |
      <?php
      $some = array("cup");
      var_dump($some << 3);
    expect: {stdout: "int(8)\n"}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-inverted-object
    covers: [php.operator.integer, php.operand.refused]
    examples: [stricter-operators.2]
    program: |
      <?php
      var_dump(~new stdClass);
    expect: {error: {kind: fatal-error}}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-incremented-array
    covers: [php.operator.increment, php.operand.refused]
    examples: [stricter-operators.2]
    program: |
      <?php
      $some = array("cup");
      $some++;
      var_dump(count($some));
    expect: {stdout: "int(1)\n"}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: two-arrays-are-still-added
    covers: [php.operator.arithmetic]
    examples: [stricter-operators.3]
    program: |
      <?php
      var_dump(count(array("cup") + array("mug", "jug")));
    expect: {stdout: "int(2)\n"}

  - name: booleans-and-null-are-still-numbers
    covers: [php.convert.number]
    examples: [stricter-operators.4]
    program: |
      <?php
      var_dump(true / 4);
      var_dump(null * 4);
    expect:
      stdout: |
        float(0.25)
        int(0)
