//! The tests that a run's cases make.

use std::ffi::OsString;
use std::sync::{Arc, Mutex, PoisonError};

use libtest_mimic::{Completion, Failed};

use super::libtest::{Arguments, Test};
use crate::driver::{CommandLine, StartError};
use crate::results::{CaseResult, Status};
use crate::run::Run;
use crate::spec::Spec;
use crate::text::{counted, visible};
use crate::{console, report};

pub(super) const NAME_PREFIX: &str = "conformance::";
const ALL_LISTED: &str = "known-failures::still-fail";
const MAX_SHOWN_OF_LISTED: usize = 5;

/// What the tests share.
pub(super) struct Session {
    pub(super) run: Run,
    pub(super) spec: Spec,
    pub(super) strict: bool,
    pub(super) is_blessing: bool,
    /// The positions of the cases whose tests have failed.
    pub(super) failed: Mutex<Vec<usize>>,
}

impl Session {
    /// cargo-nextest learns from the list which tests are ignored, and takes any other that exits with 0
    /// for a pass. So known failures are listed as ignored, and one more test runs them all.
    pub(super) fn tests(self: &Arc<Self>, arguments: &Arguments) -> Vec<Test> {
        let positions = 0..self.run.cases.len();
        let is_listed = |&position: &usize| !self.is_blessing && self.run.is_listed(position);
        let ignores_listed = arguments.only_lists() || arguments.wants_ignored();
        let must_show_failure = arguments.wants_ignored() && std::env::var_os("NEXTEST").is_some();
        let of_case = |position: usize| {
            let session = Arc::clone(self);
            Test {
                name: format!("{NAME_PREFIX}{}", self.run.cases[position].id),
                // Under `--ignored` the test runs all the same, and then says why it is ignored.
                is_ignored: (self.run.skips(position) && !self.is_blessing)
                    || (ignores_listed && is_listed(&position)),
                run: Box::new(move || session.test(position, must_show_failure)),
            }
        };
        let mut tests: Vec<Test> = positions.clone().map(of_case).collect();
        let listed: Vec<usize> = positions.filter(is_listed).collect();
        let is_asked = arguments.only_lists() || arguments.only_name() == Some(ALL_LISTED);
        if is_asked && !listed.is_empty() {
            let session = Arc::clone(self);
            let run = Box::new(move || session.test_together(&listed));
            tests.push(Test { name: ALL_LISTED.to_owned(), is_ignored: false, run });
        }
        tests
    }

    /// Ends the implementation's processes, and gives what became of each case.
    pub(super) fn finish(&self) -> Vec<CaseResult> {
        self.run.close();
        (0..self.run.cases.len()).map(|position| self.run.result(position)).collect()
    }

    /// A spare reply can come after its case's test has passed. It still has to fail the run.
    pub(super) fn report_late_faults(&self, results: &[CaseResult]) -> bool {
        let failed = self.failed.lock().unwrap_or_else(PoisonError::into_inner);
        let is_late = |(position, result): &(usize, &CaseResult)| {
            result.verdict.status.is_fault() && !self.is_blessing && !failed.contains(position)
        };
        let late = results.iter().enumerate().filter(is_late);
        late.inspect(|(_, result)| console::eprint(&self.explain(result))).count() > 0
    }

    fn test(&self, position: usize, must_show_failure: bool) -> Result<Completion, Failed> {
        self.run.execute([position], &|_| {}).map_err(|StartError(cause)| cause)?;
        let result = self.run.result(position);
        let ignored = |reason: &str| Ok(Completion::ignored_with(reason));
        match result.verdict.status {
            Status::Pass => return Ok(Completion::Completed),
            Status::Skipped => {
                let detail = result.verdict.detail.as_deref();
                return ignored(detail.unwrap_or("not declared by the implementation"));
            }
            Status::NotRun => return ignored("interrupted"),
            Status::KnownFailure if must_show_failure => {}
            Status::KnownFailure => {
                let reason = result.verdict.listed.map(|listed| listed.reason).unwrap_or_default();
                return ignored(
                    format!("known failure: {}", visible(reason)).trim_end_matches(": "),
                );
            }
            _ if self.is_blessing => return ignored("blessed"),
            _ if !result.fails_run(self.strict) => {
                return ignored("fails, but covers no MUST rule");
            }
            _ => {}
        }
        self.failed.lock().unwrap_or_else(PoisonError::into_inner).push(position);
        Err(anstream::adapter::strip_str(&self.explain(&result)).into())
    }

    fn test_together(&self, positions: &[usize]) -> Result<Completion, Failed> {
        let failures = positions.iter().filter_map(|&position| self.test(position, false).err());
        let failures: Vec<Failed> = failures.collect();
        if failures.is_empty() {
            return Ok(Completion::Completed);
        }
        let shown = failures.iter().take(MAX_SHOWN_OF_LISTED).filter_map(Failed::message);
        let (shown, count) = (shown.collect::<String>(), counted(failures.len(), "listed case"));
        Err(format!("{shown}{count} did not fail as listed.").into())
    }

    fn explain(&self, CaseResult { case, verdict }: &CaseResult) -> String {
        let name = format!("{NAME_PREFIX}{}", case.id);
        let rerun =
            CommandLine(["cargo", "test", "--", "--exact", &name].map(OsString::from).into());
        report::case::failure(case, verdict, &self.spec, &rerun.to_string())
    }
}
