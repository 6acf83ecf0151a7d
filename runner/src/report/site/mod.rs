//! The report's site: one page that holds its styles, its script and its data, and loads nothing.

mod assets;
mod book;
mod data;
mod link;
mod markdown;
mod outcome;
mod overview;
mod sources;
mod tables;

use std::collections::BTreeSet;

use serde_json::json;

use super::matrix::Matrix;
use super::score::COUNTING;
use super::{names, template};
use crate::results::Status;
use crate::spec::Spec;
use crate::text::counted;

pub(crate) fn render(matrix: &Matrix<'_>, spec: &Spec) -> String {
    let results = matrix.runs.iter().flat_map(|run| &run.results.cases);
    let statuses: BTreeSet<Status> = results.map(|result| result.verdict.status).collect();
    let is_whole = matrix.runs.iter().any(|run| run.results.cases.len() >= run.results.suite.size);
    let (runs, cases) = (counted(matrix.runs.len(), "run"), counted(matrix.cases.len(), "case"));
    let subjects = matrix.cases.iter().filter_map(|case| matrix.subject_of(case));
    let context = json!({
        "style": assets::style(),
        "script": assets::script(),
        "lead": format!("{runs} of {cases}."),
        "warning": matrix.warning(),
        "counting": COUNTING,
        "groups": matrix.groups.iter().map(|group| &group.label).collect::<Vec<_>>(),
        "runs": overview::runs(matrix),
        "breakdowns": overview::breakdowns(matrix),
        "subjects": BTreeSet::from_iter(subjects.map(names::shown)),
        "editions": matrix.editions,
        "has_tables": matrix.cases.iter().any(|case| case.row.is_some()),
        "statuses": statuses,
        "chapters": book::chapters(matrix, spec),
        "sources": sources::all(matrix, spec),
        "untested": if is_whole { "No case tests this" } else { "No case in these partial runs" },
        "data": data::json(matrix, spec),
    });
    template::render("page.html", context)
}
