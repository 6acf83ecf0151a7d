//! Complaints of the functions that concern the running program: its types, calls, names and errors.

use super::Misuse;
use crate::php::class::{Class, Function};
use crate::php::complaint::{
    Complaint, deprecated, error, silence, thrown, type_error, value_error, warning,
};
use crate::php::edition::Change::{
    ConsistentTypeErrors, ImplicitClassDeprecated, Php7Library, Php8Library, Php85Library,
    StrictLevelRetired, UniformMessages, UserErrorsDeprecated,
};
use crate::php::value::{Str, Value};

impl Misuse {
    pub(crate) fn obsolete(&self) -> Complaint {
        silence()
            .since(Php7Library, deprecated(format!("Function {}() is deprecated", self.function)))
    }

    pub(crate) fn unknown_type(&self) -> Complaint {
        self.bad_value("Invalid type", 1, "must be a valid type")
    }

    pub(crate) fn resource_type(&self) -> Complaint {
        let text = "Cannot convert to resource type";
        self.warning(text).since(ConsistentTypeErrors, value_error(text))
    }

    pub(crate) fn value_for_reference(&self, callee: &Function, position: usize) -> Complaint {
        let number = position + 1;
        let parameter = callee.parameters.get(position).filter(|own| !own.is_variadic);
        let name = parameter.map(|own| format!(" (${})", callee.locals[own.local]));
        let later = format!(
            "{callee}(): Argument #{number}{} must be passed by reference, value given",
            name.unwrap_or_default()
        );
        warning(format!("Parameter {number} to {callee}() expected to be a reference, value given"))
            .since(UniformMessages, warning(later))
    }

    pub(crate) fn outside_a_function(&self) -> Complaint {
        let later = match self.function.name.key.is("func_num_args") {
            true => "must be called from a function context",
            false => "cannot be called from the global scope",
        };
        self.warning(" Called from the global scope - no function context")
            .since(ConsistentTypeErrors, error(format!("{}() {later}", self.function)))
    }

    pub(crate) fn negative_position(&self) -> Complaint {
        self.bad_value(
            " The argument number should be >= 0",
            0,
            "must be greater than or equal to 0",
        )
    }

    pub(crate) fn not_passed(&self, position: usize) -> Complaint {
        let demand = "must be less than the number of the arguments passed to the currently executed function";
        self.warning(format!(" Argument {position} not passed to function"))
            .since(ConsistentTypeErrors, value_error(self.argument(0, demand)))
    }

    pub(crate) fn no_object_and_no_class(&self) -> Complaint {
        let later = error("get_class() without arguments must be called from within a class");
        warning("get_class() called without object from outside a class")
            .since(ConsistentTypeErrors, later)
    }

    pub(crate) fn implicit_class(&self) -> Complaint {
        let text = format!("Calling {}() without arguments is deprecated", self.function);
        silence().since(ImplicitClassDeprecated, deprecated(text))
    }

    pub(crate) fn outside_a_class(&self) -> Complaint {
        let later = error("get_called_class() must be called from within a class");
        warning("get_called_class() called from outside a class").since(ConsistentTypeErrors, later)
    }

    pub(crate) fn no_class(&self, given: &Value) -> Complaint {
        let given = self.dialect.value_name(given);
        let demand = format!("must be an object or a valid class name, {given} given");
        silence().since(ConsistentTypeErrors, type_error(self.argument(0, demand)))
    }

    pub(crate) fn no_owner_of_methods(&self, given: &Value) -> Complaint {
        self.wrong_type(silence(), 0, "object|string", given)
    }

    pub(crate) fn no_owner_of_properties(&self, given: &Value) -> Complaint {
        let old =
            warning("First parameter must either be an object or the name of an existing class");
        self.wrong_type(old, 0, "object|string", given)
    }

    pub(crate) fn class_constant_defined(&self) -> Complaint {
        let later = value_error(self.argument(0, "cannot be a class constant"));
        warning("Class constants cannot be defined or redefined").since(ConsistentTypeErrors, later)
    }

    pub(crate) fn compound_constant(&self, given: &Value) -> Complaint {
        let text = "Constants may only evaluate to scalar values";
        let demand = format!("cannot be an object, {} given", self.dialect.type_name(given));
        warning(text)
            .since(Php7Library, warning(format!("{text}, arrays or resources")))
            .since(ConsistentTypeErrors, type_error(self.argument(1, demand)))
    }

    pub(crate) fn caseless_constant(&self) -> Complaint {
        let ignored =
            "is ignored since declaration of case-insensitive constants is no longer supported";
        silence()
            .since(
                Php7Library,
                self.deprecated("Declaration of case-insensitive constants is deprecated"),
            )
            .since(Php8Library, warning(self.argument(2, ignored)))
    }

    pub(crate) fn unknown_constant(&self, name: &Str) -> Complaint {
        let later = match name.contains(&b':') {
            true => format!("Undefined constant {name}"),
            false => format!("Undefined constant \"{name}\""),
        };
        self.warning(format!("Couldn't find constant {name}"))
            .since(ConsistentTypeErrors, error(later))
    }

    pub(crate) fn no_handler(&self, name: &Str) -> Complaint {
        warning(format!("{}() expects the argument ({name}) to be a valid callback", self.function))
    }

    pub(crate) fn unknown_level(&self) -> Complaint {
        let demand =
            "must be one of E_USER_ERROR, E_USER_WARNING, E_USER_NOTICE, or E_USER_DEPRECATED";
        warning("Invalid error type specified")
            .since(ConsistentTypeErrors, value_error(self.argument(1, demand)))
    }

    pub(crate) fn user_error(&self) -> Complaint {
        let text = "Passing E_USER_ERROR to trigger_error() is deprecated since 8.4, \
            throw an exception or call exit with a string message instead";
        silence().since(UserErrorsDeprecated, deprecated(text))
    }

    pub(crate) fn unserializable(&self, class: &Class) -> Complaint {
        thrown("Exception", format!("Serialization of '{}' is not allowed", class.name))
    }

    pub(crate) fn static_closure_bound(&self) -> Complaint {
        bad_binding("an instance to a static closure")
    }

    pub(crate) fn built_in_scope(&self, class: &Class) -> Complaint {
        bad_binding(&format!("closure to scope of internal class {}", class.name))
    }

    pub(crate) fn unknown_scope(&self, name: &Str) -> Complaint {
        warning(format!("Class '{name}' not found"))
            .since(UniformMessages, warning(format!("Class \"{name}\" not found")))
    }
}

fn bad_binding(what: &str) -> Complaint {
    warning(format!("Cannot bind {what}"))
        .since(Php85Library, warning(format!("Cannot bind {what}, this will be an error in PHP 9")))
}

/// What reading a built-in constant raises.
pub(crate) fn constant_in_use(name: &[u8]) -> Complaint {
    let text = "Constant E_STRICT is deprecated";
    match name {
        b"E_STRICT" => silence().since(StrictLevelRetired, deprecated(text)).since(
            Php85Library,
            deprecated(format!("{text} since 8.4, the error level was removed")),
        ),
        _ => silence(),
    }
}
