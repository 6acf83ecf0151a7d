//! Arguments that do not fit a signature.

use super::Misuse;
use crate::php::complaint::{
    Complaint, call, error, fatal, recoverable, silence, thrown, type_error, warning,
};
use crate::php::convert::Mode;
use crate::php::edition::Change::{
    ConsistentTypeErrors, EngineExceptions, NullArgumentsDeprecated, Php7Library, Php81Library,
    ShortTypeNames, UniformMessages,
};
use crate::php::library::native::Refusal;
use crate::php::library::signature::Signature;
use crate::php::value::{Type, Value};

/// Why a call is refused.
pub(crate) enum Mismatch {
    /// So many arguments were given.
    Count(usize),
    /// At this position.
    Type(usize, Value),
    /// At this position, for this reason.
    Callback(usize, String),
}

impl Misuse {
    /// `php.parameter.refusal`
    pub(crate) fn refusal(
        &self,
        signature: &Signature,
        mismatch: &Mismatch,
        refusal: Refusal,
        mode: Mode,
    ) -> Complaint {
        let (class, text) = match mismatch {
            Mismatch::Count(given) => ("ArgumentCountError", self.miscount(signature, *given)),
            Mismatch::Type(position, given) => ("TypeError", self.mistype(*position, given)),
            Mismatch::Callback(position, why) => ("TypeError", self.bad_callback(*position, why)),
        };
        let lenient = match (refusal, mismatch) {
            (Refusal::Usage(parameters), _) => self.usage(parameters),
            (Refusal::Hint, Mismatch::Type(0, given)) => self.broken_hint(given),
            _ if mode == Mode::Strict => thrown(class, &text),
            (Refusal::Throw(old), _) => old
                .map_or_else(|| warning(&text), |old| thrown(old, &text))
                .since(EngineExceptions, thrown(class, &text)),
            (Refusal::Zero, Mismatch::Count(_)) => {
                warning(format!("Wrong parameter count for {}()", self.function))
                    .since(Php7Library, warning(&text))
            }
            (Refusal::Zero, _) => silence().since(Php7Library, warning(&text)),
            _ => warning(&text),
        };
        lenient.since(ConsistentTypeErrors, thrown(class, text))
    }

    /// `php.parameter.null`
    pub(crate) fn null_argument(&self, position: usize) -> Complaint {
        let (label, wanted) = (self.label(position), self.wanted(position));
        let text = format!("Passing null to parameter {label} of type {wanted} is deprecated");
        silence().since(NullArgumentsDeprecated, self.deprecated(text))
    }

    pub(crate) fn doubtful_callback(&self, position: usize, why: &str) -> Complaint {
        call::static_callback(self.bad_callback(position, why))
    }

    fn broken_hint(&self, given: &Value) -> Complaint {
        let given = match given {
            Value::Object(object) => format!("instance of {}", object.class.name),
            other => self.dialect.type_name(other),
        };
        let (function, wanted) = (&self.function, self.wanted(0));
        recoverable(format!(
            "Argument 1 passed to {function}() must implement interface {wanted}, {given} given"
        ))
        .becomes(EngineExceptions, type_error)
    }

    fn miscount(&self, signature: &Signature, given: usize) -> String {
        let bound = given.clamp(signature.required, signature.most());
        let relation = match given < bound {
            _ if signature.required == signature.most() => "exactly",
            true => "at least",
            false => "at most",
        };
        let noun = if self.dialect.has(UniformMessages) { "argument" } else { "parameter" };
        let plural = if bound == 1 { "" } else { "s" };
        format!("{}() expects {relation} {bound} {noun}{plural}, {given} given", self.function)
    }

    fn mistype(&self, position: usize, given: &Value) -> String {
        let wanted = self.wanted(position);
        if self.dialect.has(UniformMessages) {
            return self.must_be(position, &wanted, given);
        }
        self.expects(position, &format!("{wanted}, {} given", self.dialect.type_name(given)))
    }

    fn bad_callback(&self, position: usize, why: &str) -> String {
        if !self.dialect.has(UniformMessages) {
            return self.expects(position, &format!("a valid callback, {why}"));
        }
        let takes_null = self.parameter(position).is_some_and(|parameter| parameter.takes_null);
        let or_null = if takes_null && self.dialect.has(Php81Library) { " or null" } else { "" };
        self.argument(position, format!("must be a valid callback{or_null}, {why}"))
    }

    fn expects(&self, position: usize, wanted: &str) -> String {
        format!("{}() expects parameter {} to be {wanted}", self.function, position + 1)
    }

    /// The type of a parameter, as messages spell it.
    fn wanted(&self, position: usize) -> String {
        let Some(parameter) = self.parameter(position) else { return String::new() };
        let shows_null = parameter.takes_null && self.dialect.has(UniformMessages);
        match parameter.spelled {
            "table" => "array".into(),
            union if shows_null && union.contains('|') => format!("{union}|null"),
            single if shows_null => format!("?{single}"),
            spelled if self.dialect.has(ShortTypeNames) => spelled.into(),
            "int" => "long".into(),
            "float" => Type::Float.name().into(),
            "bool" => Type::Bool.name().into(),
            spelled => spelled.into(),
        }
    }

    /// `parameters` are those between the message and the cause.
    fn usage(&self, parameters: &str) -> Complaint {
        let text = |class: &str, first, cause| {
            let closing = "]".repeat(parameters.matches('[').count() + 2);
            format!(
                "Wrong parameters for {class}([string ${first} {parameters} [, {cause} $previous = NULL{closing})"
            )
        };
        let receiver = self.receiver.as_deref().unwrap_or_default();
        fatal(text(&self.function.class_name().to_string(), "exception", "Exception"))
            .since(EngineExceptions, error(text(receiver, "message", "Throwable")))
    }
}
