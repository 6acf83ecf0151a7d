//! `spec/xp-cast.md`: a checked `cast()` function, and the part of the XP Framework around it.

use std::rc::Rc;

use bstr::ByteSlice;

use crate::php::class::Class;
use crate::php::eval::Interpreter;
use crate::php::library::{Arguments, Builtin, BuiltinClass, class, function, interface, promise};
use crate::php::stop::Run;
use crate::php::syntax::ast::Name;
use crate::php::value::Value;

pub(crate) const FUNCTIONS: &[Builtin] = &[function("cast", "any, string", cast)];

/// `xp-cast.library.types`, `xp-cast.library.exceptions`
pub(crate) const CLASSES: &[BuiltinClass] = &[
    interface("Generic"),
    class("Object").implements(&["Generic"]),
    class("String").extends("Object"),
    interface("Observer").methods(&[promise("update", "any $obs, [any $arg]")]),
    interface("Traceable").methods(&[promise("setTrace", "any $cat")]),
    class("Throwable").extends("Exception").implements(&["Generic"]),
    class("XPException").extends("Throwable"),
    class("IllegalArgumentException").extends("XPException"),
    class("IllegalStateException").extends("XPException"),
    class("ClassCastException").extends("XPException"),
    class("ClassNotFoundException").extends("XPException"),
    class("NullPointerException").extends("XPException"),
    class("xp").methods(&[function("null", "", |php, _| null_object(php)).made_static()]),
    // xp-cast.null.access
    class(NULL_CLASS).methods(&[
        function("__call", "[any...]", refuse_access),
        function("__get", "[any...]", refuse_access),
        function("__set", "[any...]", refuse_access),
        function("__clone", "", refuse_access),
    ]),
];

/// No program can declare or spell this name.
const NULL_CLASS: &str = "xp\\NullObject";

/// The library's types that are not in the package `lang`.
const PACKAGES: [(&str, &str); 3] =
    [("String", "lang.types"), ("Observer", "util"), ("Traceable", "util.log")];

/// The steps come in the order of `xp-cast.order`.
fn cast(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (value, name) = (arguments.value(0), arguments.string(1));
    let object = match &value {
        // xp-cast.value.null
        Value::Null => return null_object(php),
        Value::Object(object) if object.class.implements("generic") => object,
        // xp-cast.value.not-generic
        _ => return php.throw("IllegalArgumentException", "Only a lang.Generic can be cast"),
    };
    match find_type(php, &name) {
        // xp-cast.name.unknown
        None => php.throw("ClassNotFoundException", format!("Class \"{name}\" could not be found")),
        // xp-cast.target.instance
        Some(target) if object.class.is_a(&target) => Ok(value),
        // xp-cast.target.mismatch
        Some(_) => {
            php.throw("ClassCastException", format!("Cannot cast {} to {name}", object.class.name))
        }
    }
}

fn find_type(php: &Interpreter, dotted: &[u8]) -> Option<Rc<Class>> {
    let (package, last) = dotted.rsplit_once_str(".").unwrap_or((b"", dotted));
    // xp-cast.name.declared, which leaves open whether a package matters
    if let Some(declared) = php.declared_class(&Name::from(last))
        && declared.name.text.eq_ignore_ascii_case(last)
    {
        return Some(declared);
    }
    // xp-cast.name.library
    let name = CLASSES.iter().map(|class| class.name).find(|name| name.as_bytes() == last)?;
    let home = PACKAGES.iter().find(|(class, _)| *class == name).map_or("lang", |(_, home)| home);
    (package == home.as_bytes() && name != "xp" && name != NULL_CLASS)
        .then(|| php.library.class(name))
}

/// `xp-cast.null.object`
fn null_object(php: &mut Interpreter) -> Run<Value> {
    let object = match php.xp_null.take() {
        Some(object) => object,
        None => php.instantiate(&php.library.class(NULL_CLASS))?,
    };
    Ok(php.xp_null.insert(object).clone().into())
}

fn refuse_access(php: &mut Interpreter, _: &Arguments) -> Run<Value> {
    php.throw("NullPointerException", "Access to null")
}
