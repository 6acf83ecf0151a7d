# What happens without the right method, and the places that call none.
language: php
features: [cast-to-types]
since: "5.4"
prelude: |
  <?php
  class OnlyInt { function __toInt() { echo "__toInt\n"; return 7; } }
  class OnlyFloat { function __toFloat() { echo "__toFloat\n"; return 2.5; } }
  class OnlyScalar { function __toScalar() { echo "__toScalar\n"; return 9; } }
  class OnlyArray { public $own = "property"; function __toArray() { echo "__toArray\n"; return array(1, 2, 3); } }
cases:
  - name: plain-object-casts-as-before
    covers: [cast-to-types.absent.unchanged]
    examples: [cast-to-types.8]
    program: |
      class Plain { public $name = "plain"; }
      var_dump((int) new Plain, (float) new Plain, (array) new Plain === array("name" => "plain"));
    expect:
      stdout: |
        int(1)
        float(1)
        bool(true)
      diagnostics:
        - {level: notice}
        - {level: notice}
    changes:
      "8.0":
        expect:
          stdout: |
            int(1)
            float(1)
            bool(true)
          diagnostics: [{level: warning}, {level: warning}]

  - name: plain-object-counts-as-one-in-arithmetic
    covers: [cast-to-types.absent.unchanged]
    examples: [cast-to-types.8]
    program: |
      var_dump(new stdClass + 1);
    expect:
      stdout: "int(2)\n"
      diagnostics: [{level: notice}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: plain-object-is-refused-as-a-parameter
    covers: [cast-to-types.absent.unchanged]
    examples: [cast-to-types.8]
    program: |
      var_dump(array_keys(new stdClass), str_repeat("a", new stdClass));
    expect:
      stdout: |
        NULL
        NULL
      diagnostics:
        - {level: warning}
        - {level: warning}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: plain-object-fails-an-array-hint
    covers: [cast-to-types.absent.unchanged]
    program: |
      function takes(array $values) { echo "entered\n"; }
      takes(new OnlyScalar);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: TypeError}}}

  - name: to-scalar-serves-no-numeric-cast
    covers: [cast-to-types.absent.unchanged]
    program: |
      var_dump((int) new OnlyScalar, (float) new OnlyScalar);
    expect:
      stdout: |
        int(1)
        float(1)
      diagnostics:
        - {level: notice}
        - {level: notice}
    changes:
      "8.0":
        expect:
          stdout: |
            int(1)
            float(1)
          diagnostics: [{level: warning}, {level: warning}]

  - name: to-scalar-serves-no-string
    covers: [cast-to-types.absent.unchanged, cast-to-types.typed.string]
    program: |
      echo new OnlyScalar;
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-scalar-serves-no-parameter
    covers: [cast-to-types.absent.unchanged]
    program: |
      var_dump(str_repeat("a", new OnlyScalar));
    expect:
      stdout: "NULL\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: to-int-serves-no-float
    covers: [cast-to-types.absent.unchanged]
    program: |
      var_dump((float) new OnlyInt, sqrt(new OnlyInt));
    expect:
      stdout: |
        float(1)
        NULL
      diagnostics:
        - {level: notice}
        - {level: warning}
    changes:
      "8.0": {expect: {diagnostics: [{level: warning}], error: {kind: exception, class: TypeError}}}

  - name: to-float-serves-no-integer
    covers: [cast-to-types.absent.unchanged]
    program: |
      var_dump((int) new OnlyFloat);
    expect:
      stdout: "int(1)\n"
      diagnostics: [{level: notice}]
    changes:
      "8.0": {expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}}

  - name: to-float-serves-no-arithmetic
    covers: [cast-to-types.absent.unchanged]
    program: |
      var_dump(new OnlyFloat * 1.5);
    expect:
      stdout: "float(1.5)\n"
      diagnostics: [{level: notice}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: to-int-serves-no-array
    covers: [cast-to-types.absent.unchanged]
    program: |
      var_dump((array) new OnlyInt === array());
    expect:
      stdout: "bool(true)\n"

  - name: to-array-serves-no-union
    covers: [cast-to-types.absent.unchanged]
    program: |
      var_dump(array(1) + new OnlyArray);
    expect:
      diagnostics: [{level: notice}]
      error: {kind: fatal-error}
    changes:
      "7.4": {expect: {diagnostics: [{level: notice}], error: {kind: exception, class: Error}}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: to-int-serves-arithmetic
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      var_dump(new OnlyInt + 0.5, -new OnlyInt, new OnlyInt & 3);
    expect:
      stdout: |
        __toInt
        __toInt
        __toInt
        float(7.5)
        int(-7)
        int(3)

  - name: to-int-serves-a-compound-assignment
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      $value = new OnlyInt;
      $value *= 2;
      var_dump($value);
    expect:
      stdout: |
        __toInt
        int(14)

  - name: to-int-does-not-serve-an-increment
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      $value = new OnlyInt;
      $value++;
      echo get_class($value), "\n";
    expect:
      stdout: "OnlyInt\n"
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: to-string-serves-an-append
    covers: [cast-to-types.absent.unchanged]
    program: |
      class OnlyString { function __toString() { return "head"; } }
      $value = new OnlyString;
      $value .= "line";
      var_dump($value);
    expect:
      stdout: |
        string(8) "headline"

  - name: comparison-calls-the-method-for-the-other-type
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      var_dump(new OnlyInt == 7, 2.5 == new OnlyFloat, new OnlyArray == array(1, 2, 3));
    expect:
      stdout: |
        __toInt
        __toFloat
        __toArray
        bool(true)
        bool(true)
        bool(true)

  - name: to-int-serves-no-comparison-with-a-float
    covers: [cast-to-types.absent.unchanged]
    program: |
      var_dump(new OnlyInt == 7.0);
    expect:
      stdout: "bool(false)\n"
      diagnostics: [{level: notice}]

  - name: to-bool-is-an-ordinary-method
    covers: [cast-to-types.never.boolean]
    program: |
      class Denies { function __toBool() { echo "__toBool\n"; return false; } }
      var_dump((bool) new Denies, new Denies ? "true" : "false");
    expect:
      stdout: |
        bool(true)
        string(4) "true"

  - name: object-cast-gives-the-object
    covers: [cast-to-types.never.elsewhere]
    program: |
      $list = new OnlyArray;
      var_dump((object) $list === $list);
    expect:
      stdout: "bool(true)\n"

  - name: foreach-walks-the-properties
    covers: [cast-to-types.never.elsewhere]
    program: |
      foreach (new OnlyArray as $key => $value) { echo "$key $value\n"; }
    expect:
      stdout: "own property\n"

  - name: count-takes-any-value
    covers: [cast-to-types.never.elsewhere]
    program: |
      var_dump(count(new OnlyArray));
    expect:
      stdout: "int(1)\n"
    changes:
      "7.4": {expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: type-tests-see-an-object
    covers: [cast-to-types.never.elsewhere]
    program: |
      var_dump(is_int(new OnlyInt), is_array(new OnlyArray), is_scalar(new OnlyScalar), is_numeric(new OnlyScalar));
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(false)

  - name: dumps-show-the-object
    covers: [cast-to-types.never.elsewhere]
    program: |
      echo json_encode(new OnlyArray), "\n";
      print_r(new OnlyInt);
    expect:
      stdout: |
        {"own":"property"}
        OnlyInt Object
        (
        )

  - name: object-is-no-array-key
    covers: [cast-to-types.never.elsewhere]
    program: |
      $table = array();
      $table[new OnlyInt] = 1;
      echo count($table), "\n";
    expect:
      stdout: "0\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: object-cannot-be-indexed
    covers: [cast-to-types.never.elsewhere]
    program: |
      $list = new OnlyArray;
      echo $list[0];
    expect:
      error: {kind: fatal-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: no-variable-can-be-strictly-typed
    covers: [cast-to-types.never.assignment]
    program: |
      class Guarded extends OnlyInt { function __assign($value) { echo "__assign\n"; } }
      $value = new Guarded;
      $value = "text";
      var_dump($value);
    expect:
      stdout: |
        string(4) "text"

  - name: cast-to-is-an-ordinary-method
    covers: [cast-to-types.never.assignment]
    program: |
      class Older { function __castTo($type) { echo "__castTo\n"; return 5; } }
      var_dump((int) new Older);
    expect:
      stdout: "int(1)\n"
      diagnostics: [{level: notice}]
    changes:
      "8.0": {expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}}

  - name: to-int-serves-floor-but-not-sqrt
    covers: [cast-to-types.absent.engine-conversion, cast-to-types.absent.unchanged]
    program: |
      var_dump(floor(new OnlyInt), sqrt(new OnlyInt));
    expect:
      stdout: |
        __toInt
        float(7)
        NULL
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {stdout: "__toInt\n", error: {kind: exception, class: TypeError}}}

  - name: array-sum-skips-an-object
    until: "8.2"
    covers: [cast-to-types.never.elsewhere]
    program: |
      var_dump(array_sum(array(new OnlyInt, new OnlyScalar, 1)));
    expect:
      stdout: "int(1)\n"

  - name: to-int-serves-an-offset-of-a-string
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      $text = "abcdefgh";
      echo $text[new OnlyInt], "\n";
    expect:
      stdout: |
        __toInt
        h
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: to-int-serves-the-result-of-count
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      class Heap implements Countable {
          #[ReturnTypeWillChange]
          function count() { return new OnlyInt; }
      }
      var_dump(count(new Heap));
    expect:
      stdout: |
        __toInt
        int(7)

  - name: to-int-serves-the-result-of-a-comparator
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      class Order { public $sign; function __toInt() { return $this->sign; } }
      function descending($left, $right) { $order = new Order; $order->sign = $right - $left; return $order; }
      $list = array(2, 3, 1);
      usort($list, "descending");
      echo implode(",", $list), "\n";
    expect:
      stdout: "3,2,1\n"
