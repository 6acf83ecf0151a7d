# Consistent type errors for internal functions: see spec/php-arguments.md.
language: php
subject: library parameters
cases:
  - name: a-user-function-throws
    since: "7.4"
    covers: [php.type.weak]
    examples: [consistent-type-errors.1]
    program: |
      <?php
      function wait(int $seconds) { }
      wait("a while");
    expect: {error: {kind: exception, class: TypeError}}

  - name: a-library-function-refuses-an-object
    covers: [php.parameter.refusal, php.argument.type-error]
    examples: [consistent-type-errors.2]
    program: |
      <?php
      var_dump(strrev(new stdClass));
    expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: TypeError}}}

  - name: a-strict-call-always-throws
    since: "7.4"
    covers: [php.argument.strict]
    examples: [consistent-type-errors.3]
    program: |
      <?php
      declare(strict_types=1);
      var_dump(strrev(new stdClass));
    expect: {error: {kind: exception, class: TypeError}}

  - name: class-and-scalar-parameters-refuse-alike
    since: "7.4"
    covers: [php.parameter.refusal, php.parameter.object, php.argument.type-error]
    examples: [consistent-type-errors.4]
    program: |
      <?php
      try { var_dump(iterator_to_array(new stdClass)); } catch (TypeError $error) { echo "refused\n"; }
      try { var_dump(iterator_to_array(new ArrayIterator([]), new stdClass)); } catch (TypeError $error) { echo "refused\n"; }
    expect:
      stdout: |
        refused
        bool(false)
      diagnostics: [{level: warning}]
    changes:
      "8.0":
        expect:
          stdout: |
            refused
            refused

  - name: too-few-arguments
    covers: [php.parameter.count, php.parameter.refusal, php.argument.type-error]
    examples: [consistent-type-errors.5]
    program: |
      <?php
      var_dump(str_repeat("-"));
    expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: ArgumentCountError}}}

  - name: too-many-arguments
    covers: [php.parameter.count, php.parameter.refusal, php.argument.type-error]
    examples: [consistent-type-errors.5]
    program: |
      <?php
      var_dump(strrev("ab", "cd"));
    expect: {stdout: "NULL\n", diagnostics: [{level: warning}]}
    changes:
      "8.0": {expect: {error: {kind: exception, class: ArgumentCountError}}}
