//! Parameters, their defaults, and the properties that a constructor promotes them to.

use std::mem;
use std::rc::Rc;

use super::fold::Folding;
use super::{Parser, VARIABLE};
use crate::php::complaint::signature;
use crate::php::edition::Change;
use crate::php::rfc;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{Access, Expression, ExpressionKind, Root, Statement, Step};
use crate::php::syntax::declaration::{Hint, Parameter, PropertyDeclaration};
use crate::php::syntax::token::Kind;
use crate::php::syntax::types::{DeclaredType, Keyword};
use crate::php::value::{Str, Value};

/// The properties that the parameters of a constructor declare.
pub(super) type Promoted = Vec<(Str, PropertyDeclaration)>;

impl Parser<'_> {
    pub(super) fn parameters(&mut self) -> Run<Promoted> {
        self.expect("(")?;
        let (mut promoted, mut nullable_by_default) = (Vec::new(), Vec::new());
        if !self.at(")") {
            nullable_by_default = self.with_trailing_comma(Change::Php8Syntax, |parser| {
                parser.parameter(&mut promoted)
            })?;
        }
        self.expect(")")?;
        self.check_order(&nullable_by_default)?;
        Ok(promoted)
    }

    /// Adds a parameter to the function, and tells whether only its default lets it be null.
    fn parameter(&mut self, promoted: &mut Promoted) -> Run<bool> {
        let promotion = if self.has(Change::Php8Syntax) && !self.at("static") {
            self.modifiers()?
        } else {
            None
        };
        let hint = match self.peek() {
            Kind::Cast(target) if self.dialect.cast_hints => {
                self.advance();
                Some(Hint::Cast(target))
            }
            _ => self.declared_type(false)?.map(Hint::Type),
        };
        let (by_reference, is_variadic) = (self.eat("&"), self.eat("..."));
        if self.peek() != Kind::Variable && !by_reference && !self.has(Change::Php7Syntax) {
            return self.expected(&format!("'&' or {VARIABLE}"));
        }
        let local = self.plain_variable()?;
        let default = if self.eat("=") { Some(self.default(hint.as_ref())?) } else { None };
        if self.at("{") && self.has(Change::Php84Syntax) {
            return unsupported("property hooks");
        }
        let line = if self.has(Change::AbstractSyntaxTree) {
            self.function.line
        } else {
            self.next_line()
        };
        let mut parameter = Parameter { local, hint, by_reference, is_variadic, default, line };
        self.check_parameter(&parameter)?;
        let is_nullable_by_default = self.check_hint(&mut parameter, promotion.is_some())?;
        if let Some((modifiers, is_readonly)) = promotion {
            let declared_type = parameter.declared_type().cloned().map(Rc::new);
            let property =
                PropertyDeclaration { declared_type, modifiers, is_readonly, default: None };
            promoted.push((self.promote(&parameter)?, property));
        }
        self.function.parameters.push(parameter);
        Ok(is_nullable_by_default)
    }

    fn default(&mut self, hint: Option<&Hint>) -> Run<Expression> {
        let folding =
            if let Some(Hint::Cast(_)) = hint { Folding::Nothing } else { Folding::Literals };
        let outer = mem::replace(&mut self.folding, folding);
        let default = self.constant_expression(true);
        self.folding = outer;
        default
    }

    fn check_parameter(&mut self, parameter: &Parameter) -> Run<()> {
        let complaint = if Some(parameter.local) == self.function.this {
            signature::this_as_parameter(self.class.is_some() && !self.function.modifiers.is_static)
        } else if self.is_parameter(parameter.local) {
            signature::repeated_parameter(&self.function.locals[parameter.local])
        } else if self.function.variadic().is_some() {
            return self.refuse("Only the last parameter can be variadic");
        } else if parameter.is_variadic && parameter.default.is_some() {
            return self.refuse("Variadic parameter cannot have a default value");
        } else {
            return Ok(());
        };
        self.complain_of_function(complaint)
    }

    /// Fits the hint and the default to each other, and tells whether that made the type nullable.
    fn check_hint(&mut self, parameter: &mut Parameter, is_promoted: bool) -> Run<bool> {
        let declared = match &mut parameter.hint {
            None => return Ok(false),
            Some(Hint::Type(declared)) => declared,
            &mut Some(Hint::Cast(target)) => {
                let refusal = rfc::cast_hints::declaration_error(parameter, target);
                return refusal.map_or(Ok(false), |refusal| self.refuse(refusal));
            }
        };
        if let Some(keyword) =
            [Keyword::Void, Keyword::Never].into_iter().find(|&own| declared.has(own))
        {
            self.complain_of_function(signature::unfit_for_parameter(keyword))?;
        }
        let Some(default) = &mut parameter.default else { return Ok(false) };
        if matches!(default.as_literal(), Some(Value::Null))
            && !declared.admits(&Value::Null)
            && !is_promoted
            && (declared.classes.iter().all(|names| names.len() == 1)
                || self.has(Change::StandaloneTypes))
        {
            declared.add(Keyword::Null);
            return Ok(true);
        }
        if !self.fit_default(default, declared) {
            let name = &self.function.locals[parameter.local];
            self.complain_of_function(signature::parameter_default(
                name,
                declared,
                default.as_literal(),
            ))?;
        }
        Ok(false)
    }

    /// Whether a default may stand, as far as the compiler can tell. An int may become a float.
    pub(super) fn fit_default(&self, default: &mut Expression, declared: &DeclaredType) -> bool {
        match &mut default.kind {
            ExpressionKind::Literal(value) if declared.admits(value) => true,
            ExpressionKind::Literal(value) => match *value {
                Value::Int(number) if declared.has(Keyword::Float) => {
                    *value = Value::Float(number as f64);
                    true
                }
                _ => false,
            },
            kind => {
                self.has(Change::ConstantExpressions)
                    || (matches!(kind, ExpressionKind::Array(_)) && declared.has(Keyword::Array))
            }
        }
    }

    /// Complains of defaults that make a type nullable, or that a required parameter follows.
    fn check_order(&mut self, nullable_by_default: &[bool]) -> Run<()> {
        let function = &self.function;
        let name = |parameter: &Parameter| &function.locals[parameter.local];
        let (mut complaints, mut optional, required_count) =
            (Vec::new(), None, function.required_count());
        for (position, parameter) in function.parameters.iter().enumerate() {
            if nullable_by_default[position] {
                complaints
                    .push(signature::nullable_by_default(&self.function_name(), name(parameter)));
            } else if parameter.default.is_some() && position < required_count {
                let required = &function.parameters[required_count - 1];
                let names = [name(parameter), name(required)];
                complaints.push(signature::optional_before_required(&self.function_name(), names));
            }
            let spells_nullable =
                parameter.declared_type().is_some() && parameter.defaults_to_null();
            if parameter.default.is_some() && !spells_nullable {
                optional.get_or_insert(parameter);
            } else if let Some(optional) = optional.filter(|_| parameter.is_required()) {
                complaints
                    .push(signature::required_after_optional(name(parameter), name(optional)));
            }
        }
        complaints.into_iter().try_for_each(|complaint| self.complain_of_function(complaint))
    }

    /// Starts the body with `$this->name = $name`, and gives the name.
    fn promote(&mut self, parameter: &Parameter) -> Run<Str> {
        if self.class.is_none() || !self.function.name.key.is("__construct") {
            return self.refuse("Cannot declare promoted property outside a constructor");
        }
        if self.function.modifiers.is_abstract {
            return self.refuse("Cannot declare promoted property in an abstract constructor");
        }
        if parameter.is_variadic {
            return self.refuse("Cannot declare variadic promoted property");
        }
        let (name, line) = (self.function.locals[parameter.local].clone(), parameter.line);
        let mut target = self.rooted(Root::This);
        target.steps.push(Step { access: Access::Property(self.literal(name.clone())), line });
        let source = Box::new(self.rooted(Root::Local(parameter.local)).into());
        let kind = match parameter.by_reference {
            true => ExpressionKind::AssignReference(target.into(), source),
            false => ExpressionKind::Assign(target.into(), source),
        };
        self.function.body.push(Statement::Expression(Expression { kind, line }));
        Ok(name)
    }
}
