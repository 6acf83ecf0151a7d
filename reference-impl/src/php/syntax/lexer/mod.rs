//! From bytes to tokens. Numbers and strings have their own files, and their values are in `literal.rs`.

pub(super) mod literal;
mod numbers;
mod strings;

use bstr::ByteSlice;

use super::token::{self, Kind, LONG_OPERATORS, Token, starts_label};
use crate::php::complaint::{Complaint, compile};
use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::value::Type;

const PUNCTUATION: &str = ";,()[]{}=.+-*/%<>!?:&|^~@$`\\";

/// The tokens, and complaints with their lines. The last token is [`Kind::End`], with whatever
/// follows `__halt_compiler();` as its text.
pub(super) fn tokenize(source: &[u8], dialect: Dialect) -> (Vec<Token<'_>>, Vec<(Complaint, u32)>) {
    let mut lexer = Lexer {
        dialect,
        rest: source,
        line: 1,
        mode: Mode::Html,
        outer_modes: Vec::new(),
        tokens: Vec::with_capacity(source.len().min(1 << 16) / 3 + 2),
        complaints: Vec::new(),
    };
    if source.starts_with(b"#!") {
        let length = lexer.span_from(0, |byte| !is_newline(byte));
        lexer.skip(length + lexer.newline_at(length));
    }
    while !lexer.rest.is_empty() && !lexer.has_halted() {
        match lexer.mode {
            Mode::Html => lexer.html(),
            Mode::Script => lexer.script(),
            Mode::Template(end) => lexer.template(end),
        }
    }
    lexer.tokens.push(Token { kind: Kind::End, text: lexer.rest, line: lexer.line });
    (lexer.tokens, lexer.complaints)
}

struct Lexer<'source> {
    dialect: Dialect,
    rest: &'source [u8],
    line: u32,
    mode: Mode<'source>,
    /// What each open brace interrupted.
    outer_modes: Vec<Mode<'source>>,
    tokens: Vec<Token<'source>>,
    complaints: Vec<(Complaint, u32)>,
}

#[derive(Clone, Copy)]
enum Mode<'source> {
    Html,
    Script,
    Template(strings::Delimiter<'source>),
}

impl<'source> Lexer<'source> {
    fn has_halted(&self) -> bool {
        matches!(self.tokens[..], [.., keyword, _, _, _] if keyword.kind == Kind::Fixed("__halt_compiler"))
    }

    fn has_script_tags(&self) -> bool {
        !self.dialect.has(Change::Php7Syntax)
    }

    fn complain(&mut self, complaint: Complaint) {
        self.complaints.push((complaint, self.line));
    }

    fn html(&mut self) {
        let opener = if self.has_script_tags() { "<" } else { "<?" };
        let tag =
            self.rest.find_iter(opener).find_map(|at| Some((at, open_tag(&self.rest[at..])?)));
        let Some((start, tag_length)) = tag else {
            return self.emit(Kind::InlineHtml, self.rest.len());
        };
        if start > 0 {
            self.emit(Kind::InlineHtml, start);
        }
        self.mode = Mode::Script;
        if self.rest.starts_with(b"<?=") {
            self.emit(Kind::Fixed("echo"), "<?=".len());
        } else {
            self.skip(tag_length);
        }
    }

    fn script(&mut self) {
        if self.string_start() {
            return;
        }
        match self.rest {
            [byte, ..] if is_blank(*byte) => self.skip(self.span_from(0, is_blank)),
            [b'#', b'[', ..] if self.dialect.has(Change::Php8Syntax) => {
                self.emit(Kind::Fixed("#["), 2)
            }
            [b'#', ..] | [b'/', b'/', ..] => self.line_comment(),
            [b'/', b'*', ..] => self.block_comment(),
            [b'?', b'>', ..] => self.close_tag(2),
            [b'<', b'/', ..]
                if self.has_script_tags()
                    && let Some(length) = spelled(self.rest, &["</script", "", ">"]) =>
            {
                self.close_tag(length);
            }
            [b'$', next, ..] if starts_label(*next) => self.emit(Kind::Variable, self.label_end(1)),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => self.number(),
            [byte, ..] if starts_label(*byte) => self.word(),
            [b'\\', next, ..] if starts_label(*next) && self.may_start_global_name() => {
                self.emit(Kind::Identifier, self.label_end(1));
            }
            [b'(', ..] => self.cast().unwrap_or_else(|| self.punctuation()),
            _ => self.punctuation(),
        }
    }

    fn line_comment(&mut self) {
        let line = &self.rest[..self.span_from(0, |byte| !is_newline(byte))];
        self.skip(line.find("?>").unwrap_or(line.len()));
    }

    fn block_comment(&mut self) {
        let end = self.rest[2..].find("*/");
        if end.is_none() {
            self.complain(compile::unterminated_comment(self.line));
        }
        self.skip(end.map_or(self.rest.len(), |end| end + "/**/".len()));
    }

    /// A closing tag ends a statement, and swallows one newline.
    fn close_tag(&mut self, length: usize) {
        self.emit(Kind::Fixed(";"), length);
        self.skip(self.newline_at(0));
        self.mode = Mode::Html;
    }

    fn word(&mut self) {
        let length = self.label_end(0);
        let is_member = self.tokens.last().is_some_and(|last| last.kind == Kind::Fixed("->"));
        let keyword = token::keyword(&self.rest[..length])
            .filter(|keyword| !is_member && token::exists(keyword, self.dialect));
        self.emit(keyword.map_or(Kind::Identifier, Kind::Fixed), length);
    }

    /// `\Name` is taken, unless it continues another name: there are no namespaces.
    fn may_start_global_name(&self) -> bool {
        let continues = |last: &Token| {
            last.kind == Kind::Identifier && last.text.as_ptr_range().end == self.rest.as_ptr()
        };
        self.dialect.has(Change::Php7Syntax) && !self.tokens.last().is_some_and(continues)
    }

    /// Reads a cast, if one starts here.
    fn cast(&mut self) -> Option<()> {
        let start = self.span_from(1, is_space);
        let end = self.span_from(start, |byte| byte.is_ascii_alphabetic());
        let close = self.span_from(end, is_space);
        if start == end || self.rest.get(close) != Some(&b')') {
            return None;
        }
        let word = self.rest[start..end].to_ascii_lowercase();
        let target = match &*word {
            b"int" | b"integer" => Type::Int,
            b"float" | b"double" | b"real" => Type::Float,
            b"string" | b"binary" => Type::String,
            b"bool" | b"boolean" => Type::Bool,
            b"array" => Type::Array,
            b"object" => Type::Object,
            b"unset" => Type::Null,
            b"void" if self.dialect.has(Change::Php85Syntax) => {
                self.emit(Kind::Fixed("(void)"), close + 1);
                return Some(());
            }
            _ => return None,
        };
        if target != Type::Null && word != target.keyword().as_bytes() {
            self.complain(compile::cast_alias(&word.to_str_lossy(), target));
        }
        self.emit(Kind::Cast(target), close + 1);
        Some(())
    }

    fn punctuation(&mut self) {
        let byte = self.rest[0];
        let Some(position) = PUNCTUATION.bytes().position(|known| known == byte) else {
            self.complain(compile::unexpected_character(byte));
            return self.skip(1);
        };
        let may_go_on = self.rest.get(1).is_some_and(|next| b"=<>:+-&|*?.".contains(next));
        let candidates = if may_go_on { &LONG_OPERATORS[..] } else { &[] };
        let long = candidates.iter().find(|(text, _)| {
            self.rest.starts_with(text.as_bytes()) && token::exists(text, self.dialect)
        });
        let text = long.map_or(&PUNCTUATION[position..=position], |(text, _)| text);
        match byte {
            b'{' => self.enter_braces(),
            b'}' => self.mode = self.outer_modes.pop().unwrap_or(Mode::Script),
            _ => {}
        }
        self.emit(Kind::Fixed(text), text.len());
    }

    fn enter_braces(&mut self) {
        self.outer_modes.push(self.mode);
        self.mode = Mode::Script;
    }

    fn emit(&mut self, kind: Kind, length: usize) {
        let text = &self.rest[..length];
        self.skip(length);
        self.tokens.push(Token { kind, text, line: self.line });
    }

    fn skip(&mut self, length: usize) {
        for (position, byte) in self.rest[..length].iter().enumerate() {
            self.line += u32::from(is_newline(*byte) && self.newline_at(position) == 1);
        }
        self.rest = &self.rest[length..];
    }

    /// Where the run of accepted bytes that begins at `start` ends.
    fn span_from(&self, start: usize, accepts: impl Fn(u8) -> bool) -> usize {
        start + self.rest[start..].iter().take_while(|&&byte| accepts(byte)).count()
    }

    fn label_end(&self, start: usize) -> usize {
        self.span_from(start, |byte| starts_label(byte) || byte.is_ascii_digit())
    }

    /// The length of the line break at `position`, which is 0 if there is none.
    fn newline_at(&self, position: usize) -> usize {
        match self.rest[position..] {
            [b'\r', b'\n', ..] => 2,
            [b'\r' | b'\n', ..] => 1,
            _ => 0,
        }
    }
}

/// The length of the opening tag at the start of `text`.
fn open_tag(text: &[u8]) -> Option<usize> {
    if text.starts_with(b"<?") {
        let long = spelled(text, &["<?php"]);
        return long.filter(|&end| text.get(end).copied().is_some_and(is_blank)).or(Some(2));
    }
    ["php", "\"php\"", "'php'"].iter().find_map(|language| {
        spelled(text, &["<script", "", "language", "", "=", "", language, "", ">"])
    })
}

/// The length of the start of `text` that spells `parts` in any case. An empty part is any blanks.
fn spelled(text: &[u8], parts: &[&str]) -> Option<usize> {
    parts.iter().try_fold(0, |start, part| {
        let rest = &text[start..];
        if part.is_empty() {
            return Some(start + rest.iter().take_while(|&&byte| is_blank(byte)).count());
        }
        rest.get(..part.len())?.eq_ignore_ascii_case(part.as_bytes()).then_some(start + part.len())
    })
}

fn is_blank(byte: u8) -> bool {
    is_space(byte) || is_newline(byte)
}

fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

fn is_newline(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}
