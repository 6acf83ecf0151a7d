//! Loose and strict comparison.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::{Number, numeric};
use crate::php::class::Nature;
use crate::php::eval::Interpreter;
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::ast::Comparison;
use crate::php::value::{Array, Object, Type, Value};

impl Interpreter<'_> {
    pub(crate) fn comparison(
        &mut self,
        operator: Comparison,
        left: &Value,
        right: &Value,
    ) -> Run<bool> {
        Ok(match operator {
            Comparison::Identical => self.is_identical(left, right)?,
            Comparison::NotIdentical => !self.is_identical(left, right)?,
            Comparison::Equal => self.is_equal(left, right)?,
            Comparison::NotEqual => !self.is_equal(left, right)?,
            Comparison::Less => self.order(left, right)? == Some(Less),
            Comparison::Greater => self.order(right, left)? == Some(Less),
            Comparison::LessOrEqual => self.order(left, right)?.is_some_and(Ordering::is_le),
            Comparison::GreaterOrEqual => self.order(right, left)?.is_some_and(Ordering::is_le),
        })
    }

    pub(crate) fn is_equal(&mut self, left: &Value, right: &Value) -> Run<bool> {
        Ok(self.order(left, right)? == Some(Equal))
    }

    /// `php.compare.loose`, a match arm for each row of its table. `NAN` has no order.
    pub(crate) fn order(&mut self, left: &Value, right: &Value) -> Run<Option<Ordering>> {
        Ok(match (left, right) {
            (Value::Object(left), Value::Object(right)) => self.order_objects(left, right)?,
            (Value::Object(object), other) => match self.comparable(object, other.type_of())? {
                Some(converted) => self.order(&converted, other)?,
                None => Some(Greater),
            },
            (other, Value::Object(object)) => match self.comparable(object, other.type_of())? {
                Some(converted) => self.order(other, &converted)?,
                None => Some(Less),
            },
            (Value::String(left), Value::String(right)) => Some(order_strings(left, right)),
            (Value::Null, Value::String(text)) => Some(0.cmp(&text.len())),
            (Value::String(text), Value::Null) => Some(text.len().cmp(&0)),
            (Value::Null | Value::Bool(_), _) | (_, Value::Null | Value::Bool(_)) => {
                Some(self.bool_of(left)?.cmp(&self.bool_of(right)?))
            }
            (Value::Array(left), Value::Array(right)) => self.order_arrays(left, right)?,
            _ => match (Number::of_scalar(left), Number::of_scalar(right)) {
                (Some(left), Some(right)) => left.order(right),
                (None, _) => Some(Greater),
                (_, None) => Some(Less),
            },
        })
    }

    /// `php.compare.objects`: what stands for an object opposite a value of another type.
    fn comparable(&mut self, object: &Object, opposite: Type) -> Run<Option<Value>> {
        if opposite == Type::Null {
            return Ok(None);
        }
        match (rfc::untyped_conversion(self, object.clone().into())?, opposite) {
            (Value::Object(_), Type::String) => Ok(self.object_as_string(object)?.map(Value::from)),
            (Value::Object(_), Type::Array) => rfc::typed_conversion(self, object, Type::Array),
            (unconverted @ Value::Object(_), _) => self.cast(&unconverted, opposite).map(Some),
            (converted, _) => Ok(Some(converted)),
        }
    }

    fn order_objects(&mut self, left: &Object, right: &Object) -> Run<Option<Ordering>> {
        if left == right {
            Ok(Some(Equal))
        } else if left.class != right.class || left.class.nature == Nature::Closure {
            Ok(Some(Greater))
        } else {
            self.order_arrays(&left.property_table(), &right.property_table())
        }
    }

    fn order_arrays(&mut self, left: &Array, right: &Array) -> Run<Option<Ordering>> {
        if left.len() != right.len() {
            return Ok(Some(left.len().cmp(&right.len())));
        }
        for (key, own) in left.iter() {
            let Some(other) = right.get(key) else { return Ok(Some(Greater)) };
            let order = self.within_data(|php| php.order(&own.get(), &other.get()))?;
            if order != Some(Equal) {
                return Ok(order);
            }
        }
        Ok(Some(Equal))
    }

    /// `php.compare.strict`
    pub(crate) fn is_identical(&mut self, left: &Value, right: &Value) -> Run<bool> {
        Ok(match (left, right) {
            (Value::Null, Value::Null) => true,
            (Value::Bool(left), Value::Bool(right)) => left == right,
            (Value::Int(left), Value::Int(right)) => left == right,
            (Value::Float(left), Value::Float(right)) => left == right,
            (Value::String(left), Value::String(right)) => left == right,
            (Value::Object(left), Value::Object(right)) => left == right,
            (Value::Array(left), Value::Array(right)) if left.len() == right.len() => {
                for ((own_key, own), (other_key, other)) in left.iter().zip(right.iter()) {
                    if own_key != other_key
                        || !self.within_data(|php| php.is_identical(&own.get(), &other.get()))?
                    {
                        return Ok(false);
                    }
                }
                true
            }
            _ => false,
        })
    }
}

/// Numeric strings compare as numbers, unless both overflow to the same infinity.
fn order_strings(left: &[u8], right: &[u8]) -> Ordering {
    let numbers = numeric::whole_number(left).zip(numeric::whole_number(right));
    let numbers = numbers.filter(|(left, right)| left != right || left.to_float().is_finite());
    numbers.and_then(|(left, right)| left.order(right)).unwrap_or_else(|| left.cmp(right))
}
