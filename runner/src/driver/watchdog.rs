//! Kills a child with its descendants, also when the runner is killed, and so cannot.

use std::io::Write;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex, PoisonError, Weak};

/// `timeout` and debuggers move their programs to other groups, so parentage is followed as well,
/// where `/proc` shows it. A stopped parent can start no more children.
const KILL_FAMILY: &str = r#"trap '' HUP INT TERM
kill_family() {
    kill -s STOP "$1"
    for status in $(grep -l "^PPid:.$1\$" /proc/[0-9]*/status); do
        folder=${status%/status}
        kill_family "${folder#/proc/}"
    done
    kill -s KILL -- "-$1" "$1"
}"#;

/// Each line lists the children that are alive. The input ends when the runner does.
const WATCH: &str = r#"while read -r line; do children=$line; done
for child in $children; do kill_family "$child"; done"#;

static CURRENT: Mutex<Weak<Watchdog>> = Mutex::new(Weak::new());

/// A shell outside the runner's process group. On a system without one, nothing is watched.
pub(super) struct Watchdog {
    shell: Option<Child>,
    groups: Mutex<Vec<u32>>,
}

impl Watchdog {
    /// The one watchdog of this process. It lives for as long as someone holds it.
    pub(super) fn shared() -> Arc<Self> {
        let mut current = CURRENT.lock().unwrap_or_else(PoisonError::into_inner);
        current.upgrade().unwrap_or_else(|| {
            let shell = shell(WATCH).stdin(Stdio::piped()).spawn().ok();
            let watchdog = Arc::new(Self { shell, groups: Mutex::default() });
            *current = Arc::downgrade(&watchdog);
            watchdog
        })
    }

    pub(super) fn watch(&self, group: u32) {
        self.update(|groups| groups.push(group));
    }

    pub(super) fn forget(&self, group: u32) {
        self.update(|groups| groups.retain(|&other| other != group));
    }

    fn update(&self, change: impl FnOnce(&mut Vec<u32>)) {
        let mut groups = self.groups.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut groups);
        let line: String = groups.iter().map(|group| format!("{group} ")).collect();
        if let Some(mut input) = self.shell.as_ref().and_then(|shell| shell.stdin.as_ref()) {
            // The run is no worse for a watchdog that someone has killed.
            let _ = input.write_all((line + "\n").as_bytes());
        }
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        if let Some(shell) = &mut self.shell {
            let _ = shell.kill().and_then(|()| shell.wait());
        }
    }
}

/// Kills a running child, its descendants and their process groups.
pub(super) fn kill_family(child: &Child) {
    // Without a shell, the caller's signal to the group has to do.
    let _ = shell(&format!("kill_family {}", child.id())).stdin(Stdio::null()).status();
}

fn shell(script: &str) -> Command {
    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", &format!("{KILL_FAMILY}\n{script}")]).env_clear().process_group(0);
    shell.stdout(Stdio::null()).stderr(Stdio::null());
    shell
}
