//! Where an edition's expectation goes among the stages of a case.

use crate::edition::Edition;
use crate::suite::{Case, Expectation, Stage, Written};

/// Makes `case` expect this from `edition` until its next stage. `first` is the first edition in
/// which it applies, if that is known.
pub(super) fn enter(
    case: &mut Case,
    edition: Option<Edition>,
    first: Option<Edition>,
    expect: Expectation,
) {
    // A row always names the edition of its earliest outcome.
    let written = match edition.filter(|_| case.row.is_some() || edition > first) {
        Some(edition) => Written::Since(edition),
        None => Written::Always,
    };
    let mut stages = case.take_stages();
    let position = stages.iter().rposition(|stage| stage.since <= edition).unwrap_or(0);
    let (old, earliest) = (stages[position].clone(), earliest(case, first));
    let is_same = old.expect == expect;
    if case.written == Written::Never || edition < earliest {
        stages[0].expect = expect;
        if !is_same && case.written != Written::Never {
            stages.insert(1, Stage { since: earliest, ..old });
        }
        case.written = written;
    } else if edition == earliest || edition == old.since {
        stages[position].expect = expect;
        if !is_same && position > 0 && says_the_same(&stages[position - 1], &stages[position]) {
            stages.remove(position);
        }
    } else if !is_same {
        stages.insert(position + 1, Stage { since: edition, expect, ..old });
    }
    if case.row.is_some() && !is_same {
        stages.dedup_by(|stage, before| says_the_same(before, stage));
    }
    case.set_stages(stages);
}

/// The edition with which the earliest stage begins.
fn earliest(case: &Case, first: Option<Edition>) -> Option<Edition> {
    if let Written::Since(edition) = case.written { Some(edition).max(first) } else { first }
}

fn says_the_same(one: &Stage, other: &Stage) -> bool {
    (&one.covers, &one.expect) == (&other.covers, &other.expect)
}
