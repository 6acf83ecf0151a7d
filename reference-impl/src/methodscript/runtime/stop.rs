//! The ways in which evaluation is cut short.

use std::rc::Rc;

use castiron_spec::{ErrorKind, ProgramError};

use crate::methodscript::error::{Compiled, Line, excerpt, unsupported};
use crate::methodscript::value::{Thrown, Value};

pub(super) type Evaluated<T = Value> = Result<T, Stop>;

pub(super) const STRAY_JUMP: &str = "`return`, `break` or `continue` with nothing to leave";

/// Operations on values know no lines. The innermost expression adds its own on the way out.
pub(super) struct Stop {
    pub(super) cause: Box<Cause>,
    pub(super) line: Option<Line>,
}

pub(super) enum Cause {
    /// The only cause that a program can catch.
    Thrown(Rc<Thrown>),
    Return(Value),
    /// Out of this many loops and switches.
    Break(usize),
    /// Past this many turns.
    Continue(usize),
    Died,
    Limit(&'static str),
    /// MethodScript gives these values a meaning that the subset lacks.
    Unsupported(&'static str),
    EffectInTrial,
}

impl Stop {
    pub(super) fn exception(class: &'static str, message: impl AsRef<str>) -> Self {
        Cause::Thrown(Rc::new(Thrown { class, message: excerpt(message.as_ref()).into() })).into()
    }

    pub(super) fn cast_exception(message: impl AsRef<str>) -> Self {
        Self::exception("CastException", message)
    }

    pub(super) fn range_exception(message: impl AsRef<str>) -> Self {
        Self::exception("RangeException", message)
    }

    pub(super) fn format_exception(message: impl AsRef<str>) -> Self {
        Self::exception("FormatException", message)
    }

    /// An operator or function was given the wrong sort of value.
    pub(super) fn expected(wanted: &str, found: &Value) -> Self {
        Self::cast_exception(format!("expected {wanted}, but found {}", found.own_type()))
    }

    pub(super) fn limit(message: &'static str) -> Self {
        Cause::Limit(message).into()
    }

    pub(super) fn unsupported(construct: &'static str) -> Self {
        Cause::Unsupported(construct).into()
    }

    pub(super) fn at(mut self, line: Line) -> Self {
        self.line.get_or_insert(line);
        self
    }

    /// The error that ends the program, unless this is a normal end.
    pub(super) fn into_error(self) -> Compiled<Option<ProgramError>> {
        let line = self.line.unwrap_or(1);
        let (kind, class, message) = match *self.cause {
            Cause::Thrown(thrown) => {
                (ErrorKind::Exception, Some(thrown.class.to_owned()), excerpt(&thrown.message))
            }
            Cause::Return(_) | Cause::Break(_) | Cause::Continue(_) => {
                return unsupported(line, STRAY_JUMP);
            }
            Cause::Limit(message) => (ErrorKind::FatalError, None, message.to_owned()),
            Cause::Unsupported(construct) => return unsupported(line, construct),
            Cause::Died | Cause::EffectInTrial => return Ok(None),
        };
        Ok(Some(ProgramError { kind, class, message, line: self.line }))
    }
}

impl From<Cause> for Stop {
    fn from(cause: Cause) -> Self {
        Self { cause: Box::new(cause), line: None }
    }
}
