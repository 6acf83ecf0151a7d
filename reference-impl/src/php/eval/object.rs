//! Making objects: `new`, `clone` and closures.

use std::cell::RefCell;
use std::rc::Rc;

use super::Interpreter;
use super::frame::VariableId;
use super::variable::Reading;
use crate::php::class::{Callee, Class, Function, Method, Nature, Owner, TypedProperty};
use crate::php::complaint::{call, member};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ClassName, ExpressionKind, New};
use crate::php::syntax::declaration::{Capturing, ClassKind, FunctionDeclaration, Visibility};
use crate::php::value::{Array, Closure, Iterated, Key, Object, Slot, State, Str, Value};

impl Interpreter<'_> {
    /// Without a constructor, PHP 5 does not evaluate the arguments.
    pub(super) fn new_expression(&mut self, new: &New, line: u32) -> Run<Value> {
        self.line = new.lookup_line;
        let class = self.class(&new.class)?;
        let object = self.instantiate(&class)?;
        if class.nature == Nature::Closure {
            self.emit(member::closure_instantiated())?;
        } else if let Some(constructor) = &class.constructor {
            let (function, scope) = (&constructor.function, self.scope());
            if !constructor.is_visible(scope.as_deref()) {
                return self.fail(call::hidden_constructor(function, scope.as_deref()));
            }
            self.call_from_code(Callee::method(function, &object), &new.arguments, line)?;
        } else if self.has(Change::AbstractSyntaxTree) {
            for argument in &new.arguments {
                if let ExpressionKind::Named(name, _) = &argument.kind {
                    return self.error(format!("Unknown named parameter ${name}"));
                }
                self.evaluate(argument.unspread())?;
            }
        }
        Ok(object.into())
    }

    /// A new object, before any constructor has run.
    pub(crate) fn instantiate(&mut self, class: &Rc<Class>) -> Run<Object> {
        if !class.kind.is_instantiable() {
            let sort =
                if class.kind == ClassKind::Interface { "interface" } else { "abstract class" };
            return self.error(format!("Cannot instantiate {sort} {}", class.name));
        }
        let state = match class.nature {
            Nature::ArrayIterator => State::ArrayIterator(Iterated::Elements(Array::default())),
            Nature::FixedArray => State::FixedArray { elements: Array::default(), position: 0 },
            Nature::Plain | Nature::Exception | Nature::Closure => State::None,
        };
        let object = Object::new(class.clone(), self.initialize(class)?.detached(), state);
        if class.nature == Nature::Exception {
            self.record_origin(&object);
        }
        Ok(object)
    }

    /// A `stdClass`.
    pub(crate) fn plain_object(&self, properties: Array) -> Object {
        Object::new(self.library.class("stdClass"), properties, State::None)
    }

    pub(super) fn clone_object(&mut self, original: &Value) -> Run<Value> {
        let Value::Object(original) = original else {
            return self.fail(member::non_object_cloned(self.dialect, original));
        };
        let class = &original.class;
        if class.nature == Nature::Exception {
            return self
                .error(format!("Trying to clone an uncloneable object of class {}", class.name));
        }
        // In PHP 5 a private hook is open to the object's own class, whichever class declares it.
        let may_call = |hook: &Method| match hook.function.modifiers.visibility {
            Visibility::Private if !self.has(Change::Php7Visibility) => {
                self.scope().as_ref() == Some(class)
            }
            _ => hook.is_visible(self.scope().as_deref()),
        };
        if let Some(hook) = class.methods.get(b"__clone".as_slice())
            && !may_call(hook)
        {
            let (visibility, member) =
                (hook.function.modifiers.visibility, format!("{}::__clone", class.name));
            return self.fail(call::hidden_method(visibility, &member, self.scope().as_deref()));
        }
        let copy = Object::new(
            class.clone(),
            original.properties.borrow().detached(),
            original.state.borrow().copy(),
        );
        copy.unset_keys.borrow_mut().clone_from(&original.unset_keys.borrow());
        for property in class.layout() {
            let shared =
                copy.properties.borrow().get(&property.key).and_then(Slot::shared).cloned();
            if let Some((shared, typed)) =
                shared.zip(TypedProperty::of_object(&copy, &property.key))
            {
                shared.add_typed_holder(&typed);
            }
        }
        let guard = (copy.identity(), "__clone", Str::default());
        self.guarded(guard, |php| php.call_if_declared(&copy, "__clone", []))?;
        Ok(copy.into())
    }

    pub(super) fn is_instance(&mut self, value: &Value, class: &ClassName) -> Run<bool> {
        let class = self.loaded_class(class)?;
        Ok(value.as_object().zip(class).is_some_and(|(object, class)| object.class.is_a(&class)))
    }

    pub(super) fn closure_expression(
        &mut self,
        declaration: &Rc<FunctionDeclaration>,
    ) -> Run<Value> {
        let mut captured = Array::default();
        for capture in &declaration.captures {
            let outer = VariableId::Local(capture.outer);
            let variable = match capture.capturing {
                Capturing::Reference => Slot::Reference(self.frame_mut().reference(outer)),
                Capturing::Implicit if self.frame().get(&outer).is_none() => continue,
                _ => self.read_named(&outer, Reading::Loud)?.into_value().into(),
            };
            captured.insert(Key::String(declaration.locals[capture.inner].clone()), variable);
        }
        let called_class =
            self.frame().callee.class.as_ref().filter(|_| self.has(Change::ClosuresKeepStatic));
        let function = Function {
            called_class: called_class.map(Owner::new),
            static_values: RefCell::new(captured),
            ..Function::new(declaration.clone(), None)
        };
        Ok(self.closure(function, self.scope(), self.this().cloned()).into())
    }

    /// A closure that runs as code of `scope`. One that has `this` needs a scope, if only `Closure`.
    pub(crate) fn closure(
        &self,
        mut function: Function,
        scope: Option<Rc<Class>>,
        this: Option<Object>,
    ) -> Object {
        let class = self.library.class("Closure");
        function.owner = scope.as_ref().or(this.as_ref().and(Some(&class))).map(Owner::new);
        function
            .called_class
            .take_if(|called| scope.as_ref().is_none_or(|scope| !called.get().is_a(scope)));
        function.static_values.get_mut().separate();
        let this = this.filter(|_| !function.modifiers.is_static);
        Object::new(
            class,
            Array::default(),
            State::Closure(Closure { function: Rc::new(function), this }),
        )
    }
}
