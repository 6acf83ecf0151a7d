//! `SplFixedArray`

use crate::php::class::Nature;
use crate::php::edition::Change::FixedArrayAsAggregate;
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, BuiltinClass, class, function};
use crate::php::limits::ELEMENT_COST;
use crate::php::stop::Run;
use crate::php::value::{Array, Key, Object, Slot, State, Value};

pub(super) const CLASSES: &[BuiltinClass] = &[
    FIXED_ARRAY.implements(&["Iterator", "ArrayAccess", "Countable"]).until(FixedArrayAsAggregate),
    FIXED_ARRAY
        .implements(&["IteratorAggregate", "ArrayAccess", "Countable"])
        .since(FixedArrayAsAggregate),
];

const FIXED_ARRAY: BuiltinClass = class("SplFixedArray").of_nature(Nature::FixedArray).methods(&[
    function("__construct", "[int $size]", |php, arguments| match size(arguments.this()) {
        0 => resize(php, arguments.this(), arguments.int(0)).map(|()| Value::Null),
        _ => Ok(Value::Null),
    })
    .refusing_with(Refusal::Throw(None)),
    function("count", ": ~int", |_, arguments| Ok(size(arguments.this()).into())),
    function("getSize", ": ~int", |_, arguments| Ok(size(arguments.this()).into())),
    function("setSize", "int $size", |php, arguments| {
        resize(php, arguments.this(), arguments.int(0)).map(|()| true.into())
    }),
    function("toArray", ": ~array", |_, arguments| {
        Ok(parts(arguments.this(), |elements, _| elements.detached()).into())
    }),
    function("fromArray", "array $array, [bool $preserveKeys]", from_array).made_static(),
    function("offsetExists", "any $index: ~bool", |php, arguments| {
        let key = Key::Int(index(php, &arguments.value(0))?);
        Ok(parts(arguments.this(), |elements, _| {
            elements.get(&key).is_some_and(|slot| !slot.get().is_null())
        })
        .into())
    }),
    function("offsetGet", "any $index: ~mixed", |php, arguments| {
        get(php, arguments.this(), &arguments.value(0))
    }),
    function("offsetSet", "any $index, mixed $value: ~void", set),
    function("offsetUnset", "any $index: ~void", set),
    function("getIterator", ": Iterator", get_iterator).since(FixedArrayAsAggregate),
    function("rewind", "", |_, arguments| Ok(go(arguments.this(), |_| 0)))
        .until(FixedArrayAsAggregate),
    function("next", "", |_, arguments| Ok(go(arguments.this(), |position| position + 1)))
        .until(FixedArrayAsAggregate),
    function("key", "", |_, arguments| Ok(position(arguments.this()).into()))
        .until(FixedArrayAsAggregate),
    function("valid", "", |_, arguments| {
        Ok((position(arguments.this()) < size(arguments.this())).into())
    })
    .until(FixedArrayAsAggregate),
    function("current", "", |php, arguments| {
        get(php, arguments.this(), &position(arguments.this()).into())
    })
    .until(FixedArrayAsAggregate),
]);

/// It walks the elements as they are now.
fn get_iterator(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let iterator = php.instantiate(&php.library.class("ArrayIterator"))?;
    let elements = parts(arguments.this(), |elements, _| elements.detached());
    php.call_method(&iterator, "__construct", [elements.into()])?;
    Ok(iterator.into())
}

/// Works on the elements and the iterator's position.
fn parts<T>(object: &Object, work: impl FnOnce(&mut Array, &mut i64) -> T) -> T {
    match &mut *object.state.borrow_mut() {
        State::FixedArray { elements, position } => work(elements, position),
        _ => work(&mut Array::default(), &mut 0),
    }
}

fn size(object: &Object) -> i64 {
    parts(object, |elements, _| elements.len() as i64)
}

fn position(object: &Object) -> i64 {
    parts(object, |_, position| *position)
}

fn go(object: &Object, motion: fn(i64) -> i64) -> Value {
    parts(object, |_, position| *position = motion(*position));
    Value::Null
}

fn resize(php: &mut Interpreter, object: &Object, size: i64) -> Run<()> {
    let Ok(size) = usize::try_from(size) else {
        return php.refuse(Misuse::negative_size);
    };
    php.reserve(size.saturating_mul(ELEMENT_COST))?;
    parts(object, |elements, _| {
        *elements = Array::list(elements.values().chain(std::iter::repeat(Value::Null)).take(size));
    });
    Ok(())
}

/// The position that a value stands for, which is negative if there is none.
fn index(php: &mut Interpreter, value: &Value) -> Run<i64> {
    match value {
        Value::Bool(_) | Value::Int(_) => php.int_of(value),
        Value::Float(number) => php.implicit_int(*number),
        Value::String(text) if let Key::Int(number) = Key::normalized(text.clone()) => Ok(number),
        _ => php.remark(|call| call.no_index(value)).map(|()| -1),
    }
}

fn existing_key(php: &mut Interpreter, object: &Object, value: &Value) -> Run<Key> {
    let index = index(php, value)?;
    if (0..size(object)).contains(&index) {
        Ok(Key::Int(index))
    } else {
        php.refuse(Misuse::index_outside)
    }
}

fn get(php: &mut Interpreter, object: &Object, index: &Value) -> Run<Value> {
    let key = existing_key(php, object, index)?;
    Ok(parts(object, |elements, _| elements.get(&key).map(Slot::get).unwrap_or_default()))
}

/// Without a value, it makes the element null.
fn set(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let key = existing_key(php, arguments.this(), &arguments.value(0))?;
    parts(arguments.this(), |elements, _| elements.insert(key, arguments.value(1)));
    Ok(Value::Null)
}

fn from_array(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let given = arguments.array(0);
    let given = if arguments.flag(1).unwrap_or(true) { given } else { Array::list(given.values()) };
    let mut size = 0;
    for (key, _) in given.iter() {
        let Key::Int(index @ 0..) = key else {
            return php.refuse(Misuse::keys_are_no_indexes);
        };
        size = index.saturating_add(1).max(size);
    }
    let object = php.instantiate(&php.library.class("SplFixedArray"))?;
    resize(php, &object, size)?;
    parts(&object, |elements, _| {
        given.iter().for_each(|(key, slot)| elements.insert(key.clone(), slot.get()))
    });
    Ok(object.into())
}
