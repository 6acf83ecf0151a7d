# Diagnostics, errors and exceptions.
language: php
subject: language
cases:
  - name: undefined-things
    covers: [php.error.diagnostics]
    program: |
      <?php
      echo $missing;
      $a = array();
      echo $a["k"], $a[4];
      $o = new stdClass;
      echo $o->p;
      echo $missing->p;
      echo UNKNOWN, "\n";
      echo @$quiet;
    expect:
      stdout: |
        UNKNOWN
      diagnostics:
        - {level: notice, message: "Undefined variable: missing", line: 2}
        - {level: notice, message: "Undefined index: k", line: 4}
        - {level: notice, message: "Undefined offset: 4", line: 4}
        - {level: notice, message: "Undefined property: stdClass::$p", line: 6}
        - {level: notice, message: "Undefined variable: missing", line: 7}
        - {level: notice, message: "Trying to get property of non-object", line: 7}
        - {level: notice, message: "Use of undefined constant UNKNOWN - assumed 'UNKNOWN'", line: 8}
    changes:
      "7.4": {expect: {stdout: "UNKNOWN\n", diagnostics: [{level: notice}, {level: notice}, {level: notice}, {level: notice}, {level: notice}, {level: notice}, {level: warning}]}}
      "8.0":
        expect:
          diagnostics:
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
            - {level: warning}
          error: {kind: exception, class: Error}

  - name: exceptions
    covers: [php.error.exceptions]
    program: |
      <?php
      function fail() { throw new InvalidArgumentException("bad", 3); }
      try { fail(); } catch (RuntimeException $e) { echo "wrong\n"; } catch (LogicException $e) { echo get_class($e), $e->getCode(), $e->getMessage(), $e->getLine(), "\n"; }
      fail();
    expect:
      stdout: |
        InvalidArgumentException3bad2
      error: {kind: exception, class: "InvalidArgumentException"}

  - name: error-handler-recovers
    until: "5.4"
    covers: [php.error.recoverable]
    program: |
      <?php
      set_error_handler(function ($level, $message) { echo "[$level] $message\n"; return true; });
      var_dump((string) new stdClass);
      var_dump((int) new stdClass);
    expect:
      stdout: |
        [4096] Object of class stdClass could not be converted to string
        string(0) ""
        [8] Object of class stdClass could not be converted to int
        int(1)

  - name: undefined-function
    covers: [php.error.fatal]
    program: |
      <?php
      echo "start\n";
      no_such_function();
    expect:
      stdout: |
        start
      error: {kind: fatal-error, message: "Call to undefined function no_such_function()", line: 3}
    changes:
      "7.4": {expect: {stdout: "start\n", error: {kind: exception, class: Error}}}

  - name: syntax-error
    covers: [php.error.fatal]
    program: |
      <?php
      echo "never printed";
      if (true { }
    expect:
      error: {kind: compile-error}

  - name: handler-receives-the-diagnostic-of-a-conversion
    covers: [php.error.recoverable, php.convert.string]
    program: |
      <?php
      set_error_handler(function () { echo "handled\n"; return true; });
      $list = array();
      var_dump((string) $list);
    expect:
      stdout: |
        handled
        string(5) "Array"

  - name: handler-that-throws-ends-the-conversion
    covers: [php.error.recoverable]
    program: |
      <?php
      set_error_handler(function () { throw new LogicException("stop"); });
      $object = new stdClass;
      try { var_dump((int) $object); } catch (LogicException $error) { echo "caught\n"; }
    expect: {stdout: "caught\n"}
