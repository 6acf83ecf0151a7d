//! What `@{CrossCast}` demands of its class.

use super::cast_method;
use crate::methodscript::error::{Compiled, invalid};
use crate::methodscript::syntax::ast::{Class, RoutineKind};
use crate::methodscript::types::Type;
use crate::methodscript::world::World;

pub(crate) fn check(world: &World<'_>, class: &Class) -> Compiled {
    let Some(annotation) = &class.annotation else { return Ok(()) };
    if !world.dialect.cross_cast {
        return invalid(annotation.line, "@{CrossCast} needs the feature cross-cast");
    }
    check_list(world, class, &annotation.listed)
        .and_then(|()| check_method(world, class, &annotation.listed))
        .or_else(|fault| invalid(annotation.line, fault))
}

fn check_list(world: &World<'_>, class: &Class, listed: &[Type]) -> Result<(), String> {
    let own = Type::Declared(class.name.clone());
    // cross-cast.annotation.form
    if listed.is_empty() {
        return Err(format!("the @{{CrossCast}} of {own} lists no type"));
    }
    // cross-cast.annotation.related
    let is_related = |other: &&Type| world.is_subtype(&own, other) || world.is_subtype(other, &own);
    match listed.iter().find(is_related) {
        Some(related) => Err(format!(
            "{own} cannot cross cast from {related}, which is itself, a supertype or a subtype"
        )),
        None => Ok(()),
    }
}

fn check_method(world: &World<'_>, class: &Class, listed: &[Type]) -> Result<(), String> {
    let own = Type::Declared(class.name.clone());
    // cross-cast.annotation.method
    let Some(cast) = cast_method(class).filter(|cast| cast.kind == RoutineKind::StaticMethod)
    else {
        return Err(format!("{own} has @{{CrossCast}}, so it must declare a static cast()"));
    };
    let [parameter] = cast.parameters.as_slice() else {
        return Err(format!("{own}::cast() must have exactly one parameter"));
    };
    // cross-cast.annotation.parameter
    let accepted = &parameter.variable.declared;
    if let Some(uncovered) = listed.iter().find(|listed| !world.is_subtype(listed, accepted)) {
        return Err(format!("{own} lists {uncovered}, but its cast() takes only {accepted}"));
    }
    // cross-cast.annotation.return
    if cast.returns != own {
        return Err(format!("{own}::cast() must return {own}, not {}", cast.returns));
    }
    Ok(())
}
