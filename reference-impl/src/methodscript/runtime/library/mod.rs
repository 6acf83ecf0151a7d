//! The built-in functions. They take values as they are: no argument of theirs cross casts.

mod arrays;
mod callbacks;
mod logic;
mod math;
mod program;
mod sorting;
mod strings;
mod types;

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::Machine;
use super::stop::Evaluated;
use crate::methodscript::syntax::ast::{Callee, Expr, ExprKind};
use crate::methodscript::value::Value;

pub(crate) struct Function {
    name: &'static str,
    arity: RangeInclusive<usize>,
    nature: Nature,
    body: Body,
}

#[derive(PartialEq, Eq)]
enum Nature {
    /// The compiler calls it, if it knows the arguments.
    Folded,
    Plain,
    /// It reaches outside the call that it stands in.
    Effect,
}

type Body = fn(&mut Machine<'_, '_>, &[Value]) -> Evaluated;

/// The end of an arity that has none.
const MANY: usize = usize::MAX;

static FUNCTIONS: LazyLock<FxHashMap<&str, &Function>> = LazyLock::new(|| {
    let modules = [
        arrays::FUNCTIONS,
        callbacks::FUNCTIONS,
        logic::FUNCTIONS,
        math::FUNCTIONS,
        program::FUNCTIONS,
        sorting::FUNCTIONS,
        strings::FUNCTIONS,
        types::FUNCTIONS,
    ];
    modules.into_iter().flatten().map(|function| (function.name, function)).collect()
});

pub(crate) fn find(name: &str) -> Option<&'static Function> {
    FUNCTIONS.get(name).copied()
}

/// `cross-cast.constant.effects`
pub(crate) fn has_effect(name: &str) -> bool {
    find(name).is_some_and(|function| function.nature == Nature::Effect)
}

/// Whether `expr` only applies functions that the compiler folds to literals.
pub(crate) fn is_constant(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Literal(_) => true,
        ExprKind::Call { callee: Callee::Function(name), arguments } => {
            find(name).is_some_and(|function| function.folds(arguments.len()))
                && arguments.iter().rev().all(is_constant)
        }
        ExprKind::Logic { .. } | ExprKind::InstanceOf { .. } | ExprKind::If { .. } => {
            expr.kind.children().into_iter().all(is_constant)
        }
        _ => false,
    }
}

impl Function {
    pub(crate) fn takes(&self, argument_count: usize) -> bool {
        self.arity.contains(&argument_count)
    }

    /// Whether MethodScript's compiler counts its arguments.
    pub(crate) fn has_fixed_arity(&self) -> bool {
        *self.arity.end() != MANY
    }

    pub(super) fn folds(&self, argument_count: usize) -> bool {
        self.nature == Nature::Folded && self.takes(argument_count)
    }

    pub(super) fn call(&self, machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
        if self.nature == Nature::Effect {
            machine.permit_effect()?;
        }
        machine.descend(values.len(), |machine| (self.body)(machine, values))
    }
}

const fn folded(name: &'static str, arity: RangeInclusive<usize>, body: Body) -> Function {
    Function { name, arity, nature: Nature::Folded, body }
}

const fn plain(name: &'static str, arity: RangeInclusive<usize>, body: Body) -> Function {
    Function { name, arity, nature: Nature::Plain, body }
}

const fn effect(name: &'static str, arity: RangeInclusive<usize>, body: Body) -> Function {
    Function { name, arity, nature: Nature::Effect, body }
}
