# Cases that are hard to say in .phpt. On any PHP from 5.4 on, those named `right-*` pass and the others fail.
language: php
prelude: "<?php\n"
cases:
  - {name: right-nothing, program: ""}
  - {name: right-blanks, program: 'echo " \n a \n\n";', expect: {stdout: " \n a \n\n"}}
  - {name: wrong-last-blank, program: 'echo "a";', expect: {stdout: "a\n"}}
  - {name: wrong-first-blank, program: 'echo "\na";', expect: {stdout: a}}
  - {name: right-returns, program: 'echo "a\r\nb\r";', expect: {stdout: "a\r\nb\r"}}
  - {name: wrong-missing-return, program: 'echo "a\nb";', expect: {stdout: "a\r\nb"}}
  - {name: wrong-extra-return, program: 'echo "a\r\nb";', expect: {stdout: "a\nb"}}
  - {name: right-bytes, program: 'echo "\xff\0";', expect: {stdout_base64: /wA=}}
  - name: right-bytes-and-percent-with-a-notice
    program: 'echo "\xff\0 %d %r%r %%s"; trigger_error("100%s");'
    expect: {stdout_base64: /wAgJWQgJXIlciAlJXM=, diagnostics: [{level: notice, message: 100%s}]}
  - name: wrong-percent-is-no-placeholder
    program: 'echo 5; trigger_error("x");'
    expect: {stdout: "%d", diagnostics: [{level: notice}]}
  - name: right-sections
    program: "?>\n--EXPECT--\n===DONE===\nlast\n"
    expect: {stdout: "--EXPECT--\n===DONE===\nlast\n"}
  - {name: right-ends-in-return, program: "?>a\r", expect: {stdout: "a\r"}}
  - {name: right-ends-in-text, program: "?>a", expect: {stdout: a}}
  - {name: right-exit, program: 'echo 1; exit(3);', expect: {stdout: "1"}}
  - name: right-late-output
    program: 'function f() { echo 2; } register_shutdown_function("f"); echo 1;'
    expect: {stdout: "12"}
  - name: right-printed-warning
    program: 'echo "\nWarning: x in y on line 1\n";'
    expect: {stdout: "\nWarning: x in y on line 1\n"}
  - name: right-diagnostics
    program: &noisy "echo 1; trigger_error(\"a\\nb\");\necho 2; trigger_error('c', E_USER_WARNING);\n"
    expect:
      stdout: "12"
      diagnostics: [{level: notice, message: "a\nb", line: 2}, {level: warning}]
  - {name: wrong-no-diagnostics, program: *noisy, expect: {stdout: "12"}}
  - {name: wrong-order, program: *noisy, expect: {stdout: "12", diagnostics: [{level: warning}, {level: notice}]}}
  - {name: wrong-line, program: *noisy, expect: {stdout: "12", diagnostics: [{level: notice, line: 3}, {level: warning}]}}
  - name: wrong-message
    program: *noisy
    expect: {stdout: "12", diagnostics: [{level: notice, message: wrong}, {level: warning}]}
  - name: right-exception
    program: &throws 'echo 1; throw new LogicException("bad luck", 0, new RuntimeException);'
    expect: {stdout: "1", error: {kind: exception, class: LogicException, message: luck, line: 2}}
  - {name: right-any-exception, program: *throws, expect: {stdout: "1", error: {kind: exception}}}
  - {name: wrong-class, program: *throws, expect: {stdout: "1", error: {kind: exception, class: Logic}}}
  - {name: wrong-kind, program: *throws, expect: {stdout: "1", error: {kind: fatal-error}}}
  - {name: wrong-no-error, program: *throws, expect: {stdout: "1"}}
  - name: right-evaluated-syntax
    program: "try { @eval('}'); } catch (ParseError $error) {} echo 'on';"
    expect: {stdout: "on"}
  - {name: right-syntax, program: "echo 1; (", expect: {error: {kind: compile-error}}}
  - {name: right-early, program: &early "echo 1; class A { abstract function f(); }", expect: {error: {kind: compile-error}}}
  - {name: wrong-early, program: *early, expect: {error: {kind: fatal-error}}}
  - {name: right-either, program: *early, expect: {error: {kind: fatal-error, or_kind: compile-error}}}
  - {name: right-fatal, program: &fatal "class A {} if (1) { class A {} }", expect: {error: {kind: fatal-error}}}
  - {name: wrong-fatal, program: *fatal, expect: {error: {kind: compile-error}}}
  - name: right-out-of-memory
    program: 'echo 1; str_repeat("x", 1 << 30);'
    expect: {stdout: "1", error: {kind: fatal-error, message: memory}}
  - {name: right-pattern, program: 'echo "n=12/";', expect: {stdout_pattern: "n=%d%r[/%]%r"}}
  - {name: wrong-pattern, program: 'echo "n=12\n";', expect: {stdout_pattern: "n=%d"}}
  - {name: right-regex, program: 'echo "A/b\nb";', expect: {stdout_regex: "^(?i:a)/(b|\n){3}$"}}
  - {name: wrong-regex, program: 'echo "ab";', expect: {stdout_regex: "a|b"}}
  - {name: right-trimmed, program: 'echo " a\r\nb\n";', expect: {stdout: "a\nb\n", trim: true}}
  - {name: "right-../same name", program: "echo 1;", expect: {stdout: "1"}}
  - {name: "right-..:same_name", program: "echo 2;", expect: {stdout: "2"}}
  - {name: skipped-feature, features: [no-such-feature], program: "echo 1;", expect: {stdout: "1"}}
