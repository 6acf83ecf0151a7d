//! What the doctor tries, in order.

use std::collections::BTreeSet;

use castiron_spec::{ErrorKind, Level, Outcome};
use serde_json::{Value, json};

use super::patient::{Patient, spread};
use crate::driver::FaultKind;
use crate::text::excerpt;

const LONG_LINE_BYTES: usize = 300_000;
const RESULT_FIELDS: [&str; 6] = ["type", "id", "stdout", "stdout_base64", "diagnostics", "error"];

/// A probe returns what it saw go wrong, and is listed with how to mend that.
type Probe = fn(&mut Patient<'_>) -> Result<(), String>;

pub(super) enum Gravity {
    Fault,
    /// It may be the engine's doing and not the adapter's.
    Doubt,
}

#[rustfmt::skip]
pub(super) const PROBES: [(&str, Probe, Gravity, &str); 12] = [
    ("answers a program", answers_one, Gravity::Fault,
        "Reply to each `run` with one valid line that repeats its id, and flush."),
    ("answers one program after another", answers_several, Gravity::Fault,
        "Keep reading lines until the input ends, and reply exactly once to each."),
    ("runs programs", runs_some, Gravity::Doubt,
        "Declare only the languages and features that the engine has, and reply with a `result`."),
    ("starts each program from a clean state", keeps_no_state, Gravity::Fault,
        "Use a new interpreter, or a new process, for each program."),
    ("takes long lines, any Unicode and unknown fields", tolerates_extras, Gravity::Fault,
        "Read whole lines of any length as UTF-8, and ignore the fields that you do not know."),
    ("takes as many requests at once as it offers to", takes_requests_ahead, Gravity::Fault,
        "Reply in the order of the requests, or leave `max_in_flight` out of the hello."),
    ("exits at the end of its input", exits_at_the_end, Gravity::Fault,
        "Exit, and print nothing more, when standard input ends."),
    ("uses the protocol's names for its fields", knows_the_fields, Gravity::Doubt,
        "The runner ignores these. A result has `stdout` or `stdout_base64`, `diagnostics` and `error`."),
    ("reports output", reports_output, Gravity::Doubt,
        "Capture what the program prints, and send it as `stdout`."),
    ("reports diagnostics", reports_diagnostics, Gravity::Doubt,
        "Send notices and warnings as `diagnostics`, and keep them out of `stdout`."),
    ("reports errors", reports_errors, Gravity::Doubt,
        "Send the error that ends a program as `error`, and keep it out of `stdout`."),
    ("follows the edition that a request names", follows_editions, Gravity::Doubt,
        "Run each program in its request's `edition`, or declare only the one that the engine follows."),
];

fn answers_one(patient: &mut Patient<'_>) -> Result<(), String> {
    patient.ask(&patient.material.cases[0].request()).map(drop)
}

fn runs_some(patient: &mut Patient<'_>) -> Result<(), String> {
    for program in patient.samples(|_| true) {
        if let Outcome::Observed(_) = patient.ask(&program)? {
            return Ok(());
        }
    }
    Err(format!("it declined every sample: {}", patient.connection.quote_line()))
}

fn knows_the_fields(patient: &mut Patient<'_>) -> Result<(), String> {
    let mut unknown = BTreeSet::new();
    for program in patient.samples(|_| true) {
        if let Outcome::Observed(_) = patient.ask(&program)? {
            let fields = patient.connection.fields_of_line().into_iter();
            unknown.extend(fields.filter(|name| !RESULT_FIELDS.contains(&name.as_str())));
        }
    }
    let names: Vec<String> = unknown.iter().map(|name| format!("`{name}`")).collect();
    if names.is_empty() { Ok(()) } else { Err(excerpt(names.join(", "))) }
}

fn answers_several(patient: &mut Patient<'_>) -> Result<(), String> {
    answers_one(patient)?;
    patient.samples(|_| true).iter().try_for_each(|program| patient.ask(program).map(drop))
}

fn keeps_no_state(patient: &mut Patient<'_>) -> Result<(), String> {
    for program in patient.samples(|_| true) {
        let first = essence(patient.ask(&program)?);
        let first_line = patient.connection.quote_line();
        if essence(patient.ask(&program)?) != first {
            let second_line = patient.connection.quote_line();
            return Err(format!("one program, run twice, gave\n  {first_line}\n  {second_line}"));
        }
    }
    Ok(())
}

fn tolerates_extras(patient: &mut Patient<'_>) -> Result<(), String> {
    let extra = json!({ "text": "é€😀\u{2028}", "padding": "x".repeat(LONG_LINE_BYTES) });
    let id = patient.send(&patient.material.cases[0].request(), extra);
    patient.reply_to(id).map(drop)
}

fn takes_requests_ahead(patient: &mut Patient<'_>) -> Result<(), String> {
    let programs = patient.samples(|_| true).into_iter().take(patient.connection.max_in_flight);
    let ids: Vec<u64> = programs.map(|program| patient.send(&program, Value::Null)).collect();
    ids.into_iter().try_for_each(|id| patient.reply_to(id).map(drop))
}

fn exits_at_the_end(patient: &mut Patient<'_>) -> Result<(), String> {
    answers_one(patient)?;
    patient.connection.end_input();
    match patient.receive() {
        Ok(_) => Err(format!("a spare reply: {}", patient.connection.quote_line())),
        Err(fault) if fault.kind == FaultKind::Timeout => Err("it kept running".to_owned()),
        Err(_) if patient.connection.ended_normally() => Ok(()),
        Err(fault) => Err(fault.explanation()),
    }
}

fn reports_output(patient: &mut Patient<'_>) -> Result<(), String> {
    patient.look_for(|case| !case.expect.stdout.bytes().is_empty(), |seen| !seen.stdout.is_empty())
}

fn reports_diagnostics(patient: &mut Patient<'_>) -> Result<(), String> {
    patient
        .look_for(|case| !case.expect.diagnostics.is_empty(), |seen| !seen.diagnostics.is_empty())
}

fn reports_errors(patient: &mut Patient<'_>) -> Result<(), String> {
    patient.look_for(|case| case.expect.error.is_some(), |seen| seen.error.is_some())
}

fn follows_editions(patient: &mut Patient<'_>) -> Result<(), String> {
    let mut tried = None;
    for [earlier, later] in spread(&patient.material.changes) {
        if essence(patient.ask(earlier)?) != essence(patient.ask(later)?) {
            return Ok(());
        }
        tried = earlier.edition.as_ref().zip(later.edition.as_ref());
    }
    tried.map_or(Ok(()), |(earlier, later)| {
        Err(format!(
            "the same results in {earlier} and {later}, from programs that changed between them"
        ))
    })
}

/// Messages are left out, as they may name a temporary file.
fn essence(outcome: Outcome) -> Option<(Vec<u8>, Vec<Level>, Option<ErrorKind>)> {
    let Outcome::Observed(seen) = outcome else { return None };
    let levels = seen.diagnostics.iter().map(|diagnostic| diagnostic.level).collect();
    Some((seen.stdout, levels, seen.error.map(|error| error.kind)))
}
