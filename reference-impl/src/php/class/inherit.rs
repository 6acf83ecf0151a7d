//! Linking a class to its parent and its interfaces, with PHP's checks in PHP's order.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{Class, Constant, Function, Members, Method, Nature, Owner, Property};
use super::{mangle, signature};
use crate::php::library::Native;

use crate::php::syntax::declaration::{ClassDeclaration, ClassKind, Visibility};
use crate::php::value::{Key, OrderedMap, Slot, Str, Value, heap};

/// What a class is made from.
pub(crate) struct Blueprint<'a> {
    pub declaration: &'a ClassDeclaration,
    pub parent: Option<Rc<Class>>,
    pub interfaces: Vec<Rc<Class>>,
    /// For a built-in class: what is special about it, and its methods by lowercase name.
    pub nature: Option<Nature>,
    pub natives: OrderedMap<Rc<Native>>,
}

/// A message, and the method whose signature completes it. Quoting that needs its defaults' values.
pub(crate) struct Complaint {
    pub text: String,
    pub quoted: Option<Rc<Function>>,
}

impl From<String> for Complaint {
    fn from(text: String) -> Self {
        Self { text, quoted: None }
    }
}

/// Why a class cannot be made.
pub(crate) struct Conflict {
    pub refusal: Complaint,
    /// The position of the interface that it is with, unless it is with the parent.
    pub interface: Option<usize>,
}

/// Makes a class. What PHP only frowns at is added to `strictures`.
pub(crate) fn link(
    blueprint: &Blueprint,
    strictures: &mut Vec<Complaint>,
) -> Result<Rc<Class>, Conflict> {
    let Blueprint { declaration, parent, interfaces, .. } = blueprint;
    let inherited_nature = parent.as_ref().map(|parent| parent.nature);
    let class = Rc::new(Class {
        name: declaration.name.clone(),
        kind: declaration.kind,
        nature: blueprint.nature.or(inherited_nature).unwrap_or(Nature::Plain),
        parent: parent.clone(),
        interfaces: all_interfaces(blueprint),
        defaults: OnceCell::new(),
        members: OnceCell::new(),
    });
    let mut linker = Linker { class: &class, members: own_members(blueprint, &class), strictures };
    if let Some(parent) = parent {
        linker.extend(parent).map_err(|refusal| Conflict { refusal, interface: None })?;
    }
    for (position, interface) in interfaces.iter().enumerate() {
        linker
            .implement(interface, &interfaces[..position])
            .map_err(|refusal| Conflict { refusal, interface: Some(position) })?;
    }
    let members = linker.finish();
    class.members.get_or_init(|| members);
    Ok(class)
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
    for (name, definition) in &declaration.constants {
        let constant = Constant {
            owner: owner.clone(),
            definition: definition.clone(),
            value: OnceCell::new(),
            is_being_evaluated: Cell::new(false),
        };
        members.constants.insert(name.clone(), Rc::new(constant));
    }
    for (name, property) in &declaration.properties {
        let (modifiers, default) = (property.modifiers, property.default.clone());
        if modifiers.is_static {
            members.statics.get_mut().insert(Key::String(name.clone()), Value::Null);
        }
        let key = mangle(&class.name.text, name, modifiers.visibility);
        let property = Property { owner: owner.clone(), modifiers, key, default };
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

struct Linker<'a> {
    class: &'a Class,
    members: Members,
    strictures: &'a mut Vec<Complaint>,
}

impl Linker<'_> {
    fn extend(&mut self, parent: &Class) -> Result<(), Complaint> {
        let (name, parent_name) = (&self.class.name, &parent.name);
        match parent.kind {
            ClassKind::Interface => {
                return Err(
                    format!("Class {name} cannot extend from interface {parent_name}").into()
                );
            }
            ClassKind::Final => {
                return Err(format!(
                    "Class {name} may not inherit from final class ({parent_name})"
                )
                .into());
            }
            ClassKind::Plain | ClassKind::Abstract => {}
        }
        for (name, property) in &parent.properties {
            self.inherit_property(name, property, parent)?;
        }
        for (name, constant) in &parent.constants {
            self.members.constants.entry(name.clone()).or_insert_with(|| constant.clone());
        }
        self.inherit_methods(parent)?;
        match (self.own_constructor(), &parent.constructor) {
            (Some(own), Some(Method { function, .. })) if function.modifiers.is_final => {
                let (old, new) = (&function.name, &own.function);
                Err(format!("Cannot override final {parent_name}::{old}() with {new}()").into())
            }
            _ => Ok(()),
        }
    }

    fn inherit_property(
        &mut self,
        name: &Str,
        old: &Property,
        parent: &Class,
    ) -> Result<(), Complaint> {
        let Some(new) = self.members.properties.get(name) else {
            if old.modifiers.is_static {
                let key = Key::String(name.clone());
                let shared = parent.statics.borrow_mut().reference(key.clone());
                self.members.statics.get_mut().insert(key, Slot::Reference(shared));
            }
            self.members.properties.insert(name.clone(), old.clone());
            return Ok(());
        };
        let sort = |is_static| if is_static { "static" } else { "non static" };
        let (was, is) = (sort(old.modifiers.is_static), sort(new.modifiers.is_static));
        let member = format!("{}::${name}", self.class.name);
        if !old.is_private() && was != is {
            return Err(format!(
                "Cannot redeclare {was} {}::${name} as {is} {member}",
                parent.name
            )
            .into());
        }
        check_access(&member, new.modifiers.visibility, old.modifiers.visibility, &parent.name.text)
    }

    fn implement(&mut self, interface: &Rc<Class>, earlier: &[Rc<Class>]) -> Result<(), Complaint> {
        let (name, interface_name) = (&self.class.name, &interface.name);
        if interface.kind != ClassKind::Interface {
            return Err(format!(
                "{name} cannot implement {interface_name} - it is not an interface"
            )
            .into());
        }
        let is_inherited = self.class.parent.as_ref().is_some_and(|parent| parent.is_a(interface));
        if !is_inherited && earlier.iter().any(|earlier| earlier.is_a(interface)) {
            return Err(format!(
                "Class {name} cannot implement previously implemented interface {interface_name}"
            )
            .into());
        }
        for (name, constant) in &interface.constants {
            let own =
                self.members.constants.entry(name.clone()).or_insert_with(|| constant.clone());
            if !Rc::ptr_eq(own, constant) {
                return Err(format!(
                    "Cannot inherit previously-inherited or override constant {name} from \
                     interface {interface_name}"
                )
                .into());
            }
        }
        if is_inherited { Ok(()) } else { self.inherit_methods(interface) }
    }

    fn inherit_methods(&mut self, from: &Class) -> Result<(), Complaint> {
        for (key, old) in &from.methods {
            if let Some(new) = self.members.methods.get_mut(key) {
                check_override(new, old)?;
                self.strictures.extend(adopt_prototype(new, old)?);
                continue;
            }
            let mut inherited = old.clone();
            if !old.function.statics.is_empty() {
                // Each class has its own static variables, also in a method that it inherits.
                inherited.function = Rc::new(Function::clone(&old.function));
            }
            self.members.methods.insert(key.clone(), inherited);
        }
        Ok(())
    }

    fn own_constructor(&self) -> Option<&Method> {
        let mut methods = self.members.methods.values();
        methods.find(|Method { function, .. }| {
            function.is_constructor && function.belongs_to(self.class)
        })
    }

    fn finish(mut self) -> Members {
        let inherited = self.class.parent.as_ref().and_then(|parent| parent.constructor.as_ref());
        self.members.constructor = self.own_constructor().or(inherited).cloned();
        let Members { constants, properties, methods, .. } = &self.members;
        let count =
            constants.len() + properties.len() + methods.len() + self.class.interfaces.len();
        self.members.cost = heap::Charge::for_elements(count);
        self.members
    }
}

fn check_override(method: &Method, overridden: &Method) -> Result<(), Complaint> {
    let (new, old) = (&method.function, &overridden.function);
    let (is, was, class) = (new.modifiers, old.modifiers, new.class_name());
    let member = || format!("{}::{}()", old.class_name(), new.name);
    let change = match ((was.is_static, is.is_static), (was.is_abstract, is.is_abstract)) {
        (_, (true, true)) if !is_from_interface(old) => {
            let first = method.prototype.as_ref().unwrap_or(new).class_name();
            return Err(format!(
                "Can't inherit abstract function {} (previously declared abstract in {first})",
                member()
            )
            .into());
        }
        _ if was.is_final => {
            return Err(format!("Cannot override final method {}", member()).into());
        }
        ((false, true), _) => Some(("non static", "static")),
        ((true, false), _) => Some(("static", "non static")),
        (_, (false, true)) => Some(("non abstract", "abstract")),
        _ => None,
    };
    match change {
        Some((from, to)) => {
            Err(format!("Cannot make {from} method {} {to} in class {class}", member()).into())
        }
        None => check_access(&format!("{new}()"), is.visibility, was.visibility, &old.class_name()),
    }
}

/// Notes what `method` overrides. A signature that does not fit is fatal if that is abstract,
/// and otherwise a stricture.
fn adopt_prototype(
    method: &mut Method,
    overridden: &Method,
) -> Result<Option<Complaint>, Complaint> {
    let (new, old) = (&method.function, &overridden.function);
    if old.modifiers.visibility == Visibility::Private {
        method.prototype = None;
    } else if old.modifiers.is_abstract {
        method.prototype = Some(old.clone());
    } else if !old.is_constructor || overridden.prototype.as_deref().is_some_and(is_from_interface)
    {
        method.prototype = Some(overridden.prototype.as_ref().unwrap_or(old).clone());
    }
    let first = method.prototype.as_ref().unwrap_or(old);
    let is_binding = first.modifiers.is_abstract;
    if signature::is_compatible(new, if is_binding { first } else { old }) {
        return Ok(None);
    }
    let verb = if is_binding { "must" } else { "should" };
    let text = format!("Declaration of {new}() {verb} be compatible with ");
    let complaint = Complaint { text, quoted: Some(first.clone()) };
    if is_binding { Err(complaint) } else { Ok(Some(complaint)) }
}

fn is_from_interface(function: &Function) -> bool {
    function.class().is_some_and(|class| class.kind == ClassKind::Interface)
}

fn check_access(
    member: &str,
    new: Visibility,
    old: Visibility,
    parent: &Str,
) -> Result<(), Complaint> {
    if new <= old {
        return Ok(());
    }
    let latitude = if old == Visibility::Public { "" } else { " or weaker" };
    Err(format!("Access level to {member} must be {old} (as in class {parent}){latitude}").into())
}
