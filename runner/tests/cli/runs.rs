//! Selecting, scheduling, interrupting and reporting a run.

use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};

use crate::support::{Ran, Sandbox, column, timeless};
use crate::toy::{self, assert_statuses};

#[test]
fn filters_are_substrings_or_globs() {
    let sandbox = toy::suite(&["x"; 11]);
    let list = |filters: &str| sandbox.run(&format!("list --cases toy.yaml {filters}")).stdout;
    assert_eq!(list("c1"), "toy::c1\ntoy::c10\ntoy::c11\n");
    assert_eq!(list("--exact toy::c1"), "toy::c1\n");
    assert_eq!(list("'*c1?' c2"), "toy::c2\ntoy::c10\ntoy::c11\n");
}

#[test]
fn a_typo_is_answered_with_the_nearest_name() {
    let sandbox = Sandbox::new();
    sandbox.run("run cast-hnits").exits(2).says("did you mean `cast-hints`");
    sandbox.run("run php/variables::closurse").exits(2).says("`php/variables::closures`");
    sandbox.run("run php/varaibles::closures").exits(2).says("`php/variables::closures`");
    sandbox.run("run --feature xpcast").exits(2).says("did you mean `xp-cast`");
    sandbox.run("run --fail-fats").exits(2).says("--fail-fast");
    sandbox.run("lsit").exits(2).says("list");
}

#[test]
fn impossible_numbers_are_refused() {
    for options in
        ["--jobs 0", "--timeout 0", "--timeout nan", "--timeout 1e30", "--shard 0/2", "--shard 3/2"]
    {
        Sandbox::new().run(&format!("run {options}")).exits(2).says("invalid value");
    }
}

#[test]
fn an_id_loads_only_its_own_file() {
    let sandbox = toy::suite(&["one"]);
    sandbox.write("broken.yaml", "[");
    sandbox.run("run --cases . --impl 'sh toy.sh' toy::c1").exits(0);
    sandbox.run("run --cases . --impl 'sh toy.sh' c1").exits(2);
}

#[test]
fn results_are_in_suite_order_whatever_the_number_of_jobs() {
    let sandbox = toy::suite(&["one", "wrong", "decline"].repeat(20));
    let cases = |options| {
        toy::run(&sandbox, "ahead", options).exits(1);
        timeless(sandbox.json("results.json"))["cases"].take()
    };
    assert_eq!(cases("--jobs 1"), cases("--jobs 5"));
    let ids: Vec<String> = (1..=60).map(|number| format!("toy::c{number}")).collect();
    assert_eq!(column(&sandbox.json("results.json"), "id"), ids);
}

#[test]
fn fail_fast_leaves_the_rest_unrun() {
    let sandbox = toy::suite(&["one", "wrong", "three"]);
    toy::run(&sandbox, "ahead", "--fail-fast").exits(1).says("cut short");
    assert_statuses(&sandbox, &["pass", "fail", "not-run"]);
}

#[test]
fn a_case_without_a_must_fails_only_a_strict_run() {
    let sandbox = toy::suite(&[]);
    sandbox.write("spec/toy.md", "## `nice` (SHOULD)\n\nBe nice.\n\n## `vital` (MUST)\n\nLive.\n");
    let run = |covers: &str, options: &str| {
        sandbox.write(
            "toy.yaml",
            format!("language: toy\ncases: [{{name: a, program: wrong, covers: [{covers}]}}]"),
        );
        toy::run(&sandbox, "", &format!("--spec spec {options}"))
    };
    run("nice", "").exits(0).says("FAIL toy::a").says("Be nice.");
    run("nice", "--strict").exits(1);
    run("nice, vital", "").exits(1);
}

#[test]
fn undeclared_features_are_skipped_unless_that_is_ignored() {
    let sandbox = toy::suite(&[]);
    let cases = "[{name: a, program: ''}, {name: b, program: wrong, features: [wings]}]";
    sandbox.write("toy.yaml", format!("language: toy\ncases: {cases}"));
    toy::run(&sandbox, "", "").exits(0).says("not implemented");
    assert_statuses(&sandbox, &["pass", "skipped"]);
    toy::run(&sandbox, "", "--ignore-declared").exits(1);
    assert_statuses(&sandbox, &["pass", "fail"]);
}

#[test]
fn an_interrupt_kills_the_children_and_keeps_what_was_finished() {
    for signal in [Signal::INT, Signal::TERM] {
        let sandbox = toy::suite(&["wrong", "hang", "three"]);
        sandbox.write("known.txt", "toy::c3 # not reached\n");
        let arguments = toy::arguments("", "--timeout 50 --known-failures known.txt --bless");
        let mut run = sandbox.castiron(&arguments);
        let child = run.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        toy::eventually("the second case runs", || sandbox.path("hanging").exists());
        kill_process(Pid::from_child(&child), signal).unwrap();
        Ran::from(child.wait_with_output().unwrap()).exits(130).says("interrupted");
        toy::assert_no_descendant_lives(&sandbox);
        assert_statuses(&sandbox, &["known-failure", "not-run", "not-run"]);
        assert_eq!(sandbox.read("known.txt"), "toy::c3 # not reached\ntoy::c1\n");
    }
}

#[test]
fn a_reader_that_leaves_or_dawdles_does_no_harm() {
    let sandbox = toy::suite(&["wrong"; 600]);
    let command = format!("castiron {}", toy::arguments("ahead", "--verbose"));
    let ran = sandbox.shell(&format!("({command} || echo $? >status) | head -n 1"));
    assert_eq!((ran.stdout.lines().count(), ran.stderr.as_str()), (1, ""));
    assert_eq!(sandbox.read("status"), "1\n");
    assert_statuses(&sandbox, &["fail"; 600]);
    let slow = sandbox.shell(&format!("{command} | (sleep 2; cat)"));
    assert_eq!(slow.stdout.matches("FAIL toy::").count(), 600);
}

#[test]
fn an_unwritable_report_is_said_before_anything_starts() {
    let sandbox = toy::suite(&["one"]);
    for path in ["missing/out.json", "toy.yaml/out.json", "."] {
        let ran = sandbox.run(&format!("run --cases toy.yaml --impl 'sh toy.sh' --json {path}"));
        ran.exits(2).says(&format!("{path}: cannot be written"));
        assert!(!sandbox.path("descendants").exists());
    }
}

#[test]
fn the_rerun_command_runs_that_case_alone() {
    let sandbox = toy::suite(&[]);
    let name = "it's $(touch pwned) `x` *";
    let cases =
        format!("[{{name: \"{name}\", program: wrong}}, {{name: \"{name} too\", program: ''}}]");
    sandbox.write("my cases/é.yaml", format!("language: toy\ncases: {cases}"));
    let ran = sandbox.run("run --cases 'my cases' --impl 'sh toy.sh'");
    let rerun = ran.stdout.lines().find_map(|line| line.strip_prefix("  rerun ")).unwrap();
    sandbox.shell(rerun).exits(1).says("FAILED: 1 case ");
    assert!(!sandbox.path("pwned").exists());
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let sandbox = toy::suite(&["wrong"]);
    let command = || sandbox.castiron(&toy::arguments("", ""));
    Ran::of(&mut command()).never_says("\x1b");
    Ran::of(command().env("CLICOLOR_FORCE", "1")).says("\x1b[31m");
    Ran::of(command().env("CLICOLOR_FORCE", "1").env("NO_COLOR", "1")).never_says("\x1b");
}

#[test]
fn a_required_feature_must_be_declared() {
    let sandbox = toy::suite(&["one"]);
    toy::run(&sandbox, "", "--require toy").exits(0);
    toy::run(&sandbox, "", "--require toy,toys")
        .exits(1)
        .says("not declare `toys`; it declares `toy`");
}

#[test]
fn no_output_replaces_an_input_or_another_output() {
    let sandbox = toy::suite(&["one"]);
    let cases = sandbox.write("known.txt", "# kept\n").read("toy.yaml");
    for options in [
        "--junit ./toy.yaml",
        "--junit ./results.json",
        "--known-failures known.txt --junit known.txt",
    ] {
        toy::run(&sandbox, "", options).exits(2).says("also reads it, or writes it");
    }
    assert_eq!([sandbox.read("toy.yaml"), sandbox.read("known.txt")], [cases, "# kept\n".into()]);
}

#[test]
fn results_on_standard_output_stand_alone() {
    let ran = toy::suite(&["one"]).run("run --cases toy.yaml --impl 'sh toy.sh' --json -");
    let results = serde_json::from_str(&ran.exits(0).says("OK: 1 case").stdout).unwrap();
    assert_eq!(crate::support::column(&results, "status"), ["pass"]);
}

#[test]
fn misplaced_words_are_recognised() {
    let sandbox = toy::suite(&["one"]);
    sandbox.run("run --impl sh toy.sh").exits(2).says("in quotes");
    sandbox.run("--jobs 2 list").exits(2).says("put the command first");
    sandbox.run("run --jobs 0").exits(2).says("above 0");
}

#[test]
fn a_rule_is_shown_with_its_cases() {
    let ran = Sandbox::new().run("show cast-hints.default.null");
    ran.exits(0).says("at cast-hints.md:").says("rule (MUST)").says("│ cast-hints/defaults::");
}

#[test]
fn a_whole_id_finds_the_same_files_as_a_listing() {
    let sandbox = toy::suite(&["one"]);
    let cases = sandbox.read("toy.yaml");
    for file in ["suite/a/b.yaml", "suite/c.YML", "suite/.d.yaml"] {
        sandbox.write(file, &cases);
    }
    for (id, status) in
        [("a/b::c1", 0), ("c::c1", 0), (".d::c1", 2), ("../toy::c1", 2), ("b::c1", 2)]
    {
        sandbox.run(&format!("list --cases suite --exact {id}")).exits(status);
    }
}
