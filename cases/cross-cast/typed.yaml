# Typed variables and fields.
language: methodscript
features: [cross-cast]
prelude: |
  enum Suit { CLUBS, HEARTS }
  proc _play(Suit @suit) { msg(@suit); }
withdrawn:
  int-literal-for-a-double: Whether this pair of primitives cross casts is unspecified.
  double-literal-for-an-int: Whether this pair of primitives cross casts is unspecified.
  string-literal-for-a-boolean: Whether this pair of primitives cross casts is unspecified.
cases:
  - name: goes-to-every-supertype
    covers: [cross-cast.typed.variable, cross-cast.fit.instance]
    program: |
      int @count = 3;
      number @number = @count;
      primitive @primitive = @number;
      mixed @mixed = @primitive;
      msg(typeof(@mixed));
    expect:
      stdout: "ms.lang.int\n"

  - name: number-variable-for-an-int
    covers: [cross-cast.typed.variable]
    program: |
      number @number = 3;
      int @count = @number;  # refused
      msg(@count);
    expect:
      error: {kind: compile-error, line: 4}

  - name: number-variable-as-int
    covers: [cross-cast.typed.variable, cross-cast.as.converts]
    program: |
      number @number = 3;
      int @count = @number as int;
      msg(@count);
    expect:
      stdout: "3\n"

  - name: mixed-variable-is-not-auto
    covers: [cross-cast.typed.variable]
    program: |
      mixed @name = 'CLUBS';
      _play(@name);  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: mixed-variable-with-as
    covers: [cross-cast.typed.variable, cross-cast.as.converts]
    program: |
      mixed @name = 'CLUBS';
      _play(@name as Suit);
    expect:
      stdout: "CLUBS\n"

  - name: instanceof-does-not-narrow
    covers: [cross-cast.typed.variable]
    program: |
      mixed @value = Suit::CLUBS;
      if(@value instanceof Suit) {
          _play(@value);  # refused
      }
    expect:
      error: {kind: compile-error, line: 5}

  - name: as-narrows
    covers: [cross-cast.typed.variable, cross-cast.as.converts]
    program: |
      mixed @value = Suit::CLUBS;
      if(@value instanceof Suit) {
          _play(@value as Suit);
      }
    expect:
      stdout: "CLUBS\n"

  - name: string-parameter
    covers: [cross-cast.typed.variable]
    program: |
      proc _relay(string @name) {
          _play(@name);  # refused
      }
      _relay('CLUBS');
    expect:
      error: {kind: compile-error, line: 4}

  - name: enum-parameter
    covers: [cross-cast.typed.variable]
    program: |
      proc _relay(Suit @name) {
          _play(@name);
      }
      _relay('CLUBS');
    expect:
      stdout: "CLUBS\n"

  - name: typed-variable-in-parentheses
    covers: [cross-cast.typed.variable]
    program: |
      string @name = 'CLUBS';
      _play((@name));  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: auto-variable-in-parentheses
    covers: [cross-cast.typed.variable]
    program: |
      auto @name = 'CLUBS';
      _play((@name));
    expect:
      stdout: "CLUBS\n"

  - name: string-variable-holding-null
    covers: [cross-cast.typed.variable]
    program: |
      string @nothing = null;
      _play(@nothing);  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: enum-variable-holding-null
    covers: [cross-cast.typed.variable, cross-cast.fit.null]
    program: |
      Suit @nothing = null;
      _play(@nothing);
    expect:
      stdout: "null\n"

  - name: union-variable-for-one-member
    covers: [cross-cast.typed.variable]
    program: |
      string | int @either = 3;
      int @copy = @either;  # refused
      msg(@copy);
    expect:
      error: {kind: compile-error, line: 4}

  - name: union-variable-for-all-members
    covers: [cross-cast.typed.variable]
    program: |
      string | int @either = 3;
      primitive @copy = @either;
      msg(@copy);
    expect:
      stdout: "3\n"

  - name: this-for-another-class
    covers: [cross-cast.typed.variable]
    program: |
      class Table { }
      class Chair { void keep() { Table @kept = @this; msg(typeof(@kept)); } }  # refused
      new Chair()->keep();
    expect:
      error: {kind: compile-error, line: 4}

  - name: this-for-its-own-class
    covers: [cross-cast.typed.variable]
    program: |
      class Table { }
      class Chair { void keep() { Chair @kept = @this; msg(typeof(@kept)); } }
      new Chair()->keep();
    expect:
      stdout: "Chair\n"

  - name: string-field
    covers: [cross-cast.typed.field]
    program: |
      class Card { string @suit = 'CLUBS'; }
      Card @card = new Card();
      _play(@card->suit);  # refused
    expect:
      error: {kind: compile-error, line: 5}

  - name: auto-field
    covers: [cross-cast.typed.field]
    program: |
      class Card { auto @suit = 'CLUBS'; }
      Card @card = new Card();
      _play(@card->suit);
    expect:
      stdout: "CLUBS\n"

  - name: string-field-of-this
    covers: [cross-cast.typed.field]
    program: |
      class Card {
          string @suit = 'CLUBS';
          void play() { _play(@this->suit); }  # refused
      }
      new Card()->play();
    expect:
      error: {kind: compile-error, line: 5}

  - name: string-field-of-this-with-as
    covers: [cross-cast.typed.field, cross-cast.as.converts]
    program: |
      class Card {
          string @suit = 'CLUBS';
          void play() { _play(@this->suit as Suit); }
      }
      new Card()->play();
    expect:
      stdout: "CLUBS\n"

  - name: static-string-field
    covers: [cross-cast.typed.field]
    program: |
      class Game { static string @trumps = 'HEARTS'; }
      _play(Game::trumps);  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: static-auto-field
    covers: [cross-cast.typed.field]
    program: |
      class Game { static auto @trumps = 'HEARTS'; }
      _play(Game::trumps);
    expect:
      stdout: "HEARTS\n"

  - name: field-of-an-auto-receiver-is-auto
    covers: [cross-cast.typed.field]
    program: |
      class Card { string @suit = 'CLUBS'; }
      auto @card = new Card();
      _play(@card->suit);
    expect:
      stdout: "CLUBS\n"

  - name: static-field-of-an-auto-receiver-is-auto
    covers: [cross-cast.typed.field]
    program: |
      class Game { static string @trumps = 'HEARTS'; }
      auto @game = new Game();
      _play(@game->trumps);
    expect:
      stdout: "HEARTS\n"

  - name: typed-argument-for-an-auto-receiver
    covers: [cross-cast.typed.late]
    program: |
      class Player { void play(Suit @suit) { msg(typeof(@suit)); } }
      auto @player = new Player();
      auto @any = 'CLUBS';
      string @name = 'CLUBS';
      @player->play(@any);
      @player->play(@name);  # throws
    expect:
      stdout: "Suit\n"
      error: {kind: exception, class: CastException, line: 8}

  - name: typed-value-for-a-field-of-an-auto-receiver
    covers: [cross-cast.typed.late]
    program: |
      class Card { Suit @suit; }
      auto @card = new Card();
      string @name = 'CLUBS';
      try { @card->suit = @name; } catch(CastException @e) { msg('caught'); }
      msg(@card->suit);
    expect:
      stdout: "caught\nnull\n"

  - name: value-that-fits-an-auto-receiver
    covers: [cross-cast.typed.late]
    program: |
      class Player { void play(Suit @suit) { msg(@suit); } }
      auto @player = new Player();
      mixed @suit = Suit::HEARTS;
      @player->play(@suit);
    expect:
      stdout: "HEARTS\n"

  - name: double-literal-for-a-double
    covers: [cross-cast.fit.instance, cross-cast.time.literal]
    program: |
      double @ratio = 1.0;
      msg(@ratio);
    expect:
      stdout: "1.0\n"

  - name: negative-literal-for-an-int
    covers: [cross-cast.fit.instance, cross-cast.time.literal]
    program: |
      int @count = -2;
      msg(@count);
    expect:
      stdout: "-2\n"

  - name: string-literal-for-a-string
    covers: [cross-cast.fit.instance, cross-cast.time.literal]
    program: |
      string @text = '5';
      msg(@text);
    expect:
      stdout: "5\n"

  - name: boolean-literal-for-a-boolean
    covers: [cross-cast.fit.instance, cross-cast.time.literal]
    program: |
      boolean @flag = true;
      msg(@flag);
    expect:
      stdout: "true\n"

  - name: int-variable-for-a-double
    covers: [cross-cast.typed.variable]
    program: |
      int @count = 1;
      double @ratio = @count;  # refused
      msg(@ratio);
    expect:
      error: {kind: compile-error, line: 4}

  - name: int-variable-for-a-number
    covers: [cross-cast.typed.variable]
    program: |
      int @count = 1;
      number @ratio = @count;
      msg(@ratio);
    expect:
      stdout: "1\n"

  - name: null-fits-every-type
    covers: [cross-cast.fit.null]
    program: |
      string @text = null;
      int @count = null;
      array @list = null;
      auto @nothing = null;
      _play(null);
      _play(@nothing);
      msg(array(@text, @count, @list, @nothing as Suit));
    expect:
      stdout: "null\nnull\n{null, null, null, null}\n"
