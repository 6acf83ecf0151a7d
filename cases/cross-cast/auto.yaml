# Which values are auto, and when they are checked.
language: methodscript
features: [cross-cast]
prelude: |
  enum Suit { CLUBS, HEARTS }
  proc _play(Suit @suit) { msg(typeof(@suit) . ' ' . @suit); }
withdrawn:
  joined-literals-wait-for-run-time: An expression of nothing but literals may count as one.
cases:
  - name: undeclared-variable
    covers: [cross-cast.auto.variable]
    program: |
      @name = 'CLUBS';
      _play(@name);
    expect:
      stdout: "Suit CLUBS\n"

  - name: untyped-and-auto-parameters
    covers: [cross-cast.auto.variable]
    program: |
      proc _relay(@first, auto @second) { _play(@first); _play(@second); }
      string @name = 'CLUBS';
      _relay(@name, @name);
    expect:
      stdout: "Suit CLUBS\nSuit CLUBS\n"

  - name: copy-of-a-typed-variable
    covers: [cross-cast.auto.variable]
    program: |
      string @name = 'HEARTS';
      auto @copy = @name;
      _play(@copy);
    expect:
      stdout: "Suit HEARTS\n"

  - name: auto-variable-takes-no-type-from-its-value
    covers: [cross-cast.auto.variable, cross-cast.place.argument]
    program: |
      auto @any = 'CLUBS';
      _play(@any);
      msg(typeof(@any));
      @any = 3;
      msg(typeof(@any));
    expect:
      stdout: "Suit CLUBS\nms.lang.string\nms.lang.int\n"

  - name: untyped-field
    covers: [cross-cast.auto.variable]
    program: |
      class Hand { @first = 'CLUBS'; auto @second = 'HEARTS'; }
      Hand @hand = new Hand();
      _play(@hand->first);
      _play(@hand->second);
    expect:
      stdout: "Suit CLUBS\nSuit HEARTS\n"

  - name: result-of-a-string-proc
    covers: [cross-cast.auto.expression]
    program: |
      string proc _name() { return 'HEARTS'; }
      _play(_name());
    expect:
      stdout: "Suit HEARTS\n"

  - name: result-of-a-string-method
    covers: [cross-cast.auto.expression]
    program: |
      class Dealer {
          string next() { return 'CLUBS'; }
          static string first() { return 'HEARTS'; }
      }
      Dealer @dealer = new Dealer();
      _play(@dealer->next());
      _play(Dealer::first());
    expect:
      stdout: "Suit CLUBS\nSuit HEARTS\n"

  - name: joined-and-interpolated-strings
    covers: [cross-cast.auto.expression]
    program: |
      string @name = 'CLUBS';
      _play(@name . '');
      _play("@name");
      _play(@name->toString());
      _play(@name as string);
    expect:
      stdout: |
        Suit CLUBS
        Suit CLUBS
        Suit CLUBS
        Suit CLUBS

  - name: element-of-a-typed-array
    covers: [cross-cast.auto.expression]
    program: |
      array @names = array('CLUBS', 'HEARTS');
      _play(@names[1]);
    expect:
      stdout: "Suit HEARTS\n"

  - name: joined-variable-waits-for-run-time
    covers: [cross-cast.time.run]
    program: |
      @start = 'CU';
      msg('running');
      _play(@start . 'PS');  # throws
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 5}

  - name: call-that-can-never-fit-waits-for-run-time
    covers: [cross-cast.time.run, cross-cast.auto.expression]
    program: |
      int proc _count() { return 3; }
      msg('running');
      _play(_count());  # throws
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 5}

  - name: new-waits-for-run-time
    covers: [cross-cast.time.run]
    program: |
      class Chair { }
      msg('running');
      _play(new Chair());  # throws
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 5}

  - name: double-quoted-literal
    covers: [cross-cast.time.literal]
    program: |
      @end = 'PS';
      try {
          _play("CUPS");  # refused
      } catch(CastException @e) {
          msg('caught');
      }
    expect:
      error: {kind: compile-error, line: 5}

  - name: interpolated-string
    covers: [cross-cast.time.literal, cross-cast.time.run]
    program: |
      @end = 'PS';
      try {
          _play("CU@end");
      } catch(CastException @e) {
          msg('caught');
      }
    expect:
      stdout: "caught\n"

  - name: literal-in-parentheses
    covers: [cross-cast.time.literal]
    program: |
      _play(('CUPS'));  # refused
    expect:
      error: {kind: compile-error, line: 3}

  - name: right-literal-in-parentheses
    covers: [cross-cast.time.literal]
    program: |
      _play(('CLUBS'));
    expect:
      stdout: "Suit CLUBS\n"

  - name: literal-on-a-later-line
    covers: [cross-cast.time.literal]
    program: |
      _play(
          'CUPS'  # refused
      );
    expect:
      error: {kind: compile-error, line: 4}

  - name: right-literal-on-a-later-line
    covers: [cross-cast.time.literal]
    program: |
      _play(
          'CLUBS'
      );
    expect:
      stdout: "Suit CLUBS\n"

  - name: refusal-that-is-not-reached
    covers: [cross-cast.time.run]
    program: |
      auto @name = 'CUPS';
      if(false) { _play(@name); }
      msg('done');
    expect:
      stdout: "done\n"

  - name: refusal-can-be-caught
    covers: [cross-cast.time.run]
    program: |
      @name = 'CUPS';
      try { _play(@name); msg('not reached'); } catch(CastException @e) { msg('caught'); }
      _play('CLUBS');
    expect:
      stdout: "caught\nSuit CLUBS\n"

  - name: error-in-a-dead-branch
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      if(false) { _play('CUPS'); }  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: valid-dead-branch
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      if(false) { _play('CLUBS'); }
    expect:
      stdout: "running\n"

  - name: error-in-an-else-branch
    covers: [cross-cast.time.nothing-runs]
    program: |
      if(true) { msg('running'); } else { _play('CUPS'); }  # refused
    expect:
      error: {kind: compile-error, line: 3}

  - name: valid-else-branch
    covers: [cross-cast.time.nothing-runs]
    program: |
      if(true) { msg('running'); } else { _play('CLUBS'); }
    expect:
      stdout: "running\n"

  - name: error-in-an-uncalled-proc
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      proc _never() { _play('CUPS'); }  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: valid-uncalled-proc
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      proc _never() { _play('CLUBS'); }
    expect:
      stdout: "running\n"

  - name: error-in-an-unused-class
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      class Never { void run() { _play('CUPS'); } }  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: valid-unused-class
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      class Never { void run() { _play('CLUBS'); } }
    expect:
      stdout: "running\n"

  - name: error-in-an-unused-constructor
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      class Never { Never() { _play('CUPS'); } }  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: valid-unused-constructor
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      class Never { Never() { _play('CLUBS'); } }
    expect:
      stdout: "running\n"

  - name: error-after-die
    covers: [cross-cast.time.nothing-runs]
    program: |
      die('running');
      _play('CUPS');  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: valid-code-after-die
    covers: [cross-cast.time.nothing-runs]
    program: |
      die('running');
      _play('CLUBS');
    expect:
      stdout: "running\n"

  - name: error-in-a-loop-that-never-turns
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      while(false) { foreach(@each in array()) { _play('CUPS'); } }  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: valid-loop-that-never-turns
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      while(false) { foreach(@each in array()) { _play('CLUBS'); } }
    expect:
      stdout: "running\n"

  - name: error-in-a-catch-block
    covers: [cross-cast.time.nothing-runs]
    program: |
      try { msg('running'); } catch(CastException @e) { _play('CUPS'); }  # refused
    expect:
      error: {kind: compile-error, line: 3}

  - name: valid-catch-block
    covers: [cross-cast.time.nothing-runs]
    program: |
      try { msg('running'); } catch(CastException @e) { _play('CLUBS'); }
    expect:
      stdout: "running\n"

  - name: error-in-a-skipped-operand
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg(true || array(_play('CUPS')));  # refused
    expect:
      error: {kind: compile-error, line: 3}

  - name: valid-skipped-operand
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg(true || array(_play('CLUBS')));
    expect:
      stdout: "true\n"

  - name: error-in-an-unused-initial-value
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      class Never { @result = _play('CUPS'); }  # refused
    expect:
      error: {kind: compile-error, line: 4}

  - name: valid-unused-initial-value
    covers: [cross-cast.time.nothing-runs]
    program: |
      msg('running');
      class Never { @result = _play('CLUBS'); }
    expect:
      stdout: "running\n"
