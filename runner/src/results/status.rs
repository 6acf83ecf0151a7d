//! What can become of a case.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What became of a case.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Status {
    /// The program did what was expected, and nothing else.
    Pass,
    /// The program did something else.
    Fail,
    /// The implementation declined the program.
    Unsupported,
    /// No answer came in time.
    Timeout,
    /// The process died, or replied `failure`.
    Crash,
    /// The reply broke the protocol.
    ProtocolError,
    /// It did not pass, and the known-failures file allows that.
    KnownFailure,
    /// It passed, but the known-failures file lists it.
    UnexpectedPass,
    /// The implementation does not declare its language or one of its features, or it is not of the
    /// edition that is judged.
    Skipped,
    /// The run was cut short before it had an answer.
    #[default]
    NotRun,
}

impl Status {
    /// The program did what was expected, whatever the known-failures file says.
    pub(crate) fn is_pass(self) -> bool {
        matches!(self, Self::Pass | Self::UnexpectedPass)
    }

    /// The case was run, and its outcome is neither the expected nor a known one.
    pub(crate) fn is_news(self) -> bool {
        self.is_mismatch() || self.is_fault() || self == Self::UnexpectedPass
    }

    /// The implementation gave a proper answer, but not the expected one.
    pub(crate) fn is_mismatch(self) -> bool {
        matches!(self, Self::Fail | Self::Unsupported)
    }

    /// The implementation gave no proper answer.
    pub(crate) fn is_fault(self) -> bool {
        matches!(self, Self::Timeout | Self::Crash | Self::ProtocolError)
    }

    pub(crate) fn was_run(self) -> bool {
        !matches!(self, Self::Skipped | Self::NotRun)
    }
}

impl fmt::Display for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(formatter)
    }
}
