//! How an implementation's answer differs from the oracle's.

use castiron_spec::protocol::Program;
use castiron_spec::{Diagnostic, ErrorKind, Observation, Outcome, ProgramError};

use crate::causes;
use crate::driver::{Answer, Response};
use crate::judge::{judge, judge_in};
use crate::results::{Status, Verdict};
use crate::suite::{Case, Expectation, ExpectedDiagnostic, ExpectedError, ExpectedOutput};

pub(crate) struct Difference {
    /// The program, with what the oracle did as its expectation. Its messages tell causes apart.
    pub(crate) case: Case,
    /// The judgement of the implementation, without regard to those messages.
    pub(crate) verdict: Verdict,
}

/// What the oracle did with a program.
pub(super) struct Precedent {
    expect: Expectation,
    /// A plain command shows only its output and whether it failed.
    is_of_command: bool,
}

impl Precedent {
    /// An error is the reason why the oracle did not run the program.
    pub(super) fn of(answer: Answer) -> Result<Self, String> {
        match answer {
            Answer::Reply(Outcome::Observed(observation)) => {
                Ok(Self { expect: expectation(observation), is_of_command: false })
            }
            Answer::Ambiguous(readings) => {
                let mut readings = readings.into_iter();
                let mut expect = expectation(readings.next().unwrap_or_default());
                for (error, other) in expect.error.iter_mut().zip(readings.find_map(|it| it.error))
                {
                    error.or_kind = Some(other.kind).filter(|kind| *kind != error.kind);
                }
                Ok(Self { expect, is_of_command: false })
            }
            Answer::Unexplained { code, .. } => {
                Err(format!("it exited with {code}, and no message"))
            }
            Answer::Exit { stdout, code } => {
                let (kind, message) = (ErrorKind::FatalError, String::new());
                let error =
                    (code != 0).then_some(ProgramError { kind, class: None, message, line: None });
                let observation = Observation { stdout, diagnostics: Vec::new(), error };
                Ok(Self { expect: expectation(observation), is_of_command: true })
            }
            other => Err(judge(&Expectation::default(), other).detail.unwrap_or_default()),
        }
    }

    /// Nothing, if the implementation would pass the case that this makes of `program`.
    pub(super) fn difference(
        self,
        program: &Program,
        mut response: Response,
    ) -> Option<Difference> {
        let Program { language, features, source, .. } = program.clone();
        let expect = without_wording(&self.expect);
        if self.is_of_command {
            response.answer = as_of_command(response.answer);
        }
        let case = Case { language, features, program: source, expect, ..Case::default() };
        let verdict = judge_in(&case, None, &[], response);
        let case = Case { expect: self.expect, ..case };
        (verdict.status != Status::Pass).then_some(Difference { case, verdict })
    }
}

impl Difference {
    pub(super) fn has_the_cause_of(&self, other: &Self) -> bool {
        causes::group(&[(&self.case, &self.verdict), (&other.case, &other.verdict)]).len() == 1
    }

    /// The case that the implementation fails.
    pub(crate) fn failed_case(&self) -> Case {
        Case { expect: without_wording(&self.case.expect), ..self.case.clone() }
    }
}

/// What a plain command would show of this answer.
fn as_of_command(answer: Answer) -> Answer {
    let exit =
        |it: Observation| Answer::Exit { stdout: it.stdout, code: it.error.is_some().into() };
    match answer {
        Answer::Reply(Outcome::Observed(observed)) => exit(observed),
        Answer::Ambiguous(readings) => exit(readings.into_iter().next().unwrap_or_default()),
        Answer::Unexplained { observed, code } => Answer::Exit { stdout: observed.stdout, code },
        other => other,
    }
}

fn expectation(Observation { stdout, diagnostics, error }: Observation) -> Expectation {
    let diagnostic = |Diagnostic { level, message, .. }| ExpectedDiagnostic {
        level,
        message: Some(message),
        line: None,
    };
    let ending = |ProgramError { kind, class, message, .. }| ExpectedError {
        kind,
        or_kind: None,
        class,
        message: Some(message),
        line: None,
    };
    Expectation {
        stdout: ExpectedOutput::exactly(stdout),
        trim: false,
        diagnostics: diagnostics.into_iter().map(diagnostic).collect(),
        error: error.map(ending),
    }
}

/// The spec seldom fixes wording, so it is no difference.
fn without_wording(expect: &Expectation) -> Expectation {
    let mut expect = expect.clone();
    expect.diagnostics.iter_mut().for_each(|diagnostic| diagnostic.message = None);
    expect.error.iter_mut().for_each(|error| error.message = None);
    expect
}
