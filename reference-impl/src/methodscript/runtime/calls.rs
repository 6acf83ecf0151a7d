//! Calls: what is called, and with which arguments.

use super::locations::missing_member;
use super::stop::{Evaluated, Stop};
use super::{Machine, TO_STRING, library};
use crate::methodscript::syntax::ast::{Callee, Expr, Routine};
use crate::methodscript::value::Value;

/// A value on its way to a place.
pub(super) struct Argument<'s> {
    pub(super) value: Value,
    /// How it was written, which decides whether it may cross cast.
    pub(super) source: Option<&'s Expr>,
}

impl Argument<'_> {
    pub(super) fn auto(value: Value) -> Self {
        Self { value, source: None }
    }
}

/// MethodScript makes one call of nested ones: `a + (b + c)` is `add(a, b, c)`.
const MERGING_FUNCTIONS: [&str; 4] = ["add", "multiply", "concat", "sconcat"];

impl<'s> Machine<'_, 's> {
    pub(super) fn call(&mut self, callee: &'s Callee, sources: &'s [Expr]) -> Evaluated {
        match callee {
            Callee::Function(name) => self.call_function(name, Vec::new(), sources),
            Callee::Proc(name) => {
                let (proc, arguments) = (self.proc_named(name)?, self.arguments(sources)?);
                self.call_proc(&proc, arguments)
            }
            Callee::Value => {
                let mut arguments = self.arguments(sources)?;
                let closure = arguments.pop().expect("the closure is the last argument").value;
                self.call_closure(closure.as_closure()?, arguments)
            }
            Callee::Method { receiver, name } => {
                let (receiver, arguments) = (self.evaluate(receiver)?, self.arguments(sources)?);
                self.call_method(receiver, name, arguments)
            }
            Callee::Static { class, name } => {
                let method = self.world.method(class, name).expect("the checker found the method");
                let arguments = self.arguments(sources)?;
                self.call_with(method, Value::Null, arguments)
            }
            Callee::New(class) => {
                let arguments = self.arguments(sources)?;
                let object = self.descend(sources.len(), |machine| machine.new_object(class))?;
                if let Some(constructor) = self.world.constructor(class, sources.len()) {
                    self.call_with(constructor, object.clone(), arguments)?;
                }
                Ok(object)
            }
        }
    }

    /// Calls a function of the library with `values`, followed by those of `sources`.
    pub(super) fn call_function(
        &mut self,
        name: &str,
        mut values: Vec<Value>,
        sources: &'s [Expr],
    ) -> Evaluated {
        self.gather(name, &mut values, sources)?;
        // The checker passes over wrong calls in code that it takes for dropped.
        match library::find(name).filter(|function| function.takes(values.len())) {
            Some(function) => function.call(self, &values),
            None => Err(Stop::unsupported("a wrong call in code that seemed ruled out")),
        }
    }

    fn gather(
        &mut self,
        name: &str,
        values: &mut Vec<Value>,
        sources: &'s [Expr],
    ) -> Evaluated<()> {
        let merges = MERGING_FUNCTIONS.contains(&name);
        self.descend(values.len() + sources.len(), |machine| {
            for source in sources {
                match source.arguments_of(name).filter(|_| merges && !library::is_constant(source))
                {
                    Some(inner) => machine.gather(name, values, inner)?,
                    None => values.push(machine.evaluate(source)?),
                }
            }
            Ok(())
        })
    }

    fn arguments(&mut self, sources: &'s [Expr]) -> Evaluated<Vec<Argument<'s>>> {
        self.descend(sources.len(), |machine| {
            sources.iter().map(|source| machine.argument(source)).collect()
        })
    }

    pub(super) fn argument(&mut self, source: &'s Expr) -> Evaluated<Argument<'s>> {
        Ok(Argument { value: self.evaluate(source)?, source: Some(source) })
    }

    fn call_method(
        &mut self,
        receiver: Value,
        name: &str,
        arguments: Vec<Argument<'s>>,
    ) -> Evaluated {
        match self.method_of(&receiver, name) {
            Some(method) => self.call_with(method, receiver, arguments),
            None if name == TO_STRING && arguments.is_empty() => {
                self.text(&receiver).map(Value::String)
            }
            None => Err(missing_member(&receiver, name)),
        }
    }

    pub(super) fn method_of(&self, receiver: &Value, name: &str) -> Option<&'s Routine> {
        self.world.method(receiver.class_name()?, name)
    }
}
