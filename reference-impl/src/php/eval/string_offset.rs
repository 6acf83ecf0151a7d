//! `$text[offset]`: one byte of a string. (`php.language.strings`)

use super::Interpreter;
use super::variable::Reading;
use crate::php::complaint::{conversion, element};
use crate::php::convert::{Number, fits_int, numeric, truncate};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::value::{Reference, Value};

impl Interpreter<'_> {
    pub(super) fn read_offset(&mut self, text: &[u8], key: &Value, reading: Reading) -> Run<Value> {
        let finds_null = reading == Reading::Quiet && self.has(Change::QuietReads);
        if let Value::String(key) = key
            && finds_null
            && !matches!(numeric::split_number(key, self.dialect), Some((Number::Int(_), _)))
        {
            return self.check_trailing_text(key).map(|()| Value::Null);
        }
        let offset = self.offset_of(key, reading)?;
        match self.byte_at(text, offset) {
            Some(byte) => Ok(byte),
            None if finds_null => Ok(Value::Null),
            None if reading == Reading::Quiet => Ok("".into()),
            None => self.emit(element::offset_beyond_end(offset)).map(|()| "".into()),
        }
    }

    /// The byte, as `isset` and `empty` look for it: a key that is no integer finds none.
    pub(super) fn find_offset(&mut self, text: &[u8], key: &Value) -> Run<Option<Value>> {
        let offset = match key {
            Value::String(number)
                if !matches!(numeric::whole_number(number, self.dialect), Some(Number::Int(_))) =>
            {
                return Ok(None);
            }
            Value::Array(_) | Value::Object(_) => return Ok(None),
            Value::Float(number) => {
                let whole = self.int_of(key)?;
                if number.fract() != 0.0 || !fits_int(*number) {
                    self.emit(conversion::lost_precision(key))?;
                }
                whole
            }
            _ => self.int_of(key)?,
        };
        Ok(self.byte_at(text, offset))
    }

    pub(super) fn write_offset(
        &mut self,
        container: &Reference,
        offset: i64,
        value: &Value,
    ) -> Run<Value> {
        let length = if let Value::String(text) = &*container.edit() { text.len() } else { 0 };
        let Some(position) = self.position(length, offset) else {
            return self.emit(element::offset_before_start(offset)).map(|()| Value::Null);
        };
        let byte = match *self.forced_string_of(value)? {
            [] if self.has(Change::EmptyStringOffsets) => {
                return self.emit(element::empty_string_to_offset()).map(|()| Value::Null);
            }
            [] => 0,
            [byte] => byte,
            [byte, ..] => self.emit(element::long_string_to_offset()).map(|()| byte)?,
        };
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
            (Value::Array(_) | Value::Object(_), _) => {
                self.emit(element::illegal_offset(self.dialect, key))?
            }
            (Value::String(text), _) => match numeric::split_number(text, self.dialect) {
                Some((Number::Int(_), [])) => {}
                Some((Number::Int(_), _)) => self.emit(element::trailing_text_in_offset(text))?,
                _ if reading == Reading::Quiet && !self.has(Change::ReclassifiedWarnings) => {}
                _ => {
                    self.check_trailing_text(text)?;
                    self.emit(element::illegal_offset(self.dialect, key))?;
                }
            },
            (Value::Int(_), _) | (_, Reading::Quiet) => {}
            _ => self.emit(element::offset_cast())?,
        }
        if let Value::Float(number) = key {
            Ok(truncate(*number, self.dialect))
        } else {
            self.int_of(key)
        }
    }

    /// A key that starts with a float is no offset, but may first be reported as a number.
    fn check_trailing_text(&mut self, key: &[u8]) -> Run<()> {
        match numeric::split_number(key, self.dialect) {
            Some((_, [_, ..])) => self.emit(element::trailing_text_in_float_offset()),
            _ => Ok(()),
        }
    }

    fn byte_at(&self, text: &[u8], offset: i64) -> Option<Value> {
        text.get(self.position(text.len(), offset)?..)?.get(..1).map(Value::from)
    }

    /// Where an offset points, unless that is before the start.
    fn position(&self, length: usize, offset: i64) -> Option<usize> {
        let counts_back = offset < 0 && self.has(Change::NegativeStringOffsets);
        usize::try_from(if counts_back { offset + length as i64 } else { offset }).ok()
    }
}
