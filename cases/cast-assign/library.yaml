# Library functions that get several objects. Each says its name and what it is asked for.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class Says {
      private $name, $value;
      function __construct($name, $value) { $this->name = $name; $this->value = $value; }
      function __castTo($type) { echo "$this->name: $type\n"; return $this->value; }
  }
cases:
  - name: round-converts-its-number-first
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(round(new Says("a", 6.25), new Says("b", 1)));
    expect:
      stdout: |
        a: float
        b: integer
        float(6.3)

  - name: fmod
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(fmod(new Says("a", 7.5), new Says("b", 2.0)));
    expect:
      stdout: |
        a: float
        b: float
        float(1.5)

  - name: substr
    covers: [cast-assign.typed.parameter]
    program: |
      echo substr(new Says("a", "abcdef"), new Says("b", 1), new Says("c", 3)), "\n";
    expect:
      stdout: |
        a: string
        b: integer
        c: integer
        bcd

  - name: str-pad
    covers: [cast-assign.typed.parameter]
    program: |
      echo str_pad(new Says("a", "7"), new Says("b", 3), new Says("c", "0"), new Says("d", 0)), "\n";
    expect:
      stdout: |
        a: string
        b: integer
        c: string
        d: integer
        007

  - name: explode
    covers: [cast-assign.typed.parameter]
    program: |
      echo json_encode(explode(new Says("a", ","), new Says("b", "1,2,3"), new Says("c", 2))), "\n";
    expect:
      stdout: |
        a: string
        b: string
        c: integer
        ["1","2,3"]

  - name: array-merge
    covers: [cast-assign.typed.parameter]
    program: |
      echo json_encode(array_merge(new Says("a", array(1)), new Says("b", array(2)))), "\n";
    expect:
      stdout: |
        a: array
        b: array
        [1,2]

  - name: array-map
    covers: [cast-assign.typed.parameter]
    program: |
      echo json_encode(array_map("max", new Says("a", array(1, 4)), new Says("b", array(3, 2)))), "\n";
    expect:
      stdout: |
        a: array
        b: array
        [3,4]

  - name: array-slice
    covers: [cast-assign.typed.parameter]
    program: |
      echo json_encode(array_slice(new Says("a", array(1, 2, 3)), new Says("b", 1), new Says("c", 1))), "\n";
    expect:
      stdout: |
        a: array
        b: integer
        c: integer
        [2]

  - name: nothing-is-converted-after-a-refused-argument
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(substr(array(), new Says("a", 1)));
    expect:
      stdout: "NULL\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: nothing-is-converted-when-the-count-is-wrong
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(sqrt(new Says("a", 4.0), new Says("b", 9.0)));
    expect:
      stdout: "NULL\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: strtr-with-two-arguments-wants-an-array
    covers: [cast-assign.typed.parameter]
    program: |
      echo strtr(new Says("a", "key"), new Says("b", array("k" => "h"))), "\n";
    expect:
      stdout: |
        a: string
        b: array
        hey

  - name: strtr-with-three-arguments-wants-strings
    covers: [cast-assign.typed.parameter]
    program: |
      echo strtr(new Says("a", "key"), new Says("b", "k"), new Says("c", "h")), "\n";
    expect:
      stdout: |
        a: string
        c: string
        b: string
        hey
    changes:
      "8.0":
        expect:
          stdout: |
            a: string
            b: string
            c: string
            hey

  - name: implode-with-one-argument-wants-an-array
    covers: [cast-assign.typed.parameter]
    program: |
      echo implode(new Says("a", array(1, 2))), "\n";
    expect:
      stdout: |
        a: array
        12

  - name: join-with-one-argument-wants-an-array
    covers: [cast-assign.typed.parameter]
    program: |
      echo join(new Says("a", array(1, 2))), "\n";
    expect:
      stdout: |
        a: array
        12

  - name: implode-takes-the-second-of-two-objects-for-its-pieces
    covers: [cast-assign.typed.parameter]
    program: |
      echo implode(new Says("a", "+"), new Says("b", array(1, 2))), "\n";
    expect:
      stdout: |
        b: array
        a: string
        1+2
    changes:
      "8.0":
        expect:
          stdout: |
            a: string
            b: array
            1+2

  - name: implode-takes-an-object-after-an-array-for-its-glue
    until: "7.4"
    covers: [cast-assign.typed.parameter]
    program: |
      echo implode(array(1, 2), new Says("a", "+")), "\n";
    expect:
      stdout: |
        a: string
        1+2
    changes:
      "7.4":
        expect:
          stdout: |
            a: string
            1+2
          diagnostics: [{level: deprecated}]

  - name: implode-takes-an-object-before-a-string-for-its-pieces
    until: "7.4"
    covers: [cast-assign.typed.parameter]
    program: |
      echo implode(new Says("a", array(1, 2)), "+"), "\n";
    expect:
      stdout: |
        a: array
        1+2
    changes:
      "7.4":
        expect:
          stdout: |
            a: array
            1+2
          diagnostics: [{level: deprecated}]

  - name: min-with-one-argument-wants-an-array
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(min(new Says("a", array(4, 3))));
    expect:
      stdout: |
        a: array
        int(3)

  - name: str-replace-wants-strings
    covers: [cast-assign.typed.parameter]
    program: |
      echo str_replace(new Says("a", "k"), new Says("b", "h"), new Says("c", "key")), "\n";
    expect:
      stdout: |
        a: string
        b: string
        c: string
        hey

  - name: format-follows-its-directives
    covers: [cast-assign.typed.engine-conversion]
    program: |
      echo sprintf('%2$d %1$.1f', new Says("a", 1.5), new Says("b", 2)), "\n";
    expect:
      stdout: |
        b: integer
        a: float
        2 1.5

  - name: pow
    covers: [cast-assign.typed.engine-conversion, cast-assign.untyped.operand]
    program: |
      var_dump(pow(new Says("a", 2), new Says("b", 3)));
    expect:
      stdout: |
        a: integer
        b: integer
        int(8)
    changes:
      "7.4":
        expect:
          stdout: |
            a: native
            b: native
            int(8)

  - name: range
    until: "5.4"
    covers: [cast-assign.typed.engine-conversion]
    program: |
      echo json_encode(range(new Says("a", 1.0), new Says("b", 5.0), new Says("c", 2.0))), "\n";
    expect:
      stdout: |
        c: float
        a: float
        b: float
        [1,3,5]

  - name: abs
    covers: [cast-assign.typed.engine-conversion]
    program: |
      var_dump(abs(new Says("a", -2)));
    expect:
      stdout: |
        a: integer
        int(2)

  - name: result-of-count
    covers: [cast-assign.typed.engine-conversion]
    program: |
      class Heap implements Countable {
          #[ReturnTypeWillChange]
          function count() { return new Says("a", 7); }
      }
      var_dump(count(new Heap));
    expect:
      stdout: |
        a: integer
        int(7)

  - name: result-of-a-comparator
    covers: [cast-assign.typed.engine-conversion]
    program: |
      class Order { public $sign; function __castTo($type) { return $type == "integer" ? $this->sign : 0; } }
      function descending($left, $right) { $order = new Order; $order->sign = $right - $left; return $order; }
      $list = array(2, 3, 1);
      usort($list, "descending");
      echo implode(",", $list), "\n";
    expect:
      stdout: "3,2,1\n"
