//! Reporting and handling errors.

use crate::php::edition::Change::{ConsistentTypeErrors, Php7DeprecationsRemoved, Php7Library};
use crate::php::eval::Interpreter;
use crate::php::eval::{Handler, callable_name};
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::report::Severity;
use crate::php::stop::{Run, unsupported};
use crate::php::value::{Type, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("error_reporting", "[?int $error_level]", error_reporting)
        .before(Php7Library, "[string]")
        .before(ConsistentTypeErrors, "[any]"),
    function("set_error_handler", "?callback $callback, [int $error_levels]", set_error_handler)
        .before(ConsistentTypeErrors, "any, [int]"),
    function("restore_error_handler", "", |php, _| {
        php.handler = php.earlier_handlers.pop();
        Ok(true.into())
    })
    .before(Php7Library, "[any...]"),
    function("trigger_error", "string $message, [int $error_level]", trigger_error),
    function("assert", "any $assertion, [any $description]", assert).since(Php7Library),
];

/// One that fails would quote its own source.
fn assert(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    match arguments.value(0) {
        Value::String(_) if !php.has(Php7DeprecationsRemoved) => {
            unsupported("assert() of a string")
        }
        assertion if php.bool_of(&assertion)? => Ok(true.into()),
        _ => unsupported("an assertion that fails"),
    }
}

fn error_reporting(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let old = php.error_reporting;
    if let Some(level) =
        arguments.get(0).filter(|level| !(level.is_null() && php.has(ConsistentTypeErrors)))
    {
        let level = php.cast(&level, Type::String)?;
        php.error_reporting = (php.int_of(&level)? as i32).into();
    }
    Ok(old.into())
}

fn set_error_handler(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let callable = arguments.value(0);
    let callee = match &arguments.callback {
        Some(callee) => Some(callee.clone()),
        None if callable.is_null() && php.has(Php7Library) => None,
        None if let Some(callee) = php.check_callable(&callable)? => Some(callee),
        None => {
            return php.complain(|call| call.no_handler(&callable_name(&callable).0), Value::Null);
        }
    };
    let mask = arguments.optional_int(1).unwrap_or(Severity::ALL);
    let handler = callee.map(|callee| Handler::new(callable, callee, mask));
    let old = std::mem::replace(&mut php.handler, handler);
    let old_callable = old.as_ref().map(|old| old.callable.clone());
    php.earlier_handlers.extend(old);
    Ok(old_callable.unwrap_or_default())
}

fn trigger_error(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let level = arguments.optional_int(1).unwrap_or(Severity::UserNotice as i64);
    let severities = [
        Severity::UserError,
        Severity::UserWarning,
        Severity::UserNotice,
        Severity::UserDeprecated,
    ];
    match severities.into_iter().find(|&severity| severity as i64 == level) {
        Some(severity) => {
            if severity == Severity::UserError {
                php.remark(Misuse::user_error)?;
            }
            php.raise(severity, arguments.string(0).to_string()).map(|()| true.into())
        }
        None => php.complain(Misuse::unknown_level, false),
    }
}
