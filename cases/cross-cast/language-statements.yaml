# The language around cross casting: names, statements and procs.
language: methodscript
features: [cross-cast]
withdrawn:
  unknown-proc: MethodScript notices it only when the call is reached.
  variable-declared-twice: MethodScript runs it, unless its static analysis is on.
  return-at-the-top-level: MethodScript compiles it.
cases:
  - name: unknown-type
    covers: [methodscript.names.known]
    program: |
      Suite @suit = null;  # refused
      msg(@suit);
      enum Suit { CLUBS }
    expect:
      error: {kind: compile-error, line: 1}

  - name: type-declared-later
    covers: [methodscript.names.known]
    program: |
      Suit @suit = null;
      msg(@suit);
      enum Suit { CLUBS }
    expect:
      stdout: "null\n"

  - name: proc-defined-before-its-call-runs
    was: [proc-declared-later]
    covers: [methodscript.call.definition]
    program: |
      proc _first() { _second(); }
      proc _second() { msg('hello'); }
      _first();
    expect:
      stdout: "hello\n"

  - name: unknown-function
    covers: [methodscript.names.known]
    program: |
      msg('running');
      mgs('hello');  # refused
    expect:
      error: {kind: compile-error, line: 2}

  - name: known-function
    covers: [methodscript.names.known]
    program: |
      msg('running');
      msg('hello');
    expect:
      stdout: "running\nhello\n"

  - name: unknown-constant
    covers: [methodscript.names.known, methodscript.enum.constants]
    program: |
      enum Suit { CLUBS, HEARTS }
      msg(Suit::CUPS);  # refused
    expect:
      error: {kind: compile-error, line: 2}

  - name: known-constant
    covers: [methodscript.names.known, methodscript.enum.constants]
    program: |
      enum Suit { CLUBS, HEARTS }
      msg(Suit::HEARTS);
    expect:
      stdout: "HEARTS\n"

  - name: type-declared-twice
    covers: [methodscript.names.unique]
    program: |
      enum Suit { CLUBS }
      class Suit { }  # refused
      msg('compiled');
    expect:
      error: {kind: compile-error, line: 2}

  - name: two-types
    covers: [methodscript.names.unique]
    program: |
      enum Suit { CLUBS }
      class Card { }
      msg('compiled');
    expect:
      stdout: "compiled\n"

  - name: constant-declared-twice
    covers: [methodscript.names.unique]
    program: |
      enum Suit { CLUBS, CLUBS }  # refused
      msg('compiled');
    expect:
      error: {kind: compile-error, line: 1}

  - name: two-constants
    covers: [methodscript.names.unique]
    program: |
      enum Suit { CLUBS, HEARTS }
      msg('compiled');
    expect:
      stdout: "compiled\n"

  - name: variable-assigned-twice
    covers: [methodscript.variables.scope]
    program: |
      int @count = 1;
      @count = 2;
      msg(@count);
    expect:
      stdout: "2\n"

  - name: parameter-declared-twice
    covers: [methodscript.names.unique]
    program: |
      proc _add(@left, @left) { }  # refused
      msg('compiled');
    expect:
      error: {kind: compile-error, line: 1}

  - name: two-parameters
    covers: [methodscript.names.unique]
    program: |
      proc _add(@left, @right) { }
      msg('compiled');
    expect:
      stdout: "compiled\n"

  - name: declaration-ends-with-its-block
    covers: [methodscript.variables.scope]
    program: |
      if(true) { string @value = 'inner'; msg(@value); }
      if(true) { boolean @value = true; msg(@value); }
    expect:
      stdout: "inner\ntrue\n"

  - name: undeclared-variable-outlives-its-block
    covers: [methodscript.variables.scope]
    program: |
      msg(@late);
      if(true) { @late = 'set'; }
      msg(@late);
    expect:
      stdout: "null\nset\n"

  - name: branches
    covers: [methodscript.flow.control]
    program: |
      foreach(@size in array(1, 2, 3)) {
          if(@size == 1) { msg('one'); } else if(@size == 2) { msg('two'); } else { msg('many'); }
      }
    expect:
      stdout: "one\ntwo\nmany\n"

  - name: loops
    covers: [methodscript.flow.control]
    program: |
      for(int @turn = 0, @turn < 9, @turn++) {
          if(@turn == 1) { continue; }
          if(@turn == 3) { break; }
          msg(@turn);
      }
      @left = 2;
      while(@left > 0) { msg(@left--); }
      foreach(@key: @letter in array('a', 'b')) { msg(@key . @letter); }
    expect:
      stdout: |
        0
        2
        2
        1
        0a
        1b

  - name: break-outside-a-loop
    covers: [methodscript.flow.control]
    program: |
      if(true) { break; }  # refused
      msg('done');
    expect:
      error: {kind: compile-error, line: 1}

  - name: break-inside-a-loop
    covers: [methodscript.flow.control]
    program: |
      while(true) { break; }
      msg('done');
    expect:
      stdout: "done\n"

  - name: return-in-a-proc
    covers: [methodscript.flow.control]
    program: |
      proc _unused() { return; }
      msg('done');
    expect:
      stdout: "done\n"

  - name: first-catch-that-covers
    covers: [methodscript.flow.exceptions]
    program: |
      try {
          throw(CastException, 'text');
      } catch(RangeException @e) {
          msg('wrong');
      } catch(Exception @e) {
          msg(@e['message']);
      } finally {
          msg('finally');
      }
    expect:
      stdout: "text\nfinally\n"

  - name: uncaught-exception
    covers: [methodscript.flow.exceptions]
    program: |
      proc _fail() {
          throw(IllegalArgumentException, 'unwanted');  # throws
      }
      try { _fail(); } catch(CastException @e) { msg('wrong'); } finally { msg('finally'); }
    expect:
      stdout: "finally\n"
      error: {kind: exception, class: IllegalArgumentException, message: unwanted, line: 2}

  - name: catching-a-string
    covers: [methodscript.flow.exceptions]
    program: |
      try { msg('running'); } catch(string @e) { }  # refused
    expect:
      error: {kind: compile-error, line: 1}

  - name: catching-an-exception
    covers: [methodscript.flow.exceptions]
    program: |
      try { msg('running'); } catch(CastException @e) { }
    expect:
      stdout: "running\n"

  - name: catching-one-type-twice
    covers: [methodscript.flow.exceptions]
    program: |
      try { msg('running'); } catch(CastException @e) { } catch(CastException @e) { }  # refused
    expect:
      error: {kind: compile-error, line: 1}

  - name: catching-two-types
    covers: [methodscript.flow.exceptions]
    program: |
      try { msg('running'); } catch(CastException @e) { } catch(RangeException @e) { }
    expect:
      stdout: "running\n"

  - name: die-is-not-caught
    covers: [methodscript.flow.die]
    program: |
      try { die('last words'); } catch(Exception @e) { msg('caught'); }
      msg('not reached');
    expect:
      stdout: "last words\n"

  - name: finally-runs-after-die
    covers: [methodscript.flow.die]
    program: |
      try { die('last words'); } finally { msg('finally'); }
      msg('not reached');
    expect:
      stdout: "last words\nfinally\n"

  - name: proc-sees-only-its-parameters
    covers: [methodscript.call.arguments]
    program: |
      @outer = 1;
      proc _peek(@given, @optional = 'default') { msg(array(@outer, @given, @optional)); @outer = 2; }
      _peek('a');
      msg(@outer);
    expect:
      stdout: "{null, a, default}\n1\n"

  - name: too-few-arguments
    covers: [methodscript.call.arguments]
    program: |
      proc _show(int @given, int @typed, @untyped) { msg(array(@given, @typed, @untyped === '')); }
      _show(1);
    expect:
      stdout: "{1, null, true}\n"

  - name: enough-arguments
    covers: [methodscript.call.arguments]
    program: |
      proc _add(int @left, int @right) { msg(@left + @right); }
      _add(1, 2);
    expect:
      stdout: "3\n"

  - name: too-many-arguments
    covers: [methodscript.call.arguments]
    program: |
      proc _show(int @value = 0) { msg(@value); }
      _show(1, 2);
    expect:
      stdout: "1\n"

  - name: no-more-than-the-parameters
    covers: [methodscript.call.arguments]
    program: |
      proc _show(int @value = 0) { msg(@value); }
      _show(1);
    expect:
      stdout: "1\n"

  - name: function-without-its-argument
    covers: [methodscript.names.known]
    program: |
      msg('running');
      msg(typeof());  # refused
    expect:
      error: {kind: compile-error, line: 2}

  - name: function-with-its-argument
    covers: [methodscript.names.known]
    program: |
      msg('running');
      msg(typeof(1));
    expect:
      stdout: "running\nms.lang.int\n"

  - name: wrong-count-for-an-auto-receiver
    covers: [methodscript.class.arguments]
    program: |
      class Bell { void ring() { } }
      auto @bell = new Bell();
      @bell->ring(1);  # throws
    expect:
      error: {kind: exception, class: IllegalArgumentException, line: 3}

  - name: method-without-its-argument
    covers: [methodscript.class.arguments]
    program: |
      class Bell { void ring(int @times, int @pause = 0) { msg(@times); } }
      new Bell()->ring();  # refused
    expect:
      error: {kind: compile-error, line: 2}

  - name: method-with-its-argument
    covers: [methodscript.class.arguments]
    program: |
      class Bell { void ring(int @times, int @pause = 0) { msg(@times); } }
      new Bell()->ring(2);
    expect:
      stdout: "2\n"

  - name: void-proc-returns-a-value
    covers: [methodscript.call.result]
    program: |
      void proc _act() { msg('acting'); return null; }
      try { _act(); } catch(CastException @e) { msg('caught'); }
    expect:
      stdout: "acting\ncaught\n"

  - name: void-proc-returns-nothing
    covers: [methodscript.call.result]
    program: |
      void proc _act() { msg('acting'); return; }
      _act();
    expect:
      stdout: "acting\n"

  - name: typed-proc-ends-without-a-value
    covers: [methodscript.call.result]
    program: |
      proc _untyped() { }
      int proc _typed() { }
      msg(_untyped());
      try { _typed(); } catch(CastException @e) { msg('caught'); }
    expect:
      stdout: "\ncaught\n"

  - name: no-variable-holds-void
    covers: [methodscript.call.result]
    program: |
      proc _nothing() { }
      @result = _nothing();  # throws
    expect:
      error: {kind: exception, class: CastException, line: 2}

  - name: a-hundred-calls-deep
    was: [a-thousand-calls-deep]
    covers: [methodscript.limits.recursion]
    program: |
      int proc _depth(int @left) { if(@left == 0) { return 0; } return 1 + _depth(@left - 1); }
      msg(_depth(100));
    expect:
      stdout: "100\n"

  - name: endless-recursion
    covers: [methodscript.limits.recursion]
    program: |
      proc _again() { _again(); }
      msg('running');
      try { _again(); } catch(Exception @e) { msg('caught'); }
    expect:
      stdout: "running\n"
      error: {kind: exception, class: StackOverflowError}
