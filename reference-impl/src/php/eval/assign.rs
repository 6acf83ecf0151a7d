//! `=`, `??=` and `=&`.

use super::Interpreter;
use super::element::{Approach, Element};
use super::expression::Operand;
use super::property::Route;
use super::variable::{Intent, Path, Place, Reading, Start, Storage};
use crate::php::class::TypedProperty;
use crate::php::complaint::call;
use crate::php::complaint::element::{self, Purpose};
use crate::php::complaint::member::Write;
use crate::php::edition::Change;
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Access, Expression, ExpressionKind, Variable};
use crate::php::value::{Reference, Slot, Value};

impl Interpreter<'_> {
    pub(super) fn assign_expression(
        &mut self,
        target: &Variable,
        source: &Expression,
        line: u32,
    ) -> Run<Value> {
        let (path, mut source) = self.both_sides(target, source, line)?;
        // In `$a[] = $a`, PHP takes care to read before it writes.
        if let (Start::Local(root), Operand::Local(local), [(Access::Element(_), _), ..]) =
            (&path.start, &source, &path.steps[..])
            && root == local
        {
            source = self.value(source)?.into();
        }
        self.assign(path, source)
    }

    /// `??=`
    pub(super) fn assign_if_null(
        &mut self,
        target: &Variable,
        source: &Expression,
        line: u32,
    ) -> Run<Value> {
        let path = self.prepare(target)?;
        let old = self.read(path.clone(), Reading::Quiet)?.into_value();
        if !old.is_null() {
            return Ok(old);
        }
        let source = self.operand(source)?;
        self.line = line;
        self.assign(path, source)
    }

    pub(super) fn both_sides<'tree>(
        &mut self,
        target: &'tree Variable,
        source: &Expression,
        line: u32,
    ) -> Run<(Path<'tree>, Operand)> {
        let (path, source) = (self.prepare(target)?, self.operand(source)?);
        self.line = line;
        Ok((path, source))
    }

    /// Assigns, and gives the value of the assignment. The source is read once the target is found.
    pub(super) fn assign(&mut self, path: Path, source: impl Into<Operand>) -> Run<Value> {
        let source = source.into();
        if path.steps.is_empty() {
            let (value, storage) = (self.value(source)?, self.storage(path.start, Intent::Write)?);
            return self.store_in(storage, value);
        }
        let (place, last) = self.container(path, Intent::Write)?;
        match last {
            Access::Element(key) => {
                let element =
                    self.locate_element(place, key, Intent::Write, Approach::Assignment)?;
                let value = self.value(source)?;
                self.assign_element(element, value)
            }
            Access::Property(_)
                if matches!(place, Place::StringOffset) && !self.has(Change::Php7Messages) =>
            {
                self.fail(element::misused_offset(Purpose::Array))
            }
            Access::Property(name) => {
                let value = self.value(source)?;
                let Some(object) =
                    self.object_to_write(place, &name, Write::Assign, Intent::Write)?
                else {
                    return Ok(Value::Null);
                };
                let name = self.forced_string_of(&name)?;
                // cast-assign.assign.exempt
                self.write_property(&object, &name, value)
            }
        }
    }

    pub(super) fn assign_element(&mut self, element: Element, value: Value) -> Run<Value> {
        match element {
            Element::Stored(container, key) => {
                let shared = container.edit_array(|array| match array.get(&key) {
                    Some(Slot::Reference(_) | Slot::Value(Value::Object(_))) => {
                        Some(array.reference(key))
                    }
                    _ => {
                        array.insert(key, value.clone());
                        None
                    }
                });
                match shared.flatten() {
                    Some(reference) => self.store(&reference, value),
                    None => Ok(value),
                }
            }
            Element::Overloaded(object, key) => {
                self.array_access(&object, "offsetset", [key, value.clone()])?;
                Ok(value)
            }
            Element::StringOffset(container, offset) => {
                self.write_offset(&container, offset, &value)
            }
            Element::Nowhere => Ok(Value::Null),
        }
    }

    pub(super) fn store_in(&mut self, storage: Storage, value: Value) -> Run<Value> {
        match storage {
            Storage::Plain(Place::Stored(target) | Place::Temporary(target)) => {
                self.store(&target, value)
            }
            Storage::Plain(Place::StringOffset | Place::Nowhere) => Ok(Value::Null),
            Storage::Typed(property) => match property.get() {
                Some(Value::Object(object))
                    if rfc::intercepts_assignment(self, &object, &value)? =>
                {
                    Ok(object.into())
                }
                _ => self.assign_typed(&property, value),
            },
        }
    }

    /// Overwrites a variable, an element or a static property, unless its object objects.
    /// (`cast-assign.assign.targets`, `cast-assign.assign.value`)
    pub(super) fn store(&mut self, target: &Reference, value: Value) -> Run<Value> {
        let object = target.edit().as_object().cloned();
        match object {
            Some(object) if rfc::intercepts_assignment(self, &object, &value)? => Ok(object.into()),
            _ => self.write_reference(target, value),
        }
    }

    pub(super) fn assign_reference(
        &mut self,
        target: &Variable,
        source: &Expression,
        line: u32,
    ) -> Run<Slot> {
        let path = self.prepare(target)?;
        let reference = match &source.kind {
            ExpressionKind::Variable(variable) => {
                match self.reference_to(variable, Purpose::Alias)? {
                    Some(reference) => reference,
                    None => {
                        return self
                            .place(path, Intent::Write, Purpose::Alias)
                            .map(|_| Slot::default());
                    }
                }
            }
            ExpressionKind::New(_) => Reference::new(self.evaluate(source)?),
            _ => match self.evaluate_slot(source)? {
                Slot::Reference(reference) => reference,
                Slot::Value(value) => {
                    self.line = line;
                    self.emit(call::result_as_reference("assigned"))?;
                    self.throw_postponed()?;
                    return self.assign(path, value).map(Slot::Value);
                }
            },
        };
        self.line = line;
        self.bind(path, reference.clone())?;
        Ok(Slot::Reference(reference))
    }

    /// Makes a variable share `reference`.
    pub(super) fn bind(&mut self, path: Path, reference: Reference) -> Run<()> {
        if path.steps.is_empty() {
            return self.bind_start(path.start, reference);
        }
        let (container, last) = self.container(path, Intent::Write)?;
        let overloaded = match last {
            Access::Element(key) => {
                match self.locate_element(container, key, Intent::Write, Approach::Fetch)? {
                    Element::Stored(container, key) => {
                        container.edit_array(|array| array.insert(key, Slot::Reference(reference)));
                        return Ok(());
                    }
                    element => self.place_of_element(element, Intent::Write)?,
                }
            }
            Access::Property(name) => {
                let Some(object) =
                    self.object_to_write(container, &name, Write::Modify, Intent::Write)?
                else {
                    return Ok(());
                };
                if let name = self.forced_string_of(&name)?
                    && let Route::Direct(key) =
                        self.route(&object, &name, "__get", Reading::Loud)?
                {
                    if let Some(typed) = TypedProperty::of_object(&object, &key) {
                        return self.bind_typed(&typed, reference);
                    }
                    self.create_property(&object, &key, &name)?;
                    object.properties.borrow_mut().insert(key, Slot::Reference(reference));
                    return Ok(());
                }
                let storage = self.property_storage_in(
                    Place::temporary(object.into()),
                    &name,
                    Intent::Write,
                )?;
                self.open(storage, Intent::Write, Purpose::Alias)?
            }
        };
        match overloaded {
            Place::Nowhere => Ok(()),
            Place::StringOffset => self.fail(element::misused_offset(Purpose::Alias)),
            _ => self.error("Cannot assign by reference to overloaded object"),
        }
    }
}
