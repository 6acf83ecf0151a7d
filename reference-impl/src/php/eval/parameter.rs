//! Binding the parameters of a user function. (`php.language.functions`, `php.language.type-hints`)

use super::Interpreter;
use super::frame::{Origin, VariableId};
use super::types::Wanted;
use crate::php::class::Function;
use crate::php::complaint::call::{self, Site};
use crate::php::edition::Change;
use crate::php::rfc;
use crate::php::stop::{Run, Stop};
use crate::php::syntax::declaration::Parameter;
use crate::php::value::{Array, Reference, Slot, Value};

impl<'a> Interpreter<'a> {
    pub(super) fn receive(
        &mut self,
        function: &Function,
        parameter: &Parameter,
        position: usize,
    ) -> Run<()> {
        self.line = parameter.line;
        let given = self.frame().arguments.len();
        let variable = match &parameter.default {
            _ if parameter.is_variadic => {
                Reference::new(self.rest(function, parameter, position)?.into())
            }
            _ if position < given => self.argument(function, parameter, position)?,
            Some(default) => {
                let default =
                    Reference::new(self.constant_expression(default, self.scope().as_ref())?);
                // Before union types, a constant that turned out to be null was let pass.
                if !default.get().is_null() || self.has(Change::UnionTypes) {
                    self.check_argument(function, parameter, position, &default)?;
                }
                default
            }
            None => return self.miss_argument(function, parameter, position),
        };
        let frame = self.frame_mut();
        frame.bind(VariableId::Local(parameter.local), variable);
        frame.received = position + 1;
        Ok(())
    }

    /// The arguments from `start` on. PHP 7 goes on converting them after it has refused one.
    fn rest(&mut self, function: &Function, parameter: &Parameter, start: usize) -> Run<Array> {
        let (mut rest, mut refusal) = (Array::default(), None);
        for position in start..self.frame().arguments.len() {
            match self.argument(function, parameter, position) {
                Ok(variable) => drop(rest.push(Slot::Reference(variable))),
                Err(stop @ Stop::Throw(_))
                    if !self.has(Change::VariadicsStopAtError)
                        && parameter.declared_type().is_some() =>
                {
                    refusal.get_or_insert(stop);
                }
                Err(stop) => return Err(stop),
            }
        }
        refusal.map_or(Ok(rest), Err)
    }

    /// The variable that a parameter makes of the argument at `position`.
    fn argument(
        &mut self,
        function: &Function,
        parameter: &Parameter,
        position: usize,
    ) -> Run<Reference> {
        let argument = &mut self.frame_mut().arguments[position];
        let variable = if parameter.by_reference {
            argument.promote()
        } else {
            let argument = argument.get();
            Reference::new(match parameter.declared_type() {
                Some(declared) => {
                    let scope = function.class();
                    self.offer(argument, Wanted(declared, scope.as_ref()), self.caller_mode())?
                }
                None => rfc::bind_parameter(self, parameter, argument)?,
            })
        };
        self.check_argument(function, parameter, position, &variable)?;
        if parameter.is_variadic && !parameter.by_reference {
            self.frame_mut().arguments[position] = variable.get().into();
        }
        Ok(variable)
    }

    fn check_argument(
        &mut self,
        function: &Function,
        parameter: &Parameter,
        position: usize,
        variable: &Reference,
    ) -> Run<()> {
        let Some(declared) = parameter.declared_type() else { return Ok(()) };
        let scope = function.class();
        let wanted = Wanted(declared, scope.as_ref());
        if self.fit_variable(variable, wanted, self.caller_mode())? {
            return Ok(());
        }
        self.refuse_argument(function, position, wanted, Some(&variable.get()))
    }

    fn miss_argument(
        &mut self,
        function: &Function,
        parameter: &Parameter,
        position: usize,
    ) -> Run<()> {
        match parameter.declared_type() {
            _ if self.has(Change::ArgumentCountErrors) => self.emit(call::too_few_arguments(
                function,
                self.frame().arguments.len(),
                self.call_site(),
            )),
            Some(declared) => self.refuse_argument(
                function,
                position,
                Wanted(declared, function.class().as_ref()),
                None,
            ),
            None => self.emit(call::missing_argument(function, position, self.call_site())),
        }
    }

    fn refuse_argument(
        &mut self,
        function: &Function,
        position: usize,
        wanted: Wanted,
        given: Option<&Value>,
    ) -> Run<()> {
        let site = self.call_site();
        self.emit(
            self.mismatch(wanted, given, |mismatch| mismatch.of_argument(function, position, site)),
        )
    }

    fn call_site(&self) -> Site<'a> {
        (self.frame().origin == Origin::Code).then_some((self.path, self.frame().line))
    }
}
