//! `expect`, as a case file has it.

use base64::prelude::{BASE64_STANDARD, Engine};
use castiron_spec::{ErrorKind, Level};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::pattern;
use crate::suite::yaml::{Bases, Key, Merge, merges};
use crate::suite::{Expectation, ExpectedDiagnostic, ExpectedError, ExpectedOutput};

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "`stdout`, `diagnostics` or `error`")]
pub(super) struct ExpectEntry {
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

merges!(ExpectEntry: stdout, stdout_base64, stdout_pattern, stdout_regex, trim, diagnostics, error);
merges!(DiagnosticEntry: level, message, line);
merges!(ErrorEntry: kind, or_kind, class, message, line);

impl ExpectEntry {
    pub(super) fn into_expectation(mut self) -> Result<Expectation, String> {
        self = self.merged();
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

fn base64(wrapped: &str) -> Result<String, String> {
    let encoded: String = wrapped.split_whitespace().collect();
    match BASE64_STANDARD.decode(&encoded) {
        Ok(_) => Ok(encoded),
        Err(cause) => Err(format!("`stdout_base64` is not Base64: {cause}")),
    }
}
