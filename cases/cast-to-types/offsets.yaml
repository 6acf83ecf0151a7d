# Updates of an offset of an ArrayAccess object, whose element converts itself.
language: php
features: [cast-to-types]
since: "5.4"
prelude: |
  <?php
  class Box { function __toScalar() { echo "__toScalar\n"; return 5; } }
  class Shelf implements ArrayAccess {
      public $item;
      #[ReturnTypeWillChange]
      function offsetExists($key) { return true; }
      #[ReturnTypeWillChange]
      function offsetGet($key) { echo "offsetGet\n"; return $this->item; }
      #[ReturnTypeWillChange]
      function offsetSet($key, $value) { echo "offsetSet $value\n"; }
      #[ReturnTypeWillChange]
      function offsetUnset($key) { }
  }
  $shelf = new Shelf;
cases:
  - name: increment-loses-its-outcome
    covers: [cast-to-types.untyped.update]
    program: |
      $shelf->item = new Box;
      $shelf[0]++;
      echo get_class($shelf->item), "\n";
    expect:
      stdout: |
        offsetGet
        __toScalar
        Box

  - name: postfix-decrement-evaluates-to-the-object
    covers: [cast-to-types.untyped.update]
    program: |
      $shelf->item = new Box;
      echo get_class($shelf[0]--), "\n";
    expect:
      stdout: |
        offsetGet
        __toScalar
        Box

  - name: prefix-increment-evaluates-to-the-outcome
    covers: [cast-to-types.untyped.update]
    program: |
      $shelf->item = new Box;
      var_dump(++$shelf[0]);
      echo get_class($shelf->item), "\n";
    expect:
      stdout: |
        offsetGet
        __toScalar
        int(6)
        Box

  - name: increment-of-an-object-that-nothing-else-holds
    covers: [cast-to-types.untyped.update]
    program: |
      class Factory extends Shelf {
          #[ReturnTypeWillChange]
          function offsetGet($key) { return new Box; }
      }
      $factory = new Factory;
      $factory[0]++;
      var_dump(--$factory[0]);
    expect:
      stdout: |
        __toScalar
        __toScalar
        int(4)

  - name: increment-overwrites-a-returned-reference
    covers: [cast-to-types.untyped.update]
    program: |
      class Rack extends Shelf {
          #[ReturnTypeWillChange]
          function &offsetGet($key) { return $this->item; }
      }
      $rack = new Rack;
      $rack->item = new Box;
      $rack[0]++;
      var_dump($rack->item);
    expect:
      stdout: |
        __toScalar
        int(6)

  - name: append-goes-to-offset-set
    covers: [cast-to-types.untyped.update]
    program: |
      $shelf->item = new Box;
      var_dump($shelf[0] .= "th");
    expect:
      stdout: |
        offsetGet
        __toScalar
        offsetSet 5th
        string(3) "5th"

  - name: compound-assignment-goes-to-offset-set
    covers: [cast-to-types.untyped.update]
    program: |
      $shelf->item = new Box;
      $shelf[0] += 2;
    expect:
      stdout: |
        offsetGet
        __toScalar
        offsetSet 7

  - name: exception-skips-offset-set
    covers: [cast-to-types.method.exception]
    program: |
      class Thrower { function __toScalar() { throw new DomainException("refused"); } }
      $shelf->item = new Thrower;
      try { $shelf[0] += 2; } catch (DomainException $e) { echo "caught\n"; }
      try { $shelf[0]++; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: |
        offsetGet
        caught
        offsetGet
        caught

  - name: update-of-a-magic-property-goes-to-set
    covers: [cast-to-types.untyped.update]
    program: |
      class Bag {
          function __get($name) { return new Box; }
          function __set($name, $value) { echo "__set $value\n"; }
      }
      $bag = new Bag;
      $bag->size += 2;
      $bag->size++;
    expect:
      stdout: |
        __toScalar
        __set 7
        __toScalar
        __set 6
