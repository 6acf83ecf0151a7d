//! Building and changing arrays.

use crate::php::edition::Change::{
    ConsistentTypeErrors, IterableArguments, NegativeNextKey, Php7Library,
};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::limits::ELEMENT_COST;
use crate::php::stop::Run;
use crate::php::value::{Array, Key, Slot, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("array_values", "array $array", |_, arguments| Ok(renumbered(&arguments.array(0)))),
    function("array_merge", "[any...]", array_merge).before(Php7Library, "any..."),
    function(
        "array_slice",
        "array $array, int $offset, [?int $length, bool $preserve_keys]",
        array_slice,
    )
    .before(ConsistentTypeErrors, "array, int, [any, bool]"),
    function("array_reverse", "array $array, [bool $preserve_keys]", |_, arguments| {
        Ok(gather(arguments.array(0).iter().rev(), arguments.is_on(1)).into())
    }),
    function("array_flip", "array $array", array_flip),
    function("array_fill", "int $start_index, int $count, any $value", array_fill),
    function("array_fill_keys", "array $keys, any $value", |php, arguments| {
        pair_up(php, &arguments.array(0), std::iter::repeat(arguments.value(1).into()))
    }),
    function("array_combine", "array $keys, array $values", array_combine),
    function("array_push", "&array $array, [any...]", array_push)
        .before(Php7Library, "&array, any..."),
    function("array_pop", "&array $array", array_pop),
    function("array_shift", "&array $array", array_shift),
    function("array_unshift", "&array $array, [any...]", array_unshift)
        .before(Php7Library, "&array, any..."),
    function(
        "iterator_to_array",
        "Traversable|array $iterator, [bool $preserve_keys]",
        iterator_to_array,
    )
    .before(IterableArguments, "Traversable $iterator, [bool $preserve_keys]")
    .refusing_with(Refusal::Hint),
];

fn renumbered(array: &Array) -> Value {
    Array::list(array.iter().map(|(_, element)| element.clone())).into()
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

fn array_merge(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let arrays = match php.wanted_arrays(arguments, 0)? {
        Ok(arrays) => arrays,
        Err(position) => {
            let given = arguments.value(position);
            return php.complain(|call| call.no_array_to_merge(position, &given), Value::Null);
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
            _ => php.remark(Misuse::unflippable)?,
        }
    }
    Ok(flipped.into())
}

fn array_fill(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (start, count) = (arguments.int(0), arguments.int(1));
    if count < i64::from(!php.has(Php7Library)) {
        return php.complain(Misuse::too_few_to_fill, false);
    }
    php.reserve((count as usize).saturating_mul(ELEMENT_COST))?;
    // After a negative key, the next used to be 0.
    let origin = if php.has(NegativeNextKey) { start } else { start.max(-1) };
    let keys =
        (0..count).map(|index| if index == 0 { Some(start) } else { origin.checked_add(index) });
    match keys.map(|key| Some((Key::Int(key?), arguments.value(2)))).collect::<Option<Array>>() {
        Some(array) => Ok(array.into()),
        None => php.complain(Misuse::array_is_full, false),
    }
}

fn array_combine(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (keys, values) = (arguments.array(0), arguments.array(1));
    if keys.len() != values.len() {
        return php.complain(Misuse::unequal_sizes, false);
    }
    pair_up(php, &keys, values.iter().map(|(_, value)| value.clone()))
}

/// Each key is made a string first, so 1.5 stays "1.5".
fn pair_up(php: &mut Interpreter, keys: &Array, values: impl Iterator<Item = Slot>) -> Run<Value> {
    let mut array = Array::default();
    for (key, value) in keys.values().zip(values) {
        let key = if let Value::Int(number) = key {
            Key::Int(number)
        } else {
            Key::normalized(php.forced_string_of(&key)?)
        };
        array.insert(key, value);
    }
    Ok(array.into())
}

fn array_push(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let values: Vec<_> = arguments.values_from(1).collect();
    let push_all = |array: &mut Array| {
        let push = |value| array.next_key(php.dialect).map(|key| array.insert(key, value));
        values.into_iter().try_for_each(push).map(|()| array.len())
    };
    match arguments.reference(0).edit_array(push_all).flatten() {
        Some(size) => Ok(size.into()),
        None => php.complain(Misuse::array_is_full, false),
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
    let keeps_keys = arguments.flag(1).unwrap_or(true);
    let Some(object) = arguments.object(0) else {
        return Ok(if keeps_keys { arguments.value(0) } else { renumbered(&arguments.array(0)) });
    };
    let iterator = php.iterator_of(object)?;
    let mut array = Array::default();
    php.iterate(&iterator, keeps_keys, |php, key, value| {
        php.add_item(&mut array, key, value.into()).map(|()| None::<()>)
    })?;
    Ok(array.into())
}
