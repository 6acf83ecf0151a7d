//! The expectation that an answer meets, as near to the old one as can be.

use castiron_spec::{Observation, Outcome};

use crate::driver::Answer;
use crate::judge::{are_diagnostics, is_ending, is_output, is_right, judge};
use crate::suite::{Expectation, ExpectedDiagnostic, ExpectedError, ExpectedOutput};

/// Which messages of diagnostics and errors are written.
#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Messages {
    /// Where the case expects one already; an empty one asks for it
    #[default]
    Pinned,
    /// Every one
    All,
    /// No new one
    None,
}

/// The parts of `old` that `answer` meets stay as they are. An error says why it cannot be recorded.
pub(super) fn revised(
    old: &Expectation,
    answer: Answer,
    messages: Messages,
) -> Result<Expectation, String> {
    let mut new = old.clone();
    let stdout = match answer {
        Answer::Ambiguous(_) if is_right(old, &answer) => return Ok(new),
        Answer::Ambiguous(mut readings) if !readings.is_empty() => {
            let likeliest = Outcome::Observed(readings.swap_remove(0));
            return revised(old, Answer::Reply(likeliest), messages);
        }
        Answer::Unexplained { code, .. } => {
            return Err(format!("it exited with {code}, and its text does not say why"));
        }
        Answer::Reply(Outcome::Observed(observed)) => {
            revise_events(&mut new, &observed, messages);
            observed.stdout
        }
        Answer::Exit { code: 1.., .. } if old.error.is_none() => {
            return Err("it ended in an error, and an exit status does not tell which".to_owned());
        }
        Answer::Exit { stdout, code, .. } => {
            new.error.take_if(|_| code == 0);
            stdout
        }
        other => {
            let verdict = judge(old, other);
            return Err(format!("{}: {}", verdict.status, verdict.detail.unwrap_or_default()));
        }
    };
    if !is_output(old, &stdout) {
        (new.stdout, new.trim) = (ExpectedOutput::exactly(stdout), false);
    }
    Ok(new)
}

fn revise_events(expect: &mut Expectation, observed: &Observation, messages: Messages) {
    let diagnostics = expect.diagnostics.iter().map(|it| (it.message.as_deref(), it.line));
    let error = expect.error.iter().map(|it| (it.message.as_deref(), it.line));
    let pins: Vec<_> = diagnostics.chain(error).collect();
    let has_lines = pins.iter().any(|(_, line)| line.is_some());
    let has_messages = messages == Messages::All
        || messages == Messages::Pinned && pins.iter().any(|(message, _)| message.is_some());
    let message = |text: &str| stable_part(text).filter(|_| has_messages);
    let is_wanting = |pinned: &Option<String>| match pinned {
        Some(text) => text.is_empty(),
        None => messages == Messages::All,
    };

    let is_met = are_diagnostics(&expect.diagnostics, &observed.diagnostics);
    if !is_met || expect.diagnostics.iter().any(|it| is_wanting(&it.message)) {
        let diagnostics = observed.diagnostics.iter().map(|found| ExpectedDiagnostic {
            level: found.level,
            message: message(&found.message),
            line: found.line.filter(|_| has_lines),
        });
        expect.diagnostics = diagnostics.collect();
    }
    let is_met = is_ending(expect.error.as_ref(), observed.error.as_ref());
    if !is_met || expect.error.iter().any(|it| is_wanting(&it.message)) {
        expect.error = observed.error.as_ref().map(|found| ExpectedError {
            kind: found.kind,
            or_kind: None,
            class: found.class.clone(),
            message: message(&found.message),
            line: found.line.filter(|_| has_lines),
        });
    }
}

/// A message up to its first path, which differs from run to run.
fn stable_part(message: &str) -> Option<String> {
    let starts_path = |&(offset, _): &(usize, &str)| {
        !message[..offset].ends_with(char::is_alphanumeric)
            && message[offset + 1..].starts_with(char::is_alphabetic)
    };
    let end =
        message.match_indices('/').find(starts_path).map_or(message.len(), |(offset, _)| offset);
    let part = message[..end].trim_end_matches(|it: char| it.is_whitespace() || it.is_control());
    (!part.is_empty()).then(|| part.to_owned())
}
