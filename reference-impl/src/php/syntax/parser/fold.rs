//! What the compiler computes itself, and what it does to the operands that it leaves.

use super::Parser;
use crate::php::complaint::{compile, conversion};
use crate::php::edition::Change;
use crate::php::limits::FOLDED_BYTES;
use crate::php::stop::Run;
use crate::php::syntax::ast::{
    Arithmetic, ArrayItem, BinaryOperator, Expression, ExpressionKind, LinkKind, UnaryOperator,
};
use crate::php::value::{Type, Value};

/// How much is computed at this point of the source.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Folding {
    All,
    /// In the default of a parameter, a constant keeps its name.
    Literals,
    /// `cast-hints.default.literal` judges the default as it is written.
    Nothing,
}

impl Parser<'_> {
    /// The literal that an expression amounts to, or else the expression.
    pub(super) fn folded(&mut self, expression: Expression) -> Run<Expression> {
        if self.folding == Folding::Nothing || !self.is_foldable(&expression) {
            return Ok(expression);
        }
        self.computed(expression)
    }

    /// As [`Self::folded`], for an expression that is known to be made of literals.
    pub(super) fn computed(&mut self, expression: Expression) -> Run<Expression> {
        self.check_folding(&expression)?;
        let (value, line) = (self.compiler.fold(&expression), expression.line);
        Ok(value.map_or(expression, |value| Expression::literal(value, line)))
    }

    fn is_foldable(&self, expression: &Expression) -> bool {
        self.has(Change::ConstantExpressions)
            && match &expression.kind {
                ExpressionKind::Constant(_) => self.folding == Folding::All,
                ExpressionKind::Unary(UnaryOperator::Not | UnaryOperator::BitwiseNot, operand) => {
                    is_small_literal(operand)
                }
                ExpressionKind::Chain(first, links) => {
                    is_small_literal(first)
                        && links.iter().all(|link| has_only_literals(&link.kind))
                }
                ExpressionKind::Array(items) => items.iter().all(|item| {
                    item.key
                        .iter()
                        .chain([item.value.unspread()])
                        .all(|part| part.as_literal().is_some())
                }),
                _ => false,
            }
    }

    /// What would be an exception when it runs can be an error that keeps anything from running.
    fn check_folding(&mut self, expression: &Expression) -> Run<()> {
        match &expression.kind {
            ExpressionKind::Unary(UnaryOperator::BitwiseNot, operand)
                if let Some(Value::Null | Value::Bool(_) | Value::Array(_)) =
                    operand.as_literal() =>
            {
                self.complain(compile::unsupported_literals())
            }
            ExpressionKind::Chain(left, links) if is_refused_arithmetic(left, &links[0].kind) => {
                self.complain(compile::unsupported_literals())
            }
            ExpressionKind::Array(items) => items.iter().try_for_each(|item| self.check_item(item)),
            _ => Ok(()),
        }
    }

    fn check_item(&mut self, item: &ArrayItem) -> Run<()> {
        if let Some(Value::Array(_)) = item.key.as_ref().and_then(Expression::as_literal) {
            return self.refuse("Illegal offset type");
        }
        match (&item.value.kind, item.value.unspread().as_literal()) {
            (ExpressionKind::Spread(_), Some(value)) if !value.is_compound() => {
                self.reject(compile::literal_not_unpacked(self.dialect, value))
            }
            _ => Ok(()),
        }
    }

    /// The compiler makes a string of a literal that is concatenated, and a bool of one beside `xor`.
    pub(super) fn convert_nan(&mut self, operand: &mut Expression, target: Type) -> Run<()> {
        if is_nan(operand) {
            self.complain(conversion::nan_converted(target))?;
            operand.kind = ExpressionKind::Literal(if target == Type::Bool {
                true.into()
            } else {
                "NAN".into()
            });
        }
        Ok(())
    }

    /// A literal array that is concatenated becomes a string before the other operand does.
    pub(super) fn with_array_cast(&self, operand: Expression) -> Expression {
        match operand.as_literal() {
            Some(Value::Array(_)) => {
                self.node(ExpressionKind::Unary(UnaryOperator::Cast(Type::String), operand.into()))
            }
            _ => operand,
        }
    }

    /// `left` is missing if it is the result of an earlier operator.
    pub(super) fn binary_link(
        &self,
        left: Option<&Expression>,
        operator: BinaryOperator,
        right: Expression,
    ) -> LinkKind {
        use Arithmetic::{BitwiseAnd, BitwiseOr, BitwiseXor, Multiply};
        match operator {
            BinaryOperator::Arithmetic(
                operator @ (Multiply | BitwiseAnd | BitwiseOr | BitwiseXor),
            ) if self.has(Change::CommutedOperands)
                && left.map_or(Storage::Temporary, storage) < storage(&right) =>
            {
                LinkKind::Commuted(operator, right)
            }
            _ => LinkKind::Binary(operator, right),
        }
    }
}

/// Where PHP keeps an operand.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Storage {
    Literal,
    Temporary,
    Result,
    Variable,
}

fn storage(operand: &Expression) -> Storage {
    match &operand.kind {
        ExpressionKind::Literal(_) => Storage::Literal,
        ExpressionKind::Call(_) | ExpressionKind::New(_) => Storage::Result,
        _ if operand.as_local().is_some() => Storage::Variable,
        _ => Storage::Temporary,
    }
}

/// Whether an array meets `+`, `-`, `*` or `/`, other than in the union of two.
fn is_refused_arithmetic(left: &Expression, link: &LinkKind) -> bool {
    use Arithmetic::{Add, Divide, Multiply, Subtract};
    let LinkKind::Binary(BinaryOperator::Arithmetic(operator), right) = link else { return false };
    let [left, right] =
        [left, right].map(|operand| matches!(operand.as_literal(), Some(Value::Array(_))));
    match operator {
        Add => left != right,
        Subtract | Multiply | Divide => left || right,
        _ => false,
    }
}

fn has_only_literals(link: &LinkKind) -> bool {
    match link {
        LinkKind::Binary(_, right) | LinkKind::And(right) | LinkKind::Or(right) => {
            is_small_literal(right)
        }
        LinkKind::Conditional { then, otherwise } => {
            then.as_deref().into_iter().chain([otherwise]).all(is_small_literal)
        }
        LinkKind::Commuted(..) | LinkKind::InstanceOf(_) => false,
    }
}

fn is_small_literal(expression: &Expression) -> bool {
    match expression.as_literal() {
        Some(Value::String(text)) => text.len() <= FOLDED_BYTES,
        other => other.is_some(),
    }
}

fn is_nan(expression: &Expression) -> bool {
    matches!(expression.as_literal(), Some(Value::Float(number)) if number.is_nan())
}
