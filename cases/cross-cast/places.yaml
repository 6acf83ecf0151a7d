# Every place that wants a type: with a value that converts, and with each kind of refusal.
language: methodscript
features: [cross-cast]
prelude: |
  enum Suit { CLUBS, HEARTS }
  proc _show(@value) { msg(typeof(@value) . ' ' . @value); }
withdrawn:
  default-refused-when-used: How a default that is no literal is refused is unspecified.
  foreach-over-a-declared-variable: MethodScript declares the variable anew.
cases:
  - name: declaration-from-a-wrong-literal
    covers: [cross-cast.place.declaration, cross-cast.time.literal]
    program: |
      Suit @suit = 'CUPS';  # refused
      _show(@suit);
    expect:
      error: {kind: compile-error, line: 3}

  - name: declaration-from-a-literal
    covers: [cross-cast.place.declaration, cross-cast.time.literal]
    program: |
      Suit @suit = 'CLUBS';
      _show(@suit);
    expect:
      stdout: "Suit CLUBS\n"

  - name: declaration-from-a-typed-variable
    covers: [cross-cast.place.declaration, cross-cast.typed.variable]
    program: |
      string @name = 'CLUBS';
      Suit @suit = @name;  # refused
      _show(@suit);
    expect:
      error: {kind: compile-error, line: 4}

  - name: declaration-from-an-auto-variable
    covers: [cross-cast.place.declaration, cross-cast.typed.variable]
    program: |
      auto @name = 'CLUBS';
      Suit @suit = @name;
      _show(@suit);
    expect:
      stdout: "Suit CLUBS\n"

  - name: declaration-refused-at-run-time
    covers: [cross-cast.place.declaration, cross-cast.time.run]
    program: |
      @name = 'CUPS';
      Suit @suit = @name;  # throws
      msg('not reached');
    expect:
      error: {kind: exception, class: CastException, line: 4}

  - name: assignment-of-a-wrong-literal
    covers: [cross-cast.place.assignment, cross-cast.time.literal]
    program: |
      Suit @suit;
      @suit = 'CUPS';  # refused
      _show(@suit);
    expect:
      error: {kind: compile-error, line: 4}

  - name: assignment-of-a-literal
    covers: [cross-cast.place.assignment, cross-cast.time.literal]
    program: |
      Suit @suit;
      @suit = 'HEARTS';
      _show(@suit);
    expect:
      stdout: "Suit HEARTS\n"

  - name: assignment-of-a-typed-variable
    covers: [cross-cast.place.assignment, cross-cast.typed.variable]
    program: |
      string @name = 'HEARTS';
      Suit @suit = 'CLUBS';
      @suit = @name;  # refused
      _show(@suit);
    expect:
      error: {kind: compile-error, line: 5}

  - name: assignment-of-an-auto-variable
    covers: [cross-cast.place.assignment, cross-cast.typed.variable]
    program: |
      auto @name = 'HEARTS';
      Suit @suit = 'CLUBS';
      @suit = @name;
      _show(@suit);
    expect:
      stdout: "Suit HEARTS\n"

  - name: failed-assignment-keeps-the-value
    covers: [cross-cast.place.assignment]
    program: |
      Suit @suit = 'CLUBS';
      @name = 'CUPS';
      try { @suit = @name; } catch(CastException @e) { msg('caught'); }
      _show(@suit);
    expect:
      stdout: "caught\nSuit CLUBS\n"

  - name: assignment-gives-the-converted-value
    covers: [cross-cast.place.assignment]
    program: |
      Suit @suit;
      _show(@suit = 'HEARTS');
    expect:
      stdout: "Suit HEARTS\n"

  - name: assignment-to-a-parameter
    covers: [cross-cast.place.assignment]
    program: |
      proc _swap(Suit @suit) { @suit = 'HEARTS'; _show(@suit); }
      _swap('CLUBS');
    expect:
      stdout: "Suit HEARTS\n"

  - name: compound-assignment-converts
    covers: [cross-cast.place.assignment]
    program: |
      Suit @suit = 'CLUBS';
      @suit .= '';
      _show(@suit);
      @suit .= 'X';  # throws
    expect:
      stdout: "Suit CLUBS\n"
      error: {kind: exception, class: CastException, line: 6}

  - name: compound-assignment-checks-the-outcome
    covers: [cross-cast.place.assignment, cross-cast.limit.lossless]
    program: |
      string @text = 'n';
      int @count = 6;
      @text .= @count;
      @count /= 2;
      try { @count /= 2; } catch(CastException @e) { msg('caught'); }
      _show(@text);
      _show(@count);
    expect:
      stdout: "caught\nms.lang.string n6\nms.lang.int 3\n"

  - name: initial-field-from-a-wrong-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Card { Suit @suit = 'CUPS'; }  # refused
      _show(new Card()->suit);
    expect:
      error: {kind: compile-error, line: 3}

  - name: initial-field-from-a-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Card { Suit @suit = 'CLUBS'; }
      _show(new Card()->suit);
    expect:
      stdout: "Suit CLUBS\n"

  - name: initial-field-refused-at-run-time
    covers: [cross-cast.place.field, cross-cast.time.run]
    program: |
      class Card { Suit @suit = array('CUPS')[0]; }  # throws
      msg('running');
      new Card();
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 3}

  - name: field-given-a-wrong-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Card { Suit @suit; }
      Card @card = new Card();
      @card->suit = 'CUPS';  # refused
      _show(@card->suit);
    expect:
      error: {kind: compile-error, line: 5}

  - name: field-given-a-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Card { Suit @suit; }
      Card @card = new Card();
      @card->suit = 'HEARTS';
      _show(@card->suit);
    expect:
      stdout: "Suit HEARTS\n"

  - name: field-given-a-typed-parameter
    covers: [cross-cast.place.field, cross-cast.typed.variable]
    program: |
      class Card {
          Suit @suit;
          Card(string @name) {
              @this->suit = @name;  # refused
          }
      }
      _show(new Card('CLUBS')->suit);
    expect:
      error: {kind: compile-error, line: 6}

  - name: field-given-an-auto-parameter
    covers: [cross-cast.place.field, cross-cast.typed.variable]
    program: |
      class Card {
          Suit @suit;
          Card(auto @name) {
              @this->suit = @name;
          }
      }
      _show(new Card('CLUBS')->suit);
    expect:
      stdout: "Suit CLUBS\n"

  - name: field-of-an-auto-receiver
    covers: [cross-cast.place.field, cross-cast.time.run]
    program: |
      class Card { Suit @suit; }
      auto @card = new Card();
      @card->suit = 'HEARTS';
      _show(@card->suit);
      @card->suit = 'CUPS';  # throws
    expect:
      stdout: "Suit HEARTS\n"
      error: {kind: exception, class: CastException, line: 7}

  - name: inherited-field-given-a-wrong-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Card { Suit @suit; }
      class Ace extends Card { }
      Ace @ace = new Ace();
      @ace->suit = 'CUPS';  # refused
      _show(@ace->suit);
    expect:
      error: {kind: compile-error, line: 6}

  - name: inherited-field-given-a-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Card { Suit @suit; }
      class Ace extends Card { }
      Ace @ace = new Ace();
      @ace->suit = 'CLUBS';
      _show(@ace->suit);
    expect:
      stdout: "Suit CLUBS\n"

  - name: initial-static-field-from-a-wrong-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Game { static Suit @trumps = 'CUPS'; }  # refused
      _show(Game::trumps);
    expect:
      error: {kind: compile-error, line: 3}

  - name: initial-static-field-from-a-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Game { static Suit @trumps = 'CLUBS'; }
      _show(Game::trumps);
    expect:
      stdout: "Suit CLUBS\n"

  - name: static-field-given-a-wrong-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Game { static Suit @trumps; }
      Game::trumps = 'CUPS';  # refused
      _show(Game::trumps);
    expect:
      error: {kind: compile-error, line: 4}

  - name: static-field-given-a-literal
    covers: [cross-cast.place.field, cross-cast.time.literal]
    program: |
      class Game { static Suit @trumps; }
      Game::trumps = 'HEARTS';
      _show(Game::trumps);
    expect:
      stdout: "Suit HEARTS\n"

  - name: second-argument-wrong
    covers: [cross-cast.place.argument, cross-cast.time.literal]
    program: |
      proc _pair(Suit @first, Suit @second) { _show(@first); _show(@second); }
      _pair('CLUBS', 'CUPS');  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: both-arguments-right
    covers: [cross-cast.place.argument, cross-cast.time.literal]
    program: |
      proc _pair(Suit @first, Suit @second) { _show(@first); _show(@second); }
      _pair('CLUBS', 'HEARTS');
    expect:
      stdout: "Suit CLUBS\nSuit HEARTS\n"

  - name: refused-argument-skips-the-body
    covers: [cross-cast.place.argument, cross-cast.time.run]
    program: |
      proc _play(Suit @suit) { msg('body'); }
      @name = 'CUPS';
      _play(@name);  # throws
    expect:
      error: {kind: exception, class: CastException, line: 5}

  - name: method-given-a-wrong-literal
    covers: [cross-cast.place.argument, cross-cast.time.literal]
    program: |
      class Player { void play(Suit @suit) { _show(@suit); } }
      Player @player = new Player();
      @player->play('CUPS');  # refused
    expect:
      error: {kind: compile-error, line: 5}

  - name: method-given-a-literal
    covers: [cross-cast.place.argument, cross-cast.time.literal]
    program: |
      class Player { void play(Suit @suit) { _show(@suit); } }
      Player @player = new Player();
      @player->play('CLUBS');
    expect:
      stdout: "Suit CLUBS\n"

  - name: method-of-an-auto-receiver
    covers: [cross-cast.place.argument, cross-cast.time.run]
    program: |
      class Player { void play(Suit @suit) { _show(@suit); } }
      auto @player = new Player();
      @player->play('CLUBS');
      @player->play('CUPS');  # throws
    expect:
      stdout: "Suit CLUBS\n"
      error: {kind: exception, class: CastException, line: 6}

  - name: static-method-given-a-typed-variable
    covers: [cross-cast.place.argument, cross-cast.typed.variable]
    program: |
      class Game { static void play(Suit @suit) { _show(@suit); } }
      string @name = 'HEARTS';
      Game::play(@name);  # refused
    expect:
      error: {kind: compile-error, line: 5}

  - name: static-method-given-an-auto-variable
    covers: [cross-cast.place.argument, cross-cast.typed.variable]
    program: |
      class Game { static void play(Suit @suit) { _show(@suit); } }
      auto @name = 'HEARTS';
      Game::play(@name);
    expect:
      stdout: "Suit HEARTS\n"

  - name: constructor-given-a-wrong-literal
    covers: [cross-cast.place.argument, cross-cast.time.literal]
    program: |
      class Card { Card(Suit @suit) { _show(@suit); } }
      new Card('CUPS');  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: constructor-given-a-literal
    covers: [cross-cast.place.argument, cross-cast.time.literal]
    program: |
      class Card { Card(Suit @suit) { _show(@suit); } }
      new Card('CLUBS');
    expect:
      stdout: "Suit CLUBS\n"

  - name: wrong-default
    covers: [cross-cast.place.default, cross-cast.time.literal]
    program: |
      proc _play(Suit @suit = 'CUPS') { _show(@suit); }  # refused
      _play('HEARTS');
      _play();
    expect:
      error: {kind: compile-error, line: 3}

  - name: right-default
    covers: [cross-cast.place.default, cross-cast.time.literal]
    program: |
      proc _play(Suit @suit = 'CLUBS') { _show(@suit); }
      _play('HEARTS');
      _play();
    expect:
      stdout: "Suit HEARTS\nSuit CLUBS\n"

  - name: return-of-a-wrong-literal
    covers: [cross-cast.place.return, cross-cast.time.literal]
    program: |
      Suit proc _trumps() { return 'CUPS'; }  # refused
      _show(_trumps());
    expect:
      error: {kind: compile-error, line: 3}

  - name: return-of-a-literal
    covers: [cross-cast.place.return, cross-cast.time.literal]
    program: |
      Suit proc _trumps() { return 'HEARTS'; }
      _show(_trumps());
    expect:
      stdout: "Suit HEARTS\n"

  - name: return-of-a-typed-parameter
    covers: [cross-cast.place.return, cross-cast.typed.variable]
    program: |
      Suit proc _parse(string @name) {
          return(@name);  # refused
      }
      _show(_parse('CLUBS'));
    expect:
      error: {kind: compile-error, line: 4}

  - name: return-of-an-auto-parameter
    covers: [cross-cast.place.return, cross-cast.typed.variable]
    program: |
      Suit proc _parse(auto @name) {
          return(@name);
      }
      _show(_parse('CLUBS'));
    expect:
      stdout: "Suit CLUBS\n"

  - name: method-returns-a-wrong-literal
    covers: [cross-cast.place.return, cross-cast.time.literal]
    program: |
      class Game { Suit trumps() { return 'CUPS'; } }  # refused
      _show(new Game()->trumps());
    expect:
      error: {kind: compile-error, line: 3}

  - name: method-returns-a-literal
    covers: [cross-cast.place.return, cross-cast.time.literal]
    program: |
      class Game { Suit trumps() { return 'CLUBS'; } }
      _show(new Game()->trumps());
    expect:
      stdout: "Suit CLUBS\n"

  - name: return-is-refused-outside-its-try
    was: [return-is-refused-inside-its-try]
    covers: [cross-cast.place.return, cross-cast.time.run]
    program: |
      Suit proc _parse(@name) {
          try { return @name; } catch(CastException @e) { msg('inside'); }
      }
      _show(_parse('HEARTS'));
      try { _parse('CUPS'); } catch(CastException @e) { msg('outside'); }
    expect:
      stdout: "Suit HEARTS\noutside\n"

  - name: foreach-converts-each-in-turn
    covers: [cross-cast.place.foreach, cross-cast.time.run]
    program: |
      foreach(Suit @suit in array('CLUBS', Suit::HEARTS, 'CUPS')) { _show(@suit); }  # throws
    expect:
      stdout: "Suit CLUBS\nSuit HEARTS\n"
      error: {kind: exception, class: CastException, line: 3}

  - name: foreach-converts-keys
    covers: [cross-cast.place.foreach]
    program: |
      foreach(Suit @suit: int @count in array(HEARTS: 13)) { _show(@suit); }
    expect:
      stdout: "Suit HEARTS\n"

  - name: foreach-variable-is-typed
    covers: [cross-cast.place.foreach, cross-cast.typed.variable]
    program: |
      foreach(string @name in array('CLUBS')) {
          Suit @suit = @name;  # refused
          _show(@suit);
      }
    expect:
      error: {kind: compile-error, line: 4}

  - name: foreach-variable-is-auto
    covers: [cross-cast.place.foreach, cross-cast.typed.variable]
    program: |
      foreach(@name in array('CLUBS')) {
          Suit @suit = @name;
          _show(@suit);
      }
    expect:
      stdout: "Suit CLUBS\n"

  - name: instanceof-does-not-convert
    covers: [cross-cast.place.nowhere-else]
    program: |
      auto @name = 'CLUBS';
      msg(@name instanceof Suit);
      msg(Suit::CLUBS instanceof string);
    expect:
      stdout: "false\nfalse\n"

  - name: elements-are-not-converted
    covers: [cross-cast.place.nowhere-else]
    program: |
      array @suits = array(Suit::CLUBS);
      @suits[0] = 'HEARTS';
      _show(@suits[0]);
    expect:
      stdout: "ms.lang.string HEARTS\n"

  - name: as-on-a-string-variable
    covers: [cross-cast.as.converts]
    examples: [cross-cast.8]
    program: |
      string @name = 'HEARTS';
      _show(@name as Suit);
      _show(@name);
    expect:
      stdout: "Suit HEARTS\nms.lang.string HEARTS\n"

  - name: as-on-a-wrong-name
    was: [as-on-a-wrong-literal]
    covers: [cross-cast.as.refusal]
    program: |
      auto @name = 'CUPS';
      msg('running');
      _show(@name as Suit);  # throws
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 5}

  - name: as-between-unrelated-types
    covers: [cross-cast.as.refusal]
    program: |
      mixed @count = 3;
      msg('running');
      _show(@count as Suit);  # throws
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 5}
