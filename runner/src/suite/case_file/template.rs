//! A table's program, and how its holes are filled.

/// The hole that takes what a row's values need in front of them.
pub(super) const SETUP: &str = "setup";
const MAX_PROGRAM_KIB: usize = 1024;
const MAX_FILLS: usize = 10_000;

/// Fills the holes of one row's program.
pub(super) struct Filler<'a> {
    /// Each hole with its text, which may hold other holes.
    texts: Vec<(&'a str, &'a str)>,
    setup: &'a str,
    /// The holes that are being filled, and those that have been.
    open: Vec<&'a str>,
    used: Vec<&'a str>,
    program: String,
}

impl<'a> Filler<'a> {
    pub(super) fn new(texts: Vec<(&'a str, &'a str)>, setup: &'a str) -> Self {
        Self { texts, setup, open: Vec::new(), used: Vec::new(), program: String::new() }
    }

    pub(super) fn fill(mut self, template: &'a str) -> Result<String, String> {
        self.append(template)?;
        let setup = Some(SETUP).filter(|_| !self.setup.is_empty());
        let mut needed = self.texts.iter().map(|&(hole, _)| hole).chain(setup);
        match needed.find(|hole| !self.used.contains(hole)) {
            Some(hole) => Err(format!("the program has no `{{{{{hole}}}}}`")),
            None => Ok(self.program),
        }
    }

    fn append(&mut self, mut rest: &'a str) -> Result<(), String> {
        while let Some((before, hole, after)) = next_hole(rest) {
            self.program += before;
            rest = after;
            if hole == SETUP && self.setup.is_empty() {
                rest = self.close_gap(rest);
            } else {
                self.append_hole(hole)?;
            }
        }
        self.program += rest;
        if self.program.len() > MAX_PROGRAM_KIB << 10 || self.used.len() > MAX_FILLS {
            return Err(format!(
                "the program passes the limit of {MAX_PROGRAM_KIB} KiB or {MAX_FILLS} holes"
            ));
        }
        Ok(())
    }

    fn append_hole(&mut self, hole: &'a str) -> Result<(), String> {
        let mut texts = self.texts.iter().copied().chain([(SETUP, self.setup)]);
        let (_, text) = texts
            .find(|&(name, _)| name == hole)
            .ok_or_else(|| format!("`{{{{{hole}}}}}` is not among the table's `holes`"))?;
        if self.open.contains(&hole) {
            return Err(format!("the value of `{hole}` holds its own hole"));
        }
        self.open.push(hole);
        self.used.push(hole);
        self.append(text)?;
        self.open.pop();
        Ok(())
    }

    /// An empty setup at the end of a line leaves neither blanks nor an empty line.
    fn close_gap(&mut self, rest: &'a str) -> &'a str {
        let Some(next_line) = rest.strip_prefix('\n') else { return rest };
        self.program.truncate(self.program.trim_end_matches(' ').len());
        if self.program.is_empty() || self.program.ends_with('\n') { next_line } else { rest }
    }
}

pub(super) fn is_hole_name(name: &str) -> bool {
    !name.is_empty()
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
}

/// The text before the first `{{name}}`, that name, and the text after it.
fn next_hole(text: &str) -> Option<(&str, &str, &str)> {
    text.match_indices("}}").find_map(|(end, _)| {
        let (before, name) = text[..end].rsplit_once('{')?;
        let before = before.strip_suffix('{').filter(|_| is_hole_name(name))?;
        Some((before, name, &text[end + 2..]))
    })
}
