//! Counting, building and changing arrays.

use crate::php::class::Callee;
use crate::php::convert::Number;
use crate::php::eval::Interpreter;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::{Run, Stop};
use crate::php::value::{Array, Key, Slot, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("count", "any, [int]", count),
    function("sizeof", "any, [int]", count),
    function("array_values", "array", |_, arguments| {
        Ok(Array::list(arguments.array(0).iter().map(|(_, element)| element.clone())).into())
    }),
    function("array_merge", "any...", array_merge),
    function("array_slice", "array, int, [any, bool]", array_slice),
    function("array_reverse", "array, [bool]", |_, arguments| {
        Ok(gather(arguments.array(0).iter().rev(), arguments.is_on(1)).into())
    }),
    function("array_flip", "array", array_flip),
    function("array_sum", "array", array_sum),
    function("array_map", "callback?, any...", array_map),
    function("array_filter", "array, [callback]", array_filter),
    function("array_push", "&array, any...", array_push),
    function("array_pop", "&array", array_pop),
    function("array_shift", "&array", array_shift),
    function("array_unshift", "&array, any...", array_unshift),
    function("iterator_to_array", "Traversable, [bool]", iterator_to_array)
        .refusing_with(Refusal::False),
];

/// `php.library.count`
fn count(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    Ok(match arguments.value(0) {
        Value::Null => Value::Int(0),
        Value::Array(_) if arguments.int(1) == 1 => {
            count_all(php, &arguments.slots[0], &mut Vec::new())?.into()
        }
        Value::Array(array) => array.len().into(),
        Value::Object(object) if object.class.implements("countable") => {
            let size = php.call_method(&object, "count", [])?.into_value();
            php.int_of(&size)?.into()
        }
        _ => Value::Int(1),
    })
}

/// `open` holds the arrays that are being counted.
fn count_all(php: &mut Interpreter, slot: &Slot, open: &mut Vec<Option<usize>>) -> Run<usize> {
    let Value::Array(array) = slot.get() else { return Ok(0) };
    // PHP 5.4 goes round a cycle once more before it notices.
    if open.iter().filter(|&&open| open == slot.identity()).count() > 1 {
        return php.complain("recursion detected", Value::Null).map(|_| 0);
    }
    open.push(slot.identity());
    let nested = array
        .iter()
        .map(|(_, element)| php.within_data(|php| count_all(php, element, open)))
        .sum::<Run<usize>>()?;
    open.pop();
    Ok(array.len() + nested)
}

/// String keys are always kept, and int keys renumbered unless `keeps_keys`.
fn gather<'a>(elements: impl Iterator<Item = (&'a Key, &'a Slot)>, keeps_keys: bool) -> Array {
    let mut array = Array::default();
    for (key, element) in elements {
        if keeps_keys {
            array.insert(key.clone(), element.clone())
        } else {
            array.merge(key, element)
        }
    }
    array
}

/// The arguments from `start` on as arrays, or the number of the first that is none.
fn all_arrays(
    php: &mut Interpreter,
    arguments: &Arguments,
    start: usize,
) -> Run<Result<Vec<Array>, usize>> {
    let mut arrays = Vec::new();
    for value in arguments.values_from(start) {
        match php.wanted_array(&value)? {
            Some(array) => arrays.push(array),
            None => return Ok(Err(start + arrays.len() + 1)),
        }
    }
    Ok(Ok(arrays))
}

fn array_merge(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let arrays = match all_arrays(php, arguments, 0)? {
        Ok(arrays) => arrays,
        Err(number) => {
            return php.complain(format!("Argument #{number} is not an array"), Value::Null);
        }
    };
    let mut merged = Array::default();
    for (key, element) in arrays.iter().flat_map(Array::iter) {
        php.reserve(0)?;
        merged.merge(key, element);
    }
    Ok(merged.into())
}

fn array_slice(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (array, offset, length) = (arguments.array(0), arguments.int(1), arguments.value(2));
    let size = array.len() as i64;
    let length = if length.is_null() { size } else { php.int_of(&length)?.min(size) };
    let start = if offset < 0 { size + offset } else { offset }.clamp(0, size);
    let end = if length < 0 { size + length } else { start + length }.max(start);
    Ok(gather(array.iter().take(end as usize).skip(start as usize), arguments.is_on(3)).into())
}

fn array_flip(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let mut flipped = Array::default();
    for (key, element) in arguments.array(0).iter() {
        match element.get() {
            Value::Int(number) => flipped.insert(Key::Int(number), key.clone()),
            Value::String(text) => flipped.insert(Key::normalized(text), key.clone()),
            _ => drop(php.complain("Can only flip STRING and INTEGER values!", Value::Null)?),
        }
    }
    Ok(flipped.into())
}

fn array_sum(_: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    Ok(arguments
        .array(0)
        .values()
        .filter_map(|value| Number::of_scalar(&value))
        .fold(Number::Int(0), Number::add)
        .into())
}

/// One array keeps its keys. Several are walked side by side, and without a callback zipped.
fn array_map(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let arrays = match all_arrays(php, arguments, 1)? {
        Ok(arrays) => arrays,
        Err(number) => {
            return php.complain(format!("Argument #{number} should be an array"), Value::Null);
        }
    };
    if let ([only], None) = (&arrays[..], &arguments.callback) {
        return Ok(only.clone().into());
    }
    let mut columns: Vec<_> = arrays.iter().map(Array::iter).collect();
    let mut results = Array::default();
    for index in 0..arrays.iter().map(Array::len).max().unwrap_or(0) {
        let entries: Vec<_> = columns.iter_mut().map(Iterator::next).collect();
        let key =
            if let [Some((key, _))] = entries[..] { key.clone() } else { Key::Int(index as i64) };
        let row = entries
            .iter()
            .map(|entry| entry.map(|(_, element)| element.clone()).unwrap_or_default());
        php.reserve(0)?;
        match &arguments.callback {
            Some(callback) => results.insert(key, call_back(php, "map", callback, row)?),
            None => results.insert(key, Array::list(row)),
        }
    }
    Ok(results.into())
}

fn array_filter(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let mut kept = Array::default();
    for (key, element) in arguments.array(0).iter() {
        let verdict = match &arguments.callback {
            Some(callback) => call_back(php, "filter", callback, [element.clone()])?,
            None => element.get(),
        };
        if php.bool_of(&verdict)? {
            kept.insert(key.clone(), element.clone());
        }
    }
    Ok(kept.into())
}

/// An exception from the callback passes with a warning, which is lost if an error handler is set.
fn call_back(
    php: &mut Interpreter,
    role: &str,
    callback: &Callee,
    arguments: impl IntoIterator<Item = Slot>,
) -> Run<Value> {
    let result = php.call_with(callback.clone(), arguments);
    if matches!(result, Err(Stop::Throw(_))) && php.handler.is_none() {
        php.complain(format!("An error occurred while invoking the {role} callback"), Value::Null)?;
    }
    result
}

fn array_push(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let values: Vec<_> = arguments.values_from(1).collect();
    let push_all =
        |array: &mut Array| values.into_iter().all(|value| array.push(value)).then(|| array.len());
    match arguments.reference(0).edit_array(push_all).flatten() {
        Some(size) => Ok(size.into()),
        None => php.complain(
            "Cannot add element to the array as the next element is already occupied",
            false,
        ),
    }
}

fn array_pop(_: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let last = arguments.reference(0).edit_array(|array| array.pop().inspect(|_| array.rewind()));
    Ok(last.flatten().unwrap_or_default().into_value())
}

fn array_shift(_: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let array = arguments.array(0);
    let first = array.values().next().unwrap_or_default();
    arguments.reference(0).set(gather(array.iter().skip(1), false).into());
    Ok(first)
}

fn array_unshift(_: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let array = gather(
        Array::list(arguments.values_from(1)).iter().chain(arguments.array(0).iter()),
        false,
    );
    let size = array.len();
    arguments.reference(0).set(array.into());
    Ok(size.into())
}

fn iterator_to_array(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let iterator =
        php.iterator_of(arguments.object(0).expect("the signature demands an object"))?;
    let mut array = Array::default();
    php.iterate(&iterator, arguments.flag(1).unwrap_or(true), |php, key, value| {
        php.add_item(&mut array, key.map(Value::from), value.into()).map(|()| None::<()>)
    })?;
    Ok(array.into())
}
