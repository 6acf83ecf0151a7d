//! One line of a known-failures file: `PATTERN [TERM, ...]  # REASON`.

use std::fmt;

use globset::GlobMatcher;

use super::terms::Terms;
use crate::suite::glob;

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub(super) line: usize,
    /// An id, or a glob of ids.
    pub(super) pattern: String,
    pub(super) terms: Terms,
    pub(super) reason: String,
    glob: Option<GlobMatcher>,
}

impl Entry {
    pub(super) fn parse(line: usize, text: &str) -> Result<Option<Self>, String> {
        let is_unescaped = |&(offset, _): &(usize, &str)| !text[..offset].ends_with('\\');
        let reason_start =
            text.match_indices('#').find(is_unescaped).map_or(text.len(), |(offset, _)| offset);
        let (subject, reason) = text.split_at(reason_start);
        let (pattern, terms) = Terms::split(subject.trim())?;
        if pattern.starts_with("cases:") && !pattern.starts_with("cases::") {
            return Err("this is a case file, not a list of known failures".to_owned());
        }
        if pattern.is_empty() {
            return Ok(None);
        }
        let pattern = pattern.replace("\\#", "#");
        let glob = glob(&pattern)
            .map_err(|cause| format!("`{pattern}` is no valid glob: {}", cause.kind()))?;
        let reason = reason.trim_start_matches('#').trim().to_owned();
        Ok(Some(Self { line, pattern, terms, reason, glob }))
    }

    /// A line for the one case `id`.
    pub(super) fn for_case(id: &str, terms: Terms, reason: &str) -> Self {
        let is_special = id.contains(['*', '?', '[', '{']);
        let pattern =
            if is_special { globset::escape(&id.replace('\\', "\\\\")) } else { id.to_owned() };
        Self { line: 0, pattern, terms, reason: reason.to_owned(), glob: None }
    }

    pub(super) fn is_glob(&self) -> bool {
        self.glob.is_some()
    }

    pub(super) fn names(&self, id: &str) -> bool {
        self.pattern == id || self.glob.as_ref().is_some_and(|glob| glob.is_match(id))
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.pattern.replace('#', "\\#"), self.terms)?;
        if !self.reason.is_empty() {
            write!(formatter, "  # {}", self.reason)?;
        }
        Ok(())
    }
}
