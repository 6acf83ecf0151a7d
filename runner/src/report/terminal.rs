//! A run on the terminal: each failure, a table by feature, and the conclusion.

use castiron_spec::protocol::Identity;

use super::failures::Failures;
use super::news::News;
use super::{case, editions, feature_table, remarks, slowest};
use crate::console::{BAD, CAUTION, GOOD, STRONG, paint};
use crate::results::{CaseResult, Results, Status, Tally};
use crate::spec::Spec;
use crate::text::{counted, excerpt, visible};

/// The report stays within this many lines, which leaves room for ten annotations in 200.
const MAX_LINES: usize = 188;
const MAX_FLAKY: usize = 10;

/// What the report shows beyond the usual.
#[derive(Clone, Copy)]
pub(crate) struct Detail {
    /// Every failure in full, however long that makes it.
    pub(crate) is_verbose: bool,
    /// How many of the slowest cases to name.
    pub(crate) slowest: usize,
}

/// The whole report. `rerun` gives the command that runs one case, from its id.
pub(crate) fn render(
    results: &Results,
    spec: &Spec,
    detail: Detail,
    rerun: &dyn Fn(&str) -> String,
) -> String {
    let (failures, summary) = (Failures { news: News::of(results), spec, rerun }, summary(results));
    let room = MAX_LINES.saturating_sub(summary.lines().count());
    let failures = if detail.is_verbose { failures.all() } else { failures.within(room) };
    failures + &slowest::render(results, detail.slowest) + &summary
}

/// The table by feature and the conclusion.
pub(crate) fn summary(results: &Results) -> String {
    let edition = editions::label(results, &results.cases).map(|it| format!(", judged by {it}"));
    let title = paint(STRONG, results.title()) + &edition.unwrap_or_default();
    let mut text = format!("Results for {title}\n\n{}\n", feature_table::render(results));
    text.extend(remarks(results).iter().map(|remark| format!("{remark}\n")));
    text + &conclusion(results)
}

fn remarks(results: &Results) -> Vec<String> {
    let mut remarks = Vec::new();
    if feature_table::counts_twice(results) {
        remarks.push("A case that combines features counts in the row of each.".to_owned());
    }
    let skipped = results.cases.iter().filter(|result| result.verdict.status == Status::Skipped);
    let (foreign, undeclared): (Vec<_>, Vec<_>) =
        skipped.partition(|result| results.run.editions.of(&result.case).is_empty());
    if !undeclared.is_empty() {
        remarks.push(format!(
            "It declares {}, so other cases are skipped; --ignore-declared runs them.",
            declared(&results.implementation)
        ));
    }
    if !foreign.is_empty() {
        remarks.push(format!(
            "Skipped because they belong to other editions: {}.",
            counted(foreign.len(), "case")
        ));
    }
    remarks.extend(flaky(results));
    remarks.extend(editions::explanations(results));
    remarks.extend(remarks::conditions(results).map(|remark| paint(CAUTION, remark)));
    remarks
}

fn flaky(results: &Results) -> Vec<String> {
    let line = |CaseResult { case, verdict }: &CaseResult| {
        let tries = case::earlier_tries(verdict)?;
        Some(format!("{} {}  {tries}", paint(CAUTION.bold(), "FLAKY"), visible(&case.id)))
    };
    let mut lines: Vec<String> = results.cases.iter().filter_map(line).collect();
    let more = lines.split_off(lines.len().min(MAX_FLAKY)).len();
    lines.extend((more > 0).then(|| format!("and {}", counted(more, "more flaky case"))));
    lines
}

fn declared(identity: &Identity) -> String {
    let languages = identity.languages.iter().map(|(language, features)| match &features[..] {
        [] => format!("plain {language}"),
        _ => format!("{language} with {}", features.join(", ")),
    });
    let text = languages.collect::<Vec<_>>().join(" and ");
    if text.is_empty() { "no language".to_owned() } else { excerpt(text) }
}

fn conclusion(results: &Results) -> String {
    let tally = Tally::of(&results.cases);
    let style = if results.conforms() {
        GOOD
    } else if results.ran_any_case() {
        BAD
    } else {
        CAUTION
    };
    let counts = |was_run: bool| {
        let statuses = tally.statuses().filter(move |(status, _)| status.was_run() == was_run);
        statuses.map(|(status, count)| format!("{count} {status}"))
    };
    let (cases, seconds) =
        (counted(tally.count_where(Status::was_run), "case"), results.run.seconds);
    let ran: String = counts(true).map(|count| format!(", {count}")).collect();
    let stale = results.stale().len();
    let stale = (stale > 0).then(|| counted(stale, "stale known failure"));
    let flaky = remarks::count_flaky(results);
    let flaky = (flaky > 0).then(|| format!("{flaky} flaky"));
    let rest: String = flaky
        .into_iter()
        .chain(counts(false))
        .chain(stale)
        .map(|count| format!("; {count}"))
        .collect();
    format!("{}: {cases} in {seconds:.2} s{ran}{rest}\n", paint(style.bold(), results.conclusion()))
}
