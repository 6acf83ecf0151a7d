//! Finding functions and classes by name.

use std::rc::Rc;

use super::Interpreter;
use crate::php::class::{Callee, Class, Function};
use crate::php::complaint::member;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::value::Value;

enum Identified {
    Class(Rc<Class>),
    Name(Name),
}

impl Interpreter<'_> {
    pub(crate) fn find_function(&self, name: &Name) -> Run<Option<Rc<Function>>> {
        let key = unqualified(&name.key);
        match self.functions.get(key) {
            Some(function) => Ok(Some(function.clone())),
            None => self.library.find_function(key),
        }
    }

    pub(crate) fn declared_class(&self, name: &Name) -> Option<Rc<Class>> {
        self.classes.get(unqualified(&name.key)).cloned()
    }

    pub(crate) fn existing_class(&self, name: &Name) -> Run<Option<Rc<Class>>> {
        match self.declared_class(name) {
            Some(class) => Ok(Some(class)),
            None => self.library.find_class(unqualified(&name.key)),
        }
    }

    /// The class, after `__autoload` has had its chance to declare it.
    pub(crate) fn find_class(&mut self, name: &Name) -> Run<Option<Rc<Class>>> {
        if let Some(class) = self.existing_class(name)? {
            return Ok(Some(class));
        }
        let guard = (0, "__autoload", name.key.clone());
        let loader = self.functions.get(b"__autoload".as_slice()).cloned();
        if let Some(loader) = loader
            .filter(|_| !self.is_compiling && !name.key.is_empty() && !self.guards.contains(&guard))
        {
            self.guarded(guard, |php| {
                php.call_with(Callee::function(loader), [unqualified(&name.text)])
            })?;
        }
        Ok(self.declared_class(name))
    }

    pub(super) fn required_class(&mut self, name: &Name, sort: &str) -> Run<Rc<Class>> {
        self.find_class(name)?.map_or_else(|| self.fail(member::class_not_found(sort, name)), Ok)
    }

    pub(super) fn class(&mut self, name: &ClassName) -> Run<Rc<Class>> {
        match self.identify_class(name)? {
            Identified::Class(class) => Ok(class),
            Identified::Name(name) => self.required_class(&name, "Class"),
        }
    }

    /// The class for a test of instance, which needs none and so loads none.
    pub(super) fn loaded_class(&mut self, name: &ClassName) -> Run<Option<Rc<Class>>> {
        match self.identify_class(name)? {
            Identified::Class(class) => Ok(Some(class)),
            Identified::Name(name) => self.existing_class(&name),
        }
    }

    fn identify_class(&mut self, name: &ClassName) -> Run<Identified> {
        match name {
            ClassName::Named(name) => Ok(Identified::Name(name.clone())),
            ClassName::Computed(expression) => match self.evaluate(expression)? {
                Value::Object(object) => Ok(Identified::Class(object.class.clone())),
                Value::String(name) => Ok(Identified::Name(name.into())),
                _ => self.error("Class name must be a valid object or a string"),
            },
            ClassName::Anonymous(declaration) => {
                if self.declared_class(&declaration.name).is_none() {
                    self.declare_class(declaration)?;
                }
                Ok(Identified::Name(declaration.name.clone()))
            }
            _ => match self.relative_class(name, self.scope().as_ref()) {
                Some(class) => Ok(Identified::Class(class)),
                None => self.fail(member::no_relative_class(name, self.scope().is_some())),
            },
        }
    }

    /// `self`, `parent` or `static`, if there is such a class.
    pub(super) fn relative_class(
        &self,
        name: &ClassName,
        scope: Option<&Rc<Class>>,
    ) -> Option<Rc<Class>> {
        match name {
            ClassName::Called => self.frame().callee.class.clone(),
            ClassName::Parent => scope?.parent.clone(),
            _ => scope.cloned(),
        }
    }

    /// `::class`, where the compiler does not know the name.
    pub(super) fn name_of_class(&mut self, name: &ClassName) -> Run<Value> {
        let class = match name {
            ClassName::Computed(object) => match self.evaluate(object)? {
                Value::Object(object) => object.class.clone(),
                other => return self.fail(member::class_name_of_non_object(self.dialect, &other)),
            },
            _ => self.class(name)?,
        };
        Ok(class.name.text.clone().into())
    }
}

/// A name in a string may start with a backslash.
fn unqualified(name: &[u8]) -> &[u8] {
    name.strip_prefix(b"\\").unwrap_or(name)
}
