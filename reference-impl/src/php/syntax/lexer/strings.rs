//! Quoted strings, heredocs and nowdocs, and the variables in them.

use super::{Lexer, Mode, is_newline, is_space, starts_label};
use crate::php::edition::Change;
use crate::php::syntax::token::Kind;

/// What ends a string that may hold variables.
#[derive(Clone, Copy)]
pub(super) enum Delimiter<'source> {
    Quote,
    Heredoc(&'source [u8]),
    Nowdoc(&'source [u8]),
}

impl Lexer<'_> {
    /// Reads the start of a string, if one starts here.
    pub(super) fn string_start(&mut self) -> bool {
        let prefix = usize::from(matches!(self.rest[0], b'b' | b'B'));
        match self.rest[prefix..] {
            [b'\'', ..] => self.single_quoted(prefix + 1),
            [b'"', ..] => self.double_quoted(prefix + 1),
            [b'<', b'<', b'<', ..] => return self.heredoc_start(prefix + 3).is_some(),
            _ => return false,
        }
        true
    }

    fn single_quoted(&mut self, mut position: usize) {
        while let Some(&byte) = self.rest.get(position) {
            if byte == b'\'' {
                return self.emit(Kind::String, position + 1);
            }
            position += if byte == b'\\' { 2 } else { 1 };
        }
        let line = self.line;
        self.emit(Kind::Text, self.rest.len());
        self.tokens.last_mut().into_iter().for_each(|unterminated| unterminated.line = line);
    }

    fn double_quoted(&mut self, start: usize) {
        let end = self.text_end(start, Delimiter::Quote);
        if self.rest.get(end) == Some(&b'"') {
            self.emit(Kind::String, end + 1);
        } else {
            self.emit(Kind::Fixed("\""), start);
            self.mode = Mode::Template(Delimiter::Quote);
        }
    }

    fn heredoc_start(&mut self, after_arrows: usize) -> Option<()> {
        let opening = self.span_from(after_arrows, is_space);
        let quote = self.rest.get(opening).filter(|quote| matches!(quote, b'"' | b'\''));
        let start = opening + usize::from(quote.is_some());
        self.rest.get(start).filter(|&&byte| starts_label(byte))?;
        let end = self.label_end(start);
        if quote.is_some() && self.rest.get(end) != quote {
            return None;
        }
        let line_end = end + usize::from(quote.is_some());
        let newline = Some(self.newline_at(line_end)).filter(|&length| length > 0)?;
        let label = &self.rest[start..end];
        let is_raw = quote == Some(&b'\'');
        self.emit(Kind::HeredocStart, line_end + newline);
        if let Some(length) = self.closing_label(0, label) {
            self.emit(Kind::HeredocEnd, length);
        } else {
            let delimiter =
                if is_raw { Delimiter::Nowdoc(label) } else { Delimiter::Heredoc(label) };
            self.mode = Mode::Template(delimiter);
        }
        Some(())
    }

    pub(super) fn template(&mut self, delimiter: Delimiter<'_>) {
        let length = self.text_end(0, delimiter);
        if length > 0 {
            return self.emit(Kind::Text, length);
        }
        match (self.rest, delimiter) {
            ([b'$', b'{', ..], _) => self.braced_name(),
            ([b'$', ..], _) => self.simple_variable(),
            ([b'{', ..], _) => {
                self.emit(Kind::Fixed("{$"), 1);
                self.enter_braces();
            }
            (_, Delimiter::Quote) => {
                self.emit(Kind::Fixed("\""), 1);
                self.mode = Mode::Script;
            }
            (_, Delimiter::Heredoc(label) | Delimiter::Nowdoc(label)) => {
                self.skip(self.newline_at(0));
                self.emit(Kind::HeredocEnd, self.span_from(0, is_space) + label.len());
                self.mode = Mode::Script;
            }
        }
    }

    /// Where plain text that begins at `position` meets a variable or the end of its string.
    fn text_end(&self, mut position: usize, delimiter: Delimiter<'_>) -> usize {
        loop {
            position += match (&self.rest[position..], delimiter) {
                ([], _) | ([b'"', ..], Delimiter::Quote) => return position,
                ([b'\n' | b'\r', ..], Delimiter::Heredoc(label) | Delimiter::Nowdoc(label)) => {
                    if self.closing_label(position + self.newline_at(position), label).is_some() {
                        return position;
                    }
                    1
                }
                (_, Delimiter::Nowdoc(_)) => 1,
                ([b'$', b'{', ..] | [b'{', b'$', ..], _) => return position,
                ([b'$', next, ..], _) if starts_label(*next) => return position,
                ([b'\\', next, ..], _) if !is_newline(*next) => 2,
                _ => 1,
            };
        }
    }

    /// The length of the label with its indentation, if the line at `start` closes a heredoc.
    fn closing_label(&self, start: usize, label: &[u8]) -> Option<usize> {
        if self.dialect.has(Change::Php7Syntax) {
            let indented = self.span_from(start, is_space);
            let end = self.label_end(indented);
            return (self.rest[indented..end] == *label).then_some(end - start);
        }
        let after = self.rest[start..].strip_prefix(label);
        matches!(after, Some([b';', end, ..] | [end, ..]) if is_newline(*end))
            .then_some(label.len())
    }

    /// `${name}`, `${name[key]}` or `${expression}`.
    fn braced_name(&mut self) {
        self.emit(Kind::Fixed("${"), 2);
        self.enter_braces();
        let end = self.label_end(0);
        if self.starts_label_at(0) && matches!(self.rest.get(end), Some(b'[' | b'}')) {
            self.emit(Kind::VariableName, end);
        }
    }

    /// `$name`, `$name->property` or `$name[key]`.
    fn simple_variable(&mut self) {
        self.emit(Kind::Variable, self.label_end(1));
        if self.rest.starts_with(b"->") && self.starts_label_at(2) {
            self.emit(Kind::Fixed("->"), 2);
            self.emit(Kind::Identifier, self.label_end(0));
        } else if self.rest.starts_with(b"?->")
            && self.starts_label_at(3)
            && self.dialect.has(Change::Php8Syntax)
        {
            self.emit(Kind::Fixed("?->"), 3);
            self.emit(Kind::Identifier, self.label_end(0));
        } else if self.rest.starts_with(b"[") {
            self.emit(Kind::Fixed("["), 1);
            self.simple_key();
            if self.rest.starts_with(b"]") {
                self.emit(Kind::Fixed("]"), 1);
            }
        }
    }

    fn simple_key(&mut self) {
        match self.rest {
            [b'0'..=b'9', ..] => {
                let digits = self.span_from(0, |byte| byte.is_ascii_digit());
                self.emit(Kind::Offset, self.prefixed_integer().unwrap_or(digits));
            }
            [b'$', ..] if self.starts_label_at(1) => self.emit(Kind::Variable, self.label_end(1)),
            _ if self.starts_label_at(0) => self.emit(Kind::Identifier, self.label_end(0)),
            [b'-', b'0'..=b'9', ..] if self.dialect.has(Change::NegativeStringOffsets) => {
                self.emit(Kind::Offset, self.label_end(1));
            }
            [b'-', ..] => self.emit(Kind::Fixed("-"), 1),
            [b']', ..] => {}
            _ => self.emit(Kind::Text, 0),
        }
    }

    fn starts_label_at(&self, position: usize) -> bool {
        self.rest.get(position).copied().is_some_and(starts_label)
    }
}
