//! The one way in which the library receives arguments. (`php.parameter.*`)
//!
//! An object that is passed by value gets its typed conversion here
//! (`cast-to-types.typed.parameter`, `cast-assign.typed.parameter`); one that is passed by
//! reference never does (`cast-to-types.typed.reference`, `cast-assign.typed.reference`).

use super::Arguments;
use super::misuse::Mismatch;
use super::signature::{Parameter, Signature, Wants};
use crate::php::class::Passing;
use crate::php::convert::{Mode, PREFERENCE};
use crate::php::edition::Change;
use crate::php::eval::{Interpreter, Resolution, Wanted};
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::types::DeclaredType;
use crate::php::value::{Object, Slot, Type, Value};

pub(crate) type Body = fn(&mut Interpreter, &Arguments) -> Run<Value>;

/// The working part of a built-in function.
pub(crate) struct Native {
    pub(super) signature: Signature,
    /// The one for a call with two arguments, if that is another.
    pub(super) signature_of_two: Option<Signature>,
    pub(super) body: Body,
    pub(super) refusal: Refusal,
}

/// `php.parameter.refusal`: what a function does about arguments that it cannot take, where it
/// throws no `TypeError`.
#[derive(Clone, Copy)]
pub(crate) enum Refusal {
    /// It warns and returns null.
    Null,
    /// It warns and returns false.
    False,
    /// It runs as if its only argument were 0.
    Zero,
    /// It is an exception's constructor, whose error quotes these parameters.
    Usage(&'static str),
    /// It is a constructor, and throws. PHP 5.4 throws this class, or else only warns.
    Throw(Option<&'static str>),
    /// Its first parameter has a hint, which is checked as a user function's is.
    Hint,
}

impl Native {
    pub(crate) fn passing(&self, position: usize) -> Passing {
        self.signature.parameter(position).map_or(Passing::Value, |parameter| parameter.passing)
    }

    pub(super) fn signature_for(&self, count: usize) -> &Signature {
        self.signature_of_two.as_ref().filter(|_| count == 2).unwrap_or(&self.signature)
    }

    /// Runs in the innermost frame, which holds the arguments.
    pub(crate) fn call(&self, php: &mut Interpreter) -> Run<Value> {
        let frame = php.innermost_frame();
        let mut arguments = Arguments::new(frame.callee.this.clone(), frame.arguments.clone());
        let Some(mismatch) = self.receive(php, &mut arguments)? else {
            return (self.body)(php, &arguments);
        };
        let mode = php.caller_mode();
        php.remark(|call| call.refusal(&self.signature, &mismatch, self.refusal, mode))?;
        match self.refusal {
            Refusal::Zero if arguments.len() == 1 || php.has(Change::Php7Library) => {
                (self.body)(php, &Arguments::new(None, Vec::new()))
            }
            Refusal::False | Refusal::Hint => Ok(false.into()),
            _ => Ok(Value::Null),
        }
    }

    /// `php.parameter.count`, `php.parameter.order`: converts the arguments until one is refused.
    fn receive(&self, php: &mut Interpreter, arguments: &mut Arguments) -> Run<Option<Mismatch>> {
        let signature = self.signature_for(arguments.len());
        if !(signature.required..=signature.most()).contains(&arguments.len()) {
            return Ok(Some(Mismatch::Count(arguments.len())));
        }
        for position in 0..arguments.len() {
            let Some(parameter) = signature.parameter(position) else { break };
            let value = parameter.offer(php, position, arguments)?;
            if parameter.takes_null && value.is_null() {
                continue;
            }
            // php.parameter.callback
            if let Wants::Callback = parameter.wants {
                let (callee, remark) = match php.resolve_callable(&value)? {
                    Resolution::Callable(callee, remark) => (callee, remark),
                    Resolution::Refused(why) => return Ok(Some(Mismatch::Callback(position, why))),
                };
                if let Some(remark) = remark {
                    php.remark(|call| call.doubtful_callback(position, &remark))?;
                }
                arguments.callback = Some(callee);
                continue;
            }
            match parameter.convert(php, position, &value)? {
                Some(converted) if parameter.passing == Passing::Value => {
                    arguments.slots[position] = Slot::Value(converted)
                }
                Some(_) => drop(arguments.slots[position].promote()),
                None => return Ok(Some(Mismatch::Type(position, value))),
            }
        }
        Ok(None)
    }
}

impl Parameter {
    /// What the function receives for `value`, unless that is refused.
    fn convert(&self, php: &mut Interpreter, position: usize, value: &Value) -> Run<Option<Value>> {
        let mode = php.caller_mode();
        match (&self.wants, value) {
            // php.parameter.array
            (Wants::Table, _) => Ok(value.is_compound().then(|| value.clone())),
            // php.parameter.object
            (Wants::OneOf(_, Some(class)), Value::Object(object)) => {
                let class = php.library.optional_class(class);
                Ok(class.filter(|class| object.class.is_a(class)).map(|_| value.clone()))
            }
            // php.parameter.null
            (Wants::OneOf(types, _), Value::Null) if mode == Mode::Weak => {
                let mut scalars = PREFERENCE.into_iter();
                let Some(target) = scalars.find(|own| types.contains(own)) else { return Ok(None) };
                php.remark(|call| call.null_argument(position))?;
                php.cast(value, target).map(Some)
            }
            // php.parameter.number, php.parameter.string, php.parameter.strict
            (Wants::OneOf(types, _), _) => php.coerce(value, types, mode),
            _ => Ok(Some(value.clone())),
        }
    }

    /// The argument at `position`, or what the RFCs make of it if it is an object.
    fn offer(&self, php: &mut Interpreter, position: usize, arguments: &Arguments) -> Run<Value> {
        let value = arguments.value(position);
        let (Value::Object(object), Passing::Value) = (&value, self.passing) else {
            return Ok(value);
        };
        let function = &php.innermost_frame().callee.function;
        if let Some(target) = rfc::preferred_type(&function.name.key, position, arguments.len())
            && let Some(converted) = php.argument_as(object, target)?
        {
            return Ok(converted);
        }
        let Wants::OneOf(..) = self.wants else { return Ok(value) };
        php.offer(value, Wanted(&DeclaredType::spelled(self.spelled), None), php.caller_mode())
    }
}

impl Interpreter<'_> {
    /// The typed conversion of an argument, which strict code does not get.
    pub(super) fn argument_as(&mut self, object: &Object, target: Type) -> Run<Option<Value>> {
        match self.caller_mode() {
            Mode::Weak => rfc::typed_conversion(self, object, target),
            Mode::Strict => Ok(None),
        }
    }
}
