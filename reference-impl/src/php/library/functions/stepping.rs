//! The next and the previous string of letters and digits.

use crate::php::convert::successor;
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::value::{Str, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("str_increment", "string $string", |php, arguments| {
        Ok(successor(&alphanumeric(php, arguments)?).into())
    }),
    function("str_decrement", "string $string", |php, arguments| {
        let text = alphanumeric(php, arguments)?;
        predecessor(&text).map_or_else(|| php.refuse(|call| call.no_predecessor(&text)), Ok)
    }),
];

fn alphanumeric(php: &mut Interpreter, arguments: &Arguments) -> Run<Str> {
    match arguments.string(0) {
        text if text.is_empty() => php.refuse(|call| call.empty_argument(0)),
        text if text.iter().all(u8::is_ascii_alphanumeric) => Ok(text),
        _ => php.refuse(Misuse::not_alphanumeric),
    }
}

/// Turns an odometer back. Its first place goes if that runs out, or becomes a leading zero.
fn predecessor(text: &[u8]) -> Option<Value> {
    if matches!(text, [b'0', ..] | [b'a' | b'A']) {
        return None;
    }
    let (mut bytes, mut borrows) = (text.to_vec(), true);
    for byte in bytes.iter_mut().rev() {
        (*byte, borrows) = match *byte {
            _ if !borrows => break,
            b'a' => (b'z', true),
            b'A' => (b'Z', true),
            b'0' => (b'9', true),
            other => (other - 1, false),
        };
    }
    let is_shorter = borrows || matches!(*bytes, [b'0', _, ..]);
    Some(bytes[usize::from(is_shorter)..].into())
}
