# Casts on parameters: see ../cast-hints.md.
#
# Left out as unspecified: func_get_args(), magic constants as defaults, overriding with other hints, the order of a
# cast's diagnostic and a missing argument's, and the numbers of objects, which `show` does not print.
extends: php.yaml
features: [cast-hints]
rules:
  program:
    - "<?php\n«definitions»«scenario»\n"
    - "<?php\n«definitions»«scenario»\n"
    - "«from 7.4» <?php\ndeclare(strict_types=1);\n«definitions»«scenario»\n"

  scenario:
    - "function f(«first») { «body» }\n«route»"
    - "function f(«first») { «body» }\n«route»"
    - "function f(«first», «second») { show($a); show($b); }\nf(«value», «value»);"
    - "function f(«first», «second») { show($a); show($b); }\nf(«scalar»);"
    - "class C { function m(«first») { «body» } }\n$c = new C;\n$c->m(«value?»);"
    - "class C { static function m(«first») { «body» } }\nclass D extends C { }\nD::m(«value»);"
    - "class C { function __construct(«first») { «body» } }\nnew C(«value?»);"
    - "interface I { function m(«first»); }\necho 'compiled';"
    - "$f = function («first») { «body» };\n$f(«value?»);"
    - "function f(«plain-hint» $a = «default») { «body» }\nf(«value?»);"
    - "function f(«odd-parameter») { «body» }\n$x = «value»;\nf($x);"
    - «from 7.4» «later-scenario»
  later-scenario:
    - "$f = fn(«first») => $a;\nshow($f(«value?»));"
    - "function f(«hint» ...$a) { «body» }\nf(«value», «value»);"
    - "function f(int $b, «first») { «body» }\nf(«scalar», «scalar»);"
    - "«from 8.0» class C { function __construct(public «first») { «body» } }\nshow(new C(«value»));"
  route:
    - f(«value»);
    - f();
    - "@f(«value»);"
    - $x = «value»; f($x); show($x);
    - $x = «value»; $y = &$x; f($y); show($x);
    - $name = "f"; $name(«value»);
    - call_user_func("f", «value»);
    - array_map("f", array(«value», «value»));
    - set_error_handler("report"); f(«value»);
    - try { f(«value»); } catch (Exception $e) { echo "caught"; }
  body:
    - show($a);
    - echo "entered";
    - var_dump(isset($a));
    - $a = "changed"; show($a);

  first: [«hint» $a, «hint» $a, «hint» $a = «nothing»]
  second: [$b, «plain-hint» $b, «plain-hint» $b = «nothing», «hinted-default»]
  hinted-default: [(int) $b = -1, (float) $b = 1.5, (string) $b = "1", (bool) $b = TRUE, (array) $b = array(1)]
  odd-parameter:
    - "«plain-hint» &$a"
    - (unset) $a
    - «plain-hint» «plain-hint» $a
    - array «plain-hint» $a
    - «plain-hint» array $a
    - (number) $a
    - $b = 1, «plain-hint» $a = 1
  hint: [«plain-hint», «plain-hint», «plain-hint», «spelling»]
  plain-hint: [(int), (float), (string), (bool), (array), (object)]
  spelling: [(integer), (double), (real), (boolean), (binary), (INT), ( string ), "(\tArray)"]
  nothing: ["null", "NULL"]
  default: ["1", "1.5", '"1"', «keyword», array(), "0x1A", "+1", "-1e3", "9223372036854775808", "'abc'", PHP_INT_SIZE, 1 + 1]

  value: [«scalar», «scalar», «scalar», «array», «object»]
  object: [new stdClass, new Word, new Record, new Thrower]

definitions:
  Word: "class Word { function __toString() { return «text»; } }\n"
  Record: "class Record { public $content = 1; }\n"
  Thrower: "class Thrower { function __toString() { throw new LogicException; } }\n"
  report: "function report($level) { echo \"handled $level\\n\"; }\n"
