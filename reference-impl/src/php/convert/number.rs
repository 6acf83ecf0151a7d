//! Numbers: integers that overflow into floats. (`php.operator.arithmetic`)

use std::cmp::Ordering;

use super::numeric;
use crate::php::value::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Number {
    Int(i64),
    Float(f64),
}

impl Number {
    /// `php.convert.number`, for all but arrays and objects.
    pub(crate) fn of_scalar(value: &Value) -> Option<Self> {
        match value {
            Value::Null => Some(Self::Int(0)),
            Value::Bool(truth) => Some(Self::Int((*truth).into())),
            Value::Int(number) => Some(Self::Int(*number)),
            Value::Float(number) => Some(Self::Float(*number)),
            Value::String(text) => Some(numeric::leading_number(text)),
            Value::Array(_) | Value::Object(_) => None,
        }
    }

    pub(crate) fn to_float(self) -> f64 {
        match self {
            Self::Int(number) => number as f64,
            Self::Float(number) => number,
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

/// A float without its fraction. Out of range, where the spec leaves it open, this is what PHP 5.4
/// gives on x86-64.
pub(crate) fn truncate(number: f64) -> i64 {
    match number as i128 {
        _ if number.is_nan() => i64::MIN,
        whole @ ..0 => i64::try_from(whole).unwrap_or(i64::MIN),
        whole => u64::try_from(whole).unwrap_or(0).cast_signed(),
    }
}
