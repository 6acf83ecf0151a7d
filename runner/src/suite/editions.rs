//! The editions by which an implementation is judged.

use std::collections::BTreeMap;

use castiron_spec::protocol::Identity;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::case::Case;
use crate::edition::Edition;
use crate::spec::Spec;

/// The choice for each language that has editions.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Editions(pub(crate) BTreeMap<String, EditionChoice>);

/// The editions of one language that a run is judged by, and why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct EditionChoice {
    /// At least one, in the order in which they were declared.
    pub(crate) judged: Vec<Edition>,
    pub(crate) origin: Origin,
    /// The versions that were asked for or declared, which need not be editions.
    pub(crate) named: Vec<Edition>,
    /// Every edition of the language, if the spec lists them.
    pub(crate) all: Vec<Edition>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Origin {
    /// By `--edition`.
    Asked,
    /// By the implementation.
    Declared,
    /// Nobody named one, so it is the language's first.
    Default,
}

impl Editions {
    /// The choice for the languages of `cases`. An error is the fault of `identity`.
    pub(crate) fn choose(
        asked: Option<Edition>,
        identity: Option<&Identity>,
        spec: &Spec,
        cases: &[Case],
    ) -> Result<Self, String> {
        let mut needs_several = BTreeMap::new();
        for case in cases {
            *needs_several.entry(&case.language).or_insert(false) |= case.per_edition;
        }
        let mut choices = BTreeMap::new();
        for (language, needs_several) in needs_several {
            if let Some(mut choice) = EditionChoice::new(language, asked, identity, spec)? {
                choice.judged.truncate(if needs_several { usize::MAX } else { 1 });
                choices.insert(language.clone(), choice);
            }
        }
        Ok(Self(choices))
    }

    /// The editions in which `case` runs, in order. It has none if it is skipped, and `None` if its
    /// language has no editions.
    pub(crate) fn of(&self, case: &Case) -> Vec<Option<Edition>> {
        let Some(choice) = self.0.get(&case.language) else { return vec![None] };
        let count = if case.per_edition { usize::MAX } else { 1 };
        let judged = choice.judged.iter().take(count).map(|&edition| Some(edition));
        let mut editions: Vec<_> = judged.filter(|&edition| case.applies_in(edition)).collect();
        editions.sort();
        editions
    }

    /// The edition to show `case` in, whether or not it applies there.
    pub(crate) fn first_for(&self, case: &Case) -> Option<Edition> {
        let chosen = || self.0.get(&case.language)?.judged.first().copied();
        self.of(case).first().copied().unwrap_or_else(chosen)
    }

    /// Every edition that the spec lists for the language of `case`.
    pub(crate) fn all_of(&self, case: &Case) -> &[Edition] {
        self.0.get(&case.language).map_or(&[], |choice| &choice.all)
    }

    /// Adds what a run of other cases was judged by.
    pub(crate) fn join(&mut self, other: Self) {
        for (language, choice) in other.0 {
            if self.0.get(&language).is_none_or(|own| own.judged.len() < choice.judged.len()) {
                self.0.insert(language, choice);
            }
        }
    }

    /// Whether both come from the same `--edition`, as far as they tell.
    pub(crate) fn agrees_with(&self, other: &Self) -> bool {
        self.0.iter().all(|(language, own)| {
            other
                .0
                .get(language)
                .is_none_or(|it| (it.origin, &it.named) == (own.origin, &own.named))
        })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl EditionChoice {
    /// None if the language has no editions. For one that the spec does not list, any number is one.
    pub(crate) fn new(
        language: &str,
        asked: Option<Edition>,
        identity: Option<&Identity>,
        spec: &Spec,
    ) -> Result<Option<Self>, String> {
        let listed = spec.editions(language);
        if listed.is_some_and(<[_]>::is_empty) {
            return Ok(None);
        }
        let all = listed.unwrap_or_default().to_vec();
        let declared = identity.and_then(|identity| identity.editions.get(language));
        let (origin, named) = match (asked, declared.filter(|versions| !versions.is_empty())) {
            (Some(asked), _) => (Origin::Asked, vec![asked]),
            (None, Some(versions)) => (Origin::Declared, numbers(language, versions)?),
            (None, None) => (Origin::Default, Vec::new()),
        };
        let mut judged = Vec::new();
        for edition in named.iter().map(|version| version.among(&all).unwrap_or(*version)) {
            judged.extend(Some(edition).filter(|edition| !judged.contains(edition)));
        }
        judged.extend(all.first().filter(|_| named.is_empty()));
        Ok((!judged.is_empty()).then_some(Self { judged, origin, named, all }))
    }

    /// Each named version that is no edition, with the edition that stands for it.
    pub(crate) fn stand_ins(&self) -> impl Iterator<Item = (Edition, Edition)> {
        let pairs = self.named.iter().filter_map(|&named| Some((named, named.among(&self.all)?)));
        pairs.filter(|(named, edition)| named != edition)
    }
}

fn numbers(language: &str, versions: &[String]) -> Result<Vec<Edition>, String> {
    let numbers: Result<_, _> = versions.iter().map(|it| Edition::of_version(it)).collect();
    numbers.map_err(|cause| format!("in the implementation's editions of {language}, {cause}"))
}
