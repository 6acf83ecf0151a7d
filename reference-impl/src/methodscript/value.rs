//! The values of a running program, and of its literals.

use std::cell::{Cell, Ref, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::types::{Name, Type};

#[derive(Clone)]
pub(crate) enum Value {
    /// What a call gives that returns nothing.
    Void,
    Null,
    Boolean(bool),
    Int(i64),
    Double(f64),
    String(Rc<str>),
    Type(Type),
    Constant(Rc<Constant>),
    Array(Rc<Table>),
    /// The name of its class, and its fields.
    Object(Name, Rc<Table>),
    Closure(Rc<Closure>),
    /// What `catch` gives. To MethodScript it is an array, of which the subset has a few keys.
    Exception(Rc<Thrown>),
}

/// A constant of an enum.
pub(crate) struct Constant {
    pub(crate) enum_name: Name,
    pub(crate) name: Name,
}

pub(crate) struct Thrown {
    pub(crate) class: &'static str,
    pub(crate) message: Rc<str>,
}

/// A proc or closure whose definition has been run.
#[derive(Clone)]
pub(crate) struct Definition {
    /// Its position among the routines of the script.
    pub(crate) routine: usize,
    /// What each parameter holds if its argument is left out. None leaves that to each call.
    pub(crate) defaults: Option<Rc<Table>>,
}

pub(crate) type Procs = Rc<FxHashMap<Name, Definition>>;

pub(crate) struct Closure {
    pub(crate) own_type: Type,
    pub(crate) definition: Definition,
    /// The variables of the place where it was made, as they were then.
    pub(crate) variables: Rc<Table>,
    pub(crate) variable_types: FxHashMap<Name, Type>,
    pub(crate) procs: Procs,
}

/// The elements of an array, or the fields of an object.
pub(crate) struct Table {
    entries: RefCell<Entries>,
    /// How often its size has changed.
    resizings: Cell<u64>,
}

#[derive(Clone)]
pub(crate) enum Entries {
    List(Vec<Value>),
    /// The keys of an associative array are text, and in the order of text: `20` before `3`.
    Named(BTreeMap<Name, Value>),
}

impl Value {
    /// The most specific type that the value has.
    pub(crate) fn own_type(&self) -> Type {
        match self {
            Self::Void => Type::Void,
            Self::Null => Type::Null,
            Self::Boolean(_) => Type::Boolean,
            Self::Int(_) => Type::Int,
            Self::Double(_) => Type::Double,
            Self::String(_) => Type::String,
            Self::Type(_) => Type::Metatype,
            Self::Constant(constant) => Type::Declared(constant.enum_name.clone()),
            Self::Array(_) | Self::Exception(_) => Type::Array,
            Self::Object(class, _) => Type::Declared(class.clone()),
            Self::Closure(closure) => closure.own_type.clone(),
        }
    }

    pub(crate) fn is_true(&self) -> bool {
        match self {
            Self::Void | Self::Null => false,
            Self::Boolean(truth) => *truth,
            Self::Int(number) => *number != 0,
            Self::Double(number) => *number != 0.0,
            Self::String(text) => !text.is_empty(),
            Self::Array(array) => array.len() > 0,
            _ => true,
        }
    }

    /// The key that null or a primitive is in an associative array.
    pub(crate) fn primitive_key(&self) -> Option<Name> {
        Some(match self {
            Self::Null => "".into(),
            Self::Boolean(truth) => if *truth { "1" } else { "0" }.into(),
            Self::Int(number) => number.to_string().into(),
            Self::Double(number) => double_text(*number).into(),
            Self::String(text) => text.clone(),
            _ => return None,
        })
    }
}

impl Table {
    pub(crate) fn new(entries: Entries) -> Self {
        Self { entries: RefCell::new(entries), resizings: Cell::new(0) }
    }

    pub(crate) fn view(&self) -> Ref<'_, Entries> {
        self.entries.borrow()
    }

    pub(crate) fn edit<T>(&self, change: impl FnOnce(&mut Entries) -> T) -> T {
        let before = self.len();
        let outcome = change(&mut self.entries.borrow_mut());
        self.resizings.set(self.resizings() + u64::from(self.len() != before));
        outcome
    }

    pub(crate) fn resizings(&self) -> u64 {
        self.resizings.get()
    }

    pub(crate) fn len(&self) -> usize {
        match &*self.view() {
            Entries::List(elements) => elements.len(),
            Entries::Named(elements) => elements.len(),
        }
    }

    pub(crate) fn is_list(&self) -> bool {
        matches!(*self.view(), Entries::List(_))
    }

    pub(crate) fn at(&self, position: usize) -> Option<Value> {
        let Entries::List(elements) = &*self.view() else { return None };
        elements.get(position).cloned()
    }

    pub(crate) fn named(&self, name: &str) -> Option<Value> {
        let Entries::Named(elements) = &*self.view() else { return None };
        elements.get(name).cloned()
    }

    /// The keys and elements as they are now.
    pub(crate) fn entries(&self) -> Vec<(Value, Value)> {
        self.keys().into_iter().zip(self.elements()).collect()
    }

    pub(crate) fn keys(&self) -> Vec<Value> {
        match &*self.view() {
            Entries::List(elements) => (0..).map(Value::Int).take(elements.len()).collect(),
            Entries::Named(elements) => elements.keys().cloned().map(Value::String).collect(),
        }
    }

    pub(crate) fn elements(&self) -> Vec<Value> {
        match &*self.view() {
            Entries::List(elements) => elements.clone(),
            Entries::Named(elements) => elements.values().cloned().collect(),
        }
    }
}

impl Entries {
    pub(crate) fn new(is_associative: bool) -> Self {
        if is_associative { Self::Named(BTreeMap::new()) } else { Self::List(Vec::new()) }
    }

    /// Sets an element by name, which makes a list associative for good.
    pub(crate) fn insert(&mut self, name: Name, value: Value) {
        if let Self::List(elements) = self {
            let names = (0_usize..).map(|position| position.to_string().into());
            *self = Self::Named(names.zip(elements.drain(..)).collect());
        }
        if let Self::Named(elements) = self {
            elements.insert(name, value);
        }
    }

    /// The greatest key that is a number.
    pub(crate) fn last_number(&self) -> Option<i32> {
        let Self::Named(elements) = self else { return None };
        elements.keys().filter_map(|name| name.parse().ok()).max()
    }

    pub(crate) fn push(&mut self, value: Value) {
        match self {
            Self::List(elements) => elements.push(value),
            Self::Named(_) => {
                let next = self.last_number().unwrap_or(-1).max(-1).wrapping_add(1);
                self.insert(next.to_string().into(), value);
            }
        }
    }
}

/// As Java writes a double: `1.0`, `1.5E-4`, `Infinity`.
pub(crate) fn double_text(number: f64) -> String {
    if number.is_infinite() {
        return number.to_string().replace("inf", "Infinity");
    }
    if number == 0.0 || number.is_nan() || (1e-3..1e7).contains(&number.abs()) {
        return format!("{number:?}");
    }
    let scientific = format!("{number:E}");
    if scientific.contains('.') { scientific } else { scientific.replace('E', ".0E") }
}
