//! Complaints of `printf` and its kin.

use super::Misuse;
use crate::php::complaint::{Complaint, notice, silence, thrown, value_error};
use crate::php::edition::Change::ConsistentTypeErrors;

/// What is wrong with a directive.
#[derive(Clone, Copy)]
pub(crate) enum Flaw {
    Position,
    Width,
}

impl Misuse {
    pub(crate) fn flawed_directive(&self, flaw: Flaw) -> Complaint {
        let bounds = "must be greater than zero and less than 2147483647";
        let (old, new) = match flaw {
            Flaw::Position => {
                ("Argument number must be greater than zero".into(), "Argument number specifier")
            }
            Flaw::Width => (format!("Width {bounds}"), "Width"),
        };
        self.warning(old).since(ConsistentTypeErrors, value_error(format!("{new} {bounds}")))
    }

    pub(crate) fn unknown_letter(&self, letter: Option<u8>) -> Complaint {
        let text = match letter {
            Some(letter) => format!("Unknown format specifier \"{}\"", char::from(letter)),
            None => "Missing format specifier at end of string".into(),
        };
        silence().since(ConsistentTypeErrors, value_error(text))
    }

    /// The format is one of the arguments.
    pub(crate) fn too_few_to_format(&self, needed: usize, given: usize) -> Complaint {
        let text = format!("{needed} arguments are required, {given} given");
        self.warning("Too few arguments")
            .since(ConsistentTypeErrors, thrown("ArgumentCountError", text))
    }

    pub(crate) fn too_many_decimals(&self, wanted: usize, most: usize) -> Complaint {
        notice(self.prefixed(format!(
            "Requested precision of {wanted} digits was truncated to PHP maximum of {most} digits"
        )))
    }
}
