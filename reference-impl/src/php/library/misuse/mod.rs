//! The library's complaints: their words and their levels, edition by edition.

mod arrays;
mod format;
mod numbers;
mod parameters;
mod runtime;
mod strings;

use std::fmt::Display;
use std::rc::Rc;

use super::signature::Parameter;
use crate::php::class::Function;
use crate::php::complaint::{Complaint, deprecated, type_error, value_error, warning};
use crate::php::dialect::Dialect;
use crate::php::edition::Change::ConsistentTypeErrors;
use crate::php::eval::{Frame, Interpreter};
use crate::php::stop::Run;
use crate::php::value::Value;

pub(super) use format::Flaw;
pub(super) use parameters::Mismatch;
pub(crate) use runtime::constant_in_use;

/// The call of a built-in function that has something to complain of.
pub(super) struct Misuse {
    function: Rc<Function>,
    /// The class of its `$this`.
    receiver: Option<String>,
    argument_count: usize,
    dialect: Dialect,
}

impl Interpreter<'_> {
    fn misuse(&self) -> Misuse {
        let Frame { callee, arguments, .. } = self.innermost_frame();
        let receiver = callee.this.as_ref().map(|this| this.class.name.to_string());
        Misuse {
            function: callee.function.clone(),
            receiver,
            argument_count: arguments.len(),
            dialect: self.dialect,
        }
    }

    /// Complains in the name of the running function, which goes on unless that throws.
    pub(super) fn remark(&mut self, complaint: impl FnOnce(&Misuse) -> Complaint) -> Run<()> {
        self.emit(complaint(&self.misuse()))
    }

    /// As [`Self::remark`], and gives what the function then returns.
    pub(super) fn complain(
        &mut self,
        complaint: impl FnOnce(&Misuse) -> Complaint,
        result: impl Into<Value>,
    ) -> Run<Value> {
        self.remark(complaint).map(|()| result.into())
    }

    /// As [`Self::remark`], for a complaint that is thrown in every edition that makes it.
    pub(super) fn refuse<T>(&mut self, complaint: impl FnOnce(&Misuse) -> Complaint) -> Run<T> {
        self.fail(complaint(&self.misuse()))
    }
}

impl Misuse {
    fn prefixed(&self, text: impl Display) -> String {
        format!("{}(): {text}", self.function)
    }

    fn warning(&self, text: impl Display) -> Complaint {
        warning(self.prefixed(text))
    }

    fn deprecated(&self, text: impl Display) -> Complaint {
        deprecated(self.prefixed(text))
    }

    /// A value that the function cannot use: a warning in `old` words, until it throws its `demand`.
    fn bad_value(&self, old: &str, position: usize, demand: &str) -> Complaint {
        self.warning(old).since(ConsistentTypeErrors, value_error(self.argument(position, demand)))
    }

    /// A type that the function itself checks: the `old` complaint, until it throws.
    fn wrong_type(
        &self,
        old: Complaint,
        position: usize,
        wanted: &str,
        given: &Value,
    ) -> Complaint {
        old.since(ConsistentTypeErrors, type_error(self.must_be(position, wanted, given)))
    }

    /// `f(): Argument #1 ($name) text`
    fn argument(&self, position: usize, text: impl Display) -> String {
        self.prefixed(format!("Argument {} {text}", self.label(position)))
    }

    /// `#1 ($name)`, or `#1` alone for one of many.
    fn label(&self, position: usize) -> String {
        match self.parameter(position).map(|parameter| parameter.name) {
            None | Some("") => format!("#{}", position + 1),
            Some(name) => format!("#{} (${name})", position + 1),
        }
    }

    fn parameter(&self, position: usize) -> Option<&Parameter> {
        self.function.native.as_ref()?.signature_for(self.argument_count).parameter(position)
    }

    fn must_be(&self, position: usize, wanted: &str, given: &Value) -> String {
        let given = self.dialect.value_name(given);
        self.argument(position, format!("must be of type {wanted}, {given} given"))
    }
}
