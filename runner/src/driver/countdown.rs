//! A time limit that counts only while the runner is running.

use std::time::{Duration, Instant};

/// The longest that a wait goes without looking at the clock and for an interrupt.
const TICK: Duration = Duration::from_millis(25);
/// With this long between two looks, the runner was stopped, as by Ctrl-Z.
const GAP: Duration = Duration::from_millis(200);

pub(crate) struct Countdown {
    pub(super) limit: Duration,
    counted: Duration,
    last_look: Instant,
}

impl Countdown {
    pub(crate) fn new(limit: Duration) -> Self {
        Self { limit, counted: Duration::ZERO, last_look: Instant::now() }
    }

    pub(crate) fn is_over(&mut self) -> bool {
        self.elapsed() >= self.limit
    }

    /// How long to wait before looking again.
    pub(super) fn next_wait(&mut self) -> Duration {
        self.limit.saturating_sub(self.elapsed()).min(TICK)
    }

    pub(super) fn elapsed(&mut self) -> Duration {
        let earlier = std::mem::replace(&mut self.last_look, Instant::now());
        let step = self.last_look - earlier;
        self.counted += if step < GAP { step } else { TICK };
        self.counted
    }
}
