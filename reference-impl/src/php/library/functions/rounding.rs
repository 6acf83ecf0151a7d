//! Rounding. (`php.library.rounding`)

use crate::php::convert::Number;
use crate::php::edition::Change::{ConsistentTypeErrors, Php7Library, SanerRound};
use crate::php::edition::Edition;
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::{Run, unsupported};
use crate::php::value::Value;

pub(crate) const HALF_UP: i64 = 1;
pub(crate) const HALF_DOWN: i64 = 2;
pub(crate) const HALF_EVEN: i64 = 3;
pub(crate) const HALF_ODD: i64 = 4;

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("floor", "int|float $num", |php, arguments| {
        Ok(Value::or_false(to_round(php, arguments)?.map(f64::floor)))
    })
    .before(ConsistentTypeErrors, "any"),
    function("ceil", "int|float $num", |php, arguments| {
        Ok(Value::or_false(to_round(php, arguments)?.map(f64::ceil)))
    })
    .before(ConsistentTypeErrors, "any"),
    function("round", "int|float $num, [int $precision, RoundingMode|int $mode]", round)
        .before(ConsistentTypeErrors, "any, [int, int]")
        .before(SanerRound, "int|float $num, [int $precision, int $mode]"),
];

fn to_round(php: &mut Interpreter, arguments: &Arguments) -> Run<Option<f64>> {
    Ok(php.number_of(&arguments.value(0))?.map(Number::to_float))
}

fn round(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let mode = arguments.optional_int(2).unwrap_or(HALF_UP);
    if !(HALF_UP..=HALF_ODD).contains(&mode) {
        if !(HALF_UP..=2 * HALF_ODD).contains(&mode) {
            php.remark(Misuse::unknown_rounding)?;
        }
        return unsupported(format!("the rounding mode {mode}"));
    }
    let edition = php.dialect.edition;
    let rounded =
        to_round(php, arguments)?.map(|number| round_to(number, arguments.int(1), mode, edition));
    Ok(Value::or_false(rounded))
}

pub(super) fn round_to(number: f64, places: i64, mode: i64, edition: Edition) -> f64 {
    // PHP 5.4 keeps only the lower half of the int.
    let places = if edition.has(Php7Library) { places } else { (places as i32).into() };
    let places = places.clamp(-1000, 1000) as i32;
    let digits = match edition.has(SanerRound) {
        _ if !number.is_finite() || number == 0.0 => None,
        true => round_once(number, places, mode),
        false => round_twice(number, places, mode),
    };
    digits.and_then(|digits| format!("{digits:.0}e{}", -places).parse().ok()).unwrap_or(number)
}

/// The digits to keep, unless that is all of them. It first rounds to the 15 digits that a float
/// can be trusted with, so that 1.955 gives 1.96.
fn round_twice(number: f64, places: i32, mode: i64) -> Option<f64> {
    const TRUSTED_DIGITS: i32 = 15;
    let trusted_places = TRUSTED_DIGITS - 1 - number.abs().log10().floor() as i32;
    let scaled = if (1..TRUSTED_DIGITS).contains(&(trusted_places - places)) {
        shift(round_half(shift(number, trusted_places), mode), places - trusted_places)
    } else {
        shift(number, places)
    };
    (scaled.abs() < 1e15).then(|| round_half(scaled, mode))
}

/// As [`round_twice`], but only the float that is nearest to a half counts as one.
fn round_once(number: f64, places: i32, mode: i64) -> Option<f64> {
    let size = number.abs();
    let below = shift(size, places).floor();
    let below = if shift(below + 1.0, -places) == size { below + 1.0 } else { below };
    let digits = match shift(below + 0.5, -places) {
        half if size == half => below + round_half(below % 2.0 + 0.5, mode) - below % 2.0,
        half if size > half => below + 1.0,
        _ => below,
    };
    (below < 1e16).then(|| digits.copysign(number))
}

/// Moves the decimal point to the right.
fn shift(number: f64, places: i32) -> f64 {
    let factor = 10_f64.powf(places.abs().into());
    if places >= 0 { number * factor } else { number / factor }
}

fn round_half(number: f64, mode: i64) -> f64 {
    let (away, inward) = ((number + 0.5_f64.copysign(number)).trunc(), number.trunc());
    match mode {
        _ if number.fract().abs() != 0.5 => away,
        HALF_DOWN => inward,
        HALF_EVEN => number.round_ties_even(),
        HALF_ODD => away + inward - number.round_ties_even(),
        _ => away,
    }
}
