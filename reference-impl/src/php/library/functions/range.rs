//! `range`

use crate::php::convert::{Number, numeric, truncate};
use crate::php::eval::Interpreter;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::limits::ELEMENT_COST;
use crate::php::stop::Run;
use crate::php::value::{Array, Value};

pub(super) const FUNCTIONS: &[Builtin] =
    &[function("range", "any, any, [any]", range).refusing_with(Refusal::False)];

fn range(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (low, high) = (arguments.value(0), arguments.value(1));
    let step = arguments.get(2).unwrap_or(Value::Int(1));
    let (has_float_step, step) = (is_float(&step), php.float_of(&step)?.abs());
    let texts = arguments.optional_string(0).zip(arguments.optional_string(1));
    let texts = texts.filter(|(low, high)| !low.is_empty() && !high.is_empty());
    let has_float_bound = match texts {
        Some(_) => is_float(&low) || is_float(&high),
        None => matches!(low, Value::Float(_)) || matches!(high, Value::Float(_)),
    };
    let elements = match texts {
        _ if has_float_bound || has_float_step => {
            let (low, high) = (php.float_of(&low)?, php.float_of(&high)?);
            floats(php, low, high, step)?
        }
        Some((low, high))
            if numeric::whole_number(&low).or(numeric::whole_number(&high)).is_none() =>
        {
            let letter = |code| vec![code as u8].into();
            integers(php, low[0].into(), high[0].into(), truncate(step), letter)?
        }
        _ => {
            let (low, high) = (php.int_of(&low)?, php.int_of(&high)?);
            let step = if step > low.abs_diff(high) as f64 { 0 } else { truncate(step) };
            integers(php, low, high, step, Value::Int)?
        }
    };
    elements.map_or_else(
        || php.complain("step exceeds the specified range", false),
        |elements| Ok(elements.into()),
    )
}

fn is_float(value: &Value) -> bool {
    match value {
        Value::String(text) => matches!(numeric::whole_number(text), Some(Number::Float(_))),
        _ => matches!(value, Value::Float(_)),
    }
}

fn integers(
    php: &Interpreter,
    low: i64,
    high: i64,
    step: i64,
    element: fn(i64) -> Value,
) -> Run<Option<Array>> {
    let steps = match step {
        _ if low == high => 0,
        1.. => low.abs_diff(high) / step.unsigned_abs(),
        _ => return Ok(None),
    };
    let step = if low <= high { step } else { -step };
    progression(php, steps as usize, |index| {
        element(low.wrapping_add(step.wrapping_mul(index as i64)))
    })
    .map(Some)
}

fn floats(php: &Interpreter, low: f64, high: f64, step: f64) -> Run<Option<Array>> {
    /// How far rounding may carry the last element beyond the bound.
    const DRIFT: f64 = 1e-15;
    let distance = (high - low).abs();
    if distance > 0.0 && (distance < step || step == 0.0) {
        return Ok(None);
    }
    let element = |index: usize| {
        if index == 0 { low } else { low + step.copysign(high - low) * index as f64 }
    };
    let steps = if distance > 0.0 { (distance / step).round() as usize } else { 0 };
    let overshoots = steps > 0 && (element(steps) - high) * (high - low).signum() > DRIFT;
    progression(php, steps - usize::from(overshoots), |index| element(index).into()).map(Some)
}

fn progression(php: &Interpreter, steps: usize, element: impl Fn(usize) -> Value) -> Run<Array> {
    php.reserve(steps.saturating_mul(ELEMENT_COST))?;
    Ok(Array::list((0..=steps).map(element)))
}
