//! Types, where a program writes them.

use super::lexer::Token;
use super::{Parser, subset};
use crate::methodscript::error::{Compiled, invalid, unsupported};
use crate::methodscript::types::Type;

/// The tokens of `ms.lang.`
const PACKAGE_TOKENS: [&str; 4] = ["ms", ".", "lang", "."];

impl Parser<'_> {
    /// How many tokens the type takes that may start here.
    pub(super) fn type_length(&self) -> Option<usize> {
        let mut length = 0;
        loop {
            length += self.package_length(length);
            let Token::Word(word) = self.peek_at(length) else { return None };
            if subset::is_keyword(word) && Type::built_in(word).is_none() {
                return None;
            }
            if !self.is_ahead(length + 1, "|") {
                return Some(length + 1);
            }
            length += 2;
        }
    }

    /// Whether a type and a variable come next.
    pub(super) fn at_declaration(&self) -> bool {
        self.type_length().is_some_and(|length| matches!(self.peek_at(length), Token::Variable(_)))
    }

    /// Whether a type and this keyword come next.
    pub(super) fn at_typed(&self, keyword: &str) -> bool {
        self.type_length().is_some_and(|length| {
            self.is_ahead(length, keyword) && (keyword == "proc" || self.is_ahead(length + 1, "("))
        })
    }

    /// The type before a variable, which is `auto` if it is left out.
    pub(super) fn optional_type(&mut self) -> Compiled<Type> {
        if self.at_declaration() { self.union_type() } else { Ok(Type::Auto) }
    }

    pub(super) fn return_type(&mut self) -> Compiled<Type> {
        if self.eat("void") { Ok(Type::Void) } else { self.union_type() }
    }

    pub(super) fn union_type(&mut self) -> Compiled<Type> {
        let mut members = self.union_members()?;
        Ok(if members.len() == 1 { members.remove(0) } else { Type::Union(members.into()) })
    }

    pub(super) fn union_members(&mut self) -> Compiled<Vec<Type>> {
        let mut members = vec![self.single_type()?];
        while self.eat("|") {
            members.push(self.single_type()?);
        }
        Ok(members)
    }

    pub(super) fn single_type(&mut self) -> Compiled<Type> {
        let (line, package_length) = (self.line(), self.package_length(0));
        self.position += package_length;
        let name = self.word("a type")?;
        if self.at("<") && matches!(self.peek_at(1), Token::Word(_)) {
            return unsupported(line, "a generic type");
        }
        match Type::built_in(name) {
            Some(Type::Void) => invalid(line, "void is only a return type"),
            Some(built_in) => Ok(built_in),
            None if package_length == 0 && self.own_types.contains(name) => {
                Ok(Type::Declared(name.into()))
            }
            None if package_length > 0 || self.at(".") || subset::is_reserved(name) => {
                unsupported(line, format!("the type {name}"))
            }
            // methodscript.names.known
            None => invalid(line, format!("there is no type named {name}")),
        }
    }

    fn package_length(&self, offset: usize) -> usize {
        let is_there = (offset..).zip(PACKAGE_TOKENS).all(|(at, text)| self.is_ahead(at, text));
        if is_there { PACKAGE_TOKENS.len() } else { 0 }
    }
}
