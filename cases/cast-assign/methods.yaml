# How the two methods are found, what becomes of a result, and what happens when they throw.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class Returns {
      private $result;
      function __construct($result) { $this->result = $result; }
      function __castTo($type) { return $this->result; }
  }
  class Refuses {
      function __castTo($type) { throw new DomainException("no $type"); }
      function __assign($value) { throw new RangeException("no assignment"); }
  }
cases:
  - name: both-are-inherited
    covers: [cast-assign.method.lookup]
    program: |
      class Base {
          function __castTo($type) { return 1; }
          function __assign($value) { echo get_class($this), " gets $value\n"; }
      }
      class Child extends Base { }
      $child = new Child;
      $child++;
    expect:
      stdout: "Child gets 2\n"

  - name: overridden-and-calling-the-parent
    covers: [cast-assign.method.lookup]
    program: |
      class Doubles extends Returns { function __castTo($type) { return 2 * parent::__castTo($type); } }
      var_dump((int) new Doubles(3));
    expect:
      stdout: "int(6)\n"

  - name: any-letter-case
    covers: [cast-assign.method.lookup]
    program: |
      class Shouts {
          function __CASTTO($type) { return 1; }
          function __Assign($value) { echo "gets $value\n"; }
      }
      $shouts = new Shouts;
      $shouts++;
    expect:
      stdout: "gets 2\n"

  - name: each-gets-one-argument
    covers: [cast-assign.method.lookup]
    program: |
      class Counts {
          function __castTo($type) { return func_num_args(); }
          function __assign($value) { echo $value, " ", func_num_args(), "\n"; }
      }
      $counts = new Counts;
      $counts = (int) $counts;
    expect:
      stdout: "1 1\n"

  - name: cast-to-converts-its-own-object
    covers: [cast-assign.method.lookup]
    program: |
      class Length { function __castTo($type) { return $type == "native" ? 2.5 : ($this + 0) . " m"; } }
      echo new Length, "\n";
    expect:
      stdout: "2.5 m\n"

  - name: assign-forwards-to-another-object
    covers: [cast-assign.method.lookup, cast-assign.assign.call]
    program: |
      class Sink { function __assign($value) { echo "sink gets $value\n"; } }
      class Relay { function __assign($value) { $next = new Sink; $next = $value + 1; } }
      $relay = new Relay;
      $relay = 1;
    expect:
      stdout: "sink gets 2\n"

  - name: call-does-not-stand-in
    covers: [cast-assign.method.lookup, cast-assign.method.absent]
    program: |
      class Catchall { function __call($name, $arguments) { echo "$name\n"; } }
      $value = new Catchall;
      var_dump((bool) $value);
      $value = 5;
      var_dump($value);
    expect:
      stdout: |
        bool(true)
        int(5)

  - name: cast-to-alone-does-not-guard-the-variable
    covers: [cast-assign.method.absent]
    program: |
      $value = new Returns(1);
      $value = 5;
      var_dump($value);
    expect:
      stdout: "int(5)\n"

  - name: assign-alone-converts-as-before
    covers: [cast-assign.method.absent]
    program: |
      class Guard { function __assign($value) { } }
      var_dump((bool) new Guard, new Guard + 1, (array) new Guard === array());
    expect:
      stdout: |
        bool(true)
        int(2)
        bool(true)
      diagnostics: [{level: notice}]
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: plain-object-is-refused-as-before
    covers: [cast-assign.method.absent]
    program: |
      function takes(array $values) { echo "entered\n"; }
      var_dump(strlen(new stdClass));
      takes(new stdClass);
    expect:
      stdout: "NULL\n"
      diagnostics: [{level: warning}]
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {stdout: "NULL\n", diagnostics: [{level: warning}], error: {kind: exception, class: TypeError}}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: methods-of-the-successor-are-ordinary
    covers: [cast-assign.method.absent]
    program: |
      class Newer { function __toInt() { return 5; } function __toScalar() { return 6; } }
      var_dump((int) new Newer, new Newer + 0);
    expect:
      stdout: |
        int(1)
        int(1)
      diagnostics:
        - {level: notice}
        - {level: notice}
    changes:
      "8.0": {expect: {diagnostics: [{level: warning}], error: {kind: exception, class: TypeError}}}

  - name: string-for-a-number
    covers: [cast-assign.typed.result]
    program: |
      var_dump((int) new Returns("12 monkeys"), (float) new Returns("1.5"));
    expect:
      stdout: |
        int(12)
        float(1.5)

  - name: string-for-an-integer-is-cast-as-the-edition-casts
    covers: [cast-assign.typed.result]
    program: |
      var_dump((int) new Returns("1e3"));
    expect:
      stdout: "int(1)\n"
    changes:
      "7.4": {expect: {stdout: "int(1000)\n"}}

  - name: one-number-for-the-other
    covers: [cast-assign.typed.result]
    program: |
      var_dump((int) new Returns(2.9), (float) new Returns(3));
    expect:
      stdout: |
        int(2)
        float(3)

  - name: number-for-a-string
    covers: [cast-assign.typed.result]
    program: |
      var_dump((string) new Returns(42), strlen(new Returns(1.25)));
    expect:
      stdout: |
        string(2) "42"
        int(4)

  - name: scalar-for-an-array
    covers: [cast-assign.typed.result]
    program: |
      echo json_encode((array) new Returns(5)), json_encode(array_values(new Returns("a"))), "\n";
    expect:
      stdout: |
        [5]["a"]

  - name: array-for-a-string-raises-the-usual-notice
    covers: [cast-assign.typed.result]
    program: |
      var_dump((string) new Returns(array(1)));
    expect:
      stdout: |
        string(5) "Array"
      diagnostics: [{level: notice}]
    changes:
      "8.0":
        expect:
          stdout: |
            string(5) "Array"
          diagnostics: [{level: warning}]

  - name: null-for-each-type
    covers: [cast-assign.typed.result]
    program: |
      $nothing = new Returns(null);
      var_dump((int) $nothing, (string) $nothing, (bool) $nothing, (array) $nothing === array());
    expect:
      stdout: |
        int(0)
        string(0) ""
        bool(false)
        bool(true)

  - name: result-for-a-parameter-is-cast-and-not-checked
    covers: [cast-assign.typed.result, cast-assign.typed.parameter]
    program: |
      var_dump(substr("abc", new Returns("no digits")));
    expect:
      stdout: |
        string(3) "abc"

  - name: object-for-an-integer
    covers: [cast-assign.typed.result]
    program: |
      var_dump((int) new Returns(new stdClass));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: object-for-an-array
    covers: [cast-assign.typed.result]
    program: |
      var_dump((array) new Returns(new stdClass));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: object-for-a-boolean
    covers: [cast-assign.typed.result]
    program: |
      if (new Returns(new stdClass)) { echo "then\n"; }
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: object-with-to-string-for-a-string
    covers: [cast-assign.typed.result]
    program: |
      class Word { function __toString() { return "word"; } }
      echo new Returns(new Word);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: object-for-native
    covers: [cast-assign.typed.result, cast-assign.untyped.operand]
    program: |
      var_dump(new Returns(new Returns(1)) + 1);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: handler-recovers-from-a-returned-object
    covers: [cast-assign.typed.result]
    program: |
      function recover($level, $message) { var_dump($level === E_RECOVERABLE_ERROR); }
      set_error_handler("recover");
      $integer = (int) new Returns(new stdClass);
      $sum = new Returns(new stdClass) + 1;
      echo "went on\n";
    expect:
      stdout: |
        bool(true)
        bool(true)
        went on
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: returned-object-is-caught-and-keeps-the-variable
    since: "7.4"
    covers: [cast-assign.typed.result]
    program: |
      $value = new Returns(new stdClass);
      try { $value++; } catch (Error $e) { echo get_class($e), ", ", get_class($value), "\n"; }
    expect:
      stdout: "Error, Returns\n"

  - name: exception-from-a-string-conversion-is-caught
    covers: [cast-assign.method.exception]
    program: |
      try { echo new Refuses; } catch (DomainException $e) { echo $e->getMessage(), "\n"; }
    expect:
      stdout: "no string\n"

  - name: exception-from-a-condition-runs-neither-branch
    covers: [cast-assign.method.exception]
    program: |
      try { if (new Refuses) { echo "then\n"; } else { echo "else\n"; } }
      catch (DomainException $e) { echo $e->getMessage(), "\n"; }
    expect:
      stdout: "no boolean\n"

  - name: exception-from-a-parameter-raises-no-warning
    covers: [cast-assign.method.exception]
    program: |
      try { var_dump(strlen(new Refuses)); } catch (DomainException $e) { echo $e->getMessage(), "\n"; }
    expect:
      stdout: "no string\n"

  - name: exception-from-assign-keeps-the-object
    covers: [cast-assign.method.exception]
    program: |
      $value = new Refuses;
      try { $value = 5; } catch (RangeException $e) { echo get_class($value), "\n"; }
    expect:
      stdout: "Refuses\n"

  - name: exception-from-cast-to-skips-the-assignment
    covers: [cast-assign.method.exception, cast-assign.update.both]
    program: |
      $value = new Refuses;
      try { $value++; } catch (Exception $e) { echo $e->getMessage(), ", ", get_class($value), "\n"; }
    expect:
      stdout: "no native, Refuses\n"

  - name: exception-from-assign-ends-a-foreach
    covers: [cast-assign.method.exception, cast-assign.assign.targets]
    program: |
      $value = new Refuses;
      foreach (array(1, 2) as $value) { echo "round\n"; }
    expect:
      error: {kind: exception, class: RangeException}

  - name: failed-settype-keeps-the-object
    covers: [cast-assign.method.exception, cast-assign.typed.function]
    program: |
      $value = new Refuses;
      try { settype($value, "array"); } catch (DomainException $e) { echo get_class($value), "\n"; }
    expect:
      stdout: "Refuses\n"
