//! Sorts failures into groups that are likely to have one cause each.
//!
//! A message says most, so failures with like messages go together first. The others are explained by
//! what they have in common: one kind of difference under one rule, or a whole row or column of a table.

mod circumstance;
mod message;
mod symptom;

use std::cmp::Reverse;

use castiron_spec::Level;

use crate::results::{Results, Status, Verdict};
use crate::suite::Case;
use symptom::Symptom;

/// A case and what became of it.
pub(crate) type Judged<'a> = (&'a Case, &'a Verdict);

/// Failures that are likely to have one cause.
#[derive(Debug)]
pub(crate) struct Group {
    /// What they have in common, as one visible line.
    pub(crate) title: String,
    /// The kind of difference in a few words, which other groups may share.
    pub(crate) kind: String,
    /// The rule that they have in common, if that is what joins them.
    pub(crate) rule: Option<String>,
    /// Their positions among the cases that were given, the smallest program first.
    pub(crate) members: Vec<usize>,
}

pub(crate) fn judged(results: &Results) -> Vec<Judged<'_>> {
    results.cases.iter().map(|result| (&result.case, &result.verdict)).collect()
}

/// Groups the cases that failed, whether or not they are known to. What would mend most comes first.
///
/// The cases that passed are evidence too: a rule that mostly holds explains little.
pub(crate) fn group(cases: &[Judged<'_>]) -> Vec<Group> {
    group_where(cases, |_| true)
}

/// As [`group`], for the failures alone that no known-failures file allows.
pub(crate) fn group_news(cases: &[Judged<'_>]) -> Vec<Group> {
    group_where(cases, Status::is_news)
}

fn group_where(cases: &[Judged<'_>], is_wanted: fn(Status) -> bool) -> Vec<Group> {
    let heard = levels_reported(cases);
    let symptoms = cases.iter().enumerate().filter_map(|(position, &(case, verdict))| {
        let is_failure = has_failed(verdict) && is_wanted(verdict.status);
        is_failure.then(|| (position, Symptom::of(case, verdict, &heard)))
    });
    let (told, silent): (Vec<_>, Vec<_>) = symptoms.partition(|(_, it)| it.message.is_some());
    let mut groups = message::groups(&told, cases);
    groups.extend(circumstance::groups(&silent, cases));
    for group in &mut groups {
        group.members.sort_by_key(|&position| (size(cases[position]), position));
    }
    groups.sort_by_key(|group| (Reverse(group.members.len()), group.members[0]));
    groups
}

fn levels_reported(cases: &[Judged<'_>]) -> Vec<Level> {
    let mut levels = Vec::new();
    for (case, verdict) in cases {
        let observed = verdict.observed.iter().flat_map(|it| &it.diagnostics).map(|it| it.level);
        let met = case.expect.diagnostics.iter().filter(|_| verdict.status.is_pass());
        for level in observed.chain(met.map(|it| it.level)) {
            if !levels.contains(&level) {
                levels.push(level);
            }
        }
    }
    levels
}

fn has_failed(verdict: &Verdict) -> bool {
    verdict.status.was_run() && !verdict.status.is_pass()
}

/// A case that fails a run shows its group better than a smaller one that does not.
fn size((case, _): Judged<'_>) -> (bool, usize) {
    (case.optional, case.program.len())
}
