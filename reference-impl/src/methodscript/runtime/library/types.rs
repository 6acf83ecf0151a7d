//! Asking for a value's type, and converting it.

use super::{Function, folded, plain};
use crate::methodscript::runtime::Machine;
use crate::methodscript::runtime::numbers::{int_if_whole, parse_double};
use crate::methodscript::runtime::stop::{Evaluated, Stop};
use crate::methodscript::types::Type;
use crate::methodscript::value::Value;

#[rustfmt::skip]
pub(super) const FUNCTIONS: &[Function] = &[
    // methodscript.types.typeof
    folded("typeof", 1..=1, |_, values| Ok(Value::Type(values[0].own_type()))),
    folded("is_null", 1..=1, |machine, values| is(machine, values, &Type::Null)),
    folded("is_boolean", 1..=1, |machine, values| is(machine, values, &Type::Boolean)),
    folded("is_integer", 1..=1, |machine, values| is(machine, values, &Type::Int)),
    folded("is_double", 1..=1, |machine, values| is(machine, values, &Type::Double)),
    folded("is_number", 1..=1, |machine, values| is(machine, values, &Type::Number)),
    folded("is_string", 1..=1, |machine, values| is(machine, values, &Type::String)),
    folded("is_array", 1..=1, |machine, values| is(machine, values, &Type::Array)),
    plain("is_closure", 1..=1, |machine, values| is(machine, values, &Type::Closure)),
    folded("is_stringable", 1..=1, |_, values| Ok(Value::Boolean(values[0].own_type() != Type::Array))),
    folded("is_associative", 1..=1, |_, values| Ok(Value::Boolean(!values[0].as_array()?.is_list()))),
    folded("is_numeric", 1..=1, |_, values| Ok(Value::Boolean(values[0].as_double()?.is_some()))),
    folded("is_integral", 1..=1, is_integral),
    folded("boolean", 1..=1, |_, values| Ok(Value::Boolean(values[0].is_true()))),
    folded("integer", 1..=1, integer),
    folded("double", 1..=1, |_, values| values[0].to_double().map(Value::Double)),
    folded("string", 1..=1, |machine, values| machine.text(&values[0]).map(Value::String)),
    plain("to_radix", 2..=2, to_radix),
    plain("parse_int", 2..=2, parse_int),
];

fn is(machine: &Machine<'_, '_>, values: &[Value], wanted: &Type) -> Evaluated {
    Ok(Value::Boolean(machine.world.is_subtype(&values[0].own_type(), wanted)))
}

fn is_integral(_: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    Ok(Value::Boolean(matches!(values[0].as_double()?.map(int_if_whole), Some(Value::Int(_)))))
}

fn integer(_: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let fraction = match &values[0] {
        Value::Double(number) => Some(*number),
        Value::String(text) if text.contains('.') => parse_double(text)?,
        _ => None,
    };
    fraction.map_or_else(|| values[0].to_int(), |number| Ok(number as i64)).map(Value::Int)
}

fn to_radix(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (radix, number) = (radix(&values[1])?, values[0].to_int()?);
    let base = u64::from(radix);
    let rests = std::iter::successors(Some(number.unsigned_abs()), |rest| {
        (*rest >= base).then(|| rest / base)
    });
    let digits = rests.filter_map(|rest| char::from_digit((rest % base) as u32, radix));
    let reversed: String = digits.chain((number < 0).then_some('-')).collect();
    machine.new_string(&reversed.chars().rev().collect::<String>())
}

fn parse_int(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (text, radix) = (machine.text(&values[0])?, radix(&values[1])?);
    let refusal = |_| Stop::format_exception(format!("'{text}' is no int in base {radix}"));
    i64::from_str_radix(&text, radix).map(Value::Int).map_err(refusal)
}

fn radix(value: &Value) -> Evaluated<u32> {
    match value.to_small_int()? {
        radix @ 2..=36 => Ok(radix.unsigned_abs()),
        _ => Err(Stop::range_exception("a radix is from 2 to 36")),
    }
}
