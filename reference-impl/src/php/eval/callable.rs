//! Callbacks: the strings, arrays and objects that the library and the `callable` hint take.

use std::rc::Rc;

use bstr::ByteSlice;

use super::Interpreter;
use super::callee::{callable_pair, invocation, stand_in, static_stand_in};
use crate::php::class::{Callee, Class, Found, Function};
use crate::php::complaint::call::{self, quoted};
use crate::php::convert::scalar_text;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::value::{Object, Str, Value};

/// Whether a value can be called. Each text completes "expects a valid callback, ...".
pub(crate) enum Resolution {
    /// With what PHP frowns at, if anything.
    Callable(Callee, Option<String>),
    Refused(String),
}

/// The first half of a callback to a method.
struct Receiver {
    /// Where the method is looked up.
    class: Rc<Class>,
    /// What `static` stands for.
    called: Rc<Class>,
    object: Option<Object>,
    /// Whether the class was named, so that its own method is meant and no other.
    is_exact: bool,
}

impl Interpreter<'_> {
    pub(crate) fn resolve_callable(&mut self, value: &Value) -> Run<Resolution> {
        let refusal = match value {
            Value::String(name) if name.contains_str("::") => {
                return self.resolve_method(None, name);
            }
            Value::String(name) => match self.find_function(&name.clone().into())? {
                Some(function) => {
                    return Ok(Resolution::Callable(Callee::function(function), None));
                }
                None => format!(
                    "function {} not found or invalid function name",
                    quoted(self.dialect, name)
                ),
            },
            Value::Object(object) if let Some(callee) = invocation(object) => {
                return Ok(Resolution::Callable(callee, None));
            }
            Value::Array(array) => match callable_pair(array) {
                Some((Value::Object(object), Value::String(name))) => {
                    let (class, called) = (object.class.clone(), object.class.clone());
                    let receiver =
                        Receiver { class, called, object: Some(object), is_exact: false };
                    return self.resolve_method(Some(receiver), &name);
                }
                Some((Value::String(class), Value::String(name))) => {
                    match self.receiver(class.into(), None)? {
                        Ok(receiver) => return self.resolve_method(Some(receiver), &name),
                        Err(refusal) => refusal,
                    }
                }
                Some((Value::Object(_) | Value::String(_), _)) => {
                    "second array member is not a valid method".into()
                }
                Some(_) => "first array member is not a valid class name or object".into(),
                None => call::callback_is_no_pair(self.dialect),
            },
            _ => "no array or string given".into(),
        };
        Ok(Resolution::Refused(refusal))
    }

    /// The callback, if it is one. What PHP frowns at is raised at once.
    pub(crate) fn check_callable(&mut self, value: &Value) -> Run<Option<Callee>> {
        let Resolution::Callable(callee, remark) = self.resolve_callable(value)? else {
            return Ok(None);
        };
        if let Some(mut remark) = remark {
            remark[..1].make_ascii_uppercase();
            self.emit(call::static_callback(remark))?;
        }
        Ok(Some(callee))
    }

    /// The class that `name` means. In `[$object, 'parent::method']`, `outer` is the object.
    fn receiver(&mut self, name: Name, outer: Option<&Receiver>) -> Run<Result<Receiver, String>> {
        let scope = outer.map(|outer| outer.class.clone()).or_else(|| self.scope());
        let mut object = outer.and_then(|outer| outer.object.clone());
        let class_name = ClassName::from(name.clone());
        let (class, called) = if let ClassName::Named(name) = &class_name {
            let Some(class) = self.find_class(name)? else {
                return Ok(Err(format!("class {} not found", quoted(self.dialect, name))));
            };
            let is_within = |this: &&Object| {
                scope.as_ref().is_some_and(|scope| this.class.is_a(scope) && scope.is_a(&class))
            };
            object = object.or_else(|| self.this().filter(is_within).cloned());
            (class.clone(), class)
        } else {
            let Some(class) = self.relative_class(&class_name, scope.as_ref()) else {
                return Ok(Err(call::no_relative_callback(self.dialect, &name, scope.is_some())));
            };
            if outer.is_none() {
                self.emit(call::relative_callback(&name))?;
            }
            object = object.or_else(|| self.this().cloned());
            (class.clone(), self.frame().callee.class.clone().unwrap_or(class))
        };
        Ok(Ok(Receiver { class, called, object, is_exact: !matches!(class_name, ClassName::Own) }))
    }

    /// Resolves `method`, or `Class::method`, which needs no `outer` receiver.
    fn resolve_method(&mut self, outer: Option<Receiver>, name: &Str) -> Run<Resolution> {
        let (receiver, name) = match (name.rsplit_once_str("::"), outer) {
            (Some((b"", _)), _) | (None, None) => {
                return Ok(Resolution::Refused("invalid function name".into()));
            }
            (None, Some(receiver)) => (receiver, name.clone().into()),
            (Some((class, method)), outer) => {
                match (self.receiver(class.into(), outer.as_ref())?, outer) {
                    (Err(refusal), _) => return Ok(Resolution::Refused(refusal)),
                    (Ok(inner), Some(outer)) if !outer.class.is_a(&inner.class) => {
                        let (outer, inner) = (&outer.class.name, &inner.class.name);
                        return Ok(Resolution::Refused(format!(
                            "class '{outer}' is not a subclass of '{inner}'"
                        )));
                    }
                    (Ok(inner), outer) => {
                        if let Some(outer) = outer {
                            self.emit(call::qualified_callback(
                                &outer.class.name,
                                &name.clone().into(),
                            ))?;
                        }
                        (inner, Name::from(method))
                    }
                }
            }
        };
        Ok(self.resolve_in(&receiver, &name))
    }

    fn resolve_in(&self, receiver: &Receiver, name: &Name) -> Resolution {
        let Receiver { class, called, object, is_exact } = receiver;
        let scope = self.scope();
        let constructor = class.constructor.as_ref().filter(|_| name.key.is("__construct"));
        let found = match constructor.or_else(|| class.methods.get(&name.key)) {
            Some(method) if *is_exact && method.is_visible(scope.as_deref()) => {
                Found::Visible(&method.function)
            }
            Some(method) if *is_exact => Found::Hidden(&method.function),
            _ => class.find_method(&name.key, scope.as_deref()),
        };
        let substitute = || match object {
            Some(object) if !is_exact => stand_in(object, name),
            Some(object) if let Some(method) = class.method("__call") => {
                Some(Callee::method(method, object).standing_in_for(&name.text))
            }
            _ => static_stand_in(class, name, self.this()).map(|callee| match callee.this {
                Some(_) => callee,
                None => Callee { class: Some(called.clone()), ..callee },
            }),
        };
        match found {
            Found::Visible(method) => self.bind_receiver(receiver, method),
            _ if let Some(callee) = substitute() => Resolution::Callable(callee, None),
            Found::Hidden(method) => {
                let visibility = method.modifiers.visibility;
                Resolution::Refused(format!(
                    "cannot access {visibility} method {}::{}()",
                    class.name, method.name
                ))
            }
            Found::Missing => {
                Resolution::Refused(call::callback_lacks_method(self.dialect, class, name))
            }
        }
    }

    fn bind_receiver(&self, receiver: &Receiver, method: &Rc<Function>) -> Resolution {
        let member = || format!("{}::{}()", receiver.class.name, method.name);
        let mut callee = match &receiver.object {
            Some(object) => Callee::method(method, object),
            None => Callee::static_method(method, &receiver.called),
        };
        if method.modifiers.is_abstract && self.has(Change::EngineExceptions) {
            return Resolution::Refused(format!("cannot call abstract method {}", member()));
        }
        if !callee.lacks_object() {
            return Resolution::Callable(callee, None);
        }
        let is_tolerated =
            method.tolerates_static_call() && !self.has(Change::Php7DeprecationsRemoved);
        let verb = if is_tolerated { "should not" } else { "cannot" };
        let mut remark = format!("non-static method {} {verb} be called statically", member());
        if let Some(this) = self.this().filter(|this| this.class.is_a(&receiver.class)) {
            remark += &format!(", assuming $this from compatible context {}", this.class.name);
            callee = Callee::method(method, this);
        }
        if is_tolerated {
            Resolution::Callable(callee, Some(remark))
        } else {
            Resolution::Refused(remark)
        }
    }
}

/// The name of a callback, and whether it has the form of one.
pub(crate) fn callable_name(value: &Value) -> (Str, bool) {
    let member = |class: &[u8], method: &[u8]| Str::from([class, b"::", method].concat());
    match value {
        Value::String(name) => (name.clone(), true),
        Value::Object(object) => {
            (member(&object.class.name.text, b"__invoke"), invocation(object).is_some())
        }
        Value::Array(array) => match callable_pair(array) {
            Some((Value::Object(object), Value::String(name))) => {
                (member(&object.class.name.text, &name), true)
            }
            Some((Value::String(class), Value::String(name))) => (member(&class, &name), true),
            _ => ("Array".into(), false),
        },
        _ => (scalar_text(value).unwrap_or_default(), false),
    }
}
