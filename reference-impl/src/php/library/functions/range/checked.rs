//! `range` since it checks its arguments.

use super::Plan;
use crate::php::convert::{Number, fits_int, numeric};
use crate::php::eval::Interpreter;
use crate::php::library::Arguments;
use crate::php::library::misuse::Misuse;
use crate::php::stop::Run;
use crate::php::value::Value;

/// What a bound can stand for. A lone digit can stand for both.
#[derive(Clone, Copy)]
struct Bound {
    number: Option<Number>,
    letter: Option<u8>,
}

pub(super) fn range(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let given_step = arguments.get(2).unwrap_or(Value::Int(1));
    let step = php.float_of(&given_step)?;
    check_finite(php, 2, step)?;
    if step == 0.0 {
        return php.refuse(Misuse::zero_step);
    }
    let (stride, is_whole_step) = match given_step {
        Value::Int(i64::MIN) => return php.refuse(Misuse::least_step),
        Value::Int(whole) => (Number::Int(whole.abs()), true),
        _ => (Number::Float(step.abs()), step.fract() == 0.0 && fits_int(step)),
    };
    let bounds = [Bound::read(php, arguments, 0)?, Bound::read(php, arguments, 1)?];
    let no_number = bounds.iter().position(|bound| bound.number.is_none());
    let plan = match (bounds[0].letter.zip(bounds[1].letter), no_number) {
        (Some((start, end)), _) if is_whole_step => Plan::Letters(start, end),
        (letters, Some(position)) => {
            php.remark(|call| match letters {
                Some(_) => call.fractional_step_for_letters(),
                None => call.lone_letter(position),
            })?;
            numbers(bounds, is_whole_step)
        }
        (_, None) => numbers(bounds, is_whole_step),
    };
    if step < 0.0 && plan.rises() {
        return php.refuse(Misuse::backward_step);
    }
    plan.elements(php, stride)
}

fn numbers(bounds: [Bound; 2], is_whole_step: bool) -> Plan {
    match bounds.map(|bound| bound.number.unwrap_or(Number::Int(0))) {
        [Number::Int(start), Number::Int(end)] if is_whole_step => Plan::Ints(start, end),
        [start, end] => Plan::Floats(start.to_float(), end.to_float()),
    }
}

impl Bound {
    fn read(php: &mut Interpreter, arguments: &Arguments, position: usize) -> Run<Self> {
        let bound = match arguments.value(position) {
            Value::String(text) if text.is_empty() => {
                php.remark(|call| call.empty_bound(position))?;
                Self { number: Some(Number::Int(0)), letter: None }
            }
            Value::String(text) => {
                let number = numeric::whole_number(&text, php.dialect);
                if number.is_none() && text.len() > 1 {
                    php.remark(|call| call.long_bound(position))?;
                }
                Self { number, letter: (number.is_none() || text.len() == 1).then(|| text[0]) }
            }
            number => Self { number: Number::of_scalar(&number, php.dialect), letter: None },
        };
        check_finite(php, position, bound.number.map_or(0.0, Number::to_float))?;
        Ok(bound)
    }
}

fn check_finite(php: &mut Interpreter, position: usize, number: f64) -> Run<()> {
    if number.is_finite() { Ok(()) } else { php.refuse(|call| call.not_finite(position, number)) }
}
