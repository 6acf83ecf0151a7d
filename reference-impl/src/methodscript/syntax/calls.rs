//! Calls. Many of MethodScript's functions are another way to write an operator or a statement.

use super::ast::{Assignment, Callee, Expr, ExprKind};
use super::lexer::Token;
use super::{Parser, subset};
use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::types::{Name, Type};
use crate::methodscript::value::Value;

impl Parser<'_> {
    pub(super) fn call(&mut self, callee: Callee, line: Line) -> Compiled<Expr> {
        Expr::new(ExprKind::Call { callee, arguments: self.arguments()? }, line)
    }

    pub(super) fn arguments(&mut self) -> Compiled<Vec<Expr>> {
        self.list(Self::sequence)
    }

    pub(super) fn function_call(&mut self, name: &str) -> Compiled<Expr> {
        let line = self.line();
        match name {
            "closure" | "iclosure" => return self.closure(Type::Auto),
            "if" | "ifelse" => return self.branches(),
            "switch" => return self.switch(),
            "return" | "break" | "continue" | "instanceof" => {}
            _ if subset::is_keyword(name) => return unsupported(line, format!("`{name}` there")),
            _ => {}
        }
        self.advance();
        match name {
            "array" | "associative_array" => {
                let elements = self.list(Self::element)?;
                let is_associative =
                    name != "array" || elements.iter().any(|(key, _)| key.is_some());
                Expr::new(ExprKind::Array { elements, is_associative }, line)
            }
            _ if name.starts_with('_') && !name.starts_with("__") => {
                self.call(Callee::Proc(name.into()), line)
            }
            _ => {
                let arguments = self.arguments()?;
                self.call_form(name, arguments, line)
            }
        }
    }

    fn call_form(&self, name: &str, mut arguments: Vec<Expr>, line: Line) -> Compiled<Expr> {
        let count = arguments.len();
        let mut last = || Box::new(arguments.pop().expect("the arguments were counted"));
        let kind = match (name, count) {
            ("p", 1) => return Ok(*last()),
            ("return", 0) => ExprKind::Return(None),
            ("return", 1) => ExprKind::Return(Some(last())),
            ("break" | "continue", _) => return Expr::jump(name, &arguments, line),
            ("execute", 1..) => ExprKind::Call { callee: Callee::Value, arguments },
            ("array_get", 2) => ExprKind::Index { key: last(), array: last() },
            ("array_set", 3) => {
                let value = last();
                let element = Expr::new(ExprKind::Index { key: last(), array: last() }, line)?;
                ExprKind::Assign { target: Box::new(element), how: Assignment::Plain, value }
            }
            ("assign", 2) => {
                let value = *last();
                return self.assignment(*last(), Assignment::Plain, value);
            }
            ("inc" | "dec" | "postinc" | "postdec", 1 | 2) => {
                let amount = if count == 2 { *last() } else { Expr::literal(Value::Int(1), line) };
                let (is_upward, gives_old_value) =
                    (name.ends_with("inc"), name.starts_with("post"));
                return self.assignment(
                    *last(),
                    Assignment::Step { is_upward, gives_old_value },
                    amount,
                );
            }
            ("instanceof", 2) => match last().kind {
                ExprKind::Literal(Value::Type(wanted)) => {
                    ExprKind::InstanceOf { value: last(), wanted }
                }
                _ => return invalid(line, "instanceof() needs the name of a type"),
            },
            ("nand" | "nor", _) => {
                let plain = Expr::application(&name[1..], arguments, line)?;
                return Expr::function("not", vec![plain], line);
            }
            _ => return Expr::application(name, arguments, line),
        };
        Expr::new(kind, line)
    }

    fn element(&mut self) -> Compiled<(Option<Name>, Expr)> {
        if !self.is_ahead(1 + usize::from(self.at("-") && self.lexeme(1).is_attached), ":") {
            return Ok((None, self.sequence()?));
        }
        let key = match (self.literal(), self.peek()) {
            (Some(literal), _) => literal.primitive_key(),
            (None, &Token::Word(word)) if self.at_bare_word() => {
                self.word(word).ok().map(Name::from)
            }
            (None, Token::Variable(_)) => {
                return invalid(self.line(), "a key in array() cannot be a variable");
            }
            (None, _) => None,
        };
        let Some(key) = key else {
            return unsupported(self.line(), format!("{} as a key", self.peek()));
        };
        self.advance();
        if self.at_end_of_item() || self.at("++") || self.at("--") {
            return self.outside_the_subset();
        }
        Ok((Some(key), self.sequence()?))
    }
}

impl Expr {
    /// `break` or `continue`, with its arguments.
    pub(super) fn jump(word: &str, arguments: &[Self], line: Line) -> Compiled<Self> {
        let count = match arguments {
            [] => 1,
            &[Self { kind: ExprKind::Literal(Value::Int(count @ 1..=0x7fff_ffff)), .. }] => {
                count as usize
            }
            _ => return unsupported(line, format!("`{word}` before anything but a count")),
        };
        Self::new(
            if word == "break" { ExprKind::Break(count) } else { ExprKind::Continue(count) },
            line,
        )
    }
}
