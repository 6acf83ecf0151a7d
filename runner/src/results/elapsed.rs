//! How long something took.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const MICROSECONDS: f64 = 1e6;

/// A time in seconds, to the microsecond.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(from = "f64", into = "f64")]
pub(crate) struct Elapsed(pub(crate) Duration);

impl Elapsed {
    /// The sum of those that are known, if any is.
    pub(crate) fn total(times: impl Iterator<Item = Option<Self>>) -> Option<Self> {
        times.flatten().reduce(|sum, time| Self(sum.0.saturating_add(time.0)))
    }
}

impl From<f64> for Elapsed {
    fn from(seconds: f64) -> Self {
        Self(Duration::from_micros((seconds * MICROSECONDS).round() as u64))
    }
}

impl From<Elapsed> for f64 {
    fn from(Elapsed(time): Elapsed) -> Self {
        time.as_micros() as f64 / MICROSECONDS
    }
}
