//! Operands: whatever can stand between two operators.

use super::Parser;
use super::operator::Precedence;
use crate::php::complaint::compile;
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{Expression, ExpressionKind, MatchArm, UnaryOperator};
use crate::php::syntax::token::Kind;
use crate::php::value::{Type, Value};

impl Parser<'_> {
    pub(super) fn operand(&mut self) -> Run<Expression> {
        match self.peek() {
            Kind::Cast(target) => {
                if target == Type::Null {
                    self.complain_at(compile::unset_cast(), self.tokens[self.position].line)?;
                }
                self.unary(UnaryOperator::Cast(target), Precedence::Prefix)
            }
            Kind::Fixed("~") => self.unary(UnaryOperator::BitwiseNot, Precedence::Prefix),
            Kind::Fixed("@") => self.unary(UnaryOperator::Silence, Precedence::Prefix),
            Kind::Fixed("clone") => self.cloning(),
            Kind::Fixed("!") => self.unary(UnaryOperator::Not, Precedence::Not),
            Kind::Fixed("print") => self.unary(UnaryOperator::Print, Precedence::Assignment),
            Kind::Fixed("throw") if self.has(Change::Php8Syntax) => {
                self.unary(UnaryOperator::Throw, Precedence::Lowest)
            }
            Kind::Fixed("-") => self.signed(-1),
            Kind::Fixed("+") => self.signed(1),
            Kind::Fixed(operator @ ("++" | "--")) => {
                self.advance();
                let target = self.writable_variable()?;
                Ok(self.increment(operator, target, false))
            }
            Kind::HeredocStart => self.template(),
            Kind::Fixed("new") if !self.has(Change::Php84Syntax) => self.new_expression(),
            Kind::Fixed("function" | "fn") => self.closure(),
            Kind::Fixed("static") if matches!(self.peek_at(1), Kind::Fixed("function" | "fn")) => {
                self.closure()
            }
            _ if self.at_list() => self.list_assignment(),
            Kind::Fixed("match") => self.match_expression(),
            Kind::Fixed("isset") => self.isset(),
            Kind::Fixed("empty") => self.empty(),
            Kind::Fixed("exit") => self.exit(),
            Kind::Fixed("`") => unsupported("the backtick operator"),
            Kind::Fixed(
                keyword @ ("eval" | "include" | "include_once" | "require" | "require_once"),
            ) => unsupported(keyword),
            _ if self.has(Change::UniformVariableSyntax) => match self.measured(Self::postfix)? {
                (operand, true) => self.with_assignment(operand),
                (operand, false) => Ok(operand),
            },
            _ => self.php5_operand(),
        }
    }

    /// Only a variable, a call and `(new ...)` can be followed by `[` or `->`.
    fn php5_operand(&mut self) -> Run<Expression> {
        if let Some(literal) = self.scalar()? {
            return Ok(literal);
        }
        match self.peek() {
            Kind::Fixed("(") => self.measured(|parser| {
                let starts_with_new = parser.peek_at(1) == Kind::Fixed("new");
                let mut inner = parser.parenthesized()?;
                match &mut inner.kind {
                    ExpressionKind::Call(call) => call.is_parenthesized = true,
                    ExpressionKind::New(_) if starts_with_new => return parser.accesses(inner),
                    _ => {}
                }
                Ok(inner)
            }),
            Kind::Fixed("array" | "[") => self.array(Self::array_item),
            Kind::Fixed("\"") => self.template(),
            _ => {
                let operand = self.variable_call_or_constant()?;
                self.with_assignment(operand)
            }
        }
    }

    pub(super) fn parenthesized(&mut self) -> Run<Expression> {
        self.expect("(")?;
        self.expression_until(")")
    }

    fn cloning(&mut self) -> Run<Expression> {
        let is_call = self.peek_at(1) == Kind::Fixed("(") && self.has(Change::CloneAsFunction);
        match self.unary(UnaryOperator::Clone, Precedence::Power) {
            Err(_) if is_call && (self.at(",") || self.at("...") || self.at(":")) => {
                unsupported("clone with arguments")
            }
            parsed => parsed,
        }
    }

    fn match_expression(&mut self) -> Run<Expression> {
        let line = self.advance().line;
        let subject = self.parenthesized()?;
        self.expect("{")?;
        let mut arms = Vec::new();
        while !self.at("}") {
            arms.push(self.match_arm()?);
            if !self.eat(",") {
                break;
            }
        }
        self.expect("}")?;
        if arms.iter().filter(|arm| arm.labels.is_empty()).count() > 1 {
            return self.refuse("Match expressions may only contain one default arm");
        }
        Ok(Expression { kind: ExpressionKind::Match(subject.into(), arms), line })
    }

    fn match_arm(&mut self) -> Run<MatchArm> {
        let mut labels = Vec::new();
        if !self.eat("default") {
            labels.push(self.expression()?);
        }
        while self.eat(",") && !self.at("=>") && !labels.is_empty() {
            labels.push(self.expression()?);
        }
        self.expect("=>")?;
        Ok(MatchArm { labels, result: self.expression()? })
    }

    fn isset(&mut self) -> Run<Expression> {
        self.advance();
        self.expect("(")?;
        let variables =
            self.closed_list(Change::Php7Syntax, |parser| match parser.tested()? {
                variable if variable.is_variable() => Ok(variable),
                _ => parser.refuse(
                    "Cannot use isset() on the result of an expression (you can use \"null !== \
                 expression\" instead)",
                ),
            })?;
        Ok(Expression { kind: ExpressionKind::Isset(variables), line: self.line() })
    }

    fn empty(&mut self) -> Run<Expression> {
        self.advance();
        self.expect("(")?;
        let tested = self.tested()?;
        self.expect(")")?;
        Ok(Expression { kind: ExpressionKind::Empty(tested.into()), line: self.line() })
    }

    /// What stands in `isset` or `empty`. PHP 5 takes only a variable.
    fn tested(&mut self) -> Run<Expression> {
        if self.has(Change::Php7Syntax) {
            return self.expression();
        }
        let variable = self.variable_or_call()?;
        self.check_readable(&variable)?;
        self.writable(variable).map(Expression::from)
    }

    fn exit(&mut self) -> Run<Expression> {
        self.advance();
        let mut status = self.literal(Value::Int(0));
        if self.eat("(") && !self.eat(")") {
            status = self.expression()?;
            if self.has(Change::ExitAsFunction) && (self.at(",") || self.at(":")) {
                return unsupported("exit with named or several arguments");
            }
            self.require(")")?;
        }
        Ok(self.node(ExpressionKind::Unary(UnaryOperator::Exit, Box::new(status))))
    }
}
