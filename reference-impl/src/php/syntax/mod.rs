//! From source text to a tree, with every check that PHP makes while it compiles.

pub(crate) mod ast;
pub(crate) mod declaration;
mod lexer;
mod parser;
mod token;
pub(crate) mod types;

pub(crate) use parser::{Compiler, is_magic, is_superglobal, parse, special_constant};
