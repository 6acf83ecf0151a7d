# How the methods are found, what they must return, and what happens when they throw.
language: php
features: [cast-to-types]
since: "5.4"
prelude: |
  <?php
  class Returns {
      private $result;
      function __construct($result) { $this->result = $result; }
      function __toInt() { return $this->result; }
      function __toFloat() { return $this->result; }
      function __toArray() { return $this->result; }
      function __toScalar() { return $this->result; }
  }
  class Refuses {
      function __toInt() { throw new DomainException("no integer"); }
      function __toFloat() { throw new DomainException("no float"); }
      function __toArray() { throw new DomainException("no array"); }
      function __toScalar() { throw new DomainException("no scalar"); }
  }
cases:
  - name: inherited
    covers: [cast-to-types.method.lookup]
    program: |
      class Child extends Returns { }
      class Grandchild extends Child { }
      var_dump((int) new Grandchild(3), new Grandchild(3) + 1);
    expect:
      stdout: |
        int(3)
        int(4)

  - name: overridden-and-calling-the-parent
    covers: [cast-to-types.method.lookup]
    program: |
      class Doubles extends Returns { function __toInt() { return 2 * parent::__toInt(); } }
      var_dump((int) new Doubles(3));
    expect:
      stdout: "int(6)\n"

  - name: any-letter-case
    covers: [cast-to-types.method.lookup]
    program: |
      class Shouts { function __TOINT() { return 3; } function __toscalar() { return 4; } }
      var_dump((int) new Shouts, new Shouts + 0);
    expect:
      stdout: |
        int(3)
        int(4)

  - name: called-without-arguments
    covers: [cast-to-types.method.lookup]
    program: |
      class Counts { function __toInt() { return func_num_args(); } }
      var_dump((int) new Counts);
    expect:
      stdout: "int(0)\n"

  - name: result-is-not-remembered
    covers: [cast-to-types.method.lookup]
    program: |
      class Ticket { private $next = 1; function __toInt() { return $this->next++; } }
      $ticket = new Ticket;
      echo (int) $ticket, (int) $ticket, (int) $ticket, "\n";
    expect:
      stdout: "123\n"

  - name: method-converts-its-own-object
    covers: [cast-to-types.method.lookup]
    program: |
      class Length {
          function __toFloat() { return 2.75; }
          function __toInt() { return (int) (float) $this; }
      }
      var_dump((int) new Length);
    expect:
      stdout: "int(2)\n"

  - name: call-does-not-stand-in
    covers: [cast-to-types.method.lookup, cast-to-types.absent.unchanged]
    program: |
      class Catchall { function __call($name, $arguments) { echo "$name\n"; return 5; } }
      var_dump((int) new Catchall);
    expect:
      stdout: "int(1)\n"
      diagnostics: [{level: notice}]
    changes:
      "8.0": {expect: {stdout: "int(1)\n", diagnostics: [{level: warning}]}}

  - name: direct-call-is-not-checked
    covers: [cast-to-types.method.result]
    program: |
      $returns = new Returns("text");
      var_dump($returns->__toInt());
    expect:
      stdout: |
        string(4) "text"

  - name: to-int-returns-a-numeric-string
    covers: [cast-to-types.method.result]
    program: |
      var_dump((int) new Returns("3"));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-int-returns-a-whole-float
    covers: [cast-to-types.method.result]
    program: |
      var_dump((int) new Returns(3.0));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-int-returns-nothing
    covers: [cast-to-types.method.result]
    program: |
      var_dump((int) new Returns(null));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-float-returns-an-integer
    covers: [cast-to-types.method.result]
    program: |
      var_dump((float) new Returns(3));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-array-returns-a-scalar
    covers: [cast-to-types.method.result]
    program: |
      var_dump((array) new Returns(3));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-array-returns-an-array-like-object
    covers: [cast-to-types.method.result]
    program: |
      var_dump((array) new Returns(new ArrayIterator(array(1))));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-scalar-returns-an-array
    covers: [cast-to-types.method.result]
    program: |
      var_dump(new Returns(array(1)) + array(2));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: to-scalar-returns-an-object-that-has-to-scalar
    covers: [cast-to-types.method.result]
    program: |
      var_dump(new Returns(new Returns(1)) + 1);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: wrong-result-for-a-parameter
    covers: [cast-to-types.method.result, cast-to-types.typed.parameter]
    program: |
      var_dump(str_repeat("a", new Returns("3")));
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: wrong-result-in-a-comparison
    covers: [cast-to-types.method.result, cast-to-types.untyped.comparison]
    program: |
      var_dump(new Returns(array()) == 1);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: handler-recovers-from-a-wrong-result
    covers: [cast-to-types.method.result]
    program: |
      function recover($level, $message) { var_dump($level === E_RECOVERABLE_ERROR); }
      set_error_handler("recover");
      $integer = (int) new Returns("3");
      $sum = new Returns(array()) + 1;
      echo "went on\n";
    expect:
      stdout: |
        bool(true)
        bool(true)
        went on
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: declared-return-type-acts-first
    since: "7.4"
    covers: [cast-to-types.method.result]
    program: |
      class Declares { function __toInt(): int { return "3"; } }
      var_dump((int) new Declares);
    expect:
      stdout: "int(3)\n"

  - name: wrong-result-is-caught-and-keeps-the-object
    since: "7.4"
    covers: [cast-to-types.method.result]
    program: |
      $value = new Returns(array());
      try { $value++; } catch (Error $e) { echo get_class($e), ", ", get_class($value), "\n"; }
    expect:
      stdout: "Error, Returns\n"

  - name: exception-from-each-cast-is-caught
    covers: [cast-to-types.method.exception]
    program: |
      try { (int) new Refuses; } catch (DomainException $e) { echo $e->getMessage(), "\n"; }
      try { (float) new Refuses; } catch (DomainException $e) { echo $e->getMessage(), "\n"; }
      try { (array) new Refuses; } catch (DomainException $e) { echo $e->getMessage(), "\n"; }
    expect:
      stdout: |
        no integer
        no float
        no array

  - name: uncaught-exception-ends-the-program
    covers: [cast-to-types.method.exception]
    program: |
      echo new Refuses * 2;
    expect:
      error: {kind: exception, class: DomainException}

  - name: exception-from-a-parameter-raises-no-warning
    covers: [cast-to-types.method.exception, cast-to-types.typed.parameter]
    program: |
      try { var_dump(array_keys(new Refuses)); } catch (DomainException $e) { echo $e->getMessage(), "\n"; }
    expect:
      stdout: "no array\n"

  - name: exception-from-an-array-hint-keeps-the-body-from-running
    covers: [cast-to-types.method.exception, cast-to-types.typed.array-hint]
    program: |
      function takes(array $values) { echo "entered\n"; }
      try { takes(new Refuses); } catch (DomainException $e) { echo $e->getMessage(), "\n"; }
    expect:
      stdout: "no array\n"

  - name: exception-on-the-left-spares-the-right
    covers: [cast-to-types.method.exception, cast-to-types.untyped.order]
    program: |
      class Loud { function __toScalar() { echo "right\n"; return 1; } }
      try { new Refuses + new Loud; } catch (DomainException $e) { echo $e->getMessage(), "\n"; }
    expect:
      stdout: "no scalar\n"

  - name: failed-update-keeps-the-object
    covers: [cast-to-types.method.exception, cast-to-types.untyped.update]
    program: |
      $value = new Refuses;
      try { $value++; } catch (DomainException $e) { echo get_class($value), "\n"; }
      try { $value += 1; } catch (DomainException $e) { echo get_class($value), "\n"; }
    expect:
      stdout: |
        Refuses
        Refuses

  - name: failed-right-side-keeps-the-converted-target
    covers: [cast-to-types.method.exception, cast-to-types.untyped.update]
    program: |
      $value = new Returns(1);
      try { $value += new Refuses; } catch (DomainException $e) { echo get_class($value), "\n"; }
    expect:
      stdout: "Returns\n"

  - name: failed-settype-keeps-the-object
    covers: [cast-to-types.method.exception, cast-to-types.typed.function]
    program: |
      $value = new Refuses;
      try { settype($value, "integer"); } catch (DomainException $e) { echo get_class($value), "\n"; }
    expect:
      stdout: "Refuses\n"

  - name: exception-from-to-string-is-still-fatal
    covers: [cast-to-types.method.exception]
    program: |
      class Mute extends Refuses { function __toString() { throw new DomainException("no string"); } }
      try { echo new Mute; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      error: {kind: fatal-error}
    changes:
      "7.4": {expect: {stdout: "caught\n"}}
