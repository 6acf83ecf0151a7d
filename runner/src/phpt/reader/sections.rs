//! The sections of a `.phpt` file.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::bytes::Regex;

use super::{Sibling, regex, settings, skip_section, text, transcript};
use crate::pattern::trimmed;

const MAX_FILE_MIB: usize = 8;
const PROGRAMS: [&str; 3] = ["FILE", "FILEEOF", "FILE_EXTERNAL"];
const EXPECTATIONS: [&str; 3] = ["EXPECT", "EXPECTF", "EXPECTREGEX"];
/// Sections that have no bearing on a verdict.
const REMARKS: [&str; 7] =
    ["TEST", "COMMENT", "CREDITS", "DESCRIPTION", "CONFLICTS", "WHITESPACE_SENSITIVE", "FLAKY"];

pub(super) struct Sections(BTreeMap<String, Vec<u8>>);

/// What the sections beside program and expectation ask for.
#[derive(Default)]
pub(super) struct Setup {
    pub(super) features: Vec<String>,
    pub(super) skip_section: String,
    pub(super) has_transcript: bool,
    pub(super) trim: bool,
}

impl Sections {
    pub(super) fn read(bytes: &[u8]) -> Result<Self, String> {
        if bytes.len() > MAX_FILE_MIB << 20 {
            return Err(format!("its size is past the limit of {MAX_FILE_MIB} MiB"));
        }
        if !bytes.starts_with(b"--TEST--") {
            return Err("it does not start with --TEST--".to_owned());
        }
        let mut sections = BTreeMap::<String, Vec<u8>>::new();
        let (mut name, mut is_done) = (String::new(), false);
        for line in bytes.split_inclusive(|&byte| byte == b'\n') {
            if let Some(next) = heading(line) {
                (name, is_done) = (text(next), false);
                if sections.insert(name.clone(), Vec::new()).is_some_and(|old| !old.is_empty()) {
                    return Err(format!("it has --{name}-- twice"));
                }
            } else if !is_done {
                sections.entry(name.clone()).or_default().extend(line);
                is_done = PROGRAMS.contains(&name.as_str()) && ends_program(line);
            }
        }
        Ok(Self(sections))
    }

    pub(super) fn title(&self) -> String {
        self.0.get("TEST").map(|title| text(&trimmed(title))).unwrap_or_default()
    }

    pub(super) fn program(&self, sibling: Sibling<'_>) -> Result<Vec<u8>, String> {
        let (name, mut program) = self.one_of(&["FILE", "FILEEOF"], sibling)?;
        while name == "FILEEOF" && program.pop_if(|last| matches!(last, b'\r' | b'\n')).is_some() {}
        Ok(program)
    }

    /// The name of the expectation's section, and its content.
    pub(super) fn expectation(
        &self,
        sibling: Sibling<'_>,
    ) -> Result<(&'static str, Vec<u8>), String> {
        self.one_of(&EXPECTATIONS, sibling)
    }

    /// An error if any section asks for what a case cannot.
    pub(super) fn setup(&self) -> Result<Setup, String> {
        let mut setup = Setup::default();
        let mut asks_for_trim = false;
        for (name, content) in &self.0 {
            let (name, content) = (name.as_str(), text(&trimmed(content)));
            match name {
                _ if PROGRAMS.contains(&name) || REMARKS.contains(&name) => {}
                _ if EXPECTATIONS.contains(&name.trim_end_matches("_EXTERNAL")) => {}
                "INI" => setup.has_transcript = settings::read(&content)?,
                "ENV" if content == transcript::TRIM_VARIABLE => asks_for_trim = true,
                "SKIPIF" if let Some(features) = transcript::features_in(&content) => {
                    setup.features = features;
                }
                "SKIPIF" if skip_section::is_understood(&content) => setup.skip_section = content,
                "ENV" | "CLEAN" | "EXTENSIONS" | "ARGS" if content.is_empty() => {}
                _ => return Err(format!("it has --{name}--, {}", why_not(name))),
            }
        }
        setup.trim = asks_for_trim || !setup.has_transcript;
        Ok(setup)
    }

    /// The only one of these sections, whether it is in this file or names another.
    fn one_of(
        &self,
        names: &[&'static str],
        sibling: Sibling<'_>,
    ) -> Result<(&'static str, Vec<u8>), String> {
        let mut found = Vec::new();
        for &name in names {
            found.extend(self.0.get(name).map(|content| (name, content.clone())));
            if let Some(file) = self.0.get(&format!("{name}_EXTERNAL")) {
                let file = text(&trimmed(file)).replace("..", "");
                let missing =
                    || format!("--{name}_EXTERNAL-- names `{file}`, which cannot be read");
                found.push((name, sibling(file.trim_start_matches('/')).ok_or_else(missing)?));
            }
        }
        let count = if found.is_empty() { "none" } else { "more than one" };
        let [only] = found
            .try_into()
            .map_err(|_| format!("it has {count} of --{}--", names.join("--, --")))?;
        Ok(only)
    }
}

/// The name of the section that this line starts, if it starts one.
pub(crate) fn heading(line: &[u8]) -> Option<&[u8]> {
    static HEADING: LazyLock<Regex> = LazyLock::new(|| regex("^--([_A-Z]+)--"));
    Some(HEADING.captures(line)?.get(1)?.as_bytes())
}

/// Whether `run-tests.php` drops the rest of a program after this line.
pub(crate) fn ends_program(line: &[u8]) -> bool {
    line.strip_prefix(b"===DONE===").is_some_and(|rest| rest.trim_ascii().is_empty())
}

fn why_not(section: &str) -> &'static str {
    match section {
        "SKIPIF" | "EXTENSIONS" => "and a case cannot depend on how PHP was built",
        "XFAIL" | "XLEAK" => "and a case cannot be expected to fail",
        "CLEAN" => "and a case has only one program",
        "ARGS" | "ENV" | "STDIN" => "and a case's program gets no input",
        "GET" | "POST" | "POST_RAW" | "GZIP_POST" | "DEFLATE_POST" | "PUT" | "COOKIE" | "CGI"
        | "EXPECTHEADERS" => "and a case is no web request",
        _ => "for which a case has no counterpart",
    }
}
