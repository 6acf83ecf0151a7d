# Loose and strict comparison of each kind of value with each other.
language: php
subject: comparison
tables:
  # A number against a string has tables of its own.
  - name: equal
    covers: [php.compare.loose]
    program: |
      <?php
      $left = {{left}};
      $right = {{right}};
      var_dump($left == $right);
    holes:
      left: &equal-left
        "null": 'null'
        "true": 'true'
        "false": 'false'
        zero: '0'
        minus-one: '-1'
        float-zero: '0.0'
        nan: NAN
        empty: '""'
        text-zero: '"0"'
        text-float-zero: '"0.0"'
        word: '"pear"'
        empty-array: 'array()'
        list-of-zero: 'array(0)'
      right: *equal-left
    except: ["{zero,minus-one,float-zero,nan}/{empty,text-zero,text-float-zero,word}", "{empty,text-zero,text-float-zero,word}/{zero,minus-one,float-zero,nan}"]
    rows:
      null/null: {"5.4": bool(true)}
      null/true: {"5.4": bool(false)}
      null/false: {"5.4": bool(true)}
      null/zero: {"5.4": bool(true)}
      null/minus-one: {"5.4": bool(false)}
      null/float-zero: {"5.4": bool(true)}
      null/nan: {"5.4": bool(false)}
      null/empty: {"5.4": bool(true)}
      null/text-zero: {"5.4": bool(false)}
      null/text-float-zero: {"5.4": bool(false)}
      null/word: {"5.4": bool(false)}
      null/empty-array: {"5.4": bool(true)}
      null/list-of-zero: {"5.4": bool(false)}
      true/null: {"5.4": bool(false)}
      true/true: {"5.4": bool(true)}
      true/false: {"5.4": bool(false)}
      true/zero: {"5.4": bool(false)}
      true/minus-one: {"5.4": bool(true)}
      true/float-zero: {"5.4": bool(false)}
      true/nan: {"5.4": bool(true)}
      true/empty: {"5.4": bool(false)}
      true/text-zero: {"5.4": bool(false)}
      true/text-float-zero: {"5.4": bool(true)}
      true/word: {"5.4": bool(true)}
      true/empty-array: {"5.4": bool(false)}
      true/list-of-zero: {"5.4": bool(true)}
      false/null: {"5.4": bool(true)}
      false/true: {"5.4": bool(false)}
      false/false: {"5.4": bool(true)}
      false/zero: {"5.4": bool(true)}
      false/minus-one: {"5.4": bool(false)}
      false/float-zero: {"5.4": bool(true)}
      false/nan: {"5.4": bool(false)}
      false/empty: {"5.4": bool(true)}
      false/text-zero: {"5.4": bool(true)}
      false/text-float-zero: {"5.4": bool(false)}
      false/word: {"5.4": bool(false)}
      false/empty-array: {"5.4": bool(true)}
      false/list-of-zero: {"5.4": bool(false)}
      zero/null: {"5.4": bool(true)}
      zero/true: {"5.4": bool(false)}
      zero/false: {"5.4": bool(true)}
      zero/zero: {"5.4": bool(true)}
      zero/minus-one: {"5.4": bool(false)}
      zero/float-zero: {"5.4": bool(true)}
      zero/nan: {"5.4": bool(false)}
      zero/empty-array: {"5.4": bool(false)}
      zero/list-of-zero: {"5.4": bool(false)}
      minus-one/null: {"5.4": bool(false)}
      minus-one/true: {"5.4": bool(true)}
      minus-one/false: {"5.4": bool(false)}
      minus-one/zero: {"5.4": bool(false)}
      minus-one/minus-one: {"5.4": bool(true)}
      minus-one/float-zero: {"5.4": bool(false)}
      minus-one/nan: {"5.4": bool(false)}
      minus-one/empty-array: {"5.4": bool(false)}
      minus-one/list-of-zero: {"5.4": bool(false)}
      float-zero/null: {"5.4": bool(true)}
      float-zero/true: {"5.4": bool(false)}
      float-zero/false: {"5.4": bool(true)}
      float-zero/zero: {"5.4": bool(true)}
      float-zero/minus-one: {"5.4": bool(false)}
      float-zero/float-zero: {"5.4": bool(true)}
      float-zero/nan: {"5.4": bool(false)}
      float-zero/empty-array: {"5.4": bool(false)}
      float-zero/list-of-zero: {"5.4": bool(false)}
      nan/null: {"5.4": bool(false)}
      nan/true: {"5.4": bool(true)}
      nan/false: {"5.4": bool(false)}
      nan/zero: {"5.4": bool(false)}
      nan/minus-one: {"5.4": bool(false)}
      nan/float-zero: {"5.4": bool(false)}
      nan/nan: {"5.4": bool(false)}
      nan/empty-array: {"5.4": bool(false)}
      nan/list-of-zero: {"5.4": bool(false)}
      empty/null: {"5.4": bool(true)}
      empty/true: {"5.4": bool(false)}
      empty/false: {"5.4": bool(true)}
      empty/empty: {"5.4": bool(true)}
      empty/text-zero: {"5.4": bool(false)}
      empty/text-float-zero: {"5.4": bool(false)}
      empty/word: {"5.4": bool(false)}
      empty/empty-array: {"5.4": bool(false)}
      empty/list-of-zero: {"5.4": bool(false)}
      text-zero/null: {"5.4": bool(false)}
      text-zero/true: {"5.4": bool(false)}
      text-zero/false: {"5.4": bool(true)}
      text-zero/empty: {"5.4": bool(false)}
      text-zero/text-zero: {"5.4": bool(true)}
      text-zero/text-float-zero: {"5.4": bool(true)}
      text-zero/word: {"5.4": bool(false)}
      text-zero/empty-array: {"5.4": bool(false)}
      text-zero/list-of-zero: {"5.4": bool(false)}
      text-float-zero/null: {"5.4": bool(false)}
      text-float-zero/true: {"5.4": bool(true)}
      text-float-zero/false: {"5.4": bool(false)}
      text-float-zero/empty: {"5.4": bool(false)}
      text-float-zero/text-zero: {"5.4": bool(true)}
      text-float-zero/text-float-zero: {"5.4": bool(true)}
      text-float-zero/word: {"5.4": bool(false)}
      text-float-zero/empty-array: {"5.4": bool(false)}
      text-float-zero/list-of-zero: {"5.4": bool(false)}
      word/null: {"5.4": bool(false)}
      word/true: {"5.4": bool(true)}
      word/false: {"5.4": bool(false)}
      word/empty: {"5.4": bool(false)}
      word/text-zero: {"5.4": bool(false)}
      word/text-float-zero: {"5.4": bool(false)}
      word/word: {"5.4": bool(true)}
      word/empty-array: {"5.4": bool(false)}
      word/list-of-zero: {"5.4": bool(false)}
      empty-array/null: {"5.4": bool(true)}
      empty-array/true: {"5.4": bool(false)}
      empty-array/false: {"5.4": bool(true)}
      empty-array/zero: {"5.4": bool(false)}
      empty-array/minus-one: {"5.4": bool(false)}
      empty-array/float-zero: {"5.4": bool(false)}
      empty-array/nan: {"5.4": bool(false)}
      empty-array/empty: {"5.4": bool(false)}
      empty-array/text-zero: {"5.4": bool(false)}
      empty-array/text-float-zero: {"5.4": bool(false)}
      empty-array/word: {"5.4": bool(false)}
      empty-array/empty-array: {"5.4": bool(true)}
      empty-array/list-of-zero: {"5.4": bool(false)}
      list-of-zero/null: {"5.4": bool(false)}
      list-of-zero/true: {"5.4": bool(true)}
      list-of-zero/false: {"5.4": bool(false)}
      list-of-zero/zero: {"5.4": bool(false)}
      list-of-zero/minus-one: {"5.4": bool(false)}
      list-of-zero/float-zero: {"5.4": bool(false)}
      list-of-zero/nan: {"5.4": bool(false)}
      list-of-zero/empty: {"5.4": bool(false)}
      list-of-zero/text-zero: {"5.4": bool(false)}
      list-of-zero/text-float-zero: {"5.4": bool(false)}
      list-of-zero/word: {"5.4": bool(false)}
      list-of-zero/empty-array: {"5.4": bool(false)}
      list-of-zero/list-of-zero: {"5.4": bool(true)}

  - name: less
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump({{left}} < {{right}});
    holes:
      left: &less-left
        "null": 'null'
        "true": 'true'
        "false": 'false'
        zero: '0'
        minus-one: '-1'
        fraction: '2.75'
        empty: '""'
        text-zero: '"0"'
        word: '"pear"'
        empty-array: 'array()'
        list: 'array(5)'
      right: *less-left
    except: ["{zero,minus-one,fraction}/{empty,text-zero,word}", "{empty,text-zero,word}/{zero,minus-one,fraction}"]
    rows:
      null/null: {"5.4": bool(false)}
      null/true: {"5.4": bool(true)}
      null/false: {"5.4": bool(false)}
      null/zero: {"5.4": bool(false)}
      null/minus-one: {"5.4": bool(true)}
      null/fraction: {"5.4": bool(true)}
      null/empty: {"5.4": bool(false)}
      null/text-zero: {"5.4": bool(true)}
      null/word: {"5.4": bool(true)}
      null/empty-array: {"5.4": bool(false)}
      null/list: {"5.4": bool(true)}
      true/null: {"5.4": bool(false)}
      true/true: {"5.4": bool(false)}
      true/false: {"5.4": bool(false)}
      true/zero: {"5.4": bool(false)}
      true/minus-one: {"5.4": bool(false)}
      true/fraction: {"5.4": bool(false)}
      true/empty: {"5.4": bool(false)}
      true/text-zero: {"5.4": bool(false)}
      true/word: {"5.4": bool(false)}
      true/empty-array: {"5.4": bool(false)}
      true/list: {"5.4": bool(false)}
      false/null: {"5.4": bool(false)}
      false/true: {"5.4": bool(true)}
      false/false: {"5.4": bool(false)}
      false/zero: {"5.4": bool(false)}
      false/minus-one: {"5.4": bool(true)}
      false/fraction: {"5.4": bool(true)}
      false/empty: {"5.4": bool(false)}
      false/text-zero: {"5.4": bool(false)}
      false/word: {"5.4": bool(true)}
      false/empty-array: {"5.4": bool(false)}
      false/list: {"5.4": bool(true)}
      zero/null: {"5.4": bool(false)}
      zero/true: {"5.4": bool(true)}
      zero/false: {"5.4": bool(false)}
      zero/zero: {"5.4": bool(false)}
      zero/minus-one: {"5.4": bool(false)}
      zero/fraction: {"5.4": bool(true)}
      zero/empty-array: {"5.4": bool(true)}
      zero/list: {"5.4": bool(true)}
      minus-one/null: {"5.4": bool(false)}
      minus-one/true: {"5.4": bool(false)}
      minus-one/false: {"5.4": bool(false)}
      minus-one/zero: {"5.4": bool(true)}
      minus-one/minus-one: {"5.4": bool(false)}
      minus-one/fraction: {"5.4": bool(true)}
      minus-one/empty-array: {"5.4": bool(true)}
      minus-one/list: {"5.4": bool(true)}
      fraction/null: {"5.4": bool(false)}
      fraction/true: {"5.4": bool(false)}
      fraction/false: {"5.4": bool(false)}
      fraction/zero: {"5.4": bool(false)}
      fraction/minus-one: {"5.4": bool(false)}
      fraction/fraction: {"5.4": bool(false)}
      fraction/empty-array: {"5.4": bool(true)}
      fraction/list: {"5.4": bool(true)}
      empty/null: {"5.4": bool(false)}
      empty/true: {"5.4": bool(true)}
      empty/false: {"5.4": bool(false)}
      empty/empty: {"5.4": bool(false)}
      empty/text-zero: {"5.4": bool(true)}
      empty/word: {"5.4": bool(true)}
      empty/empty-array: {"5.4": bool(true)}
      empty/list: {"5.4": bool(true)}
      text-zero/null: {"5.4": bool(false)}
      text-zero/true: {"5.4": bool(true)}
      text-zero/false: {"5.4": bool(false)}
      text-zero/empty: {"5.4": bool(false)}
      text-zero/text-zero: {"5.4": bool(false)}
      text-zero/word: {"5.4": bool(true)}
      text-zero/empty-array: {"5.4": bool(true)}
      text-zero/list: {"5.4": bool(true)}
      word/null: {"5.4": bool(false)}
      word/true: {"5.4": bool(false)}
      word/false: {"5.4": bool(false)}
      word/empty: {"5.4": bool(false)}
      word/text-zero: {"5.4": bool(false)}
      word/word: {"5.4": bool(false)}
      word/empty-array: {"5.4": bool(true)}
      word/list: {"5.4": bool(true)}
      empty-array/null: {"5.4": bool(false)}
      empty-array/true: {"5.4": bool(true)}
      empty-array/false: {"5.4": bool(false)}
      empty-array/zero: {"5.4": bool(false)}
      empty-array/minus-one: {"5.4": bool(false)}
      empty-array/fraction: {"5.4": bool(false)}
      empty-array/empty: {"5.4": bool(false)}
      empty-array/text-zero: {"5.4": bool(false)}
      empty-array/word: {"5.4": bool(false)}
      empty-array/empty-array: {"5.4": bool(false)}
      empty-array/list: {"5.4": bool(true)}
      list/null: {"5.4": bool(false)}
      list/true: {"5.4": bool(false)}
      list/false: {"5.4": bool(false)}
      list/zero: {"5.4": bool(false)}
      list/minus-one: {"5.4": bool(false)}
      list/fraction: {"5.4": bool(false)}
      list/empty: {"5.4": bool(false)}
      list/text-zero: {"5.4": bool(false)}
      list/word: {"5.4": bool(false)}
      list/empty-array: {"5.4": bool(false)}
      list/list: {"5.4": bool(false)}

  - name: three-way
    since: "7.4"
    covers: [php.compare.loose, php.compare.three-way]
    program: |
      <?php
      $left = {{left}};
      $right = {{right}};
      var_dump($left <=> $right);
    holes:
      left: *less-left
      right: *less-left
    except: ["{zero,minus-one,fraction}/{empty,text-zero,word}", "{empty,text-zero,word}/{zero,minus-one,fraction}"]
    rows:
      null/null: {"7.4": int(0)}
      null/true: {"7.4": int(-1)}
      null/false: {"7.4": int(0)}
      null/zero: {"7.4": int(0)}
      null/minus-one: {"7.4": int(-1)}
      null/fraction: {"7.4": int(-1)}
      null/empty: {"7.4": int(0)}
      null/text-zero: {"7.4": int(-1)}
      null/word: {"7.4": int(-1)}
      null/empty-array: {"7.4": int(0)}
      null/list: {"7.4": int(-1)}
      true/null: {"7.4": int(1)}
      true/true: {"7.4": int(0)}
      true/false: {"7.4": int(1)}
      true/zero: {"7.4": int(1)}
      true/minus-one: {"7.4": int(0)}
      true/fraction: {"7.4": int(0)}
      true/empty: {"7.4": int(1)}
      true/text-zero: {"7.4": int(1)}
      true/word: {"7.4": int(0)}
      true/empty-array: {"7.4": int(1)}
      true/list: {"7.4": int(0)}
      false/null: {"7.4": int(0)}
      false/true: {"7.4": int(-1)}
      false/false: {"7.4": int(0)}
      false/zero: {"7.4": int(0)}
      false/minus-one: {"7.4": int(-1)}
      false/fraction: {"7.4": int(-1)}
      false/empty: {"7.4": int(0)}
      false/text-zero: {"7.4": int(0)}
      false/word: {"7.4": int(-1)}
      false/empty-array: {"7.4": int(0)}
      false/list: {"7.4": int(-1)}
      zero/null: {"7.4": int(0)}
      zero/true: {"7.4": int(-1)}
      zero/false: {"7.4": int(0)}
      zero/zero: {"7.4": int(0)}
      zero/minus-one: {"7.4": int(1)}
      zero/fraction: {"7.4": int(-1)}
      zero/empty-array: {"7.4": int(-1)}
      zero/list: {"7.4": int(-1)}
      minus-one/null: {"7.4": int(1)}
      minus-one/true: {"7.4": int(0)}
      minus-one/false: {"7.4": int(1)}
      minus-one/zero: {"7.4": int(-1)}
      minus-one/minus-one: {"7.4": int(0)}
      minus-one/fraction: {"7.4": int(-1)}
      minus-one/empty-array: {"7.4": int(-1)}
      minus-one/list: {"7.4": int(-1)}
      fraction/null: {"7.4": int(1)}
      fraction/true: {"7.4": int(0)}
      fraction/false: {"7.4": int(1)}
      fraction/zero: {"7.4": int(1)}
      fraction/minus-one: {"7.4": int(1)}
      fraction/fraction: {"7.4": int(0)}
      fraction/empty-array: {"7.4": int(-1)}
      fraction/list: {"7.4": int(-1)}
      empty/null: {"7.4": int(0)}
      empty/true: {"7.4": int(-1)}
      empty/false: {"7.4": int(0)}
      empty/empty: {"7.4": int(0)}
      empty/text-zero: {"7.4": int(-1)}
      empty/word: {"7.4": int(-1)}
      empty/empty-array: {"7.4": int(-1)}
      empty/list: {"7.4": int(-1)}
      text-zero/null: {"7.4": int(1)}
      text-zero/true: {"7.4": int(-1)}
      text-zero/false: {"7.4": int(0)}
      text-zero/empty: {"7.4": int(1)}
      text-zero/text-zero: {"7.4": int(0)}
      text-zero/word: {"7.4": int(-1)}
      text-zero/empty-array: {"7.4": int(-1)}
      text-zero/list: {"7.4": int(-1)}
      word/null: {"7.4": int(1)}
      word/true: {"7.4": int(0)}
      word/false: {"7.4": int(1)}
      word/empty: {"7.4": int(1)}
      word/text-zero: {"7.4": int(1)}
      word/word: {"7.4": int(0)}
      word/empty-array: {"7.4": int(-1)}
      word/list: {"7.4": int(-1)}
      empty-array/null: {"7.4": int(0)}
      empty-array/true: {"7.4": int(-1)}
      empty-array/false: {"7.4": int(0)}
      empty-array/zero: {"7.4": int(1)}
      empty-array/minus-one: {"7.4": int(1)}
      empty-array/fraction: {"7.4": int(1)}
      empty-array/empty: {"7.4": int(1)}
      empty-array/text-zero: {"7.4": int(1)}
      empty-array/word: {"7.4": int(1)}
      empty-array/empty-array: {"7.4": int(0)}
      empty-array/list: {"7.4": int(-1)}
      list/null: {"7.4": int(1)}
      list/true: {"7.4": int(0)}
      list/false: {"7.4": int(1)}
      list/zero: {"7.4": int(1)}
      list/minus-one: {"7.4": int(1)}
      list/fraction: {"7.4": int(1)}
      list/empty: {"7.4": int(1)}
      list/text-zero: {"7.4": int(1)}
      list/word: {"7.4": int(1)}
      list/empty-array: {"7.4": int(1)}
      list/list: {"7.4": int(0)}

  - name: number-equals-string
    covers: [php.compare.loose, php.string.comparison]
    program: |
      <?php
      var_dump({{number}} == {{text}});
    holes:
      number: &number-equals-string-number
        zero: '0'
        twelve: '12'
        float-twelve: '12.0'
        fraction: '2.75'
        inf: INF
      text: &number-equals-string-text
        empty: '""'
        space: '" "'
        text-zero: '"0"'
        zero-exponent: '"0e5"'
        digits: '"12"'
        text-whole: '"12.0"'
        leading-zero: '"012"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        text-fraction: '"2.75"'
        hexadecimal: {text: '"0xC"', covers: [php.string.no-hexadecimal]}
        unit: '"12px"'
        word: '"pear"'
        text-inf: '"INF"'
    rows:
      zero/empty: {"5.4": bool(true), "8.0": bool(false)}
      zero/space: {"5.4": bool(true), "8.0": bool(false)}
      zero/text-zero: {"5.4": bool(true)}
      zero/zero-exponent: {"5.4": bool(true)}
      zero/digits: {"5.4": bool(false)}
      zero/text-whole: {"5.4": bool(false)}
      zero/leading-zero: {"5.4": bool(false)}
      zero/leading-space: {"5.4": bool(false)}
      zero/trailing-space: {"5.4": bool(false)}
      zero/text-fraction: {"5.4": bool(false)}
      zero/hexadecimal: {"5.4": bool(false), "7.4": bool(true), "8.0": bool(false)}
      zero/unit: {"5.4": bool(false)}
      zero/word: {"5.4": bool(true), "8.0": bool(false)}
      zero/text-inf: {"5.4": bool(true), "8.0": bool(false)}
      twelve/empty: {"5.4": bool(false)}
      twelve/space: {"5.4": bool(false)}
      twelve/text-zero: {"5.4": bool(false)}
      twelve/zero-exponent: {"5.4": bool(false)}
      twelve/digits: {"5.4": bool(true)}
      twelve/text-whole: {"5.4": bool(true)}
      twelve/leading-zero: {"5.4": bool(true)}
      twelve/leading-space: {"5.4": bool(true)}
      twelve/trailing-space: {"5.4": bool(true)}
      twelve/text-fraction: {"5.4": bool(false)}
      twelve/hexadecimal: {"5.4": bool(true), "7.4": bool(false)}
      twelve/unit: {"5.4": bool(true), "8.0": bool(false)}
      twelve/word: {"5.4": bool(false)}
      twelve/text-inf: {"5.4": bool(false)}
      float-twelve/empty: {"5.4": bool(false)}
      float-twelve/space: {"5.4": bool(false)}
      float-twelve/text-zero: {"5.4": bool(false)}
      float-twelve/zero-exponent: {"5.4": bool(false)}
      float-twelve/digits: {"5.4": bool(true)}
      float-twelve/text-whole: {"5.4": bool(true)}
      float-twelve/leading-zero: {"5.4": bool(true)}
      float-twelve/leading-space: {"5.4": bool(true)}
      float-twelve/trailing-space: {"5.4": bool(true)}
      float-twelve/text-fraction: {"5.4": bool(false)}
      float-twelve/hexadecimal: {"5.4": bool(true), "7.4": bool(false)}
      float-twelve/unit: {"5.4": bool(true), "8.0": bool(false)}
      float-twelve/word: {"5.4": bool(false)}
      float-twelve/text-inf: {"5.4": bool(false)}
      fraction/empty: {"5.4": bool(false)}
      fraction/space: {"5.4": bool(false)}
      fraction/text-zero: {"5.4": bool(false)}
      fraction/zero-exponent: {"5.4": bool(false)}
      fraction/digits: {"5.4": bool(false)}
      fraction/text-whole: {"5.4": bool(false)}
      fraction/leading-zero: {"5.4": bool(false)}
      fraction/leading-space: {"5.4": bool(false)}
      fraction/trailing-space: {"5.4": bool(false)}
      fraction/text-fraction: {"5.4": bool(true)}
      fraction/hexadecimal: {"5.4": bool(false)}
      fraction/unit: {"5.4": bool(false)}
      fraction/word: {"5.4": bool(false)}
      fraction/text-inf: {"5.4": bool(false)}
      inf/empty: {"5.4": bool(false)}
      inf/space: {"5.4": bool(false)}
      inf/text-zero: {"5.4": bool(false)}
      inf/zero-exponent: {"5.4": bool(false)}
      inf/digits: {"5.4": bool(false)}
      inf/text-whole: {"5.4": bool(false)}
      inf/leading-zero: {"5.4": bool(false)}
      inf/leading-space: {"5.4": bool(false)}
      inf/trailing-space: {"5.4": bool(false)}
      inf/text-fraction: {"5.4": bool(false)}
      inf/hexadecimal: {"5.4": bool(false)}
      inf/unit: {"5.4": bool(false)}
      inf/word: {"5.4": bool(false)}
      inf/text-inf: {"5.4": bool(false), "8.0": bool(true)}

  - name: string-below-number
    covers: [php.compare.loose, php.string.comparison]
    program: |
      <?php
      $text = {{text}};
      $number = {{number}};
      var_dump($text < $number);
    holes:
      number: *number-equals-string-number
      text: *number-equals-string-text
    rows:
      zero/empty: {"5.4": bool(false), "8.0": bool(true)}
      zero/space: {"5.4": bool(false), "8.0": bool(true)}
      zero/text-zero: {"5.4": bool(false)}
      zero/zero-exponent: {"5.4": bool(false)}
      zero/digits: {"5.4": bool(false)}
      zero/text-whole: {"5.4": bool(false)}
      zero/leading-zero: {"5.4": bool(false)}
      zero/leading-space: {"5.4": bool(false)}
      zero/trailing-space: {"5.4": bool(false)}
      zero/text-fraction: {"5.4": bool(false)}
      zero/hexadecimal: {"5.4": bool(false)}
      zero/unit: {"5.4": bool(false)}
      zero/word: {"5.4": bool(false)}
      zero/text-inf: {"5.4": bool(false)}
      twelve/empty: {"5.4": bool(true)}
      twelve/space: {"5.4": bool(true)}
      twelve/text-zero: {"5.4": bool(true)}
      twelve/zero-exponent: {"5.4": bool(true)}
      twelve/digits: {"5.4": bool(false)}
      twelve/text-whole: {"5.4": bool(false)}
      twelve/leading-zero: {"5.4": bool(false)}
      twelve/leading-space: {"5.4": bool(false)}
      twelve/trailing-space: {"5.4": bool(false)}
      twelve/text-fraction: {"5.4": bool(true)}
      twelve/hexadecimal: {"5.4": bool(false), "7.4": bool(true)}
      twelve/unit: {"5.4": bool(false)}
      twelve/word: {"5.4": bool(true), "8.0": bool(false)}
      twelve/text-inf: {"5.4": bool(true), "8.0": bool(false)}
      float-twelve/empty: {"5.4": bool(true)}
      float-twelve/space: {"5.4": bool(true)}
      float-twelve/text-zero: {"5.4": bool(true)}
      float-twelve/zero-exponent: {"5.4": bool(true)}
      float-twelve/digits: {"5.4": bool(false)}
      float-twelve/text-whole: {"5.4": bool(false)}
      float-twelve/leading-zero: {"5.4": bool(false)}
      float-twelve/leading-space: {"5.4": bool(false)}
      float-twelve/trailing-space: {"5.4": bool(false)}
      float-twelve/text-fraction: {"5.4": bool(true)}
      float-twelve/hexadecimal: {"5.4": bool(false), "7.4": bool(true)}
      float-twelve/unit: {"5.4": bool(false)}
      float-twelve/word: {"5.4": bool(true), "8.0": bool(false)}
      float-twelve/text-inf: {"5.4": bool(true), "8.0": bool(false)}
      fraction/empty: {"5.4": bool(true)}
      fraction/space: {"5.4": bool(true)}
      fraction/text-zero: {"5.4": bool(true)}
      fraction/zero-exponent: {"5.4": bool(true)}
      fraction/digits: {"5.4": bool(false)}
      fraction/text-whole: {"5.4": bool(false)}
      fraction/leading-zero: {"5.4": bool(false)}
      fraction/leading-space: {"5.4": bool(false)}
      fraction/trailing-space: {"5.4": bool(false)}
      fraction/text-fraction: {"5.4": bool(false)}
      fraction/hexadecimal: {"5.4": bool(false), "7.4": bool(true)}
      fraction/unit: {"5.4": bool(false), "8.0": bool(true)}
      fraction/word: {"5.4": bool(true), "8.0": bool(false)}
      fraction/text-inf: {"5.4": bool(true), "8.0": bool(false)}
      inf/empty: {"5.4": bool(true)}
      inf/space: {"5.4": bool(true)}
      inf/text-zero: {"5.4": bool(true)}
      inf/zero-exponent: {"5.4": bool(true)}
      inf/digits: {"5.4": bool(true)}
      inf/text-whole: {"5.4": bool(true)}
      inf/leading-zero: {"5.4": bool(true)}
      inf/leading-space: {"5.4": bool(true)}
      inf/trailing-space: {"5.4": bool(true)}
      inf/text-fraction: {"5.4": bool(true)}
      inf/hexadecimal: {"5.4": bool(true)}
      inf/unit: {"5.4": bool(true)}
      inf/word: {"5.4": bool(true), "8.0": bool(false)}
      inf/text-inf: {"5.4": bool(true), "8.0": bool(false)}

  - name: strings-equal
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump({{left}} == {{right}});
    holes:
      left: &strings-equal-left
        digits: '"12"'
        text-whole: '"12.0"'
        exponent: '"1.2e1"'
        leading-space: '" 12"'
        trailing-space: {text: '"12 "', covers: [php.string.trailing-space]}
        hexadecimal: {text: '"0xC"', covers: [php.string.no-hexadecimal]}
        unit: '"12px"'
        nine: '"9"'
        word: '"pear"'
      right: *strings-equal-left
    rows:
      digits/digits: {"5.4": bool(true)}
      digits/text-whole: {"5.4": bool(true)}
      digits/exponent: {"5.4": bool(true)}
      digits/leading-space: {"5.4": bool(true)}
      digits/trailing-space: {"5.4": bool(false), "8.0": bool(true)}
      digits/hexadecimal: {"5.4": bool(true), "7.4": bool(false)}
      digits/unit: {"5.4": bool(false)}
      digits/nine: {"5.4": bool(false)}
      digits/word: {"5.4": bool(false)}
      text-whole/digits: {"5.4": bool(true)}
      text-whole/text-whole: {"5.4": bool(true)}
      text-whole/exponent: {"5.4": bool(true)}
      text-whole/leading-space: {"5.4": bool(true)}
      text-whole/trailing-space: {"5.4": bool(false), "8.0": bool(true)}
      text-whole/hexadecimal: {"5.4": bool(true), "7.4": bool(false)}
      text-whole/unit: {"5.4": bool(false)}
      text-whole/nine: {"5.4": bool(false)}
      text-whole/word: {"5.4": bool(false)}
      exponent/digits: {"5.4": bool(true)}
      exponent/text-whole: {"5.4": bool(true)}
      exponent/exponent: {"5.4": bool(true)}
      exponent/leading-space: {"5.4": bool(true)}
      exponent/trailing-space: {"5.4": bool(false), "8.0": bool(true)}
      exponent/hexadecimal: {"5.4": bool(true), "7.4": bool(false)}
      exponent/unit: {"5.4": bool(false)}
      exponent/nine: {"5.4": bool(false)}
      exponent/word: {"5.4": bool(false)}
      leading-space/digits: {"5.4": bool(true)}
      leading-space/text-whole: {"5.4": bool(true)}
      leading-space/exponent: {"5.4": bool(true)}
      leading-space/leading-space: {"5.4": bool(true)}
      leading-space/trailing-space: {"5.4": bool(false), "8.0": bool(true)}
      leading-space/hexadecimal: {"5.4": bool(true), "7.4": bool(false)}
      leading-space/unit: {"5.4": bool(false)}
      leading-space/nine: {"5.4": bool(false)}
      leading-space/word: {"5.4": bool(false)}
      trailing-space/digits: {"5.4": bool(false), "8.0": bool(true)}
      trailing-space/text-whole: {"5.4": bool(false), "8.0": bool(true)}
      trailing-space/exponent: {"5.4": bool(false), "8.0": bool(true)}
      trailing-space/leading-space: {"5.4": bool(false), "8.0": bool(true)}
      trailing-space/trailing-space: {"5.4": bool(true)}
      trailing-space/hexadecimal: {"5.4": bool(false)}
      trailing-space/unit: {"5.4": bool(false)}
      trailing-space/nine: {"5.4": bool(false)}
      trailing-space/word: {"5.4": bool(false)}
      hexadecimal/digits: {"5.4": bool(true), "7.4": bool(false)}
      hexadecimal/text-whole: {"5.4": bool(true), "7.4": bool(false)}
      hexadecimal/exponent: {"5.4": bool(true), "7.4": bool(false)}
      hexadecimal/leading-space: {"5.4": bool(true), "7.4": bool(false)}
      hexadecimal/trailing-space: {"5.4": bool(false)}
      hexadecimal/hexadecimal: {"5.4": bool(true)}
      hexadecimal/unit: {"5.4": bool(false)}
      hexadecimal/nine: {"5.4": bool(false)}
      hexadecimal/word: {"5.4": bool(false)}
      unit/digits: {"5.4": bool(false)}
      unit/text-whole: {"5.4": bool(false)}
      unit/exponent: {"5.4": bool(false)}
      unit/leading-space: {"5.4": bool(false)}
      unit/trailing-space: {"5.4": bool(false)}
      unit/hexadecimal: {"5.4": bool(false)}
      unit/unit: {"5.4": bool(true)}
      unit/nine: {"5.4": bool(false)}
      unit/word: {"5.4": bool(false)}
      nine/digits: {"5.4": bool(false)}
      nine/text-whole: {"5.4": bool(false)}
      nine/exponent: {"5.4": bool(false)}
      nine/leading-space: {"5.4": bool(false)}
      nine/trailing-space: {"5.4": bool(false)}
      nine/hexadecimal: {"5.4": bool(false)}
      nine/unit: {"5.4": bool(false)}
      nine/nine: {"5.4": bool(true)}
      nine/word: {"5.4": bool(false)}
      word/digits: {"5.4": bool(false)}
      word/text-whole: {"5.4": bool(false)}
      word/exponent: {"5.4": bool(false)}
      word/leading-space: {"5.4": bool(false)}
      word/trailing-space: {"5.4": bool(false)}
      word/hexadecimal: {"5.4": bool(false)}
      word/unit: {"5.4": bool(false)}
      word/nine: {"5.4": bool(false)}
      word/word: {"5.4": bool(true)}

  - name: strings-three-way
    since: "7.4"
    covers: [php.compare.loose, php.compare.three-way]
    program: |
      <?php
      $left = {{left}};
      $right = {{right}};
      var_dump($left <=> $right);
    holes:
      left: &strings-three-way-left
        digits: '"12"'
        text-whole: '"12.0"'
        nine: '"9"'
        unit: '"12px"'
        word: '"pear"'
        capital: '"Pear"'
      right: *strings-three-way-left
    rows:
      digits/digits: {"7.4": int(0)}
      digits/text-whole: {"7.4": int(0)}
      digits/nine: {"7.4": int(1)}
      digits/unit: {"7.4": int(-1)}
      digits/word: {"7.4": int(-1)}
      digits/capital: {"7.4": int(-1)}
      text-whole/digits: {"7.4": int(0)}
      text-whole/text-whole: {"7.4": int(0)}
      text-whole/nine: {"7.4": int(1)}
      text-whole/unit: {"7.4": int(-1)}
      text-whole/word: {"7.4": int(-1)}
      text-whole/capital: {"7.4": int(-1)}
      nine/digits: {"7.4": int(-1)}
      nine/text-whole: {"7.4": int(-1)}
      nine/nine: {"7.4": int(0)}
      nine/unit: {"7.4": int(1)}
      nine/word: {"7.4": int(-1)}
      nine/capital: {"7.4": int(-1)}
      unit/digits: {"7.4": int(1)}
      unit/text-whole: {"7.4": int(1)}
      unit/nine: {"7.4": int(-1)}
      unit/unit: {"7.4": int(0)}
      unit/word: {"7.4": int(-1)}
      unit/capital: {"7.4": int(-1)}
      word/digits: {"7.4": int(1)}
      word/text-whole: {"7.4": int(1)}
      word/nine: {"7.4": int(1)}
      word/unit: {"7.4": int(1)}
      word/word: {"7.4": int(0)}
      word/capital: {"7.4": int(1)}
      capital/digits: {"7.4": int(1)}
      capital/text-whole: {"7.4": int(1)}
      capital/nine: {"7.4": int(1)}
      capital/unit: {"7.4": int(1)}
      capital/word: {"7.4": int(-1)}
      capital/capital: {"7.4": int(0)}

  - name: large-numbers
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump({{operands}});
    holes:
      operator:
        equal: '=='
        less: '<'
      operands:
        neighbours: '9007199254740992 {{operator}} 9007199254740993'
        integer-and-float: '9007199254740993 {{operator}} 9007199254740992.0'
        integer-and-text: '9007199254740992 {{operator}} "9007199254740993"'
        neighbours-as-text: '"9007199254740992" {{operator}} "9007199254740993"'
        max-and-beyond: 'PHP_INT_MAX {{operator}} "9223372036854775808"'
        texts-beyond-max: '"9223372036854775808" {{operator}} "9223372036854775809"'
        infinite-texts: '"1e998" {{operator}} "1e999"'
        zero-exponents: '"0e12" {{operator}} "0e34"'
    rows:
      equal/neighbours: {"5.4": bool(false)}
      equal/integer-and-float: {"5.4": bool(true)}
      equal/integer-and-text: {"5.4": bool(false)}
      equal/neighbours-as-text: {"5.4": bool(false)}
      equal/max-and-beyond: {"5.4": bool(true)}
      equal/texts-beyond-max: {"5.4": bool(true), "7.4": bool(false)}
      equal/infinite-texts: {"5.4": bool(false)}
      equal/zero-exponents: {"5.4": bool(true)}
      less/neighbours: {"5.4": bool(true)}
      less/integer-and-float: {"5.4": bool(false)}
      less/integer-and-text: {"5.4": bool(true)}
      less/neighbours-as-text: {"5.4": bool(true)}
      less/max-and-beyond: {"5.4": bool(false)}
      less/texts-beyond-max: {"5.4": bool(false), "7.4": bool(true)}
      less/infinite-texts: {"5.4": bool(true)}
      less/zero-exponents: {"5.4": bool(false)}

  - name: numbers
    covers: [php.compare.loose]
    program: |
      <?php
      $pair = array({{operands}});
      var_dump($pair[0] {{operator}} $pair[1]);
    holes:
      operator: &numbers-operator
        equal: '=='
        unequal: '!='
        less: '<'
        at-most: '<='
        greater: '>'
        at-least: '>='
        three-way: {text: '<=>', since: "7.4", covers: [php.compare.three-way]}
      operands:
        integer-and-fraction: '2, 2.75'
        fraction-and-integer: '-2.75, -2'
        integer-and-its-float: '3, 3.0'
        huge-float-and-max: '1e19, PHP_INT_MAX'
        infinities: 'INF, INF'
    rows:
      equal/integer-and-fraction: {"5.4": bool(false)}
      equal/fraction-and-integer: {"5.4": bool(false)}
      equal/integer-and-its-float: {"5.4": bool(true)}
      equal/huge-float-and-max: {"5.4": bool(false)}
      equal/infinities: {"5.4": bool(true)}
      unequal/integer-and-fraction: {"5.4": bool(true)}
      unequal/fraction-and-integer: {"5.4": bool(true)}
      unequal/integer-and-its-float: {"5.4": bool(false)}
      unequal/huge-float-and-max: {"5.4": bool(true)}
      unequal/infinities: {"5.4": bool(false)}
      less/integer-and-fraction: {"5.4": bool(true)}
      less/fraction-and-integer: {"5.4": bool(true)}
      less/integer-and-its-float: {"5.4": bool(false)}
      less/huge-float-and-max: {"5.4": bool(false)}
      less/infinities: {"5.4": bool(false)}
      at-most/integer-and-fraction: {"5.4": bool(true)}
      at-most/fraction-and-integer: {"5.4": bool(true)}
      at-most/integer-and-its-float: {"5.4": bool(true)}
      at-most/huge-float-and-max: {"5.4": bool(false)}
      at-most/infinities: {"5.4": bool(true)}
      greater/integer-and-fraction: {"5.4": bool(false)}
      greater/fraction-and-integer: {"5.4": bool(false)}
      greater/integer-and-its-float: {"5.4": bool(false)}
      greater/huge-float-and-max: {"5.4": bool(true)}
      greater/infinities: {"5.4": bool(false)}
      at-least/integer-and-fraction: {"5.4": bool(false)}
      at-least/fraction-and-integer: {"5.4": bool(false)}
      at-least/integer-and-its-float: {"5.4": bool(true)}
      at-least/huge-float-and-max: {"5.4": bool(true)}
      at-least/infinities: {"5.4": bool(true)}
      three-way/integer-and-fraction: {"7.4": int(-1)}
      three-way/fraction-and-integer: {"7.4": int(-1)}
      three-way/integer-and-its-float: {"7.4": int(0)}
      three-way/huge-float-and-max: {"7.4": int(1)}
      three-way/infinities: {"7.4": int(0)}

  - name: strings
    covers: [php.compare.loose]
    program: |
      <?php
      $left = "12";
      var_dump($left {{operator}} {{right}});
    holes:
      operator:
        unequal: '!='
        less: '<'
        at-most: '<='
        greater: '>'
        at-least: '>='
      right:
        nine: '"9"'
        text-whole: '"12.0"'
        nine-unit: '"9px"'
    rows:
      unequal/nine: {"5.4": bool(true)}
      unequal/text-whole: {"5.4": bool(false)}
      unequal/nine-unit: {"5.4": bool(true)}
      less/nine: {"5.4": bool(false)}
      less/text-whole: {"5.4": bool(false)}
      less/nine-unit: {"5.4": bool(true)}
      at-most/nine: {"5.4": bool(false)}
      at-most/text-whole: {"5.4": bool(true)}
      at-most/nine-unit: {"5.4": bool(true)}
      greater/nine: {"5.4": bool(true)}
      greater/text-whole: {"5.4": bool(false)}
      greater/nine-unit: {"5.4": bool(false)}
      at-least/nine: {"5.4": bool(true)}
      at-least/text-whole: {"5.4": bool(true)}
      at-least/nine-unit: {"5.4": bool(false)}

  - name: nan
    since: "7.4"
    covers: [php.compare.loose]
    program: |
      <?php
      $nan = NAN;
      var_dump($nan {{operator}} {{value}});
    holes:
      operator: *numbers-operator
      value:
        nan: NAN
        zero: '0'
        fraction: '2.75'
        "true": 'true'
    rows:
      equal/nan: {"7.4": bool(false)}
      equal/zero: {"7.4": bool(false)}
      equal/fraction: {"7.4": bool(false)}
      equal/true: {"7.4": bool(true)}
      unequal/nan: {"7.4": bool(true)}
      unequal/zero: {"7.4": bool(true)}
      unequal/fraction: {"7.4": bool(true)}
      unequal/true: {"7.4": bool(false)}
      less/nan: {"7.4": bool(false)}
      less/zero: {"7.4": bool(false)}
      less/fraction: {"7.4": bool(false)}
      less/true: {"7.4": bool(false)}
      at-most/nan: {"7.4": bool(false)}
      at-most/zero: {"7.4": bool(false)}
      at-most/fraction: {"7.4": bool(false)}
      at-most/true: {"7.4": bool(true)}
      greater/nan: {"7.4": bool(false)}
      greater/zero: {"7.4": bool(false)}
      greater/fraction: {"7.4": bool(false)}
      greater/true: {"7.4": bool(false)}
      at-least/nan: {"7.4": bool(false)}
      at-least/zero: {"7.4": bool(false)}
      at-least/fraction: {"7.4": bool(false)}
      at-least/true: {"7.4": bool(true)}
      three-way/nan: {"7.4": int(1)}
      three-way/zero: {"7.4": int(1)}
      three-way/fraction: {"7.4": int(1)}
      three-way/true: {"7.4": int(0)}

  - name: arrays
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump({{operands}});
    holes:
      operator: *numbers-operator
      operands:
        sizes: 'array(9) {{operator}} array(1, 1)'
        elements: 'array(1, 2) {{operator}} array(1, 3)'
        types: 'array(1) {{operator}} array("1.0")'
        order: 'array("a" => 1, "b" => 2) {{operator}} array("b" => 2, "a" => 1)'
        keys: 'array("a" => 1) {{operator}} array("b" => 1)'
    rows:
      equal/sizes: {"5.4": bool(false)}
      equal/elements: {"5.4": bool(false)}
      equal/types: {"5.4": bool(true)}
      equal/order: {"5.4": bool(true)}
      equal/keys: {"5.4": bool(false)}
      unequal/sizes: {"5.4": bool(true)}
      unequal/elements: {"5.4": bool(true)}
      unequal/types: {"5.4": bool(false)}
      unequal/order: {"5.4": bool(false)}
      unequal/keys: {"5.4": bool(true)}
      less/sizes: {"5.4": bool(true)}
      less/elements: {"5.4": bool(true)}
      less/types: {"5.4": bool(false)}
      less/order: {"5.4": bool(false)}
      less/keys: {"5.4": bool(false)}
      at-most/sizes: {"5.4": bool(true)}
      at-most/elements: {"5.4": bool(true)}
      at-most/types: {"5.4": bool(true)}
      at-most/order: {"5.4": bool(true)}
      at-most/keys: {"5.4": bool(false)}
      greater/sizes: {"5.4": bool(false)}
      greater/elements: {"5.4": bool(false)}
      greater/types: {"5.4": bool(false)}
      greater/order: {"5.4": bool(false)}
      greater/keys: {"5.4": bool(false)}
      at-least/sizes: {"5.4": bool(false)}
      at-least/elements: {"5.4": bool(false)}
      at-least/types: {"5.4": bool(true)}
      at-least/order: {"5.4": bool(true)}
      at-least/keys: {"5.4": bool(false)}
      three-way/sizes: {"7.4": int(-1)}
      three-way/elements: {"7.4": int(-1)}
      three-way/types: {"7.4": int(0)}
      three-way/order: {"7.4": int(0)}
      three-way/keys: {"7.4": int(1)}

  - name: object
    covers: [php.compare.objects]
    program: |
      <?php
      {{setup}}
      $object = {{object}};
      var_dump($object {{operator}} {{value}});
    holes:
      operator:
        equal: '=='
        greater: '>'
      object:
        object: new stdClass
        stringable: {text: new Text, setup: 'class Text { function __toString() { return "12"; } }'}
      value:
        "null": 'null'
        "true": 'true'
        "false": 'false'
        one: '1'
        twelve: '12'
        half: '0.5'
        digits: '"12"'
        word: '"pear"'
        empty-array: 'array()'
    rows:
      equal/object/null: {"5.4": bool(false)}
      equal/object/true: {"5.4": bool(true)}
      equal/object/false: {"5.4": bool(false)}
      equal/object/one: {"5.4": "[notice] bool(true)"}
      equal/object/twelve: {"5.4": "[notice] bool(false)"}
      equal/object/half: {"5.4": "[notice] bool(false)"}
      equal/object/digits: {"5.4": bool(false)}
      equal/object/word: {"5.4": bool(false)}
      equal/object/empty-array: {"5.4": bool(false)}
      equal/stringable/null: {"5.4": bool(false)}
      equal/stringable/true: {"5.4": bool(true)}
      equal/stringable/false: {"5.4": bool(false)}
      equal/stringable/one: {"5.4": "[notice] bool(true)"}
      equal/stringable/twelve: {"5.4": "[notice] bool(false)"}
      equal/stringable/half: {"5.4": "[notice] bool(false)"}
      equal/stringable/digits: {"5.4": bool(true)}
      equal/stringable/word: {"5.4": bool(false)}
      equal/stringable/empty-array: {"5.4": bool(false)}
      greater/object/null: {"5.4": bool(true)}
      greater/object/true: {"5.4": bool(false)}
      greater/object/false: {"5.4": bool(true)}
      greater/object/one: {"5.4": "[notice] bool(false)"}
      greater/object/twelve: {"5.4": "[notice] bool(false)"}
      greater/object/half: {"5.4": "[notice] bool(true)"}
      greater/object/digits: {"5.4": bool(true)}
      greater/object/word: {"5.4": bool(true)}
      greater/object/empty-array: {"5.4": bool(true)}
      greater/stringable/null: {"5.4": bool(true)}
      greater/stringable/true: {"5.4": bool(false)}
      greater/stringable/false: {"5.4": bool(true)}
      greater/stringable/one: {"5.4": "[notice] bool(false)"}
      greater/stringable/twelve: {"5.4": "[notice] bool(false)"}
      greater/stringable/half: {"5.4": "[notice] bool(true)"}
      greater/stringable/digits: {"5.4": bool(false)}
      greater/stringable/word: {"5.4": bool(false)}
      greater/stringable/empty-array: {"5.4": bool(true)}

  - name: identical
    covers: [php.compare.strict]
    program: |
      <?php
      $left = {{left}};
      var_dump($left === {{right}});
    holes:
      left: &identical-left
        "null": 'null'
        "false": 'false'
        zero: '0'
        float-zero: '0.0'
        minus-zero: {text: '-0.0', since: "7.4"}
        nan: NAN
        text-zero: '"0"'
        text-zeros: '"00"'
        empty-array: 'array()'
      right: *identical-left
    rows:
      null/null: {"5.4": bool(true)}
      null/false: {"5.4": bool(false)}
      null/zero: {"5.4": bool(false)}
      null/float-zero: {"5.4": bool(false)}
      null/minus-zero: {"7.4": bool(false)}
      null/nan: {"5.4": bool(false)}
      null/text-zero: {"5.4": bool(false)}
      null/text-zeros: {"5.4": bool(false)}
      null/empty-array: {"5.4": bool(false)}
      false/null: {"5.4": bool(false)}
      false/false: {"5.4": bool(true)}
      false/zero: {"5.4": bool(false)}
      false/float-zero: {"5.4": bool(false)}
      false/minus-zero: {"7.4": bool(false)}
      false/nan: {"5.4": bool(false)}
      false/text-zero: {"5.4": bool(false)}
      false/text-zeros: {"5.4": bool(false)}
      false/empty-array: {"5.4": bool(false)}
      zero/null: {"5.4": bool(false)}
      zero/false: {"5.4": bool(false)}
      zero/zero: {"5.4": bool(true)}
      zero/float-zero: {"5.4": bool(false)}
      zero/minus-zero: {"7.4": bool(false)}
      zero/nan: {"5.4": bool(false)}
      zero/text-zero: {"5.4": bool(false)}
      zero/text-zeros: {"5.4": bool(false)}
      zero/empty-array: {"5.4": bool(false)}
      float-zero/null: {"5.4": bool(false)}
      float-zero/false: {"5.4": bool(false)}
      float-zero/zero: {"5.4": bool(false)}
      float-zero/float-zero: {"5.4": bool(true)}
      float-zero/minus-zero: {"7.4": bool(true)}
      float-zero/nan: {"5.4": bool(false)}
      float-zero/text-zero: {"5.4": bool(false)}
      float-zero/text-zeros: {"5.4": bool(false)}
      float-zero/empty-array: {"5.4": bool(false)}
      minus-zero/null: {"7.4": bool(false)}
      minus-zero/false: {"7.4": bool(false)}
      minus-zero/zero: {"7.4": bool(false)}
      minus-zero/float-zero: {"7.4": bool(true)}
      minus-zero/minus-zero: {"7.4": bool(true)}
      minus-zero/nan: {"7.4": bool(false)}
      minus-zero/text-zero: {"7.4": bool(false)}
      minus-zero/text-zeros: {"7.4": bool(false)}
      minus-zero/empty-array: {"7.4": bool(false)}
      nan/null: {"5.4": bool(false)}
      nan/false: {"5.4": bool(false)}
      nan/zero: {"5.4": bool(false)}
      nan/float-zero: {"5.4": bool(false)}
      nan/minus-zero: {"7.4": bool(false)}
      nan/nan: {"5.4": bool(false)}
      nan/text-zero: {"5.4": bool(false)}
      nan/text-zeros: {"5.4": bool(false)}
      nan/empty-array: {"5.4": bool(false)}
      text-zero/null: {"5.4": bool(false)}
      text-zero/false: {"5.4": bool(false)}
      text-zero/zero: {"5.4": bool(false)}
      text-zero/float-zero: {"5.4": bool(false)}
      text-zero/minus-zero: {"7.4": bool(false)}
      text-zero/nan: {"5.4": bool(false)}
      text-zero/text-zero: {"5.4": bool(true)}
      text-zero/text-zeros: {"5.4": bool(false)}
      text-zero/empty-array: {"5.4": bool(false)}
      text-zeros/null: {"5.4": bool(false)}
      text-zeros/false: {"5.4": bool(false)}
      text-zeros/zero: {"5.4": bool(false)}
      text-zeros/float-zero: {"5.4": bool(false)}
      text-zeros/minus-zero: {"7.4": bool(false)}
      text-zeros/nan: {"5.4": bool(false)}
      text-zeros/text-zero: {"5.4": bool(false)}
      text-zeros/text-zeros: {"5.4": bool(true)}
      text-zeros/empty-array: {"5.4": bool(false)}
      empty-array/null: {"5.4": bool(false)}
      empty-array/false: {"5.4": bool(false)}
      empty-array/zero: {"5.4": bool(false)}
      empty-array/float-zero: {"5.4": bool(false)}
      empty-array/minus-zero: {"7.4": bool(false)}
      empty-array/nan: {"5.4": bool(false)}
      empty-array/text-zero: {"5.4": bool(false)}
      empty-array/text-zeros: {"5.4": bool(false)}
      empty-array/empty-array: {"5.4": bool(true)}

  - name: search
    covers: [php.compare.searches]
    program: |
      <?php
      {{form}}
    holes:
      form:
        switch: {text: 'switch ({{subject}}) { case {{candidate}}: echo "found\n"; break; default: echo "missed\n"; }', covers: [php.compare.loose]}
        in_array: {text: 'var_dump(in_array({{subject}}, array({{candidate}})));', covers: [php.compare.loose]}
        in_array-strict: {text: 'var_dump(in_array({{subject}}, array({{candidate}}), true));', covers: [php.compare.strict]}
        match: {text: 'var_dump(match ({{subject}}) { {{candidate}} => "found", default => "missed" });', since: "8.0", covers: [php.compare.strict]}
      subject:
        "null": 'null'
        "true": 'true'
        zero: '0'
        text-zero: '"0"'
      candidate:
        zero: '0'
        empty: '""'
        text-float-zero: '"0.0"'
        word: '"pear"'
    rows:
      switch/null/zero: {"5.4": found}
      switch/null/empty: {"5.4": found}
      switch/null/text-float-zero: {"5.4": missed}
      switch/null/word: {"5.4": missed}
      switch/true/zero: {"5.4": missed}
      switch/true/empty: {"5.4": missed}
      switch/true/text-float-zero: {"5.4": found}
      switch/true/word: {"5.4": found}
      switch/zero/zero: {"5.4": found}
      switch/zero/empty: {"5.4": found, "8.0": missed}
      switch/zero/text-float-zero: {"5.4": found}
      switch/zero/word: {"5.4": found, "8.0": missed}
      switch/text-zero/zero: {"5.4": found}
      switch/text-zero/empty: {"5.4": missed}
      switch/text-zero/text-float-zero: {"5.4": found}
      switch/text-zero/word: {"5.4": missed}
      in_array/null/zero: {"5.4": bool(true)}
      in_array/null/empty: {"5.4": bool(true)}
      in_array/null/text-float-zero: {"5.4": bool(false)}
      in_array/null/word: {"5.4": bool(false)}
      in_array/true/zero: {"5.4": bool(false)}
      in_array/true/empty: {"5.4": bool(false)}
      in_array/true/text-float-zero: {"5.4": bool(true)}
      in_array/true/word: {"5.4": bool(true)}
      in_array/zero/zero: {"5.4": bool(true)}
      in_array/zero/empty: {"5.4": bool(true), "8.0": bool(false)}
      in_array/zero/text-float-zero: {"5.4": bool(true)}
      in_array/zero/word: {"5.4": bool(true), "8.0": bool(false)}
      in_array/text-zero/zero: {"5.4": bool(true)}
      in_array/text-zero/empty: {"5.4": bool(false)}
      in_array/text-zero/text-float-zero: {"5.4": bool(true)}
      in_array/text-zero/word: {"5.4": bool(false)}
      in_array-strict/null/zero: {"5.4": bool(false)}
      in_array-strict/null/empty: {"5.4": bool(false)}
      in_array-strict/null/text-float-zero: {"5.4": bool(false)}
      in_array-strict/null/word: {"5.4": bool(false)}
      in_array-strict/true/zero: {"5.4": bool(false)}
      in_array-strict/true/empty: {"5.4": bool(false)}
      in_array-strict/true/text-float-zero: {"5.4": bool(false)}
      in_array-strict/true/word: {"5.4": bool(false)}
      in_array-strict/zero/zero: {"5.4": bool(true)}
      in_array-strict/zero/empty: {"5.4": bool(false)}
      in_array-strict/zero/text-float-zero: {"5.4": bool(false)}
      in_array-strict/zero/word: {"5.4": bool(false)}
      in_array-strict/text-zero/zero: {"5.4": bool(false)}
      in_array-strict/text-zero/empty: {"5.4": bool(false)}
      in_array-strict/text-zero/text-float-zero: {"5.4": bool(false)}
      in_array-strict/text-zero/word: {"5.4": bool(false)}
      match/null/zero: {"8.0": 'string(6) "missed"'}
      match/null/empty: {"8.0": 'string(6) "missed"'}
      match/null/text-float-zero: {"8.0": 'string(6) "missed"'}
      match/null/word: {"8.0": 'string(6) "missed"'}
      match/true/zero: {"8.0": 'string(6) "missed"'}
      match/true/empty: {"8.0": 'string(6) "missed"'}
      match/true/text-float-zero: {"8.0": 'string(6) "missed"'}
      match/true/word: {"8.0": 'string(6) "missed"'}
      match/zero/zero: {"8.0": 'string(5) "found"'}
      match/zero/empty: {"8.0": 'string(6) "missed"'}
      match/zero/text-float-zero: {"8.0": 'string(6) "missed"'}
      match/zero/word: {"8.0": 'string(6) "missed"'}
      match/text-zero/zero: {"8.0": 'string(6) "missed"'}
      match/text-zero/empty: {"8.0": 'string(6) "missed"'}
      match/text-zero/text-float-zero: {"8.0": 'string(6) "missed"'}
      match/text-zero/word: {"8.0": 'string(6) "missed"'}

  - name: switch
    covers: [php.compare.searches, php.compare.loose]
    program: |
      <?php
      $subject = {{subject}};
      switch ($subject) {
          case {{first}}: echo "first\n"; break;
          case 12: echo "second\n"; break;
          default: echo "neither\n";
      }
    holes:
      subject:
        twelve: '12'
        float-twelve: '12.0'
        fraction: '2.75'
        digits: '"12"'
        text-whole: '"12.0"'
        unit: '"12px"'
      first:
        two: '2'
        text-two: '"2"'
        text-fraction: '"2.75"'
        exponent: '"1.2e1"'
    rows:
      twelve/two: {"5.4": second}
      twelve/text-two: {"5.4": second}
      twelve/text-fraction: {"5.4": second}
      twelve/exponent: {"5.4": first}
      float-twelve/two: {"5.4": second}
      float-twelve/text-two: {"5.4": second}
      float-twelve/text-fraction: {"5.4": second}
      float-twelve/exponent: {"5.4": first}
      fraction/two: {"5.4": neither}
      fraction/text-two: {"5.4": neither}
      fraction/text-fraction: {"5.4": first}
      fraction/exponent: {"5.4": neither}
      digits/two: {"5.4": second}
      digits/text-two: {"5.4": second}
      digits/text-fraction: {"5.4": second}
      digits/exponent: {"5.4": first}
      text-whole/two: {"5.4": second}
      text-whole/text-two: {"5.4": second}
      text-whole/text-fraction: {"5.4": second}
      text-whole/exponent: {"5.4": first}
      unit/two: {"5.4": second, "8.0": neither}
      unit/text-two: {"5.4": second, "8.0": neither}
      unit/text-fraction: {"5.4": second, "8.0": neither}
      unit/exponent: {"5.4": second, "8.0": neither}

  - name: sort
    covers: [php.compare.sorting]
    program: |
      <?php
      $list = array({{elements}});
      sort($list{{flag}});
      echo implode(" ", $list), "\n";
    holes:
      flag:
        regular: {text: ', SORT_REGULAR', covers: [php.compare.loose]}
        numeric: ', SORT_NUMERIC'
        string: ', SORT_STRING'
      elements:
        integers: '12, 9, -1'
        digits: '"12", "9", "1e1"'
        integers-and-floats: '2.75, 12, 2, -0.5'
        words: '"pear", "Plum", "fig"'
    except: ["numeric/words"]
    rows:
      regular/integers: {"5.4": "-1 9 12"}
      regular/digits: {"5.4": "9 1e1 12"}
      regular/integers-and-floats: {"5.4": "-0.5 2 2.75 12"}
      regular/words: {"5.4": "Plum fig pear"}
      numeric/integers: {"5.4": "-1 9 12"}
      numeric/digits: {"5.4": "9 1e1 12"}
      numeric/integers-and-floats: {"5.4": "-0.5 2 2.75 12"}
      string/integers: {"5.4": "-1 12 9"}
      string/digits: {"5.4": "12 1e1 9"}
      string/integers-and-floats: {"5.4": "-0.5 12 2 2.75"}
      string/words: {"5.4": "Plum fig pear"}

  - name: extreme
    covers: [php.compare.searches, php.compare.loose]
    program: |
      <?php
      var_dump({{function}}({{operands}}));
    holes:
      function:
        min: min
        max: max
      operands:
        word-and-one: '"pear", 1'
        digits: '"9", "12"'
        digits-and-float: '"12", 2.75'
        null-and-minus-one: 'null, -1'
        false-and-seven: 'false, 7'
    rows:
      min/word-and-one: {"5.4": 'string(4) "pear"', "8.0": int(1)}
      min/digits: {"5.4": 'string(1) "9"'}
      min/digits-and-float: {"5.4": float(2.75)}
      min/null-and-minus-one: {"5.4": "NULL"}
      min/false-and-seven: {"5.4": bool(false)}
      max/word-and-one: {"5.4": int(1), "8.0": 'string(4) "pear"'}
      max/digits: {"5.4": 'string(2) "12"'}
      max/digits-and-float: {"5.4": 'string(2) "12"'}
      max/null-and-minus-one: {"5.4": int(-1)}
      max/false-and-seven: {"5.4": int(7)}
