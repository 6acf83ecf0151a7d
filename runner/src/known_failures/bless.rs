//! Rewrites a known-failures file to agree with a run, changing no line that the run says nothing of.

use std::collections::HashMap;
use std::fs::File;
use std::path::Path;

use super::entry::Entry;
use super::terms::Terms;
use super::{KnownFailures, Roster};
use crate::atomic_file;
use crate::problem::{Problem, Problems};
use crate::results::{CaseResult, Status, Verdict};
use crate::text::{counted, visible};

/// A file with more lines than this, none of which names a case, is taken to be another suite's.
const MAX_FOREIGN_LINES: usize = 10;

pub(crate) struct Blessing {
    /// What the file now says.
    pub(crate) known: KnownFailures,
    /// What changed, as lines to show. It quotes each reason that is gone.
    pub(crate) account: String,
}

/// Blesses the file at `path`, and judges `results` by what it then says.
///
/// `roster` is that of the whole suite. Lines that name no case are removed only if no case was left
/// unrun. With `pin`, each line of a case that failed gets the fingerprint of that failure.
pub(crate) fn bless(
    path: &Path,
    results: &mut [CaseResult],
    roster: &Roster,
    pin: bool,
) -> Result<Blessing, Problems> {
    // Shards and nextest's processes may bless one file at once, so it is read anew under a lock.
    let _lock = File::open(atomic_file::folder_of(path)).inspect(|folder| drop(folder.lock()));
    let old = KnownFailures::load(Some(path), true)?;
    let verdicts = results.iter().map(|it| (it.case.id.as_str(), &it.verdict)).collect();
    let text = Revision { old: &old, verdicts, unrun: Verdict::default(), roster, pin }.text();
    atomic_file::write(path, &text)?;
    let known = KnownFailures::parse(path, &text)?;
    results.iter_mut().for_each(|CaseResult { case, verdict }| known.apply(case, verdict));
    Ok(Blessing { account: known.changes_since(&old), known })
}

impl KnownFailures {
    /// Refuses a file that blessing with this suite would wipe.
    pub(crate) fn ensure_it_belongs_to(&self, roster: &Roster) -> Result<(), Problem> {
        let count = self.entries.len();
        if count > MAX_FOREIGN_LINES && self.entries.iter().all(|entry| roster.is_unknown(entry)) {
            let cause = format!(
                "none of its {count} lines names a case of this suite, so it is not blessed; \
                 ids start below the --cases folder. To start anew, delete the file"
            );
            return Err(Problem::in_file(&self.file, cause));
        }
        Ok(())
    }

    fn changes_since(&self, old: &Self) -> String {
        let only_in = |one: &Self, other: &Self| -> Vec<Entry> {
            let is_own = |entry: &&Entry| !other.by_pattern.contains_key(&entry.pattern);
            one.entries.iter().filter(is_own).cloned().collect()
        };
        let (added, removed) = (only_in(self, old), only_in(old, self));
        let (file, added) = (visible(&self.file), counted(added.len(), "line"));
        let is_changed = |entry: &&Entry| {
            let earlier = old.by_pattern.get(&entry.pattern);
            earlier.is_some_and(|&position| old.entries[position].terms != entry.terms)
        };
        let changed = match self.entries.iter().filter(is_changed).count() {
            0 => String::new(),
            count => format!(", {count} changed"),
        };
        let mut account =
            format!("Blessed {file}: {added} added, {} removed{changed}\n", removed.len());
        let with_reason = removed.iter().filter(|entry| !entry.reason.is_empty());
        account.extend(with_reason.map(|entry| format!("  - {}\n", visible(entry.to_string()))));
        account
    }
}

/// A file, and the run that it is to agree with. A case is given as its ids, the present one first.
struct Revision<'a> {
    old: &'a KnownFailures,
    verdicts: HashMap<&'a str, &'a Verdict>,
    unrun: Verdict,
    roster: &'a Roster,
    pin: bool,
}

impl Revision<'_> {
    fn text(&self) -> String {
        let ran_everything = self.roster.cases().all(|ids| self.status(ids) != Status::NotRun);
        let mut entries = self.old.entries.iter().peekable();
        let mut lines = Vec::new();
        for (line, text) in (1..).zip(&self.old.lines) {
            let entry = entries.next_if(|entry| entry.line == line);
            match entry.and_then(|entry| self.replacement(entry, ran_everything)) {
                Some(replacement) => lines.extend(replacement.iter().map(Entry::to_string)),
                None => lines.push(text.clone()),
            }
        }
        let is_new = |ids: &&[String]| {
            self.status(ids).is_news() && self.old.entry_for(ids.iter()).is_none()
        };
        let new_failures = self.roster.cases().filter(is_new);
        lines.extend(new_failures.map(|ids| self.line_for(ids, &Terms::default(), "").to_string()));
        lines.iter().map(|line| format!("{line}\n")).collect()
    }

    /// The lines that take the place of `entry`, unless it is still right.
    ///
    /// A glob that has become wrong is spelled out, so that its reason stays with the rest.
    fn replacement(&self, entry: &Entry, ran_everything: bool) -> Option<Vec<Entry>> {
        let named = self.roster.named_by(entry);
        if named.is_empty() {
            return (ran_everything || self.roster.has_withdrawn(entry)).then(Vec::new);
        }
        let governing = |ids: &[String]| self.old.entry_for(ids.iter()).unwrap_or(entry);
        let is_mended =
            |ids: &[String]| self.status(ids) == Status::Pass && !governing(ids).terms.is_flaky;
        let is_own = |ids: &[String]| governing(ids).line == entry.line;
        let needs_other_terms = |ids: &[String]| {
            entry.terms.clone().allowing(self.verdict(ids), self.pin) != entry.terms
        };
        let is_wrong = |ids: &&[String]| {
            is_mended(ids) || !entry.names(&ids[0]) || (is_own(ids) && needs_other_terms(ids))
        };
        let kept = named.iter().filter(|ids| is_own(ids) && !is_mended(ids));
        let kept = kept.map(|ids| self.line_for(ids, &entry.terms, &entry.reason));
        named.iter().any(is_wrong).then(|| kept.collect())
    }

    fn line_for(&self, ids: &[String], terms: &Terms, reason: &str) -> Entry {
        Entry::for_case(&ids[0], terms.clone().allowing(self.verdict(ids), self.pin), reason)
    }

    fn verdict(&self, ids: &[String]) -> &Verdict {
        self.verdicts.get(ids[0].as_str()).copied().unwrap_or(&self.unrun)
    }

    fn status(&self, ids: &[String]) -> Status {
        self.verdict(ids).unlisted_status()
    }
}
