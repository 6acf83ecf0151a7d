//! The types of parameters, results, properties and constants.

use std::fmt;

use super::ast::Name;

/// A union of one or more members.
#[derive(Clone, Default)]
pub(crate) struct DeclaredType {
    /// Each is one class, or an intersection of several.
    pub classes: Vec<Vec<Name>>,
    /// In the order in which PHP prints them.
    keywords: Vec<Keyword>,
}

/// A type that is no class.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Keyword {
    Mixed,
    Static,
    Callable,
    Iterable,
    Object,
    Array,
    String,
    Int,
    Float,
    Bool,
    False,
    True,
    Void,
    Never,
    Null,
}

const KEYWORDS: [(&str, Keyword); 15] = [
    ("mixed", Keyword::Mixed),
    ("static", Keyword::Static),
    ("callable", Keyword::Callable),
    ("iterable", Keyword::Iterable),
    ("object", Keyword::Object),
    ("array", Keyword::Array),
    ("string", Keyword::String),
    ("int", Keyword::Int),
    ("float", Keyword::Float),
    ("bool", Keyword::Bool),
    ("false", Keyword::False),
    ("true", Keyword::True),
    ("void", Keyword::Void),
    ("never", Keyword::Never),
    ("null", Keyword::Null),
];

impl DeclaredType {
    /// A type as the library spells it: `int`, `?Throwable` or `array|string`.
    pub(crate) fn spelled(text: &str) -> Self {
        let mut declared = Self::default();
        let nullable = text.starts_with('?').then_some("null");
        for word in text.trim_start_matches('?').split('|').chain(nullable) {
            match Keyword::named(word.as_bytes()) {
                Some(keyword) => declared.add(keyword),
                None => declared.classes.push(vec![word.into()]),
            }
        }
        declared
    }

    pub(crate) fn add(&mut self, keyword: Keyword) {
        if let Err(position) = self.keywords.binary_search(&keyword) {
            self.keywords.insert(position, keyword);
        }
    }

    pub(crate) fn has(&self, keyword: Keyword) -> bool {
        self.keywords.contains(&keyword)
    }
}

impl Keyword {
    pub(crate) fn named(lowercase: &[u8]) -> Option<Self> {
        KEYWORDS.iter().find(|(name, _)| name.as_bytes() == lowercase).map(|&(_, keyword)| keyword)
    }
}

impl fmt::Display for Keyword {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(KEYWORDS[*self as usize].0)
    }
}
