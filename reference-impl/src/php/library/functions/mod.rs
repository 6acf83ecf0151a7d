//! The functions of `spec/php.md`, by subject.

mod arrays;
mod calls;
pub(super) mod counting;
mod cursor;
mod digits;
mod errors;
mod format;
mod introspection;
mod joining;
pub(super) mod mapping;
mod math;
mod range;
mod replace;
pub(super) mod rounding;
pub(super) mod search;
pub(super) mod sorting;
mod stepping;
pub(super) mod strings;
mod substrings;
mod types;

use super::{Builtin, dump};

pub(super) const ALL: &[&[Builtin]] = &[
    arrays::FUNCTIONS,
    calls::FUNCTIONS,
    counting::FUNCTIONS,
    cursor::FUNCTIONS,
    digits::FUNCTIONS,
    dump::FUNCTIONS,
    errors::FUNCTIONS,
    format::FUNCTIONS,
    introspection::FUNCTIONS,
    joining::FUNCTIONS,
    mapping::FUNCTIONS,
    math::FUNCTIONS,
    range::FUNCTIONS,
    replace::FUNCTIONS,
    rounding::FUNCTIONS,
    search::FUNCTIONS,
    sorting::FUNCTIONS,
    stepping::FUNCTIONS,
    strings::FUNCTIONS,
    substrings::FUNCTIONS,
    types::FUNCTIONS,
];
