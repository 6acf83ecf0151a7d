//! `methodscript.values.text`

use std::borrow::Borrow;
use std::collections::HashSet;
use std::rc::Rc;

use super::Machine;
use super::heap::check_length;
use super::stop::{Evaluated, Stop};
use crate::methodscript::value::{Table, Value, double_text};

/// The method that every value has, and that a class may replace.
pub(crate) const TO_STRING: &str = "toString";

/// How many bytes of text cost as much to make as one step.
const BYTES_PER_STEP: usize = 256;

/// Text in the making. Its pieces stay on the heap, where they count while a `toString()` runs.
#[derive(Default)]
struct Draft {
    pieces: Vec<Rc<str>>,
    length: usize,
    /// The tables that are being written, except the outermost.
    open_tables: HashSet<*const Table>,
    /// The arrays that were met in an associative one, which MethodScript takes for still open.
    named_arrays: HashSet<*const Table>,
}

impl Machine<'_, '_> {
    pub(super) fn print_line(&mut self, values: &[Value]) -> Evaluated<()> {
        let text = self.joined_text(values, "")?;
        if text.contains(['§', '\x1b']) {
            return Err(Stop::unsupported("printing a colour code"));
        }
        check_length(self.output.len() + text.len() + 1)?;
        self.output.extend([&*text, "\n"]);
        Ok(())
    }

    pub(super) fn text(&mut self, value: &Value) -> Evaluated<Rc<str>> {
        match value {
            Value::String(text) => self.spend_on(text).map(|()| text.clone()),
            _ => self.joined_text([value], ""),
        }
    }

    pub(super) fn join(
        &mut self,
        values: impl IntoIterator<Item: Borrow<Value>>,
        separator: &str,
    ) -> Evaluated {
        self.joined_text(values, separator).map(Value::String)
    }

    pub(super) fn new_string(&mut self, text: &str) -> Evaluated {
        self.spend_on(text)?;
        self.heap.string(text).map(Value::String)
    }

    fn spend_on(&mut self, text: &str) -> Evaluated<()> {
        self.spend((text.len() / BYTES_PER_STEP) as u64)
    }

    pub(super) fn joined_text(
        &mut self,
        values: impl IntoIterator<Item: Borrow<Value>>,
        separator: &str,
    ) -> Evaluated<Rc<str>> {
        let mut draft = Draft::default();
        for (index, value) in values.into_iter().enumerate() {
            if index > 0 {
                self.write(&mut draft, separator)?;
            }
            draft.named_arrays.clear();
            self.write_value(&mut draft, value.borrow())?;
        }
        self.heap.string(&draft.pieces.concat())
    }

    fn write(&mut self, draft: &mut Draft, piece: &str) -> Evaluated<()> {
        draft.length += piece.len();
        check_length(draft.length)?;
        self.spend_on(piece)?;
        draft.pieces.push(self.heap.string(piece)?);
        Ok(())
    }

    fn write_value(&mut self, draft: &mut Draft, value: &Value) -> Evaluated<()> {
        self.descend(0, |machine| match value {
            Value::Void => Ok(()),
            Value::Null => machine.write(draft, "null"),
            Value::Boolean(truth) => machine.write(draft, &truth.to_string()),
            Value::Int(number) => machine.write(draft, &number.to_string()),
            Value::Double(number) => machine.write(draft, &double_text(*number)),
            Value::String(text) => machine.write(draft, text),
            Value::Constant(constant) => machine.write(draft, &constant.name),
            Value::Type(named) => machine.write(draft, &named.full_name()),
            Value::Array(array) => machine.write_table(draft, array),
            Value::Object(class, fields) => match machine.method_of(value, TO_STRING) {
                Some(method) => {
                    let own_text = machine.call_with(method, value.clone(), Vec::new())?;
                    machine.write_value(draft, &own_text)
                }
                None => {
                    machine.write(draft, &format!("{class} "))?;
                    machine.write_table(draft, fields)
                }
            },
            Value::Closure(_) => Err(Stop::unsupported("the text of a closure")),
            Value::Exception(_) => Err(Stop::unsupported("the text of an exception")),
        })
    }

    fn write_table(&mut self, draft: &mut Draft, table: &Table) -> Evaluated<()> {
        self.write(draft, "{")?;
        let entries = table.entries();
        self.descend(entries.len(), |machine| {
            entries.iter().enumerate().try_for_each(|(position, (key, element))| {
                if position > 0 {
                    machine.write(draft, ", ")?;
                }
                if let Value::String(name) = key {
                    machine.write(draft, &format!("{name}: "))?;
                }
                machine.write_element(draft, element, !table.is_list())
            })
        })?;
        self.write(draft, "}")
    }

    fn write_element(
        &mut self,
        draft: &mut Draft,
        element: &Value,
        is_named: bool,
    ) -> Evaluated<()> {
        let (Value::Array(table) | Value::Object(_, table)) = element else {
            return self.write_value(draft, element);
        };
        let address = Rc::as_ptr(table);
        if !draft.open_tables.insert(address) {
            return self.write(draft, "*recursion*");
        }
        if draft.named_arrays.contains(&address) {
            return Err(Stop::unsupported(
                "the text of an associative array that holds one array twice",
            ));
        }
        if is_named && matches!(element, Value::Array(_)) {
            draft.named_arrays.insert(address);
        }
        self.write_value(draft, element)?;
        draft.open_tables.remove(&address);
        Ok(())
    }
}

/// The characters of a text. MethodScript counts UTF-16 units, and so splits what lies beyond them.
pub(super) fn characters(text: &str) -> Evaluated<Vec<char>> {
    if text.chars().any(|character| character.len_utf16() > 1) {
        return Err(Stop::unsupported("counting characters beyond U+FFFF"));
    }
    Ok(text.chars().collect())
}
