# Allow throwing exceptions from `__toString()`: see spec/php-objects.md.
language: php
subject: casts
cases:
  - name: a-handler-that-throws
    covers: [php.convert.string, php.error.recoverable, php.object.to-string-throws]
    examples: [to-string-exceptions.1]
    program: |
      <?php
      set_error_handler(function () { throw new LogicException("from the handler"); });
      $text = (string) new stdClass;
    expect: {error: {kind: exception, class: LogicException}}
    changes:
      "7.4": {expect: {error: {kind: exception, class: Error}}}

  - name: thrown-in-a-cast
    since: "7.4"
    covers: [php.object.to-string-throws]
    examples: [to-string-exceptions.2]
    program: |
      <?php
      class Broken { function __toString() { throw new LogicException("no text"); } }
      try { var_dump((string) new Broken); } catch (LogicException $error) { echo "caught\n"; }
    expect: {stdout: "caught\n"}

  - name: thrown-in-a-comparison
    since: "7.4"
    covers: [php.object.to-string-throws]
    examples: [to-string-exceptions.2]
    program: |
      <?php
      class Broken { function __toString() { throw new LogicException("no text"); } }
      try { var_dump(new Broken == "text"); } catch (LogicException $error) { echo "caught\n"; }
    expect: {stdout: "caught\n"}

  - name: thrown-in-a-library-call
    since: "7.4"
    covers: [php.object.to-string-throws]
    examples: [to-string-exceptions.2]
    program: |
      <?php
      class Broken { function __toString() { throw new LogicException("no text"); } }
      try { var_dump(strlen(new Broken)); } catch (LogicException $error) { echo "caught\n"; }
    expect: {stdout: "caught\n"}

  - name: thrown-in-implode
    since: "7.4"
    covers: [php.object.to-string-throws]
    examples: [to-string-exceptions.2]
    program: |
      <?php
      class Broken { function __toString() { throw new LogicException("no text"); } }
      try { var_dump(implode(",", [1, new Broken])); } catch (LogicException $error) { echo "caught\n"; }
    expect: {stdout: "caught\n"}

  - name: thrown-in-an-appending-assignment
    since: "7.4"
    covers: [php.object.to-string-throws]
    examples: [to-string-exceptions.2]
    program: |
      <?php
      class Broken { function __toString() { throw new LogicException("no text"); } }
      $log = "start";
      try { $log .= new Broken; } catch (LogicException $error) { echo "caught\n"; }
      var_dump($log);
    expect:
      stdout: |
        caught
        string(5) "start"

  - name: thrown-in-a-typed-write
    since: "7.4"
    covers: [php.object.to-string-throws]
    examples: [to-string-exceptions.2]
    program: |
      <?php
      class Broken { function __toString() { throw new LogicException("no text"); } }
      class Note { public string $text = "old"; }
      $note = new Note;
      try { $note->text = new Broken; } catch (LogicException $error) { echo "caught\n"; }
      var_dump($note->text);
    expect:
      stdout: |
        caught
        string(3) "old"

  - name: a-missing-method-throws
    since: "7.4"
    covers: [php.object.to-string-throws]
    examples: [to-string-exceptions.3]
    program: |
      <?php
      try { echo new stdClass; } catch (Error $error) { echo get_class($error), "\n"; }
    expect: {stdout: "Error\n"}

  - name: an-array-from-the-method-throws
    since: "7.4"
    covers: [php.object.to-string-throws, php.object.stringable]
    examples: [to-string-exceptions.3]
    program: |
      <?php
      class Odd { function __toString() { return []; } }
      echo new Odd;
    expect: {error: {kind: exception, class: Error}}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}
