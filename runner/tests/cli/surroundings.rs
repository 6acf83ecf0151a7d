//! Whatever starts castiron, and however it ends, the verdicts are the same and no process stays.

use std::io::Read;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::process::{Child, Stdio};
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process, kill_process_group};

use crate::support::{Ran, Sandbox};
use crate::toy::{self, assert_no_descendant_lives, eventually};

const RUN: &str = "castiron run --cases sh.yaml --exec 'sh {file}'";
/// Goes on once the test has made the file `go`.
const WAIT: &str = "echo $$ >descendants; touch started; until [ -e go ]; do sleep 0.02; done";

fn suite(program: &str, expect: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let case = format!("- name: it\n  program: |\n    {program}\n  expect: {{{expect}}}\n");
    sandbox.write("sh.yaml", format!("language: sh\ncases:\n{case}"));
    sandbox
}

/// Starts a shell script in a group of its own, and waits until `file` is there.
fn start(sandbox: &Sandbox, script: &str, file: &str) -> (Child, Pid) {
    let mut command = sandbox.command("sh");
    command.args(["-c", script]).stdout(Stdio::piped()).stderr(Stdio::piped()).process_group(0);
    let child = command.spawn().unwrap();
    eventually("the program has started", || sandbox.path(file).exists());
    let id = Pid::from_child(&child);
    (child, id)
}

fn end(child: Child) -> Ran {
    child.wait_with_output().unwrap().into()
}

#[test]
fn no_process_outlives_a_runner_that_is_killed() {
    let exec = (suite(&format!("sleep 60 & {WAIT}; wait"), ""), RUN.to_owned(), "started");
    let other_group =
        (suite(&format!("timeout 60 sh -c '{WAIT}'; true"), ""), RUN.to_owned(), "started");
    let protocol =
        (toy::suite(&["hang"]), format!("castiron {}", toy::arguments("", "")), "hanging");
    for (sandbox, command, file) in [exec, other_group, protocol] {
        let (child, id) = start(&sandbox, &format!("exec {command} --timeout 60"), file);
        kill_process_group(id, Signal::KILL).unwrap();
        end(child);
        assert_no_descendant_lives(&sandbox);
    }
}

#[test]
fn time_spent_stopped_does_not_count() {
    let program = format!("{WAIT}; head -c 200000 /dev/zero | tr '\\0' x");
    let sandbox = suite(&program, "stdout_regex: 'x+'");
    let (child, id) = start(&sandbox, &format!("exec {RUN} --timeout 2"), "started");
    kill_process(id, Signal::STOP).unwrap();
    sandbox.write("go", "");
    std::thread::sleep(Duration::from_millis(2200));
    kill_process(id, Signal::CONT).unwrap();
    end(child).exits(0);
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_that_the_parent_ignores_stays_ignored() {
    for (name, signal) in [("HUP", Signal::HUP), ("INT", Signal::INT), ("TERM", Signal::TERM)] {
        let sandbox = suite(WAIT, "");
        let (child, id) = start(&sandbox, &format!("trap '' {name}; exec {RUN}"), "started");
        kill_process(id, signal).unwrap();
        sandbox.write("go", "");
        end(child).exits(0);
    }
}

#[test]
#[ignore = "needs GNU env"]
fn exit_statuses_are_seen_though_the_parent_ignores_sigchld() {
    let run = format!("env --ignore-signal=CHLD {RUN}");
    suite("sh -c 'exit 3'", "error: {kind: fatal-error}").shell(&run).exits(0);
    suite("kill -SEGV $$", "").shell(&run).exits(1).says("SIGSEGV");
}

#[test]
#[ignore = "needs util-linux's script"]
fn a_program_has_no_terminal_though_the_runner_has_one() {
    let sandbox = suite("(read -r _ </dev/tty) 2>/dev/null || printf none", "stdout: none");
    sandbox.write("run.sh", format!(": </dev/tty && {RUN}"));
    sandbox.shell("script --quiet --return --command 'sh run.sh' /dev/null").exits(0);
}

#[test]
#[cfg(target_os = "linux")]
fn the_reference_runs_under_a_limit_on_memory() {
    let sandbox = Sandbox::new();
    sandbox.write("a.php", "<?php function f($n) { return $n ? 1 + f($n - 1) : 0; } echo f(50);");
    for kilobytes in [1_200_000, 1_000_000, 250_000] {
        let ran = sandbox.shell(&format!("ulimit -v {kilobytes}; castiron reference eval a.php"));
        assert_eq!(ran.exits(0).stdout, "50");
    }
    sandbox.shell("ulimit -v 1000000; castiron run --jobs 2 php/errors:: --edition 5.4").exits(0);
}

#[test]
fn results_reach_a_standard_output_that_is_a_socket_and_does_not_block() {
    let sandbox = toy::suite(&[&format!("'{}'", "x".repeat(400_000))]);
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    let mut command = sandbox.castiron("run --cases toy.yaml --exec 'true {file}' --json -");
    let child = command.stdout(OwnedFd::from(theirs)).stderr(Stdio::piped()).spawn().unwrap();
    drop(command);
    let mut json = String::new();
    ours.read_to_string(&mut json).unwrap();
    end(child).exits(1);
    assert_eq!(serde_json::from_str::<serde_json::Value>(&json).unwrap()["format"], 1);
}

#[test]
fn results_and_report_share_a_file_without_overwriting_each_other() {
    for name in ["-", "/dev/stdout", "/dev/fd/1", "/dev/stderr"] {
        let sandbox = suite("true", "");
        sandbox.shell(&format!("{{ echo before; {RUN} --json {name}; }} >both 2>&1")).exits(0);
        let both = sandbox.read("both");
        let mut values = serde_json::Deserializer::from_str(both.strip_prefix("before\n").unwrap())
            .into_iter::<serde_json::Value>();
        assert_eq!(values.next().unwrap().unwrap()["format"], 1);
        assert!(both[values.byte_offset()..].contains("1 pass"), "{both}");
    }
}
