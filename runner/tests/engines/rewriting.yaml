# Source that cast-hints-rewrite must read right, and that lies outside the subset of the bundled cases.
language: php
features: [cast-hints]
since: "8.1"
prelude: |
  <?php
cases:
  - name: in-a-namespace-with-its-own-functions
    program: |
      namespace Shop;
      use function strlen;
      function array_map() { echo "wrong\n"; }
      function show((int) $first = \null, (int) ...$rest) { echo json_encode([$first, $rest]); }
      show(null, "2nd");
    expect: {stdout: "[null,[2]]"}

  - name: after-an-attribute
    program: |
      function show(#[Unit("mm", [1, 2])] (int) $width, #[Unit] (bool) $open) { echo json_encode([$width, $open]); }
      show("3mm", "yes");
    expect: {stdout: "[3,true]"}

  - name: named-arguments
    program: |
      function show((int) $skipped = 1, (int) $named = 2, (bool) ...$rest) { echo json_encode([$skipped, $named, $rest]); }
      show(named: "7 days", other: "0");
    expect: {stdout: '[1,7,{"other":false}]'}

  - name: keywords-as-names-of-methods
    program: |
      class Odd {
          static function fn((int) $value) { return $value; }
          static function function((float) $value) { return $value; }
      }
      echo Odd::fn((string) 7.5), " ", Odd::function((string) 7.5);
    expect: {stdout: "7 7.5"}

  - name: abstract-method-before-braces-in-a-string
    program: |
      trait Greets {
          abstract function name((int) $id): string;
          function greet($id) { return "{$this->name($id)}}"; }
      }
      class User { use Greets; function name((int) $id): string { return "user $id"; } }
      echo (new User)->greet("7th"), " ", __LINE__;
    expect: {stdout: "user 7} 7"}

  - name: arrow-bodies-keep-their-precedence
    program: |
      $bodies = [
          fn((int) $n) => $n ? "some" : "none",
          fn((int) $n) => $n + 1 . "st",
          fn((int) $n) => $copy = $n,
          fn((int) $n): ?int => null ?? $n,
          fn((int) $n) => !$n and true,
      ];
      echo json_encode(array_map(fn($body) => $body("zero"), $bodies));
    expect: {stdout: '["none","1st",0,0,true]'}

  - name: arrow-function-as-a-key-and-a-value
    program: |
      $table = [(fn((string) $key) => "k$key")(1.0) => fn((int) $value) => $value];
      var_dump($table["k1"]("2nd"));
    expect: {stdout: "int(2)\n"}

  - name: object-as-a-default-of-the-neighbour
    program: |
      function show($list = new ArrayIterator([1, 2]), (int) $size = 0) { echo count($list), " ", $size; }
      show(size: "3rd");
    expect: {stdout: "2 3"}
