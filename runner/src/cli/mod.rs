//! The command line. Each subcommand's module has its arguments and its `execute`.

mod arguments;
mod check;
mod compare;
mod doctor;
mod exec_options;
mod explore;
mod export;
mod import;
mod list;
mod manual;
mod merge;
mod outputs;
mod progress;
mod record;
mod reference;
mod report;
mod run;
mod schema;
mod show;
mod transfer;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::exit::{Exit, Failure};

/// A conformance suite and spec harness for five designs of type casting.
///
/// Without a command, castiron runs the suite, and takes the options of `run`.
#[derive(Parser)]
#[command(
    name = "castiron",
    version,
    max_term_width = 100,
    after_help = "Examples:
  castiron                        run the bundled suite on the reference
  castiron run --impl ./adapter   run it on your implementation

Exit status: 0 conforms; 1 does not; 2 wrong usage, an invalid file, or no case was run;
3 the implementation could not be started or greeted; 130 interrupted."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(Box<run::Arguments>),
    List(list::Arguments),
    Show(show::Arguments),
    Check(check::Arguments),
    Record(Box<record::Arguments>),
    Doctor(doctor::Arguments),
    Report(report::Arguments),
    Merge(merge::Arguments),
    Compare(compare::Arguments),
    Explore(Box<explore::Arguments>),
    Import(import::Arguments),
    Export(export::Arguments),
    Reference(reference::Arguments),
    Schema(schema::Arguments),
    Completions(manual::Completions),
    Man(manual::Man),
}

/// The `castiron` binary's `main`. It is not part of the library's API.
pub fn main() -> ExitCode {
    let mut words: Vec<_> = std::env::args_os().collect();
    let is_run_option =
        |word: &str| word.starts_with('-') && !["-h", "--help", "-V", "--version"].contains(&word);
    let is_bare = words.get(1).is_none_or(|word| is_run_option(&word.to_string_lossy()));
    if is_bare {
        words.insert(words.len().min(1), "run".into());
    }
    let executed = match Cli::parse_from(words).command {
        Command::Run(arguments)
            if is_bare
                && let Some(name) =
                    arguments.filters().iter().find(|it| Command::has_subcommand(it)).cloned() =>
        {
            Err(Failure::Usage(format!("put the command first: castiron {name} [OPTIONS]")))
        }
        command => execute(command),
    };
    executed.unwrap_or_else(Failure::report).into()
}

fn execute(command: Command) -> Result<Exit, Failure> {
    match command {
        Command::Run(arguments) => arguments.execute(),
        Command::List(arguments) => arguments.execute(),
        Command::Show(arguments) => arguments.execute(),
        Command::Check(arguments) => arguments.execute(),
        Command::Record(arguments) => arguments.execute(),
        Command::Doctor(arguments) => arguments.execute(),
        Command::Report(arguments) => arguments.execute(),
        Command::Merge(arguments) => arguments.execute(),
        Command::Compare(arguments) => arguments.execute(),
        Command::Explore(arguments) => arguments.execute(),
        Command::Import(arguments) => arguments.execute(),
        Command::Export(arguments) => arguments.execute(),
        Command::Reference(arguments) => arguments.execute(),
        Command::Schema(arguments) => arguments.execute(),
        Command::Completions(arguments) => arguments.execute(Cli::command()),
        Command::Man(arguments) => arguments.execute(Cli::command()),
    }
}
