//! Procs, closures and methods: their parameters and their code.

use std::collections::HashSet;
use std::mem;

use super::Parser;
use super::ast::{Expr, ExprKind, Parameter, Routine, RoutineKind};
use super::lexer::{Token, is_name_part};
use super::scope::{Place, Scope};
use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::types::Type;

/// A parameter before it is declared in the scope of its routine.
struct Written<'t> {
    line: Line,
    declared: Option<Type>,
    name: &'t str,
    default: Option<Expr>,
}

impl<'t> Parser<'t> {
    /// `proc _name(parameters) { code }` or `proc(_name, parameters, code)`
    pub(super) fn proc(&mut self, returns: Type) -> Compiled<ExprKind> {
        let (line, is_call) = (self.line(), self.at_call());
        self.advance();
        let has_block = self.has_block(usize::from(!is_call && self.at_call()));
        self.position += usize::from(is_call);
        let name = match self.peek().clone() {
            Token::Word(word) if is_call || (self.at_call() && has_block) => word.to_owned(),
            Token::String(text) if is_call => text,
            _ => return unsupported(line, "this form of `proc`"),
        };
        let rest = name.strip_prefix('_').filter(|rest| rest.starts_with(char::is_alphanumeric));
        if !rest.is_some_and(|rest| rest.chars().all(is_name_part)) {
            return invalid(line, format!("the name of the proc {name} must be `_` and a word"));
        }
        self.advance();
        if !(is_call && self.at(")")) {
            self.need(if is_call { "," } else { "(" })?;
        }
        let proc = self.routine(&name, RoutineKind::Proc, returns, has_block)?;
        Ok(ExprKind::Proc(self.register(proc)))
    }

    /// `closure(parameters) { code }` or `closure(parameters, code)`
    pub(super) fn closure(&mut self, returns: Type) -> Compiled<Expr> {
        let (line, word) = (self.line(), self.word("`closure`")?);
        let kind =
            if word == "closure" { RoutineKind::Closure } else { RoutineKind::IsolatedClosure };
        let has_block = self.has_block(0);
        self.advance();
        let closure = self.routine(word, kind, returns, has_block)?;
        Expr::new(ExprKind::Closure(self.register(closure)), line)
    }

    pub(super) fn method(&mut self, name: &str, returns: Type, place: Place) -> Compiled<Routine> {
        let is_static = matches!(place, Place::StaticMember);
        let kind = if is_static { RoutineKind::StaticMethod } else { RoutineKind::Method };
        if self.at("(") && !self.has_block(0) {
            return unsupported(self.line(), "a method without a body");
        }
        self.expect("(")?;
        self.in_own_scope(place, |parser| parser.routine(name, kind, returns, true))
    }

    pub(super) fn in_own_scope<T>(
        &mut self,
        place: Place,
        parse: impl FnOnce(&mut Self) -> Compiled<T>,
    ) -> Compiled<T> {
        let outer = mem::replace(&mut self.scope, Scope::new(place));
        let parsed = parse(self);
        self.scope = outer;
        parsed
    }

    fn register(&mut self, routine: Routine) -> usize {
        self.script.routines.push(routine);
        self.script.routines.len() - 1
    }

    /// From the first parameter on. Without a block, the last argument is the code.
    fn routine(
        &mut self,
        name: &str,
        kind: RoutineKind,
        returns: Type,
        has_block: bool,
    ) -> Compiled<Routine> {
        let mut written = Vec::new();
        while !self.at(")") && (has_block || !self.is_ahead(self.argument_length(), ")")) {
            written.push(self.parameter()?);
            if !self.at(")") {
                self.need(",")?;
            }
        }
        let rest = |parser: &mut Self| {
            let mentions = parser.scope.mentions;
            let parameters = parser.declare_parameters(written, kind)?;
            if !has_block && parser.at(")") && (kind == RoutineKind::Proc || !parameters.is_empty())
            {
                return parser.outside_the_subset();
            }
            let code = (!has_block).then(|| parser.sequence()).transpose()?;
            parser.need(")")?;
            let body = code.map_or_else(|| parser.block(), Ok)?;
            let variable_count = parser.scope.mentions - mentions;
            Ok(Routine { name: name.into(), kind, returns, parameters, body, variable_count })
        };
        match kind {
            RoutineKind::Proc | RoutineKind::IsolatedClosure => {
                self.in_own_scope(Place::OutsideClasses, rest)
            }
            _ => self.in_block(rest),
        }
    }

    fn parameter(&mut self) -> Compiled<Written<'t>> {
        let line = self.line();
        let is_call = self.at("assign") && self.at_call();
        self.position += 2 * usize::from(is_call);
        let declared =
            (!is_call && self.at_declaration()).then(|| self.union_type()).transpose()?;
        let name = self.variable_name()?;
        let has_default = self.eat(if is_call { "," } else { "=" });
        let default = has_default.then(|| self.assigned_value()).transpose()?;
        if is_call {
            self.need(")")?;
        }
        Ok(Written { line, declared, name, default })
    }

    /// `methodscript.names.unique`
    fn declare_parameters(
        &mut self,
        written: Vec<Written<'t>>,
        kind: RoutineKind,
    ) -> Compiled<Vec<Parameter>> {
        let mut names = HashSet::new();
        let declare = |Written { line, declared, name, default }| {
            let is_closure = matches!(kind, RoutineKind::Closure | RoutineKind::IsolatedClosure);
            match (names.insert(name), is_closure) {
                (false, false) => return invalid(line, format!("@{name} is already a parameter")),
                (true, _) if name != "arguments" => {}
                _ => return unsupported(line, format!("the parameter @{name}")),
            }
            let has_type = declared.is_some();
            let variable = self.scope.declare(name, declared.unwrap_or(Type::Auto), line)?;
            Ok(Parameter { variable, has_type, default })
        };
        written.into_iter().map(declare).collect()
    }
}
