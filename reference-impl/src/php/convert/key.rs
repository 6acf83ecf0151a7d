//! Values as the keys of arrays. (`php.convert.key`)

use crate::php::complaint::element;
use crate::php::edition::Change;
use crate::php::eval::Interpreter;
use crate::php::stop::Run;
use crate::php::value::{Array, Key, Value};

/// What a key is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum KeyUse {
    Access,
    /// `isset` or `empty`
    Test,
    Unset,
}

impl Interpreter<'_> {
    /// The key that a value stands for. There is none if it was refused with a mere warning.
    pub(crate) fn key_of(&mut self, value: &Value, purpose: KeyUse) -> Run<Option<Key>> {
        Ok(match value {
            Value::Int(number) => Some(Key::Int(*number)),
            Value::String(text) => Some(Key::normalized(text.clone())),
            Value::Bool(truth) => Some(Key::Int((*truth).into())),
            Value::Float(number) => Some(Key::Int(self.implicit_int(*number)?)),
            Value::Null => {
                if purpose != KeyUse::Unset {
                    self.emit(element::null_key())?;
                }
                Some("".into())
            }
            Value::Array(_) | Value::Object(_) => {
                self.emit(element::illegal_key(self.dialect, value, purpose))?;
                None
            }
        })
    }

    /// The properties of an object as the elements of an array.
    pub(crate) fn with_element_keys(&self, properties: &Array) -> Array {
        self.rekeyed(properties, |key| Key::normalized(key.to_text()))
    }

    /// The elements of an array as the properties of an object.
    pub(super) fn with_property_keys(&self, elements: &Array) -> Array {
        self.rekeyed(elements, |key| Key::String(key.to_text()))
    }

    fn rekeyed(&self, table: &Array, convert: impl Fn(&Key) -> Key) -> Array {
        if !self.has(Change::NumericKeysInObjectCasts) {
            return table.detached();
        }
        table.iter().map(|(key, slot)| (convert(key), slot.clone())).collect()
    }
}
