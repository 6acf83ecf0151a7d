//! Tests that load `castiron.inc`, and expect the transcript that it prints.

use std::sync::LazyLock;

use castiron_spec::ErrorKind;
use regex::bytes::Regex;

use super::{File, expectation, fits_a_section, has_short_tag};
use crate::phpt::reader::transcript;
use crate::suite::Case;

pub(super) const PRINTER: &str = include_str!("../../../adapters/phpt/transcript.php");

/// The sections of the test at `path`, and the file of its program if no section can hold that.
pub(super) fn sections(case: &Case, path: &str) -> Result<(Vec<u8>, Option<File>), String> {
    let Case { program, expect, .. } = case;
    refuse_interference(program)?;
    let mut test = String::new();
    if expect.trim {
        test += &format!("--ENV--\n{}\n", transcript::TRIM_VARIABLE);
    }
    let root = "../".repeat(path.matches('/').count());
    test += &format!("--INI--\nauto_prepend_file={{PWD}}/{root}{}\n", transcript::PRINTER_NAME);
    if has_short_tag(program) {
        test += "short_open_tag=1\n";
    }

    let mut beside = None;
    if !fits_a_section(program) {
        test +=
            &format!("--FILE_EXTERNAL--\n{}.program\n", path.rsplit('/').next().unwrap_or(path));
        beside = Some((format!("{path}.program"), program.clone().into_bytes()));
    } else if program.ends_with('\n') {
        test += &format!("--FILE--\n{program}");
    } else {
        test += &format!("--FILEEOF--\n{program}\n");
    }
    let tokens = transcript::write(expectation::output(expect)?, &expectation::messages(expect));
    Ok(([test.into_bytes(), expectation::section(&tokens)?].concat(), beside))
}

/// PHP 5 makes a fatal error of an exception in `__toString`. With that exception still pending, it
/// calls no shutdown function and no output handler.
pub(super) fn may_not_be_printed(case: &Case) -> bool {
    let program = case.program.to_lowercase();
    case.expect.error.as_ref().is_some_and(|error| error.kind == ErrorKind::FatalError)
        && program.contains("__tostring")
        && program.contains("throw")
}

/// The transcript is made with an output buffer and the error log.
fn refuse_interference(program: &str) -> Result<(), String> {
    static MEANS: LazyLock<Regex> = LazyLock::new(|| {
        let means = r"(?-u)\b(?:ob_(?:end|get|clean|list)\w*|STDOUT|STDERR|php://(?:std[oe]|fd)\w*|display_errors|log_errors|html_errors|error_log)\b";
        Regex::new(means).expect("a valid expression")
    });
    match MEANS.find(program.as_bytes()).map(|found| &program[found.range()]) {
        Some(word) => Err(format!("its program uses `{word}`, which may disturb the transcript")),
        None => Ok(()),
    }
}
