//! A property with a declared type, in the object or the class that has its value.

use std::ops::Deref;
use std::rc::Rc;

use super::{Class, Owner, Property};
use crate::php::syntax::types::DeclaredType;
use crate::php::value::{Array, Key, Object, Reference, Slot, Value, WeakObject};

/// It does not keep its object alive, so that a reference can remember it.
#[derive(Clone)]
pub(crate) struct TypedProperty {
    /// There is none for a static property, whose value its owner has.
    object: Option<WeakObject>,
    key: Key,
    property: Rc<Property>,
}

impl TypedProperty {
    /// The property under `key`, if it has a type.
    pub(crate) fn of_object(object: &Object, key: &Key) -> Option<Self> {
        let property = object.class.typed.get(key)?.clone();
        Some(Self { object: Some(object.downgrade()), key: key.clone(), property })
    }

    /// The static property `name`, if it has a type.
    pub(crate) fn of_class(class: &Class, name: &Key) -> Option<Self> {
        let property = class.properties.get(&name.to_text())?;
        property.declared_type.as_ref()?;
        Some(Self { object: None, key: name.clone(), property: Rc::new(property.clone()) })
    }

    pub(crate) fn object(&self) -> Option<Object> {
        self.object.as_ref()?.upgrade()
    }

    pub(crate) fn wanted(&self) -> &DeclaredType {
        self.declared_type.as_deref().expect("only a property with a type is taken")
    }

    /// Its value, if it is initialized.
    pub(crate) fn get(&self) -> Option<Value> {
        self.with_table(|table| table.get(&self.key).map(Slot::get))?
    }

    /// The reference that it is, if it has been made one.
    pub(crate) fn alias(&self) -> Option<Reference> {
        let reference = self.stored_reference()?;
        reference.typed_holders().contains(self).then_some(reference)
    }

    pub(crate) fn holds(&self, reference: &Reference) -> bool {
        self.stored_reference().is_some_and(|own| own.is(reference))
    }

    /// Replaces what it holds, with no check.
    pub(crate) fn put(&self, slot: Slot) {
        match self.object() {
            Some(object) if self.get().is_none() => object.add_property(self.key.clone(), slot),
            _ => drop(self.with_table(|table| table.insert(self.key.clone(), slot))),
        }
    }

    /// Its value as a place to write to, with no check.
    pub(crate) fn reference(&self) -> Reference {
        self.with_table(|table| table.reference(self.key.clone())).unwrap_or_default()
    }

    fn stored_reference(&self) -> Option<Reference> {
        self.with_table(|table| match table.get(&self.key)? {
            Slot::Reference(reference) => Some(reference.clone()),
            Slot::Value(_) => None,
        })?
    }

    fn with_table<T>(&self, work: impl FnOnce(&mut Array) -> T) -> Option<T> {
        match &self.object {
            Some(object) => Some(work(&mut object.upgrade()?.properties.borrow_mut())),
            None => Some(work(&mut Owner::get(&self.owner).statics.borrow_mut())),
        }
    }
}

impl Deref for TypedProperty {
    type Target = Property;

    fn deref(&self) -> &Property {
        &self.property
    }
}

impl PartialEq for TypedProperty {
    fn eq(&self, other: &Self) -> bool {
        self.object == other.object && self.key == other.key && self.owner.is(&other.owner.get())
    }
}
