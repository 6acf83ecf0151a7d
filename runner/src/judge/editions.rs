//! A case's verdict in one edition, and in several.

use std::cmp::Reverse;

use super::{is_right, judge};
use crate::driver::Response;
use crate::edition::Edition;
use crate::results::{Elapsed, Status, Verdict, fingerprint};
use crate::suite::Case;

/// The verdict in `edition`. A failure names those of `all` for which the answer is right.
pub(crate) fn judge_in(
    case: &Case,
    edition: Option<Edition>,
    all: &[Edition],
    Response { answer, stderr, time }: Response,
) -> Verdict {
    let expect = case.expectation_in(edition);
    let seconds = Some(Elapsed(time));
    if is_right(expect, &answer) {
        return Verdict { seconds, ..Verdict::of(Status::Pass) };
    }
    // Where the spec lists no editions, the case's own changes are all that is known.
    let own = case.history.iter().filter_map(|stage| stage.since).filter(|_| all.is_empty());
    let fits = all.iter().copied().chain(own).filter(|&other| {
        let expected = case.expectation_in(Some(other));
        case.span.contains(other) && expected != expect && is_right(expected, &answer)
    });
    Verdict { fits: fits.collect(), stderr, seconds, ..judge(expect, answer) }
}

/// The gravest of a case's verdicts in its editions, and the earliest of those, with its edition.
pub(crate) fn combined<'a>(
    case: &Case,
    verdicts: impl Iterator<Item = (Option<Edition>, &'a Verdict)> + Clone,
) -> Option<(Option<Edition>, Verdict)> {
    let gravity = |&(edition, verdict): &(Option<Edition>, &Verdict)| {
        let (status, is_required) = (verdict.status, !case.is_optional_in(edition));
        let is_unfinished = status == Status::NotRun;
        Reverse((status.is_fault(), status.is_mismatch() && is_required, is_unfinished, status))
    };
    let (edition, gravest) = verdicts.clone().min_by_key(gravity)?;
    let is_one_of_several = verdicts.clone().nth(1).is_some();
    let seconds = Elapsed::total(verdicts.clone().map(|(_, verdict)| verdict.seconds));
    let flaky = verdicts.clone().flat_map(|(_, verdict)| verdict.flaky.clone()).collect();
    let failed = verdicts.filter(|(_, verdict)| is_one_of_several && verdict.status.is_news());
    let failed_in: Vec<Edition> = failed.clone().filter_map(|(edition, _)| edition).collect();
    let each = failed
        .filter_map(|(edition, it)| Some(format!("{} {}", edition?, it.fingerprint.as_ref()?)));
    let fingerprint = match failed_in[..] {
        [] => gravest.fingerprint.clone(),
        _ => Some(fingerprint(each.map(String::into_bytes))),
    };
    Some((edition, Verdict { failed_in, seconds, flaky, fingerprint, ..gravest.clone() }))
}
