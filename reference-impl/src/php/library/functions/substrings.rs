//! Comparing strings, and finding parts of them.

use bstr::ByteSlice;

use crate::php::edition::Change::{
    ConsistentTypeErrors, EmptyNeedles, EmptySubstringAtEnd, NegativeStringOffsets,
    SignedStringOrder, SubstringsNeverFail,
};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::value::Value;

macro_rules! needle_test {
    ($name:literal, $method:ident) => {
        function($name, "string $haystack, string $needle", |_, arguments| {
            Ok(arguments.string(0).$method(&*arguments.string(1)).into())
        })
    };
}

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("strcmp", "string $string1, string $string2", |php, arguments| {
        Ok(difference(php, &arguments.string(0), &arguments.string(1)))
    }),
    function("strcasecmp", "string $string1, string $string2", |php, arguments| {
        Ok(difference(
            php,
            &arguments.string(0).to_lowercase(),
            &arguments.string(1).to_lowercase(),
        ))
    }),
    function("substr", "string $string, int $offset, [?int $length]", substr)
        .before(ConsistentTypeErrors, "string, int, [int]"),
    function("strpos", "string $haystack, string $needle, [int $offset]", strpos)
        .before(ConsistentTypeErrors, "string, any, [int]"),
    needle_test!("str_contains", contains_str),
    needle_test!("str_starts_with", starts_with),
    needle_test!("str_ends_with", ends_with),
];

/// That of the first bytes that differ, or else of the lengths. Only its sign is specified: the
/// size is up to the C library that PHP was built with.
fn difference(php: &Interpreter, left: &[u8], right: &[u8]) -> Value {
    let mut bytes =
        left.iter().zip(right).map(|(&left, &right)| i64::from(left) - i64::from(right));
    let lengths = left.len() as i64 - right.len() as i64;
    let lengths = if php.has(SignedStringOrder) { lengths.signum() } else { lengths };
    bytes.find(|&difference| difference != 0).unwrap_or(lengths).into()
}

fn substr(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let text = arguments.string(0);
    let (size, offset) = (text.len() as i64, arguments.int(1));
    let length = arguments.optional_int(2).unwrap_or(size).min(size);
    let start = if offset < 0 { offset + size } else { offset }.clamp(0, size);
    let end = if length < 0 { size + length } else { start + length }.clamp(start, size);
    let is_outside = length < -size
        || offset > size
        || (length < 0 && length + size < offset.max(-size))
        || (start == size && !php.has(EmptySubstringAtEnd));
    let is_found = !is_outside || php.has(SubstringsNeverFail);
    Ok(Value::or_false(is_found.then(|| &text[start as usize..end as usize])))
}

fn strpos(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (haystack, offset) = (arguments.string(0), arguments.int(2));
    let counts_back = offset < 0 && php.has(NegativeStringOffsets);
    let offset = if counts_back { offset + haystack.len() as i64 } else { offset };
    let Some(offset) = usize::try_from(offset).ok().filter(|&offset| offset <= haystack.len())
    else {
        return php.complain(Misuse::offset_outside, false);
    };
    let needle = match arguments.value(1) {
        Value::String(needle) if needle.is_empty() && !php.has(EmptyNeedles) => {
            return php.complain(Misuse::empty_needle, false);
        }
        Value::String(needle) => needle,
        Value::Array(_) => return php.complain(Misuse::array_needle, false),
        code => {
            let byte = php.int_of(&code)? as u8;
            php.remark(Misuse::numeric_needle)?;
            vec![byte].into()
        }
    };
    Ok(Value::or_false(haystack[offset..].find(&*needle).map(|position| offset + position)))
}
