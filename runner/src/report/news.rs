//! What a run has to tell, sorted for every report alike.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::causes::{self, Group};
use crate::results::{CaseResult, Results, Status};

pub(super) struct News<'a> {
    pub(super) results: &'a Results,
    /// The failures that are not known ones, by likely cause. Those that fail the run come first.
    pub(super) groups: Vec<Group>,
    pub(super) unexpected_passes: Vec<&'a CaseResult>,
    /// Each rule that a failure covers, the one with the most first.
    pub(super) rules: Vec<RuleTally<'a>>,
}

/// How the cases of one rule fared.
pub(super) struct RuleTally<'a> {
    pub(super) rule: &'a str,
    pub(super) failed: usize,
    pub(super) ran: usize,
}

impl<'a> News<'a> {
    pub(super) fn of(results: &'a Results) -> Self {
        let is_unexpected = |it: &&CaseResult| it.verdict.status == Status::UnexpectedPass;
        let unexpected_passes = results.cases.iter().filter(is_unexpected).collect();
        let mut groups = causes::group_news(&causes::judged(results));
        let fails_run = |&position: &usize| results.cases[position].fails_run(results.run.strict);
        groups.sort_by_key(|group| !group.members.iter().any(fails_run));
        Self { results, groups, unexpected_passes, rules: by_rule(results) }
    }

    /// The group's cases, the smallest first.
    pub(super) fn members(&self, group: &Group) -> impl Iterator<Item = &'a CaseResult> {
        group.members.iter().map(|&position| &self.results.cases[position])
    }

    pub(super) fn smallest(&self, group: &Group) -> &'a CaseResult {
        &self.results.cases[group.members[0]]
    }

    /// What sets the group apart from plain failures, as a text to put after its title.
    pub(super) fn standing(&self, group: &Group) -> String {
        let strict = self.results.run.strict;
        match self.members(group).filter(|result| result.verdict.breaks_pin()).count() {
            0 if self.members(group).any(|result| result.fails_run(strict)) => String::new(),
            0 => " [fails only a strict run]".to_owned(),
            count => format!(" [{count} listed, but pinned to another failure]"),
        }
    }

    pub(super) fn failures(&self) -> usize {
        self.groups.iter().map(|group| group.members.len()).sum()
    }

    /// The rule that joins the group, or else that of its smallest case which fails most surely.
    pub(super) fn telling_rule<'b>(&'b self, group: &'b Group) -> Option<&'b str> {
        let covers = &self.smallest(group).case.covers;
        let own = self.rules.iter().filter(|tally| covers.iter().any(|rule| rule == tally.rule));
        let surest =
            own.max_by(|one, other| (one.failed * other.ran).cmp(&(other.failed * one.ran)));
        group.rule.as_deref().or(surest.map(|tally| tally.rule))
    }
}

fn by_rule(results: &Results) -> Vec<RuleTally<'_>> {
    let mut tallies = BTreeMap::new();
    let ran = results.cases.iter().filter(|result| result.verdict.status.was_run());
    for CaseResult { case, verdict } in ran {
        for rule in &case.covers {
            let tally = tallies.entry(rule).or_insert(RuleTally { rule, failed: 0, ran: 0 });
            tally.ran += 1;
            tally.failed += usize::from(verdict.status.is_news() && !verdict.status.is_pass());
        }
    }
    let mut tallies: Vec<_> = tallies.into_values().filter(|it| it.failed > 0).collect();
    tallies.sort_by_key(|tally| Reverse(tally.failed));
    tallies
}
