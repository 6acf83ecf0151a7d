//! An exception as text, and its trace.

use rustc_hash::FxHashSet;

use crate::php::convert::{float_text, scalar_text};
use crate::php::edition::Change::{EngineExceptions, EscapedTraces, FractionsInTraces};
use crate::php::eval::{Interpreter, exception_field, set_exception_field};
use crate::php::library::Arguments;
use crate::php::library::dump::with_fraction;
use crate::php::stop::Run;
use crate::php::value::{Array, Key, Object, Slot, Str, Value};

/// The whole chain, from the first cause on.
pub(super) fn describe(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (mut parts, mut seen) = (Vec::new(), FxHashSet::default());
    let mut next = Some(arguments.this().clone());
    while let Some(exception) = next.filter(|exception| seen.insert(exception.identity())) {
        let message = php.forced_string_of(&exception_field(&exception, "message"))?;
        let file = php.forced_string_of(&exception_field(&exception, "file"))?;
        let line = php.int_of(&exception_field(&exception, "line"))?;
        let (heading, trace) = (heading(php, &exception, &message), trace_text(php, &exception)?);
        parts.push(Str::from(format!("{heading} in {file}:{line}\nStack trace:\n{trace}")));
        php.reserve(0)?;
        next = exception_field(&exception, "previous").as_object().cloned();
    }
    let text = Value::from(bstr::join("\n\nNext ", parts.iter().rev().map(|part| &**part)));
    set_exception_field(arguments.this(), "string", text.clone());
    Ok(text)
}

fn heading(php: &Interpreter, exception: &Object, message: &Str) -> String {
    let (class, message) = (exception.class.name.to_string(), message.to_string());
    // The message of a refused argument ends in the place of the call.
    let names_call =
        matches!(&*class, "TypeError" | "ArgumentCountError") && message.contains(", called in ");
    match (php.has(EngineExceptions), message.is_empty()) {
        (false, true) => format!("exception '{class}'"),
        (false, false) => format!("exception '{class}' with message '{message}'"),
        (true, true) => class,
        (true, false) if names_call => format!("{class}: {message} and defined"),
        (true, false) => format!("{class}: {message}"),
    }
}

pub(super) fn trace_text(php: &mut Interpreter, exception: &Object) -> Run<Str> {
    let (trace, mut text) = (as_array(exception_field(exception, "trace")), Str::default());
    for (number, call) in trace.values().map(as_array).enumerate() {
        let get = |name: &str| call.get(&Key::from(name)).map(Slot::get).unwrap_or_default();
        let [file, line, class, operator, function] = ["file", "line", "class", "type", "function"]
            .map(|name| scalar_text(&get(name)).unwrap_or_default());
        let place = if line.is_empty() {
            "[internal function]".to_owned()
        } else {
            format!("{file}({line})")
        };
        let arguments: Vec<_> =
            as_array(get("args")).values().map(|argument| argument_text(php, &argument)).collect();
        php.append(
            &mut text,
            format!("#{number} {place}: {class}{operator}{function}({})\n", arguments.join(", ")),
        )?;
    }
    php.append(&mut text, format!("#{} {{main}}", trace.len()))?;
    Ok(text)
}

fn as_array(value: Value) -> Array {
    if let Value::Array(array) = value { array } else { Array::default() }
}

fn argument_text(php: &Interpreter, argument: &Value) -> String {
    const SHOWN_BYTES: usize = 15;
    match argument {
        Value::Null => "NULL".to_owned(),
        Value::Bool(truth) => truth.to_string(),
        Value::Float(number) if php.has(FractionsInTraces) => {
            with_fraction(float_text::standard(*number))
        }
        Value::Int(_) | Value::Float(_) => scalar_text(argument).unwrap_or_default().to_string(),
        Value::String(text) => {
            let shown: Vec<u8> =
                text.iter().take(SHOWN_BYTES).flat_map(|&byte| printable(php, byte)).collect();
            format!("'{}{}'", Str::from(shown), if text.len() > SHOWN_BYTES { "..." } else { "" })
        }
        Value::Array(_) => "Array".to_owned(),
        Value::Object(object) => format!("Object({})", object.class.name),
    }
}

fn printable(php: &Interpreter, byte: u8) -> Vec<u8> {
    match byte {
        _ if !php.has(EscapedTraces) => vec![if byte < b' ' { b'?' } else { byte }],
        b'\\' | b'\n' | b'\r' | b'\t' => byte.escape_ascii().collect(),
        b'\x0b' => br"\v".into(),
        b'\x0c' => br"\f".into(),
        b'\x1b' => br"\e".into(),
        b' '..=b'~' => vec![byte],
        _ => format!(r"\x{byte:02X}").into(),
    }
}
