//! The case file's format, as `spec/case-format.md` defines it.

use base64::prelude::{BASE64_STANDARD, Engine};
use castiron_spec::{ErrorKind, Level};
use schemars::JsonSchema;
use serde::Deserialize;

use super::case::{Case, Expectation, ExpectedDiagnostic, ExpectedError, ExpectedOutput};
use super::yaml::{self, Bases, Key, Merge, merges};
use crate::pattern;
use crate::problem::{Problem, Problems};

/// The case format that this version reads.
const FORMAT: u32 = 1;
/// Each case gets its own copy of the prelude.
const MAX_JOINED_MIB: usize = 256;

/// A file of cases.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "a mapping with `language` and `cases`")]
#[schemars(extend("required" = ["language", "cases"]))]
pub(crate) struct CaseFile {
    /// The version of the case format. The default is 1.
    format: Key<u32>,
    /// The language of the programs, such as `php`, unless a case sets its own.
    language: Key<String>,
    /// The features that the cases need, unless a case sets its own.
    features: Key<Vec<String>>,
    /// Text that is joined in front of every program in this file.
    prelude: Key<String>,
    /// At least one case.
    cases: Key<Vec<CaseEntry>>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

/// A program and what it must do.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "a case with `name`, `program` and `expect`")]
#[schemars(extend("anyOf" = [{"required": ["name", "program"]}, {"required": ["<<"]}]))]
struct CaseEntry {
    /// The last part of the case's id, unique in this file.
    name: Key<String>,
    /// The language of this program, in place of the file's.
    language: Key<String>,
    /// The features that this case needs, in place of the file's.
    features: Key<Vec<String>>,
    /// The ids of the rules that it tests.
    covers: Key<Vec<String>>,
    /// The ids of the spec's examples that it shows.
    examples: Key<Vec<String>>,
    /// The source text.
    program: Key<String>,
    /// What the program must do. What is not expected must not happen.
    expect: Key<ExpectEntry>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "`stdout`, `diagnostics` or `error`")]
struct ExpectEntry {
    /// The exact output. The default is none.
    stdout: Key<String>,
    /// The exact output in Base64, for bytes that are not UTF-8.
    stdout_base64: Key<String>,
    /// Text with placeholders such as `%d` and `%s`, which the whole output must match.
    stdout_pattern: Key<String>,
    /// A regular expression, which the whole output must match.
    stdout_regex: Key<String>,
    /// Whether blanks at either end of the output are ignored, and CRLF counts as LF.
    trim: Key<bool>,
    /// Every diagnostic, in order. The default is none.
    diagnostics: Key<Vec<DiagnosticEntry>>,
    /// The error that ends the program. The default is none.
    error: Key<Option<ErrorEntry>>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "a diagnostic such as {level: notice}")]
#[schemars(extend("anyOf" = [{"required": ["level"]}, {"required": ["<<"]}]))]
struct DiagnosticEntry {
    level: Key<Level>,
    /// A part of its message.
    message: Key<String>,
    /// Its line in the joined program.
    line: Key<u32>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "an error such as {kind: exception}")]
#[schemars(extend("anyOf" = [{"required": ["kind"]}, {"required": ["<<"]}]))]
struct ErrorEntry {
    kind: Key<ErrorKind>,
    /// A second kind that will do.
    or_kind: Key<ErrorKind>,
    /// The exact class of an uncaught exception.
    class: Key<String>,
    /// A part of its message.
    message: Key<String>,
    /// Its line in the joined program.
    line: Key<u32>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

merges!(CaseFile: format, language, features, prelude, cases);
merges!(CaseEntry: name, language, features, covers, examples, program, expect);
merges!(ExpectEntry: stdout, stdout_base64, stdout_pattern, stdout_regex, trim, diagnostics, error);
merges!(DiagnosticEntry: level, message, line);
merges!(ErrorEntry: kind, or_kind, class, message, line);

/// The cases in `text`, which was read from `file`. Their ids start with `stem`.
pub(super) fn parse(file: &str, stem: &str, text: &str) -> Result<Vec<Case>, Problems> {
    let (parsed, case_lines) = yaml::parse::<CaseFile>(file, text).map_err(|problem| {
        // A later format may have keys that this one refuses.
        let format = yaml::parse::<Envelope>(file, text).map(|(envelope, _)| envelope.format);
        check_format(format.ok()).map_or_else(|cause| Problem::at(file, 1, cause), |()| problem)
    })?;
    let (shared, entries) = parsed.merged().split().map_err(|cause| Problem::at(file, 1, cause))?;
    let (mut cases, mut problems) = (Vec::with_capacity(entries.len()), Vec::new());
    for (position, entry) in entries.into_iter().enumerate() {
        let line = case_lines.get(position).copied().unwrap_or(1);
        match entry.merged().into_case(stem, &shared) {
            Ok(case) => cases.push(Case { file: file.to_owned(), line, ..case }),
            Err(cause) => problems.push(Problem::at(file, line, cause)),
        }
    }
    Problems::check(problems).map(|()| cases)
}

/// The one key that every format has.
#[derive(Deserialize)]
struct Envelope {
    format: u32,
}

fn check_format(format: Option<u32>) -> Result<(), String> {
    match format {
        None | Some(FORMAT) => Ok(()),
        Some(other) => {
            Err(format!("the file has case format {other}; this castiron reads {FORMAT}"))
        }
    }
}

/// What a file gives to all its cases.
struct Shared {
    language: String,
    features: Vec<String>,
    prelude: String,
}

impl CaseFile {
    fn split(self) -> Result<(Shared, Vec<CaseEntry>), String> {
        check_format(self.format.0)?;
        let entries = self.cases.or_default();
        if entries.is_empty() {
            return Err("the file has no cases".to_owned());
        }
        let prelude = self.prelude.or_default();
        if prelude.len().saturating_mul(entries.len()) > MAX_JOINED_MIB << 20 {
            return Err(format!("the prelude's copies pass the limit of {MAX_JOINED_MIB} MiB"));
        }
        let language = label("the language", self.language.required("the file", "language")?)?;
        Ok((Shared { language, features: self.features.or_default(), prelude }, entries))
    }
}

impl CaseEntry {
    fn into_case(self, stem: &str, shared: &Shared) -> Result<Case, String> {
        let name = label("the case's name", self.name.required("the case", "name")?)?;
        let listed = self.features.0.unwrap_or_else(|| shared.features.clone());
        let mut features = Vec::new();
        for feature in listed {
            if !features.contains(&feature) {
                features.push(label("a feature", feature)?);
            }
        }
        Ok(Case {
            id: format!("{stem}::{name}"),
            language: label(
                "the language",
                self.language.0.unwrap_or_else(|| shared.language.clone()),
            )?,
            features,
            covers: self.covers.or_default(),
            examples: self.examples.or_default(),
            program: shared.prelude.clone() + &self.program.required("the case", "program")?,
            expect: self.expect.or_default().merged().into_expectation()?,
            ..Case::default()
        })
    }
}

impl ExpectEntry {
    fn into_expectation(self) -> Result<Expectation, String> {
        let encoded = self.stdout_base64.0.as_deref().map(base64).transpose()?;
        let forms = [
            ("stdout", self.stdout.0.map(ExpectedOutput::Text)),
            ("stdout_base64", encoded.map(ExpectedOutput::Base64)),
            ("stdout_pattern", self.stdout_pattern.0.map(ExpectedOutput::Pattern)),
            ("stdout_regex", self.stdout_regex.0.map(ExpectedOutput::Regex)),
        ];
        let mut given = forms.into_iter().filter_map(|(key, form)| Some((key, form?)));
        let (key, stdout) = given.next().unwrap_or_default();
        if let Some((other, _)) = given.next() {
            return Err(format!("give `{key}` or `{other}`, not both"));
        }
        let diagnostics = self.diagnostics.or_default().into_iter().map(|entry| {
            let DiagnosticEntry { level, message, line, .. } = entry.merged();
            let level = level.required("a diagnostic", "level")?;
            Ok(ExpectedDiagnostic { level, message: message.0, line: line.0 })
        });
        let error = self.error.or_default().map(|entry| {
            let ErrorEntry { kind, or_kind, class, message, line, .. } = entry.merged();
            let kind = kind.required("the error", "kind")?;
            Ok::<_, String>(ExpectedError {
                kind,
                or_kind: or_kind.0,
                class: class.0,
                message: message.0,
                line: line.0,
            })
        });
        let diagnostics = diagnostics.collect::<Result<_, String>>()?;
        let trim = self.trim.or_default();
        let expectation = Expectation { stdout, trim, diagnostics, error: error.transpose()? };
        if let ExpectedOutput::Pattern(_) | ExpectedOutput::Regex(_) = expectation.stdout {
            let compiled =
                expectation.output_pattern().and_then(|tokens| pattern::compile(&tokens));
            compiled.map_err(|cause| format!("`{key}` is invalid: {cause}"))?;
        }
        Ok(expectation)
    }
}

/// A name must fit on a line of a test list or a known-failures file.
pub(crate) fn label(what: &str, text: String) -> Result<String, String> {
    if text.is_empty() || text.trim() != text || text.contains(char::is_control) {
        return Err(format!("{what} must be one line, not empty, and have no blank at either end"));
    }
    Ok(text)
}

fn base64(wrapped: &str) -> Result<String, String> {
    let encoded: String = wrapped.split_whitespace().collect();
    match BASE64_STANDARD.decode(&encoded) {
        Ok(_) => Ok(encoded),
        Err(cause) => Err(format!("`stdout_base64` is not Base64: {cause}")),
    }
}
