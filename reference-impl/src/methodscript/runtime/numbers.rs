//! The numbers that values stand for. Ints wrap around, as on MethodScript's Java.

use super::stop::{Evaluated, Stop};
use crate::methodscript::value::Value;

impl Value {
    /// Null is 0, a boolean 0 or 1, and a string what it spells. A double is no int.
    pub(super) fn to_int(&self) -> Evaluated<i64> {
        match self {
            Self::Null => Some(0),
            Self::Boolean(truth) => Some(i64::from(*truth)),
            Self::Int(number) => Some(*number),
            Self::String(text) => text.parse().ok(),
            _ => None,
        }
        .ok_or_else(|| Stop::expected("an int", self))
    }

    /// An int of 32 bits, as positions and counts are.
    pub(super) fn to_small_int(&self) -> Evaluated<i32> {
        self.to_int()?.try_into().map_err(|_| Stop::range_exception("the int needs over 32 bits"))
    }

    pub(super) fn to_double(&self) -> Evaluated<f64> {
        self.as_double()?.ok_or_else(|| Stop::expected("a number", self))
    }

    /// None if it is not numeric.
    pub(super) fn as_double(&self) -> Evaluated<Option<f64>> {
        match self {
            Self::Double(number) => Ok(Some(*number)),
            Self::String(text) => parse_double(text),
            other => Ok(other.to_int().ok().map(|number| number as f64)),
        }
    }

    /// Whether it makes a sum or a product a double.
    pub(super) fn has_fraction(&self) -> bool {
        match self {
            Self::String(text) => text.chars().skip(1).any(|character| character == '.'),
            other => matches!(other, Self::Double(_)),
        }
    }

    /// What `++` and `--` make of it.
    pub(super) fn stepped(&self, amount: i64, is_upward: bool) -> Evaluated {
        let change = if is_upward { amount } else { amount.wrapping_neg() };
        Ok(match self.has_fraction() {
            true => Self::Double(self.to_double()? + change as f64),
            false => Self::Int(self.to_int()?.wrapping_add(change)),
        })
    }
}

/// As Java reads a double: between blanks, and perhaps with the letter of its type.
pub(super) fn parse_double(text: &str) -> Evaluated<Option<f64>> {
    let text = trim(text);
    let magnitude = text.strip_prefix(['+', '-']).unwrap_or(text);
    if magnitude.starts_with('0')
        && magnitude.contains(['x', 'X'])
        && magnitude.contains(['p', 'P'])
    {
        return Err(Stop::unsupported("a hexadecimal double"));
    }
    Ok(match magnitude {
        "NaN" | "Infinity" => text.parse().ok(),
        _ if magnitude.starts_with(char::is_alphabetic) => None,
        _ => text.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(text).parse().ok(),
    })
}

/// As Java trims: blanks and control characters.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|character| character <= ' ')
}

/// An int if the number is whole.
pub(super) fn int_if_whole(number: f64) -> Value {
    if number as i64 as f64 == number { Value::Int(number as i64) } else { Value::Double(number) }
}

/// An int if the number is whole and has 32 bits.
pub(super) fn int_if_small(number: f64) -> Value {
    if f64::from(number as i32) == number {
        Value::Int(number as i64)
    } else {
        Value::Double(number)
    }
}
