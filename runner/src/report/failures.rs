//! A run's failures on the terminal: one by one or in groups, then the lines of the
//! known-failures file that are wrong.

use super::case::{self, Extent};
use super::news::{News, RuleTally};
use crate::console::{BAD, CAUTION, FAINT, STRONG, paint};
use crate::results::CaseResult;
use crate::spec::Spec;
use crate::text::{counted, visible};

/// So few failures are shown one by one.
const FEW: usize = 5;
const MAX_TALLIED_RULES: usize = 10;
/// Each is tried in turn, until the failures fit.
pub(super) const EXTENTS: [Extent<'_>; 5] = [
    Extent::WHOLE,
    Extent { lines: 40, rules: 2, first_rule: None },
    Extent { lines: 14, rules: 1, first_rule: None },
    Extent { lines: 6, rules: 1, first_rule: None },
    Extent { lines: 3, rules: 0, first_rule: None },
];

pub(super) struct Failures<'a> {
    pub(super) news: News<'a>,
    pub(super) spec: &'a Spec,
    /// Gives the command that runs one case, from its id.
    pub(super) rerun: &'a dyn Fn(&str) -> String,
}

impl Failures<'_> {
    /// At most `room` lines.
    pub(super) fn within(&self, room: usize) -> String {
        let listings = self.unexpected_passes() + &self.stale(FEW);
        let room = room.saturating_sub(height(&listings));
        let mut attempts = EXTENTS.into_iter().filter_map(|extent| self.one_by_one(extent));
        let failures = attempts.find(|text| height(text) <= room).unwrap_or_else(|| {
            let tally = self.tally(MAX_TALLIED_RULES);
            self.grouped(room.saturating_sub(height(&tally))) + &tally
        });
        failures + &listings
    }

    /// Every failure in full, under its likely cause.
    pub(super) fn all(&self) -> String {
        let mut text = String::new();
        for (index, group) in self.news.groups.iter().enumerate() {
            text += &format!("{}\n\n", self.headline(index));
            text.extend(self.news.members(group).map(|it| self.failure(it, Extent::WHOLE)));
        }
        text.extend(self.news.unexpected_passes.iter().map(|it| self.failure(it, Extent::WHOLE)));
        text + &self.tally(usize::MAX) + &self.stale(usize::MAX)
    }

    /// Nothing, if the failures are too many for that.
    fn one_by_one(&self, extent: Extent<'_>) -> Option<String> {
        let news = self.news.results.cases.iter().filter(|it| it.verdict.status.is_news());
        let failures = news.filter(|result| !result.verdict.status.is_pass());
        (self.news.failures() <= FEW).then(|| failures.map(|it| self.failure(it, extent)).collect())
    }

    pub(super) fn failure(
        &self,
        CaseResult { case, verdict }: &CaseResult,
        extent: Extent<'_>,
    ) -> String {
        let rerun = case::rerun_line(&(self.rerun)(&case.id));
        case::evidence(case, verdict, self.spec, extent) + &rerun + "\n"
    }

    fn tally(&self, max_rules: usize) -> String {
        let all = &self.news.rules;
        if all.is_empty() {
            return String::new();
        }
        let (tallies, others) = all.split_at(all.len().min(max_rules));
        let line = |RuleTally { rule, failed, ran }: &RuleTally<'_>| {
            format!("  {failed:>5} of {ran:<5} {}\n", visible(rule))
        };
        let mut text = paint(STRONG, "Failures by rule") + " (--rule ID runs a rule's cases)\n";
        text.extend(tallies.iter().map(line));
        if !others.is_empty() {
            text += &format!("  and {}\n", counted(others.len(), "more rule"));
        }
        text + "\n"
    }

    fn unexpected_passes(&self) -> String {
        let passes = &self.news.unexpected_passes;
        if passes.len() <= FEW {
            return passes.iter().map(|result| self.failure(result, Extent::WHOLE)).collect();
        }
        let ids = ids(passes.iter().map(|result| &*result.case.id), FEW).unwrap_or_default();
        let file = passes[0].verdict.listed.as_ref().map_or("", |listed| &listed.file);
        format!(
            "{} {} lists {} that passed. Remove their lines, or run again with --bless.\n  {} {ids}\n\n",
            paint(CAUTION.bold(), "UNEXPECTED-PASS"),
            visible(file),
            counted(passes.len(), "case"),
            paint(FAINT, "they are"),
        )
    }

    fn stale(&self, max_lines: usize) -> String {
        let (stale, label) = (self.news.results.stale(), paint(BAD.bold(), "STALE"));
        let mut text: String =
            stale.iter().take(max_lines).map(|problem| format!("{label} {problem}\n")).collect();
        if stale.len() > max_lines {
            let more = counted(stale.len() - max_lines, "more line");
            text += &format!("{label} and {more}; --bless removes them\n");
        }
        if text.is_empty() { text } else { text + "\n" }
    }
}

/// The first few ids and the number of the others, if there are any.
pub(super) fn ids<'a>(mut all: impl Iterator<Item = &'a str>, shown: usize) -> Option<String> {
    let first: Vec<String> = all.by_ref().take(shown).map(visible).collect();
    match all.count() {
        0 => (!first.is_empty()).then(|| first.join(", ")),
        more => Some(format!("{} and {more} more", first.join(", "))),
    }
}

pub(super) fn height(text: &str) -> usize {
    text.lines().count()
}
