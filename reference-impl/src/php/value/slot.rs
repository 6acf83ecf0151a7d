//! Where a value is kept: alone, or in a reference that several names share.

use std::cell::{Cell, RefCell, RefMut};
use std::mem;
use std::rc::Rc;

use super::{Array, Value, heap};
use crate::php::class::TypedProperty;

/// An element, a property, an argument or the result of a call.
pub(crate) enum Slot {
    Value(Value),
    Reference(Reference),
}

/// A value that can be changed in place. With one holder it is a plain variable; with more it
/// is what PHP calls a reference.
#[derive(Clone, Default)]
pub(crate) struct Reference(Rc<Shared>);

#[derive(Default)]
pub(super) struct Shared {
    pub(super) value: RefCell<Value>,
    is_watched: Cell<bool>,
    /// The typed properties that have held it. Some may hold it no longer.
    holders: RefCell<Vec<TypedProperty>>,
}

impl Slot {
    pub(crate) fn get(&self) -> Value {
        match self {
            Self::Value(value) => value.clone(),
            Self::Reference(reference) => reference.get(),
        }
    }

    pub(crate) fn into_value(self) -> Value {
        match self {
            Self::Value(value) => value,
            Self::Reference(reference) => reference.get(),
        }
    }

    pub(crate) fn into_reference(self) -> Reference {
        match self {
            Self::Value(value) => Reference::new(value),
            Self::Reference(reference) => reference,
        }
    }

    /// The reference, if something else holds it too.
    pub(crate) fn shared(&self) -> Option<&Reference> {
        match self {
            Self::Reference(reference) if reference.is_shared() => Some(reference),
            _ => None,
        }
    }

    /// What tells an object or an array from all others. An array in a reference is not the same
    /// as one that was copied out of it.
    pub(crate) fn identity(&self) -> Option<usize> {
        match (self.get(), self) {
            (Value::Object(object), _) => Some(object.identity()),
            (Value::Array(_), Self::Reference(reference)) if reference.is_shared() => {
                Some(Rc::as_ptr(&reference.0).addr())
            }
            (Value::Array(array), _) => Some(array.address()),
            _ => None,
        }
    }

    /// Moves the value into a reference, unless it is in one, and returns that.
    pub(crate) fn promote(&mut self) -> Reference {
        let reference = mem::take(self).into_reference();
        *self = Self::Reference(reference.clone());
        reference
    }

    pub(crate) fn set(&mut self, value: Value) {
        match self {
            Self::Value(old) => *old = value,
            Self::Reference(reference) => reference.set(value),
        }
    }
}

/// A copy shares a reference only if something else does: one with a single holder has decayed.
impl Clone for Slot {
    fn clone(&self) -> Self {
        match self {
            Self::Value(value) => Self::Value(value.clone()),
            Self::Reference(reference) => reference.to_slot(),
        }
    }
}

impl Default for Slot {
    fn default() -> Self {
        Self::Value(Value::Null)
    }
}

impl<T: Into<Value>> From<T> for Slot {
    fn from(value: T) -> Self {
        Self::Value(value.into())
    }
}

impl Reference {
    pub(crate) fn new(value: Value) -> Self {
        Self(Rc::new(Shared { value: RefCell::new(value), ..Shared::default() }))
    }

    pub(crate) fn get(&self) -> Value {
        self.0.value.borrow().clone()
    }

    pub(crate) fn set(&self, value: Value) {
        self.0.value.replace(value);
    }

    /// No PHP code may run while the result is held.
    pub(crate) fn edit(&self) -> RefMut<'_, Value> {
        self.0.value.borrow_mut()
    }

    /// Works on the value if it is an array. No PHP code may run meanwhile.
    pub(crate) fn edit_array<T>(&self, change: impl FnOnce(&mut Array) -> T) -> Option<T> {
        if let Value::Array(array) = &mut *self.edit() { Some(change(array)) } else { None }
    }

    pub(crate) fn to_slot(&self) -> Slot {
        if self.is_shared() { Slot::Reference(self.clone()) } else { Slot::Value(self.get()) }
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// The typed properties that share it, whose types its value must keep.
    pub(crate) fn typed_holders(&self) -> Vec<TypedProperty> {
        let mut holders = self.0.holders.borrow_mut();
        holders.retain(|holder| holder.holds(self));
        holders.clone()
    }

    pub(crate) fn add_typed_holder(&self, holder: &TypedProperty) {
        if !self.typed_holders().contains(holder) {
            self.0.holders.borrow_mut().push(holder.clone());
        }
    }

    /// Whether two others hold it, besides the one who asks.
    pub(crate) fn has_alias(&self) -> bool {
        Rc::strong_count(&self.0) > 2
    }

    fn is_shared(&self) -> bool {
        Rc::strong_count(&self.0) > 1
    }

    /// Notes that this reference lies in an array, and so may become part of a cycle.
    pub(super) fn watch(&self) {
        if !self.0.is_watched.replace(true) {
            heap::watch(Rc::downgrade(&self.0));
        }
    }
}
