//! Functions on arrays.

use std::collections::HashMap;

use super::logic::{EQUAL, EQUAL_IGNORING_CASE, IDENTICAL, Sameness};
use super::{Function, MANY, plain, strings};
use crate::methodscript::runtime::Machine;
use crate::methodscript::runtime::heap::check_count;
use crate::methodscript::runtime::stop::{Evaluated, Stop};
use crate::methodscript::types::Type;
use crate::methodscript::value::{Entries, Table, Value};

#[rustfmt::skip]
pub(super) const FUNCTIONS: &[Function] = &[
    plain("range", 1..=3, range),
    plain("array_size", 1..=1, array_size),
    plain("array_keys", 1..=1, array_keys),
    plain("array_normalize", 1..=1, |machine, values| machine.heap.list(values[0].as_array()?.elements())),
    plain("array_index_exists", 2..=MANY, array_index_exists),
    plain("array_contains", 2..=2, |machine, values| contains(machine, values, EQUAL)),
    plain("array_scontains", 2..=2, |machine, values| contains(machine, values, IDENTICAL)),
    plain("array_contains_ic", 2..=2, |machine, values| contains(machine, values, EQUAL_IGNORING_CASE)),
    plain("array_indexes", 2..=2, |machine, values| keys_of(machine, values).and_then(|keys| machine.heap.list(keys))),
    plain("array_index", 2..=2, |machine, values| Ok(keys_of(machine, values)?.into_iter().next().unwrap_or(Value::Null))),
    plain("array_last_index", 2..=2, |machine, values| Ok(keys_of(machine, values)?.pop().unwrap_or(Value::Null))),
    plain("array_push", 2..=MANY, array_push),
    plain("array_insert", 3..=3, array_insert),
    plain("array_remove", 2..=2, |machine, values| remove(machine, values[0].as_array()?, &values[1])),
    plain("array_remove_values", 2..=2, array_remove_values),
    plain("array_resize", 2..=3, array_resize),
    plain("array_reverse", 1..=1, array_reverse),
    plain("array_merge", 2..=MANY, array_merge),
    plain("array_unique", 1..=2, array_unique),
    plain("array_shallow_clone", 1..=1, |machine, values| machine.copy(values[0].as_array()?)),
    plain("array_deep_clone", 1..=1, |machine, values| machine.deep_copy(values[0].as_array()?, &mut HashMap::new())),
    plain("array_implode", 1..=2, array_implode),
    plain("map_implode", 3..=3, map_implode),
];

/// `range(end)` or `range(start, end, step)`, where `end` is left out.
fn range(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let numbers = values.iter().map(Value::to_int).collect::<Evaluated<Vec<_>>>()?;
    let (start, end) = if let [end] = numbers[..] { (0, end) } else { (numbers[0], numbers[1]) };
    let step = numbers.get(2).copied().unwrap_or(1);
    let (distance, stride) = (i128::from(end) - i128::from(start), i128::from(step));
    let count = (distance + stride - stride.signum()).checked_div(stride).unwrap_or(0);
    machine.numbers(start, step, count)
}

fn array_size(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    if !matches!(values[0], Value::String(_)) {
        values[0].as_iterable()?;
    }
    strings::length(machine, values)
}

fn array_keys(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    machine.heap.list(values[0].as_iterable()?.keys())
}

/// With several keys, each is looked up in the element of the one before.
fn array_index_exists(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let mut current = Value::Array(values[0].as_array()?.clone());
    for key in &values[1..] {
        if current.own_type() != Type::Array {
            return Ok(Value::Boolean(false));
        }
        let array = current.as_array()?;
        let exists = match array.is_list() {
            true => {
                key.to_small_int().is_ok_and(|position| (0..array.len() as i32).contains(&position))
            }
            false => array.named(&machine.text(key)?).is_some(),
        };
        if !exists {
            return Ok(Value::Boolean(false));
        }
        current = machine.element(array, key)?;
    }
    Ok(Value::Boolean(true))
}

fn contains(machine: &mut Machine<'_, '_>, values: &[Value], same: Sameness) -> Evaluated {
    is_among(machine, &values[1], &values[0].as_iterable()?.elements(), same).map(Value::Boolean)
}

fn is_among(
    machine: &mut Machine<'_, '_>,
    value: &Value,
    elements: &[Value],
    same: Sameness,
) -> Evaluated<bool> {
    for element in elements {
        if same(machine, element, value)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The keys under which the first argument has the second.
fn keys_of(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated<Vec<Value>> {
    let mut keys = Vec::new();
    for (key, element) in values[0].as_array()?.entries() {
        if machine.are_equal(&element, &values[1])? {
            keys.push(key);
        }
    }
    Ok(keys)
}

fn array_push(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let array = values[0].as_array()?;
    values[1..].iter().try_for_each(|value| machine.push(array, value.clone()))?;
    Ok(Value::Void)
}

fn array_insert(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (array, position) = (values[0].as_array()?, values[2].to_small_int()?);
    edit_list(machine, array, |list| {
        let position = usize::try_from(position).ok().filter(|position| *position <= list.len());
        let outside =
            || Stop::exception("IndexOverflowException", "the position is outside the list");
        list.insert(position.ok_or_else(outside)?, values[1].clone());
        Ok(Value::Void)
    })
}

fn remove(machine: &mut Machine<'_, '_>, array: &Table, key: &Value) -> Evaluated {
    if array.is_list() {
        key.to_small_int()?;
    }
    let name = machine.key(key)?;
    machine.heap.edit(array, |entries| match (entries, name.parse::<i32>()) {
        (Entries::Named(elements), _) => Ok(elements.remove(&name).unwrap_or(Value::Null)),
        (Entries::List(list), Ok(position)) if (0..list.len() as i32).contains(&position) => {
            Ok(list.remove(position as usize))
        }
        (_, Ok(_)) => Err(Stop::range_exception("the position is outside the list")),
        (_, Err(_)) => Err(Stop::expected("an int", key)),
    })?
}

fn array_remove_values(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    for key in keys_of(machine, values)?.iter().rev() {
        remove(machine, values[0].as_array()?, key)?;
    }
    Ok(Value::Void)
}

/// It only ever grows the array.
fn array_resize(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let array = values[0].as_array()?;
    let Value::Int(size) = values[1] else { return Err(Stop::expected("an int", &values[1])) };
    let size = usize::try_from(size as i32).unwrap_or(0);
    check_count(size)?;
    for _ in array.len()..size {
        machine.push(array, values.get(2).cloned().unwrap_or(Value::Null))?;
    }
    Ok(values[0].clone())
}

/// What is no array stays as it is.
fn array_reverse(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    if values[0].own_type() != Type::Array {
        return Ok(values[0].clone());
    }
    edit_list(machine, values[0].as_array()?, |list| {
        list.reverse();
        Ok(values[0].clone())
    })
}

fn edit_list(
    machine: &mut Machine<'_, '_>,
    array: &Table,
    change: impl FnOnce(&mut Vec<Value>) -> Evaluated,
) -> Evaluated {
    machine.spend(array.len() as u64)?;
    machine.heap.edit(array, |entries| match entries {
        Entries::List(list) => change(list),
        Entries::Named(_) => {
            Err(Stop::cast_exception("expected a list, but the array is associative"))
        }
    })?
}

fn array_merge(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let merged = machine.heap.table(Entries::new(false))?;
    for value in values {
        for (key, element) in value.as_iterable()?.entries() {
            match key {
                Value::Int(_) => machine.push(&merged, element)?,
                name => machine.set_element(&merged, &name, element)?,
            }
        }
    }
    Ok(Value::Array(merged))
}

/// `array_unique(list, compares_types)`
fn array_unique(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let array = values[0].as_array()?;
    if !array.is_list() {
        return machine.copy(array);
    }
    let same = if values.get(1).is_none_or(Value::is_true) { IDENTICAL } else { EQUAL };
    let mut kept = Vec::new();
    for element in array.elements() {
        if !is_among(machine, &element, &kept, same)? {
            kept.push(element);
        }
    }
    machine.heap.list(kept)
}

fn array_implode(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let array = values[0].as_iterable()?;
    let glue = match values.get(1) {
        None => " ".into(),
        Some(glue) if machine.world.is_instance(glue, &Type::Primitive) => machine.text(glue)?,
        Some(other) => return Err(Stop::expected("a primitive", other)),
    };
    machine.join(array.elements(), &glue)
}

/// `map_implode(array, between_key_and_element, between_entries)`
fn map_implode(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (array, inner, outer) =
        (values[0].as_array()?, machine.text(&values[1])?, machine.text(&values[2])?);
    if array.is_list() {
        return Err(Stop::cast_exception("expected an associative array, but found a list"));
    }
    let entries =
        array.entries().into_iter().map(|(key, element)| machine.join([key, element], &inner));
    let entries = entries.collect::<Evaluated<Vec<_>>>()?;
    machine.join(entries, &outer)
}
