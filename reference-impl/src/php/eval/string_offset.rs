//! `$text[offset]`: one byte of a string. (`php.language.strings`)

use super::Interpreter;
use super::variable::Reading;
use crate::php::convert::{Number, numeric};
use crate::php::stop::Run;
use crate::php::value::{Reference, Value};

impl Interpreter<'_> {
    pub(super) fn read_offset(&mut self, text: &[u8], key: &Value, reading: Reading) -> Run<Value> {
        let offset = self.offset_of(key, reading)?;
        let byte = byte_at(text, offset);
        if byte.is_none() && reading == Reading::Loud {
            self.notice(format!("Uninitialized string offset: {offset}"))?;
        }
        Ok(byte.unwrap_or_default().into())
    }

    /// The byte, as `isset` and `empty` look for it: a key that is no integer finds none.
    pub(super) fn find_offset(&mut self, text: &[u8], key: &Value) -> Run<Option<Value>> {
        let is_offset = match key {
            Value::String(key) => matches!(numeric::whole_number(key), Some(Number::Int(_))),
            _ => !key.is_compound(),
        };
        Ok(if is_offset { byte_at(text, self.int_of(key)?).map(Value::from) } else { None })
    }

    pub(super) fn write_offset(
        &mut self,
        container: &Reference,
        offset: i64,
        value: &Value,
    ) -> Run<Value> {
        let Ok(position) = usize::try_from(offset) else {
            self.warn(format!("Illegal string offset:  {offset}"))?;
            return Ok(Value::Null);
        };
        let byte = self.forced_string_of(value)?.first().copied().unwrap_or(0);
        if let Value::String(text) = &mut *container.edit() {
            self.reserve(position.saturating_sub(text.len()))?;
            text.edit(|bytes| {
                bytes.resize(bytes.len().max(position + 1), b' ');
                bytes[position] = byte;
            });
        }
        Ok(vec![byte].into())
    }

    pub(super) fn offset_of(&mut self, key: &Value, reading: Reading) -> Run<i64> {
        match (key, reading) {
            (Value::Array(_) | Value::Object(_), _) => self.warn("Illegal offset type")?,
            (Value::String(text), _) => match numeric::split_number(text) {
                Some((Number::Int(_), [])) => {}
                Some((Number::Int(_), _)) => {
                    self.notice("A non well formed numeric value encountered")?
                }
                _ if reading == Reading::Quiet => {}
                _ => self.warn(format!("Illegal string offset '{text}'"))?,
            },
            (Value::Int(_), _) | (_, Reading::Quiet) => {}
            // The spelling is PHP 5.4's.
            _ => self.notice("String offset cast occured")?,
        }
        self.int_of(key)
    }
}

fn byte_at(text: &[u8], offset: i64) -> Option<&[u8]> {
    text.get(usize::try_from(offset).ok()?..)?.get(..1)
}
