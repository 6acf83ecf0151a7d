//! `castiron record`.

use crate::dated::{ask, on, suite};

/// Records each of `versions` in turn. The file must then be `after`, and be passed by all of them.
#[track_caller]
fn check(before: &str, versions: &[&str], after: &str) {
    let sandbox = suite(before);
    for version in versions {
        on(&sandbox, version, "record").exits(0);
    }
    assert_eq!(sandbox.read("toy.yaml"), format!("language: toy\n{after}"));
    for version in versions {
        on(&sandbox, version, "run").exits(0);
        on(&sandbox, version, "record").exits(0).says("0 altered");
    }
}

#[test]
fn a_change_is_added_only_where_something_changed() {
    let before = "cases:\n  - name: a # why\n    program: major\n\n  # The next.\n  - {name: b, program: major}\n";
    let after = r#"cases:
  - name: a # why
    program: major
    expect: {stdout: "1"}
    changes: {"2.0": {expect: {stdout: "2"}}, "3.0": {expect: {stdout: "3"}}}

  # The next.
  - {name: b, program: major, expect: {stdout: "1"}, changes: {"2.0": {expect: {stdout: "2"}}, "3.0": {expect: {stdout: "3"}}}}
"#
    .replacen(
        r#"changes: {"2.0": {expect: {stdout: "2"}}, "3.0": {expect: {stdout: "3"}}}"#,
        "changes:\n      \"2.0\": {expect: {stdout: \"2\"}}\n      \"3.0\": {expect: {stdout: \"3\"}}",
        1,
    );
    check(before, &["1.0", "2.0", "2.1", "3.0"], &after);
    check(before, &["3.0", "2.1", "2.0", "1.0"], &after);
    check(before, &["3.0 2.0 1.0"], &after);
}

#[test]
fn a_new_case_says_nothing_of_earlier_editions() {
    let before = "cases:\n- name: a\n  program: |-\n    major\n";
    check(
        before,
        &["2.1"],
        &format!("{before}  recorded_since: \"2.1\"\n  expect: {{stdout: \"2\"}}\n"),
    );
}

#[test]
fn comments_other_editions_and_what_still_holds_are_kept() {
    let before = r#"cases:
  - name: a
    program: lines
    expect:
      stdout_pattern: "%a"  # loose
  - name: b
    program: lines
    expect: {stdout: old}
    changes:
      "2.0":
        covers: [toy.late]
        expect:
          # Measured.
          stdout: |  # two lines
            # text
            stale
      "3.0": {expect: {stdout: later}} # last
"#;
    let after = before.replace(
        "        expect:\n          # Measured.\n          stdout: |  # two lines\n            # text\n            stale\n",
        "        # Measured.\n        # two lines\n        expect:\n          stdout: |\n            a # b\n            2\n",
    );
    check(before, &["2.0"], &after);
}

#[test]
fn a_change_that_changes_nothing_any_more_goes() {
    let after = "cases:\n- name: a\n  program: always-2\n  expect: {stdout: '2'}\n";
    check(&format!("{after}  changes:\n    '2.0': {{expect: {{}}}}\n"), &["2.0"], after);
}

#[test]
fn a_case_that_shares_an_expectation_keeps_its_own() {
    let case = |name, program, expect| {
        format!("- {{name: {name}, program: {program}, expect: {expect}}}\n")
    };
    let before =
        ["cases:\n".into(), case("a", "major", "&e {stdout: '2'}"), case("b", "always-2", "*e")];
    let after = [
        "cases:\n".into(),
        case("a", "major", "&e {stdout: \"1\"}"),
        case("b", "always-2", "{stdout: \"2\"}"),
    ];
    check(&before.concat(), &["1.0"], &after.concat());

    let sandbox = suite(
        &before
            .concat()
            .replace("&e {stdout: '2'}", "{stdout: &e '2'}")
            .replace("*e", "{stdout: *e}"),
    );
    let text = sandbox.read("toy.yaml");
    on(&sandbox, "1.0", "record").exits(2).says("toy.yaml:3: this case cannot be rewritten");
    assert_eq!(sandbox.read("toy.yaml"), text);
}

#[test]
fn messages_are_written_where_they_are_asked_for_and_without_paths() {
    let start = "cases:\n- name: a\n  program: throws\n";
    let levels =
        "  expect: {diagnostics: [{level: warning}], error: {kind: exception, class: Broken}}\n";
    check(start, &["1.0"], &format!("{start}{levels}"));
    let messages = r#"  expect:
    diagnostics: [{level: warning, message: "low on toys"}]
    error: {kind: exception, class: Broken, message: "dropped in"}
"#;
    check(
        &format!("{start}  expect: {{error: {{kind: exception, message: ''}}}}\n"),
        &["1.0"],
        &format!("{start}{messages}"),
    );
    let sandbox = suite(start);
    on(&sandbox, "1.0", "record --messages all").exits(0);
    assert!(sandbox.read("toy.yaml").ends_with(messages));
}

#[test]
fn rows_are_added_in_order_and_dropped_with_their_values() {
    let table = |values| {
        format!("tables:\n- name: t\n  program: '{{{{it}}}}'\n  holes:\n    it: {{{values}}}\n")
    };
    let rows = "  rows:\n    a: {\"1.0\": A}\n    c: {\"1.0\": {stdout: \"1\"}, \"2.0\": {stdout: \"2\"}}\n";
    check(&table("a: A, c: major"), &["2.1", "1.0", "2.0"], &(table("a: A, c: major") + rows));

    let values = "b: throws, c: major, d: '[1]'";
    let new_rows = rows.replace("a: {\"1.0\": A}", "b: {\"1.0\": \"[warning, exception Broken]\"}");
    let after = table(values) + &new_rows + "    d: {\"1.0\": \"[] [1]\"}\n";
    check(&(table(values) + rows), &["1.0"], &after);
}

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let saved = |text: &str| -> Vec<u8> {
        format!("\u{feff}{}", text.replace('\n', "\r\n"))
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect()
    };
    let (sandbox, text) = (suite(""), "language: toy\ncases:\n- name: é\n  program: major\n");
    sandbox.write("toy.yaml", saved(text));
    on(&sandbox, "1.0", "record").exits(0).says("recorded toy::é in 1.0: 1");
    let after = saved(&format!("{text}  expect: {{stdout: \"1\"}}\n"));
    assert_eq!(std::fs::read(sandbox.path("toy.yaml")).unwrap(), after);
}

#[test]
fn a_crash_or_a_timeout_is_not_recorded() {
    let cases = "cases:\n- {name: a, program: crash}\n- {name: b, program: slow, timeout: 0.1}\n";
    let sandbox = suite(&format!("{cases}- {{name: c, program: major}}\n"));
    on(&sandbox, "1.0", "record")
        .exits(1)
        .says("toy.yaml:3: `toy::a` is not recorded: crash")
        .says("timeout");
    assert!(
        sandbox.read("toy.yaml").ends_with(&format!(
            "{cases}- {{name: c, program: major, expect: {{stdout: \"1\"}}}}\n"
        ))
    );
}

#[test]
fn it_needs_files_and_a_named_implementation() {
    let sandbox = suite("cases: [{name: a, program: a}]\n");
    ask(&sandbox, "record").exits(2).says("name the implementation");
    sandbox.run("record --impl 'sh dated.sh'").exits(2).says("--cases");
    ask(&sandbox, "record --exec 'false {file}'")
        .exits(1)
        .says("an exit status does not tell which");
}
