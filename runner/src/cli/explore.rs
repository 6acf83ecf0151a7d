//! `castiron explore`.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::Args;

use super::arguments::{
    EditionOption, JobsOption, TargetOptions, above_zero, option, reference_target, seconds,
};
use super::progress::Progress;
use crate::adapter::{self, Launch};
use crate::driver::{CommandLine, DEFAULT_TIMEOUT, Driver, StartError, Target, Template};
use crate::exit::{Exit, Failure};
use crate::explore::{self, Editions, Exploration, Grammar, Shrunk, Trials};
use crate::php_messages::MESSAGES;
use crate::report::exploration::Search;
use crate::run::MAX_LOSSES_IN_A_ROW;
use crate::spec::Spec;
use crate::text::{did_you_mean, visible};
use crate::{atomic_file, console, interrupt};

const DEFAULT_COUNT: usize = 1000;

/// Generate programs, and find those on which an implementation differs from the reference or another oracle
#[derive(Args)]
#[command(after_help = "Examples:
  castiron explore --adapter php --count 2000 --out found.yaml
  castiron explore --impl ./adapter --feature cast-hints --seed 7 --time 60
  castiron explore --impl ./adapter --against-adapter php --edition 8.2

Exit status: 0 if nothing differs, 1 if something does.")]
pub(super) struct Arguments {
    /// The same seed gives the same programs
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How many programs to generate [default: 1000, or no limit with --time]
    #[arg(long, value_name = "N", value_parser = above_zero)]
    count: Option<NonZeroUsize>,
    /// Try only the N-th program of the seed, as the command to rerun a finding does
    #[arg(long, value_name = "N", value_parser = above_zero, conflicts_with = "count")]
    only: Option<NonZeroUsize>,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,
    /// Write the findings to this case file, if there are any
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Only programs of this feature, or of this language without features (repeatable)
    #[arg(long = "feature", value_name = "F", value_delimiter = ',')]
    features: Vec<String>,
    /// A grammar file, in place of the bundled ones (repeatable)
    #[arg(long = "grammar", value_name = "FILE")]
    grammars: Vec<PathBuf>,
    #[command(flatten)]
    edition: EditionOption,
    /// The oracle, in place of the reference: a program that speaks the protocol, or a command with {file}
    #[arg(long, value_name = "CMD", group = "oracle")]
    against: Option<String>,
    /// That command prints diagnostics and errors as this language's own does
    #[arg(long, value_name = "LANGUAGE", requires = "against", value_parser = [MESSAGES.language])]
    against_messages: Option<String>,
    /// A bundled adapter as the oracle, such as `php`
    #[arg(long, value_name = "NAME", group = "oracle")]
    against_adapter: Option<String>,
    /// Use grammars even if either side does not declare their language or features
    #[arg(long)]
    ignore_declared: bool,
    #[command(flatten)]
    jobs: JobsOption,
    #[command(flatten)]
    target: TargetOptions,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let grammars = self.chosen_grammars()?;
        self.out.as_deref().map(atomic_file::ensure_writable).transpose()?;
        let (mut implementation, _adapter_files) = self.target.start()?;
        implementation.assume(self.features.iter());
        let (mut oracle, _oracle_files) = self.start_oracle()?;
        oracle.assume(self.features.iter());
        let editions = Editions {
            asked: self.edition.edition,
            implementation: &implementation.identity,
            oracle: &oracle.identity,
            spec: &Spec::load(None)?,
        };
        let grammars = in_editions(self.declared(grammars, &implementation, &oracle)?, &editions)?;

        let count = self.only.or(self.count).map(NonZeroUsize::get);
        let count = count.or(self.time.is_none().then_some(DEFAULT_COUNT));
        let positions = self.only.map_or(0, |only| only.get() - 1)..count.unwrap_or(usize::MAX);
        let deadline = self.time.map(|time| Instant::now() + time);
        let mut trials = Trials::new(&implementation, &oracle, self.jobs.count(), deadline);
        let progress = count.map_or_else(Progress::open_ended, |_| Progress::new(positions.len()));
        let mut found = Exploration::default();
        let ran = found.run(&grammars, self.seed, positions, &mut trials, &|so_far| {
            progress.show(so_far.compared, format!("{} differ", so_far.findings.differing()));
        });
        drop(progress);
        for driver in [&implementation, &oracle] {
            driver.close(&|_, _| {});
        }

        let cut_short = match &ran {
            Err(cause) => Some(cause.to_string()),
            Ok(()) if trials.gave_up => Some(format!(
                "the implementation died, hung or broke the protocol {MAX_LOSSES_IN_A_ROW} times in a row"
            )),
            Ok(()) => interrupt::was_requested().then(|| "it was interrupted".to_owned()),
        };
        let has_own_oracle = self.against.is_some() || self.against_adapter.is_some();
        let search = Search {
            found: &found,
            findings: found.findings.by_cause(),
            implementation: &implementation.identity,
            against: has_own_oracle.then_some(&oracle.identity),
            seed: self.seed,
            grammars: &grammars,
            editions: &editions,
            cut_short,
        };
        self.report(&search)?;
        if search.findings.is_empty() {
            ran?;
        }
        if found.compared == 0 {
            return Err(Failure::Usage("no program was compared".to_owned()));
        }
        Ok(Exit::success_if(search.findings.is_empty()).unless_interrupted())
    }

    fn chosen_grammars(&self) -> Result<Vec<Grammar>, Failure> {
        let mut grammars = explore::load_grammars(&self.grammars)?;
        let groups = || grammars.iter().flat_map(Grammar::groups).map(String::as_str);
        if let Some(idle) =
            self.features.iter().find(|&feature| groups().all(|group| group != feature))
        {
            let hint = did_you_mean(idle, groups());
            return Err(Failure::Usage(visible(format!(
                "no grammar has the feature `{idle}`{hint}"
            ))));
        }
        grammars.retain(|grammar| {
            self.features.is_empty()
                || grammar.groups().iter().any(|group| self.features.contains(group))
        });
        Ok(grammars)
    }

    /// Keep the [`Launch`] for as long as the driver is used.
    fn start_oracle(&self) -> Result<(Driver, Option<Launch>), Failure> {
        let launch = self.against_adapter.as_deref().map(adapter::launch).transpose()?;
        let target = match (&launch, &self.against) {
            (Some(launch), _) => Ok(Target::Protocol(launch.command.clone())),
            (_, Some(command)) if command.contains("{file}") => {
                Template::parse(command).map(|mut template| {
                    template.messages = self.against_messages.is_some().then_some(MESSAGES);
                    Target::Exec(template)
                })
            }
            (_, Some(_)) if self.against_messages.is_some() => {
                Err("with --against-messages, it needs {file}".to_owned())
            }
            (_, Some(command)) => CommandLine::parse(command).map(Target::Protocol),
            (None, None) => Ok(reference_target()?),
        };
        let target = target.map_err(|cause| Failure::Usage(format!("--against: {cause}")))?;
        let started = Driver::start(target, self.target.timeout().max(DEFAULT_TIMEOUT));
        Ok((started.map_err(|cause| StartError(format!("the oracle: {cause}")))?, launch))
    }

    /// The grammars that both sides can run.
    fn declared(
        &self,
        mut grammars: Vec<Grammar>,
        implementation: &Driver,
        oracle: &Driver,
    ) -> Result<Vec<Grammar>, Failure> {
        for (side, driver) in [("implementation", implementation), ("oracle", oracle)] {
            grammars
                .retain(|it| self.ignore_declared || driver.declares(&it.program(String::new())));
            if grammars.is_empty() {
                return Err(nothing_run(&format!(
                    "the {side} declares no language and features that the chosen grammars need"
                )));
            }
        }
        Ok(grammars)
    }

    fn report(&self, search: &Search<'_>) -> Result<(), Failure> {
        let out = self.out.as_deref().filter(|_| !search.findings.is_empty());
        let written = out.map(|path| atomic_file::write(path, search.case_file())).transpose();
        let saved = out.filter(|_| written.is_ok());
        let report = search.terminal(saved, &|shrunk| self.rerun_command(shrunk));
        if out.is_some_and(atomic_file::is_stdout) {
            console::eprint(&report);
        } else {
            console::print(&report)?;
        }
        Ok(written.map(drop)?)
    }

    /// Generates that one program again, so the command needs no file and works with any oracle.
    fn rerun_command(&self, shrunk: &Shrunk) -> String {
        let mut words: Vec<OsString> = vec!["explore".into()];
        words.extend(self.target.words());
        words.extend(option("--against", self.against.as_ref()));
        words.extend(option("--against-messages", self.against_messages.as_ref()));
        words.extend(option("--against-adapter", self.against_adapter.as_ref()));
        words.extend(self.grammars.iter().flat_map(|path| option("--grammar", Some(path))));
        words.extend(self.features.iter().flat_map(|name| option("--feature", Some(name))));
        words.extend(self.edition.words());
        words.extend(self.ignore_declared.then(|| "--ignore-declared".into()));
        words.extend(option("--seed", Some(self.seed.to_string())));
        words.extend(option("--only", Some(shrunk.origin.to_string())));
        self.target.command_line(words)
    }
}

fn in_editions(grammars: Vec<Grammar>, editions: &Editions<'_>) -> Result<Vec<Grammar>, Failure> {
    let mut fitted = Vec::new();
    for grammar in grammars {
        fitted.extend(editions.of(grammar).map_err(Failure::Usage)?);
    }
    if fitted.is_empty() {
        return Err(nothing_run("the chosen grammars hold only in other editions; see --edition"));
    }
    Ok(fitted)
}

fn nothing_run(cause: &str) -> Failure {
    Failure::Usage(format!("no program was run: {cause}"))
}
