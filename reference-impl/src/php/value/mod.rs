//! PHP's values. Strings and arrays are copied on write; objects and references are shared.

mod array;
pub(crate) mod heap;
mod iterated;
mod key;
mod object;
mod slot;
mod string;
mod table;

pub(crate) use array::{Array, Bookmark};
pub(crate) use iterated::Iterated;
pub(crate) use key::Key;
pub(crate) use object::{Closure, Object, State, WeakObject};
pub(crate) use slot::{Reference, Slot};
pub(crate) use string::Str;

/// A map that keeps the order of declaration.
pub(crate) type OrderedMap<V> = indexmap::IndexMap<Str, V, rustc_hash::FxBuildHasher>;
pub(crate) type OrderedSet = indexmap::IndexSet<Str, rustc_hash::FxBuildHasher>;

#[derive(Clone, Default)]
pub(crate) enum Value {
    #[default]
    Null,
    Bool(bool),
    Int(i64),
    Float(f64),
    String(Str),
    Array(Array),
    Object(Object),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Null,
    Bool,
    Int,
    Float,
    String,
    Array,
    Object,
}

impl Value {
    pub(crate) fn type_of(&self) -> Type {
        match self {
            Self::Null => Type::Null,
            Self::Bool(_) => Type::Bool,
            Self::Int(_) => Type::Int,
            Self::Float(_) => Type::Float,
            Self::String(_) => Type::String,
            Self::Array(_) => Type::Array,
            Self::Object(_) => Type::Object,
        }
    }

    pub(crate) fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub(crate) fn is_false(&self) -> bool {
        matches!(self, Self::Bool(false))
    }

    /// Whether this is an array or an object.
    pub(crate) fn is_compound(&self) -> bool {
        matches!(self, Self::Array(_) | Self::Object(_))
    }

    /// Null, false and "", which a write may turn into an array or an object.
    pub(crate) fn is_blank(&self) -> bool {
        matches!(self, Self::String(text) if text.is_empty()) || self.is_null() || self.is_false()
    }

    pub(crate) fn as_object(&self) -> Option<&Object> {
        if let Self::Object(object) = self { Some(object) } else { None }
    }
}

impl Type {
    /// The name in a declaration.
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Bool => "bool",
            Self::Int => "int",
            Self::Float => "float",
            other => other.name(),
        }
    }

    /// The long name, as in `gettype`.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Null => "null",
            Self::Bool => "boolean",
            Self::Int => "integer",
            Self::Float => "double",
            Self::String => "string",
            Self::Array => "array",
            Self::Object => "object",
        }
    }
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value {
            fn from(source: $source) -> Self {
                Self::$variant(source.into())
            }
        }
    )*};
}

value_from!(bool => Bool, i64 => Int, u32 => Int, f64 => Float, Array => Array, Object => Object);
value_from!(Str => String, &str => String, String => String, &[u8] => String, Vec<u8> => String);

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Int(count as i64)
    }
}

impl Value {
    /// The value if there is one, and otherwise false, as many library functions answer.
    pub(crate) fn or_false(found: Option<impl Into<Self>>) -> Self {
        found.map_or(Self::Bool(false), Into::into)
    }
}
