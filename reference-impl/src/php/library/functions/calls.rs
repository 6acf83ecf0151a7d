//! Callbacks, and the arguments of the running function.

use crate::php::class::Passing;
use crate::php::edition::Change::{InlinedCallbacks, Php7Library, Php8Library, Php8Syntax};
use crate::php::eval::Interpreter;
use crate::php::eval::{Resolution, callable_name};
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::{Run, unsupported};
use crate::php::value::{Array, Key, Slot, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("is_callable", "any $value, [bool $syntax_only, &any $callable_name]", is_callable),
    function("call_user_func", "callback $callback, [any...]", |php, arguments| {
        forward(php, arguments, arguments.slots[1..].to_vec())
    }),
    function("call_user_func_array", "callback $callback, array $args", call_user_func_array),
    function("func_num_args", "", |php, _| {
        Ok(caller_arguments(php)?.map_or(Value::Int(-1), |passed| passed.len().into()))
    })
    .before(Php7Library, "[any...]"),
    function("func_get_args", "", |php, _| {
        caller_arguments(php).map(|passed| Value::or_false(passed.map(Array::list)))
    })
    .before(Php7Library, "[any...]"),
    function("func_get_arg", "int $position", func_get_arg),
];

fn is_callable(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let value = arguments.value(0);
    let (name, is_well_formed) = callable_name(&value);
    let answer = if arguments.is_on(1) {
        is_well_formed
    } else {
        matches!(php.resolve_callable(&value)?, Resolution::Callable(..))
    };
    if arguments.len() > 2 {
        let name = match value {
            Value::Array(_) => name,
            Value::Object(_) if is_well_formed || php.has(Php8Library) => name,
            other => php.forced_string_of(&other)?,
        };
        php.write_reference(&arguments.reference(2), name.into())?;
    }
    Ok(answer.into())
}

fn call_user_func_array(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let passed = arguments.array(1);
    if php.has(Php8Syntax) && passed.iter().any(|(key, _)| matches!(key, Key::String(_))) {
        return unsupported("named arguments in call_user_func_array()");
    }
    forward(php, arguments, passed.iter().map(|(_, element)| element.clone()).collect())
}

fn forward(php: &mut Interpreter, arguments: &Arguments, passed: Vec<Slot>) -> Run<Value> {
    let callee = arguments.callee();
    let lacks_reference = |&position: &usize| {
        callee.passing(position) == Passing::Reference && passed[position].shared().is_none()
    };
    for position in (0..passed.len()).filter(lacks_reference) {
        php.remark(|call| call.value_for_reference(&callee.function, position))?;
        if !php.has(Php7Library) {
            return Ok(Value::Null);
        }
    }
    if php.has(InlinedCallbacks) {
        php.call_instead(callee, passed)
    } else {
        php.call_with(callee, passed)
    }
}

/// They are as they were passed, unless by reference.
fn caller_arguments(php: &mut Interpreter) -> Run<Option<Vec<Value>>> {
    if !php.is_in_function() {
        return php.remark(Misuse::outside_a_function).map(|()| None);
    }
    Ok(Some(php.frame().current_arguments(php.dialect).iter().map(Slot::get).collect()))
}

fn func_get_arg(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let Ok(position) = usize::try_from(arguments.int(0)) else {
        return php.complain(Misuse::negative_position, false);
    };
    match caller_arguments(php)?.map(|passed| passed.into_iter().nth(position)) {
        Some(None) => php.complain(|call| call.not_passed(position), false),
        argument => Ok(Value::or_false(argument.flatten())),
    }
}
