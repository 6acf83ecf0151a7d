# Add Stringable interface: see spec/php-objects.md.
language: php
subject: declared types
since: "8.0"
cases:
  - name: string-or-stringable
    covers: [php.object.stringable, php.type.union-order]
    examples: [stringable.1]
    program: |
      <?php
      declare(strict_types=1);
      class Label { function __toString() { return "fragile"; } }
      function kind(string|Stringable $text) { return gettype($text); }
      var_dump(kind("fragile"));
      var_dump(kind(new Label));
    expect:
      stdout: |
        string(6) "string"
        string(6) "object"

  - name: the-interface-is-implied
    covers: [php.object.stringable]
    examples: [stringable.2]
    program: |
      <?php
      class Label { function __toString() { return "fragile"; } }
      var_dump(new Label instanceof Stringable);
      var_dump(new stdClass instanceof Stringable);
    expect:
      stdout: |
        bool(true)
        bool(false)

  - name: the-interface-may-be-named
    covers: [php.object.stringable]
    examples: [stringable.3]
    program: |
      <?php
      class Label implements Stringable { function __toString(): string { return "fragile"; } }
      var_dump((string) new Label);
    expect: {stdout: "string(7) \"fragile\"\n"}

  - name: the-implied-type-converts
    covers: [php.object.stringable]
    examples: [stringable.4]
    program: |
      <?php
      class Ticket { function __toString() { return 58; } }
      var_dump((string) new Ticket);
    expect: {stdout: "string(2) \"58\"\n"}

  - name: the-implied-type-is-strict-in-a-strict-file
    covers: [php.object.stringable, php.type.strict]
    examples: [stringable.4]
    program: |
      <?php
      declare(strict_types=1);
      class Ticket { function __toString() { return 58; } }
      var_dump((string) new Ticket);
    expect: {error: {kind: exception, class: TypeError}}

  - name: no-other-return-type-is-allowed
    covers: [php.object.stringable]
    program: |
      <?php
      echo "ran";
      class Ticket { function __toString(): int { return 58; } }
    expect: {error: {kind: compile-error}}
