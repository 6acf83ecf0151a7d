# The places of cast-to-types.yaml, and every form of assignment: see ../cast-assign.md.
#
# Left out as unspecified: what cast-to-types.yaml leaves out, `global` and `exit`, and updating an object that has
# __assign but no __castTo. Only `holder` gives such an object, and it goes only where no update follows.
extends: cast-to-types.yaml
features: [cast-assign]
rules:
  statement:
    - "«action»\n"
    - "«action»\n"
    - "«assignment»\n"
    - "«guarded»\n"
    - "try { «assignment» } catch («caught» $e) { echo \"caught\\n\"; }\n"
  assignment:
    - $v = «holder»; show($v = «value»); show($v);
    - $v = «holder»; $w = $v; $w = «value»; show($v); show($w);
    - $v = «holder»; $w = &$v; $w = «value»; show($v);
    - $v = «holder»; $w = 1; $v = &$w; show($v);
    - $v = «holder»; $v = $v; unset($v); $v = «value»; show($v);
    - $v = «holder»; $w = «holder»; list($v, $w) = array(«value», «value»); show($v); show($w);
    - $v = «holder»; foreach (array(«value», «value») as $v) { } show($v);
    - $v = «holder»; foreach (array(1) as $v => $w) { } show($v);
    - $all = array(«holder»); $all[0] = «value»; show($all);
    - $all = new Slots(«holder»); $all[0] = «value»; show($all->item);
    - $box = new stdClass; $box->v = «holder»; $box->v = «value»; show($box);
    - Shelf::$v = «holder»; Shelf::$v = «value»; show(Shelf::$v);
    - overwrite(«holder», «value»);
    - 'show(«value» ? "yes" : "no"); show(«value» ?: "else");'

  object: [new Full, new Full, new Wrapper, new Wrapper, new Heir, new Thrower, new Word, new stdClass]
  holder: [new Wrapper, new Guard, «object»]

  cast-to: ['function __castTo($type) { echo "$type "; «scalar-result» } ']
  assign: ['function __assign($value) { echo "assign ", gettype($value), " "; «verdict» } ']
  verdict: [return;, return false;, return «scalar»;, throw new LogicException;]

definitions:
  Full: "class Full { «cast-to»«to-string?»«to-int?»}\n"
  Wrapper: "class Wrapper { «cast-to»«assign»}\n"
  Guard: "class Guard { «assign»«catch-all?»}\n"
  Heir: "class Heir extends Full { «to-string?»«assign?»}\n"
  Thrower: "class Thrower { function __castTo($type) { throw new LogicException; } }\n"
  Word: "class Word { «to-string»}\n"
  Shelf: "class Shelf { static $v; }\n"
  overwrite: "function overwrite($target, $value) { $target = $value; show($target); }\n"
