//! How castiron ends: every exit status, and the failures that lead to them.

use std::process::ExitCode;

use crate::driver::StartError;
use crate::problem::{Problem, Problems};
use crate::results::{CaseResult, Results};
use crate::text::visible;
use crate::{console, interrupt};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Exit {
    Success,
    /// The implementation does not conform, or a command found what it looks for.
    Findings,
    /// Wrong usage, an invalid file, or no case was run.
    Invalid,
    /// The implementation could not be started or greeted.
    NoImplementation,
    Interrupted,
    /// What a Rust test binary exits with when a test fails.
    TestsFailed,
    /// The status of a program that `reference eval` ran.
    Program(u8),
}

/// Why a command could not do its job.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("{0}")]
    Usage(String),
    /// The implementation lacks something that the run requires.
    #[error("{0}")]
    Undeclared(String),
    #[error(transparent)]
    Files(#[from] Problems),
    #[error(transparent)]
    Start(#[from] StartError),
}

impl Exit {
    pub(crate) fn success_if(is_success: bool) -> Self {
        if is_success { Self::Success } else { Self::Findings }
    }

    /// How a run with these results ends.
    pub(crate) fn of_run(results: &Results) -> Result<Self, Failure> {
        let selection = &results.run.selection;
        if results.ran_any_case() || interrupt::was_requested() {
            Ok(Self::success_if(results.conforms()).unless_interrupted())
        } else if selection.is_one_of_several_shards()
            || (selection.failed.is_some() && results.cases.is_empty())
        {
            Ok(Self::Success)
        } else {
            Err(Failure::nothing_run(&results.cases))
        }
    }

    pub(crate) fn unless_interrupted(self) -> Self {
        if interrupt::was_requested() { Self::Interrupted } else { self }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(match exit {
            Exit::Success => 0,
            Exit::Findings => 1,
            Exit::Invalid => 2,
            Exit::NoImplementation => 3,
            Exit::TestsFailed => 101,
            Exit::Interrupted => 130,
            Exit::Program(status) => status,
        })
    }
}

impl Failure {
    /// Why none of these cases was run.
    pub(crate) fn nothing_run(skipped: &[CaseResult]) -> Self {
        let undeclared = skipped.iter().find(|result| result.verdict.detail.is_none());
        let cause = match undeclared.map(|it| it.case.needs().collect::<Vec<_>>().join("` and `")) {
            None => "none of the selected cases is of this edition; see --edition".to_owned(),
            Some(needs) => visible(format!(
                "the implementation declares no language and features that the selected cases need, such as `{needs}`"
            )),
        };
        Self::Usage(format!("no case was run: {cause}"))
    }

    /// Prints the failure and gives its exit status.
    pub(crate) fn report(self) -> Exit {
        if interrupt::was_requested() {
            console::print_error("interrupted");
            return Exit::Interrupted;
        }
        console::print_error(&self);
        match self {
            Self::Usage(_) | Self::Files(_) => Exit::Invalid,
            Self::Undeclared(_) => Exit::Findings,
            Self::Start(_) => Exit::NoImplementation,
        }
    }
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Files(problem.into())
    }
}
