//! The notation in which built-in functions and classes are listed.

use std::rc::Rc;

use super::Library;
use super::native::{Body, Native, Refusal};
use super::signature::Signature;
use crate::php::class::{self, Blueprint, Class, Function, Nature};
use crate::php::dialect::Dialect;
use crate::php::edition::{Change, Edition};
use crate::php::stop::unsupported;
use crate::php::syntax::ast::{Expression, Name};
use crate::php::syntax::declaration::{
    ClassDeclaration, ClassKind, FunctionDeclaration, Modifiers, PropertyDeclaration, Visibility,
};
use crate::php::syntax::types::DeclaredType;
use crate::php::value::{OrderedMap, Value};

/// A function or a method.
pub(crate) struct Builtin {
    pub name: &'static str,
    pub(super) life: Life,
    signature: &'static str,
    /// From the oldest on, each with the change that ended it.
    former_signatures: [Option<(Change, &'static str)>; 3],
    signature_of_two: Option<&'static str>,
    body: Body,
    refusal: Refusal,
    modifiers: Modifiers,
}

pub(crate) struct BuiltinClass {
    pub name: &'static str,
    pub(super) life: Life,
    kind: ClassKind,
    nature: Option<Nature>,
    parent: Option<&'static str>,
    /// It has those of them that the edition has.
    interfaces: &'static [&'static str],
    properties: &'static [BuiltinProperty],
    methods: &'static [Builtin],
}

/// The editions in which a listing holds, if they have its name at all.
#[derive(Clone, Copy)]
pub(super) struct Life {
    since: Option<Change>,
    until: Option<Change>,
}

/// With its type, if it came to have one, its name and its default.
pub(crate) type BuiltinProperty = (Visibility, Option<&'static str>, &'static str, fn() -> Value);

/// A function or a public method. [`Signature::new`] explains the signature.
pub(crate) const fn function(name: &'static str, signature: &'static str, body: Body) -> Builtin {
    let modifiers = Modifiers {
        visibility: Visibility::Public,
        is_static: false,
        is_abstract: false,
        is_final: false,
    };
    Builtin {
        name,
        life: Life::ALWAYS,
        signature,
        former_signatures: [None; 3],
        signature_of_two: None,
        body,
        refusal: Refusal::Null,
        modifiers,
    }
}

/// A method of an interface.
pub(crate) const fn promise(name: &'static str, signature: &'static str) -> Builtin {
    let mut method =
        function(name, signature, |_, _| unreachable!("an abstract method is never run"));
    method.modifiers.is_abstract = true;
    method
}

/// A method that is outside the subset.
pub(super) const fn left_out(name: &'static str) -> Builtin {
    function(name, "[any...]", |php, _| {
        unsupported(format!("the method {}()", php.innermost_frame().callee.function))
    })
}

pub(crate) const fn class(name: &'static str) -> BuiltinClass {
    let kind = ClassKind::Plain;
    BuiltinClass {
        name,
        life: Life::ALWAYS,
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

impl Life {
    const ALWAYS: Self = Self { since: None, until: None };

    pub(super) fn includes(self, edition: Edition) -> bool {
        self.since.is_none_or(|change| edition.has(change))
            && !self.until.is_some_and(|change| edition.has(change))
    }
}

impl Builtin {
    pub(crate) const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub(crate) const fn since(mut self, change: Change) -> Self {
        self.life.since = Some(change);
        self
    }

    pub(crate) const fn until(mut self, change: Change) -> Self {
        self.life.until = Some(change);
        self
    }

    /// Its signature before `change`. Older ones are given first.
    pub(crate) const fn before(mut self, change: Change, signature: &'static str) -> Self {
        let mut free = 0;
        while self.former_signatures[free].is_some() {
            free += 1;
        }
        self.former_signatures[free] = Some((change, signature));
        self
    }

    pub(crate) const fn taking_two_as(self, signature: &'static str) -> Self {
        Self { signature_of_two: Some(signature), ..self }
    }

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

    pub(super) fn to_function(&self, edition: Edition) -> Function {
        let (declaration, native) = self.parts(edition);
        Function { native: Some(native), ..Function::new(declaration, None) }
    }

    fn parts(&self, edition: Edition) -> (Rc<FunctionDeclaration>, Rc<Native>) {
        let mut declaration = FunctionDeclaration {
            modifiers: self.modifiers,
            ..FunctionDeclaration::named(self.name)
        };
        let mut former = self.former_signatures.into_iter().flatten();
        let former = former.find(|&(change, _)| !edition.has(change));
        let signature = Signature::new(former.map_or(self.signature, |(_, signature)| signature));
        signature.declare(&mut declaration, edition);
        let of_two = self.signature_of_two.filter(|_| edition.has(Change::TwoArgumentSignatures));
        let native = Native {
            signature,
            signature_of_two: of_two.map(Signature::new),
            body: self.body,
            refusal: self.refusal,
        };
        (Rc::new(declaration), Rc::new(native))
    }
}

impl BuiltinClass {
    pub(crate) const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub(crate) const fn since(mut self, change: Change) -> Self {
        self.life.since = Some(change);
        self
    }

    pub(crate) const fn until(mut self, change: Change) -> Self {
        self.life.until = Some(change);
        self
    }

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
        for &(visibility, spelled, name, default) in self.properties {
            let spelled = spelled.filter(|_| library.edition.has(Change::TypedExceptionProperties));
            let declared_type = spelled.map(|spelled| Rc::new(DeclaredType::spelled(spelled)));
            let modifiers = Modifiers { visibility, ..Modifiers::default() };
            let default = Rc::new(Expression::literal(default(), 0));
            declaration.properties.insert(
                name.into(),
                PropertyDeclaration {
                    declared_type,
                    modifiers,
                    default: Some(default),
                    ..Default::default()
                },
            );
        }
        let mut natives = OrderedMap::default();
        for method in self.methods.iter().filter(|method| method.life.includes(library.edition)) {
            let (key, (method, native)) =
                (Name::from(method.name).key, method.parts(library.edition));
            declaration.methods.insert(key.clone(), method);
            natives.insert(key, native);
        }
        declaration.constructor = Some("__construct".into());
        let blueprint = Blueprint {
            declaration: &declaration,
            dialect: Dialect { edition: library.edition, ..Dialect::default() },
            parent: self.parent.map(|parent| library.class(parent)),
            interfaces: self
                .interfaces
                .iter()
                .filter_map(|name| library.optional_class(name))
                .collect(),
            nature: self.nature,
            natives,
        };
        let (class, objections) = class::link(&blueprint, &|_| None);
        debug_assert!(objections.is_empty(), "the library's {} is ill-formed", self.name);
        class
    }
}
