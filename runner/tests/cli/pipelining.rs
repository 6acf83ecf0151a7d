//! Writing requests ahead changes no verdict and loses no fault.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Sandbox, column};
use crate::toy;

/// The arguments of `mocks/moody.sh`. The first writes nothing ahead.
const MANNERS: [&str; 3] = ["1", "8", "8 holding"];
/// The window opens only as replies come.
const WARM_UP: [&str; 3] = ["fine"; 3];

const MISDEEDS: [&str; 10] = [
    "wrong",
    "log",
    "decline",
    "exit",
    "segfault",
    "stray",
    "stray-after",
    "twice",
    "wrong-id",
    "half",
];
const STATEFUL: [&str; 6] = ["poison", "poison", "frail-exit", "frail-segfault", "exit", "fine"];

/// What became of a script.
#[derive(Debug)]
struct Outcome {
    statuses: Vec<String>,
    logs: Vec<String>,
    /// Whether each program did something wrong, in any process.
    misbehaved: Vec<bool>,
}

fn run(script: &[&str], manner: &str, jobs: usize) -> Outcome {
    let deeds = WARM_UP.iter().chain(script).enumerate();
    let programs: Vec<_> = deeds.map(|(number, deed)| format!("{deed}-{number}")).collect();
    let sandbox: Sandbox = toy::suite(&programs.iter().map(String::as_str).collect::<Vec<_>>());
    sandbox.mock("moody.sh");
    sandbox.write("happened", "").run(&format!(
        "run --cases toy.yaml --impl 'sh moody.sh {manner}' --jobs {jobs} --timeout 2 --json out.json"
    ));
    let (results, happened) = (sandbox.json("out.json"), sandbox.read("happened"));
    let of_script =
        |field| column(&results, field)[WARM_UP.len()..].iter().map(|it| it.to_string()).collect();
    let misbehaved =
        programs[WARM_UP.len()..].iter().map(|it| happened.lines().any(|line| line == it));
    Outcome {
        statuses: of_script("status"),
        logs: of_script("stderr"),
        misbehaved: misbehaved.collect(),
    }
}

/// Side by side, since a script may spend seconds waiting.
fn in_each_manner(script: &[&str], jobs: usize) -> [Outcome; 3] {
    std::thread::scope(|scope| {
        let runs = MANNERS.map(|manner| scope.spawn(move || run(script, manner, jobs)));
        runs.map(|run| run.join().unwrap())
    })
}

#[track_caller]
fn check(script: &[&str], statuses: &[&str]) {
    for outcome in in_each_manner(script, 1) {
        assert_eq!(outcome.statuses, statuses);
    }
}

fn misdeed() -> impl Strategy<Value = &'static str> {
    prop_oneof![50 => Just("fine"), 50 => select(&MISDEEDS[..]), 1 => select(&["hang", "silent"][..])]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 20,
        max_shrink_iters: 40,
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn verdicts_do_not_depend_on_the_window(script in prop::collection::vec(misdeed(), 1..10), jobs in 1..=2usize) {
        let [one_by_one, others @ ..] = in_each_manner(&script, jobs);
        for (deed, status) in script.iter().zip(&one_by_one.statuses) {
            prop_assert_eq!(*deed == "fine", status == "pass");
        }
        for other in others {
            prop_assert_eq!(&other.statuses, &one_by_one.statuses);
        }
    }

    #[test]
    fn a_fault_that_needs_state_is_never_a_pass(script in prop::collection::vec(select(&STATEFUL[..]), 2..10), jobs in 1..=2usize) {
        for outcome in in_each_manner(&script, jobs) {
            for (status, misbehaved) in outcome.statuses.iter().zip(&outcome.misbehaved) {
                prop_assert_eq!(status == "crash", *misbehaved, "{:?}", outcome);
            }
        }
    }
}

#[test]
fn a_hang_that_needs_an_earlier_program_is_a_timeout() {
    check(&["poison", "frail-hang", "fine"], &["pass", "timeout", "pass"]);
}

#[test]
fn such_a_hang_is_kept_though_another_lane_is_idle() {
    let script = [["poison", "frail-hang"].as_slice(), &["fine"; 20]].concat();
    let outcome = run(&[["poison"; 12].as_slice(), &script].concat(), "8", 2);
    for (status, misbehaved) in outcome.statuses.iter().zip(&outcome.misbehaved) {
        assert_eq!(status == "timeout", *misbehaved, "{outcome:?}");
    }
}

#[test]
fn a_later_crash_does_not_account_for_one_that_needs_an_earlier_program() {
    check(&["poison", "frail-exit", "exit", "fine"], &["pass", "crash", "crash", "pass"]);
}

#[test]
fn stray_text_after_a_reply_is_not_put_down_to_the_next_program() {
    check(&["stray-after", "fine"], &["protocol-error", "pass"]);
    check(&["stray-after", "half", "fine"], &["protocol-error", "protocol-error", "pass"]);
}

#[test]
fn programs_that_are_each_in_time_pass_though_their_replies_come_together() {
    let script = [["fine"; 4].as_slice(), &["slow"; 3]].concat();
    assert_eq!(run(&script, "8 holding", 1).statuses, ["pass"; 7]);
}

#[test]
fn a_failure_has_its_own_log_and_no_other() {
    for outcome in in_each_manner(&["wrong", "log", "wrong", "log"], 1) {
        assert_eq!(outcome.logs, ["", "log of log-4\n", "", "log of log-6\n"]);
    }
}
