# Places that name the type they want. Probe has all five methods, and each says when it is called.
language: php
features: [cast-to-types]
since: "5.4"
prelude: |
  <?php
  class Probe {
      function __toInt() { echo "__toInt\n"; return 2; }
      function __toFloat() { echo "__toFloat\n"; return 6.25; }
      function __toArray() { echo "__toArray\n"; return array("b" => 20, "a" => 10); }
      function __toString() { echo "__toString\n"; return "probe"; }
      function __toScalar() { echo "__toScalar\n"; return 100; }
  }
  $probe = new Probe;
cases:
  - name: int-cast
    covers: [cast-to-types.typed.cast]
    examples: [cast-to-types.2]
    program: |
      var_dump((int) $probe);
    expect:
      stdout: |
        __toInt
        int(2)

  - name: float-cast
    covers: [cast-to-types.typed.cast]
    examples: [cast-to-types.6]
    program: |
      var_dump((float) $probe);
    expect:
      stdout: |
        __toFloat
        float(6.25)

  - name: array-cast
    covers: [cast-to-types.typed.cast]
    examples: [cast-to-types.4]
    program: |
      echo json_encode((array) $probe), "\n";
    expect:
      stdout: |
        __toArray
        {"b":20,"a":10}

  - name: other-spellings-of-the-casts
    covers: [cast-to-types.typed.cast]
    program: |
      var_dump((integer) $probe, (double) $probe);
    expect:
      stdout: |
        __toInt
        __toFloat
        int(2)
        float(6.25)
    changes:
      "8.5":
        expect:
          stdout: |
            __toInt
            __toFloat
            int(2)
            float(6.25)
          diagnostics: [{level: deprecated}, {level: deprecated}]

  - name: real-cast
    until: "7.4"
    covers: [cast-to-types.typed.cast]
    program: |
      var_dump((real) $probe);
    expect:
      stdout: |
        __toFloat
        float(6.25)
    changes:
      "7.4":
        expect:
          stdout: |
            __toFloat
            float(6.25)
          diagnostics: [{level: deprecated}]

  - name: array-cast-hides-the-properties
    covers: [cast-to-types.typed.cast]
    program: |
      class Vault { public $secret = 1; function __toArray() { return array(); } }
      echo count((array) new Vault), "\n";
    expect:
      stdout: "0\n"

  - name: cast-leaves-the-variable-its-object
    covers: [cast-to-types.typed.cast]
    program: |
      $number = (int) $probe;
      echo get_class($probe), "\n";
    expect:
      stdout: |
        __toInt
        Probe

  - name: cast-of-an-array-leaves-its-elements-alone
    covers: [cast-to-types.typed.cast, cast-to-types.never.elsewhere]
    program: |
      $list = (array) array($probe);
      var_dump((int) $list, $list[0] === $probe);
    expect:
      stdout: |
        int(1)
        bool(true)

  - name: intval
    covers: [cast-to-types.typed.function]
    program: |
      var_dump(intval($probe));
    expect:
      stdout: |
        __toInt
        int(2)

  - name: floatval-and-doubleval
    covers: [cast-to-types.typed.function]
    program: |
      var_dump(floatval($probe), doubleval($probe));
    expect:
      stdout: |
        __toFloat
        __toFloat
        float(6.25)
        float(6.25)

  - name: settype-to-integer-replaces-the-object
    covers: [cast-to-types.typed.function]
    program: |
      $other = $probe;
      settype($probe, "integer");
      var_dump($probe, is_object($other));
    expect:
      stdout: |
        __toInt
        int(2)
        bool(true)

  - name: settype-to-float
    covers: [cast-to-types.typed.function]
    program: |
      settype($probe, "float");
      var_dump($probe);
    expect:
      stdout: |
        __toFloat
        float(6.25)

  - name: settype-to-array
    covers: [cast-to-types.typed.function]
    program: |
      settype($probe, "array");
      echo json_encode($probe), "\n";
    expect:
      stdout: |
        __toArray
        {"b":20,"a":10}

  - name: string-then-integer-parameter
    covers: [cast-to-types.typed.parameter, cast-to-types.typed.string]
    examples: [cast-to-types.3]
    program: |
      echo substr($probe, new Probe), "\n";
    expect:
      stdout: |
        __toString
        __toInt
        obe

  - name: optional-integer-parameter
    covers: [cast-to-types.typed.parameter]
    program: |
      echo substr("abcdef", 1, $probe), "\n";
    expect:
      stdout: |
        __toInt
        bc

  - name: parameters-are-converted-left-to-right
    covers: [cast-to-types.typed.parameter]
    program: |
      echo json_encode(array_slice($probe, $probe)), "\n";
    expect:
      stdout: |
        __toArray
        __toInt
        []

  - name: arguments-are-evaluated-before-any-is-converted
    covers: [cast-to-types.typed.parameter]
    program: |
      function one() { echo "one\n"; return 1; }
      echo json_encode(array_slice($probe, one())), "\n";
    expect:
      stdout: |
        one
        __toArray
        {"a":10}

  - name: float-parameter
    covers: [cast-to-types.typed.parameter]
    examples: [cast-to-types.6]
    program: |
      var_dump(sqrt($probe));
    expect:
      stdout: |
        __toFloat
        float(2.5)

  - name: both-float-parameters
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(fmod($probe, $probe));
    expect:
      stdout: |
        __toFloat
        __toFloat
        float(0)

  - name: floor-and-ceil-want-a-float
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(floor($probe), ceil($probe));
    expect:
      stdout: |
        __toFloat
        __toFloat
        float(6)
        float(7)

  - name: round-wants-a-float
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(round($probe, 1));
    expect:
      stdout: |
        __toFloat
        float(6.3)

  - name: precision-of-round-wants-an-integer
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(round(3.14159, $probe));
    expect:
      stdout: |
        __toInt
        float(3.14)

  - name: array-parameter
    covers: [cast-to-types.typed.parameter]
    examples: [cast-to-types.5]
    program: |
      echo implode(",", array_keys($probe)), "\n";
      echo get_class($probe), "\n";
    expect:
      stdout: |
        __toArray
        b,a
        Probe

  - name: array-parameter-in-second-place
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(in_array(10, $probe));
    expect:
      stdout: |
        __toArray
        bool(true)

  - name: each-array-of-array-merge
    covers: [cast-to-types.typed.parameter]
    program: |
      echo json_encode(array_merge($probe, array("c" => 30), $probe)), "\n";
    expect:
      stdout: |
        __toArray
        __toArray
        {"b":20,"a":10,"c":30}

  - name: array-of-array-map
    covers: [cast-to-types.typed.parameter]
    program: |
      function half($number) { return $number / 2; }
      echo json_encode(array_map("half", $probe)), "\n";
    expect:
      stdout: |
        __toArray
        {"b":10,"a":5}

  - name: pieces-of-implode
    covers: [cast-to-types.typed.parameter]
    program: |
      echo implode("+", $probe), "\n";
    expect:
      stdout: |
        __toArray
        20+10

  - name: argument-list-of-call-user-func-array
    covers: [cast-to-types.typed.parameter]
    program: |
      class Pair extends Probe { function __toArray() { return array_values(parent::__toArray()); } }
      function subtract($left, $right) { return $left - $right; }
      echo call_user_func_array("subtract", new Pair), "\n";
    expect:
      stdout: |
        __toArray
        10

  - name: library-function-called-indirectly
    covers: [cast-to-types.typed.parameter]
    program: |
      echo call_user_func("str_repeat", "ab", $probe), "\n";
    expect:
      stdout: |
        __toInt
        abab

  - name: parameter-of-a-library-method
    covers: [cast-to-types.typed.parameter]
    program: |
      $slots = new SplFixedArray($probe);
      echo count($slots), "\n";
    expect:
      stdout: |
        __toInt
        2

  - name: fixed-array-passes-for-an-array
    covers: [cast-to-types.typed.parameter, cast-to-types.typed.array-hint]
    examples: [cast-to-types.10]
    program: |
      class Row extends SplFixedArray { function __toArray() { return $this->toArray(); } }
      function last(array $cells) { return $cells[count($cells) - 1]; }
      $row = new Row(3);
      $row[0] = 4; $row[1] = 5; $row[2] = 6;
      echo array_sum($row), " ", implode(",", array_reverse($row)), " ", last($row), " ", get_class($row), "\n";
    expect:
      stdout: "15 6,5,4 6 Row\n"

  - name: array-hint-receives-the-array
    covers: [cast-to-types.typed.array-hint]
    program: |
      function takes(array $values) { echo gettype($values), " ", $values["a"], "\n"; }
      takes($probe);
      echo get_class($probe), "\n";
    expect:
      stdout: |
        __toArray
        array 10
        Probe

  - name: array-hint-of-a-method-with-a-null-default
    covers: [cast-to-types.typed.array-hint]
    program: |
      class Report { function rows(array $rows = null) { echo gettype($rows), "\n"; } }
      $report = new Report;
      $report->rows($probe);
      $report->rows(null);
    expect:
      stdout: |
        __toArray
        array
        NULL
    changes:
      "8.4":
        expect:
          stdout: |
            __toArray
            array
            NULL
          diagnostics: [{level: deprecated}]

  - name: class-hint-and-no-hint-keep-the-object
    covers: [cast-to-types.never.elsewhere]
    program: |
      function takes(Probe $hinted, $plain) { echo get_class($hinted), " ", get_class($plain), "\n"; }
      takes($probe, $probe);
    expect:
      stdout: "Probe Probe\n"

  - name: sort-refuses-and-keeps-the-object
    covers: [cast-to-types.typed.reference]
    examples: [cast-to-types.9]
    program: |
      var_dump(sort($probe), get_class($probe));
    expect:
      stdout: |
        bool(false)
        string(5) "Probe"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: sort-throws-and-keeps-the-object
    since: "8.0"
    covers: [cast-to-types.typed.reference]
    examples: [cast-to-types.9]
    program: |
      try { sort($probe); } catch (TypeError $e) { echo get_class($probe), "\n"; }
    expect:
      stdout: "Probe\n"

  - name: array-push-refuses-and-keeps-the-object
    covers: [cast-to-types.typed.reference]
    program: |
      array_push($probe, 1);
      echo get_class($probe), "\n";
    expect:
      stdout: "Probe\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: by-value-parameter-beside-a-reference-converts
    covers: [cast-to-types.typed.reference, cast-to-types.typed.parameter]
    program: |
      $names = array(9, 10);
      sort($names, $probe); // 2 is SORT_STRING
      echo implode(",", $names), "\n";
    expect:
      stdout: |
        __toInt
        10,9

  - name: array-hint-on-a-reference-refuses
    covers: [cast-to-types.typed.reference]
    program: |
      function takes(array &$values) { echo "entered\n"; }
      takes($probe);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: TypeError}}}

  - name: string-cast-and-strval
    covers: [cast-to-types.typed.string]
    program: |
      echo (string) $probe, strval($probe), "\n";
    expect:
      stdout: |
        __toString
        probe__toString
        probe

  - name: echo-and-print
    covers: [cast-to-types.typed.string]
    program: |
      echo $probe, "\n";
      print $probe;
      echo "\n";
    expect:
      stdout: |
        __toString
        probe
        __toString
        probe

  - name: interpolation
    covers: [cast-to-types.typed.string]
    program: |
      echo "<$probe>\n";
    expect:
      stdout: |
        __toString
        <probe>

  - name: concatenation-is-typed
    covers: [cast-to-types.typed.string]
    program: |
      echo $probe . 1, "\n";
    expect:
      stdout: |
        __toString
        probe1

  - name: right-side-of-an-append-is-typed
    covers: [cast-to-types.typed.string]
    program: |
      $text = "a ";
      $text .= $probe;
      echo $text, "\n";
    expect:
      stdout: |
        __toString
        a probe

  - name: format-converts-for-each-directive
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      echo sprintf("%d %.2f %s", $probe, $probe, $probe), "\n";
    expect:
      stdout: |
        __toInt
        __toFloat
        __toString
        2 6.25 probe

  - name: abs-asks-for-an-integer
    covers: [cast-to-types.absent.engine-conversion]
    program: |
      var_dump(abs($probe));
    expect:
      stdout: |
        __toInt
        int(2)

  - name: array-or-object-parameter-asks-for-an-array
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(array_key_exists("b", $probe));
    expect:
      stdout: |
        __toArray
        bool(true)

  - name: sole-argument-of-max
    covers: [cast-to-types.typed.parameter]
    program: |
      var_dump(max($probe));
    expect:
      stdout: |
        __toArray
        int(20)

  - name: cursor-functions-walk-the-properties
    covers: [cast-to-types.typed.reference]
    program: |
      class Owner extends Probe { public $own = "property"; }
      $owner = new Owner;
      var_dump(reset($owner), key($owner), current($owner));
    expect:
      stdout: |
        string(8) "property"
        string(3) "own"
        string(8) "property"
    changes:
      "8.1":
        expect:
          stdout: |
            string(8) "property"
            string(3) "own"
            string(8) "property"
          diagnostics: [{level: deprecated}, {level: deprecated}, {level: deprecated}]

  - name: boolean-parameter-refuses-the-object
    covers: [cast-to-types.never.boolean]
    program: |
      var_dump(in_array(1, array(1), $probe));
    expect:
      stdout: "NULL\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}
