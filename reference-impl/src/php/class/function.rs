//! Functions, methods and closures, and what a call of one is bound to.

use std::cell::RefCell;
use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use super::{Class, Owner};
use crate::php::library::Native;
use crate::php::syntax::declaration::FunctionDeclaration;
use crate::php::syntax::is_magic;
use crate::php::value::{Array, Closure, Object, Str};

#[derive(Clone)]
pub(crate) struct Function {
    pub declaration: Rc<FunctionDeclaration>,
    pub native: Option<Rc<Native>>,
    pub owner: Option<Owner>,
    /// In a closure without `$this`: what `static` stood for where it was made.
    pub called_class: Option<Owner>,
    pub is_constructor: bool,
    /// Its static variables and, in a closure, what it captured.
    pub static_values: RefCell<Array>,
}

/// How a parameter takes its argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Passing {
    Value,
    Reference,
    /// By reference if the argument is a variable, and else by value without complaint.
    Either,
}

/// A function that is ready to be called.
#[derive(Clone)]
pub(crate) struct Callee {
    pub function: Rc<Function>,
    pub this: Option<Object>,
    /// What `static` stands for.
    pub class: Option<Rc<Class>>,
    /// The method that was asked for, when `function` is a `__call` or `__callStatic` in its place.
    pub stands_in_for: Option<Str>,
    /// Whether `function` is a closure that was reached by its method `__invoke`.
    pub is_through_invoke: bool,
}

impl Function {
    pub(crate) fn new(declaration: Rc<FunctionDeclaration>, owner: Option<Owner>) -> Self {
        let static_values = RefCell::default();
        Self {
            declaration,
            native: None,
            owner,
            called_class: None,
            is_constructor: false,
            static_values,
        }
    }

    pub(crate) fn class(&self) -> Option<Rc<Class>> {
        self.owner.as_ref().map(Owner::get)
    }

    pub(crate) fn class_name(&self) -> Str {
        self.class().map(|class| class.name.text.clone()).unwrap_or_default()
    }

    pub(crate) fn belongs_to(&self, class: &Class) -> bool {
        self.owner.as_ref().is_some_and(|owner| owner.is(class))
    }

    pub(crate) fn passing(&self, position: usize) -> Passing {
        match (&self.native, self.parameter_for(position)) {
            (Some(native), _) => native.passing(position),
            (None, Some(parameter)) if parameter.by_reference => Passing::Reference,
            (None, _) => Passing::Value,
        }
    }

    /// Whether PHP only frowns when this instance method is called without an object.
    pub(crate) fn tolerates_static_call(&self) -> bool {
        self.native.is_none() && !self.is_constructor && !is_magic(self)
    }
}

impl Deref for Function {
    type Target = FunctionDeclaration;

    fn deref(&self) -> &FunctionDeclaration {
        &self.declaration
    }
}

/// `name` or `Class::name`.
impl fmt::Display for Function {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.class() {
            Some(class) => write!(formatter, "{}::{}", class.name, self.name),
            None => self.name.fmt(formatter),
        }
    }
}

impl Callee {
    pub(crate) fn function(function: Rc<Function>) -> Self {
        let class = function.called_class.as_ref().map(Owner::get).or_else(|| function.class());
        Self { function, this: None, class, stands_in_for: None, is_through_invoke: false }
    }

    pub(crate) fn method(function: &Rc<Function>, object: &Object) -> Self {
        let this = (!function.modifiers.is_static).then(|| object.clone());
        Self { this, ..Self::static_method(function, &object.class) }
    }

    pub(crate) fn static_method(function: &Rc<Function>, class: &Rc<Class>) -> Self {
        Self { class: Some(class.clone()), ..Self::function(function.clone()) }
    }

    pub(crate) fn standing_in_for(self, name: &Str) -> Self {
        Self { stands_in_for: Some(name.clone()), ..self }
    }

    pub(crate) fn passing(&self, position: usize) -> Passing {
        if self.stands_in_for.is_some() { Passing::Value } else { self.function.passing(position) }
    }

    /// Whether this is an instance method that has no object.
    pub(crate) fn lacks_object(&self) -> bool {
        let function = &self.function;
        let is_method = function.owner.is_some() && !function.is_closure();
        is_method && !function.modifiers.is_static && self.this.is_none()
    }
}

impl From<Closure> for Callee {
    fn from(closure: Closure) -> Self {
        match &closure.this {
            Some(this) => Self::method(&closure.function, this),
            None => Self::function(closure.function),
        }
    }
}
