//! The size of an array, and the sum and the product of its elements.

use crate::php::convert::{Number, numeric};
use crate::php::edition::Change::{ConsistentTypeErrors, EarlyCycleDetection, SanerArraySum};
use crate::php::eval::Interpreter;
use crate::php::library::dump::identity_after;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::syntax::ast::Arithmetic;
use crate::php::value::{Slot, Value};

pub(crate) const NORMAL: i64 = 0;
pub(crate) const RECURSIVE: i64 = 1;

const COUNT: Builtin = function("count", "Countable|array $value, [int $mode]", count)
    .before(ConsistentTypeErrors, "any, [int]");

pub(super) const FUNCTIONS: &[Builtin] = &[
    COUNT,
    COUNT.named("sizeof"),
    function("array_sum", "array $array", |php, arguments| {
        total(php, arguments, Arithmetic::Add, 0)
    }),
    function("array_product", "array $array", |php, arguments| {
        total(php, arguments, Arithmetic::Multiply, 1)
    }),
];

/// `php.library.count`
fn count(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if !matches!(arguments.int(1), NORMAL | RECURSIVE) {
        php.remark(Misuse::unknown_count_mode)?;
    }
    Ok(match arguments.value(0) {
        Value::Array(_) if arguments.int(1) == RECURSIVE => {
            count_all(php, &arguments.slots[0], &mut Vec::new())?.into()
        }
        Value::Array(array) => array.len().into(),
        Value::Object(object) if object.class.implements("countable") => {
            let size = php.call_method(&object, "count", [])?.into_value();
            php.int_of(&size)?.into()
        }
        other => php.complain(Misuse::uncountable, i64::from(!other.is_null()))?,
    })
}

/// `open` holds the arrays that are being counted.
fn count_all(php: &mut Interpreter, slot: &Slot, open: &mut Vec<Option<usize>>) -> Run<usize> {
    let Value::Array(array) = slot.get() else { return Ok(0) };
    // PHP 5.4 goes round a cycle once more before it notices.
    let rounds = usize::from(!php.has(EarlyCycleDetection));
    let identity = identity_after(php, EarlyCycleDetection)(slot);
    if open.iter().filter(|&&open| open == identity).count() > rounds {
        return php.remark(Misuse::recursion).map(|()| 0);
    }
    open.push(identity);
    let nested = array
        .iter()
        .map(|(_, element)| php.within_data(|php| count_all(php, element, open)))
        .sum::<Run<usize>>()?;
    open.pop();
    Ok(array.len() + nested)
}

/// Arrays and objects are left out, and text that is no number counts as 0.
fn total(
    php: &mut Interpreter,
    arguments: &Arguments,
    operator: Arithmetic,
    start: i64,
) -> Run<Value> {
    arguments.array(0).values().try_fold(Value::Int(start), |total, element| {
        let is_operand = match &element {
            Value::String(text) => numeric::split_number(text, php.dialect).is_some(),
            other => !other.is_compound(),
        };
        if !is_operand {
            php.remark(|call| call.no_operand(operator, &element))?;
        }
        match Number::of_scalar(&element, php.dialect) {
            _ if is_operand && php.has(SanerArraySum) => php.arithmetic(operator, total, element),
            Some(number) => php.arithmetic(operator, total, number.into()),
            None => Ok(total),
        }
    })
}
