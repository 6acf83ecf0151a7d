# Which strings are numeric, and the number that each gives to an operator.
language: php
subject: numeric strings
tables:
  - name: is-numeric
    covers: [php.convert.numeric-string]
    program: |
      <?php
      var_dump(is_numeric({{text}}));
    holes:
      text:
        digits: '"12"'
        minus: '"-12"'
        plus: '"+12"'
        two-signs: '"+-12"'
        sign-alone: '"-"'
        sign-and-space: '"- 12"'
        leading-zero: '"012"'
        fraction: '"2.75"'
        point-last: '"12."'
        point-first: '".5"'
        point-alone: '"."'
        two-points: '"1.5.2"'
        comma: '"1,5"'
        exponent: '"1e3"'
        capital-exponent: '"1E+3"'
        minus-exponent: '"25e-1"'
        bare-exponent: '"1e"'
        exponent-alone: '"e3"'
        infinite: '"1e999"'
        leading-space: '" 12"'
        leading-blanks: '"\t\n\r\v\f12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        trailing-blanks: {text: '"12\t\n\r\v\f"', covers: [php.string.trailing-space]}
        inner-space: '"1 2"'
        trailing-nul: '"12\0"'
        no-break-space: '"\xC2\xA012"'
        empty: '""'
        space: '" "'
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        binary: '"0b11"'
        octal: '"0o17"'
        underscore: '"1_000"'
        unit: '"12px"'
        word: '"pear"'
        inf: '"INF"'
        infinity: '"infinity"'
        nan: '"NAN"'
        max: '"9223372036854775807"'
        beyond-max: '"10000000000000000000"'
    rows:
      digits: {"5.4": bool(true)}
      minus: {"5.4": bool(true)}
      plus: {"5.4": bool(true)}
      two-signs: {"5.4": bool(false)}
      sign-alone: {"5.4": bool(false)}
      sign-and-space: {"5.4": bool(false)}
      leading-zero: {"5.4": bool(true)}
      fraction: {"5.4": bool(true)}
      point-last: {"5.4": bool(true)}
      point-first: {"5.4": bool(true)}
      point-alone: {"5.4": bool(false)}
      two-points: {"5.4": bool(false)}
      comma: {"5.4": bool(false)}
      exponent: {"5.4": bool(true)}
      capital-exponent: {"5.4": bool(true)}
      minus-exponent: {"5.4": bool(true)}
      bare-exponent: {"5.4": bool(false)}
      exponent-alone: {"5.4": bool(false)}
      infinite: {"5.4": bool(true)}
      leading-space: {"5.4": bool(true)}
      leading-blanks: {"5.4": bool(true)}
      trailing-space: {"5.4": bool(false), "8.0": bool(true)}
      trailing-blanks: {"5.4": bool(false), "8.0": bool(true)}
      inner-space: {"5.4": bool(false)}
      trailing-nul: {"5.4": bool(false)}
      no-break-space: {"5.4": bool(false)}
      empty: {"5.4": bool(false)}
      space: {"5.4": bool(false)}
      hexadecimal: {"5.4": bool(true), "7.4": bool(false)}
      binary: {"5.4": bool(false)}
      octal: {"5.4": bool(false)}
      underscore: {"5.4": bool(false)}
      unit: {"5.4": bool(false)}
      word: {"5.4": bool(false)}
      inf: {"5.4": bool(false)}
      infinity: {"5.4": bool(false)}
      nan: {"5.4": bool(false)}
      max: {"5.4": bool(true)}
      beyond-max: {"5.4": bool(true)}

  - name: plus-zero
    covers: [php.convert.number]
    program: |
      <?php
      $text = {{text}};
      var_dump($text + 0);
    holes:
      text:
        digits: {text: '"12"', covers: [php.convert.numeric-string]}
        minus: {text: '"-12"', covers: [php.convert.numeric-string]}
        plus: {text: '"+12"', covers: [php.convert.numeric-string]}
        two-signs: {text: '"+-12"', covers: [php.string.non-numeric]}
        sign-alone: {text: '"-"', covers: [php.string.non-numeric]}
        sign-and-space: {text: '"- 12"', covers: [php.string.non-numeric]}
        leading-zero: {text: '"012"', covers: [php.convert.numeric-string]}
        fraction: {text: '"2.75"', covers: [php.convert.numeric-string]}
        point-last: {text: '"12."', covers: [php.convert.numeric-string]}
        point-first: {text: '".5"', covers: [php.convert.numeric-string]}
        point-alone: {text: '"."', covers: [php.string.non-numeric]}
        two-points: {text: '"1.5.2"', covers: [php.string.leading-numeric]}
        comma: {text: '"1,5"', covers: [php.string.leading-numeric]}
        exponent: {text: '"1e3"', covers: [php.convert.numeric-string]}
        capital-exponent: {text: '"1E+3"', covers: [php.convert.numeric-string]}
        minus-exponent: {text: '"25e-1"', covers: [php.convert.numeric-string]}
        bare-exponent: {text: '"1e"', covers: [php.string.leading-numeric]}
        exponent-alone: {text: '"e3"', covers: [php.string.non-numeric]}
        infinite: {text: '"1e999"', covers: [php.convert.numeric-string]}
        leading-space: {text: '" 12"', covers: [php.convert.numeric-string]}
        leading-blanks: {text: '"\t\n\r\v\f12"', covers: [php.convert.numeric-string]}
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        trailing-blanks: {text: '"12\t\n\r\v\f"', covers: [php.string.trailing-space]}
        inner-space: {text: '"1 2"', covers: [php.string.leading-numeric]}
        trailing-nul: {text: '"12\0"', covers: [php.string.leading-numeric]}
        no-break-space: {text: '"\xC2\xA012"', covers: [php.string.non-numeric]}
        empty: {text: '""', covers: [php.string.non-numeric]}
        space: {text: '" "', covers: [php.string.non-numeric]}
        hexadecimal: {text: '"0x1A"', covers: [php.string.no-hexadecimal]}
        binary: {text: '"0b11"', covers: [php.string.leading-numeric]}
        octal: {text: '"0o17"', covers: [php.string.leading-numeric]}
        underscore: {text: '"1_000"', covers: [php.string.leading-numeric]}
        unit: {text: '"12px"', covers: [php.string.leading-numeric]}
        word: {text: '"pear"', covers: [php.string.non-numeric]}
        inf: {text: '"INF"', covers: [php.string.non-numeric]}
        infinity: {text: '"infinity"', covers: [php.string.non-numeric]}
        nan: {text: '"NAN"', covers: [php.string.non-numeric]}
        max: {text: '"9223372036854775807"', covers: [php.convert.numeric-string]}
        beyond-max: {text: '"10000000000000000000"', covers: [php.convert.numeric-string]}
    rows:
      digits: {"5.4": int(12)}
      minus: {"5.4": int(-12)}
      plus: {"5.4": int(12)}
      two-signs: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      sign-alone: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      sign-and-space: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      leading-zero: {"5.4": int(12)}
      fraction: {"5.4": float(2.75)}
      point-last: {"5.4": float(12)}
      point-first: {"5.4": float(0.5)}
      point-alone: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      two-points: {"5.4": float(1.5), "7.4": "[notice] float(1.5)", "8.0": "[warning] float(1.5)"}
      comma: {"5.4": int(1), "7.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      exponent: {"5.4": float(1000)}
      capital-exponent: {"5.4": float(1000)}
      minus-exponent: {"5.4": float(2.5)}
      bare-exponent: {"5.4": int(1), "7.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      exponent-alone: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      infinite: {"5.4": float(INF)}
      leading-space: {"5.4": int(12)}
      leading-blanks: {"5.4": int(12)}
      trailing-space: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": int(12)}
      trailing-blanks: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": int(12)}
      inner-space: {"5.4": int(1), "7.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      trailing-nul: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": "[warning] int(12)"}
      no-break-space: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      empty: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      space: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      hexadecimal: {"5.4": int(26), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      binary: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      octal: {"5.4": int(0), "7.4": "[notice] int(0)", "8.0": "[warning] int(0)"}
      underscore: {"5.4": int(1), "7.4": "[notice] int(1)", "8.0": "[warning] int(1)"}
      unit: {"5.4": int(12), "7.4": "[notice] int(12)", "8.0": "[warning] int(12)"}
      word: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      inf: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      infinity: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      nan: {"5.4": int(0), "7.4": "[warning] int(0)", "8.0": "[exception TypeError]"}
      max: {"5.4": int(9223372036854775807)}
      beyond-max: {"5.4": "float(1.0E+19)"}
