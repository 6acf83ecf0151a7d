//! PHP in each of its editions, and the four PHP-family RFCs on top of it.
//!
//! `syntax` turns bytes into a tree, which `eval` walks. `value`, `convert` and `class` hold the
//! rules of data, and `library` the built-in names. Wherever an RFC changes the language, they
//! ask `rfc`. `edition` names what changed between versions, and `complaint` words what goes wrong.

mod class;
mod complaint;
mod convert;
mod dialect;
mod edition;
mod eval;
mod library;
mod limits;
mod report;
mod rfc;
mod stop;
mod syntax;
mod value;

use castiron_spec::Outcome;

use self::dialect::Dialect;
use crate::{EvalError, Language, Transcript};

pub(crate) const LANGUAGE: Language = Language {
    name: "php",
    extension: ".php",
    editions: edition::EDITIONS,
    features: &dialect::FEATURES,
    run,
    eval,
};

/// What `__FILE__` and messages call a program that came without a file.
const PROGRAM_PATH: &str = "program.php";

fn run(edition: Option<&str>, features: &[String], source: &[u8]) -> Outcome {
    Dialect::with(edition, features)
        .and_then(|dialect| eval::interpret(dialect, PROGRAM_PATH, source))
        .map_or_else(Outcome::Unsupported, |report| Outcome::Observed(report.into_observation()))
}

fn eval(
    edition: Option<&str>,
    path: &str,
    features: &[String],
    source: &[u8],
) -> Result<Transcript, EvalError> {
    let dialect = Dialect::with(edition, features).map_err(EvalError::Usage)?;
    let report = eval::interpret(dialect, path, source).map_err(EvalError::Unsupported)?;
    Ok(report.into_transcript(path))
}
