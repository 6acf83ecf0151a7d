//! A conversation with the adapter under examination.

use std::time::Duration;

use castiron_spec::protocol::{Program, Request};
use castiron_spec::{Observation, Outcome};
use serde_json::{Value, json};

use crate::driver::{Connection, Countdown, Fault, Received};
use crate::interrupt;
use crate::suite::Case;
use crate::text::{counted, excerpt};

/// An id that an adapter cannot hit on by counting requests.
const FIRST_ID: u64 = 7001;
const SAMPLES: usize = 12;

/// What an adapter is tried with.
#[derive(Default)]
pub(super) struct Material {
    /// The cases that it claims to run, each in the first of its editions.
    pub(super) cases: Vec<Case>,
    /// Programs in two of its editions, in which they should do different things.
    pub(super) changes: Vec<[Program; 2]>,
}

/// A process under examination. Its material has at least one case.
pub(super) struct Patient<'a> {
    pub(super) connection: Connection,
    timeout: Duration,
    pub(super) material: &'a Material,
    last_id: u64,
}

impl<'a> Patient<'a> {
    pub(super) fn new(connection: Connection, timeout: Duration, material: &'a Material) -> Self {
        Self { connection, timeout, material, last_id: FIRST_ID }
    }

    pub(super) fn ask(&mut self, program: &Program) -> Result<Outcome, String> {
        let id = self.send(program, Value::Null);
        self.reply_to(id)
    }

    pub(super) fn send(&mut self, program: &Program, extra: Value) -> u64 {
        self.last_id += 1;
        let mut request = json!(Request::Run { id: self.last_id, program: program.clone() });
        if !extra.is_null() {
            request["from-a-later-version"] = extra;
        }
        self.connection.send(&request);
        self.last_id
    }

    pub(super) fn reply_to(&mut self, awaited: u64) -> Result<Outcome, String> {
        match self.receive().map_err(|fault| fault.explanation())? {
            (id, _) if id != awaited => Err(format!(
                "the reply to request {awaited} has the id {id}: {}",
                self.connection.quote_line()
            )),
            (_, Outcome::Failure(message)) => {
                Err(format!("it replied `failure`: {}", excerpt(message)))
            }
            (_, outcome) => Ok(outcome),
        }
    }

    pub(super) fn receive(&mut self) -> Result<(u64, Outcome), Fault> {
        let mut countdown = Countdown::new(self.timeout);
        while !countdown.is_over() && !interrupt::was_requested() {
            match self.connection.receive(&mut countdown) {
                Received::Reply { id, outcome } => return Ok((id, outcome)),
                Received::Fault(fault) => return Err(fault),
                Received::Nothing => {}
            }
        }
        Err(self.connection.give_up(self.timeout))
    }

    /// A few programs from all over the suite, of cases that pass `test`.
    pub(super) fn samples(&self, test: fn(&Case) -> bool) -> Vec<Program> {
        let fitting: Vec<_> = self.material.cases.iter().filter(|case| test(case)).collect();
        spread(&fitting).map(|case| case.request()).collect()
    }

    /// Fails if samples of the cases that `expects` picks are run, and none `shows` what they expect.
    pub(super) fn look_for(
        &mut self,
        expects: fn(&Case) -> bool,
        shows: fn(&Observation) -> bool,
    ) -> Result<(), String> {
        let mut results = 0;
        for program in self.samples(expects) {
            match self.ask(&program)? {
                Outcome::Observed(observed) if shows(&observed) => return Ok(()),
                Outcome::Observed(_) => results += 1,
                _ => {}
            }
        }
        match results {
            0 => Ok(()),
            count => {
                Err(format!("none, in {} that should have given some", counted(count, "program")))
            }
        }
    }
}

/// A few of `all`, from its start to its end.
pub(super) fn spread<T>(all: &[T]) -> impl Iterator<Item = &T> {
    all.iter().step_by(all.len().div_ceil(SAMPLES).max(1))
}
