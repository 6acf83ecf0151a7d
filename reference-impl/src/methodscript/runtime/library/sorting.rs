//! `array_sort`

use std::cmp::Ordering;

use super::callbacks::apply;
use super::{Function, plain};
use crate::methodscript::runtime::Machine;
use crate::methodscript::runtime::stop::{Evaluated, Stop};
use crate::methodscript::value::{Entries, Value};

pub(super) const FUNCTIONS: &[Function] = &[plain("array_sort", 1..=2, array_sort)];

/// The second argument is a closure, or the name of an order.
fn array_sort(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let order = values.get(1);
    let is_known = order.is_none_or(|order| match order {
        Value::String(name) => ["REGULAR", "NUMERIC", "STRING", "STRING_IC"].contains(&&**name),
        other => matches!(other, Value::Closure(_)),
    });
    if !is_known || !values[0].as_array()?.is_list() {
        return Err(Stop::unsupported("sorting an associative array, or by an unknown order"));
    }
    let array = values[0].as_array()?;
    let sorted =
        machine.descend(array.len(), |machine| merge_sort(machine, array.elements(), order))?;
    machine.heap.edit(array, |entries| *entries = Entries::List(sorted))?;
    Ok(values[0].clone())
}

/// A closure can tell in which order it is asked, so this halves and merges as MethodScript does.
fn merge_sort(
    machine: &mut Machine<'_, '_>,
    mut elements: Vec<Value>,
    order: Option<&Value>,
) -> Evaluated<Vec<Value>> {
    if elements.len() <= 1 {
        return Ok(elements);
    }
    let second_half = elements.split_off(elements.len() / 2);
    let mut left = merge_sort(machine, elements, order)?.into_iter().peekable();
    let mut right = merge_sort(machine, second_half, order)?.into_iter().peekable();
    let mut merged = Vec::new();
    while let (Some(first), Some(second)) = (left.peek(), right.peek()) {
        let is_after = match order {
            Some(closure @ Value::Closure(_)) => says_after(machine, closure, first, second)?,
            Some(Value::String(name)) => compare(machine, name, first, second)?.is_gt(),
            _ => compare(machine, "REGULAR", first, second)?.is_gt(),
        };
        merged.extend(if is_after { right.next() } else { left.next() });
    }
    merged.extend(left.chain(right));
    Ok(merged)
}

fn says_after(
    machine: &mut Machine<'_, '_>,
    closure: &Value,
    first: &Value,
    second: &Value,
) -> Evaluated<bool> {
    match apply(machine, closure, [first.clone(), second.clone()])? {
        answer @ (Value::Null | Value::Boolean(_) | Value::Int(_)) => Ok(answer.to_int()? > 0),
        other => Err(Stop::expected("a boolean, an int or null", &other)),
    }
}

fn compare(
    machine: &mut Machine<'_, '_>,
    order: &str,
    first: &Value,
    second: &Value,
) -> Evaluated<Ordering> {
    machine.spend(1)?;
    // Among other values MethodScript has no consistent order.
    let is_sortable =
        |value| matches!(value, &Value::Int(_) | &Value::Double(_) | &Value::String(_));
    if !is_sortable(first) || !is_sortable(second) {
        return Err(Stop::unsupported("sorting what is neither a number nor a string"));
    }
    let (first_text, second_text) = (machine.text(first)?, machine.text(second)?);
    Ok(match (order, first.as_double()?, second.as_double()?) {
        ("STRING_IC", ..) => first_text.to_lowercase().cmp(&second_text.to_lowercase()),
        ("STRING", ..) | ("REGULAR", None, None) => first_text.cmp(&second_text),
        ("REGULAR", Some(_), None) => Ordering::Less,
        ("REGULAR", None, Some(_)) => Ordering::Greater,
        _ => first.to_double()?.total_cmp(&second.to_double()?),
    })
}
