//! The built-in functions, classes and constants. They are built once for each thread and edition.

mod arguments;
mod builtin;
mod classes;
mod constants;
mod dump;
mod functions;
mod misuse;
mod names;
mod native;
mod signature;

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::names::{Names, Sort};
use super::class::{Class, Function};
use super::dialect::Dialect;
use super::edition::Edition;
use super::rfc::xp_cast;
use super::stop::Run;
use super::value::{OrderedMap, Value};

pub(crate) use arguments::Arguments;
pub(crate) use builtin::{Builtin, BuiltinClass, class, function, interface, promise};
pub(crate) use misuse::constant_in_use;
pub(crate) use native::Native;

#[derive(Default)]
pub(crate) struct Library {
    edition: Edition,
    names: Names,
    /// By lowercase name.
    functions: OrderedMap<Rc<Function>>,
    classes: OrderedMap<Rc<Class>>,
}

thread_local! {
    /// By edition, and by whether xp-cast is on.
    static BUILT: RefCell<FxHashMap<(Edition, bool), Rc<Library>>> = RefCell::default();
}

impl Library {
    pub(crate) fn of(dialect: Dialect) -> Rc<Self> {
        BUILT.with_borrow_mut(|built| {
            let entry = built.entry((dialect.edition, dialect.xp_cast));
            entry.or_insert_with(|| Rc::new(Self::build(dialect))).clone()
        })
    }

    /// The function with this lowercase name. One that only real PHP has is unsupported.
    pub(crate) fn find_function(&self, key: &[u8]) -> Run<Option<Rc<Function>>> {
        match self.functions.get(key) {
            Some(function) => Ok(Some(function.clone())),
            None => self.names.missing(Sort::Function, key),
        }
    }

    /// The class with this lowercase name. One that only real PHP has is unsupported.
    pub(crate) fn find_class(&self, key: &[u8]) -> Run<Option<Rc<Class>>> {
        match self.classes.get(key) {
            Some(class) => Ok(Some(class.clone())),
            None => self.names.missing(Sort::Class, key),
        }
    }

    /// The constant of this name. One that only real PHP has is unsupported.
    pub(crate) fn find_constant(&self, name: &[u8]) -> Run<Option<Value>> {
        let known = self.names.find(Sort::Constant, name);
        match known.and_then(|name| constants::value(name, self.edition)) {
            Some(value) => Ok(Some(value)),
            None => self.names.missing(Sort::Constant, name),
        }
    }

    /// A class that the library is known to have.
    pub(crate) fn class(&self, name: &str) -> Rc<Class> {
        self.optional_class(name).unwrap_or_else(|| unreachable!("the library lacks {name}"))
    }

    /// A class that some editions have.
    pub(crate) fn optional_class(&self, name: &str) -> Option<Rc<Class>> {
        self.classes.get(name.to_ascii_lowercase().as_bytes()).cloned()
    }

    fn has_class(&self, class: &Class) -> bool {
        self.classes.contains_key(&class.name.key)
    }

    fn build(Dialect { edition, xp_cast, .. }: Dialect) -> Self {
        let mut library = Self { edition, ..Self::default() };
        let names = Names::of(edition);
        let (more_functions, more_classes) =
            if xp_cast { (xp_cast::FUNCTIONS, xp_cast::CLASSES) } else { Default::default() };
        let functions = functions::ALL.iter().copied().flatten().filter(|own| names.has(own.name));
        for builtin in functions.filter(|own| own.life.includes(edition)).chain(more_functions) {
            library.functions.insert(builtin.name.into(), Rc::new(builtin.to_function(edition)));
        }
        let classes = classes::ALL.into_iter().flatten().filter(|own| names.has(own.name));
        for builtin in classes.filter(|own| own.life.includes(edition)).chain(more_classes) {
            let class = builtin.link(&library);
            library.classes.insert(class.name.key.clone(), class);
        }
        Self { names, ..library }
    }
}
