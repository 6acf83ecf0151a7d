//! Global and class constants, and the constant expressions of defaults and initial values.

use std::rc::Rc;

use bstr::ByteSlice;

use super::Interpreter;
use super::types::Wanted;
use crate::php::class::{Class, Constant};
use crate::php::complaint::{member, types};
use crate::php::convert::Mode;
use crate::php::edition::Change;
use crate::php::library;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ArrayItem, ClassName, Expression, ExpressionKind, Name};
use crate::php::syntax::special_constant;
use crate::php::value::{Array, Key, Slot, Str, Value};

pub(super) const HALT_OFFSET: &str = "__COMPILER_HALT_OFFSET__";

/// What the program has defined.
#[derive(Default)]
pub(super) struct Constants {
    pub(super) exact: Array,
    /// By lowercase name.
    in_any_case: Array,
}

impl Interpreter<'_> {
    pub(crate) fn find_constant(&self, name: &Str) -> Run<Option<Value>> {
        let Constants { exact, in_any_case } = &self.constants;
        let defined = exact.get(&Key::String(name.clone()));
        match defined.or_else(|| in_any_case.get(&Key::String(name.to_lowercase()))) {
            Some(value) => Ok(Some(value.get())),
            None => Ok(self.library.find_constant(name)?.or_else(|| special_constant(name))),
        }
    }

    /// A global constant, or `Class::NAME`.
    pub(crate) fn find_constant_by_text(&mut self, text: &Str) -> Run<Option<Value>> {
        let Some((class, name)) = text.rsplit_once_str("::") else {
            return self.find_constant(text);
        };
        let class = match Name::from(class).into() {
            ClassName::Named(name) => self.find_class(&name)?,
            relative => Some(self.class(&relative)?),
        };
        let constant = class.as_ref().and_then(|class| class.constants.get(name));
        constant.map(|constant| self.class_constant(constant, &name.into())).transpose()
    }

    pub(super) fn constant_or_name(&mut self, name: &Str) -> Run<Value> {
        self.emit(library::constant_in_use(name))?;
        let value = self.find_constant(name)?;
        if value.is_none() {
            self.emit(member::undefined_constant(name))?;
        }
        Ok(value.unwrap_or_else(|| name.clone().into()))
    }

    /// Defines a constant, and tells whether it was new.
    pub(crate) fn define(&mut self, name: &Str, value: Value, ignores_case: bool) -> Run<bool> {
        let name = if ignores_case { name.to_lowercase() } else { name.clone() };
        let key = Key::String(name.clone());
        let Constants { exact, in_any_case } = &mut self.constants;
        let is_taken = name.is(HALT_OFFSET) || exact.get(&key).or(in_any_case.get(&key)).is_some();
        // `true` and its kin were kept in lowercase, which left their other spellings free.
        let is_special = special_constant(&name).is_some()
            && (name == name.to_lowercase() || self.dialect.has(Change::SpecialConstantsReserved));
        if is_taken || is_special || self.library.find_constant(&name)?.is_some() {
            self.emit(member::redefined_constant(&name))?;
            return Ok(false);
        }
        if ignores_case { in_any_case } else { exact }.insert(key, value);
        Ok(true)
    }

    pub(super) fn declare_constants(&mut self, constants: &[(Str, Expression)]) -> Run<()> {
        for (name, definition) in constants {
            self.line = definition.line;
            let value = self.constant_expression(definition, None)?;
            self.define(name, value, false)?;
        }
        Ok(())
    }

    pub(super) fn class_constant_expression(
        &mut self,
        written: &ClassName,
        name: &Str,
    ) -> Run<Value> {
        let (class, is_nested) = (self.class(written)?, self.frame().constant_scope.is_some());
        let Some(constant) = class.constants.get(name) else {
            return self.fail(member::undefined_class_constant(
                &class.name,
                name,
                is_nested.then_some(written),
            ));
        };
        if !constant.is_visible(self.scope().as_deref()) {
            let visibility = constant.declaration.modifiers.visibility;
            return self.fail(member::hidden_constant(&class.name, name, visibility));
        }
        if !is_nested {
            return self.class_constant(constant, name);
        }
        if constant.is_being_evaluated.replace(true) {
            return self.fail(member::circular_constant(written, name));
        }
        let value = self.class_constant(constant, name);
        constant.is_being_evaluated.set(false);
        value
    }

    fn class_constant(&mut self, constant: &Constant, name: &Str) -> Run<Value> {
        if let Some(value) = constant.value.get() {
            return Ok(value.clone());
        }
        let owner = constant.owner.get();
        let mut value = self.constant_expression(&constant.declaration.value, Some(&owner))?;
        if let Some(declared) = &constant.declaration.declared_type {
            value = match self.fit(&value, Wanted(declared, Some(&owner)), Mode::Strict)? {
                Some(fitted) => fitted,
                None => {
                    return self.fail(types::constant_mismatch(
                        &owner.name,
                        name,
                        declared,
                        &value,
                    ));
                }
            };
        }
        Ok(constant.value.get_or_init(|| value).clone())
    }

    /// Evaluates a default or an initial value as code of `scope`.
    pub(super) fn constant_expression(
        &mut self,
        expression: &Expression,
        scope: Option<&Rc<Class>>,
    ) -> Run<Value> {
        let (line, outer) = (self.line, self.frame_mut().constant_scope.replace(scope.cloned()));
        let value = self.static_scalar(expression);
        (self.line, self.frame_mut().constant_scope) = (line, outer);
        value
    }

    /// The diagnostics of a constant by itself name the line that needs its value.
    fn static_scalar(&mut self, expression: &Expression) -> Run<Value> {
        self.nested(|php| match &expression.kind {
            ExpressionKind::Literal(value) => Ok(value.clone()),
            ExpressionKind::Constant(name) => php.constant_or_name(name),
            ExpressionKind::ClassConstant(class, name) => {
                php.class_constant_expression(class, name)
            }
            ExpressionKind::Array(items) if !php.has(Change::ConstantExpressions) => {
                php.constant_array(items).map(Value::from)
            }
            _ => php.evaluate(expression),
        })
    }

    /// PHP 5 numbers the elements without a key before it knows the keys that are constants.
    fn constant_array(&mut self, items: &[ArrayItem]) -> Run<Array> {
        let (mut array, mut numbering) = (Array::default(), Array::default());
        for item in items {
            let key = match &item.key {
                Some(key) => Some(self.static_scalar(key)?),
                None => numbering.next_key(self.dialect).map(Value::from),
            };
            if item.key.as_ref().is_none_or(|key| matches!(key.kind, ExpressionKind::Literal(_))) {
                self.add_item(&mut numbering, key.clone(), Slot::default())?;
            }
            let value = self.static_scalar(&item.value)?;
            self.add_item(&mut array, key, value.into())?;
        }
        Ok(array)
    }

    /// Evaluates a class's constants and initial values at its first use, and gives its objects' properties.
    pub(super) fn initialize(&mut self, class: &Rc<Class>) -> Run<Array> {
        if let Some(defaults) = class.defaults.get() {
            return Ok(defaults.clone());
        }
        let mut values = match &class.parent {
            Some(parent) => self.nested(|php| php.initialize(parent))?,
            None => Array::default(),
        };
        for (name, constant) in &class.constants {
            self.class_constant(constant, name)?;
        }
        for property in class.properties.values().filter(|property| property.owner.is(class)) {
            let value = match &property.default {
                Some(default) => self.constant_expression(default, Some(class))?,
                None if property.declared_type.is_none() => Value::Null,
                None => {
                    values.remove(&property.key);
                    continue;
                }
            };
            let value = self.fit_property(property, &value, Mode::Strict)?;
            if property.modifiers.is_static {
                class.statics.borrow_mut().assign(Key::String(property.name.clone()), value);
            } else {
                values.insert(property.key.clone(), value);
            }
        }
        let keys = class.layout().iter().map(|property| &property.key);
        let defaults =
            keys.filter_map(|key| Some((key.clone(), values.get(key)?.clone()))).collect();
        Ok(class.defaults.get_or_init(|| defaults).clone())
    }
}
