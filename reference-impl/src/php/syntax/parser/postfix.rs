//! Variables and calls from PHP 7 on: an operand, and then `[`, `->`, `::` and `(` from left to right.

use super::variable::as_variable;
use super::{IDENTIFIER, Parser, VARIABLE};
use crate::php::complaint::compile;
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{
    Access, CallTarget, ClassName, Expression, ExpressionKind, MethodName, Name, Root, Step,
    Variable,
};
use crate::php::syntax::token::Kind;

impl Parser<'_> {
    /// The operand, and whether it may be assigned to, which one in parentheses may not.
    pub(super) fn postfix(&mut self) -> Run<(Expression, bool)> {
        let is_group = self.at("(");
        let base = self.dereferencable()?;
        let start = self.position;
        let is_number = matches!(self.tokens[start - 1].kind, Kind::Integer | Kind::Float);
        let operand =
            if is_number || (is_group && self.at("{")) { base } else { self.suffixes(base)? };
        Ok((operand, !is_group || self.position > start))
    }

    fn suffixes(&mut self, mut base: Expression) -> Run<Expression> {
        if let ExpressionKind::Nullsafe { subject, local, rest } = base.kind {
            // Parentheses do not end what `?->` skips.
            let rest = self.nested(|parser| parser.suffixes(*rest))?.into();
            return Ok(self.node(ExpressionKind::Nullsafe { subject, local, rest }));
        }
        while let Kind::Fixed(next) = self.peek() {
            base = match next {
                "[" => self.with_element(base)?,
                "{" if base.is_variable() && !self.has(Change::Php84Syntax) => {
                    self.complain(compile::braced_offset())?;
                    self.with_element(base)?
                }
                "->" => self.with_member(base, true)?,
                "?->" => return self.nested(|parser| parser.nullsafe(base)),
                "::" => self.static_member(ClassName::Computed(base.into()))?,
                "(" => self.call(CallTarget::Value(base))?,
                _ => break,
            };
        }
        Ok(base)
    }

    /// `?->` and all that follows it, which a null `subject` skips.
    pub(super) fn nullsafe(&mut self, subject: Expression) -> Run<Expression> {
        let local = self.local(format!("\0{}", self.position).as_bytes())?;
        let member = self.with_member(self.rooted(Root::Local(local)).into(), true)?;
        let rest = self.suffixes(member)?.into();
        Ok(self.node(ExpressionKind::Nullsafe { subject: subject.into(), local, rest }))
    }

    fn dereferencable(&mut self) -> Run<Expression> {
        if let Some(literal) = self.scalar()? {
            return Ok(literal);
        }
        match (self.peek(), self.peek_at(1)) {
            (Kind::Variable | Kind::Fixed("$"), _) => self.simple_variable().map(Expression::from),
            (Kind::Fixed("("), _) => self.parenthesized(),
            (Kind::Fixed("array" | "["), _) => self.array(Self::array_item),
            (Kind::Fixed("\""), _) => self.template(),
            (Kind::Fixed("new"), _) if self.has(Change::Php84Syntax) => self.new_expression(),
            (Kind::Identifier | Kind::Fixed("static"), Kind::Fixed("::")) => {
                let class = self.class_name()?;
                self.static_member(class)
            }
            (Kind::Identifier, Kind::Fixed("(")) => {
                let name = self.global_name().into();
                self.call(CallTarget::Function(name))
            }
            (Kind::Identifier, _) => {
                let name = self.global_name();
                self.folded(self.named_constant(name))
            }
            _ => self.unexpected(),
        }
    }

    /// `$name`, `$$name` or `${expression}`.
    pub(super) fn simple_variable(&mut self) -> Run<Variable> {
        let root = if self.at("$") && self.peek_at(1) != Kind::Fixed("{") {
            self.advance();
            let name = self.nested(Self::simple_variable)?;
            self.computed_name(name.into())?
        } else {
            self.variable_name()?
        };
        Ok(self.rooted(root))
    }

    pub(super) fn with_element(&mut self, base: Expression) -> Run<Expression> {
        let mut variable = as_variable(base);
        variable.steps.push(self.element()?);
        Ok(self.finished(variable).into())
    }

    /// `->name`, which is a method if it `may_call` and `(` follows.
    fn with_member(&mut self, base: Expression, may_call: bool) -> Run<Expression> {
        self.advance();
        let name = match self.peek() {
            Kind::Variable | Kind::Fixed("$") => self.simple_variable()?.into(),
            _ => self.member_name()?,
        };
        let mut object = self.as_object(as_variable(base));
        if may_call && self.at("(") {
            return self.call(CallTarget::Method(object, name.into()));
        }
        object.steps.push(Step { access: Access::Property(name), line: self.line() });
        Ok(self.finished(object).into())
    }

    /// `::` and a property, a method, a constant or `class`.
    fn static_member(&mut self, class: ClassName) -> Run<Expression> {
        self.reach(self.deepest + 1)?;
        self.advance();
        if self.at_variable() {
            let name = self.simple_variable()?;
            if self.at("(") {
                return self
                    .call(CallTarget::StaticMethod(class, MethodName::Computed(name.into())));
            }
            return Ok(self.static_property(class, name).into());
        }
        if self.eat("{") {
            let name = self.expression_until("}")?;
            if !self.at("(") && self.has(Change::Php83Syntax) {
                return unsupported("class constants with a computed name");
            }
            return self.call(CallTarget::StaticMethod(class, name.into()));
        }
        if !self.at_member_name() {
            return self.expected(&format!("{IDENTIFIER} or {VARIABLE} or '$'"));
        }
        let name = Name::from(self.advance().text);
        match class {
            _ if self.at("(") => {
                self.call(CallTarget::StaticMethod(class, MethodName::Fixed(name)))
            }
            _ if !name.key.is("class") => {
                Ok(self.node(ExpressionKind::ClassConstant(class, name.text)))
            }
            ClassName::Named(class) => Ok(self.literal(class.text)),
            ClassName::Computed(_) if !self.has(Change::Php8Syntax) => {
                self.refuse("Cannot use ::class with dynamic class name")
            }
            _ => Ok(self.node(ExpressionKind::NameOfClass(class))),
        }
    }

    /// The class after `new` or `instanceof`: a name, a variable without calls, or `(expression)`.
    pub(super) fn uniform_class_reference(&mut self) -> Run<ClassName> {
        let mut base: Expression = match (self.peek(), self.peek_at(1)) {
            (Kind::Fixed("("), _) if self.has(Change::Php8Syntax) => {
                return Ok(ClassName::Computed(self.parenthesized()?.into()));
            }
            (Kind::Identifier | Kind::Fixed("static"), Kind::Fixed("::")) => {
                let class = self.class_name()?;
                self.scoped_property(class)?
            }
            (Kind::Identifier | Kind::Fixed("static"), _) => return self.class_name(),
            (Kind::Variable | Kind::Fixed("$"), _) => self.simple_variable()?.into(),
            _ => return self.unexpected(),
        };
        loop {
            base = match self.peek() {
                Kind::Fixed("[") => self.with_element(base)?,
                Kind::Fixed("->") => self.with_member(base, false)?,
                Kind::Fixed("?->") => return unsupported("?-> in the name of a class"),
                Kind::Fixed("::") => self.scoped_property(ClassName::Computed(base.into()))?,
                _ => return Ok(ClassName::Computed(base.into())),
            };
        }
    }

    fn scoped_property(&mut self, class: ClassName) -> Run<Expression> {
        self.reach(self.deepest + 1)?;
        self.advance();
        let name = self.simple_variable()?;
        Ok(self.static_property(class, name).into())
    }

    fn class_name(&mut self) -> Run<ClassName> {
        let class = Name::from(self.global_name()).into();
        self.check_relative_class(&class)?;
        Ok(class)
    }

    /// Only a variable, or what a call or `new` gives, has parts that can be written to.
    pub(super) fn check_not_temporary(&self, variable: &Variable) -> Run<()> {
        match &variable.root {
            Root::Result(result) if !result.is_addressable() => {
                self.refuse("Cannot use temporary expression in write context")
            }
            _ => Ok(()),
        }
    }
}
