//! Rewrites a regular expression of the case format for PCRE, to stand between two `%r`.

use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, Hir, HirKind, Look};

pub(super) fn rewrite(regex: &str) -> Result<String, String> {
    let mut parser = ParserBuilder::new();
    parser.unicode(false).utf8(false).dot_matches_new_line(true);
    print(&parser.build().parse(regex).map_err(|_| "its regular expression is invalid")?)
}

fn print(tree: &Hir) -> Result<String, String> {
    let all = |parts: &[Hir], print: fn(&Hir) -> Result<String, String>| {
        parts.iter().map(print).collect::<Result<Vec<_>, _>>()
    };
    Ok(match tree.kind() {
        HirKind::Empty => "(?:)".to_owned(),
        HirKind::Literal(literal) => literal.0.iter().copied().map(byte).collect(),
        HirKind::Class(class) => self::class(class)?,
        HirKind::Look(Look::WordAscii) => r"\b".to_owned(),
        HirKind::Look(Look::WordAsciiNegate) => r"\B".to_owned(),
        HirKind::Look(_) => return Err("its regular expression has an anchor inside".to_owned()),
        HirKind::Repetition(repetition) => {
            let count = match (repetition.min, repetition.max) {
                (0, None) => "*".to_owned(),
                (1, None) => "+".to_owned(),
                (0, Some(1)) => "?".to_owned(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            grouped(&repetition.sub)? + &count
        }
        HirKind::Capture(capture) => grouped(&capture.sub)?,
        HirKind::Concat(parts) => all(parts, grouped)?.concat(),
        HirKind::Alternation(branches) => all(branches, print)?.join("|"),
    })
}

fn grouped(tree: &Hir) -> Result<String, String> {
    let printed = print(tree)?;
    Ok(if matches!(tree.kind(), HirKind::Class(_)) { printed } else { format!("(?:{printed})") })
}

fn class(class: &Class) -> Result<String, String> {
    let bytes = match class {
        Class::Bytes(bytes) => Some(bytes.clone()),
        Class::Unicode(characters) => characters.to_byte_class(),
    };
    let bytes = bytes.filter(|bytes| !bytes.ranges().is_empty());
    let bytes = bytes.ok_or("its regular expression has a class that is empty or not of bytes")?;
    let ranges = bytes.iter().map(|range| match range.len() {
        1 => byte(range.start()),
        _ => format!("{}-{}", byte(range.start()), byte(range.end())),
    });
    Ok(format!("[{}]", ranges.collect::<String>()))
}

fn byte(byte: u8) -> String {
    match byte {
        b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b' ' => char::from(byte).to_string(),
        _ => format!(r"\x{byte:02X}"),
    }
}
