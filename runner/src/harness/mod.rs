//! The `cargo test` harness: a test for each case.

mod libtest;
mod session;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use libtest_mimic::Completion;

use crate::driver::{CommandLine, DEFAULT_TIMEOUT, Driver, Implementation, StartError, Target};
use crate::edition::Edition;
use crate::exit::{Exit, Failure};
use crate::known_failures::{self, KnownFailures, Roster};
use crate::problem::Problems;
use crate::results::declined_everything;
use crate::run::{Options, Run};
use crate::suite::{Case, Editions, Location, Selection, Suite};
use crate::{console, interrupt, report};
use libtest::{Arguments, Test};
use session::{NAME_PREFIX, Session};

/// Runs a suite as the `main` of a test with `harness = false`.
///
/// It takes the usual arguments of a test binary, and works under cargo-nextest. A skipped case, a known
/// failure, and a failed case that covers no MUST rule are reported as ignored.
#[must_use = "nothing happens until `run` is called"]
pub struct Harness {
    target: Target,
    location: Location,
    edition: Option<String>,
    known_failures: Option<PathBuf>,
    bless: bool,
    pin: bool,
    strict: bool,
    timeout: Duration,
}

impl Harness {
    /// Tests an implementation in this process.
    pub fn new(implementation: impl Implementation) -> Self {
        Self::of(Target::InProcess(Arc::new(implementation)))
    }

    /// Tests a program that speaks the protocol. `command` is its path and then its arguments.
    pub fn command(command: impl IntoIterator<Item = impl Into<OsString>>) -> Self {
        Self::of(Target::Protocol(CommandLine(command.into_iter().map(Into::into).collect())))
    }

    /// Adds a case file or a folder of them. Without any, the bundled suite is run.
    pub fn cases(mut self, path: impl Into<PathBuf>) -> Self {
        self.location.cases.push(path.into());
        self
    }

    /// Takes the rules from the Markdown files in this folder, in place of the bundled spec.
    pub fn spec(mut self, folder: impl Into<PathBuf>) -> Self {
        self.location.spec = Some(folder.into());
        self
    }

    /// Judges by this version of the language, such as `"8.2"`, whatever the implementation declares.
    pub fn edition(mut self, version: impl Into<String>) -> Self {
        self.edition = Some(version.into());
        self
    }

    /// Allows the cases that this file lists to fail. One that passes then fails its test.
    pub fn known_failures(mut self, file: impl Into<PathBuf>) -> Self {
        self.known_failures = Some(file.into());
        self
    }

    /// Whether to rewrite the known-failures file from this run. The default is whether the environment
    /// has `CASTIRON_BLESS=1`.
    pub fn bless(mut self, bless: bool) -> Self {
        self.bless = bless;
        self
    }

    /// Whether blessing pins how each listed case fails, so that it may not fail otherwise. The default is no.
    pub fn pin(mut self, pin: bool) -> Self {
        self.pin = pin;
        self
    }

    /// Whether a case that covers no MUST rule has to pass too. The default is no.
    pub fn strict(mut self, strict: bool) -> Self {
        self.strict = strict;
        self
    }

    /// How long one case may take. The default is 10 seconds.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout.min(crate::seconds::MAX_TIMEOUT);
        self
    }

    /// Runs the tests that the process's arguments select. Return the result from `main`.
    #[must_use = "return it from `main`, or failed tests will pass"]
    pub fn run(self) -> ExitCode {
        let exit = Arguments::of_this_process().and_then(|arguments| self.run_tests(&arguments));
        exit.unwrap_or_else(Failure::report).into()
    }

    fn of(target: Target) -> Self {
        Self {
            target,
            location: Location::default(),
            edition: None,
            known_failures: None,
            bless: std::env::var_os("CASTIRON_BLESS").is_some_and(|value| value == "1"),
            pin: false,
            strict: false,
            timeout: DEFAULT_TIMEOUT,
        }
    }

    fn run_tests(self, arguments: &Arguments) -> Result<Exit, Failure> {
        let is_blessing = self.bless && self.known_failures.is_some();
        let blessed_file =
            self.known_failures.clone().filter(|_| is_blessing && !arguments.only_lists());
        // Blessing spells globs out, for which it needs every id.
        let selection =
            if blessed_file.is_some() { Selection::default() } else { one_case(arguments) };
        let suite = Suite::load_for(&self.location, &selection)?;
        let known = KnownFailures::load(self.known_failures.as_deref(), self.bless)?;
        let roster = self.known_failures.as_ref().map(|_| Roster::of(&suite)).unwrap_or_default();
        if blessed_file.is_some() {
            known.ensure_it_belongs_to(&roster)?;
        }
        let has_lines_to_check =
            self.known_failures.is_some() && !self.bless && !selection.is_filtered();
        let mut tests = Vec::from_iter(has_lines_to_check.then(|| test_of_lines(&known, &roster)));
        let pin = self.pin;
        let session = Arc::new(self.start(suite, known, is_blessing)?);
        let run = &session.run;
        if (0..run.cases.len()).all(|position| run.skips(position)) && !selection.is_filtered() {
            return Err(Failure::nothing_run(&session.finish()));
        }
        tests.extend(session.tests(arguments));

        let has_passed = arguments.run(tests);
        let mut results = session.finish();
        let has_late_faults = session.report_late_faults(&results);
        if let Some(path) = blessed_file {
            console::eprint(&known_failures::bless(&path, &mut results, &roster, pin)?.account);
        }
        let statuses = results.iter().map(|result| result.verdict.unlisted_status());
        let ran_no_program = !selection.is_filtered() && declined_everything(statuses);
        if ran_no_program {
            console::print_error(report::remarks::ALL_DECLINED);
        }
        let has_failed = !has_passed || has_late_faults || ran_no_program;
        Ok(if has_failed { Exit::TestsFailed } else { Exit::Success }.unless_interrupted())
    }

    fn start(
        self,
        suite: Suite,
        known: KnownFailures,
        is_blessing: bool,
    ) -> Result<Session, Failure> {
        let Suite { cases, spec, .. } = suite;
        let asked = self.edition.as_deref().map(Edition::of_version).transpose();
        let asked = asked.map_err(|cause| Failure::Usage(format!("Harness::edition: {cause}")))?;
        if matches!(self.target, Target::Protocol(_)) {
            interrupt::watch();
        }
        let driver = Driver::start(self.target, self.timeout)?;
        driver.misspelt_in(cases.iter().flat_map(Case::needs)).for_each(console::print_warning);
        let editions =
            Editions::choose(asked, Some(&driver.identity), &spec, &cases).map_err(StartError)?;
        let options = Options { strict: self.strict, editions, ..Options::default() };
        let run = Run::new(cases, driver, known, options);
        Ok(Session { run, spec, strict: self.strict, is_blessing, failed: Mutex::default() })
    }
}

fn test_of_lines(known: &KnownFailures, roster: &Roster) -> Test {
    let stale = Problems::check(known.stale(roster));
    Test {
        name: "known-failures::name-existing-cases".to_owned(),
        is_ignored: false,
        run: Box::new(|| Ok(stale.map(|()| Completion::Completed)?)),
    }
}

/// cargo-nextest starts a process for each test, which then needs only that test's file.
fn one_case(arguments: &Arguments) -> Selection {
    let id = arguments.only_name().and_then(|name| name.strip_prefix(NAME_PREFIX));
    Selection {
        filters: id.map(str::to_owned).into_iter().collect(),
        exact: true,
        ..Selection::default()
    }
}
