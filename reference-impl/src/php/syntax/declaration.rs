//! Functions and classes as the source declares them.

use std::fmt;
use std::rc::Rc;

use super::ast::{Block, Expression, Local, Name};
use super::types::DeclaredType;
use crate::php::convert::Mode;
use crate::php::value::{OrderedMap, OrderedSet, Str, Type, Value};

/// A function, a method, a closure or the main program.
#[derive(Default)]
pub(crate) struct FunctionDeclaration {
    pub name: Name,
    pub modifiers: Modifiers,
    pub returns_reference: bool,
    pub returns: Option<DeclaredType>,
    /// Whether an overriding method that does not keep `returns` is only deprecated.
    pub returns_tentatively: bool,
    /// Whether it has the attribute `ReturnTypeWillChange`.
    pub may_change_return_type: bool,
    /// Whether it stands under `strict_types`.
    pub mode: Mode,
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

#[derive(Default)]
pub(crate) struct Parameter {
    pub local: Local,
    pub hint: Option<Hint>,
    pub by_reference: bool,
    pub is_variadic: bool,
    pub default: Option<Expression>,
    pub line: u32,
}

pub(crate) enum Hint {
    Type(DeclaredType),
    /// Only with the feature cast-hints.
    Cast(Type),
}

/// A variable that a closure takes from the function around it.
pub(crate) struct Capture {
    pub outer: Local,
    pub inner: Local,
    pub capturing: Capturing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Capturing {
    Value,
    Reference,
    /// An arrow function takes the value if there is one.
    Implicit,
}

pub(crate) struct ClassDeclaration {
    pub name: Name,
    pub kind: ClassKind,
    pub is_readonly: bool,
    /// Whether it has the attribute `AllowDynamicProperties`.
    pub allows_dynamic_properties: bool,
    pub parent: Option<Name>,
    /// Each with its line.
    pub interfaces: Vec<(Name, u32)>,
    pub constants: OrderedMap<Rc<ConstantDeclaration>>,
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

pub(crate) struct ConstantDeclaration {
    pub declared_type: Option<DeclaredType>,
    pub modifiers: Modifiers,
    pub value: Expression,
}

#[derive(Default)]
pub(crate) struct PropertyDeclaration {
    pub declared_type: Option<Rc<DeclaredType>>,
    pub modifiers: Modifiers,
    pub is_readonly: bool,
    pub default: Option<Rc<Expression>>,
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
        self.name.key.starts_with(b"{closure")
    }

    /// Every parameter up to the last one without a default is required.
    pub(crate) fn required_count(&self) -> usize {
        let last = self.parameters.iter().rposition(Parameter::is_required);
        last.map_or(0, |position| position + 1)
    }

    /// The parameter that takes the argument at `position`.
    pub(crate) fn parameter_for(&self, position: usize) -> Option<&Parameter> {
        self.parameters.get(position).or(self.variadic())
    }

    pub(crate) fn variadic(&self) -> Option<&Parameter> {
        self.parameters.last().filter(|last| last.is_variadic)
    }
}

impl ClassDeclaration {
    pub(crate) fn new(name: Name, kind: ClassKind) -> Self {
        Self {
            name,
            kind,
            is_readonly: false,
            allows_dynamic_properties: false,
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
    pub(crate) fn is_required(&self) -> bool {
        self.default.is_none() && !self.is_variadic
    }

    pub(crate) fn declared_type(&self) -> Option<&DeclaredType> {
        if let Some(Hint::Type(declared)) = &self.hint { Some(declared) } else { None }
    }

    pub(crate) fn defaults_to_null(&self) -> bool {
        self.default.as_ref().and_then(Expression::as_literal).is_some_and(Value::is_null)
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
