//! MethodScript, as `spec/methodscript.md` defines it.
//!
//! [`syntax`] makes a tree, [`checker`] reads all of it before anything runs, and [`runtime`] runs
//! it. Wherever a value meets a type, both of the latter ask [`cross_cast`].

mod checker;
mod cross_cast;
mod error;
mod limits;
mod runtime;
mod syntax;
mod types;
mod value;
mod world;

use castiron_spec::{ErrorKind, Observation, Outcome, ProgramError};

use self::error::{CompileError, excerpt};
use self::world::{Dialect, World};
use crate::{EvalError, Language, Transcript};

pub(crate) const LANGUAGE: Language = Language {
    name: "methodscript",
    extension: ".ms",
    editions: &[],
    features: &[CROSS_CAST],
    run: |_, features, source| run(features, source),
    eval: |_, path, features, source| eval(path, features, source),
};

const CROSS_CAST: &str = "cross-cast";

fn run(features: &[String], source: &[u8]) -> Outcome {
    let dialect = Dialect { cross_cast: features.iter().any(|feature| feature == CROSS_CAST) };
    observe(source, dialect).map_or_else(Outcome::Unsupported, Outcome::Observed)
}

/// A file is always run with cross casting, which is all that this language is here for.
fn eval(path: &str, _features: &[String], source: &[u8]) -> Result<Transcript, EvalError> {
    let Observation { stdout, error, .. } =
        observe(source, Dialect { cross_cast: true }).map_err(EvalError::Unsupported)?;
    Ok(Transcript {
        stdout,
        exit_code: error.is_some().into(),
        stderr: error.map(|error| show_error(&error, path, source)).unwrap_or_default(),
    })
}

/// What the program does, or which of its constructs is outside the subset.
fn observe(source: &[u8], dialect: Dialect) -> Result<Observation, String> {
    match compile_and_run(source, dialect) {
        Ok(observation) => Ok(observation),
        Err(CompileError::Unsupported { construct, line }) => {
            Err(format!("{} on line {line}", excerpt(&construct)))
        }
        Err(CompileError::Invalid { message, line }) => {
            let (kind, message) = (ErrorKind::CompileError, excerpt(&message));
            let error = ProgramError { kind, class: None, message, line: Some(line) };
            Ok(Observation { error: Some(error), ..Observation::default() })
        }
    }
}

/// `cross-cast.time.nothing-runs`
fn compile_and_run(source: &[u8], dialect: Dialect) -> Result<Observation, CompileError> {
    let script = syntax::parse(source)?;
    let world = World::new(&script, dialect)?;
    checker::check(&world)?;
    runtime::run(&world)
}

fn show_error(error: &ProgramError, path: &str, source: &[u8]) -> String {
    let heading = match (&error.class, error.kind) {
        (Some(class), _) => format!("uncaught {class}"),
        (None, ErrorKind::CompileError) => "compile error".to_owned(),
        (None, _) => "fatal error".to_owned(),
    };
    let line = error.line.unwrap_or(1);
    let quoted = source.split(|&byte| byte == b'\n').nth(line as usize - 1).unwrap_or_default();
    let quoted = excerpt(String::from_utf8_lossy(quoted).trim_end());
    let (message, quoted) = (printable(&error.message), printable(&quoted));
    format!("{path}:{line}: {heading}: {message}\n{line:>5} | {quoted}\n")
}

/// Keeps a program's text from steering the terminal.
fn printable(text: &str) -> String {
    text.replace(|character: char| character.is_control() && character != '\t', "\u{fffd}")
}
