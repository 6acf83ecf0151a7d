# Updates of an offset of an ArrayAccess object, whose element converts itself.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class Box { function __castTo($type) { echo "to $type\n"; return 5; } }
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
    covers: [cast-assign.update.overwrite, cast-assign.update.both]
    program: |
      $shelf->item = new Box;
      $shelf[0]++;
      echo get_class($shelf->item), "\n";
    expect:
      stdout: |
        offsetGet
        to native
        Box

  - name: postfix-decrement-evaluates-to-the-object
    covers: [cast-assign.update.overwrite, cast-assign.update.both]
    program: |
      $shelf->item = new Box;
      echo get_class($shelf[0]--), "\n";
    expect:
      stdout: |
        offsetGet
        to native
        Box

  - name: prefix-increment-evaluates-to-the-outcome
    covers: [cast-assign.update.overwrite, cast-assign.update.both]
    program: |
      $shelf->item = new Box;
      var_dump(++$shelf[0]);
      echo get_class($shelf->item), "\n";
    expect:
      stdout: |
        offsetGet
        to native
        int(6)
        Box

  - name: increment-of-an-object-that-nothing-else-holds
    covers: [cast-assign.update.overwrite, cast-assign.update.both]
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
        to native
        to native
        int(4)

  - name: increment-overwrites-a-returned-reference
    covers: [cast-assign.update.overwrite, cast-assign.update.both]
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
        to native
        int(6)

  - name: append-goes-to-offset-set
    covers: [cast-assign.update.overwrite, cast-assign.update.both]
    program: |
      $shelf->item = new Box;
      var_dump($shelf[0] .= "th");
    expect:
      stdout: |
        offsetGet
        to native
        offsetSet 5th
        string(3) "5th"

  - name: exception-skips-offset-set
    covers: [cast-assign.method.exception]
    program: |
      class Thrower { function __castTo($type) { throw new DomainException("refused"); } }
      $shelf->item = new Thrower;
      try { $shelf[0] += 2; } catch (DomainException $e) { echo "caught\n"; }
      try { $shelf[0]++; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: |
        offsetGet
        caught
        offsetGet
        caught

  - name: declined-increment-loses-its-outcome
    covers: [cast-assign.update.both, cast-assign.assign.verdict]
    program: |
      class Declines extends Box { function __assign($value) { echo "declined $value\n"; return false; } }
      $shelf->item = new Declines;
      $shelf[0]++;
      echo get_class($shelf->item), "\n";
    expect:
      stdout: |
        offsetGet
        to native
        declined 6
        Declines
