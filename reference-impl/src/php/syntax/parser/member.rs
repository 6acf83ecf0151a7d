//! The constants, properties and methods of a class.

use std::rc::Rc;

use super::{Parser, VARIABLE};
use crate::php::complaint::{class, compile, signature};
use crate::php::edition::Change;
use crate::php::stop::{Run, unsupported};
use crate::php::syntax::ast::ExpressionKind;
use crate::php::syntax::declaration::{
    ClassDeclaration, ClassKind, ConstantDeclaration, FunctionDeclaration, Modifiers,
    PropertyDeclaration, Visibility,
};
use crate::php::syntax::token::Kind;
use crate::php::syntax::types::{DeclaredType, Keyword};
use crate::php::value::Str;

impl Parser<'_> {
    pub(super) fn member_declaration(&mut self, class: &mut ClassDeclaration) -> Run<()> {
        if self.at("use") {
            return unsupported("traits");
        }
        let may_change_return_type = self.attribute("returntypewillchange")?;
        let is_var = self.eat("var");
        let written = if is_var { Some(Default::default()) } else { self.modifiers()? };
        let (modifiers, is_readonly) = written.unwrap_or_default();
        match self.peek() {
            Kind::Fixed("function") if is_readonly => {
                self.refuse("Cannot use 'readonly' as method modifier")
            }
            Kind::Fixed("function") if !is_var => {
                let header = FunctionDeclaration {
                    modifiers,
                    may_change_return_type,
                    ..self.function_header()
                };
                self.method(class, header)
            }
            _ if may_change_return_type => unsupported("attributes"),
            Kind::Fixed("const") if is_readonly => {
                self.refuse("Cannot use 'readonly' as constant modifier")
            }
            Kind::Fixed("const") if written.is_none() || self.has(Change::Php7Syntax) => {
                self.class_constants(class, modifiers)
            }
            _ if written.is_some() => self.properties(class, modifiers, is_readonly),
            _ if self.has(Change::Php7Syntax) => {
                self.expected("function (T_FUNCTION) or const (T_CONST)")
            }
            _ => self.expected("function (T_FUNCTION)"),
        }
    }

    /// The modifiers if there are any, and whether `readonly` is among them.
    pub(super) fn modifiers(&mut self) -> Run<Option<(Modifiers, bool)>> {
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
                "readonly" => {}
                _ => break,
            }
            self.advance();
            if self.at("(") && self.peek_at(2) == Kind::Fixed(")") && self.has(Change::Php84Syntax)
            {
                return unsupported("asymmetric visibility");
            }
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
        Ok((!seen.is_empty()).then_some((modifiers, seen.contains(&"readonly"))))
    }

    fn class_constants(&mut self, class: &mut ClassDeclaration, modifiers: Modifiers) -> Run<()> {
        self.advance();
        let refused = [
            ("static", modifiers.is_static),
            ("abstract", modifiers.is_abstract),
            ("final", modifiers.is_final && !self.has(Change::Php81Syntax)),
        ];
        if let Some((word, _)) = refused.into_iter().find(|&(_, is_refused)| is_refused) {
            return self.refuse(format!("Cannot use '{word}' as constant modifier"));
        }
        let is_typed = self.has(Change::TypedConstants) && self.peek_at(1) != Kind::Fixed("=");
        let declared_type = if is_typed { self.declared_type(true)? } else { None };
        self.list_until(";", |parser| {
            parser.class_constant(class, modifiers, declared_type.clone())
        })
        .map(drop)
    }

    fn class_constant(
        &mut self,
        class: &mut ClassDeclaration,
        modifiers: Modifiers,
        declared_type: Option<DeclaredType>,
    ) -> Run<()> {
        let name = self.member_identifier()?;
        if name.to_lowercase().is("class") {
            return self.refuse("A class constant must not be called 'class'; it is reserved for class name fetching");
        }
        self.expect("=")?;
        let (mut value, owner) = (self.member_value()?, &class.name);
        if matches!(value.kind, ExpressionKind::Array(_)) {
            self.complain(compile::array_constant("in class constants"))?;
        }
        if let Some(declared) = &declared_type {
            let member = format!("{owner}::{name}");
            if holds_nothing(declared) {
                return self.refuse(format!("Class constant {member} cannot have type {declared}"));
            }
            if !self.fit_default(&mut value, declared) {
                return self.reject(signature::constant_value(
                    &member,
                    declared,
                    value.as_literal(),
                ));
            }
        }
        let constant = ConstantDeclaration { declared_type, modifiers, value };
        match class.constants.insert(name.clone(), Rc::new(constant)) {
            Some(_) => self.refuse(format!("Cannot redefine class constant {owner}::{name}")),
            None => Ok(()),
        }
    }

    fn properties(
        &mut self,
        class: &mut ClassDeclaration,
        modifiers: Modifiers,
        is_readonly: bool,
    ) -> Run<()> {
        let declared_type =
            if self.has(Change::TypeDeclarations) { self.declared_type(false)? } else { None };
        self.list_until(";", |parser| {
            if parser.peek() != Kind::Variable {
                return parser.expected(VARIABLE);
            }
            let name = Str::from(&parser.advance().text[1..]);
            let mut default = if parser.eat("=") { Some(parser.member_value()?) } else { None };
            if parser.at("{") && parser.has(Change::Php84Syntax) {
                return unsupported("property hooks");
            }
            if let Some((default, declared)) = default.as_mut().zip(declared_type.as_ref())
                && !holds_nothing(declared)
                && !parser.fit_default(default, declared)
            {
                let member = format!("{}::${name}", class.name);
                return parser.reject(signature::property_default(
                    &member,
                    declared,
                    default.as_literal(),
                ));
            }
            let (declared_type, default) =
                (declared_type.clone().map(Rc::new), default.map(Rc::new));
            parser.add_property(
                class,
                name,
                PropertyDeclaration { declared_type, modifiers, is_readonly, default },
            )
        })
        .map(drop)
    }

    fn add_property(
        &mut self,
        class: &mut ClassDeclaration,
        name: Str,
        mut property: PropertyDeclaration,
    ) -> Run<()> {
        property.is_readonly |= class.is_readonly;
        let PropertyDeclaration { declared_type, modifiers, is_readonly, default } = &property;
        let member = format!("{}::${name}", class.name);
        if class.kind == ClassKind::Interface {
            return self.reject(class::interface_property());
        }
        if modifiers.is_final {
            self.complain(class::final_property(&member))?;
        }
        let refusal = match declared_type {
            _ if modifiers.is_abstract => "Properties cannot be declared abstract".to_owned(),
            Some(declared) if holds_nothing(declared) => {
                return self.reject(signature::unfit_for_property(&member, declared));
            }
            _ if class.properties.contains_key(&name) => format!("Cannot redeclare {member}"),
            None if *is_readonly => format!("Readonly property {member} must have type"),
            _ if *is_readonly && default.is_some() => {
                format!("Readonly property {member} cannot have default value")
            }
            _ if *is_readonly && modifiers.is_static => {
                format!("Static property {member} cannot be readonly")
            }
            _ => {
                class.properties.insert(name, property);
                return Ok(());
            }
        };
        self.refuse(refusal)
    }

    fn method(&mut self, class: &mut ClassDeclaration, mut header: FunctionDeclaration) -> Run<()> {
        header.name = self.member_identifier()?.into();
        if header.name.key.is("__destruct") {
            return unsupported("destructors");
        }
        let method = self.inside(header, |parser| {
            parser.check_method_header(class)?;
            parser.note_constructor(class)?;
            parser.function.modifiers.is_abstract |= class.kind == ClassKind::Interface;
            for (name, property) in parser.parameters()? {
                parser.add_property(class, name, property)?;
            }
            parser.return_type()?;
            parser.check_magic_signature(&class.name)?;
            let has_body = !parser.eat(";");
            match has_body {
                true if parser.at("{") => parser.body()?,
                true => return parser.expected("';' or '{'"),
                false => {}
            }
            parser.complain_of_function(class::method_body(class, &parser.function, has_body))
        })?;
        class.methods.insert(method.name.key.clone(), Rc::new(method));
        Ok(())
    }

    fn check_method_header(&mut self, class: &ClassDeclaration) -> Run<()> {
        let (member, modifiers) = (self.function_name(), self.function.modifiers);
        let Modifiers { visibility, is_static, is_abstract, is_final } = modifiers;
        if class.kind == ClassKind::Interface
            && (visibility != Visibility::Public || is_abstract || is_final)
        {
            return self.reject(class::interface_method_modifiers(&member, modifiers));
        }
        if is_static && is_abstract {
            self.complain(class::abstract_static(&member))?;
        }
        if is_final
            && visibility == Visibility::Private
            && !self.function.name.key.is("__construct")
        {
            self.complain_of_function(class::final_private())?;
        }
        if class.methods.contains_key(&self.function.name.key) {
            return self.refuse(format!("Cannot redeclare {member}()"));
        }
        self.check_magic_modifiers(&class.name)
    }

    /// `__construct` is the constructor. Without it, a method with the name of its class once was.
    fn note_constructor(&mut self, class: &mut ClassDeclaration) -> Run<()> {
        let key = self.function.name.key.clone();
        if class.kind == ClassKind::Interface {
            return Ok(());
        }
        if key == class.name.key && !self.has(Change::Php7DeprecationsRemoved) {
            class.constructor.get_or_insert(key);
        } else if key.is("__construct") && class.constructor.replace(key).is_some() {
            self.complain(class::second_constructor(&class.name))?;
        }
        Ok(())
    }
}

/// Whether no property or constant may have this type.
fn holds_nothing(declared: &DeclaredType) -> bool {
    [Keyword::Void, Keyword::Never, Keyword::Callable]
        .into_iter()
        .any(|keyword| declared.has(keyword))
}
