//! Enums and classes. Wherever they stand, they belong to the whole script.

use std::collections::HashSet;
use std::rc::Rc;

use indexmap::IndexMap;

use super::ast::{Annotation, Class, Enum, Field};
use super::lexer::{Lexeme, Token};
use super::scope::Place;
use super::{Parser, subset};
use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::types::{Name, Type};
use crate::methodscript::value::Constant;

const MODIFIERS: [&str; 5] = ["public", "protected", "private", "static", "abstract"];

/// What stands before a class, an enum or a member.
#[derive(Default)]
struct Modifiers {
    annotation: Option<Annotation>,
    is_static: bool,
    is_abstract: bool,
}

impl Modifiers {
    /// `cross-cast.annotation.form`
    fn refuse_annotation(&self) -> Compiled {
        let Some(annotation) = &self.annotation else { return Ok(()) };
        invalid(annotation.line, "@{CrossCast} stands once, before a class")
    }
}

/// The names of all enums and classes, which may be used before they are declared.
pub(super) fn type_names<'t>(lexemes: &[Lexeme<'t>]) -> Compiled<HashSet<&'t str>> {
    let mut names = HashSet::new();
    for pair in lexemes.windows(2) {
        // methodscript.names.unique
        if let (Token::Word("class" | "enum"), &Token::Word(name)) =
            (&pair[0].token, &pair[1].token)
            && (Type::built_in(name).is_some() || !names.insert(name))
        {
            return invalid(pair[1].line, format!("the type {name} already exists"));
        }
    }
    Ok(names)
}

impl Parser<'_> {
    /// Parses an enum or a class if one comes next, and tells whether one did.
    pub(super) fn type_declaration(&mut self) -> Compiled<bool> {
        let start = self.position;
        let modifiers = self.modifiers()?;
        let is_named = matches!(self.peek_at(1), Token::Word(_));
        if is_named && self.eat("class") {
            return self.class(modifiers).map(|()| true);
        }
        modifiers.refuse_annotation()?;
        if is_named && self.eat("enum") {
            return self.enumeration().map(|()| true);
        }
        if self.position == start { Ok(false) } else { self.outside_the_subset() }
    }

    fn modifiers(&mut self) -> Compiled<Modifiers> {
        let mut modifiers = Modifiers::default();
        loop {
            match *self.peek() {
                Token::Symbol("@{") => self.annotation(&mut modifiers)?,
                Token::Word(word) if MODIFIERS.contains(&word) => {
                    modifiers.is_static |= word == "static";
                    modifiers.is_abstract |= word == "abstract";
                    self.advance();
                }
                Token::Word(word) if subset::is_other_keyword(word) => {
                    return unsupported(self.line(), format!("`{word}`"));
                }
                _ => return Ok(modifiers),
            }
        }
    }

    /// `cross-cast.annotation.form`
    fn annotation(&mut self, modifiers: &mut Modifiers) -> Compiled {
        let line = self.line();
        self.expect("@{")?;
        match self.word("the name of an annotation")? {
            "CrossCast" if modifiers.annotation.is_some() => {
                return invalid(line, "the class already has a @{CrossCast}");
            }
            "CrossCast" => {
                modifiers.annotation = Some(Annotation { line, listed: self.listed_types()? });
            }
            "Override" => {}
            other => return unsupported(line, format!("the annotation @{{{other}}}")),
        }
        self.expect("}")
    }

    fn listed_types(&mut self) -> Compiled<Vec<Type>> {
        let groups = self.list(|parser| {
            if parser.is_ahead(1, "(") && parser.eat("array") {
                Ok(parser.list(Self::union_members)?.concat())
            } else {
                parser.union_members()
            }
        })?;
        Ok(groups.concat())
    }

    fn enumeration(&mut self) -> Compiled {
        let name = Name::from(self.word("the name of an enum")?);
        self.expect("{")?;
        let has_inner_block = self.is_ahead(1, "{") && self.eat("enums") && self.eat("{");
        let constants = self.constants(&name)?;
        if has_inner_block {
            self.expect("}")?;
        }
        if self.at("(") || MODIFIERS.iter().any(|modifier| self.at(modifier)) {
            return unsupported(self.line(), "an enum with members");
        }
        self.script.enums.push(Enum { name, constants });
        self.expect("}")
    }

    fn constants(&mut self, enum_name: &Name) -> Compiled<IndexMap<Name, Rc<Constant>>> {
        let mut constants = IndexMap::new();
        while let Token::Word(word) = *self.peek() {
            let constant = Constant { enum_name: enum_name.clone(), name: word.into() };
            if constants.insert(constant.name.clone(), Rc::new(constant)).is_some() {
                return invalid(self.line(), format!("{enum_name}::{word} is already declared"));
            }
            self.advance();
            if self.at("(") {
                return unsupported(self.line(), "an enum constant with arguments");
            }
            if !self.eat(",") {
                break;
            }
        }
        self.eat(";");
        Ok(constants)
    }

    fn class(&mut self, modifiers: Modifiers) -> Compiled {
        let mut class = Class {
            line: self.line(),
            name: self.word("the name of a class")?.into(),
            is_abstract: modifiers.is_abstract,
            annotation: modifiers.annotation,
            parents: self.parents()?,
            fields: IndexMap::new(),
            constructor: None,
            methods: IndexMap::new(),
        };
        if self.at("<") || self.at("implements") {
            return unsupported(self.line(), "a generic class or an interface");
        }
        self.expect("{")?;
        while !self.eat("}") {
            if !self.eat(";") {
                self.member(&mut class)?;
            }
        }
        self.script.classes.push(class);
        Ok(())
    }

    fn parents(&mut self) -> Compiled<Vec<Name>> {
        let mut parents = Vec::new();
        while self.eat(if parents.is_empty() { "extends" } else { "," }) {
            parents.push(self.word("the name of a class")?.into());
        }
        Ok(parents)
    }

    fn member(&mut self, class: &mut Class) -> Compiled {
        let modifiers = self.modifiers()?;
        modifiers.refuse_annotation()?;
        let line = self.line();
        if self.at("class") || self.at("enum") {
            return unsupported(line, "a type inside a class");
        }
        let place = match modifiers.is_static {
            true => Place::StaticMember,
            false => Place::InstanceOf(Type::Declared(class.name.clone())),
        };
        if self.at_declaration() || matches!(self.peek(), Token::Variable(_)) {
            return self.field(class, place, line);
        }
        let returns = (!self.is_ahead(1, "(")).then(|| self.return_type()).transpose()?;
        let name = self.word("the name of a method")?;
        let earlier = if returns.is_none() && !modifiers.is_static && *name == *class.name {
            class.constructor.replace(self.method(name, Type::Void, place)?)
        } else {
            let method = self.method(name, returns.unwrap_or(Type::Auto), place)?;
            class.methods.insert(method.name.clone(), method)
        };
        earlier.map_or(Ok(()), |_| unsupported(line, format!("overloading {name}()")))
    }

    fn field(&mut self, class: &mut Class, place: Place, line: Line) -> Compiled {
        let (is_static, declared) = (matches!(place, Place::StaticMember), self.optional_type()?);
        let name = Name::from(self.variable_name()?);
        let initial = self.in_own_scope(place, Self::initial_value)?;
        let owner = class.name.clone();
        let field = Field { owner, name: name.clone(), is_static, declared, initial };
        match class.fields.insert(name.clone(), field) {
            Some(_) => invalid(line, format!("the field @{name} is already declared")),
            None => Ok(()),
        }
    }
}
