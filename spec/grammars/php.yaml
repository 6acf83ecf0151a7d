# PHP's conversions, operators, comparisons and library parameters: see ../php.md.
#
# In 5.4 the spec leaves open what integer a huge float gives, and what a shift outside 0 to 63 does. So only a `value`
# reaches a place that may want an integer, arithmetic on two of them stays in range, and an `extreme` goes only where no
# integer is made of a float. In 7.4 it leaves open an array in `**`, and arithmetic on an array that is a literal. No edition
# says which number an object gets, so `show` prints none; nor which of two equal values `min` gives, nor more than the
# sign of `strcmp`. The syntax without a mark is that of PHP 5.2.
language: php
rules:
  program: ["<?php\n«definitions»«statement»«statement?»"]

  statement:
    - "show(«expression»);\n"
    - "var_dump(«comparison»);\n"
    - "show(«call»);\n"
    - "var_dump(«edge»);\n"
    - "$x = «value»;\n«update»;\nshow($x);\n"
    - "«control»\n"
    - "$x = «container»;\n«access»\n"
    - "«from 7.4» $x = «any»;\n$y = «any»;\nshow(«on-variables»);\n"

  expression:
    - «value»
    - «cast» «operand»
    - «operand» «arithmetic» «operand»
    - «value» «bitwise» «value»
    - «value» «shift» «distance»
    - «prefix»«value»
    - «operand» . «operand»
    - «operand» «logical» «operand»
    - "array(«value» => 1)"
    - «from 7.4» («any») «operator» «any»
    - «from 7.4» («scalar») ** «scalar»
    - «from 7.4» «cast» «any»
    - «from 7.4» «prefix»«any»
    - «from 7.4» «literal-container»[«key»]
  on-variables: [$x «operator» $y, $x «operator» $y, $x «comparator» $y, «cast» $x, «prefix»$x, $x «compound»= $y, "[$x => $y]"]
  operand: [«value», «value», «value», («value» «arithmetic» «value»), («cast» «value»)]
  comparison: [«value» «comparator» «value», «scalar» «comparator» «scalar», «operand» «comparator» «operand»]
  edge:
    - «harmless-cast» «extreme»
    - «extreme» «arithmetic» «scalar»
    - (int) «long-digits»
    - is_numeric(«long-digits»)

  update:
    - $x«step»
    - «step»$x
    - show($x«step»)
    - $x «arithmetic»= «value»
    - $x «bitwise»= «value»
    - $x .= «value»
    - settype($x, «type-name»)
    - sort($x)
    - «from 7.4» $x «compound»= «any»
  control:
    - echo «value»;
    - if («value») { echo "yes"; }
    - 'switch («value») { case «value»: echo "first"; break; case «value»: echo "second"; }'
    - $x = «value»; var_dump(empty($x), "[$x]");
    - $x = array(1, "abc" => 2, "" => 3); var_dump($x[«value»]);
    - «printer»(«value»);
    - printf(«format», «value»);
    - '«from 8.0» echo match («value») { «value» => "first", «value» => "second" };'
  access:
    - show($x[«key»]);
    - var_dump(isset($x[«key»]), empty($x[«key»]));
    - $x[«key»] = «scalar»; show($x);
    - unset($x[«key»]); show($x);
    - «from 7.4» show($x[«key»] ?? "missing");
    - «from 7.4» $x[] = 1; show($x);
    - «from 7.4» [$y] = $x; show($y);
  container: [«literal-container», «literal-container», «from 7.4» «scalar»]
  literal-container: ['"abc"', 'array(1, 2, "abc" => 3, "" => 4)']
  # An offset of 1000 would make a long string.
  key: ["0", "1", "-1", "7", "1.0", "1.5", «keyword», «string», '"1"', '"1.5"', '"01"', '" 1"', '"1 "', '"1abc"', array(), new Text]

  call:
    - «takes-any»(«value»)
    - «takes-string»(«value»)
    - «takes-number»(«value»)
    - «takes-array»(«value»)
    - substr("abcdef", «value»)
    - str_repeat("ab", «value»)
    - strcmp(«value», «value») > 0
    - fmod(«value», 2)
    - implode(",", array(«value», «value»))
    - «search»(«value», array(«value», «value»))
    - array_filter(array(«value», «value»))
    - «takes-list»(array(«value», «value»))
    - «extremum»(«text», 0.75)
    - array_key_exists(«value», array(1, 2, "" => 3))
    - round(«value», «distance»)
    - range(«bound», «bound»)
    - str_replace(«value», «value», "1abc")
    - «from 7.4» «takes-two-numbers»(«any», «any»)
    - «from 7.4» «takes-number»(«any»)
    - «from 7.4» «takes-any»(«any»)
    - «from 7.4» strpos("1abc", «value», «value»)
  takes-any:
    [intval, floatval, strval, gettype, is_numeric, is_scalar, count, «from 7.4» boolval, «from 8.0» get_debug_type]
  takes-string: [strlen, strtoupper, strrev, trim, ord]
  takes-number: [floor, ceil, round, abs, sqrt, is_nan]
  takes-two-numbers: [intdiv, «from 8.0» pow, «from 8.0» fdiv]
  takes-list: [array_sum, array_flip]
  extremum: [min, max]
  bound: ["1", "3", "2.5", '"3"', '"2.5"', '""', «keyword», «from 7.4» "c"]
  takes-array: [array_values, array_keys, array_reverse]
  search: [in_array, array_search]
  printer: [print_r, var_export]
  format: ['"%s"', '"%d"', '"%f"']

  cast: [(int), (float), (string), (bool), (array), (object)]
  harmless-cast: [(string), (float), (bool)]
  type-name: ['"integer"', '"float"', '"string"', '"boolean"', '"array"', '"object"', '"null"']
  arithmetic: [+, "-", "*", /]
  bitwise: ["|", "&", ^, "%"]
  shift: [<<, ">>"]
  distance: ["0", "1", "7", '"2"', "true", "1.5"]
  operator: [«compound», «compound», <=>]
  compound: [«arithmetic», «bitwise», «shift», ., "??", «from 8.0» **]
  prefix: ["!", "- ", "+ ", "~"]
  logical: ["&&", "||", xor]
  comparator: [==, ==, "!=", <, <=, ">", ">=", ===]
  step: [++, --]

  value: [«scalar», «scalar», «scalar», «scalar», «array-operand», «object»]
  array-operand: [«5.4» «array», «7.4» unfolded(«array»), «from 8.0» «array»]
  scalar: [«integer», «string», «numeric-text», «numeric-text», «float», «keyword»]
  integer: ["0", "1", "2", "-1", "26", "1000"]
  float: ["0.0", "1.0", "1.5", "-2.5", "0.1", "0.00001", "1000.0"]
  keyword: ["null", "false", "true"]
  string: ['"abc"', '""', '"a"', '"Az"', '"zz"', '" "', '"null"', '"."']
  numeric-text:
    ['"0"', '"1"', '"1.5"', '"1.0"', '"-1"', '"+1"', '"01"', '"0.0"', '".5"', '"1."', '"1e3"', '"1e"', '" 1"', '"1 "',
     '"\n1"', '"1abc"', '"0x1A"', '"0b1"']
  array: [array(), array(«scalar»), "array(«scalar», «scalar»)", array("key" => «scalar»)]
  object: [new stdClass, new Text, new Box]
  extreme: [PHP_INT_MAX, (-PHP_INT_MAX - 1), "1e14", "1e100", "123456789012345678", "(0.1 + 0.2)", "(0.0 * -1)", «long-digits»]
  long-digits: ['"9223372036854775807"', '"9223372036854775808"', '"-9223372036854775809"', '"1e100"']
  # Only for the editions that say what every number converts to.
  any: [«value», «value», «extreme», «special»]
  special: [NAN, INF, (-INF), (-0.0), PHP_INT_MIN, "64", "1e19", '"-0"', '"1e1000"']

  text: [«string», «numeric-text»]

definitions:
  Text: "class Text { function __toString() { return «text»; } }\n"
  Box: "class Box { public $content = «scalar»; }\n"
  show: "function show($value) { if (is_object($value) || is_array($value)) { var_export($value); } else { var_dump($value); } }\n"
  unfolded: "function unfolded($value) { return $value; }\n"
