//! Calls, `new`, and their arguments.

use super::Parser;
use crate::php::class::{Function, Passing};
use crate::php::complaint::compile;
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{Call, CallTarget, Expression, ExpressionKind, MethodName, New};
use crate::php::syntax::token::Kind;

/// Which arguments other than plain ones a call has had so far.
#[derive(Default)]
struct Forms {
    has_spread: bool,
    has_name: bool,
}

impl Parser<'_> {
    pub(super) fn call(&mut self, target: CallTarget) -> Run<Expression> {
        self.reach(self.deepest + 1)?;
        let known = match &target {
            CallTarget::Value(name) => self.check_readable(name).map(|()| None)?,
            CallTarget::Function(name) => self.compiler.known_function(name),
            CallTarget::Method(_, MethodName::Fixed(name))
                if name.key.is("__clone") && !self.has(Change::Php7Syntax) =>
            {
                return self
                    .refuse("Cannot call __clone() method on objects - use 'clone $obj' instead");
            }
            CallTarget::Method(_, MethodName::Computed(name))
            | CallTarget::StaticMethod(_, MethodName::Computed(name))
                if matches!(name.kind, ExpressionKind::Literal(_)) =>
            {
                return self.refuse("Method name must be a string");
            }
            _ => None,
        };
        let lookup_line = self.next_line();
        let arguments = self.arguments(known.as_deref())?;
        let call = Call { target, lookup_line, arguments, is_parenthesized: false };
        Ok(Expression {
            kind: ExpressionKind::Call(Box::new(call)),
            line: self.call_line(lookup_line),
        })
    }

    pub(super) fn new_expression(&mut self) -> Run<Expression> {
        self.advance();
        let is_anonymous =
            (self.at("class") || self.at("readonly")) && self.has(Change::Php7Syntax);
        let is_readonly = is_anonymous && self.has(Change::Php83Syntax) && self.eat("readonly");
        let named = if is_anonymous {
            self.require("class").map(|()| None)?
        } else {
            Some(self.class_reference()?)
        };
        let lookup_line = self.next_line();
        let arguments = if self.at("(") { self.arguments(None)? } else { Vec::new() };
        let class = match named {
            Some(class) => class,
            None => self.anonymous_class(is_readonly)?,
        };
        let kind = ExpressionKind::New(Box::new(New { class, lookup_line, arguments }));
        Ok(Expression { kind, line: self.call_line(lookup_line).max(lookup_line) })
    }

    /// The line of a call whose arguments have been read.
    fn call_line(&self, lookup_line: u32) -> u32 {
        if self.has(Change::CallsLocatedAtStart) {
            lookup_line
        } else if self.has(Change::AbstractSyntaxTree) {
            self.next_line()
        } else {
            self.line()
        }
    }

    fn arguments(&mut self, known: Option<&Function>) -> Run<Vec<Expression>> {
        self.expect("(")?;
        if self.eat(")") {
            return Ok(Vec::new());
        }
        if self.at("...") && self.peek_at(1) == Kind::Fixed(")") && self.has(Change::Php81Syntax) {
            return unsupported("first-class callables");
        }
        let (mut positions, mut forms) = (0.., Forms::default());
        let arguments = self.or_else_expecting("')'", |parser| {
            parser.with_trailing_comma(Change::Php7Syntax, |parser| {
                match parser.special_argument(&mut forms)? {
                    Some(argument) => Ok(argument),
                    None => parser.argument(known, positions.next().unwrap_or_default()),
                }
            })
        })?;
        if self.has(Change::AbstractSyntaxTree) { self.expect(")") } else { self.require(")") }?;
        Ok(arguments)
    }

    /// Reads `...source` or `name: value`, if one is next. No plain argument may follow either.
    fn special_argument(&mut self, forms: &mut Forms) -> Run<Option<Expression>> {
        let is_named = self.at_member_name()
            && self.peek_at(1) == Kind::Fixed(":")
            && self.has(Change::Php8Syntax);
        if is_named {
            if forms.has_spread && !self.has(Change::Php81Syntax) {
                return self.refuse("Cannot combine named arguments and argument unpacking");
            }
            let (name, _) = (self.advance().text.into(), self.advance());
            let value = self.expression_or_reference()?;
            forms.has_name = true;
            return Ok(Some(self.node(ExpressionKind::Named(name, value.into()))));
        }
        match (self.at("..."), forms.has_name, forms.has_spread) {
            (true, true, _) => self.refuse("Cannot use argument unpacking after named arguments"),
            (true, false, _) => {
                forms.has_spread = true;
                self.spread().map(Some)
            }
            (false, true, _) => self.refuse("Cannot use positional argument after named argument"),
            (false, _, true) => {
                self.refuse("Cannot use positional argument after argument unpacking")
            }
            (false, false, false) => Ok(None),
        }
    }

    /// If the function is already declared, a wrong argument is refused before anything runs.
    fn argument(&mut self, known: Option<&Function>, position: usize) -> Run<Expression> {
        let passing = known.map(|function| function.passing(position));
        if !self.has(Change::Php7Syntax) && self.eat("&") {
            self.writable_variable()?;
            let advice = known
                .filter(|function| function.native.is_none() && passing == Some(Passing::Value))
                .map(|function| {
                    format!("; If you would like to pass argument by reference, modify the declaration of {function}().")
                });
            let advice = advice.unwrap_or_default();
            return self.refuse(format!("Call-time pass-by-reference has been removed{advice}"));
        }
        let argument = self.expression_or_reference()?;
        match passing {
            Some(Passing::Value) => self.check_readable(&argument)?,
            Some(Passing::Reference) if !argument.is_addressable() => {
                self.complain(compile::value_for_reference())?;
            }
            _ => {}
        }
        Ok(argument)
    }
}
