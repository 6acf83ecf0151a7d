//! The messages of the process protocol, as `protocol.md` defines them.

use std::collections::BTreeMap;
use std::num::NonZeroU32;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Observation, Outcome};

/// The version of the protocol that these types describe.
pub const VERSION: u32 = 1;

/// A line that the runner writes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Request {
    /// The first line of a conversation.
    Hello {
        /// The version that the runner speaks.
        protocol: u32,
    },
    /// Asks for one program to be run from a clean state.
    Run {
        /// The number that the reply must repeat.
        id: u64,
        /// What to run.
        #[serde(flatten)]
        program: Program,
    },
}

/// A line that an implementation writes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reply {
    /// The answer to the runner's hello.
    Hello {
        /// The version that the implementation speaks.
        protocol: u32,
        /// Who it is and what it implements.
        #[serde(flatten)]
        identity: Identity,
        /// How many requests the runner may write ahead of the replies. The default is 1.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        max_in_flight: Option<NonZeroU32>,
    },
    /// What the program did.
    Result {
        /// The number of the request.
        id: u64,
        /// Its output, diagnostics and error.
        #[serde(flatten)]
        observation: Observation,
    },
    /// The implementation declines the program.
    Unsupported {
        /// The number of the request.
        id: u64,
        /// What it lacks.
        #[serde(default)]
        reason: String,
    },
    /// The implementation or its adapter went wrong.
    Failure {
        /// The number of the request.
        id: u64,
        /// What went wrong.
        #[serde(default)]
        message: String,
    },
}

impl Reply {
    /// The reply that gives `outcome` as the answer to request `id`.
    pub fn to_request(id: u64, outcome: Outcome) -> Self {
        match outcome {
            Outcome::Observed(observation) => Self::Result { id, observation },
            Outcome::Unsupported(reason) => Self::Unsupported { id, reason },
            Outcome::Failure(message) => Self::Failure { id, message },
        }
    }
}

/// A program, and the dialect that it is to be run in.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Program {
    /// The language, such as `php`.
    pub language: String,
    /// The edition of the language, such as `8.2`. Without one, its first is meant.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub edition: Option<String>,
    /// The features to switch on, such as `cast-hints`.
    #[serde(default)]
    pub features: Vec<String>,
    /// The whole source text.
    #[serde(rename = "program")]
    pub source: String,
}

impl Program {
    /// A program in `language` with `features` switched on.
    pub fn new(
        language: impl Into<String>,
        features: Vec<String>,
        source: impl Into<String>,
    ) -> Self {
        Self { language: language.into(), edition: None, features, source: source.into() }
    }

    /// The same program in this edition of its language.
    #[must_use]
    pub fn in_edition(mut self, edition: impl Into<String>) -> Self {
        self.edition = Some(edition.into());
        self
    }
}

/// Who an implementation is, and what it claims to implement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Identity {
    /// Its name, as reports show it.
    pub name: String,
    /// Its own version.
    #[serde(default)]
    pub version: String,
    /// Each language that it runs, with the features that it has for it.
    #[serde(default)]
    pub languages: BTreeMap<String, Vec<String>>,
    /// For each language, the editions that it follows, or its own version of that language.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub editions: BTreeMap<String, Vec<String>>,
}

impl Identity {
    /// An implementation that declares no language yet.
    pub fn new(name: impl Into<String>, version: impl Into<String>) -> Self {
        let (name, version) = (name.into(), version.into());
        Self { name, version, languages: BTreeMap::new(), editions: BTreeMap::new() }
    }

    /// Declares `language` with `features`.
    #[must_use]
    pub fn language(mut self, language: &str, features: &[&str]) -> Self {
        let features = features.iter().map(|&feature| feature.to_owned()).collect();
        self.languages.insert(language.to_owned(), features);
        self
    }

    /// Declares the editions of `language` that it follows. With none, it is judged by the first.
    #[must_use]
    pub fn editions(mut self, language: &str, editions: &[&str]) -> Self {
        let editions = editions.iter().map(|&edition| edition.to_owned()).collect();
        self.editions.insert(language.to_owned(), editions);
        self
    }

    /// Whether it declares the program's language and every one of its features.
    pub fn declares(&self, program: &Program) -> bool {
        let declared = self.languages.get(&program.language);
        declared.is_some_and(|own| program.features.iter().all(|feature| own.contains(feature)))
    }
}
