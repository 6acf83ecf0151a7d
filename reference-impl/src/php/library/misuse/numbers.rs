//! Complaints of the mathematical functions, and of `range`.

use super::Misuse;
use crate::php::complaint::{Complaint, silence, thrown, value_error, warning};
use crate::php::convert::float_text;
use crate::php::edition::Change::{ConsistentTypeErrors, SanerRange, SanerRound};

impl Misuse {
    pub(crate) fn division_by_zero(&self) -> Complaint {
        thrown("DivisionByZeroError", "Division by zero")
    }

    pub(crate) fn quotient_too_large(&self) -> Complaint {
        thrown("ArithmeticError", "Division of PHP_INT_MIN by -1 is not an integer")
    }

    pub(crate) fn unknown_rounding(&self) -> Complaint {
        let demand = "must be a valid rounding mode (RoundingMode::*)";
        silence().since(SanerRound, value_error(self.argument(2, demand)))
    }

    pub(crate) fn lone_separator(&self) -> Complaint {
        warning(format!("Wrong parameter count for {}()", self.function))
    }

    pub(crate) fn step_too_long(&self) -> Complaint {
        let demand =
            "must be less than the range spanned by argument #1 ($start) and argument #2 ($end)";
        self.bad_value("step exceeds the specified range", 2, "must not exceed the specified range")
            .since(SanerRange, value_error(self.argument(2, demand)))
    }

    pub(crate) fn wordy_step(&self) -> Complaint {
        self.warning("Invalid range string - must be numeric")
    }

    pub(crate) fn zero_step(&self) -> Complaint {
        value_error(self.argument(2, "cannot be 0"))
    }

    pub(crate) fn least_step(&self) -> Complaint {
        value_error(self.argument(2, format!("must be greater than {}", i64::MIN)))
    }

    pub(crate) fn backward_step(&self) -> Complaint {
        value_error(self.argument(2, "must be greater than 0 for increasing ranges"))
    }

    pub(crate) fn fractional_step_for_letters(&self) -> Complaint {
        let demand =
            "must be of type int when generating an array of characters, inputs converted to 0";
        warning(self.argument(2, demand))
    }

    pub(crate) fn not_finite(&self, position: usize, number: f64) -> Complaint {
        let given = float_text::standard(number.abs());
        value_error(self.argument(position, format!("must be a finite number, {given} provided")))
    }

    pub(crate) fn endless_range(&self, start: f64, end: f64) -> Complaint {
        let text = format!("Invalid range supplied: start={start:.0} end={end:.0}");
        self.warning(&text).since(ConsistentTypeErrors, value_error(text))
    }

    pub(crate) fn range_too_long(&self, low: f64, high: f64) -> Complaint {
        let text = format!(
            "The supplied range exceeds the maximum array size: start={low:.0} end={high:.0}"
        );
        self.warning(&text).since(ConsistentTypeErrors, value_error(text))
    }

    pub(crate) fn empty_bound(&self, position: usize) -> Complaint {
        warning(self.argument(position, "must not be empty, casted to 0"))
    }

    pub(crate) fn long_bound(&self, position: usize) -> Complaint {
        warning(self.argument(position, "must be a single byte, subsequent bytes are ignored"))
    }

    /// The bound at `position` is a letter, and the other is a number.
    pub(crate) fn lone_letter(&self, position: usize) -> Complaint {
        let letter = self.label(position);
        let demand = format!(
            "must be a single byte string if argument {letter} is a single byte string, \
             argument {letter} converted to 0"
        );
        warning(self.argument(1 - position, demand))
    }
}
