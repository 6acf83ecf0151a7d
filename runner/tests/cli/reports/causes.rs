//! The terminal report of a red run: failures in groups, by their likely cause.

use serde_json::{Value, json};

use crate::support::{Ran, Sandbox};
use crate::toy;

/// Runs a case file of shell programs.
fn run(file: &Value, options: &str) -> Ran {
    let sandbox = Sandbox::new();
    sandbox.write("spec.md", "## `sh.a` (MUST)\n\nRule A.\n\n## `sh.b` (MUST)\n\nRule B.\n");
    sandbox.write("it.yaml", format!("{file:#}"));
    sandbox.run(&format!("run --cases it.yaml --spec spec.md --exec 'sh {{file}}' {options}"))
}

/// A case for each program, which covers that rule and is to print `ok`.
fn cases(programs: impl IntoIterator<Item = (&'static str, String)>) -> Value {
    let case = |(number, (rule, program))| json!({"name": format!("c{number}"), "covers": [rule], "program": program, "expect": {"stdout": "ok\n"}});
    json!({"language": "sh", "cases": Vec::from_iter((1..).zip(programs).map(case))})
}

fn dying(message: impl std::fmt::Display) -> (&'static str, String) {
    ("sh.a", format!("echo '{message}' >&2; exit 1"))
}

/// Each group's count and title.
fn headlines(ran: &Ran) -> Vec<&str> {
    let numbered = ran.stdout.lines().filter_map(|line| line.trim_start().split_once(". "));
    let titles = numbered.filter(|(number, _)| number.parse::<usize>().is_ok());
    titles.map(|(_, rest)| rest.split("  (").next().unwrap()).collect()
}

#[test]
fn like_messages_and_like_differences_under_one_rule_stand_together() {
    let missing = (0..7).map(|line| dying(format!("error: no function intdiv() on line {line}")));
    let other = (0..2).map(|line| dying(format!("error: no function boolval() on line {line}")));
    let wrong = (0..4).map(|size| ("sh.b", format!("echo {}", "x".repeat(4 - size))));
    let ran =
        run(&cases(missing.chain(other).chain(wrong).chain([("sh.b", "echo ok".into())])), "");
    assert_eq!(
        headlines(&ran),
        [
            "7 cases: an error: error: no function intdiv() on line …",
            "4 cases: other output under sh.b",
            "2 cases: an error: error: no function boolval() on line …",
        ]
    );
    ran.says("FAIL it::c13\n").says("Rule B.").says("the end of standard error");
    ran.never_says("FAIL it::c10\n").says("9 of 9     sh.a").says("4 of 5     sh.b");
}

#[test]
fn another_way_to_print_is_one_cause_under_any_rule_and_hides_no_other() {
    let programs = ["echo OK", "echo OK", "echo '(ok)'", "echo no"];
    let under = |rule| programs.map(|program| (rule, program.to_owned()));
    assert_eq!(
        headlines(&run(&cases([under("sh.a"), under("sh.b")].concat()), "")),
        [
            "4 cases: output that differs only in letter case",
            "2 cases: output that differs only in quotes, brackets or blanks",
            "1 case: other output under sh.a",
            "1 case: other output under sh.b",
        ]
    );
}

#[test]
fn a_whole_row_or_column_of_a_table_is_one_cause() {
    let values = json!({"a": "1", "b": "2", "c": "3", "d": "4", "e": "5"});
    let names = || values.as_object().unwrap().keys();
    let ids = names().flat_map(|left| names().map(move |right| format!("{left}/{right}")));
    let table = json!({
        "name": "t",
        "covers": ["sh.a"],
        "program": "case {{left}}{{right}} in 2?) echo no ;; [13]4) ;; ?4) echo 4 ;; *) echo ok ;; esac",
        "holes": {"left": values, "right": values},
        "rows": Value::from_iter(ids.map(|id| (id, json!({"all": "ok"})))),
    });
    assert_eq!(
        headlines(&run(&json!({"language": "sh", "tables": [table]}), "")),
        [
            "5 cases: other output in it::t, with left = b (2)",
            "4 cases: various differences in it::t, with right = d (4)"
        ]
    );
}

#[test]
fn a_complaint_beside_wrong_output_joins_failures_and_a_banner_does_not() {
    let programs = ["pow is not implemented", "Toy 1.0", "Toy 1.0"];
    let under = |rule| programs.map(|text| (rule, format!("echo {text} >&2; echo no")));
    let ran = run(&cases([under("sh.a"), under("sh.b")].concat()), "");
    assert_eq!(
        headlines(&ran),
        [
            "2 cases: other output: pow is not implemented",
            "2 cases: other output under sh.a",
            "2 cases: other output under sh.b",
        ]
    );
}

#[test]
fn an_engine_that_never_warns_has_one_cause_for_that() {
    let sandbox = toy::suite(&[]);
    let case = |number| {
        let expect = format!("{{diagnostics: [{{level: warning, message: Word{number}}}]}}");
        format!("- {{name: c{number}, program: '', expect: {expect}}}\n")
    };
    sandbox.write(
        "toy.yaml",
        format!("language: toy\ncases:\n{}", String::from_iter((0..6).map(case))),
    );
    assert_eq!(
        headlines(&toy::run(&sandbox, "", "")),
        ["6 cases: a missing warning (none was ever reported)"]
    );
}

#[test]
fn five_failures_show_in_full_and_more_only_if_verbose() {
    let count = |failures, options| {
        run(&cases(vec![dying("no"); failures]), options).stdout.matches("FAIL it::").count()
    };
    assert_eq!([count(5, ""), count(6, ""), count(6, "--verbose")], [5, 1, 6]);
}

#[test]
fn the_report_fits_200_lines_with_the_rare_crash() {
    let name = |number: usize| {
        String::from_iter([number / 26, number % 26].map(|it| (b'A' + it as u8) as char))
    };
    let many = (0..400).map(|number| dying(format!("no constant {}", name(number / 2))));
    let ran = run(
        &cases(many.chain([("sh.b", "true; true; true; true; true; kill -SEGV $$".into())])),
        "",
    );
    assert!(ran.stdout.lines().count() <= 200, "{}", ran.stdout);
    ran.says("401 failures, with 201 likely causes").says("it::c401");

    let ran = run(&cases(vec![("sh.a", "seq 1000\n".repeat(300)); 5]), "");
    assert!(ran.stdout.lines().count() <= 200, "{}", ran.stdout);
    assert_eq!(ran.stdout.matches("FAIL it::").count(), 5);
}

#[test]
fn what_fails_the_run_comes_first_and_a_broken_pin_is_named() {
    let sandbox = toy::suite(&[]);
    let case = |(name, rule)| format!("- {{name: c{name}, covers: [{rule}], program: wrong}}\n");
    let cases: String = (1..).zip(["may"; 6].into_iter().chain(["must"])).map(case).collect();
    sandbox.write("toy.yaml", format!("language: toy\ncases:\n{cases}"));
    sandbox.write("spec.md", "## `may` (MAY)\n\nIt may.\n\n## `must` (MUST)\n\nIt must.\n");
    sandbox.write("known.txt", "toy::c7 [pin:000000000000]\n");
    assert_eq!(
        headlines(&toy::run(&sandbox, "", "--spec spec.md --known-failures known.txt")),
        [
            "1 case: extra output under must [1 listed, but pinned to another failure]",
            "6 cases: extra output under may [fails only a strict run]",
        ]
    );
}

#[test]
fn ten_causes_each_show_a_case_in_full() {
    let names = ('A'..='J').flat_map(|name| vec![dying(format!("no constant {name}")); 2]);
    assert_eq!(run(&cases(names), "").stdout.matches("FAIL it::").count(), 10);
}

#[test]
fn a_run_of_one_feature_has_no_row_for_another() {
    let sandbox = toy::suite(&[]);
    let cases = "[{name: a, features: [fins], program: ''}, {name: b, features: [fins, wings], program: ''}]";
    sandbox.write("toy.yaml", format!("language: toy\ncases: {cases}"));
    toy::run(&sandbox, "", "--ignore-declared").says("  wings ");
    toy::run(&sandbox, "", "--ignore-declared --feature fins").says("  fins ").never_says("wings");
}
