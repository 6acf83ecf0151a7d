//! The results file.

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::error::Category;

use super::Results;
use crate::atomic_file;
use crate::problem::{Problem, Problems};

/// The results format that this version writes.
pub(crate) const FORMAT: u32 = 1;
const MAX_FILE_MIB: u64 = 1024;

/// The one field that every format has.
#[derive(Deserialize)]
#[serde(expecting = "an object")]
struct Envelope {
    format: u64,
}

impl Results {
    pub(crate) fn write(&self, path: &Path) -> Result<(), Problem> {
        atomic_file::write_with(path, |file| {
            serde_json::to_writer_pretty(&mut *file, self)?;
            file.write_all(b"\n")
        })
    }

    /// Reads every file, or says what is wrong with each.
    pub(crate) fn read_all(paths: &[PathBuf]) -> Result<Vec<Self>, Problems> {
        let (mut all, mut problems) = (Vec::new(), Vec::new());
        for path in paths {
            match Self::read(path) {
                Ok(results) => all.push(results),
                Err(cause) => problems.push(Problem::in_file(path.display(), cause)),
            }
        }
        Problems::check(problems).map(|()| all)
    }

    fn read(path: &Path) -> Result<Self, String> {
        let (mut bytes, max_bytes) = (Vec::new(), MAX_FILE_MIB << 20);
        File::open(path)
            .and_then(|file| file.take(max_bytes + 1).read_to_end(&mut bytes))
            .map_err(|cause| format!("cannot be read: {cause}"))?;
        if bytes.len() as u64 > max_bytes {
            return Err(format!("the file's size is past the limit of {MAX_FILE_MIB} MiB"));
        }
        // A Windows shell saves what passes through it with a byte-order mark, often as UTF-16.
        Self::parse(&encoding_rs::UTF_8.decode(&bytes).0)
    }

    fn parse(json: &str) -> Result<Self, String> {
        let Envelope { format } = serde_json::from_str(json).map_err(malformed)?;
        if format != u64::from(FORMAT) {
            let advice = if format > u64::from(FORMAT) { "; use a later castiron" } else { "" };
            return Err(format!(
                "these results are in format {format}, and this castiron reads format {FORMAT}{advice}"
            ));
        }
        let results: Self = serde_json::from_str(json).map_err(malformed)?;
        let mut seen = HashSet::new();
        match results.cases.iter().find(|result| !seen.insert(&result.case.id)) {
            Some(repeated) => Err(format!("the case `{}` is in it twice", repeated.case.id)),
            None => Ok(results),
        }
    }
}

fn malformed(cause: serde_json::Error) -> String {
    match cause.classify() {
        Category::Eof => format!("the results file is truncated: {cause}"),
        _ => format!("this is no results file of `castiron run --json`: {cause}"),
    }
}

#[cfg(test)]
mod tests {
    use castiron_spec::Observation;
    use castiron_spec::protocol::Identity;
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::results::{CaseResult, Diff, DiffLine, Listing, RunInfo, Side, Status, Verdict};
    use crate::spec::Chapter;
    use crate::suite::{Case, Expectation, ExpectedOutput, Selection, Shard};

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn any_results_read_back(
            name in text(),
            run in run(),
            cases in vec((case(), verdict()), 0..4),
            markdown in text(),
        ) {
            let numbered = |(index, (case, verdict)): (usize, (Case, Verdict))| CaseResult {
                case: Case { id: format!("{index}::{}", case.id), index, ..case },
                verdict,
            };
            let results = Results {
                format: FORMAT,
                implementation: Identity::new(&name, "1.10").language(&name, &[&name]),
                suite: Default::default(),
                run,
                cases: cases.into_iter().enumerate().map(numbered).collect(),
                spec: vec![Chapter { file: name, markdown }],
            };
            let folder = tempfile::tempdir().unwrap();
            let path = folder.path().join("results.json");
            results.write(&path).unwrap();
            prop_assert_eq!(Results::read(&path), Ok(results));
        }
    }

    fn text() -> impl Strategy<Value = String> {
        vec(any::<char>(), 0..12).prop_map(String::from_iter)
    }

    fn bytes() -> impl Strategy<Value = Vec<u8>> {
        prop_oneof![vec(any::<u8>(), 0..12), text().prop_map(String::into_bytes)]
    }

    fn run() -> impl Strategy<Value = RunInfo> {
        (text(), any::<(bool, u64, u16)>()).prop_map(|(text, (strict, started, ticks))| RunInfo {
            selection: Selection {
                filters: vec![text.clone()],
                shard: strict.then_some(Shard { number: 2, count: 3 }),
                ..Selection::default()
            },
            strict,
            started,
            seconds: f64::from(ticks) / 8.0,
            stale: vec![Problem::at(&text, ticks.into(), &text)],
            cut_short: strict.then_some(text),
            ..RunInfo::default()
        })
    }

    fn case() -> impl Strategy<Value = Case> {
        let stdout = prop_oneof![
            bytes().prop_map(ExpectedOutput::exactly),
            text().prop_map(ExpectedOutput::Pattern),
            text().prop_map(ExpectedOutput::Regex),
        ];
        (text(), vec(text(), 0..3), stdout, any::<bool>()).prop_map(
            |(program, features, stdout, trim)| Case {
                id: program.clone(),
                covers: features.clone(),
                features,
                optional: !trim,
                program,
                expect: Expectation { stdout, trim, ..Expectation::default() },
                ..Case::default()
            },
        )
    }

    fn verdict() -> impl Strategy<Value = Verdict> {
        use Status::*;
        let statuses = [
            [Pass, Fail, Unsupported, Timeout, Crash],
            [ProtocolError, KnownFailure, UnexpectedPass, Skipped, NotRun],
        ];
        let side = select(&[Side::Both, Side::Expected, Side::Actual, Side::Note]);
        let lines = vec((side, text()).prop_map(|(side, text)| DiffLine::new(side, text)), 0..3);
        (select(statuses.concat()), text(), lines, prop::option::of(bytes())).prop_map(
            |(status, text, lines, stdout)| Verdict {
                status,
                detail: stdout.is_none().then(|| text.clone()),
                diffs: vec![Diff { part: "stdout".to_owned(), lines }],
                observed: stdout.map(|stdout| Observation { stdout, ..Default::default() }.into()),
                stderr: text.clone(),
                listed: (status == KnownFailure).then(|| {
                    Listing {
                        file: text.clone(),
                        line: 1,
                        reason: text,
                        unlisted_status: Crash,
                        is_changed: true,
                    }
                    .into()
                }),
                ..Verdict::default()
            },
        )
    }
}
