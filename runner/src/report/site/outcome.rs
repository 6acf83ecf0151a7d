//! What a program does or must do, in the form that a cell of a grid shows.

use castiron_spec::{ErrorKind, Level, Observation};
use serde_json::{Value, json};

use crate::judge;
use crate::suite::Expectation;
use crate::text::{visible, visible_lines, visible_within};

const MAX_CELL_BYTES: usize = 48;

pub(super) fn expected(expect: &Expectation) -> Value {
    let levels = expect.diagnostics.iter().map(|it| it.level).collect();
    let error = expect.error.as_ref().map(|it| (it.kind, &it.class));
    let parts = judge::describe(expect).into_iter().map(|(part, text)| (part, lines(text)));
    outcome(&expect.stdout.bytes(), levels, error, parts.collect())
}

pub(super) fn observed(observation: &Observation) -> Value {
    let levels = observation.diagnostics.iter().map(|it| it.level).collect();
    let error = observation.error.as_ref().map(|it| (it.kind, &it.class));
    outcome(&observation.stdout, levels, error, Vec::new())
}

fn outcome(
    output: &[u8],
    levels: Vec<Level>,
    error: Option<(ErrorKind, &Option<String>)>,
    parts: Vec<(&str, String)>,
) -> Value {
    let joined: Vec<&[u8]> = output.split(|&byte| byte == b'\n').map(<[_]>::trim_ascii).collect();
    json!({
        "output": visible_within(joined.join(&b' ').trim_ascii(), MAX_CELL_BYTES),
        "levels": levels,
        "error": error.map(|(kind, class)| class.as_ref().map_or(kind.to_string(), visible)),
        "parts": parts,
    })
}

/// Text with all its invisible characters made visible, except the breaks between its lines.
pub(super) fn lines(text: impl AsRef<[u8]>) -> String {
    visible_lines(text.as_ref()).collect::<Vec<_>>().join("\n")
}
