//! Complaints of the compiler about parameters, declared types, defaults and magic methods.

use super::member::why_no_relative_class;
use super::{Complaint, compile_error, deprecated, silence, warning};
use crate::php::edition::Change::*;
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::syntax::types::{DeclaredType, Keyword};
use crate::php::value::{Str, Value};

pub(crate) fn this_as_parameter(has_this: bool) -> Complaint {
    let old = if has_this { compile_error("Cannot re-assign $this") } else { silence() };
    old.since(ReservedThis, compile_error("Cannot use $this as parameter"))
}

pub(crate) fn repeated_parameter(name: &Str) -> Complaint {
    silence().since(Php7Syntax, compile_error(format!("Redefinition of parameter ${name}")))
}

pub(crate) fn captured_parameter(name: &Str) -> Complaint {
    let text = format!("Cannot use lexical variable ${name} as a parameter name");
    silence().since(Php7Syntax, compile_error(text))
}

pub(crate) fn required_after_optional(required: &Str, optional: &Str) -> Complaint {
    let text = format!("Required parameter ${required} follows optional parameter ${optional}");
    silence()
        .since(RequiredAfterOptionalDeprecated, deprecated(text))
        .since(OptionalBeforeRequiredDeprecated, silence())
}

pub(crate) fn optional_before_required(
    function: &str,
    [optional, required]: [&Str; 2],
) -> Complaint {
    let text = format!(
        "Optional parameter ${optional} declared before required parameter ${required} is \
         implicitly treated as a required parameter"
    );
    silence()
        .since(OptionalBeforeRequiredDeprecated, deprecated(&text))
        .reworded(DetailedMessages, format!("{function}(): {text}"))
}

pub(crate) fn nullable_by_default(function: &str, name: &Str) -> Complaint {
    let text = format!(
        "{function}(): Implicitly marking parameter ${name} as nullable is deprecated, the \
         explicit nullable type must be used instead"
    );
    silence().since(ImplicitNullableDeprecated, deprecated(text))
}

pub(crate) fn parameter_default(
    name: &Str,
    declared: &DeclaredType,
    default: Option<&Value>,
) -> Complaint {
    let (sort, allowed) = match declared.without_null().keywords().first() {
        None => ("a class".to_owned(), "NULL".to_owned()),
        Some(keyword @ (Keyword::Array | Keyword::Iterable)) => {
            (keyword.to_string(), "an array or NULL".to_owned())
        }
        Some(Keyword::Callable) => ("callable".to_owned(), "NULL".to_owned()),
        Some(Keyword::Object) => ("an object".to_owned(), "NULL".to_owned()),
        Some(Keyword::Float) => ("a float".to_owned(), "float, integer, or NULL".to_owned()),
        Some(keyword) => (format!("a {keyword}"), format!("{keyword} or NULL")),
    };
    let text =
        |word| format!("Default value for parameters with {sort} {word} can only be {allowed}");
    let given = type_of(default);
    compile_error(text("type hint")).reworded(Php7Messages, text("type")).reworded(
        UniformMessages,
        format!("Cannot use {given} as default value for parameter ${name} of type {declared}"),
    )
}

pub(crate) fn property_default(
    member: &str,
    declared: &DeclaredType,
    default: Option<&Value>,
) -> Complaint {
    let is_intersection = matches!(&declared.classes[..], [names] if names.len() > 1);
    if default.is_some_and(Value::is_null) && !is_intersection {
        let mut nullable = declared.clone();
        nullable.add(Keyword::Null);
        return compile_error(format!(
            "Default value for property of type {declared} may not be null. Use the nullable type \
             {nullable} to allow null default value"
        ));
    }
    let (bare, given) = (declared.without_null(), type_of(default));
    let old = match bare.keywords().first() {
        None => format!("Property of type {bare} may not have default value"),
        Some(Keyword::Array | Keyword::Iterable) => {
            format!("Default value for property of type {bare} can only be an array")
        }
        Some(Keyword::Float) => {
            format!("Default value for property of type {bare} can only be float or int")
        }
        Some(_) => format!("Default value for property of type {bare} can only be {bare}"),
    };
    compile_error(old).reworded(
        UniformMessages,
        format!("Cannot use {given} as default value for property {member} of type {declared}"),
    )
}

pub(crate) fn constant_value(
    member: &str,
    declared: &DeclaredType,
    value: Option<&Value>,
) -> Complaint {
    let given = type_of(value);
    compile_error(format!(
        "Cannot use {given} as value for class constant {member} of type {declared}"
    ))
}

fn type_of(literal: Option<&Value>) -> &'static str {
    literal.map_or("", |value| value.type_of().keyword())
}

pub(crate) fn unfit_for_parameter(keyword: Keyword) -> Complaint {
    compile_error(format!("{keyword} cannot be used as a parameter type"))
}

pub(crate) fn unfit_for_property(member: &str, declared: &DeclaredType) -> Complaint {
    let text = |declared: &DeclaredType| format!("Property {member} cannot have type {declared}");
    compile_error(text(&declared.without_null())).reworded(UniformMessages, text(declared))
}

pub(crate) fn nullable_void() -> Complaint {
    compile_error("Void type cannot be nullable")
}

/// A keyword that must stand alone is in a union, or the other way round.
pub(crate) fn misplaced_keyword(declared: &DeclaredType) -> Complaint {
    let not_alone = |name| compile_error(format!("{name} can only be used as a standalone type"));
    let alone = |name| {
        compile_error(format!("{name} can not be used as a standalone type"))
            .since(StandaloneTypes, silence())
    };
    match declared.keywords() {
        _ if declared.len() > 1 && declared.has(Keyword::Void) => {
            silence().since(UnionTypes, not_alone("Void"))
        }
        _ if declared.len() > 1 && declared.has(Keyword::Never) => not_alone("never"),
        _ if !declared.classes.is_empty() => silence(),
        [Keyword::Null] => alone("Null"),
        [Keyword::False] | [Keyword::False, Keyword::Null] => alone("False"),
        _ => silence(),
    }
}

pub(crate) fn void_reference(function: &str) -> Complaint {
    let text = "Returning by reference from a void function is deprecated";
    silence()
        .since(VoidReferenceDeprecated, deprecated(text))
        .reworded(DetailedMessages, format!("{function}(): {text}"))
}

/// A class has a name that was probably meant as a built-in type.
pub(crate) fn confusable_type(name: &Name) -> Complaint {
    let interpreted = "will be interpreted as a class name.";
    let meant = |keyword| format!("{interpreted} Did you mean \"{keyword}\"?");
    let remark = match &*name.text {
        b"integer" => meant("int"),
        b"double" => meant("float"),
        b"boolean" => meant("bool"),
        b"resource" => format!("is not a supported builtin type and {interpreted}"),
        _ => return silence(),
    };
    let text = format!("\"{name}\" {remark} Write \"\\{name}\" to suppress this warning");
    silence().since(UnionTypes, warning(text))
}

pub(crate) fn reserved_name(name: &Name) -> Complaint {
    compile_error(format!("Cannot use '{name}' as class name as it is reserved")).reworded(
        DetailedMessages,
        format!("Cannot use \"{name}\" as a class name as it is reserved"),
    )
}

pub(crate) fn reserved_supertype(name: &Name, role: &str) -> Complaint {
    compile_error(format!("Cannot use '{name}' as {role} name as it is reserved"))
        .reworded(UniformMessages, format!("Cannot use '{name}' as {role} name, as it is reserved"))
        .reworded(
            DetailedMessages,
            format!("Cannot use \"{name}\" as {role} name, as it is reserved"),
        )
}

pub(crate) fn no_relative_class(name: &ClassName, has_scope: bool) -> Complaint {
    let text = format!("Cannot use \"{name}\" when {}", why_no_relative_class(has_scope));
    let first = if has_scope { deprecated(text) } else { compile_error(text) };
    silence().since(AbstractSyntaxTree, first).becomes(Php7DeprecationsRemoved, compile_error)
}

/// A magic method is not public, or `is_misplaced`: static where it must not be, or the reverse.
pub(crate) fn magic_modifiers(
    class: &Name,
    name: &Name,
    canonical_name: &str,
    wants_static: bool,
    is_misplaced: bool,
) -> Complaint {
    let (old, new) =
        if wants_static { ("be static", "must be") } else { ("cannot be static", "cannot be") };
    let later = match is_misplaced {
        true => compile_error(format!("Method {class}::{name}() {new} static")),
        false => warning(format!("The magic method {class}::{name}() must have public visibility")),
    };
    warning(format!("The magic method {canonical_name}() must have public visibility and {old}"))
        .since(MagicMethodSignatures, later)
}

pub(crate) fn magic_count(class: &Name, name: &Name, wanted: usize) -> Complaint {
    let demand = match wanted {
        0 => "cannot take arguments".to_owned(),
        1 => "must take exactly 1 argument".to_owned(),
        _ => format!("must take exactly {wanted} arguments"),
    };
    let old = if name.key.is("__clone") { "cannot accept any arguments" } else { &demand };
    magic_shape(class, name, old, &demand)
}

pub(crate) fn magic_reference(class: &Name, name: &Name) -> Complaint {
    let demand = "cannot take arguments by reference";
    magic_shape(class, name, demand, demand)
}

fn magic_shape(class: &Name, name: &Name, old: &str, new: &str) -> Complaint {
    compile_error(format!("Method {class}::{}() {old}", name.key))
        .reworded(UniformMessages, format!("Method {class}::{name}() {new}"))
}

pub(crate) fn magic_parameter(
    class: &Name,
    method: &Name,
    position: usize,
    name: &Str,
    wanted: &str,
) -> Complaint {
    let number = position + 1;
    let text = format!(
        "{class}::{method}(): Parameter #{number} (${name}) must be of type {wanted} when declared"
    );
    silence().since(MagicMethodSignatures, compile_error(text))
}

pub(crate) fn magic_result(class: &Name, method: &Name, wanted: &str) -> Complaint {
    let text = format!("{class}::{method}(): Return type must be {wanted} when declared");
    silence().since(MagicMethodSignatures, compile_error(text))
}

/// `role` is `Constructor` or `Clone method`.
pub(crate) fn static_special_method(role: &str, class: &Name, name: &Name) -> Complaint {
    compile_error(format!("{role} {class}::{name}() cannot be static"))
        .reworded(UniformMessages, format!("Method {class}::{name}() cannot be static"))
}

pub(crate) fn special_method_result(role: &str, class: &Name, name: &Name) -> Complaint {
    let text =
        |role| compile_error(format!("{role} {class}::{name}() cannot declare a return type"));
    text(role).since(
        MagicMethodSignatures,
        if name.key.is("__clone") { silence() } else { text("Method") },
    )
}
