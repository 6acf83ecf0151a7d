//! Complaints of the string functions.

use super::Misuse;
use crate::php::complaint::{Complaint, deprecated, silence, type_error, value_error, warning};
use crate::php::convert::float_text;
use crate::php::edition::Change::{
    ConsistentTypeErrors, LossyBytesDeprecated, Php7Library, Php8Library, Php81Library,
    Php84Library,
};
use crate::php::value::{Str, Value};

impl Misuse {
    pub(crate) fn not_one_byte(&self, length: usize) -> Complaint {
        let text = match length {
            0 => "Providing an empty string is deprecated",
            _ => {
                "Providing a string that is not one byte long is deprecated. Use ord($str[0]) instead"
            }
        };
        silence().since(LossyBytesDeprecated, self.deprecated(text))
    }

    pub(crate) fn beyond_a_byte(&self) -> Complaint {
        let text = "Providing a value not in-between 0 and 255 is deprecated, this is because a \
            byte value must be in the [0, 255] interval. The value used will be constrained using % 256";
        silence().since(LossyBytesDeprecated, self.deprecated(text))
    }

    pub(crate) fn offset_outside(&self) -> Complaint {
        let demand = "must be contained in argument #1 ($haystack)";
        self.bad_value("Offset not contained in string", 2, demand)
    }

    pub(crate) fn empty_needle(&self) -> Complaint {
        self.warning("Empty delimiter").since(Php7Library, self.warning("Empty needle"))
    }

    pub(crate) fn array_needle(&self) -> Complaint {
        self.warning("needle is not a string or an integer")
    }

    pub(crate) fn numeric_needle(&self) -> Complaint {
        let text = "Non-string needles will be interpreted as strings in the future. \
            Use an explicit chr() call to preserve the current behavior";
        silence().since(Php7Library, self.deprecated(text))
    }

    pub(crate) fn negative_times(&self) -> Complaint {
        let old = "Second argument has to be greater than or equal to 0";
        self.bad_value(old, 1, "must be greater than or equal to 0")
    }

    pub(crate) fn empty_padding(&self) -> Complaint {
        self.bad_value("Padding string cannot be empty", 2, "must be a non-empty string")
            .since(Php84Library, self.empty_argument(2))
    }

    pub(crate) fn unknown_side(&self) -> Complaint {
        let sides = "STR_PAD_LEFT, STR_PAD_RIGHT, or STR_PAD_BOTH";
        self.bad_value(&format!("Padding type has to be {sides}"), 3, &format!("must be {sides}"))
    }

    /// The bytes that stand around the `..`.
    pub(crate) fn bad_byte_range(&self, low: Option<&u8>, high: Option<&u8>) -> Complaint {
        let detail = match (low, high) {
            (None, _) => ", no character to the left of '..'",
            (_, None) => ", no character to the right of '..'",
            _ if low > high => ", '..'-range needs to be incrementing",
            _ => "",
        };
        self.warning(format!("Invalid '..'-range{detail}"))
    }

    pub(crate) fn no_pieces(&self) -> Complaint {
        let demand = |name| {
            self.prefixed(format!("Argument #1 (${name}) must be of type array, string given"))
        };
        let conditional = "If argument #1 ($separator) is of type string, \
            argument #2 ($array) must be of type array, null given";
        self.warning("Argument must be an array")
            .since(ConsistentTypeErrors, type_error(demand("pieces")))
            .since(Php81Library, type_error(demand("array")))
            .since(Php84Library, type_error(self.prefixed(conditional)))
    }

    pub(crate) fn two_glues(&self) -> Complaint {
        self.warning("Invalid arguments passed")
    }

    pub(crate) fn glue_after_pieces(&self, pieces: &Value) -> Complaint {
        let text = "Passing glue string after array is deprecated. Swap the parameters";
        self.wrong_type(silence().since(Php7Library, self.deprecated(text)), 0, "string", pieces)
    }

    pub(crate) fn empty_separator(&self) -> Complaint {
        self.warning("Empty delimiter").since(ConsistentTypeErrors, self.empty_argument(0))
    }

    pub(crate) fn empty_segments(&self) -> Complaint {
        let old = "The length of each segment must be greater than zero";
        self.bad_value(old, 1, "must be greater than 0")
    }

    pub(crate) fn many_replacements_for_one(&self) -> Complaint {
        let demand = "must be of type string when argument #1 ($search) is a string";
        silence().since(ConsistentTypeErrors, type_error(self.argument(1, demand)))
    }

    pub(crate) fn no_pairs(&self, given: &Value) -> Complaint {
        self.wrong_type(self.warning("The second argument is not an array"), 1, "array", given)
    }

    pub(crate) fn pairs_with_target(&self, pairs: &Value) -> Complaint {
        self.wrong_type(silence(), 1, "string", pairs)
    }

    pub(crate) fn empty_pair(&self) -> Complaint {
        silence().since(Php8Library, self.warning("Ignoring replacement of empty string"))
    }

    pub(crate) fn empty_argument(&self, position: usize) -> Complaint {
        value_error(self.argument(position, "cannot be empty"))
            .since(Php84Library, value_error(self.argument(position, "must not be empty")))
    }

    pub(crate) fn not_alphanumeric(&self) -> Complaint {
        value_error(self.argument(0, "must be composed only of alphanumeric ASCII characters"))
    }

    pub(crate) fn no_predecessor(&self, text: &Str) -> Complaint {
        value_error(self.argument(0, format!("\"{text}\" is out of decrement range")))
    }

    pub(crate) fn infinite_json(&self, number: f64) -> Complaint {
        let number = float_text::standard(number);
        self.warning(format!("double {number} does not conform to the JSON spec, encoded as 0"))
            .since(Php7Library, silence())
    }

    pub(crate) fn recursive_json(&self) -> Complaint {
        self.recursion().since(Php7Library, silence())
    }

    pub(crate) fn circular_export(&self) -> Complaint {
        warning("var_export does not handle circular references")
    }

    pub(crate) fn foreign_digits(&self) -> Complaint {
        let text = "Invalid characters passed for attempted conversion, these have been ignored";
        silence().since(Php7Library, deprecated(text))
    }
}
