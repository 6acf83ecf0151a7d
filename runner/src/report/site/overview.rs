//! What `matrix.html` shows of each run.

use serde_json::{Value, json};

use super::link;
use crate::report::matrix::{Breakdown, Matrix, Run};
use crate::report::{names, remarks};
use crate::results::Tally;
use crate::text::{counted, excerpt};

pub(super) fn runs(matrix: &Matrix<'_>) -> Vec<Value> {
    matrix.runs.iter().map(|run| describe(run, matrix)).collect()
}

/// For each language that has subjects, every run's score on each.
pub(super) fn breakdowns(matrix: &Matrix<'_>) -> Vec<Value> {
    let breakdown = |Breakdown { language, subjects }: &Breakdown<'_>| {
        let language = names::shown(language);
        let labels = Vec::from_iter(subjects.keys().map(|subject| names::shown(subject)));
        let row = |run: &Run<'_>| {
            let cells = labels.iter().zip(subjects.values()).map(|(subject, cases)| {
                let filters = [("feature", &*language), ("subject", subject)];
                link::cell(&run.score(cases, &|_, _| true), run, &filters)
            });
            Vec::from_iter(cells)
        };
        let rows = Vec::from_iter(matrix.runs.iter().map(row));
        json!({"language": language, "subjects": labels, "rows": rows})
    };
    matrix.breakdowns.iter().map(breakdown).collect()
}

fn describe(run: &Run<'_>, matrix: &Matrix<'_>) -> Value {
    let results = run.results;
    let cells = matrix.groups.iter().zip(&run.scores);
    let cells = cells.map(|(group, score)| link::cell(score, run, &[("feature", &group.label)]));
    let tally = Tally::of(&results.cases);
    let statuses = tally.statuses().map(|(status, cases)| {
        let link = link::to_cases([("run", &*run.slug), ("status", &status.to_string())]);
        json!({"status": status, "cases": cases, "link": link})
    });
    let mut remarks = remarks::of(results);
    remarks.extend(results.stale().iter().map(|line| format!("Stale known failure: {line}")));
    let name = names::shown(&results.implementation.name);
    // A label that is more than the name has the version already, and a number if it needs one.
    let version = match run.label.strip_prefix(&name) {
        None | Some("") => excerpt(&results.implementation.version),
        Some(rest) => rest.replace(run.overall.edition.as_deref().unwrap_or_default(), ""),
    };
    json!({
        "label": run.label,
        "slug": run.slug,
        "name": name,
        "version": version.trim(),
        "edition": run.overall.edition,
        "causes": (!run.causes.is_empty()).then(|| counted(run.causes.len(), "likely cause")),
        "cells": cells.collect::<Vec<_>>(),
        "overall": link::cell(&run.overall, run, &[]),
        "statuses": statuses.collect::<Vec<_>>(),
        "started": results.run.start_time().map(|time| time.to_string()),
        "suite": results.suite.to_string(),
        "remarks": remarks,
    })
}
