//! Asking about classes, functions and constants.

use std::rc::Rc;

use bstr::ByteSlice;

use crate::php::class::{Class, Nature};
use crate::php::edition::Change::{
    ArrayConstants, ObjectConstants, Php7DeprecationsRemoved, Php7Library, Php8Library,
};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Misuse;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::Run;
use crate::php::syntax::ast::Name;
use crate::php::syntax::declaration::{ClassKind, Visibility};
use crate::php::value::{Array, Key, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("get_class", "[object $object]", get_class)
        .before(Php7Library, "[?object]")
        .refusing_with(Refusal::False),
    function("get_parent_class", "[any $object_or_class]", get_parent_class),
    function("get_called_class", "", get_called_class),
    function("get_object_vars", "object $object", get_object_vars),
    function("spl_object_id", "object $object", |_, arguments| {
        Ok(arguments.object(0).map_or(Value::Null, |object| object.handle.into()))
    }),
    function("method_exists", "any $object_or_class, string $method", method_exists),
    function("property_exists", "any $object_or_class, string $property", property_exists),
    function("class_exists", "string $class, [bool $autoload]", |php, arguments| {
        type_exists(php, arguments, false)
    }),
    function("interface_exists", "string $interface, [bool $autoload]", |php, arguments| {
        type_exists(php, arguments, true)
    }),
    function("function_exists", "string $function", |php, arguments| {
        Ok(php.find_function(&arguments.string(0).into())?.is_some().into())
    }),
    function(
        "is_a",
        "any $object_or_class, string $class, [bool $allow_string]",
        |php, arguments| is_a(php, arguments, false),
    ),
    function(
        "is_subclass_of",
        "any $object_or_class, string $class, [bool $allow_string]",
        |php, arguments| is_a(php, arguments, true),
    ),
    function("define", "string $constant_name, any $value, [bool $case_insensitive]", define),
    function("defined", "string $constant_name", |php, arguments| {
        Ok(php.find_constant_by_text(&arguments.string(0))?.is_some().into())
    }),
    function("constant", "string $name", constant),
];

/// The class of an object, or the class that a string names.
fn class_of(php: &mut Interpreter, value: Value) -> Run<Option<Rc<Class>>> {
    match value {
        Value::Object(object) => Ok(Some(object.class.clone())),
        Value::String(name) => php.find_class(&name.into()),
        _ => Ok(None),
    }
}

fn get_class(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    match class_of(php, arguments.value(0))?.or_else(|| php.scope()) {
        Some(class) => {
            if arguments.len() == 0 {
                php.remark(Misuse::implicit_class)?;
            }
            Ok(class.name.text.clone().into())
        }
        None => php.complain(Misuse::no_object_and_no_class, false),
    }
}

fn get_parent_class(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let class = match arguments.get(0) {
        Some(value) if let Some(class) = class_of(php, value.clone())? => Some(class),
        Some(value) => return php.complain(|call| call.no_class(&value), false),
        None => php.remark(Misuse::implicit_class).map(|()| php.scope())?,
    };
    Ok(Value::or_false(class.and_then(|class| Some(class.parent.as_ref()?.name.text.clone()))))
}

fn get_called_class(php: &mut Interpreter, _: &Arguments) -> Run<Value> {
    match &php.frame().callee.class {
        Some(class) => Ok(class.name.text.clone().into()),
        None => php.complain(Misuse::outside_a_class, false),
    }
}

fn get_object_vars(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (object, scope) =
        (arguments.object(0).expect("the signature demands an object"), php.scope());
    let properties = object.property_table();
    let named = properties.iter().filter(|(key, _)| matches!(key, Key::String(_)));
    let visible = named.filter_map(|(key, slot)| {
        Some((object.class.visible_name(key, scope.as_deref())?, slot.clone()))
    });
    Ok(php.with_element_keys(&visible.collect::<Array>()).into())
}

fn method_exists(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    if !matches!(arguments.value(0), Value::Object(_) | Value::String(_)) {
        return php.complain(|call| call.no_owner_of_methods(&arguments.value(0)), false);
    }
    let (key, is_object) = (arguments.string(1).to_lowercase(), arguments.object(0).is_some());
    let Some(class) = class_of(php, arguments.value(0))? else { return Ok(false.into()) };
    Ok(match class.methods.get(&key).map(|method| &method.function) {
        Some(method) if method.modifiers.visibility == Visibility::Private && !is_object => {
            method.belongs_to(&class) || !php.has(Php7Library)
        }
        Some(_) => true,
        None => {
            class.nature == Nature::Closure
                && key.is("__invoke")
                && (is_object || php.has(Php8Library))
        }
    }
    .into())
}

fn property_exists(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (subject, name) = (arguments.value(0), arguments.string(1));
    if name.is_empty() && !php.has(Php8Library) {
        return Ok(false.into());
    }
    if !matches!(subject, Value::Object(_) | Value::String(_)) {
        return php.complain(|call| call.no_owner_of_properties(&subject), Value::Null);
    }
    let Some(class) = class_of(php, subject)? else { return Ok(false.into()) };
    let is_declared = class
        .properties
        .get(&name)
        .is_some_and(|property| !property.is_private() || property.owner.is(&class));
    let is_dynamic = arguments
        .object(0)
        .is_some_and(|object| object.properties.borrow().get(&Key::String(name)).is_some());
    Ok((is_declared || is_dynamic).into())
}

fn type_exists(php: &mut Interpreter, arguments: &Arguments, is_interface: bool) -> Run<Value> {
    let name = Name::from(arguments.string(0));
    let class = if arguments.flag(1).unwrap_or(true) {
        php.find_class(&name)?
    } else {
        php.existing_class(&name)?
    };
    Ok(class.is_some_and(|class| (class.kind == ClassKind::Interface) == is_interface).into())
}

/// The third argument says whether a string may name the class.
fn is_a(php: &mut Interpreter, arguments: &Arguments, is_strict: bool) -> Run<Value> {
    let takes_names = arguments.flag(2).unwrap_or(is_strict);
    let class = if takes_names || arguments.object(0).is_some() {
        class_of(php, arguments.value(0))?
    } else {
        None
    };
    let target = php.existing_class(&arguments.string(1).into())?;
    Ok(class
        .zip(target)
        .is_some_and(|(class, target)| class.is_a(&target) && !(is_strict && class == target))
        .into())
}

fn define(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let name = arguments.string(0);
    if name.contains_str("::") {
        return php.complain(Misuse::class_constant_defined, false);
    }
    let value = match arguments.value(1) {
        object @ Value::Object(_) if php.has(ObjectConstants) => object,
        Value::Object(object) if let Some(text) = php.object_as_string(&object)? => text.into(),
        Value::Array(array) if php.has(ArrayConstants) => array.into(),
        compound if compound.is_compound() => {
            return php.complain(|call| call.compound_constant(&compound), false);
        }
        scalar => scalar,
    };
    if arguments.is_on(2) {
        php.remark(Misuse::caseless_constant)?;
    }
    php.define(&name, value, arguments.is_on(2) && !php.has(Php7DeprecationsRemoved))
        .map(Value::from)
}

fn constant(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let name = arguments.string(0);
    php.find_constant_by_text(&name)?
        .map_or_else(|| php.complain(|call| call.unknown_constant(&name), Value::Null), Ok)
}
