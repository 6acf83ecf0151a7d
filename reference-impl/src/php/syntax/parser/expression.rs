//! Operators and assignments, by precedence climbing.

use std::mem;

use super::Parser;
use super::operator::{self, Infix, Precedence};
use crate::php::complaint::compile;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{
    Arithmetic, BinaryOperator, Expression, ExpressionKind, Link, LinkKind, UnaryOperator, Variable,
};
use crate::php::syntax::token::Kind;
use crate::php::value::Type;

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Run<Expression> {
        self.tighter_than(Precedence::Lowest)
    }

    /// An expression that may turn out to be wanted by reference, so that `[]` is still allowed.
    pub(super) fn expression_or_reference(&mut self) -> Run<Expression> {
        self.nested(|parser| parser.chain(Precedence::Lowest))
    }

    fn tighter_than(&mut self, floor: Precedence) -> Run<Expression> {
        let expression = self.nested(|parser| parser.chain(floor))?;
        self.check_readable(&expression)?;
        Ok(expression)
    }

    fn chain(&mut self, floor: Precedence) -> Run<Expression> {
        let mut first = self.operand()?;
        let mut links = Vec::new();
        let mut previous = Precedence::Lowest;
        while let Kind::Fixed(text) = self.peek()
            && let Some((precedence, infix)) = operator::infix(text, self.dialect)
            && precedence > floor
        {
            if precedence == previous && !precedence.is_associative() {
                return self.unexpected();
            }
            let kind = match infix {
                Infix::Binary(operator) => {
                    self.binary(links.is_empty().then_some(&mut first), operator, precedence)?
                }
                Infix::And => LinkKind::And(self.right_operand(precedence)?),
                Infix::Or => LinkKind::Or(self.right_operand(precedence)?),
                Infix::Conditional => self.conditional(links.last())?,
                Infix::InstanceOf => self.instance_test(links.is_empty().then_some(&first))?,
                Infix::Coalesce => {
                    let left = self.linked(first, mem::take(&mut links))?;
                    let right = self.right_operand(precedence)?;
                    first = self.node(ExpressionKind::Coalesce(left.into(), right.into()));
                    previous = precedence;
                    continue;
                }
            };
            links.push(Link { kind, line: self.next_line() });
            if first.as_literal().is_some()
                && self.has(Change::ConstantExpressions)
                && precedence != Precedence::Conditional
            {
                let chain = self.linked(first, mem::take(&mut links))?;
                first = self.folded(chain)?;
            }
            previous = precedence;
        }
        if links.is_empty() {
            return Ok(first);
        }
        let chain = self.linked(first, links)?;
        self.folded(chain)
    }

    fn linked(&self, first: Expression, links: Vec<Link>) -> Run<Expression> {
        self.check_readable(&first)?;
        Ok(if links.is_empty() {
            first
        } else {
            self.node(ExpressionKind::Chain(first.into(), links))
        })
    }

    /// Reads an operator and what follows it.
    fn right_operand(&mut self, precedence: Precedence) -> Run<Expression> {
        self.advance();
        self.tighter_than(precedence.right_floor())
    }

    /// `left` is missing if it is the result of an earlier operator.
    fn binary(
        &mut self,
        mut left: Option<&mut Expression>,
        operator: BinaryOperator,
        precedence: Precedence,
    ) -> Run<LinkKind> {
        let follows_concatenation = self.concatenation_end == self.position;
        let mut right = self.right_operand(precedence)?;
        let is_shift = precedence == Precedence::Shift;
        if operator == BinaryOperator::Concatenate {
            for operand in left.as_deref_mut().into_iter().chain([&mut right]) {
                self.convert_nan(operand, Type::String)?;
            }
            right = self.with_array_cast(right);
            self.concatenation_end = self.position;
        } else if operator == BinaryOperator::Xor
            && let Some(left) = left
                .as_deref_mut()
                .filter(|left| left.as_literal().and(right.as_literal()).is_some())
        {
            self.convert_nan(left, Type::Bool)?;
            self.convert_nan(&mut right, Type::Bool)?;
        } else if (follows_concatenation && (is_shift || precedence == Precedence::Sum))
            || (is_shift && self.concatenation_end == self.position)
        {
            self.complain(compile::concatenation_precedence(is_shift))?;
        }
        Ok(self.binary_link(left.as_deref(), operator, right))
    }

    fn conditional(&mut self, previous: Option<&Link>) -> Run<LinkKind> {
        self.advance();
        let then = if self.at(":") { None } else { Some(Box::new(self.expression()?)) };
        self.require(":")?;
        let otherwise = self.tighter_than(Precedence::Conditional)?;
        if let Some(Link { kind: LinkKind::Conditional { then: earlier, .. }, .. }) = previous {
            self.complain(compile::nested_conditional(earlier.is_some(), then.is_some()))?;
        }
        Ok(LinkKind::Conditional { then, otherwise })
    }

    fn instance_test(&mut self, left: Option<&Expression>) -> Run<LinkKind> {
        self.advance();
        let class = self.class_reference()?;
        if left.and_then(Expression::as_literal).is_some() {
            self.complain(compile::instance_test_of_literal())?;
        }
        Ok(LinkKind::InstanceOf(class))
    }

    pub(super) fn unary(
        &mut self,
        operator: UnaryOperator,
        precedence: Precedence,
    ) -> Run<Expression> {
        let operand = self.right_operand(precedence)?;
        self.folded(self.node(ExpressionKind::Unary(operator, Box::new(operand))))
    }

    /// `-x` is `x * -1`. In PHP 5 it is `0 - x`, which is why `-0.0` is a positive zero there.
    pub(super) fn signed(&mut self, sign: i64) -> Run<Expression> {
        let operand = self.right_operand(Precedence::Prefix)?;
        let is_number = operand.as_literal().is_some() && self.has(Change::ConstantExpressions);
        let (left, operator, right) = match sign {
            _ if self.has(Change::AbstractSyntaxTree) => {
                (operand, Arithmetic::Multiply, self.literal(sign))
            }
            1 => (self.literal(0_i64), Arithmetic::Add, operand),
            _ => (self.literal(0_i64), Arithmetic::Subtract, operand),
        };
        let kind = LinkKind::Binary(BinaryOperator::Arithmetic(operator), right);
        let signed = self.linked(left, vec![Link { kind, line: self.next_line() }])?;
        if is_number { self.computed(signed) } else { Ok(signed) }
    }

    pub(super) fn increment(
        &self,
        operator: &str,
        target: Variable,
        yields_old: bool,
    ) -> Expression {
        let amount = if operator == "++" { 1 } else { -1 };
        let kind = ExpressionKind::Increment { target: Box::new(target), amount, yields_old };
        Expression { kind, line: self.line() }
    }

    /// `operand`, with whatever assigns to it.
    pub(super) fn with_assignment(&mut self, operand: Expression) -> Run<Expression> {
        let Kind::Fixed(operator) = self.peek() else { return Ok(operand) };
        let compound = operator::compound_assignment(operator);
        if !matches!(operator, "=" | "??=" | "++" | "--") && compound.is_none() {
            return Ok(operand);
        }
        let target = self.writable(operand)?;
        self.advance();
        let kind = match (compound, operator) {
            (Some(compound), _) => {
                ExpressionKind::AssignWith(compound, target.into(), self.assigned()?)
            }
            (None, "=") => self.assignment(target)?,
            (None, "??=") if target.appends() => return self.refuse("Cannot use [] for reading"),
            (None, "??=") => {
                self.check_not_this(&target)?;
                ExpressionKind::AssignIfNull(target.into(), self.assigned()?)
            }
            (None, _) => return Ok(self.increment(operator, target, true)),
        };
        Ok(self.node(kind))
    }

    fn assignment(&mut self, target: Variable) -> Run<ExpressionKind> {
        self.check_not_this(&target)?;
        if !self.eat("&") {
            return Ok(ExpressionKind::Assign(target.into(), self.assigned()?));
        }
        let source = if self.at("new") && !self.has(Change::Php7Syntax) {
            self.complain(compile::new_by_reference())?;
            self.new_expression()?
        } else {
            self.variable_or_call()?
        };
        if let ExpressionKind::Nullsafe { .. } = source.kind {
            return self.refuse("Cannot take reference of a nullsafe chain");
        }
        Ok(ExpressionKind::AssignReference(target.into(), source.into()))
    }

    pub(super) fn assigned(&mut self) -> Run<Box<Expression>> {
        self.tighter_than(Precedence::Assignment).map(Box::new)
    }
}
