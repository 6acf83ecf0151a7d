# Which assignments an object intercepts. Keeper stays in its variable; Answers returns what it is told to.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class Keeper {
      public $last;
      function __assign($value) {
          echo "assign ", is_object($value) ? get_class($value) : json_encode($value), "\n";
          $this->last = $value;
      }
  }
  class Answers {
      private $answer;
      function __construct($answer) { $this->answer = $answer; }
      function __assign($value) { return $this->answer; }
  }
  function held($value) { echo "holds ", is_object($value) ? get_class($value) : json_encode($value), "\n"; }
cases:
  - name: integer
    covers: [cast-assign.assign.call]
    examples: [cast-assign.4]
    program: |
      $keeper = new Keeper;
      $keeper = 5;
      held($keeper);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: array
    covers: [cast-assign.assign.call]
    examples: [cast-assign.5]
    program: |
      $keeper = new Keeper;
      $keeper = array(4, 5);
      held($keeper);
    expect:
      stdout: |
        assign [4,5]
        holds Keeper

  - name: another-object
    covers: [cast-assign.assign.call]
    examples: [cast-assign.6]
    program: |
      $keeper = new Keeper;
      $other = new stdClass;
      $keeper = $other;
      var_dump($keeper->last === $other);
    expect:
      stdout: |
        assign stdClass
        bool(true)

  - name: null-does-not-free-the-variable
    covers: [cast-assign.assign.call]
    program: |
      $keeper = new Keeper;
      $keeper = null;
      held($keeper);
    expect:
      stdout: |
        assign null
        holds Keeper

  - name: the-object-itself
    covers: [cast-assign.assign.call]
    program: |
      $keeper = new Keeper;
      $keeper = $keeper;
    expect:
      stdout: "assign Keeper\n"

  - name: new-value-is-not-converted
    covers: [cast-assign.assign.call, cast-assign.never.converted]
    program: |
      class Loud { function __castTo($type) { echo "converted\n"; return 1; } }
      $keeper = new Keeper;
      $keeper = new Loud;
    expect:
      stdout: "assign Loud\n"

  - name: only-the-old-object-is-asked
    covers: [cast-assign.assign.call]
    program: |
      $value = 1;
      $value = new Keeper;
      $answers = new Answers(null);
      $answers = $value;
      held($value);
      held($answers);
    expect:
      stdout: |
        holds Keeper
        holds Answers

  - name: right-side-is-evaluated-first
    covers: [cast-assign.assign.call]
    program: |
      function five() { echo "evaluated\n"; return 5; }
      $keeper = new Keeper;
      $keeper = five();
    expect:
      stdout: |
        evaluated
        assign 5

  - name: object-put-there-by-the-right-side-is-asked
    covers: [cast-assign.assign.call]
    program: |
      function plant() { global $target; $target = new Keeper; return 5; }
      $target = 0;
      $target = plant();
      held($target);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: copy-of-the-variable-reaches-the-same-object
    covers: [cast-assign.assign.call]
    program: |
      $keeper = new Keeper;
      $copy = $keeper;
      $copy = 5;
      echo $keeper->last, "\n";
    expect:
      stdout: |
        assign 5
        5

  - name: clone-intercepts-for-itself
    covers: [cast-assign.assign.call]
    program: |
      $keeper = new Keeper;
      $clone = clone $keeper;
      $clone = 5;
      var_dump($keeper->last, $clone->last);
    expect:
      stdout: |
        assign 5
        NULL
        int(5)

  - name: false-lets-the-assignment-through
    covers: [cast-assign.assign.verdict]
    program: |
      $value = new Answers(false);
      $value = 5;
      held($value);
    expect:
      stdout: "holds 5\n"

  - name: falsy-results-keep-the-object
    covers: [cast-assign.assign.verdict]
    program: |
      foreach (array(null, 0, 0.0, "", "0", array()) as $answer) {
          unset($value);
          $value = new Answers($answer);
          $value = 5;
          held($value);
      }
    expect:
      stdout: |
        holds Answers
        holds Answers
        holds Answers
        holds Answers
        holds Answers
        holds Answers

  - name: true-keeps-the-object
    covers: [cast-assign.assign.verdict]
    program: |
      $value = new Answers(true);
      $value = 5;
      held($value);
    expect:
      stdout: "holds Answers\n"

  - name: result-is-not-converted-to-a-boolean
    covers: [cast-assign.assign.verdict]
    program: |
      class Falsy { function __castTo($type) { echo "converted\n"; return false; } }
      $value = new Answers(new Falsy);
      $value = 5;
      held($value);
    expect:
      stdout: "holds Answers\n"

  - name: overwriting-reaches-references-but-not-copies
    covers: [cast-assign.assign.verdict]
    program: |
      $value = new Answers(false);
      $copy = $value;
      $alias = &$value;
      $value = 5;
      held($alias);
      held($copy);
    expect:
      stdout: |
        holds 5
        holds Answers

  - name: method-cannot-alter-the-value-that-it-lets-through
    covers: [cast-assign.assign.verdict]
    program: |
      class Meddler { function __assign($value) { $value[] = "extra"; return false; } }
      $value = new Meddler;
      $value = array(1);
      held($value);
    expect:
      stdout: "holds [1]\n"

  - name: intercepted-assignment-evaluates-to-the-object
    covers: [cast-assign.assign.value]
    program: |
      $keeper = new Keeper;
      held($keeper = 5);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: declined-assignment-evaluates-to-the-value
    covers: [cast-assign.assign.value]
    program: |
      $value = new Answers(false);
      held($value = 5);
    expect:
      stdout: "holds 5\n"

  - name: chain-hands-the-object-on
    covers: [cast-assign.assign.value]
    program: |
      $outer = new Keeper;
      $inner = new Keeper;
      $outer = $inner = 5;
    expect:
      stdout: |
        assign 5
        assign Keeper

  - name: parameter
    covers: [cast-assign.assign.targets]
    program: |
      function overwrite($parameter) { $parameter = 5; held($parameter); }
      overwrite(new Keeper);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: reference-parameter
    covers: [cast-assign.assign.targets]
    program: |
      function overwrite(&$parameter) { $parameter = 5; }
      $keeper = new Keeper;
      overwrite($keeper);
      held($keeper);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: reference
    covers: [cast-assign.assign.targets]
    program: |
      $keeper = new Keeper;
      $alias = &$keeper;
      $alias = 5;
      held($keeper);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: global-variable
    covers: [cast-assign.assign.targets]
    program: |
      function overwrite() { global $keeper; $keeper = 5; }
      $keeper = new Keeper;
      overwrite();
    expect:
      stdout: "assign 5\n"

  - name: static-variable
    covers: [cast-assign.assign.targets]
    program: |
      function remember($value) { static $memory; $memory = $value; }
      remember(new Keeper);
      remember(5);
    expect:
      stdout: "assign 5\n"

  - name: variable-variable
    covers: [cast-assign.assign.targets]
    program: |
      $keeper = new Keeper;
      $name = "keeper";
      $$name = 5;
    expect:
      stdout: "assign 5\n"

  - name: captured-variable
    covers: [cast-assign.assign.targets]
    program: |
      $keeper = new Keeper;
      $overwrite = function () use ($keeper) { $keeper = 5; };
      $overwrite();
    expect:
      stdout: "assign 5\n"

  - name: array-element
    covers: [cast-assign.assign.targets]
    program: |
      $list = array("k" => new Keeper);
      $list["k"] = 5;
      held($list["k"]);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: nested-element-of-a-copied-array
    covers: [cast-assign.assign.targets]
    program: |
      $rows = array(array(new Keeper));
      $copy = $rows;
      $copy[0][0] = 5;
      echo $rows[0][0]->last, "\n";
    expect:
      stdout: |
        assign 5
        5

  - name: declined-element-is-overwritten-in-one-copy-only
    covers: [cast-assign.assign.targets, cast-assign.assign.verdict]
    program: |
      $list = array(new Answers(false));
      $copy = $list;
      $copy[0] = 5;
      held($copy[0]);
      held($list[0]);
    expect:
      stdout: |
        holds 5
        holds Answers

  - name: element-of-an-array-in-a-property
    covers: [cast-assign.assign.targets, cast-assign.assign.exempt]
    program: |
      $holder = new stdClass;
      $holder->list = array(new Keeper);
      $holder->list[0] = 5;
    expect:
      stdout: "assign 5\n"

  - name: static-property
    covers: [cast-assign.assign.targets]
    program: |
      class Registry { static $entry; }
      Registry::$entry = new Keeper;
      Registry::$entry = 5;
      held(Registry::$entry);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: list-target
    covers: [cast-assign.assign.targets]
    program: |
      $keeper = new Keeper;
      list($plain, $keeper) = array(4, 5);
      held($plain);
      held($keeper);
    expect:
      stdout: |
        assign 5
        holds 4
        holds Keeper

  - name: short-list-target
    since: "7.4"
    covers: [cast-assign.assign.targets]
    program: |
      $keeper = new Keeper;
      ["k" => $keeper] = ["k" => 5];
      held($keeper);
    expect:
      stdout: |
        assign 5
        holds Keeper

  - name: list-assigns-from-right-to-left
    covers: [cast-assign.assign.targets]
    program: |
      $first = new Keeper;
      $second = new Keeper;
      list($first, $second) = array(1, 2);
    expect:
      stdout: |
        assign 2
        assign 1
    changes:
      "7.4":
        expect:
          stdout: |
            assign 1
            assign 2

  - name: foreach-value
    covers: [cast-assign.assign.targets]
    program: |
      $keeper = new Keeper;
      foreach (array(1, 2) as $keeper) { held($keeper); }
    expect:
      stdout: |
        assign 1
        holds Keeper
        assign 2
        holds Keeper

  - name: foreach-key
    covers: [cast-assign.assign.targets]
    program: |
      $keeper = new Keeper;
      foreach (array("k" => 1) as $keeper => $value) { held($keeper); }
    expect:
      stdout: |
        assign "k"
        holds Keeper

  - name: foreach-hands-later-elements-to-the-first
    covers: [cast-assign.assign.targets]
    program: |
      foreach (array(new Keeper, new stdClass) as $item) { held($item); }
    expect:
      stdout: |
        holds Keeper
        assign stdClass
        holds Keeper

  - name: instance-property
    covers: [cast-assign.assign.exempt]
    program: |
      $holder = new stdClass;
      $holder->value = new Keeper;
      $holder->value = 5;
      held($holder->value);
    expect:
      stdout: "holds 5\n"

  - name: own-declared-property
    covers: [cast-assign.assign.exempt]
    program: |
      class Holder {
          private $value;
          function set($value) { $this->value = $value; held($this->value); }
      }
      $holder = new Holder;
      $holder->set(new Keeper);
      $holder->set(5);
    expect:
      stdout: |
        holds Keeper
        holds 5

  - name: instance-property-as-a-list-target
    covers: [cast-assign.assign.exempt]
    program: |
      $holder = new stdClass;
      $holder->value = new Keeper;
      list($holder->value) = array(5);
      held($holder->value);
    expect:
      stdout: "holds 5\n"

  - name: form-of-the-target-decides-for-a-referenced-property
    covers: [cast-assign.assign.exempt, cast-assign.assign.targets]
    program: |
      $holder = new stdClass;
      $holder->value = new Keeper;
      $alias = &$holder->value;
      $alias = 4;
      $holder->value = 5;
      held($alias);
    expect:
      stdout: |
        assign 4
        holds 5

  - name: offset-of-an-array-access-object
    covers: [cast-assign.assign.exempt]
    program: |
      $slots = new SplFixedArray(1);
      $slots[0] = new Keeper;
      $slots[0] = 5;
      held($slots[0]);
    expect:
      stdout: "holds 5\n"

  - name: reference-assignment
    covers: [cast-assign.assign.exempt]
    program: |
      $keeper = new Keeper;
      $five = 5;
      $keeper = &$five;
      held($keeper);
    expect:
      stdout: "holds 5\n"

  - name: global-statement
    covers: [cast-assign.assign.exempt]
    program: |
      function rebind() { $five = new Keeper; global $five; held($five); }
      $five = 5;
      rebind();
    expect:
      stdout: "holds 5\n"

  - name: static-statement
    covers: [cast-assign.assign.exempt]
    program: |
      function rebind() { $memory = new Keeper; static $memory = 5; held($memory); }
      rebind();
    expect:
      stdout: "holds 5\n"

  - name: foreach-by-reference
    covers: [cast-assign.assign.exempt]
    program: |
      $item = new Keeper;
      $list = array(5);
      foreach ($list as &$item) { held($item); }
    expect:
      stdout: "holds 5\n"

  - name: unset
    covers: [cast-assign.assign.exempt]
    program: |
      $keeper = new Keeper;
      unset($keeper);
      $keeper = 5;
      held($keeper);
    expect:
      stdout: "holds 5\n"

  - name: each-call-binds-its-argument-afresh
    covers: [cast-assign.assign.exempt]
    program: |
      function descend($value) { held($value); if (is_object($value)) { descend(5); } }
      descend(new Keeper);
    expect:
      stdout: |
        holds Keeper
        holds 5

  - name: capture-binds-afresh-for-each-closure
    covers: [cast-assign.assign.exempt]
    program: |
      function capture($value) { return function () use ($value) { held($value); }; }
      $first = capture(new Keeper);
      $second = capture(5);
      $first();
      $second();
      $first();
    expect:
      stdout: |
        holds Keeper
        holds 5
        holds Keeper

  - name: catch
    covers: [cast-assign.assign.exempt]
    program: |
      $caught = new Keeper;
      try { throw new LogicException("thrown"); } catch (LogicException $caught) { held($caught); }
    expect:
      stdout: "holds LogicException\n"

  - name: replacing-or-extending-the-array-around-the-object
    covers: [cast-assign.assign.exempt]
    program: |
      $list = array(new Keeper);
      $list[] = 4;
      $list = array(5);
      held($list);
    expect:
      stdout: "holds [5]\n"

  - name: writing-to-a-property-of-the-object
    covers: [cast-assign.assign.exempt]
    program: |
      $keeper = new Keeper;
      $keeper->last = 5;
      held($keeper->last);
    expect:
      stdout: "holds 5\n"

  - name: library-fills-a-reference-without-assigning
    covers: [cast-assign.typed.reference]
    program: |
      $count = new Keeper;
      str_replace("a", "b", "banana", $count);
      held($count);
    expect:
      stdout: "holds 3\n"

  - name: returned-reference
    covers: [cast-assign.assign.targets]
    program: |
      function &slot() { static $kept; if (!isset($kept)) { $kept = new Keeper; } return $kept; }
      $alias = &slot();
      $alias = 1;
      held(slot());
    expect:
      stdout: |
        assign 1
        holds Keeper

  - name: write-through-the-variable-of-a-foreach-by-reference
    covers: [cast-assign.assign.targets]
    program: |
      $list = array(new Keeper, 1);
      foreach ($list as &$item) { $item = 2; }
      held($list[0]);
      held($list[1]);
    expect:
      stdout: |
        assign 2
        holds Keeper
        holds 2

  - name: coalescing-assignment-finds-the-object-set
    since: "7.4"
    covers: [cast-assign.assign.call, cast-assign.never.converted]
    program: |
      $keeper = new Keeper;
      $keeper ??= 5;
      held($keeper ?? 6);
    expect:
      stdout: "holds Keeper\n"
