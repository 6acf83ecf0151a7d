//! The jobs that no worker has taken yet.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use castiron_spec::protocol::Program;

use crate::interrupt;

#[derive(Clone)]
pub(crate) struct Job {
    /// The caller's name for the job. The implementation never sees it.
    pub(super) tag: usize,
    pub(super) program: Program,
    /// Its own time limit, in place of the driver's.
    pub(super) timeout: Option<Duration>,
    /// Set once the job is suspected of being slow or harmful: nothing else may be in flight with it.
    pub(super) alone: bool,
}

pub(crate) struct Queue {
    lanes: usize,
    state: Mutex<State>,
    changed: Condvar,
    stopped: AtomicBool,
}

struct State {
    jobs: VecDeque<Job>,
    /// The lanes that may still give jobs back.
    busy: usize,
    waiting: usize,
}

impl Job {
    pub(crate) fn new(tag: usize, program: Program) -> Self {
        Self { tag, program, timeout: None, alone: false }
    }

    /// The same job under a time limit of its own, if there is one.
    pub(crate) fn within(self, timeout: Option<Duration>) -> Self {
        Self { timeout, alone: timeout.is_some(), ..self }
    }
}

impl Queue {
    /// A queue for at most `lanes` workers.
    pub(crate) fn new(jobs: Vec<Job>, lanes: usize) -> Self {
        let lanes = lanes.min(jobs.len()).min(rayon::max_num_threads()).max(1);
        let state = Mutex::new(State { jobs: jobs.into(), busy: lanes, waiting: 0 });
        Self { lanes, state, changed: Condvar::new(), stopped: AtomicBool::new(false) }
    }

    /// Hands out no more jobs, and makes workers drop the ones that they hold.
    pub(crate) fn stop(&self) {
        self.stopped.store(true, Ordering::Relaxed);
    }

    /// Has a job that was just answered run once more, ahead of the others. Call it from a sink.
    pub(crate) fn repeat(&self, job: Job) {
        self.give_back(std::iter::once(job));
    }

    pub(super) fn is_stopped(&self) -> bool {
        self.stopped.load(Ordering::Relaxed) || interrupt::was_requested()
    }

    pub(super) fn lanes(&self) -> usize {
        self.lanes
    }

    pub(super) fn is_empty(&self) -> bool {
        self.state().jobs.is_empty()
    }

    pub(super) fn has_waiting_lane(&self) -> bool {
        self.state().waiting > 0
    }

    /// The next job for a worker that holds none. Waits while another worker may give one back.
    pub(super) fn next(&self) -> Option<Job> {
        let mut state = self.state();
        state.busy -= 1;
        state.waiting += 1;
        while state.jobs.is_empty() && state.busy > 0 {
            state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
        state.waiting -= 1;
        state.busy += 1;
        state.jobs.pop_front_if(|_| !self.is_stopped())
    }

    /// Up to `most` jobs to write ahead, leaving the other lanes their share.
    pub(super) fn take_ahead(&self, most: usize) -> Vec<Job> {
        let mut state = self.state();
        let share = state.jobs.len() / self.lanes;
        let count = state.jobs.iter().take(most.min(share)).take_while(|job| !job.alone).count();
        state.jobs.drain(..count).collect()
    }

    /// Puts jobs back at the front, each to be run alone.
    pub(super) fn give_back(&self, jobs: impl DoubleEndedIterator<Item = Job>) {
        let mut state = self.state();
        for job in jobs.rev() {
            state.jobs.push_front(Job { alone: true, ..job });
        }
        self.changed.notify_all();
    }

    /// Each lane calls this once, when its worker is done.
    pub(super) fn leave(&self) {
        self.state().busy -= 1;
        self.changed.notify_all();
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
