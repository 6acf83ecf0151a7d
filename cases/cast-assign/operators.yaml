# Operators that leave the choice of type to the class, and those that also assign.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class View {
      public $value;
      function __construct($value) { $this->value = $value; }
      function __castTo($type) { echo "to $type: ", json_encode($this->value), "\n"; return $this->value; }
  }
  class Cell extends View {
      function __assign($value) { echo "assign ", json_encode($value), "\n"; $this->value = $value; }
  }
cases:
  - name: arithmetic
    covers: [cast-assign.untyped.operand]
    program: |
      $cell = new Cell(9);
      var_dump($cell + 2, $cell - 2, 2 * $cell, $cell / 2);
    expect:
      stdout: |
        to native: 9
        to native: 9
        to native: 9
        to native: 9
        int(11)
        int(7)
        int(18)
        float(4.5)

  - name: integer-operators-still-ask-for-native
    covers: [cast-assign.untyped.operand]
    program: |
      $cell = new Cell(6);
      echo implode(" ", array($cell % 4, $cell & 3, $cell | 3, $cell ^ 3, $cell << 1, $cell >> 1)), "\n";
    expect:
      stdout: |
        to native: 6
        to native: 6
        to native: 6
        to native: 6
        to native: 6
        to native: 6
        2 2 7 5 12 3

  - name: sign-does-not-assign
    covers: [cast-assign.untyped.operand]
    program: |
      $cell = new Cell(2.5);
      var_dump(-$cell, $cell->value);
    expect:
      stdout: |
        to native: 2.5
        float(-2.5)
        float(2.5)

  - name: left-operand-before-right
    covers: [cast-assign.untyped.operand]
    program: |
      function make($value) { echo "make $value\n"; return new Cell($value); }
      var_dump(make(8) - make(3));
    expect:
      stdout: |
        make 8
        make 3
        to native: 8
        to native: 3
        int(5)

  - name: native-string-is-read-as-a-number
    covers: [cast-assign.untyped.operand]
    program: |
      var_dump(new Cell("1.5 litres") * 2);
    expect:
      stdout: |
        to native: "1.5 litres"
        float(3)
    changes:
      "7.4":
        expect:
          stdout: |
            to native: "1.5 litres"
            float(3)
          diagnostics: [{level: notice}]
      "8.0":
        expect:
          stdout: |
            to native: "1.5 litres"
            float(3)
          diagnostics: [{level: warning}]

  - name: native-array-joins-a-union
    covers: [cast-assign.untyped.operand]
    program: |
      echo json_encode(new Cell(array(1)) + array(7, 8)), "\n";
    expect:
      stdout: |
        to native: [1]
        [1,8]

  - name: native-array-is-no-number
    covers: [cast-assign.untyped.operand]
    program: |
      echo new Cell(array(1)) + 1;
    expect:
      stdout: "to native: [1]\n"
      error: {kind: fatal-error}
    changes:
      "7.4": {expect: {stdout: "to native: [1]\n", error: {kind: exception, class: Error}}}
      "8.0": {expect: {stdout: "to native: [1]\n", error: {kind: exception, class: TypeError}}}

  - name: both-are-converted-before-an-array-is-refused
    covers: [cast-assign.untyped.operand]
    program: |
      echo new Cell(array(1)) * new Cell(2);
    expect:
      stdout: |
        to native: [1]
        to native: 2
      error: {kind: fatal-error}
    changes:
      "7.4":
        expect:
          stdout: |
            to native: [1]
            to native: 2
          error: {kind: exception, class: Error}
      "8.0":
        expect:
          stdout: |
            to native: [1]
            to native: 2
          error: {kind: exception, class: TypeError}

  - name: right-operand-is-converted-beside-a-plain-object
    covers: [cast-assign.untyped.operand, cast-assign.method.absent]
    program: |
      var_dump(new stdClass - new Cell(2));
    expect:
      stdout: |
        to native: 2
        int(-1)
      diagnostics: [{level: notice}]
    changes:
      "8.0": {expect: {stdout: "to native: 2\n", error: {kind: exception, class: TypeError}}}

  - name: right-side-of-a-compound-assignment
    covers: [cast-assign.untyped.operand]
    program: |
      $total = 10;
      $total -= new Cell(3);
      var_dump($total);
    expect:
      stdout: |
        to native: 3
        int(7)

  - name: comparison-with-a-number-on-either-side
    covers: [cast-assign.untyped.comparison]
    program: |
      $cell = new Cell(4);
      var_dump($cell == 4, 4.5 > $cell, $cell >= 5);
    expect:
      stdout: |
        to native: 4
        to native: 4
        to native: 4
        bool(true)
        bool(true)
        bool(false)

  - name: comparison-with-a-string-asks-for-native
    covers: [cast-assign.untyped.comparison]
    program: |
      var_dump(new Cell(10) == "1e1");
    expect:
      stdout: |
        to native: 10
        bool(true)

  - name: comparison-with-a-boolean-asks-for-native
    covers: [cast-assign.untyped.comparison]
    program: |
      var_dump(new Cell(0) == false);
    expect:
      stdout: |
        to native: 0
        bool(true)

  - name: comparison-with-an-array-asks-for-native
    covers: [cast-assign.untyped.comparison]
    program: |
      var_dump(new Cell(array(1)) == array("1"));
    expect:
      stdout: |
        to native: [1]
        bool(true)

  - name: switch-converts-for-each-case
    covers: [cast-assign.untyped.comparison]
    program: |
      switch (new Cell("b")) {
          case "a": echo "first\n"; break;
          case "b": echo "second\n"; break;
      }
    expect:
      stdout: |
        to native: "b"
        to native: "b"
        second

  - name: in-array-compares-loosely
    covers: [cast-assign.untyped.comparison]
    program: |
      var_dump(in_array(7, array(new Cell(7))));
    expect:
      stdout: |
        to native: 7
        bool(true)

  - name: identity-converts-nothing
    covers: [cast-assign.never.converted]
    program: |
      var_dump(new Cell(4) === 4, new Cell(4) !== 4);
    expect:
      stdout: |
        bool(false)
        bool(true)

  - name: comparison-with-null-converts-nothing
    covers: [cast-assign.never.converted]
    program: |
      var_dump(new Cell(null) == null);
    expect:
      stdout: "bool(false)\n"

  - name: two-objects-are-compared-by-their-properties
    covers: [cast-assign.never.converted]
    program: |
      var_dump(new Cell(1) == new Cell(1), new Cell(1) == new View(1));
    expect:
      stdout: |
        bool(true)
        bool(false)

  - name: bitwise-not-converts-nothing
    covers: [cast-assign.never.converted]
    program: |
      echo ~new Cell(4);
    expect:
      error: {kind: fatal-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: increment
    covers: [cast-assign.update.both]
    examples: [cast-assign.1]
    program: |
      $cell = new Cell(4);
      $cell++;
      echo get_class($cell), "\n";
    expect:
      stdout: |
        to native: 4
        assign 5
        Cell

  - name: decrement
    covers: [cast-assign.update.both]
    program: |
      $cell = new Cell(4);
      $cell--;
      --$cell;
    expect:
      stdout: |
        to native: 4
        assign 3
        to native: 3
        assign 2

  - name: sum-assigned-back
    covers: [cast-assign.untyped.operand, cast-assign.assign.call]
    examples: [cast-assign.2]
    program: |
      $cell = new Cell(4);
      $cell = $cell + 1;
      echo get_class($cell), "\n";
    expect:
      stdout: |
        to native: 4
        assign 5
        Cell

  - name: or-assign
    covers: [cast-assign.update.both]
    examples: [cast-assign.3]
    program: |
      $cell = new Cell(3);
      $cell |= 5;
    expect:
      stdout: |
        to native: 3
        assign 7

  - name: arithmetic-assignments
    covers: [cast-assign.update.both]
    program: |
      $cell = new Cell(4);
      $cell += 6;
      $cell -= 1;
      $cell *= 3;
      $cell /= 2;
      $cell %= 5;
    expect:
      stdout: |
        to native: 4
        assign 10
        to native: 10
        assign 9
        to native: 9
        assign 27
        to native: 27
        assign 13.5
        to native: 13.5
        assign 3
    changes:
      "8.1":
        expect:
          stdout: |
            to native: 4
            assign 10
            to native: 10
            assign 9
            to native: 9
            assign 27
            to native: 27
            assign 13.5
            to native: 13.5
            assign 3
          diagnostics: [{level: deprecated}]

  - name: bitwise-assignments
    covers: [cast-assign.update.both]
    program: |
      $cell = new Cell(6);
      $cell &= 3;
      $cell ^= 7;
      $cell <<= 2;
      $cell >>= 1;
    expect:
      stdout: |
        to native: 6
        assign 2
        to native: 2
        assign 5
        to native: 5
        assign 20
        to native: 20
        assign 10

  - name: power
    since: "7.4"
    covers: [cast-assign.untyped.operand, cast-assign.update.both]
    program: |
      $cell = new Cell(3);
      $cell **= new Cell(2) ** 2;
    expect:
      stdout: |
        to native: 2
        to native: 3
        assign 81

  - name: append-asks-its-target-for-native
    covers: [cast-assign.update.both]
    program: |
      $cell = new Cell("sand");
      $cell .= new Cell("box");
    expect:
      stdout: |
        to native: "sand"
        to string: "box"
        assign "sandbox"

  - name: increment-of-a-native-string-is-alphabetic
    covers: [cast-assign.update.both]
    program: |
      $cell = new Cell("az");
      $cell++;
    expect:
      stdout: |
        to native: "az"
        assign "ba"
    changes:
      "8.5":
        expect:
          stdout: |
            to native: "az"
            assign "ba"
          diagnostics: [{level: deprecated}]

  - name: right-side-is-evaluated-first-and-converted-second
    covers: [cast-assign.update.both]
    program: |
      function make($value) { echo "make $value\n"; return new Cell($value); }
      $cell = new Cell(8);
      $cell -= make(3);
    expect:
      stdout: |
        make 3
        to native: 8
        to native: 3
        assign 5

  - name: intercepted-update-evaluates-to-the-object
    covers: [cast-assign.update.both, cast-assign.assign.value]
    program: |
      $cell = new Cell(1);
      var_dump(($cell += 1) === $cell, ++$cell === $cell);
    expect:
      stdout: |
        to native: 1
        assign 2
        to native: 2
        assign 3
        bool(true)
        bool(true)

  - name: postfix-increment-evaluates-to-the-object
    covers: [cast-assign.update.both]
    program: |
      $cell = new Cell(1);
      var_dump($cell++ === $cell);
    expect:
      stdout: |
        to native: 1
        assign 2
        bool(true)

  - name: declined-update-overwrites
    covers: [cast-assign.update.both, cast-assign.assign.verdict]
    program: |
      class Once extends View { function __assign($value) { echo "declined $value\n"; return false; } }
      $once = new Once(1);
      var_dump($once += 4, $once);
    expect:
      stdout: |
        to native: 1
        declined 5
        int(5)
        int(5)

  - name: update-of-an-element
    covers: [cast-assign.update.both, cast-assign.assign.targets]
    program: |
      function key_once() { echo "key\n"; return "n"; }
      $cells = array("n" => new Cell(1));
      $cells[key_once()] += 2;
      $cells["n"]++;
      echo get_class($cells["n"]), "\n";
    expect:
      stdout: |
        key
        to native: 1
        assign 3
        to native: 3
        assign 4
        Cell

  - name: update-of-a-static-property
    covers: [cast-assign.update.both, cast-assign.assign.targets]
    program: |
      class Totals { static $sum; }
      Totals::$sum = new Cell(1);
      Totals::$sum *= 5;
      echo get_class(Totals::$sum), "\n";
    expect:
      stdout: |
        to native: 1
        assign 5
        Cell

  - name: update-of-an-instance-property-overwrites
    covers: [cast-assign.update.overwrite, cast-assign.assign.exempt]
    program: |
      $holder = new stdClass;
      $holder->first = new Cell(1);
      $holder->second = new Cell(2);
      $holder->first += 4;
      $holder->second++;
      var_dump($holder->first, $holder->second);
    expect:
      stdout: |
        to native: 1
        to native: 2
        int(5)
        int(3)

  - name: compound-assignment-without-assign-overwrites
    covers: [cast-assign.update.overwrite, cast-assign.method.absent]
    program: |
      $view = new View(4);
      $view += 1;
      var_dump($view);
    expect:
      stdout: |
        to native: 4
        int(5)

  - name: increment-without-assign-overwrites
    covers: [cast-assign.update.overwrite]
    program: |
      $view = new View(4);
      $other = $view;
      $view++;
      var_dump($view, $other->value);
    expect:
      stdout: |
        to native: 4
        int(5)
        int(4)

  - name: compound-assignment-to-an-offset-goes-to-offset-set
    covers: [cast-assign.update.overwrite]
    program: |
      class Shelf implements ArrayAccess {
          public $item;
          #[ReturnTypeWillChange]
          function offsetExists($key) { return true; }
          #[ReturnTypeWillChange]
          function offsetGet($key) { return $this->item; }
          #[ReturnTypeWillChange]
          function offsetSet($key, $value) { echo "offsetSet $value\n"; }
          #[ReturnTypeWillChange]
          function offsetUnset($key) { }
      }
      $shelf = new Shelf;
      $shelf->item = new Cell(5);
      $shelf[0] += 2;
    expect:
      stdout: |
        to native: 5
        offsetSet 7

  - name: increment-of-an-offset-works-on-the-returned-object
    covers: [cast-assign.update.both]
    program: |
      class Shelf implements ArrayAccess {
          public $item;
          #[ReturnTypeWillChange]
          function offsetExists($key) { return true; }
          #[ReturnTypeWillChange]
          function offsetGet($key) { return $this->item; }
          #[ReturnTypeWillChange]
          function offsetSet($key, $value) { echo "offsetSet $value\n"; }
          #[ReturnTypeWillChange]
          function offsetUnset($key) { }
      }
      $shelf = new Shelf;
      $shelf->item = new Cell(5);
      $shelf[0]++;
    expect:
      stdout: |
        to native: 5
        assign 6

  - name: update-of-a-magic-property-goes-to-set
    covers: [cast-assign.update.overwrite]
    program: |
      class Bag {
          function __get($name) { return new Cell(5); }
          function __set($name, $value) { echo "__set $value\n"; }
      }
      $bag = new Bag;
      $bag->size += 2;
      $bag->size++;
    expect:
      stdout: |
        to native: 5
        __set 7
        to native: 5
        __set 6

  - name: elements-of-compared-arrays-are-converted
    covers: [cast-assign.untyped.comparison]
    program: |
      var_dump(array(new View(1)) == array(1));
    expect:
      stdout: |
        to native: 1
        bool(true)

  - name: properties-of-compared-objects-are-converted
    covers: [cast-assign.untyped.comparison]
    program: |
      var_dump(new View(new View(1)) == new View(1));
    expect:
      stdout: |
        to native: 1
        bool(true)

  - name: native-value-is-compared-as-the-edition-compares
    covers: [cast-assign.untyped.comparison]
    program: |
      var_dump(new View(0) == "pear");
    expect:
      stdout: |
        to native: 0
        bool(true)
    changes:
      "8.0":
        expect:
          stdout: |
            to native: 0
            bool(false)

  - name: three-way-comparison
    since: "7.4"
    covers: [cast-assign.untyped.comparison]
    program: |
      var_dump(new View(4) <=> 5, 5 <=> new View(4));
    expect:
      stdout: |
        to native: 4
        to native: 4
        int(-1)
        int(1)

  - name: max-and-min-compare-the-native-value-and-give-the-object
    covers: [cast-assign.untyped.comparison]
    program: |
      class Quiet {
          function __castTo($type) { return $type == "native" ? 7 : 0; }
          function __assign($value) { echo "assign\n"; }
      }
      $quiet = new Quiet;
      var_dump(max(5, $quiet, 6) === $quiet, min(9, $quiet, 8) === $quiet, max(array($quiet, 8)));
    expect:
      stdout: |
        bool(true)
        bool(true)
        int(8)

  - name: sort-compares-the-native-value-and-keeps-the-object
    covers: [cast-assign.untyped.comparison]
    program: |
      class Quiet {
          function __castTo($type) { return $type == "native" ? 7 : 0; }
          function __assign($value) { echo "assign\n"; }
      }
      $quiet = new Quiet;
      $list = array(9, $quiet, 5);
      sort($list);
      var_dump($list[0], $list[1] === $quiet, $list[2]);
    expect:
      stdout: |
        int(5)
        bool(true)
        int(9)
