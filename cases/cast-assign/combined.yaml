# cast-assign together with the other features.
language: php
features: [cast-assign, cast-hints]
since: "5.4"
prelude: |
  <?php
  class Probe {
      function __castTo($type) { echo "to $type\n"; return 0; }
      function __assign($value) { echo "assign ", gettype($value), "\n"; }
  }
cases:
  - name: hints-ask-for-their-types-in-order
    covers: [cast-hints.combined.hooks, cast-assign.typed.cast]
    program: |
      function show((string) $string, (bool) $bool, (float) $float, (array) $array, (int) $int) {
          var_dump($string, $bool, $float, $array === array(0), $int);
      }
      $probe = new Probe;
      show($probe, $probe, $probe, $probe, $probe);
    expect:
      stdout: |
        to string
        to boolean
        to float
        to array
        to integer
        string(1) "0"
        bool(false)
        float(0)
        bool(true)
        int(0)

  - name: hinted-parameter-no-longer-holds-the-object
    covers: [cast-hints.combined.hooks, cast-assign.assign.exempt]
    program: |
      function overwrite((int) $value) { $value = 5; var_dump($value); }
      overwrite(new Probe);
    expect:
      stdout: |
        to integer
        int(5)

  - name: object-hint-keeps-the-object-and-its-guard
    covers: [cast-hints.combined.hooks, cast-assign.assign.targets]
    program: |
      function overwrite((object) $value) { $value = 5; echo get_class($value), "\n"; }
      overwrite(new Probe);
    expect:
      stdout: |
        assign integer
        Probe

  - name: hint-on-the-parameter-of-assign
    covers: [cast-hints.call.any-route, cast-assign.assign.call]
    program: |
      class Counter { function __assign((int) $value) { var_dump($value); } }
      $counter = new Counter;
      $counter = "12 monkeys";
    expect:
      stdout: "int(12)\n"

  - name: checked-cast-calls-neither-method
    features: [cast-assign, xp-cast]
    until: "5.4"
    covers: [xp-cast.value.unchanged, cast-assign.never.converted]
    program: |
      class Amount extends Object {
          function __castTo($type) { echo "to $type\n"; return 0; }
          function __assign($value) { echo "assign\n"; }
      }
      $amount = new Amount;
      var_dump(cast($amount, "lang.Object") === $amount);
    expect:
      stdout: "bool(true)\n"

  - name: null-object-is-true-and-can-be-overwritten
    features: [cast-assign, xp-cast]
    until: "5.4"
    covers: [xp-cast.null.object, cast-assign.method.absent]
    program: |
      $value = cast(null, "Probe");
      var_dump((bool) $value);
      $value = 5;
      var_dump($value);
    expect:
      stdout: |
        bool(true)
        int(5)
