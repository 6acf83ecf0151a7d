//! Two runs on the terminal: what changed between them.

use std::collections::BTreeMap;

use anstyle::Style;

use crate::console::{BAD, CAUTION, GOOD, STRONG, paint};
use crate::results::{Change, ChangeKind, Difference, Results};
use crate::text::{counted, visible, visible_within};

const MAX_LINE_BYTES: usize = 200;

/// Each kind of change, with its heading and its style.
const SECTIONS: [(ChangeKind, &str, Style); 6] = [
    (ChangeKind::Regression, "Regressions", BAD),
    (ChangeKind::Fix, "Fixes", GOOD),
    (ChangeKind::Behaviour, "Failures that changed", CAUTION),
    (ChangeKind::Other, "Other changes", CAUTION),
    (ChangeKind::New, "New cases", STRONG),
    (ChangeKind::Removed, "Removed cases", STRONG),
];

pub(crate) fn render(
    old: &Results,
    new: &Results,
    changes: &BTreeMap<ChangeKind, Vec<Change<'_>>>,
) -> String {
    let mut text = introduction("Old", old) + &introduction("New", new);
    if !old.suite.is_same_as(&new.suite) {
        let warning = format!("The suites differ: {} and {}.", old.suite, new.suite);
        text += &format!("{}\n", paint(CAUTION, warning));
    }
    for (kind, heading, style) in SECTIONS {
        let Some(members) = changes.get(&kind) else { continue };
        text += &format!("\n{} ({})\n", paint(style.bold(), heading), members.len());
        let width = members.iter().map(|change| statuses(change).len()).max().unwrap_or(0);
        text.extend(members.iter().map(|change| line(change, width)));
    }
    let old_cases = old.by_id();
    let conclusion = match changes.get(&ChangeKind::Regression) {
        Some(found) => paint(BAD.bold(), "FAILED") + ": " + &counted(found.len(), "regression"),
        None if !new
            .cases
            .iter()
            .any(|result| result.case.ids().any(|id| old_cases.contains_key(id))) =>
        {
            paint(CAUTION.bold(), "NOTHING COMPARED") + ": no case is in both runs"
        }
        None if changes.is_empty() => paint(GOOD.bold(), "OK") + ": nothing changed",
        None if changes.contains_key(&ChangeKind::Behaviour) => {
            paint(GOOD.bold(), "OK") + ": no pass was lost, but some failures changed"
        }
        None => paint(GOOD.bold(), "OK") + ": no case got worse",
    };
    format!("{text}\n{conclusion}\n")
}

fn introduction(side: &str, results: &Results) -> String {
    let cases = counted(results.cases.len(), "case");
    let remarks: String =
        super::remarks::of(results).iter().map(|it| format!("  {it}\n")).collect();
    format!("{side}: {}, {cases}\n{remarks}", paint(STRONG, results.title()))
}

fn line(change: &Change<'_>, width: usize) -> String {
    let is_edited =
        change.old.zip(change.new).is_some_and(|(old, new)| old.case.contradicts(&new.case));
    let remark = if is_edited { "  (the case was edited)" } else { "" };
    let differences: String = change.differences().iter().map(difference).collect();
    format!("  {:width$}  {}{remark}\n{differences}", statuses(change), visible(change.id))
}

/// The first line in which the two sides differ.
fn difference(Difference { part, sides }: &Difference) -> String {
    let [old, new] = sides.each_ref().map(|side| side.split_inclusive(|&byte| byte == b'\n'));
    let same = old.clone().zip(new.clone()).take_while(|(old, new)| old == new).count();
    let [old, new] = [old, new].map(|mut lines| match lines.nth(same) {
        Some(line) => format!("“{}”", visible_within(line, MAX_LINE_BYTES)),
        None => "nothing".to_owned(),
    });
    format!("      {}: {old} -> {new}\n", visible(part))
}

fn statuses(change: &Change<'_>) -> String {
    let results = change.old.into_iter().chain(change.new);
    results.map(|result| result.verdict.status.to_string()).collect::<Vec<_>>().join(" -> ")
}
