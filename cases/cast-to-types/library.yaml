# Library functions that get several objects. Each says its name and what it is asked for.
language: php
features: [cast-to-types]
since: "5.4"
prelude: |
  <?php
  class Says {
      private $name, $value;
      function __construct($name, $value) { $this->name = $name; $this->value = $value; }
      private function answer($method) { echo "$this->name: $method\n"; return $this->value; }
      function __toInt() { return $this->answer("__toInt"); }
      function __toFloat() { return $this->answer("__toFloat"); }
      function __toArray() { return $this->answer("__toArray"); }
      function __toString() { return $this->answer("__toString"); }
      function __toScalar() { return $this->answer("__toScalar"); }
  }
cases:
  - name: round-converts-its-number-first
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(round(new Says("a", 6.25), new Says("b", 1)));
    expect:
      stdout: |
        a: __toFloat
        b: __toInt
        float(6.3)

  - name: fmod
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(fmod(new Says("a", 7.5), new Says("b", 2.0)));
    expect:
      stdout: |
        a: __toFloat
        b: __toFloat
        float(1.5)

  - name: substr
    covers: [cast-to-types.typed.parameter]
    program: |
      echo substr(new Says("a", "abcdef"), new Says("b", 1), new Says("c", 3)), "\n";
    expect:
      stdout: |
        a: __toString
        b: __toInt
        c: __toInt
        bcd

  - name: str-pad
    covers: [cast-to-types.typed.parameter]
    program: |
      echo str_pad(new Says("a", "7"), new Says("b", 3), new Says("c", "0"), new Says("d", 0)), "\n";
    expect:
      stdout: |
        a: __toString
        b: __toInt
        c: __toString
        d: __toInt
        007

  - name: explode
    covers: [cast-to-types.typed.parameter]
    program: |
      echo json_encode(explode(new Says("a", ","), new Says("b", "1,2,3"), new Says("c", 2))), "\n";
    expect:
      stdout: |
        a: __toString
        b: __toString
        c: __toInt
        ["1","2,3"]

  - name: array-merge
    covers: [cast-to-types.typed.parameter]
    program: |
      echo json_encode(array_merge(new Says("a", array(1)), new Says("b", array(2)))), "\n";
    expect:
      stdout: |
        a: __toArray
        b: __toArray
        [1,2]

  - name: array-map
    covers: [cast-to-types.typed.parameter]
    program: |
      echo json_encode(array_map("max", new Says("a", array(1, 4)), new Says("b", array(3, 2)))), "\n";
    expect:
      stdout: |
        a: __toArray
        b: __toArray
        [3,4]

  - name: array-slice
    covers: [cast-to-types.typed.parameter]
    program: |
      echo json_encode(array_slice(new Says("a", array(1, 2, 3)), new Says("b", 1), new Says("c", 1))), "\n";
    expect:
      stdout: |
        a: __toArray
        b: __toInt
        c: __toInt
        [2]

  - name: nothing-is-converted-after-a-refused-argument
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(substr(array(), new Says("a", 1)));
    expect:
      stdout: "NULL\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: nothing-is-converted-when-the-count-is-wrong
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(sqrt(new Says("a", 4.0), new Says("b", 9.0)));
    expect:
      stdout: "NULL\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: strtr-with-two-arguments-wants-an-array
    covers: [cast-to-types.typed.parameter]
    program: |
      echo strtr(new Says("a", "key"), new Says("b", array("k" => "h"))), "\n";
    expect:
      stdout: |
        a: __toString
        b: __toArray
        hey

  - name: strtr-with-three-arguments-wants-strings
    covers: [cast-to-types.typed.parameter]
    program: |
      echo strtr(new Says("a", "key"), new Says("b", "k"), new Says("c", "h")), "\n";
    expect:
      stdout: |
        a: __toString
        c: __toString
        b: __toString
        hey
    changes:
      "8.0":
        expect:
          stdout: |
            a: __toString
            b: __toString
            c: __toString
            hey

  - name: implode-with-one-argument-wants-an-array
    covers: [cast-to-types.typed.parameter]
    program: |
      echo implode(new Says("a", array(1, 2))), "\n";
    expect:
      stdout: |
        a: __toArray
        12

  - name: join-with-one-argument-wants-an-array
    covers: [cast-to-types.typed.parameter]
    program: |
      echo join(new Says("a", array(1, 2))), "\n";
    expect:
      stdout: |
        a: __toArray
        12

  - name: implode-takes-the-second-of-two-objects-for-its-pieces
    covers: [cast-to-types.typed.parameter]
    program: |
      echo implode(new Says("a", "+"), new Says("b", array(1, 2))), "\n";
    expect:
      stdout: |
        b: __toArray
        a: __toString
        1+2
    changes:
      "8.0":
        expect:
          stdout: |
            a: __toString
            b: __toArray
            1+2

  - name: implode-takes-an-object-after-an-array-for-its-glue
    until: "7.4"
    covers: [cast-to-types.typed.parameter]
    program: |
      echo implode(array(1, 2), new Says("a", "+")), "\n";
    expect:
      stdout: |
        a: __toString
        1+2
    changes:
      "7.4":
        expect:
          stdout: |
            a: __toString
            1+2
          diagnostics: [{level: deprecated}]

  - name: implode-takes-an-object-before-a-string-for-its-pieces
    until: "7.4"
    covers: [cast-to-types.typed.parameter]
    program: |
      echo implode(new Says("a", array(1, 2)), "+"), "\n";
    expect:
      stdout: |
        a: __toArray
        1+2
    changes:
      "7.4":
        expect:
          stdout: |
            a: __toArray
            1+2
          diagnostics: [{level: deprecated}]

  - name: min-with-one-argument-wants-an-array
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(min(new Says("a", array(4, 3))));
    expect:
      stdout: |
        a: __toArray
        int(3)

  - name: str-replace-wants-strings
    covers: [cast-to-types.typed.parameter]
    program: |
      echo str_replace(new Says("a", "k"), new Says("b", "h"), new Says("c", "key")), "\n";
    expect:
      stdout: |
        a: __toString
        b: __toString
        c: __toString
        hey

  - name: format-follows-its-directives
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      echo sprintf('%2$d %1$.1f', new Says("a", 1.5), new Says("b", 2)), "\n";
    expect:
      stdout: |
        b: __toInt
        a: __toFloat
        2 1.5

  - name: pow
    covers: [cast-to-types.absent.engine-conversion, cast-to-types.untyped.operand]
    program: |
      var_dump(pow(new Says("a", 2), new Says("b", 3)));
    expect:
      stdout: |
        a: __toInt
        b: __toInt
        int(8)
    changes:
      "7.4":
        expect:
          stdout: |
            a: __toScalar
            b: __toScalar
            int(8)

  - name: range
    until: "5.4"
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      echo json_encode(range(new Says("a", 1.0), new Says("b", 5.0), new Says("c", 2.0))), "\n";
    expect:
      stdout: |
        c: __toFloat
        a: __toFloat
        b: __toFloat
        [1,3,5]
