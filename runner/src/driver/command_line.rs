//! A command as words, read from text and written back.

use std::ffi::OsString;
use std::fmt;

use crate::text::visible;

/// A program and its arguments. No shell is involved.
#[derive(Clone, Debug)]
pub(crate) struct CommandLine(pub(crate) Vec<OsString>);

impl CommandLine {
    /// Splits `text` into words as a shell would, but expands nothing.
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        match shlex::split(text) {
            None => Err("the command has an unclosed quote".to_owned()),
            Some(words) if words.is_empty() => Err("the command is empty".to_owned()),
            Some(words) => Ok(Self(words.into_iter().map(OsString::from).collect())),
        }
    }
}

impl fmt::Display for CommandLine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words: Vec<_> = self.0.iter().map(|word| word.to_string_lossy()).collect();
        let quoted = shlex::try_join(words.iter().map(AsRef::as_ref));
        formatter.write_str(&visible(quoted.unwrap_or_else(|_| words.join(" "))))
    }
}
