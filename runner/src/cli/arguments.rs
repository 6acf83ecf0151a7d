//! The groups of options that several subcommands share.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::exec_options::ExecOptions;
use crate::adapter::{self, Launch};
use crate::driver::{CommandLine, DEFAULT_TIMEOUT, Driver, StartError, Target};
use crate::edition::Edition;
use crate::exit::Failure;
use crate::results::{Results, Status};
use crate::seconds::Seconds;
use crate::suite::{Editions, Location, Selection, Shard, Suite, Withdrawn};
use crate::text::{excerpt, visible};
use crate::{console, interrupt};

#[derive(Args)]
#[command(next_help_heading = "Suite")]
pub(super) struct SuiteOptions {
    /// A case file or a folder of them, in place of the bundled suite (repeatable)
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
    /// A folder of Markdown chapters, in place of the bundled spec
    #[arg(long, value_name = "DIR")]
    spec: Option<PathBuf>,
}

#[derive(Args)]
#[command(next_help_heading = "Selection")]
pub(super) struct SelectionOptions {
    /// A substring or glob of case ids
    #[arg(value_name = "FILTER")]
    filters: Vec<String>,
    /// Take each filter as a whole id
    #[arg(long)]
    exact: bool,
    /// Only the cases of this feature, or of this language without features (repeatable)
    #[arg(long = "feature", value_name = "F", value_delimiter = ',')]
    pub(super) features: Vec<String>,
    /// Only the K-th of N parts of the suite
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Leave out the cases that this filter matches (repeatable)
    #[arg(long, value_name = "FILTER")]
    skip: Vec<String>,
    /// Only the cases of this rule or example (repeatable)
    #[arg(long = "rule", value_name = "ID")]
    rules: Vec<String>,
    /// Only the cases that did not pass in these results
    #[arg(long, value_name = "RESULTS.json")]
    failed: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct EditionOption {
    /// The version of the language, such as 8.2, in place of what an implementation declares
    #[arg(long, value_name = "V", value_parser = Edition::of_version)]
    pub(super) edition: Option<Edition>,
}

#[derive(Args)]
#[command(next_help_heading = "Implementation (the default is the reference)")]
pub(super) struct TargetOptions {
    /// A program that speaks the protocol; quoted as in a shell, but none is run
    #[arg(long = "impl", value_name = "CMD", group = "target")]
    command: Option<String>,
    /// A bundled adapter for a real engine, such as `php`
    #[arg(long, value_name = "NAME", group = "target", long_help = adapter::help())]
    adapter: Option<String>,
    #[command(flatten)]
    exec: ExecOptions,
    /// How long one case may take [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
}

#[derive(Args)]
pub(super) struct JobsOption {
    /// How many processes to run side by side [default: one for each core]
    #[arg(short, long, value_name = "N", value_parser = above_zero)]
    jobs: Option<NonZeroUsize>,
}

impl SuiteOptions {
    pub(super) fn location(&self) -> Location {
        Location { cases: self.cases.clone(), spec: self.spec.clone() }
    }

    /// These options as they would be typed again.
    pub(super) fn words(&self) -> Vec<OsString> {
        let cases = self.cases.iter().flat_map(|path| option("--cases", Some(path)));
        cases.chain(option("--spec", self.spec.as_ref())).collect()
    }
}

impl SelectionOptions {
    pub(super) fn selection(&self) -> Result<Selection, Failure> {
        let earlier = Results::read_all(self.failed.as_slice())?.pop();
        let failed = earlier.map(|results| {
            let is_settled = |status| matches!(status, Status::Pass | Status::Skipped);
            let cases = results.cases.into_iter();
            cases
                .filter(|it| !is_settled(it.verdict.unlisted_status()))
                .map(|it| it.case.id)
                .collect()
        });
        Ok(Selection {
            filters: self.filters.clone(),
            exact: self.exact,
            features: self.features.clone(),
            shard: self.shard,
            skip: self.skip.clone(),
            rules: self.rules.clone(),
            failed,
        })
    }

    pub(super) fn filters(&self) -> &[String] {
        &self.filters
    }

    /// The suite with only the chosen cases.
    pub(super) fn load(&self, suite: &SuiteOptions) -> Result<(Suite, Selection), Failure> {
        let selection = self.selection()?;
        let mut suite = Suite::load_for(&suite.location(), &selection)?;
        choose(&selection, &mut suite)?;
        Ok((suite, selection))
    }
}

impl EditionOption {
    /// The editions that the implementation of `driver` is judged by, or else those that are shown.
    pub(super) fn choose(
        &self,
        suite: &Suite,
        driver: Option<&Driver>,
    ) -> Result<Editions, StartError> {
        let identity = driver.map(|driver| &driver.identity);
        Editions::choose(self.edition, identity, &suite.spec, &suite.cases).map_err(StartError)
    }

    /// This option as it would be typed again.
    pub(super) fn words(&self) -> Vec<OsString> {
        option("--edition", self.edition.map(|edition| edition.to_string()))
    }
}

/// Leaves the chosen cases in `suite`, and says why those that were asked for and are gone are gone.
pub(super) fn choose(selection: &Selection, suite: &mut Suite) -> Result<(), Failure> {
    selection.apply(suite).map_err(Failure::Usage)?;
    for Withdrawn { id, reason } in suite.withdrawn.iter().filter(|_| suite.cases.is_empty()) {
        console::print_warning(visible(format!("`{id}` is withdrawn: {}", reason.trim())));
    }
    Ok(())
}

impl TargetOptions {
    /// Starts the implementation. Keep the [`Launch`] for as long as the driver is used.
    pub(super) fn start(&self) -> Result<(Driver, Option<Launch>), Failure> {
        let (target, launch) = self.target()?;
        interrupt::watch();
        let driver = Driver::start(target, self.timeout());
        Ok((driver.map_err(|cause| adapter::explain(launch.as_ref(), cause))?, launch))
    }

    pub(super) fn target(&self) -> Result<(Target, Option<Launch>), Failure> {
        let invalid = |cause| Failure::Usage(format!("--impl: {cause}"));
        self.command
            .iter()
            .chain(&self.exec.exec)
            .for_each(|command| warn_of_shell_syntax(command));
        let launch = self.adapter.as_deref().map(adapter::launch).transpose()?;
        let target = if let Some(launch) = &launch {
            Target::Protocol(launch.command.clone())
        } else if let Some(command) = &self.command {
            Target::Protocol(CommandLine::parse(command).map_err(invalid)?)
        } else if let Some(template) = self.exec.template()? {
            Target::Exec(template)
        } else {
            reference_target()?
        };
        Ok((target, launch))
    }

    /// Whether it has no features but those that `--feature` names.
    pub(super) fn needs_features_named(&self) -> bool {
        self.exec.exec_messages.is_some()
    }

    pub(super) fn is_named(&self) -> bool {
        self.command.is_some() || self.adapter.is_some() || self.exec.exec.is_some()
    }

    pub(super) fn timeout(&self) -> Duration {
        self.timeout.unwrap_or(DEFAULT_TIMEOUT)
    }

    /// This program with `words`, as it would be typed to start the same adapter.
    pub(super) fn command_line(&self, mut words: Vec<OsString>) -> String {
        words.insert(0, std::env::args_os().next().unwrap_or("castiron".into()));
        let name = adapter::FEATURES_VARIABLE;
        let value = self.adapter.as_ref().and(std::env::var_os(name));
        let assignment = value.map(|value| format!("{name}={} ", CommandLine(vec![value])));
        format!("{}{}", assignment.unwrap_or_default(), CommandLine(words))
    }

    /// These options as they would be typed again.
    pub(super) fn words(&self) -> Vec<OsString> {
        let timeout = self.timeout.map(|timeout| timeout.as_secs_f64().to_string());
        let options =
            [("--impl", &self.command), ("--adapter", &self.adapter), ("--timeout", &timeout)];
        let words = options.into_iter().flat_map(|(flag, value)| option(flag, value.as_ref()));
        self.exec.words().into_iter().chain(words).collect()
    }
}

impl JobsOption {
    pub(super) fn count(&self) -> usize {
        self.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get)
    }
}

/// The reference, reached as any other implementation is.
pub(super) fn reference_target() -> Result<Target, StartError> {
    let binary = std::env::current_exe()
        .map_err(|cause| StartError(format!("cannot find castiron's own binary: {cause}")))?;
    Ok(Target::Protocol(CommandLine(vec![binary.into(), "reference".into(), "serve".into()])))
}

fn warn_of_shell_syntax(command: &str) {
    let words = shlex::split(command).unwrap_or_default();
    let is_operator = |word: &&String| {
        ["|", "||", "&&", ";", "<", ">", ">>"].contains(&word.as_str()) || word.starts_with("2>")
    };
    let assignment = words.first().filter(|word| word.contains('=') && !word.contains('/'));
    if let Some(word) = assignment.or(words.iter().find(is_operator)) {
        let word = excerpt(word);
        console::print_warning(format!("no shell runs, so `{word}` is a plain word; use `sh -c`"));
    }
}

/// A flag and its value as words of a command, or nothing if there is no value.
pub(super) fn option(flag: &str, value: Option<impl Into<OsString>>) -> Vec<OsString> {
    value.map(|value| vec![flag.into(), value.into()]).unwrap_or_default()
}

pub(super) fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse().map(|Seconds(duration)| duration)
}

pub(super) fn above_zero(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.parse().map_err(|_| "give a whole number above 0")
}
