//! Complaints of properties, constants, and the names of classes.

use super::{
    Complaint, deprecated, error, fatal, notice, plain_error, recoverable, silence, strict,
    type_error, warning,
};
use crate::php::class::{Class, Nature};
use crate::php::dialect::Dialect;
use crate::php::edition::Change::*;
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::syntax::declaration::Visibility;
use crate::php::value::{Str, Value};

/// What a program does to a property.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Write {
    Assign,
    Increment,
    /// It writes to something within, or takes a reference.
    Modify,
}

pub(crate) fn read_on_non_object(dialect: Dialect, container: &Value, name: &Str) -> Complaint {
    let on = dialect.value_name(container);
    notice("Trying to get property of non-object")
        .reworded(Php7Messages, format!("Trying to get property '{name}' of non-object"))
        .since(
            ReclassifiedWarnings,
            warning(format!("Attempt to read property \"{name}\" on {on}")),
        )
}

pub(crate) fn write_on_non_object(
    dialect: Dialect,
    container: &Value,
    name: &Str,
    write: Write,
) -> Complaint {
    let verb = match write {
        Write::Assign => "assign",
        Write::Increment => "increment/decrement",
        Write::Modify => "modify",
    };
    let on = dialect.value_name(container);
    warning(format!("Attempt to {verb} property of non-object"))
        .reworded(Php7Messages, format!("Attempt to {verb} property '{name}' of non-object"))
        .since(NoImplicitObjects, error(format!("Attempt to {verb} property \"{name}\" on {on}")))
}

pub(crate) fn implicit_object(write: Write) -> Complaint {
    let complaint = warning("Creating default object from empty value");
    match write {
        Write::Modify => silence().since(ImplicitCreationReported, complaint),
        Write::Assign | Write::Increment => complaint,
    }
}

pub(crate) fn undefined_property(class: &Name, name: &Str) -> Complaint {
    notice(format!("Undefined property: {class}::${name}")).becomes(ReclassifiedWarnings, warning)
}

pub(crate) fn undefined_property_updated(class: &Name, name: &Str) -> Complaint {
    silence().since(ImplicitCreationReported, undefined_property(class, name))
}

pub(crate) fn dynamic_property(class: &Class, name: &Str) -> Complaint {
    let property = format!("dynamic property {}::${name}", class.name);
    if class.is_readonly || class.nature == Nature::Closure {
        return error(format!("Cannot create {property}"));
    }
    let text = format!("Creation of {property} is deprecated");
    silence().since(DynamicPropertiesDeprecated, deprecated(text))
}

pub(crate) fn closure_property() -> Complaint {
    recoverable("Closure object cannot have properties")
}

pub(crate) fn malformed_property_name(name: &Str) -> Complaint {
    if name.is_empty() {
        return fatal("Cannot access empty property");
    }
    error("Cannot access property started with '\\0'")
        .reworded(UniformMessages, "Cannot access property starting with \"\\0\"")
}

pub(crate) fn static_as_instance_property(class: &Name, name: &Str) -> Complaint {
    strict(format!("Accessing static property {class}::${name} as non static"))
        .becomes(StrictNoticesReclassified, notice)
}

pub(crate) fn hidden_property(class: &Name, name: &Str, visibility: Visibility) -> Complaint {
    error(format!("Cannot access {visibility} property {class}::${name}"))
}

/// PHP 5 has no word for the visibility of what is private to an ancestor.
pub(crate) fn static_property_of_ancestor(class: &Name, name: &Str) -> Complaint {
    fatal(format!("Cannot access  property {class}::${name}"))
}

pub(crate) fn undeclared_static_property(class: &Name, name: &Str) -> Complaint {
    error(format!("Access to undeclared static property: {class}::${name}"))
        .reworded(UniformMessages, format!("Access to undeclared static property {class}::${name}"))
}

pub(crate) fn static_property_unset(class: &Name, name: &Str) -> Complaint {
    let text = "Attempt to unset static property";
    fatal(format!("{text} {class}::${name}")).since(EngineExceptions, error(text))
}

pub(crate) fn undefined_constant(name: &Str) -> Complaint {
    let text = format!("Use of undefined constant {name} - assumed '{name}'");
    let outlook = "this will throw an Error in a future version of PHP";
    notice(&text)
        .since(Php7Deprecations, warning(format!("{text} ({outlook})")))
        .since(Php7DeprecationsRemoved, error(format!("Undefined constant \"{name}\"")))
}

pub(crate) fn redefined_constant(name: &Str) -> Complaint {
    let text = format!("Constant {name} already defined");
    notice(&text)
        .becomes(ReclassifiedWarnings, warning)
        .reworded(Php85Messages, format!("{text}, this will be an error in PHP 9"))
}

/// `written` is the class as a constant expression names it, where PHP 5 and 7 show that.
pub(crate) fn undefined_class_constant(
    class: &Name,
    name: &Str,
    written: Option<&ClassName>,
) -> Complaint {
    let (prefix, shown) = match written {
        Some(written) => (format!("{written}::"), written.to_string()),
        None => (String::new(), class.to_string()),
    };
    error(format!("Undefined class constant '{prefix}{name}'"))
        .reworded(UniformMessages, format!("Undefined constant {shown}::{name}"))
}

pub(crate) fn hidden_constant(class: &Name, name: &Str, visibility: Visibility) -> Complaint {
    error(format!("Cannot access {visibility} const {class}::{name}"))
        .reworded(UniformMessages, format!("Cannot access {visibility} constant {class}::{name}"))
}

pub(crate) fn circular_constant(class: &ClassName, name: &Str) -> Complaint {
    let text = "Cannot declare self-referencing constant";
    error(format!("{text} '{class}::{name}'"))
        .reworded(UniformMessages, format!("{text} {class}::{name}"))
}

/// `sort` is `Class` or `Interface`.
pub(crate) fn class_not_found(sort: &str, name: &Name) -> Complaint {
    error(format!("{sort} '{name}' not found"))
        .reworded(UniformMessages, format!("{sort} \"{name}\" not found"))
}

/// `self`, `parent` or `static` means nothing here.
pub(crate) fn no_relative_class(name: &ClassName, has_scope: bool) -> Complaint {
    let reason = why_no_relative_class(has_scope);
    error(format!("Cannot access {name}:: when {reason}"))
        .reworded(UniformMessages, format!("Cannot access \"{name}\" when {reason}"))
}

pub(super) fn why_no_relative_class(has_scope: bool) -> &'static str {
    if has_scope { "current class scope has no parent" } else { "no class scope is active" }
}

pub(crate) fn class_name_of_non_object(dialect: Dialect, value: &Value) -> Complaint {
    let name = dialect.value_name(value);
    type_error(format!("Cannot use \"::class\" on value of type {name}"))
        .reworded(ValueNamesInMessages, format!("Cannot use \"::class\" on {name}"))
}

pub(crate) fn non_object_cloned(dialect: Dialect, value: &Value) -> Complaint {
    let name = dialect.value_name(value);
    let text = format!("clone(): Argument #1 ($object) must be of type object, {name} given");
    error("__clone method called on non-object").since(CloneAsFunction, type_error(text))
}

pub(crate) fn closure_instantiated() -> Complaint {
    recoverable("Instantiation of 'Closure' is not allowed")
        .reworded(UniformMessages, "Instantiation of class Closure is not allowed")
}

pub(crate) fn not_throwable() -> Complaint {
    let text = "Cannot throw objects that do not implement Throwable";
    fatal("Exceptions must be valid objects derived from the Exception base class")
        .since(EngineExceptions, plain_error(text.to_owned()))
}
