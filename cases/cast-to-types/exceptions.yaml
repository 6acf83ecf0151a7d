# What does not happen after a conversion has thrown. A Loud says so when it is converted.
language: php
features: [cast-to-types]
since: "5.4"
prelude: |
  <?php
  class Thrower {
      function __toInt() { throw new DomainException("refused"); }
      function __toFloat() { throw new DomainException("refused"); }
      function __toArray() { throw new DomainException("refused"); }
      function __toScalar() { throw new DomainException("refused"); }
  }
  class Loud {
      function __toInt() { echo "converted\n"; return 1; }
      function __toArray() { echo "converted\n"; return array(); }
      function __toScalar() { echo "converted\n"; return 1; }
  }
  $thrower = new Thrower;
cases:
  - name: printf-prints-nothing
    covers: [cast-to-types.method.exception]
    program: |
      try { printf("a%db", $thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: format-converts-no-later-argument
    covers: [cast-to-types.method.exception]
    program: |
      try { sprintf("%f %d", $thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: pow-raises-nothing-for-its-exponent
    covers: [cast-to-types.method.exception]
    program: |
      try { pow($thrower, new stdClass); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: range-raises-nothing-for-its-other-bound
    until: "5.4"
    covers: [cast-to-types.method.exception]
    program: |
      try { range($thrower, new stdClass); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: round-converts-no-later-argument
    covers: [cast-to-types.method.exception]
    program: |
      try { round($thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: substr-converts-no-later-argument
    covers: [cast-to-types.method.exception]
    program: |
      try { substr("abc", $thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: array-merge-converts-no-later-argument
    covers: [cast-to-types.method.exception]
    program: |
      try { array_merge($thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: implode-raises-nothing
    covers: [cast-to-types.method.exception]
    program: |
      try { implode($thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: strtr-raises-nothing
    covers: [cast-to-types.method.exception]
    program: |
      try { strtr("key", $thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: max-raises-nothing
    covers: [cast-to-types.method.exception]
    program: |
      try { max($thrower); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: sort-leaves-the-array-when-its-flags-throw
    covers: [cast-to-types.method.exception]
    program: |
      $list = array(2, 1);
      try { sort($list, $thrower); } catch (DomainException $e) { echo "caught\n"; }
      echo implode(",", $list), "\n";
    expect:
      stdout: |
        caught
        2,1

  - name: search-stops-at-the-element
    covers: [cast-to-types.method.exception]
    program: |
      try { in_array(1, array($thrower, new Loud)); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: operator-raises-nothing-for-its-other-operand
    covers: [cast-to-types.method.exception]
    program: |
      try { $thrower - new stdClass; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: division-raises-nothing
    covers: [cast-to-types.method.exception]
    program: |
      try { 1 / $thrower; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: result-is-not-stored
    covers: [cast-to-types.method.exception]
    program: |
      $sum = "kept";
      try { $sum = 1 + $thrower; } catch (DomainException $e) { echo "caught\n"; }
      echo $sum, "\n";
    expect:
      stdout: |
        caught
        kept

  - name: compound-assignment-keeps-its-target
    covers: [cast-to-types.method.exception]
    program: |
      $sum = "3";
      try { $sum *= $thrower; } catch (DomainException $e) { echo "caught\n"; }
      var_dump($sum);
    expect:
      stdout: |
        caught
        string(1) "3"

  - name: cast-is-not-appended
    covers: [cast-to-types.method.exception]
    program: |
      $list = array();
      try { $list[] = (int) $thrower; } catch (DomainException $e) { echo "caught\n"; }
      echo count($list), "\n";
    expect:
      stdout: |
        caught
        0

  - name: cast-is-not-printed
    covers: [cast-to-types.method.exception]
    program: |
      try { echo (float) $thrower; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: comparison-runs-neither-branch
    covers: [cast-to-types.method.exception]
    program: |
      try { if ($thrower == 1) { echo "then\n"; } else { echo "else\n"; } } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: comparison-of-arrays-stops-at-the-element
    covers: [cast-to-types.method.exception]
    program: |
      try { array($thrower, new Loud) == array(1, 1); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: switch-runs-no-clause
    covers: [cast-to-types.method.exception]
    program: |
      try { switch ($thrower) { case 1: echo "one\n"; default: echo "other\n"; } } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: magic-property-is-not-set
    covers: [cast-to-types.method.exception]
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
    covers: [cast-to-types.method.exception]
    program: |
      function takes(array $first, array $second) { echo "entered\n"; }
      try { takes($thrower, new Loud); } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"

  - name: typed-property-keeps-its-value
    since: "7.4"
    covers: [cast-to-types.method.exception, cast-to-types.declared.weak]
    program: |
      class Box { public int $size = 3; }
      $box = new Box;
      try { $box->size = $thrower; } catch (DomainException $e) { echo "caught\n"; }
      echo $box->size, "\n";
    expect:
      stdout: |
        caught
        3

  - name: the-left-operand-is-reported-before-the-right-one-throws
    until: "7.4"
    covers: [cast-to-types.method.exception, php.operator.arithmetic]
    program: |
      try { new stdClass - $thrower; } catch (DomainException $e) { echo "caught\n"; }
    expect:
      stdout: "caught\n"
      diagnostics: [{level: notice}]
