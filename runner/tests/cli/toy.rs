//! Suites for `mocks/toy.sh`, whose programs are single words.

use std::time::{Duration, Instant};

use crate::support::{Ran, Sandbox, column};

/// A sandbox with `toy.sh`, and with `toy.yaml`, in which case `cN` expects the N-th program's own word.
pub(crate) fn suite(programs: &[&str]) -> Sandbox {
    let case = |(number, word)| {
        format!("- {{name: c{number}, program: {word}, expect: {{stdout: {word}}}}}\n")
    };
    let cases: String = (1..).zip(programs).map(case).collect();
    let sandbox = Sandbox::new();
    sandbox.write("toy.yaml", format!("language: toy\ncases:\n{cases}"));
    sandbox.mock("toy.sh");
    sandbox
}

/// The arguments that run the suite on `toy.sh` in `mode`, on one worker unless `options` say otherwise.
pub(crate) fn arguments(mode: &str, options: &str) -> String {
    let jobs = if options.contains("--jobs") { "" } else { "--jobs 1" };
    format!("run --cases toy.yaml --impl 'sh toy.sh {mode}' --json results.json {jobs} {options}")
}

/// Runs the suite, and asserts that no process is left behind.
pub(crate) fn run(sandbox: &Sandbox, mode: &str, options: &str) -> Ran {
    let ran = sandbox.run(&arguments(mode, options));
    assert_no_descendant_lives(sandbox);
    ran
}

#[track_caller]
pub(crate) fn assert_statuses(sandbox: &Sandbox, expected: &[&str]) {
    assert_eq!(column(&sandbox.json("results.json"), "status"), expected);
}

pub(crate) fn assert_no_descendant_lives(sandbox: &Sandbox) {
    let pids = std::fs::read_to_string(sandbox.path("descendants")).unwrap_or_default();
    for pid in pids.lines() {
        eventually(&format!("process {pid} is dead"), || !is_running(pid));
    }
}

/// A zombie has died, and only waits for an init process to collect it.
fn is_running(pid: &str) -> bool {
    let id = rustix::process::Pid::from_raw(pid.parse().unwrap()).unwrap();
    let state = std::fs::read_to_string(format!("/proc/{pid}/stat")).unwrap_or_default();
    rustix::process::test_kill_process(id).is_ok() && !state.contains(") Z ")
}

/// Waits for less time than the mocks' `sleep 60`.
pub(crate) fn eventually(claim: &str, holds: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(30);
    while !holds() {
        assert!(Instant::now() < deadline, "it never became true that {claim}");
        std::thread::sleep(Duration::from_millis(10));
    }
}
