# Whole programs of the kinds that the proposal was meant to allow.
language: php
features: [cast-assign]
since: "5.4"
prelude: |
  <?php
  class Whole {
      public $number = 0;
      function __castTo($type) {
          if ($type == "array" || $type == "boolean") { throw new LogicException("a whole number is no $type"); }
          return $this->number;
      }
      function __assign($value) {
          if (!is_numeric($value)) { return false; }
          $this->number = (int) $value;
      }
  }
cases:
  - name: wrapper-survives-numbers-and-yields-to-an-array
    covers: [cast-assign.assign.call, cast-assign.assign.verdict, cast-assign.update.both, cast-assign.typed.parameter]
    examples: [cast-assign.10]
    program: |
      function report($value) { echo is_object($value) ? "object " . $value->number : gettype($value), "\n"; }
      $count = new Whole;
      $count = 3 + 1;
      report($count);
      $count++;
      report($count);
      $count = floor($count);
      report($count);
      $count = array();
      report($count);
    expect:
      stdout: |
        object 4
        object 5
        object 5
        array

  - name: wrapper-refuses-a-type
    covers: [cast-assign.method.exception, cast-assign.typed.cast]
    examples: [cast-assign.11]
    program: |
      $list = (array) new Whole;
    expect:
      error: {kind: exception, class: LogicException}

  - name: wrapper-as-a-loop-counter
    covers: [cast-assign.update.both, cast-assign.untyped.comparison, cast-assign.typed.string]
    program: |
      $step = new Whole;
      $rounds = 0;
      for ($step = 1; $step <= 3 && ++$rounds < 9; $step++) { echo "$step "; }
      echo get_class($step), "\n";
    expect:
      stdout: "1 2 3 Whole\n"

  - name: strictly-typed-variable
    covers: [cast-assign.assign.call, cast-assign.method.exception]
    examples: [cast-assign.12]
    program: |
      class StrictInt extends Whole {
          function __assign($value) {
              if (!is_int($value)) { throw new InvalidArgumentException(gettype($value)); }
              $this->number = $value;
          }
      }
      $age = new StrictInt;
      $age = 41;
      try { $age = "42"; } catch (InvalidArgumentException $e) { echo "refused ", $e->getMessage(), "\n"; }
      try { $age /= 2; } catch (InvalidArgumentException $e) { echo "refused ", $e->getMessage(), "\n"; }
      echo $age, "\n";
    expect:
      stdout: |
        refused string
        refused double
        41

  - name: integer-with-a-maximum
    covers: [cast-assign.update.both]
    examples: [cast-assign.13]
    program: |
      class Percent extends Whole { function __assign($value) { $this->number = min($value, 100); } }
      $progress = new Percent;
      $progress = 70;
      $progress += 70;
      echo $progress, "\n";
    expect:
      stdout: "100\n"

  - name: string-that-refuses-characters
    covers: [cast-assign.update.both, cast-assign.method.exception]
    examples: [cast-assign.13]
    program: |
      class FileName {
          private $text = "";
          function __castTo($type) { return $this->text; }
          function __assign($value) {
              if (strpos($value, "/") !== false) { throw new DomainException("slash"); }
              $this->text = $value;
          }
      }
      $name = new FileName;
      $name = "notes";
      $name .= ".txt";
      try { $name .= "/.."; } catch (DomainException $e) { echo "refused\n"; }
      echo $name, "\n";
    expect:
      stdout: |
        refused
        notes.txt

  - name: write-once-variable-until-unset
    covers: [cast-assign.assign.call, cast-assign.assign.exempt]
    examples: [cast-assign.14]
    program: |
      class Fixed {
          private $value;
          function __construct($value) { $this->value = $value; }
          function __castTo($type) { return $this->value; }
          function __assign($value) { throw new LogicException("already set"); }
      }
      $host = new Fixed("alpha");
      try { $host = "beta"; } catch (LogicException $e) { echo "still $host\n"; }
      unset($host);
      $host = "beta";
      var_dump($host);
    expect:
      stdout: |
        still alpha
        string(4) "beta"

  - name: validator-is-its-own-verdict
    covers: [cast-assign.typed.boolean]
    examples: [cast-assign.15]
    program: |
      class Validator {
          public $problems = array();
          function __castTo($type) { return count($this->problems) == 0; }
      }
      $valid = new Validator;
      if ($valid) { echo "valid\n"; }
      $valid->problems[] = "name is missing";
      if (!$valid) { echo $valid->problems[0], "\n"; }
    expect:
      stdout: |
        valid
        name is missing

  - name: object-stands-in-for-an-array
    covers: [cast-assign.typed.parameter, cast-assign.typed.array-hint, cast-assign.assign.call, cast-assign.assign.exempt]
    examples: [cast-assign.16]
    program: |
      class Form implements ArrayAccess, Iterator {
          private $fields = array();
          function __castTo($type) { return $this->fields; }
          function __assign($fields) { $this->fields = $fields; }
          #[ReturnTypeWillChange]
          function offsetExists($name) { return isset($this->fields[$name]); }
          #[ReturnTypeWillChange]
          function offsetGet($name) { return $this->fields[$name]; }
          #[ReturnTypeWillChange]
          function offsetSet($name, $value) { $this->fields[$name] = $value; }
          #[ReturnTypeWillChange]
          function offsetUnset($name) { unset($this->fields[$name]); }
          #[ReturnTypeWillChange]
          function rewind() { reset($this->fields); }
          #[ReturnTypeWillChange]
          function valid() { return key($this->fields) !== null; }
          #[ReturnTypeWillChange]
          function current() { return current($this->fields); }
          #[ReturnTypeWillChange]
          function key() { return key($this->fields); }
          #[ReturnTypeWillChange]
          function next() { next($this->fields); }
      }
      function names(array $fields) { return implode(",", array_keys($fields)); }
      $form = new Form;
      $form = array("title" => "text");
      $form["body"] = "area";
      $form = array_merge($form, array("send" => "button"));
      foreach ($form as $name => $kind) { echo "$name: $kind\n"; }
      echo names($form), " in a ", get_class($form), "\n";
    expect:
      stdout: |
        title: text
        body: area
        send: button
        title,body,send in a Form

  - name: fixed-array-passes-for-an-array
    covers: [cast-assign.typed.parameter, cast-assign.typed.array-hint]
    examples: [cast-assign.17]
    program: |
      class Row extends SplFixedArray { function __castTo($type) { return $this->toArray(); } }
      function last(array $cells) { return $cells[count($cells) - 1]; }
      $row = new Row(3);
      $row[0] = 4; $row[1] = 5; $row[2] = 6;
      echo array_sum($row), " ", implode(",", array_reverse($row)), " ", last($row), "\n";
    expect:
      stdout: "15 6,5,4 6\n"
