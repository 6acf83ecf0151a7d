# How a program ends. True of PHP 5.2 to 8.5.
language: php
cases:
  - name: syntax-error
    program: |
      <?php
      echo "never";
      echo echo;
    expect:
      error: {kind: compile-error, line: 3}
  - name: error-of-the-compiler
    program: |
      <?php
      echo "never";
      function twice() {}
      function twice() {}
    expect:
      error: {kind: compile-error, message: twice, line: 4}
  - name: the-compilers-error-at-run-time
    program: |
      <?php
      function twice() {}
      if (true) {
          function twice() {}
      }
    expect:
      error: {kind: fatal-error, message: twice}
  - name: fatal-error-in-the-first-statement
    program: |
      <?php if (true) { function strlen() {} }
    expect:
      error: {line: 1, kind: fatal-error}
  - name: fatal-error-after-output
    program: |
      <?php
      function fail() { if (true) { function fail() {} } }
      echo "before";
      fail();
    expect:
      stdout: before
      error: {kind: fatal-error, message: fail, line: 2}
  - name: fatal-error-under-an-at-sign
    program: |
      <?php
      function fail() { if (true) { function fail() {} } }
      @fail();
    expect:
      error: {kind: fatal-error, message: fail, line: 2}
  - name: fatal-error-with-reporting-off
    program: |
      <?php
      function fail() { if (true) { function fail() {} } }
      error_reporting(0);
      ini_set("log_errors", "0");
      fail();
    expect:
      error: {kind: fatal-error, message: fail, line: 2}
  - name: silenced-fatal-error-in-a-shutdown-function
    program: |
      <?php
      function fail() { if (true) { function fail() {} } }
      error_reporting(0);
      register_shutdown_function("fail");
    expect:
      error: {kind: fatal-error, message: fail, line: 2}
  - name: silenced-fatal-error-and-then-a-clean-exit
    program: |
      <?php
      function fail() { if (true) { function fail() {} } }
      function finish() { echo "end"; exit(0); }
      error_reporting(0);
      register_shutdown_function("finish");
      fail();
    expect:
      stdout: end
      error: {kind: fatal-error, message: fail, line: 2}
  - name: out-of-memory
    program: |
      <?php
      $hoard = array();
      while (true) $hoard[] = str_repeat("x", 4000000);
    expect:
      error: {kind: fatal-error, message: memory, line: 3}
  - name: exception
    program: |
      <?php
      class Oops extends Exception {}
      echo "before";
      throw new Oops("it broke in /a.php:9\nStack trace:");
    expect:
      stdout: before
      error: {kind: exception, class: Oops, message: "it broke in /a.php:9\nStack trace:", line: 4}
  - name: exception-with-its-own-text
    program: |
      <?php
      class Oops extends Exception { function __toString() { return "Other: text"; } }
      throw new Oops("it broke");
    expect:
      error: {kind: exception, class: Oops, message: it broke, line: 3}
  - name: exception-with-reporting-off
    program: |
      <?php
      error_reporting(0);
      throw new LogicException("it broke");
    expect:
      error: {kind: exception, class: LogicException, line: 3}
  - name: exception-that-a-handler-takes
    program: |
      <?php
      function handle($exception) { echo get_class($exception); }
      var_dump(set_exception_handler("handle"));
      throw new LogicException;
    expect:
      stdout: "NULL\nLogicException"
  - name: exception-after-the-handler-was-removed
    program: |
      <?php
      set_exception_handler(null);
      throw new LogicException("it broke");
    expect:
      error: {kind: exception, class: LogicException, message: it broke, line: 3}
  - name: exit-with-text
    program: |
      <?php
      exit("bye");
    expect:
      stdout: bye
  - name: exit-with-the-status-of-a-fatal-error
    program: |
      <?php
      echo "once";
      exit(255);
    expect:
      stdout: once
  - name: what-runs-after-an-exception
    program: |
      <?php
      class Last { function __destruct() { echo " destructor"; } }
      function finish() { echo "shutdown"; }
      $last = new Last;
      register_shutdown_function("finish");
      throw new LogicException;
    expect:
      stdout: shutdown
      error: &uncaught {kind: exception, class: LogicException, line: 6}
    changes:
      "8.0": {expect: {stdout: shutdown destructor, error: *uncaught}}
  - name: error-that-reads-like-an-exception
    until: "8.3"
    program: |
      <?php
      trigger_error("Uncaught Oops: no", E_USER_ERROR);
    expect:
      error: {kind: fatal-error, line: 2}
  - name: silenced-syntax-error-in-eval
    program: |
      <?php
      @eval("}");
      echo "on";
    expect:
      stdout: "on"
    changes:
      "7.4": {expect: {error: {kind: exception, class: ParseError}}}
  - name: syntax-error-in-eval-and-then-a-fatal-error
    until: "5.4"
    program: |
      <?php
      eval("}");
      missing();
    expect:
      error: {kind: fatal-error, message: missing, line: 3}
  - name: syntax-error-in-an-included-file
    program: |
      <?php
      file_put_contents("broken.php", "<?php }");
      require "./broken.php";
    expect:
      error: {kind: fatal-error}
    changes:
      "7.4": {expect: {error: {kind: exception, class: ParseError}}}
  - name: silenced-fatal-error-in-a-program-that-lists-functions
    program: |
      <?php
      function fail() { if (true) { function fail() {} } }
      error_reporting(0);
      $functions = get_defined_functions();
      echo implode(",", $functions["user"]);
      fail();
    expect:
      stdout: fail
      error: {kind: fatal-error}
