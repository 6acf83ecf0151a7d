//! Writing values out. (`php.library.dump`)

mod export;
pub(super) mod json;
mod print_r;
mod serialize;
mod var_dump;

pub(super) use self::export::with_fraction;
use super::native::Refusal;
use super::{Arguments, Builtin, function};
use crate::php::class::mangle;
use crate::php::edition::Change::{
    self, DebugInfo, EarlyCycleDetection, EarlyCycleDetectionInDump, LocatedClosureNames,
    Php7Library,
};
use crate::php::eval::Interpreter;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::declaration::Visibility;
use crate::php::value::{Array, Closure, Key, Object, Slot, State, Str, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("var_dump", "any...", var_dump),
    function("print_r", "any $value, [bool $return]", |php, arguments| {
        show(php, arguments, |writer, slot| writer.print_r(slot, 0), true.into())
    })
    .refusing_with(Refusal::False),
    function("var_export", "any $value, [bool $return]", |php, arguments| {
        show(php, arguments, |writer, slot| writer.export(slot, 0), Value::Null)
    }),
    function("serialize", "any $value", serialize::serialize),
    function("json_encode", "any $value, [int $flags, int $depth]", json::encode)
        .before(Php7Library, "any, [int]"),
];

/// A text under construction.
struct Writer<'a, 'path> {
    php: &'a mut Interpreter<'path>,
    text: Str,
    /// The objects and references that are being written, for finding recursion.
    open: Vec<usize>,
    identity: Identity,
}

pub(super) type Identity = fn(&Slot) -> Option<usize>;

/// How a cycle is noticed. Until `change`, an array in a reference is not the one that was copied
/// out of it, so a function goes round once more.
pub(super) fn identity_after(php: &Interpreter, change: Change) -> Identity {
    if php.has(change) { |slot| Slot::from(slot.get()).identity() } else { Slot::identity }
}

fn var_dump(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    for value in arguments.values_from(0) {
        let text = Writer::collect(php, EarlyCycleDetectionInDump, |writer| {
            writer.var_dump(&value.into(), 0)
        })?;
        php.print(&text)?;
    }
    Ok(Value::Null)
}

/// Prints the first argument, or returns its text if the second asks for that.
fn show(
    php: &mut Interpreter,
    arguments: &Arguments,
    write: fn(&mut Writer, &Slot) -> Run<()>,
    after_printing: Value,
) -> Run<Value> {
    let text =
        Writer::collect(php, EarlyCycleDetection, |writer| write(writer, &arguments.slots[0]))?;
    if arguments.is_on(1) { Ok(text.into()) } else { php.print(&text).map(|()| after_printing) }
}

impl<'path> Writer<'_, 'path> {
    /// `change` is the one for [`identity_after`].
    fn collect(
        php: &mut Interpreter<'path>,
        change: Change,
        write: impl FnOnce(&mut Writer<'_, 'path>) -> Run<()>,
    ) -> Run<Str> {
        let identity = identity_after(php, change);
        let mut writer = Writer { php, text: Str::default(), open: Vec::new(), identity };
        write(&mut writer)?;
        Ok(writer.text)
    }

    fn write(&mut self, text: impl AsRef<[u8]>) -> Run<()> {
        self.php.append(&mut self.text, text)
    }

    fn write_all(&mut self, parts: &[&[u8]]) -> Run<()> {
        parts.iter().try_for_each(|part| self.write(part))
    }

    fn indent(&mut self, width: usize) -> Run<()> {
        self.write(" ".repeat(width))
    }

    fn is_open(&self, slot: &Slot) -> bool {
        (self.identity)(slot).is_some_and(|identity| self.open.contains(&identity))
    }

    /// Writes what the array or object in `slot` holds.
    fn inside(&mut self, slot: &Slot, write: impl FnOnce(&mut Self) -> Run<()>) -> Run<()> {
        self.php.check_data_depth(self.open.len())?;
        self.open.push((self.identity)(slot).unwrap_or(0));
        write(self)?;
        self.open.pop();
        Ok(())
    }
}

/// The properties that `var_dump` and `print_r` show.
fn shown_properties(php: &mut Interpreter, object: &Object) -> Run<Array> {
    if has_debug_info(php, object) {
        return match php.call_method(object, "__debuginfo", [])?.into_value() {
            Value::Array(shown) => Ok(shown),
            _ => unsupported("a __debugInfo() that returns no array"),
        };
    }
    Ok(match &*object.state.borrow() {
        State::Closure(closure) => closure_properties(php, closure),
        State::ArrayIterator(storage) => {
            let mut properties = object.properties.borrow().clone();
            properties.insert(
                mangle(b"ArrayIterator", &"storage".into(), Visibility::Private),
                storage.subject(),
            );
            properties
        }
        State::None | State::FixedArray { .. } => object.property_table(),
    })
}

fn has_debug_info(php: &Interpreter, object: &Object) -> bool {
    php.has(DebugInfo) && object.class.method("__debuginfo").is_some()
}

fn closure_properties(php: &Interpreter, Closure { function, this }: &Closure) -> Array {
    let mut statics = function.static_values.borrow().clone();
    // One that has not been reached yet shows its initial value, if that is a literal.
    for (name, initial) in &function.statics {
        let key = Key::String(name.clone());
        if statics.get(&key).is_none() {
            statics.insert(key, initial.as_literal().cloned().unwrap_or_default());
        }
    }
    let parameters = function.parameters.iter().enumerate().map(|(position, parameter)| {
        let sigil: &[u8] = if parameter.by_reference { b"&$" } else { b"$" };
        let need = if position < function.required_count() { "<required>" } else { "<optional>" };
        (Key::String([sigil, &function.locals[parameter.local]].concat().into()), need)
    });
    let filled = |array: Array| (!array.is_empty()).then(|| Value::from(array));
    let located = |value: Value| php.has(LocatedClosureNames).then_some(value);
    let parts = [
        ("name", located(function.name.text.clone().into())),
        ("file", located(php.path.into())),
        ("line", located(function.line.into())),
        ("static", filled(statics)),
        ("this", this.clone().map(Value::from)),
        ("parameter", filled(parameters.collect())),
    ];
    parts.into_iter().filter_map(|(name, value)| Some((Key::from(name), value?))).collect()
}
