//! The properties of objects, and the magic methods that stand in for them.

use super::Interpreter;
use super::typed_property::Container;
use super::variable::{Intent, Place, Reading, Storage};
use crate::php::class::{Found, Nature, TypedProperty};
use crate::php::complaint::element::{self, Purpose};
use crate::php::complaint::member::{self, Write};
use crate::php::complaint::types;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::value::{Array, Key, Object, Slot, Str, Value};

/// The identity of an object, a magic method, and the name that it was called for.
pub(super) type Guard = (usize, &'static str, Str);

/// Where an access to a property goes.
pub(super) enum Route {
    /// To the property under this key, which need not exist.
    Direct(Key),
    /// To the magic method.
    Magic,
    /// The property is out of reach, and the magic method is already running for it.
    Blocked,
}

impl Interpreter<'_> {
    pub(super) fn read_property_of(
        &mut self,
        container: &Value,
        name: &Value,
        reading: Reading,
    ) -> Run<Slot> {
        let Value::Object(object) = container else {
            if reading == Reading::Loud {
                let name = self.name_for_message(name)?;
                self.emit(member::read_on_non_object(self.dialect, container, &name))?;
            }
            return Ok(Slot::default());
        };
        let name = self.forced_string_of(name)?;
        self.read_property(object, &name, reading)
    }

    pub(super) fn read_property(
        &mut self,
        object: &Object,
        name: &Str,
        reading: Reading,
    ) -> Run<Slot> {
        let asks_first = reading == Reading::Quiet && self.has(Change::QuietReads);
        if asks_first && let Route::Magic = self.route(object, name, "__isset", reading)? {
            let exists = self.call_magic(object, "__isset", name, None)?.into_value();
            if !self.bool_of(&exists)? {
                return Ok(Slot::default());
            }
        }
        let key = match self.route(
            object,
            name,
            "__get",
            if asks_first { reading } else { Reading::Loud },
        )? {
            Route::Direct(key) => Some(key),
            Route::Magic => return self.magic_value(object, name),
            Route::Blocked => None,
        };
        let property = key.as_ref().and_then(|key| object.properties.borrow().get(key).cloned());
        if property.is_none() && reading == Reading::Loud {
            match key.as_ref().map(|key| TypedProperty::of_object(object, key)) {
                Some(Some(typed)) => return self.fail(types::uninitialized(&typed)),
                None if object.class.nature == Nature::Closure => {}
                _ => self.emit(member::undefined_property(&object.class.name, name))?,
            }
        }
        Ok(property.unwrap_or_default())
    }

    /// The result of `__get`. If that stands in for a typed property, it must fit the type.
    fn magic_value(&mut self, object: &Object, name: &Str) -> Run<Slot> {
        let mut result = self.call_magic(object, "__get", name, None)?;
        if let Found::Visible(property) = object.class.find_property(name, self.scope().as_deref())
            && property.declared_type.is_some()
        {
            let mode = object.class.method("__get").map(|getter| getter.mode).unwrap_or_default();
            result.set(self.fit_property_or(property, &result.get(), mode, |mismatch| {
                mismatch.of_getter(&object.class.name, property)
            })?);
        }
        Ok(result)
    }

    /// Assigns, and gives the value as the property took it.
    pub(super) fn write_property(
        &mut self,
        object: &Object,
        name: &Str,
        value: Value,
    ) -> Run<Value> {
        match self.route(object, name, "__set", Reading::Loud)? {
            Route::Direct(key) if let Some(typed) = TypedProperty::of_object(object, &key) => {
                return self.assign_typed(&typed, value);
            }
            Route::Direct(key) => {
                self.create_property(object, &key, name)?;
                let shared = object.properties.borrow().get(&key).and_then(Slot::shared).cloned();
                if let Some(shared) = shared {
                    return self.write_reference(&shared, value);
                }
                object.properties.borrow_mut().assign(key, value.clone());
            }
            Route::Magic => drop(self.call_magic(object, "__set", name, Some(value.clone()))?),
            Route::Blocked => {}
        }
        Ok(value)
    }

    /// Adds a property as null if it is missing, and tells whether it was.
    pub(super) fn create_property(&mut self, object: &Object, key: &Key, name: &Str) -> Run<bool> {
        if object.properties.borrow().get(key).is_some() {
            return Ok(false);
        }
        let class = &object.class;
        let is_declared = class.layout().iter().any(|property| property.key == *key);
        if !is_declared && !class.allows_dynamic_properties {
            self.emit(member::dynamic_property(class, name))?;
        }
        object.add_property(key.clone(), Slot::default());
        Ok(true)
    }

    pub(super) fn property_storage_in(
        &mut self,
        container: Place,
        name: &Value,
        intent: Intent,
    ) -> Run<Storage> {
        let Some(object) = self.object_to_write(container, name, Write::Modify, intent)? else {
            return Ok(Storage::Plain(Place::Nowhere));
        };
        let name = self.forced_string_of(name)?;
        if let Some(storage) = self.property_storage(&object, &name, intent)? {
            return Ok(storage);
        }
        let result = self.read_property(&object, &name, Reading::Loud)?;
        if self.is_lost_on_write(&result) && object.class.method("__get").is_some() {
            let class = &object.class.name;
            self.notice(format!(
                "Indirect modification of overloaded property {class}::${name} has no effect"
            ))?;
        }
        Ok(Storage::Plain(result.into()))
    }

    /// The property as something to write to, unless `__get` stands in for it.
    pub(super) fn property_storage(
        &mut self,
        object: &Object,
        name: &Str,
        intent: Intent,
    ) -> Run<Option<Storage>> {
        let Route::Direct(key) = self.route(object, name, "__get", Reading::Loud)? else {
            return Ok(None);
        };
        if let Some(typed) = TypedProperty::of_object(object, &key) {
            return Ok(Some(Storage::Typed(typed)));
        }
        if self.create_property(object, &key, name)? && intent == Intent::Update {
            self.emit(member::undefined_property_updated(&object.class.name, name))?;
        }
        Ok(Some(Storage::Plain(Place::Stored(object.properties.borrow_mut().reference(key)))))
    }

    /// The object whose property `name` is written to. A blank value may become one.
    pub(super) fn object_to_write(
        &mut self,
        container: Place,
        name: &Value,
        write: Write,
        intent: Intent,
    ) -> Run<Option<Object>> {
        match &container {
            Place::StringOffset => return self.fail(element::misused_offset(Purpose::Object)),
            Place::Nowhere if intent != Intent::Unset => return Ok(None),
            Place::Stored(reference) | Place::Temporary(reference)
                if intent != Intent::Unset
                    && self.gives_way_to(&reference.get(), Container::Object) =>
            {
                self.check_holders(reference, Container::Object)?;
                self.emit(member::implicit_object(write))?;
                if !reference.edit().is_blank() {
                    // The error handler has given the variable another value, which stays.
                    return Ok(None);
                }
                reference.set(self.plain_object(Array::default()).into());
            }
            _ => {}
        }
        match container.get() {
            Value::Object(object) => Ok(Some(object)),
            _ if intent == Intent::Unset && self.has(Change::FailedWritesReportedOnce) => Ok(None),
            other => {
                let name = self.name_for_message(name)?;
                self.emit(member::write_on_non_object(self.dialect, &other, &name, write))
                    .map(|()| None)
            }
        }
    }

    /// PHP 5 leaves the name of a property out of these messages, and so does not convert it.
    fn name_for_message(&mut self, name: &Value) -> Run<Str> {
        if self.has(Change::Php7Messages) { self.string_of(name) } else { Ok(Str::default()) }
    }

    /// Decides between the property and the method `magic`. With neither, a loud access is an error.
    pub(super) fn route(
        &mut self,
        object: &Object,
        name: &Str,
        magic: &'static str,
        reading: Reading,
    ) -> Run<Route> {
        let (class, scope) = (&object.class, self.scope());
        if class.nature == Nature::Closure && !self.has(Change::OrdinaryClosureProperties) {
            return self.emit(member::closure_property()).map(|()| Route::Blocked);
        }
        let has_magic = class.method(magic).is_some();
        let is_loud = reading == Reading::Loud && !has_magic;
        let is_refused_within = || {
            reading == Reading::Loud
                && self.has(Change::Php7Visibility)
                && self.is_guarded(object, magic, name)
        };
        let is_malformed =
            name.starts_with(b"\0") || (name.is_empty() && !self.has(Change::EmptyPropertyName));
        let key = match class.find_property(name, scope.as_deref()) {
            Found::Visible(property) => {
                let is_ancestors_own = property.is_private() && !property.owner.is(class);
                if property.modifiers.is_static
                    && is_loud
                    && (!is_ancestors_own || self.has(Change::Php7Visibility))
                {
                    self.emit(member::static_as_instance_property(&class.name, name))?;
                }
                Some(property.key.clone())
            }
            Found::Hidden(property) if is_loud || is_refused_within() => {
                return self.fail(member::hidden_property(
                    &class.name,
                    name,
                    property.modifiers.visibility,
                ));
            }
            Found::Hidden(_) => None,
            Found::Missing => (!is_malformed).then(|| Key::String(name.clone())),
        };
        let is_present = |key: &Key| {
            object.properties.borrow().get(key).is_some()
                || (TypedProperty::of_object(object, key).is_some()
                    && !object.unset_keys.borrow().contains(key))
        };
        if has_magic
            && !key.as_ref().is_some_and(is_present)
            && !self.is_guarded(object, magic, name)
        {
            return Ok(Route::Magic);
        }
        if is_malformed && reading == Reading::Loud {
            return self.fail(member::malformed_property_name(name));
        }
        Ok(key.map_or(Route::Blocked, Route::Direct))
    }

    pub(super) fn is_guarded(&self, object: &Object, magic: &'static str, name: &Str) -> bool {
        self.guards.contains(&(object.identity(), magic, name.clone()))
    }

    pub(super) fn call_magic(
        &mut self,
        object: &Object,
        magic: &'static str,
        name: &Str,
        value: Option<Value>,
    ) -> Run<Slot> {
        let arguments = [name.clone().into()].into_iter().chain(value);
        self.guarded((object.identity(), magic, name.clone()), |php| {
            php.call_method(object, magic, arguments)
        })
    }

    pub(super) fn guarded<T>(&mut self, guard: Guard, work: impl FnOnce(&mut Self) -> T) -> T {
        self.guards.insert(guard.clone());
        let result = work(self);
        self.guards.remove(&guard);
        result
    }
}
