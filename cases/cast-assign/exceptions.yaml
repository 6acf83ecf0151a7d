# What does not happen after a conversion has thrown. A Loud says so when it is converted.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class Thrower {
      function __castTo($type) { throw new DomainException("refused"); }
      function __assign($value) { throw new DomainException("refused"); }
  }
  class Loud { function __castTo($type) { echo "converted\n"; return 1; } }
  $thrower = new Thrower;
cases:
  - name: printf-prints-nothing
    covers: [cast-assign.method.exception]
    program: |
      try { printf("a%db", $thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: format-converts-no-later-argument
    covers: [cast-assign.method.exception]
    program: |
      try { sprintf("%f %d", $thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: pow-raises-nothing-for-its-exponent
    covers: [cast-assign.method.exception]
    program: |
      try { pow($thrower, new stdClass); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: range-raises-nothing-for-its-other-bound
    until: "5.4"
    covers: [cast-assign.method.exception]
    program: |
      try { range($thrower, new stdClass); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: round-converts-no-later-argument
    covers: [cast-assign.method.exception]
    program: |
      try { round($thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: substr-converts-no-later-argument
    covers: [cast-assign.method.exception]
    program: |
      try { substr("abc", $thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: array-merge-converts-no-later-argument
    covers: [cast-assign.method.exception]
    program: |
      try { array_merge($thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: implode-raises-nothing
    covers: [cast-assign.method.exception]
    program: |
      try { implode($thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: strtr-raises-nothing
    covers: [cast-assign.method.exception]
    program: |
      try { strtr("key", $thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: max-raises-nothing
    covers: [cast-assign.method.exception]
    program: |
      try { max($thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: sort-leaves-the-array-when-its-flags-throw
    covers: [cast-assign.method.exception]
    program: |
      $list = array(2, 1);
      try { sort($list, $thrower); } catch (DomainException $e) { echo "caught\n"; }
      echo implode(",", $list), "\n";
    expect:
      stdout: |
        caught
        2,1

  - name: search-stops-at-the-element
    covers: [cast-assign.method.exception]
    program: |
      try { in_array(1, array($thrower, new Loud)); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: operator-raises-nothing-for-its-other-operand
    covers: [cast-assign.method.exception]
    program: |
      try { $thrower - new stdClass; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: division-raises-nothing
    covers: [cast-assign.method.exception]
    program: |
      try { 1 / $thrower; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: result-is-not-stored
    covers: [cast-assign.method.exception]
    program: |
      $sum = "kept";
      try { $sum = 1 + $thrower; } catch (DomainException $e) { echo "caught\n"; }
      echo $sum, "\n";
    expect:
      stdout: |
        caught
        kept

  - name: compound-assignment-keeps-its-target
    covers: [cast-assign.method.exception]
    program: |
      $sum = "3";
      try { $sum *= $thrower; } catch (DomainException $e) { echo "caught\n"; }
      var_dump($sum);
    expect:
      stdout: |
        caught
        string(1) "3"

  - name: cast-is-not-appended
    covers: [cast-assign.method.exception]
    program: |
      $list = array();
      try { $list[] = (int) $thrower; } catch (DomainException $e) { echo "caught\n"; }
      echo count($list), "\n";
    expect:
      stdout: |
        caught
        0

  - name: cast-is-not-printed
    covers: [cast-assign.method.exception]
    program: |
      try { echo (float) $thrower; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: comparison-runs-neither-branch
    covers: [cast-assign.method.exception]
    program: |
      try { if ($thrower == 1) { echo "then\n"; } else { echo "else\n"; } } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: comparison-of-arrays-stops-at-the-element
    covers: [cast-assign.method.exception]
    program: |
      try { array($thrower, new Loud) == array(1, 1); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: switch-runs-no-clause
    covers: [cast-assign.method.exception]
    program: |
      try { switch ($thrower) { case 1: echo "one\n"; default: echo "other\n"; } } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: magic-property-is-not-set
    covers: [cast-assign.method.exception]
    program: |
      class Bag {
          function __get($name) { return new Thrower; }
          function __set($name, $value) { echo "__set\n"; }
      }
      $bag = new Bag;
      try { $bag->size += 1; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: array-hint-converts-no-later-argument
    covers: [cast-assign.method.exception]
    program: |
      function takes(array $first, array $second) { echo "entered\n"; }
      try { takes($thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: typed-property-keeps-its-value
    since: "7.4"
    covers: [cast-assign.method.exception, cast-assign.declared.weak]
    program: |
      class Box { public int $size = 3; }
      $box = new Box;
      try { $box->size = $thrower; } catch (DomainException $e) { echo "caught\n"; }
      echo $box->size, "\n";
    expect:
      stdout: |
        caught
        3

  - name: variable-is-not-unset
    covers: [cast-assign.method.exception]
    program: |
      // A conversion that failed might leave either name.
      ${""} = $Object = 1;
      try { unset(${$thrower}); } catch (DomainException $e) { echo "caught\n"; }
      var_dump(isset(${""}, $Object));
    expect:
      stdout: |
        caught
        bool(true)

  - name: variable-is-not-created
    covers: [cast-assign.method.exception]
    program: |
      try { ${$thrower} = 1; } catch (DomainException $e) { echo "caught\n"; }
      var_dump(isset(${""}) || isset($Object));
    expect:
      stdout: |
        caught
        bool(false)

  - name: variable-is-not-read
    covers: [cast-assign.method.exception]
    program: |
      try { echo ${$thrower}; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: property-is-not-unset
    covers: [cast-assign.method.exception]
    program: |
      class Bag { function __unset($name) { echo "__unset\n"; } }
      $bag = new Bag;
      try { unset($bag->$thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: property-is-not-created
    covers: [cast-assign.method.exception]
    program: |
      $bag = new stdClass;
      try { $bag->$thrower = 1; } catch (DomainException $e) { echo "caught\n"; }
      echo json_encode($bag), "\n";
    expect:
      stdout: |
        caught
        {}

  - name: interpolation-prints-nothing
    covers: [cast-assign.method.exception]
    program: |
      $loud = new Loud;
      try { echo "a{$thrower}b{$loud}"; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: concatenation-converts-no-later-operand
    covers: [cast-assign.method.exception]
    program: |
      try { echo $thrower . new Loud; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: append-keeps-its-target
    covers: [cast-assign.method.exception]
    program: |
      $text = 7;
      try { $text .= $thrower; } catch (DomainException $e) { echo "caught\n"; }
      var_dump($text);
    expect:
      stdout: |
        caught
        int(7)

  - name: offset-of-a-string-keeps-its-byte
    covers: [cast-assign.method.exception]
    program: |
      $text = "abc";
      try { $text[0] = $thrower; } catch (DomainException $e) { echo "caught\n"; }
      echo $text, "\n";
    expect:
      stdout: |
        caught
        abc

  - name: printf-of-a-string-prints-nothing
    covers: [cast-assign.method.exception]
    program: |
      try { printf("a%sb", $thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: implode-converts-no-later-element
    covers: [cast-assign.method.exception]
    program: |
      try { implode(",", array($thrower, new Loud)); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: str-replace-stores-no-count
    covers: [cast-assign.method.exception]
    program: |
      $count = "kept";
      try { str_replace("a", "b", $thrower, $count); } catch (DomainException $e) { echo "caught\n"; }
      echo $count, "\n";
    expect:
      stdout: |
        caught
        kept

  - name: exit-does-not-end-the-program
    covers: [cast-assign.method.exception]
    program: |
      try { exit($thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: logical-operator-converts-no-later-operand
    covers: [cast-assign.method.exception]
    program: |
      try { $thrower xor new Loud; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: short-ternary-evaluates-no-alternative
    covers: [cast-assign.method.exception]
    program: |
      try { $thrower ?: print "else\n"; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: array-filter-tests-no-later-element
    covers: [cast-assign.method.exception]
    program: |
      try { array_filter(array($thrower, new Loud)); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: list-assigns-no-later-target
    covers: [cast-assign.method.exception, cast-assign.assign.targets]
    program: |
      $first = $last = 0;
      try { list($first, $thrower, $last) = array(1, 2, 3); } catch (DomainException $e) { echo "caught\n"; }
      echo "$first $last\n";
    expect:
      stdout: |
        caught
        0 3
    changes:
      "7.4":
        expect:
          stdout: |
            caught
            1 0
