//! The four RFCs, a module each, and the places where the interpreter asks them.
//!
//! | Place | Who answers |
//! |---|---|
//! | [`typed_conversion`] | cast-to-types, cast-assign |
//! | [`untyped_conversion`] | cast-to-types, cast-assign |
//! | [`operand`] | cast-to-types, cast-assign |
//! | [`declared_conversion`], [`preferred_type`] | cast-to-types, cast-assign |
//! | [`intercepts_assignment`] | cast-assign |
//! | [`bind_parameter`] | cast-hints |
//! | the library's names | xp-cast |

mod cast_assign;
pub(crate) mod cast_hints;
mod cast_to_types;
mod wanted;
pub(crate) mod xp_cast;

pub(crate) use wanted::{declared_conversion, preferred_type};

use super::eval::Interpreter;
use super::stop::Run;
use super::syntax::declaration::{Hint, Parameter};
use super::value::{Object, Type, Value};

/// An object stands where `target` is wanted. The answer has that type; without one, the edition applies.
pub(crate) fn typed_conversion(
    php: &mut Interpreter,
    object: &Object,
    target: Type,
) -> Run<Option<Value>> {
    if php.dialect.cast_to_types {
        cast_to_types::typed_conversion(php, object, target)
    } else if php.dialect.cast_assign {
        cast_assign::typed_conversion(php, object, target)
    } else {
        Ok(None)
    }
}

/// A value is compared or updated. If it is still an object afterwards, the edition applies.
pub(crate) fn untyped_conversion(php: &mut Interpreter, operand: Value) -> Run<Value> {
    let converted = match &operand {
        Value::Object(object) if php.dialect.cast_to_types => {
            cast_to_types::untyped_conversion(php, object)?
        }
        Value::Object(object) if php.dialect.cast_assign => {
            cast_assign::untyped_conversion(php, object)?
        }
        _ => None,
    };
    Ok(converted.unwrap_or(operand))
}

/// A value meets an arithmetic or bitwise operator, which without an untyped conversion asks for
/// an integer (`cast-to-types.absent.engine-conversion`).
pub(crate) fn operand(php: &mut Interpreter, operand: Value) -> Run<Value> {
    let operand = untyped_conversion(php, operand)?;
    let Value::Object(object) = &operand else { return Ok(operand) };
    Ok(typed_conversion(php, object, Type::Int)?.unwrap_or(operand))
}

/// `value` is about to overwrite `object` in a variable. Tells whether the object stays instead.
pub(crate) fn intercepts_assignment(
    php: &mut Interpreter,
    object: &Object,
    value: &Value,
) -> Run<bool> {
    Ok(php.dialect.cast_assign && cast_assign::intercepts_assignment(php, object, value)?)
}

/// What a by-value parameter of a user function receives, if it has no declared type.
pub(crate) fn bind_parameter(
    php: &mut Interpreter,
    parameter: &Parameter,
    argument: Value,
) -> Run<Value> {
    match parameter.hint {
        Some(Hint::Cast(target)) => cast_hints::bind(php, parameter, target, argument),
        _ => Ok(argument),
    }
}

/// Whether an RFC is on that lets objects convert themselves.
pub(crate) fn converts_objects(php: &Interpreter) -> bool {
    php.dialect.cast_to_types || php.dialect.cast_assign
}
