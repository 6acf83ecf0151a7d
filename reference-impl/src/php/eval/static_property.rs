//! The static properties of classes.

use std::rc::Rc;

use super::Interpreter;
use super::expression::Operand;
use super::variable::{Place, Reading, Storage};
use crate::php::class::{Class, TypedProperty};
use crate::php::complaint::{member, types};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::ClassName;
use crate::php::value::{Key, Reference, Slot, Str};

impl Interpreter<'_> {
    pub(super) fn read_static(
        &mut self,
        class: &ClassName,
        name: Operand,
        reading: Reading,
    ) -> Run<Slot> {
        let Some((class, key)) = self.static_property(class, name, reading)? else {
            return Ok(Slot::default());
        };
        let slot = class.statics.borrow().get(&key).cloned();
        match slot {
            None if reading == Reading::Loud
                && let Some(typed) = TypedProperty::of_class(&class, &key) =>
            {
                self.fail(types::uninitialized(&typed))
            }
            slot => Ok(slot.unwrap_or_default()),
        }
    }

    pub(super) fn static_storage(&mut self, class: &ClassName, name: Operand) -> Run<Storage> {
        Ok(match self.static_property(class, name, Reading::Loud)? {
            Some((class, key)) if let Some(typed) = TypedProperty::of_class(&class, &key) => {
                Storage::Typed(typed)
            }
            Some((class, key)) => {
                Storage::Plain(Place::Stored(class.statics.borrow_mut().reference(key)))
            }
            None => Storage::Plain(Place::Nowhere),
        })
    }

    pub(super) fn bind_static(
        &mut self,
        class: &ClassName,
        name: Operand,
        reference: Reference,
    ) -> Run<()> {
        let Some((class, key)) = self.static_property(class, name, Reading::Loud)? else {
            return Ok(());
        };
        if let Some(typed) = TypedProperty::of_class(&class, &key) {
            return self.bind_typed(&typed, reference);
        }
        class.statics.borrow_mut().insert(key, Slot::Reference(reference));
        Ok(())
    }

    pub(super) fn unset_static(&mut self, class: &ClassName, name: Operand) -> Run<()> {
        let (class, name) = self.static_property_name(class, name)?;
        self.fail(member::static_property_unset(&class.name, &name))
    }

    /// The class that has the value of a static property, and its key. A quiet lookup may find none.
    fn static_property(
        &mut self,
        class: &ClassName,
        name: Operand,
        reading: Reading,
    ) -> Run<Option<(Rc<Class>, Key)>> {
        let (class, name) = self.static_property_name(class, name)?;
        let stays_shared = self.has(Change::StaticPropertiesStayShared);
        let complaint = match class.properties.get(&name) {
            Some(property)
                if property.is_private() && !property.owner.is(&class) && !stays_shared =>
            {
                member::static_property_of_ancestor(&class.name, &name)
            }
            Some(property) if !property.is_visible(self.scope().as_deref()) => {
                member::hidden_property(&class.name, &name, property.modifiers.visibility)
            }
            Some(property) if property.modifiers.is_static => {
                self.initialize(&class)?;
                let home = if stays_shared { property.owner.get() } else { class.clone() };
                return Ok(Some((home, Key::String(name))));
            }
            _ => member::undeclared_static_property(&class.name, &name),
        };
        if reading == Reading::Loud { self.fail(complaint) } else { Ok(None) }
    }

    fn static_property_name(&mut self, class: &ClassName, name: Operand) -> Run<(Rc<Class>, Str)> {
        let (class, name) = (self.class(class)?, self.value(name)?);
        Ok((class, self.forced_string_of(&name)?))
    }
}
