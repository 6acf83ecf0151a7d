//! One process that speaks the protocol: the greeting, and lines in both directions.

use std::ops::Range;
use std::process::Stdio;
use std::time::Duration;

use castiron_spec::Outcome;
use castiron_spec::protocol::{self, Identity, Reply, Request};
use serde::Serialize;

use super::answer::{Fault, FaultKind, StartError};
use super::child::{Child, describe_end, tail};
use super::command_line::CommandLine;
use super::countdown::Countdown;
use super::malformed;
use crate::interrupt;
use crate::text::excerpt;

pub(super) const MAX_LINE_MIB: usize = 64;
/// An engine may be slow to start however quick its cases are.
const MIN_GREETING_TIME: Duration = Duration::from_secs(5);
const SLOW_START_HINT: &str = "if it is slow to start, allow it more with --timeout";
const FLUSH_HINT: &str = "an adapter must read each line, answer it, and flush its output";

pub(crate) struct Connection {
    pub(crate) identity: Identity,
    pub(crate) max_in_flight: usize,
    child: Child,
    /// The offsets in the child's output of the next line, and up to which it has no line feed.
    line_start: usize,
    searched: usize,
    last_line: Range<usize>,
}

pub(crate) enum Received {
    Reply {
        id: u64,
        outcome: Outcome,
    },
    /// Nothing has come yet.
    Nothing,
    /// The process has died or broken the protocol, and is now gone.
    Fault(Fault),
}

impl Connection {
    /// Starts the process and greets it.
    pub(crate) fn open(command: &CommandLine, timeout: Duration) -> Result<Self, StartError> {
        let mut connection = Self {
            identity: Identity::new("", ""),
            max_in_flight: 1,
            child: Child::spawn(command, |command| command.stdin(Stdio::piped()))?,
            line_start: 0,
            searched: 0,
            last_line: 0..0,
        };
        connection.greet(timeout.max(MIN_GREETING_TIME)).map_err(|fault| {
            StartError(format!("cannot greet `{command}`: {}", fault.explanation()))
        })?;
        Ok(connection)
    }

    /// Queues a line. It is written while replies are awaited.
    pub(crate) fn send(&mut self, request: &impl Serialize) {
        // Requests are plain data, and writing to memory cannot fail.
        let _ = serde_json::to_writer(&mut self.child.input, request);
        self.child.input.push(b'\n');
    }

    pub(crate) fn end_input(&mut self) {
        self.child.end_input();
    }

    /// Whether the process has exited by itself, with status 0.
    pub(crate) fn ended_normally(&self) -> bool {
        self.child.status().is_some_and(|status| status.success())
    }

    /// The next reply. Waits a moment at most.
    pub(crate) fn receive(&mut self, countdown: &mut Countdown) -> Received {
        let reply = match self.next_message(countdown) {
            Ok(Some(reply)) => reply,
            Ok(None) => return Received::Nothing,
            Err(fault) => return Received::Fault(fault),
        };
        let (id, outcome) = match reply {
            Reply::Result { id, observation } => (id, Outcome::Observed(observation)),
            Reply::Unsupported { id, reason } => (id, Outcome::Unsupported(reason)),
            Reply::Failure { id, message } => (id, Outcome::Failure(message)),
            _ => {
                return Received::Fault(
                    self.refuse_line("a second hello came in place of a reply"),
                );
            }
        };
        Received::Reply { id, outcome }
    }

    /// Whether output is waiting that has not been received.
    pub(super) fn has_unread_output(&self) -> bool {
        !self.unread().trim_ascii().is_empty()
    }

    /// The start of the line that was received last.
    pub(crate) fn quote_line(&self) -> String {
        excerpt(self.child.output.get(self.last_line.clone()).unwrap_or_default())
    }

    /// The names of the fields in the line that was received last.
    pub(crate) fn fields_of_line(&self) -> Vec<String> {
        let fields: serde_json::Map<_, _> = serde_json::from_slice(self.line()).unwrap_or_default();
        fields.into_iter().map(|(name, _)| name).collect()
    }

    /// The end of what the process has logged since [`Self::forget_log`].
    pub(super) fn log(&self) -> String {
        tail(&self.child.log)
    }

    pub(super) fn forget_log(&mut self) {
        self.child.log.clear();
    }

    /// Kills a process that has not answered within `timeout`.
    pub(crate) fn give_up(&mut self, timeout: Duration) -> Fault {
        self.fall_silent("reply", timeout, &format!("--timeout allows more; {FLUSH_HINT}"))
    }

    /// Kills the process over the line that was received last.
    pub(crate) fn refuse_line(&mut self, cause: &str) -> Fault {
        self.fail(FaultKind::Protocol, format!("{cause}: {}", self.quote_line()))
    }

    fn greet(&mut self, patience: Duration) -> Result<(), Fault> {
        self.send(&Request::Hello { protocol: protocol::VERSION });
        let mut countdown = Countdown::new(patience);
        while !self.next_line(&mut countdown)? {
            if countdown.is_over() || interrupt::was_requested() {
                return Err(self.fall_silent(
                    "hello",
                    patience,
                    &format!("{SLOW_START_HINT}; otherwise, {FLUSH_HINT}"),
                ));
            }
        }
        // A later protocol may shape its hello differently, so the version is read first.
        let loose: serde_json::Value = serde_json::from_slice(self.line()).unwrap_or_default();
        if let Some(theirs) =
            loose["protocol"].as_u64().filter(|&theirs| theirs != u64::from(protocol::VERSION))
        {
            let ours = protocol::VERSION;
            let cause =
                format!("it speaks protocol {theirs}, and this castiron speaks protocol {ours}");
            return Err(self.fail(FaultKind::Protocol, cause));
        }
        let Reply::Hello { identity, max_in_flight, .. } = self.parse_line()? else {
            return Err(self.refuse_line("its first line must be a hello"));
        };
        self.identity = identity;
        self.max_in_flight = max_in_flight.map_or(1, |count| count.get() as usize);
        Ok(())
    }

    fn next_message(&mut self, countdown: &mut Countdown) -> Result<Option<Reply>, Fault> {
        self.next_line(countdown)?.then(|| self.parse_line()).transpose()
    }

    fn parse_line(&mut self) -> Result<Reply, Fault> {
        serde_json::from_slice(self.line())
            .map_err(|cause| self.refuse_line(&malformed::explain(self.line(), &cause)))
    }

    /// Whether there is a new line, which then is `last_line`.
    fn next_line(&mut self, countdown: &mut Countdown) -> Result<bool, Fault> {
        let mut found = self.split_line();
        if !found && self.child.status().is_none() {
            self.child.output.drain(..self.line_start);
            self.searched -= std::mem::take(&mut self.line_start);
            self.last_line = 0..0;
            self.child.pump(countdown);
            found = self.split_line();
        }
        let current = if found { self.line() } else { self.unread() };
        if current.len() > MAX_LINE_MIB << 20 {
            let cause =
                format!("a line passed the limit of {MAX_LINE_MIB} MiB: {}", excerpt(current));
            return Err(self.fail(FaultKind::Protocol, cause));
        }
        match self.child.status().filter(|_| !found) {
            None => Ok(found),
            Some(status) if status.code().is_some() && self.has_unread_output() => {
                Err(self.half_a_line(&format!("the process {}", describe_end(status))))
            }
            Some(status) => {
                Err(self.fail(FaultKind::Crash, format!("the process {}", describe_end(status))))
            }
        }
    }

    /// Moves on to the next complete line that is not blank, if there is one.
    fn split_line(&mut self) -> bool {
        while let Some(offset) = memchr::memchr(b'\n', &self.child.output[self.searched..]) {
            let end = self.searched + offset;
            self.last_line = self.line_start..end;
            (self.line_start, self.searched) = (end + 1, end + 1);
            if !self.line().is_empty() {
                return true;
            }
        }
        self.searched = self.child.output.len();
        false
    }

    fn line(&self) -> &[u8] {
        let line = &self.child.output[self.last_line.clone()];
        line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii()
    }

    fn unread(&self) -> &[u8] {
        &self.child.output[self.line_start..]
    }

    fn fall_silent(&mut self, awaited: &str, timeout: Duration, hint: &str) -> Fault {
        let seconds = timeout.as_secs_f64();
        if self.has_unread_output() {
            return self.half_a_line(&format!("nothing more came within {seconds} s"));
        }
        self.fail(FaultKind::Timeout, format!("no {awaited} within {seconds} s ({hint})"))
    }

    fn half_a_line(&mut self, then: &str) -> Fault {
        let quoted = excerpt(self.unread());
        let cause =
            format!("a line came without its line feed, and {then} ({FLUSH_HINT}): {quoted}");
        self.fail(FaultKind::Protocol, cause)
    }

    fn fail(&mut self, kind: FaultKind, cause: String) -> Fault {
        self.child.kill();
        Fault { kind, cause, stderr: self.log() }
    }
}
