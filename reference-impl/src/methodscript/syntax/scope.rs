//! `methodscript.variables.scope`: the type that the compiler knows a variable by.

use std::collections::HashMap;

use super::ast::{THIS, Variable};
use crate::methodscript::error::{Compiled, Line, invalid};
use crate::methodscript::types::Type;

/// The variables of one proc or method, one field's initial value, or the top level.
pub(super) struct Scope<'t> {
    place: Place,
    /// The declarations in force, by block, the innermost last.
    blocks: Vec<HashMap<&'t str, Type>>,
    /// How often a variable has been named.
    pub(super) mentions: usize,
}

/// What `@this` is there.
pub(super) enum Place {
    OutsideClasses,
    StaticMember,
    InstanceOf(Type),
}

impl<'t> Scope<'t> {
    pub(super) fn new(place: Place) -> Self {
        Self { place, blocks: vec![HashMap::new()], mentions: 0 }
    }

    pub(super) fn open_block(&mut self) {
        self.blocks.push(HashMap::new());
    }

    pub(super) fn close_block(&mut self) {
        self.blocks.pop();
    }

    pub(super) fn declare(
        &mut self,
        name: &'t str,
        declared: Type,
        line: Line,
    ) -> Compiled<Variable> {
        if self.is_this(name) {
            return invalid(line, "@this cannot be declared");
        }
        let block = self.blocks.last_mut().expect("the outermost block is never closed");
        block.insert(name, declared);
        self.resolve(name, line)
    }

    pub(super) fn resolve(&mut self, name: &'t str, line: Line) -> Compiled<Variable> {
        self.mentions += 1;
        let declared = match &self.place {
            Place::InstanceOf(class) if name == THIS => Some(class),
            Place::StaticMember if name == THIS => {
                return invalid(line, "@this does not exist in a static member");
            }
            _ => self.blocks.iter().rev().find_map(|block| block.get(name)),
        };
        Ok(Variable { name: name.into(), declared: declared.cloned().unwrap_or(Type::Auto) })
    }

    pub(super) fn is_this(&self, name: &str) -> bool {
        name == THIS && !matches!(self.place, Place::OutsideClasses)
    }
}
