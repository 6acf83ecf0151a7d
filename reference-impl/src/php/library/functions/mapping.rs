//! Passing the elements of arrays to a callback.

use crate::php::class::Callee;
use crate::php::edition::Change::{ConsistentTypeErrors, Php7Library};
use crate::php::eval::Interpreter;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::{Run, Stop, unsupported};
use crate::php::value::{Array, Key, Slot, Value};

pub(crate) const USE_BOTH: i64 = 1;
pub(crate) const USE_KEY: i64 = 2;

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("array_map", "?callback $callback, any $array, [any...]", array_map),
    function("array_filter", "array $array, [?callback $callback, int $mode]", array_filter)
        .before(Php7Library, "array, [callback]")
        .before(ConsistentTypeErrors, "array, [callback, int]"),
    function(
        "array_reduce",
        "array $array, callback $callback, [any $initial]",
        |php, arguments| {
            arguments.array(0).iter().try_fold(arguments.value(2), |carry, (_, element)| {
                call_back(php, "reduction", &arguments.callee(), [carry.into(), element.clone()])
            })
        },
    ),
    function("array_walk", "&table $array, callback $callback, [any $arg]", array_walk),
];

/// The callback gets each element itself, so it may change it.
fn array_walk(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if arguments.object(0).is_some() {
        return unsupported("array_walk() over an object");
    }
    let keys: Vec<Key> = arguments.array(0).iter().map(|(key, _)| key.clone()).collect();
    for key in &keys {
        let is_intact = |array: &Array| array.len() == keys.len() && array.get(key).is_some();
        let element = arguments
            .reference(0)
            .edit_array(|array| is_intact(array).then(|| array.reference(key.clone())));
        let Some(element) = element.flatten() else {
            return unsupported("array_walk() over an array that its callback changes");
        };
        let passed = [Slot::Reference(element), key.clone().into()];
        php.call_with(
            arguments.callee(),
            passed.into_iter().chain(arguments.get(2).map(Slot::from)),
        )?;
    }
    Ok(true.into())
}

/// One array keeps its keys. Several are walked side by side, and without a callback zipped.
fn array_map(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let arrays = match php.wanted_arrays(arguments, 1)? {
        Ok(arrays) => arrays,
        Err(position) => {
            let given = arguments.value(position);
            return php.complain(|call| call.no_array_to_map(position, &given), Value::Null);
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
            Some(callback) => {
                let passed = match arguments.int(2) {
                    0 => vec![element.clone()],
                    USE_KEY => vec![key.clone().into()],
                    _ => vec![element.clone(), key.clone().into()],
                };
                call_back(php, "filter", callback, passed)?
            }
            None => element.get(),
        };
        if php.bool_of(&verdict)? {
            kept.insert(key.clone(), element.clone());
        }
    }
    Ok(kept.into())
}

/// An exception from the callback may pass with a warning, which is lost if an error handler is set.
fn call_back(
    php: &mut Interpreter,
    role: &str,
    callback: &Callee,
    arguments: impl IntoIterator<Item = Slot>,
) -> Run<Value> {
    let result = php.call_with(callback.clone(), arguments);
    if matches!(result, Err(Stop::Throw(_))) && php.handler.is_none() {
        php.remark(|call| call.failed_callback(role))?;
    }
    result
}
