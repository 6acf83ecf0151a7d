//! Raising diagnostics and errors, and passing them to the program's error handler.

use super::Interpreter;
use crate::php::class::Callee;

use crate::php::report::{Message, Severity};
use crate::php::stop::{Run, Stop};
use crate::php::value::{Slot, Value, heap};

pub(crate) struct Handler {
    /// As it was given to `set_error_handler`.
    pub callable: Value,
    callee: Callee,
    /// The severities that it takes.
    mask: i64,
    _cost: heap::Charge,
}

impl Handler {
    pub(crate) fn new(callable: Value, callee: Callee, mask: i64) -> Self {
        Self { callable, callee, mask, _cost: heap::Charge::for_elements(1) }
    }
}

impl Interpreter<'_> {
    pub(crate) fn notice(&mut self, text: impl Into<String>) -> Run<()> {
        self.raise(Severity::Notice, text.into())
    }

    pub(crate) fn warn(&mut self, text: impl Into<String>) -> Run<()> {
        self.raise(Severity::Warning, text.into())
    }

    pub(crate) fn strict(&mut self, text: impl Into<String>) -> Run<()> {
        self.raise(Severity::Strict, text.into())
    }

    /// `php.error.recoverable`: it returns only if a handler takes the error.
    pub(crate) fn recoverable(&mut self, text: impl Into<String>) -> Run<()> {
        self.raise(Severity::Recoverable, text.into())
    }

    pub(crate) fn fatal<T>(&self, text: impl Into<String>) -> Run<T> {
        Err(Stop::error(Severity::Error, text, self.line))
    }

    pub(crate) fn raise(&mut self, severity: Severity, text: String) -> Run<()> {
        let message = Message { severity, text, file: None, line: self.line };
        if self.is_handled(&message)? {
            return Ok(());
        }
        if severity.level().is_none() {
            return Err(Stop::Error(Box::new(message)));
        }
        let is_shown = severity.is_in(self.error_reporting);
        let written = if is_shown { self.report.diagnose(message) } else { Ok(()) };
        self.check_output(written)
    }

    /// The handler is off while it runs, and comes back unless it has set another.
    fn is_handled(&mut self, message: &Message) -> Run<bool> {
        let Some(handler) = self.handler.take_if(|handler| message.severity.is_in(handler.mask))
        else {
            return Ok(false);
        };
        if self.postponed.is_some() {
            self.handler = Some(handler);
            return Ok(true);
        }
        let arguments: [Slot; 5] = [
            (message.severity as i64).into(),
            message.text.as_str().into(),
            self.path.into(),
            message.line.into(),
            self.frame().variables().into(),
        ];
        let verdict = self.call_with(handler.callee.clone(), arguments);
        self.handler.get_or_insert(handler);
        if let Err(Stop::Throw(exception)) = verdict {
            self.postponed = Some(exception);
            return Ok(true);
        }
        Ok(!verdict?.is_false())
    }

    /// One step of evaluation, before and after which a handler's exception is thrown.
    pub(super) fn operation<T>(&mut self, step: impl FnOnce(&mut Self) -> Run<T>) -> Run<T> {
        self.throw_postponed()?;
        let outcome = self.nested(step);
        self.finish_operation(outcome)
    }

    /// PHP finishes an operation before it throws what a handler threw. No call is made meanwhile.
    pub(super) fn throw_postponed(&mut self) -> Run<()> {
        self.postponed.take().map_or(Ok(()), |exception| Err(Stop::Throw(exception)))
    }

    /// The outcome of an operation, unless a handler threw during it. A fatal error stays one.
    pub(super) fn finish_operation<T>(&mut self, outcome: Run<T>) -> Run<T> {
        match outcome {
            Ok(_) | Err(Stop::Throw(_)) => self.throw_postponed().and(outcome),
            Err(_) => outcome,
        }
    }

    /// `@`. A level that `work` sets itself is kept.
    pub(super) fn silenced<T>(&mut self, work: impl FnOnce(&mut Self) -> Run<T>) -> Run<T> {
        let level = std::mem::take(&mut self.error_reporting);
        let result = work(self);
        if self.error_reporting == 0 && !matches!(result, Err(Stop::Error(_))) {
            self.error_reporting = level;
        }
        result
    }
}
