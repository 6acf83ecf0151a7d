//! A worker for implementations that are linked into the test binary.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use castiron_spec::Outcome;
use castiron_spec::protocol::{Identity, Program};

use super::answer::{Answer, Fault, FaultKind, Response, StartError};
use super::countdown::Countdown;
use super::queue::Queue;
use super::{Sink, Worker};

/// Interpreters recurse, and a thread's default of 2 MiB is little for a debug build.
const STACK_BYTES: usize = 32 << 20;

/// An implementation written in Rust, for [`Harness::new`](crate::Harness::new).
///
/// Programs run side by side, each on a thread of its own. A panic is that case's `crash`. A program
/// that never ends is a `timeout`, but its thread lives on until the tests end.
pub trait Implementation: Send + Sync + 'static {
    /// Its name and what it implements. Cases that need anything else are skipped.
    fn identity(&self) -> Identity;

    /// Runs a program from a clean state.
    fn run(&self, program: &Program) -> Outcome;
}

pub(super) struct InProcess {
    pub(super) implementation: Arc<dyn Implementation>,
    pub(super) timeout: Duration,
}

impl Worker for InProcess {
    fn drain(&mut self, queue: &Queue, sink: Sink<'_>) -> Result<(), StartError> {
        while let Some(job) = queue.next() {
            let mut countdown = Countdown::new(job.timeout.unwrap_or(self.timeout));
            let answer = self.run(job.program, &mut countdown);
            sink(job.tag, Response { answer, time: countdown.elapsed(), stderr: String::new() });
        }
        Ok(())
    }
}

impl InProcess {
    fn run(&self, program: Program, countdown: &mut Countdown) -> Answer {
        let crash = |cause: String| Answer::Fault(Fault::new(FaultKind::Crash, cause));
        let implementation = Arc::clone(&self.implementation);
        let (sender, receiver) = mpsc::channel();
        let work = move || drop(sender.send(implementation.run(&program)));
        if let Err(cause) = thread::Builder::new().stack_size(STACK_BYTES).spawn(work) {
            return crash(format!("cannot start a thread: {cause}"));
        }
        loop {
            match receiver.recv_timeout(countdown.next_wait()) {
                Ok(outcome) => return Answer::Reply(outcome),
                Err(RecvTimeoutError::Disconnected) => {
                    return crash("the implementation panicked".to_owned());
                }
                Err(RecvTimeoutError::Timeout) if countdown.is_over() => {
                    return Answer::Fault(Fault::unfinished(countdown.limit));
                }
                Err(RecvTimeoutError::Timeout) => {}
            }
        }
    }
}
