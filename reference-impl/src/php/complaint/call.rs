//! Complaints of calls, their arguments and their results.

use super::{
    Complaint, deprecated, element, error, fatal, notice, silence, strict, thrown, type_error,
    warning,
};
use crate::php::class::{Class, Function};
use crate::php::dialect::Dialect;
use crate::php::edition::Change::*;
use crate::php::syntax::ast::Name;
use crate::php::syntax::declaration::Visibility;
use crate::php::value::Value;

const NO_FUNCTION_NAME: &str = "Function name must be a string";

/// The file and the line of a call that the program's code made.
pub(crate) type Site<'a> = Option<(&'a str, u32)>;

pub(crate) fn not_callable(dialect: Dialect, value: &Value) -> Complaint {
    let name = dialect.type_name(value);
    let complaint = error(NO_FUNCTION_NAME);
    match value {
        Value::Array(_) => {
            complaint.reworded(UniformMessages, "Array callback must have exactly two elements")
        }
        Value::Object(_) => {
            complaint.reworded(UniformMessages, format!("Object of type {name} is not callable"))
        }
        _ => complaint.reworded(UniformMessages, format!("Value of type {name} is not callable")),
    }
}

pub(crate) fn method_name_not_string(is_static: bool) -> Complaint {
    let text = "Method name must be a string";
    error(if is_static { NO_FUNCTION_NAME } else { text }).reworded(UniformMessages, text)
}

pub(crate) fn method_of_non_object(dialect: Dialect, value: &Value, name: &Name) -> Complaint {
    let text = format!("Call to a member function {name}() on");
    fatal(format!("{text} a non-object"))
        .since(EngineExceptions, error(format!("{text} {}", dialect.value_name(value))))
}

/// `method` is `method A::b` or, for a constructor or `__clone`, `A::b`.
pub(crate) fn hidden_method(
    visibility: Visibility,
    method: &str,
    scope: Option<&Class>,
) -> Complaint {
    let context =
        format!("context '{}'", scope.map(|scope| scope.name.to_string()).unwrap_or_default());
    hidden(visibility, method, &context, scope)
}

pub(crate) fn hidden_constructor(constructor: &Function, scope: Option<&Class>) -> Complaint {
    let context =
        scope.map_or("invalid context".to_owned(), |scope| format!("context '{}'", scope.name));
    hidden(constructor.modifiers.visibility, &constructor.to_string(), &context, scope)
}

fn hidden(visibility: Visibility, method: &str, context: &str, scope: Option<&Class>) -> Complaint {
    let text = format!("Call to {visibility} {method}() from");
    let scope = scope.map_or("global scope".to_owned(), |scope| format!("scope {}", scope.name));
    error(format!("{text} {context}")).reworded(UniformMessages, format!("{text} {scope}"))
}

/// `has_other_this` tells whether the caller has a `$this`, of an unrelated class.
pub(crate) fn static_call(method: &Function, has_other_this: bool) -> Complaint {
    let remark = if has_other_this { ", assuming $this from incompatible context" } else { "" };
    let text = |verb| format!("Non-static method {method}() {verb} be called statically");
    let refusal = || error(text("cannot"));
    if !method.tolerates_static_call() {
        let later =
            if method.native.is_some() { refusal() } else { deprecated(text("should not")) };
        return fatal(text("cannot") + remark)
            .since(EngineExceptions, later)
            .since(Php7DeprecationsRemoved, refusal());
    }
    strict(text("should not") + remark)
        .since(StrictNoticesReclassified, deprecated(text("should not")))
        .since(Php7DeprecationsRemoved, refusal())
}

/// A callback to an instance method without an object, which `remark` describes.
pub(crate) fn static_callback(remark: String) -> Complaint {
    strict(remark).becomes(StrictNoticesReclassified, deprecated)
}

/// A callback names its class as `self`, `parent` or `static`.
pub(crate) fn relative_callback(name: &Name) -> Complaint {
    let text = format!("Use of \"{}\" in callables is deprecated", name.key);
    silence().since(RelativeCallablesDeprecated, deprecated(text))
}

/// A callback names a class in the place of its method too.
pub(crate) fn qualified_callback(class: &Name, method: &Name) -> Complaint {
    let text = format!("Callables of the form [\"{class}\", \"{method}\"] are deprecated");
    silence().since(RelativeCallablesDeprecated, deprecated(text))
}

/// A name within the reason why a value is no callback.
pub(crate) fn quoted(dialect: Dialect, name: impl std::fmt::Display) -> String {
    if dialect.has(UniformMessages) { format!("\"{name}\"") } else { format!("'{name}'") }
}

pub(crate) fn missing_argument(function: &Function, position: usize, site: Site) -> Complaint {
    let site = site.map(|(file, line)| format!(", called in {file} on line {line} and defined"));
    warning(format!(
        "Missing argument {} for {function}(){}",
        position + 1,
        site.unwrap_or_default()
    ))
}

pub(crate) fn too_few_arguments(function: &Function, given: usize, site: Site) -> Complaint {
    let site = site.map(|(file, line)| format!(" in {file} on line {line}")).unwrap_or_default();
    let required = function.required_count();
    let declared = function.parameters.iter().filter(|parameter| !parameter.is_variadic).count();
    let relation = if required == declared { "exactly" } else { "at least" };
    thrown(
        "ArgumentCountError",
        format!(
            "Too few arguments to function {function}(), {given} passed{site} and {relation} \
             {required} expected"
        ),
    )
}

pub(crate) fn argument_skipped(function: &Function, position: usize) -> Complaint {
    thrown("ArgumentCountError", format!("{} not passed", argument_name(function, position)))
}

/// `...` meets a string key, or else an int key after one.
pub(crate) fn name_unpacked(is_name: bool) -> Complaint {
    if !is_name {
        return error("Cannot use positional argument after named argument during unpacking");
    }
    error("Cannot unpack array with string keys").since(Php8Syntax, silence())
}

pub(crate) fn value_for_reference(function: &Function, position: usize) -> Complaint {
    let argument = argument_name(function, position);
    error(format!("Cannot pass parameter {} by reference", position + 1))
        .reworded(UniformMessages, format!("{argument} cannot be passed by reference"))
        .reworded(ValueNamesInMessages, format!("{argument} could not be passed by reference"))
}

/// `f(): Argument #1 ($a)`
pub(super) fn argument_name(function: &Function, position: usize) -> String {
    let parameter = function.parameters.get(position).filter(|parameter| !parameter.is_variadic);
    let name = parameter.map(|parameter| format!(" (${})", function.locals[parameter.local]));
    // PHP cuts the name of the function at the NUL in that of an anonymous class.
    let class = function.class_name();
    let function = if class.contains(&0) { class.to_string() } else { function.to_string() };
    format!("{function}(): Argument #{}{}", position + 1, name.unwrap_or_default())
}

/// The result of a call is `passed` or `assigned` by reference.
pub(crate) fn result_as_reference(verb: &str) -> Complaint {
    strict(format!("Only variables should be {verb} by reference"))
        .becomes(StrictNoticesReclassified, notice)
}

pub(crate) fn argument_not_unpacked(dialect: Dialect, value: &Value) -> Complaint {
    warning(element::NOT_UNPACKED)
        .becomes(ReclassifiedWarnings, type_error)
        .reworded(DetailedMessages, element::not_unpacked(dialect, value))
}

/// Why `self`, `parent` or `static` is no class of a callback.
pub(crate) fn no_relative_callback(dialect: Dialect, name: &Name, has_scope: bool) -> String {
    let name = if dialect.has(UniformMessages) {
        quoted(dialect, &name.key)
    } else {
        format!("{}::", name.key)
    };
    format!("cannot access {name} when {}", super::member::why_no_relative_class(has_scope))
}

pub(crate) fn callback_is_no_pair(dialect: Dialect) -> String {
    let subject = if dialect.has(UniformMessages) { "array callback" } else { "array" };
    format!("{subject} must have exactly two members")
}

pub(crate) fn callback_lacks_method(dialect: Dialect, class: &Class, method: &Name) -> String {
    let class = if dialect.has(UniformMessages) {
        class.name.to_string()
    } else {
        quoted(dialect, &class.name)
    };
    format!("class {class} does not have a method {}", quoted(dialect, method))
}
