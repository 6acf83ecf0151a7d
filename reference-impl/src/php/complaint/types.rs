//! Complaints of values that do not fit a declared type.

use super::call::{Site, argument_name};
use super::{Complaint, error, recoverable, type_error};
use crate::php::class::{Class, Function, Property};
use crate::php::dialect::Dialect;
use crate::php::edition::Change::*;
use crate::php::syntax::ast::Name;
use crate::php::syntax::declaration::ClassKind;
use crate::php::syntax::types::{DeclaredType, Keyword};
use crate::php::value::{Str, Value};

/// A value, or the lack of one, and the type that it does not fit.
pub(crate) struct Mismatch<'a> {
    pub dialect: Dialect,
    /// With `self`, `parent` and `static` spelled out.
    pub wanted: DeclaredType,
    /// The first class that it names, if that exists.
    pub class: Option<&'a Class>,
    pub given: Option<&'a Value>,
}

impl Mismatch<'_> {
    pub(crate) fn of_argument(
        &self,
        function: &Function,
        position: usize,
        site: Site,
    ) -> Complaint {
        let site = site.map(|(file, line)| format!(", called in {file} on line {line}"));
        let defined = if site.is_some() { " and defined" } else { "" };
        let site = site.unwrap_or_default();
        let (number, old) = (position + 1, self.old_words());
        let old = format!("Argument {number} passed to {function}() must {old} given{site}");
        let new =
            format!("{} must {} given{site}", argument_name(function, position), self.words());
        recoverable(format!("{old}{defined}"))
            .since(EngineExceptions, type_error(old))
            .reworded(UniformMessages, new)
    }

    pub(crate) fn of_result(&self, function: &Function) -> Complaint {
        let new = format!("{function}(): Return value must {} returned", self.words());
        type_error(format!("Return value of {function}() must {} returned", self.old_words()))
            .reworded(UniformMessages, new)
    }

    pub(crate) fn of_property(&self, property: &Property) -> Complaint {
        let wanted = match &self.wanted.classes[..] {
            [] => self.wanted.without_null().to_string(),
            _ => format!("an instance of {}", self.class_name()),
        };
        let (or_null, given) = (self.or_null(), self.given.map(class_or_type));
        let given = given.unwrap_or_default();
        let new = format!("Cannot assign {} to {}", self.given_name(), typed(property));
        type_error(format!("Typed property {property} must be {wanted}{or_null}, {given} used"))
            .reworded(UniformMessages, new)
    }

    /// The `__get` of `class` stood in for the property.
    pub(crate) fn of_getter(&self, class: &Name, property: &Property) -> Complaint {
        let given = self.given.map(class_or_type).unwrap_or_default();
        let text = format!(
            "Value of type {given} returned from {class}::__get() must be compatible with unset {}",
            typed(property)
        );
        self.of_property(property).reworded(ValueNamesInMessages, text)
    }

    fn words(&self) -> String {
        format!("be of type {}, {}", self.wanted, self.given_name())
    }

    fn given_name(&self) -> String {
        self.given.map_or("none".to_owned(), |given| self.dialect.value_name(given))
    }

    fn old_words(&self) -> String {
        let (wanted, or_null) = (&self.wanted, self.or_null());
        let demand = match self.class {
            Some(class) if class.kind == ClassKind::Interface => {
                let or_null = if or_null.is_empty() { "" } else { " or be null" };
                format!("implement interface {}{or_null}", class.name)
            }
            _ if !wanted.classes.is_empty() => {
                format!("be an instance of {}{or_null}", self.class_name())
            }
            _ if wanted.has(Keyword::Object) => format!("be an object{or_null}"),
            _ if wanted.has(Keyword::Callable) || wanted.has(Keyword::Iterable) => {
                format!("be {}{or_null}", wanted.without_null())
            }
            _ => format!("be of the type {}{or_null}", wanted.without_null()),
        };
        match self.given {
            Some(Value::Object(object)) if !wanted.classes.is_empty() => {
                format!("{demand}, instance of {}", object.class.name)
            }
            _ => format!("{demand}, {}", self.given_name()),
        }
    }

    fn class_name(&self) -> &Name {
        self.class.map_or(&self.wanted.classes[0][0], |class| &class.name)
    }

    fn or_null(&self) -> &'static str {
        let is_said = self.dialect.has(TypeDeclarations) && self.wanted.has(Keyword::Null);
        if is_said { " or null" } else { "" }
    }
}

pub(crate) fn never_returned(function: &Function) -> Complaint {
    let text = |sort| format!("{function}(): never-returning {sort} must not implicitly return");
    let sort = if function.owner.is_some() { "method" } else { "function" };
    type_error(text("function")).reworded(DetailedMessages, text(sort))
}

pub(crate) fn constant_mismatch(
    class: &Name,
    name: &Str,
    wanted: &DeclaredType,
    given: &Value,
) -> Complaint {
    let given = class_or_type(given);
    type_error(format!("Cannot assign {given} to class constant {class}::{name} of type {wanted}"))
}

pub(crate) fn uninitialized(property: &Property) -> Complaint {
    let sort = if property.modifiers.is_static { "static " } else { "" };
    error(format!("Typed {sort}property {property} must not be accessed before initialization"))
}

pub(crate) fn uninitialized_shared(property: &Property) -> Complaint {
    error(format!("Cannot access uninitialized non-nullable property {property} by reference"))
}

pub(crate) fn reference_mismatch(
    dialect: Dialect,
    property: &Property,
    given: &Value,
) -> Complaint {
    let given = given_name(dialect, given);
    type_error(format!("Cannot assign {given} to reference held by {}", typed(property)))
}

pub(crate) fn inconsistent_conversion(
    dialect: Dialect,
    [first, second]: [&Property; 2],
    given: &Value,
) -> Complaint {
    type_error(format!(
        "Cannot assign {} to reference held by {} and {}, as this would result in an inconsistent \
         type conversion",
        given_name(dialect, given),
        typed(first),
        typed(second)
    ))
}

pub(crate) fn incompatible_holders([old, new]: [&Property; 2], value: &Value) -> Complaint {
    type_error(format!(
        "Reference with value of type {} held by {} is not compatible with {}",
        class_or_type(value),
        typed(old),
        typed(new)
    ))
}

/// A write would make `an array` or `an stdClass` of a value that a property holds.
pub(crate) fn implicit_container(what: &str, property: &Property, is_shared: bool) -> Complaint {
    type_error(format!("Cannot auto-initialize {what} inside {}", holder(property, is_shared)))
}

pub(crate) fn overflow(property: &Property, amount: i64, is_shared: bool) -> Complaint {
    let (verb, bound) =
        if amount > 0 { ("increment", "maximal") } else { ("decrement", "minimal") };
    type_error(format!("Cannot {verb} {} past its {bound} value", holder(property, is_shared)))
}

/// `verb` is what may not be done, such as `modify`.
pub(crate) fn readonly(verb: &str, property: &Property) -> Complaint {
    error(format!("Cannot {verb} readonly property {property}"))
}

pub(crate) fn readonly_modified_within(property: &Property, has_value: bool) -> Complaint {
    let indirectly = || readonly("indirectly modify", property);
    let first = if has_value { readonly("modify", property) } else { indirectly() };
    first.since(ProtectedReadonly, indirectly())
}

/// Code of `scope` may not set, or else unset, a readonly property that has no value yet.
pub(crate) fn readonly_out_of_scope(
    property: &Property,
    scope: Option<&Class>,
    is_unset: bool,
) -> Complaint {
    let scope = scope.map_or("global scope".to_owned(), |scope| format!("scope {}", scope.name));
    let (old, new) = if is_unset { ("unset", "unset") } else { ("initialize", "modify") };
    error(format!("Cannot {old} readonly property {property} from {scope}")).reworded(
        ProtectedReadonly,
        format!("Cannot {new} protected(set) readonly property {property} from {scope}"),
    )
}

fn holder(property: &Property, is_shared: bool) -> String {
    format!("{}{}", if is_shared { "a reference held by " } else { "" }, typed(property))
}

fn typed(property: &Property) -> String {
    let declared = property.declared_type.as_ref().map(ToString::to_string);
    format!("property {property} of type {}", declared.unwrap_or_default())
}

fn given_name(dialect: Dialect, value: &Value) -> String {
    if value.is_compound() { class_or_type(value) } else { dialect.value_name(value) }
}

fn class_or_type(value: &Value) -> String {
    let class = value.as_object().map(|object| object.class.name.to_string());
    class.unwrap_or_else(|| value.type_of().keyword().to_owned())
}
