//! Which edition a case is judged by.

use serde_json::{Value, json};

use crate::dated::{ask, on, suite};
use crate::support::{Sandbox, column};

const CHANGING: &str = "\
cases:
  - name: major
    covers: [toy.major]
    program: major
    expect: {stdout: '1'}
    changes:
      '3.0': {expect: {stdout: '3'}}
      '2.0': {expect: {stdout: '2'}}
";

fn asked_editions(sandbox: &Sandbox) -> Vec<String> {
    let edition = |line: &str| serde_json::from_str::<Value>(line).unwrap()["edition"].clone();
    let requests = sandbox.read("requests");
    requests.lines().map(|line| edition(line).as_str().unwrap_or("none").to_owned()).collect()
}

#[test]
fn the_edition_is_the_asked_one_or_the_declared_ones_or_the_first() {
    let sandbox = suite(CHANGING);
    for (declared, options, expected) in [
        ("2.1", "", &["2.1"][..]),
        ("2.1", "--edition 1.0", &["1.0"]),
        ("2.0.37-dev", "", &["2.0"]),
        ("9", "", &["3.0"]),
        ("0.9", "", &["1.0"]),
        ("1.0", "--edition 2.5", &["2.1"]),
        ("3.0 1.0 2.0", "", &["1.0", "2.0", "3.0"]),
        ("", "", &["1.0"]),
    ] {
        on(&sandbox, declared, &format!("run {options}")).exits(0);
        assert_eq!(asked_editions(&sandbox), expected, "{declared} {options}");
    }
    on(&sandbox, "latest", "run").exits(3).says("`latest` is no edition");
    on(&sandbox, "1.0", "run --edition new").exits(2).says("`new` is no edition");
}

#[test]
fn a_file_that_says_nothing_of_editions_runs_once() {
    let sandbox = suite("cases: [{name: a, program: a, expect: {stdout: \"a\\n\"}}]\n");
    on(&sandbox, "2.0 1.0", "run").exits(0);
    assert_eq!(asked_editions(&sandbox), ["2.0"]);
}

#[test]
fn a_case_in_several_editions_has_one_verdict_and_shows_its_first_failure() {
    let sandbox = suite(&CHANGING.replace("program: major", "program: always-2"));
    on(&sandbox, "1.0 2.0 3.0", "run --json r.json")
        .exits(1)
        .says("It is one.")
        .never_says("It is more.");
    let cases = &sandbox.json("r.json")["cases"];
    assert_eq!(cases.as_array().unwrap().len(), 1);
    assert_eq!(
        (&cases[0]["edition"], &cases[0]["failed_in"]),
        (&json!("1.0"), &json!(["1.0", "3.0"]))
    );
    assert_eq!(cases[0]["fits"], json!(["2.0", "2.1"]));
    on(&sandbox, "3.0", "run").exits(1).says("It is more.").never_says("It is one.");
}

#[test]
fn outside_its_range_a_case_is_skipped() {
    let sandbox = suite(
        "cases:
  - {name: early, until: '2.0', program: always-2, expect: {stdout: '2'}}
  - {name: late, since: 2.1, program: always-2, expect: {stdout: '2'}}
",
    );
    on(&sandbox, "2.0", "run --json r.json").exits(0);
    assert_eq!(column(&sandbox.json("r.json"), "status"), ["pass", "skipped"]);
    on(&sandbox, "2.0", "run late").exits(2).says("--edition");
    assert_eq!(ask(&sandbox, "list --edition 3.0").stdout, "toy::late\n");
    assert_eq!(ask(&sandbox, "list").stdout, "toy::early\ntoy::late\n");
}

#[test]
fn a_case_covers_a_rule_only_where_that_holds() {
    let sandbox = suite("since: '1.0'\ncases: [{name: a, covers: [toy.late], program: wrong}]\n");
    on(&sandbox, "2.0", "run").exits(0).says("It came late.");
    on(&sandbox, "1.0", "run").exits(1).never_says("It came late.");
}

#[test]
fn show_gives_one_edition_or_all() {
    let sandbox = suite(CHANGING);
    let all = ask(&sandbox, "show toy::major");
    all.says("stdout (1.0)")
        .says("stdout (2.0 to 2.1)")
        .says("stdout (from 3.0)")
        .says("It is one.");
    ask(&sandbox, "show toy::major --edition 2.1")
        .says("│ 2")
        .never_says("│ 3")
        .never_says("It is one.");
    ask(&sandbox, "show toy.major --edition 1").says("toy::major").never_says("It is more.");
}

#[test]
fn shards_of_other_editions_do_not_merge() {
    let sandbox =
        suite(&format!("{CHANGING}  - {{name: b, program: b, expect: {{stdout: \"b\\n\"}}}}\n"));
    on(&sandbox, "1.0", "run --shard 1/2 --json 1.json").exits(0);
    on(&sandbox, "1.0", "run --shard 2/2 --json 2.json --edition 2.0").exits(0);
    sandbox.run("merge 1.json 2.json --json all.json").exits(2).says("another edition");
}

#[test]
fn a_bad_range_or_change_names_its_line() {
    for (keys, cause) in [
        ("since: '3.0', until: '2.0'", "leave no edition"),
        ("since: soon", "`soon` is no edition"),
        ("changes: {next: {}}", "`next` is no edition"),
        ("changes: {'2': {}, '2.0': {}}", "given twice"),
        ("changes: {'2.0': {stdout: a}}", "unknown key `stdout`"),
        ("changes: {'2.0': {covers: [toy.majr]}}", "did you mean `toy.major`"),
        ("timeout: 0", "above 0"),
    ] {
        let sandbox = suite(&format!("cases:\n  - {{name: a, program: a, {keys}}}\n"));
        ask(&sandbox, "list").exits(2).says("toy.yaml:3: ").says(cause);
    }
}
