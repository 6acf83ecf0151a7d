//! A call under way, and its variables.

use std::rc::Rc;

use super::Interpreter;
use crate::php::class::{Callee, Class, Function};
use crate::php::convert::Mode;
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::syntax::ast::Local;
use crate::php::syntax::declaration::FunctionDeclaration;
use crate::php::value::{Array, Key, Object, Reference, Slot, Str, heap};

/// Its fields are freed in the order that PHP frees them, which decides the numbers of later objects.
pub(crate) struct Frame {
    locals: Vec<Option<Reference>>,
    /// The variables that only a computed name has mentioned.
    unlisted: Array,
    pub callee: Callee,
    pub arguments: Vec<Slot>,
    /// How many of them their parameters have taken.
    pub(super) received: usize,
    pub(super) origin: Origin,
    /// The line of the call.
    pub(super) line: u32,
    /// While a constant expression is evaluated: the class that declares it, if any.
    pub(super) constant_scope: Option<Option<Rc<Class>>>,
    _cost: heap::Charge,
}

/// Who made a call. Messages name the place of a call only if the program's code made it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Code,
    Engine,
}

/// Which variable of a frame is meant.
#[derive(Clone)]
pub(super) enum VariableId {
    Local(Local),
    Unlisted(Str),
}

impl Frame {
    pub(super) fn new(callee: Callee, arguments: Vec<Slot>, origin: Origin, line: u32) -> Self {
        let function = &callee.function;
        let mut locals =
            vec![None; if function.native.is_some() { 0 } else { function.locals.len() }];
        if let (Some(local), Some(this)) = (function.this, &callee.this) {
            locals[local] = Some(Reference::new(this.clone().into()));
        }
        let _cost = heap::Charge::for_elements(locals.len() + arguments.len());
        Self {
            callee,
            arguments,
            received: 0,
            origin,
            line,
            locals,
            unlisted: Array::default(),
            constant_scope: None,
            _cost,
        }
    }

    pub(super) fn main(program: FunctionDeclaration) -> Self {
        let callee = Callee::function(Rc::new(Function::new(Rc::new(program), None)));
        Self::new(callee, Vec::new(), Origin::Engine, 0)
    }

    /// The arguments as a trace and `func_get_args` show them.
    pub(crate) fn current_arguments(&self, dialect: Dialect) -> Vec<Slot> {
        let function = &self.callee.function;
        let is_current = function.native.is_none() && dialect.has(Change::CurrentArguments);
        let arguments =
            self.arguments.iter().enumerate().map(|(position, argument)| {
                match function.parameters.get(position) {
                    Some(parameter)
                        if is_current && !parameter.is_variadic && position < self.received =>
                    {
                        self.get(&VariableId::Local(parameter.local)).unwrap_or_default()
                    }
                    _ => argument.clone(),
                }
            });
        arguments.collect()
    }

    pub(super) fn identify(&self, name: Str) -> VariableId {
        let local = self.callee.function.locals.get_index_of(&name);
        local.map_or(VariableId::Unlisted(name), VariableId::Local)
    }

    pub(super) fn name<'a>(&'a self, id: &'a VariableId) -> &'a Str {
        match id {
            VariableId::Local(local) => &self.callee.function.locals[*local],
            VariableId::Unlisted(name) => name,
        }
    }

    pub(super) fn get(&self, id: &VariableId) -> Option<Slot> {
        match id {
            VariableId::Local(local) => self.locals[*local].as_ref().map(Reference::to_slot),
            VariableId::Unlisted(name) => self.unlisted.get(&Key::String(name.clone())).cloned(),
        }
    }

    /// The variable as a place to write to. A missing one is added as null.
    pub(super) fn reference(&mut self, id: VariableId) -> Reference {
        match id {
            VariableId::Local(local) => self.locals[local].get_or_insert_default().clone(),
            VariableId::Unlisted(name) => self.unlisted.reference(Key::String(name)),
        }
    }

    pub(super) fn bind(&mut self, id: VariableId, reference: Reference) {
        match id {
            VariableId::Local(local) => self.locals[local] = Some(reference),
            VariableId::Unlisted(name) => {
                self.unlisted.insert(Key::String(name), Slot::Reference(reference))
            }
        }
    }

    pub(super) fn unset(&mut self, id: VariableId) {
        match id {
            VariableId::Local(local) => self.locals[local] = None,
            VariableId::Unlisted(name) => drop(self.unlisted.remove(&Key::String(name))),
        }
    }

    /// Every variable by name, as an error handler is shown them.
    pub(super) fn variables(&self) -> Array {
        let locals = self.callee.function.locals.iter().zip(&self.locals);
        let locals = locals.filter_map(|(name, local)| {
            Some((Key::String(name.clone()), local.as_ref()?.to_slot()))
        });
        locals
            .chain(self.unlisted.iter().map(|(name, slot)| (name.clone(), slot.clone())))
            .collect()
    }
}

impl Interpreter<'_> {
    /// The frame of the code that is running. A library function runs in that of its caller.
    pub(crate) fn frame(&self) -> &Frame {
        &self.frames[self.active]
    }

    pub(super) fn frame_mut(&mut self) -> &mut Frame {
        &mut self.frames[self.active]
    }

    /// The frame of the function that is running, which may be one of the library.
    pub(crate) fn innermost_frame(&self) -> &Frame {
        self.frames.last().expect("the main program has a frame")
    }

    /// How the innermost call converts its arguments: weakly, unless strict code made it.
    pub(crate) fn caller_mode(&self) -> Mode {
        match &self.frames[..] {
            [.., caller, frame] if frame.origin == Origin::Code => caller.callee.function.mode,
            _ => Mode::Weak,
        }
    }

    pub(crate) fn is_in_function(&self) -> bool {
        self.active > 0
    }

    /// The class whose code is running.
    pub(crate) fn scope(&self) -> Option<Rc<Class>> {
        let frame = self.frame();
        frame.constant_scope.clone().unwrap_or_else(|| frame.callee.function.class())
    }

    /// How the running code converts what it assigns and returns.
    pub(super) fn mode(&self) -> Mode {
        self.frame().callee.function.mode
    }

    pub(crate) fn this(&self) -> Option<&Object> {
        self.frame().callee.this.as_ref()
    }
}
