//! Case files as people save them, and the ones that must be refused.

use serde_json::{Value, json};

use crate::support::{Sandbox, column};

const CLEAN: &str = "language: sh\ncases:\n  - name: café\n    program: |\n      echo é\n    expect:\n      stdout: |\n        é\n";

fn results(name: &str, contents: impl AsRef<[u8]>) -> Value {
    let sandbox = Sandbox::new();
    sandbox.write(&format!("my cäses/{name}"), contents);
    sandbox.run("run --cases 'my cäses' --exec 'sh {file}' --json out.json").exits(0);
    sandbox.json("out.json")
}

#[track_caller]
fn check_refused(contents: impl AsRef<[u8]>, line: usize, cause: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("bad.yaml", contents);
    sandbox.run("run --cases bad.yaml").exits(2).says(&format!("bad.yaml:{line}: ")).says(cause);
}

/// A file whose one case has these lines, which start on line 4.
fn case_with(lines: &str) -> String {
    format!("language: php\ncases:\n- name: it\n{lines}\n")
}

#[test]
fn how_a_file_was_saved_makes_no_difference() {
    let marked = format!("\u{feff}{}", CLEAN.replace('\n', "\r\n"));
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let variants = [
        ("a.yml", CLEAN.into()),
        ("a.YAML", CLEAN.into()),
        ("a.yaml", marked.clone().into_bytes()),
        ("a.yaml", utf16(&marked, u16::to_le_bytes)),
        ("a.yaml", utf16(&marked, u16::to_be_bytes)),
        ("a.yaml", utf16(CLEAN, u16::to_le_bytes)),
        ("a.yaml", CLEAN.trim_end().into()),
        ("a.yaml", format!("# a comment\n---\n{CLEAN}# another\n...\n").into_bytes()),
        ("a.yaml", format!("{CLEAN}---\n").into_bytes()),
    ];
    let clean = results("a.yaml", CLEAN);
    assert_eq!(column(&clean, "id"), ["a::café"]);
    for (name, contents) in variants {
        assert_eq!(results(name, contents)["suite"], clean["suite"]);
    }
    assert_ne!(results("a.yaml", CLEAN.replace('é', "e"))["suite"], clean["suite"]);
}

#[test]
fn text_stays_as_typed_through_anchors_and_merges() {
    for text in ["010", "no", "NULL", "1.10", "~", "0x1F"] {
        let file = format!(
            "language: sh\ncases:\n\
             - &first {{name: a, program: printf '{text}', expect: &seen {{stdout: {text}}}}}\n\
             - {{<<: *first, name: b}}\n\
             - {{name: c, <<: [{{expect: {{<<: *seen}}}}, *first]}}\n"
        );
        let results = results("a.yaml", file);
        assert_eq!(column(&results, "id"), ["a::a", "a::b", "a::c"]);
        assert_eq!(results["cases"][2]["expect"], json!({ "stdout": text }));
    }
}

#[test]
fn hidden_files_and_other_extensions_are_passed_over() {
    let sandbox = Sandbox::new();
    sandbox
        .write("b/deep/a.yaml", CLEAN)
        .write("a.yaml", CLEAN)
        .write(".github/ci.yml", "[")
        .write("notes.txt", "[");
    assert_eq!(sandbox.run("list --cases .").stdout, "a::café\nb/deep/a::café\n");
}

#[test]
fn an_alias_stands_for_the_latest_anchor_of_its_name() {
    let file = "language: sh\ncases:\n\
        - {name: a, program: printf one, expect: &e {stdout: one}}\n\
        - {name: b, program: printf two, expect: &e {stdout: two}}\n\
        - {name: c, program: printf two, expect: *e}\n\
        - {name: d, program: printf '&e*e', expect: &other {stdout: '&e*e'}}\n";
    assert_eq!(results("a.yaml", file)["cases"][2]["expect"], json!({ "stdout": "two" }));
}

#[test]
fn a_second_byte_order_mark_cuts_nothing_off() {
    let file = "\u{feff}\u{feff}\nlanguage: sh\ncases:\n- name: a\n  program: printf abcd\n  expect:\n    stdout: abcd\n";
    assert_eq!(results("a.yaml", file)["cases"][0]["expect"], json!({ "stdout": "abcd" }));
}

#[test]
fn a_blank_that_is_no_space_is_named_with_its_line() {
    for (lines, line) in [
        ("  program:\u{a0}x\n  expect: {}", 4),
        ("  program: 'a\u{a0}b'\n  expect:\n    stdout:\u{a0}x", 6),
        ("  program: |\u{a0}\n    x", 4),
        ("  program: x\n\u{a0}\u{a0}expect: {}", 5),
        ("  program: x\n  expect: {stdout: a,\u{a0}trim: true}", 5),
        ("  program: x\n-\u{a0}name: other\n  program: y", 5),
    ] {
        check_refused(case_with(lines), line, "a no-break space (U+00A0)");
    }
    check_refused("language:\u{202f}php\ncases: []\n", 1, "U+202F");
    check_refused(case_with("  program: 'a\u{a0}b'\n  expekt: {}"), 5, "unknown key `expekt`");
}

#[test]
fn a_dead_link_is_passed_over_unless_it_is_named_like_a_case_file() {
    let sandbox = Sandbox::new();
    sandbox.write("cases/a.yaml", CLEAN).write("spec/a.md", "# A\n").write("spec/.b.md", "\0");
    sandbox.shell("for it in cases/result cases/.#a.yaml spec/result spec/.#a.md; do ln -s gone $it; done").exits(0);
    sandbox.shell("ln -s . cases/again; ln -s itself cases/itself").exits(0);
    assert_eq!(sandbox.run("list --cases cases --spec spec").exits(0).stdout, "a::café\n");
    sandbox.shell("ln -s gone cases/b.yaml").exits(0);
    let ran = sandbox.run("list --cases cases");
    ran.exits(2).says("cases/b.yaml: cannot be read: it is a link that leads nowhere");
}

#[test]
fn a_mistake_is_named_with_its_line() {
    check_refused(case_with("  programm: x"), 4, "unknown key `programm`; did you mean `program`?");
    check_refused(
        case_with("  program: x\n  expect: {error: {kind: fatal}}"),
        5,
        "unknown value `fatal`",
    );
    check_refused(case_with("  program: x\n  program: y"), 5, "duplicate key `program`");
    check_refused(
        case_with("  program: x\n- name: it\n  program: y"),
        5,
        "duplicate case `bad::it`",
    );
    check_refused(case_with("\tprogram: x"), 4, "tab");
    check_refused(case_with("  program: |\n    a\n\tb"), 6, "tab");
    check_refused(case_with("  expect: {}"), 3, "no `program`");
    check_refused(case_with("  program: [x]"), 4, "expected a string");
    check_refused(case_with("  program: x\n  expect: {stdout_base64: '*'}"), 3, "not Base64");
    check_refused(
        case_with("  program: x\n  covers:\n  - cast-hints.default.nul"),
        6,
        "`cast-hints.default.null`?",
    );
    check_refused(case_with("  program: x\n  examples: [xp-cast.99]"), 5, "unknown example id");
    check_refused(case_with("  program: \x1b"), 4, "U+001B");
    check_refused(case_with("  program: 'open"), 5, "from line 4");
    for fence in ["```", "~~~"] {
        let fenced = format!("# a\n{fence}yaml\n{}\n{fence}\n", case_with("  program: x"));
        check_refused(fenced, 2, "this line is a Markdown fence");
    }
    check_refused(case_with("  program: [!tag, x]"), 4, "this `!` starts a tag");
    check_refused(case_with("  program: x\n---\nlanguage: php"), 6, "second YAML document");
    check_refused(b"language: php\n# caf\xE9\n", 2, "legacy code page");
    check_refused("format: 2\nlanguage: php\n", 1, "case format 2");
}

#[test]
fn a_file_without_cases_is_refused() {
    for contents in ["", "# nothing\n", "language: php\n", "language: php\ncases: []\n"] {
        check_refused(contents, 1, "no cases");
    }
}

#[test]
fn text_that_yaml_would_cut_is_refused() {
    check_refused(case_with("  program: echo 1; # one"), 4, "unquoted `program`");
    check_refused(
        case_with("  program: é\n  expect:\n    stdout: object(A) #1"),
        6,
        "unquoted `stdout`",
    );
    check_refused(
        case_with("  program: x\n  expect:\n    error:\n      message: Argument #1"),
        7,
        "unquoted `message`",
    );
    check_refused(case_with("  program: x\n  expect: {stdout: !x, trim: true}"), 5, "starts a tag");
    check_refused(case_with("  &key program: x\n  *key : y"), 5, "duplicate key `program`");
    check_refused("prelude: <?php # x\n", 1, "unquoted `prelude`");
    results(
        "a.yaml",
        "language: sh # fine\ncases:\n- name: a # fine\n  program: 'true #' # fine\n",
    );
}

#[test]
fn limits_refuse_before_the_parser_drowns() {
    check_refused(format!("cases: {}", "[".repeat(100_000)), 1, "limit of 32 levels");
    let mut bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n".to_owned();
    bomb.extend((1..12).map(|level| {
        format!("a{level}: &a{level} [{}]\n", format!("*a{},", level - 1).repeat(10))
    }));
    check_refused(bomb, 6, "aliases expand past the limit");
    check_refused("cases: &own [*own]\n", 1, "`*own`");
    Sandbox::new().run("run --cases /dev/zero").exits(2).says("limit of 64 MiB");
    results(
        "a.yaml",
        format!("language: sh\ncases:\n- name: a\n  program: |\n    # {}\n", "[".repeat(100_000)),
    );
}

#[test]
fn all_bad_files_are_named_at_once() {
    let sandbox = Sandbox::new();
    sandbox.write("a.yaml", "oops: 1").write("b.yaml", CLEAN).write("c.yaml", "[");
    sandbox.run("run --cases .").exits(2).says("a.yaml:1").says("c.yaml:").never_says("b.yaml");
    sandbox.run("run --cases missing").exits(2).says("missing: cannot be read");
}

#[test]
fn likely_slips_are_named() {
    let check = |head: &str, keys: &str| {
        let sandbox = Sandbox::new();
        let case = format!("- name: it\n  program: x\n  {keys}\n");
        sandbox.write("a.yaml", format!("language: php\n{head}\ncases:\n{case}"));
        sandbox.run("check --cases a.yaml")
    };
    check("", "expect: {stdout: !important x}").exits(2).says("a.yaml:6").says("starts a tag");
    check("", "expect: {stdout: !!str 010}").exits(0);
    check("format: 2", "novel: 1").exits(2).says("has case format 2");
    check("", "covers: [sums.order]").exits(2).says("--spec").never_says("did you mean");
    check("features: [cast-hint]", "").exits(0).says("a.yaml:4: did you mean `cast-hints`");
    check("features: [generics]", "").exits(0).never_says("did you mean");
}

#[test]
fn a_rule_without_backticks_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("spec/a.md", "# Sums (MUST)\n\n## sums.order (MUST)\n");
    sandbox.run("check --spec spec").exits(2).says("a.md:3: a rule's id must be in backticks");
}
