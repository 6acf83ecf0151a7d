//! Choosing cases by rule, by an earlier run and by former ids.

use crate::dated::{ask, on, suite};
use crate::support::column;

const CASES: &str = r#"withdrawn: {gone: it pinned a guess}
cases:
  - {name: right, covers: [toy.major], program: a, expect: {stdout: "a\n"}, was: [correct, other::fine]}
  - {name: wrong, covers: [toy.major, toy.late], program: b, examples: [toy.1]}
  - {name: slow, program: slow, expect: {stdout: slow}, timeout: 0.1}
"#;

#[test]
fn options_narrow_the_list() {
    let sandbox = suite(CASES);
    for (options, expected) in [
        ("--skip wrong --skip '*::s*'", "right"),
        ("--rule toy.major", "right wrong"),
        ("--rule toy.number --skip correct", "wrong"),
        ("--rule toy.1", "wrong"),
        ("--rule toy.late --edition 1.0", ""),
        ("toy::correct", "right"),
        ("--exact other::fine", "right"),
    ] {
        let ids = ask(&sandbox, &format!("list {options}")).exits(0).stdout.replace("toy::", "");
        assert_eq!(ids.split_whitespace().collect::<Vec<_>>().join(" "), expected, "{options}");
    }
    ask(&sandbox, "list --rule toy.majr").exits(2).says("did you mean `toy.major`");
    ask(&sandbox, "list --skip wronng").exits(2).says("no case matches `wronng`");
    ask(&sandbox, "list --skip toy").exits(2).says("no case is left");
    ask(&sandbox, "list toy.late").exits(2).says("--rule toy.late");
}

#[test]
fn a_case_has_its_own_time_limit() {
    on(&suite(CASES), "1.0", "run slow").exits(1).says("within 0.1 s");
    on(&suite(&CASES.replace("0.1", "60")), "1.0", "run slow --timeout 0.5").exits(0);
}

#[test]
fn failed_takes_what_did_not_pass() {
    let sandbox = suite(CASES);
    on(&sandbox, "1.0", "run --json r.json").exits(1);
    on(&sandbox, "1.0", "run --failed r.json --json r.json").exits(1);
    assert_eq!(column(&sandbox.json("r.json"), "id"), ["toy::wrong", "toy::slow"]);
    on(&sandbox, "1.0", "run right --json r.json").exits(0);
    on(&sandbox, "1.0", "run --failed r.json").exits(0).says("No case is left");
    on(&sandbox, "1.0", "run --failed toy.yaml").exits(2).says("no results file");
}

#[test]
fn a_withdrawn_id_still_filters_and_cannot_be_used_again() {
    on(&suite(CASES), "1.0", "run --exact toy::gone").exits(0).says("it pinned a guess");
    ask(&suite(&CASES.replace("name: slow", "name: gone")), "list")
        .exits(2)
        .says("toy.yaml:6: `toy::gone` is in use");
}

#[test]
fn show_finds_an_example_and_a_bare_program() {
    let sandbox = suite(CASES);
    ask(&sandbox, "show toy.1")
        .says("where: The second listing")
        .says("toy::wrong")
        .never_says("toy::right");
    assert_eq!(ask(&sandbox, "show toy::correct --program").stdout, "a");
    ask(&sandbox, "show toy:: --program").exits(2).says("3 cases");
}
