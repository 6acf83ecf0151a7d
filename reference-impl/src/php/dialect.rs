//! Which edition a program runs in, and which RFCs are switched on.

use super::edition::{Change, Edition};
use super::value::Value;

pub(crate) const FEATURES: [&str; 4] = ["xp-cast", "cast-hints", "cast-to-types", "cast-assign"];

/// The language that a program runs in. The default is plain PHP 5.4.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Dialect {
    pub edition: Edition,
    pub xp_cast: bool,
    pub cast_hints: bool,
    pub cast_to_types: bool,
    pub cast_assign: bool,
}

impl Dialect {
    /// The dialect of this version with these features, or why there is none.
    pub(crate) fn with(version: Option<&str>, features: &[String]) -> Result<Self, String> {
        let edition = version.map(Edition::of).transpose()?.unwrap_or_default();
        let [xp_cast, cast_hints, cast_to_types, cast_assign] =
            FEATURES.map(|feature| features.iter().any(|wanted| wanted == feature));
        if cast_to_types && cast_assign {
            return Err(
                "cast-to-types cannot be combined with cast-assign, which it replaced".into()
            );
        }
        if xp_cast && edition.has(Change::TypeDeclarations) {
            let name = edition.name();
            return Err(format!("xp-cast in PHP {name}, which reserves the names of its classes"));
        }
        Ok(Self { edition, xp_cast, cast_hints, cast_to_types, cast_assign })
    }

    pub(crate) fn has(self, change: Change) -> bool {
        self.edition.has(change)
    }

    /// What messages call the type of a value: `integer` or `int`, `object` or its class.
    pub(crate) fn type_name(self, value: &Value) -> String {
        match value {
            Value::Object(object) if self.has(Change::UniformMessages) => {
                object.class.name.to_string()
            }
            _ if self.has(Change::ShortTypeNames) => value.type_of().keyword().to_owned(),
            _ => value.type_of().name().to_owned(),
        }
    }

    /// As [`Self::type_name`], in the messages that came to say `true` and `false`.
    pub(crate) fn value_name(self, value: &Value) -> String {
        match value {
            Value::Bool(truth) if self.has(Change::ValueNamesInMessages) => truth.to_string(),
            _ => self.type_name(value),
        }
    }
}
