//! A pass rate, and the words that keep it true. Every report takes its numbers from here.

use serde::Serialize;

use crate::driver::Mode;
use crate::results::{Results, Status, Tally};

/// How every report explains its numbers.
pub(super) const COUNTING: &str = "Known failures, unsupported and unrun cases are not passes. \
    A case that combines features counts under each, unless one is not implemented.";

const NOT_IMPLEMENTED: &str = "not implemented";
/// Below this share of passes, in percent, a score is shown as bad.
const MOST_PERCENT: usize = 80;

#[derive(Debug, Serialize)]
pub(super) struct Score {
    pub(super) passed: usize,
    /// The cases that were not skipped.
    pub(super) counted: usize,
    /// The percentage, or why there is none.
    pub(super) headline: String,
    /// What the percentage does not cover.
    pub(super) caveats: Vec<String>,
    /// What it was judged by, such as "edition 8.2".
    pub(super) edition: Option<String>,
    pub(super) grade: Grade,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Grade {
    Complete,
    /// Every case passes, but the run does not show all.
    Provisional,
    Most,
    Few,
    Absent,
}

/// The words that mark every score of a run that shows less than a whole one does.
pub(super) fn caveats(results: &Results) -> Vec<String> {
    let marks = [(results.is_partial(), "partial"), (results.run.mode == Mode::Exec, "exec only")];
    marks.into_iter().filter(|&(applies, _)| applies).map(|(_, mark)| mark.to_owned()).collect()
}

impl Score {
    /// `is_declared` is what the implementation said of these cases' feature, if it said anything.
    pub(super) fn new(tally: &Tally, is_declared: Option<bool>, caveats: &[String]) -> Self {
        let passed = tally.count_where(Status::is_pass);
        let counted = tally.count_where(|status| status != Status::Skipped);
        if counted == 0 {
            let is_lacking = !is_declared.unwrap_or(tally.count(Status::Skipped) == 0);
            return Self::absent(if is_lacking { NOT_IMPLEMENTED } else { "not run" });
        }
        let grade = match passed == counted {
            true if caveats.is_empty() => Grade::Complete,
            true => Grade::Provisional,
            false if passed * 100 >= counted * MOST_PERCENT => Grade::Most,
            false => Grade::Few,
        };
        let headline = percentage(passed, counted);
        Self { passed, counted, headline, caveats: caveats.to_vec(), edition: None, grade }
    }

    pub(super) fn outside_the_edition() -> Self {
        Self::absent("not in its edition")
    }

    fn absent(reason: &str) -> Self {
        let (headline, caveats) = (reason.to_owned(), Vec::new());
        Self { passed: 0, counted: 0, headline, caveats, edition: None, grade: Grade::Absent }
    }

    pub(super) fn is_implemented(&self) -> bool {
        self.headline != NOT_IMPLEMENTED
    }

    /// `headline`, followed by the caveats.
    pub(super) fn qualify(&self, headline: String) -> String {
        self.caveats.iter().fold(headline, |text, caveat| format!("{text}, {caveat}"))
    }
}

/// Rounded down, so that only a full score reads 100%.
fn percentage(passed: usize, counted: usize) -> String {
    let tenths = passed * 1000 / counted;
    match tenths % 10 {
        0 => format!("{}%", tenths / 10),
        tenth => format!("{}.{tenth}%", tenths / 10),
    }
}
