//! The bundled adapters, run by the real binary on real engines. `.ci/engines` installs those.

mod launch;
mod observing;
mod proposals;
mod suite;
#[allow(dead_code, reason = "the command line's tests use the rest")]
#[path = "../cli/support.rs"]
mod support;

use std::env;
use std::ffi::OsString;
use std::process::Command;

use support::{Ran, Sandbox, repository};

const WITHOUT_FORK: &str = "php:php -d disable_functions=pcntl_fork";

/// The `node_modules` that has PHP in WebAssembly.
fn packages() -> OsString {
    env::var_os("NODE_PATH").unwrap_or_else(|| repository(".ci/node_modules").into())
}

/// `castiron` with an adapter, in a folder outside the checkout.
fn with_adapter(sandbox: &Sandbox, adapter: &str, arguments: &str) -> Command {
    let mut command = sandbox.castiron(arguments);
    command.args(["--adapter", adapter]).env("NODE_PATH", packages());
    command.env_remove("CASTIRON_PHP_FEATURES");
    command
}

/// Runs programs, each of which should print `ok`, on one worker. Gives the run and the statuses.
fn run_programs(adapter: &str, options: &str, programs: &[&str]) -> (Ran, Vec<String>) {
    let cases = programs.iter().enumerate().map(|(number, body)| {
        serde_json::json!({
            "name": format!("program-{number}"),
            "program": format!("<?php {body}"),
            "expect": {"stdout": "ok"},
        })
    });
    let file = serde_json::json!({"language": "php", "cases": cases.collect::<Vec<_>>()});
    let sandbox = Sandbox::new();
    sandbox.write("cases.yaml", file.to_string());
    let arguments = format!("run --cases cases.yaml --jobs 1 --json results.json {options}");
    let ran = Ran::of(&mut with_adapter(&sandbox, adapter, &arguments));
    (ran, statuses(&sandbox))
}

fn statuses(sandbox: &Sandbox) -> Vec<String> {
    let results = sandbox.json("results.json");
    support::column(&results, "status").into_iter().map(str::to_owned).collect()
}
