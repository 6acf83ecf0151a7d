//! What a program must do.

use std::borrow::Cow;

use base64::prelude::{BASE64_STANDARD, Engine};
use castiron_spec::{ErrorKind, Level};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::pattern::{self, Token};

/// What a program must do. What is not expected must not happen.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Expectation {
    #[serde(flatten)]
    pub(crate) stdout: ExpectedOutput,
    /// Whether blanks at either end of the output are ignored, and CRLF counts as LF.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) trim: bool,
    /// The diagnostics, in order.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) diagnostics: Vec<ExpectedDiagnostic>,
    /// The error that ends the program.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) error: Option<ExpectedError>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) enum ExpectedOutput {
    /// The exact output.
    #[serde(rename = "stdout")]
    Text(String),
    /// The exact output, in Base64.
    #[serde(rename = "stdout_base64")]
    Base64(String),
    /// Text with placeholders, which the whole output must match.
    #[serde(rename = "stdout_pattern")]
    Pattern(String),
    /// A regular expression, which the whole output must match.
    #[serde(rename = "stdout_regex")]
    Regex(String),
}

/// A diagnostic that must be reported. A field that is left out matches anything.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct ExpectedDiagnostic {
    pub(crate) level: Level,
    /// A part of its message.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) message: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) line: Option<u32>,
}

/// An error that must end the program. A field that is left out matches anything.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct ExpectedError {
    pub(crate) kind: ErrorKind,
    /// A second kind that will do.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) or_kind: Option<ErrorKind>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) class: Option<String>,
    /// A part of its message.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) message: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) line: Option<u32>,
}

impl Expectation {
    /// The expected output as a pattern, whatever its form.
    pub(crate) fn output_pattern(&self) -> Result<Vec<Token>, String> {
        let mut text = self.stdout.bytes();
        if self.trim {
            text = pattern::trimmed(&text).into();
        }
        let as_text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        match self.stdout {
            ExpectedOutput::Text(_) | ExpectedOutput::Base64(_) => Ok(pattern::from_bytes(&text)),
            ExpectedOutput::Pattern(_) => {
                pattern::from_placeholders(&text, |part| Ok(as_text(part)))
            }
            ExpectedOutput::Regex(_) => pattern::from_regex(&as_text(&text)),
        }
    }
}

impl ExpectedOutput {
    pub(crate) fn exactly(output: Vec<u8>) -> Self {
        String::from_utf8(output)
            .map_or_else(|bytes| Self::Base64(BASE64_STANDARD.encode(bytes.as_bytes())), Self::Text)
    }

    /// The exact output, or the text of the pattern.
    pub(crate) fn bytes(&self) -> Cow<'_, [u8]> {
        match self {
            Self::Text(text) | Self::Pattern(text) | Self::Regex(text) => text.as_bytes().into(),
            // Loading a case file has refused what does not decode.
            Self::Base64(encoded) => BASE64_STANDARD.decode(encoded).unwrap_or_default().into(),
        }
    }
}

impl Default for ExpectedOutput {
    fn default() -> Self {
        Self::Text(String::new())
    }
}
