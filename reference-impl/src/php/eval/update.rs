//! Compound assignment, `++` and `--`.

use super::Interpreter;
use super::element::{Approach, Element};
use super::expression::Operand;
use super::variable::{Intent, Path, Place, Reading, Storage};
use crate::php::class::TypedProperty;
use crate::php::complaint::element::{self, Purpose};
use crate::php::complaint::member::Write;
use crate::php::complaint::types;
use crate::php::convert::{Mode, Number, PREFERENCE, scalar_text};
use crate::php::edition::Change;
use crate::php::rfc;
use crate::php::stop::{Run, Stop};
use crate::php::syntax::ast::{Access, BinaryOperator, Expression, Variable};
use crate::php::syntax::types::Keyword;
use crate::php::value::{Reference, Type, Value};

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
        if let Some(local) = target.as_local().filter(|&local| Some(local) == source.as_local())
            && let Some(number) = self.converted_once(local, operator)?
        {
            let (path, result) =
                (self.prepare(target)?, self.binary(operator, number.clone(), number)?);
            return self.assign(path, result);
        }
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
            return match self.storage(path.start, Intent::Update)? {
                Storage::Plain(place) => self.update_place(place, &update),
                Storage::Typed(property) => self.update_typed(&property, &update),
            };
        }
        let (container, last) = self.container(path, Intent::Update)?;
        let place = match last {
            Access::Property(_)
                if matches!(
                    (&container, &update),
                    (Place::StringOffset, Update::Increment { .. })
                ) && !self.has(Change::UniformStringOffsetMessages) =>
            {
                container
            }
            Access::Property(name) => {
                self.read_operand(&mut update)?;
                return self.update_property(container, &name, &update);
            }
            Access::Element(key) => {
                let intent = Intent::Update.unless_appending(key.as_ref());
                let approach = match update {
                    Update::With(..) => Approach::Assignment,
                    Update::Increment { .. } => Approach::Fetch,
                };
                match (self.locate_element(container, key, intent, approach)?, &update) {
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
            (Place::StringOffset, Update::With(..)) => {
                self.fail(element::misused_offset(Purpose::CompoundAssignment))
            }
            (Place::StringOffset, Update::Increment { .. }) => {
                self.fail(element::misused_offset(Purpose::Increment))
            }
        }
    }

    fn update_property(&mut self, container: Place, name: &Value, update: &Update) -> Run<Value> {
        let write = if let Update::With(..) = update { Write::Assign } else { Write::Increment };
        let container = match container {
            Place::Nowhere if !self.has(Change::FailedWritesReportedOnce) => {
                Place::temporary(true.into())
            }
            _ => container,
        };
        let Some(object) = self.object_to_write(container, name, write, Intent::Update)? else {
            return Ok(Value::Null);
        };
        let name = self.forced_string_of(name)?;
        match self.property_storage(&object, &name, Intent::Update)? {
            Some(Storage::Typed(property)) => self.update_typed(&property, update),
            // cast-assign.update.overwrite
            Some(Storage::Plain(Place::Stored(target))) => {
                self.update_reference(&target, update, Self::write_reference)
            }
            _ => {
                let old = self.read_property(&object, &name, Reading::Loud)?.into_value();
                let new = self.updated(old.clone(), update)?;
                self.write_property(&object, &name, new.clone())?;
                Ok(update.result(old, new))
            }
        }
    }

    fn update_typed(&mut self, property: &TypedProperty, update: &Update) -> Run<Value> {
        if let Some(alias) = property.alias() {
            return self.update_reference(&alias, update, Self::write_reference);
        }
        let Some(old) = property.get() else { return self.fail(types::uninitialized(property)) };
        let new = self.updated(old.clone(), update);
        if let Some(remains) = self.remains(property, &old, update, &new)? {
            property.put(remains.into());
        }
        let new = new?;
        if !property.is_readonly {
            self.check_overflow(property, [&old, &new], update, false)?;
        }
        Ok(update.result(old, self.assign_typed(property, new)?))
    }

    /// What a typed property is left with if its operator has thrown. PHP goes on to convert the
    /// missing result in weak mode, as if it were false.
    fn remains(
        &mut self,
        property: &TypedProperty,
        old: &Value,
        update: &Update,
        outcome: &Run<Value>,
    ) -> Run<Option<Value>> {
        let (Update::With(operator, _), Err(Stop::Throw(_))) = (update, outcome) else {
            return Ok(None);
        };
        let is_append = *operator == BinaryOperator::Concatenate && old.type_of() == Type::String;
        if is_append || property.is_readonly || self.mode() == Mode::Strict {
            return Ok(None);
        }
        let wanted = property.wanted();
        let mut members = PREFERENCE
            .into_iter()
            .filter(|target| wanted.has(Keyword::Mixed) || wanted.value_types().contains(target));
        match members.next() {
            Some(Type::String | Type::Bool) if self.has(Change::FailedUpdateKeepsText) => Ok(None),
            target => target.map(|target| self.cast(&false.into(), target)).transpose(),
        }
    }

    /// `++` and `--` may not turn an int into a float that the type would convert.
    fn check_overflow(
        &mut self,
        property: &TypedProperty,
        values: [&Value; 2],
        update: &Update,
        is_shared: bool,
    ) -> Run<()> {
        match (values, update) {
            ([Value::Int(_), new @ Value::Float(_)], Update::Increment { amount, .. })
                if !property.wanted().admits(new) =>
            {
                self.fail(types::overflow(property, *amount, is_shared))
            }
            _ => Ok(()),
        }
    }

    fn update_reference(
        &mut self,
        target: &Reference,
        update: &Update,
        store: fn(&mut Self, &Reference, Value) -> Run<Value>,
    ) -> Run<Value> {
        // Appending in place keeps a loop of `.=` linear.
        if let Update::With(BinaryOperator::Concatenate, operand) = update
            && let more @ (Value::String(_) | Value::Int(_)) = self.value(operand.clone())?
            && let Some(more) = scalar_text(&more)
            && let Value::String(text) = &mut *target.edit()
        {
            self.append(text, &more)?;
            return Ok(text.clone().into());
        }
        let old = target.get();
        let (new, holders) = (self.updated(old.clone(), update), target.typed_holders());
        if let [holder] = &holders[..]
            && let Some(remains) = self.remains(holder, &old, update, &new)?
        {
            target.set(remains);
        }
        if new.is_err() && holders.is_empty() {
            self.leave_converted(target, update)?;
        }
        let new = new?;
        for holder in holders {
            self.check_overflow(&holder, [&old, &new], update, true)?;
        }
        Ok(update.result(old, store(self, target, new)?))
    }

    /// PHP 7 has made the variable a number by the time that it refuses an array on the right.
    fn leave_converted(&mut self, target: &Reference, update: &Update) -> Run<()> {
        if let Update::With(BinaryOperator::Arithmetic(operator), operand) = update
            && operator.wants_numbers()
            && !self.has(Change::StricterOperators)
            && let Value::Array(_) = self.quiet_value(operand.clone())?
            && let Some(number) = Number::of_scalar(&target.get(), self.dialect)
        {
            target.set(number.into());
        }
        Ok(())
    }

    /// `cast-to-types.untyped.update`, `cast-assign.update.both`
    fn updated(&mut self, old: Value, update: &Update) -> Run<Value> {
        let old = rfc::untyped_conversion(self, old)?;
        match update {
            Update::With(operator, operand) => {
                let operand = self.value(operand.clone())?;
                self.binary(*operator, old, operand)
            }
            Update::Increment { amount, .. } => self.incremented(old, *amount),
        }
    }
}

impl Update {
    fn result(&self, old: Value, new: Value) -> Value {
        if matches!(self, Self::Increment { yields_old: true, .. }) { old } else { new }
    }
}
