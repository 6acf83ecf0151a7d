//! The values of number and string literals.

use bstr::ByteSlice;

use crate::php::convert::numeric;
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::value::{Str, Value};

/// A float, or an integer in any base. One that is too large is a float.
pub(crate) fn number(text: &[u8]) -> Value {
    let text = text.replace("_", "");
    match &text[..] {
        [b'0', b'x' | b'X', digits @ ..] => numeric::in_radix(digits, 16).into(),
        [b'0', b'b' | b'B', digits @ ..] => numeric::in_radix(digits, 2).into(),
        [b'0', b'o' | b'O', digits @ ..] => numeric::in_radix(digits, 8).into(),
        [b'0', digits @ ..] if digits.iter().all(u8::is_ascii_digit) => {
            numeric::in_radix(digits, 8).into()
        }
        _ => numeric::leading_number(&text, Dialect::default()).into(),
    }
}

/// A string with its quotes. It has no value if a `\u{...}` in it is malformed.
pub(crate) fn quoted(text: &[u8], dialect: Dialect) -> Option<Str> {
    match text {
        [b'\'', inner @ .., _] => Some(single_quoted(inner)),
        [b'"', inner @ .., _] => unescape(inner, true, dialect),
        _ => quoted(&text[1..], dialect),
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
pub(crate) fn unescape(mut rest: &[u8], is_quoted: bool, dialect: Dialect) -> Option<Str> {
    let mut bytes = Vec::with_capacity(rest.len());
    while let [first, after @ ..] = rest {
        if let Some(inner) = rest.strip_prefix(b"\\u{")
            && dialect.has(Change::Php7Syntax)
        {
            let (digits, after) = inner.split_once_str("}")?;
            bytes.extend(code_point(digits)?);
            rest = after;
            continue;
        }
        let escaped = if *first == b'\\' { escape(after, is_quoted) } else { None };
        let (byte, length) = escaped.unwrap_or((*first, 0));
        bytes.push(byte);
        rest = &after[length..];
    }
    Some(bytes.into())
}

/// The UTF-8 of a hexadecimal code point. PHP encodes surrogates too.
fn code_point(digits: &[u8]) -> Option<Vec<u8>> {
    digits.first().filter(|first| first.is_ascii_hexdigit())?;
    let code = u32::from_str_radix(digits.to_str().ok()?, 16).ok()?;
    let low_bits = |shift: u32| 0x80 | (code >> shift & 0x3f) as u8;
    match code {
        0xd800..0xe000 => Some(vec![0xed, low_bits(6), low_bits(0)]),
        _ => Some(char::from_u32(code)?.to_string().into_bytes()),
    }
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
