//! Objects. Their properties are an array whose keys carry the visibility, as in PHP.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::{Rc, Weak};

use rustc_hash::FxHashSet;

use super::{Array, Iterated, Key, Slot, heap};
use crate::php::class::{Class, Function, Property};
use crate::php::limits::CONTAINER_COST;

#[derive(Clone)]
pub(crate) struct Object(Rc<Instance>);

/// It does not keep its object alive.
#[derive(Clone)]
pub(crate) struct WeakObject(Weak<Instance>);

pub(crate) struct Instance {
    pub class: Rc<Class>,
    /// The number that `var_dump` shows.
    pub handle: u32,
    pub properties: RefCell<Array>,
    pub state: RefCell<State>,
    /// The typed properties that have been unset. Only for those do the magic methods stand in.
    pub unset_keys: RefCell<FxHashSet<Key>>,
}

/// What an object of a built-in class holds besides its properties.
#[derive(Default)]
pub(crate) enum State {
    #[default]
    None,
    Closure(Closure),
    ArrayIterator(Iterated),
    FixedArray {
        elements: Array,
        position: i64,
    },
}

#[derive(Clone)]
pub(crate) struct Closure {
    pub function: Rc<Function>,
    pub this: Option<Object>,
}

impl Object {
    pub(crate) fn new(class: Rc<Class>, properties: Array, state: State) -> Self {
        heap::charge(CONTAINER_COST);
        Self(Rc::new_cyclic(|instance| Instance {
            class,
            handle: heap::take_handle(instance.clone()),
            properties: RefCell::new(properties),
            state: RefCell::new(state),
            unset_keys: RefCell::default(),
        }))
    }

    pub(crate) fn as_closure(&self) -> Option<Closure> {
        if let State::Closure(closure) = &*self.state.borrow() {
            Some(closure.clone())
        } else {
            None
        }
    }

    /// Works on the elements of an `ArrayIterator`, unless its class overrides `method`.
    pub(crate) fn edit_iterated<T>(
        &self,
        method: &str,
        change: impl FnOnce(&mut Array) -> T,
    ) -> Option<T> {
        match &mut *self.state.borrow_mut() {
            State::ArrayIterator(iterated) if self.class.method(method)?.native.is_some() => {
                Some(iterated.edit(change))
            }
            _ => None,
        }
    }

    /// The properties as a cast to array, a dump or a comparison sees them.
    pub(crate) fn property_table(&self) -> Array {
        let mut table = self.properties.borrow().clone();
        match &*self.state.borrow() {
            State::ArrayIterator(iterated) => table = iterated.table(),
            State::FixedArray { elements, .. } => {
                elements.iter().for_each(|(key, slot)| table.insert(key.clone(), slot.clone()));
            }
            State::None | State::Closure(_) => {}
        }
        table
    }

    pub(crate) fn identity(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    pub(crate) fn downgrade(&self) -> WeakObject {
        WeakObject(Rc::downgrade(&self.0))
    }

    /// Adds a missing property. One that is declared takes its place among the others.
    pub(crate) fn add_property(&self, key: Key, slot: Slot) {
        let mut properties = self.properties.borrow_mut();
        let layout = self.class.layout();
        let Some(position) = layout.iter().position(|property| property.key == key) else {
            return properties.insert(key, slot);
        };
        let later = layout[position + 1..].iter().map(|property| &property.key);
        let is_dynamic = |key: &&Key| layout.iter().all(|property| property.key != **key);
        let dynamic = properties.iter().map(|(key, _)| key).filter(is_dynamic);
        let followers: Vec<Key> = later.chain(dynamic).cloned().collect();
        properties.insert(key, slot);
        for key in followers {
            if let Some(slot) = properties.remove(&key) {
                properties.insert(key, slot);
            }
        }
    }

    /// The typed properties that have no value, each with how many that have one come before it.
    pub(crate) fn uninitialized_properties(&self) -> Vec<(usize, &Property)> {
        let (properties, mut position) = (self.properties.borrow(), 0);
        let missing = self.class.layout().iter().filter_map(|property| {
            let has_value = properties.get(&property.key).is_some();
            position += usize::from(has_value);
            (!has_value && property.declared_type.is_some()).then_some((position, property))
        });
        missing.collect()
    }
}

impl WeakObject {
    pub(crate) fn upgrade(&self) -> Option<Object> {
        self.0.upgrade().map(Object)
    }
}

impl PartialEq for WeakObject {
    fn eq(&self, other: &Self) -> bool {
        self.0.ptr_eq(&other.0)
    }
}

impl State {
    /// The state of a clone, which shares no cursor and no static variable with its original.
    pub(crate) fn copy(&self) -> Self {
        match self {
            Self::None => Self::None,
            Self::Closure(Closure { function, this }) => Self::Closure(Closure {
                function: Rc::new(Function::clone(function)),
                this: this.clone(),
            }),
            Self::ArrayIterator(iterated) => Self::ArrayIterator(iterated.copy()),
            Self::FixedArray { elements, .. } => {
                Self::FixedArray { elements: elements.clone(), position: 0 }
            }
        }
    }
}

impl Instance {
    pub(super) fn empty(&self) {
        heap::release((self.properties.take(), self.state.take()));
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // What the object holds is freed first, so that its own handle is the next to be reused.
        self.empty();
        heap::free_handle(self.handle);
        heap::refund(CONTAINER_COST);
    }
}

impl PartialEq for Object {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Deref for Object {
    type Target = Instance;

    fn deref(&self) -> &Instance {
        &self.0
    }
}
