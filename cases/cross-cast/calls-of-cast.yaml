# When cast() is called, and how often.
language: methodscript
features: [cross-cast]
prelude: |
  @{CrossCast(int | Seed)}
  class Loud {
      static Loud cast(mixed @value) {
          msg('cast ' . typeof(@value));
          if(@value === 0) { throw(RangeException, 'zero'); }
          if(@value === 9) { die('nine'); }
          return new Loud();
      }
  }
  class Seed { }
withdrawn:
  default-only-when-used: When a default is converted is unspecified.
cases:
  - name: once-for-each-conversion
    covers: [cross-cast.class.from-listed, cross-cast.constant.effects, cross-cast.constant.invisible]
    program: |
      msg('start');
      Loud @loud = 1;
      Loud @same = @loud;
      @same = 2;
      if(false) { @same = 3; }
    expect:
      stdout: "start\ncast ms.lang.int\ncast ms.lang.int\n"

  - name: arguments-from-left-to-right
    covers: [cross-cast.place.argument]
    program: |
      proc _both(Loud @first, Loud @second) { msg('body'); }
      _both(new Seed(), 1);
    expect:
      stdout: "cast Seed\ncast ms.lang.int\nbody\n"

  - name: not-for-null
    covers: [cross-cast.fit.null]
    program: |
      Loud @loud = null;
      msg(@loud as Loud);
    expect:
      stdout: "null\n"

  - name: result-may-be-null
    covers: [cross-cast.class.null-result]
    program: |
      @{CrossCast(int)}
      class Quiet { static Quiet cast(int @value) { return null; } }
      Quiet @quiet = 1;
      msg(@quiet);
    expect:
      stdout: "null\n"

  - name: not-for-an-instance
    covers: [cross-cast.fit.instance, cross-cast.as.converts]
    program: |
      auto @loud = new Loud();
      Loud @same = @loud;
      msg((@same as Loud) === @loud);
    expect:
      stdout: "true\n"

  - name: not-for-an-instance-that-is-listed-too
    covers: [cross-cast.fit.instance]
    program: |
      class Both extends Seed, Loud { }
      Loud @loud = new Both();
      msg(typeof(@loud));
    expect:
      stdout: "Both\n"

  - name: not-for-equality
    covers: [cross-cast.equality.no-cast, cross-cast.place.nowhere-else]
    program: |
      Loud @loud = new Loud();
      msg(@loud == 1);
      msg(new Seed() == @loud);
      msg(1 instanceof Loud);
    expect:
      stdout: "false\nfalse\nfalse\n"

  - name: exception-keeps-its-class
    covers: [cross-cast.class.abrupt, cross-cast.constant.effects]
    program: |
      try { Loud @loud = 0; } catch(RangeException @e) { msg(@e['message']); }
    expect:
      stdout: "cast ms.lang.int\nzero\n"

  - name: die-ends-the-program
    covers: [cross-cast.class.abrupt, cross-cast.constant.effects]
    program: |
      Loud @loud = 9;
      msg('not reached');
    expect:
      stdout: "cast ms.lang.int\nnine\n"

  - name: cast-that-casts-itself
    covers: [methodscript.limits.recursion, cross-cast.constant.bounded]
    program: |
      @{CrossCast(string)}
      class Loop { static Loop cast(string @text) { return @text as Loop; } }
      msg('running');
      Loop @loop = 'again';
    expect:
      stdout: "running\n"
      error: {kind: exception, class: StackOverflowError}
