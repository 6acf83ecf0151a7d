//! Compound assignment, `++` and `--`.

use super::Interpreter;
use super::assign::NO_OBJECT;
use super::element::Element;
use super::expression::Operand;
use super::variable::{Intent, Path, Place, Reading};
use crate::php::convert::scalar_text;
use crate::php::rfc;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Access, BinaryOperator, Expression, Variable};
use crate::php::value::{Reference, Value};

/// What `+=`, `++` and their kin do to a value.
enum Update {
    With(BinaryOperator, Operand),
    Increment { amount: i64, yields_old: bool },
}

impl Interpreter<'_> {
    pub(super) fn assign_with(
        &mut self,
        operator: BinaryOperator,
        target: &Variable,
        source: &Expression,
        line: u32,
    ) -> Run<Value> {
        let (path, operand) = self.both_sides(target, source, line)?;
        self.update(path, Update::With(operator, operand))
    }

    pub(super) fn increment(
        &mut self,
        target: &Variable,
        amount: i64,
        yields_old: bool,
    ) -> Run<Value> {
        let path = self.prepare(target)?;
        self.update(path, Update::Increment { amount, yields_old })
    }

    fn update(&mut self, path: Path, mut update: Update) -> Run<Value> {
        if path.steps.is_empty() {
            self.read_operand(&mut update)?;
            let place = self.place(path, Intent::Update)?;
            return self.update_place(place, &update);
        }
        // `$undefined->property += 1` raises no notice of its variable.
        let is_quiet =
            matches!((&path.steps[..], &update), ([(Access::Property(_), _)], Update::With(..)));
        let (container, last) =
            self.container(path, if is_quiet { Intent::Write } else { Intent::Update })?;
        let place = match last {
            Access::Property(_)
                if matches!(
                    (&container, &update),
                    (Place::StringOffset, Update::Increment { .. })
                ) =>
            {
                container
            }
            Access::Property(name) => {
                self.read_operand(&mut update)?;
                return self.update_property(container, &name, &update);
            }
            Access::Element(key) => {
                let intent = Intent::Update.unless_appending(key.as_ref());
                match (self.locate_element(container, key, intent)?, &update) {
                    (Element::Overloaded(object, key), Update::With(..)) => {
                        self.read_operand(&mut update)?;
                        let old =
                            self.array_access(&object, "offsetget", [key.clone()])?.into_value();
                        let new = self.updated(old, &update)?;
                        return self.assign_element(Element::Overloaded(object, key), new);
                    }
                    (element, Update::With(..)) => self.place_of_element(element, intent)?,
                    (element, Update::Increment { .. }) => {
                        let place = self.place_of_element(element, intent);
                        self.finish_operation(place)?
                    }
                }
            }
        };
        self.read_operand(&mut update)?;
        self.update_place(place, &update)
    }

    /// Reads the right side now, if it is a plain variable.
    fn read_operand(&mut self, update: &mut Update) -> Run<()> {
        if let Update::With(_, operand) = update {
            *operand = self.value(operand.clone())?.into();
        }
        Ok(())
    }

    fn update_place(&mut self, place: Place, update: &Update) -> Run<Value> {
        match (place, update) {
            (Place::Stored(target) | Place::Temporary(target), _) => {
                self.update_reference(&target, update, Self::store)
            }
            (Place::Nowhere, _) => Ok(Value::Null),
            (Place::StringOffset, Update::With(..)) => self
                .fatal("Cannot use assign-op operators with overloaded objects nor string offsets"),
            (Place::StringOffset, Update::Increment { .. }) => {
                self.fatal("Cannot increment/decrement overloaded objects nor string offsets")
            }
        }
    }

    fn update_property(&mut self, container: Place, name: &Value, update: &Update) -> Run<Value> {
        let refusal = match update {
            Update::With(..) => NO_OBJECT,
            Update::Increment { .. } => "Attempt to increment/decrement property of non-object",
        };
        let container =
            if let Place::Nowhere = container { Place::temporary(true.into()) } else { container };
        let Some(object) = self.object_to_assign(container, refusal)? else {
            return Ok(Value::Null);
        };
        let name = self.forced_string_of(name)?;
        if let Some(target) = self.property_reference(&object, &name)? {
            // cast-assign.update.overwrite
            return self.update_reference(&target, update, |_, target, value| {
                target.set(value.clone());
                Ok(value)
            });
        }
        let old = self.read_property(&object, &name, Reading::Loud)?.into_value();
        let new = self.updated(old.clone(), update)?;
        self.write_property(&object, &name, new.clone())?;
        Ok(update.result(old, new))
    }

    fn update_reference(
        &mut self,
        target: &Reference,
        update: &Update,
        store: fn(&mut Self, &Reference, Value) -> Run<Value>,
    ) -> Run<Value> {
        // Appending in place keeps a loop of `.=` linear.
        if let Update::With(BinaryOperator::Concatenate, operand) = update
            && let Some(more) = scalar_text(&self.value(operand.clone())?)
            && let Value::String(text) = &mut *target.edit()
        {
            self.append(text, &more)?;
            return Ok(text.clone().into());
        }
        let old = target.get();
        let new = self.updated(old.clone(), update)?;
        Ok(update.result(old, store(self, target, new)?))
    }

    /// `cast-to-types.untyped.update`, `cast-assign.update.both`
    fn updated(&mut self, old: Value, update: &Update) -> Run<Value> {
        let old = rfc::untyped_conversion(self, old)?;
        match update {
            Update::With(operator, operand) => {
                let operand = self.value(operand.clone())?;
                self.binary(*operator, old, operand)
            }
            Update::Increment { amount, .. } => Ok(old.incremented(*amount)),
        }
    }
}

impl Update {
    fn result(&self, old: Value, new: Value) -> Value {
        if matches!(self, Self::Increment { yields_old: true, .. }) { old } else { new }
    }
}
