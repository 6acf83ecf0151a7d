//! The names that real PHP defines in an edition. The library has no others, and those of them
//! that it lacks are unsupported rather than undefined.

use rustc_hash::FxHashMap;

use crate::php::edition::Edition;
use crate::php::stop::{Run, unsupported};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sort {
    Function,
    Class,
    Constant,
}

/// For each sort, its names by the key that finds them.
#[derive(Default)]
pub(super) struct Names([FxHashMap<Vec<u8>, &'static str>; 3]);

impl Names {
    pub(super) fn of(edition: Edition) -> Self {
        let mut names = Self::default();
        for section in include_str!("names.txt").split("\n[").skip(1) {
            let (heading, words) = section.split_once(']').expect("a heading is closed");
            for word in words.split_ascii_whitespace() {
                let name = word.trim_start_matches('-');
                let sort = Sort::of(name);
                let known = &mut names.0[sort as usize];
                if name == word {
                    known.insert(sort.key(name), name);
                } else {
                    known.remove(&sort.key(name));
                }
            }
            if heading == edition.name() {
                break;
            }
        }
        names
    }

    pub(super) fn has(&self, name: &str) -> bool {
        let sort = Sort::of(name);
        self.find(sort, &sort.key(name)).is_some()
    }

    pub(super) fn find(&self, sort: Sort, key: &[u8]) -> Option<&'static str> {
        self.0[sort as usize].get(key).copied()
    }

    /// The answer for a name that the library lacks.
    pub(super) fn missing<T>(&self, sort: Sort, key: &[u8]) -> Run<Option<T>> {
        match (self.find(sort, key), sort) {
            (None, _) => Ok(None),
            (Some(name), Sort::Function) => unsupported(format!("the function {name}()")),
            (Some(name), Sort::Class) => unsupported(format!("the class {name}")),
            (Some(name), Sort::Constant) => unsupported(format!("the constant {name}")),
        }
    }
}

impl Sort {
    /// PHP's habits of spelling tell the sorts apart.
    fn of(name: &str) -> Self {
        match name.as_bytes() {
            b"stdClass"
            | b"php_user_filter"
            | b"__PHP_Incomplete_Class"
            | [b'A'..=b'Z', b'a'..=b'z', ..] => Self::Class,
            [b'a'..=b'z', ..] => Self::Function,
            _ => Self::Constant,
        }
    }

    fn key(self, name: &str) -> Vec<u8> {
        if self == Self::Constant { name.into() } else { name.to_ascii_lowercase().into() }
    }
}
