# Which classes and interfaces an object can be cast to.
language: php
features: [xp-cast]
until: "5.4"
prelude: |
  <?php
  class Channel extends Object implements Traceable { function setTrace($cat) { } }
  class Socket extends Channel implements Observer { function update($obs, $arg = NULL) { } }
  function attempt($value, $name) {
      try { echo cast($value, $name) === $value ? "same" : "different", "\n"; }
      catch (XPException $e) { echo get_class($e), "\n"; }
  }
cases:
  - name: own-class
    covers: [xp-cast.target.instance, xp-cast.name.declared]
    examples: [xp-cast.6]
    program: |
      attempt(new Socket, "Socket");
    expect:
      stdout: "same\n"

  - name: parent-class
    covers: [xp-cast.target.instance, xp-cast.name.declared]
    examples: [xp-cast.7]
    program: |
      attempt(new Socket, "Channel");
    expect:
      stdout: "same\n"

  - name: root-class
    covers: [xp-cast.target.instance, xp-cast.name.library]
    examples: [xp-cast.8]
    program: |
      attempt(new Socket, "lang.Object");
    expect:
      stdout: "same\n"

  - name: interface-of-the-class
    covers: [xp-cast.target.instance, xp-cast.name.library]
    examples: [xp-cast.9]
    program: |
      attempt(new Socket, "util.Observer");
    expect:
      stdout: "same\n"

  - name: interface-of-the-parent
    covers: [xp-cast.target.instance, xp-cast.name.library]
    examples: [xp-cast.10]
    program: |
      attempt(new Socket, "util.log.Traceable");
    expect:
      stdout: "same\n"

  - name: root-interface
    covers: [xp-cast.target.instance, xp-cast.name.library]
    program: |
      attempt(new Socket, "lang.Generic");
    expect:
      stdout: "same\n"

  - name: abstract-ancestor-three-levels-up
    covers: [xp-cast.target.instance, xp-cast.name.declared]
    program: |
      abstract class Shape extends Object { }
      class Polygon extends Shape { }
      class Rectangle extends Polygon { }
      class Square extends Rectangle { }
      attempt(new Square, "Shape");
    expect:
      stdout: "same\n"

  - name: interface-reached-through-another-interface
    covers: [xp-cast.target.instance, xp-cast.name.declared]
    program: |
      interface Readable { }
      interface Seekable extends Readable { }
      class Tape extends Object implements Seekable { }
      attempt(new Tape, "Readable");
    expect:
      stdout: "same\n"

  - name: generic-that-is-no-object-subclass
    covers: [xp-cast.target.instance, xp-cast.target.mismatch, xp-cast.library.types]
    program: |
      class Loner implements Generic {
          function hashCode() { return "loner"; }
          function equals($cmp) { return $cmp === $this; }
          function getClassName() { return "Loner"; }
          function getClass() { return null; }
          function toString() { return "a loner"; }
      }
      attempt(new Loner, "lang.Generic");
      attempt(new Loner, "lang.Object");
    expect:
      stdout: |
        same
        ClassCastException

  - name: upcast-keeps-the-class-and-its-overrides
    covers: [xp-cast.target.instance]
    program: |
      class Pipe extends Channel { function setTrace($cat) { echo "overridden\n"; } }
      $traceable = cast(new Pipe, "util.log.Traceable");
      echo get_class($traceable), " ";
      $traceable->setTrace(null);
    expect:
      stdout: "Pipe overridden\n"

  - name: upcast-can-be-cast-down-again
    covers: [xp-cast.target.instance]
    program: |
      attempt(cast(new Socket, "lang.Object"), "util.Observer");
    expect:
      stdout: "same\n"

  - name: result-shares-its-state-with-the-original
    covers: [xp-cast.target.instance]
    program: |
      class Counter extends Object { public $count = 0; }
      $counter = new Counter;
      $result = cast($counter, "lang.Object");
      $result->count = 5;
      echo $counter->count, "\n";
    expect:
      stdout: "5\n"

  - name: unrelated-library-class
    covers: [xp-cast.target.mismatch, xp-cast.name.library]
    examples: [xp-cast.11]
    program: |
      attempt(new Socket, "lang.types.String");
    expect:
      stdout: "ClassCastException\n"

  - name: subclass
    covers: [xp-cast.target.mismatch, xp-cast.name.declared]
    examples: [xp-cast.12]
    program: |
      attempt(new Channel, "Socket");
    expect:
      stdout: "ClassCastException\n"

  - name: library-subclass
    covers: [xp-cast.target.mismatch, xp-cast.name.library]
    program: |
      attempt(new XPException("general"), "lang.IllegalStateException");
    expect:
      stdout: "ClassCastException\n"

  - name: sibling-class
    covers: [xp-cast.target.mismatch, xp-cast.name.declared]
    program: |
      class Pipe extends Channel { }
      attempt(new Pipe, "Socket");
    expect:
      stdout: "ClassCastException\n"

  - name: interface-that-only-a-subclass-implements
    covers: [xp-cast.target.mismatch]
    program: |
      attempt(new Channel, "util.Observer");
    expect:
      stdout: "ClassCastException\n"

  - name: having-the-methods-is-not-implementing-the-interface
    covers: [xp-cast.target.mismatch]
    program: |
      class Lookalike extends Object { function setTrace($cat) { } }
      attempt(new Lookalike, "util.log.Traceable");
    expect:
      stdout: "ClassCastException\n"

  - name: to-string-does-not-make-a-string-object
    covers: [xp-cast.target.mismatch, xp-cast.value.unchanged]
    program: |
      class Label extends Object { function __toString() { echo "converted\n"; return "label"; } }
      attempt(new Label, "lang.types.String");
    expect:
      stdout: "ClassCastException\n"

  - name: exception-is-generic-but-no-object
    covers: [xp-cast.target.instance, xp-cast.target.mismatch, xp-cast.library.types]
    program: |
      $exception = new IllegalStateException("broken");
      attempt($exception, "lang.Throwable");
      attempt($exception, "lang.Object");
    expect:
      stdout: |
        same
        ClassCastException
