//! The storage of an array. It is no `IndexMap`, because removal must keep the order in O(1).

use std::cell::Cell;
use std::mem;

use rustc_hash::FxHashMap;

use super::{Key, Slot, heap};
use crate::php::limits::{CONTAINER_COST, ELEMENT_COST};

/// Up to this many entries, a search beats hashing.
const SMALL: usize = 8;

pub(super) struct Table {
    /// In order, with a hole where an element was removed.
    entries: Vec<Option<(Key, Slot)>>,
    index: Index,
    len: usize,
    /// Above every int key that this table has had, and not below 0.
    pub(super) next_index: i64,
    /// Above every int key that this table, or one that it was copied from, has had.
    pub(super) lasting_index: Option<i64>,
    /// The position of an element, or the end.
    pub(super) cursor: Cell<usize>,
    /// The same in a table and its copies, and in no other.
    pub(super) lineage: u64,
}

/// How the position of a key is found.
enum Index {
    /// Each key is its position.
    List,
    Search,
    Hashed(FxHashMap<Key, usize>),
}

impl Table {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn end(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = (&Key, &Slot)> {
        self.entries.iter().flatten().map(|(key, slot)| (key, slot))
    }

    pub(super) fn entry(&self, position: usize) -> Option<(&Key, &Slot)> {
        self.entries.get(position)?.as_ref().map(|(key, slot)| (key, slot))
    }

    pub(super) fn find(&self, key: &Key) -> Option<usize> {
        match (&self.index, key) {
            (Index::List, Key::Int(number)) => {
                usize::try_from(*number).ok().filter(|&position| self.entry(position).is_some())
            }
            (Index::List, Key::String(_)) => None,
            (Index::Search, _) => self
                .entries
                .iter()
                .position(|entry| entry.as_ref().is_some_and(|(own, _)| own == key)),
            (Index::Hashed(positions), _) => positions.get(key).copied(),
        }
    }

    pub(super) fn first_from(&self, start: usize) -> usize {
        (start..self.end()).find(|&position| self.entry(position).is_some()).unwrap_or(self.end())
    }

    pub(super) fn last_before(&self, end: usize) -> usize {
        (0..end).rfind(|&position| self.entry(position).is_some()).unwrap_or(self.end())
    }

    /// The slot of `key`, which is added if it is missing.
    pub(super) fn slot(&mut self, key: Key) -> &mut Slot {
        let position = self.find(&key).unwrap_or_else(|| self.append(key, Slot::default()));
        &mut self.entries[position].as_mut().expect("a key's position is no hole").1
    }

    pub(super) fn remove(&mut self, key: &Key) -> Option<Slot> {
        let position = self.find(key)?;
        let (_, slot) = self.entries[position].take()?;
        if let Index::Hashed(positions) = &mut self.index {
            positions.remove(key);
        }
        self.len -= 1;
        heap::refund(ELEMENT_COST);
        while self.entries.pop_if(|entry| entry.is_none()).is_some() {}
        self.cursor.set(self.first_from(self.cursor.get()));
        if self.end() > 2 * self.len + SMALL {
            self.close_holes();
        }
        Some(slot)
    }

    fn append(&mut self, key: Key, slot: Slot) -> usize {
        let position = self.end();
        if let Key::Int(number) = key {
            self.next_index = self.next_index.max(number.saturating_add(1));
            self.lasting_index = self.lasting_index.max(Some(number.saturating_add(1)));
        }
        let is_indexed = match &mut self.index {
            Index::List => key == Key::Int(position as i64),
            Index::Search => position < SMALL,
            Index::Hashed(positions) => positions.insert(key.clone(), position).is_none(),
        };
        self.entries.push(Some((key, slot)));
        self.len += 1;
        heap::charge(ELEMENT_COST);
        if !is_indexed {
            self.reindex();
        }
        position
    }

    fn close_holes(&mut self) {
        self.cursor.set(self.entries[..self.cursor.get()].iter().flatten().count());
        self.entries.retain(Option::is_some);
        self.entries.shrink_to_fit();
        self.reindex();
    }

    fn reindex(&mut self) {
        let keys = (0..self.end()).filter_map(|at| Some((self.entry(at)?.0.clone(), at)));
        self.index =
            if self.end() <= SMALL { Index::Search } else { Index::Hashed(keys.collect()) };
    }
}

impl Default for Table {
    fn default() -> Self {
        heap::charge(CONTAINER_COST);
        let (entries, cursor, lineage) = (Vec::new(), Cell::new(0), heap::serial());
        Self {
            entries,
            index: Index::List,
            len: 0,
            next_index: 0,
            lasting_index: None,
            cursor,
            lineage,
        }
    }
}

/// In a copy, a cursor at the end is rewound.
impl Clone for Table {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        (copy.lineage, copy.lasting_index) = (self.lineage, self.lasting_index);
        copy.entries.reserve(self.len);
        for (position, entry) in self.entries.iter().enumerate() {
            let Some((key, slot)) = entry else { continue };
            let copied_to = copy.append(key.clone(), slot.clone());
            if position == self.cursor.get() {
                copy.cursor.set(copied_to);
            }
        }
        copy
    }
}

impl Drop for Table {
    fn drop(&mut self) {
        heap::refund(CONTAINER_COST + self.len * ELEMENT_COST);
        heap::release(mem::take(&mut self.entries));
    }
}
