//! A worker that keeps a protocol process fed.

mod blame;
mod session;

use std::time::Duration;

use super::answer::{Response, StartError};
use super::command_line::CommandLine;
use super::connection::Connection;
use super::queue::{Job, Queue};
use super::{Sink, Worker};
use session::{Loss, Session};

pub(super) struct Pipeline {
    command: CommandLine,
    timeout: Duration,
    /// The process, while it has nothing in flight.
    idle: Option<Session>,
}

/// Why a lane cannot go on.
enum Halt {
    Stopped,
    NoProcess(StartError),
}

impl Worker for Pipeline {
    fn drain(&mut self, queue: &Queue, sink: Sink<'_>) -> Result<(), StartError> {
        while let Some(job) = queue.next() {
            match self.converse(job, queue, sink) {
                Ok(()) => self.refuse_unread_output(sink),
                Err(Halt::Stopped) => break,
                Err(Halt::NoProcess(cause)) => return Err(cause),
            }
        }
        Ok(())
    }

    fn close(&mut self, sink: Sink<'_>) {
        if let Some(session) = self.idle.take() {
            session.hang_up(sink);
        }
    }
}

impl Pipeline {
    pub(super) fn new(command: &CommandLine, timeout: Duration, open: Option<Connection>) -> Self {
        let idle = open.map(|connection| Session::new(connection, timeout));
        Self { command: command.clone(), timeout, idle }
    }

    /// Sends `job` and those that may follow it, until none is in flight.
    fn converse(&mut self, job: Job, queue: &Queue, sink: Sink<'_>) -> Result<(), Halt> {
        let mut session = match self.take_session() {
            Ok(session) => session,
            Err(halt) => {
                queue.give_back([job].into_iter());
                return Err(halt);
            }
        };
        session.begin(job);
        let mut with_mixed_log = Vec::new();
        loop {
            let Some(tag) = session.first_in_flight().map(|job| job.tag) else {
                self.idle = Some(session);
                break;
            };
            session.write_ahead(queue);
            let response = match session.response(queue, sink) {
                Ok(response) => response,
                Err(loss) => break self.recover(session, loss, queue, sink)?,
            };
            if session.has_written_ahead && !response.stderr.is_empty() {
                with_mixed_log.extend(session.last_answered().cloned().zip(Some(response.clone())));
            }
            sink(tag, response);
            if session.has_shared {
                break;
            }
        }
        // Only a job that is alone in flight can be sure of its log.
        for (job, first) in with_mixed_log {
            let again = self.ask_alone(&job, queue, sink)?;
            let is_fault = again.answer.fault().is_some();
            sink(
                job.tag,
                if is_fault { again } else { Response { stderr: again.stderr, ..first } },
            );
        }
        Ok(())
    }

    fn ask_alone(&mut self, job: &Job, queue: &Queue, sink: Sink<'_>) -> Result<Response, Halt> {
        loop {
            self.refuse_unread_output(sink);
            let mut session = self.take_session()?;
            session.begin(job.clone());
            match session.response(queue, sink) {
                Ok(response) => {
                    self.idle = Some(session);
                    return Ok(response);
                }
                Err(Loss::Fault(fault)) => return Ok(Response::of_fault(fault, session.waited())),
                Err(Loss::Stopped) => return Err(Halt::Stopped),
                // The next process has answered nothing, so it cannot answer it twice.
                Err(Loss::Muddled) => {}
            }
        }
    }

    /// Output that nobody asked for belongs to the job before it, not to the next.
    fn refuse_unread_output(&mut self, sink: Sink<'_>) {
        if let Some(session) = self.idle.take_if(|session| session.has_unread_output()) {
            session.hang_up(sink);
        }
    }

    fn take_session(&mut self) -> Result<Session, Halt> {
        self.idle.take().map(Ok).unwrap_or_else(|| {
            let connection =
                Connection::open(&self.command, self.timeout).map_err(Halt::NoProcess)?;
            Ok(Session::new(connection, self.timeout))
        })
    }
}
