# The checked cast() and its null object: see ../xp-cast.md.
#
# Left out as unspecified: messages, the library's members, the null object's class and conversions, and names in
# another letter case, with an empty part, of PHP's own classes, or of a declared class in a package.
# The syntax is that of PHP 5.2.
language: php
features: [xp-cast]
until: "5.4"
rules:
  program: ["<?php\n«definitions»«statement»«statement?»"]

  statement:
    - "«action»\n"
    - "try { «action» } catch («exception» $e) { echo get_class($e), \"\\n\"; }\n"
    - "try { «action» } catch (Exception $e) { echo get_class($e), \"\\n\"; }\n"
  action:
    - $x = «value»; var_dump(cast($x, «name») === $x);
    - $x = «generic»; var_dump(cast($x, «known-name») === $x);
    - var_dump(cast(«value», «name») instanceof «type»);
    - var_dump(cast(cast(«value», «name»), «name») === xp::null());
    - var_dump((bool) cast(«value», «name»), is_null(xp::null()));
    - $x = cast(null, «name»); «access»;
    - var_dump(«generic» instanceof «type»);
    - throw new «thrown»("why");
  access: [$x->method(), $x->method(«value»), $y = $x->field, $x->field = 1, $y = clone $x, var_dump($x === xp::null())]

  value: [«generic», «generic», «generic», "null", «foreign»]
  generic: [new Object, new Animal, new Dog, new Stone, new Watcher, new String, new «thrown»("why")]
  foreign: ["0", '""', "false", "1.5", '"lang.Object"', array(), new stdClass, new Stray, new Exception, xp::null()]

  name: [«known-name», «known-name», «unknown-name»]
  known-name: ['"«library-name»"', '"«declared»"']
  library-name:
    [lang.Object, lang.Generic, lang.types.String, util.Observer, util.log.Traceable, lang.Throwable, lang.XPException,
     lang.IllegalArgumentException, lang.IllegalStateException, lang.ClassCastException, lang.ClassNotFoundException,
     lang.NullPointerException]
  declared: [Animal, Dog, Stone, Pet, Watcher, Stray]
  unknown-name: ['"Nothing"', '"lang.Nothing"', '"Object"', '"my.Object"', '"lang.String"', '"util.Generic"', '"Dog.Nothing"']

  type: [Object, Generic, String, Observer, Traceable, «declared», «exception»]
  exception: [«thrown», «thrown», Throwable]
  thrown:
    [XPException, IllegalArgumentException, IllegalStateException, ClassCastException, ClassNotFoundException,
     NullPointerException]

  as-pet: [" implements Pet"]
  stone-kind: ["extends Object", "extends String"]

definitions:
  Pet: "interface Pet { }\n"
  Animal: "class Animal extends Object { }\n"
  Dog: "class Dog extends Animal«as-pet?» { }\n"
  Stone: "class Stone «stone-kind» { }\n"
  Stray: "class Stray«as-pet?» { }\n"
  Watcher: "class Watcher extends Dog implements Observer { function update($obs, $arg = NULL) { } }\n"
