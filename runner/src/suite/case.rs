//! A case, whole: its file's settings are applied and its prelude is joined on.

use castiron_spec::protocol::Program;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::expectation::Expectation;
use super::history::{Stage, Written};
use crate::edition::{Edition, Span};
use crate::seconds::Seconds;

/// A program and what it must do, seen in one edition.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Case {
    /// The file's path below the cases folder, less the extension, then `::` and the case's name.
    pub(crate) id: String,
    /// Its place in the suite, counted from 0.
    #[serde(default)]
    pub(crate) index: usize,
    /// The path of its file.
    #[serde(default)]
    pub(crate) file: String,
    /// The line of that file on which it starts.
    #[serde(default)]
    pub(crate) line: usize,
    /// The program's language.
    #[serde(default)]
    pub(crate) language: String,
    /// The features that it needs.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) features: Vec<String>,
    /// The ids of the rules that it tests.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) covers: Vec<String>,
    /// The ids of the examples that it shows.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) examples: Vec<String>,
    /// Whether it covers rules, and none of them is a MUST.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) optional: bool,
    /// The whole program, prelude included.
    #[serde(default)]
    pub(crate) program: String,
    /// What the program must do.
    #[serde(default)]
    pub(crate) expect: Expectation,
    /// The edition for which `covers`, `optional` and `expect` are given. Without one, the earliest.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) edition: Option<Edition>,
    #[serde(flatten)]
    pub(crate) span: Span,
    /// Whether its file speaks of editions. If not, it runs in one edition only.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) per_edition: bool,
    /// All its stages in order, if it has more than one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) history: Vec<Stage>,
    /// What its file is about.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) subject: Option<String>,
    /// Its place in a table.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) row: Option<Row>,
    /// The ids that it had before.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) was: Vec<String>,
    /// Its own time limit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) timeout: Option<Seconds>,
    #[serde(skip)]
    pub(crate) written: Written,
}

/// A case that a table makes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Row {
    /// The table's id, with which the ids of its rows start.
    pub(crate) table: String,
    /// What fills each hole, in the table's order.
    pub(crate) operands: Vec<Operand>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Operand {
    pub(crate) hole: String,
    /// The value's name, as the row's id has it.
    pub(crate) name: String,
    /// The value's source text.
    pub(crate) text: String,
}

/// The id of a case that is gone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Withdrawn {
    pub(crate) id: String,
    pub(crate) reason: String,
}

impl Case {
    /// All that an implementation is told of the case.
    pub(crate) fn request(&self) -> Program {
        self.request_in(self.edition)
    }

    pub(crate) fn request_in(&self, edition: Option<Edition>) -> Program {
        let mut program = Program::new(&self.language, self.features.clone(), &self.program);
        program.edition = edition.map(|edition| edition.to_string());
        program
    }

    /// Its id, and then those that it had before.
    pub(crate) fn ids(&self) -> impl Iterator<Item = &str> + Clone {
        std::iter::once(&self.id).chain(&self.was).map(String::as_str)
    }

    /// Its language and its features.
    pub(crate) fn needs(&self) -> impl Iterator<Item = &str> {
        self.features.iter().chain([&self.language]).map(String::as_str)
    }

    /// The rows that the case counts in: each of its features, or else its plain language.
    pub(crate) fn groups(&self) -> &[String] {
        if self.features.is_empty() { std::slice::from_ref(&self.language) } else { &self.features }
    }

    /// Whether it comes from a results file that does not describe it.
    pub(crate) fn is_bare(&self) -> bool {
        self.language.is_empty() && self.features.is_empty()
    }

    /// Whether both are described, and run or expect different things.
    pub(crate) fn contradicts(&self, other: &Self) -> bool {
        // Results from before editions know only the earliest expectation.
        let edition = self.edition.min(other.edition);
        let differ = self.request_in(None) != other.request_in(None)
            || self.expectation_in(edition) != other.expectation_in(edition);
        differ && !self.is_bare() && !other.is_bare()
    }

    /// The id's two halves: the file's stem and the case's name.
    pub(crate) fn stem_and_name(&self) -> (&str, &str) {
        self.id.split_once("::").unwrap_or(("", &self.id))
    }
}
