//! Matches diagnostics and errors against what a case expects of them.

use castiron_spec::{Diagnostic, ProgramError};

use super::diff;
use crate::results::Diff;
use crate::suite::{ExpectedDiagnostic, ExpectedError};
use crate::text::visible;

pub(super) fn diagnostics(expected: &[ExpectedDiagnostic], actual: &[Diagnostic]) -> Option<Diff> {
    if are_diagnostics(expected, actual) {
        return None;
    }
    let expected_lines: Vec<String> = expected.iter().map(expected_diagnostic).collect();
    // One that fits an expectation is shown as that, so only true differences are marked.
    let actual_lines = actual.iter().enumerate().map(|(position, found)| {
        let mut candidates = (position..expected.len()).chain(0..position.min(expected.len()));
        match candidates.find(|&index| is_diagnostic(&expected[index], found)) {
            Some(index) => expected_lines[index].clone(),
            None => describe(found.level, None, found.line, Some(&found.message)),
        }
    });
    let actual_text: String = actual_lines.collect();
    Some(diff::lines("diagnostics", expected_lines.concat().as_bytes(), actual_text.as_bytes()))
}

pub(super) fn error(
    expected: Option<&ExpectedError>,
    actual: Option<&ProgramError>,
) -> Option<Diff> {
    if is_ending(expected, actual) {
        return None;
    }
    let expected = expected.map(expected_error);
    let actual = actual.map(|ProgramError { kind, class, message, line }| {
        describe(kind, class.as_deref(), *line, Some(message))
    });
    let [expected, actual] =
        [expected, actual].map(|side| side.unwrap_or_else(|| "no error\n".into()));
    Some(diff::lines("error", expected.as_bytes(), actual.as_bytes()))
}

pub(crate) fn are_diagnostics(expected: &[ExpectedDiagnostic], actual: &[Diagnostic]) -> bool {
    let is_pair = |(wanted, found)| is_diagnostic(wanted, found);
    expected.len() == actual.len() && expected.iter().zip(actual).all(is_pair)
}

pub(crate) fn is_ending(expected: Option<&ExpectedError>, actual: Option<&ProgramError>) -> bool {
    match (expected, actual) {
        (Some(wanted), Some(found)) => is_error(wanted, found),
        _ => expected.is_none() && actual.is_none(),
    }
}

fn is_diagnostic(wanted: &ExpectedDiagnostic, found: &Diagnostic) -> bool {
    wanted.level == found.level
        && is_same_if_pinned(&wanted.line, &found.line)
        && is_part(wanted.message.as_deref(), &found.message)
}

fn is_error(wanted: &ExpectedError, found: &ProgramError) -> bool {
    (wanted.kind == found.kind || wanted.or_kind == Some(found.kind))
        && is_same_if_pinned(&wanted.class, &found.class)
        && is_same_if_pinned(&wanted.line, &found.line)
        && is_part(wanted.message.as_deref(), &found.message)
}

fn is_same_if_pinned<T: PartialEq>(wanted: &Option<T>, found: &Option<T>) -> bool {
    wanted.is_none() || wanted == found
}

fn is_part(wanted: Option<&str>, message: &str) -> bool {
    wanted.is_none_or(|part| message.contains(part))
}

pub(super) fn expected_error(wanted: &ExpectedError) -> String {
    let message = as_part(wanted.message.as_deref());
    let other = wanted.or_kind.map(|kind| format!(" or {kind}")).unwrap_or_default();
    describe(
        format!("{}{other}", wanted.kind),
        wanted.class.as_deref(),
        wanted.line,
        message.as_deref(),
    )
}

pub(super) fn expected_diagnostic(wanted: &ExpectedDiagnostic) -> String {
    describe(wanted.level, None, wanted.line, as_part(wanted.message.as_deref()).as_deref())
}

fn as_part(message: Option<&str>) -> Option<String> {
    message.map(|part| format!("…{part}…"))
}

fn describe(
    sort: impl std::fmt::Display,
    class: Option<&str>,
    line: Option<u32>,
    message: Option<&str>,
) -> String {
    let class = class.map(|class| format!(" {class}")).unwrap_or_default();
    let line = line.map(|line| format!(" on line {line}")).unwrap_or_default();
    let message = message.filter(|text| !text.is_empty()).map(|text| format!(": {text}"));
    visible(format!("{sort}{class}{line}{}", message.unwrap_or_default())) + "\n"
}
