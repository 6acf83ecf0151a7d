//! Variables in PHP 5's reading: `$$a[0]` is `${$a[0]}`, and `$a->$b[0]` is `$a->{$b[0]}`.

use super::Parser;
use super::variable::{DOUBLE_COLON, as_variable};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{
    Access, CallTarget, ClassName, Expression, ExpressionKind, MethodName, Name, Step, Variable,
};
use crate::php::syntax::token::Kind;
use crate::php::value::Value;

impl Parser<'_> {
    /// Everything before the first `->`, and before a `[` that follows a call.
    pub(super) fn base(&mut self) -> Run<Expression> {
        if self.at_variable() {
            let variable = self.indexed_variable()?;
            return match self.peek() {
                Kind::Fixed("(") => self.call(CallTarget::Value(variable.into())),
                Kind::Fixed("::") => self.class_member(computed_class(variable)),
                _ => Ok(variable.into()),
            };
        }
        if self.peek() != Kind::Identifier && !self.at("static") {
            return self.unexpected();
        }
        let name = self.advance();
        match (name.kind, self.peek()) {
            (_, Kind::Fixed("::")) => self.class_member(Name::from(name.text).into()),
            (Kind::Identifier, Kind::Fixed("(")) => {
                self.call(CallTarget::Function(name.text.into()))
            }
            (Kind::Identifier, _) => Ok(self.named_constant(name.text)),
            _ => self.expected(DOUBLE_COLON),
        }
    }

    fn class_member(&mut self, class: ClassName) -> Run<Expression> {
        self.advance();
        if self.at_variable() {
            let variable = self.indexed_variable()?;
            if self.at("(") {
                return self
                    .call(CallTarget::StaticMethod(class, MethodName::Computed(variable.into())));
            }
            return Ok(self.static_property(class, variable).into());
        }
        if self.peek() != Kind::Identifier && !self.at("{") {
            return self.unexpected();
        }
        match self.member_name()? {
            Expression { kind: ExpressionKind::Literal(Value::String(name)), .. }
                if !self.at("(") =>
            {
                Ok(self.node(ExpressionKind::ClassConstant(class, name)))
            }
            name => self.call(CallTarget::StaticMethod(class, name.into())),
        }
    }

    /// Reads the elements, properties and method calls that follow `base`.
    pub(super) fn accesses(&mut self, mut base: Expression) -> Run<Expression> {
        loop {
            if self.at("[") {
                base = self.with_element(base)?;
            } else if self.eat("->") {
                base = self.member(as_variable(base))?;
            } else {
                return Ok(base);
            }
        }
    }

    fn member(&mut self, mut object: Variable) -> Run<Expression> {
        let name = self.member_name()?;
        if self.at("(") {
            let object = self.as_object(object);
            return self.call(CallTarget::Method(object, name.into()));
        }
        object = self.property(object, name)?;
        if self.at("(") { self.call(CallTarget::Value(object.into())) } else { Ok(object.into()) }
    }

    /// Adds a property to `object`, and the elements that follow it.
    fn property(&mut self, object: Variable, name: Expression) -> Run<Variable> {
        let mut variable = self.as_object(object);
        variable.steps.push(Step { access: Access::Property(name), line: self.next_line() });
        self.elements(variable)
    }

    pub(super) fn indexed_variable(&mut self) -> Run<Variable> {
        if self.at("$") && self.peek_at(1) != Kind::Fixed("{") {
            self.advance();
            let name = self.nested(Self::indexed_variable)?.into();
            self.check_readable(&name)?;
            let root = self.computed_name(name)?;
            return Ok(self.rooted(root));
        }
        let root = self.variable_name()?;
        self.elements(self.rooted(root))
    }

    fn elements(&mut self, mut variable: Variable) -> Run<Variable> {
        while self.at("[") || self.at("{") {
            variable.steps.push(self.element()?);
        }
        Ok(self.finished(variable))
    }

    /// The class after `new` or `instanceof`: a name, or a variable without calls.
    pub(super) fn class_reference(&mut self) -> Run<ClassName> {
        if self.has(Change::UniformVariableSyntax) {
            return self.measured(Self::uniform_class_reference);
        }
        let mut variable = if self.at_variable() {
            self.indexed_variable()?
        } else if self.peek() == Kind::Identifier || self.at("static") {
            let class = Name::from(self.advance().text).into();
            if !self.eat("::") {
                return Ok(class);
            }
            let property = self.indexed_variable()?;
            self.static_property(class, property)
        } else {
            return self.unexpected();
        };
        if self.eat("::") {
            let property = self.indexed_variable()?;
            variable = self.static_property(computed_class(variable), property);
        }
        while self.eat("->") {
            let name = self.member_name()?;
            variable = self.property(variable, name)?;
        }
        Ok(computed_class(variable))
    }
}

fn computed_class(variable: Variable) -> ClassName {
    ClassName::Computed(Box::new(variable.into()))
}
