//! Complaints of casts, coercions and operators.

use super::{
    Complaint, deprecated, error, notice, recoverable, silence, thrown, type_error, warning,
};
use crate::php::convert::{float_text, scalar_text};
use crate::php::dialect::Dialect;
use crate::php::edition::Change::*;
use crate::php::syntax::ast::{Arithmetic, Name};
use crate::php::value::{Type, Value};

const UNSUPPORTED_OPERANDS: &str = "Unsupported operand types";
const NON_NUMERIC: &str = "A non-numeric value encountered";

pub(crate) fn array_to_string() -> Complaint {
    notice("Array to string conversion").becomes(ReclassifiedWarnings, warning)
}

pub(crate) fn object_to_string(class: &Name) -> Complaint {
    recoverable(inconvertible(class, "string"))
}

/// It follows [`object_to_string`] where PHP 5 goes on with the string `"Object"`.
pub(crate) fn object_named_object(class: &Name) -> Complaint {
    notice(format!("Object of class {class} to string conversion"))
}

pub(crate) fn to_string_result(class: &Name) -> Complaint {
    recoverable(format!("Method {class}::__toString() must return a string value"))
}

pub(crate) fn object_cast_to_number(class: &Name, target: Type) -> Complaint {
    object_compared_with_number(class, target).becomes(ReclassifiedWarnings, warning)
}

pub(crate) fn object_compared_with_number(class: &Name, target: Type) -> Complaint {
    let old_name = if target == Type::Float { "double" } else { "int" };
    notice(inconvertible(class, old_name))
        .reworded(ShortTypeNames, inconvertible(class, target.keyword()))
}

pub(crate) fn object_in_arithmetic(class: &Name) -> Complaint {
    notice(inconvertible(class, "int"))
        .reworded(Php7Messages, inconvertible(class, "number"))
        .becomes(ReclassifiedWarnings, warning)
}

fn inconvertible(class: &Name, target: &str) -> String {
    format!("Object of class {class} could not be converted to {target}")
}

pub(crate) fn trailing_text_in_argument() -> Complaint {
    notice("A non well formed numeric value encountered")
}

pub(crate) fn trailing_text_in_operand() -> Complaint {
    silence()
        .since(InvalidStringsInArithmetic, trailing_text_in_argument())
        .since(SanerNumericStrings, warning(NON_NUMERIC))
}

pub(crate) fn non_numeric_operand() -> Complaint {
    silence().since(InvalidStringsInArithmetic, warning(NON_NUMERIC))
}

/// `source` is a float, or a string that spells one.
pub(crate) fn lost_precision(source: &Value) -> Complaint {
    let source = match source {
        Value::Float(number) => format!("float {}", float_text::shortest(*number)),
        _ => format!("float-string \"{}\"", scalar_text(source).unwrap_or_default()),
    };
    let text = format!("Implicit conversion from {source} to int loses precision");
    silence().since(ImplicitFloatToIntDeprecated, deprecated(text))
}

/// An implicit conversion of a float beyond the ints, where [`unrepresentable`] has not said it.
pub(crate) fn lost_magnitude(number: f64) -> Complaint {
    lost_precision(&number.into()).since(UnrepresentableFloatWarning, silence())
}

pub(crate) fn unrepresentable(number: f64) -> Complaint {
    let number = float_text::shortest(number);
    let text = format!("The float {number} is not representable as an int, cast occurred");
    silence().since(UnrepresentableFloatWarning, warning(text))
}

pub(crate) fn nan_converted(target: Type) -> Complaint {
    let text = format!("unexpected NAN value was coerced to {}", target.keyword());
    silence().since(NanCoercionWarning, warning(text))
}

pub(crate) fn unsupported_operands(
    dialect: Dialect,
    operator: Arithmetic,
    left: &Value,
    right: &Value,
) -> Complaint {
    let (left, right) = (dialect.type_name(left), dialect.type_name(right));
    let text = format!("{UNSUPPORTED_OPERANDS}: {left} {} {right}", operator.symbol());
    error(UNSUPPORTED_OPERANDS).since(StricterOperators, type_error(text))
}

pub(crate) fn unsupported_inversion(dialect: Dialect, operand: &Value) -> Complaint {
    let text = format!("Cannot perform bitwise not on {}", dialect.value_name(operand));
    error(UNSUPPORTED_OPERANDS).since(StricterOperators, type_error(text))
}

pub(crate) fn division_by_zero() -> Complaint {
    warning("Division by zero")
        .becomes(ReclassifiedWarnings, |text| thrown("DivisionByZeroError", text))
}

pub(crate) fn modulo_by_zero() -> Complaint {
    warning("Division by zero")
        .since(IntegerSemantics, thrown("DivisionByZeroError", "Modulo by zero"))
}

pub(crate) fn negative_shift() -> Complaint {
    silence().since(IntegerSemantics, thrown("ArithmeticError", "Bit shift by negative number"))
}

pub(crate) fn negative_power_of_zero() -> Complaint {
    let text = "Power of base 0 and negative exponent is deprecated";
    silence().since(NegativePowerOfZeroDeprecated, deprecated(text))
}

/// `++` if `amount` is 1, or `--` if it is -1, leaves `value` as it is.
pub(crate) fn idle_step(dialect: Dialect, value: &Value, amount: i64) -> Complaint {
    let (verb, noun) =
        if amount > 0 { ("increment", "Increment") } else { ("decrement", "Decrement") };
    let name = dialect.type_name(value);
    match value {
        Value::Array(_) | Value::Object(_) => {
            silence().since(StricterOperators, type_error(format!("Cannot {verb} {name}")))
        }
        Value::String(_) => {
            let text = "Decrement on non-numeric string has no effect and is deprecated";
            silence().since(SanerIncrement, deprecated(text))
        }
        _ => {
            let outlook = "this will change in the next major version of PHP";
            let text = format!("{noun} on type {name} has no effect, {outlook}");
            silence().since(SanerIncrement, warning(text))
        }
    }
}

pub(crate) fn empty_string_decremented() -> Complaint {
    let text = "Decrement on empty string is deprecated as non-numeric";
    silence().since(SanerIncrement, deprecated(text))
}

pub(crate) fn text_incremented(text: &[u8]) -> Complaint {
    let odd = match !text.is_empty() && text.iter().all(u8::is_ascii_alphanumeric) {
        true => silence(),
        false => deprecated("Increment on non-alphanumeric string is deprecated"),
    };
    let any = "Increment on non-numeric string is deprecated, use str_increment() instead";
    silence().since(SanerIncrement, odd).since(StringIncrementDeprecated, deprecated(any))
}

pub(crate) fn unmatched(dialect: Dialect, subject: &Value) -> Complaint {
    const SHOWN_BYTES: usize = 15;
    let name = dialect.type_name(subject);
    let shown = match subject {
        Value::Null => "NULL".to_owned(),
        Value::Bool(truth) => truth.to_string(),
        Value::Int(number) => number.to_string(),
        Value::Float(number) if number.fract() == 0.0 && number.abs() < 1e14 => {
            format!("{number:.1}")
        }
        Value::Float(number) => float_text::standard(*number),
        Value::String(text) => {
            let shown = text[..text.len().min(SHOWN_BYTES)].escape_ascii().to_string();
            let more = if text.len() > SHOWN_BYTES { "..." } else { "" };
            format!("'{}{more}'", shown.replace("\\'", "'").replace("\\\"", "\""))
        }
        Value::Array(_) | Value::Object(_) => format!("of type {name}"),
    };
    thrown("UnhandledMatchError", format!("Unhandled match value of type {name}"))
        .reworded(ScalarsInMessages, format!("Unhandled match case {shown}"))
}

pub(crate) fn null_exit_status() -> Complaint {
    deprecated("exit(): Passing null to parameter #1 ($status) of type string|int is deprecated")
}

pub(crate) fn exit_status(dialect: Dialect, status: &Value) -> Complaint {
    let name = dialect.value_name(status);
    type_error(format!("exit(): Argument #1 ($status) must be of type string|int, {name} given"))
}
