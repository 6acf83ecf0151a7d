//! The cases that took longest, on the terminal.

use std::cmp::Reverse;

use crate::console::{STRONG, paint};
use crate::results::Results;
use crate::text::visible;

pub(super) fn render(results: &Results, count: usize) -> String {
    let timed = results.cases.iter().filter_map(|it| Some((it.verdict.seconds?.0, &it.case.id)));
    let mut timed: Vec<_> = timed.collect();
    timed.sort_by_key(|&(time, _)| Reverse(time));
    timed.truncate(count);
    if timed.is_empty() {
        return String::new();
    }
    let lines = timed
        .iter()
        .map(|(time, id)| format!("  {:>10.3} ms  {}\n", time.as_secs_f64() * 1000.0, visible(id)));
    format!("{}\n{}\n", paint(STRONG, "The slowest cases"), lines.collect::<String>())
}
