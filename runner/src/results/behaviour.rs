//! What a case did, less all that differs from run to run and from machine to machine.

use std::sync::LazyLock;
use std::time::SystemTime;

use castiron_spec::{Diagnostic, ProgramError};
use regex::bytes::{Captures, Regex};
use sha2::{Digest, Sha256};

use super::{Diff, Side, Status, Verdict};

pub(crate) const FINGERPRINT_DIGITS: usize = 12;
/// A number of seconds since 1970 that is this near to the clock is taken for a time.
const MAX_CLOCK_DISTANCE: u64 = 3600;
const BLANK: &[u8] = "…".as_bytes();

/// Pins in users' files depend on these. A change of them needs an upgrade step.
const PASSING: [&str; 9] = [
    // A path, with the length of a string that holds it and with a line in it.
    r#"(?:\(\d+\) "[^"\n]*?)?\B/+[\w.@+~\x80-\xFF-]+(?:/+[\w.@+~%=\x80-\xFF-]*)+(?::\d+)*"#,
    r"\.\w+:\d+:\d+\b",
    r"(?:\.tmp|\btmp\.|\bcastiron-(?:\w+-)?)[[:alnum:]]{6,10}\b",
    // Dates, times and durations.
    r"\b(?:\d{4}[-/]\d\d[-/]\d\d|\d\d-\w{3}-\d{4})T?",
    r"(?:\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? +\w+ +\w+ (?:\d{4} )?)?\d?\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d| [A-Z]{3,4}\b)?(?: \d{4}\b)?",
    r"\b\d+(?:\.\d+)? ?(?:[mun]s|\xC2\xB5s|secs?|seconds?)\b|\b\d+\.\d+ ?s\b",
    // Processes, threads and addresses.
    r"(?i:\b(?:pid|tid|process|thread)(?: id| '[^'\n]*')?)[ :=#(]+\d+|==\d+==|\(node:\d+\)",
    r"\b0x[[:xdigit:]]{7,16}\b",
    r"\b(?<seconds>\d{10})(?:\d{3}|\d{6}|\d{9}|\.\d+)?\b",
];

impl Verdict {
    /// Each part of what the program did, with its name. Only a case that did not pass has any.
    pub(crate) fn behaviour(&self) -> Vec<(&str, Vec<u8>)> {
        let mut parts = Vec::new();
        if let Some(observed) = &self.observed {
            let diagnostics =
                observed.diagnostics.iter().map(|Diagnostic { level, message, line }| {
                    format!("{level}{}: {message}\n", on_line(*line))
                });
            let error = observed.error.iter().map(|ProgramError { kind, class, message, line }| {
                let class = class.as_ref().map(|class| format!(" {class}")).unwrap_or_default();
                format!("{kind}{class}{}: {message}", on_line(*line))
            });
            parts.push(("stdout", steady(&observed.stdout)));
            parts.push(("diagnostics", steady(diagnostics.collect::<String>().as_bytes())));
            parts.push(("error", steady(error.collect::<String>().as_bytes())));
        }
        let is_only_record = |it: &&Diff| self.observed.is_none() || it.part == Diff::EXIT_STATUS;
        for diff in self.diffs.iter().filter(is_only_record) {
            let text: Vec<String> = diff.lines_of(Side::Actual).collect();
            parts.push((&diff.part, steady(text.join("\n").as_bytes())));
        }
        // That of a timeout has the limit in it, and that of a broken reply the request's number.
        if matches!(self.unlisted_status(), Status::Unsupported | Status::Crash) {
            parts.extend(self.detail.iter().map(|detail| ("reason", steady(detail.as_bytes()))));
        }
        parts.retain(|(_, text)| !text.is_empty());
        parts
    }

    /// A hash of its status and its [`behaviour`](Self::behaviour).
    pub(crate) fn take_fingerprint(&mut self) {
        let status = self.unlisted_status().to_string().into_bytes();
        let parts = self.behaviour().into_iter().flat_map(|(name, text)| [name.into(), text]);
        self.fingerprint = Some(fingerprint(std::iter::once(status).chain(parts)));
    }
}

pub(crate) fn fingerprint(parts: impl Iterator<Item = Vec<u8>>) -> String {
    let mut hash = Sha256::new();
    for part in parts {
        hash.update((part.len() as u64).to_le_bytes());
        hash.update(part);
    }
    hash.finalize().iter().take(FINGERPRINT_DIGITS / 2).map(|byte| format!("{byte:02x}")).collect()
}

/// `text` with a blank for each path, time, process id and address.
pub(super) fn steady(text: &[u8]) -> Vec<u8> {
    static ANY: LazyLock<Regex> = LazyLock::new(|| {
        // The temporary folder may have any character, and so end a path too early.
        let folder = std::env::temp_dir().into_os_string().into_encoded_bytes();
        let folder: String = folder.iter().map(|byte| format!(r"\x{byte:02X}")).collect();
        let passing = PASSING.join("|").replacen(r"\B/+", &format!(r"\B(?:{folder}/*|/+)"), 1);
        Regex::new(&format!("(?-u){passing}")).expect("a valid expression")
    });
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
    let replacement = |found: &Captures<'_>| {
        let seconds =
            found.name("seconds").and_then(|it| str::from_utf8(it.as_bytes()).ok()?.parse().ok());
        let is_mere_number = seconds.is_some_and(|it: u64| it.abs_diff(now) > MAX_CLOCK_DISTANCE);
        if is_mere_number { found[0].to_vec() } else { BLANK.to_vec() }
    };
    if text.is_empty() { Vec::new() } else { ANY.replace_all(text, replacement).into_owned() }
}

fn on_line(line: Option<u32>) -> String {
    line.map(|line| format!(" on line {line}")).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_passes_is_left_out() {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs();
        for (one, other) in [
            (
                "in /tmp/.tmpAb12Cd/p.php on line 2",
                "in /private/var/folders/x_/T/é/p.php on line 2",
            ),
            (r#"string(12) "/tmp/a/p.php""#, r#"string(13) "/tmp/ab/p.php""#),
            ("at file:///a/b.js:1:2", "at file:///c/d/b.js:30:4"),
            ("panicked at src/vm.rs:10:5", "panicked at src/vm.rs:12:9"),
            ("in .tmpAb12Cd", "in .tmpZZ99yy"),
            ("[24-Dec-2026 10:08:59 UTC] a", "[01-Jan-2027 9:00:00 CET] a"),
            ("2026-12-24T10:08:59.5+01:00 a", "2027-01-01T00:00:00Z a"),
            ("Thu Dec 24 10:08:59 UTC 2026", "Fri Jan  1 00:00:00 UTC 2027"),
            ("took 12ms, 0.5 s", "took 3.1 µs, 10.25s"),
            ("pid=1 ==2== thread 'main' (3)", "PID: 40 ==50== thread 'main' (60)"),
            ("at 0x7ffd12345678", "at 0x55D0C0FFEE"),
            (&format!("at {now}"), &format!("at {}123456789", now - 5)),
        ] {
            assert_eq!(steady(one.as_bytes()), steady(other.as_bytes()), "{one}");
        }
    }

    #[test]
    fn values_are_kept() {
        let text = r#"int(4294967296) float(1.5E+25) 9223372036854775807 "0x1A" "12s" 1/2/3 a / b"#;
        assert_eq!(steady(text.as_bytes()), text.as_bytes());
    }
}
