//! Complaints of the array functions, and of the classes that hold elements.

use super::Misuse;
use crate::php::complaint::{
    Complaint, deprecated, error, recoverable, silence, thrown, type_error, value_error, warning,
};
use crate::php::edition::Change::{
    ConsistentTypeErrors, CountableWarning, NullKeyDeprecated, ObjectCursorsDeprecated,
    ObjectStorageDeprecated, Php7Library, Php8Library, Php81Library, Php83Library, Php84Library,
    SanerArraySum, StableSorting,
};
use crate::php::syntax::ast::Arithmetic;
use crate::php::value::Value;

impl Misuse {
    pub(crate) fn uncountable(&self) -> Complaint {
        let text = "Parameter must be an array or an object that implements Countable";
        silence().since(CountableWarning, self.warning(text))
    }

    pub(crate) fn unknown_count_mode(&self) -> Complaint {
        let demand = "must be either COUNT_NORMAL or COUNT_RECURSIVE";
        silence().since(ConsistentTypeErrors, value_error(self.argument(1, demand)))
    }

    pub(crate) fn recursion(&self) -> Complaint {
        self.warning("recursion detected").since(Php8Library, self.warning("Recursion detected"))
    }

    pub(crate) fn no_array_to_merge(&self, position: usize, given: &Value) -> Complaint {
        self.no_array("is not an array", position, given)
    }

    pub(crate) fn no_array_to_map(&self, position: usize, given: &Value) -> Complaint {
        self.no_array("should be an array", position, given)
    }

    fn no_array(&self, old: &str, position: usize, given: &Value) -> Complaint {
        let (number, name) = (position + 1, self.dialect.type_name(given));
        let later =
            self.warning(format!("Expected parameter {number} to be an array, {name} given"));
        let old = self.warning(format!("Argument #{number} {old}")).since(Php7Library, later);
        self.wrong_type(old, position, "array", given)
    }

    pub(crate) fn unflippable(&self) -> Complaint {
        let later = self.warning("Can only flip string and integer values, entry skipped");
        self.warning("Can only flip STRING and INTEGER values!").since(Php8Library, later)
    }

    pub(crate) fn no_operand(&self, operator: Arithmetic, given: &Value) -> Complaint {
        let operation = if operator == Arithmetic::Add { "Addition" } else { "Multiplication" };
        let text =
            format!("{operation} is not supported on type {}", self.dialect.type_name(given));
        silence().since(SanerArraySum, self.warning(text))
    }

    /// `role` is `map`, `filter` or `reduction`.
    pub(crate) fn failed_callback(&self, role: &str) -> Complaint {
        self.warning(format!("An error occurred while invoking the {role} callback"))
            .since(Php7Library, silence())
    }

    pub(crate) fn array_is_full(&self) -> Complaint {
        let text = "Cannot add element to the array as the next element is already occupied";
        self.warning(text).since(ConsistentTypeErrors, error(text))
    }

    pub(crate) fn too_few_to_fill(&self) -> Complaint {
        let later = "Number of elements can't be negative";
        self.warning("Number of elements must be positive")
            .since(Php7Library, self.bad_value(later, 1, "must be greater than or equal to 0"))
    }

    pub(crate) fn unequal_sizes(&self) -> Complaint {
        let demand = "and argument #2 ($values) must have the same number of elements";
        self.bad_value("Both parameters should have an equal number of elements", 0, demand)
    }

    pub(crate) fn no_key(&self) -> Complaint {
        self.warning("The first argument should be either a string or an integer")
    }

    pub(crate) fn null_key(&self) -> Complaint {
        let text = "Using null as the key parameter for array_key_exists() is deprecated, \
            use an empty string instead";
        silence().since(NullKeyDeprecated, deprecated(text))
    }

    pub(crate) fn key_of_object(&self) -> Complaint {
        let text = "Using array_key_exists() on objects is deprecated. \
            Use isset() or property_exists() instead";
        silence().since(Php7Library, self.deprecated(text))
    }

    pub(crate) fn lone_candidate(&self, given: &Value) -> Complaint {
        let old = self.warning("When only one parameter is given, it must be an array");
        self.wrong_type(old, 0, "array", given)
    }

    pub(crate) fn no_candidates(&self) -> Complaint {
        let demand = "must contain at least one element";
        self.bad_value(&format!("Array {demand}"), 0, demand)
    }

    pub(crate) fn boolean_order(&self) -> Complaint {
        let text = "Returning bool from comparison function is deprecated, \
            return an integer less than, equal to, or greater than zero";
        silence().since(StableSorting, self.deprecated(text))
    }

    pub(crate) fn cursor_of_object(&self) -> Complaint {
        let text = format!("Calling {}() on an object is deprecated", self.function);
        silence().since(ObjectCursorsDeprecated, self.deprecated(text))
    }

    pub(crate) fn each_of_scalar(&self) -> Complaint {
        warning("Variable passed to each() is not an array or object")
    }

    pub(crate) fn nothing_to_iterate(&self, given: &Value) -> Complaint {
        let text = "Passed variable is not an array or object";
        let old = thrown("InvalidArgumentException", format!("{text}, using empty array instead"))
            .since(Php7Library, thrown("InvalidArgumentException", text));
        self.wrong_type(old, 0, "array", given)
    }

    pub(crate) fn object_as_storage(&self) -> Complaint {
        let text = "Using an object as a backing array for ArrayIterator is deprecated, \
            as it allows violating class constraints and invariants";
        silence().since(ObjectStorageDeprecated, self.deprecated(text))
    }

    pub(crate) fn appended_property(&self) -> Complaint {
        let text = "Cannot append properties to objects, use ArrayIterator::offsetSet() instead";
        recoverable(self.prefixed(text)).since(Php7Library, error(text))
    }

    pub(crate) fn seek_outside(&self, position: i64) -> Complaint {
        thrown("OutOfBoundsException", format!("Seek position {position} is out of range"))
    }

    pub(crate) fn negative_size(&self) -> Complaint {
        let later = value_error(self.argument(0, "must be greater than or equal to 0"));
        thrown("InvalidArgumentException", "array size cannot be less than zero")
            .since(ConsistentTypeErrors, later)
    }

    pub(crate) fn no_index(&self, given: &Value) -> Complaint {
        let name = self.dialect.type_name(given);
        let later = type_error(format!("Cannot access offset of type {name} on SplFixedArray"));
        silence().since(Php81Library, type_error("Illegal offset type")).since(Php83Library, later)
    }

    pub(crate) fn index_outside(&self) -> Complaint {
        let out_of_bounds = |text| thrown("OutOfBoundsException", text);
        thrown("RuntimeException", "Index invalid or out of range")
            .becomes(Php84Library, out_of_bounds)
    }

    pub(crate) fn keys_are_no_indexes(&self) -> Complaint {
        thrown("InvalidArgumentException", "array must contain only positive integer keys")
    }
}
