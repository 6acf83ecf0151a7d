//! Finding the function that a call in the source means.

use std::rc::Rc;

use bstr::ByteSlice;

use super::Interpreter;
use crate::php::class::{Callee, Class, Found, Function};
use crate::php::complaint::call;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Call, CallTarget, ClassName, MethodName, Name};
use crate::php::syntax::declaration::Visibility;
use crate::php::value::{Array, Key, Object, Slot, Value};

impl Interpreter<'_> {
    pub(super) fn callee(&mut self, call: &Call) -> Run<Callee> {
        let line = call.lookup_line;
        self.line = line;
        match &call.target {
            CallTarget::Function(name) => self.named_function(name),
            CallTarget::Value(expression) => {
                let value = self.evaluate(expression)?;
                self.value_callee(value)
            }
            CallTarget::Method(object, name) => {
                let object = self.read_variable(object)?.into_value();
                let name = self.method_name(name, false)?;
                self.line = line;
                match object {
                    Value::Object(object) => self.method_callee(&object, &name),
                    _ => self.fail(call::method_of_non_object(self.dialect, &object, &name)),
                }
            }
            CallTarget::StaticMethod(class, name) => self.scoped_callee(class, name),
        }
    }

    fn named_function(&mut self, name: &Name) -> Run<Callee> {
        match self.find_function(name)? {
            Some(function) => Ok(Callee::function(function)),
            None => self.error(format!("Call to undefined function {name}()")),
        }
    }

    fn method_name(&mut self, name: &MethodName, is_static: bool) -> Run<Name> {
        match name {
            MethodName::Fixed(name) => Ok(name.clone()),
            MethodName::Computed(expression) => match self.evaluate(expression)? {
                Value::String(name) => Ok(name.into()),
                _ => self.fail(call::method_name_not_string(is_static)),
            },
        }
    }

    fn value_callee(&mut self, value: Value) -> Run<Callee> {
        match &value {
            Value::String(name)
                if self.has(Change::UniformVariableSyntax)
                    && let Some((class, method)) = name.rsplit_once_str("::") =>
            {
                self.value_callee(Array::list([class, method]).into())
            }
            Value::String(name) => self.named_function(&name.clone().into()),
            Value::Object(object) if let Some(callee) = invocation(object) => Ok(callee),
            Value::Array(pair) if let Some((target, name)) = callable_pair(pair) => {
                match (target, name) {
                    (Value::Object(object), Value::String(name)) => {
                        self.method_callee(&object, &name.into())
                    }
                    (Value::String(class), Value::String(name)) => {
                        let class = self.class(&ClassName::Named(class.into()))?;
                        let callee = self.static_callee(&class, &name.into())?;
                        Ok(Callee {
                            this: callee.this.filter(|_| callee.stands_in_for.is_some()),
                            ..callee
                        })
                    }
                    (Value::Object(_) | Value::String(_), _) => {
                        self.error("Second array member is not a valid method")
                    }
                    _ => self.error("First array member is not a valid class name or object"),
                }
            }
            _ => self.fail(call::not_callable(self.dialect, &value)),
        }
    }

    fn method_callee(&mut self, object: &Object, name: &Name) -> Run<Callee> {
        match object.class.find_method(&name.key, self.scope().as_deref()) {
            Found::Visible(method) => Ok(Callee::method(method, object)),
            _ if let Some(callee) = stand_in(object, name) => Ok(callee),
            found => self.refuse_method(&object.class, name, found),
        }
    }

    /// `Class::method()`, which passes on `$this` to an instance method.
    fn scoped_callee(&mut self, class_name: &ClassName, name: &MethodName) -> Run<Callee> {
        let class = self.class(class_name)?;
        let mut callee = match name {
            MethodName::Fixed(name) if name.key.is("__construct") => {
                self.scoped_constructor(&class)?
            }
            _ => {
                let name = self.method_name(name, true)?;
                self.static_callee(&class, &name)?
            }
        };
        if matches!(class_name, ClassName::Own | ClassName::Parent) {
            callee.class.clone_from(&self.frame().callee.class);
        }
        match self.this().cloned() {
            Some(this) if callee.lacks_object() => {
                match this.class.is_a(&class) {
                    true => {}
                    false if self.has(Change::StrictNoticesReclassified) => return Ok(callee),
                    false => self.emit(call::static_call(&callee.function, true))?,
                }
                Ok(Callee::method(&callee.function, &this))
            }
            _ => Ok(callee),
        }
    }

    fn scoped_constructor(&mut self, class: &Rc<Class>) -> Run<Callee> {
        let Some(constructor) = class.constructor.as_ref().map(|method| &method.function) else {
            return self.error("Cannot call constructor");
        };
        let is_foreign = self.this().is_some_and(|this| !constructor.belongs_to(&this.class));
        if is_foreign && constructor.modifiers.visibility == Visibility::Private {
            return self.error(format!("Cannot call private {}::__construct()", class.name));
        }
        Ok(Callee::static_method(constructor, class))
    }

    fn static_callee(&mut self, class: &Rc<Class>, name: &Name) -> Run<Callee> {
        match class.find_named_method(&name.key, self.scope().as_deref()) {
            Found::Visible(method) => Ok(Callee::static_method(method, class)),
            Found::Missing if let Some(callee) = static_stand_in(class, name, self.this()) => {
                Ok(callee)
            }
            _ if let Some(callee) = static_stand_in(class, name, None) => Ok(callee),
            found => self.refuse_method(class, name, found),
        }
    }

    fn refuse_method(
        &mut self,
        class: &Class,
        name: &Name,
        found: Found<&Rc<Function>>,
    ) -> Run<Callee> {
        let Found::Hidden(method) = found else {
            return self.error(format!("Call to undefined method {}::{name}()", class.name));
        };
        let member = format!("method {}::{name}", method.class_name());
        self.fail(call::hidden_method(
            method.modifiers.visibility,
            &member,
            self.scope().as_deref(),
        ))
    }
}

/// What calling the object itself runs.
pub(super) fn invocation(object: &Object) -> Option<Callee> {
    let method = || object.class.method("__invoke").map(|method| Callee::method(method, object));
    object.as_closure().map(Callee::from).or_else(method)
}

/// What runs for a method that the object lacks: `__call`, or a closure for its `__invoke`.
pub(super) fn stand_in(object: &Object, name: &Name) -> Option<Callee> {
    match object.as_closure() {
        Some(closure) => {
            name.key.is("__invoke").then(|| Callee { is_through_invoke: true, ..closure.into() })
        }
        None => {
            Some(Callee::method(object.class.method("__call")?, object).standing_in_for(&name.text))
        }
    }
}

/// What runs for a `Class::method` that is lacking: `__call` if `this` fits, or else `__callStatic`.
pub(super) fn static_stand_in(
    class: &Rc<Class>,
    name: &Name,
    this: Option<&Object>,
) -> Option<Callee> {
    let callee = match class.method("__call").zip(this.filter(|this| this.class.is_a(class))) {
        Some((method, this)) => Callee::method(this.class.method("__call").unwrap_or(method), this),
        None => Callee::static_method(class.method("__callstatic")?, class),
    };
    Some(callee.standing_in_for(&name.text))
}

/// The members of an array such as `[$object, 'method']`.
pub(super) fn callable_pair(array: &Array) -> Option<(Value, Value)> {
    let member = |index| array.get(&Key::Int(index)).map(Slot::get).unwrap_or_default();
    (array.len() == 2).then(|| (member(0), member(1)))
}
