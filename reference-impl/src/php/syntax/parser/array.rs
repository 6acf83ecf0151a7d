//! Array literals.

use super::Parser;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ArrayItem, Expression, ExpressionKind};
use crate::php::syntax::token::Kind;

impl Parser<'_> {
    /// `array(...)` or `[...]`.
    pub(super) fn array(&mut self, item: fn(&mut Self) -> Run<ArrayItem>) -> Run<Expression> {
        let closer = self.open_items()?;
        let mut items = Vec::new();
        let follower = if closer == ")" { "')'" } else { "']'" };
        while !self.at(closer) {
            if self.at(",") && self.has(Change::AbstractSyntaxTree) {
                return self.refuse("Cannot use empty array elements in arrays");
            }
            items.push(self.or_else_expecting(follower, item)?);
            if !self.eat(",") {
                break;
            }
        }
        self.expect(closer)?;
        self.folded(Expression { kind: ExpressionKind::Array(items), line: self.line() })
    }

    /// Reads `[`, or a keyword and `(`, and gives the token that closes that.
    pub(super) fn open_items(&mut self) -> Run<&'static str> {
        if self.advance().kind == Kind::Fixed("[") {
            Ok("]")
        } else {
            self.expect("(").map(|()| ")")
        }
    }

    pub(super) fn array_item(&mut self) -> Run<ArrayItem> {
        if self.at("...") {
            return Ok(ArrayItem { key: None, value: self.spread()?, by_reference: false });
        }
        let item = self.array_value(None)?;
        if !item.by_reference && self.eat("=>") {
            self.array_value(Some(item.value))
        } else {
            Ok(item)
        }
    }

    fn array_value(&mut self, key: Option<Expression>) -> Run<ArrayItem> {
        let by_reference = self.eat("&");
        let value =
            if by_reference { self.writable_variable()?.into() } else { self.expression()? };
        Ok(ArrayItem { key, value, by_reference })
    }

    pub(super) fn spread(&mut self) -> Run<Expression> {
        self.advance();
        let inner = self.expression()?;
        Ok(self.node(ExpressionKind::Spread(inner.into())))
    }
}
