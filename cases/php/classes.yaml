# Classes and their magic methods.
language: php
subject: language
cases:
  - name: inheritance
    covers: [php.language.classes]
    program: |
      <?php
      interface Named { const PREFIX = "#"; function name(); }
      abstract class Base implements Named { static $made = 0; static function make() { self::$made++; return new static; } function name() { return self::PREFIX . get_class($this); } }
      class Leaf extends Base { function name() { return parent::name() . "!"; } }
      $l = Leaf::make();
      var_dump($l->name(), Base::$made, $l instanceof Named, is_subclass_of($l, "Base"), get_parent_class($l));
    expect:
      stdout: |
        string(6) "#Leaf!"
        int(1)
        bool(true)
        bool(true)
        string(4) "Base"

  - name: private-property
    covers: [php.language.classes]
    program: |
      <?php
      class Safe { private $secret = 1; }
      $s = new Safe;
      echo "before\n";
      echo $s->secret;
    expect:
      stdout: |
        before
      error: {kind: fatal-error, message: "Cannot access private property Safe::$secret", line: 5}
    changes:
      "7.4": {expect: {stdout: "before\n", error: {kind: exception, class: Error}}}

  - name: magic-accessors
    covers: [php.language.magic-methods]
    program: |
      <?php
      class Bag {
          private $d = array();
          function __get($k) { echo "get $k\n"; return $this->d[$k]; }
          function __set($k, $v) { echo "set $k\n"; $this->d[$k] = $v; }
          function __isset($k) { return isset($this->d[$k]); }
          function __unset($k) { echo "unset $k\n"; }
          function __call($m, $a) { return $m . count($a); }
          static function __callStatic($m, $a) { return "static $m"; }
          function __invoke($x) { return $x * 2; }
      }
      $b = new Bag;
      $b->n = 1;
      $b->n += 2;
      unset($b->n);
      var_dump(isset($b->n), isset($b->z), $b->go(1, 2), Bag::go(), $b(4));
    expect:
      stdout: |
        set n
        get n
        set n
        unset n
        bool(true)
        bool(false)
        string(3) "go2"
        string(9) "static go"
        int(8)

  - name: array-access-and-iteration
    covers: [php.language.magic-methods, php.library.classes, php.parameter.refusal]
    program: |
      <?php
      class Row implements ArrayAccess, IteratorAggregate, Countable {
          private $d = array();
          function offsetExists($k) { return isset($this->d[$k]); }
          function offsetGet($k) { return $this->d[$k]; }
          function offsetSet($k, $v) { if ($k === null) { $this->d[] = $v; } else { $this->d[$k] = $v; } }
          function offsetUnset($k) { unset($this->d[$k]); }
          function getIterator() { return new ArrayIterator($this->d); }
          function count() { return count($this->d); }
      }
      $r = new Row;
      $r[] = "a";
      $r["k"] = "b";
      $r["k"] .= "c";
      foreach ($r as $k => $v) { echo "$k=$v\n"; }
      var_dump(count($r), empty($r["z"]));
      var_dump(array_keys($r));
    expect:
      stdout: |
        0=a
        k=bc
        int(2)
        bool(true)
        NULL
      diagnostics:
        - {level: warning, message: "array_keys() expects parameter 1 to be array, object given", line: 17}
    changes:
      "7.4": {expect: {stdout: "0=a\nk=bc\nint(2)\nbool(true)\nNULL\n", diagnostics: [{level: warning}]}}
      "8.0":
        expect:
          stdout: |
            0=a
            k=bc
            int(2)
            bool(true)
          error: {kind: exception, class: TypeError}
      "8.1":
        expect:
          stdout: |
            0=a
            k=bc
            int(2)
            bool(true)
          diagnostics:
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
            - {level: deprecated}
          error: {kind: exception, class: TypeError}

  - name: clone-is-shallow
    covers: [php.language.values, php.language.magic-methods]
    program: |
      <?php
      class Pair { public $inner; public $n = 0; function __clone() { $this->n++; } }
      $a = new Pair;
      $a->inner = new stdClass;
      $b = clone $a;
      var_dump($b->n, $a->inner === $b->inner);
    expect:
      stdout: |
        int(1)
        bool(true)

  - name: error-classes
    since: "7.4"
    covers: [php.library.classes]
    program: |
      <?php
      foreach (["TypeError", "ArithmeticError", "ArgumentCountError", "DivisionByZeroError"] as $class) { var_dump(get_parent_class($class)); }
      var_dump(new Error instanceof Throwable);
      var_dump(new Error instanceof Exception);
    expect:
      stdout: |
        string(5) "Error"
        string(5) "Error"
        string(9) "TypeError"
        string(15) "ArithmeticError"
        bool(true)
        bool(false)
