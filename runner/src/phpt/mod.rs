//! php-src's test format, in both directions. `docs/phpt.md` describes them.

mod export;
mod import;
mod reader;
mod surroundings;

pub(crate) use export::{Style, export};
pub(crate) use import::{Imported, import};

pub(crate) const LANGUAGE: &str = "php";
