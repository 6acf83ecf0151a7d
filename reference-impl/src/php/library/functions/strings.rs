//! The bytes of a string: their number, case and order, and padding and trimming.

use crate::php::edition::Change::Php81Library;
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::value::Value;

pub(crate) const PAD_LEFT: i64 = 0;
pub(crate) const PAD_RIGHT: i64 = 1;
pub(crate) const PAD_BOTH: i64 = 2;

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("strlen", "string $string", |_, arguments| Ok(arguments.string(0).len().into()))
        .before(Php81Library, "string $str"),
    function("strtolower", "string $string", |_, arguments| {
        Ok(arguments.string(0).to_lowercase().into())
    }),
    function("strtoupper", "string $string", |_, arguments| {
        Ok(arguments.string(0).to_ascii_uppercase().into())
    }),
    function("ucfirst", "string $string", |_, arguments| {
        Ok(with_initial(arguments, u8::make_ascii_uppercase))
    }),
    function("lcfirst", "string $string", |_, arguments| {
        Ok(with_initial(arguments, u8::make_ascii_lowercase))
    }),
    function("strrev", "string $string", |_, arguments| {
        Ok(arguments.string(0).iter().rev().copied().collect::<Vec<_>>().into())
    }),
    function("ord", "string $character", ord),
    function("chr", "int $codepoint", chr).refusing_with(Refusal::Zero),
    function("bin2hex", "string $string", bin2hex),
    function("str_repeat", "string $string, int $times", str_repeat),
    function(
        "str_pad",
        "string $string, int $length, [string $pad_string, int $pad_type]",
        str_pad,
    ),
    function("trim", TRIMMING, |php, arguments| trim(php, arguments, true, true)),
    function("ltrim", TRIMMING, |php, arguments| trim(php, arguments, true, false)),
    function("rtrim", TRIMMING, |php, arguments| trim(php, arguments, false, true)),
];

const TRIMMING: &str = "string $string, [string $characters]";

fn with_initial(arguments: &Arguments, change: fn(&mut u8)) -> Value {
    let mut text = arguments.string(0).to_vec();
    text.iter_mut().take(1).for_each(change);
    text.into()
}

fn ord(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let text = arguments.string(0);
    if text.len() != 1 {
        php.remark(|call| call.not_one_byte(text.len()))?;
    }
    Ok(Value::Int(text.first().map_or(0, |&byte| byte.into())))
}

fn chr(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if u8::try_from(arguments.int(0)).is_err() {
        php.remark(Misuse::beyond_a_byte)?;
    }
    Ok(vec![arguments.int(0) as u8].into())
}

fn bin2hex(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let text = arguments.string(0);
    php.reserve(2 * text.len())?;
    let digit = |nibble: u8| b"0123456789abcdef"[usize::from(nibble)];
    Ok(text.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]).collect::<Vec<_>>().into())
}

fn str_repeat(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let Ok(times) = usize::try_from(arguments.int(1)) else {
        return php.complain(Misuse::negative_times, Value::Null);
    };
    let text = arguments.string(0);
    php.reserve(text.len().saturating_mul(times))?;
    Ok(text.repeat(times).into())
}

fn str_pad(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (text, padding) =
        (arguments.string(0), arguments.optional_string(2).unwrap_or_else(|| " ".into()));
    let missing = usize::try_from(arguments.int(1)).unwrap_or(0).saturating_sub(text.len());
    let before = match arguments.optional_int(3).unwrap_or(PAD_RIGHT) {
        _ if missing == 0 => return Ok(text.into()),
        _ if padding.is_empty() => return php.complain(Misuse::empty_padding, Value::Null),
        PAD_LEFT => missing,
        PAD_RIGHT => 0,
        PAD_BOTH => missing / 2,
        _ => return php.complain(Misuse::unknown_side, Value::Null),
    };
    php.reserve(missing)?;
    let pad = |length| padding.iter().cycle().take(length);
    Ok(pad(before)
        .chain(text.iter())
        .chain(pad(missing - before))
        .copied()
        .collect::<Vec<_>>()
        .into())
}

fn trim(php: &mut Interpreter, arguments: &Arguments, at_start: bool, at_end: bool) -> Run<Value> {
    let text = arguments.string(0);
    let set = byte_set(php, arguments.optional_string(1).as_deref().unwrap_or(b" \t\n\r\0\x0b"))?;
    let is_trimmed = |byte: &&u8| set[usize::from(**byte)];
    let rest = &text[if at_start { text.iter().take_while(is_trimmed).count() } else { 0 }..];
    let trailing = if at_end { rest.iter().rev().take_while(is_trimmed).count() } else { 0 };
    Ok(rest[..rest.len() - trailing].into())
}

/// The bytes that `list` names, with ranges such as `a..z`.
fn byte_set(php: &mut Interpreter, list: &[u8]) -> Run<[bool; 256]> {
    let mut set = [false; 256];
    let mut position = 0;
    while position < list.len() {
        match list[position..] {
            [low, b'.', b'.', high, ..] if low <= high => {
                set[usize::from(low)..=usize::from(high)].fill(true);
                position += "..z".len();
            }
            [b'.', b'.', ref rest @ ..] => {
                php.remark(|call| call.bad_byte_range(list[..position].last(), rest.first()))?;
            }
            _ => set[usize::from(list[position])] = true,
        }
        position += 1;
    }
    Ok(set)
}
