//! What the variables of all editions have in common, and where they may be read or written.

use std::mem;

use super::{IDENTIFIER, Parser, VARIABLE};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{
    Access, CallTarget, ClassName, Expression, ExpressionKind, MethodName, Name, Root, Step,
    Variable,
};
use crate::php::syntax::token::Kind;
use crate::php::value::{Key, Value};

pub(super) const DOUBLE_COLON: &str = ":: (T_PAAMAYIM_NEKUDOTAYIM)";

impl Parser<'_> {
    pub(super) fn variable_call_or_constant(&mut self) -> Run<Expression> {
        self.measured(|parser| {
            if parser.has(Change::UniformVariableSyntax) {
                return parser.postfix().map(|(operand, _)| operand);
            }
            let base = parser.base()?;
            if base.is_addressable() { parser.accesses(base) } else { Ok(base) }
        })
    }

    pub(super) fn variable_or_call(&mut self) -> Run<Expression> {
        let parsed = self.nested(Self::variable_call_or_constant)?;
        match parsed.kind {
            ExpressionKind::Variable(_)
            | ExpressionKind::Call(_)
            | ExpressionKind::Nullsafe { .. } => Ok(parsed),
            ExpressionKind::ClassConstant(..) => self.expected("'('"),
            _ => self.expected(DOUBLE_COLON),
        }
    }

    pub(super) fn writable_variable(&mut self) -> Run<Variable> {
        let parsed = self.variable_or_call()?;
        self.writable(parsed)
    }

    pub(super) fn writable(&self, expression: Expression) -> Run<Variable> {
        match expression.kind {
            ExpressionKind::Variable(variable) => {
                self.check_not_temporary(&variable).map(|()| variable)
            }
            ExpressionKind::Call(call) => {
                let is_method = matches!(call.target, CallTarget::Method(..));
                let callee = if is_method { "method" } else { "function" };
                self.refuse(format!("Can't use {callee} return value in write context"))
            }
            ExpressionKind::Nullsafe { .. } => {
                self.refuse("Can't use nullsafe operator in write context")
            }
            _ => self.unexpected(),
        }
    }

    pub(super) fn check_readable(&self, expression: &Expression) -> Run<()> {
        match &expression.kind {
            ExpressionKind::Variable(variable) if variable.appends() => {
                self.refuse("Cannot use [] for reading")
            }
            _ => Ok(()),
        }
    }

    pub(super) fn check_not_this(&self, target: &Variable) -> Run<()> {
        if self.is_this(target) { self.refuse("Cannot re-assign $this") } else { Ok(()) }
    }

    pub(super) fn is_this(&self, variable: &Variable) -> bool {
        variable.as_local().is_some_and(|local| Some(local) == self.function.this)
    }

    /// Tracks the depth of what `parse` reads, because each chained call wraps all before it.
    pub(super) fn measured<T>(&mut self, parse: fn(&mut Self) -> Run<T>) -> Run<T> {
        let outside = mem::replace(&mut self.deepest, self.depth);
        let parsed = parse(self);
        self.deepest = self.deepest.max(outside);
        parsed
    }

    /// Reads `$name[key]` anew, as the static property `Class::$name[key]`.
    pub(super) fn static_property(&self, class: ClassName, variable: Variable) -> Variable {
        let name = match variable.root {
            Root::Local(local) => Box::new(self.literal(self.function.locals[local].clone())),
            Root::Named(name) => name,
            _ => unreachable!("an indexed variable starts with `$`"),
        };
        Variable { root: Root::StaticProperty(class, name), ..variable }
    }

    pub(super) fn as_object(&self, object: Variable) -> Variable {
        if self.is_this(&object) { Variable { root: Root::This, ..object } } else { object }
    }

    pub(super) fn member_name(&mut self) -> Run<Expression> {
        if self.at_variable() {
            let name = self.indexed_variable()?.into();
            self.check_readable(&name)?;
            Ok(name)
        } else if self.eat("{") {
            self.expression_until("}")
        } else if self.peek() == Kind::Identifier {
            let name = self.advance().text;
            Ok(self.literal(name))
        } else {
            self.expected(&format!("{IDENTIFIER} or {VARIABLE} or '{{' or '$'"))
        }
    }

    pub(super) fn at_variable(&self) -> bool {
        self.peek() == Kind::Variable || self.at("$")
    }

    /// `$name` or `${expression}`.
    pub(super) fn variable_name(&mut self) -> Run<Root> {
        if self.peek() == Kind::Variable {
            return self.plain_variable().map(Root::Local);
        }
        if !self.eat("$") {
            return self.expected(&format!("{VARIABLE} or '$'"));
        }
        self.advance();
        self.braced_variable_name()
    }

    pub(super) fn braced_variable_name(&mut self) -> Run<Root> {
        let name = self.expression_until("}")?;
        match &name.kind {
            ExpressionKind::Literal(Value::String(name)) => self.local(name).map(Root::Local),
            _ => self.computed_name(name),
        }
    }

    /// The name may turn out to be `this`.
    pub(super) fn computed_name(&mut self, name: Expression) -> Run<Root> {
        self.local(b"this")?;
        Ok(Root::Named(Box::new(name)))
    }

    pub(super) fn element(&mut self) -> Run<Step> {
        let key = if self.advance().kind == Kind::Fixed("{") {
            Some(self.expression_until("}")?)
        } else if self.eat("]") {
            None
        } else {
            let key = self.or_else_expecting("']'", Self::expression)?;
            self.expect("]")?;
            Some(key)
        };
        Ok(Step {
            access: Access::Element(key.map(|key| self.normalized_key(key))),
            line: self.line(),
        })
    }

    /// PHP 5 makes a literal key such as "1" an integer at once, so `offsetGet` sees that too.
    fn normalized_key(&self, key: Expression) -> Expression {
        match key.kind {
            ExpressionKind::Literal(Value::String(text))
                if !self.has(Change::AbstractSyntaxTree) =>
            {
                Expression::literal(Key::normalized(text).into(), key.line)
            }
            _ => key,
        }
    }

    pub(super) fn expression_until(&mut self, closer: &'static str) -> Run<Expression> {
        let expression = self.expression()?;
        self.require(closer)?;
        Ok(expression)
    }

    pub(super) fn rooted(&self, root: Root) -> Variable {
        Variable { root, steps: Vec::new(), line: self.next_line() }
    }

    pub(super) fn finished(&self, variable: Variable) -> Variable {
        Variable { line: self.next_line(), ..variable }
    }

    pub(super) fn qualified_name(&mut self) -> Run<Name> {
        if self.peek() != Kind::Identifier {
            return self.expected(&format!(
                "{IDENTIFIER} or namespace (T_NAMESPACE) or \\\\ (T_NS_SEPARATOR)"
            ));
        }
        Ok(self.global_name().into())
    }
}

pub(super) fn as_variable(base: Expression) -> Variable {
    match base.kind {
        ExpressionKind::Variable(variable) => variable,
        _ => Variable { line: base.line, root: Root::Result(Box::new(base)), steps: Vec::new() },
    }
}

impl From<Variable> for Expression {
    fn from(variable: Variable) -> Self {
        Self { line: variable.line, kind: ExpressionKind::Variable(variable) }
    }
}

impl From<Expression> for MethodName {
    fn from(name: Expression) -> Self {
        match name.kind {
            ExpressionKind::Literal(Value::String(name)) => Self::Fixed(name.into()),
            _ => Self::Computed(name),
        }
    }
}
