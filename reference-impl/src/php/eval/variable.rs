//! Variables: reading them, and finding the place that a write goes to.
//!
//! PHP first evaluates every name and key in a variable, and only then walks it. For an
//! assignment, the right side comes in between.

use super::Interpreter;
use super::expression::Operand;
use super::frame::VariableId;
use crate::php::class::TypedProperty;
use crate::php::complaint::element::{self, Purpose};
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{Access, ClassName, Local, Root, Variable};
use crate::php::syntax::is_superglobal;
use crate::php::value::{Reference, Slot, Value, heap};

const APPEND_FOR_READING: &str = "Cannot use [] for reading";

/// A variable whose names and keys have been evaluated.
pub(super) struct Path<'tree> {
    pub(super) start: Start<'tree>,
    /// Each with its line.
    pub(super) steps: Vec<(Access<Operand>, u32)>,
    _cost: heap::Charge,
}

#[derive(Clone)]
pub(super) enum Start<'tree> {
    Local(Local),
    This,
    Named(Operand),
    StaticProperty(&'tree ClassName, Operand),
    Result(Slot),
}

/// Whether reading something that is missing raises a notice.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reading {
    Loud,
    Quiet,
}

/// Why a place is wanted, which decides what happens if it is missing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Intent {
    /// It is created.
    Write,
    /// It is created, with a notice.
    Update,
    /// Something in it is to be unset, so it is not created.
    Unset,
}

impl Intent {
    /// The element that `[]` adds is never missed.
    pub(super) fn unless_appending(self, key: Option<&Value>) -> Self {
        if key.is_some() { self } else { Self::Write }
    }
}

pub(super) enum Place {
    Stored(Reference),
    /// A value that nothing holds, such as the result of `__get`. A write to it is lost.
    Temporary(Reference),
    StringOffset,
    /// The way here has failed, and a diagnostic has said so.
    Nowhere,
}

/// A variable or a property as a whole. One with a type is no place until its purpose is known.
pub(super) enum Storage {
    Plain(Place),
    Typed(TypedProperty),
}

impl Clone for Path<'_> {
    fn clone(&self) -> Self {
        let _cost = heap::Charge::for_elements(1 + self.steps.len());
        Self { start: self.start.clone(), steps: self.steps.clone(), _cost }
    }
}

impl Place {
    pub(super) fn temporary(value: Value) -> Self {
        Self::Temporary(Reference::new(value))
    }

    pub(super) fn get(&self) -> Value {
        match self {
            Self::Stored(reference) | Self::Temporary(reference) => reference.get(),
            Self::StringOffset | Self::Nowhere => Value::Null,
        }
    }
}

impl From<Slot> for Place {
    fn from(result: Slot) -> Self {
        match result {
            Slot::Reference(reference) => Self::Stored(reference),
            Slot::Value(value) => Self::temporary(value),
        }
    }
}

impl Interpreter<'_> {
    pub(super) fn prepare<'tree>(&mut self, variable: &'tree Variable) -> Run<Path<'tree>> {
        let start = match &variable.root {
            Root::Local(local) => Start::Local(*local),
            Root::This => Start::This,
            Root::Named(name) => Start::Named(self.operand(name)?),
            Root::StaticProperty(class, name) => Start::StaticProperty(class, self.operand(name)?),
            Root::Result(call) => Start::Result(self.evaluate_slot(call)?),
        };
        let _cost = heap::Charge::for_elements(1 + variable.steps.len());
        let mut steps = Vec::with_capacity(variable.steps.len());
        for step in &variable.steps {
            let access = match &step.access {
                Access::Element(None) => Access::Element(None),
                Access::Element(Some(key)) => Access::Element(Some(self.operand(key)?)),
                Access::Property(name) => Access::Property(self.operand(name)?),
            };
            steps.push((access, step.line));
        }
        self.line = steps.first().map_or(variable.line, |(_, line)| *line);
        Ok(Path { start, steps, _cost })
    }

    pub(super) fn read_variable(&mut self, variable: &Variable) -> Run<Slot> {
        if let Some(local) = variable.as_local() {
            return self.read_named(&VariableId::Local(local), Reading::Loud);
        }
        let path = self.prepare(variable)?;
        self.read(path, Reading::Loud)
    }

    pub(super) fn read(&mut self, path: Path, reading: Reading) -> Run<Slot> {
        if let [(Access::Element(None), _), ..] = path.steps[..] {
            return self.error(APPEND_FOR_READING);
        }
        let mut slot = match path.start {
            Start::This => self.this_object()?.into(),
            Start::Result(result) => result,
            Start::StaticProperty(class, name) => self.read_static(class, name, reading)?,
            named => {
                let id = self.variable_id(named)?;
                self.read_named(&id, reading)?
            }
        };
        for step in path.steps {
            let container = slot.into_value();
            slot = match self.resolve(step)? {
                Access::Element(None) => return self.error(APPEND_FOR_READING),
                Access::Element(Some(key)) => self.read_element(&container, key, reading)?,
                Access::Property(name) => self.read_property_of(&container, &name, reading)?,
            };
            self.throw_postponed()?;
        }
        Ok(slot)
    }

    pub(super) fn is_undefined(&self, variable: &Variable) -> bool {
        variable
            .as_local()
            .is_some_and(|local| self.frame().get(&VariableId::Local(local)).is_none())
    }

    pub(super) fn read_named(&mut self, id: &VariableId, reading: Reading) -> Run<Slot> {
        let slot = self.frame().get(id);
        if slot.is_none() && reading == Reading::Loud {
            self.emit(element::undefined_variable(self.frame().name(id)))?;
        }
        Ok(slot.unwrap_or_default())
    }

    /// The variable as something that another name can share.
    pub(super) fn reference_to(
        &mut self,
        variable: &Variable,
        purpose: Purpose,
    ) -> Run<Option<Reference>> {
        match self.place_of(variable, Intent::Write, purpose)? {
            Place::Stored(reference) | Place::Temporary(reference) => Ok(Some(reference)),
            Place::StringOffset => self.emit(element::misused_offset(purpose)).map(|()| None),
            Place::Nowhere => Ok(None),
        }
    }

    pub(super) fn place_of(
        &mut self,
        variable: &Variable,
        intent: Intent,
        purpose: Purpose,
    ) -> Run<Place> {
        let path = self.prepare(variable)?;
        self.place(path, intent, purpose)
    }

    pub(super) fn place(&mut self, path: Path, intent: Intent, purpose: Purpose) -> Run<Place> {
        let is_object = path.steps.first().map_or(purpose, |(first, _)| container_for(first))
            == Purpose::Object;
        let mut storage = match path.start {
            Start::Local(local) if is_object && self.stays_undefined(local, intent) => {
                if intent == Intent::Update || (intent == Intent::Unset && !path.steps.is_empty()) {
                    self.read_named(&VariableId::Local(local), Reading::Loud)?;
                }
                Storage::Plain(Place::temporary(Value::Null))
            }
            start => self.storage(start, intent)?,
        };
        // An object stays alive while its typed property is looked at.
        let mut _owner = Value::Null;
        for step in path.steps {
            let place = self.open(storage, intent, container_for(&step.0))?;
            storage = match self.resolve(step)? {
                Access::Element(key) => Storage::Plain(self.element_place(place, key, intent)?),
                Access::Property(name) => {
                    _owner = place.get();
                    self.property_storage_in(place, &name, intent)?
                }
            };
            self.throw_postponed()?;
        }
        self.open(storage, intent, purpose)
    }

    /// Whether a variable is missing, and a write to a property of it makes no object.
    fn stays_undefined(&self, local: Local, intent: Intent) -> bool {
        let change = if intent == Intent::Unset {
            Change::FailedWritesReportedOnce
        } else {
            Change::NoImplicitObjects
        };
        self.has(change) && self.frame().get(&VariableId::Local(local)).is_none()
    }

    pub(super) fn open(
        &mut self,
        storage: Storage,
        intent: Intent,
        purpose: Purpose,
    ) -> Run<Place> {
        match storage {
            Storage::Plain(place) => Ok(place),
            Storage::Typed(property) => self.open_typed(&property, intent, purpose),
        }
    }

    /// The container of the last step of `path`, and that step.
    pub(super) fn container(
        &mut self,
        mut path: Path,
        intent: Intent,
    ) -> Run<(Place, Access<Value>)> {
        let last = path.steps.pop().expect("only a path with steps has a container");
        let place = self.place(path, intent, container_for(&last.0))?;
        Ok((place, self.resolve(last)?))
    }

    pub(super) fn storage(&mut self, start: Start, intent: Intent) -> Run<Storage> {
        Ok(Storage::Plain(match start {
            Start::This => Place::temporary(self.this_object()?),
            Start::Result(result) => result.into(),
            Start::StaticProperty(class, name) => return self.static_storage(class, name),
            named => {
                let id = self.variable_id(named)?;
                if intent != Intent::Write && self.frame().get(&id).is_none() {
                    self.read_named(&id, Reading::Loud)?;
                    if intent == Intent::Unset {
                        return Ok(Storage::Plain(Place::Nowhere));
                    }
                }
                Place::Stored(self.frame_mut().reference(id))
            }
        }))
    }

    /// Makes what `start` names share `reference`.
    pub(super) fn bind_start(&mut self, start: Start, reference: Reference) -> Run<()> {
        if let Start::StaticProperty(class, name) = start {
            return self.bind_static(class, name, reference);
        }
        let id = self.variable_id(start)?;
        self.frame_mut().bind(id, reference);
        Ok(())
    }

    /// The variable of the running function that `start` names.
    pub(super) fn variable_id(&mut self, start: Start) -> Run<VariableId> {
        let name = match start {
            Start::Local(local) => return Ok(VariableId::Local(local)),
            Start::Named(name) => self.value(name)?,
            _ => unreachable!("the parser lets only a name stand alone"),
        };
        let name = self.forced_string_of(&name)?;
        if is_superglobal(&name) {
            return unsupported(format!("the superglobal ${name}"));
        }
        Ok(self.frame().identify(name))
    }

    pub(super) fn resolve(&mut self, (access, line): (Access<Operand>, u32)) -> Run<Access<Value>> {
        self.line = line;
        Ok(match access {
            Access::Element(key) => Access::Element(key.map(|key| self.value(key)).transpose()?),
            Access::Property(name) => Access::Property(self.value(name)?),
        })
    }

    fn this_object(&mut self) -> Run<Value> {
        match self.this() {
            Some(this) => Ok(this.clone().into()),
            None => self.fail(element::no_this()),
        }
    }
}

/// What an access wants its container for.
pub(super) fn container_for<T>(access: &Access<T>) -> Purpose {
    match access {
        Access::Element(_) => Purpose::Array,
        Access::Property(_) => Purpose::Object,
    }
}
