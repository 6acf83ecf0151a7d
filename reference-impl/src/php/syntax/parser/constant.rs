//! Literals, magic constants, and the constant expressions of defaults and initial values.

use super::Parser;
use crate::php::convert::{Number, numeric};
use crate::php::stop::Run;
use crate::php::syntax::ast::{ArrayItem, ClassName, Expression, ExpressionKind, Name};
use crate::php::syntax::lexer::literal;
use crate::php::syntax::token::Kind;
use crate::php::value::Value;

impl Parser<'_> {
    /// Reads a literal of one token, if one is next.
    pub(super) fn scalar(&mut self) -> Option<Expression> {
        let token = self.tokens[self.position];
        let value = match token.kind {
            Kind::Integer => literal::integer(token.text),
            Kind::Float => numeric::leading_float(token.text).into(),
            Kind::String => literal::quoted(token.text).into(),
            Kind::Fixed("__line__") => token.line.into(),
            Kind::Fixed("__file__") => self.path.into(),
            Kind::Fixed("__dir__") => directory(self.path).into(),
            Kind::Fixed("__class__") => self.class_name.clone().unwrap_or_default().text.into(),
            Kind::Fixed("__function__") => self.function.name.text.clone().into(),
            Kind::Fixed("__method__") => self.method_name().into(),
            Kind::Fixed("__trait__") => "".into(),
            _ => return None,
        };
        self.advance();
        Some(self.literal(value))
    }

    fn method_name(&self) -> Vec<u8> {
        let class = self.class_name.iter().map(|class| &*class.text);
        let parts = class.chain([&*self.function.name.text]).filter(|part| !part.is_empty());
        bstr::join("::", parts)
    }

    pub(super) fn named_constant(&self, name: &[u8]) -> Expression {
        match special_constant(name) {
            Some(value) => self.literal(value),
            None => self.node(ExpressionKind::Constant(name.into())),
        }
    }

    pub(super) fn constant_expression(&mut self) -> Run<Expression> {
        if let Some(literal) = self.scalar() {
            return Ok(literal);
        }
        self.nested(|parser| match parser.peek() {
            Kind::Fixed("+" | "-") => parser.signed_constant(),
            Kind::Fixed("array" | "[") => parser.array(Self::constant_item),
            Kind::HeredocStart => parser.constant_heredoc(),
            Kind::Identifier | Kind::Fixed("static") => parser.constant_reference(),
            _ => parser.unexpected(),
        })
    }

    fn signed_constant(&mut self) -> Run<Expression> {
        let is_negative = self.advance().kind == Kind::Fixed("-");
        let number = match self.constant_expression()?.kind {
            ExpressionKind::Literal(value) => Number::of_scalar(&value),
            _ => None,
        };
        let Some(number) = number else { return self.refuse("Unsupported operand types") };
        let sign = Number::Int(if is_negative { -1 } else { 1 });
        let number = Number::Int(0).add(sign.multiply(number));
        Ok(self.literal(number))
    }

    fn constant_item(&mut self) -> Run<ArrayItem> {
        let (mut key, mut value) = (None, self.constant_expression()?);
        if self.eat("=>") {
            if matches!(value.kind, ExpressionKind::Array(_)) {
                return self.refuse("Illegal offset type");
            }
            (key, value) = (Some(value), self.constant_expression()?);
        }
        Ok(ArrayItem { key, value, by_reference: false })
    }

    fn constant_reference(&mut self) -> Run<Expression> {
        let name = self.advance().text;
        if !self.eat("::") {
            return Ok(self.named_constant(name));
        }
        let (class, constant) = (Name::from(name).into(), self.identifier()?);
        if matches!(class, ClassName::Called) {
            return self.refuse("\"static::\" is not allowed in compile-time constants");
        }
        Ok(self.node(ExpressionKind::ClassConstant(class, constant)))
    }
}

/// `true`, `false` and `null`, in any case.
pub(crate) fn special_constant(name: &[u8]) -> Option<Value> {
    [("true", Value::Bool(true)), ("false", Value::Bool(false)), ("null", Value::Null)]
        .into_iter()
        .find_map(|(known, value)| name.eq_ignore_ascii_case(known.as_bytes()).then_some(value))
}

fn directory(path: &str) -> &str {
    match path.rsplit_once('/') {
        Some(("", _)) => "/",
        Some((directory, _)) => directory,
        None => ".",
    }
}
