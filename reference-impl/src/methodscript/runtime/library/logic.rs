//! Truth, comparison and bits.

use std::rc::Rc;

use super::{Function, MANY, folded, plain};
use crate::methodscript::runtime::Machine;
use crate::methodscript::runtime::stop::{Evaluated, Stop};
use crate::methodscript::value::Value;

#[rustfmt::skip]
pub(super) const FUNCTIONS: &[Function] = &[
    folded("not", 1..=1, |_, values| Ok(Value::Boolean(!values[0].is_true()))),
    folded("xor", 2..=2, |_, values| Ok(Value::Boolean(values[0].is_true() != values[1].is_true()))),
    folded("xnor", 2..=2, |_, values| Ok(Value::Boolean(values[0].is_true() == values[1].is_true()))),
    folded("equals", 2..=MANY, |machine, values| all_are(machine, values, EQUAL).map(Value::Boolean)),
    folded("nequals", 2..=2, |machine, values| differ(machine, values, EQUAL)),
    folded("sequals", 2..=2, |machine, values| all_are(machine, values, IDENTICAL).map(Value::Boolean)),
    folded("snequals", 2..=2, |machine, values| differ(machine, values, IDENTICAL)),
    folded("equals_ic", 2..=MANY, |machine, values| all_are(machine, values, EQUAL_IGNORING_CASE).map(Value::Boolean)),
    folded("nequals_ic", 2..=2, |machine, values| differ(machine, values, EQUAL_IGNORING_CASE)),
    folded("sequals_ic", 2..=2, sequals_ic),
    plain("ref_equals", 2..=2, ref_equals),
    folded("lt", 2..=2, |_, values| order(values, f64::lt)),
    folded("lte", 2..=2, |_, values| order(values, f64::le)),
    folded("gt", 2..=2, |_, values| order(values, f64::gt)),
    folded("gte", 2..=2, |_, values| order(values, f64::ge)),
    folded("bit_and", 2..=MANY, |_, values| fold_ints(values, |left, right| left & right)),
    folded("bit_or", 2..=MANY, |_, values| fold_ints(values, |left, right| left | right)),
    folded("bit_xor", 2..=MANY, |_, values| fold_ints(values, |left, right| left ^ right)),
    folded("bit_not", 1..=1, |_, values| Ok(Value::Int(!values[0].to_int()?))),
    folded("lshift", 2..=2, |_, values| fold_ints(values, |bits, by| bits.wrapping_shl(by as u32))),
    folded("rshift", 2..=2, |_, values| fold_ints(values, |bits, by| bits.wrapping_shr(by as u32))),
    folded("urshift", 2..=2, |_, values| fold_ints(values, |bits, by| (bits as u64).wrapping_shr(by as u32) as i64)),
];

/// One of the ways in which two values are the same.
pub(super) type Sameness = fn(&mut Machine<'_, '_>, &Value, &Value) -> Evaluated<bool>;

pub(super) const EQUAL: Sameness = |machine, left, right| machine.are_equal(left, right);

pub(super) const IDENTICAL: Sameness = |machine, left, right| machine.are_identical(left, right);

pub(super) const EQUAL_IGNORING_CASE: Sameness = |machine, left, right| {
    if !(machine.text(left)?.is_ascii() && machine.text(right)?.is_ascii()) {
        return Err(Stop::unsupported("ignoring the case of letters beyond ASCII"));
    }
    machine.are_alike(left, right, str::eq_ignore_ascii_case)
};

fn all_are(machine: &mut Machine<'_, '_>, values: &[Value], same: Sameness) -> Evaluated<bool> {
    // One of these changes how MethodScript compares all the others.
    let is_special = |value: &Value| matches!(value, Value::Null | Value::Boolean(_));
    if values.len() > 2 && values.iter().any(is_special) {
        return Err(Stop::unsupported("comparing null or a boolean with several values"));
    }
    for pair in values.windows(2) {
        if !same(machine, &pair[0], &pair[1])? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn differ(machine: &mut Machine<'_, '_>, values: &[Value], same: Sameness) -> Evaluated {
    Ok(Value::Boolean(!all_are(machine, values, same)?))
}

fn sequals_ic(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let types_agree = values[0].own_type() == values[1].own_type();
    Ok(Value::Boolean(types_agree && all_are(machine, values, EQUAL_IGNORING_CASE)?))
}

fn ref_equals(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    match values {
        [Value::Array(left), Value::Array(right)] => Ok(Rc::ptr_eq(left, right)),
        _ => all_are(machine, values, EQUAL),
    }
    .map(Value::Boolean)
}

fn order(values: &[Value], holds: fn(&f64, &f64) -> bool) -> Evaluated {
    Ok(Value::Boolean(holds(&values[0].to_double()?, &values[1].to_double()?)))
}

pub(super) fn fold_ints(values: &[Value], combine: fn(i64, i64) -> i64) -> Evaluated {
    let next = |tally, value: &Value| Ok(combine(tally, value.to_int()?));
    values[1..].iter().try_fold(values[0].to_int()?, next).map(Value::Int)
}
