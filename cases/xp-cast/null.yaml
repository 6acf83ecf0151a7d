# The object that stands for null.
language: php
features: [xp-cast]
until: "5.4"
prelude: |
  <?php
  class Order extends Object { public $total = 3; }
cases:
  - name: cast-of-null-is-the-null-object
    covers: [xp-cast.value.null]
    program: |
      var_dump(cast(null, "Order") === xp::null());
    expect:
      stdout: "bool(true)\n"

  - name: one-object-for-every-call-and-target
    covers: [xp-cast.null.object, xp-cast.value.null]
    program: |
      var_dump(xp::null() === xp::null(), cast(null, "Order") === cast(null, "util.Observer"));
    expect:
      stdout: |
        bool(true)
        bool(true)

  - name: is-an-object-and-not-null
    covers: [xp-cast.null.object]
    program: |
      $null = xp::null();
      var_dump(is_object($null), is_null($null), isset($null));
    expect:
      stdout: |
        bool(true)
        bool(false)
        bool(true)

  - name: is-true
    covers: [xp-cast.null.object]
    program: |
      echo xp::null() ? "true" : "false", "\n";
    expect:
      stdout: "true\n"

  - name: is-no-instance-of-the-target
    covers: [xp-cast.null.object]
    program: |
      $null = cast(null, "Order");
      var_dump($null instanceof Order, $null instanceof Object, $null instanceof Generic);
    expect:
      stdout: |
        bool(false)
        bool(false)
        bool(false)

  - name: cannot-be-cast-again
    covers: [xp-cast.value.not-generic]
    program: |
      cast(cast(null, "Order"), "Order");
    expect:
      error: {kind: exception, class: IllegalArgumentException}

  - name: method-call-throws-after-its-arguments
    covers: [xp-cast.null.access]
    program: |
      function argument() { echo "argument\n"; return 1; }
      xp::null()->anything(argument());
    expect:
      stdout: "argument\n"
      error: {kind: exception, class: NullPointerException}

  - name: reading-a-property-throws
    covers: [xp-cast.null.access]
    program: |
      $order = cast(null, "Order");
      echo $order->total;
    expect:
      error: {kind: exception, class: NullPointerException}

  - name: writing-a-property-throws
    covers: [xp-cast.null.access]
    program: |
      $order = cast(null, "Order");
      $order->total = 4;
      echo "not reached\n";
    expect:
      error: {kind: exception, class: NullPointerException}

  - name: cloning-throws
    covers: [xp-cast.null.access]
    program: |
      $copy = clone xp::null();
      echo "not reached\n";
    expect:
      error: {kind: exception, class: NullPointerException}

  - name: throws-again-after-being-caught
    covers: [xp-cast.null.access, xp-cast.null.object]
    program: |
      $null = xp::null();
      try { $null->total = 4; } catch (NullPointerException $e) { echo "write\n"; }
      try { echo $null->total; } catch (NullPointerException $e) { echo "read\n"; }
      try { echo $null->total; } catch (NullPointerException $e) { echo "read again\n"; }
    expect:
      stdout: |
        write
        read
        read again

  - name: overwriting-a-variable-does-not-replace-it
    covers: [xp-cast.null.object]
    program: |
      $null = xp::null();
      $null = 1;
      var_dump(is_object(xp::null()));
    expect:
      stdout: "bool(true)\n"

  - name: updating-a-property-throws
    covers: [xp-cast.null.access]
    program: |
      $order = cast(null, "Order");
      try { $order->total++; } catch (NullPointerException $e) { echo "increment\n"; }
      try { $order->total += 2; } catch (NullPointerException $e) { echo "add\n"; }
      try { $order->items[] = 1; } catch (NullPointerException $e) { echo "append\n"; }
    expect:
      stdout: |
        increment
        add
        append
