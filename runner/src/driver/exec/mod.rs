//! A worker for implementations without an adapter: a file and a process for each program.

mod template;

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::process::{ExitStatus, Stdio};
use std::time::Duration;
use std::{fs, io};

use castiron_spec::Outcome;
use castiron_spec::protocol::Program;
use tempfile::TempDir;

use super::answer::{Answer, Fault, FaultKind, Response, StartError};
use super::child::{Child, describe_end, tail};
use super::connection::MAX_LINE_MIB;
use super::countdown::Countdown;
use super::queue::{Job, Queue};
use super::{Sink, Worker};
pub(crate) use template::{Messages, Printed, Template};

/// Holds the features that the program asks for, with commas between.
const FEATURES_VARIABLE: &str = "CASTIRON_FEATURES";
/// How a wrapping shell says that its command could not start, and that a signal killed it.
const NOT_STARTED: RangeInclusive<i32> = 126..=127;
const KILLED: RangeInclusive<i32> = 128 + 1..=128 + 64;

pub(super) struct Exec {
    template: Template,
    timeout: Duration,
}

/// The files of one program, which go with this value.
struct Scratch {
    /// Free of links, since engines name a program by its real path.
    folder: PathBuf,
    file: PathBuf,
    /// Where an isolated program runs.
    empty_folder: Option<PathBuf>,
    _all: TempDir,
}

impl Worker for Exec {
    fn drain(&mut self, queue: &Queue, sink: Sink<'_>) -> Result<(), StartError> {
        while let Some(job) = queue.next() {
            match self.run(&job, queue) {
                Ok(Some(response)) => sink(job.tag, response),
                Ok(None) => break,
                Err(cause) => {
                    queue.give_back([job].into_iter());
                    return Err(cause);
                }
            }
        }
        Ok(())
    }
}

impl Exec {
    pub(super) fn new(template: &Template, timeout: Duration) -> Self {
        Self { template: template.clone(), timeout }
    }

    /// The job's response, or none if the queue was stopped first.
    fn run(&self, job: &Job, queue: &Queue) -> Result<Option<Response>, StartError> {
        let scratch = Scratch::new(&self.template, &job.program).map_err(|cause| {
            StartError(format!("cannot write a program to a temporary file: {cause}"))
        })?;
        let mut countdown = Countdown::new(job.timeout.unwrap_or(self.timeout));
        let mut child =
            Child::spawn(&self.template.fill(&scratch.file, &job.program), |command| {
                if let Some(folder) = &scratch.empty_folder {
                    command.current_dir(folder).env("PWD", folder);
                }
                command.env(FEATURES_VARIABLE, job.program.features.join(",")).stdin(Stdio::null())
            })?;
        let ended = loop {
            child.pump(&mut countdown);
            if queue.is_stopped() {
                return Ok(None);
            } else if child.output.len() > MAX_LINE_MIB << 20 {
                let cause = format!("the output passed the limit of {MAX_LINE_MIB} MiB");
                break Err(Fault::new(FaultKind::Protocol, cause));
            } else if let Some(status) = child.status() {
                break Ok(status);
            } else if countdown.is_over() {
                break Err(Fault::unfinished(countdown.limit));
            }
        };
        child.kill();
        let stderr = scratch.tail_of(&child.log);
        let answer = ended.and_then(|status| self.answer(status, &mut child, job, &scratch));
        let answer =
            answer.unwrap_or_else(|fault| Answer::Fault(Fault { stderr: stderr.clone(), ..fault }));
        Ok(Some(Response { answer, time: countdown.elapsed(), stderr }))
    }

    fn answer(
        &self,
        status: ExitStatus,
        child: &mut Child,
        job: &Job,
        scratch: &Scratch,
    ) -> Result<Answer, Fault> {
        let (stdout, stderr) = (std::mem::take(&mut child.output), &child.log);
        if let Some(found) = self.template.unsupported.as_ref().and_then(|it| it.find(stderr)) {
            let reason = scratch.tail_of(line_around(stderr, found.start()));
            return Ok(Answer::Reply(Outcome::Unsupported(reason)));
        }
        let is_ordinary = |code: &i32| !NOT_STARTED.contains(code) && !KILLED.contains(code);
        let Some(code) = status.code().filter(is_ordinary) else {
            let cause = format!("the process {}", describe_end(status));
            return Err(Fault::new(FaultKind::Crash, cause));
        };
        let (source, file) = (&job.program.source, &scratch.file);
        Ok(match self.template.messages {
            Some(Messages { read, .. }) => {
                read(&Printed { source, file, stdout: &stdout, stderr, code })
            }
            None => Answer::Exit { stdout, code },
        })
    }
}

impl Scratch {
    fn new(template: &Template, program: &Program) -> io::Result<Self> {
        let all = tempfile::tempdir()?;
        let folder = all.path().canonicalize()?;
        let file = folder.join(template.file_name(program));
        fs::write(&file, &program.source)?;
        let empty_folder = template.is_isolated.then(|| folder.join("work"));
        empty_folder.as_ref().map_or(Ok(()), fs::create_dir)?;
        Ok(Self { folder, file, empty_folder, _all: all })
    }

    /// The end of a log, without the folder's name, which is another in each run.
    fn tail_of(&self, log: &[u8]) -> String {
        let folder = format!("{}/", self.folder.display());
        tail(String::from_utf8_lossy(log).replace(&folder, "").as_bytes())
    }
}

fn line_around(text: &[u8], offset: usize) -> &[u8] {
    let start = memchr::memrchr(b'\n', &text[..offset]).map_or(0, |feed| feed + 1);
    let end = memchr::memchr(b'\n', &text[offset..]).map_or(text.len(), |feed| offset + feed);
    &text[start..end]
}
