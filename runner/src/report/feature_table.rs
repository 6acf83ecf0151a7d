//! A run's counts on the terminal, with a row for each feature.

use anstyle::Style;

use crate::console::{BAD, CAUTION, FAINT, GOOD, paint};
use crate::results::{CaseResult, Results, RunInfo, Status, Tally, by_group};
use crate::text::{counted, visible};

const MAX_ROWS: usize = 20;

/// A column for `pass` and `fail`, and for each other status that occurs.
pub(super) fn render(results: &Results) -> String {
    let mut columns = vec![Status::Pass, Status::Fail];
    let occurring: Vec<Status> =
        Tally::of(&results.cases).statuses().map(|(status, _)| status).collect();
    columns.extend(occurring.into_iter().filter(|&status| status > Status::Fail));
    let cells = |cell: &dyn Fn(Status) -> String| -> String {
        let width = |status: Status| status.to_string().len().max(6);
        columns.iter().map(|&status| format!("  {:>1$}", cell(status), width(status))).collect()
    };
    let mut groups = rows(results);
    let left_out = groups.len().saturating_sub(MAX_ROWS);
    if left_out > 0 {
        groups.sort_by_key(|(_, members)| !members.iter().any(|it| it.verdict.status.is_news()));
        groups.truncate(MAX_ROWS);
    }
    let width = groups
        .iter()
        .map(|(name, _)| visible(name).chars().count())
        .fold("feature".len(), usize::max);
    let header = format!("  {:width$}{}  verdict", "feature", cells(&|status| status.to_string()));
    let mut text = paint(FAINT, header) + "\n";
    for (name, members) in groups {
        let tally = Tally::of(members.iter().copied());
        let (style, verdict) = group_verdict(&members, &tally, &results.run);
        let counts = cells(&|status| tally.count(status).to_string());
        text += &format!("  {:width$}{counts}  {}\n", visible(name), paint(style, verdict));
    }
    text.extend((left_out > 0).then(|| format!("  and {}\n", counted(left_out, "more feature"))));
    text
}

/// Whether a case that was run counts in several rows.
pub(super) fn counts_twice(results: &Results) -> bool {
    let ran = |result: &&CaseResult| result.verdict.status.was_run();
    let in_rows = rows(results).into_iter().flat_map(|(_, members)| members);
    in_rows.filter(ran).count() > results.cases.iter().filter(ran).count()
}

/// A feature that was not asked for gets no row merely because some case combines it with one that was.
fn rows(results: &Results) -> Vec<(&str, Vec<&CaseResult>)> {
    let selection = &results.run.selection;
    let mut rows = by_group(&results.cases);
    let is_alone = |result: &&CaseResult| result.case.groups().len() == 1;
    let own = rows.iter().filter(|(_, members)| members.iter().any(is_alone));
    let own: Vec<&str> = own.map(|&(name, _)| name).collect();
    let has_row = |result: &&CaseResult| result.case.groups().iter().any(|it| own.contains(&&**it));
    if !selection.features.is_empty() {
        rows.retain(|(name, _)| selection.features.iter().any(|feature| feature == name));
    } else if selection.is_filtered() {
        rows.retain(|(name, members)| own.contains(name) || !members.iter().all(has_row));
    }
    rows
}

fn group_verdict(members: &[&CaseResult], tally: &Tally, run: &RunInfo) -> (Style, &'static str) {
    let fails =
        |result: &&CaseResult| result.verdict.status.was_run() && result.fails_run(run.strict);
    if members.iter().any(fails) {
        (BAD, "fails")
    } else if tally.count(Status::NotRun) > 0 {
        (CAUTION, "unfinished")
    } else if members.iter().all(|result| run.editions.of(&result.case).is_empty()) {
        (FAINT, "not in its edition")
    } else if tally.count(Status::Skipped) == members.len() {
        (FAINT, "not implemented")
    } else if tally.count(Status::KnownFailure) > 0 {
        (CAUTION, "has known failures")
    } else if tally.count_where(Status::is_mismatch) > 0 {
        (CAUTION, "passes every MUST")
    } else {
        (GOOD, "passes")
    }
}
