//! `Closure`

use crate::php::class::Function;
use crate::php::class::Nature;
use crate::php::edition::Change::{CheckedClosureBinding, ConsistentTypeErrors, Php7Library};
use crate::php::eval::Interpreter;
use crate::php::library::builtin::left_out;
use crate::php::library::misuse::Misuse;
use crate::php::library::{Arguments, BuiltinClass, class, function};
use crate::php::stop::Run;
use crate::php::value::{Object, Value};

pub(super) const CLASSES: &[BuiltinClass] =
    &[class("Closure").made_final().of_nature(Nature::Closure).methods(&[
        function("__construct", "", |_, _| Ok(Value::Null)).made_private(),
        function(
            "bind",
            "Closure $closure, ?object $newThis, [?object|string $newScope]",
            |php, arguments| {
                let closure = arguments.object(0).expect("the signature demands an object");
                bind(php, &closure, arguments, 1)
            },
        )
        .before(ConsistentTypeErrors, "Closure, ?object, [any]")
        .made_static(),
        function("bindTo", "?object $newThis, [?object|string $newScope]", |php, arguments| {
            bind(php, arguments.this(), arguments, 0)
        })
        .before(ConsistentTypeErrors, "?object, [any]"),
        left_out("call").since(Php7Library),
        left_out("fromCallable").made_static().since(Php7Library),
    ])];

/// A copy with the `$this` and the scope that the arguments from `start` on give.
fn bind(
    php: &mut Interpreter,
    original: &Object,
    arguments: &Arguments,
    start: usize,
) -> Run<Value> {
    let Some(closure) = original.as_closure() else { return Ok(Value::Null) };
    let (function, mut this) = (&closure.function, arguments.object(start));
    let is_static = function.modifiers.is_static
        || (function.owner.is_some() && closure.this.is_none() && !php.has(CheckedClosureBinding));
    if this.take_if(|_| is_static).is_some() {
        php.remark(Misuse::static_closure_bound)?;
        if php.has(CheckedClosureBinding) {
            return Ok(Value::Null);
        }
    }
    let scope = match arguments.get(start + 1) {
        None => function.class(),
        Some(Value::Null) => None,
        Some(Value::Object(object)) => Some(object.class.clone()),
        Some(name) => match php.forced_string_of(&name)? {
            name if name.is("static") => function.class(),
            name if let Some(class) = php.find_class(&name.clone().into())? => Some(class),
            name => return php.complain(|call| call.unknown_scope(&name), Value::Null),
        },
    };
    if let Some(class) = scope.as_ref().filter(|class| php.library.has_class(class))
        && php.has(CheckedClosureBinding)
    {
        return php.complain(|call| call.built_in_scope(class), Value::Null);
    }
    Ok(php.closure(Function::clone(function), scope, this).into())
}
