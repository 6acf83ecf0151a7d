//! Testing and converting types. (`php.convert.functions`)

use crate::php::convert::numeric;
use crate::php::edition::Change::BinaryPrefixInIntval;
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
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
    function("get_debug_type", "any", get_debug_type),
    function("settype", "&any $var, string $type", settype),
    function("boolval", "any", |php, arguments| php.cast(&arguments.value(0), Type::Bool)),
    function("intval", "any, [int $base]", intval),
    function("floatval", "any", floatval),
    function("doubleval", "any", floatval),
    function("strval", "any", |php, arguments| php.cast(&arguments.value(0), Type::String)),
    function("is_numeric", "any", is_numeric),
    function("is_iterable", "any", |_, arguments| Ok(is_array_or(arguments, "traversable"))),
    function("is_countable", "any", |_, arguments| Ok(is_array_or(arguments, "countable"))),
    // No value of the subset is a resource.
    function("is_resource", "any", |_, _| Ok(false.into())).refusing_with(Refusal::False),
    function("is_real", "any", |php, arguments| {
        php.complain(Misuse::obsolete, arguments.value(0).type_of() == Type::Float)
    })
    .refusing_with(Refusal::False),
    type_test!("is_null", Value::Null),
    type_test!("is_bool", Value::Bool(_)),
    type_test!("is_int", Value::Int(_)),
    type_test!("is_integer", Value::Int(_)),
    type_test!("is_long", Value::Int(_)),
    type_test!("is_float", Value::Float(_)),
    type_test!("is_double", Value::Float(_)),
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

fn get_debug_type(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    Ok(php.dialect.type_name(&arguments.value(0)).into())
}

/// It replaces the value without an assignment. (`cast-assign.typed.function`)
fn settype(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let value = arguments.value(0);
    let converted = match &*arguments.string(1).to_lowercase() {
        b"null" => php.cast(&value, Type::Null)?,
        b"bool" | b"boolean" => php.cast(&value, Type::Bool)?,
        b"int" | b"integer" => php.cast(&value, Type::Int)?,
        b"float" | b"double" => php.cast(&value, Type::Float)?,
        b"string" => php.forced_string_of(&value)?.into(),
        b"array" => php.cast(&value, Type::Array)?,
        b"object" => php.cast(&value, Type::Object)?,
        b"resource" => return php.complain(Misuse::resource_type, false),
        _ => return php.complain(Misuse::unknown_type, false),
    };
    php.write_reference(&arguments.reference(0), converted)?;
    Ok(true.into())
}

/// With the base 0, a prefix chooses the base, as in C.
fn intval(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let base = arguments.optional_int(1).filter(|&base| base != 10);
    let (Some(text), Some(base)) = (arguments.optional_string(0), base) else {
        return php.cast(&arguments.value(0), Type::Int);
    };
    let (sign, unsigned) = numeric::split_sign(numeric::skip_blanks(&text));
    let (radix, digits) = match (base, unsigned) {
        (0 | 16, [b'0', b'x' | b'X', digits @ ..]) => (16, digits),
        (0 | 2, [b'0', b'b' | b'B', digits @ ..]) if php.has(BinaryPrefixInIntval) => (2, digits),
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

fn is_numeric(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    Ok(match arguments.value(0) {
        Value::String(text) => numeric::whole_number(&text, php.dialect).is_some().into(),
        other => matches!(other, Value::Int(_) | Value::Float(_)).into(),
    })
}

fn is_array_or(arguments: &Arguments, interface: &str) -> Value {
    match arguments.value(0) {
        Value::Object(object) => object.class.implements(interface).into(),
        other => matches!(other, Value::Array(_)).into(),
    }
}
