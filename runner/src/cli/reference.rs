//! `castiron reference`: the only module that imports the reference implementation.

use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::num::NonZeroU32;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use castiron_reference::EvalError;
use castiron_spec::protocol::{self, Reply, Request};
use clap::{Args, Subcommand};

use crate::console;
use crate::driver::DEFAULT_TIMEOUT;
use crate::exit::{Exit, Failure};
use crate::problem::Problem;
use crate::suite::Case;
use crate::text::visible;

const MAX_IN_FLIGHT: u32 = 128;
const BUFFER_BYTES: usize = 64 << 10;
/// Replies travel in batches, but none waits longer than this for the next program to start.
const MAX_REPLY_DELAY: Duration = Duration::from_millis(1);

/// Use the bundled reference implementation directly
#[derive(Args)]
#[command(after_help = "Example:\n  castiron reference eval --feature cast-hints program.php")]
pub(super) struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Speak the protocol on standard input and output
    #[command(after_help = "Example:\n  castiron run --impl 'castiron reference serve'")]
    Serve,
    /// Run a .php or .ms file, printing and exiting as the language's own command line does
    #[command(after_help = "Example:\n  castiron reference eval --feature cast-hints program.php")]
    Eval {
        /// Switch this feature on (repeatable)
        #[arg(long = "feature", value_name = "F", value_delimiter = ',')]
        features: Vec<String>,
        /// Run in this edition of the language, such as 8.2 [default: the first]
        #[arg(long, value_name = "V")]
        edition: Option<String>,
        /// The program
        file: PathBuf,
    },
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        match self.command {
            Command::Serve => match castiron_reference::on_deep_stack(serve) {
                Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
                    Err(Problem::in_file("standard input", cause).into())
                }
                _ => Ok(Exit::Success),
            },
            Command::Eval { mut features, edition, file } => {
                // `--exec` fills in an empty `{features}` for a case that has none.
                features.retain(|feature| !feature.is_empty());
                eval(&file, edition.as_deref().filter(|edition| !edition.is_empty()), &features)
            }
        }
    }
}

/// What `reference eval` prints for the case's program in a file of this name, if it runs that.
pub(super) fn output_of(case: &Case, file: &str) -> Option<Vec<u8>> {
    let edition = case.edition.map(|edition| edition.to_string());
    let (file, features, source) = (file.to_owned(), case.features.clone(), case.program.clone());
    let (sender, receiver) = std::sync::mpsc::channel();
    // A program that never ends keeps its thread until castiron ends.
    std::thread::spawn(move || {
        let source = source.as_bytes();
        sender.send(castiron_reference::eval_in(edition.as_deref(), &file, &features, source))
    });
    Some(receiver.recv_timeout(DEFAULT_TIMEOUT).ok()?.ok()?.stdout)
}

fn serve() -> io::Result<()> {
    let mut input = BufReader::with_capacity(BUFFER_BYTES, io::stdin().lock());
    let mut output = BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock());
    let mut flushed = Instant::now();
    let mut line = String::new();
    while input.read_line(&mut line)? > 0 {
        if !line.trim().is_empty() {
            serde_json::to_writer(&mut output, &reply_to(&line)?)?;
            output.write_all(b"\n")?;
        }
        if !input.buffer().contains(&b'\n') || flushed.elapsed() > MAX_REPLY_DELAY {
            output.flush()?;
            flushed = Instant::now();
        }
        line.clear();
    }
    output.flush()
}

fn reply_to(line: &str) -> io::Result<Reply> {
    let request = serde_json::from_str(line).map_err(|cause| {
        io::Error::other(format!(
            "a line is no request ({cause}): {}",
            crate::text::excerpt(line.trim())
        ))
    })?;
    Ok(match request {
        Request::Run { id, program } => Reply::to_request(id, castiron_reference::run(&program)),
        _ => Reply::Hello {
            protocol: protocol::VERSION,
            identity: castiron_reference::identity(),
            max_in_flight: NonZeroU32::new(MAX_IN_FLIGHT),
        },
    })
}

fn eval(file: &Path, edition: Option<&str>, features: &[String]) -> Result<Exit, Failure> {
    let problem = |cause: String| Problem::in_file(file.display(), cause);
    let source =
        std::fs::read(file).map_err(|cause| problem(format!("cannot be read: {cause}")))?;
    // PHP's messages name a script by its real path.
    let path = std::fs::canonicalize(file).unwrap_or_else(|_| file.to_owned());
    match castiron_reference::eval_in(edition, &path.to_string_lossy(), features, &source) {
        Ok(transcript) => {
            console::print_bytes(&transcript.stdout)?;
            console::eprint(&transcript.stderr);
            Ok(Exit::Program(transcript.exit_code))
        }
        // A bug must not look like an error of the program, to `--exec` least of all.
        Err(EvalError::Failure(bug)) => {
            console::print_error(visible(bug));
            std::process::abort()
        }
        Err(cause) => Err(problem(cause.to_string()).into()),
    }
}
