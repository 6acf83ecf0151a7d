//! Code that is run for what it does: sequences, branches, loops and `try`.

use std::ops::ControlFlow;

use super::Machine;
use super::calls::Argument;
use super::stop::{Cause, Evaluated, Stop};
use crate::methodscript::syntax::ast::{Catch, Expr, ExprKind, Foreach, Loop};
use crate::methodscript::types::Type;
use crate::methodscript::value::{Entries, Value};

impl<'s> Machine<'_, 's> {
    pub(super) fn execute(&mut self, expr: &'s Expr) -> Evaluated<()> {
        let outcome = self.descend(0, |machine| match &expr.kind {
            ExprKind::Sequence { items, .. } => {
                items.iter().try_for_each(|item| machine.execute(item))
            }
            ExprKind::If { .. } | ExprKind::Switch { .. } => {
                let run = |machine: &mut Self, body| machine.execute(body).map(|()| Value::Void);
                machine.branch(expr, run).map(drop)
            }
            ExprKind::Loop(parts) => machine.repeat(parts),
            ExprKind::Foreach(parts) => machine.for_each(parts),
            ExprKind::Try { body, catches, finally } => {
                machine.attempt(body, catches, finally.as_deref())
            }
            ExprKind::Proc(routine) => machine.define_proc(*routine),
            _ => machine.evaluate(expr).map(drop),
        });
        outcome.map_err(|stop| stop.at(expr.line))
    }

    /// Gives `run` the code that an `if` or a `switch` chooses.
    pub(super) fn branch(
        &mut self,
        expr: &'s Expr,
        run: fn(&mut Self, &'s Expr) -> Evaluated,
    ) -> Evaluated {
        match &expr.kind {
            ExprKind::If { branches, otherwise } => {
                for (condition, body) in branches {
                    if self.evaluate(condition)?.is_true() {
                        return run(self, body);
                    }
                }
                otherwise.as_ref().map_or(Ok(Value::Void), |body| run(self, body))
            }
            ExprKind::Switch { value, cases, otherwise } => {
                let value = self.evaluate(value)?;
                let chosen = self.case_for(&value, cases)?.or(otherwise.as_deref());
                let outcome = chosen.map_or(Ok(Value::Void), |body| run(self, body));
                outcome.or_else(|stop| absorb_break(stop).map(|()| Value::Void))
            }
            _ => unreachable!("nothing else has branches"),
        }
    }

    fn case_for(
        &mut self,
        value: &Value,
        cases: &'s [(Vec<Value>, Expr)],
    ) -> Evaluated<Option<&'s Expr>> {
        if matches!(value, Value::Boolean(_)) {
            return Err(Stop::unsupported("a `switch` on a boolean"));
        }
        for (labels, body) in cases {
            for label in labels {
                if self.are_equal(value, label)? {
                    return Ok(Some(body));
                }
            }
        }
        Ok(None)
    }

    /// Runs the body of a loop. If the loop goes on, tells how many turns it is to skip.
    fn turn(&mut self, body: &'s Expr) -> Evaluated<ControlFlow<(), usize>> {
        let Err(stop) = self.execute(body) else { return Ok(ControlFlow::Continue(0)) };
        match *stop.cause {
            Cause::Continue(count) => Ok(ControlFlow::Continue(count - 1)),
            _ => absorb_break(stop).map(ControlFlow::Break),
        }
    }

    /// `methodscript.flow.control`
    fn repeat(&mut self, parts: &'s Loop) -> Evaluated<()> {
        let Loop { start, condition, tests_first, step, body, otherwise } = parts;
        start.iter().try_for_each(|start| self.execute(start))?;
        if *tests_first && !self.evaluate(condition)?.is_true() {
            return otherwise.iter().try_for_each(|code| self.execute(code));
        }
        let mut skips = 0;
        loop {
            // Only a loop with a step can skip a turn.
            if skips > 0 && step.is_some() {
                skips -= 1;
            } else {
                let ControlFlow::Continue(count) = self.turn(body)? else { return Ok(()) };
                skips = count;
            }
            step.iter().try_for_each(|step| self.execute(step))?;
            if !self.evaluate(condition)?.is_true() {
                return Ok(());
            }
        }
    }

    /// `cross-cast.place.foreach`
    fn for_each(&mut self, parts: &'s Foreach) -> Evaluated<()> {
        let array = match parts.array.kind {
            ExprKind::Slice(start, end) => self.numbers_of_slice(start, end)?,
            _ => self.evaluate(&parts.array)?,
        };
        let array = array.as_iterable()?;
        if let Some(code) = parts.otherwise.as_ref().filter(|_| array.len() == 0) {
            return self.execute(code);
        }
        for variable in
            parts.key.iter().chain([&parts.element]).filter(|one| one.declared != Type::Auto)
        {
            self.set_variable(&variable.name, &variable.declared, Value::Null);
        }
        let resizings = array.is_list().then(|| array.resizings());
        let keys = self.heap.table(Entries::List(array.keys()))?;
        let mut position = 0;
        while let Some(key) = keys.at(position) {
            let element = self.element(array, &key)?;
            if let Some(variable) = &parts.key {
                self.declare(variable, Argument::auto(key))?;
            }
            self.declare(&parts.element, Argument::auto(element))?;
            let ControlFlow::Continue(skips) = self.turn(&parts.body)? else { break };
            if resizings.is_some_and(|before| before != array.resizings()) {
                return Err(Stop::unsupported("resizing a list inside its `foreach`"));
            }
            position += 1 + skips;
        }
        Ok(())
    }

    /// `methodscript.flow.exceptions`
    fn attempt(
        &mut self,
        body: &'s Expr,
        catches: &'s [Catch],
        finally: Option<&'s Expr>,
    ) -> Evaluated<()> {
        let outcome = self.execute(body).or_else(|stop| self.catch(stop, catches));
        let is_given_up = outcome.as_ref().is_err_and(|stop| {
            matches!(*stop.cause, Cause::Limit(_) | Cause::Unsupported(_) | Cause::EffectInTrial)
        });
        finally.filter(|_| !is_given_up).map_or(Ok(()), |finally| self.execute(finally))?;
        outcome
    }

    fn catch(&mut self, stop: Stop, catches: &'s [Catch]) -> Evaluated<()> {
        let Cause::Thrown(thrown) = &*stop.cause else { return Err(stop) };
        let covers =
            |catch: &&Catch| self.world.is_subtype(&Type::Exception(thrown.class), &catch.caught);
        let Some(Catch { variable, body, .. }) = catches.iter().find(covers) else {
            return Err(stop);
        };
        let Some(name) = variable else { return self.execute(body) };
        self.set_variable(name, &Type::Array, Value::Exception(thrown.clone()));
        self.execute(body)?;
        self.set_variable(name, &Type::Auto, Value::Null);
        Ok(())
    }
}

/// What is left of `stop` outside a loop or `switch` that it ends.
fn absorb_break(mut stop: Stop) -> Evaluated<()> {
    match &mut *stop.cause {
        Cause::Break(1) => return Ok(()),
        Cause::Break(count) => *count -= 1,
        _ => {}
    }
    Err(stop)
}
