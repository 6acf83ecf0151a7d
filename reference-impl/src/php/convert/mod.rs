//! The conversions, operators and comparisons of `spec/php.md`.

mod arithmetic;
mod cast;
mod coerce;
mod compare;
pub(crate) mod float_text;
mod increment;
mod key;
mod number;
pub(crate) mod numeric;

pub(crate) use cast::scalar_text;
pub(crate) use coerce::{Mode, PREFERENCE};
pub(crate) use increment::successor;
pub(crate) use key::KeyUse;
pub(crate) use number::{Number, fits_int, truncate};
