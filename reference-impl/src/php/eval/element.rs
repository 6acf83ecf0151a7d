//! `$container[key]`, on arrays, on `ArrayAccess` objects, and on what is neither.

use super::Interpreter;
use super::typed_property::Container;
use super::variable::{Intent, Place, Reading};
use crate::php::complaint::element::{self, Purpose};
use crate::php::convert::KeyUse;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::value::{Array, Key, Object, Reference, Slot, Value};

/// An element that is about to be written.
pub(super) enum Element {
    /// The reference holds an array.
    Stored(Reference, Key),
    Overloaded(Object, Value),
    /// The reference holds a string.
    StringOffset(Reference, i64),
    Nowhere,
}

/// How a write comes to an element. (`php.convert.container`)
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Approach {
    /// `=` or a compound assignment has the element on its left.
    Assignment,
    /// The element is fetched: to go deeper, to bind it, or for `++` and `--`.
    Fetch,
}

impl Interpreter<'_> {
    pub(super) fn read_element(
        &mut self,
        container: &Value,
        key: Value,
        reading: Reading,
    ) -> Run<Slot> {
        match container {
            Value::Array(array) => {
                let Some(key) = self.key_of(&key, KeyUse::Access)? else {
                    return Ok(Slot::default());
                };
                let element = array.get(&key).cloned();
                if element.is_none() && reading == Reading::Loud {
                    self.emit(element::undefined_key(&key))?;
                }
                Ok(element.unwrap_or_default())
            }
            Value::String(text) => self.read_offset(text, &key, reading).map(Slot::Value),
            Value::Object(object) => {
                if reading == Reading::Quiet && self.has(Change::QuietReads) {
                    let exists =
                        self.array_access(object, "offsetexists", [key.clone()])?.into_value();
                    if !self.bool_of(&exists)? {
                        return Ok(Slot::default());
                    }
                }
                self.array_access(object, "offsetget", [key])
            }
            _ if reading == Reading::Quiet => Ok(Slot::default()),
            _ => self.emit(element::scalar_read(self.dialect, container)).map(|()| Slot::default()),
        }
    }

    pub(super) fn array_access<const COUNT: usize>(
        &mut self,
        object: &Object,
        method: &str,
        arguments: [Value; COUNT],
    ) -> Run<Slot> {
        if !object.class.implements("arrayaccess") {
            return self.fail(element::object_as_array(&object.class.name));
        }
        self.call_method(object, method, arguments)
    }

    pub(super) fn element_place(
        &mut self,
        container: Place,
        key: Option<Value>,
        intent: Intent,
    ) -> Run<Place> {
        let intent = intent.unless_appending(key.as_ref());
        let element = self.locate_element(container, key, intent, Approach::Fetch)?;
        self.place_of_element(element, intent)
    }

    pub(super) fn place_of_element(&mut self, element: Element, intent: Intent) -> Run<Place> {
        match element {
            Element::Stored(container, key) => {
                let is_missing =
                    || container.edit_array(|array| array.get(&key).is_none()) == Some(true);
                match intent {
                    Intent::Unset if is_missing() => return Ok(Place::Nowhere),
                    Intent::Update if is_missing() => self.emit(element::undefined_key(&key))?,
                    _ => {}
                }
                Ok(container
                    .edit_array(|array| array.reference(key))
                    .map_or(Place::Nowhere, Place::Stored))
            }
            Element::Overloaded(object, key) => {
                if let Some(place) = self.iterated_place(&object, &key, intent)? {
                    return Ok(place);
                }
                let result = self.array_access(&object, "offsetget", [key])?;
                if self.is_lost_on_write(&result) {
                    let class = &object.class.name;
                    self.notice(format!(
                        "Indirect modification of overloaded element of {class} has no effect"
                    ))?;
                }
                Ok(result.into())
            }
            Element::StringOffset(..)
                if intent == Intent::Unset && !self.has(Change::UniformStringOffsetMessages) =>
            {
                self.fail(element::misused_offset(Purpose::Unset))
            }
            Element::StringOffset(..) => Ok(Place::StringOffset),
            Element::Nowhere => Ok(Place::Nowhere),
        }
    }

    /// Unlike `offsetGet`, an `ArrayIterator` gives its elements to be written in place.
    fn iterated_place(
        &mut self,
        object: &Object,
        key: &Value,
        intent: Intent,
    ) -> Run<Option<Place>> {
        let is_out_of_reach = intent == Intent::Unset && !self.has(Change::Php7ArrayIterator);
        if key.is_null() || is_out_of_reach || object.edit_iterated("offsetget", |_| ()).is_none() {
            return Ok(None);
        }
        let Some(key) = self.key_of(key, KeyUse::Access)? else { return Ok(Some(Place::Nowhere)) };
        Ok(object.edit_iterated("offsetget", |elements| match elements.get(&key) {
            None if intent == Intent::Unset => Place::Nowhere,
            _ => Place::Stored(elements.reference(key)),
        }))
    }

    /// Finds the element under `key`, or without one a new element. A blank container becomes an array.
    pub(super) fn locate_element(
        &mut self,
        container: Place,
        key: Option<Value>,
        intent: Intent,
        approach: Approach,
    ) -> Run<Element> {
        let container = match container {
            Place::Stored(container) | Place::Temporary(container) => container,
            Place::StringOffset => return self.fail(element::misused_offset(Purpose::Array)),
            Place::Nowhere => return Ok(Element::Nowhere),
        };
        let was_false = container.edit().is_false();
        if intent != Intent::Unset && self.gives_way_to(&container.get(), Container::Array) {
            if intent == Intent::Write {
                self.check_holders(&container, Container::Array)?;
            }
            container.set(Array::default().into());
        }
        if was_false && (approach == Approach::Assignment || !container.has_alias()) {
            self.emit(element::false_to_array())?;
        }
        let problem = match (container.get(), key) {
            (Value::Array(_), Some(key)) => {
                return Ok(self
                    .key_of(&key, KeyUse::Access)?
                    .map_or(Element::Nowhere, |key| Element::Stored(container, key)));
            }
            (Value::Array(array), None) => {
                drop(array);
                match container.edit_array(|array| array.next_key(self.dialect)).flatten() {
                    Some(key) => return Ok(Element::Stored(container, key)),
                    None => element::no_next_key(),
                }
            }
            (Value::Object(object), key) => {
                return Ok(Element::Overloaded(object, key.unwrap_or_default()));
            }
            (Value::String(_), None) => return self.error("[] operator not supported for strings"),
            (Value::String(_), Some(key)) => {
                let reading = if intent == Intent::Unset && matches!(key, Value::String(_)) {
                    Reading::Quiet
                } else {
                    Reading::Loud
                };
                return Ok(Element::StringOffset(container, self.offset_of(&key, reading)?));
            }
            (Value::Null, _) => return Ok(Element::Nowhere),
            (Value::Bool(false), _) if self.has(Change::FailedWritesReportedOnce) => {
                return Ok(Element::Nowhere);
            }
            _ if intent == Intent::Unset => element::scalar_unset_within(),
            _ => element::scalar_written(),
        };
        self.emit(problem)?;
        Ok(Element::Nowhere)
    }

    /// Whether changing the result of `offsetGet` or `__get` leaves its source as it was.
    pub(super) fn is_lost_on_write(&self, result: &Slot) -> bool {
        let is_reference =
            matches!(result, Slot::Reference(_)) && self.has(Change::MagicReferences);
        !is_reference && result.shared().is_none() && result.get().as_object().is_none()
    }
}
