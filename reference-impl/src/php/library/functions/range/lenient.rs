//! `range` as long as it took any value for a bound.

use super::Plan;
use crate::php::convert::{Number, numeric};
use crate::php::edition::Change::ExactRange;
use crate::php::eval::Interpreter;
use crate::php::library::Arguments;
use crate::php::library::misuse::Misuse;
use crate::php::stop::Run;
use crate::php::value::Value;

pub(super) fn range(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let step = arguments.get(2).unwrap_or(Value::Int(1));
    if matches!(step, Value::String(_)) && spelled(php, &step).is_none() && php.has(ExactRange) {
        return php.complain(Misuse::wordy_step, false);
    }
    let (has_float_step, step) = (is_float(php, &step), php.float_of(&step)?.abs());
    let bounds @ [start, end] = &[arguments.value(0), arguments.value(1)];
    let initial = |position| arguments.optional_string(position)?.first().copied();
    let letters = initial(0).zip(initial(1));
    // Text that spells a float counts as one only opposite other text.
    let has_float_bound = bounds.iter().any(|bound| match bound {
        Value::String(_) => letters.is_some() && is_float(php, bound),
        _ => is_float(php, bound),
    });
    let plan = match letters {
        _ if has_float_bound || has_float_step => {
            Plan::Floats(php.float_of(start)?, php.float_of(end)?)
        }
        Some((start, end)) if bounds.iter().all(|bound| spelled(php, bound).is_none()) => {
            Plan::Letters(start, end)
        }
        _ if step == 0.0 && php.has(ExactRange) => {
            return php.complain(Misuse::step_too_long, false);
        }
        _ if php.has(ExactRange) => Plan::Ints(php.int_of(start)?, php.int_of(end)?),
        _ => Plan::Truncated(php.float_of(start)?, php.float_of(end)?),
    };
    plan.elements(php, Number::Float(step))
}

fn is_float(php: &Interpreter, value: &Value) -> bool {
    matches!(value, Value::Float(_)) || matches!(spelled(php, value), Some(Number::Float(_)))
}

/// The number that a string spells.
fn spelled(php: &Interpreter, value: &Value) -> Option<Number> {
    if let Value::String(text) = value { numeric::whole_number(text, php.dialect) } else { None }
}
