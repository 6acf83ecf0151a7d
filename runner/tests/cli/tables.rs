//! Tables: a program with holes, and a case for each row.

use crate::dated::{ask, on, suite};

const TABLE: &str = r#"tables:
  - name: join
    program: "{{setup}}{{left}}-{{right}}"
    holes:
      left: {a: A, b: {text: "B{{right}}", setup: S, since: "2.0", covers: [toy.late]}}
      right: {x: X, y: Y}
    except: ["a/y"]
    rows:
      a/x: {"1.0": A-X}
      b/x: {"2.0": SBX-X, "3.0": "[warning, exception Broken] late"}
      b/y: {"2.0": {stdout_pattern: "S%s\n"}}
"#;

#[test]
fn each_row_is_a_case_that_its_operands_name() {
    let sandbox = suite(TABLE);
    assert_eq!(ask(&sandbox, "list").stdout, "toy::join/a/x\ntoy::join/b/x\ntoy::join/b/y\n");
    assert_eq!(ask(&sandbox, "show toy::join/b/y --program").stdout, "SBY-Y");
    on(&sandbox, "1.0 2.0", "run").exits(0);
    on(&sandbox, "3.0", "run --strict").exits(1).says("toy.yaml:11").says("- exception Broken");
}

#[test]
fn a_bad_table_names_its_line_and_its_fault() {
    for (old, new, line, cause) in [
        ("{{left}}-", "{{lift}}-", 10, "`{{lift}}` is not among"),
        ("{{left}}-", "", 10, "has no `{{left}}`"),
        ("{{setup}}", "", 11, "has no `{{setup}}`"),
        ("x: X", "x: '{{right}}'", 10, "holds its own hole"),
        ("x: X", "x: 1.0", 7, "text in quotes"),
        ("x: X", "x/z: X", 3, "cannot name a value"),
        ("{x: X, y: Y}", "{}", 3, "has no values"),
        ("a/x: {", "a/z: {", 10, "make no row `a/z`"),
        ("\"a/y\"", "", 3, "`join/a/y` has no outcome"),
        ("[warning,", "[warming,", 11, "`warming` is no level"),
        ("A-X}", "A-X # b\n        }", 10, "starts a comment"),
        ("{\"1.0\": A-X}", "A-X", 10, "expected outcomes by edition"),
    ] {
        let ran = ask(&suite(&TABLE.replace(old, new)), "list");
        ran.exits(2).says(&format!("toy.yaml:{line}: ")).says(cause);
    }
}

#[test]
fn a_table_whose_rows_all_crash_does_not_end_the_run() {
    let list = |item: fn(u32) -> String| (0..12).map(item).collect::<Vec<_>>().join(", ");
    let (values, rows) = (list(|n| format!("v{n}: crash")), list(|n| format!("v{n}: {{all: x}}")));
    let sandbox = suite(&format!(
        "cases: [{{name: works, program: a, expect: {{stdout: \"a\\n\"}}}}]
tables: [{{name: t, program: '{{{{it}}}}', holes: {{it: {{{values}}}}}, rows: {{{rows}}}}}]\n"
    ));
    on(&sandbox, "1.0", "run").exits(1).says("1 pass, 12 crash");
    on(&sandbox, "1.0", "run --skip works").exits(1).says("10 times in a row");
}
