//! Operators, from the loosest to the tightest.

use super::Parser;
use super::ast::{Assignment, Callee, Connective, Expr, ExprKind};
use super::lexer::Token;
use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::types::Name;
use crate::methodscript::value::Value;

/// What `[]` takes of an array.
const WHOLE: ExprKind = ExprKind::Slice(0, -1);

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Compiled<Expr> {
        self.binary(0)
    }

    /// MethodScript applies `++` or `--` at the end of the value to the whole assignment.
    pub(super) fn assigned_value(&mut self) -> Compiled<Expr> {
        let value = self.nested(Self::expression)?;
        if self.follows_step() {
            return unsupported(value.line, "`++` or `--` at the end of an assigned value");
        }
        if self.at("!") {
            return self.outside_the_subset();
        }
        Ok(value)
    }

    fn follows_step(&self) -> bool {
        matches!(self.previous().token, Token::Symbol("++" | "--"))
    }

    pub(super) fn assignment(&self, target: Expr, how: Assignment, value: Expr) -> Compiled<Expr> {
        let line = target.line;
        let is_plain = matches!(how, Assignment::Plain);
        match target.kind {
            ExprKind::Variable(ref variable) if self.scope.is_this(&variable.name) => {
                return invalid(line, "@this cannot be assigned to");
            }
            ExprKind::Index { array, key }
                if is_plain && matches!(key.kind, ExprKind::Slice(0, -1)) =>
            {
                return Expr::function("array_push", vec![*array, value], line);
            }
            ExprKind::Variable(_)
            | ExprKind::Index { .. }
            | ExprKind::Field { .. }
            | ExprKind::Static { .. } => {}
            _ => return unsupported(line, "changing what is no variable, field or element"),
        }
        Expr::new(ExprKind::Assign { target: Box::new(target), how, value: Box::new(value) }, line)
    }

    fn binary(&mut self, least_precedence: u8) -> Compiled<Expr> {
        let mut left = self.negation()?;
        while let Token::Symbol(symbol) = *self.peek()
            && let Some((function, precedence)) = binary_operator(symbol)
            && precedence >= least_precedence
        {
            if self.is_misread(symbol) {
                return self.outside_the_subset();
            }
            let line = self.line();
            self.advance();
            let operands = vec![left, self.binary(precedence + 1)?];
            left = Expr::application(function, operands, line)?;
        }
        Ok(left)
    }

    /// Whether MethodScript takes the binary operator that comes next for a sign, or refuses it.
    fn is_misread(&self, operator: &str) -> bool {
        let follows_step = self.follows_step();
        let follows_keyword =
            matches!(self.previous().token, Token::Word("true" | "false" | "null"));
        let looks_like_a_sign = match self.peek_at(1) {
            Token::Int(_) | Token::Double(_) => {
                matches!(operator, "+" | "-") && self.lexeme(1).is_attached
            }
            next => operator == "-" && matches!(next, Token::Variable(_) | Token::Word(_)),
        };
        let follows_block = self.previous().token == Token::Symbol("}");
        (follows_step && self.lexeme(0).is_attached)
            || ((follows_step || follows_keyword || follows_block) && looks_like_a_sign)
    }

    fn negation(&mut self) -> Compiled<Expr> {
        let line = self.line();
        if !self.eat("!") {
            return self.type_operation();
        }
        if self.at_end_of_item() {
            return self.outside_the_subset();
        }
        Expr::application("not", vec![self.nested(Self::negation)?], line)
    }

    fn type_operation(&mut self) -> Compiled<Expr> {
        let mut expr = self.prefixed()?;
        // `as` before a variable belongs to `foreach`.
        while let Token::Word(word @ ("as" | "instanceof" | "notinstanceof")) = *self.peek()
            && !matches!(self.peek_at(1), Token::Variable(_))
            && !self.at_call()
        {
            let is_result = matches!(expr.kind, ExprKind::Call { callee: Callee::Value, .. });
            if self.follows_step() || (is_result && word != "as") {
                return self.outside_the_subset();
            }
            self.advance();
            let (line, value, wanted) = (expr.line, Box::new(expr), self.single_type()?);
            expr = match word {
                "as" => Expr::new(ExprKind::As { value, wanted }, line)?,
                _ => Expr::new(ExprKind::InstanceOf { value, wanted }, line)?,
            };
            if word == "notinstanceof" {
                expr = Expr::application("not", vec![expr], line)?;
            }
        }
        Ok(expr)
    }

    fn prefixed(&mut self) -> Compiled<Expr> {
        let line = self.line();
        let Token::Symbol(symbol @ ("-" | "+" | "++" | "--")) = *self.peek() else {
            return self.postfixed();
        };
        if symbol == "-" && matches!(self.peek_at(1), Token::Int(_) | Token::Double(_)) {
            let is_tested = self.is_ahead(2, "instanceof") || self.is_ahead(2, "notinstanceof");
            if is_tested && self.previous().token == Token::Symbol(".") {
                return self.outside_the_subset();
            }
            return self.postfixed();
        }
        self.advance();
        if self.at_end_of_item()
            || matches!(self.peek(), Token::Symbol("-" | "+" | "++" | "--" | "!"))
        {
            return self.outside_the_subset();
        }
        let is_grouped = self.at("(");
        let operand = self.postfixed()?;
        // MethodScript binds the sign of a name before these operators, and that of others after.
        let is_postfixed = matches!(
            operand.kind,
            ExprKind::Assign { .. } | ExprKind::Call { callee: Callee::Value, .. }
        );
        let is_tested = self.at("instanceof") || self.at("notinstanceof");
        let is_negated_name =
            symbol == "-" && !is_grouped && !matches!(operand.kind, ExprKind::Literal(_));
        if (is_postfixed && !is_grouped) || (is_tested && !is_negated_name) {
            return unsupported(line, format!("`{symbol}` with another operator on one operand"));
        }
        match symbol {
            "-" => Expr::function("neg", vec![operand], line),
            "+" => Ok(operand),
            _ => self.step(operand, symbol, false),
        }
    }

    fn postfixed(&mut self) -> Compiled<Expr> {
        let mut expr = self.operand()?;
        loop {
            expr = match *self.peek() {
                Token::Symbol("->") => self.member_of(expr)?,
                Token::Symbol("[") => self.element_of(expr)?,
                Token::Symbol("(") if self.line() == self.previous().line => self.call_of(expr)?,
                Token::Symbol(symbol @ ("++" | "--")) => {
                    self.advance();
                    return self.step(expr, symbol, true);
                }
                // An assignment takes the operand before it, and all that follows.
                ref next => {
                    let Some(how) = assignment_operator(next) else { return Ok(expr) };
                    self.advance();
                    let value = self.assigned_value()?;
                    return self.assignment(expr, how, value);
                }
            };
        }
    }

    fn step(&self, target: Expr, symbol: &str, gives_old_value: bool) -> Compiled<Expr> {
        let one = Expr::literal(Value::Int(1), target.line);
        self.assignment(
            target,
            Assignment::Step { is_upward: symbol == "++", gives_old_value },
            one,
        )
    }

    fn member_of(&mut self, receiver: Expr) -> Compiled<Expr> {
        self.advance();
        let (line, is_call, receiver) = (self.line(), self.at_call(), Box::new(receiver));
        let name = self.member_name()?;
        if is_call {
            return self.call(Callee::Method { receiver, name }, line);
        }
        Expr::new(ExprKind::Field { receiver, name }, line)
    }

    /// A field may be named with or without its `@`.
    pub(super) fn member_name(&mut self) -> Compiled<Name> {
        self.variable_name().or_else(|_| self.word("the name of a member")).map(Name::from)
    }

    fn element_of(&mut self, array: Expr) -> Compiled<Expr> {
        let line = self.line();
        self.advance();
        let key = if self.at("]") { Expr::new(WHOLE, line)? } else { self.sequence()? };
        self.need("]")?;
        Expr::new(ExprKind::Index { array: Box::new(array), key: Box::new(key) }, line)
    }

    fn call_of(&mut self, closure: Expr) -> Compiled<Expr> {
        let is_callable = match self.previous().token {
            Token::Variable(_) => self.lexeme(0).is_attached,
            Token::Symbol(_) => !matches!(closure.kind, ExprKind::Literal(_)),
            _ => false,
        };
        if !is_callable {
            return self.outside_the_subset();
        }
        let (line, mut arguments) = (self.line(), self.arguments()?);
        arguments.push(closure);
        Expr::new(ExprKind::Call { callee: Callee::Value, arguments }, line)
    }
}

/// The function that the operator stands for, and how tightly it binds.
fn binary_operator(symbol: &str) -> Option<(&'static str, u8)> {
    Some(match symbol {
        "||" => ("or", 1),
        "&&" => ("and", 2),
        "|||" => ("dor", 3),
        "==" => ("equals", 4),
        "!=" => ("nequals", 4),
        "===" => ("sequals", 4),
        "!==" => ("snequals", 4),
        "<" => ("lt", 5),
        "<=" => ("lte", 5),
        ">" => ("gt", 5),
        ">=" => ("gte", 5),
        "." => ("concat", 6),
        "+" => ("add", 6),
        "-" => ("subtract", 6),
        "*" => ("multiply", 7),
        "/" => ("divide", 7),
        "%" => ("mod", 7),
        "**" => ("pow", 8),
        _ => return None,
    })
}

fn assignment_operator(token: &Token<'_>) -> Option<Assignment> {
    match token {
        Token::Symbol("=") => Some(Assignment::Plain),
        Token::Symbol(symbol @ ("+=" | "-=" | "*=" | "/=" | ".=")) => {
            binary_operator(&symbol[..1]).map(|(function, _)| Assignment::Compound(function))
        }
        _ => None,
    }
}

impl Expr {
    /// A function applied to operands, of which the logical ones evaluate only those that matter.
    pub(super) fn application(name: &str, operands: Vec<Self>, line: Line) -> Compiled<Self> {
        let connective = match (name, operands.as_slice()) {
            ("and", _) => Connective::And,
            ("or", _) => Connective::Or,
            ("dor", [_, ..]) => Connective::FirstTrue,
            _ => return Self::function(name, operands, line),
        };
        Self::new(ExprKind::Logic { connective, operands }, line)
    }
}
