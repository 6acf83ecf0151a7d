//! Loose and strict comparison.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::{Number, numeric, scalar_text};
use crate::php::class::Nature;
use crate::php::complaint::conversion;
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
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

    /// `<=>`. What has no order counts as greater.
    pub(crate) fn three_way(&mut self, left: &Value, right: &Value) -> Run<i64> {
        Ok(self.order(left, right)?.unwrap_or(Greater) as i64)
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
            (Value::String(left), Value::String(right)) => {
                Some(order_strings(left, right, self.dialect))
            }
            (Value::Null, Value::String(text)) => Some(0.cmp(&text.len())),
            (Value::String(text), Value::Null) => Some(text.len().cmp(&0)),
            (Value::Null | Value::Bool(_), _) | (_, Value::Null | Value::Bool(_)) => {
                Some(self.truth_of(left)?.cmp(&self.truth_of(right)?))
            }
            (Value::Array(left), Value::Array(right)) => self.order_arrays(left, right)?,
            (Value::Array(_), _) => Some(Greater),
            (_, Value::Array(_)) => Some(Less),
            (Value::Float(number), _) | (_, Value::Float(number)) if number.is_nan() => None,
            (Value::String(text), _) | (_, Value::String(text))
                if self.has(Change::SanerStringComparisons)
                    && numeric::whole_number(text, self.dialect).is_none() =>
            {
                Some(scalar_text(left).as_deref().cmp(&scalar_text(right).as_deref()))
            }
            _ => Number::of_scalar(left, self.dialect)
                .zip(Number::of_scalar(right, self.dialect))
                .and_then(|(left, right)| left.order(right)),
        })
    }

    /// As a cast to bool, but with no word about `NAN`.
    fn truth_of(&mut self, value: &Value) -> Run<bool> {
        if let Value::Float(number) = value { Ok(*number != 0.0) } else { self.bool_of(value) }
    }

    /// `php.compare.objects`: what stands for an object opposite a value of another type.
    fn comparable(&mut self, object: &Object, opposite: Type) -> Run<Option<Value>> {
        if opposite == Type::Null {
            return Ok(None);
        }
        match (rfc::untyped_conversion(self, object.clone().into())?, opposite) {
            (Value::Object(_), Type::String) => Ok(self.object_as_string(object)?.map(Value::from)),
            (Value::Object(_), Type::Array) => rfc::typed_conversion(self, object, Type::Array),
            (unconverted @ Value::Object(_), Type::Bool) => {
                self.cast(&unconverted, opposite).map(Some)
            }
            (Value::Object(_), _) => self.as_comparable_number(object, opposite).map(Some),
            (converted, _) => Ok(Some(converted)),
        }
    }

    fn as_comparable_number(&mut self, object: &Object, target: Type) -> Run<Value> {
        self.object_as_number(object, target, conversion::object_compared_with_number)
    }

    fn order_objects(&mut self, left: &Object, right: &Object) -> Run<Option<Ordering>> {
        let own_way = |object: &Object| {
            Some(object.class.nature)
                .filter(|nature| matches!(nature, Nature::Closure | Nature::ArrayIterator))
        };
        let unset_count = |object: &Object| object.uninitialized_properties().len();
        if left == right {
            Ok(Some(Equal))
        } else if own_way(left) != own_way(right) && !self.has(Change::UnlikeObjectsUnordered) {
            let left = self.as_comparable_number(left, Type::Int)?;
            let right = self.as_comparable_number(right, Type::Int)?;
            self.order(&left, &right)
        } else if left.class != right.class
            || left.class.nature == Nature::Closure
            || unset_count(left) != unset_count(right)
        {
            Ok(Some(Greater))
        } else {
            self.order_arrays(&left.property_table(), &right.property_table())
        }
    }

    fn order_arrays(&mut self, left: &Array, right: &Array) -> Run<Option<Ordering>> {
        if left.len() != right.len() || self.is_same_array(left, right) {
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
            (Value::Array(left), Value::Array(right)) if self.is_same_array(left, right) => true,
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

    fn is_same_array(&self, left: &Array, right: &Array) -> bool {
        left.address() == right.address() && self.has(Change::SameArrayIsEqual)
    }
}

/// Numeric strings compare as numbers, unless those are too large to tell them apart.
fn order_strings(left: &[u8], right: &[u8], dialect: Dialect) -> Ordering {
    let numbers = numeric::whole_number(left, dialect).zip(numeric::whole_number(right, dialect));
    let overflows = |text: &[u8], number| {
        matches!(number, Number::Float(_))
            && !text.iter().any(|byte| b".eE".contains(byte))
            && dialect.has(Change::OverflowingStringsCompareAsText)
    };
    let Some((own, other)) = numbers else { return left.cmp(right) };
    match (own, other) {
        _ if own == other && own.to_float().is_infinite() => left.cmp(right),
        _ if own == other && overflows(left, own) && overflows(right, other) => left.cmp(right),
        (Number::Float(own), Number::Int(_)) if overflows(left, Number::Float(own)) => {
            own.total_cmp(&0.0)
        }
        (Number::Int(_), Number::Float(other)) if overflows(right, Number::Float(other)) => {
            0_f64.total_cmp(&other)
        }
        _ => own.order(other).unwrap_or(Equal),
    }
}
