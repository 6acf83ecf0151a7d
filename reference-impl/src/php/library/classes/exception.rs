//! `Exception`, `Error` and their descendants.

use super::exception_text::{describe, trace_text};
use crate::php::class::Nature;
use crate::php::edition::Change::{ConsistentTypeErrors, EngineExceptions, Php8Library};
use crate::php::eval::{exception_field, set_exception_field};
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, BuiltinClass, class, function, interface, promise};
use crate::php::report::Severity;
use crate::php::syntax::declaration::Visibility::{Private, Protected};
use crate::php::value::{Array, Type, Value};

macro_rules! getter {
    ($method:literal, $signature:literal, $field:literal) => {
        function($method, $signature, |_, arguments| Ok(exception_field(arguments.this(), $field)))
            .made_final()
    };
}

/// What `Exception` and `Error` have in common, which is all but the name.
const ROOT: BuiltinClass = class("")
    .of_nature(Nature::Exception)
    .implements(&["Throwable"])
    .properties(&[
        (Protected, None, "message", || "".into()),
        (Private, Some("string"), "string", || "".into()),
        (Protected, None, "code", || Value::Int(0)),
        (Protected, Some("string"), "file", || "".into()),
        (Protected, Some("int"), "line", || Value::Int(0)),
        (Private, Some("array"), "trace", || Array::default().into()),
        (Private, Some("?Throwable"), "previous", || Value::Null),
    ])
    .methods(&[
        function("__clone", "", |_, _| Ok(Value::Null)).made_private().made_final(),
        function(
            "__construct",
            "[string $message, int $code, ?Throwable $previous]",
            |_, arguments| Ok(construct(arguments, &["message", "code", "previous"])),
        )
        .before(EngineExceptions, "[string, int, ?Exception]")
        .refusing_with(Refusal::Usage("[, long $code")),
        function("getMessage", ": string", |php, arguments| {
            let message = exception_field(arguments.this(), "message");
            if php.has(Php8Library) { php.cast(&message, Type::String) } else { Ok(message) }
        })
        .made_final(),
        getter!("getCode", "", "code"),
        getter!("getFile", ": string", "file"),
        getter!("getLine", ": int", "line"),
        getter!("getTrace", ": array", "trace"),
        getter!("getPrevious", ": ?Throwable", "previous"),
        function("getTraceAsString", ": string", |php, arguments| {
            trace_text(php, arguments.this()).map(Value::from)
        })
        .made_final(),
        function("__toString", ": string", describe),
    ]);

pub(super) const CLASSES: &[BuiltinClass] = &[
    interface("Throwable").implements(&["Stringable"]).methods(&[
        promise("getMessage", ": string"),
        promise("getCode", ""),
        promise("getFile", ": string"),
        promise("getLine", ": int"),
        promise("getTrace", ": array"),
        promise("getPrevious", ": ?Throwable"),
        promise("getTraceAsString", ": string"),
        promise("__toString", ": string"),
    ]),
    ROOT.named("Error"),
    class("ArithmeticError").extends("Error"),
    class("DivisionByZeroError").extends("ArithmeticError"),
    class("AssertionError").extends("Error"),
    class("CompileError").extends("Error"),
    class("ParseError").extends("CompileError"),
    class("TypeError").extends("Error"),
    class("ArgumentCountError").extends("TypeError"),
    class("UnhandledMatchError").extends("Error"),
    class("ValueError").extends("Error"),
    ROOT.named("Exception"),
    class("ErrorException")
        .extends("Exception")
        .properties(&[(Protected, Some("int"), "severity", || Value::Int(Severity::Error as i64))])
        .methods(&[
            function(
                "__construct",
                "[string $message, int $code, int $severity, ?string $filename, ?int $line, ?Throwable $previous]",
                |_, arguments| {
                    if arguments.optional_string(3).is_some() {
                        set_exception_field(arguments.this(), "line", Value::Int(0));
                    }
                    Ok(construct(
                        arguments,
                        &["message", "code", "severity", "file", "line", "previous"],
                    ))
                },
            )
            .before(EngineExceptions, "[string, int, int, string, int, ?Exception]")
            .before(ConsistentTypeErrors, "[string, int, int, string, int, ?Throwable]")
            .refusing_with(Refusal::Usage(
                "[, long $code, [ long $severity, [ string $filename, [ long $lineno ",
            )),
            getter!("getSeverity", ": int", "severity"),
        ]),
    class("JsonException").extends("Exception"),
    class("LogicException").extends("Exception"),
    class("BadFunctionCallException").extends("LogicException"),
    class("BadMethodCallException").extends("BadFunctionCallException"),
    class("DomainException").extends("LogicException"),
    class("InvalidArgumentException").extends("LogicException"),
    class("LengthException").extends("LogicException"),
    class("OutOfRangeException").extends("LogicException"),
    class("RuntimeException").extends("Exception"),
    class("OutOfBoundsException").extends("RuntimeException"),
    class("OverflowException").extends("RuntimeException"),
    class("RangeException").extends("RuntimeException"),
    class("UnderflowException").extends("RuntimeException"),
    class("UnexpectedValueException").extends("RuntimeException"),
];

/// A code of 0 leaves the one that the class declares.
fn construct(arguments: &Arguments, fields: &[&str]) -> Value {
    for (&field, value) in fields.iter().zip(arguments.values_from(0)) {
        if !matches!((field, &value), ("code", Value::Int(0)) | (_, Value::Null)) {
            set_exception_field(arguments.this(), field, value);
        }
    }
    Value::Null
}
