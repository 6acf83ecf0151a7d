//! `print_r`

use super::{Writer, shown_properties};
use crate::php::class::unmangle;
use crate::php::stop::Run;
use crate::php::value::{Key, Slot, Value};

impl Writer<'_, '_> {
    pub(super) fn print_r(&mut self, slot: &Slot, indent: usize) -> Run<()> {
        let value = slot.get();
        let elements = match &value {
            Value::Array(array) => self.write("Array\n").map(|()| array.clone())?,
            Value::Object(object) => {
                self.write_all(&[object.class.name.shown(), b" Object\n"])?;
                shown_properties(self.php, object)?
            }
            scalar => return self.php.string_of(scalar).and_then(|text| self.write(text)),
        };
        if self.is_open(slot) {
            return self.write(" *RECURSION*");
        }
        self.indent(indent)?;
        self.write("(\n")?;
        self.inside(slot, |writer| {
            elements.iter().try_for_each(|(key, element)| {
                writer.indent(indent + 4)?;
                writer.print_key(key, value.as_object().is_some())?;
                writer.print_r(element, indent + 8)?;
                writer.write("\n")
            })
        })?;
        self.indent(indent)?;
        self.write(")\n")
    }

    fn print_key(&mut self, key: &Key, is_property: bool) -> Run<()> {
        match key {
            Key::Int(number) => self.write(format!("[{number}] => ")),
            Key::String(text) => match unmangle(text) {
                (Some(b"*"), name) if is_property => {
                    self.write_all(&[b"[", name, b":protected] => "])
                }
                (Some(class), name) if is_property => {
                    self.write_all(&[b"[", name, b":", class, b":private] => "])
                }
                _ => self.write_all(&[b"[", text, b"] => "]),
            },
        }
    }
}
