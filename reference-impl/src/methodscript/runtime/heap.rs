//! Owns every string and table that a program makes, to bound and to free them.
//!
//! The heap holds a reference to each table, so dropping one never drops another: no chain is too
//! long to drop. Cycles count as live until the program ends, and are then emptied.

use std::rc::Rc;

use super::stop::{Evaluated, Stop};
use crate::methodscript::limits;
use crate::methodscript::value::{Entries, Table, Value};

/// Estimates. A table that has an entry has a whole node of its tree.
const STRING_BYTES: usize = 48;
const TABLE_BYTES: usize = 512;
const ENTRY_BYTES: usize = 80;

const LEAST_BYTES_BETWEEN_SWEEPS: usize = limits::HEAP_BYTES / 128;

#[derive(Default)]
pub(super) struct Heap {
    strings: Vec<Rc<str>>,
    tables: Vec<Option<Rc<Table>>>,
    live_at_last_sweep: usize,
    bytes_since_sweep: usize,
}

impl Heap {
    pub(super) fn string(&mut self, text: &str) -> Evaluated<Rc<str>> {
        check_length(text.len())?;
        self.charge(STRING_BYTES + text.len())?;
        let string = Rc::<str>::from(text);
        self.strings.push(string.clone());
        Ok(string)
    }

    pub(super) fn table(&mut self, entries: Entries) -> Evaluated<Rc<Table>> {
        let table = self.adopt(entries);
        self.charge(TABLE_BYTES + table.len() * ENTRY_BYTES).map(|()| table)
    }

    /// A table that counts only from the next sweep on.
    pub(super) fn adopt(&mut self, entries: Entries) -> Rc<Table> {
        let table = Rc::new(Table::new(entries));
        self.tables.push(Some(table.clone()));
        table
    }

    pub(super) fn list(&mut self, elements: Vec<Value>) -> Evaluated {
        self.table(Entries::List(elements)).map(Value::Array)
    }

    /// Every change to a table passes through here.
    pub(super) fn edit<T>(
        &mut self,
        table: &Table,
        change: impl FnOnce(&mut Entries) -> T,
    ) -> Evaluated<T> {
        let before = table.len();
        let outcome = table.edit(change);
        self.charge(table.len().saturating_sub(before) * ENTRY_BYTES).map(|()| outcome)
    }

    fn charge(&mut self, bytes: usize) -> Evaluated<()> {
        self.bytes_since_sweep += bytes;
        if self.bytes_since_sweep > self.live_at_last_sweep.max(LEAST_BYTES_BETWEEN_SWEEPS) {
            self.sweep();
        }
        if self.live_at_last_sweep > limits::HEAP_BYTES {
            return Err(Stop::limit("out of memory"));
        }
        Ok(())
    }

    /// Frees what only the heap refers to, and measures the rest.
    fn sweep(&mut self) {
        // Newest first frees a chain that points back; the second pass, one that points forward.
        for entry in self.tables.iter_mut().rev() {
            entry.take_if(|table| Rc::strong_count(table) == 1);
        }
        self.tables.retain(|entry| entry.as_ref().is_some_and(|table| Rc::strong_count(table) > 1));
        self.strings.retain(|string| Rc::strong_count(string) > 1);
        let tables =
            self.tables.iter().flatten().map(|table| TABLE_BYTES + table.len() * ENTRY_BYTES);
        let strings = self.strings.iter().map(|string| STRING_BYTES + string.len());
        self.live_at_last_sweep = tables.chain(strings).sum();
        self.bytes_since_sweep = 0;
    }
}

impl Drop for Heap {
    fn drop(&mut self) {
        for table in self.tables.iter().flatten() {
            table.edit(|entries| *entries = Entries::List(Vec::new()));
        }
    }
}

/// For a list that is about to be made whole.
pub(super) fn check_count(elements: usize) -> Evaluated<()> {
    if elements > limits::HEAP_BYTES / ENTRY_BYTES {
        return Err(Stop::limit("out of memory"));
    }
    Ok(())
}

pub(super) fn check_length(bytes: usize) -> Evaluated<()> {
    if bytes > limits::TEXT_BYTES {
        return Err(Stop::limit("a string or the output is too long"));
    }
    Ok(())
}
