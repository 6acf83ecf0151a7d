//! The values of number and string literals.

use crate::php::convert::numeric;
use crate::php::value::{Str, Value};

/// An integer in any base. One that is too large is a float.
pub(crate) fn integer(text: &[u8]) -> Value {
    match text {
        [b'0', b'x' | b'X', digits @ ..] => numeric::in_radix(digits, 16).into(),
        [b'0', b'b' | b'B', digits @ ..] => numeric::in_radix(digits, 2).into(),
        [b'0', digits @ ..] => numeric::in_radix(digits, 8).into(),
        _ => numeric::leading_number(text).into(),
    }
}

/// A string with its quotes.
pub(crate) fn quoted(text: &[u8]) -> Str {
    match text {
        [b'\'', inner @ .., _] => single_quoted(inner),
        [b'"', inner @ .., _] => unescape(inner, true),
        _ => quoted(&text[1..]),
    }
}

fn single_quoted(mut rest: &[u8]) -> Str {
    let mut bytes = Vec::with_capacity(rest.len());
    while let [b'\\', byte @ (b'\\' | b'\''), after @ ..] | [byte, after @ ..] = rest {
        bytes.push(*byte);
        rest = after;
    }
    bytes.into()
}

/// Text in double quotes or in a heredoc.
pub(crate) fn unescape(mut rest: &[u8], is_quoted: bool) -> Str {
    let mut bytes = Vec::with_capacity(rest.len());
    while let [first, after @ ..] = rest {
        let escaped = if *first == b'\\' { escape(after, is_quoted) } else { None };
        let (byte, length) = escaped.unwrap_or((*first, 0));
        bytes.push(byte);
        rest = &after[length..];
    }
    bytes.into()
}

/// The byte that a backslash before `text` stands for, and how much of `text` that takes.
fn escape(text: &[u8], is_quoted: bool) -> Option<(u8, usize)> {
    let byte = match *text.first()? {
        b'n' => b'\n',
        b'r' => b'\r',
        b't' => b'\t',
        b'v' => 0x0b,
        b'f' => 0x0c,
        b'e' => 0x1b,
        byte @ (b'\\' | b'$') => byte,
        b'"' if is_quoted => b'"',
        b'x' | b'X' => return code(&text[1..], 16, 2).map(|(byte, length)| (byte, length + 1)),
        _ => return code(text, 8, 3),
    };
    Some((byte, 1))
}

fn code(text: &[u8], radix: u32, most_digits: usize) -> Option<(u8, usize)> {
    let digits = text.iter().take(most_digits).map_while(|&byte| char::from(byte).to_digit(radix));
    let (code, length) =
        digits.fold((0, 0), |(code, length), digit| (code * radix + digit, length + 1));
    (length > 0).then_some((code as u8, length))
}
