# Places that name the type they want. Probe says what it is asked for, and answers with that type.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class Probe {
      function __castTo($type) {
          echo "to $type\n";
          $answers = array("integer" => 2, "float" => 6.25, "string" => "probe", "boolean" => false,
                           "array" => array("b" => 20, "a" => 10), "native" => 100);
          return $answers[$type];
      }
      function __assign($value) { echo "assign\n"; }
  }
  $probe = new Probe;
cases:
  - name: int-cast
    covers: [cast-assign.typed.cast]
    examples: [cast-assign.8]
    program: |
      var_dump((int) $probe);
    expect:
      stdout: |
        to integer
        int(2)

  - name: float-cast
    covers: [cast-assign.typed.cast]
    examples: [cast-assign.8]
    program: |
      var_dump((float) $probe);
    expect:
      stdout: |
        to float
        float(6.25)

  - name: string-cast
    covers: [cast-assign.typed.cast]
    examples: [cast-assign.8]
    program: |
      var_dump((string) $probe);
    expect:
      stdout: |
        to string
        string(5) "probe"

  - name: bool-cast
    covers: [cast-assign.typed.cast]
    examples: [cast-assign.8]
    program: |
      var_dump((bool) $probe);
    expect:
      stdout: |
        to boolean
        bool(false)

  - name: array-cast
    covers: [cast-assign.typed.cast]
    examples: [cast-assign.8]
    program: |
      echo json_encode((array) $probe), "\n";
    expect:
      stdout: |
        to array
        {"b":20,"a":10}

  - name: spelling-does-not-change-the-name
    covers: [cast-assign.typed.cast]
    program: |
      (integer) $probe;
      (double) $probe;
      (boolean) $probe;
      (binary) $probe;
    expect:
      stdout: |
        to integer
        to float
        to boolean
        to string
    changes:
      "8.5":
        expect:
          stdout: |
            to integer
            to float
            to boolean
            to string
          diagnostics: [{level: deprecated}, {level: deprecated}, {level: deprecated}, {level: deprecated}]

  - name: real-cast
    until: "7.4"
    covers: [cast-assign.typed.cast]
    program: |
      (real) $probe;
    expect:
      stdout: "to float\n"
    changes:
      "7.4": {expect: {stdout: "to float\n", diagnostics: [{level: deprecated}]}}

  - name: cast-leaves-the-variable-its-object
    covers: [cast-assign.typed.cast]
    program: |
      $number = (int) $probe;
      echo get_class($probe), "\n";
    expect:
      stdout: |
        to integer
        Probe

  - name: intval-and-its-kin
    covers: [cast-assign.typed.function]
    program: |
      var_dump(intval($probe), floatval($probe), doubleval($probe), strval($probe));
    expect:
      stdout: |
        to integer
        to float
        to float
        to string
        int(2)
        float(6.25)
        float(6.25)
        string(5) "probe"

  - name: settype-replaces-the-object-without-assigning
    covers: [cast-assign.typed.function]
    program: |
      settype($probe, "int");
      var_dump($probe);
    expect:
      stdout: |
        to integer
        int(2)

  - name: settype-passes-the-names-of-this-rfc
    covers: [cast-assign.typed.function]
    program: |
      $first = new Probe;
      $second = new Probe;
      settype($first, "double");
      settype($second, "bool");
      var_dump($first, $second);
    expect:
      stdout: |
        to float
        to boolean
        float(6.25)
        bool(false)

  - name: string-then-integer-parameter
    covers: [cast-assign.typed.parameter]
    examples: [cast-assign.8]
    program: |
      echo substr($probe, $probe), "\n";
    expect:
      stdout: |
        to string
        to integer
        obe

  - name: float-parameter
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(sqrt($probe));
    expect:
      stdout: |
        to float
        float(2.5)

  - name: rounding-functions-want-a-float
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(floor($probe), ceil($probe), round($probe));
    expect:
      stdout: |
        to float
        to float
        to float
        float(6)
        float(7)
        float(6)

  - name: boolean-parameter
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(in_array("1", array(1), $probe));
    expect:
      stdout: |
        to boolean
        bool(true)

  - name: array-parameter-leaves-the-variable-alone
    covers: [cast-assign.typed.parameter]
    program: |
      echo implode(",", array_keys($probe)), " ", get_class($probe), "\n";
    expect:
      stdout: |
        to array
        b,a Probe

  - name: three-parameters-left-to-right
    covers: [cast-assign.typed.parameter]
    program: |
      echo json_encode(array_slice($probe, $probe, 1, $probe)), "\n";
    expect:
      stdout: |
        to array
        to integer
        to boolean
        []

  - name: each-array-of-array-merge
    covers: [cast-assign.typed.parameter]
    program: |
      echo json_encode(array_merge($probe, array("c" => 30), $probe)), "\n";
    expect:
      stdout: |
        to array
        to array
        {"b":20,"a":10,"c":30}

  - name: pieces-of-implode
    covers: [cast-assign.typed.parameter]
    program: |
      echo implode("+", $probe), "\n";
    expect:
      stdout: |
        to array
        20+10

  - name: elements-of-implode
    covers: [cast-assign.typed.engine-conversion]
    program: |
      echo implode("+", array($probe, 1)), "\n";
    expect:
      stdout: |
        to string
        probe+1

  - name: format-converts-for-each-directive
    covers: [cast-assign.typed.engine-conversion]
    program: |
      echo sprintf("%d %.2f %s", $probe, $probe, $probe), "\n";
    expect:
      stdout: |
        to integer
        to float
        to string
        2 6.25 probe

  - name: array-hint-receives-the-array
    covers: [cast-assign.typed.array-hint, cast-assign.assign.exempt]
    program: |
      function takes(array $values) { echo gettype($values), " ", $values["a"], "\n"; }
      takes($probe);
      echo get_class($probe), "\n";
    expect:
      stdout: |
        to array
        array 10
        Probe

  - name: sort-refuses-and-keeps-the-object
    covers: [cast-assign.typed.reference]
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
    covers: [cast-assign.typed.reference]
    program: |
      try { sort($probe); } catch (TypeError $e) { echo get_class($probe), "\n"; }
    expect:
      stdout: "Probe\n"

  - name: array-pop-refuses-and-keeps-the-object
    covers: [cast-assign.typed.reference]
    program: |
      var_dump(array_pop($probe), get_class($probe));
    expect:
      stdout: |
        NULL
        string(5) "Probe"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: array-hint-on-a-reference-refuses
    covers: [cast-assign.typed.reference]
    program: |
      function takes(array &$values) { echo "entered\n"; }
      takes($probe);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: TypeError}}}

  - name: echo
    covers: [cast-assign.typed.string]
    examples: [cast-assign.8]
    program: |
      echo $probe, "\n";
    expect:
      stdout: |
        to string
        probe

  - name: print
    covers: [cast-assign.typed.string]
    program: |
      print $probe;
      echo "\n";
    expect:
      stdout: |
        to string
        probe

  - name: interpolation-converts-at-each-mention
    covers: [cast-assign.typed.string]
    program: |
      echo "$probe and {$probe}\n";
    expect:
      stdout: |
        to string
        to string
        probe and probe

  - name: concatenation-is-typed
    covers: [cast-assign.typed.string]
    program: |
      echo 1 . $probe, "\n";
    expect:
      stdout: |
        to string
        1probe

  - name: right-side-of-an-append-is-typed
    covers: [cast-assign.typed.string]
    program: |
      $text = "a ";
      $text .= $probe;
      echo $text, "\n";
    expect:
      stdout: |
        to string
        a probe

  - name: cast-to-wins-over-to-string
    covers: [cast-assign.typed.to-string]
    examples: [cast-assign.9]
    program: |
      class Both {
          function __toString() { return "old"; }
          function __castTo($type) { return "new"; }
      }
      echo new Both, " ", strtoupper(new Both), "\n";
    expect:
      stdout: "new NEW\n"

  - name: inherited-cast-to-wins-over-an-own-to-string
    covers: [cast-assign.typed.to-string, cast-assign.method.lookup]
    examples: [cast-assign.9]
    program: |
      class Child extends Probe { function __toString() { return "child"; } }
      echo new Child, "\n";
    expect:
      stdout: |
        to string
        probe

  - name: to-string-alone-works-as-before
    covers: [cast-assign.typed.to-string, cast-assign.method.absent]
    examples: [cast-assign.9]
    program: |
      class Old { function __toString() { return "old"; } }
      class Modern extends Old { function __castTo($type) { return "new"; } }
      echo new Old, " ", new Modern, "\n";
    expect:
      stdout: "old new\n"

  - name: to-string-can-still-be-called-by-name
    covers: [cast-assign.typed.to-string]
    program: |
      class Bridge {
          function __toString() { return "bridge"; }
          function __castTo($type) { return "via " . $this->__toString(); }
      }
      echo new Bridge, "\n";
    expect:
      stdout: "via bridge\n"

  - name: object-cast-converts-nothing
    covers: [cast-assign.never.converted]
    program: |
      var_dump((object) $probe === $probe);
      settype($probe, "object");
      echo get_class($probe), "\n";
    expect:
      stdout: |
        bool(true)
        Probe

  - name: cast-to-null-converts-nothing
    covers: [cast-assign.never.converted]
    program: |
      var_dump((unset) $probe);
    expect:
      stdout: "NULL\n"
    changes:
      "7.4": {expect: {stdout: "NULL\n", diagnostics: [{level: deprecated}]}}
      "8.0": {expect: {error: {kind: compile-error}}}

  - name: isset-and-type-tests-convert-nothing
    covers: [cast-assign.never.converted]
    program: |
      var_dump(isset($probe), is_null($probe), is_numeric($probe), is_array($probe), gettype($probe));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(false)
        bool(false)
        string(6) "object"

  - name: count-and-dumps-convert-nothing
    covers: [cast-assign.never.converted]
    program: |
      echo json_encode($probe), "\n";
      print_r($probe);
      echo count($probe), "\n";
    expect:
      stdout: |
        {}
        Probe Object
        (
        )
        1
    changes:
      "7.4":
        expect:
          stdout: |
            {}
            Probe Object
            (
            )
            1
          diagnostics: [{level: warning}]
      "8.0":
        expect:
          stdout: |
            {}
            Probe Object
            (
            )
          error: {kind: exception, class: TypeError}

  - name: foreach-walks-the-properties
    covers: [cast-assign.never.converted]
    program: |
      class Owner extends Probe { public $own = "property"; }
      foreach (new Owner as $key => $value) { echo "$key $value\n"; }
    expect:
      stdout: "own property\n"

  - name: object-is-no-array-key
    covers: [cast-assign.never.converted]
    program: |
      $table = array();
      $table[$probe] = 1;
      echo count($table), "\n";
    expect:
      stdout: "0\n"
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: passing-and-returning-convert-nothing
    covers: [cast-assign.never.converted]
    program: |
      function same(Probe $value) { return $value; }
      var_dump(same($probe) === $probe);
    expect:
      stdout: "bool(true)\n"

  - name: parameter-that-takes-an-object-keeps-it
    covers: [cast-assign.never.converted]
    program: |
      var_dump(method_exists($probe, "__assign"), property_exists($probe, "none"), get_parent_class($probe));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(false)

  - name: array-or-object-parameter-asks-for-an-array
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(array_key_exists("b", $probe));
    expect:
      stdout: |
        to array
        bool(true)

  - name: sole-argument-of-max
    covers: [cast-assign.typed.parameter]
    program: |
      var_dump(max($probe));
    expect:
      stdout: |
        to array
        int(20)

  - name: late-parameter-is-converted-after-the-others
    covers: [cast-assign.typed.parameter, php.parameter.order]
    program: |
      echo implode(" ", array_slice(array(1, 2, 3), 0, $probe, $probe)), "\n";
    expect:
      stdout: |
        to boolean
        to integer
        1 2
    changes:
      "8.0":
        expect:
          stdout: |
            to integer
            to boolean
            1 2

  - name: cursor-functions-walk-the-properties
    covers: [cast-assign.typed.reference]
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

  - name: name-of-a-variable-or-property-is-a-string
    covers: [cast-assign.typed.string]
    program: |
      $holder = new stdClass;
      $holder->$probe = 1;
      echo $holder->probe, "\n";
      echo get_class($$probe), "\n";
    expect:
      stdout: |
        to string
        1
        to string
        Probe

  - name: exit-prints-a-string
    until: "8.3"
    covers: [cast-assign.typed.string]
    program: |
      exit($probe);
    expect:
      stdout: "to string\nprobe"

  - name: offset-of-a-string-is-an-integer
    covers: [cast-assign.typed.engine-conversion]
    program: |
      $text = "abc";
      echo $text[$probe], "\n";
    expect:
      stdout: |
        to integer
        c
      diagnostics: [{level: warning}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: byte-for-a-string-is-a-string
    covers: [cast-assign.typed.engine-conversion]
    program: |
      class Letter { function __castTo($type) { echo "to $type\n"; return "x"; } }
      $text = "abc";
      $text[1] = new Letter;
      echo $text, "\n";
    expect:
      stdout: |
        to string
        axc
