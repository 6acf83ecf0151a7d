//! Fitting a value to the scalar types of a declaration or of a parameter of the library.

use super::{Number, fits_int, numeric, truncate};
use crate::php::complaint::conversion;
use crate::php::edition::Change;
use crate::php::eval::Interpreter;
use crate::php::stop::Run;
use crate::php::value::{Type, Value};

/// Whether `strict_types` is on.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Mode {
    #[default]
    Weak,
    Strict,
}

/// The order in which the members of a union are tried.
pub(crate) const PREFERENCE: [Type; 4] = [Type::Int, Type::Float, Type::String, Type::Bool];

impl Interpreter<'_> {
    /// The value as one of the `wanted` types, unless it is refused. Null is never converted.
    pub(crate) fn coerce(
        &mut self,
        value: &Value,
        wanted: &[Type],
        mode: Mode,
    ) -> Run<Option<Value>> {
        let wants = |target| wanted.contains(&target);
        match value {
            _ if wants(value.type_of()) => Ok(Some(value.clone())),
            Value::Int(number) if wants(Type::Float) => Ok(Some((*number as f64).into())),
            _ if mode == Mode::Strict => Ok(None),
            Value::Object(object) if wants(Type::String) => {
                Ok(self.object_as_string(object)?.map(Value::from))
            }
            Value::Null | Value::Array(_) | Value::Object(_) => Ok(None),
            Value::String(_)
                if wants(Type::Int)
                    && wants(Type::Float)
                    && let Some(number) = self.numeric_argument(value)? =>
            {
                Ok(Some(number.into()))
            }
            _ => {
                for target in PREFERENCE.into_iter().filter(|&target| wants(target)) {
                    if let Some(converted) = self.coerce_scalar(value, target)? {
                        return Ok(Some(converted));
                    }
                }
                Ok(None)
            }
        }
    }

    fn coerce_scalar(&mut self, value: &Value, target: Type) -> Run<Option<Value>> {
        if !matches!(target, Type::Int | Type::Float) {
            return self.cast(value, target).map(Some);
        }
        Ok(match (self.numeric_argument(value)?, target) {
            (None, _) => None,
            (Some(number), Type::Float) => Some(number.to_float().into()),
            (Some(Number::Int(number)), _) => Some(number.into()),
            (Some(Number::Float(number)), _) => {
                if !fits_int(number) && self.has(Change::IntParametersRefuseOverflow) {
                    return Ok(None);
                }
                if number.fract() != 0.0 {
                    self.emit(conversion::lost_precision(value))?;
                }
                Some(truncate(number, self.dialect).into())
            }
        })
    }

    /// The number that a scalar stands for. A string must spell one.
    fn numeric_argument(&mut self, value: &Value) -> Run<Option<Number>> {
        let Value::String(text) = value else { return Ok(Number::of_scalar(value, self.dialect)) };
        Ok(match numeric::split_number(text, self.dialect) {
            Some((number, [])) => Some(number),
            Some((number, _)) if !self.has(Change::SanerNumericStrings) => {
                self.emit(conversion::trailing_text_in_argument())?;
                Some(number)
            }
            _ => None,
        })
    }
}
