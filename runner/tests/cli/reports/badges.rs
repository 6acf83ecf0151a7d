//! A badge is true.

use std::collections::BTreeSet;

use super::samples::{self, minimal};
use crate::support::{Ran, Sandbox};
use crate::toy;

/// What a badge says, which must be the same in both of its files.
fn message(sandbox: &Sandbox, stem: &str) -> String {
    let endpoint = sandbox.json(&format!("site/badges/{stem}.json"));
    assert_eq!(endpoint["schemaVersion"], 1);
    let svg = sandbox.read(&format!("site/badges/{stem}.svg"));
    let svg = roxmltree::Document::parse(&svg).unwrap();
    let texts = svg.descendants().filter(|node| node.has_tag_name("text"));
    let texts: Vec<_> = texts.map(|node| node.text()).collect();
    assert_eq!(texts, [endpoint["label"].as_str(), endpoint["message"].as_str()]);
    texts[1].unwrap().to_owned()
}

fn report(sandbox: &Sandbox) {
    sandbox.run("report results.json --out site").exits(0);
}

/// The overall badge of `passes` passing cases and one more of the status `last`.
fn with_one(passes: usize, last: &str) -> String {
    let ids: Vec<String> = (0..passes).map(|number| format!("a::{number}")).collect();
    let mut cases: Vec<_> = ids.iter().map(|id| (id.as_str(), "pass")).collect();
    cases.push(("a::last", last));
    let sandbox = Sandbox::new();
    report(sandbox.write("results.json", minimal("it", &cases).to_string()));
    message(&sandbox, "it")
}

fn files(sandbox: &Sandbox) -> BTreeSet<String> {
    let entries = std::fs::read_dir(sandbox.path("site/badges")).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn only_passes_count() {
    for status in ["fail", "unsupported", "known-failure", "timeout", "crash", "protocol-error"] {
        assert_eq!(with_one(1, status), "50% pass", "{status}");
    }
    assert_eq!(with_one(1, "not-run"), "50% pass, partial");
    assert_eq!(with_one(1, "unexpected-pass"), "100% pass");
    assert_eq!(with_one(0, "skipped"), "not implemented");
}

#[test]
fn nearly_all_is_not_rounded_up_to_all() {
    assert_eq!(with_one(249, "fail"), "99.6% pass");
    assert_eq!(with_one(9999, "fail"), "99.9% pass");
}

#[test]
fn a_combined_case_counts_under_each_feature_unless_one_is_undeclared() {
    let sandbox = toy::suite(&[]);
    sandbox.write("toy.sh", sandbox.read("toy.sh").replace(r#""toy":[]"#, r#""toy":["a","b"]"#));
    let cases = [("a", "''"), ("b", "''"), ("b, b", "''"), ("a, b", "wrong"), ("a, c", "wrong")];
    let case = |(name, (features, program))| {
        format!("- {{name: c{name}, features: [{features}], program: {program}}}\n")
    };
    let cases: String = (1..).zip(cases).map(case).collect();
    sandbox.write("toy.yaml", format!("language: toy\ncases:\n{cases}"));
    toy::run(&sandbox, "", "").exits(1);
    report(&sandbox);
    assert_eq!(message(&sandbox, "toy.a"), "50% pass, custom suite");
    assert_eq!(message(&sandbox, "toy.b"), "66.6% pass, custom suite");
    assert_eq!(message(&sandbox, "toy.c"), "not implemented");
    assert_eq!(message(&sandbox, "toy"), "75% pass, 2 of 3 features, custom suite");

    toy::run(&sandbox, "", "--feature c").exits(2);
    report(&sandbox);
    assert_eq!(message(&sandbox, "toy.a"), "not run");
}

#[test]
fn a_run_that_shows_less_says_so() {
    let sandbox = toy::suite(&["one", "two", "wrong", "four"]);
    for (options, expected) in [
        ("", "75% pass"),
        ("--shard 1/1", "75% pass"),
        ("c1", "100% pass, partial"),
        ("--shard 1/2", "partial"),
        ("--fail-fast", "50% pass, partial"),
    ] {
        let expected = format!("{expected}, custom suite");
        toy::run(&sandbox, "", options);
        report(&sandbox);
        assert!(message(&sandbox, "toy").ends_with(&expected), "{options}");
        assert!(message(&sandbox, "toy.toy").ends_with(&expected), "{options}");
    }
    sandbox.run("run --cases toy.yaml --exec 'cat {file}' --name cat --json results.json").exits(0);
    report(&sandbox);
    assert_eq!(message(&sandbox, "cat"), "100% pass, exec only, custom suite");
}

#[test]
fn every_run_has_files_of_its_own_within_the_folder() {
    let sandbox = Sandbox::new();
    let long = "x".repeat(300);
    for (number, name) in ["php", "php", "PHP 1", "../../up", "日本", "", &long].iter().enumerate()
    {
        sandbox.write(&format!("{number}.json"), minimal(name, &[]).to_string());
    }
    sandbox.shell("castiron report ?.json --out site").exits(0);
    let stems = ["php-1", "php-1-2", "php-1-3", "up", "unnamed", "unnamed-2", &long[..60]];
    let expected = stems.iter().flat_map(|stem| [format!("{stem}.svg"), format!("{stem}.json")]);
    assert_eq!(files(&sandbox), expected.collect());
}

#[test]
fn markup_stays_text() {
    let sandbox = Sandbox::new();
    Ran::of(&mut samples::hostile(&sandbox)).exits(1);
    sandbox.run("report hostile.json --out site").exits(0);
    let files = files(&sandbox);
    assert_eq!(files.len(), 4);
    for stem in files.iter().filter_map(|file| file.strip_suffix(".svg")) {
        assert_eq!(message(&sandbox, stem), "0% pass, exec only, custom suite");
    }
}
