//! `methodscript.values.arrays`: making arrays, and reaching their elements.

use std::collections::HashMap;
use std::rc::Rc;

use super::Machine;
use super::heap::check_count;
use super::stop::{Cause, Evaluated, Stop};
use super::text::characters;
use crate::methodscript::syntax::ast::{Expr, ExprKind};
use crate::methodscript::types::{Name, Type};
use crate::methodscript::value::{Entries, Table, Thrown, Value};

/// What reading an element does that is not there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Missing {
    Throws,
    /// It becomes an array, since one of its elements is about to be set.
    IsCreated,
}

impl<'s> Machine<'_, 's> {
    pub(super) fn new_array(
        &mut self,
        elements: &'s [(Option<Name>, Expr)],
        is_associative: bool,
    ) -> Evaluated {
        let array = self.heap.table(Entries::new(is_associative))?;
        for (key, element) in elements {
            let element = self.evaluate(element)?;
            // Unlike a push, this goes on from a negative key.
            let next =
                || array.view().last_number().map(|last| last.wrapping_add(1).to_string().into());
            match key.clone().or_else(next) {
                Some(name) => self.heap.edit(&array, |entries| entries.insert(name, element))?,
                None => self.push(&array, element)?,
            }
        }
        Ok(Value::Array(array))
    }

    /// The array of which an element is about to be set.
    pub(super) fn container(&mut self, expr: &'s Expr) -> Evaluated {
        match &expr.kind {
            ExprKind::Index { array, key } => {
                self.descend(0, |machine| machine.index(array, key, Missing::IsCreated))
            }
            _ => self.evaluate(expr),
        }
    }

    /// `array[key]`
    pub(super) fn index(&mut self, array: &'s Expr, key: &'s Expr, missing: Missing) -> Evaluated {
        let value = match missing {
            Missing::Throws => self.evaluate(array)?,
            Missing::IsCreated => self.container(array)?,
        };
        if let ExprKind::Slice(start, end) = key.kind {
            return self.slice(&value, start, end);
        }
        let key = self.evaluate(key)?;
        let array = match &value {
            Value::String(text) => return self.character(text, &key),
            Value::Exception(thrown) => return part_of_exception(thrown, &key),
            other => other.as_iterable()?,
        };
        match self.element_from_either_end(array, &key) {
            Err(stop)
                if missing == Missing::IsCreated && matches!(*stop.cause, Cause::Thrown(_)) =>
            {
                let inner = Value::Array(self.heap.table(Entries::new(!array.is_list()))?);
                self.set_element(array, &key, inner.clone()).map(|()| inner)
            }
            outcome => outcome,
        }
    }

    /// In a list, -1 is the last element.
    fn element_from_either_end(&mut self, array: &Table, key: &Value) -> Evaluated {
        match key {
            _ if !array.is_list() => self.element(array, key),
            Value::Null => Err(Stop::expected("an int", key)),
            _ => match from_start(key.to_int()?, array.len()) {
                position @ 0.. => self.element(array, &Value::Int(position)),
                _ => Err(no_such_key(key)),
            },
        }
    }

    pub(super) fn element(&mut self, array: &Table, key: &Value) -> Evaluated {
        let element = match array.is_list() {
            true => {
                usize::try_from(key.to_small_int()?).ok().and_then(|position| array.at(position))
            }
            false => array.named(&self.key(key)?),
        };
        element.ok_or_else(|| no_such_key(key))
    }

    /// A list stays one as long as no key is left out.
    pub(super) fn set_element(
        &mut self,
        array: &Table,
        key: &Value,
        value: Value,
    ) -> Evaluated<()> {
        let number = key.to_small_int().ok().filter(|_| !matches!(key, Value::Null));
        let position = number.and_then(|number| usize::try_from(number).ok());
        let name = self.key(key)?;
        self.heap.edit(array, |entries| match (&mut *entries, position) {
            (Entries::List(list), Some(position)) if position < list.len() => {
                list[position] = value
            }
            (Entries::List(list), Some(position)) if position == list.len() => list.push(value),
            _ => entries.insert(name, value),
        })
    }

    pub(super) fn push(&mut self, array: &Table, value: Value) -> Evaluated<()> {
        self.spend(if array.is_list() { 1 } else { array.len() as u64 })?;
        self.heap.edit(array, |entries| entries.push(value))
    }

    /// The key that a value is in an associative array.
    pub(super) fn key(&mut self, key: &Value) -> Evaluated<Name> {
        match key {
            Value::Array(_) | Value::Exception(_) | Value::Object(..) => {
                Err(Stop::expected("a key", key))
            }
            _ => key.primitive_key().map_or_else(|| self.text(key), Ok),
        }
    }

    fn character(&mut self, text: &str, key: &Value) -> Evaluated {
        let position = usize::try_from(key.to_small_int()?).unwrap_or(usize::MAX);
        let character = characters(text)?.get(position).copied();
        self.new_string(&character.ok_or_else(outside_the_string)?.to_string())
    }

    fn slice(&mut self, value: &Value, start: i64, end: i64) -> Evaluated {
        if start.abs_diff(0).max(end.abs_diff(0)) >= i32::MAX as u64 {
            return Err(Stop::unsupported("so long a slice"));
        }
        if let Value::String(text) = value {
            let text = characters(text)?;
            let (start, end) = (from_start(start, text.len()), from_start(end, text.len()) + 1);
            return if start > end {
                self.new_string("")
            } else {
                self.substring(&text, start, end)
            };
        }
        let array = value.as_iterable()?;
        if (start, end) == (0, -1) {
            return self.deep_copy(array, &mut HashMap::new());
        }
        if !array.is_list() {
            return Err(Stop::cast_exception("an associative array has no slices"));
        }
        let (first, last) = (from_start(start, array.len()), from_start(end, array.len()));
        if first.min(last) < 0 {
            return Err(no_such_key(&Value::Int(start.min(end))));
        }
        let part =
            (first..=last).map(|position| match self.element(array, &Value::Int(position))? {
                Value::Array(inner) => self.copy(&inner),
                element => Ok(element),
            });
        let part = part.collect::<Evaluated<_>>()?;
        self.heap.list(part)
    }

    /// `end` is left out.
    pub(super) fn substring(&mut self, text: &[char], start: i64, end: i64) -> Evaluated {
        let range = usize::try_from(start).ok().zip(usize::try_from(end).ok());
        let part = range.and_then(|(start, end)| text.get(start..end));
        self.new_string(&String::from_iter(part.ok_or_else(outside_the_string)?))
    }

    /// From `start` to `end`, both included, upward or downward.
    pub(super) fn numbers_of_slice(&mut self, start: i64, end: i64) -> Evaluated {
        let step = if end < start { -1 } else { 1 };
        self.numbers(start, step, i128::from(start.abs_diff(end)) + 1)
    }

    pub(super) fn numbers(&mut self, start: i64, step: i64, count: i128) -> Evaluated {
        let count = usize::try_from(count.max(0)).unwrap_or(usize::MAX);
        check_count(count)?;
        self.spend(count as u64)?;
        let numbers = std::iter::successors(Some(start), |last| last.checked_add(step));
        self.heap.list(numbers.take(count).map(Value::Int).collect())
    }

    pub(super) fn copy(&mut self, array: &Table) -> Evaluated {
        self.spend(array.len() as u64)?;
        let entries = array.view().clone();
        self.heap.table(entries).map(Value::Array)
    }

    /// `copies` has the arrays that were copied before, so that what they shared stays shared.
    pub(super) fn deep_copy(
        &mut self,
        array: &Rc<Table>,
        copies: &mut HashMap<*const Table, Value>,
    ) -> Evaluated {
        if let Some(copy) = copies.get(&Rc::as_ptr(array)) {
            return Ok(copy.clone());
        }
        let copy = self.copy(array)?;
        copies.insert(Rc::as_ptr(array), copy.clone());
        for (key, element) in array.entries() {
            if let Value::Array(inner) = element {
                let inner = self.descend(0, |machine| machine.deep_copy(&inner, copies))?;
                self.set_element(copy.as_array()?, &key, inner)?;
            }
        }
        Ok(copy)
    }
}

impl Value {
    pub(super) fn as_array(&self) -> Evaluated<&Rc<Table>> {
        match self {
            Self::Array(array) => Ok(array),
            Self::Exception(_) => Err(Stop::unsupported("an exception as an array")),
            other => Err(Stop::expected("an array", other)),
        }
    }

    /// An array, where MethodScript takes strings and types too.
    pub(super) fn as_iterable(&self) -> Evaluated<&Rc<Table>> {
        match self {
            Self::String(_) | Self::Type(_) => {
                Err(Stop::unsupported("a string or a type as an array"))
            }
            other => other.as_array(),
        }
    }
}

fn part_of_exception(thrown: &Thrown, key: &Value) -> Evaluated {
    match key.primitive_key().as_deref() {
        Some("message") => Ok(Value::String(thrown.message.clone())),
        Some("classType") => Ok(Value::Type(Type::Exception(thrown.class))),
        Some("causedBy") => Ok(Value::Null),
        Some("stackTrace") | None => Err(Stop::unsupported("this part of an exception")),
        Some(_) => Err(no_such_key(key)),
    }
}

fn from_start(position: i64, length: usize) -> i64 {
    if position < 0 { position + length as i64 } else { position }
}

fn no_such_key(key: &Value) -> Stop {
    let name = key.primitive_key().unwrap_or_default();
    Stop::exception("IndexOverflowException", format!("there is no key {name}"))
}

fn outside_the_string() -> Stop {
    Stop::range_exception("the position is outside the string")
}
