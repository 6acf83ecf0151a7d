//! The arithmetic and bitwise operators.

use super::{Number, numeric};
use crate::php::complaint::conversion;
use crate::php::edition::Change;
use crate::php::eval::Interpreter;
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::ast::Arithmetic::{
    self, Add, BitwiseAnd, BitwiseOr, BitwiseXor, Modulo, Multiply, Power, ShiftLeft, ShiftRight,
    Subtract,
};
use crate::php::value::{Array, Value};

impl Interpreter<'_> {
    pub(crate) fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: Value,
        right: Value,
    ) -> Run<Value> {
        let left = match rfc::operand(self, left)? {
            // What is said about the left object comes before the right one is asked.
            object @ Value::Object(_) if !self.has(Change::StricterOperators) => {
                match operator.wants_numbers() {
                    true => Value::or_false(self.number_of(&object)?),
                    false => self.int_of(&object)?.into(),
                }
            }
            left => left,
        };
        let right = rfc::operand(self, right)?;
        let result = match (operator, &left, &right) {
            (Add, Value::Array(left), Value::Array(right)) => Some(union(left, right).into()),
            (BitwiseAnd | BitwiseOr | BitwiseXor, Value::String(left), Value::String(right)) => {
                Some(bytewise(operator, left, right).into())
            }
            (Power, Value::Array(_), _) if !self.has(Change::StricterOperators) => {
                Some(Value::Int(0))
            }
            (Power, _, Value::Array(_)) if !self.has(Change::StricterOperators) => {
                self.number_operand(&left)?.and(Some(Value::Int(1)))
            }
            _ if operator.wants_numbers() => self
                .both(&left, &right, Self::number_operand)?
                .map(|(left, right)| self.on_numbers(operator, left, right))
                .transpose()?,
            _ => self
                .both(&left, &right, Self::int_operand)?
                .map(|(left, right)| self.on_integers(operator, left, right))
                .transpose()?,
        };
        match result {
            Some(result) => Ok(result),
            None => {
                self.fail(conversion::unsupported_operands(self.dialect, operator, &left, &right))
            }
        }
    }

    /// `~`, of `php.operator.integer`.
    pub(crate) fn bitwise_not(&mut self, operand: &Value) -> Run<Value> {
        match operand {
            Value::Int(number) => Ok(Value::Int(!number)),
            Value::Float(number) => Ok(Value::Int(!self.implicit_int(*number)?)),
            Value::String(text) => Ok(text.iter().map(|byte| !byte).collect::<Vec<_>>().into()),
            _ => self.fail(conversion::unsupported_inversion(self.dialect, operand)),
        }
    }

    /// Converts the left operand and then the right one, unless either is refused.
    fn both<T>(
        &mut self,
        left: &Value,
        right: &Value,
        convert: fn(&mut Self, &Value) -> Run<Option<T>>,
    ) -> Run<Option<(T, T)>> {
        let left = convert(self, left)?;
        if left.is_none() && self.has(Change::StricterOperators) {
            return Ok(None);
        }
        Ok(left.zip(convert(self, right)?))
    }

    /// `php.convert.number`
    pub(crate) fn number_operand(&mut self, operand: &Value) -> Run<Option<Number>> {
        let text = match operand {
            Value::String(text) => text,
            Value::Object(_) if self.has(Change::StricterOperators) => return Ok(None),
            _ => return self.number_of(operand),
        };
        let (number, complaint) = match numeric::split_number(text, self.dialect) {
            Some((number, [])) => return Ok(Some(number)),
            Some((number, _)) => (number, conversion::trailing_text_in_operand()),
            None if self.has(Change::SanerNumericStrings) => return Ok(None),
            None => (Number::Int(0), conversion::non_numeric_operand()),
        };
        self.emit(complaint).map(|()| Some(number))
    }

    fn int_operand(&mut self, operand: &Value) -> Run<Option<i64>> {
        match operand {
            Value::Float(number) => self.implicit_int(*number).map(Some),
            Value::String(_) => {
                let Some(number) = self.number_operand(operand)? else { return Ok(None) };
                let whole = self.int_of(operand)?;
                if whole as f64 != number.to_float() {
                    self.emit(conversion::lost_precision(operand))?;
                }
                Ok(Some(whole))
            }
            Value::Array(_) | Value::Object(_) if self.has(Change::StricterOperators) => Ok(None),
            _ => self.int_of(operand).map(Some),
        }
    }

    /// `php.operator.arithmetic`
    fn on_numbers(&mut self, operator: Arithmetic, left: Number, right: Number) -> Run<Value> {
        Ok(match operator {
            Add => left.add(right).into(),
            Subtract => left.subtract(right).into(),
            Multiply => left.multiply(right).into(),
            Power => {
                if left.to_float() == 0.0 && right.to_float() < 0.0 {
                    self.emit(conversion::negative_power_of_zero())?;
                }
                left.power(right).into()
            }
            _ if let Some(quotient) = left.divide(right) => quotient.into(),
            // php.operator.division-by-zero
            _ => {
                self.emit(conversion::division_by_zero())?;
                let has_quotient = self.has(Change::InfiniteQuotients);
                Value::or_false(has_quotient.then(|| left.to_float() / right.to_float()))
            }
        })
    }

    /// `php.operator.integer`
    fn on_integers(&mut self, operator: Arithmetic, left: i64, right: i64) -> Run<Value> {
        if matches!(operator, ShiftLeft | ShiftRight) && right < 0 {
            self.emit(conversion::negative_shift())?;
        }
        let shifts_all_out = right >= i64::BITS.into() && self.has(Change::IntegerSemantics);
        Ok(Value::Int(match operator {
            ShiftLeft if shifts_all_out => 0,
            ShiftRight if shifts_all_out => left.signum().min(0),
            ShiftLeft => left.wrapping_shl(right as u32),
            ShiftRight => left.wrapping_shr(right as u32),
            // php.operator.division-by-zero
            Modulo if right == 0 => {
                return self.emit(conversion::modulo_by_zero()).map(|()| false.into());
            }
            Modulo => left.wrapping_rem(right),
            _ => bitwise(operator, left, right),
        }))
    }
}

fn bitwise(operator: Arithmetic, left: i64, right: i64) -> i64 {
    match operator {
        BitwiseAnd => left & right,
        BitwiseOr => left | right,
        _ => left ^ right,
    }
}

/// The result is as long as the shorter string, or for `|` the longer one.
fn bytewise(operator: Arithmetic, left: &[u8], right: &[u8]) -> Vec<u8> {
    let combine = |(&left, &right): (&u8, &u8)| bitwise(operator, left.into(), right.into()) as u8;
    let mut bytes: Vec<u8> = left.iter().zip(right).map(combine).collect();
    if operator == BitwiseOr {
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
