# Reclassifying engine warnings: see spec/php-operands.md.
language: php
subject: keys and offsets
cases:
  - name: null-becomes-no-object
    covers: [php.convert.property-owner, php.operand.reclassified]
    examples: [engine-warnings.1]
    program: |
      <?php
      $owner = null;
      $owner->name = "Ada";
      var_dump(gettype($owner));
    expect: {stdout: "string(6) \"object\"\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: Error}}}

  - name: a-number-has-no-property-to-increment
    covers: [php.convert.property-owner, php.operand.reclassified]
    examples: [engine-warnings.1]
    program: |
      <?php
      $owner = 5;
      $owner->visits++;
      var_dump($owner);
    expect: {stdout: "int(5)\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: Error}}}

  - name: a-property-of-a-number
    covers: [php.convert.property-owner, php.operand.reclassified]
    examples: [engine-warnings.2]
    program: |
      <?php
      $owner = 5;
      var_dump($owner->name);
    expect: {stdout: "NULL\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}}

  - name: writing-an-element-of-a-number
    covers: [php.convert.container, php.operand.reclassified]
    examples: [engine-warnings.3]
    program: |
      <?php
      $total = 5;
      $total["tax"] = 1;
      var_dump($total);
    expect: {stdout: "int(5)\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: Error}}}

  - name: reading-an-element-of-a-number
    covers: [php.convert.container, php.operand.reclassified]
    examples: [engine-warnings.3]
    program: |
      <?php
      $total = 5;
      var_dump($total["tax"]);
    expect: {stdout: "NULL\n"}
    changes:
      "7.4": {expect: {stdout: "NULL\n", diagnostics: [{level: notice}]}}
      "8.0": {expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}}

  - name: unpacking-a-number
    since: "8.0"
    covers: [php.operand.reclassified]
    examples: [engine-warnings.4]
    program: |
      <?php
      function total(...$parts) { }
      $parts = 5;
      total(...$parts);
    expect: {error: {kind: exception, class: TypeError}}

  - name: walking-a-number
    covers: [php.convert.traversal]
    examples: [engine-warnings.4]
    program: |
      <?php
      foreach (5 as $part) { }
      echo "went on\n";
    expect: {stdout: "went on\n", diagnostics: [{level: warning}]}

  - name: an-array-as-a-key
    covers: [php.convert.key, php.operand.reclassified]
    examples: [engine-warnings.5]
    program: |
      <?php
      $prices = array();
      $key = array("tea");
      $prices[$key] = 3;
    expect: {diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-array-as-a-key-in-isset
    covers: [php.convert.key, php.operand.reclassified]
    examples: [engine-warnings.5]
    program: |
      <?php
      $prices = array();
      $key = array("tea");
      var_dump(isset($prices[$key]));
    expect: {stdout: "bool(false)\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-array-as-a-key-in-unset
    covers: [php.convert.key, php.operand.reclassified]
    examples: [engine-warnings.5]
    program: |
      <?php
      $prices = array();
      $key = array("tea");
      unset($prices[$key]);
    expect: {diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: an-object-compared-with-a-number
    covers: [php.compare.objects]
    examples: [engine-warnings.6]
    program: |
      <?php
      var_dump(new stdClass == 1);
    expect: {stdout: "bool(true)\n", diagnostics: [{level: notice}]}

  - name: an-object-cast-to-a-number
    covers: [php.convert.integer]
    examples: [engine-warnings.6]
    program: |
      <?php
      var_dump((int) new stdClass);
    expect: {stdout: "int(1)\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}}

  - name: an-array-as-a-string
    covers: [php.convert.string, php.operand.reclassified]
    examples: [engine-warnings.7]
    program: |
      <?php
      $items = array("tea");
      var_dump("items: " . $items);
    expect: {stdout: "string(12) \"items: Array\"\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {stdout: "string(12) \"items: Array\"\n", diagnostics: [{level: warning}]}}

  - name: a-float-as-an-offset
    covers: [php.convert.offset, php.operand.reclassified]
    examples: [engine-warnings.8]
    program: |
      <?php
      $name = "planet";
      var_dump($name[2.0]);
    expect: {stdout: "string(1) \"a\"\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {stdout: "string(1) \"a\"\n", diagnostics: [{level: warning}]}}

  - name: an-offset-beyond-the-end
    covers: [php.convert.offset, php.operand.reclassified]
    examples: [engine-warnings.9]
    program: |
      <?php
      $name = "planet";
      var_dump($name[20]);
    expect: {stdout: "string(0) \"\"\n", diagnostics: [{level: notice}]}
    changes:
      "8.0": {expect: {stdout: "string(0) \"\"\n", diagnostics: [{level: warning}]}}

  - name: no-byte-for-an-offset
    since: "7.4"
    covers: [php.convert.offset-value, php.operand.reclassified]
    examples: [engine-warnings.10]
    program: |
      <?php
      $name = "planet";
      $name[2] = "";
      var_dump($name);
    expect: {stdout: "string(6) \"planet\"\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: Error}}}

  - name: division-by-zero
    covers: [php.operator.division-by-zero, php.operand.reclassified]
    examples: [engine-warnings.11]
    program: |
      <?php
      $guests = 0;
      var_dump(9 / $guests);
    expect: {stdout: "bool(false)\n", diagnostics: [{level: warning}]}
    changes:
      "7.4": {expect: {stdout: "float(INF)\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: DivisionByZeroError}}}
