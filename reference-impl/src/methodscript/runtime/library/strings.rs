//! Functions on text.

use std::rc::Rc;

use super::{Function, MANY, folded, plain};
use crate::methodscript::runtime::Machine;
use crate::methodscript::runtime::heap::{check_count, check_length};
use crate::methodscript::runtime::numbers::trim;
use crate::methodscript::runtime::stop::{Evaluated, Stop};
use crate::methodscript::runtime::text::characters;
use crate::methodscript::value::Value;

#[rustfmt::skip]
pub(super) const FUNCTIONS: &[Function] = &[
    folded("concat", 0..=MANY, |machine, values| machine.join(values, "")),
    folded("sconcat", 0..=MANY, |machine, values| machine.join(values, " ")),
    folded("length", 1..=1, length),
    folded("to_upper", 1..=1, |machine, values| change_case(machine, values, str::to_uppercase)),
    folded("to_lower", 1..=1, |machine, values| change_case(machine, values, str::to_lowercase)),
    folded("trim", 1..=1, |machine, values| shorten(machine, values, trim)),
    folded("trimr", 1..=1, |machine, values| shorten(machine, values, |text| text.trim_end_matches(' '))),
    folded("triml", 1..=1, triml),
    folded("substr", 2..=3, substr),
    folded("replace", 3..=3, replace),
    plain("split", 2..=3, split),
    plain("string_multiply", 2..=2, string_multiply),
    folded("string_starts_with", 2..=2, |machine, values| search(machine, values, |text, part| text.starts_with(part))),
    folded("string_ends_with", 2..=2, |machine, values| search(machine, values, |text, part| text.ends_with(part))),
    folded("string_contains", 2..=2, |machine, values| search(machine, values, |text, part| text.contains(part))),
    folded("string_position", 2..=2, string_position),
    folded("char_is_uppercase", 1..=1, char_is_uppercase),
    folded("char_from_unicode", 1..=1, char_from_unicode),
    plain("unicode_from_char", 1..=1, unicode_from_char),
];

pub(super) fn length(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let length = match &values[0] {
        Value::Array(array) => array.len(),
        Value::Type(_) => return Err(Stop::unsupported("the length of a type")),
        other => machine.text(other)?.encode_utf16().count(),
    };
    Ok(Value::Int(length as i64))
}

fn change_case(
    machine: &mut Machine<'_, '_>,
    values: &[Value],
    change: fn(&str) -> String,
) -> Evaluated {
    match &values[0] {
        Value::String(text) => machine.new_string(&change(text)),
        other => Err(Stop::format_exception(format!(
            "expected a string, but found {}",
            other.own_type()
        ))),
    }
}

fn shorten(machine: &mut Machine<'_, '_>, values: &[Value], part: fn(&str) -> &str) -> Evaluated {
    let text = machine.text(&values[0])?;
    machine.new_string(part(&text))
}

fn triml(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let trimmed = shorten(machine, values, |text| text.trim_start_matches(' '))?;
    // MethodScript crashes there.
    if trimmed.is_true() {
        Ok(trimmed)
    } else {
        Err(Stop::unsupported("triml() of nothing but blanks"))
    }
}

/// `substr(text, begin, end)`, where `end` is left out of the result.
fn substr(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (text, begin) = (characters(&machine.text(&values[0])?)?, values[1].to_small_int()?);
    let end = values.get(2).map_or(Ok(text.len() as i32), Value::to_small_int)?;
    machine.substring(&text, begin.into(), end.into())
}

fn replace(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (text, old, new) =
        (machine.text(&values[0])?, machine.text(&values[1])?, machine.text(&values[2])?);
    check_length(text.matches(&*old).count().saturating_mul(new.len()))?;
    machine.new_string(&text.replace(&*old, &new))
}

/// `split(separator, text, most_splits)`
fn split(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (separator, text) = (machine.text(&values[0])?, machine.text(&values[1])?);
    let most_splits = values.get(2).map_or(Ok(i32::MAX), Value::to_small_int)?.max(0) as usize;
    check_count(text.matches(&*separator).take(most_splits).count())?;
    let parts: Vec<String> = match &*separator {
        "" => characters(&text)?.iter().map(char::to_string).collect(),
        _ => text.splitn(most_splits + 1, &*separator).map(str::to_owned).collect(),
    };
    machine.spend(parts.len() as u64)?;
    // What is not split stays as it is, even if it is no string.
    if parts.len() == 1 && !separator.is_empty() {
        return machine.heap.list(vec![values[1].clone()]);
    }
    let parts = parts.iter().map(|part| machine.new_string(part)).collect::<Evaluated<_>>()?;
    machine.heap.list(parts)
}

fn string_multiply(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    if matches!(values[0], Value::Null) {
        return Ok(Value::Null);
    }
    let text = machine.text(&values[0])?;
    let times = usize::try_from(values[1].to_small_int()?)
        .map_err(|_| Stop::range_exception("the count is negative"))?;
    check_length(text.len().saturating_mul(times))?;
    machine.new_string(&text.repeat(times))
}

fn search(
    machine: &mut Machine<'_, '_>,
    values: &[Value],
    test: fn(&str, &str) -> bool,
) -> Evaluated {
    let (text, part) = text_and_part(machine, values)?;
    Ok(Value::Boolean(test(&text, &part)))
}

fn string_position(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (text, part) = text_and_part(machine, values)?;
    Ok(Value::Int(text.find(&*part).map_or(-1, |end| text[..end].encode_utf16().count() as i64)))
}

fn text_and_part(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated<(Rc<str>, Rc<str>)> {
    if values.iter().any(|value| matches!(value, Value::Null)) {
        return Err(Stop::exception("NullPointerException", "expected text, but found null"));
    }
    Ok((machine.text(&values[0])?, machine.text(&values[1])?))
}

fn char_is_uppercase(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    if matches!(values[0], Value::Null) {
        return Err(Stop::expected("a string", &values[0]));
    }
    match characters(&machine.text(&values[0])?)?[..] {
        [letter] if letter.is_ascii_alphabetic() => Ok(Value::Boolean(letter.is_ascii_uppercase())),
        [other] if !other.is_ascii() => {
            Err(Stop::unsupported("the case of a character beyond ASCII"))
        }
        _ => Err(Stop::format_exception("expected one letter")),
    }
}

fn char_from_unicode(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let code = values[0].to_small_int()?;
    match u32::try_from(code).ok().and_then(char::from_u32) {
        Some(character) => machine.new_string(&character.to_string()),
        None if (0xd800..0xe000).contains(&code) => {
            Err(Stop::unsupported("half of a surrogate pair"))
        }
        None => Err(Stop::range_exception(format!("{code} is no code point"))),
    }
}

fn unicode_from_char(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let first = machine.text(&values[0])?.chars().next();
    first
        .map(|first| Value::Int(u32::from(first).into()))
        .ok_or_else(|| Stop::range_exception("the string is empty"))
}
