//! The one way in which the library receives arguments. (`php.parameter.*`)
//!
//! An object that is passed by value gets its typed conversion here
//! (`cast-to-types.typed.parameter`, `cast-assign.typed.parameter`); one that is passed by
//! reference never does (`cast-to-types.typed.reference`, `cast-assign.typed.reference`).

use super::Arguments;
use crate::php::class::Passing;
use crate::php::convert::numeric;
use crate::php::eval::{Interpreter, Resolution};
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::ast::Expression;
use crate::php::syntax::declaration::{self, FunctionDeclaration};
use crate::php::value::{Slot, Type, Value};

pub(crate) type Body = fn(&mut Interpreter, &Arguments) -> Run<Value>;

/// The working part of a built-in function.
pub(crate) struct Native {
    parameters: Vec<Parameter>,
    required: usize,
    /// Whether the last parameter takes any number of arguments.
    is_variadic: bool,
    body: Body,
    refusal: Refusal,
}

/// What a function does about arguments that it cannot take.
#[derive(Clone, Copy)]
pub(crate) enum Refusal {
    /// It warns and returns null.
    Null,
    /// It warns and returns false.
    False,
    /// It runs as if its only argument were 0, and warns only of a wrong count.
    Zero,
    /// It ends the program with this message.
    Fatal(&'static str),
    /// It throws an exception of this class.
    Throw(&'static str),
}

struct Parameter {
    wants: Wants,
    passing: Passing,
    takes_null: bool,
    name: &'static str,
}

#[derive(Clone, Copy)]
enum Wants {
    Any,
    Type(Type),
    /// An array, or else the properties of an object.
    Table,
    /// Anything, but for an object a float is preferred.
    Real,
    Callback,
    Instance(&'static str),
}

impl Native {
    /// A signature reads like `&array, int $size, [Exception?, any...]`. Brackets hold what is
    /// optional, `&` marks a reference and `&?` one that may also be a value, `?` lets null pass,
    /// and `...` repeats.
    pub(super) fn new(signature: &'static str, body: Body, refusal: Refusal) -> Self {
        let words = signature.split(", ").filter(|word| !word.is_empty());
        let required = words.clone().take_while(|word| !word.starts_with('[')).count();
        let parameters =
            words.map(|word| Parameter::new(word.trim_matches(['[', ']', '.']))).collect();
        Self { parameters, required, is_variadic: signature.contains("..."), body, refusal }
    }

    /// Lists the named parameters, which a method that overrides this one must match.
    pub(super) fn declare_parameters(&self, function: &mut FunctionDeclaration) {
        for (position, parameter) in
            self.parameters.iter().enumerate().filter(|(_, own)| !own.name.is_empty())
        {
            let (local, _) = function.locals.insert_full(parameter.name.into());
            let default = (position >= self.required).then(|| Expression::literal(Value::Null, 0));
            function.parameters.push(declaration::Parameter {
                local,
                hint: None,
                by_reference: false,
                default,
                line: 0,
            });
        }
    }

    pub(crate) fn passing(&self, position: usize) -> Passing {
        self.parameter(position).map_or(Passing::Value, |parameter| parameter.passing)
    }

    /// Runs in the innermost frame, which holds the arguments.
    pub(crate) fn call(&self, php: &mut Interpreter) -> Run<Value> {
        let frame = php.innermost_frame();
        let mut arguments = Arguments::new(frame.callee.this.clone(), frame.arguments.clone());
        let Err(complaint) = self.receive(php, &mut arguments)? else {
            return (self.body)(php, &arguments);
        };
        let complaint = format!("{}() expects {complaint}", php.innermost_frame().callee.function);
        match self.refusal {
            Refusal::Zero if arguments.len() == 1 => (self.body)(php, &arguments),
            Refusal::Zero => {
                let function = &php.innermost_frame().callee.function;
                php.warn(format!("Wrong parameter count for {function}()")).map(|()| Value::Null)
            }
            Refusal::Null => php.warn(complaint).map(|()| Value::Null),
            Refusal::False => php.warn(complaint).map(|()| false.into()),
            Refusal::Fatal(message) => php.fatal(message),
            Refusal::Throw(class) => php.throw(class, complaint),
        }
    }

    fn parameter(&self, position: usize) -> Option<&Parameter> {
        self.parameters.get(position).or(self.parameters.last().filter(|_| self.is_variadic))
    }

    /// Converts the arguments from left to right. A complaint completes "f() expects ...".
    fn receive(&self, php: &mut Interpreter, arguments: &mut Arguments) -> Run<Result<(), String>> {
        if let Some(complaint) = self.miscount(arguments.len()) {
            return Ok(Err(complaint));
        }
        for position in 0..arguments.len() {
            let Some(parameter) = self.parameter(position) else { break };
            let (value, number) = (arguments.value(position), position + 1);
            if parameter.takes_null && value.is_null() {
                continue;
            }
            if let Wants::Callback = parameter.wants {
                let complaint =
                    |reason| format!("parameter {number} to be a valid callback, {reason}");
                let (callee, remark) = match php.resolve_callable(&value)? {
                    Resolution::Callable(callee, remark) => (callee, remark),
                    Resolution::Refused(reason) => return Ok(Err(complaint(reason))),
                };
                if let Some(remark) = remark {
                    php.strict(format!(
                        "{}() expects {}",
                        php.innermost_frame().callee.function,
                        complaint(remark)
                    ))?;
                }
                arguments.callback = Some(callee);
                continue;
            }
            let given = value.type_of().name();
            match parameter.convert(php, value)? {
                Some(value) if parameter.passing == Passing::Value => {
                    arguments.slots[position] = Slot::Value(value)
                }
                Some(_) => drop(arguments.slots[position].promote()),
                None => {
                    return Ok(Err(format!(
                        "parameter {number} to be {}, {given} given",
                        parameter.wants.name()
                    )));
                }
            }
        }
        Ok(Ok(()))
    }

    fn miscount(&self, given: usize) -> Option<String> {
        let most = if self.is_variadic { usize::MAX } else { self.parameters.len() };
        let bound = given.clamp(self.required, most);
        let relation = match given < bound {
            _ if self.required == most => "exactly",
            true => "at least",
            false => "at most",
        };
        let plural = if bound == 1 { "" } else { "s" };
        (given != bound).then(|| format!("{relation} {bound} parameter{plural}, {given} given"))
    }
}

impl Parameter {
    fn new(word: &'static str) -> Self {
        let (word, name) = word.split_once(" $").unwrap_or((word, ""));
        let passing = match word.as_bytes() {
            [b'&', b'?', ..] => Passing::Either,
            [b'&', ..] => Passing::Reference,
            _ => Passing::Value,
        };
        let wants = match word.trim_matches(['&', '?']) {
            "any" => Wants::Any,
            "bool" => Wants::Type(Type::Bool),
            "int" => Wants::Type(Type::Int),
            "float" => Wants::Type(Type::Float),
            "string" => Wants::Type(Type::String),
            "array" => Wants::Type(Type::Array),
            "object" => Wants::Type(Type::Object),
            "real" => Wants::Real,
            "table" => Wants::Table,
            "callback" => Wants::Callback,
            class => Wants::Instance(class),
        };
        Self { wants, passing, takes_null: word.ends_with('?'), name }
    }

    /// What the function receives for `value`, unless that is refused.
    fn convert(&self, php: &mut Interpreter, value: Value) -> Run<Option<Value>> {
        let may_convert = self.passing == Passing::Value;
        Ok(match (self.wants, &value) {
            (Wants::Real, Value::Object(object)) => {
                rfc::typed_conversion(php, object, Type::Float)?.or(Some(value))
            }
            (Wants::Any | Wants::Real, _) | (Wants::Table, Value::Array(_)) => Some(value),
            (Wants::Type(target), _) if value.type_of() == target => Some(value),
            (Wants::Instance(class), Value::Object(object)) => {
                object.class.is_a(&php.library.class(class)).then_some(value)
            }
            (Wants::Table, Value::Object(object)) if may_convert => {
                rfc::typed_conversion(php, object, Type::Array)?.or(Some(value))
            }
            (Wants::Table, Value::Object(_)) => Some(value),
            (Wants::Type(Type::String), Value::Object(object)) => {
                php.object_as_string(object)?.map(Value::from)
            }
            (Wants::Type(target), Value::Object(object)) if may_convert => {
                rfc::typed_conversion(php, object, target)?
            }
            (Wants::Type(Type::Array | Type::Object), _)
            | (_, Value::Array(_) | Value::Object(_)) => None,
            (Wants::Type(target @ (Type::Int | Type::Float)), Value::String(text)) => {
                let Some((number, rest)) = numeric::split_number(text) else { return Ok(None) };
                if !rest.is_empty() {
                    php.notice("A non well formed numeric value encountered")?;
                }
                Some(php.cast(&number.into(), target)?)
            }
            (Wants::Type(target), _) => Some(php.cast(&value, target)?),
            _ => None,
        })
    }
}

impl Wants {
    fn name(self) -> &'static str {
        match self {
            Self::Type(Type::Int) => "long",
            Self::Type(other) => other.name(),
            Self::Instance(class) => class,
            Self::Table => "array",
            Self::Any | Self::Real | Self::Callback => unreachable!("no type is refused here"),
        }
    }
}
