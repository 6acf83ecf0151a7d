//! `++` and `--`. (`php.operator.increment`)

use super::{Number, numeric};
use crate::php::complaint::conversion;
use crate::php::eval::Interpreter;
use crate::php::stop::Run;
use crate::php::value::Value;

impl Interpreter<'_> {
    /// The value after `++` if `amount` is 1, and after `--` if it is -1.
    pub(crate) fn incremented(&mut self, value: Value, amount: i64) -> Run<Value> {
        let number = match (&value, amount) {
            (Value::Int(number), _) => Number::Int(*number),
            (Value::Float(number), _) => Number::Float(*number),
            (Value::Null, 1) => Number::Int(0),
            (Value::String(text), _)
                if let Some(number) = numeric::whole_number(text, self.dialect) =>
            {
                number
            }
            (Value::String(text), 1) => {
                self.emit(conversion::text_incremented(text))?;
                return Ok(successor(text).into());
            }
            (Value::String(text), _) if text.is_empty() => {
                self.emit(conversion::empty_string_decremented())?;
                Number::Int(0)
            }
            _ => {
                self.emit(conversion::idle_step(self.dialect, &value, amount))?;
                return Ok(value);
            }
        };
        Ok(number.add(Number::Int(amount)).into())
    }
}

/// Advances letters and digits like an odometer. Any other byte swallows the carry.
pub(crate) fn successor(text: &[u8]) -> Vec<u8> {
    let mut bytes = text.to_vec();
    let mut carried = b'1';
    for byte in bytes.iter_mut().rev() {
        (*byte, carried) = match *byte {
            b'z' => (b'a', b'a'),
            b'Z' => (b'A', b'A'),
            b'9' => (b'0', b'1'),
            other => {
                *byte += u8::from(other.is_ascii_alphanumeric());
                return bytes;
            }
        };
    }
    bytes.insert(0, carried);
    bytes
}
