//! Properties with a declared type, and the references that they share.

use super::Interpreter;
use super::types::Wanted;
use super::variable::{Intent, Place};
use crate::php::class::{Property, TypedProperty};
use crate::php::complaint::Complaint;
use crate::php::complaint::element::Purpose;
use crate::php::complaint::types::{self, Mismatch};
use crate::php::convert::Mode;
use crate::php::edition::Change;
use crate::php::stop::{Run, Stop};
use crate::php::syntax::types::Keyword;
use crate::php::value::{Array, Key, Object, Reference, Slot, Str, Value};

/// What a write makes of a blank value.
#[derive(Clone, Copy)]
pub(super) enum Container {
    Array,
    Object,
}

impl Interpreter<'_> {
    /// Assigns, and gives the value as the property took it.
    pub(super) fn assign_typed(&mut self, property: &TypedProperty, value: Value) -> Run<Value> {
        self.check_writable(property, false)?;
        let owner = property.owner.get();
        let value = self.offer(value, Wanted(property.wanted(), Some(&owner)), self.mode())?;
        let value = self.fit_property(property, &value, self.mode())?;
        match property.alias() {
            Some(alias) => self.write_reference(&alias, value),
            None => {
                property.put(value.clone().into());
                Ok(value)
            }
        }
    }

    pub(super) fn fit_property(
        &mut self,
        property: &Property,
        value: &Value,
        mode: Mode,
    ) -> Run<Value> {
        self.fit_property_or(property, value, mode, |mismatch| mismatch.of_property(property))
    }

    pub(super) fn fit_property_or(
        &mut self,
        property: &Property,
        value: &Value,
        mode: Mode,
        complain: impl FnOnce(Mismatch) -> Complaint,
    ) -> Run<Value> {
        let Some(declared) = &property.declared_type else { return Ok(value.clone()) };
        let owner = property.owner.get();
        let wanted = Wanted(declared, Some(&owner));
        match self.fit(value, wanted, mode)? {
            Some(fitted) => Ok(fitted),
            None => self.fail(self.mismatch(wanted, Some(value), complain)),
        }
    }

    /// Overwrites a variable. The typed properties that share it must all take the value alike.
    pub(crate) fn write_reference(&mut self, reference: &Reference, value: Value) -> Run<Value> {
        self.write_reference_in(self.mode(), reference, value)
    }

    pub(super) fn write_reference_in(
        &mut self,
        mode: Mode,
        reference: &Reference,
        value: Value,
    ) -> Run<Value> {
        let mut first: Option<(TypedProperty, Value)> = None;
        for holder in reference.typed_holders() {
            let owner = holder.owner.get();
            let wanted = Wanted(holder.wanted(), Some(&owner));
            // What an earlier one took as a float is refused before its fraction could be reported.
            if let (Some((earlier, Value::Float(_))), Value::Float(_), Mode::Weak) =
                (&first, &value, mode)
                && wanted.0.has(Keyword::Int)
                && !self.fits_as_it_is(&value, wanted)?
            {
                return self.fail(types::inconsistent_conversion(
                    self.dialect,
                    [earlier, &holder],
                    &value,
                ));
            }
            let Some(fitted) = self.fit(&value, wanted, mode)? else {
                return self.fail(types::reference_mismatch(self.dialect, &holder, &value));
            };
            match &first {
                None => first = Some((holder, fitted)),
                Some((_, earlier)) if earlier.type_of() == fitted.type_of() => {}
                Some((earlier, _)) => {
                    return self.fail(types::inconsistent_conversion(
                        self.dialect,
                        [earlier, &holder],
                        &value,
                    ));
                }
            }
        }
        let value = first.map_or(value, |(_, fitted)| fitted);
        reference.set(value.clone());
        Ok(value)
    }

    /// `$object->property = &$variable`
    pub(super) fn bind_typed(&mut self, property: &TypedProperty, reference: Reference) -> Run<()> {
        if property.is_readonly {
            return self.fail(types::readonly_modified_within(property, property.get().is_some()));
        }
        let value = reference.get();
        let holder = reference.typed_holders().into_iter().next();
        // Before union types, PHP did not try a conversion that it would have refused anyway.
        let mode = if holder.is_some() && !self.has(Change::UnionTypes) {
            Mode::Strict
        } else {
            self.mode()
        };
        let fitted = match (self.fit_property(property, &value, mode), &holder) {
            (Err(Stop::Throw(_)), Some(holder)) if mode != self.mode() && !value.is_null() => {
                return self.fail(types::incompatible_holders([holder, property], &value));
            }
            (fitted, _) => fitted?,
        };
        if let Some(holder) = &holder
            && fitted.type_of() != value.type_of()
        {
            return self.fail(types::incompatible_holders([holder, property], &value));
        }
        reference.set(fitted);
        property.put(Slot::Reference(reference.clone()));
        reference.add_typed_holder(property);
        Ok(())
    }

    /// The property as a place that is wanted for something other than a new value.
    pub(super) fn open_typed(
        &mut self,
        property: &TypedProperty,
        intent: Intent,
        purpose: Purpose,
    ) -> Run<Place> {
        let container = match purpose {
            Purpose::Array => Some(Container::Array),
            Purpose::Object => Some(Container::Object),
            _ => None,
        };
        match (property.get(), container) {
            (None, _) if intent == Intent::Update => self.fail(types::uninitialized(property)),
            (None, _) if intent == Intent::Unset => Ok(Place::Nowhere),
            (Some(object @ Value::Object(_)), _) if property.is_readonly => {
                Ok(Place::temporary(object))
            }
            (value, _) if property.is_readonly => {
                self.fail(types::readonly_modified_within(property, value.is_some()))
            }
            (None, Some(Container::Object)) if self.has(Change::NoImplicitObjects) => {
                Ok(Place::temporary(Value::Null))
            }
            (value, Some(container)) => {
                let is_replaced =
                    value.as_ref().is_none_or(|value| self.gives_way_to(value, container));
                // PHP forgets this check where an element is updated.
                let is_checked = intent == Intent::Write
                    || (intent == Intent::Update && purpose == Purpose::Object);
                if is_replaced && is_checked && property.alias().is_none() {
                    self.check_container(property, container, false)?;
                }
                if value.is_none() {
                    property.put(Slot::default());
                }
                Ok(Place::Stored(property.reference()))
            }
            (_, None) if intent == Intent::Unset => Ok(Place::Stored(property.reference())),
            (_, None) => self.share_typed(property).map(Place::Stored),
        }
    }

    /// The property as a reference, which keeps its type from now on.
    fn share_typed(&mut self, property: &TypedProperty) -> Run<Reference> {
        if property.get().is_none() {
            if !property.wanted().admits(&Value::Null) {
                return self.fail(types::uninitialized_shared(property));
            }
            property.put(Slot::default());
        }
        let reference = property.reference();
        reference.add_typed_holder(property);
        Ok(reference)
    }

    /// `foreach` by reference has reached the property under `key`.
    pub(super) fn share_iterated(&mut self, object: &Object, key: &Key) -> Run<()> {
        match TypedProperty::of_object(object, key) {
            Some(typed) if typed.is_readonly => {
                self.fail(types::readonly("acquire reference to", &typed))
            }
            Some(typed) => self.share_typed(&typed).map(drop),
            None => Ok(()),
        }
    }

    /// Whether a write to a part of this value makes a container of it.
    pub(super) fn gives_way_to(&self, value: &Value, container: Container) -> bool {
        match (container, value) {
            (Container::Array, Value::String(_)) if self.has(Change::EmptyStringOffsets) => false,
            (Container::Object, _) if self.has(Change::NoImplicitObjects) => false,
            _ => value.is_blank(),
        }
    }

    /// Checks that the typed properties which share a variable allow a container in it.
    pub(super) fn check_holders(&mut self, variable: &Reference, container: Container) -> Run<()> {
        variable
            .typed_holders()
            .iter()
            .try_for_each(|holder| self.check_container(holder, container, true))
    }

    fn check_container(
        &mut self,
        property: &TypedProperty,
        container: Container,
        is_shared: bool,
    ) -> Run<()> {
        let wanted = property.wanted();
        let (what, is_allowed) = match container {
            Container::Array => ("an array", wanted.admits(&Array::default().into())),
            Container::Object => {
                let names_plain =
                    wanted.classes.iter().flatten().any(|name| name.key.is("stdclass"));
                ("an stdClass", names_plain || wanted.has(Keyword::Object))
            }
        };
        if is_allowed {
            Ok(())
        } else {
            self.fail(types::implicit_container(what, property, is_shared))
        }
    }

    /// A readonly property is set once, or unset before that, by the code of its class.
    pub(super) fn check_writable(&mut self, property: &TypedProperty, is_unset: bool) -> Run<()> {
        if !property.is_readonly {
            return Ok(());
        }
        let is_being_cloned = |object: Object| self.is_guarded(&object, "__clone", &Str::default());
        let may_change = self.has(Change::ReadonlyReinitializedInClone)
            && property.object().is_some_and(is_being_cloned);
        if property.get().is_some() && !may_change {
            return self.fail(types::readonly(if is_unset { "unset" } else { "modify" }, property));
        }
        let (scope, owner) = (self.scope(), property.owner.get());
        match &scope {
            Some(scope) if owner.is_a(scope) => Ok(()),
            Some(scope) if scope.is_a(&owner) && self.has(Change::ProtectedReadonly) => Ok(()),
            _ => self.fail(types::readonly_out_of_scope(property, scope.as_deref(), is_unset)),
        }
    }
}
