//! Statements, apart from those that steer control.

use std::rc::Rc;

use super::{Parser, VARIABLE};
use crate::php::complaint::compile;
use crate::php::convert::Mode;
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{
    Block, Expression, ExpressionKind, Local, Root, Statement, UnaryOperator, Variable,
};
use crate::php::syntax::token::Kind;
use crate::php::syntax::types::Keyword;
use crate::php::value::Value;

impl Parser<'_> {
    pub(super) fn top_level(&mut self) -> Run<Block> {
        let mut block = Vec::new();
        while self.at("declare") && self.has(Change::TypeDeclarations) {
            self.declare(true)?;
        }
        while self.peek() != Kind::End {
            if self.at("use") {
                return unsupported("namespaces");
            }
            let statement =
                if self.eat("const") { self.constants()? } else { self.inner_statement()? };
            match &statement {
                Statement::Function(function) => self.compiler.hoist_function(function)?,
                Statement::Class(class) if self.compiler.hoist_class(class)? => {}
                _ => block.push(statement),
            }
        }
        Ok(block)
    }

    pub(super) fn braced_block(&mut self) -> Run<Block> {
        self.expect("{")?;
        let block = self.block_until(&["}"])?;
        self.advance();
        Ok(block)
    }

    /// Reads statements up to one of `closers`, which is left unread.
    pub(super) fn block_until(&mut self, closers: &[&'static str]) -> Run<Block> {
        let mut block = Vec::new();
        while !closers.iter().any(|closer| self.at(closer)) {
            block.push(self.inner_statement()?);
        }
        Ok(block)
    }

    /// A statement or a declaration.
    fn inner_statement(&mut self) -> Run<Statement> {
        match self.peek() {
            Kind::Fixed("function") if !self.at_closure() => {
                Ok(Statement::Function(self.nested(Self::named_function)?))
            }
            Kind::Identifier if self.at_enum() => unsupported("enums"),
            Kind::Fixed("class" | "abstract" | "final" | "readonly" | "interface" | "#[") => {
                Ok(Statement::Class(Rc::new(self.nested(Self::class)?)))
            }
            Kind::Fixed("trait") => unsupported("traits"),
            Kind::Fixed("__halt_compiler") => self.halt(),
            _ => self.statement(),
        }
    }

    fn at_enum(&self) -> bool {
        self.has(Change::Php81Syntax)
            && self.tokens[self.position].text.eq_ignore_ascii_case(b"enum")
            && self.peek_at(1) == Kind::Identifier
    }

    /// `declare(strict_types=1);`, which `is_first` or else an error.
    fn declare(&mut self, is_first: bool) -> Run<Statement> {
        self.advance();
        self.expect("(")?;
        let values = self.list_until(")", |parser| {
            if !parser.identifier()?.to_lowercase().is("strict_types") {
                return unsupported("declare, other than of strict_types");
            }
            parser.expect("=")?;
            parser.expression()
        })?;
        if !is_first {
            return self
                .refuse("strict_types declaration must be the very first statement in the script");
        }
        if !self.eat(";") {
            return self.refuse("strict_types declaration must not use block mode");
        }
        for value in values {
            match value.as_literal() {
                Some(Value::Int(0)) => {}
                Some(Value::Int(1)) => self.mode = Mode::Strict,
                Some(_) => {
                    return self.refuse("strict_types declaration must have 0 or 1 as its value");
                }
                None => return self.refuse("declare(strict_types) value must be a literal"),
            }
        }
        Ok(Statement::Block(Vec::new()))
    }

    fn halt(&mut self) -> Run<Statement> {
        self.advance();
        ["(", ")", ";"].into_iter().try_for_each(|token| self.expect(token))?;
        if self.depth > 0 {
            return self.refuse("__HALT_COMPILER() can only be used from the outermost scope");
        }
        self.compiler.note_halt(self.source_length - self.tokens[self.position].text.len());
        Ok(Statement::Block(Vec::new()))
    }

    pub(super) fn statement(&mut self) -> Run<Statement> {
        self.nested(|parser| match (parser.peek(), parser.peek_at(1)) {
            (Kind::Fixed("{"), _) => parser.braced_block().map(Statement::Block),
            (Kind::InlineHtml, _) => {
                let text = parser.advance().text;
                Ok(Statement::Echo(vec![parser.literal(text)]))
            }
            (Kind::Identifier, Kind::Fixed(":")) | (Kind::Fixed("goto"), _) => unsupported("goto"),
            (Kind::Fixed("declare"), _) if parser.has(Change::TypeDeclarations) => {
                parser.declare(false)
            }
            (Kind::Fixed("declare"), _) => unsupported("declare"),
            (Kind::Fixed("static"), Kind::Fixed("::" | "function" | "fn")) => {
                parser.expression_statement()
            }
            (Kind::Fixed(keyword), _) => parser.keyword_statement(keyword),
            _ => parser.expression_statement(),
        })
    }

    fn keyword_statement(&mut self, keyword: &str) -> Run<Statement> {
        let rest: fn(&mut Self) -> Run<Statement> = match keyword {
            ";" => |_| Ok(Statement::Block(Vec::new())),
            "echo" => |parser| parser.list_until(";", Self::expression).map(Statement::Echo),
            "global" => |parser| parser.list_until(";", Self::global).map(Statement::Global),
            "static" => Self::static_variables,
            "unset" => Self::unset,
            "return" => Self::return_statement,
            "throw" => Self::throw_statement,
            "(void)" => Self::expression_statement,
            "if" => Self::if_statement,
            "while" => Self::while_loop,
            "do" => Self::do_loop,
            "for" => Self::for_loop,
            "foreach" => Self::foreach,
            "switch" => Self::switch,
            "break" => |parser| parser.jump("break", Statement::Break),
            "continue" => |parser| parser.jump("continue", Statement::Continue),
            "try" => Self::try_statement,
            _ => return self.expression_statement(),
        };
        self.advance();
        rest(self)
    }

    fn expression_statement(&mut self) -> Run<Statement> {
        self.terminated_expression().map(Statement::Expression)
    }

    pub(super) fn terminated_expression(&mut self) -> Run<Expression> {
        let expression = self.expression()?;
        self.require(";")?;
        Ok(expression)
    }

    fn throw_statement(&mut self) -> Run<Statement> {
        let exception = self.terminated_expression()?;
        let line = exception.line;
        let kind = ExpressionKind::Unary(UnaryOperator::Throw, exception.into());
        Ok(Statement::Expression(Expression { kind, line }))
    }

    fn return_statement(&mut self) -> Run<Statement> {
        let value = if self.at(";") { None } else { Some(self.expression_or_reference()?) };
        if let Some(value) = value.as_ref().filter(|_| !self.function.returns_reference) {
            self.check_readable(value)?;
        }
        self.require(";")?;
        let is_method = self.class.is_some();
        match (&self.function.returns, &value) {
            (Some(returns), _) if returns.has(Keyword::Never) => {
                self.reject(compile::return_from_never(is_method))
            }
            (Some(returns), Some(value)) if returns.has(Keyword::Void) => self.reject(
                compile::value_from_void(is_method, value.as_literal().is_some_and(Value::is_null)),
            ),
            (Some(returns), None) if !returns.has(Keyword::Void) => {
                self.reject(compile::no_value_returned(is_method, returns.admits(&Value::Null)))
            }
            _ => Ok(Statement::Return(value.unwrap_or_else(|| self.literal(Value::Null)))),
        }
    }

    fn global(&mut self) -> Run<Variable> {
        if self.has(Change::UniformVariableSyntax) {
            return self.simple_variable();
        }
        let root = match (self.peek(), self.peek_at(1)) {
            (Kind::Variable, _) | (Kind::Fixed("$"), Kind::Fixed("{")) => self.variable_name()?,
            (Kind::Fixed("$"), _) => {
                self.advance();
                let name = self.nested(Self::variable_or_call)?;
                Root::Named(Box::new(name))
            }
            _ => return self.expected(&format!("{VARIABLE} or '$'")),
        };
        Ok(self.rooted(root))
    }

    fn static_variables(&mut self) -> Run<Statement> {
        let variables = self.list_until(";", |parser| {
            let local = parser.plain_variable()?;
            let initial = match parser.eat("=") {
                true if parser.has(Change::DynamicStaticInitializers) => parser.expression()?,
                true => parser.constant_expression(true)?,
                false => parser.literal(Value::Null),
            };
            let name = parser.function.locals[local].clone();
            if parser.function.statics.insert(name.clone(), Rc::new(initial)).is_some() {
                parser.complain(compile::second_static(&name))?;
            }
            Ok(local)
        })?;
        Ok(Statement::Static { variables, line: self.line() })
    }

    pub(super) fn plain_variable(&mut self) -> Run<Local> {
        if self.peek() != Kind::Variable {
            return self.expected(VARIABLE);
        }
        let token = self.advance();
        self.local(&token.text[1..])
    }

    fn unset(&mut self) -> Run<Statement> {
        self.expect("(")?;
        let variables = self.closed_list(Change::Php7Syntax, |parser| {
            let variable = parser.writable_variable()?;
            if parser.is_this(&variable) && parser.has(Change::ReservedThis) {
                parser.refuse("Cannot unset $this")
            } else if variable.appends() {
                parser.refuse("Cannot use [] for unsetting")
            } else {
                Ok(variable)
            }
        })?;
        self.expect(";")?;
        Ok(Statement::Unset(variables))
    }

    fn constants(&mut self) -> Run<Statement> {
        let constants = self.list_until(";", |parser| {
            let name = parser.identifier()?;
            parser.expect("=")?;
            let value = parser.constant_expression(true)?;
            if matches!(value.kind, ExpressionKind::Array(_)) {
                parser.complain(compile::array_constant("as constants"))?;
            }
            if super::constant::special_constant(&name).is_some() {
                return parser.refuse(format!("Cannot redeclare constant '{name}'"));
            }
            Ok((name, value))
        })?;
        Ok(Statement::Constants(constants))
    }
}
