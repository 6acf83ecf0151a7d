# The messages of the commonest diagnostics and errors of conversion.
language: php
subject: wording
since: "7.4"
cases:
  - name: leading-numeric-operand
    covers: [php.error.wording]
    program: |
      <?php
      var_dump("12px" * 2);
    expect:
      stdout: |
        int(24)
      diagnostics: [{level: notice, message: "A non well formed numeric value encountered"}]
    changes:
      "8.0":
        expect:
          stdout: |
            int(24)
          diagnostics: [{level: warning, message: "A non-numeric value encountered"}]

  - name: non-numeric-operand
    covers: [php.error.wording]
    program: |
      <?php
      $word = "pear";
      var_dump($word * 2);
    expect:
      stdout: |
        int(0)
      diagnostics: [{level: warning, message: "A non-numeric value encountered"}]
    changes:
      "8.0":
        expect:
          error: {kind: exception, class: TypeError, message: "Unsupported operand types: string * int"}

  - name: array-operand
    covers: [php.error.wording]
    program: |
      <?php
      $list = [5];
      var_dump($list * 2);
    expect: {error: {kind: exception, class: Error, message: "Unsupported operand types"}}
    changes:
      "8.0":
        expect:
          error: {kind: exception, class: TypeError, message: "Unsupported operand types: array * int"}

  - name: array-as-a-string
    covers: [php.error.wording]
    program: |
      <?php
      $list = [5];
      echo "$list\n";
    expect: {stdout: "Array\n", diagnostics: [{level: notice, message: "Array to string conversion"}]}
    changes:
      "8.0":
        expect: {stdout: "Array\n", diagnostics: [{level: warning, message: "Array to string conversion"}]}

  - name: object-as-a-string
    covers: [php.error.wording]
    program: |
      <?php
      echo new stdClass;
    expect:
      error: {kind: exception, class: Error, message: "Object of class stdClass could not be converted to string"}

  - name: object-as-an-integer
    covers: [php.error.wording]
    program: |
      <?php
      var_dump((int) new stdClass);
    expect:
      stdout: |
        int(1)
      diagnostics: [{level: notice, message: "Object of class stdClass could not be converted to int"}]
    changes:
      "8.0":
        expect:
          stdout: |
            int(1)
          diagnostics: [{level: warning, message: "Object of class stdClass could not be converted to int"}]

  - name: division-by-zero
    covers: [php.error.wording]
    program: |
      <?php
      $zero = 0;
      var_dump(7 / $zero);
    expect: {stdout: "float(INF)\n", diagnostics: [{level: warning, message: "Division by zero"}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: DivisionByZeroError, message: "Division by zero"}}}

  - name: remainder-by-zero
    covers: [php.error.wording]
    program: |
      <?php
      $zero = 0;
      var_dump(7 % $zero);
    expect: {error: {kind: exception, class: DivisionByZeroError, message: "Modulo by zero"}}

  - name: float-with-a-fraction-as-an-integer
    since: "8.1"
    covers: [php.error.wording]
    program: |
      <?php
      var_dump(2.75 | 1);
    expect:
      stdout: |
        int(3)
      diagnostics: [{level: deprecated, message: "Implicit conversion from float 2.75 to int loses precision"}]

  - name: string-with-a-fraction-as-an-integer
    since: "8.1"
    covers: [php.error.wording]
    program: |
      <?php
      var_dump("2.75" | 1);
    expect:
      stdout: |
        int(3)
      diagnostics:
        - {level: deprecated, message: 'Implicit conversion from float-string "2.75" to int loses precision'}

  - name: float-beyond-the-range
    since: "8.5"
    covers: [php.error.wording]
    program: |
      <?php
      $huge = 1e19;
      var_dump((int) $huge);
    expect:
      stdout: |
        int(-8446744073709551616)
      diagnostics: [{level: warning, message: "The float 1.0E+19 is not representable as an int, cast occurred"}]

  - name: nan-as-a-string
    since: "8.5"
    covers: [php.error.wording]
    program: |
      <?php
      $nan = NAN;
      var_dump((string) $nan);
    expect:
      stdout: |
        string(3) "NAN"
      diagnostics: [{level: warning, message: "unexpected NAN value was coerced to string"}]

  - name: array-as-a-key
    covers: [php.error.wording]
    program: |
      <?php
      $array = [];
      $key = [5];
      $array[$key] = 1;
    expect: {diagnostics: [{level: warning, message: "Illegal offset type"}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError, message: "Illegal offset type"}}}
      "8.3":
        expect:
          error: {kind: exception, class: TypeError, message: "Cannot access offset of type array on array"}

  - name: word-as-an-offset
    covers: [php.error.wording]
    program: |
      <?php
      $text = "abcd";
      var_dump($text["pear"]);
    expect:
      stdout: |
        string(1) "a"
      diagnostics: [{level: warning, message: "Illegal string offset 'pear'"}]
    changes:
      "8.0":
        expect:
          error: {kind: exception, class: TypeError, message: "Cannot access offset of type string on string"}

  - name: increment-of-a-boolean
    since: "8.3"
    covers: [php.error.wording]
    program: |
      <?php
      $flag = true;
      $flag++;
    expect:
      diagnostics:
        - {level: warning, message: "Increment on type bool has no effect, this will change in the next major version of PHP"}

  - name: refused-library-argument
    covers: [php.error.wording]
    program: |
      <?php
      $list = [5];
      strrev($list);
    expect:
      diagnostics: [{level: warning, message: "strrev() expects parameter 1 to be string, array given"}]
    changes:
      "8.0":
        expect:
          error: {kind: exception, class: TypeError, message: "strrev(): Argument #1 ($string) must be of type string, array given"}

  - name: null-library-argument
    since: "8.1"
    covers: [php.error.wording]
    program: |
      <?php
      strrev(null);
    expect:
      diagnostics:
        - {level: deprecated, message: "strrev(): Passing null to parameter #1 ($string) of type string is deprecated"}

  - name: refused-argument
    covers: [php.error.wording]
    program: |
      <?php
      function take(int $count) { }
      take("pear");
    expect:
      error: {kind: exception, class: TypeError, message: "Argument 1 passed to take() must be of the type int, string given, called in program.php on line 3"}
    changes:
      "8.0":
        expect:
          error: {kind: exception, class: TypeError, message: "take(): Argument #1 ($count) must be of type int, string given, called in program.php on line 3"}

  - name: refused-return-value
    covers: [php.error.wording]
    program: |
      <?php
      function give(): int { return "pear"; }
      give();
    expect:
      error: {kind: exception, class: TypeError, message: "Return value of give() must be of the type int, string returned"}
    changes:
      "8.0":
        expect:
          error: {kind: exception, class: TypeError, message: "give(): Return value must be of type int, string returned"}

  - name: refused-property-value
    covers: [php.error.wording]
    program: |
      <?php
      class Box { public int $content; }
      $box = new Box;
      $box->content = "pear";
    expect:
      error: {kind: exception, class: TypeError, message: "Typed property Box::$content must be int, string used"}
    changes:
      "8.0":
        expect:
          error: {kind: exception, class: TypeError, message: "Cannot assign string to property Box::$content of type int"}
