# Trying a constant cast() on a literal, at compile time.
language: methodscript
features: [cross-cast]
cases:
  - name: literal-on-which-it-throws
    covers: [cross-cast.constant.refusal]
    examples: [cross-cast.16]
    program: |
      @{CrossCast(int)}
      class Even {
          static Even cast(int @value) {
              if(@value % 2 != 0) { throw(CastException, 'odd'); }
              return new Even();
          }
      }
      Even @first = 2;
      Even @second = 3;  # refused
      msg(typeof(@second));
    expect:
      error: {kind: compile-error, line: 9}

  - name: literal-that-it-accepts
    covers: [cross-cast.constant.invisible]
    program: |
      @{CrossCast(int)}
      class Even {
          static Even cast(int @value) {
              if(@value % 2 != 0) { throw(CastException, 'odd'); }
              return new Even();
          }
      }
      Even @first = 2;
      Even @second = 4;
      msg(typeof(@second));
    expect:
      stdout: "Even\n"

  - name: literal-on-which-it-dies
    covers: [cross-cast.constant.refusal]
    program: |
      @{CrossCast(int)}
      class Never { static Never cast(int @value) { die('no'); } }
      msg('running');
      auto @one = 1;
      Never @never = 1;  # refused
    expect:
      error: {kind: compile-error, line: 5}

  - name: variable-on-which-it-dies
    covers: [cross-cast.constant.invisible, cross-cast.class.abrupt]
    program: |
      @{CrossCast(int)}
      class Never { static Never cast(int @value) { die('no'); } }
      msg('running');
      auto @one = 1;
      Never @never = @one;
    expect:
      stdout: "running\nno\n"

  - name: refusal-in-dead-code
    covers: [cross-cast.constant.refusal]
    program: |
      @{CrossCast(int)}
      class Never { static Never cast(int @value) { throw(RangeException, 'no'); } }
      proc _take(Never @never) { }
      if(false) { _take(1); }  # refused
      msg('done');
    expect:
      error: {kind: compile-error, line: 4}

  - name: variable-with-as-is-not-tried
    was: [literal-with-as-is-not-tried]
    covers: [cross-cast.constant.invisible, cross-cast.as.refusal]
    program: |
      @{CrossCast(int)}
      class Never { static Never cast(int @value) { throw(RangeException, 'no'); } }
      proc _take(Never @never) { }
      if(false) { @one = 1; _take(@one as Never); }
      msg('done');
    expect:
      stdout: "done\n"

  - name: refusal-in-the-code-that-it-calls
    covers: [cross-cast.constant.refusal]
    program: |
      enum Sign { PLUS, MINUS }
      proc _sign(int @value) { if(@value < 0) { return Sign::MINUS; } return Sign::PLUS; }
      @{CrossCast(int)}
      class Size {
          Size(int @value) { @this->check(@value); }
          void check(int @value) {
              if(_sign(@value) == Sign::MINUS) { throw(RangeException, typeof(@value)); }
          }
          void show() { msg('a size'); }
          static Size cast(int @value) { return new Size(@value); }
      }
      Size @size = -1;  # refused
      @size->show();
    expect:
      error: {kind: compile-error, line: 12}

  - name: acceptance-in-the-code-that-it-calls
    covers: [cross-cast.constant.invisible]
    program: |
      enum Sign { PLUS, MINUS }
      proc _sign(int @value) { if(@value < 0) { return Sign::MINUS; } return Sign::PLUS; }
      @{CrossCast(int)}
      class Size {
          Size(int @value) { @this->check(@value); }
          void check(int @value) {
              if(_sign(@value) == Sign::MINUS) { throw(RangeException, typeof(@value)); }
          }
          void show() { msg('a size'); }
          static Size cast(int @value) { return new Size(@value); }
      }
      Size @size = 1;
      @size->show();
    expect:
      stdout: "a size\n"

  - name: refusal-after-recursion
    covers: [cross-cast.constant.refusal]
    program: |
      proc _is_even(int @value) { if(@value < 2) { return @value == 0; } return _is_even(@value - 2); }
      @{CrossCast(int)}
      class Even {
          static Even cast(int @value) {
              if(_is_even(@value)) { return new Even(); }
              throw(CastException, 'odd');
          }
      }
      Even @even = 7;  # refused
      msg(typeof(@even));
    expect:
      error: {kind: compile-error, line: 9}

  - name: acceptance-after-recursion
    covers: [cross-cast.constant.invisible]
    program: |
      proc _is_even(int @value) { if(@value < 2) { return @value == 0; } return _is_even(@value - 2); }
      @{CrossCast(int)}
      class Even {
          static Even cast(int @value) {
              if(_is_even(@value)) { return new Even(); }
              throw(CastException, 'odd');
          }
      }
      Even @even = 8;
      msg(typeof(@even));
    expect:
      stdout: "Even\n"

  - name: unused-static-field-is-no-effect
    covers: [cross-cast.constant.refusal]
    program: |
      @{CrossCast(int)}
      class Size {
          static @greeting = array(msg('loaded'));
          Size(int @value) { if(@value < 0) { die('negative'); } }
          static Size cast(int @value) { return new Size(@value); }
      }
      Size @size = -1;  # refused
    expect:
      error: {kind: compile-error, line: 7}

  - name: unused-static-field-and-a-good-literal
    covers: [cross-cast.constant.invisible]
    program: |
      @{CrossCast(int)}
      class Size {
          static @greeting = array(msg('loaded'));
          Size(int @value) { if(@value < 0) { die('negative'); } }
          static Size cast(int @value) { return new Size(@value); }
      }
      Size @size = 1;
    expect:
      stdout: "loaded\n"

  - name: msg-on-a-path-not-taken
    covers: [cross-cast.constant.effects, cross-cast.class.abrupt]
    program: |
      @{CrossCast(int)}
      class Size {
          static Size cast(int @value) {
              if(@value < 0) { throw(RangeException, 'negative'); }  # throws
              msg('made');
              return new Size();
          }
      }
      msg('running');
      Size @size = -1;
    expect:
      stdout: "running\n"
      error: {kind: exception, class: RangeException, message: negative, line: 4}

  - name: static-field-on-a-path-not-taken
    covers: [cross-cast.constant.effects]
    program: |
      @{CrossCast(int)}
      class Size {
          static int @made = 0;
          static Size cast(int @value) {
              if(@value < 0) { throw(RangeException, 'negative'); }
              Size::made++;
              return new Size();
          }
      }
      try { Size @bad = -1; } catch(RangeException @e) { msg('caught'); }
      Size @good = 1;
      msg(Size::made);
    expect:
      stdout: "caught\n1\n"

  - name: reading-a-static-field
    covers: [cross-cast.constant.effects]
    program: |
      @{CrossCast(int)}
      class Size {
          static int @most = 1;
          static Size cast(int @value) {
              if(@value > Size::most) { throw(RangeException, 'too large'); }
              return new Size();
          }
      }
      Size::most = 10;
      Size @size = 5;
      msg(typeof(@size));
    expect:
      stdout: "Size\n"

  - name: static-field-of-a-known-receiver
    covers: [cross-cast.constant.effects]
    program: |
      @{CrossCast(int)}
      class Size {
          static int @made = 0;
          Size() { @this->made++; }
          static Size cast(int @value) { if(@value < 0) { die('negative'); } return new Size(); }
      }
      Size @size = -1;
    expect:
      stdout: "negative\n"

  - name: static-field-of-an-auto-receiver
    covers: [cross-cast.constant.effects]
    program: |
      @{CrossCast(int)}
      class Size {
          static int @made = 0;
          Size() { auto @self = @this; @self->made++; }
          static Size cast(int @value) { if(@value < 0) { die('negative'); } return new Size(); }
      }
      Size @size = -1;
    expect:
      stdout: "negative\n"

  - name: instance-field-is-no-effect
    covers: [cross-cast.constant.refusal]
    program: |
      class Factory { static int @made = 0; }
      @{CrossCast(int)}
      class Size {
          int @made = 0;
          Size() { @this->made++; }
          static Size cast(int @value) { if(@value < 0) { die('negative'); } return new Size(); }
      }
      Size @size = -1;  # refused
    expect:
      error: {kind: compile-error, line: 8}

  - name: instance-field-and-a-good-literal
    covers: [cross-cast.constant.invisible]
    program: |
      class Factory { static int @made = 0; }
      @{CrossCast(int)}
      class Size {
          int @made = 0;
          Size() { @this->made++; }
          static Size cast(int @value) { if(@value < 0) { die('negative'); } return new Size(); }
      }
      Size @size = 1;
      msg(@size->made . ' ' . Factory::made);
    expect:
      stdout: "1 0\n"

  - name: msg-in-a-proc-that-it-calls
    covers: [cross-cast.constant.effects]
    program: |
      proc _log() { msg('made'); }
      @{CrossCast(int)}
      class Size {
          static Size cast(int @value) { if(@value < 0) { die('negative'); } _log(); return new Size(); }
      }
      Size @size = -1;
    expect:
      stdout: "negative\n"

  - name: msg-in-the-constructor
    covers: [cross-cast.constant.effects]
    program: |
      @{CrossCast(int)}
      class Size {
          Size() { msg('made'); }
          static Size cast(int @value) { if(@value < 0) { die('negative'); } return new Size(); }
      }
      Size @size = -1;
    expect:
      stdout: "negative\n"

  - name: msg-in-an-initial-value
    covers: [cross-cast.constant.effects]
    program: |
      @{CrossCast(int)}
      class Size {
          @noise = array(msg('made'));
          static Size cast(int @value) { if(@value < 0) { die('negative'); } return new Size(); }
      }
      Size @size = -1;
    expect:
      stdout: "negative\n"

  - name: msg-in-a-method-of-an-auto-receiver
    covers: [cross-cast.constant.effects]
    program: |
      @{CrossCast(int)}
      class Size {
          Size logged() { msg('made'); return @this; }
          static Size cast(int @value) {
              if(@value < 0) { die('negative'); }
              auto @size = new Size();
              return @size->logged();
          }
      }
      Size @size = -1;
    expect:
      stdout: "negative\n"

  - name: msg-in-another-cast-that-it-reaches
    covers: [cross-cast.constant.effects, cross-cast.constant.invisible]
    program: |
      @{CrossCast(int)}
      class Loud { static Loud cast(int @value) { msg('loud'); return new Loud(); } }
      @{CrossCast(int)}
      class Size { static Size cast(int @value) { @value as Loud; die('negative'); } }
      msg('running');
      Size @size = -1;
    expect:
      stdout: "running\nloud\nnegative\n"

  - name: each-class-is-judged-alone
    covers: [cross-cast.constant.refusal]
    program: |
      @{CrossCast(int)}
      class Loud { static Loud cast(int @value) { msg('loud'); return new Loud(); } }
      @{CrossCast(int)}
      class Size { static Size cast(int @value) { if(@value < 0) { die('negative'); } return new Size(); } }
      Loud @loud = 1;
      Size @size = -1;  # refused
    expect:
      error: {kind: compile-error, line: 6}

  - name: each-class-is-judged-alone-and-accepts
    covers: [cross-cast.constant.effects]
    program: |
      @{CrossCast(int)}
      class Loud { static Loud cast(int @value) { msg('loud'); return new Loud(); } }
      @{CrossCast(int)}
      class Size { static Size cast(int @value) { if(@value < 0) { die('negative'); } return new Size(); } }
      Loud @loud = 1;
      Size @size = 1;
    expect:
      stdout: "loud\n"

  - name: endless-loop-in-cast
    covers: [cross-cast.constant.bounded]
    program: |
      @{CrossCast(int)}
      class Spin { static Spin cast(int @value) { while(true) { } } }
      if(false) { Spin @spin = 1; }
      msg('compiled');
    expect:
      stdout: "compiled\n"

  - name: endless-recursion-in-cast
    covers: [cross-cast.constant.bounded]
    program: |
      @{CrossCast(int)}
      class Spin { static Spin cast(int @value) { return 1; } }
      if(false) { Spin @spin = 1; }
      msg('compiled');
    expect:
      stdout: "compiled\n"
