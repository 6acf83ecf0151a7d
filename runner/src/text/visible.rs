//! Makes text from cases and implementations safe to show, and its invisible parts visible.

const EXCERPT_BYTES: usize = 200;

/// `text` as one line that no terminal or log reader takes for a command.
///
/// A control character becomes its picture (`␍`), another invisible one its number (`‹U+200B›`), and
/// a byte that is not UTF-8 its value (`‹FF›`).
pub(crate) fn visible(text: impl AsRef<[u8]>) -> String {
    let mut shown = String::with_capacity(text.as_ref().len());
    for chunk in text.as_ref().utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\0'..='\x1f' => shown.extend(char::from_u32(0x2400 + u32::from(character))),
                '\x7f' => shown.push('␡'),
                _ if is_invisible(character) => {
                    shown.push_str(&format!("‹U+{:04X}›", u32::from(character)));
                }
                _ => shown.push(character),
            }
        }
        shown.extend(chunk.invalid().iter().map(|byte| format!("‹{byte:02X}›")));
    }
    if shown.contains("##") { inert(&shown) } else { shown }
}

/// Each line of `text`, made [`visible`]. A last line feed starts no line.
pub(crate) fn visible_lines(text: &[u8]) -> impl Iterator<Item = String> {
    text.strip_suffix(b"\n").unwrap_or(text).split(|&byte| byte == b'\n').map(visible)
}

/// `text` without the `##[` that CI runners obey anywhere in a line of their log.
pub(crate) fn inert(text: &str) -> String {
    text.replace("##[", "##‹[›").replace("##vso[", "##vso‹[›")
}

/// The start of `text`, made visible, for quoting in a message.
pub(crate) fn excerpt(text: impl AsRef<[u8]>) -> String {
    visible_within(text, EXCERPT_BYTES)
}

/// At most `max_bytes` of `text`, made visible, and `…` if there is more.
pub(crate) fn visible_within(text: impl AsRef<[u8]>, max_bytes: usize) -> String {
    let text = text.as_ref();
    if text.len() <= max_bytes {
        return visible(text);
    }
    visible(&text[..character_start(text, max_bytes)]) + "…"
}

/// The offset at which the UTF-8 character around `index` starts.
pub(crate) fn character_start(text: &[u8], index: usize) -> usize {
    let is_start = |&index: &usize| text.get(index).is_none_or(|byte| byte & 0xC0 != 0x80);
    (index.saturating_sub(3)..=index).rfind(is_start).unwrap_or(index)
}

/// Controls, unusual blanks, zero-width and direction marks, and the characters that XML forbids.
fn is_invisible(character: char) -> bool {
    character.is_control()
        || (character.is_whitespace() && character != ' ')
        || matches!(
            character,
            '\u{AD}' | '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}'
                | '\u{2060}'..='\u{206F}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}'
        )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn invisible_characters_get_a_shape() {
        assert_eq!(visible(b"a\r\n\x1b[31m\x03\xff"), "a␍␊␛[31m␃‹FF›");
        assert_eq!(visible("é\u{a0}\u{202e}\u{9b}"), "é‹U+00A0›‹U+202E›‹U+009B›");
        assert_eq!(visible("##[error] $a[0]"), "##‹[›error] $a[0]");
    }

    #[test]
    fn an_excerpt_ends_between_characters() {
        assert_eq!(excerpt(format!("a{}", "é".repeat(200))), format!("a{}…", "é".repeat(99)));
    }
}
