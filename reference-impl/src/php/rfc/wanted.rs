//! Which type a declaration or a parameter of the library asks of an object.
//!
//! `spec/cast-to-types.md` and `spec/cast-assign.md` agree on this, so `*` stands for either.

use super::typed_conversion;
use crate::php::convert::{Mode, PREFERENCE};
use crate::php::eval::Interpreter;
use crate::php::stop::Run;
use crate::php::syntax::types::{DeclaredType, Keyword};
use crate::php::value::{Object, Type, Value};

/// What an object becomes for a type that it does not fit. A reference never gets here
/// (`*.typed.reference`).
pub(crate) fn declared_conversion(
    php: &mut Interpreter,
    object: &Object,
    declared: &DeclaredType,
    mode: Mode,
) -> Run<Option<Value>> {
    // *.declared.strict
    if mode == Mode::Strict {
        return Ok(None);
    }
    // *.typed.array-hint
    if declared.is_only(Keyword::Array) {
        return typed_conversion(php, object, Type::Array);
    }
    // *.typed.parameter, *.declared.weak, *.declared.union
    let members = declared.value_types();
    for target in PREFERENCE.into_iter().filter(|target| members.contains(target)) {
        if let Some(converted) = typed_conversion(php, object, target)? {
            return Ok(Some(converted));
        }
    }
    Ok(None)
}

/// The table of `*.typed.parameter`: what is asked for first, whatever the function's signature
/// says. `implode` finds the pieces among two arguments itself.
pub(crate) fn preferred_type(function: &[u8], position: usize, count: usize) -> Option<Type> {
    match (function, position, count) {
        (b"floor" | b"ceil" | b"round", 0, _) => Some(Type::Float),
        (b"implode" | b"join" | b"min" | b"max", 0, 1) | (b"strtr", 1, 2) => Some(Type::Array),
        (b"array_key_exists", 1, _) => Some(Type::Array),
        _ => None,
    }
}
