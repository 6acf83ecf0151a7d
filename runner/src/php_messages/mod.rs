//! The text in which PHP prints a diagnostic or an error: `LABEL: MESSAGE in FILE on line LINE`.

mod forms;
mod reading;
mod stream;

pub(crate) use forms::{LABELS, Sort, labels, regex, sort_of, thrown};

use crate::driver::Messages;

/// What `--exec-messages php` reads.
pub(crate) const MESSAGES: Messages = Messages { language: "php", read: reading::read };
