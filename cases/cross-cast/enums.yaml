# Strings and enum constants. Each compile error is followed by its nearest valid twin.
language: methodscript
features: [cross-cast]
prelude: |
  enum Suit { enums { CLUBS, HEARTS, SPADES } }
  proc _play(Suit @suit) { msg(typeof(@suit) . ' ' . @suit); }
cases:
  - name: literal-argument
    covers: [cross-cast.enum.from-name, cross-cast.place.argument, cross-cast.auto.expression]
    examples: [cross-cast.1]
    program: |
      _play('HEARTS');
    expect:
      stdout: "Suit HEARTS\n"

  - name: string-variable
    covers: [cross-cast.typed.variable]
    examples: [cross-cast.2]
    program: |
      string @name = 'HEARTS';
      _play(@name);  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: auto-variable
    covers: [cross-cast.typed.variable, cross-cast.auto.variable]
    examples: [cross-cast.3]
    program: |
      auto @name = 'HEARTS';
      _play(@name);
    expect:
      stdout: "Suit HEARTS\n"

  - name: auto-variable-with-a-wrong-name
    covers: [cross-cast.time.run, cross-cast.enum.from-name]
    examples: [cross-cast.4]
    program: |
      auto @name = 'CUPS';
      msg('running');
      _play(@name);  # throws
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 5}

  - name: declaration-converts
    covers: [cross-cast.place.declaration]
    examples: [cross-cast.5]
    program: |
      Suit @suit = 'SPADES';
      msg(typeof(@suit));
      _play(@suit);
    expect:
      stdout: "Suit\nSuit SPADES\n"

  - name: string-variable-with-a-wrong-name
    covers: [cross-cast.typed.variable]
    examples: [cross-cast.6]
    program: |
      string @name = 'CUPS';
      try {
          _play(@name);  # refused
      } catch(CastException @e) {
          msg('caught');
      }
    expect:
      error: {kind: compile-error, line: 5}

  - name: string-variable-with-a-wrong-name-and-as
    covers: [cross-cast.typed.variable, cross-cast.as.refusal]
    examples: [cross-cast.8]
    program: |
      string @name = 'CUPS';
      try {
          _play(@name as Suit);
      } catch(CastException @e) {
          msg('caught');
      }
    expect:
      stdout: "caught\n"

  - name: literal-with-a-wrong-name
    covers: [cross-cast.time.literal, cross-cast.enum.from-name]
    examples: [cross-cast.7]
    program: |
      msg('running');
      _play('CUPS');  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: literal-with-a-right-name
    covers: [cross-cast.time.literal, cross-cast.enum.from-name]
    program: |
      msg('running');
      _play('CLUBS');
    expect:
      stdout: "running\nSuit CLUBS\n"

  - name: name-in-lower-case
    covers: [cross-cast.enum.from-name, cross-cast.time.literal]
    program: |
      _play('hearts');  # refused
    expect:
      error: {kind: compile-error, line: 3}

  - name: name-in-upper-case
    covers: [cross-cast.enum.from-name, cross-cast.time.literal]
    program: |
      _play('HEARTS');
    expect:
      stdout: "Suit HEARTS\n"

  - name: only-the-exact-name
    covers: [cross-cast.enum.from-name, cross-cast.time.run]
    program: |
      foreach(@name in array('hearts', ' HEARTS', 'HEARTS ', 'HEART', '', 'Suit::HEARTS', 'HEARTS')) {
          try { _play(@name); } catch(CastException @e) { msg('no'); }
      }
    expect:
      stdout: |
        no
        no
        no
        no
        no
        no
        Suit HEARTS

  - name: no-other-value
    covers: [cross-cast.enum.from-name, cross-cast.time.run]
    program: |
      foreach(@value in array(0, 1.0, true, array('CLUBS'))) {
          try { _play(@value); } catch(CastException @e) { msg('no'); }
      }
    expect:
      stdout: |
        no
        no
        no
        no

  - name: int-literal
    covers: [cross-cast.enum.from-name, cross-cast.time.literal]
    program: |
      _play(0);  # refused
    expect:
      error: {kind: compile-error, line: 3}

  - name: constant-argument
    covers: [cross-cast.enum.from-name, cross-cast.time.literal, cross-cast.fit.instance]
    program: |
      _play(Suit::CLUBS);
    expect:
      stdout: "Suit CLUBS\n"

  - name: gives-the-very-constant
    covers: [cross-cast.enum.from-name]
    program: |
      Suit @suit = 'CLUBS';
      msg(@suit === Suit::CLUBS);
      msg(@suit == Suit::HEARTS);
    expect:
      stdout: "true\nfalse\n"

  - name: wanted-enum-decides
    covers: [cross-cast.enum.from-name]
    program: |
      enum Tool { SPADES, RAKES }
      Tool @tool = 'SPADES';
      Suit @suit = 'SPADES';
      msg(typeof(@tool));
      msg(typeof(@suit));
      msg(@tool === @suit);
    expect:
      stdout: "Tool\nSuit\nfalse\n"

  - name: name-from-another-enum
    covers: [cross-cast.enum.from-name, cross-cast.time.literal]
    program: |
      enum Tool { SPADES, RAKES }
      _play('RAKES');  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: name-from-the-wanted-enum
    covers: [cross-cast.enum.from-name, cross-cast.time.literal]
    program: |
      enum Tool { SPADES, RAKES }
      _play('SPADES');
    expect:
      stdout: "Suit SPADES\n"

  - name: constant-to-its-name
    covers: [cross-cast.enum.to-name]
    program: |
      string @name = Suit::CLUBS;
      msg(typeof(@name) . ' ' . @name);
    expect:
      stdout: "ms.lang.string CLUBS\n"

  - name: enum-variable-for-a-string
    covers: [cross-cast.typed.variable]
    program: |
      Suit @suit = 'CLUBS';
      string @name = @suit;  # refused
      msg(@name === 'CLUBS');
    expect:
      error: {kind: compile-error, line: 4}

  - name: enum-variable-as-string
    covers: [cross-cast.typed.variable, cross-cast.enum.to-name, cross-cast.as.converts]
    program: |
      Suit @suit = 'CLUBS';
      string @name = @suit as string;
      msg(@name === 'CLUBS');
    expect:
      stdout: "true\n"

  - name: constant-to-no-other-type
    covers: [cross-cast.enum.to-name, cross-cast.time.run]
    program: |
      msg('running');
      int @position = Suit::CLUBS;  # throws
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 4}

  - name: constant-is-no-primitive
    covers: [cross-cast.limit.exact-target]
    program: |
      mixed @kept = Suit::CLUBS;
      msg(typeof(@kept));
      primitive @name = Suit::CLUBS;  # throws
    expect:
      stdout: "Suit\n"
      error: {kind: exception, class: CastException, line: 5}

  - name: enum-to-enum-needs-two-steps
    covers: [cross-cast.limit.one-step]
    program: |
      enum Tool { SPADES, RAKES }
      msg(typeof((Tool::SPADES as string) as Suit));
      _play(Tool::SPADES);  # throws
    expect:
      stdout: "Suit\n"
      error: {kind: exception, class: CastException, line: 5}

  - name: union-is-no-target
    covers: [cross-cast.limit.exact-target, cross-cast.time.literal]
    program: |
      Suit | int @choice = 'CLUBS';  # refused
      msg(typeof(@choice));
    expect:
      error: {kind: compile-error, line: 3}

  - name: union-member-fits
    covers: [cross-cast.limit.exact-target, cross-cast.time.literal]
    program: |
      Suit | int @choice = Suit::CLUBS;
      msg(typeof(@choice));
    expect:
      stdout: "Suit\n"
