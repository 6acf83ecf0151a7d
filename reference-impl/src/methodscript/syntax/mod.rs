//! Text to tree, by recursive descent. This file has the parser's means of moving over tokens.
//!
//! MethodScript gives a meaning to almost any row of tokens, and often a surprising one. So text
//! that this parser cannot read is an error only where MethodScript surely refuses it too.

pub(super) mod ast;
mod brackets;
mod calls;
mod control;
mod declarations;
mod expressions;
mod lexer;
mod operands;
mod routines;
mod scope;
mod sequences;
pub(super) mod subset;
mod switches;
mod type_names;

use std::collections::HashSet;
use std::str;

use self::ast::Script;
use self::lexer::{Lexeme, Token};
use self::scope::{Place, Scope};
use super::error::{Compiled, Line, invalid, unsupported};
use super::limits;

pub(super) fn parse(source: &[u8]) -> Compiled<Script> {
    let lexemes = lexer::tokenize(decode(source)?)?;
    let mut parser = Parser {
        ends: brackets::ends(&lexemes)?,
        own_types: declarations::type_names(&lexemes)?,
        lexemes,
        position: 0,
        depth: 0,
        scope: Scope::new(Place::OutsideClasses),
        script: Script::default(),
    };
    let body = parser.sequence()?;
    if *parser.peek() != Token::End {
        return parser.outside_the_subset();
    }
    Ok(Script { body: Some(body), ..parser.script })
}

fn decode(source: &[u8]) -> Compiled<&str> {
    if source.len() > limits::SOURCE_BYTES {
        return invalid(1, format!("the program is longer than {} bytes", limits::SOURCE_BYTES));
    }
    str::from_utf8(source).or_else(|error| {
        let line = source[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
        invalid(line as Line, "the program is not UTF-8")
    })
}

struct Parser<'t> {
    lexemes: Vec<Lexeme<'t>>,
    /// As [`brackets::ends`] gives them.
    ends: Vec<usize>,
    /// The classes and enums of the program.
    own_types: HashSet<&'t str>,
    position: usize,
    depth: usize,
    scope: Scope<'t>,
    script: Script,
}

impl<'t> Parser<'t> {
    fn peek(&self) -> &Token<'t> {
        self.peek_at(0)
    }

    fn peek_at(&self, offset: usize) -> &Token<'t> {
        &self.lexeme(offset).token
    }

    fn lexeme(&self, offset: usize) -> &Lexeme<'t> {
        &self.lexemes[(self.position + offset).min(self.lexemes.len() - 1)]
    }

    fn previous(&self) -> &Lexeme<'t> {
        &self.lexemes[self.position.saturating_sub(1)]
    }

    fn line(&self) -> Line {
        self.lexeme(0).line
    }

    fn advance(&mut self) {
        self.position = (self.position + 1).min(self.lexemes.len() - 1);
    }

    /// Whether the next token is this word or symbol.
    fn at(&self, text: &str) -> bool {
        self.is_ahead(0, text)
    }

    fn is_ahead(&self, offset: usize, text: &str) -> bool {
        matches!(self.peek_at(offset), Token::Word(found) | Token::Symbol(found) if *found == text)
    }

    /// Whether a name and its arguments come next. A parenthesis on a new line starts an item.
    fn at_call(&self) -> bool {
        self.is_ahead(1, "(") && self.lexeme(1).line == self.line()
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_there = self.at(text);
        if is_there {
            self.advance();
        }
        is_there
    }

    /// For a token without which the program is wrong.
    fn expect(&mut self, text: &str) -> Compiled {
        if self.eat(text) { Ok(()) } else { self.unexpected(&format!("`{text}`")) }
    }

    /// For a token without which the program leaves the subset.
    fn need(&mut self, text: &str) -> Compiled {
        if self.eat(text) { Ok(()) } else { self.outside_the_subset() }
    }

    fn word(&mut self, wanted: &str) -> Compiled<&'t str> {
        let Token::Word(word) = *self.peek() else { return self.unexpected(wanted) };
        self.advance();
        Ok(word)
    }

    fn variable_name(&mut self) -> Compiled<&'t str> {
        let Token::Variable(name) = *self.peek() else { return self.outside_the_subset() };
        self.advance();
        Ok(name)
    }

    fn unexpected<T>(&self, wanted: &str) -> Compiled<T> {
        invalid(self.line(), format!("syntax error: expected {wanted}, but found {}", self.peek()))
    }

    fn outside_the_subset<T>(&self) -> Compiled<T> {
        match self.position {
            0 => unsupported(self.line(), format!("{} at the start", self.peek())),
            _ => {
                unsupported(self.line(), format!("{} after {}", self.peek(), self.previous().token))
            }
        }
    }

    /// Items in parentheses, between commas. A comma may follow the last.
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Compiled<T>) -> Compiled<Vec<T>> {
        self.expect("(")?;
        let mut items = Vec::new();
        while !self.at(")") {
            if self.at(",") {
                return self.outside_the_subset();
            }
            items.push(item(self)?);
            if !self.eat(",") {
                break;
            }
        }
        self.need(")")?;
        Ok(items)
    }

    /// The offset of the token that ends the argument which starts here.
    fn argument_length(&self) -> usize {
        let mut end = self.position;
        while !matches!(self.lexemes[end].token, Token::Symbol("," | ")") | Token::End) {
            end = self.ends[end] + 1;
        }
        end - self.position
    }

    /// Whether a block follows the parentheses that start at this offset.
    fn has_block(&self, offset: usize) -> bool {
        self.is_ahead(self.ends[self.position + offset] + 1 - self.position, "{")
    }

    /// Every recursion of the parser passes through here.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Compiled<T>) -> Compiled<T> {
        self.depth += 1;
        let parsed = if self.depth > limits::NESTING { too_deep(self.line()) } else { parse(self) };
        self.depth -= 1;
        parsed
    }
}

fn too_deep<T>(line: Line) -> Compiled<T> {
    invalid(line, format!("the code is nested more than {} levels deep", limits::NESTING))
}
