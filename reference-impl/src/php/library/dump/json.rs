//! `json_encode`

use super::Writer;
use crate::php::convert::{Number, float_text, numeric};
use crate::php::eval::Interpreter;
use crate::php::library::Arguments;
use crate::php::stop::Run;
use crate::php::value::{Array, Key, Slot, Value};

pub(crate) const HEX_TAG: i64 = 1;
pub(crate) const HEX_AMP: i64 = 2;
pub(crate) const HEX_APOS: i64 = 4;
pub(crate) const HEX_QUOT: i64 = 8;
pub(crate) const FORCE_OBJECT: i64 = 16;
pub(crate) const NUMERIC_CHECK: i64 = 32;
pub(crate) const UNESCAPED_SLASHES: i64 = 64;
pub(crate) const PRETTY_PRINT: i64 = 128;
pub(crate) const UNESCAPED_UNICODE: i64 = 256;

#[derive(Clone, Copy)]
struct Options(i64);

impl Options {
    fn has(self, flag: i64) -> bool {
        self.0 & flag != 0
    }
}

pub(super) fn encode(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    Writer::collect(php, |writer| writer.json(&arguments.slots[0], Options(arguments.int(1))))
        .map(Value::from)
}

impl Writer<'_, '_> {
    fn json(&mut self, slot: &Slot, options: Options) -> Run<()> {
        // PHP 5.4 goes round a cycle once more before it notices.
        if self.open.iter().filter(|&&open| Some(open) == slot.identity()).count() > 1 {
            self.php.complain("recursion detected", Value::Null)?;
            return self.write("null");
        }
        match slot.get() {
            Value::Null => self.write("null"),
            Value::Bool(truth) => self.write(truth.to_string()),
            Value::Int(number) => self.json_number(Number::Int(number)),
            Value::Float(number) => self.json_number(Number::Float(number)),
            Value::String(text) => match numeric::whole_number(&text) {
                Some(number) if options.has(NUMERIC_CHECK) => self.json_number(number),
                _ => self.json_string(&text, options),
            },
            Value::Array(array) => {
                let is_list =
                    (0..).zip(array.iter()).all(|(position, (key, _))| *key == Key::Int(position));
                self.json_table(slot, &array, is_list && !options.has(FORCE_OBJECT), options)
            }
            Value::Object(object) => {
                let properties = object.property_table();
                let is_public =
                    |key: &Key| !matches!(key, Key::String(name) if name.starts_with(b"\0"));
                let public = properties.iter().filter(|(key, _)| is_public(key));
                self.json_table(
                    slot,
                    &public.map(|(key, slot)| (key.clone(), slot.get())).collect(),
                    false,
                    options,
                )
            }
        }
    }

    fn json_table(
        &mut self,
        slot: &Slot,
        elements: &Array,
        is_list: bool,
        options: Options,
    ) -> Run<()> {
        self.write(if is_list { "[" } else { "{" })?;
        self.inside(slot, |writer| {
            writer.json_line(options)?;
            for (position, (key, element)) in elements.iter().enumerate() {
                if position > 0 {
                    writer.write(",")?;
                    writer.json_line(options)?;
                }
                if !is_list {
                    match key {
                        Key::Int(number) => writer.write(format!("\"{number}\""))?,
                        Key::String(name) => writer.json_string(name, options)?,
                    }
                    writer.write(if options.has(PRETTY_PRINT) { ": " } else { ":" })?;
                }
                writer.json(element, options)?;
            }
            Ok(())
        })?;
        self.json_line(options)?;
        self.write(if is_list { "]" } else { "}" })
    }

    fn json_line(&mut self, options: Options) -> Run<()> {
        if options.has(PRETTY_PRINT) {
            self.write(format!("\n{}", "    ".repeat(self.open.len())))
        } else {
            Ok(())
        }
    }

    fn json_number(&mut self, number: Number) -> Run<()> {
        match number {
            Number::Int(number) => self.write(number.to_string()),
            Number::Float(number) if number.is_finite() => {
                self.write(float_text::standard(number).to_lowercase())
            }
            Number::Float(number) => {
                let text = float_text::standard(number);
                self.php.complain(
                    format!("double {text} does not conform to the JSON spec, encoded as 0"),
                    Value::Null,
                )?;
                self.write("0")
            }
        }
    }

    /// What is not UTF-8 becomes null. PHP 5.4 warns of that only while errors are not displayed.
    fn json_string(&mut self, text: &[u8], options: Options) -> Run<()> {
        let Ok(text) = str::from_utf8(text) else { return self.write("null") };
        self.write("\"")?;
        for character in text.chars() {
            match escape(character, options) {
                Some(escape) => self.write(escape)?,
                None if character >= ' '
                    && (character.is_ascii() || options.has(UNESCAPED_UNICODE)) =>
                {
                    self.write(character.encode_utf8(&mut [0; 4]))?;
                }
                None => character
                    .encode_utf16(&mut [0; 2])
                    .iter()
                    .try_for_each(|unit| self.write(format!("\\u{unit:04x}")))?,
            }
        }
        self.write("\"")
    }
}

fn escape(character: char, options: Options) -> Option<&'static str> {
    Some(match character {
        '"' if options.has(HEX_QUOT) => r"\u0022",
        '&' if options.has(HEX_AMP) => r"\u0026",
        '\'' if options.has(HEX_APOS) => r"\u0027",
        '<' if options.has(HEX_TAG) => r"\u003C",
        '>' if options.has(HEX_TAG) => r"\u003E",
        '/' if !options.has(UNESCAPED_SLASHES) => r"\/",
        '"' => "\\\"",
        '\\' => r"\\",
        '\x08' => r"\b",
        '\x0c' => r"\f",
        '\n' => r"\n",
        '\r' => r"\r",
        '\t' => r"\t",
        _ => return None,
    })
}
