//! What a run tells a CI system: JUnit XML and GitHub's annotations.

use roxmltree::Document;

use super::samples::{self, MARKUP};
use crate::support::{Ran, Sandbox};
use crate::toy;

/// Each test case's element that gives its outcome, as `tag:type`.
fn outcomes(sandbox: &Sandbox, file: &str) -> Vec<String> {
    let xml = sandbox.read(file);
    let document = Document::parse(&xml).unwrap();
    let tests = document.descendants().filter(|node| node.has_tag_name("testcase"));
    let describe = |node: roxmltree::Node<'_, '_>| {
        format!("{}:{}", node.tag_name().name(), node.attribute("type").unwrap())
    };
    tests.map(|test| test.first_element_child().map_or("pass".into(), describe)).collect()
}

fn annotations(command: &mut std::process::Command) -> Vec<String> {
    let output = Ran::of(command.env("GITHUB_ACTIONS", "true")).stdout;
    assert!(!output.contains("##["));
    output.lines().filter(|line| line.trim_start().starts_with("::")).map(Into::into).collect()
}

#[test]
fn junit_fails_what_fails_the_run() {
    let sandbox = toy::suite(&["one", "wrong", "decline", "exit", "wrong", "six"]);
    sandbox.write("known.txt", "toy::c5\ntoy::c6\ntoy::gone\n");
    toy::run(&sandbox, "", "--known-failures known.txt --junit out.xml").exits(1);
    assert_eq!(
        outcomes(&sandbox, "out.xml").join(" "),
        "pass failure:fail failure:unsupported error:crash skipped:known-failure \
         failure:unexpected-pass failure:stale"
    );
    assert!(sandbox.read("out.xml").contains("out of cheese"));
    toy::run(&sandbox, "", "--fail-fast --junit out.xml c2 c3").exits(1);
    assert_eq!(outcomes(&sandbox, "out.xml"), ["failure:fail", "error:not-run"]);
}

#[test]
fn a_case_without_a_must_is_an_error_only_in_a_strict_run() {
    let sandbox = toy::suite(&[]);
    sandbox.write("spec.md", "## `nice` (SHOULD)\n\nBe nice.\n");
    sandbox.write("toy.yaml", "language: toy\ncases: [{name: a, program: wrong, covers: [nice]}]");
    for (option, outcome, level) in
        [("", "skipped:fail", "::warning "), ("--strict", "failure:fail", "::error ")]
    {
        let options = format!("--spec spec.md --junit out.xml {option}");
        let lines = annotations(&mut sandbox.castiron(&toy::arguments("", &options)));
        assert!(lines[0].starts_with(level), "{lines:?}");
        assert_eq!(outcomes(&sandbox, "out.xml"), [outcome]);
    }
}

#[test]
fn junit_is_well_formed_whatever_was_printed() {
    let sandbox = Sandbox::new();
    Ran::of(&mut samples::hostile(&sandbox)).exits(1);
    let xml = sandbox.read("hostile.xml");
    let document = Document::parse(&xml).unwrap();
    for tag in ["failure", "error"] {
        let text = document.descendants().find(|node| node.has_tag_name(tag)).unwrap().text();
        assert!(text.unwrap().contains("␃␛[31m‹U+FFFE›␍"), "{text:?}");
        assert!(text.unwrap().contains(MARKUP));
    }
}

#[test]
fn annotations_name_the_line_to_mend() {
    let sandbox = toy::suite(&["one", "wrong", "three", "wrong"]);
    sandbox.write("known.txt", "toy::c4\ntoy::c3\n");
    let command = || sandbox.castiron(&toy::arguments("", "--known-failures known.txt"));
    Ran::of(&mut command()).never_says("::error");
    let lines = annotations(&mut command());
    assert_eq!(lines.len(), 2);
    assert!(lines[0].starts_with("::error file=toy.yaml,line=4,title=fail toy%3A%3Ac2::stdout"));
    assert!(lines[0].contains("%0A- wrong%0A") && lines[0].contains("%0A+ other"));
    assert!(lines[1].starts_with("::error file=known.txt,line=2,title=unexpected-pass "));

    let folder = sandbox.path("").canonicalize().unwrap();
    let lines = annotations(command().env("GITHUB_WORKSPACE", folder.parent().unwrap()));
    let name = folder.file_name().unwrap().display();
    assert!(lines[0].starts_with(&format!("::error file={name}/toy.yaml,")), "{lines:?}");
}

#[test]
fn no_text_makes_an_annotation_of_its_own() {
    let lines = annotations(&mut samples::hostile(&Sandbox::new()));
    assert_eq!(lines.len(), 3, "two failures and a stale line: {lines:?}");
    let (properties, message) = lines[0]["::error ".len()..].split_once("::").unwrap();
    let properties: Vec<&str> = properties.split(',').collect();
    assert_eq!((properties.len(), properties[0]), (3, "file=cases/<i>%2C%25.yaml"));
    assert!(message.contains("@c,%250A"));
}

#[test]
fn ten_annotations_have_every_cause_and_the_stale_lines() {
    let sandbox = toy::suite(&[&["wrong"; 30][..], &["exit", "fine"]].concat());
    sandbox.write("known.txt", "toy::c32\ntoy::gone\n");
    let mut command = sandbox.castiron(&toy::arguments("", "--known-failures known.txt"));
    let lines = annotations(&mut command);
    assert_eq!(lines.len(), 10);
    for title in ["title=fail ", "title=crash ", "title=unexpected-pass ", "title=stale "] {
        assert!(lines[..4].iter().any(|line| line.contains(title)), "{title}: {lines:?}");
    }
}

#[test]
fn pieces_of_a_diff_do_not_join_into_a_command() {
    let sandbox = Sandbox::new();
    let case = r###"{name: a, program: "##[error]x ##vso[a]", expect: {stdout: "##(error]x"}}"###;
    sandbox.write("a.yaml", format!("language: text\ncases: [{case}]"));
    for colours in ["0", "1"] {
        let mut command = sandbox.castiron("run --cases a.yaml --exec 'cat {file}'");
        Ran::of(command.env("CLICOLOR_FORCE", colours))
            .exits(1)
            .never_says("##[")
            .never_says("vso[");
    }
}

#[test]
fn cases_and_suites_have_times_and_the_slowest_are_named() {
    let sandbox = Sandbox::new();
    let cases = "[{name: quick, program: 'true'}, {name: slow, program: 'sleep 1'}]";
    sandbox.write("a.yaml", format!("language: sh\ncases: {cases}"));
    let run = "run --cases a.yaml --exec 'sh {file}' --json out.json --junit out.xml";
    let ran = sandbox.run(&format!("{run} --slowest 1"));
    let cases = &sandbox.json("out.json")["cases"];
    let [quick, slow] = [0, 1].map(|position| cases[position]["seconds"].as_f64().unwrap());
    assert!(quick > 0.0 && slow >= 1.0, "{quick} {slow}");
    ran.says(if slow > quick { " ms  a::slow\n\n" } else { " ms  a::quick\n\n" });

    let xml = sandbox.read("out.xml");
    let document = Document::parse(&xml).unwrap();
    let times = document.descendants().filter_map(|node| node.attribute("time")?.parse().ok());
    let times: Vec<f64> = times.skip(1).collect();
    assert_eq!(times.len(), 3, "{xml}");
    for (found, expected) in times.into_iter().zip([quick + slow, quick, slow]) {
        assert!((found - expected).abs() < 0.002, "{xml}");
    }
}
