//! Finding a member by name, as the code of some class sees it.

use std::rc::Rc;

use bstr::ByteSlice;

use super::{Class, Constant, Function, Method, Property};
use crate::php::syntax::declaration::Visibility;
use crate::php::value::{Key, Str};

/// The class whose code is running, if any.
pub(crate) type Scope<'a> = Option<&'a Class>;

pub(crate) enum Found<T> {
    Visible(T),
    Hidden(T),
    Missing,
}

impl Class {
    /// A property of an object of this class. The scope's own private one comes first.
    pub(crate) fn find_property<'a>(
        &'a self,
        name: &[u8],
        scope: Scope<'a>,
    ) -> Found<&'a Property> {
        if let Some(scope) = scope
            && let Some(own) = scope.properties.get(name)
            && own.is_private_to(scope)
            && self.is_a(scope)
        {
            return Found::Visible(own);
        }
        match self.properties.get(name) {
            Some(property) if property.is_visible(scope) => Found::Visible(property),
            Some(property) if !property.is_private() || property.owner.is(self) => {
                Found::Hidden(property)
            }
            _ => Found::Missing,
        }
    }

    /// The name of the property under `key`, if the scope reaches it by that name.
    pub(crate) fn visible_name(&self, key: &Key, scope: Scope) -> Option<Key> {
        let Key::String(text) = key else { return Some(key.clone()) };
        let (mark, name) = unmangle(text);
        let is_private = mark.is_some_and(|mark| mark != b"*");
        let is_visible = match self.find_property(name, scope) {
            Found::Visible(property) => property.key == *key || !is_private,
            Found::Hidden(_) => false,
            Found::Missing => !is_private && !name.is_empty(),
        };
        is_visible.then(|| Key::String(name.into()))
    }

    /// A method of an object of this class. The scope's own private one comes first.
    pub(crate) fn find_method<'a>(
        &'a self,
        key: &Str,
        scope: Scope<'a>,
    ) -> Found<&'a Rc<Function>> {
        if let Some(scope) = scope
            && let Some(Method { function: own, .. }) = scope.methods.get(key)
            && own.modifiers.visibility == Visibility::Private
            && own.belongs_to(scope)
            && self.is_a(scope)
        {
            return Found::Visible(own);
        }
        found(self.methods.get(key), scope)
    }

    /// The method that `Class::name` means. `Class::Class` is an old-style constructor, even a parent's.
    pub(crate) fn find_named_method(&self, key: &Str, scope: Scope) -> Found<&Rc<Function>> {
        let old_style = |method: &&Method| !method.function.name.key.starts_with(b"__");
        let constructor = self.constructor.as_ref().filter(|_| *key == self.name.key);
        found(constructor.filter(old_style).or_else(|| self.methods.get(key)), scope)
    }
}

fn found<'a>(method: Option<&'a Method>, scope: Scope) -> Found<&'a Rc<Function>> {
    match method {
        Some(method) if method.is_visible(scope) => Found::Visible(&method.function),
        Some(method) => Found::Hidden(&method.function),
        None => Found::Missing,
    }
}

impl Property {
    pub(crate) fn is_visible(&self, scope: Scope) -> bool {
        is_visible(self.modifiers.visibility, &self.owner.get(), scope)
    }

    pub(crate) fn is_private(&self) -> bool {
        self.modifiers.visibility == Visibility::Private
    }

    fn is_private_to(&self, class: &Class) -> bool {
        self.is_private() && self.owner.is(class)
    }
}

impl Constant {
    pub(crate) fn is_visible(&self, scope: Scope) -> bool {
        is_visible(self.declaration.modifiers.visibility, &self.owner.get(), scope)
    }
}

impl Method {
    /// A protected method is open to the whole family of the class that first declared it.
    pub(crate) fn is_visible(&self, scope: Scope) -> bool {
        let visibility = self.function.modifiers.visibility;
        let first = self.prototype.as_ref().filter(|_| visibility == Visibility::Protected);
        let owner = first.unwrap_or(&self.function).class();
        owner.is_none_or(|owner| is_visible(visibility, &owner, scope))
    }
}

fn is_visible(visibility: Visibility, owner: &Class, scope: Scope) -> bool {
    match visibility {
        Visibility::Public => true,
        Visibility::Protected => scope.is_some_and(|scope| scope.is_a(owner) || owner.is_a(scope)),
        Visibility::Private => scope == Some(owner),
    }
}

/// Splits a property's key into its mark, which is `*` or a class name, and its name.
pub(crate) fn unmangle(key: &[u8]) -> (Option<&[u8]>, &[u8]) {
    match key.strip_prefix(b"\0").and_then(|rest| rest.split_once_str("\0")) {
        Some((mark, name)) => (Some(mark), name),
        None => (None, key),
    }
}
