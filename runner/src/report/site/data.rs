//! The cases and their verdicts as JSON, which the script draws on demand. `script/data.js` has the types.

use std::collections::HashMap;

use indexmap::IndexSet;
use serde_json::{Value, json};

use super::outcome::{self, lines};
use super::tables::Tables;
use crate::edition::Edition;
use crate::report::matrix::{Matrix, Run};
use crate::report::{case, names};
use crate::results::CaseResult;
use crate::spec::Spec;
use crate::suite::Case;
use crate::text::visible;

/// What many cases share. Each distinct value is stored once, and named by its position.
#[derive(Default)]
struct Pool(IndexSet<Value>);

struct Writer<'a> {
    matrix: &'a Matrix<'a>,
    spec: &'a Spec,
    tables: Tables<'a>,
    stages: Pool,
    outcomes: Pool,
    verdicts: Pool,
}

/// JSON without a `<`, so that nothing in it can end the element that holds it.
pub(super) fn json(matrix: &Matrix<'_>, spec: &Spec) -> String {
    let [stages, outcomes, verdicts] = Default::default();
    let mut writer = Writer { matrix, spec, tables: Tables::default(), stages, outcomes, verdicts };
    let cases: Vec<Value> = (0..).zip(&matrix.cases).map(|(at, it)| writer.case(at, it)).collect();
    let positions = matrix.cases.iter().map(|case| case.id.as_str()).zip(0..).collect();
    let fields = [
        ("editions", json!(matrix.editions)),
        ("runs", matrix.runs.iter().map(|it| run(it, &positions)).collect()),
        ("cases", cases.into()),
        ("tables", writer.tables.json()),
        ("stages", writer.stages.0.into_iter().collect()),
        ("outcomes", writer.outcomes.0.into_iter().collect()),
        ("verdicts", writer.verdicts.0.into_iter().collect()),
    ];
    Value::from_iter(fields).to_string().replace('<', "\\u003c")
}

fn run(run: &Run<'_>, positions: &HashMap<&str, usize>) -> Value {
    let position = |&member: &usize| positions[run.results.cases[member].case.id.as_str()];
    let causes = run.causes.iter().map(|cause| {
        json!({"title": cause.title, "members": Vec::from_iter(cause.members.iter().map(position))})
    });
    let mut editions =
        Vec::from_iter(run.results.run.editions.0.values().flat_map(|it| &it.judged));
    editions.sort();
    json!({
        "label": run.label,
        "slug": run.slug,
        "editions": editions,
        "edition": run.edition_beside_label(),
        "causes": Vec::from_iter(causes),
    })
}

impl<'a> Writer<'a> {
    fn case(&mut self, position: usize, case: &'a Case) -> Value {
        let matrix = self.matrix;
        let place =
            (!case.file.is_empty()).then(|| visible(format!("{}:{}", case.file, case.line)));
        let verdict = |run: &Run<'_>| Some(self.verdict(run.result(case)?, case));
        let verdicts: Vec<_> = matrix.runs.iter().map(verdict).collect();
        json!({
            "id": visible(&case.id),
            "place": place.unwrap_or_default(),
            "groups": Vec::from_iter(case.groups().iter().map(|name| names::shown(name))),
            "subject": matrix.subject_of(case).map(names::shown),
            "examples": case.examples,
            "program": lines(case.program.replace('\t', "    ")),
            "stages": self.stages(case),
            "verdicts": verdicts,
            "row": case.row.as_ref().map(|row| self.tables.place(position, row)),
        })
    }

    /// One for each edition, or one for all.
    fn stages(&mut self, case: &Case) -> Vec<Option<usize>> {
        let editions = &self.matrix.editions;
        if editions.is_empty() || (case.history.is_empty() && case.span.is_all()) {
            return vec![Some(self.stage(case, case.edition))];
        }
        let mut previous = None;
        let stage = |&edition: &Edition| {
            let edition = Some(edition).filter(|&it| case.applies_in(Some(it)))?;
            let now = (case.covers_in(Some(edition)), case.expectation_in(Some(edition)));
            let known = previous.take().filter(|&(before, _)| before == now);
            let new = || (now, self.stage(case, Some(edition)));
            Some(previous.insert(known.unwrap_or_else(new)).1)
        };
        editions.iter().map(stage).collect()
    }

    fn stage(&mut self, case: &Case, edition: Option<Edition>) -> usize {
        let outcome = self.outcomes.add(outcome::expected(case.expectation_in(edition)));
        self.stages.add(json!({"covers": case.covers_in(edition), "outcome": outcome}))
    }

    fn verdict(&mut self, CaseResult { case, verdict }: &CaseResult, shown: &Case) -> usize {
        let status = verdict.status;
        let other = case.contradicts(shown).then(|| "It ran another version of this case.".into());
        let remarks = other.into_iter().chain(case::remarks(case, verdict, self.spec));
        let observed =
            verdict.observed.as_deref().map(|it| self.outcomes.add(outcome::observed(it)));
        self.verdicts.add(json!({
            "status": status,
            "passed": status.was_run().then_some(status.is_pass()),
            "failedIn": verdict.failed_in,
            "remarks": Vec::from_iter(remarks),
            "diffs": verdict.diffs,
            "observed": observed,
            "stderr": lines(verdict.stderr.trim_end()),
        }))
    }
}

impl Pool {
    fn add(&mut self, value: Value) -> usize {
        self.0.insert_full(value).0
    }
}
