//! Distinct labels and file names for things whose own names may be anything.

use std::collections::HashSet;

use castiron_spec::protocol::Identity;

use super::editions;
use crate::results::Results;
use crate::text::visible_within;

const MAX_NAME_BYTES: usize = 60;

/// A name as a report shows it.
pub(super) fn shown(name: &str) -> String {
    if name.trim().is_empty() { "unnamed".to_owned() } else { visible_within(name, MAX_NAME_BYTES) }
}

/// Each run's name; then its version, its edition and a number, as far as they tell it from another.
pub(super) fn labels(runs: &[Results]) -> Vec<String> {
    let edition = |run: &Results| editions::label(run, &run.cases);
    let label = |own: &Results| {
        let Identity { name, version, .. } = &own.implementation;
        let namesakes = || runs.iter().filter(|other| other.implementation.name == *name);
        let mut twins = namesakes().filter(|other| other.implementation.version == *version);
        let mut words = vec![shown(name)];
        words.extend((namesakes().count() > 1 && !version.is_empty()).then(|| shown(version)));
        words.extend(edition(own).filter(|own| twins.any(|it| edition(it).as_ref() != Some(own))));
        words.join(" ")
    };
    distinct(runs.iter().map(label), |label, number| format!("{label} ({number})"))
}

/// Lower-case ASCII letters, digits and single hyphens: safe in any file system and any address.
pub(super) fn slugs(labels: &[String]) -> Vec<String> {
    let slug = |label: &String| {
        let words = label.split(|character: char| !character.is_ascii_alphanumeric());
        let mut slug = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
        slug.truncate(MAX_NAME_BYTES);
        if slug.is_empty() { "unnamed".to_owned() } else { slug.to_ascii_lowercase() }
    };
    distinct(labels.iter().map(slug), |slug, number| format!("{slug}-{number}"))
}

fn distinct(names: impl Iterator<Item = String>, numbered: fn(&str, u32) -> String) -> Vec<String> {
    let mut taken = HashSet::new();
    let claim = |name: String| {
        let (mut candidate, mut number) = (name.clone(), 1);
        while !taken.insert(candidate.clone()) {
            number += 1;
            candidate = numbered(&name, number);
        }
        candidate
    };
    names.map(claim).collect()
}
