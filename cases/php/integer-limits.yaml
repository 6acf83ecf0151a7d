# The ends of the range of 64-bit integers.
language: php
subject: operators
cases:
  - name: digits-beyond-the-range-give-the-nearest-integer
    covers: [php.convert.integer]
    program: |
      <?php
      var_dump((int) "9223372036854775806", (int) "9223372036854775809", (int) "-9223372036854775808", (int) "-9223372036854775809");
    expect:
      stdout: |
        int(9223372036854775806)
        int(9223372036854775807)
        int(-9223372036854775808)
        int(-9223372036854775808)

  - name: numeric-string-is-an-integer-while-it-fits
    covers: [php.convert.numeric-string, php.convert.number]
    program: |
      <?php
      echo gettype("9223372036854775807" + 0), " ", gettype("9223372036854775808" + 0), " ", gettype("-9223372036854775807" + 0), "\n";
    expect:
      stdout: "integer double integer\n"

  - name: multiplication-overflows-into-a-float
    covers: [php.operator.arithmetic]
    program: |
      <?php
      echo 4294967296 * 2147483647, " ", 4294967296 * 2147483648, "\n";
    expect:
      stdout: "9223372032559808512 9.2233720368548E+18\n"

  - name: decrement-overflows-into-a-float
    covers: [php.operator.increment]
    program: |
      <?php
      $least = -PHP_INT_MAX;
      $least--;
      echo $least, "\n";
      $least--;
      echo $least, "\n";
    expect:
      stdout: |
        -9223372036854775808
        -9.2233720368548E+18

  - name: least-integer-divided-by-minus-one-is-a-float
    covers: [php.operator.arithmetic]
    program: |
      <?php
      echo (-PHP_INT_MAX - 1) / -1, "\n";
    expect:
      stdout: "9.2233720368548E+18\n"

  - name: large-integers-are-compared-exactly
    covers: [php.compare.loose]
    program: |
      <?php
      var_dump(PHP_INT_MAX == PHP_INT_MAX - 1, PHP_INT_MAX - 1 < PHP_INT_MAX, "9223372036854775807" == "9223372036854775806");
    expect:
      stdout: |
        bool(false)
        bool(true)
        bool(false)

  - name: digits-beyond-the-range-stay-a-string-key
    covers: [php.convert.key]
    program: |
      <?php
      foreach (array("9223372036854775806" => 0, "9223372036854775808" => 0) as $key => $unused) { echo gettype($key), "\n"; }
    expect:
      stdout: |
        integer
        string
