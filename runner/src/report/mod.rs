//! From results to something that people or other tools read.

#[cfg(feature = "cli")]
pub(crate) mod annotations;
#[cfg(feature = "cli")]
pub(crate) mod badge;
pub(crate) mod case;
#[cfg(feature = "cli")]
pub(crate) mod comparison;
mod editions;
#[cfg(feature = "cli")]
pub(crate) mod entry;
#[cfg(feature = "cli")]
pub(crate) mod exploration;
mod failures;
mod feature_table;
mod groups;
#[cfg(feature = "cli")]
pub(crate) mod junit;
#[cfg(feature = "cli")]
pub(crate) mod matrix;
#[cfg(feature = "cli")]
mod names;
mod news;
pub(crate) mod remarks;
#[cfg(feature = "cli")]
mod score;
#[cfg(feature = "cli")]
pub(crate) mod site;
mod slowest;
#[cfg(feature = "cli")]
pub(crate) mod summary;
#[cfg(feature = "cli")]
mod template;
pub(crate) mod terminal;
