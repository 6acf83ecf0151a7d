//! A recursive-descent parser for the grammar of every edition, cut by construct.

mod array;
mod call;
mod class;
mod constant;
mod control;
mod expression;
mod fold;
mod function;
mod list;
mod magic;
mod member;
mod operator;
mod parameter;
mod php5_variable;
mod postfix;
mod primary;
mod refusal;
mod statement;
mod template;
mod types;
mod variable;

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::ast::{Expression, ExpressionKind, Local, Name};
use super::declaration::{ClassDeclaration, FunctionDeclaration};
use super::lexer;
use super::token::{Kind, Token};
use crate::php::class::Function;
use crate::php::convert::Mode;
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::limits::{SOURCE_BYTES, SYNTAX_DEPTH};
use crate::php::report::Severity;
use crate::php::stop::{Run, Stop, unsupported};
use crate::php::value::{Str, Value};

pub(crate) use constant::special_constant;
pub(crate) use magic::is_magic;

const IDENTIFIER: &str = "identifier (T_STRING)";
const VARIABLE: &str = "variable (T_VARIABLE)";

/// What PHP does on the side while it compiles, so that errors come in the order of the source.
pub(crate) trait Compiler {
    fn diagnose(&mut self, severity: Severity, message: String, line: u32) -> Run<()>;
    /// The value of an expression without variables, if it has one and raises nothing.
    fn fold(&mut self, expression: &Expression) -> Option<Value>;
    /// Declares a top-level function before the program runs.
    fn hoist_function(&mut self, function: &Rc<FunctionDeclaration>) -> Run<()>;
    /// Declares a top-level class before the program runs, if it can, and tells whether it did.
    fn hoist_class(&mut self, class: &Rc<ClassDeclaration>) -> Run<bool>;
    /// Learns where the data after `__halt_compiler();` starts.
    fn note_halt(&mut self, offset: usize);
    fn known_function(&self, name: &Name) -> Option<Rc<Function>>;
}

/// Compiles a file to its main program.
pub(crate) fn parse(
    source: &[u8],
    path: &str,
    dialect: Dialect,
    compiler: &mut dyn Compiler,
) -> Run<FunctionDeclaration> {
    if source.len() > SOURCE_BYTES {
        return Err(Stop::error(
            Severity::CompileError,
            format!("The source is longer than {SOURCE_BYTES} bytes"),
            1,
        ));
    }
    let (tokens, complaints) = lexer::tokenize(source, dialect);
    let mut parser = Parser {
        list_brackets: list::brackets_before_assignment(&tokens),
        tokens,
        position: 0,
        source_length: source.len(),
        path,
        dialect,
        compiler,
        function: FunctionDeclaration::default(),
        class: None,
        mode: Mode::Weak,
        folding: fold::Folding::All,
        concatenation_end: 0,
        loops: Vec::new(),
        depth: 0,
        deepest: 0,
    };
    for (complaint, line) in complaints {
        parser.complain_at(complaint, line)?;
    }
    parser.function.body = parser.top_level()?;
    parser.function.mode = parser.mode;
    Ok(parser.function)
}

struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    position: usize,
    source_length: usize,
    path: &'a str,
    dialect: Dialect,
    compiler: &'a mut dyn Compiler,
    /// The innermost function so far.
    function: FunctionDeclaration,
    class: Option<class::OpenClass>,
    /// What `strict_types` has declared.
    mode: Mode,
    folding: fold::Folding,
    /// The positions of the `[` that start a `list()` in its short form.
    list_brackets: FxHashSet<usize>,
    /// The position after the latest `a . b`, which tells whether parentheses close it.
    concatenation_end: usize,
    /// The loops and switches of this function that are open.
    loops: Vec<control::Breakable>,
    depth: u32,
    /// The depth of the deepest node in the variable that is being read.
    deepest: u32,
}

impl<'a> Parser<'a> {
    fn has(&self, change: Change) -> bool {
        self.dialect.has(change)
    }

    fn peek(&self) -> Kind {
        self.tokens[self.position].kind
    }

    fn peek_at(&self, distance: usize) -> Kind {
        self.tokens.get(self.position + distance).map_or(Kind::End, |token| token.kind)
    }

    fn advance(&mut self) -> Token<'a> {
        let token = self.tokens[self.position];
        self.position += usize::from(token.kind != Kind::End);
        token
    }

    fn at(&self, text: &'static str) -> bool {
        self.peek() == Kind::Fixed(text)
    }

    fn eat(&mut self, text: &'static str) -> bool {
        let is_next = self.at(text);
        self.position += usize::from(is_next);
        is_next
    }

    /// Requires a token where no other could stand, so that the error names it.
    fn expect(&mut self, text: &'static str) -> Run<()> {
        if self.eat(text) { Ok(()) } else { self.expected(&format!("'{text}'")) }
    }

    /// Requires a token where so many could stand that PHP's error names none.
    fn require(&mut self, text: &'static str) -> Run<()> {
        if self.eat(text) { Ok(()) } else { self.unexpected() }
    }

    /// Reads what could have been left out. If that does not even start, the error names what follows it.
    fn or_else_expecting<T>(
        &mut self,
        follower: &str,
        parse: impl FnOnce(&mut Self) -> Run<T>,
    ) -> Run<T> {
        let start = self.position;
        match parse(self) {
            Err(Stop::Error(error))
                if error.severity == Severity::Parse && self.position == start =>
            {
                self.expected(follower)
            }
            parsed => parsed,
        }
    }

    fn identifier(&mut self) -> Run<Str> {
        if self.peek() != Kind::Identifier {
            return self.expected(IDENTIFIER);
        }
        Ok(self.advance().text.into())
    }

    /// Whether the name of a member is next. With PHP 7, that may be a keyword.
    fn at_member_name(&self) -> bool {
        let token = self.tokens[self.position];
        token.is_word() && (token.kind == Kind::Identifier || self.has(Change::Php7Syntax))
    }

    fn member_identifier(&mut self) -> Run<Str> {
        if self.at_member_name() {
            Ok(self.advance().text.into())
        } else {
            self.expected(IDENTIFIER)
        }
    }

    /// Reads the name of a class, a function or a constant, less the backslash before it.
    fn global_name(&mut self) -> &'a [u8] {
        let text = self.advance().text;
        text.strip_prefix(b"\\").unwrap_or(text)
    }

    /// Reads items with commas between them.
    fn comma_separated<T>(&mut self, mut item: impl FnMut(&mut Self) -> Run<T>) -> Run<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// As [`Self::comma_separated`], up to a `)`. With `change`, a comma may follow the last.
    fn with_trailing_comma<T>(
        &mut self,
        change: Change,
        mut item: impl FnMut(&mut Self) -> Run<T>,
    ) -> Run<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") && !(self.at(")") && self.has(change)) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// As [`Self::with_trailing_comma`], and reads the `)`.
    fn closed_list<T>(
        &mut self,
        change: Change,
        item: impl FnMut(&mut Self) -> Run<T>,
    ) -> Run<Vec<T>> {
        let items = self.with_trailing_comma(change, item)?;
        if self.eat(")") { Ok(items) } else { self.expected("',' or ')'") }
    }

    /// Reads items with commas between them, and the token that closes the list.
    fn list_until<T>(
        &mut self,
        closer: &'static str,
        item: impl FnMut(&mut Self) -> Run<T>,
    ) -> Run<Vec<T>> {
        let items = self.comma_separated(item)?;
        if self.eat(closer) { Ok(items) } else { self.expected(&format!("',' or '{closer}'")) }
    }

    /// The line of the last token that was read.
    fn line(&self) -> u32 {
        self.tokens[self.position.saturating_sub(1)].line
    }

    /// The line that PHP gives to an operation that has just been read. PHP 5 has seen the next
    /// token by then, and later ones take the line of the last operand.
    fn next_line(&self) -> u32 {
        if !self.has(Change::AbstractSyntaxTree) {
            return self.tokens[self.position].line;
        }
        let is_operand = |token: &&Token| !matches!(token.kind, Kind::Fixed(")" | "]" | ","));
        self.tokens[..self.position].iter().rfind(is_operand).map_or(1, |token| token.line)
    }

    fn node(&self, kind: ExpressionKind) -> Expression {
        Expression { kind, line: self.next_line() }
    }

    fn literal(&self, value: impl Into<Value>) -> Expression {
        Expression::literal(value.into(), self.line())
    }

    fn local(&mut self, name: &[u8]) -> Run<Local> {
        if let Some(local) = self.function.locals.get_index_of(name) {
            return Ok(local);
        }
        if is_superglobal(name) {
            return unsupported(format!("the superglobal ${}", Str::from(name)));
        }
        let (local, _) = self.function.locals.insert_full(name.into());
        if name == b"this" {
            self.function.this = Some(local);
        }
        Ok(local)
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Run<T>) -> Run<T> {
        self.depth += 1;
        self.reach(self.depth)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn reach(&mut self, depth: u32) -> Run<()> {
        self.deepest = self.deepest.max(depth);
        if depth > SYNTAX_DEPTH {
            return self.refuse(format!("The source nests deeper than {SYNTAX_DEPTH} levels"));
        }
        Ok(())
    }
}

pub(crate) fn is_superglobal(name: &[u8]) -> bool {
    matches!(
        name,
        b"GLOBALS"
            | b"_GET"
            | b"_POST"
            | b"_COOKIE"
            | b"_FILES"
            | b"_SERVER"
            | b"_ENV"
            | b"_REQUEST"
            | b"_SESSION"
    )
}
