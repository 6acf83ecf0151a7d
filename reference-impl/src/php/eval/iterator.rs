//! The protocols of `Iterator` and `IteratorAggregate`.

use super::Interpreter;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::value::{Object, Value};

impl Interpreter<'_> {
    /// The `Iterator` that a `Traversable` object is or leads to.
    pub(crate) fn iterator_of(&mut self, traversable: Object) -> Run<Object> {
        if !traversable.class.implements("iteratoraggregate") {
            return Ok(traversable);
        }
        match self.call_method(&traversable, "getiterator", [])?.into_value() {
            Value::Object(inner)
                if inner.class.implements("traversable") && inner != traversable =>
            {
                self.nested(|php| php.iterator_of(inner))
            }
            _ => {
                let class = &traversable.class.name;
                self.throw(
                    "Exception",
                    format!("Objects returned by {class}::getIterator() must be traversable or implement interface Iterator"),
                )
            }
        }
    }

    /// Shows each element to `visit`, until that has a result.
    pub(crate) fn iterate<T>(
        &mut self,
        iterator: &Object,
        wants_keys: bool,
        mut visit: impl FnMut(&mut Self, Option<Value>, Value) -> Run<Option<T>>,
    ) -> Run<Option<T>> {
        self.call_method(iterator, "rewind", [])?;
        while let is_valid = self.call_method(iterator, "valid", [])?.into_value()
            && self.bool_of(&is_valid)?
        {
            let value = self.call_method(iterator, "current", [])?.into_value();
            let key = if wants_keys { Some(self.current_key(iterator)?) } else { None };
            if let Some(result) = visit(self, key, value)? {
                return Ok(Some(result));
            }
            self.call_method(iterator, "next", [])?;
        }
        Ok(None)
    }

    fn current_key(&mut self, iterator: &Object) -> Run<Value> {
        match self.call_method(iterator, "key", [])?.into_value() {
            key if self.has(Change::AnyIteratorKey) => Ok(key),
            text @ Value::String(_) => Ok(text),
            Value::Array(_) | Value::Object(_) => {
                self.warn(format!("Illegal type returned from {}::key()", iterator.class.name))?;
                Ok(Value::Int(0))
            }
            scalar => self.int_of(&scalar).map(Value::Int),
        }
    }
}
