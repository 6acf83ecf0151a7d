//! Whether another edition fits a run better than the one that it was judged by.

use std::cmp::Reverse;

use super::{CaseResult, Results};
use crate::driver::Mode;
use crate::edition::Edition;
use crate::suite::Expectation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BetterEdition {
    pub(crate) edition: Edition,
    /// How many more cases would pass.
    pub(crate) gain: usize,
}

impl Results {
    /// The edition that fits best, if that is another one. Of equals it is the one that the
    /// implementation's version names, or else the earliest.
    pub(crate) fn better_edition(&self) -> Option<BetterEdition> {
        self.cases.iter().find(|result| !result.verdict.fits.is_empty())?;
        let version = Edition::of_version(&self.implementation.version).ok();
        let choices = self.run.editions.0.iter().filter(|(_, choice)| choice.judged.len() == 1);
        let candidates = choices.flat_map(|(language, choice)| {
            let own = version.and_then(|version| version.among(&choice.all));
            choice.all.iter().map(move |&edition| {
                let cases = self.cases.iter().filter(|result| result.case.language == *language);
                let gain: isize = cases.map(|result| self.gain(result, edition)).sum();
                (gain, own == Some(edition), Reverse(edition))
            })
        });
        let (gain, _, Reverse(edition)) = candidates.max()?;
        Some(BetterEdition { edition, gain: usize::try_from(gain).ok().filter(|&it| it > 0)? })
    }

    /// 1 if the case would pass only in `edition`, and -1 if it would fail only there.
    fn gain(&self, CaseResult { case, verdict }: &CaseResult, edition: Edition) -> isize {
        let is_lost = verdict.unlisted_status().is_pass()
            && case.span.contains(edition)
            && self.tells_apart(&case.expect, case.expectation_in(Some(edition)));
        isize::from(verdict.fits.contains(&edition)) - isize::from(is_lost)
    }

    fn tells_apart(&self, one: &Expectation, other: &Expectation) -> bool {
        match self.run.mode {
            Mode::Exec => {
                one.stdout != other.stdout || one.error.is_some() != other.error.is_some()
            }
            Mode::Protocol => one != other,
        }
    }
}
