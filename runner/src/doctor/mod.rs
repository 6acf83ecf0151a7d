//! Examines an adapter: whether it keeps the protocol, not whether its engine conforms.

mod hello;
mod patient;
mod probes;

use std::time::Duration;

use crate::driver::{CommandLine, Connection, StartError};
use crate::interrupt;
use crate::suite::Suite;
use crate::text::visible;
use patient::Patient;
use probes::{Gravity, PROBES};

pub(crate) struct Finding {
    pub(crate) subject: String,
    pub(crate) health: Health,
}

pub(crate) enum Health {
    Sound,
    Doubtful(String),
    Broken(String),
}

/// Greets the adapter, and then gives each probe a process of its own.
pub(crate) fn examine<'a>(
    command: &'a CommandLine,
    timeout: Duration,
    suite: &Suite,
) -> Result<impl Iterator<Item = Finding> + use<'a>, StartError> {
    let identity = Connection::open(command, timeout)
        .map_err(|cause| StartError(format!("{cause}\n{HELLO_ADVICE}")))?
        .identity;
    let greeted = visible(format!("says hello as {} {}", identity.name, identity.version));
    let (declarations, material) = hello::examine(&identity, suite);
    let greeting =
        [Finding { subject: greeted, health: Health::Sound }].into_iter().chain(declarations);
    // After one fault, the other probes would see that fault again and give the wrong advice.
    let mut is_broken = material.cases.is_empty();
    let findings = PROBES.into_iter().map_while(move |(subject, probe, gravity, advice)| {
        if is_broken || interrupt::was_requested() {
            return None;
        }
        let result = Connection::open(command, timeout)
            .map_err(|cause| cause.to_string())
            .and_then(|connection| probe(&mut Patient::new(connection, timeout, &material)));
        let grade = match gravity {
            Gravity::Fault => Health::Broken,
            Gravity::Doubt => Health::Doubtful,
        };
        let health =
            result.map_or_else(|seen| grade(format!("Seen: {seen}\n{advice}")), |()| Health::Sound);
        is_broken = matches!(health, Health::Broken(_));
        Some(Finding { subject: subject.to_owned(), health })
    });
    Ok(greeting.chain(findings))
}

const HELLO_ADVICE: &str = r#"The adapter's first line of output must be its hello, flushed, such as
  {"type":"hello","protocol":1,"name":"mine","version":"0.1","languages":{"php":[]},"editions":{"php":["8.2"]}}"#;
