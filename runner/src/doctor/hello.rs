//! What an adapter declares in its hello, held against the suite.

use castiron_spec::protocol::Identity;

use super::patient::Material;
use super::{Finding, Health};
use crate::driver::names_in;
use crate::edition::Edition;
use crate::suite::{Case, EditionChoice, Editions, Origin, Suite};
use crate::text::{did_you_mean, visible};

const LANGUAGES_ADVICE: &str =
    r#"List each language with its features in the hello: "languages":{"php":[]}"#;

/// The findings, and what to try the adapter with. After a fault, that is nothing.
pub(super) fn examine(identity: &Identity, suite: &Suite) -> (Vec<Finding>, Material) {
    let editions = match Editions::choose(None, Some(identity), &suite.spec, &suite.cases) {
        Ok(editions) => editions,
        Err(cause) => {
            let health = Health::Broken(format!("Seen: {cause}"));
            return (
                vec![Finding { subject: "declares editions".into(), health }],
                Material::default(),
            );
        }
    };
    let mut material = Material::default();
    for case in suite.cases.iter().filter(|case| identity.declares(&case.request())) {
        let own = editions.of(case);
        let (Some(&first), Some(&last)) = (own.first(), own.last()) else { continue };
        if case.expectation_in(first) != case.expectation_in(last) {
            material.changes.push([first, last].map(|edition| case.request_in(edition)));
        }
        material.cases.push(case.clone().in_edition(first));
    }
    let declared = editions.0.iter().filter(|(name, _)| identity.languages.contains_key(*name));
    let findings = declared.map(|(language, choice)| edition(language, choice));
    let findings = findings.chain([languages(identity, &suite.cases, material.cases.len())]);
    (findings.collect(), material)
}

fn edition(language: &str, choice: &EditionChoice) -> Finding {
    let judged: Vec<_> = choice.judged.iter().map(Edition::to_string).collect();
    let stand_ins =
        choice.stand_ins().map(|(named, edition)| format!("; {edition} stands for {named}"));
    let subject =
        format!("is judged by {language} {}{}", judged.join(", "), String::from_iter(stand_ins));
    let health = match choice.all.last().filter(|_| choice.origin == Origin::Default) {
        None => Health::Sound,
        Some(latest) => Health::Doubtful(visible(format!(
            r#"That is the first edition, as the hello names none. To name one: "editions":{{"{language}":["{latest}"]}}"#
        ))),
    };
    Finding { subject: visible(subject), health }
}

fn languages(identity: &Identity, cases: &[Case], runnable: usize) -> Finding {
    let known = || cases.iter().flat_map(Case::needs);
    let unknown = names_in(identity).filter(|name| known().all(|known| known != *name));
    let unknown =
        unknown.map(|name| format!("No case uses `{name}`{}", did_you_mean(name, known())));
    let strays = identity.editions.keys().filter(|name| !identity.languages.contains_key(*name));
    let strays = strays.map(|name| format!("`editions` has `{name}`, which `languages` lacks"));
    let mut doubts: Vec<String> = unknown.chain(strays).map(visible).collect();
    let health = if runnable == 0 {
        doubts.push(LANGUAGES_ADVICE.into());
        Health::Broken(doubts.join("\n"))
    } else if doubts.is_empty() {
        Health::Sound
    } else {
        Health::Doubtful(doubts.join("\n"))
    };
    Finding { subject: format!("declares what {runnable} of {} cases need", cases.len()), health }
}
