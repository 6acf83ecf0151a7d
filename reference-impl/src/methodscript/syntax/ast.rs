//! The syntax tree. As in MethodScript, all is an expression, and an operator calls a function.

use std::rc::Rc;

use indexmap::IndexMap;

use super::too_deep;
use crate::methodscript::error::{Compiled, Line};
use crate::methodscript::limits;
use crate::methodscript::types::{Name, Type};
use crate::methodscript::value::{Constant, Value};

#[derive(Default)]
pub(crate) struct Script {
    pub(crate) body: Option<Expr>,
    /// The procs and closures, which expressions and values refer to by their position here.
    pub(crate) routines: Vec<Routine>,
    pub(crate) enums: Vec<Enum>,
    pub(crate) classes: Vec<Class>,
}

pub(crate) struct Enum {
    pub(crate) name: Name,
    pub(crate) constants: IndexMap<Name, Rc<Constant>>,
}

pub(crate) struct Class {
    pub(crate) name: Name,
    pub(crate) line: Line,
    pub(crate) is_abstract: bool,
    pub(crate) annotation: Option<Annotation>,
    pub(crate) parents: Vec<Name>,
    pub(crate) fields: IndexMap<Name, Field>,
    pub(crate) constructor: Option<Routine>,
    pub(crate) methods: IndexMap<Name, Routine>,
}

/// `@{CrossCast(...)}`
pub(crate) struct Annotation {
    pub(crate) line: Line,
    pub(crate) listed: Vec<Type>,
}

pub(crate) struct Field {
    pub(crate) owner: Name,
    pub(crate) name: Name,
    pub(crate) is_static: bool,
    pub(crate) declared: Type,
    pub(crate) initial: Expr,
}

pub(crate) struct Routine {
    pub(crate) name: Name,
    pub(crate) kind: RoutineKind,
    pub(crate) returns: Type,
    pub(crate) parameters: Vec<Parameter>,
    pub(crate) body: Expr,
    /// How often it names a variable, which bounds the size of its frame.
    pub(crate) variable_count: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum RoutineKind {
    Proc,
    Closure,
    /// An `iclosure`, which sees no variables from outside.
    IsolatedClosure,
    /// A constructor is one too.
    Method,
    StaticMethod,
}

pub(crate) struct Parameter {
    pub(crate) variable: Variable,
    /// Whether its type is written, be it `auto`.
    pub(crate) has_type: bool,
    pub(crate) default: Option<Expr>,
}

#[derive(Clone)]
pub(crate) struct Variable {
    /// Without its `@`.
    pub(crate) name: Name,
    /// The type that the compiler knows it by.
    pub(crate) declared: Type,
}

/// The variable that holds the object of a method.
pub(crate) const THIS: &str = "this";

pub(crate) struct Expr {
    pub(crate) kind: ExprKind,
    pub(crate) line: Line,
    /// Whether it is there to be run, and has no value.
    pub(crate) is_statement: bool,
    /// The longest path to a leaf, which the parser limits.
    height: usize,
}

pub(crate) enum ExprKind {
    Literal(Value),
    Variable(Variable),
    /// `1..3`. Both ends are included.
    Slice(i64, i64),
    Array {
        elements: Vec<(Option<Name>, Expr)>,
        is_associative: bool,
    },
    Index {
        array: Box<Expr>,
        key: Box<Expr>,
    },
    Field {
        receiver: Box<Expr>,
        name: Name,
    },
    /// An enum constant or a static field.
    Static {
        owner: Name,
        name: Name,
    },
    Call {
        callee: Callee,
        arguments: Vec<Expr>,
    },
    Logic {
        connective: Connective,
        operands: Vec<Expr>,
    },
    Assign {
        target: Box<Expr>,
        how: Assignment,
        value: Box<Expr>,
    },
    As {
        value: Box<Expr>,
        wanted: Type,
    },
    InstanceOf {
        value: Box<Expr>,
        wanted: Type,
    },
    /// The position of a closure in [`Script::routines`].
    Closure(usize),
    /// Items side by side. Without a semicolon among them, their value is their joined text.
    Sequence {
        items: Vec<Expr>,
        has_semicolon: bool,
    },
    If {
        branches: Vec<(Expr, Expr)>,
        otherwise: Option<Box<Expr>>,
    },
    Switch {
        value: Box<Expr>,
        cases: Vec<(Vec<Value>, Expr)>,
        otherwise: Option<Box<Expr>>,
    },
    Loop(Box<Loop>),
    Foreach(Box<Foreach>),
    Try {
        body: Box<Expr>,
        catches: Vec<Catch>,
        finally: Option<Box<Expr>>,
    },
    /// The position of a proc in [`Script::routines`].
    Proc(usize),
    Return(Option<Box<Expr>>),
    /// Out of this many loops and switches.
    Break(usize),
    /// Past this many turns of the innermost loop.
    Continue(usize),
}

pub(crate) enum Callee {
    Function(Name),
    Proc(Name),
    New(Name),
    Static {
        class: Name,
        name: Name,
    },
    Method {
        receiver: Box<Expr>,
        name: Name,
    },
    /// The last argument, which is a closure.
    Value,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Connective {
    And,
    Or,
    /// `|||`, which gives the operand itself.
    FirstTrue,
}

#[derive(Clone, Copy)]
pub(crate) enum Assignment {
    /// The variable gets its type as well.
    Declaration,
    Plain,
    /// By the name of the function that makes the new value.
    Compound(&'static str),
    /// `++` and `--`
    Step {
        is_upward: bool,
        gives_old_value: bool,
    },
}

/// `while`, `do` and `for`
pub(crate) struct Loop {
    pub(crate) start: Option<Expr>,
    pub(crate) condition: Expr,
    pub(crate) tests_first: bool,
    pub(crate) step: Option<Expr>,
    pub(crate) body: Expr,
    /// What runs if the body never does.
    pub(crate) otherwise: Option<Expr>,
}

pub(crate) struct Foreach {
    pub(crate) array: Expr,
    pub(crate) key: Option<Variable>,
    pub(crate) element: Variable,
    pub(crate) body: Expr,
    /// What runs if the array is empty.
    pub(crate) otherwise: Option<Expr>,
}

pub(crate) struct Catch {
    pub(crate) line: Line,
    pub(crate) caught: Type,
    pub(crate) variable: Option<Name>,
    pub(crate) body: Expr,
}

impl Class {
    /// The constructor and the methods.
    pub(crate) fn routines(&self) -> impl Iterator<Item = &Routine> {
        self.constructor.iter().chain(self.methods.values())
    }
}

impl Routine {
    /// `methodscript.class.arguments`
    pub(crate) fn takes(&self, argument_count: usize) -> bool {
        let left_out = self.parameters.get(argument_count..);
        !matches!(self.kind, RoutineKind::Method | RoutineKind::StaticMethod)
            || left_out.is_some_and(|rest| rest.iter().all(|one| one.default.is_some()))
    }

    pub(crate) fn is_closure(&self) -> bool {
        matches!(self.kind, RoutineKind::Closure | RoutineKind::IsolatedClosure)
    }

    pub(crate) fn wrong_count(&self, argument_count: usize) -> String {
        let (name, count) = (&self.name, self.parameters.len());
        format!("{name}() has {count} parameter(s), but is given {argument_count} argument(s)")
    }

    /// The defaults and the body.
    pub(crate) fn code(&self) -> impl Iterator<Item = &Expr> {
        let defaults = self.parameters.iter().filter_map(|parameter| parameter.default.as_ref());
        defaults.chain([&self.body])
    }
}

impl Expr {
    /// A chain of operators deepens the tree without deepening the parser, so it is limited here.
    pub(super) fn new(kind: ExprKind, line: Line) -> Compiled<Self> {
        let children = kind.children();
        let height = children.iter().map(|child| child.height + 1).max().unwrap_or(0);
        if height > limits::NESTING {
            return too_deep(line);
        }
        let is_statement = match kind {
            ExprKind::Sequence { has_semicolon: true, .. }
            | ExprKind::Loop(_)
            | ExprKind::Foreach(_)
            | ExprKind::Try { .. }
            | ExprKind::Proc(_) => true,
            ExprKind::Sequence { .. } | ExprKind::If { .. } | ExprKind::Switch { .. } => {
                children.is_empty() || children.iter().any(|child| child.is_statement)
            }
            _ => false,
        };
        Ok(Self { kind, line, is_statement, height })
    }

    pub(super) fn literal(value: Value, line: Line) -> Self {
        let kind = ExprKind::Literal(value);
        Self { kind, line, is_statement: false, height: 0 }
    }

    pub(super) fn function(name: &str, arguments: Vec<Self>, line: Line) -> Compiled<Self> {
        Self::new(ExprKind::Call { callee: Callee::Function(name.into()), arguments }, line)
    }

    /// Its arguments, if it calls this function.
    pub(crate) fn arguments_of(&self, function: &str) -> Option<&[Self]> {
        match &self.kind {
            ExprKind::Call { callee: Callee::Function(name), arguments } if **name == *function => {
                Some(arguments)
            }
            _ => None,
        }
    }
}

impl ExprKind {
    /// The expressions directly below this one. The code of a proc or closure is not among them.
    pub(crate) fn children(&self) -> Vec<&Expr> {
        match self {
            Self::Literal(_)
            | Self::Variable(_)
            | Self::Slice(..)
            | Self::Static { .. }
            | Self::Closure(_)
            | Self::Proc(_)
            | Self::Break(_)
            | Self::Continue(_) => Vec::new(),
            Self::Field { receiver: only, .. }
            | Self::As { value: only, .. }
            | Self::InstanceOf { value: only, .. } => vec![only],
            Self::Index { array: left, key: right }
            | Self::Assign { target: left, value: right, .. } => vec![left, right],
            Self::Array { elements, .. } => elements.iter().map(|(_, element)| element).collect(),
            Self::Call { callee: Callee::Method { receiver, .. }, arguments } => {
                [&**receiver].into_iter().chain(arguments).collect()
            }
            Self::Call { arguments: all, .. }
            | Self::Logic { operands: all, .. }
            | Self::Sequence { items: all, .. } => all.iter().collect(),
            Self::If { branches, otherwise } => (branches.iter())
                .flat_map(|(condition, body)| [condition, body])
                .chain(otherwise.as_deref())
                .collect(),
            Self::Switch { value, cases, otherwise } => ([&**value].into_iter())
                .chain(cases.iter().map(|(_, body)| body))
                .chain(otherwise.as_deref())
                .collect(),
            Self::Loop(parts) => (parts.start.iter())
                .chain([&parts.condition, &parts.body])
                .chain(&parts.step)
                .chain(&parts.otherwise)
                .collect(),
            Self::Foreach(parts) => {
                [&parts.array, &parts.body].into_iter().chain(&parts.otherwise).collect()
            }
            Self::Try { body, catches, finally } => ([&**body].into_iter())
                .chain(catches.iter().map(|catch| &catch.body))
                .chain(finally.as_deref())
                .collect(),
            Self::Return(value) => value.as_deref().into_iter().collect(),
        }
    }
}
