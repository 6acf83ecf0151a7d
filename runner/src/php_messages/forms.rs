//! PHP's labels, and its ways to name an uncaught exception.
//!
//! It uses nothing of this crate, so that a fuzz target can include it.

use std::sync::LazyLock;

use castiron_spec::{ErrorKind, Level};
use regex::bytes::Regex;

pub(crate) const LABELS: [(&str, Sort); 8] = [
    ("Notice", Sort::Diagnostic(Level::Notice)),
    ("Warning", Sort::Diagnostic(Level::Warning)),
    ("Strict Standards", Sort::Diagnostic(Level::Strict)),
    ("Deprecated", Sort::Diagnostic(Level::Deprecated)),
    ("Parse error", Sort::Error(ErrorKind::CompileError, None)),
    ("Fatal error", FATAL),
    ("Catchable fatal error", Sort::Error(ErrorKind::RecoverableError, None)),
    ("Recoverable fatal error", Sort::Error(ErrorKind::RecoverableError, None)),
];
/// PHP prints the same label whether it was compiling or running.
pub(super) const FATAL: Sort = Sort::Error(ErrorKind::FatalError, Some(ErrorKind::CompileError));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    Diagnostic(Level),
    /// An error of the first kind or the second.
    Error(ErrorKind, Option<ErrorKind>),
}

/// The labels as the alternatives of an expression.
pub(crate) fn labels() -> String {
    LABELS.map(|(label, _)| label).join("|")
}

pub(crate) fn sort_of(label: &[u8]) -> Option<Sort> {
    LABELS.iter().find(|(known, _)| known.as_bytes() == label).map(|&(_, sort)| sort)
}

/// The class and the message of an uncaught exception, from the text between `Uncaught ` and its file.
///
/// The byte FF may stand for a part that is not known.
pub(crate) fn thrown(head: &[u8]) -> Option<(&[u8], &[u8])> {
    static FORMS: LazyLock<[Regex; 2]> = LazyLock::new(|| {
        [
            regex(r"^exception '([^']+)'?(?: with message '(.*?)(?:'\xFF?)?$)?"),
            regex(r"^([\w\\@\x80-\xFF]+)(?:: (.*?)(?: and defined)?)?$"),
        ]
    });
    let found = FORMS.iter().find_map(|form| form.captures(head))?;
    Some((found.get(1)?.as_bytes(), found.get(2).map_or(&[], |message| message.as_bytes())))
}

/// An expression for bytes, in which `.` matches a line feed too.
pub(crate) fn regex(source: &str) -> Regex {
    Regex::new(&format!("(?s-u){source}")).expect("a valid expression")
}
