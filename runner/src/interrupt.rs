//! Signals. Ctrl-C and its kin become a flag, so that children are killed and reports are written.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Once, OnceLock};

use signal_hook::consts::{SIGCHLD, SIGHUP, SIGINT, SIGTERM};

static WAS_SIGNALLED: OnceLock<Arc<AtomicBool>> = OnceLock::new();

/// From now on, the signals set the flag and no longer end the process. One that the parent had
/// ignored, as `nohup` does, stays ignored.
pub(crate) fn watch() {
    WAS_SIGNALLED.get_or_init(|| {
        let flag = Arc::new(AtomicBool::new(false));
        let ignored = ignored_signals().unwrap_or(0);
        let is_heeded = |signal: &i32| ignored >> (signal - 1) & 1 == 0;
        for signal in [SIGINT, SIGTERM, SIGHUP].into_iter().filter(is_heeded) {
            // Without a handler the signal ends the process, which is still a fair answer to it.
            let _ = signal_hook::flag::register(signal, Arc::clone(&flag));
        }
        flag
    });
}

pub(crate) fn was_requested() -> bool {
    WAS_SIGNALLED.get().is_some_and(|flag| flag.load(Ordering::Relaxed))
}

/// Where SIGCHLD is ignored, the system throws away how a child ended. Any handler undoes that, for
/// the children's children too.
pub(crate) fn keep_exit_statuses() {
    static HANDLED: Once = Once::new();
    HANDLED.call_once(|| drop(signal_hook::flag::register(SIGCHLD, Arc::default())));
}

/// A bit for each signal that is ignored, from 1 up. Only Linux tells this to safe code.
fn ignored_signals() -> Option<u128> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(mask.trim(), 16).ok()
}
