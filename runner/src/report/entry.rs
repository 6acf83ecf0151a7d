//! A case, a rule or an example, as `castiron show` prints it.

use std::collections::HashSet;

use super::case::{program, section, title};
use crate::edition::{Edition, Span};
use crate::judge::describe;
use crate::spec::{Example, Rule, Spec};
use crate::suite::{Case, Expectation};
use crate::text::visible;

/// The case in its edition, or in all if it has none.
pub(crate) fn case(case: &Case, spec: &Spec) -> String {
    let mut text = behaviour(case, spec);
    let mut seen = HashSet::new();
    let is_shown = |id: &&String| case.edition.is_none() || case.covers.contains(id);
    let ids = case.ever_covers().filter(is_shown).filter(|id| seen.insert(*id));
    text.extend(ids.filter_map(|id| spec.rule(id)).map(|rule| {
        section(&format!("rule {} ({})", rule.id, rule.marks()), rule.text_in(case.edition))
    }));
    text
}

pub(crate) fn rule(rule: &Rule, edition: Option<Edition>, cases: &[Case]) -> String {
    let ids: String = cases.iter().map(|case| format!("{}\n", case.id)).collect();
    title(&rule.id, &rule.chapter, rule.line)
        + &section(&format!("rule ({})", rule.marks()), rule.text_in(edition))
        + &section("cases", ids)
}

pub(crate) fn example(example: &Example, cases: &[Case], spec: &Spec) -> String {
    let mut text = title(&example.id, &example.chapter, example.line);
    text.extend(
        example
            .cells
            .iter()
            .map(|(column, cell)| field(&column.to_lowercase(), &cell.replace("\\|", "|"))),
    );
    text.extend(cases.iter().map(|case| format!("\n{}", behaviour(case, spec))));
    text
}

fn behaviour(case: &Case, spec: &Spec) -> String {
    let shown = |edition: Option<Edition>| edition.map(|it| it.to_string()).unwrap_or_default();
    let fields = [
        ("language", case.language.clone()),
        ("features", case.features.join(", ")),
        ("editions", if case.span.is_all() { String::new() } else { case.span.to_string() }),
        ("shown in", shown(case.edition)),
        ("examples", case.examples.join(", ")),
        ("former ids", case.was.join(", ")),
        ("timeout", case.timeout.map(|seconds| format!("{seconds} s")).unwrap_or_default()),
    ];
    let mut text = title(&case.id, &case.file, case.line);
    text.extend(fields.iter().map(|(name, value)| field(name, value)));
    text += &program(case, usize::MAX);
    if !case.applies_in(case.edition) {
        return format!("{text}\n  It is skipped in {}.\n", shown(case.edition));
    }
    let periods = periods(case, spec);
    for (span, expect) in &periods {
        let when = if periods.len() == 1 { String::new() } else { format!(" ({span})") };
        let parts = describe(expect);
        if parts.is_empty() && periods.len() > 1 {
            text += &section(&format!("expected{when}"), "no output, diagnostic or error");
        }
        text.extend(parts.iter().map(|(part, it)| section(&format!("expected {part}{when}"), it)));
    }
    text
}

/// Each expectation of the case that is to be shown, with the editions in which it holds.
fn periods<'a>(case: &'a Case, spec: &Spec) -> Vec<(Span, &'a Expectation)> {
    if case.edition.is_some() || case.history.is_empty() {
        return vec![(case.span, &case.expect)];
    }
    let mut stages: Vec<_> = case.history.iter().collect();
    stages.dedup_by_key(|stage| &stage.expect);
    let listed = spec.editions(&case.language).unwrap_or_default();
    let period = |position: usize| {
        let next = stages.get(position + 1).and_then(|stage| stage.since);
        let last = listed.iter().copied().rfind(|&edition| next.is_some_and(|next| edition < next));
        let until = last.or(case.span.until.filter(|_| next.is_none()));
        let since = stages[position].since.or(case.span.since).or(listed.first().copied());
        (Span { since, until }, &stages[position].expect)
    };
    (0..stages.len()).map(period).collect()
}

fn field(name: &str, value: &str) -> String {
    if value.is_empty() {
        String::new()
    } else {
        format!("  {}\n", visible(format!("{name}: {value}")))
    }
}
