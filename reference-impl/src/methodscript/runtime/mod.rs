//! The evaluator. It runs only programs that the checker has passed.

mod arrays;
mod calls;
mod control;
mod equality;
mod expressions;
mod heap;
pub(super) mod library;
mod locations;
mod numbers;
mod routines;
mod stop;
mod text;
mod trials;

use std::collections::HashMap;
use std::rc::Rc;

use castiron_spec::Observation;
use rustc_hash::FxHashMap;

use self::calls::Argument;
use self::heap::Heap;
use self::stop::{Cause, Evaluated, Stop};
pub(super) use self::text::TO_STRING;
pub(super) use self::trials::Trials;
use super::cross_cast::{self, Plan, Refusal};
use super::error::Compiled;
use super::limits;
use super::syntax::ast::Routine;
use super::types::{Name, STACK_OVERFLOW, Type};
use super::value::{Entries, Procs, Table, Value};
use super::world::World;

pub(super) fn run(world: &World<'_>) -> Compiled<Observation> {
    let mut machine = Machine::new(world, Mode::Run, limits::STEPS);
    let error = machine.run_script().err().map_or(Ok(None), Stop::into_error)?;
    Ok(Observation { stdout: machine.output.into_bytes(), diagnostics: Vec::new(), error })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Run,
    Trial,
}

struct Machine<'w, 's> {
    world: &'w World<'s>,
    mode: Mode,
    output: String,
    frame: Frame,
    /// What `export` has stored.
    exports: Rc<Table>,
    /// By the declaring class and the field's name.
    static_fields: HashMap<(Name, Name), Value>,
    depth: usize,
    steps_left: u64,
    heap: Heap,
}

/// What the innermost call sees.
#[derive(Default)]
struct Frame {
    variables: FxHashMap<Name, Value>,
    /// Of the variables whose declaration has been run.
    types: FxHashMap<Name, Type>,
    procs: Procs,
}

/// How many values held aside weigh as much as one level of [`limits::DEPTH`].
const VALUES_PER_LEVEL: usize = 32;

impl<'w, 's> Machine<'w, 's> {
    fn new(world: &'w World<'s>, mode: Mode, steps_left: u64) -> Self {
        let mut heap = Heap::default();
        Self {
            world,
            mode,
            output: String::new(),
            frame: Frame::default(),
            exports: heap.adopt(Entries::new(true)),
            static_fields: HashMap::new(),
            depth: 0,
            steps_left,
            heap,
        }
    }

    fn run_script(&mut self) -> Evaluated<()> {
        self.define_all_procs();
        self.initialize_static_fields()?;
        self.frame = Frame::default();
        self.world.script.body.iter().try_for_each(|body| self.execute(body))
    }

    /// Every value passes through here on its way to a place.
    fn convert(&mut self, Argument { value, source }: Argument<'s>, wanted: &Type) -> Evaluated {
        if *wanted == Type::Auto {
            return Ok(value);
        }
        let held_as = source.and_then(|source| cross_cast::variable_type(self.world, source));
        let converted = match cross_cast::plan(self.world, &value, held_as, wanted) {
            Ok(Plan::Fits) => Ok(value),
            Ok(Plan::Becomes(result)) => Ok(result),
            Ok(Plan::Calls(cast)) => self.call_cast(cast, value),
            Err(Refusal(message)) => Err(Stop::cast_exception(message)),
        };
        match source {
            Some(source) => converted.map_err(|stop| stop.at(source.line)),
            None => converted,
        }
    }

    fn call_cast(&mut self, cast: &'s Routine, value: Value) -> Evaluated {
        // The result of a `cast()` may need a `cast()` in turn, after its call has ended.
        self.descend(0, |machine| machine.call_with(cast, Value::Null, vec![Argument::auto(value)]))
    }

    /// Every recursion of the evaluator passes through here. `work` holds `width` values aside.
    fn descend<T>(
        &mut self,
        width: usize,
        work: impl FnOnce(&mut Self) -> Evaluated<T>,
    ) -> Evaluated<T> {
        let levels = 1 + width / VALUES_PER_LEVEL;
        if self.depth + levels > limits::DEPTH {
            return Err(Stop::exception(STACK_OVERFLOW, "calls or data are nested too deeply"));
        }
        self.spend(levels as u64)?;
        self.depth += levels;
        let outcome = work(self);
        self.depth -= levels;
        outcome
    }

    /// Accounts for work, in steps that each cost about as much as one expression.
    fn spend(&mut self, steps: u64) -> Evaluated<()> {
        self.steps_left = self.steps_left.saturating_sub(steps);
        if self.steps_left == 0 {
            Err(Stop::limit("the program takes too many steps"))
        } else {
            Ok(())
        }
    }

    /// Ends a trial that comes to an effect which the text of its `cast()` did not show.
    fn permit_effect(&self) -> Evaluated<()> {
        if self.mode == Mode::Trial { Err(Cause::EffectInTrial.into()) } else { Ok(()) }
    }
}
