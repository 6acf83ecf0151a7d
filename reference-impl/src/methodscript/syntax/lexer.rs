//! Text to tokens.

use std::fmt;
use std::mem;

use crate::methodscript::error::{Compiled, Line, invalid, unsupported};

#[derive(Clone, PartialEq)]
pub(super) enum Token<'t> {
    Word(&'t str),
    Symbol(&'static str),
    /// Without its `@`.
    Variable(&'t str),
    /// Unsigned, so that the parser can make the least int of it.
    Int(u64),
    Double(f64),
    String(String),
    /// A string with variables: the text before each variable, and the text after the last.
    Template(Vec<(String, &'t str)>, String),
    End,
}

/// A token where it stands.
pub(super) struct Lexeme<'t> {
    pub(super) token: Token<'t>,
    pub(super) line: Line,
    /// Whether it follows the last token without a blank, which MethodScript sometimes minds.
    pub(super) is_attached: bool,
}

/// A longer symbol stands before its prefixes.
const SYMBOLS: [&str; 41] = [
    "===", "!==", "|||", "==", "!=", "<=", ">=", "&&", "||", "++", "--", "+=", "-=", "*=", "/=",
    ".=", "**", "->", "::", "..", "@{", "(", ")", "{", "}", "[", "]", ",", ";", ":", ".", "+", "-",
    "*", "/", "%", "<", ">", "=", "!", "|",
];

const OUTSIDE_THE_SUBSET: [(&str, &str); 6] = [
    ("<!", "file options"),
    ("$", "a `$` variable"),
    ("...", "variable arguments"),
    ("&&&", "the operator `&&&`"),
    (">>>", "an alias"),
    ("<<<", "an alias"),
];

/// The last token is [`Token::End`].
pub(super) fn tokenize(source: &str) -> Compiled<Vec<Lexeme<'_>>> {
    let rest = source.strip_prefix('\u{feff}').unwrap_or(source);
    let mut lexer = Lexer { rest, line: 1, lexemes: Vec::new() };
    loop {
        let length = lexer.rest.len();
        lexer.skip_layout()?;
        let (line, is_attached) = (lexer.line, lexer.rest.len() == length);
        let Some(first) = lexer.rest.chars().next() else {
            let line = lexer.lexemes.last().map_or(1, |last| last.line);
            lexer.lexemes.push(Lexeme { token: Token::End, line, is_attached });
            return Ok(lexer.lexemes);
        };
        let token = lexer.token(first)?;
        lexer.push(Lexeme { token, line, is_attached });
    }
}

struct Lexer<'t> {
    rest: &'t str,
    line: Line,
    lexemes: Vec<Lexeme<'t>>,
}

impl<'t> Lexer<'t> {
    fn token(&mut self, first: char) -> Compiled<Token<'t>> {
        match first {
            '\'' | '"' => self.string(first),
            '0'..='9' => self.number(),
            '@' if self.rest[1..].starts_with(is_name_part) => {
                self.advance(1);
                self.word().map(Token::Variable)
            }
            _ if is_name_part(first) => self.word().map(Token::Word),
            _ => self.symbol(first),
        }
    }

    /// Adds a token. A decimal point takes the digits after it, and an int before it.
    fn push(&mut self, lexeme: Lexeme<'t>) {
        let fraction = (lexeme.token == Token::Symbol(".")).then(|| self.fraction()).flatten();
        let Some(number) = fraction else { return self.lexemes.push(lexeme) };
        let start = self.lexemes.pop_if(|last| matches!(last.token, Token::Int(_)));
        self.lexemes.push(Lexeme { token: Token::Double(number), ..start.unwrap_or(lexeme) });
    }

    /// A dot before digits is a decimal point, even between blanks, unless a string precedes it.
    fn fraction(&mut self) -> Option<f64> {
        let whole = match self.lexemes.last().map(|last| &last.token) {
            Some(Token::String(_) | Token::Template(..)) => return None,
            Some(Token::Int(whole)) => *whole,
            _ => 0,
        };
        let digits =
            self.rest.trim_start_matches(is_blank).split(|next| !is_name_part(next)).next();
        let digits = digits.filter(|digits| digits.starts_with(char::is_numeric))?;
        let number = format!("{whole}.{digits}").parse().ok()?;
        self.take_while(is_blank);
        self.advance(digits.len());
        Some(number)
    }

    /// `methodscript.syntax.layout`
    fn skip_layout(&mut self) -> Compiled {
        loop {
            self.take_while(is_blank);
            if self.rest.starts_with('#') || self.rest.starts_with("//") {
                self.take_while(|character| character != '\n');
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                let Some(length) = comment.find("*/") else {
                    return invalid(self.line, "this comment is never closed");
                };
                self.advance(length + "/**/".len());
            } else {
                return Ok(());
            }
        }
    }

    fn word(&mut self) -> Compiled<&'t str> {
        let word = self.take_while(is_name_part);
        if ["@", "#", "//", "/*"].iter().any(|start| self.rest.starts_with(start)) {
            return unsupported(self.line, format!("a comment or `@` directly after `{word}`"));
        }
        Ok(word)
    }

    fn symbol(&mut self, first: char) -> Compiled<Token<'t>> {
        let starts = |prefix: &str| prefix.starts_with(first) && self.rest.starts_with(prefix);
        if let Some((_, construct)) = OUTSIDE_THE_SUBSET.iter().find(|(prefix, _)| starts(prefix)) {
            return unsupported(self.line, *construct);
        }
        let Some(symbol) = SYMBOLS.into_iter().find(|symbol| starts(symbol)) else {
            return match first {
                '@' | '\u{a0}' => invalid(self.line, format!("unexpected character {first:?}")),
                _ => unsupported(self.line, format!("the character {first:?} outside quotes")),
            };
        };
        self.advance(symbol.len());
        if symbol == "/" && self.rest.starts_with(char::is_alphabetic) {
            return unsupported(self.line, "`/` directly before a letter");
        }
        Ok(Token::Symbol(symbol))
    }

    fn number(&mut self) -> Compiled<Token<'t>> {
        let text = self.word()?;
        let radix = match text.split_at_checked(2) {
            Some(("0x", digits)) => Some((digits, 16)),
            Some(("0o", digits)) => Some((digits, 8)),
            Some(("0b", digits)) => Some((digits, 2)),
            _ => None,
        };
        let token = match radix {
            Some((digits, radix)) if !digits.chars().all(|digit| digit.is_digit(radix)) => {
                return invalid(self.line, format!("`{text}` has a digit outside its base"));
            }
            Some((digits, radix)) => {
                i64::from_str_radix(digits, radix).ok().map(i64::unsigned_abs).map(Token::Int)
            }
            None => text.parse().ok().map(Token::Int).or(text.parse().ok().map(Token::Double)),
        };
        token.map_or_else(|| unsupported(self.line, format!("the number `{text}`")), Ok)
    }

    /// `methodscript.syntax.strings`
    fn string(&mut self, quote: char) -> Compiled<Token<'t>> {
        let first_line = self.line;
        let (mut pieces, mut text) = (Vec::new(), String::new());
        self.advance(1);
        loop {
            let plain = self.take_while(|character| ![quote, '\\', '@'].contains(&character));
            text.push_str(&plain.replace("\r\n", "\n"));
            match self.next_character() {
                None => return invalid(first_line, "this string is never closed"),
                Some('\\') => text.push(self.escape(quote)?),
                Some('@') if quote == '\'' => text.push('@'),
                Some('@') => pieces.push((mem::take(&mut text), self.interpolated_name()?)),
                Some(_) if pieces.is_empty() => return Ok(Token::String(text)),
                Some(_) => return Ok(Token::Template(pieces, text)),
            }
        }
    }

    fn interpolated_name(&mut self) -> Compiled<&'t str> {
        let is_braced = self.eat('{');
        let name = self.take_while(is_name_part);
        if is_braced && !(!name.is_empty() && name.is_ascii() && self.eat('}')) {
            return unsupported(self.line, "more than a name in `@{}`");
        }
        if name.is_empty() {
            return invalid(self.line, "in double quotes, `@` starts a variable; write `\\@`");
        }
        if !is_braced && ["@", "\\@", "\\\\", "\\u"].iter().any(|next| self.rest.starts_with(next))
        {
            return unsupported(self.line, format!("`@` or an escape directly after @{name}"));
        }
        Ok(name)
    }

    fn escape(&mut self, quote: char) -> Compiled<char> {
        Ok(match self.next_character() {
            Some('n') => '\n',
            Some('t') => '\t',
            Some('r') => '\r',
            Some('0') => '\0',
            Some('a') => '\x07',
            Some('b') => '\x08',
            Some('v') => '\x0b',
            Some('f') => '\x0c',
            Some(itself @ ('\\' | '\'' | '"')) => itself,
            Some('@') if quote == '"' => '@',
            Some('u') => self.code_point(4)?,
            Some('U') => self.code_point(8)?,
            _ => return invalid(self.line, "unknown escape sequence in a string"),
        })
    }

    fn code_point(&mut self, length: usize) -> Compiled<char> {
        let digits = self.rest.get(..length);
        let Some(code) = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()) else {
            return invalid(self.line, format!("this escape needs {length} hexadecimal digits"));
        };
        self.advance(length);
        // In double quotes, MethodScript reads an escaped `@` or `\` once more.
        let character = char::from_u32(code).filter(|character| !['@', '\\'].contains(character));
        character.map_or_else(|| unsupported(self.line, format!("the escape of U+{code:04X}")), Ok)
    }

    fn eat(&mut self, wanted: char) -> bool {
        self.rest.starts_with(wanted) && self.next_character().is_some()
    }

    fn next_character(&mut self) -> Option<char> {
        let character = self.rest.chars().next()?;
        self.advance(character.len_utf8());
        Some(character)
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'t str {
        self.advance(self.rest.find(|character| !belongs(character)).unwrap_or(self.rest.len()))
    }

    fn advance(&mut self, length: usize) -> &'t str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count() as Line;
        self.rest = rest;
        taken
    }
}

pub(super) fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\r' | '\n')
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(text) | Self::Symbol(text) => write!(formatter, "`{text}`"),
            Self::Variable(name) => write!(formatter, "`@{name}`"),
            Self::Int(_) | Self::Double(_) => formatter.write_str("a number"),
            Self::String(_) | Self::Template(..) => formatter.write_str("a string"),
            Self::End => formatter.write_str("the end of the program"),
        }
    }
}
