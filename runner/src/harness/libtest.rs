//! What every Rust test binary does with its arguments, where libtest-mimic falls short of that.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, RandomState};
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use clap::Parser;
use libtest_mimic::{Completion, Failed, FormatSetting, Trial};

use crate::console;
use crate::exit::Failure;
use crate::text::visible;

const THREADS_VARIABLE: &str = "RUST_TEST_THREADS";
/// libtest-mimic takes one filter, so it is told to skip this name, which no test has.
const FILTERED_OUT: &str = "\0";

#[derive(Parser)]
#[command(about = None, long_about = None)]
#[group(skip)]
pub(super) struct Arguments {
    #[command(flatten)]
    usual: libtest_mimic::Arguments,
    /// A test runs if it matches any filter
    #[arg(value_name = "FILTER")]
    more_filters: Vec<String>,
    /// Start no test after the first failure
    #[arg(long)]
    fail_fast: bool,
    /// Show how long each test took
    #[arg(long)]
    report_time: bool,
    /// Run the tests in a random order
    #[arg(long)]
    shuffle: bool,
    /// Run the tests in the order that this number gives
    #[arg(long, value_name = "SEED")]
    shuffle_seed: Option<u64>,
    /// Nothing is captured, and no test should panic, so these change nothing
    #[arg(long = "no-capture", visible_aliases = ["exclude-should-panic", "force-run-in-process"], action = clap::ArgAction::Count)]
    _without_effect: u8,
}

pub(super) struct Test {
    pub(super) name: String,
    pub(super) is_ignored: bool,
    pub(super) run: Box<dyn FnOnce() -> Result<Completion, Failed> + Send>,
}

impl Arguments {
    pub(super) fn of_this_process() -> Result<Self, Failure> {
        let mut arguments = Self::parse();
        let threads = arguments.usual.test_threads.map(|count| count.to_string());
        if let Some(threads) = threads.or_else(|| std::env::var(THREADS_VARIABLE).ok()) {
            let count: NonZeroUsize = threads.parse().map_err(|_| {
                Failure::Usage(format!(
                    "--test-threads and {THREADS_VARIABLE} take a number above 0"
                ))
            })?;
            arguments.usual.test_threads = Some(count.get());
        }
        Ok(arguments)
    }

    pub(super) fn only_lists(&self) -> bool {
        self.usual.list
    }

    pub(super) fn wants_ignored(&self) -> bool {
        self.usual.ignored
    }

    /// The name of the one test that is asked for, as cargo-nextest does in a process for each.
    pub(super) fn only_name(&self) -> Option<&str> {
        self.usual.filter.as_deref().filter(|_| self.usual.exact && self.more_filters.is_empty())
    }

    /// Runs or lists the tests that are asked for, and says whether none failed.
    pub(super) fn run(&self, mut tests: Vec<Test>) -> bool {
        if let Some(seed) = self.seed() {
            console::eprint(&format!("shuffle seed: {seed}\n"));
            let hasher = BuildHasherDefault::<DefaultHasher>::new();
            tests.sort_by_cached_key(|test| hasher.hash_one((seed, &test.name)));
        }
        let (has_failed, fail_fast) = (Arc::new(AtomicBool::new(false)), self.fail_fast);
        let (timer, times) = mpsc::channel();
        let trial = |Test { name, is_ignored, run }| {
            let (has_failed, timer) = (Arc::clone(&has_failed), timer.clone());
            let shown = if self.is_wanted(&name) { name.clone() } else { FILTERED_OUT.to_owned() };
            let watched = move || {
                if fail_fast && has_failed.load(Ordering::Relaxed) {
                    return Ok(Completion::ignored_with("--fail-fast"));
                }
                let start = Instant::now();
                let outcome = run();
                has_failed.fetch_or(outcome.is_err(), Ordering::Relaxed);
                _ = timer.send((start.elapsed(), name));
                outcome
            };
            Trial::ignorable_test(shown, watched).with_ignored_flag(is_ignored)
        };
        let mut usual = libtest_mimic::Arguments { filter: None, ..self.usual.clone() };
        usual.skip.push(FILTERED_OUT.to_owned());
        let conclusion = libtest_mimic::run(&usual, tests.into_iter().map(trial).collect());
        if self.report_time {
            self.print_times(times.try_iter().collect());
        }
        !conclusion.has_failed()
    }

    fn is_wanted(&self, name: &str) -> bool {
        let matches = |it: &String| if self.usual.exact { name == it } else { name.contains(it) };
        self.usual.filter.as_ref().is_none_or(matches) || self.more_filters.iter().any(matches)
    }

    fn seed(&self) -> Option<u64> {
        let random = || self.shuffle.then(|| RandomState::new().hash_one(()));
        self.shuffle_seed.or_else(random).filter(|_| !self.only_lists())
    }

    fn print_times(&self, mut times: Vec<(Duration, String)>) {
        times.sort();
        let line = |(time, name): &(Duration, String)| {
            format!("time of {} <{:.3}s>\n", visible(name), time.as_secs_f64())
        };
        let text: String = times.iter().map(line).collect();
        match self.usual.format {
            Some(FormatSetting::Json) => console::eprint(&text),
            _ => _ = console::print(&text),
        }
    }
}
