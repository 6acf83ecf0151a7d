//! The short form of an expectation, for rows: `[warning, exception TypeError] a line of output`.

use serde::Deserialize;
use serde::de::IntoDeserializer;
use serde::de::value::Error;

use crate::suite::{Expectation, ExpectedDiagnostic, ExpectedError, ExpectedOutput};
use crate::text::excerpt;

pub(super) fn parse(text: &str) -> Result<Expectation, String> {
    let (events, output) = match text.strip_prefix('[') {
        Some(rest) => rest.split_once(']').ok_or("the `[` of an outcome has no `]`")?,
        None => ("", text),
    };
    let output = output.strip_prefix(' ').filter(|_| text.starts_with('[')).unwrap_or(output);
    let line_end = if output.is_empty() { "" } else { "\n" };
    let stdout = ExpectedOutput::Text([output, line_end].concat());
    let mut expect = Expectation { stdout, ..Expectation::default() };
    for event in events.split_terminator(',').map(str::trim) {
        let (word, class) = event.split_once(' ').map_or((event, None), |(a, b)| (a, Some(b)));
        if expect.error.is_some() {
            return Err(format!("`{}` cannot follow the error of an outcome", excerpt(event)));
        } else if let Some(level) = named(event) {
            expect.diagnostics.push(ExpectedDiagnostic { level, message: None, line: None });
        } else if let Some(kind) = named(word) {
            let class = class.map(|class| class.trim().to_owned());
            expect.error =
                Some(ExpectedError { kind, or_kind: None, class, message: None, line: None });
        } else {
            return Err(format!(
                "`{}` is no level of a diagnostic and no kind of error; \
                 write `[]` in front of output that starts with `[`",
                excerpt(event)
            ));
        }
    }
    Ok(expect)
}

/// `expect` in the short form, if that says all of it.
#[cfg(feature = "cli")]
pub(in crate::suite) fn write(expect: &Expectation) -> Option<String> {
    Some(gist(expect)).filter(|text| parse(text).as_ref() == Ok(expect))
}

/// As much of `expect` as the short form can say.
#[cfg(feature = "cli")]
pub(crate) fn gist(expect: &Expectation) -> String {
    let output = String::from_utf8_lossy(&expect.stdout.bytes()).into_owned();
    let output = output.strip_suffix('\n').unwrap_or(&output);
    let levels = expect.diagnostics.iter().map(|diagnostic| diagnostic.level.to_string());
    let error = expect.error.iter().map(|ExpectedError { kind, class, .. }| match class {
        Some(class) => format!("{kind} {class}"),
        None => kind.to_string(),
    });
    let events = levels.chain(error).collect::<Vec<_>>().join(", ");
    match output {
        _ if events.is_empty() && !output.starts_with('[') => output.to_owned(),
        "" => format!("[{events}]"),
        _ => format!("[{events}] {output}"),
    }
}

fn named<'a, T: Deserialize<'a>>(word: &'a str) -> Option<T> {
    T::deserialize(IntoDeserializer::<Error>::into_deserializer(word)).ok()
}
