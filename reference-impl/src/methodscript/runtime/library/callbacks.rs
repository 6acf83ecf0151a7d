//! Functions that give the elements of an array to a closure.

use super::{Function, plain};
use crate::methodscript::runtime::Machine;
use crate::methodscript::runtime::calls::Argument;
use crate::methodscript::runtime::stop::{Evaluated, Stop};
use crate::methodscript::value::{Entries, Value};

#[rustfmt::skip]
pub(super) const FUNCTIONS: &[Function] = &[
    plain("array_iterate", 2..=2, array_iterate),
    plain("array_map", 2..=2, array_map),
    plain("array_filter", 2..=3, array_filter),
    plain("array_some", 2..=2, |machine, values| any_gives(machine, values, true).map(Value::Boolean)),
    plain("array_every", 2..=2, |machine, values| Ok(Value::Boolean(!any_gives(machine, values, false)?))),
    plain("array_reduce", 2..=2, |machine, values| reduce(machine, values, false)),
    plain("array_reduce_right", 2..=2, |machine, values| reduce(machine, values, true)),
];

pub(super) fn apply<const N: usize>(
    machine: &mut Machine<'_, '_>,
    closure: &Value,
    values: [Value; N],
) -> Evaluated {
    machine.call_closure(closure.as_closure()?, values.map(Argument::auto).into())
}

/// Gives `visit` each key and element of the first argument, for as long as it answers true.
/// Tells whether it always did.
fn walk(
    machine: &mut Machine<'_, '_>,
    values: &[Value],
    is_backward: bool,
    mut visit: impl FnMut(&mut Machine<'_, '_>, Value, Value) -> Evaluated<bool>,
) -> Evaluated<bool> {
    let array = values[0].as_iterable()?;
    values[1].as_closure()?;
    let (mut keys, resizings) = (array.keys(), array.resizings());
    if is_backward {
        keys.reverse();
    }
    machine.descend(keys.len(), |machine| {
        for key in keys {
            let element = machine.element(array, &key)?;
            if !visit(machine, key, element)? {
                return Ok(false);
            }
            if array.resizings() != resizings {
                return Err(Stop::unsupported("resizing an array inside its callback"));
            }
        }
        Ok(true)
    })
}

fn array_iterate(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    walk(machine, values, false, |machine, key, element| {
        apply(machine, &values[1], [key, element]).map(|_| true)
    })?;
    Ok(values[0].clone())
}

fn array_map(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let mapped = machine.heap.table(Entries::new(!values[0].as_array()?.is_list()))?;
    walk(machine, values, false, |machine, key, element| {
        let result = returned(apply(machine, &values[1], [element])?)?;
        machine.set_element(&mapped, &key, result).map(|()| true)
    })?;
    Ok(Value::Array(mapped))
}

fn array_filter(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let kept = machine.heap.table(Entries::new(!values[0].as_iterable()?.is_list()))?;
    walk(machine, values, false, |machine, key, element| {
        match apply(machine, &values[1], [key.clone(), element.clone()])?.is_true() {
            true if kept.is_list() => machine.push(&kept, element)?,
            true => machine.set_element(&kept, &key, element)?,
            false => {}
        }
        Ok(true)
    })?;
    Ok(Value::Array(kept))
}

fn any_gives(machine: &mut Machine<'_, '_>, values: &[Value], truth: bool) -> Evaluated<bool> {
    let none_does = walk(machine, values, false, |machine, _, element| {
        Ok(apply(machine, &values[1], [element])?.is_true() != truth)
    })?;
    Ok(!none_does)
}

fn reduce(machine: &mut Machine<'_, '_>, values: &[Value], is_backward: bool) -> Evaluated {
    let mut tally = None;
    walk(machine, values, is_backward, |machine, _, element| {
        tally = Some(match tally.take() {
            Some(before) => returned(apply(machine, &values[1], [before, element])?)?,
            None => element,
        });
        Ok(true)
    })?;
    Ok(tally.unwrap_or(Value::Null))
}

fn returned(result: Value) -> Evaluated {
    match result {
        Value::Void => {
            Err(Stop::exception("IllegalArgumentException", "the closure returns nothing"))
        }
        value => Ok(value),
    }
}
