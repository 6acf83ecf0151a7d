//! Conversions to a named type. For an object, each first asks the RFCs for a typed conversion.

use super::{Number, fits_int, float_text, numeric, truncate};
use crate::php::class::Nature;
use crate::php::complaint::Complaint;
use crate::php::complaint::conversion::{self, object_cast_to_number};
use crate::php::edition::Change;
use crate::php::eval::Interpreter;
use crate::php::rfc;
use crate::php::stop::{Run, Stop};
use crate::php::syntax::ast::Name;
use crate::php::value::{Array, Object, Str, Type, Value};

impl Interpreter<'_> {
    /// An explicit cast.
    pub(crate) fn cast(&mut self, value: &Value, target: Type) -> Run<Value> {
        if matches!(target, Type::Null | Type::Array | Type::Object) {
            self.check_nan(value, target)?;
        }
        Ok(match target {
            Type::Null => Value::Null,
            Type::Bool => self.bool_of(value)?.into(),
            Type::Int => self.int_of(value)?.into(),
            Type::Float => self.float_of(value)?.into(),
            Type::String => self.string_of(value)?.into(),
            Type::Array => self.array_of(value)?.into(),
            Type::Object => self.object_of(value).into(),
        })
    }

    /// `php.convert.boolean`
    pub(crate) fn bool_of(&mut self, value: &Value) -> Run<bool> {
        Ok(match value {
            Value::Null => false,
            Value::Bool(truth) => *truth,
            Value::Int(number) => *number != 0,
            Value::Float(number) => {
                self.check_nan(value, Type::Bool)?;
                *number != 0.0
            }
            Value::String(text) => !matches!(**text, [] | [b'0']),
            Value::Array(array) => !array.is_empty(),
            Value::Object(object) => match rfc::typed_conversion(self, object, Type::Bool)? {
                Some(converted) => self.bool_of(&converted)?,
                None => true,
            },
        })
    }

    /// `php.convert.integer`
    pub(crate) fn int_of(&mut self, value: &Value) -> Run<i64> {
        Ok(match value {
            Value::Null => 0,
            Value::Bool(truth) => (*truth).into(),
            Value::Int(number) => *number,
            Value::Float(number) => {
                if !fits_int(*number) {
                    self.emit(conversion::unrepresentable(*number))?;
                }
                truncate(*number, self.dialect)
            }
            Value::String(text) if self.has(Change::ExponentsInIntegerStrings) => {
                numeric::leading_number(text, self.dialect).to_nearest_int()
            }
            Value::String(text) => numeric::leading_int(text),
            Value::Array(array) => (!array.is_empty()).into(),
            Value::Object(object) => {
                let number = self.object_as_number(object, Type::Int, object_cast_to_number)?;
                self.int_of(&number)?
            }
        })
    }

    /// A float as an int, where the program did not ask for that with a cast.
    pub(crate) fn implicit_int(&mut self, number: f64) -> Run<i64> {
        let whole = self.int_of(&number.into())?;
        if !fits_int(number) && !number.is_nan() {
            self.emit(conversion::lost_magnitude(number))?;
        } else if number.fract() != 0.0 {
            self.emit(conversion::lost_precision(&number.into()))?;
        }
        Ok(whole)
    }

    /// `php.convert.float`
    pub(crate) fn float_of(&mut self, value: &Value) -> Run<f64> {
        Ok(match value {
            Value::Float(number) => *number,
            Value::String(text) => numeric::leading_float(text, self.dialect),
            Value::Object(object) => {
                let number = self.object_as_number(object, Type::Float, object_cast_to_number)?;
                self.float_of(&number)?
            }
            _ => self.int_of(value)? as f64,
        })
    }

    /// `php.convert.number`, with no complaint of a string. An array is no number.
    pub(crate) fn number_of(&mut self, value: &Value) -> Run<Option<Number>> {
        let Value::Object(object) = value else {
            return Ok(Number::of_scalar(value, self.dialect));
        };
        if let Some(converted) = rfc::typed_conversion(self, object, Type::Int)? {
            return self.number_of(&converted);
        }
        self.emit(conversion::object_in_arithmetic(&object.class.name))?;
        Ok(Some(Number::Int(1)))
    }

    pub(super) fn object_as_number(
        &mut self,
        object: &Object,
        target: Type,
        complaint: fn(&Name, Type) -> Complaint,
    ) -> Run<Value> {
        if let Some(converted) = rfc::typed_conversion(self, object, target)? {
            return Ok(converted);
        }
        self.emit(complaint(&object.class.name, target))?;
        Ok(Value::Int(1))
    }

    fn check_nan(&mut self, value: &Value, target: Type) -> Run<()> {
        match value {
            Value::Float(number) if number.is_nan() => self.emit(conversion::nan_converted(target)),
            _ => Ok(()),
        }
    }

    /// `php.convert.string`
    pub(crate) fn string_of(&mut self, value: &Value) -> Run<Str> {
        Ok(self.string_or_error(value)?.unwrap_or_default())
    }

    /// As [`Self::string_of`], but as PHP converts names and in `settype`: after the error for an
    /// object, a notice follows and the string is `"Object"`.
    pub(crate) fn forced_string_of(&mut self, value: &Value) -> Run<Str> {
        match (self.string_or_error(value)?, value) {
            (None, Value::Object(object)) => {
                self.emit(conversion::object_named_object(&object.class.name))?;
                Ok("Object".into())
            }
            (text, _) => Ok(text.unwrap_or_default()),
        }
    }

    fn string_or_error(&mut self, value: &Value) -> Run<Option<Str>> {
        match value {
            Value::Array(_) => {
                self.emit(conversion::array_to_string())?;
                Ok(Some("Array".into()))
            }
            Value::Object(object) => {
                let text = self.object_as_string(object)?;
                if text.is_none() {
                    self.emit(conversion::object_to_string(&object.class.name))?;
                }
                Ok(text)
            }
            _ => self.check_nan(value, Type::String).map(|()| scalar_text(value)),
        }
    }

    /// `php.convert.to-string-method`: the string, if the object has a way to become one.
    pub(crate) fn object_as_string(&mut self, object: &Object) -> Run<Option<Str>> {
        if let Some(converted) = rfc::typed_conversion(self, object, Type::String)? {
            return self.string_of(&converted).map(Some);
        }
        let class = &object.class.name;
        match self.call_if_declared(object, "__tostring", []) {
            Ok(None) => Ok(None),
            Ok(Some(Value::String(text))) => Ok(Some(text)),
            Ok(Some(_)) => {
                self.emit(conversion::to_string_result(class))?;
                Ok(Some(Str::default()))
            }
            Err(Stop::Throw(_)) if !self.has(Change::ThrowingToString) => {
                self.fatal(format!("Method {class}::__toString() must not throw an exception"))
            }
            Err(stop) => Err(stop),
        }
    }

    /// `php.convert.array`
    pub(crate) fn array_of(&mut self, value: &Value) -> Run<Array> {
        Ok(match value {
            Value::Null => Array::default(),
            Value::Array(array) => array.clone(),
            Value::Object(object) if object.class.nature != Nature::Closure => {
                match rfc::typed_conversion(self, object, Type::Array)? {
                    Some(converted) => self.array_of(&converted)?,
                    None => self.with_element_keys(&object.property_table()),
                }
            }
            _ => Array::list([value.clone()]),
        })
    }

    /// `php.convert.object`
    pub(crate) fn object_of(&mut self, value: &Value) -> Object {
        match value {
            Value::Object(object) => object.clone(),
            Value::Null => self.plain_object(Array::default()),
            Value::Array(array) => self.plain_object(self.with_property_keys(array)),
            _ => self.plain_object(Array::from_iter([("scalar".into(), value.clone())])),
        }
    }
}

/// `php.convert.string`, for all but arrays and objects.
pub(crate) fn scalar_text(value: &Value) -> Option<Str> {
    match value {
        Value::Null | Value::Bool(false) => Some(Str::default()),
        Value::Bool(true) => Some("1".into()),
        Value::Int(number) => Some(number.to_string().into()),
        Value::Float(number) => Some(float_text::standard(*number).into()),
        Value::String(text) => Some(text.clone()),
        Value::Array(_) | Value::Object(_) => None,
    }
}
