# How the second argument of cast() finds a class.
language: php
features: [xp-cast]
until: "5.4"
withdrawn:
  declared-class-is-found-in-any-package: The package of a declared class is unspecified.
  declared-interface-is-found-in-any-package: The package of a declared interface is unspecified.
prelude: |
  <?php
  class Order extends Object { }
  function attempt($value, $name) {
      try { cast($value, $name); echo "ok\n"; }
      catch (XPException $e) { echo get_class($e), "\n"; }
  }
cases:
  - name: unknown-class
    covers: [xp-cast.name.unknown]
    examples: [xp-cast.13]
    program: |
      cast(new Object, "Nowhere");
    expect:
      error: {kind: exception, class: ClassNotFoundException}

  - name: unknown-class-in-a-library-package
    covers: [xp-cast.name.unknown]
    program: |
      attempt(new Order, "lang.Nowhere");
    expect:
      stdout: "ClassNotFoundException\n"

  - name: empty-name
    covers: [xp-cast.name.unknown]
    program: |
      attempt(new Order, "");
    expect:
      stdout: "ClassNotFoundException\n"

  - name: php-type-names-are-no-classes
    covers: [xp-cast.name.unknown]
    program: |
      attempt(new Order, "int");
      attempt(new Order, "array");
    expect:
      stdout: |
        ClassNotFoundException
        ClassNotFoundException

  - name: library-class-is-not-found-by-its-short-name
    covers: [xp-cast.name.library, xp-cast.name.unknown]
    program: |
      attempt(new Order, "Object");
    expect:
      stdout: "ClassNotFoundException\n"

  - name: library-interface-is-not-found-by-its-short-name
    covers: [xp-cast.name.library, xp-cast.name.unknown]
    program: |
      attempt(new Order, "Generic");
      attempt(new Order, "Observer");
    expect:
      stdout: |
        ClassNotFoundException
        ClassNotFoundException

  - name: library-class-is-not-found-in-another-package
    covers: [xp-cast.name.library, xp-cast.name.unknown]
    program: |
      attempt(new Order, "util.Object");
      attempt(new String, "lang.String");
    expect:
      stdout: |
        ClassNotFoundException
        ClassNotFoundException

  - name: library-name-must-be-whole
    covers: [xp-cast.name.library, xp-cast.name.unknown]
    program: |
      attempt(new String, "types.String");
      attempt(new String, "my.lang.types.String");
      attempt(new String, "lang.types.String");
    expect:
      stdout: |
        ClassNotFoundException
        ClassNotFoundException
        ok

  - name: every-library-exception-has-a-dotted-name
    covers: [xp-cast.name.library, xp-cast.library.types]
    program: |
      attempt(new XPException("a"), "lang.XPException");
      attempt(new IllegalArgumentException("b"), "lang.IllegalArgumentException");
      attempt(new IllegalStateException("c"), "lang.IllegalStateException");
      attempt(new ClassCastException("d"), "lang.ClassCastException");
      attempt(new ClassNotFoundException("e"), "lang.ClassNotFoundException");
      attempt(new NullPointerException("f"), "lang.NullPointerException");
    expect:
      stdout: |
        ok
        ok
        ok
        ok
        ok
        ok

  - name: declared-interface-is-found
    covers: [xp-cast.name.declared]
    program: |
      interface Payable { }
      class Bill extends Object implements Payable { }
      attempt(new Bill, "Payable");
      attempt(new Order, "Payable");
    expect:
      stdout: |
        ok
        ClassCastException

  - name: last-part-must-be-the-whole-class-name
    covers: [xp-cast.name.unknown]
    program: |
      attempt(new Order, "shop.BackOrder");
      attempt(new Order, "shop.Orders");
    expect:
      stdout: |
        ClassNotFoundException
        ClassNotFoundException

  - name: class-name-in-the-package-part-does-not-count
    covers: [xp-cast.name.unknown]
    program: |
      attempt(new Order, "Order.Line");
      attempt(new Order, "Order.");
    expect:
      stdout: |
        ClassNotFoundException
        ClassNotFoundException

  - name: declared-class-outside-the-hierarchy-is-found
    covers: [xp-cast.name.declared, xp-cast.target.mismatch]
    program: |
      class Foreign { }
      attempt(new Order, "Foreign");
    expect:
      stdout: "ClassCastException\n"

  - name: class-is-found-once-its-declaration-has-run
    covers: [xp-cast.name.declared, xp-cast.name.unknown]
    program: |
      function declare_late() { class Late extends Object { } }
      attempt(new Order, "Late");
      declare_late();
      attempt(new Late, "Late");
    expect:
      stdout: |
        ClassNotFoundException
        ok

  - name: name-is-computed-at-run-time
    covers: [xp-cast.name.declared]
    program: |
      $order = new Order;
      attempt($order, get_class($order));
    expect:
      stdout: "ok\n"

  - name: null-is-decided-before-the-name
    covers: [xp-cast.order, xp-cast.value.null]
    program: |
      attempt(null, "Nowhere");
    expect:
      stdout: "ok\n"

  - name: primitive-is-decided-before-the-name
    covers: [xp-cast.order, xp-cast.value.not-generic]
    program: |
      attempt(5, "Nowhere");
    expect:
      stdout: "IllegalArgumentException\n"

  - name: foreign-object-is-decided-before-the-name
    covers: [xp-cast.order, xp-cast.value.not-generic]
    program: |
      attempt(new stdClass, "Nowhere");
    expect:
      stdout: "IllegalArgumentException\n"

  - name: xp-itself-has-no-dotted-name
    covers: [xp-cast.name.library, xp-cast.name.unknown]
    program: |
      attempt(new Order, "lang.xp");
    expect:
      stdout: "ClassNotFoundException\n"

  - name: leading-backslash-is-part-of-the-name
    covers: [xp-cast.name.unknown]
    program: |
      attempt(new Order, '\Order');
      attempt(new Order, 'shop.\Order');
    expect:
      stdout: |
        ClassNotFoundException
        ClassNotFoundException
