//! The reference implementation: a program in, an observation out, and no I/O.

mod methodscript;
mod php;
mod stack;

use castiron_spec::Outcome;
use castiron_spec::protocol::{Identity, Program};

pub use stack::on_deep_stack;

const LANGUAGES: [&Language; 2] = [&php::LANGUAGE, &methodscript::LANGUAGE];

/// The reference's name and version, with every language, edition and feature that it implements.
pub fn identity() -> Identity {
    let nameplate = Identity::new("castiron-reference", env!("CARGO_PKG_VERSION"));
    LANGUAGES.iter().fold(nameplate, |identity, language| {
        let identity = identity.language(language.name, language.features);
        match language.editions {
            [] => identity,
            editions => identity.editions(language.name, editions),
        }
    })
}

/// Runs a program from a clean state.
pub fn run(program: &Program) -> Outcome {
    let Some(language) = LANGUAGES.iter().find(|language| language.name == program.language) else {
        return Outcome::Unsupported(format!("the language `{}`", program.language));
    };
    if let Some(feature) = language.first_unknown(&program.features) {
        return Outcome::Unsupported(format!("the feature `{feature}` of {}", language.name));
    }
    let edition = program.edition.as_deref();
    stack::contain(|| (language.run)(edition, &program.features, program.source.as_bytes()))
        .unwrap_or_else(Outcome::Failure)
}

/// Runs a file as its language's own command line would. The extension of `path` names the language.
pub fn eval(path: &str, features: &[String], source: &[u8]) -> Result<Transcript, EvalError> {
    eval_in(None, path, features, source)
}

/// As [`eval`], in the latest edition that is not after this version, or else in the first.
pub fn eval_in(
    edition: Option<&str>,
    path: &str,
    features: &[String],
    source: &[u8],
) -> Result<Transcript, EvalError> {
    let lowercase_path = path.to_ascii_lowercase();
    // `--exec` gives a file its language's name as its extension.
    let is_named = |language: &&&Language| {
        lowercase_path.ends_with(language.extension)
            || lowercase_path.ends_with(&format!(".{}", language.name))
    };
    let unnamed = || EvalError::Usage("the file's name must end in .php or .ms".to_owned());
    let language = LANGUAGES.iter().find(is_named).ok_or_else(unnamed)?;
    if let Some(feature) = language.first_unknown(features) {
        let (name, known) = (language.name, language.features.join(", "));
        return Err(EvalError::Usage(format!("{name} has no feature `{feature}`; it has {known}")));
    }
    stack::contain(|| (language.eval)(edition, path, features, source))
        .unwrap_or_else(|bug| Err(EvalError::Failure(bug)))
}

/// What a language's own command line prints for a program, and how it exits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transcript {
    /// Standard output.
    pub stdout: Vec<u8>,
    /// Standard error.
    pub stderr: String,
    /// The exit status.
    pub exit_code: u8,
}

/// Why [`eval`] has no transcript.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EvalError {
    /// The file's extension, the edition or the features make no dialect.
    #[error("{0}")]
    Usage(String),
    /// The program uses something outside the subset.
    #[error("unsupported: {0}")]
    Unsupported(String),
    /// A bug in the reference.
    #[error("{0}")]
    Failure(String),
}

/// One interpreter, as the entry points above see it.
struct Language {
    name: &'static str,
    extension: &'static str,
    editions: &'static [&'static str],
    features: &'static [&'static str],
    run: fn(edition: Option<&str>, features: &[String], source: &[u8]) -> Outcome,
    eval: fn(edition: Option<&str>, path: &str, features: &[String], source: &[u8]) -> Evaluation,
}

type Evaluation = Result<Transcript, EvalError>;

impl Language {
    fn first_unknown<'a>(&self, features: &'a [String]) -> Option<&'a String> {
        features.iter().find(|feature| !self.features.contains(&feature.as_str()))
    }
}
