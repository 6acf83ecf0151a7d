//! Running code for the compiler. It prints nothing, leaves nothing behind, and always ends.

use super::stop::Cause;
use super::{Machine, Mode, library};
use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::limits;
use crate::methodscript::syntax::ast::Routine;
use crate::methodscript::types::STACK_OVERFLOW;
use crate::methodscript::value::Value;
use crate::methodscript::world::World;

pub(crate) struct Trials<'w, 's> {
    /// Its steps are those that are left for the whole program.
    machine: Machine<'w, 's>,
}

impl<'w, 's> Trials<'w, 's> {
    pub(crate) fn new(world: &'w World<'s>) -> Self {
        let mut machine = Machine::new(world, Mode::Trial, limits::TRIAL_STEPS_PER_PROGRAM);
        machine.define_all_procs();
        Self { machine }
    }

    /// `methodscript.values.constants`. None if the call is left to run time.
    pub(crate) fn fold(
        &mut self,
        name: &str,
        values: &[Value],
        line: Line,
    ) -> Compiled<Option<Value>> {
        let function = library::find(name).filter(|function| function.folds(values.len()));
        match function.map(|function| function.call(&mut self.machine, values)).transpose() {
            Ok(value) => Ok(value),
            Err(stop) => match *stop.cause {
                Cause::Thrown(thrown) => invalid(line, &*thrown.message),
                Cause::Unsupported(construct) => unsupported(line, construct),
                _ => Ok(None),
            },
        }
    }

    /// Why `cast` throws or dies on `literal`. None if it returns, or if the trial is given up:
    /// `cross-cast.constant.invisible`, `cross-cast.constant.bounded`.
    pub(crate) fn refusal(&mut self, cast: &'s Routine, literal: &Value) -> Option<String> {
        let steps = self.machine.steps_left.min(limits::TRIAL_STEPS_PER_LITERAL);
        let mut machine = Machine::new(self.machine.world, Mode::Trial, steps);
        machine.frame.procs = self.machine.frame.procs.clone();
        let outcome = machine.call_cast(cast, literal.clone());
        self.machine.steps_left -= steps - machine.steps_left;
        match *outcome.err()?.cause {
            Cause::Thrown(thrown) if thrown.class != STACK_OVERFLOW => {
                Some(format!("it throws {}: {}", thrown.class, thrown.message))
            }
            Cause::Died => Some(format!("it dies: {}", machine.output.trim_end())),
            _ => None,
        }
    }
}
