# What cast() is for: a value of unknown type comes out of a store, and a method is called on it.
language: php
features: [xp-cast]
until: "5.4"
prelude: |
  <?php
  class Session {
      private $values = array();
      function put($key, $value) { $this->values[$key] = $value; }
      function get($key) { return $this->values[$key]; }
  }
  class User extends Object { function name() { return "ada"; } }
  class Basket extends Object { }
  class Token { }
  $session = new Session;
cases:
  - name: unchecked-call-on-a-scalar-is-fatal
    covers: [xp-cast.library.opt-in]
    examples: [xp-cast.1]
    program: |
      $session->put("who", 17);
      echo "before\n";
      echo $session->get("who")->name();
    expect:
      stdout: "before\n"
      error: {kind: fatal-error}

  - name: unchecked-call-on-another-class-is-fatal
    covers: [xp-cast.library.opt-in]
    examples: [xp-cast.1]
    program: |
      $session->put("who", new Token);
      echo "before\n";
      echo $session->get("who")->name();
    expect:
      stdout: "before\n"
      error: {kind: fatal-error}

  - name: unchecked-call-on-null-is-fatal-and-no-exception
    covers: [xp-cast.library.opt-in]
    program: |
      $session->put("who", null);
      echo "before\n";
      try { $session->get("who")->name(); } catch (NullPointerException $e) { echo "caught\n"; }
    expect:
      stdout: "before\n"
      error: {kind: fatal-error}

  - name: instanceof-guard-passes-a-user-and-throws-for-the-rest
    covers: [xp-cast.library.exceptions, xp-cast.library.opt-in]
    examples: [xp-cast.2]
    program: |
      function greet($who) {
          if (!($who instanceof User)) { throw new IllegalStateException("not a user"); }
          echo $who->name(), "\n";
      }
      $session->put("good", new User);
      $session->put("bad", new Basket);
      greet($session->get("good"));
      greet($session->get("bad"));
    expect:
      stdout: "ada\n"
      error: {kind: exception, class: IllegalStateException}

  - name: cast-passes-a-user
    covers: [xp-cast.target.instance, xp-cast.name.declared]
    examples: [xp-cast.3]
    program: |
      $session->put("who", new User);
      echo cast($session->get("who"), "User")->name(), "\n";
    expect:
      stdout: "ada\n"

  - name: cast-stops-another-class-before-the-call
    covers: [xp-cast.target.mismatch, xp-cast.name.declared]
    examples: [xp-cast.3]
    program: |
      $session->put("who", new Basket);
      $who = cast($session->get("who"), "User");
      echo "not reached\n";
    expect:
      error: {kind: exception, class: ClassCastException}

  - name: cast-with-a-dotted-name-guards-the-call
    covers: [xp-cast.target.instance, xp-cast.target.mismatch, xp-cast.name.library]
    examples: [xp-cast.3]
    program: |
      class Tracer extends Object implements Traceable { function setTrace($cat) { echo "traces $cat\n"; } }
      $session->put("good", new Tracer);
      $session->put("bad", new Basket);
      cast($session->get("good"), "util.log.Traceable")->setTrace("first");
      cast($session->get("bad"), "util.log.Traceable")->setTrace("second");
    expect:
      stdout: "traces first\n"
      error: {kind: exception, class: ClassCastException}

  - name: cast-of-null-fails-only-at-the-call
    covers: [xp-cast.value.null, xp-cast.null.access]
    examples: [xp-cast.4]
    program: |
      $session->put("who", null);
      $who = cast($session->get("who"), "User");
      echo "cast\n";
      echo $who->name();
    expect:
      stdout: "cast\n"
      error: {kind: exception, class: NullPointerException}
