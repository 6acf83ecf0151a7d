//! How the parser complains of a program, and how it refuses one.

use super::Parser;
use crate::php::complaint::{Complaint, Reaction, compile};
use crate::php::edition::Change;
use crate::php::report::Severity;
use crate::php::stop::{Run, Stop, unsupported};
use crate::php::syntax::token::Kind;

impl Parser<'_> {
    /// Does what the edition does about a complaint. It returns only if compiling goes on.
    pub(super) fn complain(&mut self, complaint: Complaint) -> Run<()> {
        self.complain_at(complaint, self.line())
    }

    /// As [`Self::complain`], about the function that is being read.
    pub(super) fn complain_of_function(&mut self, complaint: Complaint) -> Run<()> {
        let is_at_start =
            self.has(Change::AbstractSyntaxTree) && !self.function.name.text.is_empty();
        let line = if is_at_start { self.function.line } else { self.line() };
        self.complain_at(complaint, line)
    }

    pub(super) fn complain_at(&mut self, complaint: Complaint, line: u32) -> Run<()> {
        match complaint.reaction(self.dialect) {
            Reaction::Silence => Ok(()),
            Reaction::Raise(severity, text) => self.compiler.diagnose(severity, text, line),
            Reaction::Throw(_, text) => Err(Stop::error(Severity::CompileError, text, line)),
        }
    }

    pub(super) fn refuse<T>(&self, message: impl Into<String>) -> Run<T> {
        Err(Stop::error(Severity::CompileError, message, self.line()))
    }

    /// As [`Self::refuse`], where the words depend on the edition.
    pub(super) fn reject<T>(&mut self, complaint: Complaint) -> Run<T> {
        self.complain(complaint)?;
        unreachable!("compiling went on after an error")
    }

    pub(super) fn unexpected<T>(&self) -> Run<T> {
        self.syntax_error(None)
    }

    pub(super) fn expected<T>(&self, alternatives: &str) -> Run<T> {
        self.syntax_error(Some(alternatives))
    }

    /// A token that only a construct outside the subset has is no error of the program.
    fn syntax_error<T>(&self, alternatives: Option<&str>) -> Run<T> {
        let token = self.tokens[self.position];
        match token.kind {
            Kind::Fixed("\\" | "namespace" | "__namespace__") => unsupported("namespaces"),
            Kind::Fixed("readonly") if self.peek_at(1) == Kind::Fixed("(") => {
                unsupported("a function named readonly")
            }
            Kind::Fixed("yield") => unsupported("generators"),
            Kind::Fixed("#[") => unsupported("attributes"),
            Kind::Fixed("|>") => unsupported("the pipe operator"),
            _ => {
                let text = compile::syntax_error(
                    self.dialect,
                    &token.describe(self.dialect),
                    alternatives,
                );
                Err(Stop::error(Severity::Parse, text, token.line))
            }
        }
    }
}
