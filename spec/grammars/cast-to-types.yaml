# Objects that convert themselves, in every place that may ask them to: see ../cast-to-types.md.
#
# Left out as unspecified: methods that are static, hidden or take parameters; going on after a wrong result; sorting
# and picking among objects; library objects in a comparison; `range` after 5.4; references to typed properties; what `.`
# and `printf` still do after PHP's own `Error`; and the numbers of objects, which `show` does not print.
extends: php.yaml
features: [cast-to-types]
rules:
  program:
    - "<?php\n«definitions»«statement»«statement?»"
    - "<?php\n«definitions»«statement»«statement?»"
    - "<?php\n«definitions»«statement»«statement?»"
    - "«from 7.4» <?php\ndeclare(strict_types=1);\n«definitions»«statement»"
  statement: ["«action»\n", "«action»\n", "«guarded»\n"]
  guarded:
    - 'try { «action» } catch («caught» $e) { echo "caught\n"; }'
    - '$x = «value»; try { «update»; } catch («caught» $e) { echo "caught\n"; } show($x);'
  caught: [LogicException, LogicException, «from 7.4» Error]
  action:
    - show(«expression»);
    - show(«value» «comparator» «value»);
    - show(«call»);
    - show(«call-with-several»);
    - $x = «value»; «update»; show($x);
    - «control»
    - «stored»
    - «passed»

  expression:
    - «cast» «value»
    - «value» «arithmetic» «value»
    - («value» «arithmetic» «value») «arithmetic» «value»
    - «value» «bitwise» «value»
    - «value» «shift» «distance»
    - «prefix»«value»
    - «value» . «joined»
    - «value» «logical» «value»
    - array(«value») «comparator» array(«value»)
  prefix: ["!", "- ", "+ ", "~"]
  update:
    - $x«step»
    - show(«step»$x)
    - show($x«step»)
    - $x «arithmetic»= «value»
    - $x «bitwise»= «value»
    - $x .= «joined»
    - $x = «value»
    - $x = $x «arithmetic» $x
    - settype($x, «type-name»)
  control:
    - echo «value»;
    - if («value») { echo "yes"; }
    - 'switch («value») { case «value»: echo "first"; break; case «value»: echo "second"; }'
    - $x = «value»; var_dump(empty($x), "[$x]");
    - $all = array(1, 2); show($all[«object»]);
    - $text = "abc"; show($text[«object»]);
    - $x = «object»; sort($x); show($x);
    - printf("a«directive»b«directive»", «value», «value»);
    - printf("a%sb%d", new Full, «value»);
  directive: ["%d", "%f"]

  stored:
    - $all = array(«object»); «element-update»; show($all);
    - $all = new Slots(«object»); «element-update»; show($all->item);
    - $box = new stdClass; $box->x = «object»; «property-update»; show($box->x);
    - $box = new Overloaded(«object»); «property-update»; show($box->item);
  element-update: ["show($all[0]«step»)", "show(«step»$all[0])", "show($all[0] «arithmetic»= «value»)", "$all[0] .= «joined»"]
  property-update: [show($box->x«step»), show(«step»$box->x), show($box->x «arithmetic»= «value»)]

  passed:
    - $x = «value»; by_value($x); show($x);
    - $x = «value»; by_reference($x); show($x);
    - «from 7.4» declared(«object»);
    - «from 7.4» show(returned(«object»));
    - «from 7.4» $box = new Typed; $box->x = «object»; show($box->x);
  declared-type:
    [int, float, string, bool, array, "?int", "?array", object, iterable, «from 8.0» «union», «from 8.0» «union»]
  union: [int|float, float|string, string|array, bool|array, array|null, int|Full, mixed]

  call:
    - «takes-one»(«value»)
    - str_repeat("ab", «value»)
    - strtr("abc", «value»)
    - array_key_exists(0, «object»)
    - in_array(«value», array(«value», «value»))
    - array_filter(array(«value», «value»))
  takes-one:
    [intval, floatval, strval, is_numeric, count, strlen, floor, ceil, round, abs, sqrt, array_values, array_keys, implode, max]
  call-with-several:
    - «takes-two»(«argument», «argument»)
    - «takes-three»(«argument», «argument», «argument»)
    - «5.4» range(«object», «argument»)
  takes-two: [implode, round, pow, fmod, substr, str_repeat, array_merge, array_slice, in_array]
  takes-three: [substr, str_pad, str_replace, strtr, array_slice]
  argument: [«object», «object», «object», «small»]

  value: [«scalar», «array-operand», «object», «object», «object»]
  joined: [«scalar», «object», «object»]
  object: [new Full, new Full, new Some, new Other, new Heir, new Thrower, new stdClass]
  # What an object gives may become an exponent, a length or a count.
  small: [«small-integer», «small-float», '"2"', '"abc"', '"1.5"', '""', «keyword»]
  small-integer: ["0", "1", "2", "-1", "3"]
  small-float: ["0.0", "1.0", "1.5", "-2.5"]

  to-int: ['function __toInt() { echo "int "; «int-result» } ']
  to-float: ['function __toFloat() { echo "float "; «float-result» } ']
  to-array: ['function __toArray() { echo "array "; «array-result» } ']
  to-scalar: ['function __toScalar() { echo "scalar "; «scalar-result» } ']
  to-string: ['function __toString() { echo "string "; return «text»; } ']
  int-result: [return «small-integer»;, return «small-integer»;, return «small-integer»;, «odd-result»]
  float-result: [return «small-float»;, return «small-float»;, return «small-float»;, «odd-result»]
  array-result: [return «array»;, return «array»;, return «array»;, «odd-result»]
  scalar-result: [return «small»;, return «small»;, return «small»;, «odd-result»]
  odd-result: [return «small»;, return «array»;, return $this;, throw new LogicException;]
  catch-all: ['function __call($name, $arguments) { echo "call "; return 1; } ']
  by-reference: ["&"]

definitions:
  Full: "class Full { «to-int»«to-float»«to-array»«to-scalar»«to-string»}\n"
  Some: "class Some { «to-int?»«to-float?»«to-array?»«to-scalar?»«to-string?»}\n"
  Other: "class Other { «to-int?»«to-scalar?»«catch-all?»}\n"
  Heir: "class Heir extends Some { «to-int?»«to-scalar?»}\n"
  Thrower: |
    class Thrower {
        function __toInt() { throw new LogicException; }
        function __toFloat() { throw new LogicException; }
        function __toArray() { throw new LogicException; }
        function __toScalar() { throw new LogicException; }
    }
  Slots: |
    class Slots implements ArrayAccess {
        public $item;
        function __construct($item) { $this->item = $item; }
        #[ReturnTypeWillChange]
        function offsetExists($key) { return true; }
        #[ReturnTypeWillChange]
        function «by-reference?»offsetGet($key) { echo "get "; return $this->item; }
        #[ReturnTypeWillChange]
        function offsetSet($key, $value) { echo "set "; $this->item = $value; }
        #[ReturnTypeWillChange]
        function offsetUnset($key) { }
    }
  Overloaded: |
    class Overloaded {
        public $item;
        function __construct($item) { $this->item = $item; }
        function __get($name) { echo "get "; return $this->item; }
        function __set($name, $value) { echo "set "; $this->item = $value; }
    }
  Typed: "«from 7.4» class Typed { public «declared-type» $x; }\n"
  declared: "«from 7.4» function declared(«declared-type» $value) { show($value); }\n"
  returned: "«from 7.4» function returned($value): «declared-type» { return $value; }\n"
  by_value: "function by_value(array $list) { show($list); }\n"
  by_reference: "function by_reference(array &$list) { show($list); }\n"
