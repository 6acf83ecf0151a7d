//! Sorting. Programs can see the order of equal elements and of comparisons, and loose comparison
//! is no total order, so `slice::sort` will not do.

mod hybrid;
mod quick;
mod unique;

use std::cmp::Ordering;

use crate::php::convert::Number;
use crate::php::edition::Change::{HybridSort, KeysSortAsValues, NanSortsLast, StableSorting};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::{Run, unsupported};
use crate::php::value::{Array, Key, Slot, Value, heap};

pub(crate) const NUMERIC: i64 = 1;
pub(crate) const STRING: i64 = 2;
pub(crate) const LOCALE_STRING: i64 = 5;
pub(crate) const NATURAL: i64 = 6;
pub(crate) const FLAG_CASE: i64 = 8;

macro_rules! by_flags {
    ($name:literal, $subject:ident, $direction:expr) => {
        function($name, "&array $array, [int $flags]", |php, arguments| {
            sort(php, arguments, Subject::$subject, |php, left, right| {
                compare(php, arguments.int(1), Subject::$subject, left, right).map($direction)
            })
        })
        .refusing_with(Refusal::False)
    };
}

macro_rules! by_callback {
    ($name:literal, $subject:ident) => {
        function($name, "&array $array, callback $callback", |php, arguments| {
            sort_by_callback(php, arguments, Subject::$subject)
        })
    };
}

pub(super) const FUNCTIONS: &[Builtin] = &[
    by_flags!("sort", List, |order| order),
    by_flags!("asort", Values, |order| order),
    by_flags!("ksort", Keys, |order| order),
    by_flags!("rsort", List, Ordering::reverse),
    by_flags!("arsort", Values, Ordering::reverse),
    by_flags!("krsort", Keys, Ordering::reverse),
    by_callback!("usort", List),
    by_callback!("uasort", Values),
    by_callback!("uksort", Keys),
    function("array_unique", "array $array, [int $flags]", unique::array_unique),
];

/// What is compared. Only a list loses its keys.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    List,
    Values,
    Keys,
}

fn sort(
    php: &mut Interpreter,
    arguments: &Arguments,
    subject: Subject,
    mut order: impl FnMut(&mut Interpreter, &Slot, &Slot) -> Run<Ordering>,
) -> Run<Value> {
    let entries: Vec<(Key, Slot)> =
        arguments.array(0).iter().map(|(key, slot)| (key.clone(), slot.clone())).collect();
    let _cost = heap::Charge::for_elements(entries.len());
    let compared = |position: usize| match &entries[position] {
        (key, _) if subject == Subject::Keys => key.clone().into(),
        (_, slot) => slot.clone(),
    };
    let positions = sorted_positions(php, entries.len(), |php, left, right| {
        let order = order(php, &compared(left), &compared(right))?;
        Ok(if php.has(StableSorting) { order.then(left.cmp(&right)) } else { order })
    })?;
    let sorted = positions.into_iter().map(|position| entries[position].clone());
    let sorted = match subject {
        Subject::List => Array::list(sorted.map(|(_, slot)| slot)),
        Subject::Values | Subject::Keys => sorted.collect(),
    };
    arguments.reference(0).set(arguments.array(0).reordered(sorted).into());
    Ok(true.into())
}

fn sorted_positions(
    php: &mut Interpreter,
    count: usize,
    mut order: impl FnMut(&mut Interpreter, usize, usize) -> Run<Ordering>,
) -> Run<Vec<usize>> {
    let mut positions: Vec<usize> = (0..count).collect();
    let sort = if php.has(HybridSort) { hybrid::sort } else { quick::sort };
    sort(&mut positions, |&left: &usize, &right: &usize| {
        php.tick()?;
        Ok(order(php, left, right)?.is_gt())
    })?;
    Ok(positions)
}

/// To a stable sort, false is no answer, so it asks again the other way round.
fn sort_by_callback(php: &mut Interpreter, arguments: &Arguments, subject: Subject) -> Run<Value> {
    let mut has_complained = false;
    sort(php, arguments, subject, |php, left, right| {
        let verdict = php.call_with(arguments.callee(), [left.clone(), right.clone()])?;
        if matches!(verdict, Value::Bool(_)) && !std::mem::replace(&mut has_complained, true) {
            php.remark(Misuse::boolean_order)?;
        }
        if verdict.is_false() && php.has(StableSorting) {
            let verdict = php.call_with(arguments.callee(), [right.clone(), left.clone()])?;
            return Ok(0.cmp(&php.int_of(&verdict)?));
        }
        Ok(php.int_of(&verdict)?.cmp(&0))
    })
}

fn compare(
    php: &mut Interpreter,
    flags: i64,
    subject: Subject,
    left: &Slot,
    right: &Slot,
) -> Run<Ordering> {
    let (left, right) = (&left.get(), &right.get());
    let order = match flags & !FLAG_CASE {
        NUMERIC => php.float_of(left)?.partial_cmp(&php.float_of(right)?),
        STRING if flags & FLAG_CASE != 0 => {
            Some(php.string_of(left)?.to_lowercase().cmp(&php.string_of(right)?.to_lowercase()))
        }
        STRING | LOCALE_STRING => Some(php.string_of(left)?.cmp(&php.string_of(right)?)),
        NATURAL => return unsupported("sorting with SORT_NATURAL"),
        // An int key and a string key went on to compare as numbers when values no longer did.
        _ if subject == Subject::Keys
            && left.type_of() != right.type_of()
            && !php.has(KeysSortAsValues) =>
        {
            let number = |key| Number::of_scalar(key, php.dialect);
            number(left).zip(number(right)).and_then(|(left, right)| left.order(right))
        }
        _ => php.order(left, right)?,
    };
    Ok(order.unwrap_or(php.order_of_nan()))
}

impl Interpreter<'_> {
    /// What a sort, `min` and `max` take for the order of two values that have none.
    pub(super) fn order_of_nan(&self) -> Ordering {
        if self.has(NanSortsLast) { Ordering::Greater } else { Ordering::Less }
    }
}
