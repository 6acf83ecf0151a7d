//! Joins the shards of a run.

use std::collections::{BTreeMap, HashMap};

use super::{Results, RunInfo};
use crate::problem::{Problem, Problems};
use crate::suite::Selection;

const MAX_NAMED_SHARDS: usize = 10;

/// One shard's results, and the name of their file.
pub(crate) struct Part {
    pub(crate) file: String,
    pub(crate) results: Results,
}

/// The results that one run of all the shards would have had.
pub(crate) fn merge(first: Part, others: Vec<Part>) -> Result<Results, Problems> {
    let parts: Vec<&Part> = std::iter::once(&first).chain(&others).collect();
    Problems::check(others.iter().filter_map(|part| difference(&first, part)).collect())?;
    Problems::check(shard_problems(&first, &parts))?;
    no_repeated_case(&parts)?;

    let Part { file, results: mut whole } = first;
    whole.run.selection.shard = None;
    for Part { results: Results { run, cases, .. }, .. } in others {
        whole.cases.extend(cases);
        whole.run.started = whole.run.started.min(run.started);
        whole.run.seconds += run.seconds;
        whole.run.cut_short = whole.run.cut_short.or(run.cut_short);
        whole.run.editions.join(run.editions);
        whole.run.stale.extend(run.stale);
    }
    whole.cases.sort_by_key(|result| result.case.index);
    whole.run.stale.sort_by_key(|problem| (problem.line, problem.cause.clone()));
    whole.run.stale.dedup();

    let (found, size) = (whole.cases.len(), whole.suite.size);
    if found < size && !whole.run.selection.is_filtered() {
        let cause = format!("its suite has {size} cases, but the files hold only {found}");
        return Err(Problem::in_file(file, cause).into());
    }
    Ok(whole)
}

/// Why `part` is not of the same run as `first`.
fn difference(first: &Part, part: &Part) -> Option<Problem> {
    let (expected, found) = (&first.results, &part.results);
    let split = |results: &Results| results.run.selection.shard.map(|shard| shard.count);
    let contrast = |what: &str, describe: &dyn Fn(&Results) -> String| {
        format!("{what}: it has {}, but {} has {}", describe(found), first.file, describe(expected))
    };
    let cause = if !found.suite.is_same_as(&expected.suite) {
        contrast("the suites differ", &|results| results.suite.to_string())
    } else if found.implementation != expected.implementation {
        contrast("the implementations differ", &|results| {
            serde_json::to_string(&results.implementation).unwrap_or_default()
        })
    } else if split(found) != split(expected) {
        contrast("the suite was split differently", &|results| {
            results.run.selection.shard.map_or("no shard".into(), |shard| format!("shard {shard}"))
        })
    } else if !found.run.editions.agrees_with(&expected.run.editions) {
        format!("it was judged by another edition than {}", first.file)
    } else if options(&found.run) != options(&expected.run) {
        format!("it was run with other filters or options than {}", first.file)
    } else {
        return None;
    };
    Some(Problem::in_file(&part.file, cause))
}

/// What all shards of a run have in common.
fn options(run: &RunInfo) -> impl PartialEq {
    let selection = Selection { shard: None, ..run.selection.clone() };
    let flags = [run.strict, run.ignore_declared, run.has_known_failures];
    (run.mode, selection, flags, run.with_features.clone())
}

fn shard_problems(first: &Part, parts: &[&Part]) -> Vec<Problem> {
    let mut problems = Vec::new();
    let mut files = BTreeMap::new();
    for Part { file, results } in parts {
        let Some(shard) = results.run.selection.shard else { continue };
        if let Some(earlier) = files.insert(shard.number, file) {
            let cause = format!("shard {shard} is repeated; it is also in {earlier}");
            problems.push(Problem::in_file(file, cause));
        }
    }
    let count = first.results.run.selection.shard.map_or(0, |shard| shard.count);
    let missing = (1..=count).filter(|number| !files.contains_key(number));
    problems.extend(missing.take(MAX_NAMED_SHARDS).map(|number| {
        Problem::in_file(&first.file, format!("shard {number}/{count} of this run is missing"))
    }));
    problems
}

/// Files that do not say which shard they are can only be checked by their cases.
fn no_repeated_case(parts: &[&Part]) -> Result<(), Problem> {
    let mut files = HashMap::new();
    for Part { file, results } in parts {
        for id in results.cases.iter().map(|result| &result.case.id) {
            if let Some(earlier) = files.insert(id, file) {
                let cause = format!("the case `{id}` is repeated; it is also in {earlier}");
                return Err(Problem::in_file(file, cause));
            }
        }
    }
    Ok(())
}
