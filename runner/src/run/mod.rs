//! Runs cases on an implementation and collects their verdicts.

mod losses;

use std::collections::HashMap;
use std::ops::{ControlFlow, Range};
use std::sync::{Mutex, MutexGuard, PoisonError};

use castiron_spec::protocol::Program;

pub(crate) use losses::{Losses, MAX_LOSSES_IN_A_ROW};

use crate::driver::{Answer, Driver, Job, Queue, Response, StartError};
use crate::edition::Edition;
use crate::interrupt;
use crate::judge::{combined, judge_in};
use crate::known_failures::KnownFailures;
use crate::results::{CaseResult, Status, Verdict};
use crate::suite::{Case, Editions};

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub(crate) jobs: usize,
    pub(crate) editions: Editions,
    pub(crate) fail_fast: bool,
    /// How many more tries a case gets that fails in a way that is not listed.
    pub(crate) retries: usize,
    pub(crate) strict: bool,
    /// Runs a case even if the implementation does not declare what it needs.
    pub(crate) ignore_declared: bool,
    /// Never gives up on an implementation that has answered once, so that blessing lists every crash.
    pub(crate) is_patient: bool,
    /// Switched on for every case, beside its own features.
    pub(crate) with_features: Vec<String>,
}

/// A run in progress. Its cases may be run all at once or a few at a time, from any thread.
pub(crate) struct Run {
    pub(crate) cases: Vec<Case>,
    pub(crate) driver: Driver,
    /// In the order of the cases. A trial's position here is the tag of its first try, and each
    /// further try adds their number to that.
    trials: Vec<Trial>,
    known: KnownFailures,
    options: Options,
    record: Mutex<Record>,
}

/// One case in one of its editions.
struct Trial {
    position: usize,
    edition: Option<Edition>,
}

#[derive(Default)]
struct Record {
    /// One for each trial, without regard to known failures.
    verdicts: Vec<Verdict>,
    /// For each trial that was tried again, the statuses of the tries before the latest.
    failed_tries: HashMap<usize, Vec<Status>>,
    losses: Losses,
    cut_short: Option<String>,
}

/// Told of each case's first verdict, with whether it fails the run.
pub(crate) type Observer<'a> = &'a (dyn Fn(bool) + Sync);

impl Run {
    pub(crate) fn new(
        cases: Vec<Case>,
        driver: Driver,
        known: KnownFailures,
        options: Options,
    ) -> Self {
        let mut trials = Vec::new();
        for (position, case) in cases.iter().enumerate() {
            if options.ignore_declared || driver.declares(&options.program(case, None)) {
                let editions = options.editions.of(case).into_iter();
                trials.extend(editions.map(|edition| Trial { position, edition }));
            }
        }
        let record =
            Record { verdicts: vec![Verdict::default(); trials.len()], ..Record::default() };
        Self { cases, driver, trials, known, options, record: Mutex::new(record) }
    }

    /// Whether the case at `position` will be skipped.
    pub(crate) fn skips(&self, position: usize) -> bool {
        self.tags(position).is_empty()
    }

    /// Whether the case at `position` will run, and the known-failures file names it.
    pub(crate) fn is_listed(&self, position: usize) -> bool {
        !self.skips(position) && self.known.lists(&self.cases[position])
    }

    /// Runs the cases at `positions`. An error means that some have no verdict for want of a process.
    pub(crate) fn execute(
        &self,
        positions: impl IntoIterator<Item = usize>,
        observer: Observer<'_>,
    ) -> Result<(), StartError> {
        let mut jobs = Vec::new();
        for position in positions {
            if self.skips(position) {
                observer(false);
            }
            jobs.extend(self.tags(position).map(|tag| self.job(tag)));
        }
        let queue = Queue::new(jobs, self.options.jobs);
        self.driver.drain(&queue, &|tag, response| {
            if self.receive(tag, response, Some(&queue), observer).is_break() {
                queue.stop();
            }
        })
    }

    /// Ends the implementation's processes. A spare reply that only shows now changes its verdict.
    pub(crate) fn close(&self) {
        self.driver.close(&|tag, response| _ = self.receive(tag, response, None, &|_| {}));
    }

    /// The case with its verdict so far, seen in the edition that decides it.
    pub(crate) fn result(&self, position: usize) -> CaseResult {
        let (edition, verdict) = self.verdict(position, &self.record());
        CaseResult { case: self.cases[position].clone().in_edition(edition), verdict }
    }

    /// The cases with their verdicts, and why the run was cut short if it was.
    pub(crate) fn finish(self) -> (Vec<CaseResult>, Option<String>) {
        self.close();
        let record = std::mem::take(&mut *self.record());
        let is_complete = record.verdicts.iter().all(|verdict| verdict.status != Status::NotRun);
        let interrupted = || interrupt::was_requested().then(|| "it was interrupted".to_owned());
        let verdicts: Vec<_> = (0..self.cases.len()).map(|it| self.verdict(it, &record)).collect();
        let results = self.cases.into_iter().zip(verdicts).map(|(case, (edition, verdict))| {
            CaseResult { case: case.in_edition(edition), verdict }
        });
        (results.collect(), record.cut_short.or_else(interrupted).filter(|_| !is_complete))
    }

    fn tags(&self, position: usize) -> Range<usize> {
        let first = |position| self.trials.partition_point(|trial| trial.position < position);
        first(position)..first(position + 1)
    }

    fn job(&self, tag: usize) -> Job {
        let Trial { position, edition } = self.trials[tag % self.trials.len()];
        let case = &self.cases[position];
        Job::new(tag, self.options.program(case, edition)).within(case.timeout.map(|it| it.0))
    }

    /// The verdict on all editions of a case, and the edition that decides it.
    fn verdict(&self, position: usize, record: &Record) -> (Option<Edition>, Verdict) {
        let case = &self.cases[position];
        let trials =
            self.tags(position).map(|tag| (self.trials[tag].edition, &record.verdicts[tag]));
        let (edition, mut verdict) = combined(case, trials).unwrap_or_else(|| {
            let editions = &self.options.editions;
            let detail =
                editions.of(case).is_empty().then(|| format!("its editions are {}", case.span));
            (editions.first_for(case), Verdict { detail, ..Verdict::of(Status::Skipped) })
        });
        self.known.apply(case, &mut verdict);
        (edition, verdict)
    }

    /// Judges a response. A failure gets another try on `queue` if it has any left.
    fn receive(
        &self,
        tag: usize,
        response: Response,
        queue: Option<&Queue>,
        observer: Observer<'_>,
    ) -> ControlFlow<()> {
        let (earlier_tries, trial) = (tag / self.trials.len(), tag % self.trials.len());
        let Trial { position, edition } = self.trials[trial];
        let case = &self.cases[position];
        let lost_process = matches!(response.answer, Answer::Fault(_));
        let mut verdict = judge_in(case, edition, self.options.editions.all_of(case), response);

        let mut record = self.record();
        let failed_tries = record.failed_tries.get(&trial).map_or(&[][..], Vec::as_slice);
        if earlier_tries < failed_tries.len() {
            // It corrects a try that a later one has replaced.
            return ControlFlow::Continue(());
        } else if verdict.status == Status::Pass || self.known.allows(case, &verdict) {
            verdict.flaky = failed_tries.to_vec();
        } else if let Some(queue) = queue.filter(|_| earlier_tries < self.options.retries) {
            record.failed_tries.entry(trial).or_default().push(verdict.status);
            record.verdicts[trial] = Verdict::default();
            queue.repeat(self.job(tag + self.trials.len()));
            return ControlFlow::Continue(());
        }
        self.settle(&mut record, trial, verdict, lost_process, observer)
    }

    /// Records a trial's verdict, and says whether the run should go on.
    fn settle(
        &self,
        record: &mut Record,
        trial: usize,
        verdict: Verdict,
        lost_process: bool,
        observer: Observer<'_>,
    ) -> ControlFlow<()> {
        let position = self.trials[trial].position;
        let case = &self.cases[position];
        let is_first =
            std::mem::replace(&mut record.verdicts[trial], verdict).status == Status::NotRun;
        if !lost_process {
            record.losses.note_answer();
        }
        if record.verdicts[self.tags(position)].iter().any(|it| it.status == Status::NotRun) {
            return ControlFlow::Continue(());
        }
        let (edition, verdict) = self.verdict(position, record);
        let fails = verdict.fails_run(self.options.strict || !case.is_optional_in(edition));
        if is_first {
            observer(fails);
        }
        record.losses.note(case, (lost_process && fails).then_some(verdict.status));
        let reason = if record.losses.are_too_many(self.options.is_patient) {
            format!(
                "the implementation died, hung or broke the protocol {MAX_LOSSES_IN_A_ROW} times in a row"
            )
        } else if fails && self.options.fail_fast {
            "a case failed under --fail-fast".to_owned()
        } else {
            return ControlFlow::Continue(());
        };
        record.cut_short.get_or_insert(reason);
        ControlFlow::Break(())
    }

    fn record(&self) -> MutexGuard<'_, Record> {
        self.record.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Options {
    fn program(&self, case: &Case, edition: Option<Edition>) -> Program {
        let mut program = case.request_in(edition);
        for feature in &self.with_features {
            if !program.features.contains(feature) {
                program.features.push(feature.clone());
            }
        }
        program
    }
}
