//! A child process in a group of its own, with pipes that never block the runner.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use process_wrap::std::{CommandWrap, CommandWrapper, ProcessSession};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process_group};

use super::answer::StartError;
use super::command_line::CommandLine;
use super::countdown::Countdown;
use super::watchdog::{Watchdog, kill_family};
use crate::interrupt;

/// Bounds one read, so that a child that never stops writing cannot hold off a deadline.
const READ_BYTES: u64 = 1 << 20;
/// A log that passes twice this size is cut back to it.
const LOG_BYTES: usize = 8 << 20;
const TAIL_BYTES: usize = 4096;

/// Dropping it kills the whole process group.
pub(super) struct Child {
    /// What standard output has given and the owner has not yet removed.
    pub(super) output: Vec<u8>,
    /// What is yet to be written to standard input.
    pub(super) input: Vec<u8>,
    /// What standard error has given and the owner has not yet removed.
    pub(super) log: Vec<u8>,
    process: std::process::Child,
    watchdog: Arc<Watchdog>,
    stdin: Option<File>,
    stdout: Option<File>,
    stderr: Option<File>,
    /// Becomes readable when the process ends, on systems that have such a thing.
    end_signal: Option<OwnedFd>,
    input_is_complete: bool,
    status: Option<ExitStatus>,
}

impl Child {
    /// Starts `command`. `prepare` gives it its standard input, and may give it more.
    pub(super) fn spawn(
        command: &CommandLine,
        prepare: impl FnOnce(&mut Command) -> &mut Command,
    ) -> Result<Self, StartError> {
        let cannot_start =
            |cause: io::Error| StartError(format!("cannot start `{command}`: {cause}"));
        let Some((program, arguments)) = command.0.split_first() else {
            return Err(StartError("the implementation's command is empty".to_owned()));
        };
        interrupt::keep_exit_statuses();
        let watchdog = Watchdog::shared();
        let mut piped = Command::new(program);
        piped.args(arguments).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut process = start_apart(prepare(&mut piped)).map_err(cannot_start)?;
        watchdog.watch(process.id());
        let child = Self {
            output: Vec::new(),
            input: Vec::new(),
            stdin: process.stdin.take().map(into_file),
            stdout: process.stdout.take().map(into_file),
            stderr: process.stderr.take().map(into_file),
            end_signal: end_signal(&process),
            process,
            watchdog,
            log: Vec::new(),
            input_is_complete: false,
            status: None,
        };
        for pipe in [&child.stdin, &child.stdout, &child.stderr].into_iter().flatten() {
            rustix::io::ioctl_fionbio(pipe, true).map_err(|cause| cannot_start(cause.into()))?;
        }
        Ok(child)
    }

    /// Moves bytes in both directions. Returns when something happened, or in time for the countdown.
    pub(super) fn pump(&mut self, countdown: &mut Countdown) {
        self.write_input();
        let [has_output, has_log, has_ended] = self.wait(countdown.next_wait());
        if has_output {
            read_available(&mut self.stdout, &mut self.output);
        }
        // What was logged before that output must be here with it.
        if has_log || has_output {
            self.read_stderr();
        }
        if (has_ended || self.end_signal.is_none())
            && let Ok(Some(_)) = self.process.try_wait()
        {
            self.kill();
        }
    }

    /// Closes standard input as soon as all of `input` is written.
    pub(super) fn end_input(&mut self) {
        self.input_is_complete = true;
        self.write_input();
    }

    /// How the process ended, once it has. By then `output` holds all that it wrote.
    pub(super) fn status(&self) -> Option<ExitStatus> {
        self.status
    }

    /// Kills the process and its descendants, and collects what is left in the pipes.
    pub(super) fn kill(&mut self) {
        if self.status.is_none() {
            if let Ok(None) = self.process.try_wait() {
                kill_family(&self.process);
            }
            // Either call fails only if there is nothing left to kill.
            let _ = kill_process_group(Pid::from_child(&self.process), Signal::KILL);
            let _ = self.process.kill();
            self.watchdog.forget(self.process.id());
            self.status = Some(self.process.wait().unwrap_or_default());
            read_available(&mut self.stdout, &mut self.output);
            self.read_stderr();
        }
    }

    /// Whether standard output, standard error and the end signal are ready.
    fn wait(&self, most: Duration) -> [bool; 3] {
        let readable = [
            self.stdout.as_ref().map(File::as_fd),
            self.stderr.as_ref().map(File::as_fd),
            self.end_signal.as_ref().map(OwnedFd::as_fd),
        ];
        let mut watched: Vec<_> =
            readable.iter().flatten().map(|fd| PollFd::new(fd, PollFlags::IN)).collect();
        // With nothing to watch, the process is about to end and only asking again will tell.
        let patience = if watched.is_empty() { Duration::from_millis(1) } else { most };
        let writable = self.stdin.as_ref().filter(|_| !self.input.is_empty());
        watched.extend(writable.map(|pipe| PollFd::new(pipe, PollFlags::OUT)));
        // A signal ends the wait early, with nothing ready.
        let _ = poll(&mut watched, Some(&Timespec::try_from(patience).unwrap_or_default()));
        let mut ready = watched.iter().map(|fd| !fd.revents().is_empty());
        readable.map(|fd| fd.is_some() && ready.next() == Some(true))
    }

    fn write_input(&mut self) {
        if let Some(pipe) = self.stdin.as_mut().filter(|_| !self.input.is_empty()) {
            match pipe.write(&self.input) {
                Ok(written) => drop(self.input.drain(..written)),
                Err(cause) if is_passing(&cause) => {}
                Err(_) => self.stdin = None,
            }
        }
        if self.input_is_complete && self.input.is_empty() {
            self.stdin = None;
        }
    }

    fn read_stderr(&mut self) {
        read_available(&mut self.stderr, &mut self.log);
        if self.log.len() > 2 * LOG_BYTES {
            self.log.drain(..self.log.len() - LOG_BYTES);
        }
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        self.kill();
    }
}

/// How a process ended, as the rest of a sentence about it.
pub(super) fn describe_end(status: ExitStatus) -> String {
    match (status.code(), status.signal()) {
        (Some(code), _) => format!("exited with status {code}"),
        (None, Some(signal)) => {
            let name = signal_hook::low_level::signal_name(signal).unwrap_or("unnamed");
            format!("was killed by signal {signal} ({name})")
        }
        (None, None) => "ended".to_owned(),
    }
}

/// The end of a log, as reports keep it.
pub(super) fn tail(log: &[u8]) -> String {
    String::from_utf8_lossy(&log[log.len().saturating_sub(TAIL_BYTES)..]).into_owned()
}

/// Starts a process as the leader of a new group, with no terminal, as it would have none in CI.
fn start_apart(command: &mut Command) -> io::Result<std::process::Child> {
    static HAS_TERMINAL: LazyLock<bool> = LazyLock::new(|| File::open("/dev/tty").is_ok());
    // Only a new session loses the terminal, but it needs `fork`, which is the slower way to start.
    if *HAS_TERMINAL {
        ProcessSession.pre_spawn(command, &CommandWrap::with_new("", |_| {}))?;
    } else {
        command.process_group(0);
    }
    command.spawn()
}

fn into_file(pipe: impl Into<OwnedFd>) -> File {
    File::from(pipe.into())
}

fn read_available(pipe: &mut Option<File>, buffer: &mut Vec<u8>) {
    let Some(file) = pipe else { return };
    match file.take(READ_BYTES).read_to_end(buffer) {
        Ok(count) if count as u64 == READ_BYTES => {}
        Err(cause) if is_passing(&cause) => {}
        _ => *pipe = None,
    }
}

fn is_passing(cause: &io::Error) -> bool {
    matches!(cause.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}

#[cfg(target_os = "linux")]
fn end_signal(process: &std::process::Child) -> Option<OwnedFd> {
    rustix::process::pidfd_open(Pid::from_child(process), rustix::process::PidfdFlags::empty()).ok()
}

#[cfg(not(target_os = "linux"))]
fn end_signal(_: &std::process::Child) -> Option<OwnedFd> {
    None
}
