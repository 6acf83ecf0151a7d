//! The conversions, operators and comparisons of `spec/php.md`.

mod arithmetic;
mod cast;
mod compare;
pub(crate) mod float_text;
mod increment;
mod number;
pub(crate) mod numeric;

pub(crate) use cast::scalar_text;
pub(crate) use number::{Number, truncate};
