//! Literals, magic constants, and the constant expressions of defaults and initial values.

use super::Parser;
use crate::php::convert::Number;
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{
    Access, ArrayItem, ClassName, Expression, ExpressionKind, LinkKind, Name, Root, UnaryOperator,
    Variable,
};
use crate::php::syntax::lexer::literal;
use crate::php::syntax::token::Kind;
use crate::php::value::{Type, Value};

const PROPERTIES: &str = "properties in constant expressions";
const LATE_BINDING: &str = "\"static::\" is not allowed in compile-time constants";

impl Parser<'_> {
    /// Reads a literal of one token, if one is next.
    pub(super) fn scalar(&mut self) -> Run<Option<Expression>> {
        let token = self.tokens[self.position];
        let value = match token.kind {
            Kind::Integer | Kind::Float => literal::number(token.text),
            Kind::String => self.well_escaped(literal::quoted(token.text, self.dialect))?.into(),
            Kind::Fixed("__line__") => token.line.into(),
            Kind::Fixed("__file__") => self.path.into(),
            Kind::Fixed("__dir__") => directory(self.path).into(),
            Kind::Fixed("__class__") => self.class_name_so_far().unwrap_or_default().text.into(),
            Kind::Fixed("__function__") => self.function.name.text.clone().into(),
            Kind::Fixed("__method__") => self.method_name().into(),
            Kind::Fixed("__trait__") => "".into(),
            _ => return Ok(None),
        };
        self.advance();
        Ok(Some(self.literal(value)))
    }

    fn method_name(&self) -> Vec<u8> {
        let is_bare = self.function.is_closure() && self.has(Change::AbstractSyntaxTree);
        let class = self.class.iter().filter(|_| !is_bare).map(|class| &*class.name.text);
        let parts = class.chain([&*self.function.name.text]).filter(|part| !part.is_empty());
        bstr::join("::", parts)
    }

    pub(super) fn named_constant(&self, name: &[u8]) -> Expression {
        match special_constant(name) {
            Some(value) => self.literal(value),
            None => self.node(ExpressionKind::Constant(name.into())),
        }
    }

    /// The value of a member, which cannot make an object.
    pub(super) fn member_value(&mut self) -> Run<Expression> {
        self.constant_expression(false)
    }

    pub(super) fn constant_expression(&mut self, may_make_objects: bool) -> Run<Expression> {
        if !self.has(Change::ConstantExpressions) {
            return self.static_scalar();
        }
        let expression = self.expression()?;
        self.check_constant(&expression, may_make_objects)?;
        Ok(expression)
    }

    fn check_constant(&self, expression: &Expression, may_make_objects: bool) -> Run<()> {
        use ExpressionKind as Kind;
        let parts: Option<Vec<&Expression>> = match &expression.kind {
            Kind::ClassConstant(ClassName::Called, _) | Kind::NameOfClass(ClassName::Called) => {
                return self.refuse(LATE_BINDING);
            }
            Kind::ClassConstant(class, _) | Kind::NameOfClass(class) => {
                (!matches!(class, ClassName::Computed(_))).then(Vec::new)
            }
            Kind::Literal(_) | Kind::Constant(_) => Some(Vec::new()),
            Kind::Array(items) => {
                Some(items.iter().flat_map(|item| item.key.iter().chain([&item.value])).collect())
            }
            Kind::Spread(inner)
            | Kind::Named(_, inner)
            | Kind::Unary(UnaryOperator::Not | UnaryOperator::BitwiseNot, inner) => {
                Some(vec![inner])
            }
            Kind::Unary(UnaryOperator::Cast(target), inner) if self.has(Change::Php85Syntax) => {
                (*target != Type::Object || may_make_objects).then(|| vec![&**inner])
            }
            Kind::Coalesce(left, right) => Some(vec![left, right]),
            Kind::Chain(first, links) => {
                links.iter().try_fold(vec![&**first], |mut parts, link| {
                    match &link.kind {
                        LinkKind::Binary(_, right)
                        | LinkKind::Commuted(_, right)
                        | LinkKind::And(right)
                        | LinkKind::Or(right) => parts.push(right),
                        LinkKind::Conditional { then, otherwise } => {
                            parts.extend(then.as_deref().into_iter().chain([otherwise]));
                        }
                        LinkKind::InstanceOf(_) => return None,
                    }
                    Some(parts)
                })
            }
            Kind::Nullsafe { .. } if self.has(Change::PropertiesInConstants) => {
                return unsupported(PROPERTIES);
            }
            Kind::Variable(Variable { root: Root::Result(_), steps, .. })
                if self.has(Change::PropertiesInConstants)
                    && steps.iter().any(|step| matches!(step.access, Access::Property(_))) =>
            {
                return unsupported(PROPERTIES);
            }
            Kind::Variable(variable) if let Root::Result(base) = &variable.root => {
                let keys = variable.steps.iter().map(|step| match &step.access {
                    Access::Element(key) => key.as_ref(),
                    Access::Property(_) => None,
                });
                keys.chain([Some(&**base)]).collect()
            }
            Kind::New(_) if self.has(Change::Php81Syntax) && !may_make_objects => {
                return self.refuse("New expressions are not supported in this context");
            }
            Kind::New(new) if self.has(Change::Php81Syntax) => {
                matches!(new.class, ClassName::Named(_) | ClassName::Own | ClassName::Parent)
                    .then(|| new.arguments.iter().collect())
            }
            Kind::Closure(_) if self.has(Change::Php85Syntax) => {
                return unsupported("closures in constant expressions");
            }
            _ => None,
        };
        let Some(parts) = parts else {
            return self.refuse("Constant expression contains invalid operations");
        };
        parts.into_iter().try_for_each(|part| self.check_constant(part, may_make_objects))
    }

    /// PHP 5's constant expression: a literal, a constant or an array of them, with a sign.
    fn static_scalar(&mut self) -> Run<Expression> {
        if let Some(literal) = self.scalar()? {
            return Ok(literal);
        }
        self.nested(|parser| match parser.peek() {
            Kind::Fixed("+" | "-") => parser.signed_constant(),
            Kind::Fixed("array" | "[") => parser.array(Self::constant_item),
            Kind::HeredocStart => parser.constant_heredoc(),
            Kind::Identifier | Kind::Fixed("static") => parser.constant_reference(),
            _ => parser.unexpected(),
        })
    }

    fn signed_constant(&mut self) -> Run<Expression> {
        let is_negative = self.advance().kind == Kind::Fixed("-");
        let number = match self.static_scalar()?.kind {
            ExpressionKind::Literal(value) => Number::of_scalar(&value, self.dialect),
            _ => None,
        };
        let Some(number) = number else { return self.refuse("Unsupported operand types") };
        let sign = Number::Int(if is_negative { -1 } else { 1 });
        let number = Number::Int(0).add(sign.multiply(number));
        Ok(self.literal(number))
    }

    fn constant_item(&mut self) -> Run<ArrayItem> {
        let (mut key, mut value) = (None, self.static_scalar()?);
        if self.eat("=>") {
            if matches!(value.kind, ExpressionKind::Array(_)) {
                return self.refuse("Illegal offset type");
            }
            (key, value) = (Some(value), self.static_scalar()?);
        }
        Ok(ArrayItem { key, value, by_reference: false })
    }

    fn constant_reference(&mut self) -> Run<Expression> {
        let name = self.advance().text;
        if !self.eat("::") {
            return Ok(self.named_constant(name));
        }
        let (class, constant) = (Name::from(name).into(), self.identifier()?);
        if matches!(class, ClassName::Called) {
            return self.refuse(LATE_BINDING);
        }
        Ok(self.node(ExpressionKind::ClassConstant(class, constant)))
    }
}

/// `true`, `false` and `null`, in any case.
pub(crate) fn special_constant(name: &[u8]) -> Option<Value> {
    [("true", Value::Bool(true)), ("false", Value::Bool(false)), ("null", Value::Null)]
        .into_iter()
        .find_map(|(known, value)| name.eq_ignore_ascii_case(known.as_bytes()).then_some(value))
}

fn directory(path: &str) -> &str {
    match path.rsplit_once('/') {
        Some(("", _)) => "/",
        Some((directory, _)) => directory,
        None => ".",
    }
}
