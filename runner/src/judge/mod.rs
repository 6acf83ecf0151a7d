//! From an expectation and an answer to a verdict. Everything here is a pure function.

mod diff;
mod editions;
mod events;
mod output;

use castiron_spec::{Observation, Outcome};

pub(crate) use editions::{combined, judge_in};
pub(crate) use events::{are_diagnostics, is_ending};
pub(crate) use output::is_output;

use crate::driver::{Answer, FaultKind};
use crate::results::{Diff, DiffLine, Side, Status, Verdict};
use crate::suite::{Expectation, ExpectedOutput};
use crate::text::visible_within;

/// A larger observation is kept only as its diff, so that results stay small.
const MAX_KEPT_BYTES: usize = 256 << 10;
const MAX_DETAIL_BYTES: usize = 2000;

pub(crate) fn judge(expect: &Expectation, answer: Answer) -> Verdict {
    let mut verdict = unabridged(expect, answer);
    if verdict.status != Status::Pass {
        verdict.take_fingerprint();
    }
    verdict
        .observed
        .take_if(|it| !serde_json::to_vec(it).is_ok_and(|json| json.len() <= MAX_KEPT_BYTES));
    verdict
}

fn unabridged(expect: &Expectation, answer: Answer) -> Verdict {
    let explained = |status, text: &str| Verdict {
        detail: Some(visible_within(text, MAX_DETAIL_BYTES)),
        ..Verdict::of(status)
    };
    match answer {
        Answer::Reply(Outcome::Observed(observed)) => {
            compared(differences(expect, &observed), observed)
        }
        Answer::Ambiguous(readings) => {
            let nearest = readings.into_iter().map(|it| (differences(expect, &it), it));
            let (diffs, observed) =
                nearest.min_by_key(|(diffs, _)| diffs.iter().flatten().count()).unwrap_or_default();
            compared(diffs, observed)
        }
        Answer::Unexplained { observed, code } => {
            // It may have been any error, so "no error" would not be true.
            let [stdout, diagnostics, _] = differences(expect, &observed);
            let expected = expect.error.as_ref().map_or("0".to_owned(), |error| {
                format!("one with a message of the {}", events::expected_error(error).trim_end())
            });
            compared([stdout, diagnostics, Some(exit_diff(expected, code))], observed)
        }
        Answer::Exit { stdout: printed, code } => {
            let diffs = [output::stdout(expect, &printed), exit_status(expect, code)];
            compared(diffs, Observation { stdout: printed, ..Observation::default() })
        }
        Answer::Reply(Outcome::Unsupported(reason)) => {
            explained(Status::Unsupported, &format!("the implementation declined: {reason}"))
        }
        Answer::Reply(Outcome::Failure(message)) => {
            explained(Status::Crash, &format!("the implementation replied `failure`: {message}"))
        }
        Answer::Reply(unknown) => explained(Status::ProtocolError, &format!("{unknown:?}")),
        Answer::Fault(fault) => {
            let status = match fault.kind {
                FaultKind::Timeout => Status::Timeout,
                FaultKind::Crash => Status::Crash,
                FaultKind::Protocol => Status::ProtocolError,
            };
            Verdict { stderr: fault.stderr, ..explained(status, &fault.cause) }
        }
    }
}

/// Whether [`judge`] would give a pass. It works out no diff.
pub(crate) fn is_right(expect: &Expectation, answer: &Answer) -> bool {
    let fits = |observed: &Observation| {
        are_diagnostics(&expect.diagnostics, &observed.diagnostics)
            && is_ending(expect.error.as_ref(), observed.error.as_ref())
            && is_output(expect, &observed.stdout)
    };
    match answer {
        Answer::Reply(Outcome::Observed(observed)) => fits(observed),
        Answer::Ambiguous(readings) => readings.iter().any(fits),
        Answer::Exit { stdout, code } => {
            exit_status(expect, *code).is_none() && is_output(expect, stdout)
        }
        Answer::Reply(_) | Answer::Unexplained { .. } | Answer::Fault(_) => false,
    }
}

fn differences(expect: &Expectation, observed: &Observation) -> [Option<Diff>; 3] {
    [
        output::stdout(expect, &observed.stdout),
        events::diagnostics(&expect.diagnostics, &observed.diagnostics),
        events::error(expect.error.as_ref(), observed.error.as_ref()),
    ]
}

fn compared(diffs: impl IntoIterator<Item = Option<Diff>>, observed: Observation) -> Verdict {
    let diffs: Vec<Diff> = diffs.into_iter().flatten().collect();
    if diffs.is_empty() {
        return Verdict::of(Status::Pass);
    }
    Verdict { diffs, observed: Some(Box::new(observed)), ..Verdict::of(Status::Fail) }
}

/// Without an adapter, any status but 0 is taken for an error.
fn exit_status(expect: &Expectation, code: i32) -> Option<Diff> {
    let expected = match &expect.error {
        Some(error) if code == 0 => format!("not 0, for the {}", error.kind),
        None if code != 0 => "0".to_owned(),
        _ => return None,
    };
    Some(exit_diff(expected, code))
}

fn exit_diff(expected: String, code: i32) -> Diff {
    let lines = vec![
        DiffLine::new(Side::Expected, expected),
        DiffLine::new(Side::Actual, code.to_string()),
    ];
    Diff { part: Diff::EXIT_STATUS.to_owned(), lines }
}

/// Each part of an expectation that is not empty: its name, and its lines as a diff would have them.
pub(crate) fn describe(expect: &Expectation) -> Vec<(&'static str, Vec<u8>)> {
    let diagnostics: String = expect.diagnostics.iter().map(events::expected_diagnostic).collect();
    let error = expect.error.as_ref().map(events::expected_error).unwrap_or_default();
    let stdout = match expect.stdout {
        ExpectedOutput::Text(_) | ExpectedOutput::Base64(_) => "stdout",
        ExpectedOutput::Pattern(_) => "stdout, as a pattern",
        ExpectedOutput::Regex(_) => "stdout, as a regular expression",
    };
    let mut parts = vec![
        (stdout, expect.stdout.bytes().into_owned()),
        ("diagnostics", diagnostics.into_bytes()),
        ("error", error.into_bytes()),
    ];
    parts.retain(|(_, text)| !text.is_empty());
    parts
}
