# What PHP 5 lacks the syntax or the checks for.
language: php
since: "7.4"
cases:
  - name: warning-of-the-compiler
    program: |
      <?php
      declare(unheard_of=1);
      echo "ran";
    expect:
      stdout: ran
      diagnostics: [{level: warning, message: unheard_of, line: 2}]
  - name: error-of-the-parser-that-is-no-syntax-error
    program: |
      <?php
      echo "never";
      class Loud { public public $volume; }
    expect:
      error: {kind: compile-error, line: 3}
  - name: statements-that-must-come-first
    program: |
      <?php
      declare(strict_types=1);
      namespace Shop;
      ini_set("display_errors", "1");
      trigger_error("shown");
      strlen(1);
    expect:
      diagnostics: [{level: notice, line: 5}]
      error: {kind: exception, class: TypeError, line: 6}
  - name: chained-exception
    program: |
      <?php
      $cause = new LogicException("cause");
      throw new RuntimeException("effect", 0, $cause);
    expect:
      error: {kind: exception, class: RuntimeException, message: effect, line: 3}
  - name: chained-exception-from-a-handler
    program: |
      <?php
      set_exception_handler(function ($cause) { throw new RuntimeException("effect", 0, $cause); });
      throw new LogicException("cause");
    expect:
      error: {kind: exception, class: RuntimeException, message: effect, line: 2}
  - name: exception-from-a-destructor-at-the-end
    program: |
      <?php
      class Last { function __destruct() { throw new LogicException("late"); } }
      $last = new Last;
      echo "ran";
    expect:
      stdout: ran
      error: {kind: exception, class: LogicException, message: late, line: 2}
  - name: syntax-error-in-eval
    program: |
      <?php
      eval("echo echo;");
    expect:
      error: {kind: exception, class: ParseError}
  - name: generator-that-is-finished-at-the-end
    program: |
      <?php
      function steps() { try { yield 1; } finally { echo "finally"; } }
      $steps = steps();
      $steps->current();
    expect:
      stdout: finally
  - name: exception-of-an-anonymous-class
    program: |
      <?php
      echo "before";
      throw new class("it broke") extends Exception {};
    expect:
      stdout: before
      error: {kind: exception, message: it broke, line: 3}
  - name: exception-of-an-anonymous-class-after-the-handler-was-removed
    program: |
      <?php
      set_exception_handler(null);
      echo "before";
      throw new class("it broke") extends Exception {};
    expect:
      stdout: before
      error: {kind: exception, line: 4}
  - name: exception-of-the-engine-that-quotes-a-zero-byte
    program: |
      <?php
      echo "before";
      $name = "no\0such";
      new $name;
    expect:
      stdout: before
      error: {kind: exception, class: Error, message: Class, line: 4}
  - name: exception-of-the-engine-with-reporting-off
    program: |
      <?php
      error_reporting(0);
      intdiv(1, 0);
    expect:
      error: {kind: exception, class: DivisionByZeroError, message: Division by zero, line: 3}
  - name: thrown-syntax-error
    program: |
      <?php
      throw new ParseError("mine");
    expect:
      error: {kind: exception, class: ParseError, message: mine}
  - name: syntax-error-in-eval-after-the-handler-was-removed
    program: |
      <?php
      set_exception_handler(null);
      eval("echo echo;");
    expect:
      error: {kind: exception, class: ParseError}
  - name: first-statement-after-a-shebang
    program: |
      #!/usr/bin/env php
      <?php
      declare(strict_types=1);
      strlen(1);
    expect:
      error: {kind: exception, class: TypeError, line: 4}
  - name: exception-with-a-zero-byte
    program: |
      <?php
      echo "before";
      throw new LogicException("it\0broke");
    expect:
      stdout: before
      error: {kind: exception, class: LogicException, message: "it\0broke", line: 3}
