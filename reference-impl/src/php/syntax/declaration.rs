//! Functions and classes as the source declares them.

use std::fmt;
use std::rc::Rc;

use super::ast::{Block, Expression, ExpressionKind, Local, Name};
use crate::php::value::{OrderedMap, OrderedSet, Str, Type, Value};

pub(crate) const CLOSURE_NAME: &str = "{closure}";

/// A function, a method, a closure or the main program.
#[derive(Default)]
pub(crate) struct FunctionDeclaration {
    pub name: Name,
    pub modifiers: Modifiers,
    pub returns_reference: bool,
    pub parameters: Vec<Parameter>,
    pub captures: Vec<Capture>,
    /// The names of its variables, by [`Local`].
    pub locals: OrderedSet,
    /// The local that is named `this`.
    pub this: Option<Local>,
    /// Its static variables with their initial values.
    pub statics: OrderedMap<Rc<Expression>>,
    pub body: Block,
    pub line: u32,
    /// The line on which its body's code starts.
    pub body_line: u32,
    pub end_line: u32,
}

pub(crate) struct Parameter {
    pub local: Local,
    pub hint: Option<Hint>,
    pub by_reference: bool,
    pub default: Option<Expression>,
    pub line: u32,
}

pub(crate) enum Hint {
    Array,
    Callable,
    Class(Name),
    /// Only with the feature cast-hints.
    Cast(Type),
}

/// A variable in the `use` list of a closure.
pub(crate) struct Capture {
    pub outer: Local,
    pub inner: Local,
    pub by_reference: bool,
}

pub(crate) struct ClassDeclaration {
    pub name: Name,
    pub kind: ClassKind,
    pub parent: Option<Name>,
    /// Each with its line.
    pub interfaces: Vec<(Name, u32)>,
    pub constants: OrderedMap<Rc<Expression>>,
    pub properties: OrderedMap<PropertyDeclaration>,
    /// By lowercase name.
    pub methods: OrderedMap<Rc<FunctionDeclaration>>,
    /// The lowercase name of its own constructor.
    pub constructor: Option<Str>,
    pub line: u32,
    pub end_line: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ClassKind {
    Plain,
    Abstract,
    Final,
    Interface,
}

pub(crate) struct PropertyDeclaration {
    pub modifiers: Modifiers,
    pub default: Rc<Expression>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Modifiers {
    pub visibility: Visibility,
    pub is_static: bool,
    pub is_abstract: bool,
    pub is_final: bool,
}

/// From the most open to the most closed.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Visibility {
    #[default]
    Public,
    Protected,
    Private,
}

impl FunctionDeclaration {
    pub(crate) fn named(name: impl Into<Name>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    pub(crate) fn is_closure(&self) -> bool {
        self.name.key.is(CLOSURE_NAME)
    }

    /// Every parameter up to the last one without a default is required.
    pub(crate) fn required_count(&self) -> usize {
        let last = self.parameters.iter().rposition(|parameter| parameter.default.is_none());
        last.map_or(0, |position| position + 1)
    }
}

impl ClassDeclaration {
    pub(crate) fn new(name: Name, kind: ClassKind) -> Self {
        Self {
            name,
            kind,
            parent: None,
            interfaces: Vec::new(),
            constants: OrderedMap::default(),
            properties: OrderedMap::default(),
            methods: OrderedMap::default(),
            constructor: None,
            line: 0,
            end_line: 0,
        }
    }
}

impl Parameter {
    pub(crate) fn defaults_to_null(&self) -> bool {
        matches!(self.literal_default(), Some(default) if default.is_null())
    }

    pub(crate) fn literal_default(&self) -> Option<&Value> {
        match &self.default.as_ref()?.kind {
            ExpressionKind::Literal(value) => Some(value),
            _ => None,
        }
    }
}

impl ClassKind {
    pub(crate) fn is_instantiable(self) -> bool {
        matches!(self, Self::Plain | Self::Final)
    }
}

impl fmt::Display for Visibility {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Public => "public",
            Self::Protected => "protected",
            Self::Private => "private",
        })
    }
}

/// The error for a class that is not abstract, if it has abstract methods: each is `Class::name`.
pub(crate) fn unimplemented_methods(
    class: &Name,
    methods: impl Iterator<Item = String>,
) -> Option<String> {
    const LISTED: usize = 3;
    let mut methods: Vec<String> = methods.collect();
    let count = methods.len();
    if count > LISTED {
        methods.splice(LISTED.., ["...".to_owned()]);
    }
    let plural = if count == 1 { "" } else { "s" };
    (count > 0).then(|| {
        format!(
            "Class {class} contains {count} abstract method{plural} and must therefore be declared \
             abstract or implement the remaining methods ({})",
            methods.join(", ")
        )
    })
}
