//! What `spec.html` shows: the chapters, and each rule with every run's verdict.

use std::collections::{BTreeSet, HashMap};

use indexmap::IndexMap;
use serde_json::{Value, json};

use super::link;
use super::markdown::{self, Section};
use crate::edition::Edition;
use crate::report::matrix::Matrix;
use crate::spec::{Chapter, Rule, Spec};
use crate::suite::Case;

type CasesByRule<'a> = HashMap<&'a str, Vec<&'a Case>>;

/// The introduction, then the chapters that have rules, then the others.
pub(super) fn chapters(matrix: &Matrix<'_>, spec: &Spec) -> Vec<Value> {
    let mut cases = CasesByRule::new();
    for &case in &matrix.cases {
        for id in BTreeSet::from_iter(case.ever_covers()) {
            cases.entry(id).or_default().push(case);
        }
    }
    let mut chapters: Vec<&Chapter> = spec.chapters.iter().collect();
    chapters.sort_by_cached_key(|chapter| {
        (chapter.file != "README.md", rules_of(chapter, spec).next().is_none())
    });
    chapters.into_iter().map(|chapter| describe(chapter, spec, &cases, matrix)).collect()
}

fn describe(chapter: &Chapter, spec: &Spec, cases: &CasesByRule<'_>, matrix: &Matrix<'_>) -> Value {
    let rules: HashMap<usize, &Rule> = rules_of(chapter, spec).map(|it| (it.line, it)).collect();
    let untested = rules_of(chapter, spec).filter(|rule| !cases.contains_key(&*rule.id));
    let sections = markdown::sections(chapter, spec);
    let title = sections.iter().map(|section| &section.title).find(|title| !title.is_empty());
    let name = markdown::chapter_name(&chapter.file);
    let section =
        |Section { line, level, anchor, heading, body, .. }: &Section| match rules.get(line) {
            Some(rule) => {
                let cases = cases.get(&*rule.id).map_or(&[][..], Vec::as_slice);
                let rule = describe_rule(rule, cases, spec, matrix);
                json!({"anchor": anchor, "level": level, "html": body, "rule": rule})
            }
            None => json!({"anchor": anchor, "html": format!("{heading}{body}")}),
        };
    json!({
        "anchor": markdown::chapter_anchor(&chapter.file),
        "name": name,
        "title": title.unwrap_or(&name),
        "rules": rules.len(),
        "untested": untested.map(|rule| &rule.id).collect::<Vec<_>>(),
        "sections": sections.iter().map(section).collect::<Vec<_>>(),
    })
}

fn describe_rule(rule: &Rule, cases: &[&Case], spec: &Spec, matrix: &Matrix<'_>) -> Value {
    let is_covered = |case: &Case, edition| case.covers_in(edition).contains(&rule.id);
    json!({
        "id": rule.id,
        "strength": rule.marks(),
        "statements": statements(rule, spec, &matrix.editions),
        "verdicts": link::verdicts(matrix, ("rule", &rule.id), cases, &is_covered),
    })
}

/// Each way in which the rule reads, with the editions in which it does.
fn statements(rule: &Rule, spec: &Spec, editions: &[Edition]) -> Vec<Value> {
    let mut statements: IndexMap<String, Vec<Edition>> = IndexMap::new();
    for &edition in editions.iter().filter(|&&edition| rule.span.contains(edition)) {
        statements.entry(rule.statement(Some(edition))).or_default().push(edition);
    }
    statements.extend(editions.is_empty().then(|| (rule.statement(None), Vec::new())));
    let describe = |(text, editions): (String, Vec<Edition>)| json!({"html": markdown::passage(&text, &rule.chapter, spec), "editions": editions});
    statements.into_iter().map(describe).collect()
}

fn rules_of<'a>(chapter: &Chapter, spec: &'a Spec) -> impl Iterator<Item = &'a Rule> {
    spec.rules.iter().filter(|rule| rule.chapter == chapter.file)
}
