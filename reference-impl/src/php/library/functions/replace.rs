//! Replacing parts of strings.

use bstr::ByteSlice;

use crate::php::edition::Change::{
    ConsistentTypeErrors, EmptyNeedles, NestedSubjects, TwoArgumentSignatures,
};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::value::{Array, Slot, Str, Value, heap};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function(
        "str_replace",
        "array|string $search, array|string $replace, array|string $subject, [&any $count]",
        str_replace,
    )
    .before(ConsistentTypeErrors, "any, any, any, [&any]"),
    function("strtr", "string $string, string $from, [string $to]", strtr)
        .before(ConsistentTypeErrors, "string, any, [string]")
        .before(TwoArgumentSignatures, "string $string, array|string $from, [?string $to]")
        .taking_two_as("string $string, array $from"),
];

fn str_replace(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (mut search, mut replacement) = (arguments.value(0), arguments.value(1));
    let is_list = |value: &Value| matches!(value, Value::Array(_));
    if !is_list(&search) {
        if is_list(&replacement) {
            php.remark(Misuse::many_replacements_for_one)?;
        }
        search = php.forced_string_of(&search)?.into();
    }
    if !is_list(&search) || !is_list(&replacement) {
        replacement = php.forced_string_of(&replacement)?.into();
    }
    let mut count = 0;
    let result = match arguments.value(2) {
        Value::Array(subjects) => {
            let mut results = Array::default();
            for (key, subject) in subjects.iter() {
                let result: Slot = match subject.get() {
                    compound if compound.is_compound() && !php.has(NestedSubjects) => {
                        compound.into()
                    }
                    scalar => replace_each(php, &search, &replacement, &scalar, &mut count)?.into(),
                };
                results.insert(key.clone(), result);
            }
            results.into()
        }
        subject => replace_each(php, &search, &replacement, &subject, &mut count)?.into(),
    };
    php.write_reference(&arguments.reference(3), count.into())?;
    Ok(result)
}

/// Replaces each of `search` in turn, by `replacement` or by the next element of that.
fn replace_each(
    php: &mut Interpreter,
    search: &Value,
    replacement: &Value,
    subject: &Value,
    count: &mut usize,
) -> Run<Str> {
    let mut text = php.forced_string_of(subject)?;
    let replacements = if let Value::Array(list) = replacement { Some(list) } else { None };
    let mut replacements = replacements.map(Array::values);
    for needle in php.array_of(search)?.values() {
        if text.is_empty() {
            break;
        }
        let needle = php.forced_string_of(&needle)?;
        let substitute = replacements.as_mut().map_or(Some(replacement.clone()), Iterator::next);
        if needle.is_empty() {
            continue;
        }
        let (substitute, mut result) =
            (php.forced_string_of(&substitute.unwrap_or_default())?, Str::default());
        for (position, piece) in text.split_str(&*needle).enumerate() {
            if position > 0 {
                php.append(&mut result, &substitute)?;
                *count += 1;
            }
            php.append(&mut result, piece)?;
        }
        text = result;
    }
    Ok(text)
}

fn strtr(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let text = arguments.string(0);
    let Some(to) = arguments.optional_string(2) else {
        return match arguments.value(1) {
            Value::Array(pairs) => translate_pairs(php, &text, &pairs),
            other => php.complain(|call| call.no_pairs(&other), false),
        };
    };
    if let pairs @ Value::Array(_) = arguments.value(1) {
        php.remark(|call| call.pairs_with_target(&pairs))?;
    }
    let mut table: [u8; 256] = std::array::from_fn(|byte| byte as u8);
    for (&from, &to) in php.forced_string_of(&arguments.value(1))?.iter().zip(to.iter()) {
        table[usize::from(from)] = to;
    }
    Ok(text.iter().map(|&byte| table[usize::from(byte)]).collect::<Vec<_>>().into())
}

/// The longest key that matches wins, and what it puts in is not looked at again.
fn translate_pairs(php: &mut Interpreter, mut rest: &[u8], pairs: &Array) -> Run<Value> {
    let mut pairs: Vec<_> = pairs.iter().map(|(key, slot)| (key.to_text(), slot.get())).collect();
    if !rest.is_empty() && pairs.iter().any(|(key, _)| key.is_empty()) {
        if !php.has(EmptyNeedles) {
            return Ok(false.into());
        }
        php.remark(Misuse::empty_pair)?;
        pairs.retain(|(key, _)| !key.is_empty());
    }
    let _cost = heap::Charge::for_elements(pairs.len());
    pairs.sort_by_key(|(key, _)| std::cmp::Reverse(key.len()));
    let mut result = Str::default();
    while !rest.is_empty() {
        let (substitute, length) = match pairs.iter().find(|(key, _)| rest.starts_with(key)) {
            Some((key, value)) => (php.forced_string_of(value)?, key.len()),
            None => (rest[..1].into(), 1),
        };
        php.append(&mut result, &substitute)?;
        rest = &rest[length..];
    }
    Ok(result.into())
}
