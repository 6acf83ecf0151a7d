//! `methodscript.names.known`: whether what a program names exists.

use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::runtime::{TO_STRING, library};
use crate::methodscript::syntax::ast::{Callee, Class, Expr, ExprKind, RoutineKind};
use crate::methodscript::syntax::subset;
use crate::methodscript::world::World;

/// Checks the name that `expr` itself uses, not those of its operands.
pub(super) fn check_use(world: &World<'_>, expr: &Expr) -> Compiled {
    let line = expr.line;
    match &expr.kind {
        ExprKind::Call { callee, .. } => check_callee(world, callee, line),
        ExprKind::Field { receiver, name } => {
            check_member(world, receiver, name, line, |class| class.fields.contains_key(name))
        }
        ExprKind::Static { owner, name } => {
            let exists = match world.enumeration(owner) {
                Some(enumeration) => enumeration.constants.contains_key(name),
                None => world.field(owner, name).is_some_and(|field| field.is_static),
            };
            require(exists, line, || format!("{owner} has no constant or static field {name}"))
        }
        // methodscript.enum.constants
        ExprKind::Assign { target, .. } => match &target.kind {
            ExprKind::Static { owner, name } => require(world.class(owner).is_some(), line, || {
                format!("the constant {owner}::{name} cannot be assigned to")
            }),
            _ => Ok(()),
        },
        _ => Ok(()),
    }
}

fn check_callee(world: &World<'_>, callee: &Callee, line: Line) -> Compiled {
    match callee {
        Callee::Function(_) | Callee::Proc(_) | Callee::Value => Ok(()),
        Callee::New(name) => {
            let is_concrete = world.class(name).is_some_and(|class| !class.is_abstract);
            require(is_concrete, line, || format!("`new` cannot make an instance of {name}"))
        }
        Callee::Static { class, name } => {
            let exists = world
                .method(class, name)
                .is_some_and(|method| method.kind == RoutineKind::StaticMethod);
            require(exists, line, || format!("{class} has no static method {name}()"))
        }
        Callee::Method { name, .. } if &**name == TO_STRING => Ok(()),
        Callee::Method { receiver, name } => {
            check_member(world, receiver, name, line, |class| class.methods.contains_key(name))
        }
    }
}

pub(super) fn check_function(name: &str, argument_count: usize, line: Line) -> Compiled {
    match library::find(name) {
        Some(function) if function.takes(argument_count) => Ok(()),
        Some(function) if function.has_fixed_arity() => {
            invalid(line, format!("{name}() cannot be given {argument_count} argument(s)"))
        }
        Some(_) => unsupported(line, format!("{name}() with {argument_count} argument(s)")),
        None if subset::is_function(name) => unsupported(line, format!("the function {name}()")),
        None => invalid(line, format!("there is no function named {name}")),
    }
}

/// `methodscript.class.receiver`: the receiver may be of the known class, or of any subclass.
fn check_member(
    world: &World<'_>,
    receiver: &Expr,
    name: &str,
    line: Line,
    declares_it: impl Fn(&Class) -> bool,
) -> Compiled {
    let Some(known) = world.known_class(receiver) else { return Ok(()) };
    let mut lineages = world.script.classes.iter().map(|class| world.lineage(&class.name));
    let may_exist = lineages.any(|lineage| {
        lineage.iter().any(|class| class.name == known.name)
            && lineage.iter().any(|class| declares_it(class))
    });
    require(may_exist, line, || format!("{} has no member {name}", known.name))
}

fn require(holds: bool, line: Line, otherwise: impl FnOnce() -> String) -> Compiled {
    if holds { Ok(()) } else { invalid(line, otherwise()) }
}
