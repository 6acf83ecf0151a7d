//! `range`. Its arguments are read in one of two ways, which both end in a [`Plan`].

mod checked;
mod lenient;

use crate::php::convert::{Number, truncate};
use crate::php::edition::Change::{ConsistentTypeErrors, ExactRange, Php8Library, SanerRange};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::native::Refusal;
use crate::php::library::{Builtin, function};
use crate::php::limits::ELEMENT_COST;
use crate::php::stop::Run;
use crate::php::value::{Array, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("range", "any $start, any $end, [int|float $step]", lenient::range)
        .before(ConsistentTypeErrors, "any, any, [any]")
        .refusing_with(Refusal::False)
        .until(SanerRange),
    function(
        "range",
        "string|int|float $start, string|int|float $end, [int|float $step]",
        checked::range,
    )
    .since(SanerRange),
];

/// PHP's arrays hold fewer elements than this.
const TOO_MANY: f64 = (1_u64 << 30) as f64;

/// The first element, and the bound.
#[derive(Clone, Copy)]
enum Plan {
    Letters(u8, u8),
    Ints(i64, i64),
    Floats(f64, f64),
    /// Ints, which PHP 5.4 counts as floats.
    Truncated(f64, f64),
}

impl Plan {
    fn rises(self) -> bool {
        match self {
            Self::Letters(start, end) => start < end,
            Self::Ints(start, end) => start < end,
            Self::Floats(start, end) | Self::Truncated(start, end) => start < end,
        }
    }

    /// `step` has no sign.
    fn elements(self, php: &mut Interpreter, step: Number) -> Run<Value> {
        match self {
            Self::Letters(start, end) => {
                let letter = |code| vec![code as u8].into();
                let may_overshoot = !php.has(Php8Library);
                whole_steps(php, (start.into(), end.into()), step, may_overshoot, letter)
            }
            Self::Ints(start, end) => whole_steps(php, (start, end), step, false, Value::Int),
            Self::Floats(start, end) => {
                float_steps(php, (start, end), step.to_float(), Value::Float)
            }
            Self::Truncated(start, end) => {
                let dialect = php.dialect;
                float_steps(php, (start, end), step.to_float().trunc(), |number| {
                    truncate(number, dialect).into()
                })
            }
        }
    }
}

fn whole_steps(
    php: &mut Interpreter,
    (start, end): (i64, i64),
    step: Number,
    may_overshoot: bool,
    element: fn(i64) -> Value,
) -> Run<Value> {
    let distance = start.abs_diff(end);
    let (stride, fits) = match step {
        Number::Int(step) => (step, step.unsigned_abs() <= distance),
        Number::Float(step) => (truncate(step, php.dialect), step.trunc() <= distance as f64),
    };
    let steps = match stride {
        _ if distance == 0 => 0,
        1.. if may_overshoot || fits => distance / stride.unsigned_abs(),
        _ => return php.complain(Misuse::step_too_long, false),
    };
    let stride = if start < end { stride } else { stride.wrapping_neg() };
    progression(php, (start as f64, end as f64), steps as usize, |index| {
        element(start.wrapping_add(stride.wrapping_mul(index as i64)))
    })
}

fn float_steps(
    php: &mut Interpreter,
    (start, end): (f64, f64),
    step: f64,
    value: impl Fn(f64) -> Value,
) -> Run<Value> {
    if (start.is_infinite() || end.is_infinite()) && php.has(ExactRange) {
        return php.complain(|call| call.endless_range(start, end), false);
    }
    let distance = (end - start).abs();
    if distance > 0.0 && (distance < step || step == 0.0) {
        return php.complain(Misuse::step_too_long, false);
    }
    let element = |index: usize| {
        if index == 0 { start } else { start + step.copysign(end - start) * index as f64 }
    };
    // How far rounding may carry the last element beyond the bound.
    let drift = if php.has(ExactRange) { 0.0 } else { 1e-15 };
    let steps = if distance > 0.0 { (distance / step).round() as usize } else { 0 };
    let overshoots = steps > 0 && (element(steps) - end) * (end - start).signum() > drift;
    progression(php, (start, end), steps - usize::from(overshoots), |index| value(element(index)))
}

fn progression(
    php: &mut Interpreter,
    (start, end): (f64, f64),
    steps: usize,
    element: impl Fn(usize) -> Value,
) -> Run<Value> {
    if steps as f64 >= TOO_MANY && php.has(ExactRange) {
        return php.complain(|call| call.range_too_long(start.min(end), start.max(end)), false);
    }
    php.reserve(steps.saturating_mul(ELEMENT_COST))?;
    Ok(Array::list((0..=steps).map(element)).into())
}
