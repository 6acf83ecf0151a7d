//! `serialize`, for values in which nothing occurs twice.

use rustc_hash::FxHashSet;

use super::Writer;
use crate::php::class::Nature;
use crate::php::convert::float_text;
use crate::php::edition::Change::{EarlyCycleDetection, ShortestFloatsInExport};
use crate::php::eval::Interpreter;
use crate::php::library::Arguments;
use crate::php::stop::{Run, unsupported};
use crate::php::value::{Array, Object, Slot, Value};

/// PHP 5.4's `serialize_precision`.
const SIGNIFICANT_DIGITS: usize = 17;

/// With one of these, a class decides for itself.
const HOOKS: [&str; 2] = ["__sleep", "__serialize"];

/// The objects that have been written.
type Seen = FxHashSet<usize>;

pub(super) fn serialize(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let value = arguments.value(0).into();
    Writer::collect(php, EarlyCycleDetection, |writer| {
        writer.serialize(&value, &mut Seen::default())
    })
    .map(Value::from)
}

impl Writer<'_, '_> {
    fn serialize(&mut self, slot: &Slot, seen: &mut Seen) -> Run<()> {
        match slot.get() {
            _ if slot.shared().is_some() => unsupported("serialize() of a reference"),
            Value::Null => self.write("N;"),
            Value::Bool(truth) => self.write(format!("b:{};", u8::from(truth))),
            Value::Int(number) => self.write(format!("i:{number};")),
            Value::Float(number) if number.is_finite() && !self.php.has(ShortestFloatsInExport) => {
                self.write(format!("d:{};", float_text::general(number, SIGNIFICANT_DIGITS)))
            }
            Value::Float(number) => self.write(format!("d:{};", float_text::shortest(number))),
            Value::String(text) => self.measured("s", &text, ";"),
            Value::Array(array) => {
                self.write("a:")?;
                self.serialize_table(slot, &array, seen)
            }
            Value::Object(object) => {
                self.check_serializable(&object, seen)?;
                self.measured("O", &object.class.name.text, ":")?;
                self.serialize_table(slot, &object.property_table(), seen)
            }
        }
    }

    fn measured(&mut self, tag: &str, text: &[u8], end: &str) -> Run<()> {
        self.write_all(&[
            format!("{tag}:{}:\"", text.len()).as_bytes(),
            text,
            b"\"",
            end.as_bytes(),
        ])
    }

    fn serialize_table(&mut self, slot: &Slot, table: &Array, seen: &mut Seen) -> Run<()> {
        self.write(format!("{}:{{", table.len()))?;
        self.inside(slot, |writer| {
            table.iter().try_for_each(|(key, element)| {
                writer.serialize(&key.clone().into(), seen)?;
                writer.serialize(element, seen)
            })
        })?;
        self.write("}")
    }

    fn check_serializable(&mut self, object: &Object, seen: &mut Seen) -> Run<()> {
        let class = &object.class;
        let is_anonymous = class.name.text.contains(&0);
        if class.nature == Nature::Closure || is_anonymous {
            self.php.refuse(|call| call.unserializable(class))
        } else if class.nature != Nature::Plain
            || HOOKS.iter().any(|hook| class.method(hook).is_some())
        {
            unsupported(format!("serialize() of an object of class {}", class.name))
        } else if seen.insert(object.identity()) {
            Ok(())
        } else {
            unsupported("serialize() of an object that occurs twice")
        }
    }
}
