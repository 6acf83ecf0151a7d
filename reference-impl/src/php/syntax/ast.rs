//! Statements and expressions.
//!
//! A `line` is the one that PHP 5.4 reports for the operation: where its compiler stood when it
//! had read enough to emit it, which is at the end of a construct rather than at its start.

use std::rc::Rc;

use super::declaration::{ClassDeclaration, FunctionDeclaration};
use crate::php::value::{Str, Type, Value};

pub(crate) type Block = Vec<Statement>;

pub(crate) enum Statement {
    Block(Block),
    Expression(Expression),
    Echo(Vec<Expression>),
    If {
        branches: Vec<(Expression, Statement)>,
        otherwise: Option<Box<Statement>>,
    },
    Loop(Box<Loop>),
    Foreach(Box<Foreach>),
    Switch {
        subject: Expression,
        cases: Vec<(Option<Expression>, Block)>,
    },
    Break(u32),
    Continue(u32),
    /// A `break` or `continue` of more levels than there are loops, which fails when it runs.
    StrayJump {
        levels: i64,
        line: u32,
    },
    Return(Expression),
    Try(Box<Try>),
    Global(Vec<Variable>),
    Static {
        variables: Vec<Local>,
        line: u32,
    },
    Unset(Vec<Variable>),
    Constants(Vec<(Str, Expression)>),
    Function(Rc<FunctionDeclaration>),
    Class(Rc<ClassDeclaration>),
}

/// `for`, `while` and `do`.
pub(crate) struct Loop {
    pub setup: Vec<Expression>,
    /// The last one decides; without any, the loop goes on.
    pub conditions: Vec<Expression>,
    pub steps: Vec<Expression>,
    pub tests_first: bool,
    pub body: Statement,
}

pub(crate) struct Foreach {
    pub subject: Expression,
    pub key: Option<Variable>,
    pub value: Target,
    /// Whether the value, or anything in its `list()`, is taken by reference.
    pub by_reference: bool,
    pub body: Statement,
}

pub(crate) struct Try {
    pub body: Block,
    pub catches: Vec<Catch>,
    pub finally: Block,
}

pub(crate) struct Catch {
    pub classes: Vec<ClassName>,
    pub variable: Option<Local>,
    pub body: Block,
}

pub(crate) struct Expression {
    pub kind: ExpressionKind,
    pub line: u32,
}

pub(crate) enum ExpressionKind {
    Literal(Value),
    Constant(Str),
    ClassConstant(ClassName, Str),
    /// `::class`
    NameOfClass(ClassName),
    /// A string with variables in it.
    Template(Vec<Expression>),
    Array(Vec<ArrayItem>),
    /// `...`, which stands only for an argument or for the value of an item.
    Spread(Box<Expression>),
    /// `name: value`, which stands only for an argument.
    Named(Str, Box<Expression>),
    /// `subject?->rest`. In the rest, a local without a name in the source stands for the subject.
    Nullsafe {
        subject: Box<Expression>,
        local: Local,
        rest: Box<Expression>,
    },
    Variable(Variable),
    Call(Box<Call>),
    New(Box<New>),
    Closure(Rc<FunctionDeclaration>),
    Assign(Box<Variable>, Box<Expression>),
    AssignReference(Box<Variable>, Box<Expression>),
    AssignList(Vec<ListItem>, Box<Expression>),
    /// `??=`
    AssignIfNull(Box<Variable>, Box<Expression>),
    AssignWith(BinaryOperator, Box<Variable>, Box<Expression>),
    Increment {
        target: Box<Variable>,
        amount: i64,
        yields_old: bool,
    },
    Unary(UnaryOperator, Box<Expression>),
    /// An operand and the operators applied to it in turn. Being flat, `1 + 1 + ...` has no depth.
    Chain(Box<Expression>, Vec<Link>),
    /// `??`
    Coalesce(Box<Expression>, Box<Expression>),
    Match(Box<Expression>, Vec<MatchArm>),
    Isset(Vec<Expression>),
    Empty(Box<Expression>),
}

pub(crate) struct MatchArm {
    /// There are none for `default`.
    pub labels: Vec<Expression>,
    pub result: Expression,
}

pub(crate) struct Link {
    pub kind: LinkKind,
    pub line: u32,
}

pub(crate) enum LinkKind {
    Binary(BinaryOperator, Expression),
    /// The compiler has exchanged the operands, which shows in what is said about them.
    Commuted(Arithmetic, Expression),
    And(Expression),
    Or(Expression),
    Conditional {
        then: Option<Box<Expression>>,
        otherwise: Expression,
    },
    InstanceOf(ClassName),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum UnaryOperator {
    Not,
    BitwiseNot,
    Cast(Type),
    Silence,
    Clone,
    Print,
    Exit,
    Throw,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum BinaryOperator {
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    /// `<=>`
    ThreeWay,
    Concatenate,
    Xor,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    BitwiseAnd,
    BitwiseOr,
    BitwiseXor,
    ShiftLeft,
    ShiftRight,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Identical,
    NotIdentical,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

pub(crate) struct ArrayItem {
    pub key: Option<Expression>,
    pub value: Expression,
    pub by_reference: bool,
}

/// What `foreach` or an item of a `list()` assigns to.
pub(crate) enum Target {
    Variable(Variable),
    List(Vec<ListItem>),
}

pub(crate) struct ListItem {
    /// Its position, unless the source gives a key.
    pub key: Expression,
    pub target: Target,
    /// Whether the target, or anything in it, is taken by reference.
    pub by_reference: bool,
}

/// The index of a variable among those that its function names.
pub(crate) type Local = usize;

/// Anything that can be written to: a root, and the elements and properties that follow it.
pub(crate) struct Variable {
    pub root: Root,
    pub steps: Vec<Step>,
    pub line: u32,
}

pub(crate) enum Root {
    Local(Local),
    /// `$this` before `->`. Elsewhere it is an ordinary local.
    This,
    /// `$$name`
    Named(Box<Expression>),
    StaticProperty(ClassName, Box<Expression>),
    /// The result of a call, of `new` or of any other expression.
    Result(Box<Expression>),
}

pub(crate) struct Step {
    pub access: Access<Expression>,
    pub line: u32,
}

#[derive(Clone)]
pub(crate) enum Access<T> {
    /// `[key]`, or `[]`.
    Element(Option<T>),
    Property(T),
}

pub(crate) struct Call {
    pub target: CallTarget,
    /// The line of the opening parenthesis, where the target is looked up.
    pub lookup_line: u32,
    pub arguments: Vec<Expression>,
    /// In parentheses, PHP 5 forgets that it is a call, and takes its result by reference silently.
    pub is_parenthesized: bool,
}

pub(crate) enum CallTarget {
    Function(Name),
    Value(Expression),
    Method(Variable, MethodName),
    StaticMethod(ClassName, MethodName),
}

pub(crate) enum MethodName {
    Fixed(Name),
    Computed(Expression),
}

pub(crate) struct New {
    pub class: ClassName,
    pub lookup_line: u32,
    pub arguments: Vec<Expression>,
}

pub(crate) enum ClassName {
    Named(Name),
    Own,
    Parent,
    /// `static`
    Called,
    Computed(Box<Expression>),
    /// After `new`.
    Anonymous(Rc<ClassDeclaration>),
}

/// The name of a function, class or method, in which case does not matter.
#[derive(Clone, Default)]
pub(crate) struct Name {
    pub text: Str,
    pub key: Str,
}

impl<T: Into<Str>> From<T> for Name {
    fn from(text: T) -> Self {
        let text = text.into();
        Self { key: text.to_lowercase(), text }
    }
}

impl Name {
    /// The name of an anonymous class goes on behind a NUL, which dumps leave out.
    pub(crate) fn shown(&self) -> &[u8] {
        self.text.split(|&byte| byte == 0).next().unwrap_or_default()
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.text.fmt(formatter)
    }
}

impl std::fmt::Display for ClassName {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Named(name) => name.fmt(formatter),
            Self::Own => formatter.write_str("self"),
            Self::Parent => formatter.write_str("parent"),
            Self::Called => formatter.write_str("static"),
            Self::Computed(_) => formatter.write_str("{expression}"),
            Self::Anonymous(class) => class.name.fmt(formatter),
        }
    }
}

impl From<Name> for ClassName {
    fn from(name: Name) -> Self {
        match &*name.key {
            b"self" => Self::Own,
            b"parent" => Self::Parent,
            b"static" => Self::Called,
            _ => Self::Named(name),
        }
    }
}

impl Arithmetic {
    /// Whether it works on floats as well as on ints.
    pub(crate) fn wants_numbers(self) -> bool {
        matches!(self, Self::Add | Self::Subtract | Self::Multiply | Self::Divide | Self::Power)
    }

    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Modulo => "%",
            Self::Power => "**",
            Self::BitwiseAnd => "&",
            Self::BitwiseOr => "|",
            Self::BitwiseXor => "^",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
        }
    }
}

impl Variable {
    pub(crate) fn as_local(&self) -> Option<Local> {
        if let (Root::Local(local), []) = (&self.root, &*self.steps) { Some(*local) } else { None }
    }

    /// Whether `[]` occurs in it, which cannot be read.
    pub(crate) fn appends(&self) -> bool {
        self.steps.iter().any(|step| matches!(step.access, Access::Element(None)))
    }
}

impl Expression {
    pub(crate) fn literal(value: Value, line: u32) -> Self {
        Self { kind: ExpressionKind::Literal(value), line }
    }

    pub(crate) fn as_literal(&self) -> Option<&Value> {
        if let ExpressionKind::Literal(value) = &self.kind { Some(value) } else { None }
    }

    /// What follows `...`, or else the expression itself.
    pub(crate) fn unspread(&self) -> &Self {
        if let ExpressionKind::Spread(inner) = &self.kind { inner } else { self }
    }

    pub(crate) fn as_local(&self) -> Option<Local> {
        if let ExpressionKind::Variable(variable) = &self.kind { variable.as_local() } else { None }
    }

    /// Whether `isset` can ask for it.
    pub(crate) fn is_variable(&self) -> bool {
        match &self.kind {
            ExpressionKind::Nullsafe { rest, .. } => rest.is_variable(),
            kind => matches!(kind, ExpressionKind::Variable(_)),
        }
    }

    /// Whether PHP holds the result in a variable of its own. Only such a result may be given
    /// where a reference is wanted, and be taken apart by `list()` if it is a string.
    pub(crate) fn is_addressable(&self) -> bool {
        use ExpressionKind as Kind;
        match &self.kind {
            Kind::Variable(_) | Kind::Call(_) | Kind::New(_) => true,
            Kind::Assign(..) | Kind::AssignReference(..) | Kind::AssignWith(..) => true,
            Kind::Increment { yields_old, .. } => !yields_old,
            Kind::Unary(UnaryOperator::Silence, inner) | Kind::AssignList(_, inner) => {
                inner.is_addressable()
            }
            Kind::Unary(operator, _) => *operator == UnaryOperator::Clone,
            _ => false,
        }
    }
}
