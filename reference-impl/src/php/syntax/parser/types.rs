//! Declared types, and which of them make no sense.

use super::Parser;
use crate::php::complaint::{compile_error, signature};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::syntax::token::Kind;
use crate::php::syntax::types::{DeclaredType, Keyword};

enum Member {
    Keyword(Keyword),
    /// One class, or an intersection of several.
    Classes(Vec<Name>),
}

impl Parser<'_> {
    /// Reads a type, if one is next. Only that of a result may be `static`.
    pub(super) fn declared_type(&mut self, is_result: bool) -> Run<Option<DeclaredType>> {
        let is_nullable = self.has(Change::TypeDeclarations) && self.eat("?");
        let starts = match self.peek() {
            Kind::Identifier | Kind::Fixed("array" | "callable") => true,
            Kind::Fixed("static") => is_result && self.has(Change::UnionTypes),
            Kind::Fixed("(") => self.has(Change::StandaloneTypes),
            _ => false,
        };
        if !starts {
            return if is_nullable { self.unexpected() } else { Ok(None) };
        }
        let mut declared = DeclaredType::default();
        let first = if is_nullable {
            self.simple_type(is_result)?
        } else {
            self.member_type(is_result, true)?
        };
        self.add_member(&mut declared, first)?;
        while !is_nullable && self.has(Change::UnionTypes) && self.eat("|") {
            let member = self.member_type(is_result, false)?;
            self.add_member(&mut declared, member)?;
        }
        self.check_union(&mut declared, is_nullable)?;
        Ok(Some(declared))
    }

    /// An intersection stands `alone`, or else in parentheses.
    fn member_type(&mut self, is_result: bool, alone: bool) -> Run<Member> {
        let is_enclosed = self.has(Change::StandaloneTypes) && self.eat("(");
        let mut members = vec![self.simple_type(is_result)?];
        while (alone || is_enclosed)
            && self.has(Change::NeverAndIntersectionTypes)
            && !matches!(self.peek_at(1), Kind::Variable | Kind::Fixed("..."))
            && self.eat("&")
        {
            members.push(self.simple_type(is_result)?);
        }
        if is_enclosed {
            self.expect(")")?;
        }
        if (is_enclosed && members.len() == 1)
            || (alone && members.len() > 1 && is_enclosed != self.at("|"))
        {
            return self.unexpected();
        }
        if members.len() == 1 { Ok(members.remove(0)) } else { self.intersection(members) }
    }

    fn intersection(&mut self, members: Vec<Member>) -> Run<Member> {
        let mut names: Vec<Name> = Vec::new();
        for member in members {
            let name = match member {
                Member::Keyword(Keyword::Iterable) if self.has(Change::IterableAsUnion) => {
                    return self
                        .refuse("Type Traversable|array cannot be part of an intersection type");
                }
                Member::Keyword(keyword) => Name::from(keyword.to_string()),
                Member::Classes(mut classes) => classes.remove(0),
            };
            if self.is_reserved(&name) || self.keyword(&name).is_some() {
                self.refuse_type(format!("Type {name} cannot be part of an intersection type"))?;
            }
            if names.iter().any(|earlier| earlier.key == name.key) {
                self.refuse_type(format!("Duplicate type {name} is redundant"))?;
            }
            names.push(name);
        }
        Ok(Member::Classes(names))
    }

    fn simple_type(&mut self, is_result: bool) -> Run<Member> {
        match self.peek() {
            Kind::Identifier | Kind::Fixed("array" | "callable") => {}
            Kind::Fixed("static") if is_result => {}
            _ => return self.unexpected(),
        }
        let is_qualified = self.tokens[self.position].text.starts_with(b"\\");
        let name = Name::from(self.global_name());
        let class = ClassName::from(name.clone());
        self.check_relative_class(&class)?;
        match self.keyword(&name) {
            Some(keyword) if is_qualified => {
                self.refuse_type(format!("Type declaration '{keyword}' must be unqualified"))?;
            }
            Some(keyword) => return Ok(Member::Keyword(keyword)),
            None if matches!(class, ClassName::Named(_)) && self.is_reserved(&name) => {
                self.complain_of_function(signature::reserved_name(&name))?;
            }
            None if !is_qualified => {
                self.complain_of_function(signature::confusable_type(&name))?
            }
            None => {}
        }
        Ok(Member::Classes(vec![name]))
    }

    /// The built-in type that this edition knows by `name`.
    fn keyword(&self, name: &Name) -> Option<Keyword> {
        let keyword = Keyword::named(&name.key)?;
        let change = match keyword {
            Keyword::Array | Keyword::Callable => return Some(keyword),
            Keyword::Mixed | Keyword::Static | Keyword::False | Keyword::Null => Change::UnionTypes,
            Keyword::Never => Change::NeverAndIntersectionTypes,
            Keyword::True => Change::StandaloneTypes,
            _ => Change::TypeDeclarations,
        };
        self.has(change).then_some(keyword)
    }

    /// Whether no class may have this name.
    pub(super) fn is_reserved(&self, name: &Name) -> bool {
        let is_literal = matches!(&*name.key, b"null" | b"true" | b"false");
        !matches!(name.clone().into(), ClassName::Named(_))
            || (self.has(Change::TypeDeclarations) && (is_literal || self.keyword(name).is_some()))
    }

    /// `self`, `parent` and `static` need a class, where the compiler can tell that there is none.
    pub(super) fn check_relative_class(&mut self, name: &ClassName) -> Run<()> {
        let is_in_function = !self.function.name.text.is_empty();
        match (name, &self.class) {
            _ if self.function.is_closure() => Ok(()),
            (ClassName::Own | ClassName::Parent | ClassName::Called, None) if is_in_function => {
                self.complain(signature::no_relative_class(name, false))
            }
            (ClassName::Parent, Some(class))
                if !class.has_parent && (is_in_function || self.peek() != Kind::Fixed("::")) =>
            {
                self.complain(signature::no_relative_class(name, true))
            }
            _ => Ok(()),
        }
    }

    fn add_member(&mut self, declared: &mut DeclaredType, member: Member) -> Run<()> {
        let keyword = match member {
            Member::Classes(names) => return self.add_classes(declared, names),
            Member::Keyword(Keyword::Iterable) if self.has(Change::IterableAsUnion) => {
                self.add_member(declared, Member::Keyword(Keyword::Array))?;
                return self.add_classes(declared, vec!["Traversable".into()]);
            }
            Member::Keyword(keyword) => keyword,
        };
        let repeated = match keyword {
            Keyword::False | Keyword::True if declared.has(Keyword::Bool) => Some(keyword),
            Keyword::Bool => [Keyword::Bool, Keyword::False, Keyword::True]
                .into_iter()
                .find(|&own| declared.has(own)),
            _ => declared.has(keyword).then_some(keyword),
        };
        declared.add(keyword);
        if declared.has(Keyword::Mixed) && (declared.len() > 1 || repeated.is_some()) {
            return self.refuse_type("Type mixed can only be used as a standalone type");
        }
        if let Some(repeated) = repeated {
            return self.refuse_type(format!("Duplicate type {repeated} is redundant"));
        }
        if declared.has(Keyword::False) && declared.has(Keyword::True) {
            return self
                .refuse_type("Type contains both true and false, bool should be used instead");
        }
        Ok(())
    }

    fn add_classes(&mut self, declared: &mut DeclaredType, names: Vec<Name>) -> Run<()> {
        let includes = |all: &[Name], part: &[Name]| {
            part.iter().all(|name| all.iter().any(|own| own.key == name.key))
        };
        let text = |names: &[Name]| names.iter().map(Name::to_string).collect::<Vec<_>>().join("&");
        for earlier in &declared.classes {
            let (wide, narrow) =
                if earlier.len() <= names.len() { (earlier, &names) } else { (&names, earlier) };
            if includes(narrow, wide) {
                let (wide_text, narrow_text) = (text(wide), text(narrow));
                return self.refuse_type(match (narrow.len(), wide.len() == narrow.len()) {
                    (1, _) => format!("Duplicate type {narrow_text} is redundant"),
                    (_, true) => format!("Type {narrow_text} is redundant with type {wide_text}"),
                    (_, false) => format!("Type {narrow_text} is redundant as it is more restrictive than type {wide_text}"),
                });
            }
        }
        declared.classes.push(names);
        Ok(())
    }

    fn check_union(&mut self, declared: &mut DeclaredType, is_nullable: bool) -> Run<()> {
        let is_traversable =
            |names: &Vec<Name>| matches!(&names[..], [name] if name.key.is("traversable"));
        let names_class = declared.has(Keyword::Static)
            || declared
                .classes
                .iter()
                .any(|names| !(is_traversable(names) && declared.has(Keyword::Array)));
        let redundant = if declared.has(Keyword::Object) && names_class {
            Some("object and a class type")
        } else if declared.has(Keyword::Iterable) && declared.has(Keyword::Array) {
            Some("iterable and array")
        } else if declared.has(Keyword::Iterable) && declared.classes.iter().any(is_traversable) {
            Some("iterable and Traversable")
        } else {
            None
        };
        if let Some(pair) = redundant {
            return self
                .refuse_type(format!("Type {declared} contains both {pair}, which is redundant"));
        }
        if declared.has(Keyword::Mixed) && (is_nullable || declared.len() > 1) {
            return self.refuse_type(match is_nullable {
                true => "Type mixed cannot be marked as nullable since mixed already includes null",
                false => "Type mixed can only be used as a standalone type",
            });
        }
        if declared.has(Keyword::Null) && is_nullable && self.has(Change::StandaloneTypes) {
            return self.refuse_type("null cannot be marked as nullable");
        }
        if is_nullable {
            declared.add(Keyword::Null);
        }
        self.complain_of_function(signature::misplaced_keyword(declared))
    }

    fn refuse_type(&mut self, text: impl Into<String>) -> Run<()> {
        self.complain_of_function(compile_error(text))
    }
}
