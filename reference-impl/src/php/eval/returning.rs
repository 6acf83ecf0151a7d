//! What a user function gives back: by value or by reference, and fitted to its return type.

use super::Interpreter;
use super::types::Wanted;
use super::variable::{Intent, Place};
use crate::php::class::Function;
use crate::php::complaint::element::{self, Purpose};
use crate::php::complaint::types;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Expression, ExpressionKind};
use crate::php::syntax::types::Keyword;
use crate::php::value::{Reference, Slot, Value};

impl Interpreter<'_> {
    /// `return`
    pub(super) fn result(&mut self, expression: &Expression) -> Run<Slot> {
        let function = self.frame().callee.function.clone();
        let result = match &expression.kind {
            _ if !function.returns_reference => self.evaluate(expression)?.into(),
            ExpressionKind::Variable(variable) => {
                match self.place_of(variable, Intent::Write, Purpose::Result)? {
                    Place::Stored(reference) => Slot::Reference(reference),
                    Place::StringOffset => {
                        return self.fail(element::misused_offset(Purpose::Result));
                    }
                    place => place.get().into(),
                }
            }
            _ => self.evaluate_slot(expression)?,
        };
        self.line = expression.line;
        let result = self.fit_result(&function, result)?;
        if function.returns_reference { self.returned_reference(result) } else { Ok(result) }
    }

    /// The result of a function whose body ends without `return`.
    pub(super) fn no_result(&mut self, function: &Function) -> Run<Slot> {
        self.line = function.end_line;
        match &function.returns {
            Some(returns) if returns.has(Keyword::Never) => {
                self.fail(types::never_returned(function))
            }
            Some(returns) if !returns.has(Keyword::Void) => {
                self.refuse_result(function, Wanted(returns, function.class().as_ref()), None)
            }
            _ if function.returns_reference => self.returned_reference(Slot::default()),
            _ => Ok(Slot::default()),
        }
    }

    fn fit_result(&mut self, function: &Function, result: Slot) -> Run<Slot> {
        let Some(returns) = function.returns.as_ref().filter(|returns| !returns.has(Keyword::Void))
        else {
            return Ok(result);
        };
        let (scope, is_reference) = (function.class(), matches!(result, Slot::Reference(_)));
        let wanted = Wanted(returns, scope.as_ref());
        let variable = match result {
            Slot::Reference(variable) => variable,
            Slot::Value(value) => Reference::new(self.offer(value, wanted, function.mode)?),
        };
        if !self.fit_variable(&variable, wanted, function.mode)? {
            return self.refuse_result(function, wanted, Some(&variable.get()));
        }
        Ok(if is_reference { Slot::Reference(variable) } else { variable.get().into() })
    }

    fn refuse_result(
        &mut self,
        function: &Function,
        wanted: Wanted,
        given: Option<&Value>,
    ) -> Run<Slot> {
        self.fail(self.mismatch(wanted, given, |mismatch| mismatch.of_result(function)))
    }

    /// After the notice the result counts as a reference, so its receiver does not complain too.
    fn returned_reference(&mut self, result: Slot) -> Run<Slot> {
        if let Slot::Value(_) = result {
            self.notice("Only variable references should be returned by reference")?;
        }
        Ok(Slot::Reference(result.into_reference()))
    }
}
