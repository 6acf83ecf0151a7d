//! A run as JUnit XML: a test suite for each case file, and a failure for just what fails the run.

use std::path::Path;

use anstream::adapter::strip_str;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestRerun, TestSuite};

use super::case::{self, Extent};
use crate::atomic_file;
use crate::problem::Problem;
use crate::results::{CaseResult, Elapsed, Results, Status};
use crate::spec::Spec;
use crate::text::visible;

pub(crate) fn write(results: &Results, spec: &Spec, path: &Path) -> Result<(), Problem> {
    let mut report = Report::new(results.title());
    report.set_time(Elapsed::from(results.run.seconds).0);
    if let Some(started) = results.run.start_time() {
        report.set_timestamp(started);
    }
    for members in results.cases.chunk_by(|left, right| stem(left) == stem(right)) {
        let mut suite = TestSuite::new(visible(stem(&members[0])));
        suite.add_test_cases(members.iter().map(|result| test(result, results.run.strict, spec)));
        suite.time = Elapsed::total(members.iter().map(|it| it.verdict.seconds)).map(|it| it.0);
        report.add_test_suite(suite);
    }
    if !results.stale().is_empty() {
        let mut suite = TestSuite::new("known failures");
        suite.add_test_cases(results.stale().iter().map(stale_line));
        report.add_test_suite(suite);
    }
    atomic_file::write_with(path, |file| report.serialize(file).map_err(std::io::Error::other))
}

fn stem(result: &CaseResult) -> &str {
    result.case.stem_and_name().0
}

fn test(result: &CaseResult, strict: bool, spec: &Spec) -> TestCase {
    let CaseResult { case, verdict } = result;
    let mut status = match verdict.status {
        Status::Pass => TestCaseStatus::success(),
        _ if !result.fails_run(strict) => TestCaseStatus::skipped(),
        status if status.is_fault() || status == Status::NotRun => {
            TestCaseStatus::non_success(NonSuccessKind::Error)
        }
        _ => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    if verdict.status != Status::Pass {
        status.set_type(verdict.status.to_string());
        status.set_message(format!("{}: {}", verdict.status, case::gist(verdict)));
    }
    if verdict.status.is_news() {
        status.set_description(
            strip_str(&case::evidence(case, verdict, spec, Extent::AMPLE)).to_string(),
        );
    }
    status.add_reruns(verdict.flaky.iter().map(|&tried| {
        let kind = if tried.is_fault() { NonSuccessKind::Error } else { NonSuccessKind::Failure };
        let mut rerun = TestRerun::new(kind);
        rerun.set_type(tried.to_string());
        rerun
    }));
    let mut test = TestCase::new(visible(&case.id), status);
    test.set_classname(visible(stem(result)));
    test.time = verdict.seconds.map(|elapsed| elapsed.0);
    if !case.file.is_empty() {
        test.extra.insert("file".into(), visible(&case.file).into());
        test.extra.insert("line".into(), case.line.to_string().into());
    }
    test
}

fn stale_line(problem: &Problem) -> TestCase {
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
    status.set_type("stale").set_message(problem.to_string());
    let mut test = TestCase::new(problem.to_string(), status);
    test.set_classname("known failures");
    test
}
