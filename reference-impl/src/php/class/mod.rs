//! Classes and functions as they exist while a program runs. Nothing here runs PHP code.

mod function;
mod inherit;
mod lookup;
mod overriding;
mod signature;
mod typed_property;
mod variance;

use std::cell::{Cell, OnceCell, RefCell};
use std::ops::Deref;
use std::rc::{Rc, Weak};
use std::{fmt, iter};

use rustc_hash::FxHashMap;

use super::syntax::ast::{Expression, Name};
use super::syntax::declaration::{ClassKind, ConstantDeclaration, Modifiers, Visibility};
use super::syntax::types::DeclaredType;
use super::value::{Array, Key, OrderedMap, Str, Value, heap};

pub(crate) use function::{Callee, Function, Passing};
pub(crate) use inherit::{Blueprint, Objection, Subject, link};
pub(crate) use lookup::{Found, unmangle};
pub(crate) use signature::{Fault, quote_default, quote_signature};
pub(crate) use typed_property::TypedProperty;

pub(crate) struct Class {
    pub name: Name,
    pub kind: ClassKind,
    pub nature: Nature,
    pub is_readonly: bool,
    pub allows_dynamic_properties: bool,
    /// 0 if it is built in.
    pub line: u32,
    pub parent: Option<Rc<Class>>,
    /// Inherited ones too.
    pub interfaces: Vec<Rc<Class>>,
    /// The properties of a new object, once their constants have been looked up.
    pub defaults: OnceCell<Array>,
    members: OnceCell<Members>,
}

/// The built-in class whose special behaviour a class has or inherits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Nature {
    Plain,
    Exception,
    Closure,
    ArrayIterator,
    FixedArray,
}

/// A class's own members, followed by those that it inherits.
#[derive(Default)]
pub(crate) struct Members {
    pub constants: OrderedMap<Rc<Constant>>,
    pub properties: OrderedMap<Property>,
    /// By lowercase name.
    pub methods: OrderedMap<Method>,
    pub constructor: Option<Method>,
    /// The values of the static properties, by name.
    pub statics: RefCell<Array>,
    layout: Vec<Property>,
    /// The properties of its objects that have a type.
    typed: FxHashMap<Key, Rc<Property>>,
    cost: heap::Charge,
}

pub(crate) struct Constant {
    pub owner: Owner,
    pub declaration: Rc<ConstantDeclaration>,
    pub value: OnceCell<Value>,
    pub is_being_evaluated: Cell<bool>,
}

#[derive(Clone)]
pub(crate) struct Property {
    pub owner: Owner,
    pub name: Str,
    pub modifiers: Modifiers,
    pub is_readonly: bool,
    /// Its key among an object's properties.
    pub key: Key,
    pub declared_type: Option<Rc<DeclaredType>>,
    /// Without one it starts as null, or with no value if it has a type.
    pub default: Option<Rc<Expression>>,
}

#[derive(Clone)]
pub(crate) struct Method {
    pub function: Rc<Function>,
    /// The first declaration among those that it overrides or implements.
    prototype: Option<Rc<Function>>,
}

/// The class that declares a member. It is weak because the class holds the member.
#[derive(Clone)]
pub(crate) struct Owner(Weak<Class>);

impl Class {
    /// The class, its parent, and so on.
    pub(crate) fn lineage(&self) -> impl Iterator<Item = &Class> {
        iter::successors(Some(self), |class| class.parent.as_deref())
    }

    pub(crate) fn is_a(&self, other: &Class) -> bool {
        self.lineage().chain(self.interfaces.iter().map(Rc::as_ref)).any(|class| class == other)
    }

    /// Whether it implements the built-in interface with this lowercase name.
    pub(crate) fn implements(&self, key: &str) -> bool {
        self.interfaces.iter().any(|interface| interface.name.key.is(key))
    }

    /// The method with this lowercase name, whatever its visibility.
    pub(crate) fn method(&self, key: &str) -> Option<&Rc<Function>> {
        self.methods.get(key.as_bytes()).map(|method| &method.function)
    }

    /// The declared properties of its objects in their order, with those that are private to an ancestor.
    pub(crate) fn layout(&self) -> &[Property] {
        &self.layout
    }
}

impl Deref for Class {
    type Target = Members;

    fn deref(&self) -> &Members {
        self.members.get().expect("only a linked class is handed out")
    }
}

impl PartialEq for Class {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// `Class::$name`
impl fmt::Display for Property {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}::${}", self.owner.get().name, self.name)
    }
}

impl Owner {
    pub(crate) fn new(class: &Rc<Class>) -> Self {
        Self(Rc::downgrade(class))
    }

    pub(crate) fn get(&self) -> Rc<Class> {
        self.0.upgrade().expect("a declared class lives until the program ends")
    }

    pub(crate) fn is(&self, class: &Class) -> bool {
        std::ptr::eq(self.0.as_ptr(), class)
    }
}

/// The key of a property: its name, behind a mark if it is not public.
pub(crate) fn mangle(class: &[u8], name: &Str, visibility: Visibility) -> Key {
    Key::String(match visibility {
        Visibility::Public => name.clone(),
        Visibility::Protected => [b"\0*\0", &**name].concat().into(),
        Visibility::Private => [b"\0", class, b"\0", name].concat().into(),
    })
}
