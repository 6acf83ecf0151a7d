//! What a run showed, and its two renderings: an observation, and what `php` would print.

use castiron_spec::{Diagnostic, ErrorKind, Level, Observation, ProgramError};

use super::limits;
use crate::Transcript;

const FATAL_EXIT_CODE: u8 = 255;

#[derive(Default)]
pub(crate) struct Report {
    stdout: Vec<u8>,
    /// Each with the length that `stdout` had when it was raised.
    diagnostics: Vec<(usize, Message)>,
    spent_bytes: usize,
    pub ending: Ending,
}

pub(crate) enum Ending {
    Exit(u8),
    Error {
        error: ProgramError,
        /// What PHP displays, unless the program had silenced errors.
        display: Option<Message>,
        /// The calls that led to it, where PHP displays them after a fatal error.
        trace: Option<String>,
    },
}

impl Default for Ending {
    fn default() -> Self {
        Self::Exit(0)
    }
}

pub(crate) struct Message {
    pub severity: Severity,
    pub text: String,
    /// Only if it is not the program's.
    pub file: Option<String>,
    /// 0 while no code runs.
    pub line: u32,
}

/// PHP's error levels, with the values of their `E_*` constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    Error = 1,
    Warning = 2,
    Parse = 4,
    Notice = 8,
    CoreError = 16,
    CoreWarning = 32,
    CompileError = 64,
    CompileWarning = 128,
    UserError = 256,
    UserWarning = 512,
    UserNotice = 1024,
    Strict = 2048,
    Recoverable = 4096,
    Deprecated = 8192,
    UserDeprecated = 16384,
}

/// The report has reached [`limits::OUTPUT_BYTES`].
pub(crate) struct Full;

impl Report {
    pub(crate) fn print(&mut self, bytes: &[u8]) -> Result<(), Full> {
        self.spend(bytes.len())?;
        self.stdout.extend_from_slice(bytes);
        Ok(())
    }

    pub(crate) fn diagnose(&mut self, message: Message) -> Result<(), Full> {
        self.spend(message.text.len() + limits::DIAGNOSTIC_COST)?;
        self.diagnostics.push((self.stdout.len(), message));
        Ok(())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.spent_bytes == 0
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Full> {
        self.spent_bytes += bytes;
        if self.spent_bytes > limits::OUTPUT_BYTES { Err(Full) } else { Ok(()) }
    }

    pub(crate) fn into_observation(self) -> Observation {
        let diagnostics = self.diagnostics.into_iter().filter_map(|(_, message)| {
            let level = message.severity.level()?;
            Some(Diagnostic {
                level,
                message: message.text,
                line: Some(message.line).filter(|&line| line > 0),
            })
        });
        let error = match self.ending {
            Ending::Exit(_) => None,
            Ending::Error { mut error, .. } => {
                for text in error.class.iter_mut().chain([&mut error.message]) {
                    text.truncate(text.floor_char_boundary(limits::ERROR_BYTES));
                }
                Some(error)
            }
        };
        Observation { stdout: self.stdout, diagnostics: diagnostics.collect(), error }
    }

    pub(crate) fn into_transcript(self, path: &str) -> Transcript {
        let (exit_code, last_message, trace) = match self.ending {
            Ending::Exit(status) => (status, None, None),
            Ending::Error { display, trace, .. } => (FATAL_EXIT_CODE, display, trace),
        };
        let trace = trace.filter(|_| last_message.is_some());
        let last_message = last_message.map(|message| (self.stdout.len(), message));
        let mut stdout = Vec::new();
        let mut copied = 0;
        for (position, message) in self.diagnostics.into_iter().chain(last_message) {
            stdout.extend_from_slice(&self.stdout[copied..position]);
            stdout.extend_from_slice(message.display(path).as_bytes());
            copied = position;
        }
        stdout.extend_from_slice(&self.stdout[copied..]);
        stdout
            .extend(trace.iter().flat_map(|trace| format!("Stack trace:\n{trace}\n").into_bytes()));
        Transcript { stdout, stderr: String::new(), exit_code }
    }
}

impl Message {
    fn display(&self, path: &str) -> String {
        let Self { severity, text, file, line } = self;
        let file = match file.as_deref() {
            Some("") => "Unknown",
            Some(file) => file,
            None if *line == 0 => "Unknown",
            None => path,
        };
        format!("\n{}: {text} in {file} on line {line}\n", severity.label())
    }
}

impl Severity {
    /// `E_ALL`.
    pub(crate) const ALL: i64 = 32767;

    /// The levels that end a program.
    pub(crate) const FATAL: i64 = Self::Error as i64
        | Self::Parse as i64
        | Self::CoreError as i64
        | Self::CompileError as i64
        | Self::UserError as i64
        | Self::Recoverable as i64;

    pub(crate) fn is_in(self, mask: i64) -> bool {
        mask & self as i64 != 0
    }

    /// The level of a diagnostic, or none if this severity ends the program.
    pub(crate) fn level(self) -> Option<Level> {
        match self {
            Self::Notice | Self::UserNotice => Some(Level::Notice),
            Self::Warning | Self::CoreWarning | Self::CompileWarning | Self::UserWarning => {
                Some(Level::Warning)
            }
            Self::Strict => Some(Level::Strict),
            Self::Deprecated | Self::UserDeprecated => Some(Level::Deprecated),
            _ => None,
        }
    }

    /// The kind of error that this severity is while the program runs.
    pub(crate) fn error_kind(self) -> ErrorKind {
        if self == Self::Recoverable { ErrorKind::RecoverableError } else { ErrorKind::FatalError }
    }

    fn label(self) -> &'static str {
        match (self, self.level()) {
            (Self::Parse, _) => "Parse error",
            (Self::Recoverable, _) => "Catchable fatal error",
            (_, Some(Level::Notice)) => "Notice",
            (_, Some(Level::Warning)) => "Warning",
            (_, Some(Level::Strict)) => "Strict Standards",
            (_, Some(_)) => "Deprecated",
            (_, None) => "Fatal error",
        }
    }
}
