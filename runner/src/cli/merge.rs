//! `castiron merge`.

use std::path::PathBuf;

use clap::Args;

use crate::exit::{Exit, Failure};
use crate::report::{annotations, junit, terminal};
use crate::results::{Part, Results, Tally, merge};
use crate::spec::Spec;
use crate::text::counted;
use crate::{atomic_file, console};

/// Join the results of all shards of a run
///
/// Refuses a missing or repeated shard, and shards of different suites, implementations or options.
/// Otherwise it exits with 0 whatever the results are, unless --gate is given.
#[derive(Args)]
#[command(after_help = "Example:\n  castiron merge shard-*.json --json results.json --gate")]
pub(super) struct Arguments {
    /// Files written by `run --shard K/N --json`, in any order
    #[arg(value_name = "RESULTS", required = true)]
    results: Vec<PathBuf>,
    /// Write the joined results to this file
    #[arg(long, value_name = "FILE", required_unless_present = "gate")]
    json: Option<PathBuf>,
    /// Write them as JUnit XML too
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Exit as one run of all the shards would have
    #[arg(long)]
    gate: bool,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        self.junit.as_deref().map_or(Ok(()), atomic_file::ensure_writable)?;
        let files = self.results.iter().zip(Results::read_all(&self.results)?);
        let mut parts =
            files.map(|(path, results)| Part { file: path.display().to_string(), results });
        let first = parts.next().ok_or_else(|| Failure::Usage("give a results file".into()))?;
        let whole = merge(first, parts.collect())?;
        self.json.as_deref().map_or(Ok(()), |path| whole.write(path))?;
        if let Some(path) = &self.junit {
            junit::write(&whole, &Spec::parse(whole.spec.clone())?, path)?;
        }
        whole.stale().iter().for_each(console::print_warning);
        let (files, tally) = (counted(self.results.len(), "file"), Tally::of(&whole.cases));
        // Standard output is left to the results, for `--json /dev/stdout`.
        console::eprint(&format!("Merged {files} of {}: {tally}\n", whole.title()));
        if !self.gate {
            return Ok(Exit::Success);
        }
        console::eprint(&(annotations::for_this_environment(&whole) + &terminal::summary(&whole)));
        Exit::of_run(&whole)
    }
}
