//! How a case changes from edition to edition.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::case::Case;
use super::expectation::Expectation;
use crate::edition::Edition;

/// What a case covers and expects, from one edition until the next stage.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Stage {
    /// The edition with which it begins. The earliest stage has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) since: Option<Edition>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) covers: Vec<String>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) optional: bool,
    #[serde(default)]
    pub(crate) expect: Expectation,
}

/// For which editions a file gives a case's expectation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Written {
    #[default]
    Always,
    /// No earlier edition has been recorded.
    Since(Edition),
    /// A case then expects nothing at all, and a row cannot run.
    Never,
}

impl Case {
    pub(crate) fn applies_in(&self, edition: Option<Edition>) -> bool {
        edition.is_none_or(|edition| self.span.contains(edition))
    }

    /// The same case, with what it covers and expects in `edition`.
    pub(crate) fn in_edition(mut self, edition: Option<Edition>) -> Self {
        if let Some(Stage { covers, optional, expect, .. }) = self.stage_in(edition).cloned() {
            (self.covers, self.optional, self.expect) = (covers, optional, expect);
        }
        Self { edition, ..self }
    }

    pub(crate) fn expectation_in(&self, edition: Option<Edition>) -> &Expectation {
        self.stage_in(edition).map_or(&self.expect, |stage| &stage.expect)
    }

    pub(crate) fn covers_in(&self, edition: Option<Edition>) -> &[String] {
        self.stage_in(edition).map_or(&self.covers, |stage| &stage.covers)
    }

    pub(crate) fn is_optional_in(&self, edition: Option<Edition>) -> bool {
        self.stage_in(edition).map_or(self.optional, |stage| stage.optional)
    }

    /// The rules that it covers in any edition. One may come more than once.
    pub(crate) fn ever_covers(&self) -> impl Iterator<Item = &String> {
        self.covers.iter().chain(self.history.iter().flat_map(|stage| &stage.covers))
    }

    /// Takes its stages out, even if it has only one.
    pub(crate) fn take_stages(&mut self) -> Vec<Stage> {
        if !self.history.is_empty() {
            return std::mem::take(&mut self.history);
        }
        let (covers, expect) = (std::mem::take(&mut self.covers), std::mem::take(&mut self.expect));
        vec![Stage { since: None, covers, optional: self.optional, expect }]
    }

    /// Gives it these stages, which are in order, and shows it in the earliest.
    pub(crate) fn set_stages(&mut self, mut stages: Vec<Stage>) {
        let Some(earliest) = stages.first_mut() else { return };
        earliest.since = None;
        let shown = if stages.len() == 1 { stages.remove(0) } else { stages[0].clone() };
        (self.covers, self.optional, self.expect) = (shown.covers, shown.optional, shown.expect);
        self.history = stages;
    }

    fn stage_in(&self, edition: Option<Edition>) -> Option<&Stage> {
        self.history.iter().rfind(|stage| stage.since <= edition)
    }
}
