//! Expressions that have a value.

use std::slice;

use super::Machine;
use super::arrays::Missing;
use super::calls::Argument;
use super::library::is_constant;
use super::stop::{Cause, Evaluated, Stop};
use crate::methodscript::syntax::ast::{Assignment, Connective, Expr, ExprKind};
use crate::methodscript::value::Value;

impl<'s> Machine<'_, 's> {
    pub(super) fn evaluate(&mut self, expr: &'s Expr) -> Evaluated {
        self.descend(0, |machine| machine.evaluate_kind(expr)).map_err(|stop| stop.at(expr.line))
    }

    fn evaluate_kind(&mut self, expr: &'s Expr) -> Evaluated {
        match &expr.kind {
            ExprKind::Literal(value) => Ok(value.clone()),
            ExprKind::Variable(_) | ExprKind::Field { .. } | ExprKind::Static { .. } => {
                self.read(expr)
            }
            ExprKind::Slice(..) => Err(Stop::unsupported("a slice as a value")),
            ExprKind::Index { array, key } => self.index(array, key, Missing::Throws),
            ExprKind::Array { elements, is_associative } => {
                self.new_array(elements, *is_associative)
            }
            ExprKind::Closure(routine) => self.new_closure(*routine),
            ExprKind::Call { callee, arguments } => match doubly_negated(expr) {
                Some(operand) => self.evaluate(operand),
                None => self.call(callee, arguments),
            },
            ExprKind::Logic { connective, operands } => self.connect(*connective, operands),
            ExprKind::Assign { target, how, value } => self.assign(target, *how, value),
            // cross-cast.as.converts, cross-cast.as.refusal
            ExprKind::As { value, wanted } => {
                let value = self.evaluate(value)?;
                self.convert(Argument::auto(value), wanted)
            }
            ExprKind::InstanceOf { value, wanted } => {
                let value = self.evaluate(value)?;
                Ok(Value::Boolean(self.world.is_instance(&value, wanted)))
            }
            ExprKind::Return(value) => {
                let value = value.as_ref().map_or(Ok(Value::Void), |value| self.evaluate(value))?;
                Err(Cause::Return(value).into())
            }
            ExprKind::Break(count) => Err(Cause::Break(*count).into()),
            ExprKind::Continue(count) => Err(Cause::Continue(*count).into()),
            _ if expr.is_statement => Err(Stop::unsupported("a statement as a value")),
            ExprKind::Sequence { items, .. } => self.side_by_side(items),
            _ => self.branch(expr, Self::evaluate),
        }
    }

    /// `methodscript.syntax.layout`
    fn side_by_side(&mut self, items: &'s [Expr]) -> Evaluated {
        // MethodScript drops an `if` that it knows to do nothing, and the blank before it.
        let may_vanish = |item: &Expr| {
            matches!(&item.kind, ExprKind::If { branches, otherwise: None }
                if branches.iter().all(|(condition, _)| is_constant(condition)))
        };
        if items.iter().any(may_vanish) {
            return Err(Stop::unsupported("joining a value to an `if` that has no `else`"));
        }
        self.call_function("sconcat", Vec::new(), items)
    }

    /// `methodscript.values.operators`
    fn connect(&mut self, connective: Connective, operands: &'s [Expr]) -> Evaluated {
        let goes_on = connective == Connective::And;
        let mut last = Value::Boolean(goes_on);
        for operand in operands {
            last = self.evaluate(operand)?;
            if last.is_true() != goes_on {
                break;
            }
        }
        Ok(if connective == Connective::FirstTrue { last } else { Value::Boolean(last.is_true()) })
    }

    /// `cross-cast.place.declaration`, `cross-cast.place.assignment`
    fn assign(&mut self, target: &'s Expr, how: Assignment, source: &'s Expr) -> Evaluated {
        match (&target.kind, how) {
            (ExprKind::Variable(variable), Assignment::Declaration) => {
                let argument = self.argument(source)?;
                self.declare(variable, argument)
            }
            (ExprKind::Index { array, key }, Assignment::Step { is_upward, gives_old_value }) => {
                let (array, key) = (self.evaluate(array)?, self.evaluate(key)?);
                let amount = self.amount(source)?;
                let old = self.element(array.as_array()?, &key)?;
                if !matches!(old, Value::Int(_) | Value::Double(_)) {
                    return Err(Stop::expected("a number", &old));
                }
                let new = old.stepped(amount, is_upward)?;
                self.set_element(array.as_array()?, &key, new.clone())?;
                Ok(if gives_old_value { old } else { new })
            }
            // As in MethodScript, a compound assignment evaluates the array and the key twice.
            (ExprKind::Index { array, key }, _) => {
                let (array, key) = (self.container(array)?, self.evaluate(key)?);
                let value = match how {
                    Assignment::Compound(function) => {
                        let old = self.evaluate(target)?;
                        self.call_function(function, vec![old], slice::from_ref(source))?
                    }
                    _ => self.evaluate(source)?,
                };
                self.set_element(array.as_array()?, &key, value.clone()).map(|()| value)
            }
            (_, Assignment::Declaration | Assignment::Plain) => {
                let (location, argument) = (self.locate(target)?, self.argument(source)?);
                self.store(&location, argument)
            }
            (_, Assignment::Compound(function)) => {
                let location = self.locate(target)?;
                let new = self.call_function(
                    function,
                    vec![self.load(&location)],
                    slice::from_ref(source),
                )?;
                self.store(&location, Argument::auto(new))
            }
            (_, Assignment::Step { is_upward, gives_old_value }) => {
                let (location, amount) = (self.locate(target)?, self.amount(source)?);
                let old = self.load(&location);
                let new = self.store(&location, Argument::auto(old.stepped(amount, is_upward)?))?;
                Ok(if gives_old_value { old } else { new })
            }
        }
    }

    fn amount(&mut self, source: &'s Expr) -> Evaluated<i64> {
        match self.evaluate(source)? {
            Value::Int(amount) => Ok(amount),
            _ => Err(Stop::unsupported("inc() or dec() by what is no int")),
        }
    }
}

/// The `x` of `!!x`. MethodScript drops the two operators, unless it knows `x` when it compiles.
fn doubly_negated(expr: &Expr) -> Option<&Expr> {
    let operand = expr.arguments_of("not")?.first()?.arguments_of("not")?.first()?;
    (!is_constant(operand)).then_some(operand)
}
