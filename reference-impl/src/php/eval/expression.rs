//! Expressions.

use super::Interpreter;
use super::frame::VariableId;
use super::variable::Reading;
use crate::php::complaint::conversion;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Expression, ExpressionKind, Local, MatchArm};
use crate::php::value::{Slot, Str, Value};

/// An evaluated operand. PHP reads a plain variable only when the operation runs, which is why
/// `$a + $a++` sees the incremented `$a` on its left.
#[derive(Clone)]
pub(super) enum Operand {
    /// PHP 5 reads a reference late too.
    Result(Slot),
    Local(Local),
}

impl From<Value> for Operand {
    fn from(value: Value) -> Self {
        Self::Result(value.into())
    }
}

impl Interpreter<'_> {
    pub(super) fn evaluate(&mut self, expression: &Expression) -> Run<Value> {
        self.evaluate_slot(expression).map(Slot::into_value)
    }

    /// The result is a reference if the expression stands for one.
    pub(super) fn evaluate_slot(&mut self, expression: &Expression) -> Run<Slot> {
        self.line = expression.line;
        self.operation(|php| php.compute(&expression.kind, expression.line))
    }

    fn compute(&mut self, kind: &ExpressionKind, line: u32) -> Run<Slot> {
        use ExpressionKind as Kind;
        let value = match kind {
            Kind::Variable(variable) => return self.read_variable(variable),
            Kind::Call(call) => return self.call_expression(call, line),
            Kind::AssignReference(target, source) => {
                return self.assign_reference(target, source, line);
            }
            Kind::Literal(value) => Ok(value.clone()),
            Kind::Constant(name) => self.constant_or_name(name),
            Kind::ClassConstant(class, name) => self.class_constant_expression(class, name),
            Kind::NameOfClass(class) => self.name_of_class(class),
            Kind::Spread(_) | Kind::Named(..) => {
                unreachable!("the parser lets these stand only in a call or an array")
            }
            Kind::Nullsafe { subject, local, rest } => {
                let subject = self.evaluate(subject)?;
                self.unless_null(subject, *local, |php| php.evaluate(rest))
            }
            Kind::Template(parts) => self.template(parts),
            Kind::Array(items) => self.array_literal(items),
            Kind::New(new) => self.new_expression(new, line),
            Kind::Closure(declaration) => self.closure_expression(declaration),
            Kind::Assign(target, source) => self.assign_expression(target, source, line),
            Kind::AssignList(targets, source) => self.assign_list(targets, source, line),
            Kind::AssignIfNull(target, source) => self.assign_if_null(target, source, line),
            Kind::AssignWith(operator, target, source) => {
                self.assign_with(*operator, target, source, line)
            }
            Kind::Increment { target, amount, yields_old } => {
                self.increment(target, *amount, *yields_old)
            }
            Kind::Unary(operator, operand) => self.unary(*operator, operand, line),
            Kind::Chain(first, links) => self.chain(first, links),
            Kind::Coalesce(left, right) => match self.evaluate_quietly(left)? {
                Value::Null => self.evaluate(right),
                value => Ok(value),
            },
            Kind::Match(subject, arms) => self.match_expression(subject, arms, line),
            Kind::Isset(variables) => self.are_set(variables).map(Value::Bool),
            Kind::Empty(variable) => self.is_empty(variable).map(Value::Bool),
        };
        let value = value?;
        if self.has(Change::TemporaryAssignments) {
            return Ok(value.into());
        }
        Ok(self.assigned_reference(kind).unwrap_or(Slot::Value(value)))
    }

    /// An assignment to a variable that is a reference stands for that reference.
    fn assigned_reference(&self, kind: &ExpressionKind) -> Option<Slot> {
        let (ExpressionKind::Assign(target, _)
        | ExpressionKind::AssignWith(_, target, _)
        | ExpressionKind::Increment { target, yields_old: false, .. }) = kind
        else {
            return None;
        };
        self.frame()
            .get(&VariableId::Local(target.as_local()?))
            .filter(|slot| slot.shared().is_some())
    }

    pub(super) fn test(&mut self, condition: &Expression) -> Run<bool> {
        let value = self.evaluate(condition)?;
        self.bool_of(&value)
    }

    pub(super) fn operand(&mut self, expression: &Expression) -> Run<Operand> {
        match expression.as_local() {
            Some(local) => Ok(Operand::Local(local)),
            None if self.has(Change::AbstractSyntaxTree) => {
                self.evaluate(expression).map(Operand::from)
            }
            None => self.evaluate_slot(expression).map(Operand::Result),
        }
    }

    pub(super) fn value(&mut self, operand: Operand) -> Run<Value> {
        self.read_late(operand, Reading::Loud)
    }

    pub(super) fn quiet_value(&mut self, operand: Operand) -> Run<Value> {
        self.read_late(operand, Reading::Quiet)
    }

    fn read_late(&mut self, operand: Operand, reading: Reading) -> Run<Value> {
        match operand {
            Operand::Result(result) => Ok(result.into_value()),
            Operand::Local(local) => {
                self.read_named(&VariableId::Local(local), reading).map(Slot::into_value)
            }
        }
    }

    fn template(&mut self, parts: &[Expression]) -> Run<Value> {
        let mut text = Str::default();
        for part in parts {
            let value = self.evaluate(part)?;
            let more = self.string_of(&value)?;
            self.append(&mut text, &more)?;
        }
        Ok(text.into())
    }

    fn match_expression(
        &mut self,
        subject: &Expression,
        arms: &[MatchArm],
        line: u32,
    ) -> Run<Value> {
        let subject = self.evaluate(subject)?;
        for arm in arms {
            for label in &arm.labels {
                let label = self.evaluate(label)?;
                if self.is_identical(&subject, &label)? {
                    return self.evaluate(&arm.result);
                }
            }
        }
        self.line = line;
        match arms.iter().find(|arm| arm.labels.is_empty()) {
            Some(default) => self.evaluate(&default.result),
            None => self.fail(conversion::unmatched(self.dialect, &subject)),
        }
    }
}
