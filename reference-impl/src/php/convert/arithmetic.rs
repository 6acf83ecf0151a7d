//! The arithmetic and bitwise operators.

use super::Number;
use crate::php::eval::Interpreter;
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::ast::Arithmetic;
use crate::php::value::{Array, Value};

const UNSUPPORTED_OPERANDS: &str = "Unsupported operand types";

impl Interpreter<'_> {
    pub(crate) fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: Value,
        right: Value,
    ) -> Run<Value> {
        use Arithmetic::{Add, BitwiseAnd, BitwiseOr, BitwiseXor, Divide, Multiply, Subtract};
        let left = self.scalar_operand(left)?;
        let right = self.scalar_operand(right)?;
        let result = match (operator, &left, &right) {
            (Add, Value::Array(left), Value::Array(right)) => Some(union(left, right).into()),
            (BitwiseAnd | BitwiseOr | BitwiseXor, Value::String(left), Value::String(right)) => {
                Some(bytewise(operator, left, right).into())
            }
            (Add | Subtract | Multiply | Divide, ..) => {
                let (Some(left), Some(right)) =
                    (Number::of_scalar(&left), Number::of_scalar(&right))
                else {
                    return self.fatal(UNSUPPORTED_OPERANDS);
                };
                on_numbers(operator, left, right).map(Value::from)
            }
            _ => on_integers(operator, self.int_of(&left)?, self.int_of(&right)?).map(Value::from),
        };
        if result.is_none() {
            // php.operator.division-by-zero
            self.warn("Division by zero")?;
        }
        Ok(Value::or_false(result))
    }

    /// An object becomes what the RFCs say, or else an integer.
    fn scalar_operand(&mut self, operand: Value) -> Run<Value> {
        match rfc::untyped_conversion(self, operand)? {
            object @ Value::Object(_) => self.int_of(&object).map(Value::Int),
            operand => Ok(operand),
        }
    }

    /// `~`, of `php.operator.integer`.
    pub(crate) fn bitwise_not(&mut self, operand: &Value) -> Run<Value> {
        match operand {
            Value::Int(_) | Value::Float(_) => Ok(Value::Int(!self.int_of(operand)?)),
            Value::String(text) => Ok(text.iter().map(|byte| !byte).collect::<Vec<_>>().into()),
            _ => self.fatal(UNSUPPORTED_OPERANDS),
        }
    }
}

/// `php.operator.arithmetic`
fn on_numbers(operator: Arithmetic, left: Number, right: Number) -> Option<Number> {
    match operator {
        Arithmetic::Add => Some(left.add(right)),
        Arithmetic::Subtract => Some(left.subtract(right)),
        Arithmetic::Multiply => Some(left.multiply(right)),
        _ => left.divide(right),
    }
}

/// `php.operator.integer`
fn on_integers(operator: Arithmetic, left: i64, right: i64) -> Option<i64> {
    match operator {
        Arithmetic::BitwiseAnd => Some(left & right),
        Arithmetic::BitwiseOr => Some(left | right),
        Arithmetic::BitwiseXor => Some(left ^ right),
        Arithmetic::ShiftLeft => Some(left.wrapping_shl(right as u32)),
        Arithmetic::ShiftRight => Some(left.wrapping_shr(right as u32)),
        _ => (right != 0).then(|| left.wrapping_rem(right)),
    }
}

/// The result is as long as the shorter string, or for `|` the longer one.
fn bytewise(operator: Arithmetic, left: &[u8], right: &[u8]) -> Vec<u8> {
    let combine = |(&left, &right): (&u8, &u8)| on_integers(operator, left.into(), right.into());
    let mut bytes: Vec<u8> =
        left.iter().zip(right).filter_map(combine).map(|byte| byte as u8).collect();
    if operator == Arithmetic::BitwiseOr {
        let shared = bytes.len();
        bytes.extend(left[shared..].iter().chain(&right[shared..]));
    }
    bytes
}

fn union(left: &Array, right: &Array) -> Array {
    let mut union = left.clone();
    for (key, slot) in right.iter().filter(|(key, _)| left.get(key).is_none()) {
        union.insert(key.clone(), slot.clone());
    }
    union
}
