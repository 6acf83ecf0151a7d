//! What a program declares, and what follows from that without running it.

use std::collections::HashMap;

use super::error::{Compiled, Line, invalid, unsupported};
use super::limits;
use super::syntax::ast::{
    Callee, Class, Enum, Expr, ExprKind, Field, Routine, RoutineKind, Script,
};
use super::types::{Name, Type};
use super::value::Value;

/// The features that are on. The default is the plain language.
#[derive(Clone, Copy, Default)]
pub(crate) struct Dialect {
    pub(crate) cross_cast: bool,
}

pub(crate) struct World<'s> {
    pub(crate) script: &'s Script,
    pub(crate) dialect: Dialect,
    /// None for a name that has several definitions.
    procs: HashMap<&'s str, Option<&'s Routine>>,
    enums: HashMap<&'s str, &'s Enum>,
    /// Each class followed by its ancestors, in the order in which members are looked up.
    lineages: HashMap<&'s str, Vec<&'s Class>>,
}

impl<'s> World<'s> {
    pub(crate) fn new(script: &'s Script, dialect: Dialect) -> Compiled<Self> {
        let mut procs = HashMap::new();
        for proc in script.routines.iter().filter(|routine| routine.kind == RoutineKind::Proc) {
            procs.entry(&*proc.name).and_modify(|known| *known = None).or_insert(Some(proc));
        }
        let enums = script.enums.iter().map(|declared| (&*declared.name, declared)).collect();
        let classes = script.classes.iter().map(|class| (&*class.name, class)).collect();
        let lineages = (script.classes.iter())
            .map(|class| Ok((&*class.name, trace_lineage(class, &classes)?)))
            .collect::<Compiled<_>>()?;
        Ok(Self { script, dialect, procs, enums, lineages })
    }

    /// `methodscript.types.hierarchy`
    pub(crate) fn is_subtype(&self, narrow: &Type, wide: &Type) -> bool {
        match (narrow, wide) {
            (_, Type::Auto) => true,
            (_, Type::Mixed) => *narrow != Type::Void,
            (Type::Union(members), _) => members.iter().all(|one| self.is_subtype(one, wide)),
            (_, Type::Union(members)) => members.iter().any(|one| self.is_subtype(narrow, one)),
            _ if narrow == wide => true,
            (Type::Declared(name), Type::Declared(ancestor)) => {
                self.lineage(name).iter().any(|class| class.name == *ancestor)
            }
            _ => narrow.built_in_parent().is_some_and(|parent| self.is_subtype(&parent, wide)),
        }
    }

    pub(crate) fn is_instance(&self, value: &Value, wanted: &Type) -> bool {
        !matches!(value, Value::Null) && self.is_subtype(&value.own_type(), wanted)
    }

    fn proc(&self, name: &str) -> Option<&'s Routine> {
        *self.procs.get(name)?
    }

    pub(crate) fn enumeration(&self, name: &str) -> Option<&'s Enum> {
        self.enums.get(name).copied()
    }

    pub(crate) fn class(&self, name: &str) -> Option<&'s Class> {
        self.lineage(name).first().copied()
    }

    pub(crate) fn class_of(&self, declared: &Type) -> Option<&'s Class> {
        let Type::Declared(name) = declared else { return None };
        self.class(name)
    }

    pub(crate) fn lineage(&self, class: &str) -> &[&'s Class] {
        self.lineages.get(class).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn method(&self, class: &str, name: &str) -> Option<&'s Routine> {
        self.lineage(class).iter().find_map(|class| class.methods.get(name))
    }

    pub(crate) fn field(&self, class: &str, name: &str) -> Option<&'s Field> {
        self.lineage(class).iter().find_map(|class| class.fields.get(name))
    }

    /// The fields that an object has, in the order in which they get their initial values.
    pub(crate) fn instance_fields(&self, class: &str) -> impl Iterator<Item = &'s Field> {
        let mut owners = self.lineage(class).to_vec();
        // An ancestor has a shorter lineage than its descendant, in a diamond too.
        owners.sort_by_key(|owner| self.lineage(&owner.name).len());
        owners.into_iter().flat_map(|owner| owner.fields.values()).filter(move |field| {
            let winner = self.field(class, &field.name);
            !field.is_static && winner.is_some_and(|winner| winner.owner == field.owner)
        })
    }

    /// `methodscript.class.objects`. The default constructor is none.
    pub(crate) fn constructor(&self, class: &str, argument_count: usize) -> Option<&'s Routine> {
        let (own, ancestors) = self.lineage(class).split_first()?;
        let mut inherited = ancestors.iter().filter_map(|class| class.constructor.as_ref());
        own.constructor.as_ref().or_else(|| inherited.find(|found| found.takes(argument_count)))
    }

    /// The routine that a call names, where that is known without running the program.
    pub(crate) fn callee(&self, callee: &Callee, argument_count: usize) -> Option<&'s Routine> {
        match callee {
            Callee::Function(_) | Callee::Value => None,
            Callee::Proc(name) => self.proc(name),
            Callee::New(class) => self.constructor(class, argument_count),
            Callee::Static { class, name } => self.method(class, name),
            Callee::Method { receiver, name } => {
                self.method(&self.known_class(receiver)?.name, name)
            }
        }
    }

    /// `methodscript.class.receiver`
    pub(crate) fn known_class(&self, receiver: &Expr) -> Option<&'s Class> {
        match &receiver.kind {
            ExprKind::As { wanted, .. } => self.class_of(wanted),
            ExprKind::Call { callee: Callee::New(class), .. } => self.class(class),
            ExprKind::Call { callee, arguments } => {
                self.class_of(&self.callee(callee, arguments.len())?.returns)
            }
            _ => self.class_of(self.declared_type(receiver)?),
        }
    }

    /// The type that a variable or field is declared with. Other expressions have none.
    pub(crate) fn declared_type<'e>(&'e self, expr: &'e Expr) -> Option<&'e Type> {
        let field = match &expr.kind {
            ExprKind::Variable(variable) => return Some(&variable.declared),
            ExprKind::Static { owner, name } => self.field(owner, name),
            ExprKind::Field { receiver, name } => {
                self.field(&self.known_class(receiver)?.name, name)
            }
            _ => None,
        };
        Some(&field?.declared)
    }
}

/// `methodscript.class.inheritance`: depth first, and the first parent first.
fn trace_lineage<'s>(
    class: &'s Class,
    classes: &HashMap<&str, &'s Class>,
) -> Compiled<Vec<&'s Class>> {
    let mut lineage: Vec<&Class> = Vec::new();
    let mut pending = vec![class];
    while let Some(next) = pending.pop() {
        if lineage.iter().any(|seen| seen.name == next.name) {
            continue;
        }
        if lineage.len() > limits::ANCESTORS {
            let (name, limit) = (&class.name, limits::ANCESTORS);
            return invalid(class.line, format!("{name} has more than {limit} ancestors"));
        }
        lineage.push(next);
        for parent in next.parents.iter().rev() {
            if *parent == class.name {
                return invalid(class.line, format!("{parent} is its own ancestor"));
            }
            pending.push(find_parent(parent, next.line, classes)?);
        }
    }
    Ok(lineage)
}

fn find_parent<'s>(
    name: &Name,
    line: Line,
    classes: &HashMap<&str, &'s Class>,
) -> Compiled<&'s Class> {
    match (classes.get(&**name), Type::built_in(name)) {
        (Some(parent), _) => Ok(parent),
        (None, Some(Type::Exception(_))) => unsupported(line, "extending an exception"),
        (None, _) => invalid(line, format!("cannot extend {name}: there is no such class")),
    }
}
