//! Implementations that misbehave. The other cases keep their verdicts, and no process is left.

use crate::support::{Ran, Sandbox};
use crate::toy::{self, assert_statuses};

/// Runs `program` as the third of five, both with one request in flight and with many.
#[track_caller]
fn check(program: &str, options: &str, status: &str, message: &str) {
    for mode in ["", "ahead"] {
        let sandbox = toy::suite(&["one", "two", program, "four", "five"]);
        toy::run(&sandbox, mode, options).exits(i32::from(status != "pass")).says(message);
        assert_statuses(&sandbox, &["pass", "pass", status, "pass", "pass"]);
    }
}

fn start(mode: &str) -> Ran {
    toy::run(&toy::suite(&["one", "two"]), mode, "--timeout 2")
}

#[test]
fn a_death_costs_one_case() {
    check("exit", "", "crash", "exited with status 7");
    check("exit", "", "crash", "out of cheese");
    check("segfault", "", "crash", "signal 11 (SIGSEGV)");
    check("give-up", "", "crash", "adapter bug");
}

#[test]
fn a_hang_costs_one_case_and_its_descendants_are_killed() {
    check("hang", "--timeout 1.5", "timeout", "no reply within 1.5 s");
}

#[test]
fn a_late_reply_is_not_taken_for_the_next_case() {
    check("late", "--timeout 2", "timeout", "flush");
}

#[test]
fn a_broken_reply_is_quoted() {
    check("stray", "", "protocol-error", "Warning: low on toys");
    check("half-then-exit", "", "protocol-error", r#"{"type":"res"#);
    check("wrong-id", "", "protocol-error", "has the id 987654");
    check("no-id", "", "protocol-error", "missing field `id`");
    check("raw-bytes", "", "protocol-error", "stdout_base64");
}

#[test]
fn half_a_line_and_then_silence_is_a_protocol_error() {
    check("half-then-hang", "--timeout 1.5", "protocol-error", r#"{"type":"res"#);
}

#[test]
fn the_previous_id_is_the_fault_of_the_case_that_got_it() {
    check("previous-id", "", "protocol-error", "has the id");
}

#[test]
fn a_spare_reply_is_the_fault_of_the_case_that_was_answered_twice() {
    for program in ["twice", "twice-slowly"] {
        check(program, "", "protocol-error", "answered twice");
        let last = toy::suite(&["one", program]);
        toy::run(&last, "", "").exits(1);
        assert_statuses(&last, &["pass", "protocol-error"]);
    }
}

#[test]
fn a_flood_of_logs_blocks_nothing_and_only_its_tail_is_kept() {
    check("chatty", "", "pass", "OK");
    let sandbox = toy::suite(&["chatty-death"]);
    toy::run(&sandbox, "", "").exits(1).says("last words");
    assert_eq!(sandbox.json("results.json")["cases"][0]["stderr"].as_str().unwrap().len(), 4096);
}

#[test]
fn an_endless_line_hits_the_limit() {
    check("endless-line", "--timeout 60", "protocol-error", "limit of 64 MiB");
}

#[test]
fn declining_is_a_failure() {
    check("decline", "", "unsupported", "too hard");
    toy::run(&toy::suite(&["decline", "decline"]), "", "").exits(1);
}

#[test]
fn output_that_looks_like_commands_stays_text() {
    let ran = toy::run(&toy::suite(&["commands", "bytes"]), "", "");
    ran.exits(1).says("␛[31m␃").says("│ + ::error::boom").says("‹FF›␃");
    ran.never_says("\x1b").never_says("\x03").never_says("##[");
}

#[test]
fn bytes_that_are_not_utf8_are_compared_exactly() {
    let sandbox = toy::suite(&[]);
    let case = |name, encoded| {
        format!("- {{name: {name}, program: bytes, expect: {{stdout_base64: {encoded}}}}}\n")
    };
    sandbox.write(
        "toy.yaml",
        format!("language: toy\ncases:\n{}{}", case("same", "/wM="), case("other", "/gM=")),
    );
    toy::run(&sandbox, "", "").exits(1);
    assert_statuses(&sandbox, &["pass", "fail"]);
}

#[test]
fn a_crash_satisfies_no_expected_error() {
    let sandbox = toy::suite(&[]);
    let case = |word| {
        format!("- {{name: {word}, program: {word}, expect: {{error: {{kind: fatal-error}}}}}}\n")
    };
    sandbox.write(
        "toy.yaml",
        format!("language: toy\ncases:\n{}{}", case("segfault"), case("give-up")),
    );
    toy::run(&sandbox, "", "").exits(1);
    assert_statuses(&sandbox, &["crash", "crash"]);
}

#[test]
fn a_bad_greeting_is_exit_3() {
    start("banner").exits(3).says("Welcome to toy 1.0");
    start("later-protocol").exits(3).says("protocol 2").says("protocol 1");
    start("stillborn").exits(3).says("status 1").says("libtoy.so is missing");
    Sandbox::new().run("run --impl ./no-such-program").exits(3).says("./no-such-program");
}

#[test]
fn silence_in_place_of_a_greeting_names_the_timeout_and_flushing() {
    start("mute").exits(3).says("slow to start, allow it more with --timeout").says("flush");
}

#[test]
fn a_process_that_never_reads_cannot_block_the_runner() {
    let sandbox = toy::suite(&[&"x".repeat(1 << 20)]);
    toy::run(&sandbox, "deaf", "--timeout 0.5").exits(1).says("flush");
    assert_statuses(&sandbox, &["timeout"]);
}

#[test]
fn crlf_and_a_byte_order_mark_are_accepted() {
    start("windows").exits(0);
}

#[test]
fn processes_that_outstay_the_run_are_killed() {
    start("leaky").exits(0);
    start("clingy").exits(0);
}

#[test]
fn a_death_is_seen_though_a_descendant_holds_the_pipes() {
    let sandbox = toy::suite(&["exit", "two"]);
    toy::run(&sandbox, "leaky", "--timeout 30").exits(1);
    assert_statuses(&sandbox, &["crash", "pass"]);
}

#[test]
fn declaring_nothing_is_never_a_success() {
    start("modest").exits(2).says("no case was run");
}

#[test]
fn a_name_in_another_letter_case_is_pointed_out() {
    let sandbox = toy::suite(&[]);
    sandbox.write("toy.yaml", "language: TOY\ncases: [{name: a, program: one}]");
    toy::run(&sandbox, "", "").exits(2).says("need `TOY`, but the implementation declares `toy`");
    sandbox.write(
        "php.yaml",
        "language: php\nfeatures: [Cast-Hints]\ncases: [{name: a, program: ''}]",
    );
    sandbox.run("run --cases php.yaml").exits(2).says("declares `cast-hints`");
}

#[test]
fn an_implementation_that_always_dies_is_given_up_on() {
    let sandbox = toy::suite(&["exit"; 13]);
    toy::run(&sandbox, "ahead", "").exits(1).says("10 times in a row");
    assert_statuses(&sandbox, &[["crash"; 10].as_slice(), &["not-run"; 3]].concat());
}

#[test]
fn an_implementation_that_cannot_restart_leaves_the_rest_unrun() {
    let sandbox = toy::suite(&["one", "exit", "three"]);
    toy::run(&sandbox, "only-once", "").exits(1).says("cannot greet");
    assert_statuses(&sandbox, &["pass", "crash", "not-run"]);
}

#[test]
fn one_worker_does_it_all_if_no_second_process_starts() {
    toy::run(&toy::suite(&["one"; 20]), "only-once", "--jobs 3").exits(0);
}

#[test]
fn slow_cases_side_by_side_are_shared_out() {
    // Each of the two is answered only while the other is running too.
    let programs = [["meet-a", "meet-b"].as_slice(), &["quick"; 40]].concat();
    for mode in ["", "ahead"] {
        toy::run(&toy::suite(&programs), mode, "--jobs 2 --timeout 60").exits(0);
    }
}

#[test]
fn a_crash_that_swallows_earlier_replies_blames_only_its_own_case() {
    let sandbox = toy::suite(&["one", "held", "segfault", "four"]);
    toy::run(&sandbox, "buffered", "--timeout 2").exits(1);
    assert_statuses(&sandbox, &["pass", "pass", "crash", "pass"]);
}

#[test]
fn a_crash_that_needs_company_still_fails_the_run() {
    let sandbox = toy::suite(&["one", "dies-if-not-first", "three"]);
    toy::run(&sandbox, "ahead", "").exits(1).says("none of them did that alone");
    assert_statuses(&sandbox, &["pass", "crash", "pass"]);
}

#[test]
fn a_request_holds_neither_name_nor_expectation() {
    let sandbox = toy::suite(&["one"]);
    toy::run(&sandbox, "", "").exits(0);
    let request = serde_json::json!({"type": "run", "id": 1, "language": "toy", "features": [], "program": "one"});
    assert_eq!(sandbox.json("requests"), request);
}
