//! Joining strings, and splitting them.

use bstr::ByteSlice;

use crate::php::edition::Change::{ConsistentTypeErrors, EmptySplit};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::value::{Array, Str, Value};

const IMPLODE: Builtin = function("implode", "array|string $separator, [?array $array]", implode)
    .before(ConsistentTypeErrors, "any, [any]")
    .taking_two_as("string $separator, ?array $array");

pub(super) const FUNCTIONS: &[Builtin] = &[
    IMPLODE,
    IMPLODE.named("join"),
    function("explode", "string $separator, string $string, [int $limit]", explode),
    function("str_split", "string $string, [int $length]", str_split),
];

fn implode(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let first = arguments.value(0);
    let second =
        arguments.get(1).filter(|second| !(second.is_null() && php.has(ConsistentTypeErrors)));
    let (glue, pieces) = match (&first, &second) {
        (Value::Array(pieces), None) => (Str::default(), pieces.clone()),
        (_, None) => return php.complain(Misuse::no_pieces, Value::Null),
        (Value::Array(pieces), Some(glue)) => (late_glue(php, &first, glue)?, pieces.clone()),
        (_, Some(second)) if let Some(pieces) = php.wanted_array(second)? => {
            (php.forced_string_of(&first)?, pieces)
        }
        (_, Some(glue)) if let Some(pieces) = php.wanted_array(&first)? => {
            (late_glue(php, &first, glue)?, pieces)
        }
        _ => return php.complain(Misuse::two_glues, Value::Null),
    };
    let mut text = Str::default();
    for (position, piece) in pieces.values().enumerate() {
        let piece = php.piece_of(&piece)?;
        php.append(&mut text, if position == 0 { &[] } else { &*glue })?;
        php.append(&mut text, piece)?;
    }
    Ok(text.into())
}

/// The glue, where it comes after the pieces. A deprecation follows its conversion, and an error precedes it.
fn late_glue(php: &mut Interpreter, pieces: &Value, glue: &Value) -> Run<Str> {
    let glue =
        if php.has(ConsistentTypeErrors) { Str::default() } else { php.forced_string_of(glue)? };
    php.remark(|call| call.glue_after_pieces(pieces)).map(|()| glue)
}

fn explode(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (separator, text) = (arguments.string(0), arguments.string(1));
    if separator.is_empty() {
        return php.complain(Misuse::empty_separator, false);
    }
    let limit = arguments.optional_int(2).unwrap_or(i64::MAX);
    let (most, kept) = match usize::try_from(limit) {
        Ok(limit) => (limit.max(1), usize::MAX),
        Err(_) => (
            usize::MAX,
            text.split_str(&*separator).count().saturating_sub(limit.unsigned_abs() as usize),
        ),
    };
    list(php, text.splitn_str(most, &*separator).take(kept))
}

fn str_split(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let text = arguments.string(0);
    match arguments.optional_int(1).unwrap_or(1) {
        ..=0 => php.complain(Misuse::empty_segments, false),
        _ if text.is_empty() && !php.has(EmptySplit) => Ok(Array::list([text]).into()),
        length => list(php, text.chunks(length as usize)),
    }
}

fn list<'a>(php: &Interpreter, pieces: impl Iterator<Item = &'a [u8]>) -> Run<Value> {
    let mut list = Array::default();
    for piece in pieces {
        php.reserve(piece.len())?;
        list.push(Str::from(piece));
    }
    Ok(list.into())
}
