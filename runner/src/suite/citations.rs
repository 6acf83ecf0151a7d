//! The links from cases to the spec's rules and examples, checked in both directions.

use std::collections::HashSet;

use super::case::Case;
use super::history::Stage;
use crate::edition::Edition;
use crate::problem::{Problem, Problems};
use crate::spec::{Rule, Spec, Strength};
use crate::text::meant;

/// Refuses ids that `spec` lacks, and works out what each case covers in each edition. `text` is
/// their file.
pub(super) fn resolve(cases: &mut [Case], spec: &Spec, text: &str) -> Result<(), Problems> {
    let rule_ids = || spec.rules.iter().map(|rule| rule.id.as_str());
    let example_ids = || spec.examples.iter().map(|example| example.id.as_str());
    let mut reported = HashSet::new();
    let mut problems = Vec::new();
    for case in cases {
        for id in case.ever_covers() {
            if spec.rule(id).is_none() && reported.insert(id.clone()) {
                problems.push(unknown("rule", id, rule_ids(), case, text));
            }
        }
        for id in &case.examples {
            if spec.example(id).is_none() && reported.insert(id.clone()) {
                problems.push(unknown("example", id, example_ids(), case, text));
            }
        }
        let stages = stages_by_rules(case, spec);
        case.set_stages(stages);
    }
    Problems::check(problems)
}

/// The case's stages, split where a rule that it cites begins or ends.
fn stages_by_rules(case: &mut Case, spec: &Spec) -> Vec<Stage> {
    let editions = editions_of(case, spec);
    let written = case.take_stages();
    let cited = |stage: &Stage| -> Vec<&Rule> {
        stage.covers.iter().filter_map(|id| spec.rule(id)).collect()
    };
    let citations: Vec<Vec<&Rule>> = written.iter().map(cited).collect();
    let is_bounded = |rule: &&Rule| !rule.span.is_all();
    if editions.is_empty() || !citations.iter().flatten().any(is_bounded) {
        let stages = written.into_iter().zip(citations);
        return stages.map(|(stage, rules)| covering(stage, &rules)).collect();
    }
    let mut stages = Vec::new();
    let mut previous = None;
    for edition in editions {
        let position = written.iter().rposition(|stage| stage.since <= Some(edition)).unwrap_or(0);
        let mut rules = citations[position].clone();
        rules.retain(|rule| rule.span.contains(edition));
        let current = Some((position, rules.iter().map(|rule| &rule.id).collect::<Vec<_>>()));
        if current != previous {
            let expect = written[position].expect.clone();
            stages
                .push(covering(Stage { since: Some(edition), expect, ..Stage::default() }, &rules));
        }
        previous = current;
    }
    stages
}

fn covering(stage: Stage, rules: &[&Rule]) -> Stage {
    let optional = !rules.is_empty() && rules.iter().all(|rule| rule.strength != Strength::Must);
    Stage { covers: rules.iter().map(|rule| rule.id.clone()).collect(), optional, ..stage }
}

/// The editions that the spec lists and in which the case applies.
fn editions_of(case: &Case, spec: &Spec) -> Vec<Edition> {
    let listed = spec.editions(&case.language).unwrap_or_default().iter().copied();
    listed.filter(|&edition| case.span.contains(edition)).collect()
}

/// The rules and examples that no case cites.
pub(crate) fn uncited(cases: &[Case], spec: &Spec) -> Vec<Problem> {
    let covered: HashSet<&String> = cases.iter().flat_map(Case::ever_covers).collect();
    let shown: HashSet<&String> = cases.iter().flat_map(|case| &case.examples).collect();
    let rules = spec.rules.iter().filter(|rule| !covered.contains(&rule.id)).map(|rule| {
        Problem::at(&rule.chapter, rule.line, format!("no case covers the rule `{}`", rule.id))
    });
    let examples = spec.examples.iter().filter(|example| !shown.contains(&example.id));
    let examples = examples.map(|example| {
        let cause = format!("no case covers the example `{}`", example.id);
        Problem::at(&example.chapter, example.line, cause)
    });
    rules.chain(examples).collect()
}

/// The cases that cite no rule, or none that holds in one of their editions.
pub(crate) fn without_rules(cases: &[Case], spec: &Spec) -> Vec<Problem> {
    let problem = |case: &Case| {
        let cause = if case.ever_covers().next().is_none() {
            "the case covers no rule".to_owned()
        } else {
            let mut editions = editions_of(case, spec).into_iter();
            let bare = editions.find(|&edition| case.covers_in(Some(edition)).is_empty())?;
            format!("the case covers no rule that holds in {bare}")
        };
        Some(Problem::at(&case.file, case.line, cause))
    };
    cases.iter().filter_map(problem).collect()
}

fn unknown<'a>(
    noun: &str,
    id: &str,
    known: impl Iterator<Item = &'a str>,
    case: &Case,
    text: &str,
) -> Problem {
    let is_separator =
        |character: char| character.is_whitespace() || "[]{},'\"".contains(character);
    let cites =
        |line: &str| !line.contains("name:") && line.split(is_separator).any(|word| word == id);
    // A row's citations stand above it.
    let start = if case.row.is_some() { 1 } else { case.line };
    let line = text.lines().skip(start - 1).position(cites).map_or(case.line, |it| start + it);
    let cause = match meant(id, known) {
        Some(near) => format!("unknown {noun} id `{id}`; did you mean `{near}`?"),
        None => format!("unknown {noun} id `{id}`; do --cases and --spec belong together?"),
    };
    Problem::at(&case.file, line, cause)
}
