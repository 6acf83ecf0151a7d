//! Unary and binary operators, and the order in which they read their operands.

use super::Interpreter;
use super::expression::Operand;
use crate::php::complaint::conversion;
use crate::php::convert::Mode;
use crate::php::edition::Change;
use crate::php::rfc;
use crate::php::stop::{Run, Stop};
use crate::php::syntax::ast::{
    BinaryOperator, Comparison, Expression, Link, LinkKind, Local, UnaryOperator,
};
use crate::php::value::{Type, Value};

impl Interpreter<'_> {
    pub(super) fn unary(
        &mut self,
        operator: UnaryOperator,
        operand: &Expression,
        line: u32,
    ) -> Run<Value> {
        let value = match operator {
            UnaryOperator::Silence => self.silenced(|php| php.evaluate(operand))?,
            _ => self.evaluate(operand)?,
        };
        self.line = line;
        match operator {
            UnaryOperator::Silence => Ok(value),
            UnaryOperator::Not => Ok(Value::Bool(!self.bool_of(&value)?)),
            UnaryOperator::BitwiseNot => self.bitwise_not(&value),
            UnaryOperator::Cast(target) => self.cast(&value, target),
            UnaryOperator::Clone => self.clone_object(&value),
            UnaryOperator::Throw => self.throw_value(value),
            UnaryOperator::Exit => self.exit(value),
            UnaryOperator::Print => {
                let text = self.string_of(&value)?;
                self.print(&text).map(|()| Value::Int(1))
            }
        }
    }

    fn exit(&mut self, mut status: Value) -> Run<Value> {
        if self.has(Change::ExitAsFunction) {
            status = match self.coerce(&status, &[Type::Int, Type::String], self.mode())? {
                Some(status) => status,
                None if status.is_null() && self.mode() == Mode::Weak => {
                    self.emit(conversion::null_exit_status()).map(|()| Value::Int(0))?
                }
                None => return self.fail(conversion::exit_status(self.dialect, &status)),
            };
        }
        if let Value::Int(status) = status {
            return Err(Stop::Exit(status as u8));
        }
        let text = self.string_of(&status)?;
        self.print(&text).and(Err(Stop::Exit(0)))
    }

    pub(super) fn chain(&mut self, first: &Expression, links: &[Link]) -> Run<Value> {
        self.line = first.line;
        let mut left = self.operand(first)?;
        for link in links {
            left = Operand::Result(self.apply_link(left, link)?.into());
            self.throw_postponed()?;
        }
        self.value(left)
    }

    fn apply_link(&mut self, left: Operand, link: &Link) -> Run<Value> {
        match &link.kind {
            LinkKind::Binary(operator, right) => {
                if let Operand::Local(local) = left
                    && right.as_local() == Some(local)
                    && let Some(number) = self.converted_once(local, *operator)?
                {
                    return self.binary(*operator, number.clone(), number);
                }
                // `a > b` is `b < a`. PHP 5.4, as GCC builds it, always reads the right variable first.
                let is_reversed = !self.has(Change::AbstractSyntaxTree)
                    || matches!(
                        operator,
                        BinaryOperator::Comparison(
                            Comparison::Greater | Comparison::GreaterOrEqual
                        )
                    );
                let (left, right) = self.operands(left, right, link.line, is_reversed)?;
                self.binary(*operator, left, right)
            }
            LinkKind::Commuted(operator, right) => {
                let (left, right) = self.operands(left, right, link.line, true)?;
                // The RFCs ask the left operand first, whatever the compiler has done.
                let left = rfc::operand(self, left)?;
                self.arithmetic(*operator, right, left)
            }
            LinkKind::And(right) => Ok((self.truth(left)? && self.test(right)?).into()),
            LinkKind::Or(right) => Ok((self.truth(left)? || self.test(right)?).into()),
            LinkKind::Conditional { then, otherwise } => {
                let condition = self.value(left)?;
                match (self.bool_of(&condition)?, then) {
                    (true, Some(then)) => self.evaluate(then),
                    (true, None) => Ok(condition),
                    (false, _) => self.evaluate(otherwise),
                }
            }
            LinkKind::InstanceOf(class) => {
                let value = self.value(left)?;
                self.is_instance(&value, class).map(Value::Bool)
            }
        }
    }

    /// The number that a variable stands for on both sides of `$a * $a`, where PHP reads it only once.
    pub(super) fn converted_once(
        &mut self,
        local: Local,
        operator: BinaryOperator,
    ) -> Run<Option<Value>> {
        match (operator, self.quiet_value(Operand::Local(local))?) {
            (
                BinaryOperator::Arithmetic(operator),
                operand @ (Value::String(_) | Value::Object(_)),
            ) if operator.wants_numbers()
                && self.has(Change::InvalidStringsInArithmetic)
                && !self.has(Change::StricterOperators)
                && (operand.as_object().is_none() || !rfc::converts_objects(self)) =>
            {
                Ok(self.number_operand(&operand)?.map(Value::from))
            }
            _ => Ok(None),
        }
    }

    fn operands(
        &mut self,
        left: Operand,
        right: &Expression,
        line: u32,
        is_reversed: bool,
    ) -> Run<(Value, Value)> {
        let right = self.operand(right)?;
        self.line = line;
        if is_reversed {
            let right = self.value(right)?;
            return Ok((self.value(left)?, right));
        }
        Ok((self.value(left)?, self.value(right)?))
    }

    fn truth(&mut self, operand: Operand) -> Run<bool> {
        let value = self.value(operand)?;
        self.bool_of(&value)
    }

    pub(super) fn binary(
        &mut self,
        operator: BinaryOperator,
        left: Value,
        right: Value,
    ) -> Run<Value> {
        match operator {
            BinaryOperator::Arithmetic(operator) => self.arithmetic(operator, left, right),
            BinaryOperator::Comparison(operator) => {
                self.comparison(operator, &left, &right).map(Value::Bool)
            }
            BinaryOperator::ThreeWay => self.three_way(&left, &right).map(Value::Int),
            BinaryOperator::Xor => Ok((self.bool_of(&left)? != self.bool_of(&right)?).into()),
            BinaryOperator::Concatenate => {
                let mut text = self.string_of(&left)?;
                drop(left);
                let more = self.string_of(&right)?;
                self.append(&mut text, &more)?;
                Ok(text.into())
            }
        }
    }
}
