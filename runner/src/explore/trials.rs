//! Runs programs on both sides, each once, and remembers how they compare.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use castiron_spec::protocol::Program;

use super::difference::{Difference, Precedent};
use crate::driver::{Answer, Driver, Job, Queue, Response, StartError};
use crate::interrupt;
use crate::results::Status;
use crate::run::MAX_LOSSES_IN_A_ROW;

const MAX_REMEMBERED: usize = 200_000;
/// Each costs the whole timeout, so after this many, programs that hang are no longer shrunk.
const MAX_HANGS_IN_SHRINKING: usize = 30;

pub(crate) enum Trial {
    Same,
    Differs(Rc<Difference>),
    /// The oracle did not run the program, for this reason.
    NoPrecedent(String),
}

pub(crate) struct Trials<'a> {
    implementation: &'a Driver,
    oracle: &'a Driver,
    jobs: usize,
    deadline: Option<Instant>,
    known: HashMap<Program, Trial>,
    hangs_in_shrinking: usize,
    /// Set if the implementation lost too many processes in a row.
    pub(crate) gave_up: bool,
}

impl<'a> Trials<'a> {
    pub(crate) fn new(
        implementation: &'a Driver,
        oracle: &'a Driver,
        jobs: usize,
        deadline: Option<Instant>,
    ) -> Self {
        Self {
            implementation,
            oracle,
            jobs,
            deadline,
            known: HashMap::new(),
            hangs_in_shrinking: 0,
            gave_up: false,
        }
    }

    pub(super) fn get(&self, program: &Program) -> Option<&Trial> {
        self.known.get(program)
    }

    pub(super) fn have_stopped(&self) -> bool {
        self.gave_up || interrupt::was_requested() || is_past(self.deadline)
    }

    /// Whether a program that differs in this way is still worth shrinking.
    pub(super) fn can_afford(&self, difference: &Difference) -> bool {
        difference.verdict.status != Status::Timeout
            || self.hangs_in_shrinking < MAX_HANGS_IN_SHRINKING
    }

    pub(super) fn forget_if_large(&mut self) {
        if self.known.len() > MAX_REMEMBERED {
            self.known.clear();
        }
    }

    /// Runs programs that have nothing in common, so that many faults in a row mean a broken implementation.
    pub(super) fn run_new(
        &mut self,
        programs: impl IntoIterator<Item = Program>,
    ) -> Result<(), StartError> {
        self.run(programs, MAX_LOSSES_IN_A_ROW).map(drop)
    }

    /// Runs variants of programs that differ, which may well all be faults.
    pub(super) fn run_variants(&mut self, programs: Vec<Program>) -> Result<(), StartError> {
        self.hangs_in_shrinking += self.run(programs, usize::MAX)?;
        Ok(())
    }

    /// Gives the number of programs that hung.
    fn run(
        &mut self,
        programs: impl IntoIterator<Item = Program>,
        max_losses: usize,
    ) -> Result<usize, StartError> {
        let mut asked = HashSet::new();
        let is_new =
            |program: &Program| !self.known.contains_key(program) && asked.insert(program.clone());
        let programs: Vec<Program> = programs.into_iter().filter(is_new).collect();
        let expected = self.ask(self.oracle, &programs, usize::MAX)?;
        let (mut comparable, mut precedents) = (Vec::new(), Vec::new());
        for (program, answer) in programs.into_iter().zip(expected) {
            match answer.map(|it| Precedent::of(it.answer)) {
                Some(Ok(precedent)) => {
                    comparable.push(program);
                    precedents.push(precedent);
                }
                Some(Err(reason)) => _ = self.known.insert(program, Trial::NoPrecedent(reason)),
                None => {}
            }
        }
        let answers = self.ask(self.implementation, &comparable, max_losses)?;
        let mut hangs = 0;
        for ((program, precedent), answer) in comparable.into_iter().zip(precedents).zip(answers) {
            let Some(answer) = answer else { continue };
            let difference = precedent.difference(&program, answer);
            hangs += usize::from(
                difference.as_ref().is_some_and(|it| it.verdict.status == Status::Timeout),
            );
            self.known
                .insert(program, difference.map_or(Trial::Same, |it| Trial::Differs(Rc::new(it))));
        }
        Ok(hangs)
    }

    /// An answer for each program, unless the trials stop first.
    fn ask(
        &mut self,
        driver: &Driver,
        programs: &[Program],
        max_losses: usize,
    ) -> Result<Vec<Option<Response>>, StartError> {
        let jobs = programs.iter().enumerate().map(|(tag, program)| Job::new(tag, program.clone()));
        let (queue, deadline) = (Queue::new(jobs.collect(), self.jobs), self.deadline);
        let record = Mutex::new((vec![None; programs.len()], 0));
        driver.drain(&queue, &|tag, response| {
            let (answers, losses) = &mut *record.lock().unwrap_or_else(PoisonError::into_inner);
            if *losses < max_losses {
                *losses = if matches!(response.answer, Answer::Fault(_)) { *losses + 1 } else { 0 };
            }
            answers[tag] = Some(response);
            if *losses == max_losses || is_past(deadline) {
                queue.stop();
            }
        })?;
        let (answers, losses) = record.into_inner().unwrap_or_else(PoisonError::into_inner);
        self.gave_up |= losses == max_losses;
        Ok(answers)
    }
}

fn is_past(deadline: Option<Instant>) -> bool {
    deadline.is_some_and(|deadline| Instant::now() >= deadline)
}
