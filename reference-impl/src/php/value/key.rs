//! The keys of arrays.

use super::{Str, Value};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Key {
    Int(i64),
    String(Str),
}

impl Key {
    /// The key that a string stands for: an int, if it is one in its plainest decimal form.
    pub(crate) fn normalized(text: Str) -> Self {
        let is_plain = matches!(*text, [b'0'] | [b'1'..=b'9', ..] | [b'-', b'1'..=b'9', ..]);
        let number = is_plain.then(|| str::from_utf8(&text).ok()?.parse().ok()).flatten();
        number.map_or(Self::String(text), Self::Int)
    }

    pub(crate) fn to_text(&self) -> Str {
        match self {
            Self::Int(number) => number.to_string().into(),
            Self::String(text) => text.clone(),
        }
    }
}

impl From<&str> for Key {
    fn from(text: &str) -> Self {
        Self::String(text.into())
    }
}

impl From<Key> for Value {
    fn from(key: Key) -> Self {
        match key {
            Key::Int(number) => Self::Int(number),
            Key::String(text) => Self::String(text),
        }
    }
}
