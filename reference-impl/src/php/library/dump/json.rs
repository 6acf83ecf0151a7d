//! `json_encode`

use std::cell::Cell;

use super::Writer;
use super::export::with_fraction;
use crate::php::class::Nature;
use crate::php::convert::{Number, float_text, numeric};
use crate::php::edition::Change::{
    EarlyCycleDetection, JsonFailures, Php81Library, ShortestFloatsInExport,
};
use crate::php::eval::Interpreter;
use crate::php::library::Arguments;
use crate::php::library::functions::search::is_list;
use crate::php::library::misuse::Misuse;
use crate::php::stop::{Run, unsupported};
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
pub(crate) const PRESERVE_ZERO_FRACTION: i64 = 1024;

/// The flags that say what to do about errors.
const ERROR_FLAGS: i64 = 512 | 7 << 20;

struct Options {
    flags: i64,
    depth: i64,
    /// Whether some value had no JSON. PHP 5.4 writes something else in its place.
    has_failed: Cell<bool>,
}

impl Options {
    fn has(&self, flag: i64) -> bool {
        self.flags & flag != 0
    }
}

pub(super) fn encode(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let depth = arguments.optional_int(2).unwrap_or(512);
    let options = Options { flags: arguments.int(1), depth, has_failed: Cell::new(false) };
    let text = Writer::collect(php, EarlyCycleDetection, |writer| {
        writer.json(&arguments.slots[0], &options)
    })?;
    match options.has_failed.get() && php.has(JsonFailures) {
        true if options.has(ERROR_FLAGS) => {
            unsupported("the flags of json_encode() that concern errors")
        }
        true => Ok(false.into()),
        false => Ok(text.into()),
    }
}

impl Writer<'_, '_> {
    fn json(&mut self, slot: &Slot, options: &Options) -> Run<()> {
        if self.is_open(slot) {
            options.has_failed.set(true);
            self.php.remark(Misuse::recursive_json)?;
            return self.write("null");
        }
        match slot.get() {
            Value::Null => self.write("null"),
            Value::Bool(truth) => self.write(truth.to_string()),
            Value::Int(number) => self.write(number.to_string()),
            Value::Float(number) => self.json_float(number, options),
            Value::String(text) if !options.has(NUMERIC_CHECK) => self.json_string(&text, options),
            Value::String(text) => match numeric::whole_number(&text, self.php.dialect) {
                Some(Number::Float(number))
                    if number.is_infinite() && self.php.has(JsonFailures) =>
                {
                    self.json_string(&text, options)
                }
                Some(number) => self.json(&number.into(), options),
                None => self.json_string(&text, options),
            },
            Value::Array(array) => self.json_table(
                slot,
                &array,
                is_list(&array) && !options.has(FORCE_OBJECT),
                options,
            ),
            Value::Object(object)
                if object.class.nature == Nature::FixedArray && self.php.has(Php81Library) =>
            {
                self.json_table(slot, &object.property_table(), true, options)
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
        options: &Options,
    ) -> Run<()> {
        if self.open.len() as i64 >= options.depth {
            options.has_failed.set(true);
        }
        if elements.is_empty() && self.php.has(JsonFailures) {
            return self.write(if is_list { "[]" } else { "{}" });
        }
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

    fn json_line(&mut self, options: &Options) -> Run<()> {
        if options.has(PRETTY_PRINT) {
            self.write(format!("\n{}", "    ".repeat(self.open.len())))
        } else {
            Ok(())
        }
    }

    fn json_float(&mut self, number: f64, options: &Options) -> Run<()> {
        if !number.is_finite() {
            options.has_failed.set(true);
            self.php.remark(|call| call.infinite_json(number))?;
            return self.write("0");
        }
        let text = match self.php.has(ShortestFloatsInExport) {
            true if options.has(PRESERVE_ZERO_FRACTION) => {
                with_fraction(float_text::shortest(number))
            }
            true => float_text::shortest(number),
            false => float_text::standard(number),
        };
        self.write(text.to_lowercase())
    }

    /// What is not UTF-8 becomes null. PHP 5.4 warns of that only while errors are not displayed.
    fn json_string(&mut self, text: &[u8], options: &Options) -> Run<()> {
        let Ok(text) = str::from_utf8(text) else {
            options.has_failed.set(true);
            return self.write("null");
        };
        self.write("\"")?;
        for character in text.chars() {
            let breaks_line =
                matches!(character, '\u{2028}' | '\u{2029}') && self.php.has(JsonFailures);
            match escape(character, options) {
                Some(escape) => self.write(escape)?,
                None if character >= ' '
                    && !breaks_line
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

fn escape(character: char, options: &Options) -> Option<&'static str> {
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
