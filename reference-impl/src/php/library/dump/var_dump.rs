//! `var_dump`

use super::{Writer, has_debug_info, shown_properties};
use crate::php::class::{Property, unmangle};
use crate::php::convert::float_text;
use crate::php::edition::Change::ShortestFloatsInDump;
use crate::php::stop::Run;
use crate::php::value::{Key, Object, Slot, Value};

impl Writer<'_, '_> {
    pub(super) fn var_dump(&mut self, slot: &Slot, indent: usize) -> Run<()> {
        self.indent(indent)?;
        if self.is_open(slot) {
            return self.write("*RECURSION*\n");
        }
        self.write(if slot.shared().is_some() { "&" } else { "" })?;
        let value = slot.get();
        let (heading, elements) = match &value {
            Value::Null => return self.write("NULL\n"),
            Value::Bool(truth) => return self.write(format!("bool({truth})\n")),
            Value::Int(number) => return self.write(format!("int({number})\n")),
            Value::Float(number) => {
                let is_shortest = self.php.has(ShortestFloatsInDump);
                let text = if is_shortest { float_text::shortest } else { float_text::standard };
                return self.write(format!("float({})\n", text(*number)));
            }
            Value::String(text) => {
                return self.write_all(&[
                    format!("string({}) \"", text.len()).as_bytes(),
                    text,
                    b"\"\n",
                ]);
            }
            Value::Array(array) => (b"array".to_vec(), array.clone()),
            Value::Object(object) => {
                let handle = format!(")#{} ", object.handle);
                (
                    [b"object(", object.class.name.shown(), handle.as_bytes()].concat(),
                    shown_properties(self.php, object)?,
                )
            }
        };
        self.write_all(&[&heading, format!("({}) {{\n", elements.len()).as_bytes()])?;
        let uninitialized = value
            .as_object()
            .filter(|object| !has_debug_info(self.php, object))
            .map(Object::uninitialized_properties)
            .unwrap_or_default();
        self.inside(slot, |writer| {
            for (position, (key, element)) in elements.iter().enumerate() {
                writer.dump_uninitialized(&uninitialized, position, indent + 2)?;
                writer.indent(indent + 2)?;
                writer.dump_key(key, value.as_object().is_some())?;
                writer.var_dump(element, indent + 2)?;
            }
            writer.dump_uninitialized(&uninitialized, elements.len(), indent + 2)
        })?;
        self.indent(indent)?;
        self.write("}\n")
    }

    /// Those of the typed properties without a value that come before the element at `position`.
    fn dump_uninitialized(
        &mut self,
        all: &[(usize, &Property)],
        position: usize,
        indent: usize,
    ) -> Run<()> {
        for (_, property) in all.iter().filter(|(before, _)| *before == position) {
            let declared = property.declared_type.as_ref().map(ToString::to_string);
            self.indent(indent)?;
            self.dump_key(&property.key, true)?;
            self.indent(indent)?;
            self.write(format!("uninitialized({})\n", declared.unwrap_or_default()))?;
        }
        Ok(())
    }

    fn dump_key(&mut self, key: &Key, is_property: bool) -> Run<()> {
        match key {
            Key::Int(number) => self.write(format!("[{number}]=>\n")),
            Key::String(text) => match unmangle(text) {
                (Some(b"*"), name) if is_property => {
                    self.write_all(&[b"[\"", name, b"\":protected]=>\n"])
                }
                (Some(class), name) if is_property => {
                    self.write_all(&[b"[\"", name, b"\":\"", class, b"\":private]=>\n"])
                }
                _ => self.write_all(&[b"[\"", text, b"\"]=>\n"]),
            },
        }
    }
}
