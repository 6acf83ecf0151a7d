//! Arithmetic: `methodscript.values.operators`, and the functions on numbers.

use std::f64::consts::LN_2;

use super::logic::fold_ints;
use super::{Function, MANY, folded, plain};
use crate::methodscript::runtime::Machine;
use crate::methodscript::runtime::numbers::{int_if_small, int_if_whole};
use crate::methodscript::runtime::stop::{Evaluated, Stop};
use crate::methodscript::value::Value;

#[rustfmt::skip]
pub(super) const FUNCTIONS: &[Function] = &[
    folded("add", 1..=MANY, |_, values| tally(values, i64::wrapping_add, |left, right| left + right)),
    folded("subtract", 1..=MANY, |_, values| tally(values, i64::wrapping_sub, |left, right| left - right)),
    folded("multiply", 1..=MANY, |_, values| tally(values, i64::wrapping_mul, |left, right| left * right)),
    folded("divide", 1..=MANY, divide),
    folded("mod", 2..=2, remainder),
    folded("pow", 2..=2, |_, values| of_two(values, power)),
    folded("neg", 1..=1, |_, values| keep_int(&values[0], i64::wrapping_neg, |number| -number)),
    folded("abs", 1..=1, |_, values| keep_int(&values[0], i64::wrapping_abs, f64::abs)),
    folded("floor", 1..=1, |_, values| Ok(Value::Int(values[0].to_double()?.floor() as i64))),
    folded("ceil", 1..=1, |_, values| Ok(Value::Int(values[0].to_double()?.ceil() as i64))),
    folded("round", 1..=2, round),
    folded("sqrt", 1..=1, |_, values| square_root(values[0].to_double()?)),
    plain("hypot", 2..=2, hypot),
    folded("clamp", 3..=3, clamp),
    folded("min", 1..=MANY, |machine, values| extreme(machine, values, f64::INFINITY, f64::lt).map(int_if_whole)),
    folded("max", 1..=MANY, |machine, values| extreme(machine, values, f64::NEG_INFINITY, f64::gt).map(int_if_whole)),
    folded("asin", 1..=1, |_, values| of_one(values, libm::asin)),
    folded("acos", 1..=1, |_, values| of_one(values, libm::acos)),
    folded("atan", 1..=1, |_, values| of_one(values, libm::atan)),
    folded("atan2", 2..=2, |_, values| of_two(values, libm::atan2)),
    folded("sinh", 1..=1, |_, values| Ok(int_if_whole(libm::sinh(values[0].to_double()?)))),
    folded("cosh", 1..=1, |_, values| Ok(int_if_whole(cosh(values[0].to_double()?)))),
    folded("tanh", 1..=1, |_, values| Ok(int_if_whole(tanh(values[0].to_double()?)))),
    folded("to_radians", 1..=1, |_, values| of_one(values, f64::to_radians)),
    folded("to_degrees", 1..=1, |_, values| of_one(values, f64::to_degrees)),
];

fn tally(values: &[Value], ints: fn(i64, i64) -> i64, doubles: fn(f64, f64) -> f64) -> Evaluated {
    if !values.iter().any(Value::has_fraction) {
        return fold_ints(values, ints);
    }
    let next = |tally, value: &Value| Ok(doubles(tally, value.to_double()?));
    values[1..].iter().try_fold(values[0].to_double()?, next).map(Value::Double)
}

fn divide(_: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let next = |quotient, value: &Value| match value.to_double()? {
        0.0 => Err(division_by_zero()),
        divisor => Ok(quotient / divisor),
    };
    values[1..].iter().try_fold(values[0].to_double()?, next).map(int_if_small)
}

fn remainder(_: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    match (values[0].to_int()?, values[1].to_int()?) {
        (_, 0) => Err(division_by_zero()),
        (dividend, divisor) => Ok(Value::Int(dividend.wrapping_rem(divisor))),
    }
}

fn division_by_zero() -> Stop {
    Stop::range_exception("division by zero")
}

/// Java has no answer where C makes 1 of a base of 1 or -1.
fn power(base: f64, exponent: f64) -> f64 {
    if base.abs() == 1.0 && !exponent.is_finite() { f64::NAN } else { base.powf(exponent) }
}

/// By Java's formula, which decides the last digit.
fn cosh(number: f64) -> f64 {
    let power = libm::exp(number.abs());
    if (LN_2 / 2.0..LN_2).contains(&number.abs()) {
        0.5 * power + 0.5 / power
    } else {
        libm::cosh(number)
    }
}

/// By Java's formula too.
fn tanh(number: f64) -> f64 {
    let twice = 2.0 * number.abs();
    let magnitude = match twice >= 2.0 {
        true => 1.0 - 2.0 / (libm::expm1(twice) + 2.0),
        false => -libm::expm1(-twice) / (libm::expm1(-twice) + 2.0),
    };
    magnitude.copysign(number)
}

fn keep_int(value: &Value, int: fn(i64) -> i64, double: fn(f64) -> f64) -> Evaluated {
    match value {
        Value::Int(number) => Ok(Value::Int(int(*number))),
        other => Ok(Value::Double(double(other.to_double()?))),
    }
}

fn of_one(values: &[Value], function: fn(f64) -> f64) -> Evaluated {
    Ok(Value::Double(function(values[0].to_double()?)))
}

fn of_two(values: &[Value], function: fn(f64, f64) -> f64) -> Evaluated {
    Ok(Value::Double(function(values[0].to_double()?, values[1].to_double()?)))
}

/// `round(number, decimals)`. A half goes up, and the result is a double.
fn round(_: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (number, decimals) =
        (values[0].to_double()?, values.get(1).map_or(Ok(0), Value::to_small_int)?);
    if decimals < 0 {
        return Err(Stop::range_exception("the number of decimals is negative"));
    }
    let scale = 10_f64.powf(decimals.into());
    let scaled = number * scale;
    let whole = if scaled - scaled.floor() >= 0.5 { scaled.ceil() } else { scaled.floor() };
    Ok(Value::Double(whole as i64 as f64 / scale))
}

fn square_root(number: f64) -> Evaluated {
    if number < 0.0 {
        return Err(Stop::range_exception("a negative number has no square root"));
    }
    Ok(int_if_small(number.sqrt()))
}

fn hypot(_: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (width, height) = (values[0].to_double()?, values[1].to_double()?);
    if width <= 0.0 || height <= 0.0 {
        return Err(Stop::range_exception("the sides of a triangle are longer than 0"));
    }
    square_root(width * width + height * height)
}

/// With its bounds reversed, it moves a number that lies between them to the nearer one.
fn clamp(_: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let [number, from, to] =
        [values[0].to_double()?, values[1].to_double()?, values[2].to_double()?];
    if [number, from, to].iter().any(|one| one.is_nan()) {
        return Err(Stop::unsupported("clamp() of NaN"));
    }
    Ok(Value::Double(match (from < to, from == to) {
        (true, _) => number.clamp(from, to),
        (_, true) => from,
        _ if !(to..=from).contains(&number) => number,
        _ if number - to <= from - number => to,
        _ => from,
    }))
}

/// The best of `best` and the numbers in `values`, those of lists included.
fn extreme(
    machine: &mut Machine<'_, '_>,
    values: &[Value],
    best: f64,
    is_better: fn(&f64, &f64) -> bool,
) -> Evaluated<f64> {
    values.iter().try_fold(best, |best, value| match value {
        Value::Array(list) if list.is_list() => machine
            .descend(list.len(), |machine| extreme(machine, &list.elements(), best, is_better)),
        Value::Array(_) | Value::Exception(_) => {
            Err(Stop::unsupported("min() or max() of an associative array"))
        }
        _ => value.to_double().map(|number| if is_better(&number, &best) { number } else { best }),
    })
}
