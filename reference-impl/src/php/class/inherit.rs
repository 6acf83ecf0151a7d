//! Linking a class to its parent and its interfaces, with PHP's checks in PHP's order.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::variance::Classes;
use super::{Class, Constant, Fault, Function, Members, Method, Nature, Owner, Property, mangle};
use crate::php::complaint::{self, Complaint, fatal};
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::library::Native;
use crate::php::syntax::declaration::{ClassDeclaration, ClassKind};
use crate::php::value::{Key, OrderedMap, Slot, Value, heap};

/// What a class is made from.
pub(crate) struct Blueprint<'a> {
    pub declaration: &'a ClassDeclaration,
    pub dialect: Dialect,
    pub parent: Option<Rc<Class>>,
    pub interfaces: Vec<Rc<Class>>,
    /// For a built-in class: what is special about it, and its methods by lowercase name.
    pub nature: Option<Nature>,
    pub natives: OrderedMap<Rc<Native>>,
}

/// What PHP has to say about a class. It may be fatal.
pub(crate) struct Objection {
    pub subject: Subject,
    /// The position of the interface that it concerns, unless it concerns the parent.
    pub interface: Option<usize>,
    /// That of the method that it concerns, where PHP names it.
    pub line: Option<u32>,
}

pub(crate) enum Subject {
    Plain(Complaint),
    /// It stands only because a class that a type names does not exist yet.
    Undecided(Complaint),
    /// Quoting these may need the values of their defaults.
    Signature {
        fault: Fault,
        new: Rc<Function>,
        old: Rc<Function>,
    },
}

/// Makes a class, which is of no use if an objection is fatal. `classes` finds those that types name.
pub(crate) fn link(blueprint: &Blueprint, classes: Classes) -> (Rc<Class>, Vec<Objection>) {
    let Blueprint { declaration, dialect, parent, interfaces, .. } = blueprint;
    let inherited_nature = parent.as_ref().map(|parent| parent.nature);
    let class = Rc::new(Class {
        name: declaration.name.clone(),
        kind: declaration.kind,
        nature: blueprint.nature.or(inherited_nature).unwrap_or(Nature::Plain),
        is_readonly: declaration.is_readonly,
        allows_dynamic_properties: declaration.allows_dynamic_properties
            || declaration.name.key.is("stdclass")
            || parent.as_ref().is_some_and(|parent| parent.allows_dynamic_properties),
        line: declaration.line,
        parent: parent.clone(),
        interfaces: all_interfaces(blueprint),
        defaults: OnceCell::new(),
        members: OnceCell::new(),
    });
    let mut linker = Linker {
        class: &class,
        dialect: *dialect,
        classes: &|name| {
            if name.key == class.name.key { Some(class.clone()) } else { classes(name) }
        },
        members: own_members(blueprint, &class),
        interface: None,
        line: None,
        objections: Vec::new(),
    };
    if let Some(parent) = parent {
        linker.extend(parent);
    }
    for (position, interface) in interfaces.iter().enumerate() {
        linker.interface = Some(position);
        linker.implement(interface, &interfaces[..position]);
    }
    let (members, objections) = linker.finish();
    class.members.get_or_init(|| members);
    (class, objections)
}

fn all_interfaces(blueprint: &Blueprint) -> Vec<Rc<Class>> {
    let inherited = blueprint.parent.iter().flat_map(|parent| &parent.interfaces);
    let own = blueprint.interfaces.iter().flat_map(|own| [own].into_iter().chain(&own.interfaces));
    let mut seen = FxHashSet::default();
    inherited.chain(own).filter(|interface| seen.insert(Rc::as_ptr(interface))).cloned().collect()
}

fn own_members(blueprint: &Blueprint, class: &Rc<Class>) -> Members {
    let (declaration, owner) = (blueprint.declaration, Owner::new(class));
    let mut members = Members::default();
    for (name, declaration) in &declaration.constants {
        let constant = Constant {
            owner: owner.clone(),
            declaration: declaration.clone(),
            value: OnceCell::new(),
            is_being_evaluated: Cell::new(false),
        };
        members.constants.insert(name.clone(), Rc::new(constant));
    }
    for (name, declared) in &declaration.properties {
        if declared.modifiers.is_static && declared.declared_type.is_none() {
            members.statics.get_mut().insert(Key::String(name.clone()), Value::Null);
        }
        let property = Property {
            owner: owner.clone(),
            name: name.clone(),
            modifiers: declared.modifiers,
            is_readonly: declared.is_readonly,
            key: mangle(&class.name.text, name, declared.modifiers.visibility),
            declared_type: declared.declared_type.clone(),
            default: declared.default.clone(),
        };
        members.properties.insert(name.clone(), property);
    }
    for (key, method) in &declaration.methods {
        let function = Rc::new(Function {
            native: blueprint.natives.get(key).cloned(),
            is_constructor: declaration.constructor.as_ref() == Some(key),
            ..Function::new(method.clone(), Some(owner.clone()))
        });
        members.methods.insert(key.clone(), Method { function, prototype: None });
    }
    members
}

pub(super) struct Linker<'a> {
    pub(super) class: &'a Class,
    pub(super) dialect: Dialect,
    pub(super) classes: Classes<'a>,
    members: Members,
    /// The position of the interface that is being added.
    interface: Option<usize>,
    /// The line of the method that is being checked.
    pub(super) line: Option<u32>,
    objections: Vec<Objection>,
}

impl Linker<'_> {
    pub(super) fn object(&mut self, subject: Subject) {
        self.objections.push(Objection { subject, interface: self.interface, line: self.line });
    }

    pub(super) fn complain(&mut self, complaint: Complaint) {
        self.object(Subject::Plain(complaint));
    }

    fn extend(&mut self, parent: &Class) {
        let (name, parent_name) = (&self.class.name, &parent.name);
        match parent.kind {
            ClassKind::Interface => {
                self.complain(complaint::class::interface_extended(name, parent_name))
            }
            ClassKind::Final => {
                self.complain(complaint::class::final_class_extended(name, parent_name))
            }
            _ if self.class.is_readonly == parent.is_readonly => {}
            _ => {
                let (own, other) = if parent.is_readonly {
                    ("Non-readonly", "readonly")
                } else {
                    ("Readonly", "non-readonly")
                };
                self.complain(fatal(format!(
                    "{own} class {name} cannot extend {other} class {parent_name}"
                )));
            }
        }
        parent.properties.values().for_each(|property| self.inherit_property(property, parent));
        for (name, old) in &parent.constants {
            let new =
                self.members.constants.entry(name.clone()).or_insert_with(|| old.clone()).clone();
            self.check_constant(name, &new, old);
        }
        self.inherit_methods(parent);
        if let (Some(own), Some(Method { function, .. })) =
            (self.own_constructor(), &parent.constructor)
            && function.modifiers.is_final
        {
            let (old, new) = (&function.name, &own.function);
            self.complain(fatal(format!(
                "Cannot override final {parent_name}::{old}() with {new}()"
            )));
        }
    }

    fn inherit_property(&mut self, old: &Property, parent: &Class) {
        if let Some(new) = self.members.properties.get(&old.name).cloned() {
            return self.check_property(&new, old, parent);
        }
        if old.modifiers.is_static && !self.dialect.has(Change::StaticPropertiesStayShared) {
            let key = Key::String(old.name.clone());
            let shared = parent.statics.borrow_mut().reference(key.clone());
            self.members.statics.get_mut().insert(key, Slot::Reference(shared));
        }
        self.members.properties.insert(old.name.clone(), old.clone());
    }

    fn implement(&mut self, interface: &Rc<Class>, earlier: &[Rc<Class>]) {
        let (name, interface_name) = (&self.class.name, &interface.name);
        if interface.kind != ClassKind::Interface {
            return self.complain(fatal(format!(
                "{name} cannot implement {interface_name} - it is not an interface"
            )));
        }
        let is_inherited = self.class.parent.as_ref().is_some_and(|parent| parent.is_a(interface));
        if !is_inherited && earlier.iter().any(|earlier| earlier.is_a(interface)) {
            let is_named_twice = earlier.contains(interface);
            return self.complain(complaint::class::interface_repeated(
                name,
                interface_name,
                is_named_twice,
            ));
        }
        for (name, old) in &interface.constants {
            let new =
                self.members.constants.entry(name.clone()).or_insert_with(|| old.clone()).clone();
            if !Rc::ptr_eq(&new, old) {
                self.complain(complaint::class::interface_constant_overridden(
                    name,
                    interface_name,
                ));
                if !new.owner.is(self.class) && !new.owner.get().is_a(interface) {
                    let (own, first, second) = (&self.class.name, new.owner.get(), old.owner.get());
                    self.complain(fatal(format!(
                        "Class {own} inherits both {}::{name} and {}::{name}, which is ambiguous",
                        first.name, second.name
                    )));
                }
                self.check_constant(name, &new, old);
            }
        }
        if !is_inherited {
            self.inherit_methods(interface);
        }
    }

    fn inherit_methods(&mut self, from: &Class) {
        for (key, old) in &from.methods {
            let method = match self.members.methods.get(key).cloned() {
                Some(new)
                    if Rc::ptr_eq(&new.function, &old.function)
                        && self.dialect.has(Change::Variance) =>
                {
                    new
                }
                Some(new) => self.overriding(new, old),
                None if old.function.statics.is_empty()
                    || self.dialect.has(Change::SharedStaticVariables) =>
                {
                    old.clone()
                }
                // Each class has its own static variables, also in a method that it inherits.
                None => Method { function: Rc::new(Function::clone(&old.function)), ..old.clone() },
            };
            self.members.methods.insert(key.clone(), method);
            self.line = None;
        }
    }

    fn own_constructor(&self) -> Option<&Method> {
        let mut methods = self.members.methods.values();
        methods.find(|Method { function, .. }| {
            function.is_constructor && function.belongs_to(self.class)
        })
    }

    /// The properties of an object. The private ones of an ancestor stay, whatever has their name.
    fn layout(&self) -> Vec<Property> {
        let inherited = self.class.parent.iter().flat_map(|parent| parent.layout());
        let named =
            self.members.properties.values().filter(|property| !property.modifiers.is_static);
        let all: Vec<&Property> = if self.dialect.has(Change::InheritedPropertiesFirst) {
            let current = |old: &&Property| {
                self.members.properties.get(&old.name).filter(|_| !old.is_private())
            };
            inherited.map(|old| current(&old).unwrap_or(old)).chain(named).collect()
        } else {
            named.chain(inherited.filter(|old| old.is_private())).collect()
        };
        let mut seen = FxHashSet::default();
        all.into_iter().filter(|property| seen.insert(&property.key)).cloned().collect()
    }

    fn finish(mut self) -> (Members, Vec<Objection>) {
        let inherited = self.class.parent.as_ref().and_then(|parent| parent.constructor.as_ref());
        self.members.constructor = self.own_constructor().or(inherited).cloned();
        self.members.layout = self.layout();
        let typed = self.members.layout.iter().filter(|property| property.declared_type.is_some());
        self.members.typed =
            typed.map(|property| (property.key.clone(), Rc::new(property.clone()))).collect();
        let Members { constants, properties, methods, .. } = &self.members;
        let count =
            constants.len() + properties.len() + methods.len() + self.class.interfaces.len();
        self.members.cost = heap::Charge::for_elements(count);
        (self.members, self.objections)
    }
}
