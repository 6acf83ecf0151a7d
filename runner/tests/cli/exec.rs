//! `--exec`: a process for each case.

use crate::support::{Ran, Sandbox, column};
use crate::toy::assert_no_descendant_lives;

#[track_caller]
fn check(program: &str, expect: &str, status: &str) -> Ran {
    check_with("", program, expect, status)
}

#[track_caller]
fn check_with(options: &str, program: &str, expect: &str, status: &str) -> Ran {
    let sandbox = Sandbox::new();
    let case = format!("- name: it\n  program: |\n    {program}\n  expect: {{{expect}}}\n");
    sandbox.write("sh.yaml", format!("language: sh\nfeatures: [a, b]\ncases:\n{case}"));
    let command = "sh {file} {language} {features} $HOME";
    let ran = sandbox.run(&format!(
        "run --cases sh.yaml --exec '{command}' --timeout 3 --json out.json {options}"
    ));
    assert_eq!(column(&sandbox.json("out.json"), "status"), [status], "{ran:?}");
    assert_no_descendant_lives(&sandbox);
    ran
}

const ERROR: &str = "error: {kind: fatal-error}";

#[test]
fn output_and_exit_status_are_judged_both_ways() {
    check("printf 1", "stdout: '1'", "pass").says("Under --exec, only the output");
    check("printf 2", "stdout: '1'", "fail");
    check("exit 255", ERROR, "pass");
    check("exit 0", ERROR, "fail").says("not 0, for the fatal-error");
    check("echo why >&2; exit 1", "", "fail").says("exit status").says("│ why");
}

#[test]
fn a_crash_satisfies_no_expected_error() {
    check("kill -SEGV $$", ERROR, "crash").says("SIGSEGV");
    check("sh -c 'kill -SEGV $$'; exit $?", ERROR, "crash").says("status 139");
    for signal in ["TRAP", "XCPU", "HUP", "TERM", "USR1", "SYS"] {
        check(&format!("sh -c 'kill -{signal} $$'; exit $?"), ERROR, "crash");
    }
    check("no-such-engine", ERROR, "crash");
}

#[test]
fn placeholders_are_filled_and_no_shell_expands_anything() {
    check(r#"printf '%s ' "${0##*/}" "$@""#, "stdout: 'program.sh sh a,b $HOME '", "pass");
}

#[test]
fn the_features_are_in_the_environment_too() {
    check("printf $CASTIRON_FEATURES", "stdout: 'a,b'", "pass");
}

#[test]
fn a_match_on_standard_error_declines_the_case_however_it_ends() {
    let check = |program, status| {
        check_with("--exec-unsupported '^not yet: \\w+$'", program, ERROR, status)
    };
    check("printf 'a\\nnot yet: goto\\nb' >&2; exit 1", "unsupported")
        .says("declined: not yet: goto");
    check("echo 'not yet: goto' >&2; seq 9000 >&2; kill -ABRT $$", "unsupported");
    check("echo 'not yet: goto'; exit 1", "fail");
    check("echo 'it is not yet: goto' >&2; exit 1", "pass");
}

#[test]
fn an_isolated_case_has_an_empty_folder_and_still_finds_the_engine() {
    let sandbox = Sandbox::new();
    let case = |name| format!("- {{name: {name}, program: 'ls -A; touch mess'}}\n");
    sandbox.write("sh.yaml", format!("language: sh\ncases:\n{}{}", case("a"), case("b")));
    sandbox.write("engine", "#!/bin/sh\n. \"$1\"").shell("chmod +x engine");
    for engine in ["./engine", "sh engine", "env A=1 ./engine"] {
        sandbox
            .run(&format!("run --cases sh.yaml --exec '{engine} {{file}}' --exec-isolate"))
            .exits(0);
    }
    assert!(!sandbox.path("mess").exists());
    sandbox.run("run --cases sh.yaml --exec './engine {file}'").exits(1);
    assert!(sandbox.path("mess").exists());
}

#[test]
fn descendants_die_with_their_case() {
    check("sleep 60 & echo $! >descendants", "", "pass");
    check("sleep 60 & echo $! >descendants; wait", "", "timeout");
}

#[test]
fn a_descendant_in_another_process_group_dies_with_a_case_that_hangs() {
    check("timeout 60 sh -c 'echo $$ >descendants; exec sleep 60'; true", "", "timeout");
}

#[test]
fn standard_input_is_empty() {
    check("cat", "", "pass");
}

#[test]
fn a_wrong_command_is_said_at_once() {
    let sandbox = Sandbox::new();
    sandbox.run("run --exec php").exits(2).says("{file}");
    sandbox.run("run --exec 'no-such-engine {file}'").exits(3).says("no-such-engine");
    sandbox.run("run --exec 'sh {file}' --exec-unsupported '('").exits(2).says("unclosed group");
    sandbox.run("run --exec 'sh {file}' --exec-unsupported 'a|'").exits(2).says("even an empty");
    sandbox.run("run --exec 'sh {file}' --exec-messages perl").exits(2).says("php");
    sandbox.run("run --exec-isolate").exits(2).says("--exec <CMD>");
    sandbox.run("run --impl sh --exec-messages php").exits(2).says("--impl");
}

#[test]
fn a_command_that_always_fails_is_pointed_out() {
    check("exit 1", ERROR, "pass").says("never exited with 0");
    check("exit 1", "", "fail").says("never exited with 0");
    check("exit 0", "", "pass").never_says("never exited");
    check("exit 0", ERROR, "fail").never_says("never exited");
}

#[test]
fn shell_syntax_is_pointed_out() {
    let sandbox = Sandbox::new();
    sandbox.run("run --exec 'true {file} | php' closures").says("no shell runs, so `|`");
    sandbox.run("run --exec 'A=1 php {file}' closures").exits(3).says("no shell runs, so `A=1`");
}

#[test]
fn the_reference_runs_under_it_in_both_languages() {
    let command = "castiron reference eval --feature={features} {file}";
    for filter in ["cross-cast/enums", "cast-hints/defaults::integer-default"] {
        Sandbox::new().run(&format!("run --exec '{command}' {filter}")).exits(0);
    }
}
