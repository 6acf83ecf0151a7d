//! Testing and converting types. (`php.convert.functions`)

use crate::php::convert::numeric;
use crate::php::eval::Interpreter;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::value::{Type, Value};

macro_rules! type_test {
    ($name:literal, $pattern:pat) => {
        function($name, "any", |_, arguments| Ok(matches!(arguments.value(0), $pattern).into()))
            .refusing_with(Refusal::False)
    };
}

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("gettype", "any", gettype),
    function("settype", "&any, string", settype),
    function("intval", "any, [int]", intval),
    function("floatval", "any", floatval),
    function("doubleval", "any", floatval),
    function("strval", "any", |php, arguments| php.cast(&arguments.value(0), Type::String)),
    function("is_numeric", "any", is_numeric),
    type_test!("is_null", Value::Null),
    type_test!("is_bool", Value::Bool(_)),
    type_test!("is_int", Value::Int(_)),
    type_test!("is_integer", Value::Int(_)),
    type_test!("is_long", Value::Int(_)),
    type_test!("is_float", Value::Float(_)),
    type_test!("is_double", Value::Float(_)),
    type_test!("is_real", Value::Float(_)),
    type_test!("is_string", Value::String(_)),
    type_test!("is_array", Value::Array(_)),
    type_test!("is_object", Value::Object(_)),
    type_test!("is_scalar", Value::Bool(_) | Value::Int(_) | Value::Float(_) | Value::String(_))
        .refusing_with(Refusal::Null),
];

fn gettype(_: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let value = arguments.value(0);
    Ok(if value.is_null() { "NULL" } else { value.type_of().name() }.into())
}

/// It replaces the value without an assignment. (`cast-assign.typed.function`)
fn settype(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let value = arguments.value(0);
    let converted = match &*arguments.string(1).to_lowercase() {
        b"null" => Value::Null,
        b"bool" | b"boolean" => php.cast(&value, Type::Bool)?,
        b"int" | b"integer" => php.cast(&value, Type::Int)?,
        b"float" | b"double" => php.cast(&value, Type::Float)?,
        b"string" => php.forced_string_of(&value)?.into(),
        b"array" => php.cast(&value, Type::Array)?,
        b"object" => php.cast(&value, Type::Object)?,
        b"resource" => return php.complain("Cannot convert to resource type", false),
        _ => return php.complain("Invalid type", false),
    };
    arguments.reference(0).set(converted);
    Ok(true.into())
}

/// With the base 0, a prefix chooses the base, as in C.
fn intval(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (Some(text), Some(base)) = (arguments.optional_string(0), arguments.optional_int(1)) else {
        return php.cast(&arguments.value(0), Type::Int);
    };
    let (sign, unsigned) = numeric::split_sign(numeric::skip_blanks(&text));
    let (radix, digits) = match (base, unsigned) {
        (0 | 16, [b'0', b'x' | b'X', digits @ ..]) => (16, digits),
        (0, [b'0', ..]) => (8, unsigned),
        (0, _) => (10, unsigned),
        (2..=36, _) => (base as u32, unsigned),
        _ => return Ok(Value::Int(0)),
    };
    Ok(numeric::saturating_int(sign, digits, radix).into())
}

fn floatval(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    php.cast(&arguments.value(0), Type::Float)
}

fn is_numeric(_: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    Ok(match arguments.value(0) {
        Value::String(text) => numeric::whole_number(&text).is_some().into(),
        other => matches!(other, Value::Int(_) | Value::Float(_)).into(),
    })
}
