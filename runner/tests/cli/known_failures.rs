//! `--known-failures`, `--bless`, `--pin` and `--retries`.

use serde_json::json;

use crate::support::{Ran, Sandbox};
use crate::toy::{self, assert_statuses};

fn run(programs: &[&str], file: impl AsRef<[u8]>, options: &str) -> (Sandbox, Ran) {
    let sandbox = toy::suite(programs);
    sandbox.write("known.txt", file);
    let ran = toy::run(&sandbox, "", &format!("--known-failures known.txt {options}"));
    (sandbox, ran)
}

#[track_caller]
fn check_bless(programs: &[&str], before: &str, options: &str, after: &str) {
    let (sandbox, ran) = run(programs, before, &format!("--bless {options}"));
    ran.exits(0);
    assert_eq!(sandbox.read("known.txt"), after);
    toy::run(&sandbox, "", &format!("--known-failures known.txt {options}")).exits(0);
}

#[test]
fn listed_failures_do_not_fail_the_run() {
    let (sandbox, ran) = run(&["one", "wrong", "decline"], "# notes\n\ntoy::c2 # why\n*c3\n", "");
    ran.exits(0);
    assert_statuses(&sandbox, &["pass", "known-failure", "known-failure"]);
    assert_eq!(sandbox.json("results.json")["cases"][1]["listed"]["reason"], "why");
}

#[test]
fn a_line_that_passes_or_names_nothing_fails_the_run() {
    let (sandbox, ran) = run(&["one"], "\ntoy::c1\n", "");
    ran.exits(1).says("known.txt:2");
    assert_statuses(&sandbox, &["unexpected-pass"]);
    run(&["one"], "toy::c9\n", "").1.exits(1).says("known.txt:1: `toy::c9` names no case");
    run(&["one"], "gone::*\n", "").1.exits(1).says("known.txt:1");
}

#[test]
fn a_filter_or_shard_makes_no_line_stale() {
    for options in ["c1", "--shard 1/2", "--shard 2/2"] {
        run(&["wrong", "wrong"], "toy::c1\ntoy::c2\ntoy::gone\n", options).1.exits(0);
    }
}

#[test]
fn a_crash_needs_a_line_that_allows_it() {
    run(&["exit"], "toy::c1\n", "").1.exits(1).says("known.txt:1 lists it, but not as [crash]");
    run(&["exit"], "toy::c1 [timeout]\n", "").1.exits(1);
    run(&["exit"], "toy::c1 [timeout, crash] # why\n", "").1.exits(0);
    run(&["exit"; 12], "* [crash]\n", "").1.exits(0);
}

#[test]
fn the_file_is_read_however_it_was_saved() {
    let text = "\u{feff}  toy::c1\t# é\r\n";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [text.as_bytes(), &utf16, b"toy::c1"] {
        run(&["wrong"], file, "").1.exits(0);
    }
    run(&["wrong"], b"\ntoy::c1 # \xE9\n", "").1.exits(2).says("known.txt:2").says("UTF-8");
    run(&["wrong"], "toy::[c\n", "").1.exits(2).says("known.txt:1").says("glob");
    Sandbox::new().run("run --known-failures missing.txt").exits(2).says("missing.txt");
}

#[test]
fn blessing_adds_and_removes_lines_and_keeps_the_rest_as_written() {
    let before = "# header\n\ntoy::c1 # mended\ntoy::c2    # stays\ntoy::gone\ntoy::c3 # worse\n";
    let after =
        "# header\n\ntoy::c2    # stays\ntoy::c3 [crash]  # worse\ntoy::c4\ntoy::c5 [crash]\n";
    check_bless(&["one", "wrong", "exit", "wrong", "exit"], before, "", after);
}

#[test]
fn blessing_a_part_leaves_the_other_lines() {
    let before = "toy::c1 # mended\ntoy::c2 # not run\ntoy::gone\n";
    check_bless(&["one", "two", "wrong"], before, "c1", "toy::c2 # not run\ntoy::gone\n");
}

#[test]
fn blessing_spells_out_a_glob_that_has_become_too_wide() {
    check_bless(&["wrong", "wrong"], "toy::* # why\n", "", "toy::* # why\n");
    check_bless(
        &["wrong", "two", "three"],
        "toy::* # why\n",
        "c1 c2",
        "toy::c1  # why\ntoy::c3  # why\n",
    );
}

#[test]
fn blessing_creates_the_file_and_escapes_odd_ids() {
    let sandbox = toy::suite(&[]);
    let cases = "- {name: 'a* #1 [crash]', program: wrong}\n- {name: 'ab #1 c', program: ''}\n";
    sandbox.write("toy.yaml", format!("language: toy\ncases:\n{cases}"));
    toy::run(&sandbox, "", "--known-failures new.txt --bless").exits(0);
    toy::run(&sandbox, "", "--known-failures new.txt").exits(0);
    assert_statuses(&sandbox, &["known-failure", "pass"]);
}

#[test]
fn blessing_says_what_it_changed() {
    let ran = run(&["one", "wrong"], "toy::c1 # mended\n", "--bless").1;
    ran.says("Blessed known.txt: 1 line added, 1 removed").says("- toy::c1  # mended");
}

#[test]
fn blessing_refuses_a_file_that_it_would_wipe() {
    let foreign: String = (1..=11).map(|number| format!("other::c{number} # why\n")).collect();
    for (file, cause) in [
        (foreign.as_str(), "none of its 11 lines names a case"),
        ("language: toy\ncases:\n", "known.txt:2: this is a case file"),
        ("toy::c1 [crsh] # why\n", "known.txt:1: unknown status `crsh`; did you mean `crash`?"),
    ] {
        let (sandbox, ran) = run(&["wrong"], file, "--bless");
        ran.exits(2).says(cause);
        assert_eq!(sandbox.read("known.txt"), file);
    }
}

#[test]
fn one_blessing_lists_any_run_of_crashes_unless_nothing_is_ever_answered() {
    let programs = [&["one"][..], &["exit"; 15]].concat();
    let (sandbox, ran) = run(&programs, "", "--bless");
    ran.exits(0);
    assert_eq!(sandbox.read("known.txt").lines().count(), 15);
    run(&["exit"; 15], "", "--bless").1.exits(1).says("10 times in a row");
}

#[test]
fn no_listing_excuses_declining_every_program() {
    for options in ["", "--bless"] {
        run(&["decline"; 2], "*\n", options).1.exits(1).says("Every program was answered");
    }
    run(&["decline", "one"], "*c1\n", "c1").1.exits(0);
}

/// A suite of shell programs that are all expected to print `right`.
fn shell_suite(programs: &[&str]) -> Sandbox {
    let case = |(number, program)| json!({"name": format!("c{number}"), "program": program, "expect": {"stdout": "right"}});
    let cases: Vec<_> = (1..).zip(programs).map(case).collect();
    let sandbox = Sandbox::new();
    sandbox
        .write("sh.yaml", json!({"language": "sh", "cases": cases}).to_string())
        .write("known.txt", "");
    sandbox
}

const SHELL: &str = "run --cases sh.yaml --exec 'sh {file}' --jobs 1 --known-failures known.txt";

#[test]
fn a_pinned_case_that_does_something_else_fails_the_run() {
    let sandbox = shell_suite(&[". ./now", "echo same"]);
    sandbox.write("now", "echo 1").write("known.txt", "sh::* # why\n");
    let run = |options: &str| sandbox.run(&format!("{SHELL} {options}"));
    run("--bless --pin").exits(0);
    let pinned = sandbox.read("known.txt");
    // A change here breaks every user's file.
    assert_eq!(pinned, "sh::c1 [pin:050073df3d16]  # why\nsh::c2 [pin:4747e89c9920]  # why\n");
    run("").exits(0);
    for other in ["echo garbage", "echo 1; exit 3", "printf 1", "echo 1; kill -SEGV $$"] {
        sandbox.write("now", other);
        run("").exits(1).says("known.txt:1 lists it (why), but pins another failure");
    }
    run("--bless").exits(0).says("0 lines added, 0 removed, 1 changed");
    assert!(sandbox.read("known.txt").starts_with("sh::c1 [crash, pin:"));
    sandbox.write("now", "kill -ABRT $$");
    run("").exits(1);
    sandbox.write("known.txt", "sh::c1 [crash]\nsh::c2\n");
    run("").exits(0);
    run("--pin").exits(2).says("--bless");
}

#[test]
fn a_pin_holds_in_another_folder_at_another_time() {
    let sandbox = shell_suite(&["echo in $0 at $(date) or $(date +%s), pid $$; echo $$ >&2"]);
    sandbox.run(&format!("{SHELL} --bless --pin")).exits(0);
    sandbox.write("odd (place)/here", "");
    let mut elsewhere = sandbox.castiron(SHELL);
    Ran::of(elsewhere.env("TMPDIR", sandbox.path("odd (place)")).env("TZ", "JST-9")).exits(0);
}

#[test]
fn a_pin_covers_all_of_a_large_output_every_edition_and_a_case_that_is_no_must() {
    let sandbox = shell_suite(&["seq 70000; cat now"]);
    sandbox.write("now", "1").run(&format!("{SHELL} --bless --pin")).exits(0);
    sandbox.write("now", "2").run(SHELL).exits(1);

    sandbox.write("spec/a.md", "### `a.nice` (SHOULD)\nBe nice.\n");
    let run = |later: &str, options: &str| {
        let case = format!(
            "{{name: a, covers: [a.nice], program: a, expect: {{stdout: b}}, changes: {{'8.0': {{expect: {{stdout: {later}}}}}}}}}"
        );
        sandbox.write("it.yaml", format!("{{language: php, cases: [{case}]}}"));
        sandbox.run(&format!("run --cases it.yaml --spec spec --known-failures it.txt {options}"))
    };
    run("a", "--bless --pin").exits(0);
    run("a", "").exits(0);
    run("c", "").exits(1).says("pins another failure");
}

#[test]
fn a_damaged_pin_is_refused() {
    for (terms, cause) in [
        ("pin:12", "a pin has 12 hexadecimal digits"),
        ("pin:0123456789ab, pin:0123456789ab", "it has two pins"),
        ("later, pin:0123456789ab", "unknown status `later`"),
        ("flakey", "unknown status `flakey`; did you mean `flaky`?"),
    ] {
        run(&["wrong"], format!("toy::c1 [{terms}]"), "")
            .1
            .exits(2)
            .says(&format!("known.txt:1: {cause}"));
    }
}

#[test]
fn a_flaky_line_allows_a_pass_and_a_failure_and_survives_blessing() {
    let (sandbox, ran) = run(&["one", "wrong"], "toy::c1 [flaky]\ntoy::c2 [flaky]\n", "");
    ran.exits(0);
    assert_statuses(&sandbox, &["pass", "known-failure"]);
    run(&["exit"], "toy::c1 [flaky]", "").1.exits(1).says("not as [crash]");
    for file in ["toy::c1   [flaky] # why\ntoy::c2 [flaky]\n", "toy::* [flaky]\n"] {
        let (sandbox, ran) = run(&["one", "wrong"], file, "--bless --pin");
        ran.exits(0);
        assert_eq!(sandbox.read("known.txt"), file);
    }
    check_bless(&["one", "exit"], "* [flaky]\n", "", "toy::c1 [flaky]\ntoy::c2 [crash, flaky]\n");
}

#[test]
fn a_case_that_passes_on_a_later_try_is_flaky() {
    let third_time =
        "echo >>tries; case $(wc -l <tries) in *1) kill -SEGV $$;; *3) printf right;; esac";
    let sandbox = shell_suite(&[third_time, "printf right", "echo >>listed"]);
    sandbox.write("known.txt", "sh::c3");
    let run = |options: &str| {
        sandbox.write("tries", "").write("listed", "");
        sandbox.run(&format!("{SHELL} --json results.json --junit results.xml {options}"))
    };
    run("--retries 1").exits(1).never_says("flaky");
    run("--retries 5 --fail-fast")
        .exits(0)
        .says("FLAKY sh::c1")
        .says("2 pass, 1 known-failure; 1 flaky");
    assert_eq!(sandbox.json("results.json")["cases"][0]["flaky"], json!(["crash", "fail"]));
    assert!(sandbox.read("results.xml").contains("<flakyFailure"));
    assert_eq!([sandbox.read("tries"), sandbox.read("listed")], ["\n\n\n", "\n"]);
}

#[test]
fn an_adapter_gets_its_retries_too() {
    for mode in ["", "ahead"] {
        let sandbox = toy::suite(&["one", "dies-if-not-first", "wrong", "exit", "two"]);
        toy::run(&sandbox, mode, "--retries 2").exits(1).says("FLAKY toy::c2");
        assert_statuses(&sandbox, &["pass", "pass", "fail", "crash", "pass"]);
    }
}

#[test]
fn former_and_withdrawn_ids_still_work_and_blessing_rewrites_their_lines() {
    let sandbox = toy::suite(&[]);
    let cases = "- {name: new, was: [old], program: wrong}\n- {name: moved, was: ['away::x'], program: wrong}";
    sandbox.write(
        "toy.yaml",
        format!("language: toy\nwithdrawn: {{gone: it was wrong}}\ncases:\n{cases}"),
    );
    sandbox.write("known.txt", "toy::old [crash] # why\naway::* # all\ntoy::gone\n");
    toy::run(&sandbox, "", "--known-failures known.txt").exits(0);
    toy::run(&sandbox, "", "--known-failures known.txt --bless").exits(0);
    assert_eq!(sandbox.read("known.txt"), "toy::new [crash]  # why\ntoy::moved  # all\n");
}
