# Typed Properties 2.0: see spec/php-types.md.
language: php
subject: declared types
since: "7.4"
cases:
  - name: typed-properties-hold-their-values
    covers: [php.type.property]
    examples: [typed-properties.1]
    program: |
      <?php
      class Seat { public int $row; function __construct(int $row) { $this->row = $row; } }
      var_dump((new Seat(14))->row);
    expect: {stdout: "int(14)\n"}

  - name: every-form-of-property-takes-a-type
    covers: [php.type.property]
    examples: [typed-properties.2]
    program: |
      <?php
      class Parcel { public static int $sent; var bool $fragile; public float $width, $height; }
      $parcel = new Parcel;
      Parcel::$sent = "3";
      $parcel->fragile = 1;
      $parcel->height = 2;
      var_dump(Parcel::$sent);
      var_dump($parcel->fragile);
      var_dump($parcel->height);
    expect:
      stdout: |
        int(3)
        bool(true)
        float(2)

  - name: callable-is-no-property-type
    covers: [php.type.property]
    examples: [typed-properties.3]
    program: |
      <?php
      echo "ran";
      class Job { public callable $step; }
    expect: {error: {kind: compile-error}}

  - name: strict-write-refuses-digits
    covers: [php.type.property, php.type.strict]
    examples: [typed-properties.4]
    program: |
      <?php
      declare(strict_types=1);
      class Seat { public int $row; }
      $seat = new Seat;
      $seat->row = "14";
    expect: {error: {kind: exception, class: TypeError}}

  - name: weak-write-converts-digits
    covers: [php.type.property, php.type.weak]
    examples: [typed-properties.4]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      $seat->row = "14";
      var_dump($seat->row);
    expect: {stdout: "int(14)\n"}

  - name: an-assignment-gives-the-converted-value
    covers: [php.type.property]
    examples: [typed-properties.5]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      var_dump($seat->row = "14");
    expect: {stdout: "int(14)\n"}

  - name: an-integer-default-is-widened
    covers: [php.type.default]
    examples: [typed-properties.6]
    program: |
      <?php
      class Parcel { public float $weight = 2; public ?int $shelf = null; }
      $parcel = new Parcel;
      var_dump($parcel->weight);
      var_dump($parcel->shelf);
    expect:
      stdout: |
        float(2)
        NULL

  - name: a-default-is-not-converted
    covers: [php.type.default]
    examples: [typed-properties.6]
    program: |
      <?php
      echo "ran";
      class Parcel { public bool $fragile = 0; }
    expect: {error: {kind: compile-error}}

  - name: a-null-default-needs-a-nullable-property
    covers: [php.type.default]
    examples: [typed-properties.6]
    program: |
      <?php
      echo "ran";
      class Parcel { public stdClass $sender = null; }
    expect: {error: {kind: compile-error}}

  - name: a-constant-default-that-fits
    covers: [php.type.default]
    examples: [typed-properties.7]
    program: |
      <?php
      class Seat { public int $row = FIRST_ROW; }
      define("FIRST_ROW", 3);
      echo "defined\n";
      var_dump((new Seat)->row);
    expect:
      stdout: |
        defined
        int(3)

  - name: a-constant-default-that-does-not-fit
    covers: [php.type.default]
    examples: [typed-properties.7]
    program: |
      <?php
      class Seat { public int $row = FIRST_ROW; }
      define("FIRST_ROW", "3");
      echo "defined\n";
      var_dump((new Seat)->row);
    expect: {stdout: "defined\n", error: {kind: exception, class: TypeError}}

  - name: reading-before-writing-throws
    covers: [php.type.uninitialized]
    examples: [typed-properties.8]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      var_dump(isset($seat->row));
      var_dump($seat->row);
    expect: {stdout: "bool(false)\n", error: {kind: exception, class: Error}}

  - name: a-dump-shows-what-is-uninitialized
    covers: [php.type.uninitialized, php.library.dump]
    examples: [typed-properties.9]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      var_dump($seat);
    expect:
      stdout: |
        object(Seat)#1 (0) {
          ["row"]=>
          uninitialized(int)
        }

  - name: get-fills-an-unset-property
    covers: [php.type.uninitialized]
    examples: [typed-properties.10]
    program: |
      <?php
      class Seat {
          public int $row;
          function __construct() { unset($this->row); }
          function __get($name) { echo "looked up\n"; return $this->row = 14; }
      }
      $seat = new Seat;
      var_dump($seat->row);
      var_dump($seat->row);
    expect:
      stdout: |
        looked up
        int(14)
        int(14)

  - name: get-is-not-asked-without-unset
    covers: [php.type.uninitialized]
    examples: [typed-properties.10]
    program: |
      <?php
      class Seat { public int $row; function __get($name) { return 14; } }
      var_dump((new Seat)->row);
    expect: {error: {kind: exception, class: Error}}

  - name: get-must-fit-the-type
    covers: [php.type.uninitialized]
    examples: [typed-properties.11]
    program: |
      <?php
      class Seat {
          public int $row;
          function __construct() { unset($this->row); }
          function __get($name) { return "aisle"; }
      }
      $seat = new Seat;
      var_dump($seat->row);
    expect: {error: {kind: exception, class: TypeError}}

  - name: strict-get-refuses-digits
    covers: [php.type.uninitialized, php.type.strict]
    examples: [typed-properties.12]
    program: |
      <?php
      declare(strict_types=1);
      class Seat {
          public int $row;
          function __construct() { unset($this->row); }
          function __get($name) { return "14"; }
      }
      $seat = new Seat;
      var_dump($seat->row);
    expect: {error: {kind: exception, class: TypeError}}

  - name: weak-get-converts-digits
    covers: [php.type.uninitialized, php.type.weak]
    examples: [typed-properties.12]
    program: |
      <?php
      class Seat {
          public int $row;
          function __construct() { unset($this->row); }
          function __get($name) { return "14"; }
      }
      $seat = new Seat;
      var_dump($seat->row);
    expect: {stdout: "int(14)\n"}

  - name: an-overflow-leaves-the-property-alone
    covers: [php.type.property-update]
    examples: [typed-properties.13]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      $seat->row = PHP_INT_MAX;
      try { $seat->row++; } catch (TypeError $error) { var_dump($seat->row); }
    expect: {stdout: "int(9223372036854775807)\n"}

  - name: a-typed-property-passes-by-reference
    covers: [php.type.reference]
    examples: [typed-properties.14]
    program: |
      <?php
      class Hand { public array $cards = [9, 4, 7]; }
      $hand = new Hand;
      sort($hand->cards);
      echo implode(" ", $hand->cards), "\n";
    expect: {stdout: "4 7 9\n"}

  - name: a-reference-keeps-the-type
    covers: [php.type.reference]
    examples: [typed-properties.15]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      $seat->row = 1;
      $alias = &$seat->row;
      $alias = "aisle";
    expect: {error: {kind: exception, class: TypeError}}

  - name: a-property-that-leaves-takes-its-type-along
    covers: [php.type.reference]
    examples: [typed-properties.16]
    program: |
      <?php
      class Pair { public array $narrow = []; public ?iterable $wide = null; }
      $pair = new Pair;
      $alias = &$pair->narrow;
      $pair->wide = &$alias;
      try { $alias = null; } catch (TypeError $error) { echo "refused\n"; }
      unset($pair->narrow);
      var_dump($alias = null);
      unset($pair->wide);
      var_dump($alias = 5);
    expect:
      stdout: |
        refused
        NULL
        int(5)

  - name: a-shared-reference-must-fit-each-type
    covers: [php.type.reference]
    examples: [typed-properties.17]
    program: |
      <?php
      class Pair { public Countable $sized; public Iterator $walked; }
      $pair = new Pair;
      $pair->sized = new ArrayIterator([1, 2]);
      $pair->walked = &$pair->sized;
      var_dump(count($pair->walked));
      class Sized implements Countable { function count(): int { return 0; } }
      $pair->sized = new Sized;
    expect: {stdout: "int(2)\n", error: {kind: exception, class: TypeError}}

  - name: conversions-of-a-shared-reference-must-agree
    covers: [php.type.reference]
    examples: [typed-properties.18]
    program: |
      <?php
      class Pair { public ?int $number = null; public ?string $text = null; }
      $pair = new Pair;
      $pair->text = &$pair->number;
      echo "shared\n";
      $pair->text = "14";
    expect: {stdout: "shared\n", error: {kind: exception, class: TypeError}}

  - name: unions-that-share-a-reference-must-agree
    since: "8.0"
    covers: [php.type.reference]
    examples: [typed-properties.19]
    program: |
      <?php
      class Pair { public int|string $whole = "none"; public float|string $real = "none"; }
      $pair = new Pair;
      $pair->real = &$pair->whole;
      var_dump($pair->real = "some");
      $pair->whole = 14;
    expect: {stdout: "string(4) \"some\"\n", error: {kind: exception, class: TypeError}}

  - name: a-reference-from-get-is-not-bound
    covers: [php.type.uninitialized, php.type.reference]
    examples: [typed-properties.20]
    program: |
      <?php
      class Seat {
          public int $row;
          public $spare = 14;
          function __construct() { unset($this->row); }
          function &__get($name) { return $this->spare; }
      }
      $seat = new Seat;
      $alias = &$seat->row;
      $alias = "aisle";
      var_dump($seat->spare);
    expect: {stdout: "string(5) \"aisle\"\n"}

  - name: the-library-writes-through-the-type
    covers: [php.type.reference]
    examples: [typed-properties.21]
    program: |
      <?php
      class Tally { public int $number = 0; public string $text = ""; public array $list = []; }
      $tally = new Tally;
      str_replace("a", "o", "salad", $tally->number);
      var_dump($tally->number);
      str_replace("a", "o", "salad", $tally->text);
      var_dump($tally->text);
      str_replace("a", "o", "salad", $tally->list);
      var_dump($tally->list);
    expect:
      stdout: |
        int(2)
        string(1) "2"
      error: {kind: exception, class: TypeError}

  - name: the-library-writes-in-the-callers-mode
    covers: [php.type.reference, php.type.mode]
    examples: [typed-properties.22]
    program: |
      <?php
      declare(strict_types=1);
      class Tally { public int $number = 0; public string $text = ""; public array $list = []; }
      $tally = new Tally;
      str_replace("a", "o", "salad", $tally->number);
      var_dump($tally->number);
      str_replace("a", "o", "salad", $tally->text);
      var_dump($tally->text);
    expect: {stdout: "int(2)\n", error: {kind: exception, class: TypeError}}

  - name: a-reference-initializes-only-to-null
    covers: [php.type.uninitialized, php.type.reference]
    examples: [typed-properties.23]
    program: |
      <?php
      class Seat { public ?int $car; public int $row; }
      $seat = new Seat;
      $car = &$seat->car;
      var_dump($car);
      $row = &$seat->row;
    expect: {stdout: "NULL\n", error: {kind: exception, class: Error}}

  - name: binding-a-variable-converts-it
    covers: [php.type.reference]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      $digits = "14";
      $seat->row = &$digits;
      var_dump($digits);
    expect: {stdout: "int(14)\n"}

  - name: a-refused-write-changes-nothing
    covers: [php.type.property]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      $seat->row = 1;
      try { $seat->row = "aisle"; } catch (TypeError $error) { var_dump($seat->row); }
    expect: {stdout: "int(1)\n"}

  - name: null-becomes-an-array-only-if-the-type-allows
    covers: [php.type.property-update]
    program: |
      <?php
      class Shelf { public ?array $books = null; public ?int $size = null; }
      $shelf = new Shelf;
      $shelf->books[] = "atlas";
      var_dump(count($shelf->books));
      $shelf->size[] = 1;
    expect: {stdout: "int(1)\n", error: {kind: exception, class: TypeError}}

  - name: list-and-foreach-write-through-the-type
    covers: [php.type.property]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      [$seat->row] = ["14"];
      var_dump($seat->row);
      foreach ([15.0] as $seat->row) { var_dump($seat->row); }
    expect:
      stdout: |
        int(14)
        int(15)

  - name: settype-writes-through-the-type
    covers: [php.type.reference]
    program: |
      <?php
      class Seat { public int $row; }
      $seat = new Seat;
      $seat->row = 14;
      settype($seat->row, "string");
      var_dump($seat->row);
    expect: {stdout: "int(14)\n"}
