//! How reports speak of editions.

use std::collections::BTreeSet;

use crate::edition::{Edition, Span};
use crate::results::{BetterEdition, CaseResult, Results, Status, Verdict};
use crate::suite::{Case, EditionChoice, Origin};
use crate::text::{counted, visible};

/// Such as "5.4, 8.0 to 8.2". `all` are the language's editions, if they are known.
pub(super) fn ranges(chosen: &[Edition], all: &[Edition]) -> String {
    let names: Vec<String> = match all {
        [] => chosen.iter().map(Edition::to_string).collect(),
        _ => Span::runs(chosen, all).iter().map(Span::to_string).collect(),
    };
    names.join(", ")
}

/// What these cases of a run were judged by, such as "edition 8.2" or "edition 8.5 for 8.6".
pub(super) fn label<'a>(
    results: &Results,
    cases: impl IntoIterator<Item = &'a CaseResult>,
) -> Option<String> {
    let choices = choices(results, cases);
    let describe = |&(language, choice): &(&str, &EditionChoice)| {
        let noun = match choice.judged.len() {
            _ if choices.len() > 1 => language,
            1 => "edition",
            _ => "editions",
        };
        let versions: Vec<_> = choice.stand_ins().map(|(named, _)| named.to_string()).collect();
        let word = if versions.is_empty() { "" } else { " for " };
        format!("{noun} {}{word}{}", ranges(&choice.judged, &choice.all), versions.join(", "))
    };
    let labels: Vec<String> = choices.iter().map(describe).collect();
    (!labels.is_empty()).then(|| visible(labels.join(" and ")))
}

/// Why the run was judged as it was, where that may surprise. Whole sentences.
pub(super) fn explanations(results: &Results) -> Vec<String> {
    let mut sentences = Vec::new();
    for (language, choice) in choices(results, &results.cases) {
        sentences.extend(choice.stand_ins().map(|(named, edition)| {
            format!("{named} is no edition of {language}, so {edition} stands for it.")
        }));
        if choice.origin == Origin::Default {
            let first = ranges(&choice.judged, &choice.all);
            sentences.push(format!(
                "It declares no edition of {language}, so it is judged by the first, {first}."
            ));
        }
    }
    sentences.iter().map(visible).collect()
}

/// What to do about a run that is red because of its edition. Whole sentences.
pub(super) fn advice(results: &Results) -> impl Iterator<Item = String> {
    [better_edition(results), outdated_listings(results)].into_iter().flatten().map(visible)
}

fn better_edition(results: &Results) -> Option<String> {
    let BetterEdition { edition, gain } = results.better_edition()?;
    let failures = results.cases.iter().filter(|it| it.verdict.unlisted_status().is_mismatch());
    let cases = counted(gain, "case");
    Some(if gain * 2 >= failures.count() {
        format!("Edition {edition} fits this run better, by {cases}. Try --edition {edition}.")
    } else {
        format!(
            "--edition {edition} fits a little better, by {cases}; most failures have other causes."
        )
    })
}

/// A known-failures file from before the implementation declared an edition was written for the first.
pub(super) fn outdated_listings(results: &Results) -> Option<String> {
    let mut outdated = results.cases.iter().filter_map(|CaseResult { case, verdict }| {
        let first = *results.run.editions.0.get(&case.language)?.all.first()?;
        let listed = verdict.listed.as_ref().filter(|_| is_listed_for(first, case, verdict))?;
        Some((&listed.file, case.edition?, first))
    });
    let (file, judged, first) = outdated.next()?;
    Some(format!(
        "{file} seems written for edition {first}: {} in it would fail there, but not in {judged}. \
         Run again with --bless to update it, or with --edition {first} to be judged by {first}.",
        counted(outdated.count() + 1, "case")
    ))
}

/// Whether a listed case passes, and expects something else in `edition`.
pub(super) fn is_listed_for(edition: Edition, case: &Case, verdict: &Verdict) -> bool {
    verdict.status == Status::UnexpectedPass && *case.expectation_in(Some(edition)) != case.expect
}

/// The languages that have editions, and of which one of `cases` was run.
fn choices<'a, 'b>(
    results: &'a Results,
    cases: impl IntoIterator<Item = &'b CaseResult>,
) -> Vec<(&'a str, &'a EditionChoice)> {
    let is_relevant = |it: &&CaseResult| it.verdict.status != Status::Skipped;
    let languages: BTreeSet<&String> =
        cases.into_iter().filter(is_relevant).map(|it| &it.case.language).collect();
    let choices = results.run.editions.0.iter().filter(|(name, _)| languages.contains(name));
    choices.map(|(language, choice)| (language.as_str(), choice)).collect()
}
