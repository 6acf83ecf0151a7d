//! `methodscript.values.equality`, `cross-cast.equality.no-cast`, `cross-cast.equality.objects`

use std::collections::HashSet;
use std::rc::Rc;

use super::Machine;
use super::stop::{Evaluated, Stop};
use crate::methodscript::limits;
use crate::methodscript::value::Value;

/// Two cycles of different lengths make as many pairs as the product of the lengths.
const MOST_PAIRS: usize = limits::HEAP_BYTES / 64;

impl Machine<'_, '_> {
    /// `==`. It keeps a list of its own, so that neither depth nor cycles of objects matter.
    pub(super) fn are_equal(&mut self, left: &Value, right: &Value) -> Evaluated<bool> {
        let mut pending = vec![(left.clone(), right.clone())];
        let mut compared = HashSet::new();
        while let Some((left, right)) = pending.pop() {
            self.spend(1)?;
            match (&left, &right) {
                (Value::Object(class, fields), Value::Object(other_class, other_fields)) => {
                    if class != other_class || fields.len() != other_fields.len() {
                        return Ok(false);
                    }
                    if compared.insert((Rc::as_ptr(fields), Rc::as_ptr(other_fields))) {
                        pending.extend(fields.elements().into_iter().zip(other_fields.elements()));
                    }
                }
                _ if self.leaves_are_equal(&left, &right)? => {}
                _ => return Ok(false),
            }
            if compared.len() + pending.len() > MOST_PAIRS {
                return Err(Stop::limit("out of memory"));
            }
        }
        Ok(true)
    }

    /// `===`
    pub(super) fn are_identical(&mut self, left: &Value, right: &Value) -> Evaluated<bool> {
        match (left, right) {
            (Value::String(left), Value::String(right)) => Ok(left == right),
            (Value::Object(_, left), Value::Object(_, right)) => Ok(Rc::ptr_eq(left, right)),
            _ => Ok(left.own_type() == right.own_type() && self.are_equal(left, right)?),
        }
    }

    fn leaves_are_equal(&mut self, left: &Value, right: &Value) -> Evaluated<bool> {
        match (left, right) {
            (Value::Null, Value::Null) => Ok(true),
            (Value::Constant(left), Value::Constant(right)) => Ok(Rc::ptr_eq(left, right)),
            (Value::Null | Value::Constant(_) | Value::Object(..), _)
            | (_, Value::Null | Value::Constant(_) | Value::Object(..)) => Ok(false),
            _ => self.are_alike(left, right, |left, right| left == right),
        }
    }

    /// Beside a boolean, values are alike by their truth. Otherwise by their text, or as numbers.
    pub(super) fn are_alike(
        &mut self,
        left: &Value,
        right: &Value,
        texts_agree: fn(&str, &str) -> bool,
    ) -> Evaluated<bool> {
        if matches!(left, Value::Boolean(_)) || matches!(right, Value::Boolean(_)) {
            return Ok(left.is_true() == right.is_true());
        }
        if texts_agree(&self.text(left)?, &self.text(right)?) {
            return Ok(true);
        }
        Ok(written_number(left)?
            .zip(written_number(right)?)
            .is_some_and(|(left, right)| left == right))
    }
}

/// A number, or a string that has one in digits.
fn written_number(value: &Value) -> Evaluated<Option<f64>> {
    match value {
        Value::Null => Ok(None),
        Value::String(text) if text.contains("Infinity") => Ok(None),
        other => other.as_double(),
    }
}
