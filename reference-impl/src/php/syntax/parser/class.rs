//! Classes and interfaces, with the checks that need no other class.

use std::mem;
use std::rc::Rc;

use super::Parser;
use crate::php::complaint::{class, signature};
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::syntax::declaration::{ClassDeclaration, ClassKind, FunctionDeclaration};
use crate::php::syntax::token::Kind;

/// The class that is being read.
pub(super) struct OpenClass {
    pub(super) name: Name,
    pub(super) has_parent: bool,
}

impl Parser<'_> {
    pub(super) fn class(&mut self) -> Run<ClassDeclaration> {
        let allows_dynamic_properties = self.attribute("allowdynamicproperties")?;
        let (kind, is_readonly) = self.class_keywords()?;
        let name = Name::from(self.identifier()?);
        if allows_dynamic_properties && (is_readonly || kind == ClassKind::Interface) {
            self.complain(class::misplaced_dynamic_properties(&name, is_readonly))?;
        }
        if self.class.is_some() {
            return self.refuse("Class declarations may not be nested");
        }
        if self.is_reserved(&name) {
            return self.reject(signature::reserved_name(&name));
        }
        let mut class = ClassDeclaration {
            is_readonly,
            allows_dynamic_properties,
            ..ClassDeclaration::new(name, kind)
        };
        self.supertypes(&mut class)?;
        self.class_body(class)
    }

    /// What follows `new class(...)`. Only the start of its name, up to the NUL, shows in messages.
    pub(super) fn anonymous_class(&mut self, is_readonly: bool) -> Run<ClassName> {
        let mut class = ClassDeclaration {
            is_readonly,
            ..ClassDeclaration::new(Name::default(), ClassKind::Plain)
        };
        let (line, serial) = (self.line(), self.position);
        self.supertypes(&mut class)?;
        let model = class.parent.iter().chain(class.interfaces.iter().map(|(name, _)| name)).next();
        let model = model.filter(|_| self.has(Change::UniformMessages));
        let prefix = model.map_or("class".to_owned(), Name::to_string);
        class.name = format!("{prefix}@anonymous\0{}:{line}${serial:x}", self.path).into();
        Ok(ClassName::Anonymous(Rc::new(self.nested(|parser| parser.class_body(class))?)))
    }

    pub(super) fn class_name_so_far(&self) -> Option<Name> {
        self.class.as_ref().map(|class| class.name.clone())
    }

    /// Reads the one attribute that may stand here, and tells whether it does.
    pub(super) fn attribute(&mut self, lowercase_name: &str) -> Run<bool> {
        if !self.eat("#[") {
            return Ok(false);
        }
        let is_known = self.global_name().eq_ignore_ascii_case(lowercase_name.as_bytes());
        if is_known && self.eat("]") { Ok(true) } else { unsupported("attributes") }
    }

    /// Everything before the name. It gives the kind, and whether that is `readonly`.
    fn class_keywords(&mut self) -> Run<(ClassKind, bool)> {
        if self.eat("interface") {
            return Ok((ClassKind::Interface, false));
        }
        let (mut kind, mut is_readonly) = (ClassKind::Plain, false);
        while !self.eat("class") {
            match self.peek() {
                Kind::Fixed("final") if kind == ClassKind::Plain => kind = ClassKind::Final,
                Kind::Fixed("abstract") if kind == ClassKind::Plain => kind = ClassKind::Abstract,
                Kind::Fixed("readonly") if self.has(Change::ReadonlyClasses) => is_readonly = true,
                _ => return self.expected("class (T_CLASS)"),
            }
            self.advance();
        }
        Ok((kind, is_readonly))
    }

    fn supertypes(&mut self, class: &mut ClassDeclaration) -> Run<()> {
        let (is_class, start) = (class.kind != ClassKind::Interface, self.line());
        if is_class && self.eat("extends") {
            class.parent = Some(self.supertype("class")?);
        }
        class.line = if is_class && !self.has(Change::AbstractSyntaxTree) {
            self.next_line()
        } else {
            start
        };
        if self.eat(if is_class { "implements" } else { "extends" }) {
            class.interfaces = self.comma_separated(|parser| {
                let name = parser.supertype("interface")?;
                Ok((
                    name,
                    if parser.has(Change::AbstractSyntaxTree) { start } else { parser.next_line() },
                ))
            })?;
        }
        Ok(())
    }

    fn supertype(&mut self, role: &str) -> Run<Name> {
        let name = self.qualified_name()?;
        match name.clone().into() {
            ClassName::Named(name) => Ok(name),
            _ => self.reject(signature::reserved_supertype(&name, role)),
        }
    }

    fn class_body(&mut self, mut class: ClassDeclaration) -> Run<ClassDeclaration> {
        let open = OpenClass { name: class.name.clone(), has_parent: class.parent.is_some() };
        let outer_class = self.class.replace(open);
        let outer_function = mem::take::<FunctionDeclaration>(&mut self.function);
        self.expect("{")?;
        while !self.eat("}") {
            self.member_declaration(&mut class)?;
        }
        (self.class, self.function) = (outer_class, outer_function);
        class.end_line =
            if self.has(Change::AbstractSyntaxTree) { class.line } else { self.line() };
        self.check_complete_class(&class)?;
        self.add_stringable(&mut class);
        Ok(class)
    }

    fn add_stringable(&self, class: &mut ClassDeclaration) {
        let is_named = class.interfaces.iter().any(|(name, _)| name.key.is("stringable"));
        if self.has(Change::Stringable)
            && class.methods.contains_key(b"__tostring".as_slice())
            && !is_named
        {
            class.interfaces.push(("Stringable".into(), class.line));
        }
    }

    fn check_complete_class(&mut self, class: &ClassDeclaration) -> Run<()> {
        let mut complaints = Vec::new();
        let owner = &class.name;
        if class.constructor.as_ref() == Some(&owner.key) {
            complaints.push(class::old_style_constructor(owner));
        }
        for (role, key) in
            [("Constructor", class.constructor.as_deref()), ("Clone method", Some(b"__clone"))]
        {
            let Some(method) = key.and_then(|key| class.methods.get(key)) else { continue };
            if method.modifiers.is_static {
                complaints.push(signature::static_special_method(role, owner, &method.name));
            }
            if method.returns.is_some() {
                complaints.push(signature::special_method_result(role, owner, &method.name));
            }
        }
        let methods = class.methods.values().filter(|method| method.modifiers.is_abstract);
        if class.kind.is_instantiable() {
            complaints.push(class::unimplemented(
                owner,
                methods.map(|method| format!("{owner}::{}", method.name)),
            ));
        }
        complaints.into_iter().try_for_each(|complaint| self.complain_at(complaint, class.end_line))
    }
}
