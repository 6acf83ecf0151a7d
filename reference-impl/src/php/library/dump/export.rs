//! `var_export`

use super::Writer;
use crate::php::class::unmangle;
use crate::php::convert::{float_text, scalar_text};
use crate::php::edition::Change::{QualifiedExport, ReadableExport, ShortestFloatsInExport};
use crate::php::library::misuse::Misuse;
use crate::php::stop::Run;
use crate::php::value::{Key, Slot, Value};

impl Writer<'_, '_> {
    pub(super) fn export(&mut self, slot: &Slot, indent: usize) -> Run<()> {
        let value = slot.get();
        let (opening, elements, closing) = match &value {
            Value::Null => return self.write("NULL"),
            Value::Bool(truth) => return self.write(truth.to_string()),
            Value::String(text) => return self.export_string(text),
            // Without its sign, the number would be read back as a float.
            Value::Int(i64::MIN) if self.php.has(ReadableExport) => {
                return self.write(format!("{}-1", i64::MIN + 1));
            }
            Value::Float(number) if self.php.has(ShortestFloatsInExport) => {
                return self.write(with_fraction(float_text::shortest(*number)));
            }
            Value::Int(_) | Value::Float(_) => {
                return self.write(&*scalar_text(&value).unwrap_or_default());
            }
            _ if self.is_open(slot) && self.php.has(ReadableExport) => {
                self.php.remark(Misuse::circular_export)?;
                return self.write("NULL");
            }
            Value::Array(array) => (b"array (\n".to_vec(), array.clone(), ")"),
            Value::Object(object)
                if object.class.name.key.is("stdclass") && self.php.has(ReadableExport) =>
            {
                (b"(object) array(\n".to_vec(), object.property_table(), ")")
            }
            Value::Object(object) => {
                let root: &[u8] = if self.php.has(QualifiedExport) { b"\\" } else { b"" };
                let opening = [root, &object.class.name.text, b"::__set_state(array(\n"].concat();
                (opening, object.property_table(), "))")
            }
        };
        if indent > 0 {
            self.write("\n")?;
        }
        self.indent(indent)?;
        self.write(opening)?;
        let is_object = value.as_object().is_some();
        self.inside(slot, |writer| {
            elements.iter().try_for_each(|(key, element)| {
                writer.indent(indent + 2 + usize::from(is_object))?;
                match key {
                    Key::Int(number) => writer.write(number.to_string())?,
                    Key::String(text) => {
                        writer.export_string(if is_object { unmangle(text).1 } else { text })?
                    }
                }
                writer.write(" => ")?;
                writer.export(element, indent + 2)?;
                writer.write(",\n")
            })
        })?;
        self.indent(indent)?;
        self.write(closing)
    }

    fn export_string(&mut self, text: &[u8]) -> Run<()> {
        self.write("'")?;
        for &byte in text {
            match byte {
                0 => self.write(r#"' . "\0" . '"#)?,
                b'\'' | b'\\' => self.write([b'\\', byte])?,
                _ => self.write([byte])?,
            }
        }
        self.write("'")
    }
}

/// The text of a float, such that it cannot be taken for an int.
pub(crate) fn with_fraction(text: String) -> String {
    if text.bytes().all(|byte| byte == b'-' || byte.is_ascii_digit()) { text + ".0" } else { text }
}
