//! Ordered maps with value semantics and a cursor, which PHP calls the internal pointer.

use std::rc::Rc;

use super::table::Table;
use super::{Key, Reference, Slot, Value};
use crate::php::dialect::Dialect;
use crate::php::edition::Change;

#[derive(Clone, Default)]
pub(crate) struct Array(Rc<Table>);

/// Where a `foreach` left the cursor of an array that its body may change.
pub(crate) struct Bookmark {
    lineage: u64,
    key: Option<Key>,
}

impl Array {
    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(crate) fn get(&self, key: &Key) -> Option<&Slot> {
        self.0.entry(self.0.find(key)?).map(|(_, slot)| slot)
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (&Key, &Slot)> {
        self.0.iter()
    }

    pub(crate) fn values(&self) -> impl DoubleEndedIterator<Item = Value> {
        self.iter().map(|(_, slot)| slot.get())
    }

    /// What the literal `[]` gives.
    pub(crate) fn empty_literal(dialect: Dialect) -> Self {
        let mut array = Self::default();
        if !dialect.has(Change::NegativeNextKeyInEmptyArray) {
            array.table().lasting_index = Some(0);
        }
        array
    }

    /// The key that `$array[] =` would use, unless it is taken.
    pub(crate) fn next_key(&mut self, dialect: Dialect) -> Option<Key> {
        let table = self.table();
        let index = match table.lasting_index {
            Some(index) if dialect.has(Change::NegativeNextKey) => index,
            Some(index) if dialect.has(Change::CopiesKeepNextKey) => index.max(0),
            _ => table.next_index,
        };
        Some(Key::Int(index)).filter(|key| self.get(key).is_none())
    }

    /// Assigns to an element, through its reference if it is one.
    pub(crate) fn assign(&mut self, key: Key, value: Value) {
        self.table().slot(key).set(value);
    }

    /// Replaces an element, or adds it.
    pub(crate) fn insert(&mut self, key: Key, slot: impl Into<Slot>) {
        let slot = slot.into();
        if let Slot::Reference(reference) = &slot {
            reference.watch();
        }
        *self.table().slot(key) = slot;
    }

    /// Adds an element to a list that is being built, and tells whether there was a key for it.
    pub(crate) fn push(&mut self, slot: impl Into<Slot>) -> bool {
        self.next_key(Dialect::default()).map(|key| self.insert(key, slot)).is_some()
    }

    /// Adds an element as merging does: a string key is kept, an int key is renumbered.
    pub(crate) fn merge(&mut self, key: &Key, slot: &Slot) {
        match key {
            Key::Int(_) => drop(self.push(slot.clone())),
            Key::String(_) => self.insert(key.clone(), slot.clone()),
        }
    }

    /// The element as a place to write to. A missing one is added as null.
    pub(crate) fn reference(&mut self, key: Key) -> Reference {
        let reference = self.table().slot(key).promote();
        reference.watch();
        reference
    }

    pub(crate) fn remove(&mut self, key: &Key) -> Option<Slot> {
        self.0.find(key)?;
        self.table().remove(key)
    }

    /// Removes the last element, and frees its key for reuse if it was the highest.
    pub(crate) fn pop(&mut self) -> Option<Slot> {
        let key = self.iter().next_back()?.0.clone();
        let table = self.table();
        if table.next_index > 0 && key == Key::Int(table.next_index - 1) {
            table.next_index -= 1;
        }
        if let Some(index) = &mut table.lasting_index
            && index.checked_sub(1).map(Key::Int).as_ref() == Some(&key)
        {
            *index -= 1;
        }
        table.remove(&key)
    }

    /// How many values hold this array without having copied it yet.
    pub(crate) fn holders(&self) -> usize {
        Rc::strong_count(&self.0)
    }

    /// Makes the copy that a write would make.
    pub(crate) fn separate(&mut self) {
        self.table();
    }

    /// A copy with a cursor of its own.
    pub(crate) fn detached(&self) -> Self {
        Self(Rc::new(Table::clone(&self.0)))
    }

    /// The same elements in another order, among which a `foreach` under way finds its place again.
    pub(crate) fn reordered(&self, mut sorted: Self) -> Self {
        sorted.table().lineage = self.0.lineage;
        sorted
    }

    /// What tells the storage from all other.
    pub(crate) fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    fn table(&mut self) -> &mut Table {
        Rc::make_mut(&mut self.0)
    }
}

/// The cursor. Moving it is no write: every holder sees it, unless the array is separated first.
impl Array {
    pub(crate) fn current(&self) -> Option<(&Key, &Slot)> {
        self.0.entry(self.0.cursor.get())
    }

    pub(crate) fn rewind(&self) {
        self.0.cursor.set(self.0.first_from(0));
    }

    pub(crate) fn advance(&self) {
        self.0.cursor.set(self.0.first_from(self.0.cursor.get() + 1));
    }

    pub(crate) fn retreat(&self) {
        if self.current().is_some() {
            self.0.cursor.set(self.0.last_before(self.0.cursor.get()));
        }
    }

    pub(crate) fn go_to_last(&self) {
        self.0.cursor.set(self.0.last_before(self.0.end()));
    }

    /// Every element. If it `moves_cursor`, that is one ahead of it, as PHP 5's `foreach` leaves it.
    pub(crate) fn walk(&self, moves_cursor: bool) -> impl Iterator<Item = (&Key, &Slot)> {
        (0..self.0.end()).filter_map(move |position| {
            let entry = self.0.entry(position)?;
            if moves_cursor {
                self.0.cursor.set(self.0.first_from(position + 1));
            }
            Some(entry)
        })
    }

    pub(crate) fn go_to(&self, key: &Key) {
        if let Some(position) = self.0.find(key) {
            self.0.cursor.set(position);
        }
    }

    pub(crate) fn bookmark(&self) -> Bookmark {
        Bookmark { lineage: self.0.lineage, key: self.current().map(|(key, _)| key.clone()) }
    }

    /// Whether this is the array in which a bookmark was made, or a copy of it.
    pub(crate) fn continues(&self, bookmark: &Bookmark) -> bool {
        bookmark.lineage == self.0.lineage
    }

    /// Whether the element of a bookmark has been removed.
    pub(crate) fn has_lost(&self, bookmark: &Bookmark) -> bool {
        self.continues(bookmark) && bookmark.key.as_ref().is_some_and(|key| self.get(key).is_none())
    }

    /// Returns to a bookmark. If its element is gone, the cursor stays where it is.
    pub(crate) fn resume(&self, bookmark: &Bookmark) {
        match &bookmark.key {
            None => self.0.cursor.set(self.0.end()),
            Some(key) if self.continues(bookmark) => self.go_to(key),
            Some(_) => {}
        }
    }
}

impl Array {
    /// An array with the keys 0, 1, 2 and so on.
    pub(crate) fn list<T: Into<Slot>>(elements: impl IntoIterator<Item = T>) -> Self {
        (0..).map(Key::Int).zip(elements).collect()
    }
}

impl<T: Into<Slot>> FromIterator<(Key, T)> for Array {
    fn from_iter<I: IntoIterator<Item = (Key, T)>>(elements: I) -> Self {
        let mut array = Self::default();
        elements.into_iter().for_each(|(key, slot)| array.insert(key, slot));
        array
    }
}
