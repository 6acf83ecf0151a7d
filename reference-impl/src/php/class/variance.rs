//! Whether every value of one declared type is a value of another.

use std::rc::Rc;

use super::Class;
use crate::php::syntax::ast::{ClassName, Name};
use crate::php::syntax::types::{DeclaredType, Keyword};

/// The answer, or the name of a class that is needed for it and does not exist yet.
pub(super) type Verdict = Result<bool, Name>;

/// The class with this name, if it exists.
pub(super) type Classes<'a> = &'a dyn Fn(&Name) -> Option<Rc<Class>>;

impl DeclaredType {
    /// With `self` and `parent` spelled out, as the code of `scope` means them.
    pub(crate) fn resolved(&self, scope: Option<&Class>) -> Self {
        let mut resolved = self.clone();
        for name in resolved.classes.iter_mut().flatten() {
            let class = match name.clone().into() {
                ClassName::Own => scope,
                ClassName::Parent => scope.and_then(|scope| scope.parent.as_deref()),
                _ => None,
            };
            if let Some(class) = class {
                *name = class.name.clone();
            }
        }
        resolved
    }
}

/// Each type comes with the class that declares it.
pub(super) fn is_subtype(
    (narrow, narrow_scope): (&DeclaredType, &Class),
    (wide, wide_scope): (&DeclaredType, &Class),
    classes: Classes,
) -> Verdict {
    if narrow.has(Keyword::Never) || (wide.has(Keyword::Mixed) && !narrow.has(Keyword::Void)) {
        return Ok(true);
    }
    let (narrow, wide) = (narrow.resolved(Some(narrow_scope)), wide.resolved(Some(wide_scope)));
    let covers = |names: &[Name]| covers_classes(&wide, names, classes);
    let keywords = narrow.keywords().iter().map(|&keyword| match keyword {
        _ if wide.has(keyword) => Ok(true),
        Keyword::False | Keyword::True => Ok(wide.has(Keyword::Bool)),
        Keyword::Array => Ok(wide.has(Keyword::Iterable)),
        Keyword::Iterable if wide.has(Keyword::Array) => covers(&["Traversable".into()]),
        Keyword::Static => covers(std::slice::from_ref(&narrow_scope.name)),
        _ => Ok(false),
    });
    all(keywords.chain(narrow.classes.iter().map(|names| covers(names))))
}

/// Whether `wide` takes an object that is an instance of all of `names`.
fn covers_classes(wide: &DeclaredType, names: &[Name], classes: Classes) -> Verdict {
    let find = |name: &Name| classes(name).ok_or_else(|| name.clone());
    let is_a = |wanted: &Name| {
        any(names.iter().map(|name| {
            if name.key == wanted.key {
                return Ok(true);
            }
            let (class, wanted) = (find(name)?, find(wanted)?);
            Ok(class.is_a(&wanted))
        }))
    };
    let as_object =
        wide.has(Keyword::Object).then(|| any(names.iter().map(|name| find(name).map(|_| true))));
    let as_iterable = wide.has(Keyword::Iterable).then(|| is_a(&"Traversable".into()));
    let as_classes = wide.classes.iter().map(|wanted| all(wanted.iter().map(is_a)));
    any(as_object.into_iter().chain(as_iterable).chain(as_classes))
}

/// One that is false decides, even if another is unknown.
pub(super) fn all(verdicts: impl IntoIterator<Item = Verdict>) -> Verdict {
    let mut overall = Ok(true);
    for verdict in verdicts {
        match verdict {
            Ok(false) => return Ok(false),
            _ => overall = overall.and(verdict),
        }
    }
    overall
}

fn any(verdicts: impl Iterator<Item = Verdict>) -> Verdict {
    all(verdicts.map(|verdict| verdict.map(|holds| !holds))).map(|none| !none)
}
