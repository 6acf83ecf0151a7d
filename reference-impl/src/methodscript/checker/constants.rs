//! `methodscript.values.constants`: what MethodScript works out while it compiles.
//!
//! It then drops the code that a constant condition rules out, and only in the rest does it look
//! for unknown functions and for a `break` with nothing to leave.

use super::names;
use crate::methodscript::cross_cast::{self, Refusal};
use crate::methodscript::error::{CompileError, Compiled, invalid, unsupported};
use crate::methodscript::runtime::{Trials, library};
use crate::methodscript::syntax::ast::{Callee, Connective, Expr, ExprKind, Routine, RoutineKind};
use crate::methodscript::value::Value;
use crate::methodscript::world::World;

pub(super) fn check(world: &World<'_>) -> Compiled {
    let script = world.script;
    let mut folder = Folder { world, trials: Trials::new(world) };
    let methods = script.classes.iter().flat_map(|class| class.routines());
    script.routines.iter().chain(methods).try_for_each(|routine| folder.routine(routine))?;
    let fields = script.classes.iter().flat_map(|class| class.fields.values());
    let mut rest = fields.map(|field| &field.initial).chain(&script.body);
    rest.try_for_each(|code| folder.fold(code, Position::TOP).map(drop))
}

struct Folder<'w, 's> {
    world: &'w World<'s>,
    trials: Trials<'w, 's>,
}

/// Where an expression stands.
#[derive(Clone, Copy)]
struct Position {
    is_dropped: bool,
    /// How many loops and switches of its routine are around it.
    loops: usize,
}

impl Position {
    const TOP: Self = Self { is_dropped: false, loops: 0 };

    fn dropped_if(self, is_ruled_out: bool) -> Self {
        Self { is_dropped: self.is_dropped || is_ruled_out, ..self }
    }
}

impl Folder<'_, '_> {
    fn routine(&mut self, routine: &Routine) -> Compiled {
        for parameter in &routine.parameters {
            let Some(default) = &parameter.default else { continue };
            let value = self.fold(default, Position::TOP)?;
            if routine.kind != RoutineKind::Proc {
                continue;
            }
            let wanted = &parameter.variable.declared;
            match value.map(|value| cross_cast::plan(self.world, &value, None, wanted)) {
                Some(Err(Refusal(message))) => return invalid(default.line, message),
                _ if is_inert(default) => {}
                _ => return unsupported(default.line, "a proc's default that runs code"),
            }
        }
        self.fold(&routine.body, Position::TOP).map(drop)
    }

    /// The value of `expr`, if it is a constant.
    fn fold(&mut self, expr: &Expr, mut position: Position) -> Compiled<Option<Value>> {
        match &expr.kind {
            ExprKind::Literal(value) => return Ok(Some(value.clone())),
            ExprKind::If { branches, otherwise } => {
                return self.branches(branches, otherwise.as_deref(), position);
            }
            ExprKind::Logic { connective, operands } if *connective != Connective::FirstTrue => {
                return self.logic(*connective == Connective::And, operands, position);
            }
            ExprKind::Break(count) if *count > position.loops && !position.is_dropped => {
                return invalid(expr.line, "`break` has no loop or `switch` to leave");
            }
            ExprKind::Loop(_) | ExprKind::Foreach(_) | ExprKind::Switch { .. } => {
                position.loops += 1
            }
            _ => {}
        }
        let children = match &expr.kind {
            ExprKind::Assign { target, value, .. } => {
                [target.kind.children(), vec![value]].concat()
            }
            other => other.children(),
        };
        let values = children.into_iter().map(|child| self.fold(child, position));
        let values = values.collect::<Compiled<Vec<_>>>()?;
        match (&expr.kind, values.as_slice()) {
            (ExprKind::Call { callee: Callee::Function(name), .. }, _) => {
                match names::check_function(name, values.len(), expr.line) {
                    Err(CompileError::Invalid { .. }) if position.is_dropped => Ok(None),
                    outcome => outcome.and_then(|()| self.apply(name, values, expr)),
                }
            }
            (ExprKind::Sequence { .. }, _) if !expr.is_statement => {
                self.apply("sconcat", values, expr)
            }
            (ExprKind::InstanceOf { wanted, .. }, [Some(value)]) => {
                Ok(Some(Value::Boolean(self.world.is_instance(value, wanted))))
            }
            (ExprKind::Index { key, .. }, [Some(value), known_key]) => {
                let is_slice = matches!(key.kind, ExprKind::Slice(..));
                match (value, known_key) {
                    (Value::String(_), None | Some(Value::Int(_))) | (Value::Type(_), _) => {
                        Ok(None)
                    }
                    (_, None) if !is_slice => Ok(None),
                    _ => {
                        invalid(expr.line, format!("this {} has no such element", value.own_type()))
                    }
                }
            }
            _ => Ok(None),
        }
    }

    fn apply(
        &mut self,
        name: &str,
        values: Vec<Option<Value>>,
        call: &Expr,
    ) -> Compiled<Option<Value>> {
        let values: Option<Vec<_>> = values.into_iter().collect();
        values.map_or(Ok(None), |values| self.trials.fold(name, &values, call.line))
    }

    fn branches(
        &mut self,
        branches: &[(Expr, Expr)],
        otherwise: Option<&Expr>,
        mut position: Position,
    ) -> Compiled<Option<Value>> {
        // The value of the first branch that may be taken, if it surely is.
        let mut first = None;
        for (condition, body) in branches {
            let truth = self.fold(condition, position)?.map(|value| value.is_true());
            let value = self.fold(body, position.dropped_if(truth == Some(false)))?;
            if truth != Some(false) {
                first.get_or_insert(value.filter(|_| truth.is_some()));
            }
            position = position.dropped_if(truth == Some(true));
        }
        let last = otherwise.map(|body| self.fold(body, position)).transpose()?;
        Ok(first.or(last).flatten())
    }

    /// `goes_on` is the truth of an operand that lets the next one matter.
    fn logic(
        &mut self,
        goes_on: bool,
        operands: &[Expr],
        mut position: Position,
    ) -> Compiled<Option<Value>> {
        let mut truth = Some(goes_on);
        for operand in operands {
            let own = self.fold(operand, position)?.map(|value| value.is_true());
            position = position.dropped_if(own == Some(!goes_on));
            if truth == Some(goes_on) {
                truth = own;
            }
        }
        Ok(truth.map(Value::Boolean))
    }
}

/// MethodScript also evaluates a proc's default while it compiles. Whether that cannot be noticed.
fn is_inert(default: &Expr) -> bool {
    match &default.kind {
        ExprKind::Variable(_) | ExprKind::Static { .. } | ExprKind::Closure(_) => true,
        ExprKind::Array { .. }
        | ExprKind::As { .. }
        | ExprKind::Call { callee: Callee::New(_), .. } => {
            default.kind.children().into_iter().all(is_inert)
        }
        _ => library::is_constant(default),
    }
}
