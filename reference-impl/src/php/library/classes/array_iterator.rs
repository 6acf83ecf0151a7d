//! `ArrayIterator`, over an array or the public properties of an object.

use crate::php::class::Nature;
use crate::php::complaint::element::undefined_iterated_key;
use crate::php::convert::KeyUse;
use crate::php::edition::Change::Php81Library;
use crate::php::eval::Interpreter;
use crate::php::library::builtin::left_out;
use crate::php::library::misuse::Misuse;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, BuiltinClass, class, function};
use crate::php::stop::Run;
use crate::php::stop::unsupported;
use crate::php::value::{Array, Iterated, Slot, State, Value};

pub(super) const CLASSES: &[BuiltinClass] = &[class("ArrayIterator")
    .of_nature(Nature::ArrayIterator)
    .implements(&["Iterator", "ArrayAccess", "Countable"])
    .methods(&[
        function("__construct", "[any $array, int $flags]", construct)
            .refusing_with(Refusal::Throw(Some("InvalidArgumentException"))),
        function("offsetExists", "mixed $key: ~bool", |php, arguments| {
            let key = php.key_of(&arguments.value(0), KeyUse::Access)?;
            Ok(key.is_some_and(|key| storage(arguments, |array| array.get(&key).is_some())).into())
        }),
        function("offsetGet", "mixed $key: ~mixed", |php, arguments| {
            let Some(key) = php.key_of(&arguments.value(0), KeyUse::Access)? else {
                return Ok(Value::Null);
            };
            match storage(arguments, |array| array.get(&key).map(Slot::get)) {
                Some(element) => Ok(element),
                None => php.emit(undefined_iterated_key(&key)).map(|()| Value::Null),
            }
        }),
        function("offsetSet", "mixed $key, mixed $value: ~void", |php, arguments| {
            put(php, arguments, arguments.value(0), 1)
        }),
        function("offsetUnset", "mixed $key: ~void", offset_unset),
        function("append", "mixed $value: ~void", append),
        function("getArrayCopy", ": ~array", |_, arguments| {
            Ok(storage(arguments, |array| array.detached()).into())
        }),
        function("count", ": ~int", |_, arguments| Ok(iterated(arguments, count).into())),
        function("rewind", ": ~void", |_, arguments| Ok(move_cursor(arguments, Array::rewind))),
        function("next", ": ~void", |_, arguments| Ok(move_cursor(arguments, Array::advance))),
        function("valid", ": ~bool", |_, arguments| {
            Ok(storage(arguments, |array| array.current().is_some()).into())
        }),
        function("current", ": ~mixed", |_, arguments| {
            Ok(storage(arguments, |array| {
                array.current().map_or(Value::Null, |(_, element)| element.get())
            }))
        }),
        function("key", ": ~string|int|null", |_, arguments| {
            Ok(storage(arguments, |array| {
                array.current().map_or(Value::Null, |(key, _)| key.clone().into())
            }))
        }),
        function("seek", "int $offset: ~void", seek),
        left_out("getFlags"),
        left_out("setFlags"),
        left_out("asort"),
        left_out("ksort"),
        left_out("uasort"),
        left_out("uksort"),
        left_out("natsort"),
        left_out("natcasesort"),
        left_out("serialize"),
        left_out("unserialize"),
    ])];

fn iterated<T>(arguments: &Arguments, work: impl FnOnce(&mut Iterated) -> T) -> T {
    match &mut *arguments.this().state.borrow_mut() {
        State::ArrayIterator(iterated) => work(iterated),
        _ => work(&mut Iterated::Elements(Array::default())),
    }
}

fn storage<T>(arguments: &Arguments, work: impl FnOnce(&mut Array) -> T) -> T {
    iterated(arguments, |iterated| iterated.edit(work))
}

fn count(iterated: &mut Iterated) -> usize {
    match iterated {
        Iterated::Elements(elements) => elements.len(),
        Iterated::Properties(..) => iterated.keys().len(),
    }
}

fn move_cursor(arguments: &Arguments, motion: fn(&Array)) -> Value {
    storage(arguments, |array| motion(array));
    Value::Null
}

fn construct(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    match arguments.get(0) {
        _ if arguments.int(1) != 0 => unsupported("the flags of ArrayIterator"),
        None => Ok(Value::Null),
        Some(Value::Array(array)) => {
            iterated(arguments, |own| *own = Iterated::Elements(array.detached()));
            Ok(move_cursor(arguments, Array::rewind))
        }
        Some(Value::Object(object)) if matches!(*object.state.borrow(), State::None) => {
            php.remark(Misuse::object_as_storage)?;
            iterated(arguments, |own| *own = Iterated::Properties(object, None));
            Ok(Value::Null)
        }
        Some(Value::Object(object)) => {
            unsupported(format!("an ArrayIterator over an object of class {}", object.class.name))
        }
        Some(scalar) => php.refuse(|call| call.nothing_to_iterate(&scalar)),
    }
}

fn append(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if iterated(arguments, |iterated| matches!(iterated, Iterated::Elements(_))) {
        return put(php, arguments, Value::Null, 0);
    }
    php.complain(Misuse::appended_property, Value::Null)
}

/// Stores the argument at `position` under `key`, or at the end for null.
fn put(php: &mut Interpreter, arguments: &Arguments, key: Value, position: usize) -> Run<Value> {
    let element = Slot::from(arguments.value(position));
    if key.is_null() {
        storage(arguments, |array| array.push(element));
    } else if let Some(key) = php.key_of(&key, KeyUse::Access)? {
        storage(arguments, |array| array.insert(key, element));
    }
    Ok(Value::Null)
}

fn offset_unset(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if let Some(key) = php.key_of(&arguments.value(0), KeyUse::Access)?
        && storage(arguments, |array| array.remove(&key)).is_none()
        && !php.has(Php81Library)
    {
        php.emit(undefined_iterated_key(&key))?;
    }
    Ok(Value::Null)
}

fn seek(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let position = arguments.int(0);
    let is_found = iterated(arguments, |iterated| {
        let keys = iterated.keys();
        let key = usize::try_from(position).ok().and_then(|position| keys.get(position));
        key.map(|key| iterated.edit(|table| table.go_to(key))).is_some()
    });
    if is_found { Ok(Value::Null) } else { php.refuse(|call| call.seek_outside(position)) }
}
