# What cast() accepts as its first argument, and that it leaves it alone.
language: php
features: [xp-cast]
until: "5.4"
prelude: |
  <?php
  class Order extends Object { }
  function attempt($value, $name) {
      try { cast($value, $name); echo "ok\n"; }
      catch (XPException $e) { echo get_class($e), "\n"; }
  }
cases:
  - name: integer-is-refused
    covers: [xp-cast.value.not-generic]
    examples: [xp-cast.5]
    program: |
      cast(42, "lang.Object");
    expect:
      error: {kind: exception, class: IllegalArgumentException}

  - name: float-and-boolean-are-refused
    covers: [xp-cast.value.not-generic]
    examples: [xp-cast.5]
    program: |
      attempt(1.5, "lang.Object");
      attempt(true, "lang.Object");
    expect:
      stdout: |
        IllegalArgumentException
        IllegalArgumentException

  - name: string-is-not-boxed
    covers: [xp-cast.value.not-generic]
    examples: [xp-cast.5]
    program: |
      attempt("text", "lang.types.String");
    expect:
      stdout: "IllegalArgumentException\n"

  - name: string-that-names-the-class-is-refused
    covers: [xp-cast.value.not-generic]
    program: |
      attempt("Order", "Order");
    expect:
      stdout: "IllegalArgumentException\n"

  - name: array-of-instances-is-refused
    covers: [xp-cast.value.not-generic]
    program: |
      attempt(array(new Order), "Order");
    expect:
      stdout: "IllegalArgumentException\n"

  - name: empty-values-are-not-null
    covers: [xp-cast.value.not-generic, xp-cast.value.null]
    program: |
      attempt(false, "Order");
      attempt(0, "Order");
      attempt("", "Order");
      attempt(array(), "Order");
    expect:
      stdout: |
        IllegalArgumentException
        IllegalArgumentException
        IllegalArgumentException
        IllegalArgumentException

  - name: foreign-object-is-refused-even-for-its-own-class
    covers: [xp-cast.value.not-generic, xp-cast.order]
    program: |
      class Foreign { }
      attempt(new Foreign, "Foreign");
    expect:
      stdout: "IllegalArgumentException\n"

  - name: library-interface-alone-does-not-make-a-generic
    covers: [xp-cast.value.not-generic, xp-cast.library.types]
    program: |
      class Tracer implements Traceable { function setTrace($cat) { } }
      class Watcher implements Observer { function update($obs, $arg = NULL) { } }
      attempt(new Tracer, "util.log.Traceable");
      attempt(new Watcher, "util.Observer");
    expect:
      stdout: |
        IllegalArgumentException
        IllegalArgumentException

  - name: php-exception-is-refused
    covers: [xp-cast.value.not-generic]
    program: |
      attempt(new Exception("plain"), "lang.Throwable");
    expect:
      stdout: "IllegalArgumentException\n"

  - name: null-variable-stays-null
    covers: [xp-cast.value.unchanged, xp-cast.value.null]
    examples: [xp-cast.14]
    program: |
      $nothing = null;
      cast($nothing, "Order");
      var_dump($nothing);
    expect:
      stdout: "NULL\n"

  - name: variable-keeps-its-object
    covers: [xp-cast.value.unchanged]
    examples: [xp-cast.14]
    program: |
      $order = new Order;
      $before = $order;
      cast($order, "lang.Object");
      var_dump($order === $before, get_class($order));
    expect:
      stdout: |
        bool(true)
        string(5) "Order"

  - name: variable-survives-a-refused-cast
    covers: [xp-cast.value.unchanged]
    examples: [xp-cast.14]
    program: |
      $digits = "12";
      try { cast($digits, "Order"); } catch (IllegalArgumentException $e) { echo "refused\n"; }
      var_dump($digits);
    expect:
      stdout: |
        refused
        string(2) "12"

  - name: missing-element-is-read-and-not-created
    covers: [xp-cast.value.unchanged]
    program: |
      $orders = array();
      @cast($orders["first"], "Order");
      echo count($orders), "\n";
    expect:
      stdout: "0\n"

  - name: no-method-of-the-object-is-called
    covers: [xp-cast.value.unchanged]
    program: |
      class Spy extends Object {
          function __clone() { echo "cloned\n"; }
          function __call($name, $arguments) { echo "called $name\n"; }
          function __get($name) { echo "read $name\n"; }
      }
      attempt(new Spy, "lang.Object");
      attempt(new Spy, "lang.types.String");
    expect:
      stdout: |
        ok
        ClassCastException
