//! Whether a method may stand in for another, and how a signature is quoted when it may not.

use super::Function;
use super::variance::{self, Classes, Verdict};
use crate::php::convert::scalar_text;
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::syntax::ast::{Expression, ExpressionKind, Name};
use crate::php::syntax::declaration::{Hint, Parameter};
use crate::php::syntax::types::{DeclaredType, Keyword};
use crate::php::value::{Str, Value};

/// How a signature fails to fit the one that it overrides.
pub(crate) enum Fault {
    /// It breaks the promise of an abstract method or of a return type.
    Binding,
    /// It takes other arguments than a method with a body.
    Advisory,
    /// It lacks a return type that a built-in method is yet to demand.
    Tentative,
    /// It may fit, but this class does not exist.
    Unavailable(Name),
}

/// Two methods, and what is needed to compare their types.
pub(super) struct Comparison<'a> {
    pub(super) new: &'a Function,
    pub(super) model: &'a Function,
    pub(super) dialect: Dialect,
    pub(super) classes: Classes<'a>,
}

impl Comparison<'_> {
    /// `is_binding` tells whether the method goes back to an abstract one.
    pub(super) fn fault(&self, is_binding: bool) -> Option<Fault> {
        let Self { new, model, .. } = self;
        if new.native.is_some() || (new.is_constructor && !model.modifiers.is_abstract) {
            return None;
        }
        let result = match (&new.returns, &model.returns) {
            (Some(own), Some(promised)) => self.is_subtype((own, new), (promised, model)),
            (_, promised) => Ok(promised.is_none()),
        };
        let breaks_result = result.as_ref().is_ok_and(|fits| !fits);
        match (self.takes_arguments(), result) {
            _ if breaks_result && !model.returns_tentatively => Some(Fault::Binding),
            (Ok(false), _) => Some(if is_binding { Fault::Binding } else { Fault::Advisory }),
            (Err(missing), _) | (_, Err(missing)) => Some(Fault::Unavailable(missing)),
            (Ok(true), Ok(fits)) => {
                (!fits && !new.may_change_return_type).then_some(Fault::Tentative)
            }
        }
    }

    fn takes_arguments(&self) -> Verdict {
        let Self { new, model, .. } = self;
        if model.native.is_some()
            && model.parameters.is_empty()
            && !self.dialect.has(Change::Variance)
        {
            return Ok(true);
        }
        if new.required_count() > model.required_count()
            || (model.returns_reference && !new.returns_reference)
            || (model.variadic().is_some() && new.variadic().is_none())
        {
            return Ok(false);
        }
        let positions = 0..new.parameters.len().max(model.parameters.len());
        variance::all(positions.map(|at| match (new.parameter_for(at), model.parameter_for(at)) {
            (Some(own), Some(other)) if own.by_reference == other.by_reference => {
                self.takes(own, other)
            }
            (_, other) => Ok(other.is_none()),
        }))
    }

    fn takes(&self, own: &Parameter, other: &Parameter) -> Verdict {
        let lowercase =
            |function, parameter| hint(function, parameter, self.dialect).to_lowercase();
        match (&own.hint, &other.hint) {
            _ if !self.dialect.has(Change::Variance) => {
                Ok(lowercase(self.new, own) == lowercase(self.model, other))
            }
            (Some(Hint::Cast(own)), Some(Hint::Cast(other))) => Ok(own == other),
            // cast-hints.syntax.signature
            (Some(Hint::Cast(_)), _) | (_, Some(Hint::Cast(_))) => Ok(false),
            (None, _) => Ok(true),
            (Some(Hint::Type(own)), None) => Ok(own.has(Keyword::Mixed)),
            (Some(Hint::Type(own)), Some(Hint::Type(other))) => {
                self.is_subtype((other, self.model), (own, self.new))
            }
        }
    }

    fn is_subtype(
        &self,
        narrow: (&DeclaredType, &Function),
        wide: (&DeclaredType, &Function),
    ) -> Verdict {
        let Some((narrow_scope, wide_scope)) = narrow.1.class().zip(wide.1.class()) else {
            return Ok(true);
        };
        variance::is_subtype((narrow.0, &narrow_scope), (wide.0, &wide_scope), self.classes)
    }
}

/// `defaults` are those of the optional parameters, as [`quote_default`] gives them.
pub(crate) fn quote_signature(
    function: &Function,
    defaults: &[String],
    dialect: Dialect,
) -> String {
    let parameters = function.parameters.iter().enumerate().map(|(position, parameter)| {
        let hint = hint(function, parameter, dialect);
        let space = if hint.is_empty() { "" } else { " " };
        let ampersand = if parameter.by_reference { "&" } else { "" };
        let dots = if parameter.is_variadic { "..." } else { "" };
        let default =
            position.checked_sub(function.required_count()).and_then(|at| defaults.get(at));
        let default = default.map(|default| format!(" = {default}")).unwrap_or_default();
        format!("{hint}{space}{ampersand}{dots}${}{default}", function.locals[parameter.local])
    });
    let ampersand = if function.returns_reference { "& " } else { "" };
    let returns = function
        .returns
        .as_ref()
        .map(|returns| format!(": {}", returns.resolved(function.class().as_deref())));
    let parameters = parameters.collect::<Vec<_>>().join(", ");
    format!("{ampersand}{function}({parameters}){}", returns.unwrap_or_default())
}

fn hint(function: &Function, parameter: &Parameter, dialect: Dialect) -> String {
    match &parameter.hint {
        None => String::new(),
        Some(Hint::Cast(target)) => format!("({})", target.name()),
        Some(Hint::Type(declared)) => {
            let resolved = declared.resolved(function.class().as_deref());
            if dialect.has(Change::TypeDeclarations) { resolved } else { resolved.without_null() }
                .to_string()
        }
    }
}

pub(crate) fn quote_default(default: &Expression, dialect: Dialect) -> String {
    const SHOWN_BYTES: usize = 10;
    let literal = match &default.kind {
        ExpressionKind::Literal(literal) => literal,
        ExpressionKind::Constant(name) => return name.to_string(),
        ExpressionKind::ClassConstant(class, name) => return format!("{class}::{name}"),
        _ => return "<expression>".to_owned(),
    };
    match (literal, dialect.has(Change::UniformMessages)) {
        (Value::Null, is_new) => if is_new { "null" } else { "NULL" }.to_owned(),
        (Value::Array(array), true) => if array.is_empty() { "[]" } else { "[...]" }.to_owned(),
        (Value::Bool(truth), _) => truth.to_string(),
        (Value::String(text), _) if text.len() > SHOWN_BYTES => {
            format!("'{}...'", Str::from(&text[..SHOWN_BYTES]))
        }
        (Value::String(text), _) => format!("'{text}'"),
        _ => scalar_text(literal).map_or("Array".to_owned(), |number| number.to_string()),
    }
}
