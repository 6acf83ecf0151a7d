//! Decides which job a fault belongs to.
//!
//! A process may hold replies back while more requests wait, so the first job without a reply need not
//! be the guilty one. And a fault may need what an earlier program left behind, so a job that passes
//! alone need not be innocent.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::session::{Loss, Session};
use super::{Halt, Pipeline};
use crate::driver::{Fault, FaultKind, Job, Queue, Response, Sink};

const NEVER_ALONE: &str =
    "; this was the first of several requests in flight, and none of them did that alone";

/// A fault, and what the process had been sent by then.
struct Incident {
    fault: Fault,
    waited: Duration,
    answered: VecDeque<Job>,
    /// The first job that had no reply.
    first: Job,
    /// Whether another job may be to blame.
    had_company: bool,
}

impl Pipeline {
    /// Sees to the jobs that a lost process leaves behind.
    pub(super) fn recover(
        &mut self,
        mut session: Session,
        loss: Loss,
        queue: &Queue,
        sink: Sink<'_>,
    ) -> Result<(), Halt> {
        let (waited, has_written_ahead) = (session.waited(), session.has_written_ahead);
        let [answered, mut unanswered] = session.into_jobs();
        let recovered = match loss {
            Loss::Stopped => return Err(Halt::Stopped),
            Loss::Muddled => Ok(()),
            Loss::Fault(fault) => unanswered.pop_front().map_or(Ok(()), |first| {
                // Stray text may also be what followed the reply before.
                let may_be_earlier = has_written_ahead && fault.kind == FaultKind::Protocol;
                let had_company = may_be_earlier || !unanswered.is_empty();
                let incident = Incident { fault, waited, answered, first, had_company };
                self.blame(incident, &mut unanswered, queue, sink)
            }),
        };
        queue.give_back(unanswered.into_iter());
        recovered
    }

    /// Answers the first job of an incident. A fault that no other job accounts for is its own.
    fn blame(
        &mut self,
        mut incident: Incident,
        others: &mut VecDeque<Job>,
        queue: &Queue,
        sink: Sink<'_>,
    ) -> Result<(), Halt> {
        let mut halted = Ok(());
        if incident.had_company {
            match self.inquire(&incident, others, queue, sink) {
                Ok(Some(response)) => {
                    sink(incident.first.tag, response);
                    return Ok(());
                }
                Ok(None) => incident.fault.cause.push_str(NEVER_ALONE),
                Err(Halt::Stopped) => return Err(Halt::Stopped),
                Err(halt) => halted = Err(halt),
            }
        }
        sink(incident.first.tag, Response::of_fault(incident.fault, incident.waited));
        halted
    }

    /// The first job's own response, if the fault can be accounted for. Takes the `others` that it answers.
    fn inquire(
        &mut self,
        incident: &Incident,
        others: &mut VecDeque<Job>,
        queue: &Queue,
        sink: Sink<'_>,
    ) -> Result<Option<Response>, Halt> {
        let alone = self.ask_alone(&incident.first, queue, sink)?;
        let fails_alone = alone.answer.fault().is_some();
        if fails_alone && incident.fault.kind != FaultKind::Protocol {
            return Ok(Some(alone));
        }
        // The fault may need what earlier programs left behind, so a new process goes through them all.
        self.idle = None;
        let is_repeated = AtomicBool::new(fails_alone);
        let noting = &|tag, response: Response| {
            let repeats = response.answer.fault().is_some_and(|it| incident.may_be(it));
            is_repeated.fetch_or(repeats, Ordering::Relaxed);
            sink(tag, response);
        };
        for job in &incident.answered {
            if self.ask_alone(job, queue, noting)?.answer.fault().is_some() {
                return Ok(None);
            }
        }
        let own = self.ask_alone(&incident.first, queue, noting)?;
        // One that only answers when more requests follow fails here in a way that it never did.
        let own = if own.answer.fault().is_none_or(|it| incident.may_be(it)) { own } else { alone };
        let mut time = own.time;
        while let Some(job) = others.front() {
            let response = self.ask_alone(job, queue, noting)?;
            time += response.time;
            noting(job.tag, response);
            others.pop_front();
        }
        // Programs that are each in time may together have kept the first reply waiting.
        let were_slow = incident.waited >= self.timeout && time >= self.timeout / 2;
        Ok((is_repeated.into_inner() || were_slow).then_some(own))
    }
}

impl Incident {
    /// Whether a job that does `fault` alone could have done this in company.
    fn may_be(&self, fault: &Fault) -> bool {
        match self.fault.kind {
            FaultKind::Crash => fault.cause == self.fault.cause,
            FaultKind::Timeout => fault.kind != FaultKind::Crash,
            // Any end can leave half of a line that was held back.
            FaultKind::Protocol => true,
        }
    }
}
