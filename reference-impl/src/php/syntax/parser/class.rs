//! Classes and interfaces, with the checks that need no other class.

use std::rc::Rc;

use super::{Parser, VARIABLE};
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::syntax::declaration::{
    self, ClassDeclaration, ClassKind, Modifiers, PropertyDeclaration, Visibility,
};
use crate::php::syntax::token::Kind;
use crate::php::value::Str;

impl Parser<'_> {
    pub(super) fn class(&mut self) -> Run<ClassDeclaration> {
        let mut class = self.class_header()?;
        self.class_name = Some(class.name.clone());
        self.expect("{")?;
        let outer_name = std::mem::take(&mut self.function.name);
        while !self.eat("}") {
            self.class_member_declaration(&mut class)?;
        }
        (self.class_name, self.function.name, class.end_line) = (None, outer_name, self.line());
        self.check_complete_class(&class)?;
        Ok(class)
    }

    fn class_header(&mut self) -> Run<ClassDeclaration> {
        let kind = match self.advance().kind {
            Kind::Fixed("interface") => ClassKind::Interface,
            Kind::Fixed("class") => ClassKind::Plain,
            _ if !self.eat("class") => return self.expected("class (T_CLASS)"),
            Kind::Fixed("final") => ClassKind::Final,
            _ => ClassKind::Abstract,
        };
        let name = self.identifier()?.into();
        if self.class_name.is_some() {
            return self.refuse("Class declarations may not be nested");
        }
        let name = self.unreserved(name, "class")?;
        let is_class = kind != ClassKind::Interface;
        let parent =
            if is_class && self.eat("extends") { Some(self.supertype("class")?) } else { None };
        let line = if is_class { self.next_line() } else { self.line() };
        let mut interfaces = Vec::new();
        if self.eat(if is_class { "implements" } else { "extends" }) {
            interfaces = self.comma_separated(|parser| {
                Ok((parser.supertype("interface")?, parser.next_line()))
            })?;
        }
        Ok(ClassDeclaration { parent, interfaces, line, ..ClassDeclaration::new(name, kind) })
    }

    fn supertype(&mut self, role: &str) -> Run<Name> {
        let name = self.qualified_name()?;
        self.unreserved(name, role)
    }

    fn unreserved(&self, name: Name, role: &str) -> Run<Name> {
        match name.clone().into() {
            ClassName::Named(name) => Ok(name),
            _ => self.refuse(format!("Cannot use '{name}' as {role} name as it is reserved")),
        }
    }

    fn class_member_declaration(&mut self, class: &mut ClassDeclaration) -> Run<()> {
        if self.at("use") {
            return unsupported("traits");
        }
        if self.eat("const") {
            return self.list_until(";", |parser| parser.class_constant(class)).map(drop);
        }
        let is_var = self.eat("var");
        let modifiers = if is_var { Some(Modifiers::default()) } else { self.modifiers()? };
        match modifiers {
            _ if !is_var && self.at("function") => {
                self.method(class, modifiers.unwrap_or_default())
            }
            Some(modifiers) => {
                self.list_until(";", |parser| parser.class_property(class, modifiers)).map(drop)
            }
            None => self.expected("function (T_FUNCTION)"),
        }
    }

    fn modifiers(&mut self) -> Run<Option<Modifiers>> {
        let mut modifiers = Modifiers::default();
        let mut seen = Vec::new();
        while let Kind::Fixed(keyword) = self.peek() {
            match keyword {
                "public" => modifiers.visibility = Visibility::Public,
                "protected" => modifiers.visibility = Visibility::Protected,
                "private" => modifiers.visibility = Visibility::Private,
                "static" => modifiers.is_static = true,
                "abstract" => modifiers.is_abstract = true,
                "final" => modifiers.is_final = true,
                _ => break,
            }
            self.advance();
            let is_access = matches!(keyword, "public" | "protected" | "private");
            let group = if is_access { "access type" } else { keyword };
            if seen.contains(&group) {
                return self.refuse(format!("Multiple {group} modifiers are not allowed"));
            }
            if modifiers.is_abstract && modifiers.is_final {
                return self.refuse("Cannot use the final modifier on an abstract class member");
            }
            seen.push(group);
        }
        Ok((!seen.is_empty()).then_some(modifiers))
    }

    fn class_constant(&mut self, class: &mut ClassDeclaration) -> Run<()> {
        let (name, value) =
            self.constant_definition("Arrays are not allowed in class constants")?;
        match class.constants.insert(name.clone(), Rc::new(value)) {
            Some(_) => {
                self.refuse(format!("Cannot redefine class constant {}::{name}", class.name))
            }
            None => Ok(()),
        }
    }

    fn class_property(&mut self, class: &mut ClassDeclaration, modifiers: Modifiers) -> Run<()> {
        if self.peek() != Kind::Variable {
            return self.expected(VARIABLE);
        }
        let name = Str::from(&self.advance().text[1..]);
        let property = PropertyDeclaration { modifiers, default: self.initializer()? };
        let owner = &class.name;
        if class.kind == ClassKind::Interface {
            self.refuse("Interfaces may not include member variables")
        } else if modifiers.is_abstract {
            self.refuse("Properties cannot be declared abstract")
        } else if modifiers.is_final {
            self.refuse(format!(
                "Cannot declare property {owner}::${name} final, the final modifier is allowed only \
                 for methods and classes"
            ))
        } else if class.properties.insert(name.clone(), property).is_some() {
            self.refuse(format!("Cannot redeclare {owner}::${name}"))
        } else {
            Ok(())
        }
    }

    fn check_complete_class(&self, class: &ClassDeclaration) -> Run<()> {
        let owner = &class.name;
        for (role, key) in
            [("Constructor", class.constructor.as_deref()), ("Clone method", Some(b"__clone"))]
        {
            if let Some(method) = key.and_then(|key| class.methods.get(key))
                && method.modifiers.is_static
            {
                return self.refuse(format!("{role} {owner}::{}() cannot be static", method.name));
            }
        }
        let methods = class.methods.values().filter(|method| method.modifiers.is_abstract);
        let names = methods.map(|method| format!("{owner}::{}", method.name));
        match declaration::unimplemented_methods(owner, names) {
            Some(message) if class.kind.is_instantiable() => self.refuse(message),
            _ => Ok(()),
        }
    }
}
