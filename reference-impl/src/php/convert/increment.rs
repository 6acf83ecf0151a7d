//! `++` and `--`. (`php.operator.increment`)

use super::{Number, numeric};
use crate::php::value::Value;

impl Value {
    /// The value after `++` if `amount` is 1, and after `--` if it is -1.
    pub(crate) fn incremented(self, amount: i64) -> Self {
        let number = match (&self, amount) {
            (Self::Int(number), _) => Number::Int(*number),
            (Self::Float(number), _) => Number::Float(*number),
            (Self::String(text), _) if let Some(number) = numeric::whole_number(text) => number,
            (Self::String(text), 1) => return successor(text).into(),
            (Self::String(text), _) if text.is_empty() => Number::Int(0),
            (Self::Null, 1) => Number::Int(0),
            _ => return self,
        };
        number.add(Number::Int(amount)).into()
    }
}

/// Advances letters and digits like an odometer. Any other byte swallows the carry.
fn successor(text: &[u8]) -> Vec<u8> {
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
