//! `--exec-messages php`, on an engine that prints what each test gives it.

use crate::support::{Ran, Sandbox, column};

const WARNED: &str = "stdout: ab, diagnostics: [{level: warning, message: odd, line: 3}]";
const THROWN: &str = "error: {kind: exception, class: TypeError, message: bad}";

/// What an engine does with a program. `@` stands for the program's path.
#[derive(Clone, Copy, Default)]
struct Engine<'a> {
    program: &'a str,
    stdout: &'a str,
    stderr: &'a str,
    code: u8,
}

fn shows(stdout: &str) -> Engine<'_> {
    Engine { stdout, ..Engine::default() }
}

impl Engine<'_> {
    #[track_caller]
    fn check(self, expect: &str, status: &str) -> Ran {
        let sandbox = Sandbox::new();
        let Self { program, stdout, stderr, code } = self;
        let script = format!(r#"sed "s|@|$1|g" out; sed "s|@|$1|g" err >&2; exit {code}"#);
        sandbox.write("engine", script).write("out", stdout).write("err", stderr);
        let case = format!("{{name: it, program: {program:?}, expect: {{{expect}}}}}");
        sandbox.write("php.yaml", format!("language: php\ncases: [{case}]"));
        let ran = sandbox.run(
            "run --cases php.yaml --exec 'sh engine {file}' --exec-messages php --json out.json",
        );
        assert_eq!(column(&sandbox.json("out.json"), "status"), [status], "{}", ran.stdout);
        ran
    }
}

#[test]
fn a_diagnostic_counts_once_on_any_stream_in_any_form() {
    let displayed = "a\nWarning: odd in @ on line 3\nb";
    let logged = "PHP Warning:  odd in @ on line 3\n";
    shows(displayed).check(WARNED, "pass").never_says("only the output");
    shows(&format!("a{logged}b")).check(WARNED, "pass");
    shows(&format!("a{logged}{}", &displayed[1..])).check(WARNED, "pass");
    Engine { stderr: logged, ..shows(displayed) }.check(WARNED, "pass");
    Engine { stderr: logged, ..shows("ab") }.check(WARNED, "pass");
    Engine { stderr: "Warning: odd in @ on line 3\n", ..shows("ab") }.check(WARNED, "pass");
    Engine { stderr: &logged.repeat(2), ..shows("ab") }.check(WARNED, "fail");
    shows(&displayed.replace("Warning", "Notice")).check(WARNED, "fail");
    shows(displayed).check("stdout: ab", "fail");
}

#[test]
fn a_loose_imitation_is_read_too() {
    let warned = "stdout: \"a\\nb\", diagnostics: [{level: warning, message: odd}]";
    Engine { stderr: "Warning: odd\n", ..shows("a\nb") }.check(warned, "pass");
    for text in [
        "a\nWarning: odd\nb",
        "a\n\nWarning: odd\nb",
        "a\n@ Warning: odd\nb",
        "a\n\nWarning: odd in unknown on line 0\nb",
    ] {
        shows(text).check(warned, "pass");
    }
    shows("a\nWarning: odd in @ on line 3\nb").check(warned, "fail");
    shows("@: 2 Error: no\n").check("error: {kind: compile-error, line: 2}", "pass");
}

#[test]
fn what_the_program_or_a_tool_prints_is_no_message() {
    let own = "x\nWarning: mine in /a.php on line 1\n";
    Engine { program: "echo 'Warning';", ..shows(own) }.check(&format!("stdout: {own:?}"), "pass");
    Engine { stderr: "==7== Warning: large range\n", ..shows("") }.check("", "pass");
}

#[test]
fn an_exception_is_known_by_its_class() {
    let trace = "in @:2\nStack trace:\n#0 {main}";
    for text in [
        format!("TypeError: bad {trace}\n  thrown in @ on line 2"),
        format!("Error: cause {trace}\n\nNext TypeError: bad {trace}\n  thrown in @ on line 2"),
        format!("exception 'TypeError' with message 'bad' {trace}\n  thrown in @ on line 2"),
        format!("TypeError: bad {trace}"),
        "TypeError: bad in unknown:0".to_owned(),
        "TypeError: bad".to_owned(),
    ] {
        let engine = Engine {
            stdout: &format!("\nFatal error: Uncaught {text}\n"),
            code: 255,
            ..Engine::default()
        };
        engine.check(THROWN, "pass");
        engine.check(&THROWN.replace("Type", "Value"), "fail");
    }
}

#[test]
fn a_fatal_error_may_be_the_compilers_until_something_is_printed() {
    let fatal = "\nFatal error: no in @ on line 2\n";
    shows(fatal).check("error: {kind: fatal-error}", "pass");
    shows(fatal).check("error: {kind: compile-error}", "pass");
    shows(fatal).check("error: {kind: exception}", "fail");
    shows(&format!("{fatal}Stack trace:\n#0 {{main}}\n"))
        .check("error: {kind: fatal-error}", "pass");
    shows(&format!("a{fatal}")).check("stdout: a, error: {kind: compile-error}", "fail");
    shows("\nParse error: no in @ on line 2\n").check("error: {kind: fatal-error}", "fail");
}

#[test]
fn a_status_without_a_message_is_no_expected_error() {
    let panicked = Engine { stderr: "panicked at @\n", code: 101, ..Engine::default() };
    panicked.check("error: {kind: fatal-error}", "fail").says("panicked at program.php");
    panicked.check("error: {kind: exception}", "fail").says("the exception").never_says("no error");
    panicked.check("", "fail").says("101");
    Engine { program: "exit(3);", code: 3, ..Engine::default() }.check("", "pass");
}

#[test]
fn only_plain_php_runs_unless_a_feature_is_named() {
    let sandbox = Sandbox::new();
    let run = "run --exec 'true {file}' --exec-messages php cast-hints/defaults::integer-default";
    sandbox.run(run).exits(2).says("no case was run");
    let report = sandbox.run(&format!("{run} --feature cast-hints")).stdout;
    let rerun = report.lines().find_map(|line| line.trim().strip_prefix("rerun ")).unwrap();
    sandbox.shell(rerun).exits(1).says("1 fail");
}

#[test]
fn the_reference_passes_as_a_command() {
    let command = "castiron reference eval --edition={edition} {file}";
    Sandbox::new()
        .run(&format!("run --exec '{command}' --exec-messages php php/errors::"))
        .exits(0);
}
