//! Complaints of variables, array elements, string offsets and loops over them.

use super::{
    Complaint, conversion, deprecated, error, fatal, notice, plain_error, silence, thrown,
    type_error, warning,
};
use crate::php::convert::KeyUse;
use crate::php::dialect::Dialect;
use crate::php::edition::Change::*;
use crate::php::syntax::ast::Name;
use crate::php::value::{Key, Str, Value};

const ILLEGAL_OFFSET: &str = "Illegal offset type";
const NO_REFERENCE: &str = "Cannot create references to/from string offsets";
pub(super) const NOT_UNPACKED: &str = "Only arrays and Traversables can be unpacked";

/// What a variable is wanted for, other than to be read or assigned. A string offset serves for none.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Array,
    Object,
    CompoundAssignment,
    Increment,
    Alias,
    Item,
    Argument,
    Result,
    Iteration,
    Unset,
}

pub(crate) fn undefined_variable(name: &Str) -> Complaint {
    let complaint = notice(format!("Undefined variable: {name}"));
    if name.is("this") {
        return complaint.since(ReservedThis, no_this());
    }
    complaint.since(ReclassifiedWarnings, warning(format!("Undefined variable ${name}")))
}

pub(crate) fn no_this() -> Complaint {
    error("Using $this when not in object context")
}

pub(crate) fn undefined_key(key: &Key) -> Complaint {
    let (old, shown) = match key {
        Key::Int(number) => (format!("Undefined offset: {number}"), number.to_string()),
        Key::String(text) => (format!("Undefined index: {text}"), format!("\"{text}\"")),
    };
    notice(old).since(ReclassifiedWarnings, warning(format!("Undefined array key {shown}")))
}

pub(crate) fn illegal_key(dialect: Dialect, key: &Value, purpose: KeyUse) -> Complaint {
    let (context, verb, place) = match purpose {
        KeyUse::Access => ("", "access", "on array"),
        KeyUse::Test => (" in isset or empty", "access", "in isset or empty"),
        KeyUse::Unset => (" in unset", "unset", "on array"),
    };
    let name = dialect.type_name(key);
    warning(format!("{ILLEGAL_OFFSET}{context}"))
        .becomes(ReclassifiedWarnings, type_error)
        .reworded(ValueNamesInMessages, format!("Cannot {verb} offset of type {name} {place}"))
}

pub(crate) fn null_key() -> Complaint {
    let text = "Using null as an array offset is deprecated, use an empty string instead";
    silence().since(NullKeyDeprecated, deprecated(text))
}

pub(crate) fn no_next_key() -> Complaint {
    warning("Cannot add element to the array as the next element is already occupied")
        .becomes(ReclassifiedWarnings, plain_error)
}

pub(crate) fn no_next_key_in_literal() -> Complaint {
    silence().since(AbstractSyntaxTree, no_next_key())
}

pub(crate) fn scalar_read(dialect: Dialect, container: &Value) -> Complaint {
    let text = "Trying to access array offset on";
    let typed = format!("{text} value of type {}", dialect.type_name(container));
    silence()
        .since(ScalarOffsetNotice, notice(typed))
        .becomes(ReclassifiedWarnings, warning)
        .reworded(ValueNamesInMessages, format!("{text} {}", dialect.value_name(container)))
}

pub(crate) fn scalar_destructured(dialect: Dialect, source: &Value) -> Complaint {
    let text = format!("Cannot use {} as array", dialect.type_name(source));
    silence().since(DestructuringWarning, warning(text))
}

pub(crate) fn scalar_written() -> Complaint {
    warning("Cannot use a scalar value as an array").becomes(ReclassifiedWarnings, plain_error)
}

pub(crate) fn scalar_unset_within() -> Complaint {
    warning("Cannot unset offset in a non-array variable")
        .becomes(ReclassifiedWarnings, plain_error)
}

pub(crate) fn scalar_unset() -> Complaint {
    silence().since(FalseToArrayDeprecated, scalar_unset_within())
}

pub(crate) fn false_to_array() -> Complaint {
    let text = "Automatic conversion of false to array is deprecated";
    silence().since(FalseToArrayDeprecated, deprecated(text))
}

pub(crate) fn object_as_array(class: &Name) -> Complaint {
    error(format!("Cannot use object of type {class} as array"))
}

pub(crate) fn offset_beyond_end(offset: i64) -> Complaint {
    notice(format!("Uninitialized string offset: {offset}"))
        .since(ReclassifiedWarnings, warning(format!("Uninitialized string offset {offset}")))
}

pub(crate) fn offset_before_start(offset: i64) -> Complaint {
    warning(format!("Illegal string offset:  {offset}"))
        .reworded(UniformMessages, format!("Illegal string offset {offset}"))
}

/// An array, an object, or a string that starts with no integer.
pub(crate) fn illegal_offset(dialect: Dialect, key: &Value) -> Complaint {
    let old = match key {
        Value::String(text) => format!("Illegal string offset '{text}'"),
        _ => ILLEGAL_OFFSET.to_owned(),
    };
    let text = format!("Cannot access offset of type {} on string", dialect.type_name(key));
    warning(old).since(ReclassifiedWarnings, type_error(text))
}

pub(crate) fn trailing_text_in_offset(key: &Str) -> Complaint {
    conversion::trailing_text_in_argument()
        .since(SanerNumericStrings, warning(format!("Illegal string offset \"{key}\"")))
}

pub(crate) fn trailing_text_in_float_offset() -> Complaint {
    conversion::trailing_text_in_argument().since(SanerNumericStrings, silence())
}

pub(crate) fn offset_cast() -> Complaint {
    // The first spelling is PHP 5.4's.
    notice("String offset cast occured")
        .reworded(Php7Messages, "String offset cast occurred")
        .becomes(ReclassifiedWarnings, warning)
}

pub(crate) fn empty_string_to_offset() -> Complaint {
    warning("Cannot assign an empty string to a string offset")
        .becomes(ReclassifiedWarnings, plain_error)
}

pub(crate) fn long_string_to_offset() -> Complaint {
    let text = "Only the first byte will be assigned to the string offset";
    silence().since(ReclassifiedWarnings, warning(text))
}

pub(crate) fn misused_offset(purpose: Purpose) -> Complaint {
    let merged = |text| error(text).reworded(UniformStringOffsetMessages, NO_REFERENCE);
    match purpose {
        Purpose::Array => error("Cannot use string offset as an array"),
        Purpose::Object => error("Cannot use string offset as an object"),
        Purpose::CompoundAssignment => {
            error("Cannot use assign-op operators with overloaded objects nor string offsets")
                .reworded(Php7Messages, "Cannot use assign-op operators with string offsets")
        }
        Purpose::Increment => {
            error("Cannot increment/decrement overloaded objects nor string offsets")
                .reworded(Php7Messages, "Cannot increment/decrement string offsets")
        }
        Purpose::Alias => fatal(format!("{NO_REFERENCE} nor overloaded objects"))
            .since(EngineExceptions, error(NO_REFERENCE)),
        Purpose::Item => error(NO_REFERENCE),
        Purpose::Argument => merged("Only variables can be passed by reference"),
        Purpose::Result => merged("Cannot return string offsets by reference"),
        Purpose::Iteration => silence()
            .since(EngineExceptions, merged("Cannot iterate on string offsets by reference")),
        Purpose::Unset => error("Cannot unset string offsets"),
    }
}

pub(crate) fn not_iterable(dialect: Dialect, subject: &Value) -> Complaint {
    let name = dialect.value_name(subject);
    warning("Invalid argument supplied for foreach()").reworded(
        UniformMessages,
        format!("foreach() argument must be of type array|object, {name} given"),
    )
}

pub(crate) fn item_not_unpacked(dialect: Dialect, value: &Value) -> Complaint {
    let complaint = match value {
        Value::Object(_) => error(NOT_UNPACKED).becomes(ConsistentTypeErrors, type_error),
        _ => error(NOT_UNPACKED),
    };
    complaint.reworded(DetailedMessages, not_unpacked(dialect, value))
}

pub(super) fn not_unpacked(dialect: Dialect, value: &Value) -> String {
    format!("{NOT_UNPACKED}, {} given", dialect.value_name(value))
}

pub(crate) fn string_key_unpacked() -> Complaint {
    error("Cannot unpack array with string keys").since(StringKeysUnpack, silence())
}

pub(crate) fn iterator_by_reference(is_array_iterator: bool) -> Complaint {
    let text = "An iterator cannot be used with foreach by reference";
    if !is_array_iterator {
        return error(text);
    }
    fatal(text)
        .since(Php7ArrayIterator, thrown("RuntimeException", text))
        .becomes(IteratorReferenceError, plain_error)
}

/// As [`undefined_key`], in an `ArrayIterator`.
pub(crate) fn undefined_iterated_key(key: &Key) -> Complaint {
    let sort = if let Key::Int(_) = key { "offset" } else { "index" };
    notice(format!("Undefined {sort}:  {}", key.to_text())).since(Php7Messages, undefined_key(key))
}
