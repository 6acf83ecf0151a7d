//! Reads a `.phpt` file as `run-tests.php` does, and parts its expectation into output and messages.
//!
//! Of this crate it uses only `pattern` and the forms of `php_messages`, so that a fuzz target can
//! include them.

mod from_pcre;
mod messages;
pub(super) mod sections;
mod settings;
pub(super) mod skip_section;
pub(super) mod transcript;

use std::sync::LazyLock;

use regex::bytes::Regex;

use crate::pattern::{self, Token};
pub(super) use crate::php_messages::Sort;
pub(super) use messages::trim;
use sections::Sections;

/// Placeholders that PHP 5's `run-tests.php` had for the sake of PHP 6, and what they meant in PHP 5.
const RETIRED_PLACEHOLDERS: [(&str, &str); 6] = [
    ("%u|b%", ""),
    ("%b|u%", ""),
    ("%unicode|string%", "string"),
    ("%string|unicode%", "string"),
    ("%unicode_string_optional%", "string"),
    ("%binary_string_optional%", "string"),
];

#[derive(Debug)]
pub(crate) struct Test {
    pub(crate) title: String,
    pub(crate) program: String,
    pub(crate) features: Vec<String>,
    /// Its conditions on PHP's version, for [`skip_section::skips`].
    pub(crate) skip_section: String,
    pub(crate) output: Vec<Token>,
    /// Whether the output was given as a regular expression.
    pub(crate) is_regex: bool,
    pub(crate) trim: bool,
    pub(crate) messages: Vec<Message>,
}

/// A diagnostic or an error. What is absent matches anything.
#[derive(Debug)]
pub(crate) struct Message {
    pub(crate) sort: Sort,
    pub(crate) class: Option<String>,
    /// A part of its text.
    pub(crate) part: Option<String>,
    pub(crate) line: Option<u32>,
}

/// The content of a file in the test's folder, if there is one of this name.
pub(crate) type Sibling<'a> = &'a dyn Fn(&str) -> Option<Vec<u8>>;

/// The test in `bytes`, from a file named `stem` and `.phpt`, or why no case can say the same.
pub(crate) fn read(bytes: &[u8], stem: &str, sibling: Sibling<'_>) -> Result<Test, String> {
    let sections = Sections::read(bytes)?;
    let setup = sections.setup()?;
    let program = String::from_utf8(sections.program(sibling)?)
        .map_err(|_| "its program is not UTF-8, which the protocol cannot carry")?;
    if let Some(name) = needed_file(&program, sibling) {
        return Err(format!("its program needs the file `{name}`, and a case is a single file"));
    }
    let (form, expectation) = sections.expectation(sibling)?;
    let tokens = read_expectation(form, &pattern::trimmed(&expectation))
        .map_err(|cause| format!("--{form}--: {cause}"))?;
    let (output, messages) = if setup.has_transcript {
        transcript::read(&tokens)
            .ok_or("its expectation is not in the form that `export` writes")?
    } else {
        messages::extract(&with_plain_lines(without_script_name(tokens, stem)), &program)?
    };
    if pattern::to_bytes(&output).is_none() {
        pattern::compile(&output).map_err(|cause| format!("--{form}--: {cause}"))?;
    }
    Ok(Test {
        title: sections.title(),
        program,
        features: setup.features,
        skip_section: setup.skip_section,
        output,
        is_regex: form == "EXPECTREGEX",
        trim: setup.trim,
        messages,
    })
}

fn read_expectation(form: &str, text: &[u8]) -> Result<Vec<Token>, String> {
    match form {
        "EXPECT" => Ok(pattern::from_bytes(text)),
        "EXPECTREGEX" => pattern::from_regex(&from_pcre::whole(text)?),
        _ => {
            let tokens = pattern::from_placeholders(text, from_pcre::between_placeholders)?;
            // Before PHP 8.1, `%0` was plain text, and a test does not say which PHP it is for.
            let either = Token::Regex(r"\x00|\x250".into());
            let tokens = replace(tokens, &[Token::Placeholder(b'0')], &[either]);
            Ok(RETIRED_PLACEHOLDERS.iter().fold(tokens, |tokens, (retired, meaning)| {
                // `%s` is a placeholder too, and so is read here as it was in the text.
                let retired = pattern::from_placeholders(retired.as_bytes(), |_| Ok(String::new()));
                replace(
                    tokens,
                    &retired.unwrap_or_default(),
                    &pattern::from_bytes(meaning.as_bytes()),
                )
            }))
        }
    }
}

/// A case's program has no file name that it could rely on.
fn without_script_name(tokens: Vec<Token>, stem: &str) -> Vec<Token> {
    let name = pattern::from_bytes(format!("{stem}.php").as_bytes());
    [b's', b'e'].into_iter().map(Token::Placeholder).fold(tokens, |tokens, folder| {
        let path = [std::slice::from_ref(&folder), &name].concat();
        replace(tokens, &path, &[folder, Token::Placeholder(b'S')])
    })
}

/// Some tests write a line's number as `%d%d` or `%d2`.
fn with_plain_lines(tokens: Vec<Token>) -> Vec<Token> {
    const NUMBER: Token = Token::Placeholder(b'd');
    let is_digit = |it: &Token| *it == NUMBER || it.byte().is_some_and(|it| it.is_ascii_digit());
    let (before, mut plain) = (pattern::from_bytes(b" line "), Vec::new());
    for run in tokens.chunk_by(|left, right| is_digit(left) && is_digit(right)) {
        let is_open_line = run.contains(&NUMBER) && plain.ends_with(&before);
        plain.extend_from_slice(if is_open_line { &[NUMBER] } else { run });
    }
    plain
}

fn needed_file(program: &str, sibling: Sibling<'_>) -> Option<String> {
    static QUOTED_NAME: LazyLock<Regex> = LazyLock::new(|| regex(r#"['"/]([\w./-]+\.\w+)['"]"#));
    let names = QUOTED_NAME.captures_iter(program.as_bytes()).map(|found| text(&found[1]));
    names.map(|name| name.trim_start_matches('/').to_owned()).find(|name| sibling(name).is_some())
}

fn replace<T: Clone + PartialEq>(items: Vec<T>, old: &[T], new: &[T]) -> Vec<T> {
    let (mut replaced, mut rest) = (Vec::with_capacity(items.len()), items.as_slice());
    while let [first, others @ ..] = rest {
        if let Some(after) = rest.strip_prefix(old).filter(|_| !old.is_empty()) {
            replaced.extend_from_slice(new);
            rest = after;
        } else {
            replaced.push(first.clone());
            rest = others;
        }
    }
    replaced
}

/// A byte for each token, with FF for those that are not literal, so that a pattern can be searched.
pub(super) fn outline(tokens: &[Token]) -> Vec<u8> {
    tokens.iter().map(|token| token.byte().unwrap_or(0xFF)).collect()
}

/// One of the reader's own expressions, for bytes. In it, `§` is a token that is not literal.
pub(super) fn regex(source: &str) -> Regex {
    crate::php_messages::regex(&source.replace('§', r"\xFF"))
}

pub(super) fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// The tokens' text, if they are literal UTF-8.
fn literal(tokens: &[Token]) -> Option<String> {
    String::from_utf8(pattern::to_bytes(tokens)?).ok()
}

/// A case pins one piece of a message, so it takes the longest that the pattern spells out.
fn longest_literal(outline: &[u8]) -> Option<&str> {
    let pieces = outline.utf8_chunks().map(|chunk| chunk.valid());
    pieces.filter(|piece| !piece.is_empty()).reduce(|a, b| if b.len() > a.len() { b } else { a })
}
