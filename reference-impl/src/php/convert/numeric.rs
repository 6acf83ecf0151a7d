//! Reading numbers from strings.

use super::Number;
use crate::php::dialect::Dialect;
use crate::php::edition::Change;

/// `php.convert.numeric-string`: the number that all of `text` spells.
pub(crate) fn whole_number(text: &[u8], dialect: Dialect) -> Option<Number> {
    split_number(text, dialect).and_then(|(number, rest)| rest.is_empty().then_some(number))
}

/// `php.convert.number`: the number that `text` starts with, or 0.
pub(crate) fn leading_number(text: &[u8], dialect: Dialect) -> Number {
    split_number(text, dialect).map_or(Number::Int(0), |(number, _)| number)
}

/// The number that `text` starts with, and what follows it.
pub(crate) fn split_number(text: &[u8], dialect: Dialect) -> Option<(Number, &[u8])> {
    let text = skip_blanks(text);
    if let [b'0', b'x' | b'X', digits @ ..] = text
        && !dialect.has(Change::NoHexadecimalStrings)
        && let length @ 1.. = digit_count(digits, 16)
    {
        return Some((in_radix(digits, 16), &digits[length..]));
    }
    let (number, rest) = split_decimal(text)?;
    let number = number.parse().map(Number::Int).or_else(|_| number.parse().map(Number::Float));
    let ends_in_blanks = dialect.has(Change::SanerNumericStrings) && skip_blanks(rest).is_empty();
    Some((number.ok()?, if ends_in_blanks { &[] } else { rest }))
}

/// `php.convert.float`: the decimal number that `text` starts with, or 0.
pub(crate) fn leading_float(text: &[u8], dialect: Dialect) -> f64 {
    let text = skip_blanks(text);
    let keeps_sign = text.starts_with(b"-") && !dialect.has(Change::BareMinusIsZero);
    let zero = if keeps_sign { -0.0 } else { 0.0 };
    split_decimal(text).and_then(|(number, _)| number.parse().ok()).unwrap_or(zero)
}

/// `php.convert.integer`: the leading digits, or the nearest integer if there are too many.
pub(crate) fn leading_int(text: &[u8]) -> i64 {
    let (sign, digits) = split_sign(skip_blanks(text));
    saturating_int(sign, digits, 10)
}

pub(crate) fn saturating_int(sign: i64, digits: &[u8], radix: u32) -> i64 {
    leading_digits(digits, radix).fold(0, |number: i64, digit| {
        number.saturating_mul(radix.into()).saturating_add(sign * digit)
    })
}

/// The leading digits of `text`, as a float if they are too many for an integer.
pub(crate) fn in_radix(text: &[u8], radix: u32) -> Number {
    leading_digits(text, radix).fold(Number::Int(0), |number, digit| {
        number.multiply(Number::Int(radix.into())).add(Number::Int(digit))
    })
}

/// The length of the unsigned decimal number that `text` starts with, fraction and exponent included.
fn decimal_length(text: &[u8]) -> usize {
    let whole = digit_count(text, 10);
    let mantissa = match &text[whole..] {
        [b'.', fraction @ ..] => whole + 1 + digit_count(fraction, 10),
        _ => whole,
    };
    if !text[..mantissa].iter().any(u8::is_ascii_digit) {
        return 0;
    }
    let [b'e' | b'E', exponent @ ..] = &text[mantissa..] else { return mantissa };
    let (_, digits) = split_sign(exponent);
    match digit_count(digits, 10) {
        0 => mantissa,
        count => text.len() - digits.len() + count,
    }
}

pub(crate) fn skip_blanks(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|byte| b" \t\n\r\x0b\x0c".contains(byte)).count()..]
}

pub(crate) fn split_sign(text: &[u8]) -> (i64, &[u8]) {
    match text {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] | rest => (1, rest),
    }
}

/// A signed decimal number, and what follows it.
fn split_decimal(text: &[u8]) -> Option<(&str, &[u8])> {
    let (_, unsigned) = split_sign(text);
    let (number, rest) = text.split_at(text.len() - unsigned.len() + decimal_length(unsigned));
    Some((str::from_utf8(number).ok()?, rest))
}

fn leading_digits(text: &[u8], radix: u32) -> impl Iterator<Item = i64> {
    text.iter().map_while(move |&byte| char::from(byte).to_digit(radix).map(i64::from))
}

fn digit_count(text: &[u8], radix: u32) -> usize {
    leading_digits(text, radix).count()
}
