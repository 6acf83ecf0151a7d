//! Raising diagnostics and errors, and passing them to the program's error handler.

use super::Interpreter;
use crate::php::class::Callee;
use crate::php::complaint::{self, Complaint, Reaction};
use crate::php::edition::Change;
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
    pub(crate) fn has(&self, change: Change) -> bool {
        self.dialect.has(change)
    }

    /// Does what the edition does about a complaint. It returns only if the program goes on.
    pub(crate) fn emit(&mut self, complaint: Complaint) -> Run<()> {
        match complaint.reaction(self.dialect) {
            Reaction::Silence => Ok(()),
            Reaction::Raise(severity @ (Severity::Error | Severity::CompileError), text) => {
                Err(Stop::error(severity, text, self.line))
            }
            Reaction::Raise(severity, text) => self.raise(severity, text),
            Reaction::Throw(class, text) => self.throw(class, text),
        }
    }

    /// As [`Self::emit`], for a complaint that is fatal or thrown in this edition.
    pub(crate) fn fail<T>(&mut self, complaint: Complaint) -> Run<T> {
        self.emit(complaint)?;
        unreachable!("the program went on after an error")
    }

    pub(crate) fn notice(&mut self, text: impl Into<String>) -> Run<()> {
        self.raise(Severity::Notice, text.into())
    }

    pub(crate) fn warn(&mut self, text: impl Into<String>) -> Run<()> {
        self.raise(Severity::Warning, text.into())
    }

    /// `php.error.recoverable`: it returns only if it is not thrown, and a handler takes it.
    pub(crate) fn recoverable(&mut self, text: impl Into<String>) -> Run<()> {
        self.emit(complaint::recoverable(text))
    }

    /// Throws an `Error`, or ends the program where there are none.
    pub(crate) fn error<T>(&mut self, text: impl Into<String>) -> Run<T> {
        self.fail(complaint::error(text))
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
        let context =
            (!self.has(Change::NoHandlerContext)).then(|| self.frame().variables().into());
        let arguments: [Slot; 4] = [
            (message.severity as i64).into(),
            message.text.as_str().into(),
            self.path.into(),
            message.line.into(),
        ];
        let verdict = self.call_with(handler.callee.clone(), arguments.into_iter().chain(context));
        self.handler.get_or_insert(handler);
        match verdict {
            Err(Stop::Throw(exception)) if !self.has(Change::ImmediateHandlerExceptions) => {
                self.postponed = Some(exception);
                Ok(true)
            }
            verdict => Ok(!verdict?.is_false()),
        }
    }

    /// Lets the operation under way go on after a throw, without the result.
    pub(crate) fn postpone<T: Default>(&mut self, outcome: Run<T>) -> Run<T> {
        let Err(Stop::Throw(exception)) = outcome else { return outcome };
        self.postponed.get_or_insert(exception);
        Ok(T::default())
    }

    /// One step of evaluation, before and after which a handler's exception is thrown.
    pub(super) fn operation<T>(&mut self, step: impl FnOnce(&mut Self) -> Run<T>) -> Run<T> {
        self.throw_postponed()?;
        let outcome = self.nested(step);
        self.finish_operation(outcome)
    }

    /// PHP 5 finishes an operation before it throws what a handler threw. No call is made meanwhile.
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
        let kept = if self.has(Change::UnsilencedFatalErrors) { Severity::FATAL } else { 0 };
        let level = self.error_reporting;
        self.error_reporting &= kept;
        let result = work(self);
        if self.error_reporting & !kept == 0 && !matches!(result, Err(Stop::Error(_))) {
            self.error_reporting = level;
        }
        result
    }
}
