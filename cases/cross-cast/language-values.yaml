# The language around cross casting: syntax, values and operators.
language: methodscript
features: [cross-cast]
cases:
  - name: comments-and-semicolons
    covers: [methodscript.syntax.layout]
    program: |
      # one
      msg('a') // two
      /* three
         msg('hidden') */ msg('#b //');
      if(true) { msg('c') }
    expect:
      stdout: "a\n#b //\nc\n"

  - name: missing-parenthesis
    covers: [methodscript.syntax.layout]
    program: |
      msg('running');
      msg((1 + 2);  # refused
    expect:
      error: {kind: compile-error, line: 2}

  - name: balanced-parentheses
    covers: [methodscript.syntax.layout]
    program: |
      msg('running');
      msg((1 + 2));
    expect:
      stdout: "running\n3\n"

  - name: return-and-break-as-calls
    covers: [methodscript.syntax.layout]
    program: |
      proc _first() { while(true) { break(); } return(1); }
      proc _nothing() { return(); }
      msg(_first());
      msg(_nothing());
    expect:
      stdout: "1\n\n"

  - name: quotes-and-escapes
    covers: [methodscript.syntax.strings]
    program: |
      @who = 'you';
      msg('@who \'a\' \\');
      msg("@who, @{who}rs, \@who \"b\"");
      msg('c\td\ne');
    expect:
      stdout: |
        @who 'a' \
        you, yours, @who "b"
        c	d
        e

  - name: lone-at-sign-in-double-quotes
    covers: [methodscript.syntax.strings]
    program: |
      msg("3 @ 5");  # refused
    expect:
      error: {kind: compile-error, line: 1}

  - name: escaped-at-sign-in-double-quotes
    covers: [methodscript.syntax.strings]
    program: |
      msg("3 \@ 5");
    expect:
      stdout: "3 @ 5\n"

  - name: built-in-hierarchy
    covers: [methodscript.types.hierarchy]
    program: |
      foreach(@value in array(1, 1.5, 'a', true, array(), null)) {
          msg(array(@value instanceof int, @value instanceof number, @value instanceof primitive, @value instanceof mixed));
      }
    expect:
      stdout: |
        {true, true, true, true}
        {false, true, true, true}
        {false, false, true, true}
        {false, false, true, true}
        {false, false, false, true}
        {false, false, false, false}

  - name: void-variable
    covers: [methodscript.types.hierarchy]
    program: |
      void @nothing = null;  # refused
      msg(@nothing);
    expect:
      error: {kind: compile-error, line: 1}

  - name: mixed-variable
    covers: [methodscript.types.hierarchy]
    program: |
      mixed @nothing = null;
      msg(@nothing);
    expect:
      stdout: "null\n"

  - name: typeof-names-the-value
    covers: [methodscript.types.typeof]
    program: |
      enum Suit { CLUBS }
      class Card { }
      foreach(mixed @value in array('a', 1, 1.0, false, array(), null, Suit::CLUBS, new Card())) {
          msg(typeof(@value));
      }
    expect:
      stdout: |
        ms.lang.string
        ms.lang.int
        ms.lang.double
        ms.lang.boolean
        ms.lang.array
        null
        Suit
        Card

  - name: text-of-values
    covers: [methodscript.values.text]
    program: |
      msg(2.0 . ' ' . -0.25 . ' ' . null . ' ' . true . ' ' . 7->toString());
      msg(array(1, array('a'), array()));
      msg(array(size: 2));
    expect:
      stdout: "2.0 -0.25 null true 7\n{1, {a}, {}}\n{size: 2}\n"

  - name: own-to-string
    covers: [methodscript.values.text]
    program: |
      class Card { string toString() { return 'a card'; } }
      Card @card = new Card();
      msg(@card);
      msg("@card, " . @card->toString());
    expect:
      stdout: "a card\na card, a card\n"

  - name: to-string-needs-no-declaration
    covers: [methodscript.values.text, methodscript.class.receiver]
    program: |
      class Card { }
      Card @card = new Card();
      msg(typeof(@card->toString()));
    expect:
      stdout: "ms.lang.string\n"

  - name: arithmetic
    covers: [methodscript.values.operators]
    program: |
      msg(array(1 + 2 * 3, 7 - 2 - 1, 7 % 4, 1.5 + 1.5, 2 * 1.0));
      msg(array(6 / 3, 7 / 2, 5.0 / 2.5));
    expect:
      stdout: "{7, 4, 3, 3.0, 2.0}\n{2, 3.5, 2}\n"

  - name: join-binds-like-plus
    covers: [methodscript.values.operators]
    program: |
      msg(1 + 2 . 'a');
      msg('a' . 2 * 3);
      @one = 1;
      msg('a' . @one + 2);  # throws
    expect:
      stdout: "3a\na6\n"
      error: {kind: exception, class: CastException, line: 4}

  - name: division-by-zero
    covers: [methodscript.values.operators]
    program: |
      @zero = 0;
      msg(1 / @zero);  # throws
    expect:
      error: {kind: exception, class: RangeException, line: 2}

  - name: constant-division-by-zero
    covers: [methodscript.values.constants]
    program: |
      msg('running');
      msg(1 / (2 - 2));  # refused
    expect:
      error: {kind: compile-error, line: 2}

  - name: constant-division
    covers: [methodscript.values.constants]
    program: |
      msg('running');
      msg(1 / (2 - 1));
    expect:
      stdout: "running\n1\n"

  - name: operands-that-count-as-numbers
    covers: [methodscript.values.operators]
    program: |
      foreach(@value in array(null, true, '12')) { msg(@value + 1); }
    expect:
      stdout: "1\n2\n13\n"

  - name: remainder-of-a-double
    covers: [methodscript.values.operators]
    program: |
      @half = 0.5;
      msg(@half % 2);  # throws
    expect:
      error: {kind: exception, class: CastException, line: 2}

  - name: comparison
    covers: [methodscript.values.operators, methodscript.values.equality]
    program: |
      msg(array(1 < 2, 2 <= 2, 1.5 > 2, 3 >= 4));
      msg(array(1 == 1.0, 1 === 1.0, 'a' != 'b', null == null, null == 0));
    expect:
      stdout: "{true, true, false, false}\n{true, false, true, true, false}\n"

  - name: equality-of-booleans
    covers: [methodscript.values.equality]
    program: |
      msg(array(true == true, false == false, true == false));
      msg(array(true === true, false === false, true === false));
    expect:
      stdout: "{true, true, false}\n{true, true, false}\n"

  - name: identity-of-doubles
    covers: [methodscript.values.equality]
    program: |
      msg(array(1.5 === 3 / 2, 1.5 === 2.5, 1.5 !== 2.5));
    expect:
      stdout: "{true, false, true}\n"

  - name: equality-across-primitives
    covers: [methodscript.values.equality]
    program: |
      msg(array('1' == 1, '1.50' == '1.5', 'a' == true, 0 == false, null == false));
      msg(array('1' === 1, '1.50' === '1.5'));
    expect:
      stdout: "{true, true, true, true, false}\n{false, false}\n"

  - name: equality-of-arrays
    covers: [methodscript.values.equality]
    program: |
      msg(array(array(1) === array('1'), array(1) == array(1.0)));
    expect:
      stdout: "{true, false}\n"

  - name: logic
    covers: [methodscript.values.operators]
    program: |
      msg(array(!null, !0, !'', !array(), !'a'));
      msg(false && msg('skipped'));
      msg(1 || msg('skipped'));
    expect:
      stdout: "{true, true, true, true, false}\nfalse\ntrue\n"

  - name: arrays-are-shared
    covers: [methodscript.values.arrays, methodscript.values.equality]
    program: |
      @first = array(1);
      @second = @first;
      @second[] = 2;
      @second[0] += 4;
      msg(@first);
      msg(@first == array(5, 2));
      msg(@first[2]);  # throws
    expect:
      stdout: "{5, 2}\ntrue\n"
      error: {kind: exception, class: IndexOverflowException, line: 7}

  - name: associative-keys-are-text
    covers: [methodscript.values.arrays]
    program: |
      foreach(@key: @value in array(9: 'a', 10: 'b')) { msg(typeof(@key) . ' ' . @key); }
      msg(array(0: 'a'));
    expect:
      stdout: "ms.lang.string 10\nms.lang.string 9\n{0: a}\n"

  - name: writing-below-a-missing-key
    covers: [methodscript.values.arrays]
    program: |
      @shelves = array();
      @shelves['top']['left'] = 1;
      msg(@shelves);
    expect:
      stdout: "{top: {left: 1}}\n"
