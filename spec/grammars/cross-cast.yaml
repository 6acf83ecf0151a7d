# Each way to write a value, at each place that wants a type: see ../cross-cast.md.
#
# Left out as unspecified: the text of an object without toString(), pairs of primitives other than string
# and int, literals that a built-in type refuses, expressions of nothing but literals, an `as` that can
# never succeed or that widens, `==` on enum constants, defaults that run code or are refused, and the order
# of evaluating and converting arguments. No constant cast() throws, since it is only a SHOULD that the
# compiler finds that out.
language: methodscript
features: [cross-cast]
rules:
  program: ["«definitions»«source»\n«attempt»\n"]

  # Makes @x, which `value` may read.
  source:
    - auto @x = «plain»;
    - string @x = _same(«string»);
    - int @x = _same(7);
    - Suit @x = Suit::HEARTS;
    - Tag @x = new Tag('made');
    - Celsius @x = new Celsius();
    - Kelvin @x = new Kelvin();
    - Tag @x = new Badge('made');
    - mixed @x = «plain»;
    - «type» @x = null;
  attempt:
    - «place»
    - "try {\n«place»\n} catch(«exception» @e) { msg('caught'); }"
  place:
    - "«type» @y = «value»;\n_show(@y);"
    - "«type» @y = null;\n_show(@y = «value»);"
    - _show(_same(«value») as «single-type»);
    - _show(_same(_same(«value») as «single-type») as «single-type»);
    - "string @y = _same(«string»);\n_show(@y as «narrow-type»);"
    - "«wide-type» @y = «computed»;\n_show(@y);"
    - "«class» @y = «other-primitive»;\n_show(@y);"
    - _show(_same(«other-primitive») as «class»);
    - _take(«value»);
    - _show(_give(«value»));
    - _default();
    - _show(new Holder()->field);
    - "Holder @h = new Holder();\n@h->field = «value»;\n_show(@h->field);"
    - "auto @h = new Holder();\n@h->field = «value»;\n_show(@h->field);"
    - "«receiver» @h = new Holder();\n@h->put(«value»);"
    - "auto @h = new Shelf();\n«type» @y = @h->item;\n_show(@y);"
    - "«receiver» @h = new Holder();\n«type» @y = @h->field;\n_show(@y);"
    - "Shelf::item = «value»;\n_show(Shelf::item);"
    - foreach(«type» @y in array(«value», «value»)) { _show(@y); }
    - msg(«value» instanceof «single-type»);
    - msg(«instance» «equality» «value»);
    - msg(Suit::HEARTS === «value»);
  receiver: [Holder, auto]
  exception: [CastException, Exception, IllegalArgumentException]
  equality: [==, "!=", ===]

  value: [«literal», "@x", "@x", (@x), «computed»]
  plain: [«literal», «object»]
  literal: [«string», «string», «string», "7", "-7", "null"]
  other-primitive: ["-1.5", "true"]
  string: ["'HEARTS'", "'hearts'", "'CLUBS'", "''", "'7'", "'-7'", "'07'"]
  computed: [«object», "(_same('HEA') . 'RTS')", (_same(3) + 4), _same(@x), "array(@x)[0]", array()]
  object: [Suit::HEARTS, «instance», «instance»]
  instance: [new Tag('made'), new Badge('made'), new Celsius(), new Kelvin()]

  # Every literal fits these, cross casts to them, or is refused when compiling.
  type: [«single-type», «single-type», «single-type», «single-type», «union»]
  single-type: [Suit, Suit, Tag, «class», string, int, mixed, auto, primitive]
  union: [Suit | string, Tag | int]
  class: [Tag, Celsius, Kelvin, Badge]
  narrow-type: [Suit, int]
  wide-type: [number, array]
  place-type: [Suit, Tag, string, int, Celsius, Kelvin, mixed]
  initial: ["null", "null", «literal», Suit::CLUBS]
  default: ["Suit @value = «string»", "int @value = «string»", string @value = 7, "string @value = Suit::CLUBS"]

  tag-list: [string, string | number, "array(string, int)", primitive, Suit, string | Suit]
  tag-body:
    - return new Tag('cast');
    - msg('casting'); return new Tag('cast');
    - msg('casting'); throw(IllegalArgumentException, 'no');
    - msg('casting'); die('died');
  badge-cast: ["@{CrossCast(number)}\n"]
  lists-celsius: ["@{CrossCast(Celsius)}\n"]

definitions:
  Suit: "enum Suit { CLUBS, HEARTS }\n"
  Tag: |
    @{CrossCast(«tag-list»)}
    class Tag {
        string @text;
        Tag(string @text) { @this->text = @text; }
        string toString() { return @this->text; }
        protected static Tag cast(mixed @value) { «tag-body» }
    }
  Badge: |
    «badge-cast?»class Badge extends Tag {
        protected static Badge cast(number @value) { return new Badge('badge'); }
    }
  Celsius: |
    @{CrossCast(Kelvin)}
    class Celsius {
        string toString() { return 'celsius'; }
        protected static Celsius cast(Kelvin @value) { return new Celsius(); }
    }
  Kelvin: |
    «lists-celsius?»class Kelvin {
        string toString() { return 'kelvin'; }
        protected static Kelvin cast(Celsius @value) { return new Kelvin(); }
    }
  Holder: |
    class Holder {
        «place-type» @field = «initial»;
        void put(«place-type» @value) { _show(@value); }
    }
  Shelf: "class Shelf { static «place-type» @item = «initial»; }\n"
  _show: "proc _show(@value) { msg(typeof(@value) . ' ' . @value); }\n"
  _same: "proc _same(@value) { return @value; }\n"
  _take: "proc _take(«type» @value) { _show(@value); }\n"
  _give: "«place-type» proc _give(@value) { return @value; }\n"
  _default: "proc _default(«default») { _show(@value); }\n"
