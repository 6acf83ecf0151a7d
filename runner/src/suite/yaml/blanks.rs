//! Blanks that YAML takes for text, such as the no-break space that comes with a paste from a web page.

use super::events::Fault;

/// Each costs a reading of the whole file.
const MAX_SUSPECTS: usize = 8;

pub(super) fn is_odd(character: char) -> bool {
    !character.is_ascii()
        && (character.is_whitespace() || matches!(character, '\u{200B}' | '\u{2060}' | '\u{FEFF}'))
}

pub(super) fn complaint(blank: char) -> String {
    let name = if blank == '\u{A0}' { "a no-break space" } else { "an unusual blank" };
    let code = u32::from(blank);
    format!("this line has {name} (U+{code:04X}), which YAML takes for text; type a plain space")
}

/// The odd blank behind `fault`, if there is one: with spaces on its line, `read` comes to another end.
pub(super) fn blame(
    text: &str,
    fault: &Fault,
    read: impl Fn(&str) -> Option<Fault>,
) -> Option<Fault> {
    let lines: Vec<&str> = text.split_inclusive('\n').collect();
    let up_to_fault = lines.iter().enumerate().take(fault.0).rev();
    let suspects =
        up_to_fault.filter_map(|(index, line)| Some((index, line.chars().find(|&it| is_odd(it))?)));
    suspects.take(MAX_SUSPECTS).find_map(|(index, blank)| {
        let mended = lines[index].replace(is_odd, " ");
        let mended = lines[..index].concat() + &mended + &lines[index + 1..].concat();
        (read(&mended).as_ref() != Some(fault)).then(|| (index + 1, complaint(blank)))
    })
}
