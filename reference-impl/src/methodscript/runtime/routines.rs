//! Defining and running procs, closures and methods.

use std::mem;
use std::rc::Rc;

use super::calls::Argument;
use super::stop::{Cause, Evaluated, STRAY_JUMP, Stop};
use super::{Frame, Machine};
use crate::methodscript::syntax::ast::{Parameter, Routine, RoutineKind, THIS};
use crate::methodscript::types::Type;
use crate::methodscript::value::{Closure, Definition, Entries, Table, Value};

impl<'s> Machine<'_, 's> {
    /// `methodscript.call.definition`
    pub(super) fn define_proc(&mut self, routine: usize) -> Evaluated<()> {
        let definition = self.define(routine)?;
        self.spend(self.frame.procs.len() as u64 / 64)?;
        let name = self.world.script.routines[routine].name.clone();
        Rc::make_mut(&mut self.frame.procs).insert(name, definition);
        Ok(())
    }

    /// For code that runs before the first statement.
    pub(super) fn define_all_procs(&mut self) {
        let routines = self.world.script.routines.iter().enumerate();
        let procs = routines.filter(|(_, proc)| proc.kind == RoutineKind::Proc);
        let define = |(routine, proc): (_, &Routine)| {
            (proc.name.clone(), Definition { routine, defaults: None })
        };
        self.frame.procs = Rc::new(procs.map(define).collect());
    }

    pub(super) fn new_closure(&mut self, routine: usize) -> Evaluated {
        let definition = self.define(routine)?;
        let is_isolated = self.world.script.routines[routine].kind == RoutineKind::IsolatedClosure;
        let seen = if is_isolated { &Frame::default() } else { &self.frame };
        let (variables, variable_types) = (seen.variables.clone(), seen.types.clone());
        Ok(Value::Closure(Rc::new(Closure {
            own_type: if is_isolated { Type::IsolatedClosure } else { Type::Closure },
            definition,
            variables: self.heap.table(Entries::Named(variables.into_iter().collect()))?,
            variable_types,
            procs: self.frame.procs.clone(),
        })))
    }

    fn define(&mut self, routine: usize) -> Evaluated<Definition> {
        let parameters = &self.world.script.routines[routine].parameters;
        let defaults = self.descend(parameters.len(), |machine| {
            parameters.iter().map(|parameter| machine.default_of(parameter)).collect()
        })?;
        Ok(Definition { routine, defaults: Some(self.heap.table(Entries::List(defaults))?) })
    }

    /// `methodscript.call.arguments`, `cross-cast.place.default`
    fn default_of(&mut self, parameter: &'s Parameter) -> Evaluated {
        match &parameter.default {
            Some(default) => {
                let argument = self.argument(default)?;
                self.convert(argument, &parameter.variable.declared)?.unless_void()
            }
            None if parameter.has_type => Ok(Value::Null),
            None => Ok(Value::String("".into())),
        }
    }

    pub(super) fn proc_named(&self, name: &str) -> Evaluated<Definition> {
        self.frame.procs.get(name).cloned().ok_or_else(|| {
            Stop::exception("InvalidProcedureException", format!("no proc named {name} is defined"))
        })
    }

    pub(super) fn call_proc(
        &mut self,
        proc: &Definition,
        arguments: Vec<Argument<'s>>,
    ) -> Evaluated {
        let routine = &self.world.script.routines[proc.routine];
        self.invoke(routine, self.frame_for(Value::Null), proc.defaults.as_deref(), arguments)
    }

    pub(super) fn call_closure(
        &mut self,
        closure: &Closure,
        arguments: Vec<Argument<'s>>,
    ) -> Evaluated {
        let variables = match &*closure.variables.view() {
            Entries::Named(variables) => variables.clone().into_iter().collect(),
            Entries::List(_) => unreachable!("variables have names"),
        };
        let frame = Frame {
            variables,
            types: closure.variable_types.clone(),
            procs: closure.procs.clone(),
        };
        let Definition { routine, defaults } = &closure.definition;
        self.invoke(&self.world.script.routines[*routine], frame, defaults.as_deref(), arguments)
    }

    /// Calls a method or a constructor on an object, or a static method on null.
    pub(super) fn call_with(
        &mut self,
        method: &'s Routine,
        this: Value,
        arguments: Vec<Argument<'s>>,
    ) -> Evaluated {
        if !method.takes(arguments.len()) {
            let message = method.wrong_count(arguments.len());
            return Err(Stop::exception("IllegalArgumentException", message));
        }
        self.invoke(method, self.frame_for(this), None, arguments)
    }

    /// A frame with the procs of the caller, and none of its variables.
    pub(super) fn frame_for(&self, this: Value) -> Frame {
        let this = matches!(this, Value::Object(..)).then(|| (THIS.into(), this));
        Frame {
            variables: this.into_iter().collect(),
            procs: self.frame.procs.clone(),
            ..Frame::default()
        }
    }

    /// Does `work` in `frame`, where it may set this many variables.
    pub(super) fn in_frame<T>(
        &mut self,
        frame: Frame,
        variable_count: usize,
        work: impl FnOnce(&mut Self) -> Evaluated<T>,
    ) -> Evaluated<T> {
        let width = frame.variables.len() + variable_count;
        let outer = mem::replace(&mut self.frame, frame);
        let outcome = self.descend(width, work);
        self.frame = outer;
        outcome
    }

    fn invoke(
        &mut self,
        routine: &'s Routine,
        frame: Frame,
        defaults: Option<&Table>,
        arguments: Vec<Argument<'s>>,
    ) -> Evaluated {
        let outcome = self.in_frame(frame, routine.variable_count, |machine| {
            machine.bind_parameters(routine, defaults, arguments)?;
            machine.execute(&routine.body)
        });
        let Err(stop) = outcome else { return self.result_of(routine, Value::Void) };
        match *stop.cause {
            Cause::Return(value) => (self.result_of(routine, value))
                .map_err(|refusal| stop.line.into_iter().fold(refusal, Stop::at)),
            Cause::Died if routine.is_closure() => self.result_of(routine, Value::Void),
            Cause::Break(_) | Cause::Continue(_) => Err(Stop::unsupported(STRAY_JUMP)),
            _ => Err(stop),
        }
    }

    /// `methodscript.call.result`, `cross-cast.place.return`
    fn result_of(&mut self, routine: &'s Routine, value: Value) -> Evaluated {
        if routine.returns == Type::Void && !matches!(value, Value::Void) {
            return Err(Stop::expected("void", &value));
        }
        self.convert(Argument::auto(value), &routine.returns)
    }

    /// `cross-cast.place.argument`
    fn bind_parameters(
        &mut self,
        routine: &'s Routine,
        defaults: Option<&Table>,
        arguments: Vec<Argument<'s>>,
    ) -> Evaluated<()> {
        let (mut arguments, mut all) = (arguments.into_iter(), Vec::new());
        for (position, parameter) in routine.parameters.iter().enumerate() {
            let mut declared = &parameter.variable.declared;
            let value = match (arguments.next(), defaults.and_then(|table| table.at(position))) {
                (Some(argument), _) => self.convert(argument, declared)?,
                (None, Some(Value::Array(array))) if routine.is_closure() => self.copy(&array)?,
                (None, Some(default)) => {
                    // MethodScript forgets the type of a proc's parameter that gets no argument.
                    if routine.kind == RoutineKind::Proc && !self.world.dialect.cross_cast {
                        declared = &Type::Auto;
                    }
                    default
                }
                (None, None) => self.default_of(parameter)?,
            };
            let value = if routine.is_closure() { value.unless_void()? } else { value };
            self.set_variable(&parameter.variable.name, declared, value.clone());
            all.push(value);
        }
        all.extend(arguments.map(|extra| extra.value));
        let all = self.heap.list(all)?;
        self.set_variable(&"arguments".into(), &Type::Array, all);
        Ok(())
    }
}

impl Value {
    pub(super) fn as_closure(&self) -> Evaluated<&Closure> {
        match self {
            Self::Closure(closure) => Ok(closure),
            other => Err(Stop::expected("a closure", other)),
        }
    }
}
