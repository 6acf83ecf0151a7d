//! Running a function.

use super::Interpreter;
use super::frame::{Frame, Origin, VariableId};
use super::statement::Flow;
use crate::php::class::{Callee, Function};
use crate::php::complaint::call;
use crate::php::edition::Change;
use crate::php::limits::CALL_DEPTH;
use crate::php::stop::{Run, Stop};
use crate::php::syntax::ast::{Call, Expression};
use crate::php::syntax::declaration::Capturing;
use crate::php::value::{Array, Key, Object, Reference, Slot, Value};

impl Interpreter<'_> {
    pub(super) fn call_expression(&mut self, call: &Call, line: u32) -> Run<Slot> {
        let callee = self.callee(call)?;
        if self.has(Change::EngineExceptions) {
            // From PHP 7 on, these come before the arguments.
            self.check_not_abstract(&callee.function)?;
            if callee.lacks_object() {
                self.emit(call::static_call(&callee.function, false))?;
            }
        }
        self.call_from_code(callee, &call.arguments, line)
    }

    pub(super) fn call_from_code(
        &mut self,
        callee: Callee,
        expressions: &[Expression],
        line: u32,
    ) -> Run<Slot> {
        let arguments = self.arguments(&callee, expressions)?;
        self.line = line;
        if callee.lacks_object()
            && !callee.function.modifiers.is_abstract
            && !self.has(Change::EngineExceptions)
        {
            self.emit(call::static_call(&callee.function, false))?;
        }
        self.invoke(callee, arguments, Origin::Code)
    }

    fn check_not_abstract(&mut self, function: &Function) -> Run<()> {
        if function.modifiers.is_abstract {
            return self.error(format!("Cannot call abstract method {function}()"));
        }
        Ok(())
    }

    /// Calls on behalf of the engine or the library.
    pub(crate) fn call_with(
        &mut self,
        callee: Callee,
        arguments: impl IntoIterator<Item = impl Into<Slot>>,
    ) -> Run<Value> {
        let arguments = arguments.into_iter().map(Into::into).collect();
        self.invoke(callee, arguments, Origin::Engine).map(Slot::into_value)
    }

    /// Calls in place of the running library function, as if its caller had made the call.
    pub(crate) fn call_instead(&mut self, callee: Callee, arguments: Vec<Slot>) -> Run<Value> {
        let own = self.frames.pop().expect("a library function has a frame");
        let result = self.invoke(callee, arguments, own.origin);
        self.frames.push(own);
        result.map(Slot::into_value)
    }

    /// Calls the method with the lowercase name `key`, if the object has one. Visibility plays no part.
    pub(crate) fn call_if_declared(
        &mut self,
        object: &Object,
        key: &str,
        arguments: impl IntoIterator<Item = Value>,
    ) -> Run<Option<Value>> {
        let method = object.class.method(key);
        method.map(|method| self.call_with(Callee::method(method, object), arguments)).transpose()
    }

    /// Calls a method that the object is known to have.
    pub(crate) fn call_method(
        &mut self,
        object: &Object,
        key: &str,
        arguments: impl IntoIterator<Item = Value>,
    ) -> Run<Slot> {
        let method =
            object.class.method(key).expect("an interface or the caller vouches for the method");
        let arguments = arguments.into_iter().map(Slot::Value).collect();
        self.invoke(Callee::method(method, object), arguments, Origin::Engine)
    }

    fn invoke(
        &mut self,
        callee: Callee,
        mut arguments: Vec<Slot>,
        mut origin: Origin,
    ) -> Run<Slot> {
        let function = callee.function.clone();
        self.check_not_abstract(&function)?;
        if self.frames.len() > CALL_DEPTH {
            return self.fatal(format!("Maximum function nesting level of {CALL_DEPTH} reached"));
        }
        if let Some(name) = &callee.stands_in_for {
            arguments = vec![name.clone().into(), Array::list(arguments).into()];
        }
        let is_in_code = self.innermost_frame().callee.function.native.is_none();
        if is_in_code && self.has(Change::ImplicitCallsFromCode) && !callee.is_through_invoke {
            origin = Origin::Code;
        } else if callee.stands_in_for.is_some() || callee.is_through_invoke {
            origin = Origin::Engine;
        }
        let (line, caller, is_stand_in) = (self.line, self.active, callee.stands_in_for.is_some());
        self.frames.push(Frame::new(callee, arguments, origin, line));
        let result = self.operation(|php| match &function.native {
            Some(native) => native.call(php).map(Slot::Value),
            None => php.run_body(&function),
        });
        if let Err(Stop::Error(_)) = result {
            self.record_fatal_origin();
        }
        if let Some(mut frame) = self.frames.pop() {
            // PHP frees the last argument first.
            frame.arguments.reverse();
        }
        (self.line, self.active) = (line, caller);
        if is_stand_in && !self.has(Change::MagicReferences) {
            Ok(result?.into_value().into())
        } else {
            result
        }
    }

    fn run_body(&mut self, function: &Function) -> Run<Slot> {
        self.active = self.frames.len() - 1;
        for (position, parameter) in function.parameters.iter().enumerate() {
            self.receive(function, parameter, position)?;
        }
        for capture in &function.captures {
            let key = Key::String(function.locals[capture.inner].clone());
            let mut captured = function.static_values.borrow_mut();
            let variable = match captured.get(&key) {
                _ if capture.capturing == Capturing::Reference => captured.reference(key),
                Some(value) => Reference::new(value.get()),
                None => continue,
            };
            self.frame_mut().bind(VariableId::Local(capture.inner), variable);
        }
        match self.execute_all(&function.body)? {
            Flow::Return(result) => Ok(result),
            _ => self.no_result(function),
        }
    }
}
