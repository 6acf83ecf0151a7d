//! Cross casting: `spec/cross-cast.md`.
//!
//! [`plan`] is the one answer to "fits, cross casts, or neither". The checker asks it about
//! literals, and the evaluator about every value that reaches a place.

pub(super) mod annotation;
pub(super) mod constant;

use super::syntax::ast::{Class, Expr, Routine};
use super::types::Type;
use super::value::Value;
use super::world::World;

/// How a value gets to the type that is wanted.
pub(super) enum Plan<'s> {
    /// It is used as it is.
    Fits,
    /// It cross casts, and this is the result.
    Becomes(Value),
    /// It cross casts, by this `cast()` method.
    Calls(&'s Routine),
}

/// Why a value does not get there. The caller makes a compile error or a `CastException` of it.
pub(super) struct Refusal(pub(super) String);

/// `held_as` is the value's [`variable_type`], if it was read from a typed variable.
pub(super) fn plan<'s>(
    world: &World<'s>,
    value: &Value,
    held_as: Option<&Type>,
    wanted: &Type,
) -> Result<Plan<'s>, Refusal> {
    // cross-cast.fit.null
    let found = value.own_type();
    if found == Type::Null {
        return Ok(Plan::Fits);
    }
    // cross-cast.fit.instance, cross-cast.fit.parents
    if world.is_subtype(&found, wanted) {
        return Ok(Plan::Fits);
    }
    // cross-cast.typed.late
    if let Some(declared) = held_as {
        admit_variable(world, declared, wanted)?;
    }
    let conversion = world.dialect.cross_cast.then(|| conversion(world, value, &found, wanted));
    conversion.flatten().ok_or_else(|| match value {
        Value::String(text) => refuse(wanted, &format!("string '{text}'")),
        _ => refuse(wanted, &found.to_string()),
    })
}

/// Every cross cast that there is. What is missing here is `cross-cast.limit.*`.
fn conversion<'s>(
    world: &World<'s>,
    value: &Value,
    found: &Type,
    wanted: &Type,
) -> Option<Plan<'s>> {
    // cross-cast.class.from-listed
    if let Some(class) = world.class_of(wanted) {
        return cast_method(class).filter(|_| lists(world, class, found)).map(Plan::Calls);
    }
    match (value, wanted) {
        // cross-cast.enum.from-name
        (Value::String(name), Type::Declared(enum_name)) => {
            let constant = world.enumeration(enum_name)?.constants.get(name)?;
            Some(Plan::Becomes(Value::Constant(constant.clone())))
        }
        // cross-cast.enum.to-name
        (Value::Constant(constant), Type::String) => {
            Some(Plan::Becomes(Value::String(constant.name.clone())))
        }
        // cross-cast.primitive.string-to-int
        (Value::String(text), Type::Int) => {
            let number = text.parse::<i64>().ok().filter(|number| number.to_string() == **text)?;
            Some(Plan::Becomes(Value::Int(number)))
        }
        // cross-cast.primitive.int-to-string
        (Value::Int(number), Type::String) => {
            Some(Plan::Becomes(Value::String(number.to_string().into())))
        }
        _ => None,
    }
}

/// `cross-cast.time.literal`. Where it leaves the choice, MethodScript waits for run time.
pub(super) fn checks_literal(world: &World<'_>, literal: &Value, wanted: &Type) -> bool {
    let is_for_an_int = matches!((literal, wanted), (Value::String(_), Type::Int));
    !wanted.is_built_in() || (is_for_an_int && world.dialect.cross_cast)
}

/// The type of the typed variable or field that `expr` reads. Anything else is `auto`:
/// `cross-cast.auto.variable`, `cross-cast.auto.expression`, `cross-cast.typed.field`.
pub(super) fn variable_type<'e>(world: &'e World<'_>, expr: &'e Expr) -> Option<&'e Type> {
    let declared = world.declared_type(expr).filter(|_| world.dialect.cross_cast);
    declared.filter(|&declared| *declared != Type::Auto)
}

/// `cross-cast.typed.variable`
pub(super) fn admit_variable(
    world: &World<'_>,
    declared: &Type,
    wanted: &Type,
) -> Result<(), Refusal> {
    if world.is_subtype(declared, wanted) || list_each_other(world, declared, wanted) {
        return Ok(());
    }
    Err(refuse(wanted, &format!("{declared} (a typed variable needs `as` to be cast)")))
}

/// `cross-cast.typed.mutual`
fn list_each_other(world: &World<'_>, one: &Type, other: &Type) -> bool {
    let first_lists_second =
        |first, second| world.class_of(first).is_some_and(|class| lists(world, class, second));
    first_lists_second(one, other) && first_lists_second(other, one)
}

/// `cross-cast.class.subtypes`, `cross-cast.class.not-inherited`
fn lists(world: &World<'_>, class: &Class, found: &Type) -> bool {
    let mut listed = class.annotation.iter().flat_map(|annotation| &annotation.listed);
    listed.any(|listed| world.is_subtype(found, listed))
}

fn cast_method(class: &Class) -> Option<&Routine> {
    class.methods.get("cast")
}

fn refuse(wanted: &Type, found: &str) -> Refusal {
    Refusal(format!("expected {wanted}, but found {found}"))
}
