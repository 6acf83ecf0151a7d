//! Each adapter against the bundled suite.

use std::fs;

use crate::support::{Ran, Sandbox, column, repository};
use crate::with_adapter;

/// The only engine here that is no edition. After a change to the cases, `--bless` this file.
const PHP_5_2_FAILURES: &str = "runner/tests/engines/php-5.2-known-failures.txt";

#[test]
#[ignore = "needs PHP"]
fn php() {
    passes("php", "", "php/");
}

/// An adapter's feature is on for every case, since it must leave other programs as they are.
#[test]
#[ignore = "needs PHP"]
fn cast_hints_rewrite() {
    passes("cast-hints-rewrite", "--with-feature cast-hints", "cast-hints/");
}

#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn each_edition_from_7_4_in_webassembly() {
    for edition in ["7.4", "8.0", "8.1", "8.2", "8.3", "8.4", "8.5"] {
        passes(&format!("php-wasm:{edition}"), "", "php/").says(&format!("edition {edition}"));
    }
}

#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn php_5_2_is_judged_as_5_4() {
    passes("php-wasm:5.2", &with_5_2_failures(), "php/").says("edition 5.4");
}

#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn xp_cast_library() {
    let options = format!("--with-feature xp-cast {}", with_5_2_failures());
    passes("xp-cast-library", &options, "xp-cast/");
}

/// A process for each case is slow, so each way to print gets a part of the suite.
#[test]
#[ignore = "needs PHP"]
fn php_passes_by_its_text_alone() {
    let sandbox = Sandbox::new();
    let edition = sandbox.shell("php -n -r 'echo PHP_VERSION;'").stdout;
    let commands = [
        "php -n -d log_errors=0 {file}",
        "php -n -d log_errors=0 -d display_errors=stderr {file}",
        "php -n -d log_errors=1 -d display_errors=0 {file}",
        "php -n -d log_errors=1 {file}",
        "sh -c \"php -n -d log_errors=1 {file} 2>&1\"",
    ];
    for (shard, command) in (1..).zip(commands) {
        let options =
            format!("--exec-messages php --edition {edition} --strict --shard {shard}/20");
        sandbox.run(&format!("run --exec '{command}' {options} --timeout 60")).exits(0);
    }
}

/// That many programs also outlast the descriptors of one instance of PHP in WebAssembly.
#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn xp_cast_library_agrees_with_the_reference_on_generated_programs() {
    let arguments = "explore --feature xp-cast --count 2500 --jobs 1";
    Ran::of(&mut with_adapter(&Sandbox::new(), "xp-cast-library", arguments)).exits(0);
}

#[test]
#[ignore = "needs PHP"]
fn stock_php_skips_an_rfc_and_fails_it_when_made_to_try() {
    let sandbox = Sandbox::new();
    let run = |arguments| Ran::of(&mut with_adapter(&sandbox, "php", arguments));
    run("run cast-hints/defaults").exits(2).says("no case was run");
    run("run cast-hints/defaults --ignore-declared").exits(1).says("syntax error");
}

#[test]
fn every_known_failure_has_a_reason() {
    for line in fs::read_to_string(repository(PHP_5_2_FAILURES)).unwrap().lines() {
        let reason = line.split_once('#').map_or("", |(_, reason)| reason.trim());
        assert!(!reason.is_empty(), "give the cause: {line}");
    }
}

fn with_5_2_failures() -> String {
    let path = repository(PHP_5_2_FAILURES);
    format!("--known-failures {}", shlex::try_quote(path.to_str().unwrap()).unwrap())
}

/// The run succeeds, and not for want of cases in `folder`.
#[track_caller]
fn passes(adapter: &str, options: &str, folder: &str) -> Ran {
    let sandbox = Sandbox::new();
    let arguments = format!("run --strict --jobs 1 --timeout 60 --json results.json {options}");
    let ran = Ran::of(&mut with_adapter(&sandbox, adapter, &arguments));
    ran.exits(0);
    let results = sandbox.json("results.json");
    let mut cases = column(&results, "id").into_iter().zip(column(&results, "status"));
    assert!(cases.any(|(id, status)| id.starts_with(folder) && status == "pass"));
    ran
}
