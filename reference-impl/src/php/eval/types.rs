//! Fitting a value to a declared type.

use std::rc::Rc;

use super::Interpreter;
use crate::php::class::Class;
use crate::php::complaint::Complaint;
use crate::php::complaint::types::Mismatch;
use crate::php::convert::Mode;
use crate::php::edition::Change;
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::syntax::types::{DeclaredType, Keyword};
use crate::php::value::{Object, Reference, Value};

/// A declared type, and the class whose `self` it means.
#[derive(Clone, Copy)]
pub(crate) struct Wanted<'a>(pub &'a DeclaredType, pub Option<&'a Rc<Class>>);

impl Interpreter<'_> {
    /// The value as the type takes it, unless it is refused.
    pub(super) fn fit(&mut self, value: &Value, wanted: Wanted, mode: Mode) -> Run<Option<Value>> {
        if self.fits_as_it_is(value, wanted)? {
            return Ok(Some(value.clone()));
        }
        self.coerce(value, &wanted.0.value_types(), mode)
    }

    /// An object that does not fit, as the RFCs convert it. Any other value stays as it is.
    pub(crate) fn offer(&mut self, value: Value, wanted: Wanted, mode: Mode) -> Run<Value> {
        match &value {
            Value::Object(object)
                if rfc::converts_objects(self) && !self.fits_as_it_is(&value, wanted)? =>
            {
                Ok(rfc::declared_conversion(self, object, wanted.0, mode)?.unwrap_or(value))
            }
            _ => Ok(value),
        }
    }

    /// Fits a variable in place, and tells whether it could. Typed properties keep theirs unconverted.
    pub(super) fn fit_variable(
        &mut self,
        variable: &Reference,
        wanted: Wanted,
        mode: Mode,
    ) -> Run<bool> {
        let value = variable.get();
        if !variable.typed_holders().is_empty() {
            return self.fits_as_it_is(&value, wanted);
        }
        Ok(self.fit(&value, wanted, mode)?.map(|fitted| variable.set(fitted)).is_some())
    }

    pub(super) fn fits_as_it_is(&mut self, value: &Value, wanted: Wanted) -> Run<bool> {
        Ok(wanted.0.admits(value)
            || value.as_object().is_some_and(|object| self.is_of_wanted_class(object, wanted))
            || (wanted.0.has(Keyword::Callable) && self.check_callable(value)?.is_some()))
    }

    fn is_of_wanted_class(&self, object: &Object, Wanted(declared, scope): Wanted) -> bool {
        let is_a = |class: Option<Rc<Class>>| class.is_some_and(|class| object.class.is_a(&class));
        let is_all =
            |names: &Vec<Name>| names.iter().all(|name| is_a(self.class_of_type(name, scope)));
        declared.classes.iter().any(is_all)
            || (declared.has(Keyword::Static) && is_a(self.frame().callee.class.clone()))
    }

    /// No object is of a class that does not exist, so none is loaded.
    fn class_of_type(&self, name: &Name, scope: Option<&Rc<Class>>) -> Option<Rc<Class>> {
        match name.clone().into() {
            ClassName::Named(name) => self.existing_class(&name).ok().flatten(),
            relative => self.relative_class(&relative, scope),
        }
    }

    /// What `complain` says about a value that does not fit, or about the lack of one.
    pub(super) fn mismatch(
        &self,
        Wanted(declared, scope): Wanted,
        given: Option<&Value>,
        complain: impl FnOnce(Mismatch) -> Complaint,
    ) -> Complaint {
        let class = declared.classes.first().and_then(|names| self.class_of_type(&names[0], scope));
        let mut wanted = declared.resolved(scope.map(Rc::as_ref));
        if let Some(called) = &self.frame().callee.class
            && wanted.has(Keyword::Static)
            && self.has(Change::UnionTypes)
        {
            wanted = wanted.without(Keyword::Static);
            wanted.classes.push(vec![called.name.clone()]);
        }
        complain(Mismatch { dialect: self.dialect, wanted, class: class.as_deref(), given })
    }
}
