//! What changed from one run to another.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::behaviour::steady;
use super::{CaseResult, Results, Verdict};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ChangeKind {
    /// It passed, and now it does not.
    Regression,
    /// It did not pass, and now it does.
    Fix,
    /// It did not pass in either, and did something else.
    Behaviour,
    /// Its status changed in another way.
    Other,
    New,
    Removed,
}

/// One case in the old run and in the new one. At least one of them has it.
pub(crate) struct Change<'a> {
    pub(crate) id: &'a str,
    pub(crate) old: Option<&'a CaseResult>,
    pub(crate) new: Option<&'a CaseResult>,
}

/// The changes of each kind that occurs, in suite order. A case that a filter or shard left out of
/// one run is neither new nor removed, and one that was renamed is still one case.
pub(crate) fn changes<'a>(
    old: &'a Results,
    new: &'a Results,
) -> BTreeMap<ChangeKind, Vec<Change<'a>>> {
    let old_cases = old.by_id();
    let kept: HashSet<&str> = new.cases.iter().flat_map(|result| result.case.ids()).collect();
    let present = new.cases.iter().map(|result| {
        let old = result.case.ids().find_map(|id| old_cases.get(id).copied());
        Change { id: &result.case.id, old, new: Some(result) }
    });
    let removed = old.cases.iter().filter(|result| !kept.contains(&*result.case.id));
    let removed =
        removed.map(|result| Change { id: &result.case.id, old: Some(result), new: None });
    let mut changes: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for change in present.chain(removed) {
        let is_left_out = |case: Option<_>, run: &Results| {
            case.is_none() && run.run.selection.is_part() && old.suite.is_same_as(&new.suite)
        };
        if is_left_out(change.old, old) || is_left_out(change.new, new) {
            continue;
        }
        if let Some(kind) = change.kind() {
            changes.entry(kind).or_default().push(change);
        }
    }
    changes
}

/// One part of what a case did, before and after. What did not happen is empty.
pub(crate) struct Difference {
    pub(crate) part: String,
    pub(crate) sides: [Vec<u8>; 2],
}

impl Change<'_> {
    /// How a case that failed in both runs did something else, unless its status already shows that.
    pub(crate) fn differences(&self) -> Vec<Difference> {
        let Some(both) = self.old.zip(self.new).map(|(old, new)| [&old.verdict, &new.verdict])
        else {
            return Vec::new();
        };
        let statuses = both.map(Verdict::unlisted_status);
        let is_plain_to_see = statuses[0] != statuses[1] && both[0].status != both[1].status;
        if is_plain_to_see || !statuses.iter().all(|status| status.is_news()) {
            return Vec::new();
        }
        let parts = both.map(|verdict| {
            let status = ("status", verdict.unlisted_status().to_string().into_bytes());
            let stderr = ("standard error", steady(verdict.stderr.as_bytes()));
            BTreeMap::from_iter(verdict.behaviour().into_iter().chain([status, stderr]))
        });
        let fingerprints = both[0].fingerprint.as_ref().zip(both[1].fingerprint.as_ref());
        let is_same = fingerprints.map(|(old, new)| old == new);
        let names: BTreeSet<&str> = parts.iter().flat_map(BTreeMap::keys).copied().collect();
        // Equal fingerprints settle it, as a number is known for a time only during its run.
        let names =
            names.into_iter().filter(|&name| is_same != Some(true) || name == "standard error");
        let difference = |name: &str| Difference {
            part: name.to_owned(),
            sides: parts.each_ref().map(|parts| parts.get(name).cloned().unwrap_or_default()),
        };
        let mut found: Vec<_> =
            names.map(difference).filter(|it| it.sides[0] != it.sides[1]).collect();
        if found.is_empty() && is_same == Some(false) {
            let sides = both.map(|it| it.fingerprint.clone().unwrap_or_default().into_bytes());
            found.push(Difference { part: "fingerprint".to_owned(), sides });
        }
        found
    }

    fn kind(&self) -> Option<ChangeKind> {
        let Some(old) = self.old.map(|old| &old.verdict) else { return Some(ChangeKind::New) };
        let Some(new) = self.new.map(|new| &new.verdict) else { return Some(ChangeKind::Removed) };
        match (old.status.is_pass(), new.status.is_pass()) {
            (true, false) => Some(ChangeKind::Regression),
            (false, true) => Some(ChangeKind::Fix),
            (false, false) if !self.differences().is_empty() => Some(ChangeKind::Behaviour),
            _ => (old.status != new.status).then_some(ChangeKind::Other),
        }
    }
}
