//! Where values are kept: variables and fields.

use std::rc::Rc;

use super::Machine;
use super::calls::Argument;
use super::stop::{Evaluated, Stop};
use crate::methodscript::syntax::ast::{Expr, ExprKind, Field, Variable};
use crate::methodscript::types::{Name, Type};
use crate::methodscript::value::{Entries, Table, Value};

pub(super) enum Location<'s> {
    Variable(&'s Variable),
    Field(Rc<Table>, &'s Field),
    StaticField(&'s Field),
}

impl<'s> Machine<'_, 's> {
    pub(super) fn read(&mut self, expr: &'s Expr) -> Evaluated {
        if let ExprKind::Static { owner, name } = &expr.kind
            && let Some(enumeration) = self.world.enumeration(owner)
        {
            return Ok(Value::Constant(enumeration.constants[name].clone()));
        }
        let location = self.locate(expr)?;
        Ok(self.load(&location))
    }

    pub(super) fn locate(&mut self, expr: &'s Expr) -> Evaluated<Location<'s>> {
        match &expr.kind {
            ExprKind::Variable(variable) => Ok(Location::Variable(variable)),
            ExprKind::Static { owner, name } => {
                let field = self.world.field(owner, name).expect("the checker found the field");
                self.permit_effect().map(|()| Location::StaticField(field))
            }
            ExprKind::Field { receiver, name } => {
                let receiver = self.evaluate(receiver)?;
                self.locate_field(&receiver, name)
            }
            _ => unreachable!("no other expression names a variable or field"),
        }
    }

    fn locate_field(&self, receiver: &Value, name: &str) -> Evaluated<Location<'s>> {
        let field = receiver.class_name().and_then(|class| self.world.field(class, name));
        match (receiver, field) {
            (_, Some(field)) if field.is_static => {
                self.permit_effect().map(|()| Location::StaticField(field))
            }
            (Value::Object(_, object), Some(field)) => Ok(Location::Field(object.clone(), field)),
            _ => Err(missing_member(receiver, name)),
        }
    }

    /// A variable or field is null until it has a value.
    pub(super) fn load(&self, location: &Location<'s>) -> Value {
        let value = match location {
            Location::Variable(variable) => self.frame.variables.get(&variable.name).cloned(),
            Location::Field(object, field) => object.named(&field.name),
            Location::StaticField(field) => self.static_fields.get(&static_key(field)).cloned(),
        };
        value.unwrap_or(Value::Null)
    }

    /// Converts a value for a location and keeps it there. Gives what was kept.
    pub(super) fn store(&mut self, location: &Location<'s>, argument: Argument<'s>) -> Evaluated {
        let wanted = match location {
            Location::Variable(variable) => self.frame.types.get(&variable.name),
            // cross-cast.place.field
            Location::Field(_, field) | Location::StaticField(field) => Some(&field.declared),
        };
        let wanted = wanted.cloned().unwrap_or(Type::Auto);
        let value = self.convert(argument, &wanted)?;
        match location {
            Location::Variable(variable) => {
                self.frame.variables.insert(variable.name.clone(), value.clone().unless_void()?);
            }
            Location::Field(object, field) => {
                self.heap
                    .edit(object, |fields| fields.insert(field.name.clone(), value.clone()))?;
            }
            Location::StaticField(field) => {
                self.static_fields.insert(static_key(field), value.clone());
            }
        }
        Ok(value)
    }

    /// `methodscript.variables.scope`: gives a variable its type and a value. Gives what was kept.
    pub(super) fn declare(&mut self, variable: &Variable, argument: Argument<'s>) -> Evaluated {
        let value = self.convert(argument, &variable.declared)?.unless_void()?;
        self.set_variable(&variable.name, &variable.declared, value.clone());
        Ok(value)
    }

    pub(super) fn set_variable(&mut self, name: &Name, declared: &Type, value: Value) {
        match declared {
            Type::Auto => self.frame.types.remove(name),
            _ => self.frame.types.insert(name.clone(), declared.clone()),
        };
        self.frame.variables.insert(name.clone(), value);
    }

    /// `methodscript.class.static`
    pub(super) fn initialize_static_fields(&mut self) -> Evaluated<()> {
        let fields = self.world.script.classes.iter().flat_map(|class| class.fields.values());
        fields.filter(|field| field.is_static).try_for_each(|field| {
            self.initialize(&Location::StaticField(field), field, Value::Null)
        })
    }

    /// An object whose fields have their initial values.
    pub(super) fn new_object(&mut self, class: &Name) -> Evaluated {
        let (world, object) = (self.world, self.heap.table(Entries::new(true))?);
        for field in world.instance_fields(class) {
            let location = Location::Field(object.clone(), field);
            self.initialize(&location, field, Value::Object(class.clone(), object.clone()))?;
        }
        Ok(Value::Object(class.clone(), object))
    }

    fn initialize(
        &mut self,
        location: &Location<'s>,
        field: &'s Field,
        this: Value,
    ) -> Evaluated<()> {
        self.in_frame(self.frame_for(this), 0, |machine| {
            let argument = machine.argument(&field.initial)?;
            machine.store(location, argument).map(drop)
        })
    }
}

impl Value {
    pub(super) fn unless_void(self) -> Evaluated {
        match self {
            Self::Void => Err(Stop::cast_exception("no variable can hold void")),
            value => Ok(value),
        }
    }

    /// The name of an object's class.
    pub(super) fn class_name(&self) -> Option<&str> {
        let Self::Object(class, _) = self else { return None };
        Some(class)
    }
}

fn static_key(field: &Field) -> (Name, Name) {
    (field.owner.clone(), field.name.clone())
}

/// `methodscript.class.receiver`
pub(super) fn missing_member(receiver: &Value, name: &str) -> Stop {
    let class =
        if matches!(receiver, Value::Null) { "NullPointerException" } else { "NotFoundException" };
    Stop::exception(class, format!("{} has no member {name}", receiver.own_type()))
}
