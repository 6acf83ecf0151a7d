//! `castiron export` and `castiron import`, against the reference and the real `run-tests.php`.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::support::{Sandbox, column, repository};

/// A sandbox with the files of `tests/phpt`.
fn fixtures() -> Sandbox {
    let sandbox = Sandbox::new();
    let copied =
        sandbox.command("cp").arg("-R").arg(repository("runner/tests/phpt/.")).arg(".").status();
    assert!(copied.unwrap().success());
    sandbox
}

/// The status of each case.
fn statuses(sandbox: &Sandbox, options: &str) -> BTreeMap<String, String> {
    sandbox.run(&format!("run {options} --json results.json"));
    let results = sandbox.json("results.json");
    let pairs = column(&results, "id").into_iter().zip(column(&results, "status"));
    pairs.map(|(id, status)| (id.to_owned(), status.to_owned())).collect()
}

/// The verdict of `run-tests.php` on each test in `folder`, by title and in the words of castiron.
fn run_tests(sandbox: &Sandbox, folder: &str) -> BTreeMap<String, String> {
    sandbox.shell(&format!(
        "cp \"$(php-config --extension-dir)/build/run-tests.php\" .
         php run-tests.php -P -n -q -j2 -W verdicts {folder}"
    ));
    let verdict = |line: &str| {
        let (verdict, path) = line.split_once('\t').unwrap();
        let test = std::fs::read(sandbox.path(path)).unwrap();
        let title = String::from_utf8_lossy(&test).lines().nth(1).unwrap().to_owned();
        (title, verdict.to_lowercase().replace("passed", "pass").replace("failed", "fail"))
    };
    sandbox.read("verdicts").lines().map(verdict).collect()
}

/// What `import` makes of a test with these sections.
fn imported(sections: &str) -> Value {
    let sandbox = Sandbox::new();
    sandbox.write("it.phpt", format!("--TEST--\nIt\n--FILE--\n<?php\n{sections}\n"));
    sandbox.run("import it.phpt --out it.yaml").exits(0);
    sandbox.run("run --cases it.yaml --exec 'true {file}' --json results.json");
    sandbox.json("results.json")["cases"][0]["expect"].take()
}

#[test]
#[ignore = "needs PHP and php-dev's run-tests.php"]
fn run_tests_judges_awkward_cases_as_castiron_does() {
    let sandbox = fixtures();
    sandbox.run("export --cases awkward.yaml --out 'the tests'").exits(0);
    let verdicts = run_tests(&sandbox, "'the tests'");
    assert_eq!(verdicts, statuses(&sandbox, "--adapter php --cases awkward.yaml"));
    for (id, verdict) in verdicts {
        let word = verdict.replace("pass", "right").replace("fail", "wrong");
        assert!(id.starts_with(&format!("awkward::{word}-")), "{id}: {verdict}");
    }
}

#[test]
#[ignore = "needs PHP and php-dev's run-tests.php"]
fn run_tests_judges_the_bundled_cases_as_castiron_does() {
    let sandbox = Sandbox::new();
    // In this edition a later PHP fails some cases, so both verdicts occur.
    let cases = "--edition 5.4 --feature php --shard 1/8";
    sandbox.run(&format!("export {cases} --out tests")).exits(0);
    let mut wanted = statuses(&sandbox, &format!("--adapter php {cases}"));
    wanted.retain(|_, status| status != "skipped");
    assert_eq!(run_tests(&sandbox, "tests"), wanted);
}

#[test]
#[ignore = "needs PHP and php-dev's run-tests.php"]
fn plain_tests_of_the_installed_edition_pass() {
    let sandbox = Sandbox::new();
    let export = "castiron export --plain --edition $(php -r 'echo PHP_VERSION;') --feature php";
    sandbox.shell(&format!("{export} --shard 1/8 --out tests")).exits(0);
    let mut verdicts = run_tests(&sandbox, "tests");
    assert!(verdicts.len() > 50);
    verdicts.retain(|_, verdict| verdict != "pass");
    assert_eq!(verdicts, BTreeMap::new());
}

#[test]
#[ignore = "needs PHP and php-dev's run-tests.php"]
fn plain_tests_tell_apart_all_that_php_prints_differently() {
    let sandbox = fixtures();
    sandbox.run("export --plain --edition 8.2 --cases awkward.yaml --out tests").exits(1);
    let mut misjudged = run_tests(&sandbox, "tests");
    misjudged.retain(|id, verdict| {
        !id.contains(&format!("::{}", verdict.replace("pass", "right").replace("fail", "wrong")))
    });
    let unseen = [
        "early",
        "extra-return",
        "fatal",
        "first-blank",
        "last-blank",
        "missing-return",
        "pattern",
    ];
    let unseen = unseen.map(|name| format!("awkward::wrong-{name}"));
    assert_eq!(misjudged.into_keys().collect::<Vec<_>>(), unseen);
}

#[test]
#[ignore = "needs PHP 8 and php-dev's run-tests.php"]
fn exceptions_that_php_prints_in_other_forms_pass_in_both_styles() {
    let case = |class: &str, thrown: &str| {
        let error = json!({"kind": "exception", "class": class});
        json!({"name": class, "program": format!("<?php throw new {thrown};"), "expect": {"error": error}})
    };
    let cases = [
        case("Exception@anonymous", "class extends Exception {}"),
        case("ParseError", "ParseError('m')"),
        case("Error", "Error('late', 0, new Exception('early'))"),
    ];
    let sandbox = Sandbox::new();
    sandbox.write("it.yaml", json!({"language": "php", "cases": cases}).to_string());
    for style in ["", "--plain"] {
        sandbox.run(&format!("export {style} --edition 8.2 --cases it.yaml --out tests")).exits(0);
        assert_eq!(run_tests(&sandbox, "tests").into_values().collect::<Vec<_>>(), ["pass"; 3]);
    }
}

#[test]
fn a_plain_test_stands_alone_and_has_each_message_in_its_place() {
    let sandbox = Sandbox::new();
    let cases = r#"{language: php, prelude: "<?php\n", cases: [
        {name: a, program: 'echo "a", $x, "b"; throw new Exception("no");', expect: {stdout: ab,
         diagnostics: [{level: notice, line: 2}], error: {kind: exception, class: Exception}}},
        {name: foreign, program: 'echo 1; mail();', expect: {stdout: '1', diagnostics: [{level: warning}]}},
        {name: headed, program: "?>\n--EXPECT--\n"}]}"#;
    let ran = sandbox.write("it.yaml", cases).run("export --plain --cases it.yaml --out tests");
    ran.exits(1).says("it::foreign: it does not say where").says("it::headed: a line of its");
    assert_eq!(sandbox.shell("find tests -type f").stdout, "tests/it/a.phpt\n");
    insta::assert_snapshot!(sandbox.read("tests/it/a.phpt"), @r#"
    --TEST--
    it::a
    --FILE--
    <?php
    echo "a", $x, "b"; throw new Exception("no");
    --EXPECTF--
    a
    Notice: %S in %s on line 2
    b
    Fatal error: Uncaught exception 'Exception'%A in %s on line %d
    "#);
}

#[test]
fn export_writes_the_cases_of_one_edition() {
    let sandbox = Sandbox::new();
    let cases = "{language: php, cases: [{name: late, since: '8.1', program: a}, \
        {name: a, program: a, expect: {stdout: old}, changes: {'8.0': {expect: {stdout: new}}}}]}";
    sandbox.write("it.yaml", cases);
    for (options, edition, word, count) in [
        ("", "5.4", "old", 1),
        ("--edition 8.0.3", "8.0", "new", 1),
        ("--edition 9", "8.", "new", 2),
    ] {
        let ran = sandbox.run(&format!("export --cases it.yaml --out tests {options}"));
        ran.exits(0).says(&format!("edition {edition}")).says(&format!("Wrote {count} test"));
        assert!(sandbox.read("tests/it/a.phpt").contains(word));
    }
    sandbox.run("export --cases it.yaml --out tests late").exits(2).says("--edition");
    sandbox.run("export --cases it.yaml --out tests --shard 3/4").exits(0);
}

#[test]
fn a_message_does_not_pin_the_name_of_the_program() {
    let sandbox = Sandbox::new();
    let error = "{kind: fatal-error, message: it was called in program.php on}";
    sandbox.write(
        "it.yaml",
        format!("{{language: php, cases: [{{name: a, program: a, expect: {{error: {error}}}}}]}}"),
    );
    for options in ["", "--plain"] {
        sandbox.run(&format!("export --cases it.yaml --out tests {options}")).exits(0);
        assert!(sandbox.read("tests/it/a.phpt").contains("%Sit was called in %S"));
    }
}

#[test]
fn a_test_in_which_php_5_runs_no_handler_does_without_one() {
    let sandbox = Sandbox::new();
    sandbox.run("export to-string-must-not-throw --out tests").exits(0);
    let test = sandbox.shell("cat $(find tests -name to-string-must-not-throw.phpt)");
    test.says("Fatal error: ").never_says("--INI--");
}

#[test]
#[ignore = "needs PHP and php-dev's run-tests.php"]
fn tests_that_pass_under_run_tests_pass_once_imported() {
    let sandbox = fixtures();
    sandbox.run("import carried --out carried.yaml").exits(0).says("Wrote 9 cases");
    sandbox.run("run --adapter php --cases carried.yaml").exits(0);
    assert_eq!(run_tests(&sandbox, "carried").into_values().collect::<Vec<_>>(), ["pass"; 9]);
}

#[test]
fn exported_cases_come_back_as_they_were() {
    let sandbox = fixtures();
    sandbox.run("export --cases awkward.yaml --out tests").exits(0);
    sandbox.run("import tests --out back.yaml").exits(0);
    let contents = |file: &str| {
        sandbox.run(&format!("run --cases {file} --exec 'true {{file}}' --json results.json"));
        let results = sandbox.json("results.json");
        let content = |case: &Value| {
            // A regular expression comes back in another spelling.
            let varies = case["program"].to_string().contains("n=12")
                || case["id"].to_string().contains("regex");
            json!([
                case["program"],
                case["features"],
                if varies { &Value::Null } else { &case["expect"] }
            ])
            .to_string()
        };
        let mut all: Vec<String> =
            results["cases"].as_array().unwrap().iter().map(content).collect();
        all.sort();
        all
    };
    assert_eq!(contents("back.yaml"), contents("awkward.yaml"));
}

#[test]
fn export_names_what_it_leaves_out() {
    let sandbox = Sandbox::new();
    let cases = r#"{language: php, cases: [
        {name: fine, program: a},
        {name: buffers, program: "<?php ob_end_clean();"},
        {name: anchored, program: a, expect: {stdout_regex: "(a$|b)"}},
        {name: other, language: methodscript, program: a}]}"#;
    sandbox.write("it.yaml", cases);
    let ran = sandbox.run("export --cases it.yaml --out tests");
    ran.exits(1)
        .says("it::buffers: its program uses `ob_end_clean`")
        .says("it::anchored: its regular");
    ran.says("Wrote 1 test to tests, and left out 2.");
    sandbox.run("export --cases it.yaml --out tests other").exits(2).says("is in PHP");
}

#[test]
fn printed_messages_become_diagnostics_and_errors() {
    let expect = imported(
        "--EXPECTF--\n%unicode|string%(1)\n\nStrict Standards: A %s is too long in %s on line 7\nb%A\
         Catchable fatal error: No, called in %sit.php on line 3 and defined in %s on line %d",
    );
    let wanted = json!({
        "stdout_pattern": "string(1)\nb%A\n",
        "trim": true,
        "diagnostics": [{"level": "strict", "message": "is too long", "line": 7}],
        "error": {"kind": "recoverable-error", "message": "on line 3 and defined"},
    });
    assert_eq!(expect, wanted);
}

#[test]
fn an_uncaught_exception_is_read_in_every_form() {
    let trace = "in %s:%d\nStack trace:\n#0 {main}";
    let forms = [
        (format!("exception 'Late' with message 'it's in' {trace}"), Some("Late"), Some("it's in")),
        (format!("exception 'Late' {trace}"), Some("Late"), None),
        (format!("Late: a %d in words {trace}"), Some("Late"), Some("in words")),
        (format!("Early: a {trace}\n\nNext Late: b {trace}"), Some("Late"), Some("b")),
        (format!("exception 'Early' {trace}\n\nNext exception 'Late' {trace}"), Some("Late"), None),
        (format!("%s: b {trace}"), None, Some("b")),
        ("Late: b in %a".to_owned(), Some("Late"), Some("b")),
        ("La%a".to_owned(), None, None),
        ("exception 'La%a".to_owned(), None, None),
        ("custom".to_owned(), None, None),
    ];
    for (form, class, message) in forms {
        let expect = imported(&format!(
            "--EXPECTF--\nFatal error: Uncaught {form}\n  thrown in %s on line 2"
        ));
        let error = &expect["error"];
        assert_eq!(
            (error["class"].as_str(), error["message"].as_str()),
            (class, message),
            "{form}"
        );
        assert_eq!(
            (&error["kind"], &error["line"], &expect["stdout"]),
            (&json!("exception"), &json!(2), &json!(""))
        );
    }
}

#[test]
fn an_error_in_code_that_is_compiled_at_run_time_may_be_thrown() {
    let either = json!({"kind": "exception", "or_kind": "fatal-error"});
    let early = json!({"kind": "compile-error", "line": 1});
    for (program, message, error) in [
        ("eval('}');", "Parse error: %s in %s(2) : eval()'d code", &either),
        ("include $file;", "Parse error: %s in %s", &either),
        ("eval($code);", "Fatal error: Multiple %s modifiers are not allowed in %s", &either),
        ("// eval() can include\n(", "Parse error: %s in %s", &early),
        (
            "throw new \\ParseError('x');",
            "Parse error: %s in %s",
            &json!({"kind": "exception", "class": "ParseError", "line": 1}),
        ),
    ] {
        let mut expect = imported(&format!("{program}\n--EXPECTF--\n{message} on line 1"));
        expect["error"].as_object_mut().unwrap().remove("message");
        assert_eq!(&expect["error"], error, "{program}");
    }
    let goes_on = imported("eval('}');\n--EXPECTF--\nParse error: %s in %s on line 1\non");
    assert_eq!(goes_on, json!({"stdout": "on\n", "trim": true}));
}

#[test]
fn what_only_some_versions_of_run_tests_take_for_a_placeholder_is_read_both_ways() {
    let sandbox = Sandbox::new();
    for (name, output) in [("old", "a%0A"), ("new", "a\0A")] {
        sandbox.write(
            &format!("in/{name}.phpt"),
            format!("--TEST--\n--FILE--\n{output}\n--EXPECTF--\na%0A"),
        );
    }
    sandbox.run("import in --out it.yaml").exits(0);
    sandbox.run("run --cases it.yaml --exec 'cat {file}'").exits(0);
    assert_eq!(imported("--EXPECTF--\na\nNotice: b in %s on line %d%d\nc")["stdout"], "ac\n");
}

#[test]
fn conditions_on_version_and_width_become_editions() {
    let sandbox = Sandbox::new();
    for (section, span) in [
        (r#"if (PHP_INT_SIZE != 8) die("skip 64 bits only");"#, json!([null, null])),
        ("if (!(PHP_INT_MAX > 0x7fffffff)) { exit('SKIP'); } ?>", json!([null, null])),
        (
            "if (version_compare(zend_version(), '2.0.0-dev', '<')) print 'skip';",
            json!([null, null]),
        ),
        ("if (version_compare(PHP_VERSION, '7.0.0', 'lt')) die('skip');", json!(["7.4", null])),
        ("// why\nPHP_VERSION_ID >= 80100 or die('skip');", json!(["8.1", null])),
        ("if (version_compare(phpversion(), '8') >= 0) echo 'skip';", json!([null, "7.4"])),
        (
            "if (PHP_INT_SIZE < 8 || PHP_MAJOR_VERSION < 8) die('skip');\nif (PHP_MINOR_VERSION > 2) die('skip');",
            json!(["8.0", "8.2"]),
        ),
    ] {
        let settings =
            "zend.enable_gc = On\noutput_buffering=0\nerror_reporting=E_ALL | E_DEPRECATED";
        let test = format!(
            "--TEST--\n--INI--\n{settings}\n--SKIPIF--\n<?php {section}\n--FILE--\n--EXPECT--\n"
        );
        sandbox.write("it.phpt", test).run("import it.phpt --out it.yaml").exits(0);
        sandbox.run("run --cases it.yaml --json results.json").exits(0);
        let case = &sandbox.json("results.json")["cases"][0];
        assert_eq!(json!([case["since"], case["until"]]), span, "{section}");
    }
}

#[test]
fn import_passes_over_hidden_files() {
    let sandbox = Sandbox::new();
    for name in ["in/.a.phpt", "in/.git/b.phpt", "in/C.PHPT"] {
        sandbox.write(name, "--TEST--\n--FILE--\n--EXPECT--\n");
    }
    sandbox.shell("ln -s nowhere in/result; ln -s nowhere in/.#C.phpt").exits(0);
    sandbox.run("import in --out it.yaml").exits(0).says("Wrote 1 case");
}

#[test]
fn import_names_each_file_that_it_leaves_out() {
    let refused: [(&[u8], &str); 24] = [
        (
            b"--FILE--\n--EXPECT--\n--SKIPIF--\n<?php if (PHP_INT_SIZE != 4) die('skip');",
            "its --SKIPIF-- skips it in every",
        ),
        (
            b"--FILE--\n--EXPECT--\n--SKIPIF--\n<?php if (PHP_INT_SIZE != 8 || f()) die('skip');",
            "it has --SKIPIF--",
        ),
        (
            b"--FILE--\n--EXPECT--\n--SKIPIF--\n<?php if (PHP_MINOR_VERSION == 1) die('skip');",
            "its --SKIPIF-- leaves a gap",
        ),
        (b"--FILE--\n--EXPECT--\n--INI--\nerror_reporting=E_ALL & ~E_NOTICE", "its --INI-- sets"),
        (b"--FILE--\n--EXPECT--\n--INI--\nzend.enable_gc=Off", "its --INI-- sets"),
        (b"--FILE--\necho $e;\n--EXPECT--\n5.php", "it expects its own file's name"),
        (
            b"--FILE--\necho basename(__FILE__, '.php');\n--EXPECT--\n6",
            "it expects `6` from its own path",
        ),
        (b"--FILE--\necho __DIR__;\n--EXPECTF--\n%sin", "it expects `in` from its own path"),
        (
            b"--FILE--\ngetenv('TEST_PHP_EXECUTABLE');\n--EXPECT--\n",
            "its program uses `TEST_PHP_EXECUTABLE`",
        ),
        (b"--FILE--\nrequire $class . '.inc';\n--EXPECT--\n", "its program works out a file"),
        (b"--FILE--\n--EXPECT--\n--SKIPIF--\n<?php die('skip');", "it has --SKIPIF--"),
        (b"--FILE--\n--EXPECT--\n--XFAIL--\n", "it has --XFAIL--"),
        (b"--FILE--\n--EXPECT--\n--INI--\nprecision=17", "its --INI-- sets `precision=17`"),
        (b"--FILE--\n--EXPECT--\nResource id #5", "it counts PHP's resources"),
        (b"--EXPECT--\n", "it has none of --FILE--"),
        (b"--FILE--\n--EXPECT--\n--EXPECTF--\n", "it has more than one of --EXPECT--"),
        (b"--FILE--\na\n--FILE--\n", "it has --FILE-- twice"),
        (b"--FILE--\n\xff\n--EXPECT--\n", "its program is not UTF-8"),
        (
            b"--FILE--\nrequire __DIR__ . '/lib.inc';\n--EXPECT--\n",
            "its program needs the file `lib.inc`",
        ),
        (b"--FILE--\n--EXPECTREGEX--\n(a)\\1", "--EXPECTREGEX--: a back-reference"),
        (b"--FILE--\n--EXPECTF--\n%r(?=a)%r", "--EXPECTF--: look-around"),
        (
            b"--FILE--\n--EXPECTF--\n%s: x in %s on line 1",
            "it expects a message of PHP's whose level",
        ),
        (
            b"--FILE--\n--EXPECTREGEX--\n(\\nWarning: .*){2}",
            "it expects a message of PHP's whose level",
        ),
        (
            b"--FILE--\necho \"Notice: $a on line $b\";\n--EXPECTF--\nNotice: x in %s on line 1",
            "`Notice: x in ` may be printed",
        ),
    ];
    let sandbox = Sandbox::new();
    sandbox.write("in/lib.inc", "").write("in/empty.phpt", "");
    for (number, (sections, _)) in refused.iter().enumerate() {
        sandbox.write(&format!("in/{number}.phpt"), [b"--TEST--\n", *sections].concat());
    }
    sandbox
        .run("import in --out it.yaml")
        .exits(2)
        .says("empty.phpt: it does not start with --TEST--");
    assert!(!sandbox.path("it.yaml").exists());

    sandbox.write("in/fine.phpt", "--TEST--\r\n--FILE--\r\na\r\n--EXPECT--\r\na\r\n");
    let ran = sandbox.run("import in --out it.yaml");
    for (number, (_, reason)) in refused.iter().enumerate() {
        ran.exits(1).says(&format!("in/{number}.phpt: {reason}"));
    }
    sandbox.run("run --cases it.yaml --exec 'cat {file}'").exits(0);
    sandbox.run("import absent --out it.yaml").exits(2).says("absent: cannot be read");
}

#[test]
fn an_invalid_pattern_is_refused_with_its_place() {
    for (expect, cause) in [
        ("stdout_regex: '(a'", "`stdout_regex` is invalid: unclosed group"),
        ("stdout_pattern: '%r)(%r'", "`stdout_pattern` is invalid: unopened group"),
        ("stdout_regex: '(a{9999}){9999}'", "`stdout_regex` is invalid: it compiles to more"),
        ("stdout: a, stdout_pattern: a", "give `stdout` or `stdout_pattern`, not both"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write(
            "it.yaml",
            format!("language: a\ncases:\n- {{name: a, program: a, expect: {{{expect}}}}}"),
        );
        sandbox.run("list --cases it.yaml").exits(2).says(&format!("it.yaml:3: {cause}"));
    }
}
