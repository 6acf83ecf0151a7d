//! Functions, closures and their parameters.

use std::mem;
use std::rc::Rc;

use super::{IDENTIFIER, Parser, VARIABLE};
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Expression, ExpressionKind};
use crate::php::syntax::declaration::{
    CLOSURE_NAME, Capture, FunctionDeclaration, Hint, Parameter,
};
use crate::php::syntax::token::Kind;

impl Parser<'_> {
    pub(super) fn at_closure(&self) -> bool {
        let after_ampersand = 1 + usize::from(self.peek_at(1) == Kind::Fixed("&"));
        self.peek_at(after_ampersand) == Kind::Fixed("(")
    }

    pub(super) fn named_function(&mut self) -> Run<Rc<FunctionDeclaration>> {
        let header = self.function_header(&format!("{IDENTIFIER} or '('"))?;
        let function = self.inside(header, |parser| {
            parser.parameters()?;
            parser.body()
        })?;
        if function.name.key.is("__autoload") && function.parameters.len() != 1 {
            return self.refuse("__autoload() must take exactly 1 argument");
        }
        Ok(Rc::new(function))
    }

    /// `function &name`
    pub(super) fn function_header(&mut self, expectation: &str) -> Run<FunctionDeclaration> {
        let line = self.advance().line;
        let returns_reference = self.eat("&");
        if self.peek() != Kind::Identifier {
            return self.expected(expectation);
        }
        Ok(FunctionDeclaration {
            returns_reference,
            line,
            ..FunctionDeclaration::named(self.advance().text)
        })
    }

    pub(super) fn closure(&mut self) -> Run<Expression> {
        let mut header = FunctionDeclaration::named(CLOSURE_NAME);
        header.modifiers.is_static = self.eat("static");
        header.line = self.advance().line;
        header.returns_reference = self.eat("&");
        let mut closure = self.inside(header, |parser| {
            parser.parameters()?;
            if parser.eat("use") {
                parser.expect("(")?;
                parser.function.captures = parser.list_until(")", Self::capture)?;
            }
            parser.body()
        })?;
        for capture in &mut closure.captures {
            capture.outer = self.local(&closure.locals[capture.inner])?;
        }
        Ok(Expression { line: closure.line, kind: ExpressionKind::Closure(Rc::new(closure)) })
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
        Ok(Capture { outer: inner, inner, by_reference })
    }

    /// Completes `function` with what `parse` reads in its scope.
    pub(super) fn inside(
        &mut self,
        function: FunctionDeclaration,
        parse: impl FnOnce(&mut Self) -> Run<()>,
    ) -> Run<FunctionDeclaration> {
        let outer = mem::replace(&mut self.function, function);
        let outer_loops = mem::take(&mut self.loops);
        parse(self)?;
        self.function.end_line = self.line();
        self.loops = outer_loops;
        Ok(mem::replace(&mut self.function, outer))
    }

    pub(super) fn body(&mut self) -> Run<()> {
        let first = self.tokens.get(self.position + 1);
        self.function.body_line = first.map_or(0, |token| token.line);
        self.function.body = self.braced_block()?;
        Ok(())
    }

    pub(super) fn parameters(&mut self) -> Run<()> {
        self.expect("(")?;
        if !self.at(")") {
            self.function.parameters = self.comma_separated(Self::parameter)?;
        }
        self.expect(")")
    }

    fn parameter(&mut self) -> Run<Parameter> {
        let hint = self.hint();
        let by_reference = self.eat("&");
        if self.peek() != Kind::Variable && !by_reference {
            return self.expected(&format!("'&' or {VARIABLE}"));
        }
        let local = self.plain_variable()?;
        let has_this = self.class_name.is_some() && !self.function.modifiers.is_static;
        if has_this && Some(local) == self.function.this {
            return self.refuse("Cannot re-assign $this");
        }
        let default = if self.eat("=") { Some(self.constant_expression()?) } else { None };
        let parameter = Parameter { local, hint, by_reference, default, line: self.next_line() };
        match hint_error(&parameter) {
            Some(message) => self.refuse(message),
            None => Ok(parameter),
        }
    }

    fn hint(&mut self) -> Option<Hint> {
        let hint = match self.peek() {
            Kind::Fixed("array") => Hint::Array,
            Kind::Fixed("callable") => Hint::Callable,
            Kind::Identifier => Hint::Class(self.tokens[self.position].text.into()),
            Kind::Cast(target) if self.dialect.cast_hints => Hint::Cast(target),
            _ => return None,
        };
        self.advance();
        Some(hint)
    }
}

fn hint_error(parameter: &Parameter) -> Option<String> {
    let (hint, allowed) = match (parameter.hint.as_ref()?, parameter.default.as_ref()) {
        (Hint::Cast(target), _) => return rfc::cast_hints::declaration_error(parameter, *target),
        (_, None) | (Hint::Array, Some(Expression { kind: ExpressionKind::Array(_), .. })) => {
            return None;
        }
        _ if parameter.defaults_to_null() => return None,
        (Hint::Array, _) => ("array", "an array or NULL"),
        (Hint::Callable, _) => ("callable", "NULL"),
        (Hint::Class(_), _) => ("a class", "NULL"),
    };
    Some(format!("Default value for parameters with {hint} type hint can only be {allowed}"))
}
