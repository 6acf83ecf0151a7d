//! The library's harness, as a Rust implementer uses it.
//!
//! With `SUBJECT` in its environment, this binary is the implementer's test. Without, it tests that.

#[allow(dead_code)]
#[path = "cli/support.rs"]
mod support;

use std::process::ExitCode;
use std::time::Duration;

use castiron::{Harness, Identity, Implementation, Observation, Outcome, Program};
use libtest_mimic::{Arguments, Trial};
use support::{Ran, Sandbox, repository};

fn main() -> ExitCode {
    if let Ok(subject) = std::env::var("SUBJECT") {
        return implementers_test(&subject);
    }
    macro_rules! trials {
        ($($test:ident),+) => {
            vec![$(Trial::test(stringify!($test), || { $test(); Ok(()) })),+]
        };
    }
    let trials = trials![
        each_case_is_a_named_test,
        a_mismatch_fails_its_test_with_the_diff,
        a_panic_or_a_hang_costs_one_test,
        a_spare_reply_fails_the_run,
        known_failures_are_blessed_then_ignored_then_missed,
        known_failures_are_no_passes_when_each_test_has_a_process,
        a_pin_fails_the_test_of_a_case_that_does_something_else,
        the_edition_is_the_one_that_is_asked_for,
        it_takes_the_flags_of_any_test_binary,
        one_test_loads_one_file,
        a_run_of_nothing_fails
    ];
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn implementers_test(subject: &str) -> ExitCode {
    let harness = match subject {
        "trait" => Harness::new(Parrot),
        _ => Harness::command(["sh".into(), repository("runner/tests/mocks/toy.sh")]),
    };
    let harness = std::env::var("EDITION").into_iter().fold(harness, Harness::edition);
    let harness = harness.pin(std::env::var_os("PIN").is_some());
    harness.cases("cases").known_failures("known.txt").timeout(Duration::from_secs(3)).run()
}

/// Prints its program, as `toy.sh` does.
struct Parrot;

impl Implementation for Parrot {
    fn identity(&self) -> Identity {
        Identity::new("parrot", "1").language("toy", &[])
    }

    fn run(&self, program: &Program) -> Outcome {
        match program.source.as_str() {
            "exit" => panic!("out of cheese"),
            "hang" => std::thread::sleep(Duration::from_secs(60)),
            _ => {}
        }
        Outcome::Observed(Observation {
            stdout: program.source.clone().into(),
            ..Default::default()
        })
    }
}

const SUBJECTS: [&str; 2] = ["trait", "command"];
const PASSES: &str = "{name: good, program: a, expect: {stdout: a}}";
const FAILS: &str = "{name: bad, program: actual, expect: {stdout: wanted}}";
const UNDECLARED: &str = "{name: winged, program: a, features: [wings]}";

fn suite(cases: &[&str]) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("known.txt", "");
    sandbox.write("cases/toy.yaml", format!("language: toy\ncases: [{}]", cases.join(", ")));
    sandbox
}

fn test(sandbox: &Sandbox, subject: &str, arguments: &[&str]) -> Ran {
    test_with(sandbox, &[("SUBJECT", subject)], arguments)
}

fn test_with(sandbox: &Sandbox, variables: &[(&str, &str)], arguments: &[&str]) -> Ran {
    let mut command = sandbox.command(std::env::current_exe().unwrap());
    command.env("SUBJECT", "trait").env_remove("NEXTEST").env_remove("RUST_TEST_THREADS");
    Ran::of(command.envs(variables.iter().copied()).args(arguments))
}

fn each_case_is_a_named_test() {
    for subject in SUBJECTS {
        let sandbox = suite(&[PASSES, UNDECLARED]);
        let run = |arguments| test(&sandbox, subject, arguments);
        run(&[]).exits(0).says("conformance::toy::good").says("2 passed; 0 failed; 1 ignored");
        run(&["--list", "--format", "terse"]).exits(0).says("conformance::toy::good: test\n");
        let ignored = run(&["--list", "--format", "terse", "--ignored"]);
        assert_eq!(ignored.stdout, "conformance::toy::winged: test\n");
        run(&["--exact", "conformance::toy::good"]).exits(0).says("1 passed");
        run(&["goo"]).exits(0).says("1 passed");
    }
}

fn a_mismatch_fails_its_test_with_the_diff() {
    for subject in SUBJECTS {
        let ran = test(&suite(&[PASSES, FAILS]), subject, &[]);
        ran.exits(101).says("- wanted").says("+ actual").says("cases/toy.yaml:2").says("1 failed");
        ran.says("cargo test -- --exact conformance::toy::bad").never_says("\x1b");
    }
}

fn a_panic_or_a_hang_costs_one_test() {
    for subject in SUBJECTS {
        let sandbox = suite(&["{name: a, program: exit}", "{name: b, program: hang}", PASSES]);
        let ran = test(&sandbox, subject, &[]);
        ran.exits(101).says("CRASH toy::a").says("out of cheese").says("TIMEOUT toy::b");
        ran.says("2 passed; 2 failed");
    }
}

fn a_spare_reply_fails_the_run() {
    let sandbox = suite(&["{name: a, program: twice-slowly, expect: {stdout: twice-slowly}}"]);
    test(&sandbox, "command", &[]).exits(101).says("answered twice");
}

fn known_failures_are_blessed_then_ignored_then_missed() {
    let sandbox = suite(&[PASSES, FAILS]);
    test_with(&sandbox, &[("CASTIRON_BLESS", "1")], &[]).exits(0);
    assert_eq!(sandbox.read("known.txt"), "toy::bad\n");
    let run = |known: &str| test(sandbox.write("known.txt", known), "trait", &[]);
    run("toy::bad # too hard").exits(0).says("known failure: too hard");
    run("toy::bad\ntoy::good").exits(101).says("known.txt:2");
    run("toy::bad\ntoy::gone").exits(101).says("known.txt:2");
}

/// The commands are those of cargo-nextest.
fn known_failures_are_no_passes_when_each_test_has_a_process() {
    let sandbox = suite(&[PASSES, FAILS]);
    let run = |arguments: &[&str]| test_with(&sandbox, &[("NEXTEST", "1")], arguments);
    let together = ["--exact", "known-failures::still-fail", "--nocapture"];
    sandbox.write("known.txt", "toy::bad");
    let ignored = run(&["--list", "--format", "terse", "--ignored"]);
    assert_eq!(ignored.stdout, "conformance::toy::bad: test\n");
    run(&["--list", "--format", "terse"]).says("known-failures::still-fail: test");
    run(&together).exits(0).says("1 passed");
    run(&["--exact", "conformance::toy::bad", "--nocapture", "--ignored"]).exits(101);
    sandbox.write("known.txt", "toy::*");
    run(&together).exits(101).says("toy::good").says("1 listed case did not fail as listed");

    let declining = suite(&["{name: a, program: decline}"]);
    test(declining.write("known.txt", "*"), "command", &together).exits(101).says("Every program");
}

fn a_pin_fails_the_test_of_a_case_that_does_something_else() {
    let sandbox = suite(&[FAILS]);
    test_with(&sandbox, &[("CASTIRON_BLESS", "1"), ("PIN", "1")], &[]).exits(0);
    test(&sandbox, "command", &[]).exits(0);
    sandbox.write("cases/toy.yaml", sandbox.read("cases/toy.yaml").replace("actual", "other"));
    test(&sandbox, "trait", &[]).exits(101).says("pins another failure");
}

fn the_edition_is_the_one_that_is_asked_for() {
    let changing =
        "{name: a, program: new, expect: {stdout: old}, changes: {'2': {expect: {stdout: new}}}}";
    let sandbox = suite(&[changing, "{name: b, until: '1', program: ''}"]);
    let run = |edition| test_with(&sandbox, &[("EDITION", edition)], &[]);
    run("1").exits(101).says("1 failed; 0 ignored");
    run("2.5").exits(0).says("0 failed; 1 ignored");
    run("next").exits(2).says("`next` is no edition");
}

fn it_takes_the_flags_of_any_test_binary() {
    let sandbox = suite(&[FAILS, PASSES, "{name: empty, program: ''}"]);
    let run = |arguments: &[&str]| test(&sandbox, "trait", arguments);
    run(&["good", "empty"])
        .exits(0)
        .says("2 passed; 0 failed; 0 ignored; 0 measured; 2 filtered out");
    run(&["--exact", "conformance::toy::good", "conformance::toy::empty", "bad"])
        .says("2 passed; 0 failed");
    run(&["good", "empty", "--skip", "goo"]).exits(0).says("1 passed");
    run(&["good", "--no-capture", "--exclude-should-panic", "--force-run-in-process"]).exits(0);
    run(&["good", "-Z", "unstable-options", "--report-time"])
        .exits(0)
        .says("conformance::toy::good <0.");
    run(&["toy", "--fail-fast", "--test-threads=1"]).exits(101).says("0 passed; 1 failed");
    let order = |seed: &str| {
        run(&["--shuffle-seed", seed, "--test-threads=1", "--skip", "bad"])
            .stdout
            .lines()
            .filter(|it| it.ends_with("ok"))
            .collect::<String>()
    };
    assert!(
        order("1") == order("1") && ["2", "3", "4"].iter().any(|seed| order(seed) != order("1"))
    );
    test_with(&sandbox, &[("RUST_TEST_THREADS", "0")], &[]).exits(2).says("RUST_TEST_THREADS");

    let meeting = ["a", "b"]
        .map(|it| format!("{{name: {it}, program: meet-{it}, expect: {{stdout: meet-{it}}}}}"));
    for (threads, code) in [("2", 0), ("1", 101)] {
        let variables = [("SUBJECT", "command"), ("RUST_TEST_THREADS", threads)];
        test_with(&suite(&[&meeting[0], &meeting[1]]), &variables, &[]).exits(code);
    }
}

fn one_test_loads_one_file() {
    let sandbox = suite(&[PASSES]);
    sandbox.write("cases/broken.yaml", "[");
    test(&sandbox, "trait", &["--exact", "conformance::toy::good"]).exits(0).says("1 passed");
    test(&sandbox, "trait", &[]).exits(2).says("broken.yaml");
}

fn a_run_of_nothing_fails() {
    test(&suite(&[UNDECLARED]), "trait", &[]).exits(2).says("no case was run");
}
