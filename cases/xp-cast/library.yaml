# The classes and interfaces that come with cast().
language: php
features: [xp-cast]
until: "5.4"
prelude: |
  <?php
cases:
  - name: object-and-string-are-generic
    covers: [xp-cast.library.types]
    program: |
      var_dump(new Object instanceof Generic, new String instanceof Generic, get_parent_class(new String));
    expect:
      stdout: |
        bool(true)
        bool(true)
        string(6) "Object"

  - name: exceptions-descend-from-throwable
    covers: [xp-cast.library.types]
    program: |
      echo get_parent_class("Throwable"), " ", get_parent_class("XPException"), "\n";
      var_dump(new Throwable("root") instanceof Generic);
    expect:
      stdout: |
        Exception Throwable
        bool(true)

  - name: the-five-exceptions-are-siblings
    covers: [xp-cast.library.types]
    program: |
      echo get_parent_class("IllegalArgumentException"), "\n";
      echo get_parent_class("IllegalStateException"), "\n";
      echo get_parent_class("ClassCastException"), "\n";
      echo get_parent_class("ClassNotFoundException"), "\n";
      echo get_parent_class("NullPointerException"), "\n";
    expect:
      stdout: |
        XPException
        XPException
        XPException
        XPException
        XPException

  - name: observer-demands-its-method
    covers: [xp-cast.library.types]
    program: |
      function declare_deaf() { class Deaf extends Object implements Observer { } }
      echo "before\n";
      declare_deaf();
      echo "not reached\n";
    expect:
      stdout: "before\n"
      error: {kind: fatal-error}

  - name: traceable-demands-its-method
    covers: [xp-cast.library.types]
    program: |
      function declare_mute() { class Mute extends Object implements Traceable { } }
      echo "before\n";
      declare_mute();
      echo "not reached\n";
    expect:
      stdout: "before\n"
      error: {kind: fatal-error}

  - name: exception-carries-its-message
    covers: [xp-cast.library.exceptions]
    program: |
      try { throw new IllegalStateException("door is open"); }
      catch (IllegalStateException $e) { echo $e->getMessage(), "\n"; }
    expect:
      stdout: "door is open\n"

  - name: failed-cast-is-caught-as-a-php-exception
    covers: [xp-cast.library.exceptions, xp-cast.target.mismatch]
    program: |
      try { cast(new Object, "lang.types.String"); }
      catch (IllegalArgumentException $e) { echo "wrong clause\n"; }
      catch (Exception $e) { echo get_class($e), "\n"; }
    expect:
      stdout: "ClassCastException\n"

  - name: program-extends-a-library-exception
    covers: [xp-cast.library.exceptions, xp-cast.library.types]
    program: |
      class OutOfStock extends IllegalStateException { }
      try { throw new OutOfStock("none left"); }
      catch (Throwable $e) { echo get_class(cast($e, "lang.XPException")), "\n"; }
    expect:
      stdout: "OutOfStock\n"

  - name: cast-is-an-ordinary-function
    covers: [xp-cast.library.types]
    program: |
      var_dump(function_exists("cast"));
      echo get_class(call_user_func("cast", new String, "lang.Object")), "\n";
    expect:
      stdout: |
        bool(true)
        String

  - name: php-casts-stay-as-they-are
    covers: [xp-cast.library.opt-in]
    program: |
      class Order extends Object { }
      $order = new Order;
      var_dump((int) "12 apples", (object) $order === $order, get_class((object) null));
    expect:
      stdout: |
        int(12)
        bool(true)
        string(8) "stdClass"
