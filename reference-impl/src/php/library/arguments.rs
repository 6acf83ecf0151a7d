//! What a built-in function has at hand: its converted arguments.

use crate::php::class::Callee;
use crate::php::eval::Interpreter;
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::value::{Array, Object, Reference, Slot, Str, Type, Value};

/// Each argument has the type that the signature names. One that was left out reads as empty.
pub(crate) struct Arguments {
    this: Option<Object>,
    pub(super) slots: Vec<Slot>,
    pub(super) callback: Option<Callee>,
}

impl Arguments {
    pub(super) fn new(this: Option<Object>, slots: Vec<Slot>) -> Self {
        Self { this, slots, callback: None }
    }

    pub(crate) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(crate) fn this(&self) -> &Object {
        self.this.as_ref().expect("a built-in instance method is never called statically")
    }

    pub(crate) fn callee(&self) -> Callee {
        self.callback.clone().expect("the signature demands a callback")
    }

    pub(crate) fn get(&self, position: usize) -> Option<Value> {
        self.slots.get(position).map(Slot::get)
    }

    pub(crate) fn value(&self, position: usize) -> Value {
        self.get(position).unwrap_or_default()
    }

    pub(crate) fn values_from(&self, position: usize) -> impl Iterator<Item = Value> {
        self.slots.iter().skip(position).map(Slot::get)
    }

    pub(crate) fn flag(&self, position: usize) -> Option<bool> {
        if let Value::Bool(flag) = self.value(position) { Some(flag) } else { None }
    }

    pub(crate) fn is_on(&self, position: usize) -> bool {
        self.flag(position) == Some(true)
    }

    pub(crate) fn optional_int(&self, position: usize) -> Option<i64> {
        if let Value::Int(number) = self.value(position) { Some(number) } else { None }
    }

    pub(crate) fn int(&self, position: usize) -> i64 {
        self.optional_int(position).unwrap_or(0)
    }

    pub(crate) fn float(&self, position: usize) -> f64 {
        if let Value::Float(number) = self.value(position) { number } else { 0.0 }
    }

    pub(crate) fn optional_string(&self, position: usize) -> Option<Str> {
        if let Value::String(text) = self.value(position) { Some(text) } else { None }
    }

    pub(crate) fn string(&self, position: usize) -> Str {
        self.optional_string(position).unwrap_or_default()
    }

    /// An array, or the properties of an object.
    pub(crate) fn array(&self, position: usize) -> Array {
        match self.value(position) {
            Value::Array(array) => array,
            Value::Object(object) => object.property_table(),
            _ => Array::default(),
        }
    }

    pub(crate) fn object(&self, position: usize) -> Option<Object> {
        self.value(position).as_object().cloned()
    }

    pub(crate) fn reference(&self, position: usize) -> Reference {
        self.slots.get(position).cloned().unwrap_or_default().into_reference()
    }
}

impl Interpreter<'_> {
    /// A part of a longer text. PHP goes on with `""` for an object that throws, and throws at the
    /// end. An RFC's method ends the call at once.
    pub(super) fn piece_of(&mut self, value: &Value) -> Run<Str> {
        let converted =
            value.as_object().map(|object| rfc::typed_conversion(self, object, Type::String));
        let text = self.string_of(converted.transpose()?.flatten().as_ref().unwrap_or(value));
        self.postpone(text)
    }

    /// The arguments from `start` on as arrays, or the position of the first that is none.
    pub(super) fn wanted_arrays(
        &mut self,
        arguments: &Arguments,
        start: usize,
    ) -> Run<Result<Vec<Array>, usize>> {
        let mut arrays = Vec::new();
        for value in arguments.values_from(start) {
            match self.wanted_array(&value)? {
                Some(array) => arrays.push(array),
                None => return Ok(Err(start + arrays.len())),
            }
        }
        Ok(Ok(arrays))
    }

    /// An argument that the function itself checks for an array, after its typed conversion.
    pub(super) fn wanted_array(&mut self, argument: &Value) -> Run<Option<Array>> {
        let converted = match argument {
            Value::Object(object) => self.argument_as(object, Type::Array)?,
            _ => Some(argument.clone()),
        };
        Ok(if let Some(Value::Array(array)) = converted { Some(array) } else { None })
    }
}
