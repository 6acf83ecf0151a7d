//! The requests that one protocol process has in flight, and those that it has answered.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use castiron_spec::Outcome;
use castiron_spec::protocol::Request;

use crate::driver::{
    Answer, Connection, Countdown, Fault, FaultKind, Job, Queue, Received, Response, Sink,
};

const MAX_WINDOW: usize = 256;
/// How many answered requests are remembered.
const MAX_HISTORY: usize = 1024;
/// Writing ahead gains nothing when replies take longer than this.
const SLOW_REPLY: Duration = Duration::from_millis(50);
/// How long a process may sit on several jobs while another lane has none.
const HOARDING: Duration = Duration::from_millis(250);
/// How long a process has to exit after the end of its input.
const GRACE: Duration = Duration::from_secs(1);

/// No id is used twice, so a reply cannot fit a request of an earlier process by chance.
static NEXT_ID: AtomicU64 = AtomicU64::new(1);

pub(super) struct Session {
    connection: Connection,
    timeout: Duration,
    in_flight: VecDeque<(u64, Job)>,
    answered: VecDeque<(u64, Job)>,
    /// How many requests to keep in flight.
    window: usize,
    last_sent: Instant,
    /// Runs from when the first request in flight became the first.
    turn: Countdown,
    /// A log has no ids, so a process that writes one gets a request at a time.
    has_logged: bool,
    /// Whether requests were written ahead since [`Self::begin`], so that the log may be any of theirs.
    pub(super) has_written_ahead: bool,
    /// Whether other lanes were given the jobs behind the first.
    pub(super) has_shared: bool,
}

/// Why a process is of no more use.
pub(super) enum Loss {
    Stopped,
    /// It answered an earlier request twice, and that has been reported.
    Muddled,
    Fault(Fault),
}

impl Session {
    pub(super) fn new(connection: Connection, timeout: Duration) -> Self {
        Self {
            connection,
            timeout,
            in_flight: VecDeque::new(),
            answered: VecDeque::new(),
            window: 1,
            last_sent: Instant::now(),
            turn: Countdown::new(timeout),
            has_logged: false,
            has_written_ahead: false,
            has_shared: false,
        }
    }

    /// Sends a job while none is in flight.
    pub(super) fn begin(&mut self, job: Job) {
        self.connection.forget_log();
        self.has_written_ahead = false;
        self.turn = Countdown::new(job.timeout.unwrap_or(self.timeout));
        self.send(job);
    }

    /// Refills the window once it is half empty, so that requests travel in batches.
    pub(super) fn write_ahead(&mut self, queue: &Queue) {
        let window = self.window.min(self.connection.max_in_flight);
        let is_alone = self.in_flight.front().is_some_and(|(_, job)| job.alone);
        if !is_alone && self.in_flight.len() <= window / 2 {
            for job in queue.take_ahead(window - self.in_flight.len()) {
                self.has_written_ahead = true;
                self.send(job);
            }
        }
    }

    /// Waits for the reply to the first request in flight.
    pub(super) fn response(&mut self, queue: &Queue, sink: Sink<'_>) -> Result<Response, Loss> {
        while !queue.is_stopped() {
            self.share_if_hoarding(queue);
            match self.connection.receive(&mut self.turn) {
                Received::Reply { id, outcome } if id == self.awaited() => {
                    return Ok(self.accept(outcome));
                }
                Received::Reply { id, .. } => return Err(self.unawaited(id, queue, sink)),
                Received::Fault(fault) => return Err(Loss::Fault(fault)),
                Received::Nothing if self.turn.is_over() => {
                    return Err(Loss::Fault(self.connection.give_up(self.turn.limit)));
                }
                Received::Nothing => {}
            }
        }
        Err(Loss::Stopped)
    }

    /// How long the first request in flight has been waited for.
    pub(super) fn waited(&mut self) -> Duration {
        self.turn.elapsed()
    }

    pub(super) fn first_in_flight(&self) -> Option<&Job> {
        self.in_flight.front().map(|(_, job)| job)
    }

    pub(super) fn last_answered(&self) -> Option<&Job> {
        self.answered.back().map(|(_, job)| job)
    }

    pub(super) fn has_unread_output(&self) -> bool {
        self.connection.has_unread_output()
    }

    /// Kills the process. Gives the jobs that it answered last, and those that it did not answer.
    pub(super) fn into_jobs(self) -> [VecDeque<Job>; 2] {
        [self.answered, self.in_flight].map(|sent| sent.into_iter().map(|(_, job)| job).collect())
    }

    /// Ends the input and waits for the process to exit. Anything more that it says is a fault.
    pub(super) fn hang_up(mut self, sink: Sink<'_>) {
        self.connection.end_input();
        let last_tag = self.last_answered().map(|job| job.tag);
        let mut grace = Countdown::new(GRACE);
        while !grace.is_over() {
            let (tag, fault) = match self.connection.receive(&mut grace) {
                Received::Nothing => continue,
                Received::Reply { id, .. } => (self.tag_of(id).or(last_tag), self.answered_twice()),
                Received::Fault(fault) if fault.kind == FaultKind::Protocol => (last_tag, fault),
                Received::Fault(_) => return,
            };
            return tag.map_or((), |tag| sink(tag, Response::of_fault(fault, Duration::ZERO)));
        }
    }

    fn send(&mut self, job: Job) {
        let id = NEXT_ID.fetch_add(1, Ordering::Relaxed);
        self.connection.send(&Request::Run { id, program: job.program.clone() });
        self.in_flight.push_back((id, job));
        self.last_sent = Instant::now();
    }

    fn awaited(&self) -> u64 {
        self.in_flight.front().map_or(0, |&(id, _)| id)
    }

    fn accept(&mut self, outcome: Outcome) -> Response {
        let (time, stderr) = (self.waited(), self.connection.log());
        self.turn = Countdown::new(self.timeout);
        self.has_logged |= !stderr.is_empty();
        let may_write_ahead = time < SLOW_REPLY && !self.has_logged;
        self.window = if may_write_ahead { (self.window * 2).min(MAX_WINDOW) } else { 1 };
        if self.answered.len() == MAX_HISTORY {
            self.answered.pop_front();
        }
        self.answered.extend(self.in_flight.pop_front());
        Response { answer: Answer::Reply(outcome), time, stderr }
    }

    /// The first job stays where it is, since it may be hanging on what the process did before it.
    fn share_if_hoarding(&mut self, queue: &Queue) {
        let is_hoarding = self.in_flight.len() > 1 && self.last_sent.elapsed() > HOARDING;
        if is_hoarding && !self.has_shared && queue.has_waiting_lane() {
            self.has_shared = true;
            queue.give_back(self.in_flight.iter().skip(1).map(|(_, job)| job.clone()));
        }
    }

    /// A reply has the wrong id. Unless it came in place of the awaited one, it was a spare one for
    /// an earlier case. The end of the input tells which.
    fn unawaited(&mut self, id: u64, queue: &Queue, sink: Sink<'_>) -> Loss {
        let (awaited, line) = (self.awaited(), self.connection.quote_line());
        let cause = format!("the reply to request {awaited} has the id {id}: {line}");
        let wrong_id = Loss::Fault(Fault::new(FaultKind::Protocol, cause));
        let Some(tag) = self.tag_of(id) else { return wrong_id };
        let twice = self.answered_twice();
        self.connection.end_input();
        let loss = loop {
            match self.connection.receive(&mut self.turn) {
                _ if queue.is_stopped() => return Loss::Stopped,
                Received::Reply { id, .. } if id == awaited => break Loss::Muddled,
                Received::Fault(_) if self.connection.ended_normally() => return wrong_id,
                Received::Fault(fault) => break Loss::Fault(fault),
                _ if self.turn.is_over() => {
                    break Loss::Fault(self.connection.give_up(self.turn.limit));
                }
                Received::Reply { .. } | Received::Nothing => {}
            }
        };
        sink(tag, Response::of_fault(twice, Duration::ZERO));
        loss
    }

    fn tag_of(&self, id: u64) -> Option<usize> {
        self.answered.iter().rfind(|(answered, _)| *answered == id).map(|(_, job)| job.tag)
    }

    fn answered_twice(&self) -> Fault {
        let line = self.connection.quote_line();
        let cause = format!("the request was answered twice; the spare reply is: {line}");
        Fault::new(FaultKind::Protocol, cause)
    }
}
