//! When to give up on an implementation whose processes are lost.

use crate::results::Status;
use crate::suite::Case;

/// An implementation that loses this many processes in a row is given up on.
pub(crate) const MAX_LOSSES_IN_A_ROW: usize = 10;

#[derive(Default)]
pub(crate) struct Losses {
    in_a_row: usize,
    has_answered: bool,
    /// The table of the row that was lost last.
    table: Option<String>,
}

impl Losses {
    /// Notes that the implementation can answer.
    pub(crate) fn note_answer(&mut self) {
        self.has_answered = true;
    }

    /// Notes a case, with the status that it got if that is a loss which counts.
    pub(crate) fn note(&mut self, case: &Case, loss: Option<Status>) {
        let Some(status) = loss else {
            (self.in_a_row, self.table) = (0, None);
            return;
        };
        let table = case.row.as_ref().map(|row| row.table.clone());
        // One bug may crash row after row of an engine that works. Only waiting for each is too dear.
        let is_same_bug = self.has_answered
            && status != Status::Timeout
            && table.is_some()
            && table == self.table;
        self.in_a_row += usize::from(!is_same_bug);
        self.table = table;
    }

    /// One who `is_patient` never gives up on an implementation that has answered once.
    pub(crate) fn are_too_many(&self, is_patient: bool) -> bool {
        self.in_a_row >= MAX_LOSSES_IN_A_ROW && !(is_patient && self.has_answered)
    }
}
