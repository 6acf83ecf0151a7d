# Operators that take any scalar. Box also has the typed methods, which none of these cases may call.
language: php
features: [cast-to-types]
since: "5.4"
prelude: |
  <?php
  class Box {
      public $value;
      function __construct($value) { $this->value = $value; }
      function __toScalar() { echo "__toScalar ", var_export($this->value, true), "\n"; return $this->value; }
      function __toInt() { echo "__toInt\n"; return -1; }
      function __toFloat() { echo "__toFloat\n"; return -1.5; }
      function __toString() { echo "__toString\n"; return "box"; }
  }
cases:
  - name: sum-assigned-back-replaces-the-object
    covers: [cast-to-types.untyped.operand, cast-to-types.never.assignment]
    examples: [cast-to-types.1]
    program: |
      $box = new Box(4);
      $box = $box + 1;
      var_dump($box);
    expect:
      stdout: |
        __toScalar 4
        int(5)

  - name: operand-keeps-its-object
    covers: [cast-to-types.untyped.operand]
    program: |
      $box = new Box(4);
      $sum = 1 + $box;
      echo $sum, " ", get_class($box), "\n";
    expect:
      stdout: |
        __toScalar 4
        5 Box

  - name: subtract-multiply-divide
    covers: [cast-to-types.untyped.operand]
    examples: [cast-to-types.7]
    program: |
      $box = new Box(9);
      var_dump($box - 2, $box * 2, $box / 2);
    expect:
      stdout: |
        __toScalar 9
        __toScalar 9
        __toScalar 9
        int(7)
        int(18)
        float(4.5)

  - name: modulo-is-untyped-though-it-works-on-integers
    covers: [cast-to-types.untyped.operand]
    program: |
      var_dump(new Box(9.5) % 4);
    expect:
      stdout: |
        __toScalar 9.5
        int(1)
    changes:
      "8.1":
        expect:
          stdout: |
            __toScalar 9.5
            int(1)
          diagnostics: [{level: deprecated}]

  - name: bitwise-operators
    covers: [cast-to-types.untyped.operand]
    program: |
      $box = new Box(6);
      var_dump($box & 3, $box | 3, $box ^ 3);
    expect:
      stdout: |
        __toScalar 6
        __toScalar 6
        __toScalar 6
        int(2)
        int(7)
        int(5)

  - name: shifts
    covers: [cast-to-types.untyped.operand]
    program: |
      var_dump(new Box(6) << 1, 64 >> new Box(3));
    expect:
      stdout: |
        __toScalar 6
        __toScalar 3
        int(12)
        int(8)

  - name: power
    since: "7.4"
    covers: [cast-to-types.untyped.operand, cast-to-types.untyped.update]
    program: |
      $box = new Box(3);
      $box **= new Box(2) ** 2;
      var_dump($box);
    expect:
      stdout: |
        __toScalar 2
        __toScalar 3
        int(81)

  - name: unary-minus
    covers: [cast-to-types.untyped.operand]
    program: |
      var_dump(-new Box(2.5));
    expect:
      stdout: |
        __toScalar 2.5
        float(-2.5)

  - name: unary-plus
    covers: [cast-to-types.untyped.operand]
    program: |
      var_dump(+new Box("3"));
    expect:
      stdout: |
        __toScalar '3'
        int(3)

  - name: float-result-is-not-truncated
    covers: [cast-to-types.untyped.operand]
    program: |
      var_dump(new Box(0.5) + 1);
    expect:
      stdout: |
        __toScalar 0.5
        float(1.5)

  - name: string-result-is-read-as-a-number
    covers: [cast-to-types.untyped.operand]
    program: |
      var_dump(new Box("1.5 litres") * 2);
    expect:
      stdout: |
        __toScalar '1.5 litres'
        float(3)
    changes:
      "7.4":
        expect:
          stdout: |
            __toScalar '1.5 litres'
            float(3)
          diagnostics: [{level: notice}]
      "8.0":
        expect:
          stdout: |
            __toScalar '1.5 litres'
            float(3)
          diagnostics: [{level: warning}]

  - name: two-string-results-are-combined-bytewise
    covers: [cast-to-types.untyped.operand]
    program: |
      var_dump(new Box("ab") ^ new Box("  "));
    expect:
      stdout: |
        __toScalar 'ab'
        __toScalar '  '
        string(2) "AB"

  - name: boolean-and-null-results-are-allowed
    covers: [cast-to-types.untyped.operand, cast-to-types.method.result]
    program: |
      var_dump(new Box(true) + new Box(null));
    expect:
      stdout: |
        __toScalar true
        __toScalar NULL
        int(1)

  - name: zero-result-as-a-divisor
    covers: [cast-to-types.untyped.operand]
    program: |
      var_dump(1 / new Box(0));
    expect:
      stdout: |
        __toScalar 0
        bool(false)
      diagnostics: [{level: warning}]
    changes:
      "7.4":
        expect:
          stdout: |
            __toScalar 0
            float(INF)
          diagnostics: [{level: warning}]
      "8.0": {expect: {stdout: "__toScalar 0\n", error: {kind: exception, class: DivisionByZeroError}}}

  - name: right-side-of-a-compound-assignment
    covers: [cast-to-types.untyped.operand]
    program: |
      $total = 10;
      $total -= new Box(3);
      var_dump($total);
    expect:
      stdout: |
        __toScalar 3
        int(7)

  - name: left-operand-before-right
    covers: [cast-to-types.untyped.order]
    program: |
      var_dump(new Box(8) - new Box(3));
    expect:
      stdout: |
        __toScalar 8
        __toScalar 3
        int(5)

  - name: both-are-converted-before-a-word-is-refused
    covers: [cast-to-types.untyped.order]
    program: |
      var_dump(new Box("pear") * new Box(2));
    expect:
      stdout: |
        __toScalar 'pear'
        __toScalar 2
        int(0)
    changes:
      "7.4":
        expect:
          stdout: |
            __toScalar 'pear'
            __toScalar 2
            int(0)
          diagnostics: [{level: warning}]
      "8.0":
        expect:
          stdout: |
            __toScalar 'pear'
            __toScalar 2
          error: {kind: exception, class: TypeError}

  - name: right-operand-is-converted-beside-a-plain-object
    covers: [cast-to-types.untyped.order, cast-to-types.absent.unchanged]
    program: |
      var_dump(new stdClass - new Box(2));
    expect:
      stdout: |
        __toScalar 2
        int(-1)
      diagnostics: [{level: notice}]
    changes:
      "8.0": {expect: {stdout: "__toScalar 2\n", error: {kind: exception, class: TypeError}}}

  - name: same-object-on-both-sides-is-converted-twice
    covers: [cast-to-types.untyped.order, cast-to-types.method.lookup]
    program: |
      $box = new Box(3);
      var_dump($box * $box);
    expect:
      stdout: |
        __toScalar 3
        __toScalar 3
        int(9)

  - name: operands-are-evaluated-before-they-are-converted
    covers: [cast-to-types.untyped.order]
    program: |
      function make($value) { echo "make $value\n"; return new Box($value); }
      var_dump(make(1) + make(2));
    expect:
      stdout: |
        make 1
        make 2
        __toScalar 1
        __toScalar 2
        int(3)

  - name: precedence-decides-the-order-across-operators
    covers: [cast-to-types.untyped.order]
    program: |
      var_dump(new Box(1) + new Box(2) * new Box(3));
    expect:
      stdout: |
        __toScalar 2
        __toScalar 3
        __toScalar 1
        int(7)

  - name: left-fallback-runs-before-the-right-method
    covers: [cast-to-types.untyped.order, cast-to-types.absent.engine-conversion]
    program: |
      class Whole { function __toInt() { echo "left __toInt\n"; return 1; } }
      var_dump(new Whole + new Box(2));
    expect:
      stdout: |
        left __toInt
        __toScalar 2
        int(3)

  - name: left-fallback-runs-first-before-a-variable-too
    covers: [cast-to-types.untyped.order, cast-to-types.absent.engine-conversion]
    program: |
      class Whole { function __toInt() { echo "left __toInt\n"; return 3; } }
      $box = new Box(2);
      var_dump(new Whole * $box);
    expect:
      stdout: |
        left __toInt
        __toScalar 2
        int(6)

  - name: increment
    covers: [cast-to-types.untyped.update]
    examples: [cast-to-types.7]
    program: |
      $box = new Box(4);
      $box++;
      var_dump($box);
    expect:
      stdout: |
        __toScalar 4
        int(5)

  - name: decrement
    covers: [cast-to-types.untyped.update]
    program: |
      $box = new Box(4.5);
      $box--;
      var_dump($box);
    expect:
      stdout: |
        __toScalar 4.5
        float(3.5)

  - name: increment-of-a-string-result-is-alphabetic
    covers: [cast-to-types.untyped.update]
    program: |
      $box = new Box("az");
      $box++;
      var_dump($box);
    expect:
      stdout: |
        __toScalar 'az'
        string(2) "ba"
    changes:
      "8.5":
        expect:
          stdout: |
            __toScalar 'az'
            string(2) "ba"
          diagnostics: [{level: deprecated}]

  - name: prefix-increment-evaluates-to-the-outcome
    covers: [cast-to-types.untyped.update]
    program: |
      $box = new Box(4);
      var_dump(++$box);
    expect:
      stdout: |
        __toScalar 4
        int(5)

  - name: postfix-increment-evaluates-to-the-object
    covers: [cast-to-types.untyped.update]
    program: |
      $box = new Box(4);
      $before = $box++;
      echo gettype($before), " ", $box, "\n";
    expect:
      stdout: |
        __toScalar 4
        object 5

  - name: add-assign
    covers: [cast-to-types.untyped.update]
    examples: [cast-to-types.7]
    program: |
      $box = new Box(4);
      var_dump($box += 3, $box);
    expect:
      stdout: |
        __toScalar 4
        int(7)
        int(7)

  - name: bitwise-assign
    covers: [cast-to-types.untyped.update]
    examples: [cast-to-types.7]
    program: |
      $and = new Box(6);
      $or = new Box(6);
      $and &= 3;
      $or |= 3;
      echo "$and $or\n";
    expect:
      stdout: |
        __toScalar 6
        __toScalar 6
        2 7

  - name: append-converts-its-target-untyped
    covers: [cast-to-types.untyped.update]
    program: |
      $box = new Box(4);
      $box .= "th";
      var_dump($box);
    expect:
      stdout: |
        __toScalar 4
        string(3) "4th"

  - name: append-of-an-object-to-an-object
    covers: [cast-to-types.untyped.update, cast-to-types.typed.string]
    program: |
      $box = new Box("sand");
      $box .= new Box("unused");
      echo $box, "\n";
    expect:
      stdout: |
        __toScalar 'sand'
        __toString
        sandbox

  - name: target-is-converted-before-the-right-side
    covers: [cast-to-types.untyped.update, cast-to-types.untyped.order]
    program: |
      $box = new Box(8);
      $box /= new Box(2);
      var_dump($box);
    expect:
      stdout: |
        __toScalar 8
        __toScalar 2
        int(4)

  - name: other-holders-keep-the-unchanged-object
    covers: [cast-to-types.untyped.update]
    program: |
      $box = new Box(4);
      $copy = $box;
      $alias = &$box;
      $box++;
      echo $alias, " ", get_class($copy), " ", $copy->value, "\n";
    expect:
      stdout: |
        __toScalar 4
        5 Box 4

  - name: element-as-target
    covers: [cast-to-types.untyped.update]
    program: |
      $boxes = array(new Box(1), new Box(2));
      $boxes[0]++;
      $boxes[1] *= 5;
      echo implode(",", $boxes), "\n";
    expect:
      stdout: |
        __toScalar 1
        __toScalar 2
        2,10

  - name: property-as-target
    covers: [cast-to-types.untyped.update]
    program: |
      class Shelf { public $own; static $shared; }
      $shelf = new Shelf;
      $shelf->own = new Box(1);
      Shelf::$shared = new Box(2);
      $shelf->own++;
      Shelf::$shared += 5;
      echo $shelf->own, " ", Shelf::$shared, "\n";
    expect:
      stdout: |
        __toScalar 1
        __toScalar 2
        2 7

  - name: equality-with-a-number-on-either-side
    covers: [cast-to-types.untyped.comparison]
    program: |
      $box = new Box(4);
      var_dump($box == 4, 4.5 != $box);
    expect:
      stdout: |
        __toScalar 4
        __toScalar 4
        bool(true)
        bool(true)

  - name: ordering
    covers: [cast-to-types.untyped.comparison]
    program: |
      $box = new Box(4);
      var_dump($box < 5, $box <= 3, $box > 3, 3 >= $box);
    expect:
      stdout: |
        __toScalar 4
        __toScalar 4
        __toScalar 4
        __toScalar 4
        bool(true)
        bool(false)
        bool(true)
        bool(false)

  - name: comparison-with-a-string-prefers-the-scalar
    covers: [cast-to-types.untyped.comparison]
    program: |
      var_dump(new Box(10) == "1e1");
    expect:
      stdout: |
        __toScalar 10
        bool(true)

  - name: comparison-with-a-boolean-is-no-boolean-context
    covers: [cast-to-types.untyped.comparison]
    program: |
      var_dump(new Box(0) == false);
    expect:
      stdout: |
        __toScalar 0
        bool(true)

  - name: comparison-with-an-array
    covers: [cast-to-types.untyped.comparison]
    program: |
      var_dump(new Box(false) == array());
    expect:
      stdout: |
        __toScalar false
        bool(true)

  - name: switch-converts-for-each-case
    covers: [cast-to-types.untyped.comparison]
    program: |
      switch (new Box(2)) {
          case 1: echo "one\n"; break;
          case 2: echo "two\n"; break;
          case 3: echo "three\n"; break;
      }
    expect:
      stdout: |
        __toScalar 2
        __toScalar 2
        two

  - name: loose-search-converts-and-strict-search-does-not
    covers: [cast-to-types.untyped.comparison, cast-to-types.never.elsewhere]
    program: |
      $box = new Box(7);
      var_dump(array_search($box, array(5, 7)), in_array($box, array(7), true));
    expect:
      stdout: |
        __toScalar 7
        __toScalar 7
        int(1)
        bool(false)

  - name: identity-converts-nothing
    covers: [cast-to-types.never.elsewhere]
    program: |
      $box = new Box(4);
      var_dump($box === 4, $box !== 4);
    expect:
      stdout: |
        bool(false)
        bool(true)

  - name: comparison-with-null-converts-nothing
    covers: [cast-to-types.never.elsewhere]
    program: |
      $box = new Box(0);
      var_dump($box == null, null < $box);
    expect:
      stdout: |
        bool(false)
        bool(true)

  - name: two-objects-are-compared-by-their-properties
    covers: [cast-to-types.never.elsewhere]
    program: |
      var_dump(new Box(1) == new Box(1), new Box(1) < new Box(2));
    expect:
      stdout: |
        bool(true)
        bool(true)

  - name: bitwise-not-converts-nothing
    covers: [cast-to-types.never.elsewhere]
    program: |
      echo ~new Box(4);
    expect:
      error: {kind: fatal-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: conditions-convert-nothing
    covers: [cast-to-types.never.boolean]
    program: |
      $box = new Box(0);
      if ($box) { echo "true\n"; }
      var_dump((bool) $box, !$box, $box && $box, empty($box));
    expect:
      stdout: |
        true
        bool(true)
        bool(false)
        bool(true)
        bool(false)

  - name: static-property-as-target
    covers: [cast-to-types.untyped.update]
    program: |
      class Totals { static $sum; }
      Totals::$sum = new Box(4);
      Totals::$sum *= 2;
      var_dump(Totals::$sum);
    expect:
      stdout: |
        __toScalar 4
        int(8)

  - name: null-result-is-compared-as-null
    covers: [cast-to-types.untyped.comparison]
    program: |
      var_dump(new Box(null) == "", new Box(null) == "0");
    expect:
      stdout: |
        __toScalar NULL
        __toScalar NULL
        bool(true)
        bool(false)

  - name: result-is-compared-as-the-edition-compares
    covers: [cast-to-types.untyped.comparison]
    program: |
      var_dump(new Box(0) == "pear");
    expect:
      stdout: |
        __toScalar 0
        bool(true)
    changes:
      "8.0":
        expect:
          stdout: |
            __toScalar 0
            bool(false)

  - name: three-way-comparison
    since: "7.4"
    covers: [cast-to-types.untyped.comparison]
    program: |
      var_dump(new Box(4) <=> 5, 5 <=> new Box(4));
    expect:
      stdout: |
        __toScalar 4
        __toScalar 4
        int(-1)
        int(1)

  - name: elements-of-compared-arrays-are-converted
    covers: [cast-to-types.untyped.comparison]
    program: |
      var_dump(array(new Box(1)) == array(1));
    expect:
      stdout: |
        __toScalar 1
        bool(true)

  - name: properties-of-compared-objects-are-converted
    covers: [cast-to-types.untyped.comparison]
    program: |
      var_dump(new Box(new Box(1)) == new Box(1));
    expect:
      stdout: |
        __toScalar 1
        bool(true)

  - name: max-and-min-compare-the-result-and-give-the-object
    covers: [cast-to-types.untyped.comparison]
    program: |
      class Quiet { function __toScalar() { return 7; } }
      $quiet = new Quiet;
      var_dump(max(5, $quiet, 6) === $quiet, min(9, $quiet, 8) === $quiet, max(array($quiet, 8)));
    expect:
      stdout: |
        bool(true)
        bool(true)
        int(8)

  - name: sort-compares-the-result-and-keeps-the-object
    covers: [cast-to-types.untyped.comparison]
    program: |
      class Quiet { function __toScalar() { return 7; } }
      $quiet = new Quiet;
      $list = array(9, $quiet, 5);
      sort($list);
      var_dump($list[0], $list[1] === $quiet, $list[2]);
    expect:
      stdout: |
        int(5)
        bool(true)
        int(9)
