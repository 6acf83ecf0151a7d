# Strings and ints.
language: methodscript
features: [cross-cast]
prelude: |
  proc _show(@value) { msg(typeof(@value) . ' ' . @value); }
cases:
  - name: literal-that-is-no-int
    covers: [cross-cast.primitive.string-to-int, cross-cast.time.literal]
    program: |
      int @count = 'five';  # refused
      _show(@count);
    expect:
      error: {kind: compile-error, line: 2}

  - name: string-literal-for-an-int
    covers: [cross-cast.primitive.string-to-int, cross-cast.time.literal]
    program: |
      int @count = '5';
      _show(@count);
    expect:
      stdout: "ms.lang.int 5\n"

  - name: int-literal-for-a-string
    was: [cross-cast/typed::number-literal-for-a-string]
    covers: [cross-cast.primitive.int-to-string]
    program: |
      string @text = -5;
      _show(@text);
    expect:
      stdout: "ms.lang.string -5\n"

  - name: auto-string-for-an-int
    was: [cross-cast/typed::numeric-string-at-run-time]
    covers: [cross-cast.primitive.string-to-int, cross-cast.auto.variable]
    program: |
      auto @digits = '-5';
      int @count = @digits;
      _show(@count);
      _show(@digits);
    expect:
      stdout: "ms.lang.int -5\nms.lang.string -5\n"

  - name: auto-word-for-an-int
    covers: [cross-cast.primitive.string-to-int, cross-cast.time.run]
    program: |
      auto @word = 'five';
      msg('running');
      int @count = @word;  # throws
    expect:
      stdout: "running\n"
      error: {kind: exception, class: CastException, line: 4}

  - name: string-variable-for-an-int
    covers: [cross-cast.primitive.string-to-int, cross-cast.typed.variable]
    program: |
      proc _count(string @digits) { int @count = @digits; _show(@count); }  # refused
      _count('5');
    expect:
      error: {kind: compile-error, line: 2}

  - name: string-variable-as-int
    was: [cross-cast/typed::as-does-not-convert-primitives]
    covers: [cross-cast.primitive.string-to-int, cross-cast.as.converts]
    program: |
      proc _count(string @digits) { int @count = @digits as int; _show(@count); }
      _count('5');
    expect:
      stdout: "ms.lang.int 5\n"

  - name: int-variable-for-a-string
    covers: [cross-cast.primitive.int-to-string, cross-cast.typed.variable]
    program: |
      proc _label(int @count) { string @text = @count; _show(@text); }  # refused
      _label(5);
    expect:
      error: {kind: compile-error, line: 2}

  - name: int-variable-as-string
    covers: [cross-cast.primitive.int-to-string, cross-cast.as.converts]
    program: |
      proc _label(int @count) { string @text = @count as string; _show(@text); }
      _label(5);
    expect:
      stdout: "ms.lang.string 5\n"

  - name: argument-and-result
    covers: [cross-cast.primitive.string-to-int, cross-cast.primitive.int-to-string, cross-cast.place.argument, cross-cast.place.return]
    program: |
      string proc _twice(int @count) { _show(@count); return @count * 2; }
      _show(_twice('21'));
    expect:
      stdout: "ms.lang.int 21\nms.lang.string 42\n"

  - name: step-of-a-string-variable
    covers: [cross-cast.primitive.int-to-string, cross-cast.place.assignment]
    program: |
      string @digits = '9';
      @digits++;
      _show(@digits);
    expect:
      stdout: "ms.lang.string 10\n"

  - name: there-and-back
    covers: [cross-cast.primitive.string-to-int, cross-cast.primitive.int-to-string, cross-cast.limit.lossless]
    program: |
      foreach(@digits in array('0', '9223372036854775807', '-9223372036854775808')) {
          msg(((@digits as int) as string) === @digits);
      }
    expect:
      stdout: "true\ntrue\ntrue\n"

  - name: spelling-that-would-be-lost
    covers: [cross-cast.limit.lossless]
    program: |
      foreach(@text in array('07', '+7', '-0', ' 7', '7.0', '7e0', '9223372036854775808')) {
          try { _show(@text as int); } catch(CastException @e) { msg('no'); }
      }
    expect:
      stdout: "no\nno\nno\nno\nno\nno\nno\n"

  - name: fraction-that-would-be-lost
    covers: [cross-cast.limit.lossless]
    program: |
      auto @ratio = 1.5;
      int @count = @ratio;  # throws
    expect:
      error: {kind: exception, class: CastException, line: 3}

  - name: number-is-no-target
    covers: [cross-cast.limit.exact-target]
    program: |
      auto @digits = '5';
      number @amount = @digits;  # throws
    expect:
      error: {kind: exception, class: CastException, line: 3}
