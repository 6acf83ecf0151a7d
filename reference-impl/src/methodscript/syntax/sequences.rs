//! `methodscript.syntax.layout`: items side by side, which make a program, a block or an argument.

use super::Parser;
use super::ast::{Assignment, Expr, ExprKind};
use super::lexer::Token;
use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::value::Value;

impl Parser<'_> {
    pub(super) fn sequence(&mut self) -> Compiled<Expr> {
        let (line, mut items, mut has_semicolon) = (self.line(), Vec::new(), false);
        // Where the first item stands that is only a value, and where the last statement starts.
        let (mut lone_value, mut last_start) = (None, self.position);
        let start = self.position;
        while !self.at_end_of_sequence() {
            if self.eat(";") {
                (has_semicolon, last_start) = (true, self.position);
            } else if self.nested(Self::type_declaration)? {
                last_start = self.position;
            } else {
                let (is_first, may_be_lone) = (
                    self.position == last_start,
                    !self.at("(") && !self.at("+") && !self.at_bare_word(),
                );
                let item = self.nested(Self::item)?;
                if may_be_lone && matches!(item.kind, ExprKind::Literal(_) | ExprKind::Variable(_))
                {
                    if is_first && self.at(";") {
                        return invalid(item.line, "a value alone is no statement");
                    }
                    lone_value.get_or_insert(item.line);
                }
                if item.is_statement {
                    last_start = self.position;
                }
                items.push(item);
            }
        }
        if last_start > start {
            self.check_statements(lone_value, last_start)?;
        }
        match items.pop_if(|_| !has_semicolon) {
            Some(only) if items.is_empty() => Ok(only),
            last => {
                items.extend(last);
                Expr::new(ExprKind::Sequence { items, has_semicolon }, line)
            }
        }
    }

    /// Among statements, MethodScript sometimes minds a lone value. And where the last statement
    /// has no semicolon, it applies an operator at its start to the statements before.
    fn check_statements(&self, lone_value: Option<Line>, last_start: usize) -> Compiled {
        let (before, first) = (&self.lexemes[last_start - 1], &self.lexemes[last_start]);
        match (lone_value, &first.token) {
            (Some(line), _) => unsupported(line, "a value alone among statements"),
            (_, Token::Symbol("(")) if first.line > before.line => Ok(()),
            (_, Token::Symbol("(" | "+" | "-" | "++" | "--")) => unsupported(
                first.line,
                format!("a last statement that starts with {}", first.token),
            ),
            _ => Ok(()),
        }
    }

    /// A sequence in braces.
    pub(super) fn block(&mut self) -> Compiled<Expr> {
        self.expect("{")?;
        let body = self.in_block(Self::sequence)?;
        self.need("}").map(|()| body)
    }

    pub(super) fn in_block<T>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Compiled<T>,
    ) -> Compiled<T> {
        self.scope.open_block();
        let parsed = parse(self);
        self.scope.close_block();
        parsed
    }

    /// What follows the name in a declaration.
    pub(super) fn initial_value(&mut self) -> Compiled<Expr> {
        if self.eat("=") {
            return self.assigned_value();
        }
        Ok(Expr::literal(Value::Null, self.line()))
    }

    fn at_end_of_sequence(&self) -> bool {
        matches!(
            self.peek(),
            Token::Symbol(")" | "]" | "}" | ",") | Token::Word("case" | "default") | Token::End
        )
    }

    pub(super) fn at_end_of_item(&self) -> bool {
        self.at(";") || self.at_end_of_sequence()
    }

    fn item(&mut self) -> Compiled<Expr> {
        let line = self.line();
        match *self.peek() {
            Token::Word("return") if !self.at_call() => {
                self.advance();
                let value = (!self.at_end_of_item()).then(|| self.expression()).transpose()?;
                Expr::new(ExprKind::Return(value.map(Box::new)), line)
            }
            Token::Word(word @ ("break" | "continue")) if !self.at_call() => {
                self.advance();
                let count = (!self.at_end_of_item()).then(|| self.expression()).transpose()?;
                Expr::jump(word, count.as_slice(), line)
            }
            _ if self.at_declaration() => self.declaration(),
            _ => match self.statement()? {
                Some(statement) => Ok(statement),
                None => self.expression(),
            },
        }
    }

    fn declaration(&mut self) -> Compiled<Expr> {
        let (line, declared) = (self.line(), self.union_type()?);
        let name = self.variable_name()?;
        if !self.at("=") && !self.at_end_of_item() && matches!(self.peek(), Token::Symbol(_)) {
            return self.outside_the_subset();
        }
        let value = self.initial_value()?;
        let variable = self.scope.declare(name, declared, line)?;
        self.assignment(
            Expr::new(ExprKind::Variable(variable), line)?,
            Assignment::Declaration,
            value,
        )
    }
}
