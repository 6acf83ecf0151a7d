//! Where an exception was made, and the calls that led there.

use super::frame::Origin;
use super::{Frame, Interpreter, set_exception_field};
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::report::Severity;
use crate::php::value::{Array, Key, Object, Slot, Str, Value};

/// A call as a trace shows it.
#[derive(Clone)]
struct TracedCall {
    class: Option<Str>,
    has_object: bool,
    function: Str,
    arguments: Array,
}

impl Interpreter<'_> {
    pub(super) fn record_origin(&self, exception: &Object) {
        let mut trace = Array::default();
        for (caller, frame) in self.frames.iter().zip(&self.frames[1..]).rev() {
            if frame.origin == Origin::Code
                && is_compiled_away(frame)
                && self.has(Change::InlinedFunctions)
            {
                continue;
            }
            let is_from_code = caller.callee.function.native.is_none() && frame.line > 0;
            let line = is_from_code.then_some(frame.line);
            for call in traced_calls(frame, self.dialect) {
                trace.push(self.trace_entry(call, line));
            }
        }
        set_exception_field(exception, "file", self.path.into());
        set_exception_field(exception, "line", self.line.into());
        set_exception_field(exception, "trace", trace.into());
    }

    /// Notes the calls under way, before a fatal error unwinds them.
    pub(super) fn record_fatal_origin(&mut self) {
        if self.has(Change::FatalErrorTraces) && self.fatal_origin.is_none() {
            self.fatal_origin = self.instantiate(&self.library.class("Exception")).ok();
        }
    }

    /// The calls that led to a fatal error, if the edition shows them and the limits allow it.
    pub(super) fn fatal_trace(&mut self, severity: Severity) -> Option<String> {
        self.record_fatal_origin();
        let origin = self.fatal_origin.take().filter(|_| severity != Severity::Parse)?;
        match self.call_method(&origin, "gettraceasstring", []).ok()?.into_value() {
            Value::String(text) => Some(text.to_string()),
            _ => None,
        }
    }

    fn trace_entry(&self, call: TracedCall, line: Option<u32>) -> Array {
        let operator = if call.has_object { "->" } else { "::" };
        let fields = [
            ("file", line.map(|_| self.path.into())),
            ("line", line.map(Value::from)),
            ("function", Some(call.function.into())),
            ("class", call.class.clone().map(Value::from)),
            ("type", call.class.map(|_| operator.into())),
            ("args", Some(call.arguments.into())),
        ];
        fields.into_iter().filter_map(|(name, value)| Some((Key::from(name), value?))).collect()
    }
}

/// The function that runs, and then the method that was asked for if that is another.
fn traced_calls(frame: &Frame, dialect: Dialect) -> impl Iterator<Item = TracedCall> {
    let callee = &frame.callee;
    let running = TracedCall {
        class: callee.function.class().map(|class| class.name.text.clone()),
        has_object: callee.this.is_some(),
        function: callee.function.name.text.clone(),
        arguments: Array::list(frame.current_arguments(dialect)),
    };
    let asked_for = match (&callee.stands_in_for, &frame.arguments[..]) {
        (Some(name), [_, Slot::Value(Value::Array(arguments))])
            if !dialect.has(Change::CurrentArguments) =>
        {
            Some(TracedCall {
                function: name.clone(),
                arguments: arguments.clone(),
                ..running.clone()
            })
        }
        _ => callee.is_through_invoke.then(|| TracedCall {
            class: Some("Closure".into()),
            has_object: true,
            function: "__invoke".into(),
            arguments: running.arguments.clone(),
        }),
    };
    [running].into_iter().chain(asked_for)
}

/// Whether this is a function of the library that the compiler makes an operation of.
fn is_compiled_away(frame: &Frame) -> bool {
    let function = &frame.callee.function;
    function.owner.is_none()
        && frame.arguments.len() == 1
        && matches!(
            &*function.name.key,
            b"strlen" | b"count" | b"sizeof" | b"intval" | b"floatval" | b"boolval" | b"strval"
        )
}
