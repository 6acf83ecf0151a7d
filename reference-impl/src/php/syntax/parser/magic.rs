//! What PHP demands of the methods that the engine itself calls.

use super::Parser;
use crate::php::complaint::signature;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::Name;
use crate::php::syntax::declaration::{FunctionDeclaration, Visibility};
use crate::php::syntax::types::{DeclaredType, Keyword};

struct Magic {
    name: &'static str,
    /// The type of each parameter, unless their number is free.
    parameters: Option<&'static [&'static str]>,
    returns: &'static str,
    /// Whether its shape was checked before its types were.
    is_old: bool,
}

const MAGIC_METHODS: [Magic; 15] = [
    old("__get", &["string"], "mixed"),
    old("__set", &["string", "mixed"], "void"),
    old("__isset", &["string"], "bool"),
    old("__unset", &["string"], "void"),
    old("__call", &["string", "array"], "mixed"),
    old("__callStatic", &["string", "array"], "mixed"),
    old("__toString", &[], "string"),
    old("__clone", &[], "void"),
    new("__debugInfo", &[], "?array"),
    new("__serialize", &[], "array"),
    new("__unserialize", &["array"], "void"),
    new("__set_state", &["array"], "object"),
    new("__sleep", &[], "array"),
    new("__wakeup", &[], "void"),
    Magic { parameters: None, ..new("__invoke", &[], "mixed") },
];

const fn old(
    name: &'static str,
    parameters: &'static [&'static str],
    returns: &'static str,
) -> Magic {
    Magic { name, parameters: Some(parameters), returns, is_old: true }
}

const fn new(
    name: &'static str,
    parameters: &'static [&'static str],
    returns: &'static str,
) -> Magic {
    Magic { is_old: false, ..old(name, parameters, returns) }
}

/// Whether the engine itself calls a method of this name, so that it needs an object.
pub(crate) fn is_magic(method: &FunctionDeclaration) -> bool {
    magic(method).is_some_and(|magic| magic.is_old)
}

fn magic(method: &FunctionDeclaration) -> Option<&'static Magic> {
    MAGIC_METHODS.iter().find(|magic| method.name.key.eq_ignore_ascii_case(magic.name.as_bytes()))
}

impl Parser<'_> {
    /// Checks the method that is being read, as far as its modifiers tell.
    pub(super) fn check_magic_modifiers(&mut self, class: &Name) -> Run<()> {
        let Some(magic) = self.checked_magic() else { return Ok(()) };
        let (modifiers, name) = (self.function.modifiers, self.function.name.clone());
        let wants_static = matches!(magic.name, "__callStatic" | "__set_state");
        let is_misplaced = modifiers.is_static != wants_static;
        if magic.name == "__clone" || (modifiers.visibility == Visibility::Public && !is_misplaced)
        {
            return Ok(());
        }
        self.complain_of_function(signature::magic_modifiers(
            class,
            &name,
            magic.name,
            wants_static,
            is_misplaced,
        ))
    }

    /// Checks the parameters and the result of the method that is being read.
    pub(super) fn check_magic_signature(&mut self, class: &Name) -> Run<()> {
        let Some(magic) = self.checked_magic() else { return Ok(()) };
        let method = &self.function;
        let Some(wanted) = magic.parameters else { return Ok(()) };
        let mut complaints = Vec::new();
        if method.parameters.len() != wanted.len() {
            complaints.push(signature::magic_count(class, &method.name, wanted.len()));
        } else if method.parameters.iter().any(|parameter| parameter.by_reference) {
            complaints.push(signature::magic_reference(class, &method.name));
        }
        for (position, (parameter, &wanted)) in method.parameters.iter().zip(wanted).enumerate() {
            let takes = |declared: &DeclaredType| {
                [wanted, "mixed"]
                    .iter()
                    .filter_map(|word| Keyword::named(word.as_bytes()))
                    .any(|keyword| declared.has(keyword))
            };
            if wanted != "mixed" && !parameter.declared_type().is_none_or(takes) {
                let name = &method.locals[parameter.local];
                complaints.push(signature::magic_parameter(
                    class,
                    &method.name,
                    position,
                    name,
                    wanted,
                ));
            }
        }
        if method.returns.as_ref().is_some_and(|returns| !is_within(returns, magic.returns)) {
            complaints.push(signature::magic_result(class, &method.name, magic.returns));
        }
        if magic.name == "__toString" && self.has(Change::Stringable) {
            self.function.returns.get_or_insert_with(|| DeclaredType::spelled("string"));
        }
        complaints.into_iter().try_for_each(|complaint| self.complain_of_function(complaint))
    }

    fn checked_magic(&self) -> Option<&'static Magic> {
        magic(&self.function)
            .filter(|magic| magic.is_old || self.has(Change::MagicMethodSignatures))
    }
}

fn is_within(returns: &DeclaredType, allowed: &str) -> bool {
    let allowed = DeclaredType::spelled(allowed);
    let is_allowed = |keyword: &Keyword| match keyword {
        Keyword::Never => true,
        Keyword::Static => allowed.has(Keyword::Object),
        Keyword::False | Keyword::True => allowed.has(Keyword::Bool),
        _ => allowed.has(*keyword),
    };
    allowed.has(Keyword::Mixed)
        || (returns.keywords().iter().all(is_allowed)
            && (returns.classes.is_empty() || allowed.has(Keyword::Object)))
}
