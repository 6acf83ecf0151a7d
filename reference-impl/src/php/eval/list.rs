//! `list()`. (`php.language.values`)

use super::Interpreter;
use super::variable::{Intent, Place, Reading};
use crate::php::complaint::element::{self, Purpose};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Expression, ExpressionKind, ListItem, Target, Variable};
use crate::php::value::{Reference, Slot, Value};

impl Interpreter<'_> {
    pub(super) fn assign_list(
        &mut self,
        items: &[ListItem],
        source: &Expression,
        line: u32,
    ) -> Run<Value> {
        if !self.has(Change::AbstractSyntaxTree) {
            return self.assign_list_backwards(items, source, line);
        }
        let source = match &source.kind {
            ExpressionKind::Variable(variable) if items.iter().any(|item| item.by_reference) => {
                self.reference_to(variable, Purpose::Alias)?.unwrap_or_default()
            }
            _ if items.iter().any(|item| item.by_reference) => match self.evaluate_slot(source)? {
                Slot::Reference(reference) => reference,
                Slot::Value(value) => {
                    self.notice("Attempting to set reference to non referenceable value")?;
                    Reference::new(value)
                }
            },
            _ => Reference::new(self.evaluate(source)?),
        };
        self.destructure(items, &source)?;
        Ok(source.get())
    }

    /// Gives a value to the target of an item or of `foreach`.
    pub(super) fn assign_target(
        &mut self,
        target: &Target,
        value: Slot,
        by_reference: bool,
    ) -> Run<()> {
        match target {
            Target::List(items) if by_reference => self.destructure(items, &value.into_reference()),
            Target::List(items) => self.destructure(items, &Reference::new(value.into_value())),
            Target::Variable(variable) => {
                let path = self.prepare(variable)?;
                match by_reference {
                    true => self.bind(path, value.into_reference()),
                    false => self.assign(path, value.into_value()).map(drop),
                }
            }
        }
    }

    fn destructure(&mut self, items: &[ListItem], source: &Reference) -> Run<()> {
        for ListItem { key, target, by_reference } in items {
            let key = self.evaluate(key)?;
            let value = match source.get() {
                container if *by_reference => {
                    drop(container);
                    match self.element_place(
                        Place::Stored(source.clone()),
                        Some(key),
                        Intent::Write,
                    )? {
                        Place::Stored(element) | Place::Temporary(element) => {
                            Slot::Reference(element)
                        }
                        Place::StringOffset => {
                            return self.fail(element::misused_offset(Purpose::Alias));
                        }
                        Place::Nowhere => Slot::default(),
                    }
                }
                container if container.is_compound() => {
                    self.read_element(&container, key, Reading::Loud)?
                }
                Value::Null => Slot::default(),
                scalar => self
                    .emit(element::scalar_destructured(self.dialect, &scalar))
                    .map(|()| Slot::default())?,
            };
            self.assign_target(target, value, *by_reference)?;
        }
        Ok(())
    }

    /// In PHP 5 the last target comes first, and each reads the source anew.
    fn assign_list_backwards(
        &mut self,
        items: &[ListItem],
        source: &Expression,
        line: u32,
    ) -> Run<Value> {
        let targets = leaves(items);
        let paths =
            targets.iter().map(|(_, variable)| self.prepare(variable)).collect::<Run<Vec<_>>>()?;
        let operand = self.operand(source)?;
        for ((keys, _), path) in targets.iter().zip(paths).rev() {
            self.line = line;
            let mut value = self.value(operand.clone())?;
            if !source.is_addressable() && !matches!(value, Value::Array(_)) {
                value = Value::Null;
            }
            for key in keys.iter().rev().filter_map(|key| key.as_literal()) {
                value = self.read_element(&value, key.clone(), Reading::Loud)?.into_value();
            }
            self.throw_postponed()?;
            self.assign(path, value)?;
        }
        self.quiet_value(operand)
    }
}

/// The variables in a list, each with the keys that lead to its value, from the innermost on.
fn leaves(items: &[ListItem]) -> Vec<(Vec<&Expression>, &Variable)> {
    let mut all = Vec::new();
    for item in items {
        let mut within = match &item.target {
            Target::Variable(variable) => vec![(Vec::new(), variable)],
            Target::List(items) => leaves(items),
        };
        within.iter_mut().for_each(|(keys, _)| keys.push(&item.key));
        all.extend(within);
    }
    all
}
