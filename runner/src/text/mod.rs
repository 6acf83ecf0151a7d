//! Text on its way out to people.

mod nearest;
mod visible;

pub(crate) use nearest::{did_you_mean, meant};
pub(crate) use visible::{character_start, excerpt, inert, visible, visible_lines, visible_within};

/// A count with its noun, such as "1 case" or "2 cases".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
