//! How one case failed: the kind of difference, and the message that tells of it.

use castiron_spec::{Diagnostic, Level, Observation};

use crate::results::{Diff, Side, Status, Verdict};
use crate::suite::{Case, ExpectedDiagnostic};

/// A line of standard error with one of these words is more telling than the others.
const ALARMS: [&str; 6] = ["error", "panic", "fatal", "exception", "supported", "implemented"];
const UNHEARD: &str = " (none was ever reported)";
/// Characters that set values off, and are seldom part of one.
const LAYOUT: [char; 11] = ['"', '\'', '(', ')', '[', ']', '{', '}', ' ', '\n', '␍'];

pub(super) struct Symptom {
    /// Such as "a missing warning".
    pub(super) kind: String,
    /// What the implementation said of it, or else what the case expects it to say.
    pub(super) message: Option<String>,
    /// Whether the kind names a cause by itself, wherever it occurs.
    pub(super) is_pervasive: bool,
}

impl Symptom {
    /// `heard` are the levels that the implementation has reported in any case.
    pub(super) fn of(case: &Case, verdict: &Verdict, heard: &[Level]) -> Self {
        let stderr = || telling_line(&verdict.stderr);
        match verdict.unlisted_status() {
            Status::Fail => {}
            status => return Self::new(status.to_string(), stderr().or(verdict.detail.clone())),
        }
        let diff = |part: &str| verdict.diffs.iter().find(|diff| diff.part == part);
        let (output, observed) = (diff("stdout"), verdict.observed.as_deref());
        // All else may follow from one side's ending early.
        if let Some(observed) = observed.filter(|_| diff("error").is_some()) {
            return Self::of_ending(case, observed);
        }
        if let Some(status) = diff(Diff::EXIT_STATUS) {
            return match status.first_line(Side::Actual).as_deref() {
                Some("0") => Self::new("a missing error", None),
                _ => Self::new("an error", stderr().or_else(|| telling_output(output?))),
            };
        }
        let diagnostics = observed.filter(|_| diff("diagnostics").is_some());
        let diagnostics = diagnostics
            .map(|it| Self::of_diagnostics(&case.expect.diagnostics, &it.diagnostics, heard));
        match (diagnostics, output) {
            (Some(symptom), Some(output)) => symptom.with_output(output),
            (Some(symptom), None) => symptom,
            (None, Some(output)) => Self::of_output(output, verdict),
            (None, None) => Self::new("a difference", None),
        }
    }

    fn new(kind: impl Into<String>, message: Option<String>) -> Self {
        let message = message.filter(|text| !text.trim().is_empty());
        Self { kind: kind.into(), message, is_pervasive: false }
    }

    fn pervasive(kind: impl Into<String>) -> Self {
        Self { is_pervasive: true, ..Self::new(kind, None) }
    }

    fn with_output(self, output: &Diff) -> Self {
        if self.message.is_some() || misspelling(output).is_some() {
            return self;
        }
        let own = self.kind.trim_end_matches(UNHEARD);
        Self::new(format!("{own} and {}", output_kind(output)), None)
    }

    fn of_output(output: &Diff, verdict: &Verdict) -> Self {
        // Beside a whole output, standard error may hold a banner, or messages that were expected.
        let is_cut_short = output.first_line(Side::Actual).is_none();
        let has_messages = |it: &Observation| it.error.is_some() || !it.diagnostics.is_empty();
        let is_explained = verdict.observed.as_deref().is_some_and(has_messages);
        let is_telling = |line: &String| is_cut_short || (is_alarming(line) && !is_explained);
        match misspelling(output) {
            Some(kind) => Self::pervasive(kind),
            None => {
                Self::new(output_kind(output), telling_line(&verdict.stderr).filter(is_telling))
            }
        }
    }

    fn of_ending(case: &Case, observed: &Observation) -> Self {
        let expected = case.expect.error.as_ref();
        let wanted = expected.map(|it| it.class.clone().unwrap_or_else(|| it.kind.to_string()));
        let Some(error) = &observed.error else {
            let message = expected.and_then(|it| it.message.clone());
            return Self::new(format!("a missing {}", wanted.unwrap_or_default()), message);
        };
        let found = error.class.clone().unwrap_or_else(|| error.kind.to_string());
        match wanted {
            Some(wanted) if wanted == found => {
                Self::new(format!("another wording or line of the {found}"), None)
            }
            // An unrelated error has one cause, whether or not another error was due later.
            _ => Self::new(format!("an unexpected {found}"), Some(error.message.clone())),
        }
    }

    fn of_diagnostics(
        expected: &[ExpectedDiagnostic],
        actual: &[Diagnostic],
        heard: &[Level],
    ) -> Self {
        let wanted = |level| expected.iter().filter(move |it| it.level == level);
        let found = |level| actual.iter().filter(move |it| it.level == level);
        let is_extra = |it: &&Diagnostic| found(it.level).count() > wanted(it.level).count();
        let is_lacking =
            |it: &&ExpectedDiagnostic| wanted(it.level).count() > found(it.level).count();
        let is_unmet = |it: &&ExpectedDiagnostic| {
            let part = it.message.as_deref();
            part.is_none_or(|part| found(it.level).all(|own| !own.message.contains(part)))
        };
        let is_unforeseen = |it: &&Diagnostic| {
            let mut parts = wanted(it.level).filter_map(|own| own.message.as_deref());
            parts.all(|part| !it.message.contains(part))
        };
        let extra = actual.iter().filter(is_extra).min_by_key(|it| !is_unforeseen(it));
        let lacking = expected.iter().filter(is_lacking).min_by_key(|it| !is_unmet(it));
        match (extra, lacking) {
            (Some(extra), Some(lacking)) => Self::new(
                format!("a {} in place of a {}", name(extra.level), name(lacking.level)),
                Some(extra.message.clone()),
            ),
            (Some(extra), None) => {
                Self::new(format!("an extra {}", name(extra.level)), Some(extra.message.clone()))
            }
            (None, Some(lacking)) if !heard.contains(&lacking.level) => {
                Self::pervasive(format!("a missing {}{UNHEARD}", name(lacking.level)))
            }
            (None, Some(lacking)) => {
                Self::new(format!("a missing {}", name(lacking.level)), lacking.message.clone())
            }
            (None, None) => Self::new("another wording, line or order of diagnostics", None),
        }
    }
}

/// A level as a noun.
fn name(level: Level) -> String {
    match level {
        Level::Notice | Level::Warning => level.to_string(),
        _ => format!("{level} diagnostic"),
    }
}

/// The kind of difference, if the values may be right and only printed in another way.
fn misspelling(output: &Diff) -> Option<&'static str> {
    let [expected, actual] = [Side::Expected, Side::Actual]
        .map(|side| output.lines_of(side).map(|line| line + "\n").collect::<String>());
    let bare = |text: &str| text.replace(LAYOUT, "").to_ascii_lowercase();
    if bare(&expected).is_empty() || bare(&expected) != bare(&actual) {
        None
    } else if expected != actual && expected.eq_ignore_ascii_case(&actual) {
        Some("output that differs only in letter case")
    } else {
        Some("output that differs only in quotes, brackets or blanks")
    }
}

fn output_kind(output: &Diff) -> String {
    let lines = [Side::Expected, Side::Actual].map(|side| output.first_line(side));
    match lines.each_ref().map(|line| line.as_deref().map(constructor)) {
        [Some(_), None] => "missing output".to_owned(),
        [None, Some(_)] => "extra output".to_owned(),
        [Some(Some(expected)), Some(Some(actual))] if expected != actual => {
            format!("{actual}(…) in place of {expected}(…)")
        }
        _ => "other output".to_owned(),
    }
}

/// The `int` of `int(1)`. Where values are printed so, another name is another kind of difference.
fn constructor(line: &str) -> Option<&str> {
    let (name, _) = line.trim_start().split_once('(')?;
    (!name.is_empty() && name.chars().all(char::is_alphabetic)).then_some(name)
}

/// Some commands print their errors on standard output.
fn telling_output(output: &Diff) -> Option<String> {
    output.lines_of(Side::Actual).find(|line| is_alarming(line))
}

/// The line that is likeliest to name the cause, with the next if it ends in a colon.
fn telling_line(stderr: &str) -> Option<String> {
    let lines: Vec<&str> = stderr.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let position = lines.iter().position(|line| is_alarming(line));
    let position = position.or(lines.len().checked_sub(1))?;
    let length = if lines[position].ends_with(':') { 2 } else { 1 };
    Some(lines[position..].iter().take(length).copied().collect::<Vec<_>>().join(" "))
}

fn is_alarming(line: &str) -> bool {
    let line = line.to_lowercase();
    ALARMS.iter().any(|alarm| line.contains(alarm))
}
