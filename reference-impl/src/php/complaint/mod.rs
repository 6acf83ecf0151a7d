//! What can go wrong in a program, and how each edition reacts: with silence, a diagnostic, a fatal
//! error or a thrown object. The logic names a complaint; its levels and its wording are here.

pub(crate) mod call;
pub(crate) mod class;
pub(crate) mod compile;
pub(crate) mod conversion;
pub(crate) mod element;
pub(crate) mod member;
pub(crate) mod signature;
pub(crate) mod types;

use super::dialect::Dialect;
use super::edition::Change;
use super::report::Severity;

/// The reactions to one fault, from the oldest on.
#[must_use]
pub(crate) struct Complaint {
    first: Reaction,
    later: Vec<(Change, Complaint)>,
}

#[derive(Clone)]
pub(crate) enum Reaction {
    Silence,
    Raise(Severity, String),
    /// An object of this built-in class, with this message.
    Throw(&'static str, String),
}

impl Complaint {
    /// With `change`, `later` takes the place of all that came before.
    pub(crate) fn since(mut self, change: Change, later: Self) -> Self {
        self.later.push((change, later));
        self
    }

    /// With `change`, the latest words stay, and `level` says what is done with them.
    pub(crate) fn becomes(self, change: Change, level: fn(String) -> Self) -> Self {
        let later = match self.latest() {
            Reaction::Raise(_, text) | Reaction::Throw(_, text) => level(text.clone()),
            Reaction::Silence => silence(),
        };
        self.since(change, later)
    }

    /// With `change`, the latest level stays, and has these words.
    pub(crate) fn reworded(self, change: Change, text: impl Into<String>) -> Self {
        let later = match self.latest() {
            Reaction::Raise(severity, _) => Reaction::Raise(*severity, text.into()),
            Reaction::Throw(class, _) => Reaction::Throw(class, text.into()),
            Reaction::Silence => Reaction::Silence,
        };
        self.since(change, later.into())
    }

    pub(crate) fn reaction(self, dialect: Dialect) -> Reaction {
        let latest = self.later.into_iter().rfind(|(change, _)| dialect.has(*change));
        latest.map_or(self.first, |(_, complaint)| complaint.reaction(dialect))
    }

    fn latest(&self) -> &Reaction {
        self.later.last().map_or(&self.first, |(_, later)| later.latest())
    }
}

impl From<Reaction> for Complaint {
    fn from(first: Reaction) -> Self {
        Self { first, later: Vec::new() }
    }
}

pub(crate) fn silence() -> Complaint {
    Reaction::Silence.into()
}

pub(crate) fn notice(text: impl Into<String>) -> Complaint {
    Reaction::Raise(Severity::Notice, text.into()).into()
}

pub(crate) fn warning(text: impl Into<String>) -> Complaint {
    Reaction::Raise(Severity::Warning, text.into()).into()
}

pub(crate) fn strict(text: impl Into<String>) -> Complaint {
    Reaction::Raise(Severity::Strict, text.into()).into()
}

pub(crate) fn deprecated(text: impl Into<String>) -> Complaint {
    Reaction::Raise(Severity::Deprecated, text.into()).into()
}

pub(crate) fn fatal(text: impl Into<String>) -> Complaint {
    Reaction::Raise(Severity::Error, text.into()).into()
}

pub(crate) fn compile_error(text: impl Into<String>) -> Complaint {
    Reaction::Raise(Severity::CompileError, text.into()).into()
}

pub(crate) fn parse_error(text: impl Into<String>) -> Complaint {
    Reaction::Raise(Severity::Parse, text.into()).into()
}

pub(crate) fn thrown(class: &'static str, text: impl Into<String>) -> Complaint {
    Reaction::Throw(class, text.into()).into()
}

/// A thrown `Error`, which was a fatal error before there were any.
pub(crate) fn error(text: impl Into<String>) -> Complaint {
    fatal(text).becomes(Change::EngineExceptions, plain_error)
}

/// `php.error.recoverable`, which became a thrown `Error`.
pub(crate) fn recoverable(text: impl Into<String>) -> Complaint {
    Complaint::from(Reaction::Raise(Severity::Recoverable, text.into()))
        .becomes(Change::EngineExceptions, plain_error)
}

fn plain_error(text: String) -> Complaint {
    thrown("Error", text)
}

pub(crate) fn type_error(text: impl Into<String>) -> Complaint {
    thrown("TypeError", text)
}

pub(crate) fn value_error(text: impl Into<String>) -> Complaint {
    thrown("ValueError", text)
}
