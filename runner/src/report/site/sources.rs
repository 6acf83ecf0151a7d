//! What `sources.html` shows: the examples of each source, with every run's verdict.

use std::collections::HashMap;

use indexmap::IndexMap;
use serde_json::{Value, json};

use super::{link, markdown};
use crate::report::matrix::Matrix;
use crate::spec::{Example, Spec};
use crate::suite::Case;

/// A chapter lists the examples of a source in that source's order.
pub(super) fn all(matrix: &Matrix<'_>, spec: &Spec) -> Vec<Value> {
    let mut cases: HashMap<&str, Vec<&Case>> = HashMap::new();
    for &case in &matrix.cases {
        case.examples.iter().for_each(|id| cases.entry(id).or_default().push(case));
    }
    let mut sources: IndexMap<&str, Vec<&Example>> = IndexMap::new();
    spec.examples.iter().for_each(|it| sources.entry(it.source()).or_default().push(it));

    let example = |&Example { id, chapter, cells, .. }: &&Example| {
        let cases = cases.get(id.as_str()).map_or(&[][..], Vec::as_slice);
        let cells = cells.iter().map(|(head, text)| (head, markdown::cell(text, chapter, spec)));
        let verdicts = link::verdicts(matrix, ("example", id), cases, &|_, _| true);
        json!({"id": id, "cells": Vec::from_iter(cells), "verdicts": verdicts})
    };
    let source = |(name, examples): (&&str, &Vec<&Example>)| {
        let Example { chapter, heading, preface, .. } = examples[0];
        json!({
            "name": name,
            "chapter": {"name": markdown::chapter_name(chapter), "anchor": markdown::chapter_anchor(chapter)},
            "heading": markdown::cell(heading, chapter, spec),
            "preface": markdown::passage(preface, chapter, spec),
            "examples": Vec::from_iter(examples.iter().map(example)),
        })
    };
    sources.iter().map(source).collect()
}
