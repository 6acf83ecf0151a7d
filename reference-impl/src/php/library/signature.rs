//! What a built-in function takes and returns, and the notation for that.

use crate::php::class::Passing;
use crate::php::edition::{Change, Edition};
use crate::php::syntax::ast::Expression;
use crate::php::syntax::declaration::{self, FunctionDeclaration, Hint};
use crate::php::syntax::types::DeclaredType;
use crate::php::value::{Type, Value};

pub(super) struct Signature {
    parameters: Vec<Parameter>,
    pub required: usize,
    /// Whether the last parameter takes any number of arguments.
    is_variadic: bool,
    returns: Option<&'static str>,
}

pub(super) struct Parameter {
    pub wants: Wants,
    /// The type as it is written, less a `?`.
    pub spelled: &'static str,
    pub passing: Passing,
    pub takes_null: bool,
    /// Empty where no message shows it.
    pub name: &'static str,
}

pub(super) enum Wants {
    Any,
    /// An array, or else the properties of an object.
    Table,
    Callback,
    /// One of these types, or an instance of that class.
    OneOf(Vec<Type>, Option<&'static str>),
}

const TYPES: [Type; 6] =
    [Type::Bool, Type::Int, Type::Float, Type::String, Type::Array, Type::Object];

impl Signature {
    /// A signature reads like `&array $list, int|float $size, [?Throwable $cause, any...]: int`.
    /// Brackets hold what is optional, `&` marks a reference and `&?` one that may also be a value,
    /// and `...` repeats. `any` is no type at all. A `~` marks a return type as tentative.
    pub(super) fn new(text: &'static str) -> Self {
        let (list, returns) = text.split_once(": ").map_or((text, None), |(a, b)| (a, Some(b)));
        let words = list.split(", ").filter(|word| !word.is_empty());
        let required = words.clone().take_while(|word| !word.starts_with('[')).count();
        let parameters =
            words.map(|word| Parameter::new(word.trim_matches(['[', ']', '.']))).collect();
        Self { parameters, required, is_variadic: list.contains("..."), returns }
    }

    /// The most arguments that it takes.
    pub(super) fn most(&self) -> usize {
        if self.is_variadic { usize::MAX } else { self.parameters.len() }
    }

    pub(super) fn parameter(&self, position: usize) -> Option<&Parameter> {
        self.parameters.get(position).or(self.parameters.last().filter(|_| self.is_variadic))
    }

    /// Declares what a method that overrides this one must match: the named parameters and the result.
    pub(super) fn declare(&self, function: &mut FunctionDeclaration, edition: Edition) {
        for (position, parameter) in self.parameters.iter().enumerate() {
            if !parameter.name.is_empty() {
                let (local, _) = function.locals.insert_full(parameter.name.into());
                let default =
                    (position >= self.required).then(|| Expression::literal(Value::Null, 0));
                let hint = parameter.hint().filter(|_| edition.has(Change::UnionTypes));
                let declared =
                    declaration::Parameter { local, hint, default, ..Default::default() };
                function.parameters.push(declared);
            }
        }
        let tentative = self.returns.and_then(|returns| returns.strip_prefix('~'));
        let change = tentative.map_or(Change::UnionTypes, |_| Change::TentativeReturnTypes);
        if edition.has(change) {
            function.returns = tentative.or(self.returns).map(DeclaredType::spelled);
            function.returns_tentatively = tentative.is_some();
        }
    }
}

impl Parameter {
    fn hint(&self) -> Option<Hint> {
        let nullable = if self.takes_null { "?" } else { "" };
        let is_declared = matches!(self.wants, Wants::OneOf(..)) || self.spelled == "mixed";
        is_declared
            .then(|| Hint::Type(DeclaredType::spelled(&format!("{nullable}{}", self.spelled))))
    }

    fn new(word: &'static str) -> Self {
        let (word, name) = word.split_once(" $").unwrap_or((word, ""));
        let passing = match word.as_bytes() {
            [b'&', b'?', ..] => Passing::Either,
            [b'&', ..] => Passing::Reference,
            _ => Passing::Value,
        };
        let spelled = word.trim_start_matches(['&', '?']);
        let wants = match spelled {
            "any" | "mixed" => Wants::Any,
            "table" => Wants::Table,
            "callback" => Wants::Callback,
            _ => {
                let named = |word: &str| TYPES.into_iter().find(|own| own.keyword() == word);
                let members = spelled.split('|');
                let types = members.clone().filter_map(named).collect();
                Wants::OneOf(types, members.into_iter().find(|word| named(word).is_none()))
            }
        };
        Self { wants, spelled, passing, takes_null: word.starts_with('?'), name }
    }
}
