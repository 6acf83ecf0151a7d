//! Statements.

use super::Interpreter;
use super::frame::VariableId;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Block, Expression, Local, Loop, Statement, Variable};
use crate::php::value::{Key, Slot};

/// Where control goes after a statement.
pub(super) enum Flow {
    Onward,
    Break(u32),
    Continue(u32),
    Return(Slot),
}

impl Flow {
    /// How a loop ends whose body ended like this, unless it goes on.
    pub(super) fn out_of_loop(self) -> Option<Self> {
        match self {
            Self::Onward | Self::Continue(1) => None,
            Self::Break(1) => Some(Self::Onward),
            Self::Break(levels) => Some(Self::Break(levels - 1)),
            Self::Continue(levels) => Some(Self::Continue(levels - 1)),
            Self::Return(_) => Some(self),
        }
    }
}

impl Interpreter<'_> {
    pub(super) fn execute_all(&mut self, block: &[Statement]) -> Run<Flow> {
        for statement in block {
            match self.execute(statement)? {
                Flow::Onward => {}
                jump => return Ok(jump),
            }
        }
        Ok(Flow::Onward)
    }

    pub(super) fn execute(&mut self, statement: &Statement) -> Run<Flow> {
        let onward = |done: Run<()>| done.map(|()| Flow::Onward);
        self.operation(|php| match statement {
            Statement::Block(block) => php.execute_all(block),
            Statement::Expression(expression) => onward(php.discard(expression)),
            Statement::Echo(values) => onward(values.iter().try_for_each(|value| php.echo(value))),
            Statement::If { branches, otherwise } => php.branch(branches, otherwise.as_deref()),
            Statement::Loop(repetition) => php.repeat(repetition),
            Statement::Foreach(foreach) => php.foreach(foreach),
            Statement::Switch { subject, cases } => php.switch(subject, cases),
            Statement::Break(levels) => Ok(Flow::Break(*levels)),
            Statement::Continue(levels) => Ok(Flow::Continue(*levels)),
            Statement::StrayJump { levels, line } => php.stray_jump(*levels, *line),
            Statement::Return(result) => php.result(result).map(Flow::Return),
            Statement::Try(attempt) => php.try_statement(attempt),
            Statement::Global(names) => onward(names.iter().try_for_each(|name| php.global(name))),
            Statement::Static { variables, line } => onward(php.statics(variables, *line)),
            Statement::Unset(targets) => {
                onward(targets.iter().try_for_each(|target| php.unset(target)))
            }
            Statement::Constants(constants) => onward(php.declare_constants(constants)),
            Statement::Function(function) => onward(php.declare_function(function, function.line)),
            Statement::Class(class) => onward(php.declare_class(class)),
        })
    }

    /// A lone `$name;` compiles to nothing, so it raises no notice.
    fn discard(&mut self, expression: &Expression) -> Run<()> {
        self.operand(expression).map(drop)
    }

    pub(super) fn echo(&mut self, expression: &Expression) -> Run<()> {
        let value = self.evaluate(expression)?;
        let text = self.string_of(&value)?;
        self.print(&text)
    }

    fn branch(
        &mut self,
        branches: &[(Expression, Statement)],
        otherwise: Option<&Statement>,
    ) -> Run<Flow> {
        for (condition, body) in branches {
            if self.test(condition)? {
                return self.execute(body);
            }
        }
        otherwise.map_or(Ok(Flow::Onward), |body| self.execute(body))
    }

    fn repeat(&mut self, repetition: &Loop) -> Run<Flow> {
        let Loop { setup, conditions, steps, tests_first, body } = repetition;
        setup.iter().try_for_each(|expression| self.discard(expression))?;
        let mut goes_on = !tests_first || self.test_last(conditions)?;
        while goes_on {
            if let Some(flow) = self.execute(body)?.out_of_loop() {
                return Ok(flow);
            }
            steps.iter().try_for_each(|expression| self.discard(expression))?;
            goes_on = self.test_last(conditions)?;
        }
        Ok(Flow::Onward)
    }

    fn test_last(&mut self, conditions: &[Expression]) -> Run<bool> {
        let Some((last, others)) = conditions.split_last() else { return Ok(true) };
        others.iter().try_for_each(|expression| self.discard(expression))?;
        self.test(last)
    }

    fn switch(&mut self, subject: &Expression, cases: &[(Option<Expression>, Block)]) -> Run<Flow> {
        let subject = self.operand(subject)?;
        let mut start = cases.iter().rposition(|(label, _)| label.is_none());
        for (position, (label, _)) in cases.iter().enumerate() {
            let Some(label) = label else { continue };
            let label = self.evaluate(label)?;
            let subject = self.value(subject.clone())?;
            if self.is_equal(&subject, &label)? {
                start = Some(position);
                break;
            }
        }
        for (_, body) in &cases[start.unwrap_or(cases.len())..] {
            match self.execute_all(body)? {
                Flow::Onward => {}
                jump => return Ok(jump.out_of_loop().unwrap_or(Flow::Onward)),
            }
        }
        Ok(Flow::Onward)
    }

    fn stray_jump(&mut self, levels: i64, line: u32) -> Run<Flow> {
        self.line = line;
        self.fatal(format!(
            "Cannot break/continue {levels} level{}",
            if levels == 1 { "" } else { "s" }
        ))
    }

    /// A computed name is converted twice: for the global, and for the variable that shares it.
    fn global(&mut self, variable: &Variable) -> Run<()> {
        let start = self.prepare(variable)?.start;
        let id = self.variable_id(start.clone())?;
        let name = self.frame().name(&id).clone();
        let main = &mut self.frames[0];
        let global = main.reference(main.identify(name));
        self.bind_start(start, global)
    }

    fn statics(&mut self, variables: &[Local], line: u32) -> Run<()> {
        self.line = line;
        let function = self.frame().callee.function.clone();
        for &local in variables {
            let name = &function.locals[local];
            let key = Key::String(name.clone());
            if function.static_values.borrow().get(&key).is_none() {
                let initial =
                    self.constant_expression(&function.statics[name], self.scope().as_ref())?;
                function.static_values.borrow_mut().insert(key.clone(), initial);
            }
            let reference = function.static_values.borrow_mut().reference(key);
            self.frame_mut().bind(VariableId::Local(local), reference);
        }
        Ok(())
    }
}
