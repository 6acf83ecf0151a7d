# Boolean contexts. Flag answers with its values in turn, and says so.
# Each loop has a way out, since a Flag is true for ever where the feature is missing.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class Flag {
      private $answers;
      function __construct() { $this->answers = func_get_args(); }
      function __castTo($type) {
          $answer = array_shift($this->answers);
          echo "to $type: ", var_export($answer, true), "\n";
          return $answer;
      }
  }
cases:
  - name: if
    covers: [cast-assign.typed.boolean]
    examples: [cast-assign.7]
    program: |
      if (new Flag(false)) { echo "then\n"; } else { echo "else\n"; }
    expect:
      stdout: |
        to boolean: false
        else

  - name: elseif
    covers: [cast-assign.typed.boolean]
    program: |
      if (new Flag(false)) { echo "first\n"; } elseif (new Flag(true)) { echo "second\n"; }
    expect:
      stdout: |
        to boolean: false
        to boolean: true
        second

  - name: while-asks-before-each-round
    covers: [cast-assign.typed.boolean]
    program: |
      $flag = new Flag(true, false);
      $rounds = 0;
      while ($flag) { echo "round\n"; if (++$rounds == 3) { break; } }
    expect:
      stdout: |
        to boolean: true
        round
        to boolean: false

  - name: do-asks-after-each-round
    covers: [cast-assign.typed.boolean]
    program: |
      $flag = new Flag(true, false);
      $rounds = 0;
      do { echo "round\n"; if (++$rounds == 3) { break; } } while ($flag);
    expect:
      stdout: |
        round
        to boolean: true
        round
        to boolean: false

  - name: for-tests-only-its-last-condition
    covers: [cast-assign.typed.boolean]
    program: |
      $ignored = new Flag(true);
      for ($flag = new Flag(false); $ignored, $flag;) { echo "round\n"; break; }
    expect:
      stdout: "to boolean: false\n"

  - name: ternary
    covers: [cast-assign.typed.boolean]
    program: |
      echo new Flag(false) ? "yes" : "no", "\n";
    expect:
      stdout: |
        to boolean: false
        no

  - name: short-ternary-gives-the-object-itself
    covers: [cast-assign.typed.boolean]
    program: |
      $flag = new Flag(true, false);
      echo gettype($flag ?: 0), "\n";
      echo gettype($flag ?: 0), "\n";
    expect:
      stdout: |
        to boolean: true
        object
        to boolean: false
        integer

  - name: not
    covers: [cast-assign.typed.boolean]
    program: |
      var_dump(!new Flag(false));
    expect:
      stdout: |
        to boolean: false
        bool(true)

  - name: and-converts-both-operands
    covers: [cast-assign.typed.boolean]
    program: |
      var_dump(new Flag(true) && new Flag(false));
    expect:
      stdout: |
        to boolean: true
        to boolean: false
        bool(false)

  - name: short-circuit-skips-the-right-operand
    covers: [cast-assign.typed.boolean]
    program: |
      var_dump(new Flag(false) && new Flag(true), new Flag(true) || new Flag(false));
    expect:
      stdout: |
        to boolean: false
        to boolean: true
        bool(false)
        bool(true)

  - name: word-operators
    covers: [cast-assign.typed.boolean]
    program: |
      var_dump(new Flag(false) or new Flag(true) and new Flag(false));
    expect:
      stdout: |
        to boolean: false
        to boolean: true
        to boolean: false
        bool(false)

  - name: xor-converts-left-before-right
    covers: [cast-assign.typed.boolean]
    program: |
      var_dump(new Flag(true) xor new Flag(false));
    expect:
      stdout: |
        to boolean: true
        to boolean: false
        bool(true)

  - name: empty-of-a-variable
    covers: [cast-assign.typed.boolean]
    program: |
      $flag = new Flag(false, true);
      var_dump(empty($flag), empty($flag));
    expect:
      stdout: |
        to boolean: false
        to boolean: true
        bool(true)
        bool(false)

  - name: empty-of-an-element-and-of-a-property
    covers: [cast-assign.typed.boolean]
    program: |
      $list = array(new Flag(false));
      $holder = new stdClass;
      $holder->flag = new Flag(false);
      var_dump(empty($list[0]), empty($holder->flag));
    expect:
      stdout: |
        to boolean: false
        to boolean: false
        bool(true)
        bool(true)

  - name: array-filter-tests-the-elements
    covers: [cast-assign.typed.boolean]
    program: |
      echo implode(",", array_keys(array_filter(array("off" => new Flag(false), "on" => new Flag(true))))), "\n";
    expect:
      stdout: |
        to boolean: false
        to boolean: true
        on

  - name: array-filter-tests-the-result-of-its-callback
    covers: [cast-assign.typed.boolean]
    program: |
      function is_large($number) { return new Flag($number > 5); }
      echo implode(",", array_filter(array(3, 8), "is_large")), "\n";
    expect:
      stdout: |
        to boolean: false
        to boolean: true
        8

  - name: array-that-holds-a-false-object-is-true
    covers: [cast-assign.typed.boolean, cast-assign.never.converted]
    program: |
      var_dump((bool) array(new Flag(false)));
    expect:
      stdout: "bool(true)\n"

  - name: answer-of-another-type-is-tested-as-usual
    covers: [cast-assign.typed.boolean, cast-assign.typed.result]
    program: |
      var_dump((bool) new Flag("0"), !new Flag(0.5));
    expect:
      stdout: |
        to boolean: '0'
        to boolean: 0.5
        bool(false)
        bool(false)

  - name: result-of-isset
    covers: [cast-assign.typed.boolean]
    program: |
      class Bag { function __isset($name) { return new Flag(false); } }
      $bag = new Bag;
      var_dump(isset($bag->size));
    expect:
      stdout: |
        to boolean: false
        bool(false)

  - name: result-of-offset-exists
    covers: [cast-assign.typed.boolean]
    program: |
      class Shelf implements ArrayAccess {
          #[ReturnTypeWillChange]
          function offsetExists($key) { return new Flag(false); }
          #[ReturnTypeWillChange]
          function offsetGet($key) { return 1; }
          #[ReturnTypeWillChange]
          function offsetSet($key, $value) { }
          #[ReturnTypeWillChange]
          function offsetUnset($key) { }
      }
      $shelf = new Shelf;
      var_dump(isset($shelf[0]));
    expect:
      stdout: |
        to boolean: false
        bool(false)

  - name: result-of-valid
    covers: [cast-assign.typed.boolean]
    program: |
      class Walk implements Iterator {
          #[ReturnTypeWillChange]
          function rewind() { }
          #[ReturnTypeWillChange]
          function valid() { return new Flag(false); }
          #[ReturnTypeWillChange]
          function current() { return 1; }
          #[ReturnTypeWillChange]
          function key() { return 0; }
          #[ReturnTypeWillChange]
          function next() { }
      }
      foreach (new Walk as $step) { echo "round\n"; break; }
    expect:
      stdout: "to boolean: false\n"
