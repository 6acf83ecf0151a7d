//! Branches, loops and `try`. Each takes its code in braces, or as its last arguments.

use super::Parser;
use super::ast::{Assignment, Catch, Expr, ExprKind, Foreach, Loop, Variable};
use super::lexer::Token;
use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::types::{THROWABLE, Type};

impl Parser<'_> {
    /// The construct that comes next, if it is one to which no operator applies.
    pub(super) fn statement(&mut self) -> Compiled<Option<Expr>> {
        let Token::Word(word) = *self.peek() else { return Ok(None) };
        let (line, is_call) = (self.line(), self.at_call());
        let kind = match word {
            "if" if is_call => return self.branch_statement(),
            "while" | "dowhile" if is_call => self.while_loop()?,
            "for" | "forelse" if is_call => self.in_block(Self::for_loop)?,
            "foreach" | "foreachelse" if is_call => self.in_block(Self::foreach_loop)?,
            "do" => self.do_loop()?,
            "try" if is_call => self.try_call()?,
            "try" => self.try_statement()?,
            "proc" => self.proc(Type::Auto)?,
            _ if self.at_typed("proc") => {
                let returns = self.return_type()?;
                self.proc(returns)?
            }
            "else" | "catch" | "finally" => {
                return invalid(line, format!("syntax error: this `{word}` belongs to nothing"));
            }
            _ => return Ok(None),
        };
        Expr::new(kind, line).map(Some)
    }

    /// With braces, `if` ends its item, so that `++` or a parenthesis after it starts the next.
    fn branch_statement(&mut self) -> Compiled<Option<Expr>> {
        if !self.has_block(1) {
            return Ok(None);
        }
        let branches = self.branches()?;
        let ends_itself = branches.is_statement || self.at_end_of_item();
        if !ends_itself && matches!(self.peek(), Token::Symbol(_)) {
            return self.outside_the_subset();
        }
        Ok(Some(branches))
    }

    /// `if` and `ifelse`
    pub(super) fn branches(&mut self) -> Compiled<Expr> {
        let (line, word) = (self.line(), self.word("`if`")?);
        let is_braced = word == "if" && self.has_block(0);
        let mut parts = if is_braced { self.braced_branches()? } else { self.arguments()? };
        if !is_braced && self.at("else") {
            return self.outside_the_subset();
        }
        if parts.len() < 2 || (word == "if" && !is_braced && parts.len() > 3) {
            return invalid(line, format!("{word}() cannot be given {} argument(s)", parts.len()));
        }
        let has_otherwise = parts.len() % 2 == 1;
        let otherwise = parts.pop_if(|_| has_otherwise).map(Box::new);
        Expr::new(ExprKind::If { branches: pairs(parts), otherwise }, line)
    }

    /// Conditions and their code in turn, and then the code of `else`.
    fn braced_branches(&mut self) -> Compiled<Vec<Expr>> {
        let mut parts = Vec::new();
        loop {
            let line = self.line();
            let Ok([condition]) = <[Expr; 1]>::try_from(self.arguments()?) else {
                return invalid(line, "`if` takes one condition before its braces");
            };
            parts.extend([condition, self.block()?]);
            if !self.eat("else") {
                return Ok(parts);
            }
            if !self.eat("if") {
                parts.push(self.block()?);
                return Ok(parts);
            }
        }
    }

    /// The arguments of a loop, then its block if it has one, then the block of its `else`.
    fn with_blocks(&mut self, mut parts: Vec<Expr>) -> Compiled<(Vec<Expr>, Option<Expr>)> {
        if self.at("{") {
            parts.push(self.block()?);
        }
        Ok((parts, self.eat("else").then(|| self.block()).transpose()?))
    }

    fn while_loop(&mut self) -> Compiled<ExprKind> {
        let (line, word) = (self.line(), self.word("`while`")?);
        let (tests_first, mut parts) = (word == "while", self.arguments()?);
        if !tests_first {
            parts.reverse();
        } else if self.at("{") {
            parts.push(self.block()?);
        }
        let [condition, body] = exactly(parts, word, line)?;
        Ok(conditional_loop(condition, tests_first, body))
    }

    fn do_loop(&mut self) -> Compiled<ExprKind> {
        let line = self.line();
        self.advance();
        let body = self.block()?;
        self.expect("while")?;
        let [condition] = exactly(self.arguments()?, "do", line)?;
        Ok(conditional_loop(condition, false, body))
    }

    fn for_loop(&mut self) -> Compiled<ExprKind> {
        let (line, word) = (self.line(), self.word("`for`")?);
        let parts = self.arguments()?;
        let (parts, otherwise) = match word {
            "for" => self.with_blocks(parts)?,
            _ => split_last(parts),
        };
        let [start, condition, step, body] = exactly(parts, word, line)?;
        let gives_a_variable = |expr: &Expr| matches!(expr.kind, ExprKind::Variable(_));
        match &start.kind {
            ExprKind::Assign {
                target, how: Assignment::Declaration | Assignment::Plain, ..
            } if gives_a_variable(target) => {}
            _ if gives_a_variable(&start) => {}
            _ => return unsupported(line, "a `for` that does not start with a variable"),
        }
        let (start, step) = (Some(start), Some(step));
        Ok(ExprKind::Loop(Box::new(Loop {
            start,
            condition,
            tests_first: true,
            step,
            body,
            otherwise,
        })))
    }

    fn foreach_loop(&mut self) -> Compiled<ExprKind> {
        let (line, word) = (self.line(), self.word("`foreach`")?);
        let code_count = if word == "foreach" { usize::from(!self.has_block(0)) } else { 2 };
        self.expect("(")?;
        let (array, key, element) = self.foreach_head(code_count)?;
        let mut parts = Vec::new();
        while self.eat(",") && !self.at(")") {
            parts.push(self.sequence()?);
        }
        self.need(")")?;
        let (parts, otherwise) = match word {
            "foreach" => self.with_blocks(parts)?,
            _ => split_last(parts),
        };
        let [body] = exactly(parts, word, line)?;
        Ok(ExprKind::Foreach(Box::new(Foreach { array, key, element, body, otherwise })))
    }

    /// The array, the key and the element. `code_count` arguments follow them.
    fn foreach_head(&mut self, code_count: usize) -> Compiled<(Expr, Option<Variable>, Variable)> {
        let names_array_last =
            self.at_declaration() || self.is_ahead(1, "in") || self.is_ahead(1, ":");
        let mut array = (!names_array_last).then(|| self.nested(Self::expression)).transpose()?;
        let has_commas = !names_array_last && self.eat(",");
        if !names_array_last && !has_commas {
            self.need("as")?;
        }
        let first = self.loop_variable()?;
        let has_key = match has_commas {
            true => self.arguments_left() > code_count && self.eat(","),
            false => self.eat(":"),
        };
        let (key, element) =
            if has_key { (Some(first), self.loop_variable()?) } else { (None, first) };
        if names_array_last {
            if self.at_call() {
                return self.outside_the_subset();
            }
            self.need("in")?;
            array = Some(self.nested(Self::expression)?);
        }
        Ok((array.expect("it stood first or last"), key, element))
    }

    /// How many arguments follow the one that ends here.
    fn arguments_left(&mut self) -> usize {
        let (start, mut count) = (self.position, 0);
        while self.eat(",") && !self.at(")") {
            self.position += self.argument_length();
            count += 1;
        }
        self.position = start;
        count
    }

    fn loop_variable(&mut self) -> Compiled<Variable> {
        let (line, declared) = (self.line(), self.optional_type()?);
        let name = self.variable_name()?;
        self.scope.declare(name, declared, line)
    }

    fn try_statement(&mut self) -> Compiled<ExprKind> {
        self.advance();
        let body = Box::new(self.block()?);
        let mut catches = Vec::new();
        while self.eat("catch") {
            catches.push(self.in_block(Self::catch)?);
        }
        let finally = self.eat("finally").then(|| self.block().map(Box::new)).transpose()?;
        if catches.is_empty() && finally.is_none() {
            return self.unexpected("`catch` or `finally`");
        }
        Ok(ExprKind::Try { body, catches, finally })
    }

    fn catch(&mut self) -> Compiled<Catch> {
        self.expect("(")?;
        let (line, caught) = (self.line(), self.single_type()?);
        let name = self.variable_name()?;
        // What is caught is an array, and its variable has no type that the compiler minds.
        let variable = Some(self.scope.declare(name, Type::Auto, line)?.name);
        self.expect(")")?;
        Ok(Catch { line, caught, variable, body: self.block()? })
    }

    /// `try(code, handler)`, which catches everything.
    fn try_call(&mut self) -> Compiled<ExprKind> {
        let line = self.line();
        self.advance();
        let [body, handler] = exactly(self.arguments()?, "try", line)?;
        let catches = vec![Catch { line, caught: THROWABLE, variable: None, body: handler }];
        Ok(ExprKind::Try { body: Box::new(body), catches, finally: None })
    }
}

fn conditional_loop(condition: Expr, tests_first: bool, body: Expr) -> ExprKind {
    let (start, step, otherwise) = (None, None, None);
    ExprKind::Loop(Box::new(Loop { start, condition, tests_first, step, body, otherwise }))
}

fn exactly<const N: usize>(parts: Vec<Expr>, word: &str, line: Line) -> Compiled<[Expr; N]> {
    parts.try_into().or_else(|_| unsupported(line, format!("this form of `{word}`")))
}

fn split_last(mut parts: Vec<Expr>) -> (Vec<Expr>, Option<Expr>) {
    let last = parts.pop();
    (parts, last)
}

pub(super) fn pairs(parts: Vec<Expr>) -> Vec<(Expr, Expr)> {
    let mut parts = parts.into_iter();
    std::iter::from_fn(|| parts.next().zip(parts.next())).collect()
}
