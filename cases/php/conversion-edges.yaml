# Conversions at the edges of their rules.
language: php
subject: casts
cases:
  - name: integer-skips-each-kind-of-leading-space
    covers: [php.convert.integer]
    program: |
      <?php
      var_dump((int) " 1", (int) "\t2", (int) "\n3", (int) "\r4", (int) "\v5", (int) "\f6", (int) "\x007");
    expect:
      stdout: |
        int(1)
        int(2)
        int(3)
        int(4)
        int(5)
        int(6)
        int(0)

  - name: integer-takes-one-sign-directly-before-the-digits
    covers: [php.convert.integer]
    program: |
      <?php
      var_dump((int) "-", (int) "+", (int) "--1", (int) "+-1", (int) "- 1", (int) " -12", (int) "1-2");
    expect:
      stdout: |
        int(0)
        int(0)
        int(0)
        int(0)
        int(0)
        int(-12)
        int(1)

  - name: integer-ignores-base-prefixes
    covers: [php.convert.integer]
    program: |
      <?php
      var_dump((int) "010", (int) "0b11", (int) "1_000", (int) "1,000");
    expect:
      stdout: |
        int(10)
        int(0)
        int(1)
        int(1)

  - name: integer-of-a-float-truncates-toward-zero
    covers: [php.convert.integer]
    program: |
      <?php
      var_dump((int) 0.999, (int) -0.999, (int) 2147483.9, (int) ((0.1 + 0.7) * 10));
    expect:
      stdout: |
        int(0)
        int(0)
        int(2147483)
        int(7)

  - name: float-reads-each-form-of-exponent
    covers: [php.convert.float]
    program: |
      <?php
      var_dump((float) "1e2", (float) "1E2", (float) "1e+2", (float) "25e-2", (float) "-1.5e1x");
    expect:
      stdout: |
        float(100)
        float(100)
        float(100)
        float(0.25)
        float(-15)

  - name: float-stops-before-an-incomplete-exponent
    covers: [php.convert.float]
    program: |
      <?php
      var_dump((float) "2e", (float) "2e+", (float) "2e-x", (float) "e2", (float) ".e2");
    expect:
      stdout: |
        float(2)
        float(2)
        float(2)
        float(0)
        float(0)

  - name: float-needs-a-digit-beside-the-point
    covers: [php.convert.float]
    program: |
      <?php
      var_dump((float) "5.", (float) "-.5", (float) ".", (float) "1.2.3", (float) "5.e1");
    expect:
      stdout: |
        float(5)
        float(-0.5)
        float(0)
        float(1.2)
        float(50)

  - name: float-knows-no-words
    covers: [php.convert.float]
    program: |
      <?php
      var_dump((float) "INF", (float) "NAN", (float) "infinity");
    expect:
      stdout: |
        float(0)
        float(0)
        float(0)

  - name: float-overflows-to-infinity
    covers: [php.convert.float, php.convert.float-text]
    program: |
      <?php
      var_dump((float) "1e999", (float) "-1e999", (float) "1e-999");
    expect:
      stdout: |
        float(INF)
        float(-INF)
        float(0)

  - name: float-text-rounds-to-fourteen-digits
    covers: [php.convert.float-text]
    program: |
      <?php
      echo 1 / 3, " ", 2 / 3, " ", 1234567.891234567, " ", 0.99999999999999999, " ", 0.000123456789012345678, "\n";
    expect:
      stdout: "0.33333333333333 0.66666666666667 1234567.8912346 1 0.00012345678901235\n"

  - name: float-text-with-an-exponent
    covers: [php.convert.float-text]
    program: |
      <?php
      echo 1.5e20, " ", -1.25e-10, " ", 1e-7, " ", 1.5e300, " ", 123456789012345678.0, "\n";
    expect:
      stdout: "1.5E+20 -1.25E-10 1.0E-7 1.5E+300 1.2345678901235E+17\n"

  - name: float-text-of-whole-numbers
    covers: [php.convert.float-text]
    program: |
      <?php
      echo 100.0, " ", -3.0, " ", 12345678901234.0, " ", 120.5, " ", -0.05, "\n";
    expect:
      stdout: "100 -3 12345678901234 120.5 -0.05\n"

  - name: negative-zero-is-false-and-prints-its-sign
    covers: [php.convert.float-text, php.convert.boolean]
    program: |
      <?php
      $zero = -1.0 * 0;
      var_dump((string) $zero, (bool) $zero, $zero == 0);
    expect:
      stdout: |
        string(2) "-0"
        bool(false)
        bool(true)

  - name: infinity-and-nan-are-true
    covers: [php.convert.boolean, php.number.nan]
    program: |
      <?php
      var_dump((bool) INF, (bool) NAN, (bool) 1e-300);
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
    changes:
      "8.5":
        expect:
          stdout: |
            bool(true)
            bool(true)
            bool(true)
          diagnostics: [{level: warning}]

  - name: only-one-zero-string-is-false
    covers: [php.convert.boolean]
    program: |
      <?php
      var_dump((bool) "00", (bool) " ", (bool) "0 ", (bool) "-0", (bool) "\0");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)

  - name: object-without-properties-is-true
    covers: [php.convert.boolean]
    program: |
      <?php
      var_dump((bool) new stdClass, (bool) array(null));
    expect:
      stdout: |
        bool(true)
        bool(true)

  - name: numeric-strings-with-exponents
    covers: [php.convert.numeric-string]
    program: |
      <?php
      var_dump(is_numeric("1e5"), is_numeric("1E-5"), is_numeric("-1.5e+5"), is_numeric("1e"), is_numeric("1e+"), is_numeric("e5"));
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(false)

  - name: numeric-strings-with-points-and-signs
    covers: [php.convert.numeric-string]
    program: |
      <?php
      var_dump(is_numeric("5."), is_numeric("-.5"), is_numeric("."), is_numeric("-"), is_numeric("+-5"), is_numeric("1.2.3"));
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(false)
        bool(false)

  - name: numeric-strings-with-white-space
    covers: [php.convert.numeric-string, php.string.trailing-space]
    program: |
      <?php
      var_dump(is_numeric("\t\n 5"), is_numeric("5\n"), is_numeric(" "), is_numeric("- 5"));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(false)
        bool(false)
    changes:
      "8.0":
        expect:
          stdout: |
            bool(true)
            bool(true)
            bool(false)
            bool(false)

  - name: hexadecimal-needs-a-digit
    covers: [php.convert.numeric-string]
    program: |
      <?php
      var_dump(is_numeric("0x"), is_numeric("0xg"), is_numeric("1x1"));
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)

  - name: numeric-string-is-an-integer-or-a-float
    covers: [php.convert.numeric-string, php.convert.number]
    program: |
      <?php
      var_dump("12" + 0, "-12" + 0, "12.0" + 0, "12." + 0, "1e1" + 0, "99999999999999999999" + 0, "-99999999999999999999" + 0);
    expect:
      stdout: |
        int(12)
        int(-12)
        float(12)
        float(12)
        float(10)
        float(1.0E+20)
        float(-1.0E+20)

  - name: array-of-an-object-mangles-hidden-names
    covers: [php.convert.array]
    program: |
      <?php
      class Base { private $mine = 1; protected $ours = 2; }
      class Child extends Base { public $open = 3; }
      $properties = (array) new Child;
      var_dump($properties["\0Base\0mine"], $properties["\0*\0ours"], $properties["open"], count($properties));
    expect:
      stdout: |
        int(1)
        int(2)
        int(3)
        int(3)

  - name: array-of-an-object-is-a-copy
    covers: [php.convert.array]
    program: |
      <?php
      $object = new stdClass;
      $object->count = 1;
      $properties = (array) $object;
      $properties["count"] = 2;
      var_dump($object->count);
    expect:
      stdout: "int(1)\n"

  - name: object-of-a-scalar-holds-it-as-scalar
    covers: [php.convert.object]
    program: |
      <?php
      print_r((object) "text");
    expect:
      stdout: |
        stdClass Object
        (
            [scalar] => text
        )

  - name: object-of-an-array-has-its-keys-as-properties
    covers: [php.convert.object]
    program: |
      <?php
      $fields = array("colour" => "red", "sizes" => array(1, 2));
      $object = (object) $fields;
      $object->colour = "blue";
      echo get_class($object), " ", $object->sizes[1], " ", $fields["colour"], "\n";
    expect:
      stdout: "stdClass 2 red\n"

  - name: object-of-an-object-is-the-same-object
    covers: [php.convert.object]
    program: |
      <?php
      $object = new stdClass;
      var_dump((object) $object === $object, (object) array() === (object) array());
    expect:
      stdout: |
        bool(true)
        bool(false)

  - name: value-functions-cast
    covers: [php.convert.functions]
    program: |
      <?php
      var_dump(intval("42.9 kg"), floatval("42.9 kg"), doubleval(true), strval(4.50));
    expect:
      stdout: |
        int(42)
        float(42.9)
        float(1)
        string(3) "4.5"

  - name: settype-knows-every-type-name
    covers: [php.convert.functions]
    program: |
      <?php
      foreach (array("int", "integer", "float", "double", "bool", "boolean", "string", "array", "object", "null") as $type) {
          $value = 2.5;
          settype($value, $type);
          echo $type, ": ", gettype($value), "\n";
      }
    expect:
      stdout: |
        int: integer
        integer: integer
        float: double
        double: double
        bool: boolean
        boolean: boolean
        string: string
        array: array
        object: object
        null: NULL

  - name: settype-refuses-an-unknown-type
    covers: [php.convert.functions]
    program: |
      <?php
      $value = "5";
      var_dump(settype($value, "number"), $value);
    expect:
      stdout: |
        bool(false)
        string(1) "5"
      diagnostics: [{level: warning, message: "settype(): Invalid type", line: 3}]
    changes:
      "7.4": {expect: {stdout: "bool(false)\nstring(1) \"5\"\n", diagnostics: [{level: warning}]}}
      "8.0": {expect: {error: {kind: exception, class: ValueError}}}

  - name: only-canonical-digits-become-integer-keys
    covers: [php.convert.key]
    program: |
      <?php
      var_dump(array_keys(array("8" => 0, "-8" => 0, "-0" => 0, "08" => 0, "+8" => 0, "-" => 0, "99999999999999999999" => 0)));
    expect:
      stdout: |
        array(7) {
          [0]=>
          int(8)
          [1]=>
          int(-8)
          [2]=>
          string(2) "-0"
          [3]=>
          string(2) "08"
          [4]=>
          string(2) "+8"
          [5]=>
          string(1) "-"
          [6]=>
          string(20) "99999999999999999999"
        }

  - name: to-string-is-inherited-and-called-each-time
    covers: [php.convert.to-string-method]
    program: |
      <?php
      class Ticket { private $next = 1; function __toString() { return "no. " . $this->next++; } }
      class Pass extends Ticket { }
      $pass = new Pass;
      echo $pass, ", $pass, " . $pass, "\n";
    expect:
      stdout: "no. 1, no. 2, no. 3\n"

  - name: boolean-parameter-takes-scalars
    covers: [php.parameter.string, php.argument.null]
    program: |
      <?php
      var_dump(in_array("1", array(1), "yes"), in_array("1", array(1), 0.0), in_array("1", array(1), null));
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(true)
    changes:
      "8.1":
        expect:
          stdout: |
            bool(false)
            bool(true)
            bool(true)
          diagnostics: [{level: deprecated}]

  - name: array-of-a-closure-is-a-list-of-it
    covers: [php.convert.array]
    program: |
      <?php
      $closure = function () { };
      var_dump((array) $closure === array($closure));
    expect:
      stdout: "bool(true)\n"
