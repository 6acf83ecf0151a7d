# cast-to-types together with the other features.
language: php
features: [cast-to-types, cast-hints]
since: "5.4"
prelude: |
  <?php
  class Probe {
      function __toInt() { echo "__toInt\n"; return 2; }
      function __toFloat() { echo "__toFloat\n"; return 6.25; }
      function __toArray() { echo "__toArray\n"; return array(1, 2, 3); }
      function __toScalar() { echo "__toScalar\n"; return 0; }
  }
cases:
  - name: hints-call-the-typed-methods-in-order
    covers: [cast-hints.combined.hooks, cast-to-types.typed.cast]
    program: |
      function show((array) $array, (float) $float, (int) $int) { var_dump(count($array), $float, $int); }
      $probe = new Probe;
      show($probe, $probe, $probe);
    expect:
      stdout: |
        __toArray
        __toFloat
        __toInt
        int(3)
        float(6.25)
        int(2)

  - name: bool-and-object-hints-call-nothing
    covers: [cast-hints.combined.hooks, cast-to-types.never.boolean]
    program: |
      function show((bool) $bool, (object) $object) { var_dump($bool, get_class($object)); }
      show(new Probe, new Probe);
    expect:
      stdout: |
        bool(true)
        string(5) "Probe"

  - name: hint-checks-the-result
    covers: [cast-hints.combined.hooks, cast-to-types.method.result]
    program: |
      class Wrong { function __toInt() { return "2"; } }
      function show((int) $int) { echo "entered\n"; }
      show(new Wrong);
    expect:
      error: {kind: recoverable-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: exception-from-a-hint-reaches-the-caller
    covers: [cast-hints.combined.hooks, cast-to-types.method.exception]
    program: |
      class Refuses { function __toInt() { throw new DomainException("refused"); } }
      function show((int) $first, (int) $second) { echo "entered\n"; }
      try { show(new Refuses, new Probe); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: checked-cast-converts-nothing
    features: [cast-to-types, xp-cast]
    until: "5.4"
    covers: [xp-cast.target.instance, xp-cast.value.unchanged]
    program: |
      class Amount extends Object { function __toScalar() { echo "__toScalar\n"; return 0; } }
      echo get_class(cast(new Amount, "lang.Object")), "\n";
    expect:
      stdout: "Amount\n"

  - name: checked-cast-then-hint
    features: [cast-to-types, cast-hints, xp-cast]
    until: "5.4"
    covers: [xp-cast.target.instance, cast-hints.combined.hooks]
    program: |
      class Amount extends Object { function __toInt() { echo "__toInt\n"; return 2; } }
      function show((int) $int) { var_dump($int); }
      show(cast(new Amount, "lang.Object"));
    expect:
      stdout: |
        __toInt
        int(2)
