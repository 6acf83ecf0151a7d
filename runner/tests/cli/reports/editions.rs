//! What the reports say of editions.

use super::samples::{editions, run_as};
use crate::support::{Ran, Sandbox};

fn run(sandbox: &Sandbox, word: &str, declared: &[&str], options: &str) -> Ran {
    Ran::of(&mut run_as(sandbox, word, declared, options))
}

#[test]
fn every_report_names_the_edition() {
    let sandbox = editions();
    for (declared, options, label, remark) in [
        (&["2.0"][..], "", "edition 2.0", ""),
        (
            &["2.7.1"],
            "",
            "edition 2.0 for 2.7.1",
            "2.7.1 is no edition of toy, so 2.0 stands for it.",
        ),
        (
            &["2.0"],
            "--edition 4",
            "edition 3.0 for 4",
            "4 is no edition of toy, so 3.0 stands for it.",
        ),
        (&["2.0", "3.0"], "", "editions 2.0 to 3.0", ""),
        (
            &[],
            "",
            "edition 1.0",
            "It declares no edition of toy, so it is judged by the first, 1.0.",
        ),
    ] {
        let ran = run(&sandbox, "new", declared, options);
        ran.says(&format!("Results for new 9, judged by {label}\n")).says(remark);
        sandbox.run("report new.json --out site").exits(0);
        for file in ["summary.md", "index.html"] {
            let text = sandbox.read(&format!("site/{file}"));
            assert!(text.contains(label) && text.contains(remark), "{file}: {label}");
        }
        for badge in ["new.svg", "new.toy.json"] {
            assert!(
                sandbox.read(&format!("site/badges/{badge}")).contains(&format!(" pass, {label},"))
            );
        }
    }
}

#[test]
fn a_failure_has_the_rule_of_its_edition_and_names_the_editions_that_it_fits() {
    let sandbox = editions();
    run(&sandbox, "new", &["1.0"], "")
        .exits(1)
        .says("A word is old.")
        .never_says("A word is new.")
        .says("What it did is right for edition 2.0 to 3.0.")
        .says("Edition 3.0 fits this run better, by 2 cases. Try --edition 3.0.");
    run(&sandbox, "odd", &["2.0", "3.0"], "")
        .says("A word is new.")
        .says("It fails in 2.0 to 3.0.")
        .never_says("is right for")
        .never_says("--edition");
}

#[test]
fn a_case_of_another_edition_is_not_called_unimplemented() {
    let sandbox = editions();
    run(&sandbox, "new", &["2.0"], "")
        .exits(0)
        .says("7 pass; 1 skipped\n")
        .says("Skipped because they belong to other editions: 1 case.")
        .never_says("--ignore-declared");
    sandbox.run("report new.json --out site").exits(0);
    assert!(sandbox.read("site/index.html").contains("not in its edition: new"));
}

#[test]
fn known_failures_of_the_first_edition_lead_to_both_ways_out() {
    let sandbox = editions();
    sandbox.write("known.txt", "sums::add/word/one\nsums::add/word/two\n");
    let advice = "known.txt seems written for edition 1.0: 2 cases in it would fail there, but not in 2.0. \
        Run again with --bless to update it, or with --edition 1.0 to";
    let mut command = run_as(&sandbox, "new", &["2.0"], "--known-failures known.txt");
    Ran::of(command.env("GITHUB_ACTIONS", "true")).exits(1).says(&format!("::{advice}"));
    run(&sandbox, "new", &["2.0"], "--known-failures known.txt").says(advice);
    sandbox.run("report new.json --out site").exits(0);
    assert!(sandbox.read("site/summary.md").contains(advice));
    run(&sandbox, "new", &["2.0"], "--known-failures known.txt --edition 1.0").exits(0);
    run(&sandbox, "new", &["2.0"], "--known-failures known.txt --bless").exits(0);

    sandbox.write("known.txt", "words::plain\n");
    run(&sandbox, "new", &["2.0"], "--known-failures known.txt").exits(1).never_says("--edition");
}

#[test]
fn two_runs_of_one_version_are_told_apart_by_their_editions() {
    let sandbox = editions();
    run(&sandbox, "new", &["1.0"], "");
    sandbox.shell("mv new.json first.json");
    run(&sandbox, "new", &["2.0"], "");
    sandbox.run("report first.json new.json --out site").exits(0);
    assert!(sandbox.read("site/badges/new-9-edition-2-0.json").contains("100% pass"));
    assert!(
        sandbox.read("site/summary.md").contains("| `sums` | **66.6%** (4/6) | **100%** (6/6) |")
    );
}
