# PHP's type declarations, weak and under `strict_types`: parameters, results and properties, and the library's parameters.
#
# Every type that it makes is one that the edition accepts, so that no program ends before it starts. Left out as unspecified:
# an operator that throws while it updates a reference that a typed property holds, and in 7.4 the variadic arguments after
# one that is refused.
extends: php.yaml
since: "7.4"
rules:
  program: ["<?php\n«mode?»«definitions»«statement»"]
  mode: ["declare(strict_types=1);\n"]

  statement:
    - "function take(«type» $x) { show($x); }\n«taking»;\n"
    - "function give($x): «type» { return $x; }\nshow(give(«any»));\n"
    - "function take(«type» &$x) { $x = [$x]; }\n$x = «any»;\ntake($x);\nshow($x);\n"
    - "function take(«type» ...$all) { show($all); }\ntake(«value»«second?»);\n"
    - "$convert = fn(«type» $x): «type» => $x;\nshow($convert(«any»));\n"
    - "class Holder { public «type» $x; }\n$holder = new Holder;\n$holder->x = «any»;\nshow($holder->x);\n"
    - "class Holder { public «typed-property»; }\n$holder = new Holder;\n«property-update»;\nshow($holder->x);\n"
    - "class Holder { public static «typed-property»; }\nHolder::$x«change»;\nshow(Holder::$x);\n"
    - "class Holder { public «typed-property»; public «type» $y; }\n$holder = new Holder;\n«sharing»;\nshow($holder);\n"
    - "«from 8.0» class Holder { function __construct(public «type» $x) {} }\nshow(new Holder(«any»));\n"
    - "show(«call»);\n"

  taking: [take(«any»), take(«any»), take(«any»), 'array_map("take", [«any»])']
  second: ["«from 8.0» , «value»"]
  property-update:
    - $holder->x«change»
    - $holder->x«change»
    - $x = &$holder->x; $x«shared-change»
    - $x = &$holder->x; settype($x, «type-name»)
    - $x = «any»; $holder->x = &$x; show($x)
    - foreach ($holder as &$x) { $x = «any»; }
  sharing: [$holder->y = &$holder->x, $holder->y = &$holder->x; $holder->x«shared-change»]
  change: [" = «any»", «step», " «compound»= «value»", "[] = 1"]
  shared-change: [" = «any»", «step», " += «float»", " *= «integer»", " .= «scalar»", "[] = 1"]

  type:
    - «scalar-type»
    - «scalar-type»
    - "?«scalar-type»"
    - «other-type»
    - «from 8.0» «union»
    - «from 8.0» «union»
    - «from 8.0» «union»|null
  scalar-type: [int, float, string, bool]
  other-type: [array, iterable, object, Text, «from 8.0» mixed, «from 8.0» Stringable, «from 8.2» false, «from 8.2» true, «from 8.2» null]
  union:
    [int|float, int|string, int|bool, float|string, float|bool, string|bool, int|false, string|array, int|float|string,
     int|float|bool, int|string|bool, Stringable|int, «from 8.2» float|true]
  typed-property:
    - int $x = «integer»
    - int $x = «end-of-ints»
    - float $x = «float»
    - string $x = «text»
    - bool $x = false
    - "?«scalar-type» $x = null"
    - "?array $x = null"
    - «scalar-type» $x
    - «from 8.0» int|«beside-int» $x = «end-of-ints»
    - «from 8.0» string|«beside-string» $x = «text»
  end-of-ints: [PHP_INT_MAX, PHP_INT_MIN]
  beside-int: [float, string, bool]
  beside-string: [int, float, bool]
