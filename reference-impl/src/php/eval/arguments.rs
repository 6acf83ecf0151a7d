//! The arguments of a call: by value or by reference, spread, and by name.

use super::Interpreter;
use super::frame::VariableId;
use crate::php::class::{Callee, Passing};
use crate::php::complaint::call;
use crate::php::complaint::element::Purpose;
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{Expression, ExpressionKind, UnaryOperator};
use crate::php::value::{Key, Slot, Str, heap};

/// The arguments so far, by position. One that is given by name can leave gaps before it.
type Given = Vec<Option<Slot>>;

impl Interpreter<'_> {
    pub(super) fn arguments(
        &mut self,
        callee: &Callee,
        expressions: &[Expression],
    ) -> Run<Vec<Slot>> {
        let _cost = heap::Charge::for_elements(expressions.len());
        let mut given = Given::with_capacity(expressions.len());
        for expression in expressions {
            let (position, expression) = match &expression.kind {
                ExpressionKind::Spread(source) => {
                    self.spread_arguments(callee, source, &mut given)?;
                    continue;
                }
                ExpressionKind::Named(name, value) => {
                    (self.make_room(callee, Some(name), &mut given)?, &**value)
                }
                _ => (self.make_room(callee, None, &mut given)?, expression),
            };
            given[position] = Some(match callee.passing(position) {
                Passing::Value => self.evaluate(expression)?.into(),
                _ => self.reference_argument(callee, expression, position)?,
            });
        }
        let filled = given.into_iter().enumerate().map(|(position, argument)| {
            argument.map_or_else(|| self.skipped_argument(callee, position), Ok)
        });
        filled.collect()
    }

    /// The position of the next argument, or of the one with this name.
    fn make_room(&mut self, callee: &Callee, name: Option<&Str>, given: &mut Given) -> Run<usize> {
        let Some(name) = name else {
            given.push(None);
            return Ok(given.len() - 1);
        };
        let function = &callee.function;
        let named = function.locals.get_index_of(name).filter(|&local| {
            callee.stands_in_for.is_none()
                && function.parameters.get(local).is_some_and(|own| !own.is_variadic)
        });
        let Some(position) = named else {
            if function.native.is_some()
                || function.variadic().is_some()
                || callee.stands_in_for.is_some()
            {
                return unsupported("a named argument that no parameter has the name of");
            }
            return self.error(format!("Unknown named parameter ${name}"));
        };
        given.resize(given.len().max(position + 1), None);
        if given[position].is_some() {
            return self.error(format!("Named parameter ${name} overwrites previous argument"));
        }
        Ok(position)
    }

    fn skipped_argument(&mut self, callee: &Callee, position: usize) -> Run<Slot> {
        let function = &callee.function;
        let is_required = position < function.required_count()
            && self.has(Change::OptionalBeforeRequiredDeprecated);
        match &function.parameters[position].default {
            _ if function.native.is_some() => {
                unsupported("named arguments that skip a parameter of the library")
            }
            Some(default) if !is_required => {
                self.constant_expression(default, function.class().as_ref()).map(Slot::from)
            }
            _ => self.fail(call::argument_skipped(function, position)),
        }
    }

    /// The elements of an array in a variable can be passed by reference.
    fn spread_arguments(
        &mut self,
        callee: &Callee,
        source: &Expression,
        given: &mut Given,
    ) -> Run<()> {
        let value = self.evaluate(source)?;
        let Some(items) = self.unpacked(&value)? else {
            return self.emit(call::argument_not_unpacked(self.dialect, &value));
        };
        let variable =
            source.as_local().map(|local| self.frame_mut().reference(VariableId::Local(local)));
        let mut has_names = false;
        for (key, item) in items {
            let name = if let Key::String(name) = &key { Some(name) } else { None };
            if name.is_some() || has_names {
                self.emit(call::name_unpacked(name.is_some()))?;
                has_names = true;
            }
            let position = self.make_room(callee, name, given)?;
            let shared = variable.as_ref().filter(|_| callee.passing(position) != Passing::Value);
            let shared =
                shared.and_then(|variable| variable.edit_array(|array| array.reference(key)));
            given[position] =
                Some(shared.map_or_else(|| item.into_value().into(), Slot::Reference));
        }
        self.reserve(given.len() * size_of::<Slot>())
    }

    fn reference_argument(
        &mut self,
        callee: &Callee,
        expression: &Expression,
        position: usize,
    ) -> Run<Slot> {
        if let ExpressionKind::Variable(variable) = &expression.kind {
            let reference = self.reference_to(variable, Purpose::Argument)?;
            return Ok(Slot::Reference(reference.unwrap_or_default()));
        }
        let argument = self.evaluate_slot(expression)?;
        if callee.passing(position) == Passing::Either || matches!(argument, Slot::Reference(_)) {
            return Ok(argument);
        }
        let (is_result, is_tolerated) = match &expression.kind {
            ExpressionKind::Call(call) => (true, call.is_parenthesized),
            ExpressionKind::New(_) => (true, true),
            kind => (
                expression.is_addressable() && !self.has(Change::TemporaryAssignments),
                matches!(kind, ExpressionKind::Unary(UnaryOperator::Clone, _)),
            ),
        };
        if !is_result {
            return self.fail(call::value_for_reference(&callee.function, position));
        }
        if !is_tolerated || self.has(Change::AbstractSyntaxTree) {
            self.emit(call::result_as_reference("passed"))?;
        }
        Ok(argument)
    }
}
