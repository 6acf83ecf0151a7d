//! `castiron compare`.

use super::samples::{self, minimal};
use crate::support::{Ran, Sandbox};
use crate::toy;

fn compare(old: &[(&str, &str)], new: &[(&str, &str)]) -> Ran {
    let sandbox = Sandbox::new();
    sandbox.write("old.json", minimal("before", old).to_string());
    sandbox.write("new.json", minimal("after", new).to_string());
    sandbox.run("compare old.json new.json")
}

#[test]
fn lists_each_kind_of_change() {
    let old = [("a", "pass"), ("b", "fail"), ("c", "fail"), ("d", "pass"), ("same", "fail")];
    let new = [("a", "timeout"), ("b", "pass"), ("c", "crash"), ("e", "fail"), ("same", "fail")];
    insta::assert_snapshot!(compare(&old, &new).exits(1).stdout, @r"
    Old: before 1, 5 cases
    New: after 1, 5 cases

    Regressions (1)
      pass -> timeout  a

    Fixes (1)
      fail -> pass  b

    Other changes (1)
      fail -> crash  c

    New cases (1)
      fail  e

    Removed cases (1)
      pass  d

    FAILED: 1 regression
    ");
}

#[test]
fn a_regression_is_a_pass_that_is_lost() {
    for status in ["fail", "unsupported", "known-failure", "crash", "skipped", "not-run"] {
        compare(&[("a", "pass")], &[("a", status)]).exits(1);
        compare(&[("a", "unexpected-pass")], &[("a", status)]).exits(1);
        compare(&[("a", status)], &[("a", "unexpected-pass")]).exits(0).says("Fixes (1)");
        compare(&[("a", status)], &[("a", status)]).exits(0).says("nothing changed");
        compare(&[("a", "pass")], &[("b", status)]).exits(0).says("no case is in both runs");
    }
    compare(&[("a", "pass")], &[("a", "unexpected-pass")]).exits(0);
}

#[test]
fn says_when_the_suites_differ_or_a_run_is_partial() {
    let sandbox = toy::suite(&["one", "two"]);
    toy::run(&sandbox, "", "").exits(0);
    sandbox.write("old.json", sandbox.read("results.json"));
    let compare = || sandbox.run("compare old.json results.json");
    toy::run(&sandbox, "", "c1").exits(0);
    compare()
        .exits(0)
        .says("1 of the suite's 2 cases")
        .never_says("suites differ")
        .never_says("Removed");
    sandbox.write("toy.yaml", sandbox.read("toy.yaml").replace("stdout: two", "stdout: deux"));
    toy::run(&sandbox, "", "").exits(1);
    compare().exits(1).says("The suites differ").says("toy::c2  (the case was edited)");
}

#[test]
fn no_text_becomes_a_command() {
    let sandbox = Sandbox::new();
    Ran::of(&mut samples::hostile(&sandbox)).exits(1);
    sandbox.write("old.json", minimal("it", &[("\n::error::\x1b[2J", "pass")]).to_string());
    let ran = sandbox.run("compare old.json hostile.json");
    ran.exits(0).says("␊::error::␛[2J").never_says("\n::");
}

#[test]
fn every_change_of_a_listed_failure_is_shown() {
    let sandbox = Sandbox::new();
    sandbox.write("known.txt", "* [crash]");
    let run = |case: &str, script: &str, file: &str| {
        let cases = format!("[{{{case}, program: '. ./now', expect: {{stdout: right}}}}]");
        sandbox.write("sh.yaml", format!("{{language: sh, cases: {cases}}}")).write("now", script);
        sandbox.run(&format!(
            "run --cases sh.yaml --exec 'sh {{file}}' --known-failures known.txt --json {file}"
        ));
        sandbox.run(&format!("compare old.json {file}"))
    };
    run("name: a", "echo $0; echo 1", "old.json");
    for (script, change) in [
        ("echo $0; echo 1", "nothing changed"),
        ("echo $0; echo garbage", "stdout: “1␊” -> “garbage␊”"),
        ("echo $0; echo 1; exit 3", "exit status: nothing -> “3”"),
        ("echo $0; echo 1; printf oh >&2", "standard error: nothing -> “oh”"),
        ("kill -SEGV $$", "status: “fail” -> “crash”"),
    ] {
        run("name: a", script, "new.json").exits(0).says(change);
    }
    run("name: b, was: [a]", "echo $0; echo 1", "new.json").says("nothing changed");
}
