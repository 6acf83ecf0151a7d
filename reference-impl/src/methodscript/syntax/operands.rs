//! Literals, variables and words: what operators are applied to.

use super::ast::{Callee, Expr, ExprKind};
use super::lexer::Token;
use super::{Parser, subset};
use crate::methodscript::error::{Compiled, Line, unsupported};
use crate::methodscript::types::{Name, Type};
use crate::methodscript::value::Value;

impl<'t> Parser<'t> {
    pub(super) fn operand(&mut self) -> Compiled<Expr> {
        let line = self.line();
        match self.literal() {
            Some(Value::Int(start)) if self.at("..") => return self.slice(start),
            Some(value) => return Ok(Expr::literal(value, line)),
            None => {}
        }
        match self.peek().clone() {
            Token::Variable(name) => {
                self.advance();
                self.variable(name, line)
            }
            Token::Template(pieces, tail) => self.template(pieces, tail),
            Token::Word(word) => self.named_operand(word),
            Token::Symbol("(") => self.group(),
            Token::Symbol("..")
                if self.previous().token == Token::Symbol("[") && !self.is_ahead(1, "]") =>
            {
                self.slice(0)
            }
            _ if self.lacks_operand() => self.unexpected("a value"),
            _ => self.outside_the_subset(),
        }
    }

    /// Whether the symbol that comes next is surely an error where a value should be.
    fn lacks_operand(&self) -> bool {
        match self.peek() {
            Token::Symbol(".." | ":" | "|" | "!" | "[") => false,
            // After a word, a brace may belong to a declaration that the subset lacks.
            Token::Symbol("{") => !matches!(self.previous().token, Token::Word(_)),
            _ => true,
        }
    }

    /// `cross-cast.time.literal` says what is one.
    pub(super) fn literal(&mut self) -> Option<Value> {
        let is_negative =
            self.at("-") && matches!(self.peek_at(1), Token::Int(_) | Token::Double(_));
        let sign: i8 = if is_negative { -1 } else { 1 };
        let value = match self.peek_at(is_negative.into()) {
            Token::Word("null") => Value::Null,
            Token::Word("true") => Value::Boolean(true),
            Token::Word("false") => Value::Boolean(false),
            Token::String(text) => Value::String(text.as_str().into()),
            Token::Double(magnitude) => Value::Double(f64::from(sign) * magnitude),
            Token::Int(magnitude) => {
                let number = i128::from(sign) * i128::from(*magnitude);
                number.try_into().map_or(Value::Double(number as f64), Value::Int)
            }
            _ => return None,
        };
        self.position += 1 + usize::from(is_negative);
        Some(value)
    }

    fn slice(&mut self, start: i64) -> Compiled<Expr> {
        let line = self.line();
        self.advance();
        let end = if self.at("]") { Some(Value::Int(-1)) } else { self.literal() };
        match end {
            Some(Value::Int(end)) => Expr::new(ExprKind::Slice(start, end), line),
            _ => unsupported(line, "a slice that does not end in an int"),
        }
    }

    fn group(&mut self) -> Compiled<Expr> {
        self.advance();
        if self.at(")") {
            return self.outside_the_subset();
        }
        if self.is_ahead(1, ")") && self.type_length().is_some() {
            return unsupported(self.line(), "a soft cast");
        }
        let inner = self.sequence()?;
        self.need(")").map(|()| inner)
    }

    fn variable(&mut self, name: &'t str, line: Line) -> Compiled<Expr> {
        Expr::new(ExprKind::Variable(self.scope.resolve(name, line)?), line)
    }

    fn template(&mut self, pieces: Vec<(String, &'t str)>, tail: String) -> Compiled<Expr> {
        let line = self.line();
        self.advance();
        let literal = |text: String| Expr::literal(Value::String(text.into()), line);
        let mut parts = Vec::new();
        for (text, name) in pieces {
            parts.extend([literal(text), self.variable(name, line)?]);
        }
        parts.push(literal(tail));
        Expr::function("concat", parts, line)
    }

    fn named_operand(&mut self, word: &'t str) -> Compiled<Expr> {
        let line = self.line();
        if self.at_typed("closure") || self.at_typed("iclosure") {
            if word == "void" || self.at_bare_word() {
                return unsupported(line, format!("`{word}` before a closure"));
            }
            let returns = self.union_type()?;
            return self.closure(returns);
        }
        if self.at_call() {
            return self.function_call(word);
        }
        if word == "new" && matches!(self.peek_at(1), Token::Word(_)) && self.is_ahead(2, "(") {
            self.advance();
            let class = self.single_type()?.to_string().into();
            return self.call(Callee::New(class), line);
        }
        if self.is_ahead(1, "::") {
            return self.static_member();
        }
        let (is_bare, is_dotted) = (
            self.at_bare_word(),
            self.is_ahead(1, ".") || self.previous().token == Token::Symbol("."),
        );
        if is_bare && !is_dotted {
            self.advance();
            return Ok(Expr::literal(Value::String(word.into()), line));
        }
        let value = match word {
            "void" => Value::Void,
            _ if self.own_types.contains(word) => Value::Type(Type::Declared(word.into())),
            _ => match Type::built_in(word) {
                Some(built_in) => Value::Type(built_in),
                None => return unsupported(line, format!("`{word}` there")),
            },
        };
        self.advance();
        if self.at("<") {
            return unsupported(line, "a generic type");
        }
        // A type before another value declares something.
        if !matches!(self.peek(), Token::Symbol(_) | Token::End) || is_dotted {
            return self.outside_the_subset();
        }
        Ok(Expr::literal(value, line))
    }

    /// Whether a word comes next that means nothing, and so is a string.
    pub(super) fn at_bare_word(&self) -> bool {
        matches!(*self.peek(), Token::Word(word) if Type::built_in(word).is_none()
            && !self.own_types.contains(word)
            && !subset::is_reserved(word))
    }

    fn static_member(&mut self) -> Compiled<Expr> {
        let line = self.line();
        let owner = Name::from(self.single_type()?.to_string());
        self.expect("::")?;
        let is_call = self.at_call();
        let name = self.member_name()?;
        if is_call {
            return self.call(Callee::Static { class: owner, name }, line);
        }
        Expr::new(ExprKind::Static { owner, name }, line)
    }
}
