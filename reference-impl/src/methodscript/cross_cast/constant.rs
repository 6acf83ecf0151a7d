//! Trying a constant `cast()` on a literal, at compile time.

use std::collections::{HashMap, HashSet};
use std::ptr;

use crate::methodscript::error::{Compiled, Line, invalid};
use crate::methodscript::runtime::{Trials, library};
use crate::methodscript::syntax::ast::{Callee, Class, Expr, ExprKind, Routine};
use crate::methodscript::value::Value;
use crate::methodscript::world::World;

/// A literal that reaches its place through a `cast()`.
pub(crate) struct LiteralCast<'s> {
    pub(crate) literal: &'s Value,
    pub(crate) line: Line,
    pub(crate) cast: &'s Routine,
}

/// `cross-cast.constant.refusal`. It runs code, so the rest of the program must be checked first.
pub(crate) fn try_literals<'s>(world: &World<'s>, casts: &[LiteralCast<'s>]) -> Compiled {
    let mut trials = Trials::new(world);
    let mut constancy = HashMap::new();
    for &LiteralCast { literal, line, cast } in casts {
        if *constancy.entry(ptr::from_ref(cast)).or_insert_with(|| is_constant(world, cast))
            && let Some(reason) = trials.refusal(cast, literal)
        {
            let (wanted, found) = (&cast.returns, literal.own_type());
            return invalid(
                line,
                format!("expected {wanted}, but its cast() refuses this {found}: {reason}"),
            );
        }
    }
    Ok(())
}

/// `cross-cast.constant.effects`: whether no code that `cast` can reach names an effect.
fn is_constant<'s>(world: &World<'s>, cast: &'s Routine) -> bool {
    let mut pending: Vec<&Expr> = cast.code().collect();
    let mut seen = HashSet::new();
    while let Some(expr) = pending.pop() {
        if !seen.insert(ptr::from_ref(expr)) {
            continue;
        }
        if is_effect(world, &expr.kind) {
            return false;
        }
        match &expr.kind {
            ExprKind::Call { callee, arguments } => {
                pending.extend(called_code(world, callee, arguments.len()));
            }
            ExprKind::Closure(index) => pending.extend(world.script.routines[*index].code()),
            _ => {}
        }
        pending.extend(expr.kind.children());
    }
    true
}

fn is_effect(world: &World<'_>, kind: &ExprKind) -> bool {
    match kind {
        ExprKind::Call { callee: Callee::Function(name), .. } => library::has_effect(name),
        ExprKind::Static { owner, name } => world.field(owner, name).is_some(),
        ExprKind::Field { receiver, name } => {
            let is_static_in =
                |class: &Class| world.field(&class.name, name).is_some_and(|field| field.is_static);
            match world.known_class(receiver) {
                Some(known) => is_static_in(known),
                None => world.script.classes.iter().any(is_static_in),
            }
        }
        _ => false,
    }
}

fn called_code<'s>(world: &World<'s>, callee: &Callee, argument_count: usize) -> Vec<&'s Expr> {
    let named = world.callee(callee, argument_count).into_iter().flat_map(Routine::code);
    match callee {
        Callee::Method { name, .. } => {
            let methods = world.script.classes.iter().filter_map(|class| class.methods.get(name));
            methods.flat_map(Routine::code).collect()
        }
        Callee::Proc(name) => {
            let procs = world.script.routines.iter().filter(|proc| proc.name == *name);
            procs.flat_map(Routine::code).collect()
        }
        Callee::New(class) => {
            let initial_values = world.instance_fields(class).map(|field| &field.initial);
            named.chain(initial_values).collect()
        }
        _ => named.collect(),
    }
}
