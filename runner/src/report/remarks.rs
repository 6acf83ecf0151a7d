//! What a reader must know of a run before trusting its numbers.

use super::editions;
use crate::driver::Mode;
use crate::results::{CaseResult, Diff, Results};
use crate::text::{counted, visible};

const EXEC_CAVEAT: &str = "Under --exec, only the output and whether the exit status is 0 are \
    checked: not diagnostics, nor an error's kind, class, message or line.";
const NEVER_RAN: &str = "The command never exited with 0. If it does not get as far as the \
    program, the cases that expect an error pass by accident.";
pub(crate) const ALL_DECLINED: &str =
    "Every program was answered `unsupported`, which fails a run whatever is listed.";

/// Whole sentences, each one line.
pub(super) fn of(results: &Results) -> Vec<String> {
    let ignored = "Cases ran whether or not they were declared.";
    let partial = results.is_partial().then(|| partial(results));
    let ignored = results.run.ignore_declared.then(|| ignored.to_owned());
    let flaky = count_flaky(results);
    let flaky =
        (flaky > 0).then(|| format!("Flaky, with more than one try: {}.", counted(flaky, "case")));
    let remarks =
        partial.into_iter().chain(ignored).chain(flaky).chain(editions::explanations(results));
    remarks.chain(conditions(results)).collect()
}

/// The remarks that even the person who has just started the run needs.
pub(super) fn conditions(results: &Results) -> impl Iterator<Item = String> {
    let run = &results.run;
    let remarks = [
        run.selection.shard.map(|shard| format!("This is shard {shard}.")),
        run.cut_short.as_ref().map(|reason| format!("The run was cut short: {reason}.")),
        (run.mode == Mode::Exec).then(|| EXEC_CAVEAT.to_owned()),
        never_exits_with_0(results).then(|| NEVER_RAN.to_owned()),
        results.declined_everything().then(|| ALL_DECLINED.to_owned()),
        (!run.with_features.is_empty())
            .then(|| format!("Every case was given {}.", run.with_features.join(" and "))),
    ];
    remarks.into_iter().flatten().map(visible).chain(editions::advice(results))
}

pub(super) fn count_flaky(results: &Results) -> usize {
    results.cases.iter().filter(|result| !result.verdict.flaky.is_empty()).count()
}

fn never_exits_with_0(results: &Results) -> bool {
    let exited_otherwise = |CaseResult { case, verdict }: &CaseResult| {
        let is_wrong = verdict.diffs.iter().any(|diff| diff.part == Diff::EXIT_STATUS);
        is_wrong == case.expect.error.is_none()
    };
    let mut judged = results.cases.iter().filter(|it| it.verdict.status.was_run()).peekable();
    results.run.mode == Mode::Exec && judged.peek().is_some() && judged.all(exited_otherwise)
}

fn partial(results: &Results) -> String {
    match (results.cases.len(), results.suite.size) {
        (selected, size) if selected < size => {
            format!(
                "The run is partial: it has {selected} of the suite's {}.",
                counted(size, "case")
            )
        }
        _ => "The run is partial.".to_owned(),
    }
}
