//! What a member must keep of the one that it overrides.

use super::inherit::Linker;
use super::signature::Comparison;
use super::variance::{all, is_subtype};
use super::{Class, Constant, Function, Method, Property, Subject};
use crate::php::complaint::{self, fatal};
use crate::php::edition::Change;
use crate::php::syntax::declaration::{ClassKind, Visibility};
use crate::php::value::Str;

impl Linker<'_> {
    pub(super) fn check_constant(&mut self, name: &Str, new: &Constant, old: &Constant) {
        let (own, parent) = (new.owner.get(), old.owner.get());
        let (new, old) = (&new.declaration, &old.declaration);
        if own == parent || old.modifiers.visibility == Visibility::Private {
            return;
        }
        let (member, overridden) =
            (format!("{}::{name}", own.name), format!("{}::{name}", parent.name));
        self.check_access(
            &member,
            new.modifiers.visibility,
            old.modifiers.visibility,
            &parent.name.text,
        );
        if old.modifiers.is_final {
            self.complain(fatal(format!("{member} cannot override final constant {overridden}")));
        }
        let Some(wanted) = &old.declared_type else { return };
        let fits = |declared| {
            is_subtype((declared, &own), (wanted, &parent), self.classes).unwrap_or(false)
        };
        if !new.declared_type.as_ref().is_some_and(fits) {
            self.complain(fatal(format!(
                "Type of {member} must be compatible with {overridden} of type {wanted}"
            )));
        }
    }

    pub(super) fn check_property(&mut self, new: &Property, old: &Property, parent: &Class) {
        if old.is_private() {
            return;
        }
        if old.modifiers.is_final {
            self.complain(fatal(format!("Cannot override final property {old}")));
        }
        let name = &new.name;
        let sort = |property: &Property| {
            if property.modifiers.is_static { "static" } else { "non static" }
        };
        if sort(old) != sort(new) {
            let (was, is) = (sort(old), sort(new));
            self.complain(fatal(format!(
                "Cannot redeclare {was} {}::${name} as {is} {new}",
                parent.name
            )));
        }
        let sort =
            |property: &Property| if property.is_readonly { "readonly" } else { "non-readonly" };
        if sort(old) != sort(new) {
            self.complain(fatal(format!(
                "Cannot redeclare {} property {old} as {} {new}",
                sort(old),
                sort(new)
            )));
        }
        self.check_access(
            &new.to_string(),
            new.modifiers.visibility,
            old.modifiers.visibility,
            &parent.name.text,
        );
        let keeps_type = match (&new.declared_type, &old.declared_type) {
            (Some(own), Some(other)) => {
                let owner = old.owner.get();
                let (own, other) = ((&**own, self.class), (&**other, &*owner));
                all([is_subtype(own, other, self.classes), is_subtype(other, own, self.classes)])
            }
            (own, other) => Ok(own.is_none() && other.is_none()),
        };
        let complaint = || complaint::class::property_type_changed(new, old);
        match keeps_type {
            Ok(true) => {}
            Ok(false) => self.complain(complaint()),
            Err(_) => self.object(Subject::Undecided(complaint())),
        }
    }

    /// Checks a method, and gives it with a note of what it overrides.
    pub(super) fn overriding(&mut self, mut method: Method, overridden: &Method) -> Method {
        let (new, old) = (method.function.clone(), &overridden.function);
        self.line = self.dialect.has(Change::AbstractSyntaxTree).then_some(new.line);
        let is_private = old.modifiers.visibility == Visibility::Private;
        if !is_private
            || old.is_constructor
            || !self.dialect.has(Change::PrivateMethodsNotInherited)
        {
            self.check_modifiers(&method, old);
        }
        let has_variance = self.dialect.has(Change::Variance);
        let binds_descendants = |first: &Function| has_variance || is_from_interface(first);
        if is_private {
            method.prototype = None;
        } else if old.modifiers.is_abstract {
            method.prototype = Some(old.clone());
        } else if !old.is_constructor
            || overridden.prototype.as_deref().is_some_and(binds_descendants)
        {
            method.prototype = Some(overridden.prototype.as_ref().unwrap_or(old).clone());
        }
        if is_private && has_variance {
            return method;
        }
        let first = method.prototype.as_ref().unwrap_or(old);
        let is_binding = first.modifiers.is_abstract;
        let model = if is_binding && (!has_variance || new.is_constructor) { first } else { old };
        let comparison =
            Comparison { new: &new, model, dialect: self.dialect, classes: self.classes };
        if let Some(fault) = comparison.fault(is_binding) {
            let old = if has_variance { model } else { first }.clone();
            self.object(Subject::Signature { fault, new, old });
        }
        method
    }

    fn check_modifiers(&mut self, method: &Method, old: &Function) {
        let new = &method.function;
        let (is, was, class) = (new.modifiers, old.modifiers, new.class_name());
        let member = || format!("{}::{}()", old.class_name(), new.name);
        if was.is_abstract && is.is_abstract && !is_from_interface(old) {
            let first = method.prototype.as_ref().unwrap_or(new).class_name();
            self.complain(complaint::class::abstract_redeclared(&member(), &first));
        }
        if was.is_final {
            self.complain(fatal(format!("Cannot override final method {}", member())));
        }
        let (from, to) = match ((was.is_static, is.is_static), (was.is_abstract, is.is_abstract)) {
            ((false, true), _) => ("non static", "static"),
            ((true, false), _) => ("static", "non static"),
            (_, (false, true)) => ("non abstract", "abstract"),
            _ if new.is_constructor
                && !was.is_abstract
                && self.dialect.has(Change::Php7Visibility) =>
            {
                return;
            }
            _ => {
                return self.check_access(
                    &format!("{new}()"),
                    is.visibility,
                    was.visibility,
                    &old.class_name(),
                );
            }
        };
        self.complain(fatal(format!(
            "Cannot make {from} method {} {to} in class {class}",
            member()
        )));
    }

    fn check_access(&mut self, member: &str, new: Visibility, old: Visibility, parent: &Str) {
        if new > old {
            let latitude = if old == Visibility::Public { "" } else { " or weaker" };
            self.complain(fatal(format!(
                "Access level to {member} must be {old} (as in class {parent}){latitude}"
            )));
        }
    }
}

fn is_from_interface(function: &Function) -> bool {
    function.class().is_some_and(|class| class.kind == ClassKind::Interface)
}
