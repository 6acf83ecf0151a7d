//! Every id that a suite has or had, which is what a known-failures file may name.

use std::collections::HashMap;

use super::entry::Entry;
use crate::suite::Suite;

#[derive(Default)]
pub(crate) struct Roster {
    /// For each case in suite order: its id, and then those that it had before.
    cases: Vec<Vec<String>>,
    /// The positions of the cases that have or had an id. Several may share a former one.
    positions: HashMap<String, Vec<usize>>,
    withdrawn: Vec<String>,
}

impl Roster {
    pub(crate) fn of(suite: &Suite) -> Self {
        let withdrawn = suite.withdrawn.iter().map(|it| it.id.clone()).collect();
        let mut roster = Self { withdrawn, ..Self::default() };
        for (position, case) in suite.cases.iter().enumerate() {
            for id in case.ids() {
                roster.positions.entry(id.to_owned()).or_default().push(position);
            }
            roster.cases.push(case.ids().map(str::to_owned).collect());
        }
        roster
    }

    /// The ids of each case, its present one first.
    pub(super) fn cases(&self) -> impl Iterator<Item = &[String]> {
        self.cases.iter().map(Vec::as_slice)
    }

    /// The cases that `entry` names by any of their ids, in suite order.
    pub(super) fn named_by(&self, entry: &Entry) -> Vec<&[String]> {
        match self.positions.get(&entry.pattern) {
            Some(positions) => positions.iter().map(|&it| self.cases[it].as_slice()).collect(),
            None if entry.is_glob() => {
                self.cases().filter(|ids| ids.iter().any(|id| entry.names(id))).collect()
            }
            None => Vec::new(),
        }
    }

    pub(super) fn is_unknown(&self, entry: &Entry) -> bool {
        self.named_by(entry).is_empty() && !self.has_withdrawn(entry)
    }

    pub(super) fn has_withdrawn(&self, entry: &Entry) -> bool {
        self.withdrawn.iter().any(|id| entry.names(id))
    }
}
