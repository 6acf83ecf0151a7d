//! Writes YAML that reads back as the same text, in any reader.

use std::fmt::Display;

/// A longer mapping is written with a line for each key.
const MAX_FLOW_WIDTH: usize = 100;

pub(crate) enum Value {
    Text(String),
    /// A number, a boolean or a name that needs no quotes.
    Bare(String),
    List(Vec<Value>),
    Mapping(Vec<(String, Value)>),
    /// A mapping with a line for each key, however short.
    Lines(Vec<(String, Value)>),
    /// It stays on one line, however long.
    Line(Box<Value>),
}

impl Value {
    pub(crate) fn text(text: impl Display) -> Self {
        Self::Text(text.to_string())
    }

    pub(crate) fn bare(text: impl Display) -> Self {
        Self::Bare(text.to_string())
    }

    /// A mapping of the keys that have a value.
    pub(crate) fn mapping<'a>(entries: impl IntoIterator<Item = (&'a str, Option<Self>)>) -> Self {
        let present = entries.into_iter().filter_map(|(key, value)| Some((key.into(), value?)));
        Self::Mapping(present.collect())
    }

    /// The value on one line.
    pub(crate) fn flow(&self) -> String {
        match self {
            Self::Text(text) => inline(text),
            Self::Bare(text) => text.clone(),
            Self::Line(value) => value.flow(),
            Self::List(items) => {
                format!("[{}]", items.iter().map(Self::flow).collect::<Vec<_>>().join(", "))
            }
            Self::Mapping(entries) | Self::Lines(entries) => {
                let entry =
                    |(key, value): &(String, Self)| format!("{}: {}", inline(key), value.flow());
                format!("{{{}}}", entries.iter().map(entry).collect::<Vec<_>>().join(", "))
            }
        }
    }

    /// What follows the colon of a key that starts at `column`, without a last line feed.
    pub(crate) fn after_key(&self, column: usize) -> String {
        let (flow, indent) = (self.flow(), " ".repeat(column + 2));
        let is_short = column + flow.len() <= MAX_FLOW_WIDTH && !self.has_lines();
        match self {
            Self::Text(text) if fits_block(text) => {
                let line = |line| format!("\n{}", format!("{indent}{line}").trim_end());
                let chomping = if text.ends_with('\n') { "" } else { "-" };
                format!(" |{chomping}{}", text.lines().map(line).collect::<String>())
            }
            Self::List(items) if !is_short => {
                items.iter().map(|item| format!("\n{indent}- {}", item.flow())).collect()
            }
            Self::Mapping(entries) | Self::Lines(entries) if !is_short => entries
                .iter()
                .map(|(key, it)| format!("\n{indent}{}:{}", inline(key), it.after_key(column + 2)))
                .collect(),
            _ => format!(" {flow}"),
        }
    }

    fn has_lines(&self) -> bool {
        match self {
            Self::Text(text) => text.lines().count() > 1 && fits_block(text),
            Self::Mapping(entries) => entries.iter().any(|(_, value)| value.has_lines()),
            Self::Lines(entries) => !entries.is_empty(),
            _ => false,
        }
    }
}

/// Whether YAML keeps every character of `text` under `|`.
fn fits_block(text: &str) -> bool {
    let body = text.strip_suffix('\n').unwrap_or(text);
    text.contains('\n')
        && !body.is_empty()
        && !body.starts_with(char::is_whitespace)
        && !body.ends_with('\n')
        && body.chars().all(|character| matches!(character, '\n' | '\t') || is_plain(character))
        // An editor would strip these blanks.
        && !body.lines().any(|line| line.ends_with([' ', '\t']))
}

/// A single word stands bare, unless some YAML reader would take it for anything but text.
pub(super) fn inline(text: &str) -> String {
    let is_word = text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_/.()".contains(&byte))
        && !["null", "true", "false", "yes", "no", "on", "off"].contains(&&*text.to_lowercase());
    if is_word {
        return text.to_owned();
    } else if text.contains('"') && text.chars().all(|it| it != '\'' && is_plain(it)) {
        return format!("'{text}'");
    }
    let escaped = text.chars().map(|character| match character {
        '"' | '\\' | '\n' | '\r' | '\t' => character.escape_default().to_string(),
        _ if is_plain(character) => character.to_string(),
        _ => format!("\\u{:04X}", u32::from(character)),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

fn is_plain(character: char) -> bool {
    character == ' '
        || !(character.is_control()
            || character.is_whitespace()
            || matches!(character, '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}'))
}
