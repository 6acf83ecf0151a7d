//! What comes back from an implementation.

use std::time::Duration;

use castiron_spec::{Observation, Outcome};

use crate::text::visible;

/// An answer, with what was seen on the way to it.
#[derive(Clone, Debug)]
pub(crate) struct Response {
    pub(crate) answer: Answer,
    /// From the program's turn to its answer.
    pub(crate) time: Duration,
    /// The end of what the implementation wrote to standard error over this program.
    pub(crate) stderr: String,
}

/// What became of one program.
#[derive(Clone, Debug)]
pub(crate) enum Answer {
    /// The implementation replied.
    Reply(Outcome),
    /// A process of its own ran the program to an ordinary end.
    Exit { stdout: Vec<u8>, code: i32 },
    /// What such a process printed may be read in each of these ways, the likeliest first.
    Ambiguous(Vec<Observation>),
    /// It exited with a status that nothing in its text accounts for.
    Unexplained { observed: Observation, code: i32 },
    /// The implementation misbehaved, and its process is gone.
    Fault(Fault),
}

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) kind: FaultKind,
    /// What happened. Whatever it quotes has been made visible.
    pub(crate) cause: String,
    /// The end of the process's standard error.
    pub(crate) stderr: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FaultKind {
    Timeout,
    Crash,
    Protocol,
}

/// The implementation could not be started or greeted.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct StartError(pub(crate) String);

impl Response {
    pub(super) fn of_fault(fault: Fault, time: Duration) -> Self {
        Self { stderr: fault.stderr.clone(), answer: Answer::Fault(fault), time }
    }
}

impl Answer {
    pub(super) fn fault(&self) -> Option<&Fault> {
        if let Self::Fault(fault) = self { Some(fault) } else { None }
    }
}

impl Fault {
    pub(super) fn new(kind: FaultKind, cause: impl Into<String>) -> Self {
        Self { kind, cause: cause.into(), stderr: String::new() }
    }

    pub(super) fn unfinished(timeout: Duration) -> Self {
        let seconds = timeout.as_secs_f64();
        Self::new(FaultKind::Timeout, format!("the program did not end within {seconds} s"))
    }

    /// The cause, followed by standard error if there was any.
    pub(crate) fn explanation(&self) -> String {
        let mut text = self.cause.clone();
        if !self.stderr.trim().is_empty() {
            text.push_str("\n  its standard error ends with:");
            text.extend(self.stderr.lines().map(|line| format!("\n  │ {}", visible(line))));
        }
        text
    }
}
