//! `castiron run`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::{Instant, SystemTime};

use castiron_spec::protocol::Identity;
use clap::Args;

use super::arguments::{
    EditionOption, JobsOption, SelectionOptions, SuiteOptions, TargetOptions, choose, option,
};
use super::outputs;
use super::progress::Progress;
use crate::driver::names_in;
use crate::exit::{Exit, Failure};
use crate::known_failures::{self, Blessing, KnownFailures, Roster};
use crate::problem::Problem;
use crate::report::{annotations, junit, terminal};
use crate::results::{FORMAT, Results, RunInfo, SuiteInfo};
use crate::run::{Options, Run};
use crate::suite::{Case, Selection, Suite};
use crate::text::{meant, visible};
use crate::{atomic_file, console};

/// Run cases on an implementation
#[derive(Args)]
#[command(after_help = "Examples:
  castiron run cast-hints
  castiron run --adapter php --known-failures known-failures.txt --bless --pin
  castiron run --impl 'python3 adapter.py' --json results.json")]
pub(super) struct Arguments {
    #[command(flatten)]
    edition: EditionOption,
    #[command(flatten)]
    jobs: JobsOption,
    /// Stop at the first case that fails the run
    #[arg(long)]
    fail_fast: bool,
    /// Try a case that fails this many more times; if it then passes, it is reported as flaky
    #[arg(long, value_name = "N", default_value_t = 0)]
    retries: usize,
    /// Fail the run on cases that cover only SHOULD or MAY rules too
    #[arg(long)]
    strict: bool,
    /// Run cases even if the implementation does not declare their language or features
    #[arg(long)]
    ignore_declared: bool,
    /// Switch this feature on in every case, to test that it breaks nothing (repeatable)
    #[arg(long = "with-feature", value_name = "F", value_delimiter = ',')]
    with_features: Vec<String>,
    /// Fail unless the implementation declares this feature or language (repeatable)
    #[arg(long = "require", value_name = "F", value_delimiter = ',', conflicts_with = "exec")]
    required: Vec<String>,
    /// A file of ids or globs that are allowed to fail, one a line; `#` starts a reason
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Rewrite the known-failures file to agree with this run
    #[arg(long, requires = "known_failures")]
    bless: bool,
    /// Bless with a fingerprint of each failure, so that a listed case may not fail in another way
    #[arg(long, requires = "bless")]
    pin: bool,
    /// Write the results to this file; `-` is standard output
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write the results to this file as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Show every failure in full, however long that makes the report
    #[arg(long, short)]
    verbose: bool,
    /// Name the N slowest cases
    #[arg(long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    slowest: usize,
    /// The implementation's name in results and reports, in place of its own
    #[arg(long)]
    name: Option<String>,
    #[command(flatten)]
    selection: SelectionOptions,
    #[command(flatten)]
    suite: SuiteOptions,
    #[command(flatten)]
    target: TargetOptions,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let selection = self.selection.selection()?;
        let mut suite = self.load_suite(&selection)?;
        let suite_info = self.describe(&suite);
        let roster = self.known_failures.as_ref().map(|_| Roster::of(&suite)).unwrap_or_default();
        let known = KnownFailures::load(self.known_failures.as_deref(), self.bless)?;
        if self.bless {
            known.ensure_it_belongs_to(&roster)?;
        }
        self.check_outputs(&suite.cases)?;
        choose(&selection, &mut suite)?;
        let is_all_settled =
            suite.cases.is_empty() && (selection.failed.is_some() || !suite.withdrawn.is_empty());

        let mut results = self.run(&mut suite, &known, selection)?;
        let spec = suite.spec;
        results.suite = suite_info;
        results.spec.clone_from(&spec.chapters);
        let known = match self.blessed_file() {
            Some(path) => {
                let Blessing { known, account } =
                    known_failures::bless(path, &mut results.cases, &roster, self.pin)?;
                console::eprint(&account);
                known
            }
            None => known,
        };
        if !results.run.selection.is_filtered() {
            results.run.stale = known.stale(&roster);
        }

        let json = self.json.as_deref().map_or(Ok(()), |path| results.write(path));
        let junit = self.junit.as_deref().map_or(Ok(()), |it| junit::write(&results, &spec, it));
        if is_all_settled {
            json.and(junit)?;
            console::eprint("No case is left to run.\n");
            return Ok(Exit::Success);
        }
        let detail = terminal::Detail { is_verbose: self.verbose, slowest: self.slowest };
        let report = annotations::for_this_environment(&results)
            + &terminal::render(&results, &spec, detail, &|id| self.rerun_command(id));
        if self.json.iter().chain(&self.junit).any(|path| atomic_file::is_stdout(path)) {
            console::eprint(&report);
        } else {
            console::print(&report)?;
        }
        json.and(junit)?;
        let exit = Exit::of_run(&results);
        // The process is about to end, and freeing each case would take a tenth of a quick run.
        std::mem::forget(results);
        exit
    }

    pub(super) fn filters(&self) -> &[String] {
        self.selection.filters()
    }

    /// A results file describes the whole suite, and blessing needs all its ids.
    fn load_suite(&self, selection: &Selection) -> Result<Suite, Failure> {
        let location = self.suite.location();
        let needs_all = self.json.is_some() || self.bless;
        Ok(if needs_all { Suite::load(&location)? } else { Suite::load_for(&location, selection)? })
    }

    fn describe(&self, suite: &Suite) -> SuiteInfo {
        let digest = self.json.as_ref().map(|_| suite.digest()).unwrap_or_default();
        SuiteInfo { version: suite.version.clone(), digest, size: suite.cases.len() }
    }

    fn check_outputs(&self, cases: &[Case]) -> Result<(), Problem> {
        let outputs = [self.json.as_deref(), self.junit.as_deref(), self.blessed_file()];
        let case_files = cases.iter().map(|case| Path::new(&case.file));
        let inputs = case_files.chain(self.known_failures.as_deref().filter(|_| !self.bless));
        outputs::check(&outputs.into_iter().flatten().collect::<Vec<_>>(), inputs)
    }

    fn blessed_file(&self) -> Option<&Path> {
        self.known_failures.as_deref().filter(|_| self.bless)
    }

    fn run(
        &self,
        suite: &mut Suite,
        known: &KnownFailures,
        selection: Selection,
    ) -> Result<Results, Failure> {
        let (clock, started) =
            (Instant::now(), SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default());
        let (mut driver, _adapter_files) = self.target.start()?;
        driver.assume(selection.features.iter().chain(&self.with_features));
        let (mut implementation, mode) = (driver.identity.clone(), driver.mode());
        ensure_declared(&self.required, &implementation)?;
        implementation.name = self.name.clone().unwrap_or(implementation.name);
        let editions = self.edition.choose(suite, Some(&driver))?;
        let mut cases = std::mem::take(&mut suite.cases);
        cases.retain(|case| selection.holds_in(case, &editions.of(case), &suite.spec));
        let options = Options {
            jobs: self.jobs.count(),
            editions: editions.clone(),
            fail_fast: self.fail_fast,
            retries: self.retries,
            strict: self.strict,
            ignore_declared: self.ignore_declared,
            is_patient: self.bless,
            with_features: self.with_features.clone(),
        };

        driver.misspelt_in(cases.iter().flat_map(Case::needs)).for_each(console::print_warning);
        let progress = Progress::new(cases.len());
        let run = Run::new(cases, driver, known.clone(), options);
        let executed = run.execute(0..run.cases.len(), &|fails| progress.advance(fails));
        let (cases, mut cut_short) = run.finish();
        drop(progress);
        if let Err(cause) = executed.as_ref().map_err(ToString::to_string) {
            if !cases.iter().any(|result| result.verdict.status.was_run()) {
                executed?;
            }
            cut_short.get_or_insert(cause);
        }

        let run = RunInfo {
            mode,
            selection,
            editions,
            strict: self.strict,
            ignore_declared: self.ignore_declared,
            has_known_failures: self.known_failures.is_some(),
            with_features: self.with_features.clone(),
            started: started.as_secs(),
            seconds: clock.elapsed().as_secs_f64(),
            cut_short,
            stale: Vec::new(),
        };
        Ok(Results {
            format: FORMAT,
            implementation,
            suite: SuiteInfo::default(),
            run,
            cases,
            spec: Vec::new(),
        })
    }

    fn rerun_command(&self, id: &str) -> String {
        let mut words = vec!["run".into()];
        words.extend(self.suite.words());
        words.extend(self.target.words());
        words.extend(self.edition.words());
        let features =
            self.selection.features.iter().filter(|_| self.target.needs_features_named());
        words.extend(features.flat_map(|feature| option("--feature", Some(feature))));
        words.extend(option("--known-failures", self.known_failures.as_ref()));
        words.extend(
            self.with_features.iter().flat_map(|feature| option("--with-feature", Some(feature))),
        );
        let flags = [
            (self.strict, "--strict"),
            (self.ignore_declared, "--ignore-declared"),
            (true, "--exact"),
            (id.starts_with('-'), "--"),
            (true, id),
        ];
        words.extend(
            flags.into_iter().filter(|&(is_set, _)| is_set).map(|(_, word)| OsString::from(word)),
        );
        self.target.command_line(words)
    }
}

fn ensure_declared(required: &[String], identity: &Identity) -> Result<(), Failure> {
    let declared = || names_in(identity);
    let Some(name) = required.iter().find(|name| declared().all(|own| own != *name)) else {
        return Ok(());
    };
    let hint = meant(name, declared()).map(|near| format!("; it declares `{near}`"));
    let cause = format!("the implementation does not declare `{name}`{}", hint.unwrap_or_default());
    Err(Failure::Undeclared(visible(cause)))
}
