//! The types of parameters, results, properties and constants.

use std::fmt;

use super::ast::Name;
use crate::php::value::{Type, Value};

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

    pub(crate) fn keywords(&self) -> &[Keyword] {
        &self.keywords
    }

    /// How many members the union has.
    pub(crate) fn len(&self) -> usize {
        self.classes.len() + self.keywords.len()
    }

    /// Whether it is this keyword alone, or with null.
    pub(crate) fn is_only(&self, keyword: Keyword) -> bool {
        self.has(keyword) && self.len() == 1 + usize::from(self.has(Keyword::Null))
    }

    pub(crate) fn without_null(&self) -> Self {
        self.without(Keyword::Null)
    }

    pub(crate) fn without(&self, keyword: Keyword) -> Self {
        let keywords = self.keywords.iter().copied().filter(|&own| own != keyword).collect();
        Self { classes: self.classes.clone(), keywords }
    }

    /// Whether a value fits as it is, as far as that can be told without classes and callables.
    pub(crate) fn admits(&self, value: &Value) -> bool {
        self.keywords.iter().any(|keyword| match (keyword, value) {
            (Keyword::Mixed, _) | (Keyword::Iterable, Value::Array(_)) => true,
            (Keyword::False, Value::Bool(truth)) => !truth,
            (Keyword::True, Value::Bool(truth)) => *truth,
            (Keyword::Iterable, Value::Object(object)) => object.class.implements("traversable"),
            _ => keyword.value_type() == Some(value.type_of()),
        })
    }

    /// The types of which every value fits.
    pub(crate) fn value_types(&self) -> Vec<Type> {
        self.keywords.iter().filter_map(|keyword| keyword.value_type()).collect()
    }
}

impl Keyword {
    pub(crate) fn named(lowercase: &[u8]) -> Option<Self> {
        KEYWORDS.iter().find(|(name, _)| name.as_bytes() == lowercase).map(|&(_, keyword)| keyword)
    }

    fn value_type(self) -> Option<Type> {
        Some(match self {
            Self::Null => Type::Null,
            Self::Bool => Type::Bool,
            Self::Int => Type::Int,
            Self::Float => Type::Float,
            Self::String => Type::String,
            Self::Array => Type::Array,
            Self::Object => Type::Object,
            _ => return None,
        })
    }
}

impl fmt::Display for Keyword {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(KEYWORDS[*self as usize].0)
    }
}

impl fmt::Display for DeclaredType {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let classes = self.classes.iter().map(|names| {
            let text = names.iter().map(Name::to_string).collect::<Vec<_>>().join("&");
            if names.len() > 1 && self.len() > 1 { format!("({text})") } else { text }
        });
        let members: Vec<_> = classes.chain(self.keywords.iter().map(Keyword::to_string)).collect();
        match &members[..] {
            [member, _] if self.has(Keyword::Null) && !member.starts_with('(') => {
                write!(formatter, "?{member}")
            }
            _ => formatter.write_str(&members.join("|")),
        }
    }
}
