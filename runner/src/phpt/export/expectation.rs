//! A case's expectation in the terms of a test.

use super::to_pcre;
use crate::pattern::{self, Token};
use crate::phpt::reader::{Message, Sort, sections};
use crate::suite::Expectation;

/// PCRE refuses an expression that compiles to more than 64 KiB, at two bytes for a character.
const MAX_PATTERN_BYTES: usize = 30_000;

pub(super) fn output(expect: &Expectation) -> Result<Vec<Token>, String> {
    let for_pcre = |token| match token {
        Token::Regex(regex) if regex.contains(r"\r") => {
            Err("its pattern leaves a carriage return open, and run-tests.php drops those"
                .to_owned())
        }
        Token::Regex(regex) => Ok(Token::Regex(to_pcre::rewrite(&regex)?.into())),
        // PHP 8.1 brought this placeholder.
        Token::Placeholder(b'0') => Ok(Token::Regex(r"\x00".into())),
        other => Ok(other),
    };
    expect.output_pattern()?.into_iter().map(for_pcre).collect()
}

pub(super) fn messages(expect: &Expectation) -> Vec<Message> {
    let diagnostics = expect.diagnostics.iter().map(|diagnostic| Message {
        sort: Sort::Diagnostic(diagnostic.level),
        class: None,
        part: diagnostic.message.as_deref().map(without_file_name),
        line: diagnostic.line,
    });
    let error = expect.error.iter().map(|error| Message {
        sort: Sort::Error(error.kind, error.or_kind),
        class: error.class.clone(),
        part: error.message.as_deref().map(without_file_name),
        line: error.line,
    });
    diagnostics.chain(error).collect()
}

/// Implementations call a program `program.php`, and a test has another name.
fn without_file_name(part: &str) -> String {
    part.split("program.php").max_by_key(|piece| piece.len()).unwrap_or_default().to_owned()
}

/// `--EXPECT--` where that will do, and else `--EXPECTF--`.
pub(super) fn section(tokens: &[Token]) -> Result<Vec<u8>, String> {
    let has_heading = |text: &[u8]| {
        text.split(|&byte| byte == b'\n').any(|line| sections::heading(line).is_some())
    };
    if let Some(exact) = pattern::to_bytes(tokens).filter(|exact| !has_heading(exact)) {
        return Ok([b"--EXPECT--\n".as_slice(), &exact, b"\n"].concat());
    }
    if tokens.len() > MAX_PATTERN_BYTES {
        return Err(format!(
            "its expectation needs a pattern, and PCRE takes at most {MAX_PATTERN_BYTES} bytes"
        ));
    }
    let mut section = "--EXPECTF--\n".to_owned();
    for line in pattern::to_placeholders(tokens).split('\n') {
        let is_heading = sections::heading(line.as_bytes()).is_some();
        section += &if is_heading { format!("%r-%r{}\n", &line[1..]) } else { format!("{line}\n") };
    }
    Ok(section.into_bytes())
}
