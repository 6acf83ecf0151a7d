# Comparisons at the edges of their rules.
language: php
subject: comparison
cases:
  - name: numeric-strings-compare-as-numbers
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump("10" == "1e1", "010" == "10", " 1" == "1", "1.0" == "1", "10" > "9", "-1" < "-0.5");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)

  - name: other-strings-compare-as-bytes
    covers: [php.compare.loose, php.string.trailing-space]
    program: |
      <?php
      var_dump("1 " == "1", "10" < "9a", "abc" < "abd", "ab" < "abc", "Z" < "a", "" < "0");
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)
    changes:
      "8.0":
        expect:
          stdout: |
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)
            bool(true)

  - name: null-against-a-string-is-the-empty-string
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(null == "", null == "0", null < "0", "a" > null, "" >= null, "0" <= null);
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(true)
        bool(true)
        bool(true)
        bool(false)

  - name: null-against-a-number-is-a-boolean
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(null < -1, null == 0.0, -1 < null, null <= null);
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
        bool(true)

  - name: arrays-against-booleans-and-null
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(array() == false, array() == null, array(0) == true, null < array(0), array() < true);
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(true)
        bool(true)

  - name: array-is-greater-than-any-number-or-string
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(array() > 99, array() > "z", 99 < array(), array() < 99, 1.5 > array(), array(1) == 1);
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(false)
        bool(false)

  - name: shorter-array-is-less
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(array(9) < array(1, 1), array(1, 1) < array(9), array(1) == array(1, 1));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(false)

  - name: arrays-of-one-size-compare-by-the-first-difference
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(array(1, 2, 9) < array(1, 3, 0), array(1, 3, 0) < array(1, 2, 9), array(1, 2) <= array(1, "2"));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(true)

  - name: equal-arrays-may-differ-in-order-and-type
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(array("a" => 1, "b" => 2) == array("b" => "2", "a" => true), array(1, 2) == array(2, 1));
    expect:
      stdout: |
        bool(true)
        bool(false)

  - name: arrays-with-different-keys-are-unordered
    covers: [php.compare.loose]
    program: |
      <?php
      $left = array("a" => 1);
      $right = array("b" => 1);
      var_dump($left == $right, $left < $right, $left > $right, $left <= $right, $left >= $right, $left != $right);
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(false)
        bool(true)

  - name: nested-arrays-compare-in-depth
    covers: [php.compare.loose, php.compare.strict]
    program: |
      <?php
      var_dump(array(array(1)) == array(array("1")), array(array(1)) === array(array("1")), array(array(1)) < array(array(2)));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(true)

  - name: integers-and-floats-compare-by-value
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(1 == 1.0, 1 < 1.5, 2.5 > 2, 0.1 + 0.2 == 0.3, 1.5 <= 1.5, 2 <> 2.0);
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)
        bool(false)
        bool(true)
        bool(false)

  - name: infinity-is-beyond-every-number
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(INF > 1e308, -INF < -1e308, INF === INF);
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(true)

  - name: nan-is-not-identical-to-itself
    covers: [php.compare.strict]
    program: |
      <?php
      var_dump(NAN === NAN, NAN !== NAN);
    expect:
      stdout: |
        bool(false)
        bool(true)

  - name: identical-arrays-need-the-same-keys-in-the-same-order
    covers: [php.compare.strict]
    program: |
      <?php
      var_dump(array(1, 2) === array(1, 2), array("a" => 1, "b" => 1) === array("b" => 1, "a" => 1), array(1) === array(1 => 1));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(false)

  - name: identical-arrays-need-the-same-size-and-types
    covers: [php.compare.strict]
    program: |
      <?php
      var_dump(array(1) === array(1, 2), array(1, 2) === array(1), array(1) === array(1.0), array() === array());
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(true)

  - name: identical-objects-are-one-object
    covers: [php.compare.strict]
    program: |
      <?php
      $first = new stdClass;
      $second = $first;
      var_dump($first === $second, $first === clone $first, array($first) === array($second), $first !== new stdClass);
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(true)
        bool(true)

  - name: objects-of-one-class-compare-by-their-properties
    covers: [php.compare.objects]
    program: |
      <?php
      class Version { private $major, $minor; function __construct($major, $minor) { $this->major = $major; $this->minor = $minor; } }
      var_dump(new Version(1, 9) < new Version(2, 0), new Version(1, 9) < new Version(1, 2), new Version(1, 2) == new Version("1", 2.0));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(true)

  - name: object-with-an-extra-property-differs
    covers: [php.compare.objects]
    program: |
      <?php
      $bare = new stdClass;
      $rich = new stdClass;
      $rich->extra = null;
      var_dump($bare == $rich, $bare < $rich, $rich < $bare);
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(false)

  - name: objects-of-different-classes-are-unordered
    covers: [php.compare.objects]
    program: |
      <?php
      class Base { }
      class Child extends Base { }
      var_dump(new Base == new Child, new Base < new Child, new Base > new Child, new Base != new Child);
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)
        bool(true)

  - name: object-that-contains-itself-equals-itself
    covers: [php.compare.objects]
    program: |
      <?php
      $loop = new stdClass;
      $loop->next = $loop;
      var_dump($loop == $loop);
    expect:
      stdout: "bool(true)\n"

  - name: object-is-greater-than-null-and-equal-to-true
    covers: [php.compare.objects]
    program: |
      <?php
      $object = new stdClass;
      var_dump($object > null, $object < null, null == $object, $object == true, false < $object, $object < true);
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(false)
        bool(true)
        bool(true)
        bool(false)

  - name: object-against-a-string-uses-to-string
    covers: [php.compare.objects]
    program: |
      <?php
      class Ten { function __toString() { return "10"; } }
      var_dump(new Ten == "10", "1e1" == new Ten, new Ten < "9", "9" < new Ten, new Ten === "10");
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
        bool(true)
        bool(false)

  - name: object-against-an-integer-is-one
    covers: [php.compare.objects]
    program: |
      <?php
      $object = new stdClass;
      var_dump($object < 2, 0 < $object, 2 == $object);
    expect:
      stdout: |
        bool(true)
        bool(true)
        bool(false)
      diagnostics:
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 3}
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 3}
        - {level: notice, message: "Object of class stdClass could not be converted to int", line: 3}
    changes:
      "7.4": {expect: {stdout: "bool(true)\nbool(true)\nbool(false)\n", diagnostics: [{level: notice}, {level: notice}, {level: notice}]}}

  - name: object-against-a-float-is-one
    covers: [php.compare.objects]
    program: |
      <?php
      $object = new stdClass;
      var_dump($object == 1.0, 1.5 > $object);
    expect:
      stdout: |
        bool(true)
        bool(true)
      diagnostics:
        - {level: notice}
        - {level: notice}

  - name: object-is-greater-than-an-array
    covers: [php.compare.objects]
    program: |
      <?php
      $object = new stdClass;
      var_dump($object == array(), $object > array(), array() < $object, $object < array());
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(true)
        bool(false)

  - name: strings-that-overflow-alike-compare-as-bytes
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump("1e1000" == "1e1001", "1e1000" < "2e1000", "1e1000" == "1e1000", "-1e1000" < "+1e1000");
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(true)
        bool(true)
