//! The bundled suite and spec, on the reference.

use std::fs;

use crate::support::{Sandbox, assert_current, column, repository};

const PHP_FEATURES: [&str; 4] = ["xp-cast", "cast-hints", "cast-to-types", "cast-assign"];

#[test]
fn every_rule_and_example_has_a_case() {
    Sandbox::new().run("check").exits(0).says("all covered");
}

/// A run of one plain language reads only that language's folder.
#[test]
fn every_plain_case_is_in_the_folder_of_its_language() {
    let list = |features| Sandbox::new().run(&format!("list --feature {features}")).stdout;
    assert_eq!(list("php"), list("php,php"));
}

#[test]
fn the_bare_command_passes_every_feature_as_the_badge_says() {
    let sandbox = Sandbox::new();
    let ran = sandbox.run("--name reference --json results.json");
    let passing = ran.exits(0).stdout.lines().filter(|line| line.ends_with("  passes"));
    assert_eq!(passing.count(), 6, "{}", ran.stdout);
    sandbox.run("report results.json --out site").exits(0);
    assert_current("docs/images/reference.svg", &sandbox.read("site/badges/reference.svg"));
}

#[test]
fn plain_php_passes_with_each_feature_on() {
    for (edition, features) in [
        ("5.4", "xp-cast,cast-hints,cast-to-types"),
        ("5.4", "xp-cast,cast-hints,cast-assign"),
        ("8.5", "cast-hints,cast-to-types"),
        ("8.5", "cast-hints,cast-assign"),
    ] {
        Sandbox::new()
            .run(&format!("run --feature php --edition {edition} --with-feature {features}"))
            .exits(0)
            .never_says("--ignore-declared");
    }
}

#[test]
fn the_cases_of_a_feature_fail_with_it_off() {
    for feature in PHP_FEATURES.into_iter().chain(["cross-cast"]) {
        let sandbox = Sandbox::new();
        for entry in fs::read_dir(repository("cases").join(feature)).unwrap().map(Result::unwrap) {
            let text = fs::read_to_string(entry.path()).unwrap();
            let lines = text
                .split_inclusive('\n')
                .filter(|line| !line.trim_start().starts_with("features:"));
            sandbox.write(entry.file_name().to_str().unwrap(), lines.collect::<String>());
        }
        sandbox.run("run --cases . --json out.json").exits(1);
        let results = sandbox.json("out.json");
        // The reference ends a loop at its limit of steps or of output.
        let is_endless = sandbox.read("out.json").contains(" exceeded");
        assert!(!is_endless, "a case of {feature} never ends without it");
        let statuses = column(&results, "status");
        let failed = statuses.iter().filter(|&&status| status == "fail").count();
        assert!(failed * 4 > statuses.len(), "only {failed} cases of {feature} need it");
    }
}

#[test]
fn check_names_what_no_case_covers() {
    let sandbox = Sandbox::new();
    let spec = "## `a` (MUST)\n\n## `b` (MAY)\n\n```\n## `quoted` (MUST)\n```\n\n| Example |\n|---|\n| `e.1` |\n";
    sandbox
        .write("spec/it.md", spec)
        .write("it.yaml", "language: x\ncases: [{name: a, program: '', covers: [a]}]");
    let check = || sandbox.run("check --cases it.yaml --spec spec");
    check()
        .exits(1)
        .says("it.md:3: no case covers the rule `b`")
        .says("it.md:11")
        .never_says("quoted");
    sandbox.write("spec/it.md", "## `z` (MUST)\n");
    check().exits(2).says("unknown rule id `a`");
    sandbox.write("spec/it.md", "## `a` (MUST)\n## `a` (MUST)\n## `c` (must)\n");
    check().exits(2).says("it.md:2: the rule `a` is also declared").says("it.md:3");
}

#[test]
fn show_prints_a_case_with_its_rules() {
    let ran = Sandbox::new().run("show php/variables::closures");
    ran.exits(0).says("use (&$n)").says("│ 2267").says("(MUST)");
}

#[test]
fn eval_prints_and_exits_as_php_does() {
    let sandbox = Sandbox::new();
    sandbox.write("a.php", "<?php function f((int) $n) { var_dump($n); }\nf('7x'); g();");
    let ran = sandbox.run("reference eval --feature cast-hints a.php");
    let path = fs::canonicalize(sandbox.path("a.php")).unwrap();
    let fatal =
        format!("Fatal error: Call to undefined function g() in {} on line 2", path.display());
    assert_eq!(ran.exits(255).stdout, format!("int(7)\n\n{fatal}\n"));
    sandbox.run("reference eval a.php").exits(255).says("Parse error");
    sandbox
        .run("reference eval --feature cross-cast a.php")
        .exits(2)
        .says("no feature `cross-cast`");
    sandbox
        .write("b.php", "<?php goto end; end:")
        .run("reference eval b.php")
        .exits(2)
        .says("unsupported");
}

#[test]
fn the_reference_passes_through_exec_too() {
    let command = "castiron reference eval --feature={features} {file}";
    Sandbox::new()
        .run(&format!(
            "run --feature cross-cast --exec '{command}' --exec-extension ms --shard 1/5"
        ))
        .exits(0);
}
