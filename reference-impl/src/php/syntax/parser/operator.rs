//! The operators and how tightly they bind.

use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::syntax::ast::{Arithmetic, BinaryOperator, Comparison};

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Lowest,
    WordOr,
    WordXor,
    WordAnd,
    Assignment,
    Conditional,
    Coalesce,
    Or,
    And,
    BitwiseOr,
    BitwiseXor,
    BitwiseAnd,
    Equality,
    Order,
    Concatenation,
    Shift,
    Sum,
    Product,
    Not,
    InstanceOf,
    Prefix,
    Power,
}

#[derive(Clone, Copy)]
pub(super) enum Infix {
    Binary(BinaryOperator),
    And,
    Or,
    Conditional,
    Coalesce,
    InstanceOf,
}

pub(super) fn infix(text: &str, dialect: Dialect) -> Option<(Precedence, Infix)> {
    let arithmetic = |operator| Infix::Binary(BinaryOperator::Arithmetic(operator));
    let comparison = |operator| Infix::Binary(BinaryOperator::Comparison(operator));
    Some(match text {
        "or" => (Precedence::WordOr, Infix::Or),
        "xor" => (Precedence::WordXor, Infix::Binary(BinaryOperator::Xor)),
        "and" => (Precedence::WordAnd, Infix::And),
        "?" => (Precedence::Conditional, Infix::Conditional),
        "??" => (Precedence::Coalesce, Infix::Coalesce),
        "||" => (Precedence::Or, Infix::Or),
        "&&" => (Precedence::And, Infix::And),
        "|" => (Precedence::BitwiseOr, arithmetic(Arithmetic::BitwiseOr)),
        "^" => (Precedence::BitwiseXor, arithmetic(Arithmetic::BitwiseXor)),
        "&" => (Precedence::BitwiseAnd, arithmetic(Arithmetic::BitwiseAnd)),
        "==" => (Precedence::Equality, comparison(Comparison::Equal)),
        "!=" | "<>" => (Precedence::Equality, comparison(Comparison::NotEqual)),
        "===" => (Precedence::Equality, comparison(Comparison::Identical)),
        "!==" => (Precedence::Equality, comparison(Comparison::NotIdentical)),
        "<=>" => (Precedence::Equality, Infix::Binary(BinaryOperator::ThreeWay)),
        "<" => (Precedence::Order, comparison(Comparison::Less)),
        "<=" => (Precedence::Order, comparison(Comparison::LessOrEqual)),
        ">" => (Precedence::Order, comparison(Comparison::Greater)),
        ">=" => (Precedence::Order, comparison(Comparison::GreaterOrEqual)),
        "<<" => (Precedence::Shift, arithmetic(Arithmetic::ShiftLeft)),
        ">>" => (Precedence::Shift, arithmetic(Arithmetic::ShiftRight)),
        "+" => (Precedence::Sum, arithmetic(Arithmetic::Add)),
        "-" => (Precedence::Sum, arithmetic(Arithmetic::Subtract)),
        "." if dialect.has(Change::ConcatenationPrecedence) => {
            (Precedence::Concatenation, Infix::Binary(BinaryOperator::Concatenate))
        }
        "." => (Precedence::Sum, Infix::Binary(BinaryOperator::Concatenate)),
        "*" => (Precedence::Product, arithmetic(Arithmetic::Multiply)),
        "/" => (Precedence::Product, arithmetic(Arithmetic::Divide)),
        "%" => (Precedence::Product, arithmetic(Arithmetic::Modulo)),
        "**" => (Precedence::Power, arithmetic(Arithmetic::Power)),
        "instanceof" => (Precedence::InstanceOf, Infix::InstanceOf),
        _ => return None,
    })
}

/// The operator of `+=` and its kin.
pub(super) fn compound_assignment(text: &str) -> Option<BinaryOperator> {
    match infix(text.strip_suffix('=')?, Dialect::default())? {
        (_, Infix::Binary(BinaryOperator::Comparison(_))) => None,
        (_, Infix::Binary(operator)) => Some(operator),
        _ => None,
    }
}

impl Precedence {
    /// `a == b == c` and `a < b < c` are syntax errors.
    pub(super) fn is_associative(self) -> bool {
        !matches!(self, Self::Equality | Self::Order)
    }

    /// What the right operand must bind more tightly than. `**` and `??` group to the right.
    pub(super) fn right_floor(self) -> Self {
        match self {
            Self::Power => Self::Prefix,
            Self::Coalesce => Self::Conditional,
            _ => self,
        }
    }
}
