//! A YAML text as events with their positions, which serde_yaml does not give.
//!
//! libyaml-safer has the grammar of serde_yaml's own parser.

use std::borrow::Cow;

use libyaml_safer::{Encoding, Event, EventData, Parser};

/// A line, counted from 1, and what is wrong there.
pub(crate) type Fault = (usize, String);

/// Hands each event to `visit`, and stops at the first that it refuses.
///
/// In a scalar's value, a `!` shows as `@` if a comma follows it before the next blank.
pub(crate) fn for_each_event(
    text: &str,
    mut visit: impl FnMut(Event) -> Result<(), String>,
) -> Result<(), Fault> {
    refuse_control_characters(text)?;
    let input = without_bare_tags(text);
    let mut parser = Parser::new();
    parser.set_input(input.as_bytes());
    // Left to guess, the parser would drop a byte-order mark and miscount every offset after it.
    parser.set_encoding(Encoding::Utf8);
    loop {
        let event = parser.parse().map_err(|error| syntax_fault(text, &error))?;
        if event.data == EventData::StreamEnd {
            return Ok(());
        }
        let line = event.start_mark.line as usize + 1;
        visit(event).map_err(|cause| (line, cause))?;
    }
}

/// libyaml-safer panics on a tag that a comma follows, as in `[!a, b]`. It is shown `@` for that `!`,
/// which is text inside a scalar, and an error where a tag would start.
pub(super) fn without_bare_tags(text: &str) -> String {
    let words = text.split_inclusive([',', ' ', '\t', '\n']);
    words
        .map(
            |word| {
                if word.ends_with(',') { word.replace('!', "@").into() } else { Cow::from(word) }
            },
        )
        .collect()
}

fn syntax_fault(text: &str, error: &libyaml_safer::Error) -> Fault {
    let mark = error.problem_mark().unwrap_or_default();
    let line = text.lines().nth(mark.line as usize).unwrap_or_default();
    let cause = if line.trim_start_matches(' ').starts_with('\t') {
        "this line is indented with a tab; YAML needs spaces".to_owned()
    } else if text.as_bytes().get(mark.index as usize) == Some(&b'!') {
        "in YAML this `!` starts a tag; put the text in quotes".to_owned()
    } else if let Some((context, mark)) = error.context().zip(error.context_mark()) {
        format!("invalid YAML: {} {context} from line {}", error.problem(), mark.line + 1)
    } else {
        format!("invalid YAML: {}", error.problem())
    };
    (mark.line as usize + 1, cause)
}

/// The parser refuses most of these without saying where, and takes the others for line breaks.
fn refuse_control_characters(text: &str) -> Result<(), Fault> {
    let is_refused = |character: char| {
        (character.is_control() && !matches!(character, '\t' | '\n'))
            || matches!(character, '\u{2028}' | '\u{2029}' | '\u{FFFE}' | '\u{FFFF}')
    };
    let Some((offset, character)) = text.char_indices().find(|&(_, found)| is_refused(found))
    else {
        return Ok(());
    };
    let code = u32::from(character);
    let cause =
        format!("YAML cannot hold U+{code:04X} as it is; write \"\\u{code:04X}\" in quotes");
    Err((text[..offset].matches('\n').count() + 1, cause))
}
