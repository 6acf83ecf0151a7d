//! Array literals, and `...`.

use super::Interpreter;
use crate::php::complaint::element::{self, Purpose};
use crate::php::convert::KeyUse;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ArrayItem, Expression, ExpressionKind};
use crate::php::value::{Array, Key, Slot, Value};

impl Interpreter<'_> {
    pub(super) fn array_literal(&mut self, items: &[ArrayItem]) -> Run<Value> {
        let mut array =
            if items.is_empty() { Array::empty_literal(self.dialect) } else { Array::default() };
        for ArrayItem { key, value, by_reference } in items {
            let key = key.as_ref().map(|key| self.operand(key)).transpose()?;
            let element = match &value.kind {
                ExpressionKind::Spread(inner) => {
                    self.spread_items(&mut array, inner)?;
                    continue;
                }
                ExpressionKind::Variable(variable) if *by_reference => {
                    Slot::Reference(self.reference_to(variable, Purpose::Item)?.unwrap_or_default())
                }
                _ => self.evaluate(value)?.into(),
            };
            let key = key.map(|key| self.value(key)).transpose()?;
            self.add_item(&mut array, key, element)?;
        }
        Ok(array.into())
    }

    pub(crate) fn add_item(
        &mut self,
        array: &mut Array,
        key: Option<Value>,
        element: Slot,
    ) -> Run<()> {
        let key = match key {
            Some(key) => self.key_of(&key, KeyUse::Access)?,
            None if let Some(key) = array.next_key(self.dialect) => Some(key),
            None => self.emit(element::no_next_key_in_literal()).map(|()| None)?,
        };
        if let Some(key) = key {
            array.insert(key, element);
        }
        Ok(())
    }

    fn spread_items(&mut self, array: &mut Array, source: &Expression) -> Run<()> {
        let source = self.evaluate(source)?;
        let Some(items) = self.unpacked(&source)? else {
            return self.fail(element::item_not_unpacked(self.dialect, &source));
        };
        for (key, item) in items {
            let key = match key {
                Key::Int(_) => None,
                Key::String(_) => {
                    self.emit(element::string_key_unpacked()).map(|()| Some(key.into()))?
                }
            };
            self.add_item(array, key, item)?;
        }
        self.reserve(0)
    }

    /// What `...` takes from an array or a `Traversable`. From anything else it takes nothing.
    pub(super) fn unpacked(&mut self, source: &Value) -> Run<Option<Vec<(Key, Slot)>>> {
        let iterator = match source {
            Value::Array(array) => {
                return Ok(Some(
                    array.iter().map(|(key, item)| (key.clone(), item.clone())).collect(),
                ));
            }
            Value::Object(object) if object.class.implements("traversable") => {
                self.iterator_of(object.clone())?
            }
            _ => return Ok(None),
        };
        let mut items = Vec::new();
        self.iterate(&iterator, true, |php, key, value| {
            let key = match key {
                Some(Value::Int(number)) => Key::Int(number),
                Some(Value::String(text)) => Key::normalized(text),
                _ => return php.error("Keys must be of type int|string during unpacking"),
            };
            items.push((key, value.into()));
            php.reserve(items.len() * size_of::<(Key, Slot)>()).map(|()| None::<()>)
        })?;
        Ok(Some(items))
    }
}
