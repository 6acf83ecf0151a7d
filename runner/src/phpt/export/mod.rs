//! From cases to `.phpt` files.

mod expectation;
mod plain;
mod to_pcre;
mod transcribed;

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use super::reader::{sections, transcript};
use crate::atomic_file;
use crate::problem::Problem;
use crate::suite::Case;
use plain::Rehearsal;

const MAX_NAME_BYTES: usize = 120;

/// How tests are written.
#[derive(Clone, Copy)]
pub(crate) struct Style<'a> {
    /// Whether they stand alone. If not, they load a file that prints a transcript.
    pub(crate) is_plain: bool,
    pub(crate) rehearsal: Rehearsal<'a>,
}

/// A file's path below the folder of tests, and its content.
type File = (String, Vec<u8>);

/// Writes a test for each case into `folder`, and says why for each that gets none.
pub(crate) fn export(
    cases: &[Case],
    style: Style<'_>,
    folder: &Path,
) -> Result<Vec<Problem>, Problem> {
    let (mut taken, mut left_out) = (HashSet::new(), Vec::new());
    for case in cases {
        match files(case, style, &path_for(case, &mut taken)) {
            Ok(files) => {
                files.iter().try_for_each(|(name, content)| write(&folder.join(name), content))?
            }
            Err(cause) => left_out.push(Problem::in_file(&case.id, cause)),
        }
    }
    if !style.is_plain && left_out.len() < cases.len() {
        write(&folder.join(transcript::PRINTER_NAME), transcribed::PRINTER.as_bytes())?;
    }
    Ok(left_out)
}

/// The test at `path` and `.phpt`, and its program if no section can hold that.
fn files(case: &Case, style: Style<'_>, path: &str) -> Result<Vec<File>, String> {
    // The blank keeps an id from being read as the start of a section.
    let indent = if case.id.starts_with('-') { " " } else { "" };
    let mut head = format!("--TEST--\n{indent}{}\n", case.id);
    if let Some(odd) = case.features.iter().find(|name| !transcript::is_plain_name(name)) {
        return Err(format!("the feature `{odd}` cannot be named in CASTIRON_PHP_FEATURES"));
    } else if !case.features.is_empty() {
        head += &format!("--SKIPIF--\n{}\n", transcript::skip_check(&case.features));
    }
    let (body, beside) = if style.is_plain || transcribed::may_not_be_printed(case) {
        (plain::sections(case, style.rehearsal)?, None)
    } else {
        transcribed::sections(case, path)?
    };
    let test = (format!("{path}.phpt"), [head.into_bytes(), body].concat());
    Ok(beside.into_iter().chain([test]).collect())
}

/// Whether `run-tests.php` would read `program` from a section as it is.
fn fits_a_section(program: &str) -> bool {
    let is_special =
        |line: &[u8]| sections::heading(line).is_some() || sections::ends_program(line);
    !program.ends_with('\r') && !program.lines().any(|line| is_special(line.as_bytes()))
}

fn has_short_tag(program: &str) -> bool {
    let is_long = |rest: &str| {
        rest.starts_with('=') || rest.get(..3).is_some_and(|it| it.eq_ignore_ascii_case("php"))
    };
    !program.split("<?").skip(1).all(is_long)
}

/// A path without extension that is safe on any file system, and that no other case has.
fn path_for(case: &Case, taken: &mut HashSet<String>) -> String {
    let safe = |part: &str| {
        let safe = part.replace(|it: char| !it.is_ascii_alphanumeric() && it != '-', "_");
        let safe = safe[..safe.len().min(MAX_NAME_BYTES)].trim_start_matches('-');
        if safe.is_empty() { "_" } else { safe }.to_owned()
    };
    let (stem, name) = case.stem_and_name();
    let plain = stem.split('/').chain([name]).map(safe).collect::<Vec<_>>().join("/");
    let mut candidates =
        std::iter::once(plain.clone()).chain((2..).map(|copy| format!("{plain}-{copy}")));
    candidates.find(|path| taken.insert(path.to_lowercase())).unwrap_or_default()
}

fn write(path: &Path, content: &[u8]) -> Result<(), Problem> {
    let folder = atomic_file::folder_of(path);
    fs::create_dir_all(folder).map_err(|cause| {
        Problem::in_file(folder.display(), format!("cannot be created: {cause}"))
    })?;
    atomic_file::write(path, content)
}
