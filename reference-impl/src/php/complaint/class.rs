//! Complaints of a class by itself, and of what it inherits.

use super::{Complaint, compile_error, deprecated, fatal, silence, strict, warning};
use crate::php::class::{Fault, Property};
use crate::php::edition::Change::*;
use crate::php::syntax::ast::Name;
use crate::php::syntax::declaration::{
    ClassDeclaration, ClassKind, FunctionDeclaration, Modifiers, Visibility,
};
use crate::php::value::Str;

pub(crate) fn old_style_constructor(class: &Name) -> Complaint {
    let text = format!(
        "Methods with the same name as their class will not be constructors in a future version \
         of PHP; {class} has a deprecated constructor"
    );
    silence().since(Php7Deprecations, deprecated(text))
}

pub(crate) fn second_constructor(class: &Name) -> Complaint {
    strict(format!("Redefining already defined constructor for class {class}"))
        .since(StrictNoticesReclassified, silence())
}

pub(crate) fn abstract_static(method: &str) -> Complaint {
    strict(format!("Static function {method}() should not be abstract"))
        .since(StrictNoticesReclassified, silence())
}

pub(crate) fn final_private() -> Complaint {
    let text = "Private methods cannot be final as they are never overridden by other classes";
    silence().since(PrivateMethodsNotInherited, warning(text))
}

pub(crate) fn final_property(member: &str) -> Complaint {
    let text =
        format!("Cannot declare property {member} final, the final modifier is allowed only for");
    compile_error(format!("{text} methods and classes"))
        .reworded(Php81Syntax, format!("{text} methods, classes, and class constants"))
        .since(Php84Syntax, silence())
}

pub(crate) fn interface_property() -> Complaint {
    compile_error("Interfaces may not include member variables")
        .reworded(UniformMessages, "Interfaces may not include properties")
        .reworded(Php84Syntax, "Interfaces may only include hooked properties")
}

pub(crate) fn misplaced_dynamic_properties(class: &Name, is_readonly: bool) -> Complaint {
    let target =
        if is_readonly { format!("readonly class {class}") } else { "interface".to_owned() };
    let text = format!("Cannot apply #[AllowDynamicProperties] to {target}");
    silence().since(DynamicPropertiesDeprecated, compile_error(text))
}

pub(crate) fn interface_method_modifiers(method: &str, modifiers: Modifiers) -> Complaint {
    let new = match modifiers {
        Modifiers { visibility: Visibility::Public, is_final, .. } => {
            format!(
                "Interface method {method}() must not be {}",
                if is_final { "final" } else { "abstract" }
            )
        }
        _ => format!("Access type for interface method {method}() must be public"),
    };
    compile_error(format!("Access type for interface method {method}() must be omitted"))
        .reworded(UniformMessages, new)
}

pub(crate) fn method_body(
    class: &ClassDeclaration,
    method: &FunctionDeclaration,
    has_body: bool,
) -> Complaint {
    let sort = if class.kind == ClassKind::Interface { "Interface" } else { "Abstract" };
    let (owner, name) = (&class.name, &method.name);
    compile_error(match (method.modifiers.is_abstract, has_body) {
        (true, _) if method.modifiers.visibility == Visibility::Private => {
            format!("{sort} function {owner}::{name}() cannot be declared private")
        }
        (true, true) => format!("{sort} function {owner}::{name}() cannot contain body"),
        (false, false) => format!("Non-abstract method {owner}::{name}() must contain body"),
        _ => return silence(),
    })
}

/// A class that is not abstract has these abstract methods, if any: each is `Class::name`.
pub(crate) fn unimplemented(class: &Name, methods: impl Iterator<Item = String>) -> Complaint {
    const LISTED: usize = 3;
    let mut methods: Vec<String> = methods.collect();
    let count = methods.len();
    if count == 0 {
        return silence();
    }
    if count > LISTED {
        methods.splice(LISTED.., ["...".to_owned()]);
    }
    let (plural, methods) = (if count == 1 { "" } else { "s" }, methods.join(", "));
    let text = |remaining| {
        format!(
            "Class {class} contains {count} abstract method{plural} and must therefore be declared \
             abstract or implement the remaining method{remaining} ({methods})"
        )
    };
    fatal(text("s")).reworded(Php85Messages, text(plural))
}

/// `earlier` is the file and the line of the first declaration, unless that is built in.
pub(crate) fn class_redeclared(class: &Name, sort: &str, earlier: Option<String>) -> Complaint {
    let earlier = earlier.map(|place| format!(" (previously declared in {place})"));
    fatal(format!("Cannot redeclare class {class}"))
        .reworded(
            Php7Messages,
            format!("Cannot declare {sort} {class}, because the name is already in use"),
        )
        .reworded(
            DetailedMessages,
            format!("Cannot redeclare {sort} {class}{}", earlier.unwrap_or_default()),
        )
}

pub(crate) fn function_redeclared(name: &Name, earlier: Option<String>) -> Complaint {
    let earlier =
        earlier.map(|place| format!(" (previously declared in {place})")).unwrap_or_default();
    fatal(format!("Cannot redeclare {name}(){earlier}"))
        .reworded(DetailedMessages, format!("Cannot redeclare function {name}(){earlier}"))
}

pub(crate) fn interface_extended(class: &Name, parent: &Name) -> Complaint {
    fatal(format!("Class {class} cannot extend from interface {parent}"))
        .reworded(UniformMessages, format!("Class {class} cannot extend interface {parent}"))
}

pub(crate) fn final_class_extended(class: &Name, parent: &Name) -> Complaint {
    fatal(format!("Class {class} may not inherit from final class ({parent})"))
        .reworded(Php81Syntax, format!("Class {class} cannot extend final class {parent}"))
}

pub(crate) fn interface_repeated(
    class: &Name,
    interface: &Name,
    is_named_twice: bool,
) -> Complaint {
    let complaint = fatal(format!(
        "Class {class} cannot implement previously implemented interface {interface}"
    ));
    if is_named_twice { complaint } else { complaint.since(Variance, silence()) }
}

pub(crate) fn interface_constant_overridden(name: &Str, interface: &Name) -> Complaint {
    fatal(format!(
        "Cannot inherit previously-inherited or override constant {name} from interface {interface}"
    ))
    .since(Php81Syntax, silence())
}

pub(crate) fn abstract_redeclared(method: &str, first: &Str) -> Complaint {
    fatal(format!(
        "Can't inherit abstract function {method} (previously declared abstract in {first})"
    ))
    .since(Variance, silence())
}

pub(crate) fn property_type_changed(new: &Property, old: &Property) -> Complaint {
    let parent = &old.owner.get().name;
    match &old.declared_type {
        Some(declared) => fatal(format!("Type of {new} must be {declared} (as in class {parent})")),
        None => fatal(format!("Type of {new} must not be defined (as in class {parent})"))
            .reworded(
                Php85Messages,
                format!(
                    "Type of {new} must be omitted to match the parent definition in class {parent}"
                ),
            ),
    }
}

/// `new` and `old` are the quoted signatures of a method and of the one that it overrides.
pub(crate) fn incompatible(fault: &Fault, new: &str, old: &str) -> Complaint {
    let text = |verb| format!("Declaration of {new} {verb} be compatible with {old}");
    match fault {
        Fault::Binding => fatal(text("must")),
        Fault::Advisory => strict(text("should"))
            .becomes(StrictNoticesReclassified, warning)
            .since(FatalSignatures, fatal(text("must"))),
        Fault::Tentative => deprecated(format!(
            "Return type of {new} should either be compatible with {old}, or the \
             #[\\ReturnTypeWillChange] attribute should be used to temporarily suppress the notice"
        )),
        Fault::Unavailable(class) => fatal(format!(
            "Could not check compatibility between {new} and {old}, because class {class} is not available"
        )),
    }
}

pub(crate) fn throwable_implemented(class: &Name) -> Complaint {
    fatal(format!(
        "Class {class} cannot implement interface Throwable, extend Exception or Error instead"
    ))
}

pub(crate) fn iterator_and_aggregate(class: &Name, first: &Name, second: &Name) -> Complaint {
    let text = format!("Class {class} cannot implement both");
    fatal(format!("{text} {second} and {first} at the same time")).reworded(
        UniformMessages,
        format!("{text} Iterator and IteratorAggregate at the same time"),
    )
}
