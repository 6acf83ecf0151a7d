//! `castiron explore`, on the reference, on the reference with a planted fault, and on PHP.

use crate::support::Sandbox;

const GRAMMAR: &str = r#"
language: methodscript
rules:
  program: ["«definitions»«statement+»"]
  statement: ["msg(«number»);\n", "if(true) {\n«statement+»}\n"]
  number: [«digit», «digit», («number» + «number»), («number» * «number»), _twice(«number»)]
  digit: [1, 2, 3, 4, 7]
definitions:
  _twice: "proc _twice(@x) { return _same(@x) * 2; }\n"
  _same: "proc _same(@x) { return @x; }\n"
"#;

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.mock("mutant.sh");
    sandbox.write("sums.yaml", GRAMMAR);
    sandbox
}

/// The program of each case in `found.yaml`, in alphabetical order.
fn found_programs(sandbox: &Sandbox) -> Vec<String> {
    sandbox.run("run --cases found.yaml --json results.json").exits(0);
    let mut programs: Vec<String> =
        crate::support::column(&sandbox.json("results.json"), "program")
            .into_iter()
            .map(str::to_owned)
            .collect();
    programs.sort();
    programs
}

#[test]
fn the_reference_runs_every_bundled_grammar_and_agrees_with_itself() {
    let sandbox = sandbox();
    let ran = sandbox.run("explore --count 3000 --out found.yaml");
    ran.exits(0).says("No difference").says(": 3000 programs from seed 1");
    let used = ran.stdout.split_once("the grammars ").unwrap().1.lines().next().unwrap();
    assert_eq!(used.split(", ").count(), castiron_spec::grammars().count(), "{used}");
    assert!(!sandbox.path("found.yaml").exists());
}

#[test]
fn planted_faults_are_shrunk_grouped_and_written_as_cases() {
    let sandbox = sandbox();
    let mutant = r#"--impl "sh mutant.sh '/program/s/7\([) ]\)/8\1/; s/return @x/throw(RangeException, 0)/'""#;
    let ran =
        sandbox.run(&format!("explore --grammar sums.yaml --count 40 --out found.yaml {mutant}"));
    ran.exits(1).says("2 findings, from").says("an unexpected RangeException");
    let with_procs = "proc _same(@x) { return @x; }\nproc _twice(@x) { return _same(@x) * 2; }\nmsg(_twice(1));\n";
    assert_eq!(found_programs(&sandbox), ["msg(7);\n", with_procs]);
    assert!(
        sandbox.read("found.yaml").contains("Expected from the reference, and not yet reviewed")
    );
    sandbox.run(&format!("run --cases found.yaml {mutant}")).exits(1).says("2 fail");
}

#[test]
fn a_common_difference_does_not_swallow_a_rare_one() {
    let sandbox = sandbox();
    let rules = "{program: ['msg(«a»)', 'msg(«b» + «b»)'], a: [7], b: [1, 2, 4]}";
    sandbox.write("two.yaml", format!("{{language: methodscript, rules: {rules}}}"));
    let mutant = r#"--impl "sh mutant.sh 's/(7/(8/; s/4 + 4/9/'""#;
    sandbox.run(&format!("explore --grammar two.yaml --out found.yaml {mutant}")).exits(1);
    assert_eq!(found_programs(&sandbox), ["msg(4 + 4)", "msg(7)"]);
}

#[test]
fn one_cause_is_one_finding_whatever_its_operands() {
    let sandbox = sandbox();
    let rules = "{program: ['<?php class A {} class B {} «use»;'], value: ['[]', new A, new B], \
        use: ['$a = «value»; $a «sign»= 1', 'strlen(«value»)', 'strtoupper(«value»)'], sign: [+, '-', '*']}";
    sandbox.write("it.yaml", format!("{{language: php, rules: {rules}}}"));
    let later = r#"--impl "sh mutant.sh '/program/s/5[.]4/8.2/'""#;
    sandbox.run(&format!("explore --grammar it.yaml {later}")).exits(1).says("2 findings, from 15");
}

#[test]
fn a_seed_gives_the_same_findings_on_any_number_of_jobs() {
    let sandbox = sandbox();
    let explore = |options: &str| {
        let ran = sandbox.run(&format!(
            "explore --grammar sums.yaml --count 20 --impl 'sh mutant.sh s/+/-/' {options}"
        ));
        ran.exits(1).stdout.split("from seed").next().unwrap().to_owned()
    };
    let first = explore("--seed 5 --jobs 1");
    assert_eq!(first, explore("--seed 5 --jobs 3"));
    assert_ne!(first, explore("--seed 6 --jobs 1"));
}

#[test]
fn wording_and_lines_are_no_difference() {
    let sandbox = sandbox();
    sandbox.write(
        "throws.yaml",
        "{language: methodscript, rules: {program: [\"throw(Exception, 'old')\"]}}",
    );
    let ran = sandbox.run(
        r#"explore --grammar throws.yaml --impl "sh mutant.sh 's/old/new/; s/throw/\\\\n&/'""#,
    );
    ran.exits(0).says(": 1 program from");
}

#[test]
fn a_crash_is_a_finding() {
    let sandbox = sandbox();
    sandbox
        .write("base.yaml", GRAMMAR)
        .write("few.yaml", "{extends: base.yaml, rules: {program: ['msg(«digit» + «digit»)']}}");
    let ran = sandbox.run("explore --grammar few.yaml --jobs 1 --out found.yaml --impl 'env CRASH_ON=+\\ 7 sh mutant.sh s/^//'");
    ran.exits(1).says("(5 programs)").says(": 25 programs");
    assert_eq!(found_programs(&sandbox), ["msg(1 + 7)"]);
}

#[test]
fn an_implementation_that_always_hangs_is_given_up_on() {
    let ran = sandbox()
        .run("explore --grammar sums.yaml --timeout 0.5 --exec 'sh -c \"sleep 60\" {file}'");
    ran.exits(1).says("not fully shrunk").says("10 times in a row");
}

#[test]
fn time_bounds_a_search_without_a_count() {
    sandbox().run("explore --grammar sums.yaml --time 3").exits(0).says("No difference");
}

#[test]
fn each_finding_has_a_command_that_shows_it_again() {
    let sandbox = sandbox();
    let ran =
        sandbox.run("explore --grammar sums.yaml --seed 3 --count 20 --impl 'sh mutant.sh s/+/-/'");
    let (finding, rest) = ran.exits(1).stdout.split_once("rerun: ").unwrap();
    let program = finding.split_once("\n  program\n").unwrap().1;
    sandbox.shell(rest.lines().next().unwrap()).exits(1).says(program).says(": 1 program from");
}

#[test]
fn a_program_is_made_only_of_what_its_edition_has() {
    let sandbox = sandbox();
    let rules = "{program: ['<?php echo «word»;'], new: ['«from 8.1» 81'], \
                 word: ['0', '«until 7.4» 74', '«8.0 to 8.2» 80', '-«new»']}";
    sandbox.write("it.yaml", format!("{{language: php, until: '8.4', rules: {rules}}}"));
    let explore = |options: &str| {
        sandbox.write("seen", "");
        let exec = r#"--exec 'sh -c "cat $0 >>seen; echo >>seen" {file}'"#;
        let ran = sandbox.run(&format!("explore --grammar it.yaml --jobs 1 {exec} {options}"));
        let mut seen: Vec<String> =
            sandbox.read("seen").lines().map(|it| it[11..].into()).collect();
        seen.sort();
        (ran, seen.concat())
    };
    for (options, edition, programs) in [
        ("", "edition 5.4:", "0;74;"),
        ("--edition 8.0", "edition 8.0:", "0;80;"),
        ("--edition 8.3.7", "edition 8.3, which stands for 8.3.7", "-81;0;"),
    ] {
        let (ran, seen) = explore(options);
        ran.exits(1).says(edition);
        assert_eq!(seen, programs);
    }
    explore("--edition 8.5").0.exits(2).says("only in other editions");
    sandbox.write("8.1.sh", r#"castiron reference serve | sed -u 's/"5.4".*"8.5"/"8.1.9"/'"#);
    sandbox.run("explore --grammar it.yaml --impl 'sh 8.1.sh'").exits(0).says("edition 8.1, which");
    sandbox.run("explore --grammar it.yaml").exits(0).says("in the editions 5.4, 7.4, 8.0");

    explore("--edition 8.0 --out found.yaml").0.exits(1);
    sandbox.run("run --cases found.yaml --json results.json").exits(0);
    assert_eq!(sandbox.json("results.json")["cases"][0]["edition"], "8.0");
}

#[test]
fn another_implementation_can_be_the_oracle() {
    let sandbox = sandbox();
    let explore =
        |options| sandbox.run(&format!("explore --grammar sums.yaml --count 10 {options}"));
    explore("--impl 'sh mutant.sh s/+/-/' --against 'sh mutant.sh s/+/-/'").exits(0);
    explore("--against 'sh mutant.sh s/+/-/'").exits(1).says("--against 'sh mutant.sh s/+/-/'");
    explore("--against 'castiron reference eval {file}'")
        .exits(0)
        .says("No difference from castiron");
    let php =
        "explore --feature php --edition 5.4 --count 30 --against 'castiron reference eval {file}'";
    sandbox.run(php).exits(1);
    sandbox.run(&format!("{php} --against-messages php")).exits(0);
    explore("--against 'echo {file}'").exits(1);
    explore("--against ./absent").exits(3).says("the oracle: ");
    explore("--against-adapter pph").exits(2).says("`php`");
}

#[test]
#[ignore = "needs PHP 8"]
fn a_bundled_adapter_can_be_the_oracle() {
    let ran = sandbox().run("explore --adapter php --against-adapter php --count 200");
    ran.exits(0).says("No difference from php 8").says("in edition 8.");
}

#[test]
fn what_cannot_be_explored_is_an_error() {
    let sandbox = sandbox();
    sandbox.run("explore --feature cast-hint").exits(2).says("did you mean `cast-hints`?");
    sandbox.run("explore --out absent/found.yaml").exits(2).says("its folder does not exist");
    sandbox.run("explore --impl ./absent").exits(3);
    for (grammar, cause) in [
        ("{language: a, rules: {}}", "there is no rule `program`"),
        ("{rules: {program: [a]}}", "the language must be"),
        (
            "{language: a, rules: {program: [«progam*»]}}",
            "in `program`, there is no rule `progam`; did you mean `program`?",
        ),
        ("{language: a, rules: {program: [«]}}", "in `program`, a `«` has no `»`"),
        ("{language: a, rules: {program: [a«program»]}}", "`program` has no alternative that ends"),
        ("{language: a, rules: {program: []}}", "`program` has no alternative that ends"),
        (
            "{language: a, rules: {program: [a]}, definitions: {a b: c}}",
            "the definition `a b` needs",
        ),
        ("{extends: it.yaml}", "it extends itself"),
        ("{language: a, rules: {program: ['«since 2» a']}}", "`since 2` is no range of editions"),
        ("{language: a, since: '3', until: '2', rules: {program: [a]}}", "`since` is after"),
        ("{language: a, rules: {program: [!a b]}}", "it.yaml:1: YAML drops the start"),
        ("{language: a, rules: {program: [a]},\ndefinitions: {a: !a b}}", "it.yaml:2: YAML drops"),
        ("{rule: {}}", "unknown key `rule`"),
        ("{language: a, rules: {program: [a]}}", "declares no language"),
    ] {
        sandbox.write("it.yaml", grammar).run("explore --grammar it.yaml").exits(2).says(cause);
    }
    let ran = sandbox.run("explore --grammar it.yaml --ignore-declared");
    ran.exits(2).says("1 program did not run on the reference").never_says("No difference");
}

#[test]
#[ignore = "needs PHP 8"]
fn the_changes_of_php_8_are_found_unaided() {
    let sandbox = sandbox();
    let ran = sandbox.run("explore --adapter php --edition 5.4 --count 1000 --out found.yaml");
    for change in [
        "Unsupported operand types",
        "Division by zero",
        "A non-numeric value",
        "Implicit conversion from float",
        "Array to string conversion",
    ] {
        ran.exits(1).says(change);
    }
    let says = |text: &str| {
        ran.stdout
            .lines()
            .filter(|it| it.starts_with("  an unexpected") && it.contains(text))
            .count()
    };
    assert_eq!(says("Unsupported operand types"), 1, "{}", ran.stdout);
    assert!(says("must be of type") <= 3, "{}", ran.stdout);
    let compares_a_word = |program: &String| {
        let comparison = program.strip_prefix("<?php\nvar_dump(").unwrap_or_default();
        comparison.contains('"') && [" == ", " < ", " > "].iter().any(|it| comparison.contains(it))
    };
    assert!(found_programs(&sandbox).iter().any(compares_a_word), "{}", ran.stdout);
    sandbox.run("run --adapter php --edition 5.4 --cases found.yaml").exits(1).never_says(" pass,");
}
