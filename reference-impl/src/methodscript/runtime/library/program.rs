//! Output, exceptions, procs and exported values.

use std::rc::Rc;

use super::{Function, MANY, effect, plain};
use crate::methodscript::runtime::Machine;
use crate::methodscript::runtime::calls::Argument;
use crate::methodscript::runtime::stop::{Cause, Evaluated, Stop};
use crate::methodscript::types::{Name, Type};
use crate::methodscript::value::{Thrown, Value};

#[rustfmt::skip]
pub(super) const FUNCTIONS: &[Function] = &[
    effect("msg", 0..=MANY, |machine, values| machine.print_line(values).map(|()| Value::Void)),
    plain("die", 0..=MANY, die),
    plain("exit", 0..=1, exit),
    plain("throw", 1..=3, throw),
    plain("g", 0..=MANY, |_, _| Ok(Value::Void)),
    plain("noop", 0..=MANY, |_, _| Ok(Value::Void)),
    plain("dyn", 0..=MANY, |_, values| Ok(values.first().cloned().unwrap_or(Value::Void))),
    plain("is_proc", 1..=1, is_proc),
    effect("call_proc", 1..=MANY, call_proc),
    effect("export", 2..=2, export),
    effect("import", 1..=2, import),
];

/// `methodscript.flow.die`
fn die(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    if !values.is_empty() {
        machine.print_line(values)?;
    }
    Err(Cause::Died.into())
}

fn exit(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    if values.is_empty() { die(machine, values) } else { Err(Stop::unsupported("an exit status")) }
}

fn throw(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let thrown = match values {
        [Value::Exception(caught)] => caught.clone(),
        [named, message] => match Type::built_in(&machine.text(named)?) {
            Some(Type::Exception(class)) => {
                Rc::new(Thrown { class, message: machine.text(message)? })
            }
            _ => {
                return Err(Stop::unsupported(
                    "throwing a type that is no exception of the subset",
                ));
            }
        },
        _ => return Err(Stop::unsupported("throwing an array, or with a cause")),
    };
    Err(Cause::Thrown(thrown).into())
}

fn is_proc(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let name = machine.text(&values[0])?;
    Ok(Value::Boolean(machine.frame.procs.contains_key(&name)))
}

fn call_proc(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let name = machine.text(&values[0])?;
    let proc = machine.proc_named(&name)?;
    machine.call_proc(&proc, values[1..].iter().cloned().map(Argument::auto).collect())
}

fn export(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let (name, exports) = (export_name(machine, &values[0])?, machine.exports.clone());
    machine.heap.edit(&exports, |entries| entries.insert(name, values[1].clone()))?;
    Ok(Value::Void)
}

fn import(machine: &mut Machine<'_, '_>, values: &[Value]) -> Evaluated {
    let name = export_name(machine, &values[0])?;
    let found = machine.exports.named(&name).filter(|value| !matches!(value, Value::Null));
    Ok(found.or(values.get(1).cloned()).unwrap_or(Value::Null))
}

/// A string, or a list of the parts between its dots.
fn export_name(machine: &mut Machine<'_, '_>, key: &Value) -> Evaluated<Name> {
    match key {
        Value::String(name) => Ok(name.clone()),
        Value::Array(parts) if parts.is_list() => machine.joined_text(parts.elements(), "."),
        _ => Err(Stop::exception("IllegalArgumentException", "expected a string or a list")),
    }
}
