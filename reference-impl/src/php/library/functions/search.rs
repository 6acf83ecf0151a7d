//! Finding things in arrays.

use std::cmp::Ordering;

use crate::php::convert::KeyUse;
use crate::php::edition::Change::{
    AnyKeyExists, ConsistentTypeErrors, NumericExtremes, PairwiseExtremes,
};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::syntax::ast::Comparison;
use crate::php::value::{Array, Key, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("array_keys", "array $array, [any $filter_value, bool $strict]", array_keys),
    function("array_key_exists", "any $key, array $array", array_key_exists)
        .before(ConsistentTypeErrors, "any, table"),
    function("array_key_first", "array $array", |_, arguments| {
        Ok(arguments.array(0).iter().next().map_or(Value::Null, |(key, _)| key.clone().into()))
    }),
    function("array_key_last", "array $array", |_, arguments| {
        Ok(arguments.array(0).iter().next_back().map_or(Value::Null, |(key, _)| key.clone().into()))
    }),
    function("array_is_list", "array $array", |_, arguments| {
        Ok(is_list(&arguments.array(0)).into())
    }),
    function("in_array", "any $needle, array $haystack, [bool $strict]", |php, arguments| {
        Ok(search(php, arguments)?.is_some().into())
    }),
    function("array_search", "any $needle, array $haystack, [bool $strict]", |php, arguments| {
        search(php, arguments).map(Value::or_false)
    }),
    function("min", "any $value, [any...]", |php, arguments| {
        extreme(php, arguments, Ordering::Less)
    }),
    function("max", "any $value, [any...]", |php, arguments| {
        extreme(php, arguments, Ordering::Greater)
    }),
];

pub(crate) fn is_list(array: &Array) -> bool {
    (0..).zip(array.iter()).all(|(position, (key, _))| *key == Key::Int(position))
}

fn equality(is_strict: bool) -> Comparison {
    if is_strict { Comparison::Identical } else { Comparison::Equal }
}

fn array_keys(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (wanted, mut keys) = (arguments.get(1), Array::default());
    for (key, element) in arguments.array(0).iter() {
        if wanted.as_ref().map_or(Ok(true), |wanted| {
            php.comparison(equality(arguments.is_on(2)), wanted, &element.get())
        })? {
            keys.push(key.clone());
        }
    }
    Ok(keys.into())
}

fn array_key_exists(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if arguments.object(1).is_some() {
        php.remark(Misuse::key_of_object)?;
    }
    let key = match arguments.value(0) {
        Value::Null => php.remark(Misuse::null_key).map(|()| Some("".into()))?,
        key @ (Value::Int(_) | Value::String(_)) => php.key_of(&key, KeyUse::Access)?,
        key if php.has(AnyKeyExists) => php.key_of(&key, KeyUse::Access)?,
        _ => return php.complain(Misuse::no_key, false),
    };
    Ok(key.is_some_and(|key| arguments.array(1).get(&key).is_some()).into())
}

fn search(php: &mut Interpreter, arguments: &Arguments) -> Run<Option<Key>> {
    let wanted = arguments.value(0);
    for (key, element) in arguments.array(1).iter() {
        if php.comparison(equality(arguments.is_on(2)), &wanted, &element.get())? {
            return Ok(Some(key.clone()));
        }
    }
    Ok(None)
}

/// The first value that no later one lies beyond, in the `wanted` direction.
fn extreme(php: &mut Interpreter, arguments: &Arguments, wanted: Ordering) -> Run<Value> {
    let candidates = match arguments.len() {
        1 if let Value::Array(array) = arguments.value(0) => array,
        1 => return php.complain(|call| call.lone_candidate(&arguments.value(0)), Value::Null),
        _ => Array::list(arguments.values_from(0)),
    };
    let mut candidates = candidates.values();
    let Some(first) = candidates.next() else { return php.complain(Misuse::no_candidates, false) };
    let is_pair = arguments.len() == 2 && php.has(PairwiseExtremes);
    // Which of two values stands on the left matters where they have no order.
    let is_best_on_left = is_pair || arguments.len() == 1;
    candidates.try_fold(first, |best, next| {
        let (left, right) = if is_best_on_left { (&best, &next) } else { (&next, &best) };
        let are_numbers =
            [left, right].iter().all(|own| matches!(own, Value::Int(_) | Value::Float(_)));
        let is_better = match php.order(left, right)? {
            None if are_numbers && arguments.len() > 1 && php.has(NumericExtremes) => is_pair,
            order => match order.unwrap_or(php.order_of_nan()) {
                Ordering::Equal => is_pair && wanted.is_lt(),
                order => (order == wanted) != is_best_on_left,
            },
        };
        Ok(if is_better { next } else { best })
    })
}
