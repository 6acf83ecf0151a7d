//! Mathematics.

use crate::php::convert::Number;
use crate::php::edition::Change::{ConsistentTypeErrors, PowAsOperator};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::syntax::ast::Arithmetic;
use crate::php::value::Value;

macro_rules! of_float {
    ($name:literal, $method:ident) => {
        function($name, "float $num", |_, arguments| Ok(arguments.float(0).$method().into()))
    };
}

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("abs", "int|float $num", abs).before(ConsistentTypeErrors, "any"),
    function("pow", "any $num, any $exponent", pow).until(PowAsOperator),
    function("pow", "any $num, any $exponent", |php, arguments| {
        php.arithmetic(Arithmetic::Power, arguments.value(0), arguments.value(1))
    })
    .since(PowAsOperator),
    function("intdiv", "int $num1, int $num2", intdiv),
    function("fdiv", "float $num1, float $num2", |_, arguments| {
        Ok((arguments.float(0) / arguments.float(1)).into())
    }),
    function("fmod", "float $num1, float $num2", |_, arguments| {
        Ok((arguments.float(0) % arguments.float(1)).into())
    }),
    function("pi", "", |_, _| Ok(std::f64::consts::PI.into()))
        .before(ConsistentTypeErrors, "[any...]"),
    of_float!("sqrt", sqrt),
    of_float!("is_nan", is_nan),
    of_float!("is_finite", is_finite),
    of_float!("is_infinite", is_infinite),
];

/// `php.library.rounding`
fn abs(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    Ok(Value::or_false(php.number_of(&arguments.value(0))?.map(|number| match number {
        Number::Int(whole) if let Some(size) = whole.checked_abs() => Number::Int(size),
        _ => Number::Float(number.to_float().abs()),
    })))
}

fn intdiv(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    match arguments.int(0).checked_div(arguments.int(1)) {
        Some(quotient) => Ok(quotient.into()),
        None if arguments.int(1) == 0 => php.refuse(Misuse::division_by_zero),
        None => php.refuse(Misuse::quotient_too_large),
    }
}

fn pow(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let mut number = |position| {
        let value = arguments.value(position);
        php.number_of(&value)?.map_or_else(|| php.float_of(&value).map(Number::Float), Ok)
    };
    Ok(match (number(0)?, number(1)?) {
        (Number::Int(base), Number::Int(exponent @ 0..))
            if let Some(power) = exact_power(base, exponent) =>
        {
            power.into()
        }
        (base, exponent) => base.to_float().powf(exponent.to_float()).into(),
    })
}

fn exact_power(base: i64, exponent: i64) -> Option<i64> {
    // Only 0, 1 and -1 survive a larger exponent, and for them only its parity counts.
    base.checked_pow(exponent.min(64 + exponent % 2) as u32)
}
