//! The command that is started for each program, and how to take what it prints.

use std::ffi::OsString;
use std::path::{self, Path};

use castiron_spec::protocol::{Identity, Program};
use regex::bytes::{Regex, RegexBuilder};

use crate::driver::{Answer, CommandLine};
use crate::text::excerpt;

/// A command in which `{file}`, `{language}`, `{edition}` and `{features}` stand for those of a program.
#[derive(Clone, Debug)]
pub(crate) struct Template {
    command: CommandLine,
    /// The program file's extension, where it is not the language's name.
    pub(crate) extension: Option<String>,
    /// Without this, only output and exit status are known.
    pub(crate) messages: Option<Messages>,
    /// What the command writes to standard error when it declines a program.
    pub(super) unsupported: Option<Regex>,
    pub(super) is_isolated: bool,
}

/// The way in which the engines of a language print their diagnostics and errors.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Messages {
    pub(crate) language: &'static str,
    pub(crate) read: fn(&Printed<'_>) -> Answer,
}

/// What a command left that ran a program to an ordinary end.
pub(crate) struct Printed<'a> {
    pub(crate) source: &'a str,
    /// The program's path, as the command was given it.
    pub(crate) file: &'a Path,
    pub(crate) stdout: &'a [u8],
    pub(crate) stderr: &'a [u8],
    pub(crate) code: i32,
}

impl Template {
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        if !text.contains("{file}") {
            return Err("the command needs {file} where the program's path goes".to_owned());
        }
        Ok(Self {
            command: CommandLine::parse(text)?,
            extension: None,
            messages: None,
            unsupported: None,
            is_isolated: false,
        })
    }

    /// Takes a match of `pattern` on standard error to mean that the command declines the program.
    pub(crate) fn decline_on(&mut self, pattern: &str) -> Result<(), String> {
        let regex = RegexBuilder::new(pattern).unicode(false).multi_line(true).build();
        let regex = regex.map_err(|cause| {
            let cause = cause.to_string();
            let gist = cause.lines().last().unwrap_or_default().trim_start_matches("error: ");
            format!("`{}` is no regular expression: {}", excerpt(pattern), excerpt(gist))
        })?;
        if regex.is_match(b"") {
            return Err(format!("`{}` matches even an empty standard error", excerpt(pattern)));
        }
        self.unsupported = Some(regex);
        Ok(())
    }

    /// Has each program run in a new folder. The engine and its script are still found in this one.
    pub(crate) fn isolate(&mut self) {
        self.is_isolated = true;
        for (position, word) in self.command.0.iter_mut().enumerate() {
            let is_path = position == 1 || word.as_encoded_bytes().contains(&b'/');
            if is_path
                && Path::new(word).is_file()
                && let Ok(absolute) = path::absolute(&*word)
            {
                *word = absolute.into();
            }
        }
    }

    pub(in crate::driver) fn identity(&self) -> Identity {
        let name = self.command.0.first().and_then(|program| Path::new(program).file_name());
        let identity = Identity::new(name.unwrap_or_default().to_string_lossy(), "");
        self.messages.iter().fold(identity, |identity, it| identity.language(it.language, &[]))
    }

    pub(super) fn file_name(&self, program: &Program) -> String {
        let extension = self.extension.as_deref().unwrap_or(&program.language);
        format!("program.{}", extension.trim_start_matches('.').replace('/', "-"))
    }

    pub(super) fn fill(&self, file: &Path, program: &Program) -> CommandLine {
        let fill_word = |word: &OsString| {
            let Some(word) = word.to_str() else { return word.clone() };
            let parts = word.split("{file}").map(|part| {
                part.replace("{language}", &program.language)
                    .replace("{edition}", program.edition.as_deref().unwrap_or_default())
                    .replace("{features}", &program.features.join(","))
                    .into()
            });
            parts.collect::<Vec<OsString>>().join(file.as_os_str())
        };
        CommandLine(self.command.0.iter().map(fill_word).collect())
    }
}
