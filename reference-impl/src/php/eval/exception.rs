//! Throwing and catching. (`php.error.exceptions`)

use std::iter;

use castiron_spec::{ErrorKind, ProgramError};

use super::Interpreter;
use super::frame::VariableId;
use super::statement::Flow;
use crate::php::class::{Found, Nature};
use crate::php::complaint::member;
use crate::php::convert::Mode;
use crate::php::convert::scalar_text;
use crate::php::edition::Change;
use crate::php::limits::DATA_DEPTH;
use crate::php::report::{Message, Severity};
use crate::php::stop::{Run, Stop};
use crate::php::syntax::ast::{Catch, Try};
use crate::php::value::{Key, Object, Reference, Slot, Str, Value};

impl Interpreter<'_> {
    pub(super) fn throw_value(&mut self, exception: Value) -> Run<Value> {
        match exception {
            Value::Object(object) if object.class.nature == Nature::Exception => {
                Err(Stop::Throw(object))
            }
            Value::Object(_) => self.fail(member::not_throwable()),
            _ => self.error("Can only throw objects"),
        }
    }

    /// Throws an exception of a built-in class.
    pub(crate) fn throw<T>(&mut self, class: &str, message: impl Into<Value>) -> Run<T> {
        let exception = self.instantiate(&self.library.class(class))?;
        set_exception_field(&exception, "message", message.into());
        Err(Stop::Throw(exception))
    }

    pub(super) fn try_statement(&mut self, Try { body, catches, finally }: &Try) -> Run<Flow> {
        let outcome = match self.execute_all(body) {
            Err(Stop::Throw(exception)) => self.catch(exception, catches),
            outcome => outcome,
        };
        if !matches!(outcome, Ok(_) | Err(Stop::Throw(_))) {
            return outcome;
        }
        match (self.execute_all(finally), outcome) {
            (Ok(Flow::Onward), outcome) => outcome,
            (Err(Stop::Throw(later)), Err(Stop::Throw(earlier))) => {
                chain(&later, earlier);
                Err(Stop::Throw(later))
            }
            (overriding, _) => overriding,
        }
    }

    fn catch(&mut self, exception: Object, catches: &[Catch]) -> Run<Flow> {
        for Catch { classes, variable, body } in catches {
            for class in classes {
                if self.loaded_class(class)?.is_some_and(|class| exception.class.is_a(&class)) {
                    self.name_exception(variable.map(VariableId::Local), exception)?;
                    return self.execute_all(body);
                }
            }
        }
        Err(Stop::Throw(exception))
    }

    fn name_exception(&mut self, variable: Option<VariableId>, exception: Object) -> Run<()> {
        match variable {
            Some(variable) if self.has(Change::CatchAssigns) => {
                let variable = self.frame_mut().reference(variable);
                self.write_reference_in(Mode::Strict, &variable, exception.into())?;
            }
            Some(variable) => self.frame_mut().bind(variable, Reference::new(exception.into())),
            None => {}
        }
        Ok(())
    }

    /// The error for an exception that nothing caught, and what PHP displays for it.
    pub(super) fn uncaught(&mut self, exception: &Object) -> Run<(ProgramError, Message)> {
        self.line = 0;
        let text = match self.call_method(exception, "__tostring", []).map(Slot::into_value) {
            Ok(Value::String(text)) => text,
            Ok(_) => {
                self.warn(format!("{}::__toString() must return a string", exception.class.name))?;
                self.throw_postponed()?;
                Str::default()
            }
            Err(Stop::Throw(inner)) => return self.nested(|php| php.uncaught(&inner)),
            Err(stop) => return Err(stop),
        };
        let file = Some(self.forced_string_of(&exception_field(exception, "file"))?.to_string());
        let line = self.int_of(&exception_field(exception, "line"))? as u32;
        let message = scalar_text(&exception_field(exception, "message")).unwrap_or_default();
        let error = ProgramError {
            kind: ErrorKind::Exception,
            class: Some(exception.class.name.to_string()),
            message: String::from_utf8_lossy(&message).into_owned(),
            line: Some(line),
        };
        Ok((
            error,
            Message {
                severity: Severity::Error,
                text: format!("Uncaught {text}\n  thrown"),
                file,
                line,
            },
        ))
    }
}

/// Makes `earlier` the first cause of `later`, unless the two have a cause in common.
fn chain(later: &Object, earlier: Object) {
    let causes = |exception: &Object| {
        let previous = |link: &Object| exception_field(link, "previous").as_object().cloned();
        iter::successors(Some(exception.clone()), previous).take(DATA_DEPTH).collect::<Vec<_>>()
    };
    let (own, others) = (causes(later), causes(&earlier));
    if let Some(first) = own.last().filter(|first| !others.contains(first)) {
        set_exception_field(first, "previous", earlier.into());
    }
}

/// A property that `Exception` or `ErrorException` declares.
pub(crate) fn exception_field(exception: &Object, name: &str) -> Value {
    exception
        .properties
        .borrow()
        .get(&field_key(exception, name))
        .map(Slot::get)
        .unwrap_or_default()
}

pub(crate) fn set_exception_field(exception: &Object, name: &str, value: Value) {
    exception.properties.borrow_mut().assign(field_key(exception, name), value);
}

fn field_key(exception: &Object, name: &str) -> Key {
    let class = &exception.class;
    match class.find_property(name.as_bytes(), class.lineage().last()) {
        Found::Visible(property) | Found::Hidden(property) => property.key.clone(),
        Found::Missing => name.into(),
    }
}
