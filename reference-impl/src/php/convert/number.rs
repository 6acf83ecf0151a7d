//! Numbers: integers that overflow into floats. (`php.operator.arithmetic`)

use std::cmp::Ordering;

use super::numeric;
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::value::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Number {
    Int(i64),
    Float(f64),
}

impl Number {
    /// `php.convert.number`, for all but arrays and objects.
    pub(crate) fn of_scalar(value: &Value, dialect: Dialect) -> Option<Self> {
        match value {
            Value::Null => Some(Self::Int(0)),
            Value::Bool(truth) => Some(Self::Int((*truth).into())),
            Value::Int(number) => Some(Self::Int(*number)),
            Value::Float(number) => Some(Self::Float(*number)),
            Value::String(text) => Some(numeric::leading_number(text, dialect)),
            Value::Array(_) | Value::Object(_) => None,
        }
    }

    pub(crate) fn to_float(self) -> f64 {
        match self {
            Self::Int(number) => number as f64,
            Self::Float(number) => number,
        }
    }

    /// How a string's number becomes an int: beyond the ints it is the nearest, if it is finite.
    pub(super) fn to_nearest_int(self) -> i64 {
        match self {
            Self::Int(number) => number,
            Self::Float(number) if number.is_finite() => number as i64,
            Self::Float(_) => 0,
        }
    }

    pub(crate) fn add(self, other: Self) -> Self {
        self.combine(other, i64::checked_add, |left, right| left + right)
    }

    pub(crate) fn subtract(self, other: Self) -> Self {
        self.combine(other, i64::checked_sub, |left, right| left - right)
    }

    pub(crate) fn multiply(self, other: Self) -> Self {
        self.combine(other, i64::checked_mul, |left, right| left * right)
    }

    /// The quotient, unless the divisor is zero.
    pub(crate) fn divide(self, other: Self) -> Option<Self> {
        let exact = |left: i64, right| (left.checked_rem(right)? == 0).then(|| left / right);
        (other.to_float() != 0.0).then(|| self.combine(other, exact, |left, right| left / right))
    }

    /// Ints are multiplied by repeated squaring, which goes on in floats where it overflows.
    pub(crate) fn power(self, exponent: Self) -> Self {
        let (Self::Int(mut base), Self::Int(mut rest @ 0..)) = (self, exponent) else {
            return Self::Float(self.to_float().powf(exponent.to_float()));
        };
        let mut product = 1_i64;
        while rest > 0 {
            let is_odd = rest % 2 == 1;
            rest = if is_odd { rest - 1 } else { rest / 2 };
            let factor = if is_odd { product } else { base };
            match (Self::Int(factor).multiply(Self::Int(base)), is_odd) {
                (Self::Int(exact), true) => product = exact,
                (Self::Int(exact), false) => base = exact,
                (Self::Float(rough), true) => {
                    return Self::Float(rough * (base as f64).powf(rest as f64));
                }
                (Self::Float(rough), false) => {
                    return Self::Float(product as f64 * rough.powf(rest as f64));
                }
            }
        }
        Self::Int(product)
    }

    /// The order, which `NAN` has with nothing.
    pub(crate) fn order(self, other: Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Int(left), Self::Int(right)) => Some(left.cmp(&right)),
            _ => self.to_float().partial_cmp(&other.to_float()),
        }
    }

    fn combine(
        self,
        other: Self,
        exactly: fn(i64, i64) -> Option<i64>,
        roughly: fn(f64, f64) -> f64,
    ) -> Self {
        match (self, other) {
            (Self::Int(left), Self::Int(right)) if let Some(result) = exactly(left, right) => {
                Self::Int(result)
            }
            _ => Self::Float(roughly(self.to_float(), other.to_float())),
        }
    }
}

impl From<Number> for Value {
    fn from(number: Number) -> Self {
        match number {
            Number::Int(number) => Self::Int(number),
            Number::Float(number) => Self::Float(number),
        }
    }
}

/// Whether a float lies within the range of ints.
pub(crate) fn fits_int(number: f64) -> bool {
    (i64::MIN as f64..-(i64::MIN as f64)).contains(&number)
}

/// A float without its fraction. Out of range it wraps around, or gives what x86-64 gave PHP 5.4.
pub(crate) fn truncate(number: f64, dialect: Dialect) -> i64 {
    const MODULUS: f64 = (1_u128 << 64) as f64;
    match number as i128 {
        _ if dialect.has(Change::IntegerSemantics) => (number % MODULUS) as i128 as i64,
        _ if number.is_nan() => i64::MIN,
        whole @ ..0 => i64::try_from(whole).unwrap_or(i64::MIN),
        whole => u64::try_from(whole).unwrap_or(0).cast_signed(),
    }
}
