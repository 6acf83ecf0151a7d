//! The results model. It is what the results file holds, and every report is made from it.

mod behaviour;
mod better_edition;
mod changes;
mod elapsed;
mod file;
mod merge;
mod status;
mod tally;
mod verdict;

use std::collections::HashMap;
use std::fmt;

use castiron_spec::protocol::Identity;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use behaviour::{FINGERPRINT_DIGITS, fingerprint};
pub(crate) use better_edition::BetterEdition;
pub(crate) use changes::{Change, ChangeKind, Difference, changes};
pub(crate) use elapsed::Elapsed;
pub(crate) use file::FORMAT;
pub(crate) use merge::{Part, merge};
pub(crate) use status::Status;
pub(crate) use tally::{Tally, by_group};
pub(crate) use verdict::{Diff, DiffLine, Listing, Side, Verdict};

use crate::driver::Mode;
use crate::problem::Problem;
use crate::spec::Chapter;
use crate::suite::{Case, Editions, Selection};
use crate::text::{excerpt, visible};

/// The results of one run, with all that a report needs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Results {
    /// The version of the results format.
    pub(crate) format: u32,
    pub(crate) implementation: Identity,
    pub(crate) suite: SuiteInfo,
    #[serde(default)]
    pub(crate) run: RunInfo,
    /// The selected cases, in suite order.
    pub(crate) cases: Vec<CaseResult>,
    /// The spec that the cases cite.
    #[serde(default)]
    pub(crate) spec: Vec<Chapter>,
}

/// The whole suite, whatever part of it was run.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct SuiteInfo {
    /// The bundled suite's version, or `custom`.
    pub(crate) version: String,
    /// A hash of all its cases.
    pub(crate) digest: String,
    /// How many cases it has.
    #[serde(default)]
    pub(crate) size: usize,
}

/// How the run was set up, and how it went.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub(crate) struct RunInfo {
    pub(crate) mode: Mode,
    pub(crate) selection: Selection,
    /// The editions by which each language was judged.
    #[serde(skip_serializing_if = "Editions::is_empty")]
    pub(crate) editions: Editions,
    /// Whether a failed case that covers no MUST fails the run.
    pub(crate) strict: bool,
    /// Whether cases were run whatever the implementation declared.
    pub(crate) ignore_declared: bool,
    /// Whether a known-failures file was given.
    pub(crate) has_known_failures: bool,
    /// Features that were switched on for every case, beside its own.
    pub(crate) with_features: Vec<String>,
    /// When it started, in seconds since 1970 UTC.
    pub(crate) started: u64,
    /// How long it took.
    pub(crate) seconds: f64,
    /// Why it was cut short, if it was.
    pub(crate) cut_short: Option<String>,
    /// The lines of the known-failures file that name no case.
    pub(crate) stale: Vec<Problem>,
}

/// A case and what became of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct CaseResult {
    #[serde(flatten)]
    pub(crate) case: Case,
    #[serde(flatten)]
    pub(crate) verdict: Verdict,
}

impl Results {
    /// The implementation's name and version, as one visible line.
    pub(crate) fn title(&self) -> String {
        let Identity { name, version, .. } = &self.implementation;
        visible(format!("{name} {version}").trim_end())
    }

    pub(crate) fn by_id(&self) -> HashMap<&str, &CaseResult> {
        self.cases.iter().map(|result| (result.case.id.as_str(), result)).collect()
    }

    /// Whether the run was filtered, or has no verdict for some case of its suite.
    pub(crate) fn is_partial(&self) -> bool {
        self.run.selection.is_filtered()
            || self.cases.len() < self.suite.size
            || self.cases.iter().any(|result| result.verdict.status == Status::NotRun)
    }

    /// The run's outcome in a word or two.
    pub(crate) fn conclusion(&self) -> &'static str {
        let is_news = |result: &CaseResult| result.verdict.status.is_news();
        match (self.conforms(), self.ran_any_case()) {
            (true, _) => "OK",
            (false, true) if self.run.cut_short.is_some() && !self.cases.iter().any(is_news) => {
                "UNFINISHED"
            }
            (false, true) => "FAILED",
            (false, false) => "NOTHING RAN",
        }
    }

    /// A shard only carries its stale lines to the merged run, as blessing it could not mend them.
    pub(crate) fn stale(&self) -> &[Problem] {
        if self.run.selection.shard.is_some() { &[] } else { &self.run.stale }
    }

    pub(crate) fn ran_any_case(&self) -> bool {
        self.cases.iter().any(|result| result.verdict.status.was_run())
    }

    pub(crate) fn declined_everything(&self) -> bool {
        let statuses = self.cases.iter().map(|result| result.verdict.unlisted_status());
        !self.is_partial() && declined_everything(statuses)
    }

    pub(crate) fn conforms(&self) -> bool {
        self.ran_any_case()
            && self.stale().is_empty()
            && !self.declined_everything()
            && !self.cases.iter().any(|result| result.fails_run(self.run.strict))
    }
}

impl SuiteInfo {
    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        self.digest == other.digest
    }
}

impl fmt::Display for SuiteInfo {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hash = self.digest.strip_prefix("sha256:").and_then(|hash| hash.get(..12));
        write!(formatter, "{} ({})", excerpt(&self.version), excerpt(hash.unwrap_or(&self.digest)))
    }
}

#[cfg(feature = "cli")]
impl RunInfo {
    pub(crate) fn start_time(&self) -> Option<chrono::DateTime<chrono::Utc>> {
        let seconds = i64::try_from(self.started).ok().filter(|&seconds| seconds > 0)?;
        chrono::DateTime::from_timestamp(seconds, 0)
    }
}

impl CaseResult {
    pub(crate) fn fails_run(&self, strict: bool) -> bool {
        self.verdict.fails_run(strict || !self.case.optional)
    }
}

/// Whether these statuses of a whole suite show that the implementation ran no program.
pub(crate) fn declined_everything(statuses: impl Iterator<Item = Status>) -> bool {
    let mut asked = statuses.filter(|&status| status != Status::Skipped).peekable();
    asked.peek().is_some() && asked.all(|status| status == Status::Unsupported)
}
