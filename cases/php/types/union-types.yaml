# Union Types 2.0: see spec/php-types.md.
language: php
subject: declared types
since: "8.0"
cases:
  - name: a-member-of-the-union-stays-as-it-is
    covers: [php.type.union-order]
    examples: [union-types.1]
    program: |
      <?php
      class Gauge {
          private int|float $level;
          function set(int|float $level): int|float { return $this->level = $level; }
      }
      var_dump((new Gauge)->set(3));
      var_dump((new Gauge)->set(3.0));
    expect:
      stdout: |
        int(3)
        float(3)

  - name: void-joins-no-union
    covers: [php.type.union-declaration]
    examples: [union-types.2]
    program: |
      <?php
      echo "ran";
      function size(): int|void { }
    expect: {error: {kind: compile-error}}

  - name: a-union-takes-no-question-mark
    covers: [php.type.union-declaration]
    examples: [union-types.3]
    program: |
      <?php
      echo "ran";
      function take(?int|string $value) { }
    expect: {error: {kind: compile-error}}

  - name: null-may-be-a-member
    covers: [php.type.union-declaration]
    examples: [union-types.3]
    program: |
      <?php
      function take(int|string|null $value) { var_dump($value); }
      take(null);
    expect: {stdout: "NULL\n"}

  - name: a-type-is-named-once
    covers: [php.type.union-declaration]
    examples: [union-types.4]
    program: |
      <?php
      echo "ran";
      function take(string|STRING $value) { }
    expect: {error: {kind: compile-error}}

  - name: false-is-redundant-beside-bool
    covers: [php.type.union-declaration]
    examples: [union-types.4]
    program: |
      <?php
      echo "ran";
      function take(false|bool $value) { }
    expect: {error: {kind: compile-error}}

  - name: the-order-as-written-plays-no-part
    covers: [php.type.union-order]
    examples: [union-types.5]
    program: |
      <?php
      function text_or_real(string|float $value) { return $value; }
      function flag_or_text(bool|string $value) { return $value; }
      function flag_or_whole(bool|int $value) { return $value; }
      var_dump(text_or_real(true));
      var_dump(flag_or_text(3));
      var_dump(flag_or_whole("3"));
    expect:
      stdout: |
        float(1)
        string(1) "3"
        int(3)

  - name: int-or-string
    covers: [php.type.union-order]
    examples: [union-types.6]
    program: |
      <?php
      class Label { function __toString() { return "label"; } }
      function take(int|string $value) { var_dump($value); }
      take(8);
      take("8");
      take(new Label);
      take(8.0);
      take(1e50);
      take(-INF);
      take(false);
      take([8]);
    expect:
      stdout: |
        int(8)
        string(1) "8"
        string(5) "label"
        int(8)
        string(7) "1.0E+50"
        string(4) "-INF"
        int(0)
      error: {kind: exception, class: TypeError}

  - name: int-or-string-drops-a-fraction
    covers: [php.type.union-order, php.number.lossy]
    examples: [union-types.6]
    program: |
      <?php
      function take(int|string $value) { var_dump($value); }
      take(8.25);
    expect: {stdout: "int(8)\n"}
    changes:
      "8.1": {expect: {stdout: "int(8)\n", diagnostics: [{level: deprecated}]}}

  - name: int-or-float-or-bool
    covers: [php.type.union-order]
    examples: [union-types.7]
    program: |
      <?php
      function take(int|float|bool $value) { var_dump($value); }
      take("8");
      take("8.0");
      take("8 kg");
      take("");
      take("kg");
      take([8]);
    expect:
      stdout: |
        int(8)
        float(8)
        bool(true)
        bool(false)
        bool(true)
      error: {kind: exception, class: TypeError}

  - name: a-shared-reference-has-no-common-conversion
    covers: [php.type.reference]
    examples: [union-types.8]
    program: |
      <?php
      class Left { public int|string $value; }
      class Right { public float|string $value; }
      $left = new Left;
      $right = new Right;
      $shared = "none";
      $left->value = &$shared;
      $right->value = &$shared;
      $shared = 8;
    expect: {error: {kind: exception, class: TypeError}}
