//! Numbers in other bases, and in groups of digits.

use super::rounding::{HALF_UP, round_to};
use crate::php::convert::numeric;
use crate::php::edition::Change::{
    ConsistentTypeErrors, ExactNumberFormat, Php7Library, Php8Library,
};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::{Run, unsupported};
use crate::php::value::Value;

/// Any more that `number_format` is asked for are zeros.
const MOST_DECIMALS: usize = 318;

macro_rules! writer {
    ($name:literal, $format:literal) => {
        function($name, "int $num", |php, arguments| {
            Ok(format!($format, php.int_of(&arguments.value(0))?).into())
        })
        .before(ConsistentTypeErrors, "any")
    };
}

pub(super) const FUNCTIONS: &[Builtin] = &[
    writer!("decbin", "{:b}"),
    writer!("decoct", "{:o}"),
    writer!("dechex", "{:x}"),
    function("bindec", "string $binary_string", |php, arguments| read(php, arguments, 2, b"0b"))
        .before(ConsistentTypeErrors, "any"),
    function("octdec", "string $octal_string", |php, arguments| read(php, arguments, 8, b"0o"))
        .before(ConsistentTypeErrors, "any"),
    function("hexdec", "string $hex_string", |php, arguments| read(php, arguments, 16, b"0x"))
        .before(ConsistentTypeErrors, "any"),
    function(
        "number_format",
        "int|float $num, [int $decimals, ?string $decimal_separator, ?string $thousands_separator]",
        number_format,
    )
    .before(
        ExactNumberFormat,
        "float $num, [int $decimals, ?string $decimal_separator, ?string $thousands_separator]",
    ),
];

/// What is no digit is passed over.
fn read(php: &mut Interpreter, arguments: &Arguments, radix: u32, prefix: &[u8]) -> Run<Value> {
    let text = php.forced_string_of(&arguments.value(0))?.to_lowercase();
    let text = numeric::skip_blanks(text.trim_ascii_end());
    let text = text.strip_prefix(prefix).unwrap_or(text);
    let digits: Vec<u8> =
        text.iter().copied().filter(|&byte| char::from(byte).is_digit(radix)).collect();
    if digits.len() < text.len() {
        php.remark(Misuse::foreign_digits)?;
    }
    Ok(numeric::in_radix(&digits, radix).into())
}

fn number_format(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if arguments.len() == 3 && !php.has(Php8Library) {
        return php.complain(Misuse::lone_separator, Value::Null);
    }
    let decimals = usize::try_from(arguments.int(1)).unwrap_or(0);
    let places = if php.has(ExactNumberFormat) { arguments.int(1) } else { decimals as i64 };
    php.reserve(decimals)?;
    let (is_negative, digits) = match arguments.value(0) {
        Value::Int(whole) if places >= 0 => (whole < 0, whole.unsigned_abs().to_string()),
        Value::Int(_) => return unsupported("number_format() of an int with negative decimals"),
        number => {
            let number = php.float_of(&number)?;
            let rounded = round_to(number, places, HALF_UP, php.dialect.edition);
            if !rounded.is_finite() {
                return Ok(rounded.abs().to_string().to_lowercase().into());
            }
            let is_negative = if php.has(Php7Library) { rounded < 0.0 } else { number < 0.0 };
            (is_negative, format!("{:.*}", decimals.min(MOST_DECIMALS), rounded.abs()))
        }
    };
    let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    let separator =
        |position, usual: &str| arguments.optional_string(position).unwrap_or_else(|| usual.into());
    let mut text = if is_negative { "-" } else { "" }.into();
    for (position, group) in whole.as_bytes().rchunks(3).rev().enumerate() {
        php.append(&mut text, if position == 0 { "".into() } else { separator(3, ",") })?;
        php.append(&mut text, group)?;
    }
    if decimals > 0 {
        php.append(&mut text, separator(2, "."))?;
        php.append(&mut text, fraction)?;
        php.append(&mut text, "0".repeat(decimals - fraction.len()))?;
    }
    Ok(text.into())
}
