//! Functions, closures and arrow functions.

use std::mem;
use std::rc::Rc;

use super::fold::Folding;
use super::{IDENTIFIER, Parser, VARIABLE};
use crate::php::complaint::{compile, signature};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Expression, ExpressionKind, Local, Name, Statement};
use crate::php::syntax::declaration::{Capture, Capturing, FunctionDeclaration};
use crate::php::syntax::token::Kind;
use crate::php::syntax::types::Keyword;

impl Parser<'_> {
    pub(super) fn at_closure(&self) -> bool {
        let after_ampersand = 1 + usize::from(self.peek_at(1) == Kind::Fixed("&"));
        self.peek_at(after_ampersand) == Kind::Fixed("(")
    }

    pub(super) fn named_function(&mut self) -> Run<Rc<FunctionDeclaration>> {
        let mut header = self.function_header();
        if self.peek() != Kind::Identifier {
            return self.expected(&format!("{IDENTIFIER} or '('"));
        }
        header.name = self.advance().text.into();
        let outer_class = self.class.take();
        let function = self.inside(header, |parser| {
            parser.parameters()?;
            parser.return_type()?;
            parser.body()
        })?;
        self.class = outer_class;
        if function.name.key.is("__autoload") {
            self.complain(compile::autoloader(function.parameters.len()))?;
        }
        Ok(Rc::new(function))
    }

    /// `function` or `fn`, and `&`.
    pub(super) fn function_header(&mut self) -> FunctionDeclaration {
        let (line, returns_reference) = (self.advance().line, self.eat("&"));
        FunctionDeclaration { returns_reference, line, mode: self.mode, ..Default::default() }
    }

    pub(super) fn closure(&mut self) -> Run<Expression> {
        let (is_static, is_arrow) = (self.eat("static"), self.at("fn"));
        let mut header = self.function_header();
        (header.modifiers.is_static, header.name) = (is_static, self.closure_name(header.line));
        let mut closure = self.inside(header, |parser| {
            parser.parameters()?;
            if is_arrow {
                return parser.arrow_body();
            }
            if parser.eat("use") {
                parser.expect("(")?;
                parser.function.captures = parser.closed_list(Change::Php8Syntax, Self::capture)?;
            }
            parser.return_type()?;
            parser.body()
        })?;
        for capture in &mut closure.captures {
            capture.outer = self.local(&closure.locals[capture.inner])?;
        }
        Ok(Expression { line: closure.line, kind: ExpressionKind::Closure(Rc::new(closure)) })
    }

    fn closure_name(&self, line: u32) -> Name {
        let place = match &self.function.name {
            _ if !self.has(Change::LocatedClosureNames) => return "{closure}".into(),
            name if name.text.is_empty() => self.path.to_owned(),
            name if self.function.is_closure() => name.to_string(),
            _ => format!("{}()", self.function_name()),
        };
        format!("{{closure:{place}:{line}}}").into()
    }

    /// `name` or `Class::name`, of the function that is being read.
    pub(super) fn function_name(&self) -> String {
        match &self.class {
            Some(class) if !self.function.is_closure() => {
                format!("{}::{}", class.name, self.function.name)
            }
            _ => self.function.name.to_string(),
        }
    }

    fn capture(&mut self) -> Run<Capture> {
        let by_reference = self.eat("&");
        if self.peek() != Kind::Variable && !by_reference {
            return self.expected(&format!("'&' or {VARIABLE}"));
        }
        let inner = self.plain_variable()?;
        if Some(inner) == self.function.this {
            return self.refuse("Cannot use $this as lexical variable");
        }
        if self.is_parameter(inner) {
            self.complain(signature::captured_parameter(&self.function.locals[inner]))?;
        }
        let capturing = if by_reference { Capturing::Reference } else { Capturing::Value };
        Ok(Capture { outer: inner, inner, capturing })
    }

    /// An arrow function takes every variable that it names from the function around it.
    fn arrow_body(&mut self) -> Run<()> {
        self.return_type()?;
        self.expect("=>")?;
        let result = self.expression()?;
        let is_outer =
            |&local: &Local| !self.is_parameter(local) && Some(local) != self.function.this;
        let capture = |inner| Capture { outer: inner, inner, capturing: Capturing::Implicit };
        self.function.captures =
            (0..self.function.locals.len()).filter(is_outer).map(capture).collect();
        self.function.body = vec![match &self.function.returns {
            Some(returns) if returns.has(Keyword::Never) => Statement::Expression(result),
            Some(returns) if returns.has(Keyword::Void) => {
                return self.reject(compile::value_from_void(self.class.is_some(), false));
            }
            _ => Statement::Return(result),
        }];
        Ok(())
    }

    /// The parameters are the first locals of their function.
    pub(super) fn is_parameter(&self, local: Local) -> bool {
        local < self.function.parameters.len()
    }

    pub(super) fn return_type(&mut self) -> Run<()> {
        if !self.has(Change::TypeDeclarations) || !self.eat(":") {
            return Ok(());
        }
        let Some(returns) = self.declared_type(true)? else { return self.unexpected() };
        if returns.has(Keyword::Void) && returns.has(Keyword::Null) {
            self.complain_of_function(signature::nullable_void())?;
        }
        if returns.has(Keyword::Void) && self.function.returns_reference {
            self.complain_of_function(signature::void_reference(&self.function_name()))?;
        }
        self.function.returns = Some(returns);
        Ok(())
    }

    /// Completes `function` with what `parse` reads in its scope.
    pub(super) fn inside(
        &mut self,
        function: FunctionDeclaration,
        parse: impl FnOnce(&mut Self) -> Run<()>,
    ) -> Run<FunctionDeclaration> {
        let outer = mem::replace(&mut self.function, function);
        let outer_loops = mem::take(&mut self.loops);
        let outer_folding = mem::replace(&mut self.folding, Folding::All);
        parse(self)?;
        self.function.end_line = self.line();
        (self.loops, self.folding) = (outer_loops, outer_folding);
        Ok(mem::replace(&mut self.function, outer))
    }

    /// It follows what the parameters have added to the body.
    pub(super) fn body(&mut self) -> Run<()> {
        let first = self.tokens.get(self.position + 1);
        self.function.body_line = first.map_or(0, |token| token.line);
        let block = self.braced_block()?;
        self.function.body.extend(block);
        Ok(())
    }
}
