//! Types as a program writes them. How they relate is [`World`](super::world::World)'s to say.

use std::fmt;
use std::rc::Rc;

pub(crate) type Name = Rc<str>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Auto,
    Void,
    /// What `typeof(null)` gives. No program can name it.
    Null,
    Mixed,
    Primitive,
    String,
    Boolean,
    Number,
    Int,
    Double,
    Array,
    Closure,
    IsolatedClosure,
    /// The type of a type.
    Metatype,
    Exception(&'static str),
    /// A class or an enum of the program.
    Declared(Name),
    Union(Rc<[Type]>),
}

/// The package of the built-in types.
const PACKAGE: &str = "ms.lang.";

pub(crate) const THROWABLE: Type = Type::Exception("Throwable");

pub(crate) const STACK_OVERFLOW: &str = "StackOverflowError";

const KEYWORDS: [(&str, Type); 13] = [
    ("auto", Type::Auto),
    ("void", Type::Void),
    ("mixed", Type::Mixed),
    ("primitive", Type::Primitive),
    ("string", Type::String),
    ("boolean", Type::Boolean),
    ("number", Type::Number),
    ("int", Type::Int),
    ("double", Type::Double),
    ("array", Type::Array),
    ("closure", Type::Closure),
    ("iclosure", Type::IsolatedClosure),
    ("ClassType", Type::Metatype),
];

const EXCEPTIONS: [&str; 16] = [
    "Throwable",
    "Error",
    STACK_OVERFLOW,
    "Exception",
    "CastException",
    "FormatException",
    "IOException",
    "IllegalArgumentException",
    "IndexOverflowException",
    "InsufficientArgumentsException",
    "InvalidProcedureException",
    "LengthException",
    "NotFoundException",
    "NullPointerException",
    "RangeException",
    "UnsupportedOperationException",
];

impl Type {
    /// The built-in type of this name, with or without its package.
    pub(crate) fn built_in(name: &str) -> Option<Self> {
        let name = name.strip_prefix(PACKAGE).unwrap_or(name);
        let keyword = KEYWORDS.iter().find(|(keyword, _)| *keyword == name);
        keyword
            .map(|(_, built_in)| built_in.clone())
            .or_else(|| EXCEPTIONS.into_iter().find(|&known| known == name).map(Self::Exception))
    }

    /// `methodscript.types.hierarchy`: a built-in type's parent, unless that is `mixed`.
    pub(crate) fn built_in_parent(&self) -> Option<Self> {
        match self {
            Self::Int | Self::Double => Some(Self::Number),
            Self::String | Self::Boolean | Self::Number => Some(Self::Primitive),
            Self::IsolatedClosure => Some(Self::Closure),
            Self::Exception("Throwable") => None,
            Self::Exception("Exception" | "Error") => Some(THROWABLE),
            Self::Exception(STACK_OVERFLOW) => Some(Self::Exception("Error")),
            Self::Exception(_) => Some(Self::Exception("Exception")),
            _ => None,
        }
    }

    /// Whether MethodScript has it today, without its design for classes.
    pub(crate) fn is_built_in(&self) -> bool {
        !matches!(self, Self::Declared(_) | Self::Union(_))
    }

    /// `methodscript.types.typeof`
    pub(crate) fn full_name(&self) -> String {
        match self {
            Self::Declared(_) | Self::Auto | Self::Void | Self::Null => self.to_string(),
            built_in => format!("{PACKAGE}{built_in}"),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => formatter.write_str("null"),
            Self::Exception(name) => formatter.write_str(name),
            Self::Declared(name) => formatter.write_str(name),
            Self::Union(members) => {
                let names: Vec<_> = members.iter().map(Self::to_string).collect();
                formatter.write_str(&names.join(" | "))
            }
            keyword => {
                let entry = KEYWORDS.iter().find(|(_, built_in)| built_in == keyword);
                formatter.write_str(entry.expect("every other type has a keyword").0)
            }
        }
    }
}
