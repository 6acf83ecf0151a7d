//! From `.phpt` files to cases.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::reader::{self, Message, Sort, Test, skip_section};
use super::surroundings;
use crate::atomic_file::folder_of;
use crate::edition::{Edition, Span};
use crate::problem::Problem;
use crate::suite::{Case, Expectation, ExpectedDiagnostic, ExpectedError, ExpectedOutput};
use crate::text::visible;
use crate::{folder, pattern};

/// More than the reader takes, so that it can say so.
const MAX_READ_BYTES: u64 = 64 << 20;

#[derive(Default)]
pub(crate) struct Imported {
    /// Each case, after its test's title.
    pub(crate) cases: Vec<(String, Case)>,
    pub(crate) left_out: Vec<Problem>,
}

/// The tests at each of `roots`, which is a file or a folder. `editions` are PHP's, in order.
pub(crate) fn import(roots: &[PathBuf], editions: &[Edition]) -> Result<Imported, Problem> {
    let (mut imported, mut names) = (Imported::default(), HashSet::new());
    for root in roots {
        for (path, name) in tests_at(root)? {
            let mut copies = (2..).map(|copy| format!("{name}-{copy}"));
            let mut id = name.clone();
            while !names.insert(id.clone()) {
                id = copies.next().unwrap_or_default();
            }
            match read(&path).and_then(|test| Ok((span_of(&test, editions)?, test))) {
                Ok((span, test)) => {
                    imported.cases.push((test.title.clone(), Case { id, span, ..into_case(test) }));
                }
                Err(cause) => imported.left_out.push(Problem::in_file(path.display(), cause)),
            }
        }
    }
    Ok(imported)
}

/// Each file with its case's name: its path below `root`, less the extension.
fn tests_at(root: &Path) -> Result<Vec<(PathBuf, String)>, Problem> {
    let mut paths = folder::files(root, &["phpt"])?;
    paths.sort();
    if !root.is_dir() {
        paths = vec![root.to_owned()];
    } else if paths.is_empty() {
        return Err(Problem::in_file(root.display(), "there is no .phpt file here"));
    }
    let base = if root.is_dir() { root } else { root.parent().unwrap_or(root) };
    let named = |path: PathBuf| {
        let below_base = path.strip_prefix(base).unwrap_or(&path).with_extension("");
        let name = visible(below_base.as_os_str().as_encoded_bytes());
        (path, Some(name.trim()).filter(|name| !name.is_empty()).unwrap_or("_").to_owned())
    };
    Ok(paths.into_iter().map(named).collect())
}

fn read(path: &Path) -> Result<Test, String> {
    let bytes = bytes_of(path).map_err(|cause| format!("it cannot be read: {cause}"))?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let sibling = |name: &str| {
        let file = Some(folder_of(path).join(name)).filter(|file| file.is_file())?;
        bytes_of(&file).ok()
    };
    let test = reader::read(&bytes, &stem, &sibling)?;
    surroundings::check(&test, path).map(|()| test)
}

/// The editions in which `run-tests.php` would not skip the test.
fn span_of(test: &Test, editions: &[Edition]) -> Result<Span, String> {
    let runs_in = |edition: &Edition| {
        let [major, minor, ..] = edition.numbers();
        skip_section::skips(&test.skip_section, major, minor) == Some(false)
    };
    let chosen: Vec<Edition> = editions.iter().copied().filter(runs_in).collect();
    match Span::runs(&chosen, editions)[..] {
        [] => Err("its --SKIPIF-- skips it in every edition, on 64 bits".to_owned()),
        [Span { since, until }] => Ok(Span {
            since: since.filter(|since| Some(since) != editions.first()),
            until: until.filter(|until| Some(until) != editions.last()),
        }),
        _ => Err("its --SKIPIF-- leaves a gap in its editions, which a case cannot".to_owned()),
    }
}

fn bytes_of(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_READ_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn into_case(test: Test) -> Case {
    // Trimming takes it off again, and with it the text is an ordinary block of YAML.
    let end = if test.trim && !test.output.is_empty() { "\n" } else { "" };
    let stdout = match pattern::to_bytes(&test.output) {
        Some(exact) => ExpectedOutput::exactly([&exact, end.as_bytes()].concat()),
        None if test.is_regex => ExpectedOutput::Regex(pattern::to_regex(&test.output) + end),
        None => ExpectedOutput::Pattern(pattern::to_placeholders(&test.output) + end),
    };
    let mut expect = Expectation { stdout, trim: test.trim, ..Expectation::default() };
    for Message { sort, class, part: message, line } in test.messages {
        match sort {
            Sort::Diagnostic(level) => {
                expect.diagnostics.push(ExpectedDiagnostic { level, message, line })
            }
            Sort::Error(kind, or_kind) => {
                expect.error = Some(ExpectedError { kind, or_kind, class, message, line });
            }
        }
    }
    let Test { program, features, .. } = test;
    Case { language: super::LANGUAGE.to_owned(), features, program, expect, ..Case::default() }
}
