//! The static checks. Those of types cover all code, whether or not it would run.

mod constants;
mod names;

use super::cross_cast::constant::{self, LiteralCast};
use super::cross_cast::{self, Plan, Refusal, annotation};
use super::error::{Compiled, Line, invalid};
use super::syntax::ast::{Assignment, Callee, Catch, Class, Expr, ExprKind, Routine};
use super::types::{THROWABLE, Type};
use super::world::World;

pub(super) fn check(world: &World<'_>) -> Compiled {
    let script = world.script;
    script.classes.iter().try_for_each(|class| annotation::check(world, class))?;
    let mut checker = Checker { world, literal_casts: Vec::new() };
    script.classes.iter().try_for_each(|class| checker.class(class))?;
    script.routines.iter().try_for_each(|routine| checker.routine(routine))?;
    script.body.iter().try_for_each(|body| checker.tree(body, &Type::Auto))?;
    constants::check(world)?;
    constant::try_literals(world, &checker.literal_casts)
}

struct Checker<'w, 's> {
    world: &'w World<'s>,
    literal_casts: Vec<LiteralCast<'s>>,
}

impl<'s> Checker<'_, 's> {
    /// `value` is written at a place that wants a type.
    fn place(&mut self, value: &'s Expr, wanted: &Type) -> Compiled {
        let (world, line) = (self.world, value.line);
        let refused = |Refusal(message)| invalid(line, message);
        if let Some(declared) = cross_cast::variable_type(world, value) {
            return cross_cast::admit_variable(world, declared, wanted).or_else(refused);
        }
        // cross-cast.time.literal; all else is cross-cast.time.run
        let ExprKind::Literal(literal) = &value.kind else { return Ok(()) };
        match cross_cast::plan(world, literal, None, wanted) {
            Ok(Plan::Calls(cast)) => self.literal_casts.push(LiteralCast { literal, line, cast }),
            Err(refusal) if cross_cast::checks_literal(world, literal, wanted) => {
                return refused(refusal);
            }
            _ => {}
        }
        Ok(())
    }

    fn class(&mut self, class: &'s Class) -> Compiled {
        for field in class.fields.values() {
            self.tree(&field.initial, &Type::Auto)?;
            // cross-cast.place.field
            self.place(&field.initial, &field.declared)?;
        }
        class.routines().try_for_each(|routine| self.routine(routine))
    }

    fn routine(&mut self, routine: &'s Routine) -> Compiled {
        for parameter in &routine.parameters {
            // cross-cast.place.default
            if let Some(default) = &parameter.default {
                self.place(default, &parameter.variable.declared)?;
            }
        }
        routine.code().try_for_each(|code| self.tree(code, &routine.returns))
    }

    /// Checks what is below `expr`, then `expr` itself. It stands in code that `returns` this type.
    fn tree(&mut self, expr: &'s Expr, returns: &Type) -> Compiled {
        expr.kind.children().into_iter().try_for_each(|child| self.tree(child, returns))?;
        names::check_use(self.world, expr)?;
        match &expr.kind {
            // cross-cast.place.declaration, cross-cast.place.assignment, cross-cast.place.field
            ExprKind::Assign {
                target,
                how: Assignment::Declaration | Assignment::Plain,
                value,
            } => {
                self.world.declared_type(target).map_or(Ok(()), |wanted| self.place(value, wanted))
            }
            ExprKind::Call { callee, arguments } => self.call(callee, arguments, expr.line),
            // cross-cast.place.return
            ExprKind::Return(Some(value)) if *returns != Type::Void => self.place(value, returns),
            ExprKind::Try { catches, .. } => self.catches(catches),
            _ => Ok(()),
        }
    }

    /// `methodscript.flow.exceptions`
    fn catches(&self, catches: &[Catch]) -> Compiled {
        for (position, Catch { line, caught, .. }) in catches.iter().enumerate() {
            if !self.world.is_subtype(caught, &THROWABLE) {
                return invalid(*line, format!("{caught} is no exception, so it cannot be caught"));
            }
            if catches[..position].iter().any(|earlier| earlier.caught == *caught) {
                return invalid(*line, format!("{caught} is already caught"));
            }
        }
        Ok(())
    }

    /// `methodscript.class.arguments`, `cross-cast.place.argument`
    fn call(&mut self, callee: &Callee, arguments: &'s [Expr], line: Line) -> Compiled {
        let Some(routine) = self.world.callee(callee, arguments.len()) else { return Ok(()) };
        if !routine.takes(arguments.len()) {
            return invalid(line, routine.wrong_count(arguments.len()));
        }
        let mut pairs = arguments.iter().zip(&routine.parameters);
        pairs.try_for_each(|(value, parameter)| self.place(value, &parameter.variable.declared))
    }
}
