//! The known-failures file: the cases that are allowed not to pass.

mod bless;
mod entry;
mod roster;
mod terms;

use std::collections::HashMap;
use std::path::Path;

pub(crate) use bless::{Blessing, bless};
pub(crate) use roster::Roster;

use crate::problem::{Problem, Problems};
use crate::results::{Listing, Status, Verdict};
use crate::suite::Case;
use crate::text::did_you_mean;
use crate::text_file;
use entry::Entry;

/// A hint compares a line with every id, which takes long for a file of another suite.
const MAX_HINTS: usize = 20;

#[derive(Clone, Debug, Default)]
pub(crate) struct KnownFailures {
    file: String,
    /// Every line as it was written, comments and blank ones too.
    lines: Vec<String>,
    entries: Vec<Entry>,
    /// The position in `entries` of each pattern's first line, and of each glob.
    by_pattern: HashMap<String, usize>,
    globs: Vec<usize>,
}

impl KnownFailures {
    /// Reads the file, if there is one. One that is about to be blessed need not exist yet.
    pub(crate) fn load(path: Option<&Path>, will_bless: bool) -> Result<Self, Problems> {
        let Some(path) = path else { return Ok(Self::default()) };
        let text =
            if will_bless && !path.exists() { String::new() } else { text_file::read(path)? };
        Self::parse(path, &text)
    }

    fn parse(path: &Path, text: &str) -> Result<Self, Problems> {
        let mut known = Self { file: path.display().to_string(), ..Self::default() };
        let mut problems = Vec::new();
        for (line, text) in (1..).zip(text.lines()) {
            known.lines.push(text.to_owned());
            match Entry::parse(line, text) {
                Ok(Some(entry)) => known.add(entry),
                Ok(None) => {}
                Err(cause) => problems.push(Problem::at(&known.file, line, cause)),
            }
        }
        Problems::check(problems).map(|()| known)
    }

    fn add(&mut self, entry: Entry) {
        let position = self.entries.len();
        self.by_pattern.entry(entry.pattern.clone()).or_insert(position);
        self.globs.extend(entry.is_glob().then_some(position));
        self.entries.push(entry);
    }

    pub(crate) fn lists(&self, case: &Case) -> bool {
        self.entry_for(case.ids()).is_some()
    }

    /// Whether `case` is listed, and may fail as it did.
    pub(crate) fn allows(&self, case: &Case, verdict: &Verdict) -> bool {
        self.entry_for(case.ids()).is_some_and(|entry| entry.terms.allow(verdict))
    }

    /// Gives the verdict of `case` the status that this file makes of it.
    pub(crate) fn apply(&self, case: &Case, verdict: &mut Verdict) {
        let unlisted_status = verdict.unlisted_status();
        (verdict.status, verdict.listed) = (unlisted_status, None);
        let entry = self.entry_for(case.ids()).filter(|_| unlisted_status.was_run());
        let Some(Entry { line, terms, reason, .. }) = entry else { return };
        let is_changed = terms.are_broken_by(verdict);
        if unlisted_status == Status::Pass && !terms.is_flaky {
            verdict.status = Status::UnexpectedPass;
        } else if terms.allow(verdict) {
            verdict.status = Status::KnownFailure;
        }
        let (file, line, reason) = (self.file.clone(), *line, reason.clone());
        verdict.listed =
            Some(Box::new(Listing { file, line, reason, unlisted_status, is_changed }));
    }

    /// The lines that name nothing on the roster, which must be that of the whole suite.
    pub(crate) fn stale(&self, roster: &Roster) -> Vec<Problem> {
        let problem = |(count, entry): (usize, &Entry)| {
            let ids = roster.cases().filter(|_| count < MAX_HINTS).map(|ids| ids[0].as_str());
            let hint = did_you_mean(&entry.pattern, ids);
            Problem::at(&self.file, entry.line, format!("`{}` names no case{hint}", entry.pattern))
        };
        self.entries.iter().filter(|it| roster.is_unknown(it)).enumerate().map(problem).collect()
    }

    /// The line that has the case's id or else a former one, or else the first glob that matches any.
    fn entry_for(&self, ids: impl Iterator<Item = impl AsRef<str>> + Clone) -> Option<&Entry> {
        let is_named = |entry: &Entry| ids.clone().any(|id| entry.names(id.as_ref()));
        let by_glob = || self.globs.iter().find(|&&position| is_named(&self.entries[position]));
        let position = ids.clone().find_map(|id| self.by_pattern.get(id.as_ref())).or_else(by_glob);
        position.map(|&position| &self.entries[position])
    }
}
