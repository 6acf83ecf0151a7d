//! Editions: the versions of a language, as dotted numbers that can be ordered.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::text::excerpt;

const MAX_PARTS: usize = 4;
const MAX_DIGITS: usize = 9;

/// A dotted number. `8` and `8.0` are one edition, and `8.10` comes after `8.9`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edition {
    parts: [u32; MAX_PARTS],
    /// How many digits each part was written with; 0 for one that was left out.
    digits: [u8; MAX_PARTS],
}

/// A range of editions. Both ends belong to it, and the default is all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Span {
    /// The first edition in which it holds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) since: Option<Edition>,
    /// The last edition in which it holds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) until: Option<Edition>,
}

impl Edition {
    /// The number in an implementation's version, such as `8.4.0RC1` or `8.2.37-1~deb12`.
    pub(crate) fn of_version(version: &str) -> Result<Self, String> {
        let end = version.find(|next: char| !next.is_ascii_digit() && next != '.');
        version[..end.unwrap_or(version.len())].parse().map_err(|_| not_an_edition(version))
    }

    /// The latest of `editions` that is not after this one, else the first. They are in order.
    pub(crate) fn among(self, editions: &[Self]) -> Option<Self> {
        editions.iter().rfind(|&&edition| edition <= self).or(editions.first()).copied()
    }

    /// Its numbers, with 0 for those that are left out.
    pub(crate) fn numbers(self) -> [u32; MAX_PARTS] {
        self.parts
    }

    /// Whether it is `other`, or one of its finer versions, or earlier.
    fn is_at_most(self, other: Self) -> bool {
        let length = other.written().count();
        self.parts[..length] <= other.parts[..length]
    }

    fn written(&self) -> impl Iterator<Item = (u32, u8)> {
        self.parts.into_iter().zip(self.digits).take_while(|&(_, digits)| digits > 0)
    }
}

impl Span {
    pub(crate) fn contains(self, edition: Edition) -> bool {
        self.since.is_none_or(|since| since <= edition)
            && self.until.is_none_or(|until| edition.is_at_most(until))
    }

    pub(crate) fn is_all(self) -> bool {
        self == Self::default()
    }

    pub(crate) fn is_empty(self) -> bool {
        self.since.is_some_and(|since| !self.contains(since))
    }

    /// The editions that are in both.
    pub(crate) fn and(self, other: Self) -> Self {
        let until = self.until.into_iter().chain(other.until).min();
        Self { since: self.since.max(other.since), until }
    }

    /// Each run of `chosen` editions that are neighbours in `all`, which is in order.
    pub(crate) fn runs(chosen: &[Edition], all: &[Edition]) -> Vec<Self> {
        all.split(|edition| !chosen.contains(edition))
            .filter(|run| !run.is_empty())
            .map(|run| Self { since: run.first().copied(), until: run.last().copied() })
            .collect()
    }
}

impl FromStr for Edition {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut edition = Self { parts: [0; MAX_PARTS], digits: [0; MAX_PARTS] };
        for (position, part) in text.split('.').enumerate() {
            let fits = position < MAX_PARTS
                && part.len() <= MAX_DIGITS
                && part.bytes().all(|byte| byte.is_ascii_digit());
            let number = part.parse().ok().filter(|_| fits).ok_or_else(|| not_an_edition(text))?;
            (edition.parts[position], edition.digits[position]) = (number, part.len() as u8);
        }
        Ok(edition)
    }
}

fn not_an_edition(text: &str) -> String {
    format!("`{}` is no edition; give up to {MAX_PARTS} numbers with dots between", excerpt(text))
}

/// Reads what [`Span`]'s `Display` writes, in any letter case.
impl FromStr for Span {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let lowercase = text.to_ascii_lowercase();
        let (since, until) = match lowercase.split_whitespace().collect::<Vec<_>>()[..] {
            ["all"] => (None, None),
            ["from", since] => (Some(since), None),
            ["until", until] => (None, Some(until)),
            [since, "to", until] => (Some(since), Some(until)),
            [only] => (Some(only), Some(only)),
            _ => {
                return Err(format!(
                    "`{}` is no range of editions; write `2.0`, `2.0 to 3.1`, `from 2.0` or `until 3.1`",
                    excerpt(text)
                ));
            }
        };
        let end = |text: Option<&str>| text.map(str::parse).transpose();
        Ok(Self { since: end(since)?, until: end(until)? })
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, (number, digits)) in self.written().enumerate() {
            let dot = if position == 0 { "" } else { "." };
            write!(formatter, "{dot}{number:0width$}", width = usize::from(digits))?;
        }
        Ok(())
    }
}

impl fmt::Display for Span {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.since, self.until) {
            (None, None) => formatter.write_str("all"),
            (Some(since), None) => write!(formatter, "from {since}"),
            (None, Some(until)) => write!(formatter, "until {until}"),
            (Some(since), Some(until)) if since == until => write!(formatter, "{since}"),
            (Some(since), Some(until)) => write!(formatter, "{since} to {until}"),
        }
    }
}

impl PartialEq for Edition {
    fn eq(&self, other: &Self) -> bool {
        self.parts == other.parts
    }
}

impl Eq for Edition {}

impl PartialOrd for Edition {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Edition {
    fn cmp(&self, other: &Self) -> Ordering {
        self.parts.cmp(&other.parts)
    }
}

impl Serialize for Edition {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Edition {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(EditionVisitor)
    }
}

/// An error that a visitor raises gets the position of the value itself.
struct EditionVisitor;

impl de::Visitor<'_> for EditionVisitor {
    type Value = Edition;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an edition such as \"8.2\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Edition, E> {
        text.parse().map_err(E::custom)
    }
}

impl JsonSchema for Edition {
    fn schema_name() -> Cow<'static, str> {
        "Edition".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "A version of a language, such as \"8.2\".",
            "type": "string",
            "pattern": r"^[0-9]+(\.[0-9]+){0,3}$",
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edition(text: &str) -> Edition {
        text.parse().unwrap()
    }

    #[test]
    fn a_version_stands_for_the_latest_edition_that_is_not_after_it() {
        let editions = ["5.4", "8.0", "8.2", "8.10"].map(edition);
        for (version, expected) in [
            ("8.2", "8.2"),
            ("8", "8.0"),
            ("8.2.37-1~deb12", "8.2"),
            ("8.9", "8.2"),
            ("8.10.0RC1", "8.10"),
            ("9", "8.10"),
            ("5.2.17", "5.4"),
        ] {
            let found = Edition::of_version(version).unwrap().among(&editions).unwrap();
            assert_eq!(found.to_string(), expected, "{version}");
        }
    }

    #[test]
    fn only_dotted_numbers_are_editions() {
        for text in ["", "8.", ".2", "8.x", "+8", "v8", "1.2.3.4.5", "9999999999"] {
            assert!(Edition::of_version(text).is_err(), "{text}");
        }
        assert_eq!(edition("2024.01").to_string(), "2024.01");
    }

    #[test]
    fn a_span_holds_both_its_ends_and_reads_back() {
        for (text, inside, outside) in [
            ("7.4 to 8.0", "8.0.3", "8.1"),
            ("from 8.1", "8.1", "8.0"),
            ("until 7.4", "5.4", "8.0"),
            ("5.4", "5.4", "5.3"),
        ] {
            let span: Span = text.parse().unwrap();
            assert!(span.contains(edition(inside)) && !span.contains(edition(outside)), "{text}");
            assert_eq!(span.to_string(), text);
        }
    }
}
