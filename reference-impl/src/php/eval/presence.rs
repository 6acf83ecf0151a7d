//! `isset`, `empty`, the left side of `??`, and `unset`.

use super::Interpreter;
use super::expression::Operand;
use super::frame::VariableId;
use super::property::Route;
use super::variable::{Intent, Place, Reading, Start, container_for};
use crate::php::class::TypedProperty;
use crate::php::complaint::element::{self, Purpose};
use crate::php::convert::KeyUse;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Access, Expression, ExpressionKind, Local, Variable};
use crate::php::value::{Object, Reference, Slot, Value};

/// What is asked of a variable that may not exist.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Question {
    IsSet,
    IsTrue,
}

impl Interpreter<'_> {
    pub(super) fn are_set(&mut self, variables: &[Expression]) -> Run<bool> {
        for variable in variables {
            if !self.ask_of(variable, Question::IsSet)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn is_empty(&mut self, tested: &Expression) -> Run<bool> {
        Ok(!self.ask_of(tested, Question::IsTrue)?)
    }

    /// What is missing reads as null.
    pub(super) fn evaluate_quietly(&mut self, expression: &Expression) -> Run<Value> {
        match &expression.kind {
            ExpressionKind::Variable(variable) => {
                let path = self.prepare(variable)?;
                self.read(path, Reading::Quiet).map(Slot::into_value)
            }
            ExpressionKind::Nullsafe { subject, local, rest } => {
                let subject = self.evaluate_quietly(subject)?;
                self.unless_null(subject, *local, |php| php.evaluate_quietly(rest))
            }
            _ => self.evaluate(expression),
        }
    }

    /// `?->`: does the `rest` with the subject in `local`, unless that is null.
    pub(super) fn unless_null<T: Default>(
        &mut self,
        subject: Value,
        local: Local,
        rest: impl FnOnce(&mut Self) -> Run<T>,
    ) -> Run<T> {
        if subject.is_null() {
            return Ok(T::default());
        }
        self.frame_mut().bind(VariableId::Local(local), Reference::new(subject));
        let result = self.nested(rest);
        self.frame_mut().unset(VariableId::Local(local));
        result
    }

    fn ask_of(&mut self, tested: &Expression, question: Question) -> Run<bool> {
        match &tested.kind {
            ExpressionKind::Variable(variable) => self.ask(variable, question),
            ExpressionKind::Nullsafe { subject, local, rest } => {
                let subject = self.evaluate_quietly(subject)?;
                self.unless_null(subject, *local, |php| php.ask_of(rest, question))
            }
            _ => self.test(tested),
        }
    }

    fn ask(&mut self, variable: &Variable, question: Question) -> Run<bool> {
        let mut path = self.prepare(variable)?;
        if let (Start::Named(name @ Operand::Local(_)), []) = (&mut path.start, &path.steps[..]) {
            *name = self.quiet_value(name.clone())?.into();
        }
        let last = path.steps.pop();
        let container = self.read(path, Reading::Quiet)?.into_value();
        let found = match (container, last.map(|step| self.resolve(step)).transpose()?) {
            (value, None) => Some(value),
            (Value::Array(array), Some(Access::Element(Some(key)))) => {
                self.key_of(&key, KeyUse::Test)?.and_then(|key| array.get(&key)).map(Slot::get)
            }
            (Value::String(text), Some(Access::Element(Some(key)))) => {
                self.find_offset(&text, &key)?
            }
            (Value::Object(object), Some(Access::Element(Some(key)))) => {
                self.probe_offset(&object, key, question)?
            }
            (Value::Object(object), Some(Access::Property(name))) => {
                self.probe_property(&object, &name, question)?
            }
            _ => None,
        };
        match question {
            Question::IsSet => Ok(found.is_some_and(|value| !value.is_null())),
            Question::IsTrue => self.bool_of(&found.unwrap_or_default()),
        }
    }

    /// The element as far as `question` needs it: `isset` takes the word of `offsetExists`.
    fn probe_offset(
        &mut self,
        object: &Object,
        key: Value,
        question: Question,
    ) -> Run<Option<Value>> {
        let exists = self.array_access(object, "offsetexists", [key.clone()])?.into_value();
        Ok(match (self.bool_of(&exists)?, question) {
            (false, _) => None,
            (true, Question::IsSet) => Some(true.into()),
            (true, Question::IsTrue) => {
                Some(self.array_access(object, "offsetget", [key])?.into_value())
            }
        })
    }

    /// The property as far as `question` needs it: `isset` takes the word of `__isset`.
    fn probe_property(
        &mut self,
        object: &Object,
        name: &Value,
        question: Question,
    ) -> Run<Option<Value>> {
        let name = self.forced_string_of(name)?;
        let exists = match self.route(object, &name, "__isset", Reading::Quiet)? {
            Route::Direct(key) => return Ok(object.properties.borrow().get(&key).map(Slot::get)),
            Route::Blocked => return Ok(None),
            Route::Magic => self.call_magic(object, "__isset", &name, None)?.into_value(),
        };
        let can_get =
            object.class.method("__get").is_some() && !self.is_guarded(object, "__get", &name);
        Ok(match (self.bool_of(&exists)?, question) {
            (true, Question::IsSet) => Some(true.into()),
            (true, Question::IsTrue) if can_get => {
                Some(self.call_magic(object, "__get", &name, None)?.into_value())
            }
            _ => None,
        })
    }

    pub(super) fn unset(&mut self, variable: &Variable) -> Run<()> {
        let path = self.prepare(variable)?;
        if path.steps.is_empty() {
            return self.unset_start(path.start);
        }
        let (container, last) = match self.container(path, Intent::Unset)? {
            (Place::Stored(container) | Place::Temporary(container), last) => (container, last),
            (Place::StringOffset, last) => {
                return self.fail(element::misused_offset(container_for(&last)));
            }
            (Place::Nowhere, _) => return Ok(()),
        };
        match (container.get(), last) {
            (Value::Array(array), Access::Element(Some(key))) => {
                drop(array);
                if let Some(key) = self.key_of(&key, KeyUse::Unset)? {
                    container.edit_array(|array| array.remove(&key));
                }
                Ok(())
            }
            (Value::String(_), Access::Element(_)) => {
                self.fail(element::misused_offset(Purpose::Unset))
            }
            (Value::Bool(false), Access::Element(_)) => self.emit(element::false_to_array()),
            (Value::Bool(_) | Value::Int(_) | Value::Float(_), Access::Element(_)) => {
                self.emit(element::scalar_unset())
            }
            (Value::Object(object), Access::Element(Some(key))) => {
                self.array_access(&object, "offsetunset", [key]).map(drop)
            }
            (Value::Object(object), Access::Property(name)) => self.unset_property(&object, &name),
            _ => Ok(()),
        }
    }

    fn unset_start(&mut self, start: Start) -> Run<()> {
        if let Start::StaticProperty(class, name) = start {
            return self.unset_static(class, name);
        }
        let id = self.variable_id(start)?;
        self.frame_mut().unset(id);
        Ok(())
    }

    fn unset_property(&mut self, object: &Object, name: &Value) -> Run<()> {
        let name = self.forced_string_of(name)?;
        match self.route(object, &name, "__unset", Reading::Loud)? {
            Route::Direct(key) => {
                if let Some(typed) = TypedProperty::of_object(object, &key) {
                    self.check_writable(&typed, true)?;
                    object.unset_keys.borrow_mut().insert(key.clone());
                }
                let removed = object.properties.borrow_mut().remove(&key);
                drop(removed);
            }
            Route::Magic => drop(self.call_magic(object, "__unset", &name, None)?),
            Route::Blocked => {}
        }
        Ok(())
    }
}
