//! The judgement of one case, with its evidence.

use castiron_spec::Observation;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::elapsed::Elapsed;
use super::status::Status;
use crate::edition::Edition;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Verdict {
    pub(crate) status: Status,
    /// Why there is no observation: the reason for declining, or what went wrong. One line, with
    /// invisible characters made visible.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) detail: Option<String>,
    /// Each part of the behaviour that differs from the expectation.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) diffs: Vec<Diff>,
    /// What the program did, if that was not what was expected and is not too large to keep.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) observed: Option<Box<Observation>>,
    /// The end of the implementation's standard error, as it was written.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) stderr: String,
    /// The other editions in which what the program did is right.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) fits: Vec<Edition>,
    /// The editions in which it did not pass, if it ran in several.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) failed_in: Vec<Edition>,
    /// How long the implementation took over it, in all its editions.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) seconds: Option<Elapsed>,
    /// A hash of how it failed, which is the same in every run and on every machine.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) fingerprint: Option<String>,
    /// The statuses of its earlier tries, if a later one did better.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) flaky: Vec<Status>,
    /// The line of the known-failures file that lists the case.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) listed: Option<Box<Listing>>,
}

/// A line of a known-failures file, as it applies to one case.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Listing {
    pub(crate) file: String,
    pub(crate) line: usize,
    #[serde(default)]
    pub(crate) reason: String,
    /// The status that the case would have had without that line.
    pub(crate) unlisted_status: Status,
    /// Whether the line pins another fingerprint than the case has.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) is_changed: bool,
}

/// How one part of the behaviour differs from the expectation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Diff {
    /// `stdout`, `diagnostics`, `error` or `exit status`.
    pub(crate) part: String,
    pub(crate) lines: Vec<DiffLine>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct DiffLine {
    pub(crate) side: Side,
    /// The line in pieces, with invisible characters made visible. The second piece, if there is one,
    /// is where it differs from its counterpart.
    pub(crate) pieces: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Side {
    /// Expected, and happened.
    Both,
    /// Expected, but did not happen.
    Expected,
    /// Happened, but was not expected.
    Actual,
    /// A remark of the runner's, such as on lines that are left out.
    Note,
}

impl Verdict {
    pub(crate) fn of(status: Status) -> Self {
        Self { status, ..Self::default() }
    }

    /// Whether it keeps a run from conforming. `is_required` says that the case has to pass.
    pub(crate) fn fails_run(&self, is_required: bool) -> bool {
        match self.status {
            Status::Pass | Status::Skipped | Status::KnownFailure => false,
            Status::Fail | Status::Unsupported => is_required || self.breaks_pin(),
            Status::Timeout | Status::Crash | Status::ProtocolError => true,
            Status::UnexpectedPass | Status::NotRun => true,
        }
    }

    pub(crate) fn breaks_pin(&self) -> bool {
        self.listed.as_ref().is_some_and(|listing| listing.is_changed)
    }

    /// The status without regard to known failures.
    pub(crate) fn unlisted_status(&self) -> Status {
        self.listed.as_ref().map_or(self.status, |listing| listing.unlisted_status)
    }
}

impl Diff {
    pub(crate) const EXIT_STATUS: &str = "exit status";

    /// The text of each line that only this side has.
    pub(crate) fn lines_of(&self, side: Side) -> impl Iterator<Item = String> {
        self.lines.iter().filter(move |line| line.side == side).map(|line| line.pieces.concat())
    }

    pub(crate) fn first_line(&self, side: Side) -> Option<String> {
        self.lines_of(side).next()
    }
}

impl DiffLine {
    pub(crate) fn new(side: Side, text: impl Into<String>) -> Self {
        Self { side, pieces: vec![text.into()] }
    }
}

impl Side {
    /// The mark that a line starts with, so that no reader depends on colour.
    pub(crate) fn sign(self) -> char {
        match self {
            Self::Both => ' ',
            Self::Expected => '-',
            Self::Actual => '+',
            Self::Note => '\\',
        }
    }
}
