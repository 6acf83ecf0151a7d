//! A scratch folder to run the binary in, and assertions on what it did.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::{Arc, Once};

use serde_json::Value;
use signal_hook::consts::{SIGHUP, SIGINT};
use tempfile::TempDir;

pub(crate) const CASTIRON: &str = env!("CARGO_BIN_EXE_castiron");

/// A path below the repository's root.
pub(crate) fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// `nohup` and a shell's `&` leave signals ignored that tests send. A child inherits that, but not
/// a handler that does nothing.
fn let_children_heed_signals() {
    for signal in [SIGHUP, SIGINT] {
        let survivor = Command::new("sh").args(["-c", &format!("kill -{signal} $$")]).status();
        if survivor.unwrap().success() {
            signal_hook::flag::register(signal, Arc::default()).unwrap();
        }
    }
}

pub(crate) struct Sandbox(TempDir);

impl Sandbox {
    pub(crate) fn new() -> Self {
        static SIGNALS: Once = Once::new();
        SIGNALS.call_once(let_children_heed_signals);
        Self(tempfile::tempdir().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
        self
    }

    /// Copies a script of `mocks/` here.
    pub(crate) fn mock(&self, name: &str) -> &Self {
        self.write(name, fs::read(repository("runner/tests/mocks").join(name)).unwrap())
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|cause| panic!("{name}: {cause}"))
    }

    pub(crate) fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// `program` in this folder, with `castiron` on its PATH and none of a CI system's variables.
    pub(crate) fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let binaries = Path::new(CASTIRON).parent().unwrap().display();
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).stdin(Stdio::null());
        command.env("PATH", format!("{binaries}:{}", std::env::var("PATH").unwrap()));
        for name in ["GITHUB_ACTIONS", "CLICOLOR_FORCE", "NO_COLOR", "CASTIRON_BLESS"] {
            command.env_remove(name);
        }
        command
    }

    /// `castiron` with these arguments, which are split as a shell would.
    pub(crate) fn castiron(&self, arguments: &str) -> Command {
        let mut command = self.command("castiron");
        command.args(shlex::split(arguments).unwrap());
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Ran {
        Ran::of(&mut self.castiron(arguments))
    }

    pub(crate) fn shell(&self, script: &str) -> Ran {
        Ran::of(self.command("sh").args(["-ec", script]))
    }
}

/// A finished command.
#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) code: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Ran {
    pub(crate) fn of(command: &mut Command) -> Self {
        command.output().unwrap().into()
    }

    #[track_caller]
    pub(crate) fn exits(&self, code: i32) -> &Self {
        assert_eq!(self.code, Some(code), "{}", self.both());
        self
    }

    /// Asserts that standard output or standard error holds `text`.
    #[track_caller]
    pub(crate) fn says(&self, text: &str) -> &Self {
        assert!(self.both().contains(text), "`{text}` is not in:\n{}", self.both());
        self
    }

    #[track_caller]
    pub(crate) fn never_says(&self, text: &str) -> &Self {
        assert!(!self.both().contains(text), "`{text}` is in:\n{}", self.both());
        self
    }

    fn both(&self) -> String {
        format!("{}{}", self.stdout, self.stderr)
    }
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self {
            code: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }
}

/// One field of each case in a results file.
pub(crate) fn column<'a>(results: &'a Value, field: &str) -> Vec<&'a str> {
    let cases = results["cases"].as_array().unwrap();
    cases.iter().map(|case| case[field].as_str().unwrap_or_default()).collect()
}

/// A results file without its times, which differ from run to run.
pub(crate) fn timeless(mut results: Value) -> Value {
    results["run"]["started"].take();
    results["run"]["seconds"].take();
    for case in results["cases"].as_array_mut().unwrap() {
        case["seconds"].take();
    }
    results
}

/// Asserts that a generated file in the repository holds `fresh`. `CASTIRON_BLESS=1` rewrites it.
#[track_caller]
pub(crate) fn assert_current(path: &str, fresh: &str) {
    if std::env::var_os("CASTIRON_BLESS").is_some_and(|value| value == "1") {
        fs::write(repository(path), fresh).unwrap();
    }
    let is_current = fs::read_to_string(repository(path)).is_ok_and(|stored| stored == fresh);
    assert!(is_current, "{path} is out of date; run this test with CASTIRON_BLESS=1");
}
