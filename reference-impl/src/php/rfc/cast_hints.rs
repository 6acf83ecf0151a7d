//! `spec/cast-hints.md`: casts on parameters.
//!
//! With the feature on, the parser takes a cast token where a type may stand
//! (`cast-hints.syntax.hint`, `cast-hints.syntax.spellings`). Editions differ only in the cast itself,
//! and no mode is asked (`cast-hints.syntax.no-declaration`).

use crate::php::eval::Interpreter;
use crate::php::stop::Run;
use crate::php::syntax::ast::ExpressionKind;
use crate::php::syntax::declaration::Parameter;
use crate::php::value::{Type, Value};

/// Why a parameter with a hint for `target` does not compile, if it does not.
pub(crate) fn declaration_error(parameter: &Parameter, target: Type) -> Option<String> {
    // cast-hints.syntax.invalid
    if target == Type::Null {
        return Some("Cannot use (unset) as a cast hint".to_owned());
    }
    // cast-hints.syntax.reference
    if parameter.by_reference {
        return Some(
            "Cannot use a cast hint on a parameter that is passed by reference".to_owned(),
        );
    }
    let fits = match &parameter.default.as_ref()?.kind {
        // cast-hints.default.null
        ExpressionKind::Literal(Value::Null) => true,
        // cast-hints.default.literal
        ExpressionKind::Literal(literal) => literal.type_of() == target,
        ExpressionKind::Array(_) => target == Type::Array,
        // cast-hints.default.mismatch
        _ => false,
    };
    let name = target.name();
    (!fits).then(|| {
        format!("Default value for parameters with ({name}) hint can only be {name} or NULL")
    })
}

/// What the parameter receives for an argument. A missing one never gets here (`cast-hints.call.missing`).
pub(super) fn bind(
    php: &mut Interpreter,
    parameter: &Parameter,
    target: Type,
    argument: Value,
) -> Run<Value> {
    // cast-hints.default.null
    if argument.is_null() && parameter.defaults_to_null() {
        return Ok(argument);
    }
    // cast-hints.call.cast, cast-hints.call.diagnostics, cast-hints.combined.hooks
    php.cast(&argument, target)
}
