//! Runs the castiron conformance suite, or a suite of your own, under `cargo test`.
//!
//! Declare a test with `harness = false`, and give [`Harness`] a command that speaks the protocol or
//! a type that is an [`Implementation`]. Each case becomes a test named `conformance::<id>`.
//!
//! ```no_run
//! fn main() -> std::process::ExitCode {
//!     castiron::Harness::command(["my-php", "--serve"]).known_failures("known-failures.txt").run()
//! }
//! ```
//!
//! With `default-features = false` the crate leaves out the command line and the reference.

// Parts of the shared modules have callers in the command line alone.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(not(unix))]
compile_error!("castiron needs Unix process groups; on Windows, run it under WSL");

#[cfg(feature = "cli")]
mod adapter;
mod atomic_file;
mod causes;
#[cfg(feature = "cli")]
mod cli;
mod console;
#[cfg(feature = "cli")]
mod doctor;
mod driver;
mod edition;
mod exit;
#[cfg(feature = "cli")]
mod explore;
mod folder;
mod harness;
mod interrupt;
mod judge;
mod known_failures;
mod pattern;
#[cfg(feature = "cli")]
mod php_messages;
#[cfg(feature = "cli")]
mod phpt;
mod problem;
#[cfg(feature = "cli")]
mod record;
mod report;
mod results;
mod run;
mod seconds;
mod spec;
mod suite;
mod text;
mod text_file;

pub use castiron_spec::protocol::{Identity, Program};
pub use castiron_spec::{Diagnostic, ErrorKind, Level, Observation, Outcome, ProgramError};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as command_line;
pub use driver::Implementation;
pub use harness::Harness;
