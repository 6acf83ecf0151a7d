//! Complaints of casts, coercions and operators.

use super::{Complaint, deprecated, notice, silence};
use crate::php::convert::float_text;
use crate::php::edition::Change::ImplicitFloatToIntDeprecated;
use crate::php::value::Value;

pub(crate) fn trailing_text_in_argument() -> Complaint {
    notice("A non well formed numeric value encountered")
}

/// `source` is a float, or a string that spells one.
pub(crate) fn lost_precision(source: &Value) -> Complaint {
    let source = match source {
        Value::Float(number) => format!("float {}", float_text::shortest(*number)),
        _ => format!(
            "float-string \"{}\"",
            crate::php::convert::scalar_text(source).unwrap_or_default()
        ),
    };
    let text = format!("Implicit conversion from {source} to int loses precision");
    silence().since(ImplicitFloatToIntDeprecated, deprecated(text))
}
