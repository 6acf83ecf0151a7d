//! The notation in which built-in functions and classes are listed.

use std::rc::Rc;

use super::Library;
use super::native::{Body, Native, Refusal};
use crate::php::class::{self, Blueprint, Class, Function, Nature};
use crate::php::syntax::ast::{Expression, Name};
use crate::php::syntax::declaration::{
    ClassDeclaration, ClassKind, FunctionDeclaration, Modifiers, PropertyDeclaration, Visibility,
};
use crate::php::value::{OrderedMap, Value};

/// A function or a method.
pub(crate) struct Builtin {
    pub name: &'static str,
    signature: &'static str,
    body: Body,
    refusal: Refusal,
    modifiers: Modifiers,
}

pub(crate) struct BuiltinClass {
    pub name: &'static str,
    kind: ClassKind,
    nature: Option<Nature>,
    parent: Option<&'static str>,
    interfaces: &'static [&'static str],
    properties: &'static [BuiltinProperty],
    methods: &'static [Builtin],
}

pub(crate) type BuiltinProperty = (Visibility, &'static str, fn() -> Value);

/// A function or a public method. [`Native::new`] explains the signature.
pub(crate) const fn function(name: &'static str, signature: &'static str, body: Body) -> Builtin {
    let modifiers = Modifiers {
        visibility: Visibility::Public,
        is_static: false,
        is_abstract: false,
        is_final: false,
    };
    Builtin { name, signature, body, refusal: Refusal::Null, modifiers }
}

/// A method of an interface.
pub(crate) const fn promise(name: &'static str, signature: &'static str) -> Builtin {
    let mut method =
        function(name, signature, |_, _| unreachable!("an abstract method is never run"));
    method.modifiers.is_abstract = true;
    method
}

pub(crate) const fn class(name: &'static str) -> BuiltinClass {
    let kind = ClassKind::Plain;
    BuiltinClass {
        name,
        kind,
        nature: None,
        parent: None,
        interfaces: &[],
        properties: &[],
        methods: &[],
    }
}

pub(crate) const fn interface(name: &'static str) -> BuiltinClass {
    BuiltinClass { kind: ClassKind::Interface, ..class(name) }
}

impl Builtin {
    pub(crate) const fn refusing_with(self, refusal: Refusal) -> Self {
        Self { refusal, ..self }
    }

    pub(crate) const fn made_static(mut self) -> Self {
        self.modifiers.is_static = true;
        self
    }

    pub(crate) const fn made_final(mut self) -> Self {
        self.modifiers.is_final = true;
        self
    }

    pub(crate) const fn made_private(mut self) -> Self {
        self.modifiers.visibility = Visibility::Private;
        self
    }

    pub(super) fn to_function(&self) -> Function {
        let (declaration, native) = self.parts();
        Function { native: Some(native), ..Function::new(declaration, None) }
    }

    fn parts(&self) -> (Rc<FunctionDeclaration>, Rc<Native>) {
        let mut declaration = FunctionDeclaration {
            modifiers: self.modifiers,
            ..FunctionDeclaration::named(self.name)
        };
        let native = Native::new(self.signature, self.body, self.refusal);
        native.declare_parameters(&mut declaration);
        (Rc::new(declaration), Rc::new(native))
    }
}

impl BuiltinClass {
    pub(crate) const fn extends(self, parent: &'static str) -> Self {
        Self { parent: Some(parent), ..self }
    }

    pub(crate) const fn implements(self, interfaces: &'static [&'static str]) -> Self {
        Self { interfaces, ..self }
    }

    pub(crate) const fn properties(self, properties: &'static [BuiltinProperty]) -> Self {
        Self { properties, ..self }
    }

    pub(crate) const fn methods(self, methods: &'static [Builtin]) -> Self {
        Self { methods, ..self }
    }

    pub(crate) const fn of_nature(self, nature: Nature) -> Self {
        Self { nature: Some(nature), ..self }
    }

    pub(crate) const fn made_final(self) -> Self {
        Self { kind: ClassKind::Final, ..self }
    }

    pub(super) fn link(&self, library: &Library) -> Rc<Class> {
        let mut declaration = ClassDeclaration::new(self.name.into(), self.kind);
        for &(visibility, name, default) in self.properties {
            let modifiers = Modifiers { visibility, ..Modifiers::default() };
            let default = Rc::new(Expression::literal(default(), 0));
            declaration.properties.insert(name.into(), PropertyDeclaration { modifiers, default });
        }
        let mut natives = OrderedMap::default();
        for method in self.methods {
            let (key, (method, native)) = (Name::from(method.name).key, method.parts());
            declaration.methods.insert(key.clone(), method);
            natives.insert(key, native);
        }
        declaration.constructor = Some("__construct".into());
        let blueprint = Blueprint {
            declaration: &declaration,
            parent: self.parent.map(|parent| library.class(parent)),
            interfaces: self.interfaces.iter().map(|interface| library.class(interface)).collect(),
            nature: self.nature,
            natives,
        };
        let linked = class::link(&blueprint, &mut Vec::new());
        linked.unwrap_or_else(|conflict| unreachable!("in the library: {}", conflict.refusal.text))
    }
}
