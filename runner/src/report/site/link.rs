//! Links to the list of cases, in the form that `script/list.js` reads.

use serde_json::{Value, json};

use crate::report::matrix::{Concern, Matrix, Run};
use crate::report::score::Score;
use crate::suite::Case;
use crate::text::counted;

type Filter<'a> = (&'a str, &'a str);

/// A score with a link to the cases behind it, which `filters` choose: those that do not pass, if any.
pub(super) fn cell(score: &Score, run: &Run<'_>, filters: &[Filter<'_>]) -> Value {
    let status = (score.passed < score.counted).then_some(("status", "not-passing"));
    let filters = filters.iter().copied().chain([("run", &*run.slug)]).chain(status);
    let mut cell = json!(score);
    (cell["run"], cell["link"]) = (json!(run.label), json!(to_cases(filters)));
    cell
}

/// Every run's score on the `cases` of a rule or an example, which `filter` names.
pub(super) fn verdicts(
    matrix: &Matrix<'_>,
    filter: Filter<'_>,
    cases: &[&Case],
    concerns: Concern<'_>,
) -> Value {
    let cells = matrix.runs.iter().map(|run| cell(&run.score(cases, concerns), run, &[filter]));
    json!({
        "cases": counted(cases.len(), "case"),
        "link": (!cases.is_empty()).then(|| to_cases([filter])),
        "cells": Vec::from_iter(cells),
    })
}

pub(super) fn to_cases<'a>(filters: impl IntoIterator<Item = Filter<'a>>) -> String {
    let pairs = filters.into_iter().map(|(key, value)| format!("{key}={}", encoded(value)));
    format!("#cases?{}", pairs.collect::<Vec<_>>().join("&"))
}

fn encoded(text: &str) -> String {
    let encode = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"-._".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(encode).collect()
}
