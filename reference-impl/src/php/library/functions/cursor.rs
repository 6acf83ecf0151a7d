//! The cursor of an array, or of the properties of an object.

use crate::php::edition::Change::Php7Library;
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::value::{Array, Key, Slot, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("reset", "&table $array", |php, arguments| value_after(php, arguments, Array::rewind)),
    function("end", "&table $array", |php, arguments| {
        value_after(php, arguments, Array::go_to_last)
    }),
    function("next", "&table $array", |php, arguments| value_after(php, arguments, Array::advance)),
    function("prev", "&table $array", |php, arguments| value_after(php, arguments, Array::retreat)),
    function("current", "&?table $array", |php, arguments| value_after(php, arguments, |_| ())),
    function("key", "&?table $array", |php, arguments| {
        check_subject(php, arguments)?;
        Ok(entry_after(arguments, |_| ()).map_or(Value::Null, |(key, _)| key.into()))
    }),
    function("each", "&any", each).until(Php7Library),
];

fn check_subject(php: &mut Interpreter, arguments: &Arguments) -> Run<()> {
    arguments.object(0).map_or(Ok(()), |_| php.remark(Misuse::cursor_of_object))
}

fn value_after(php: &mut Interpreter, arguments: &Arguments, motion: fn(&Array)) -> Run<Value> {
    check_subject(php, arguments)?;
    Ok(Value::or_false(entry_after(arguments, motion).map(|(_, element)| element.into_value())))
}

fn entry_after(arguments: &Arguments, motion: fn(&Array)) -> Option<(Key, Slot)> {
    let move_cursor = |table: &mut Array| {
        table.separate();
        motion(table);
        table.current().map(|(key, element)| (key.clone(), element.clone()))
    };
    match arguments.object(0) {
        Some(object) => move_cursor(&mut object.properties.borrow_mut()),
        None => arguments.reference(0).edit_array(move_cursor).flatten(),
    }
}

fn each(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if !arguments.value(0).is_compound() {
        return php.complain(Misuse::each_of_scalar, Value::Null);
    }
    let Some((key, element)) = entry_after(arguments, |_| ()) else { return Ok(false.into()) };
    entry_after(arguments, Array::advance);
    let (key, value) = (Value::from(key), element.into_value());
    let pair = [
        (Key::Int(1), value.clone()),
        ("value".into(), value),
        (Key::Int(0), key.clone()),
        ("key".into(), key),
    ];
    Ok(Array::from_iter(pair).into())
}
