//! The differences that a search has met, grouped by their likely cause.

use std::collections::HashMap;
use std::rc::Rc;

use castiron_spec::protocol::Program;

use super::derivation::Derivation;
use super::difference::Difference;
use super::shrink::Shrinker;
use crate::causes::{self, Group};
use crate::edition::Edition;
use crate::results::{Status, Verdict};
use crate::suite::Case;

/// This many programs that agree are enough to show which alternatives are mostly harmless.
const MAX_AGREEING: usize = 2000;

/// Differences that are likely to have one cause.
pub(crate) struct Finding<'a> {
    /// What they have in common, as one visible line.
    pub(crate) title: String,
    pub(crate) smallest: &'a Shrunk,
    /// The others, the smallest first.
    pub(crate) others: Vec<&'a Shrunk>,
    /// How many generated programs led to them.
    pub(crate) count: usize,
}

/// A program that differs, as small as it could be made.
pub(crate) struct Shrunk {
    pub(crate) grammar: String,
    pub(crate) edition: Option<Edition>,
    /// The number of the first generated program that shrank to this one, counted from 1.
    pub(crate) origin: usize,
    pub(crate) difference: Rc<Difference>,
    /// Whether shrinking came to its end.
    pub(crate) is_minimal: bool,
    ingredients: Vec<String>,
    count: usize,
}

#[derive(Default)]
pub(crate) struct Findings {
    shrunk: Vec<Shrunk>,
    positions: HashMap<Program, usize>,
    agreeing: Vec<Case>,
}

impl Findings {
    /// How many generated programs differ.
    pub(crate) fn differing(&self) -> usize {
        self.shrunk.iter().map(|shrunk| shrunk.count).sum()
    }

    /// What would mend most comes first.
    pub(crate) fn by_cause(&self) -> Vec<Finding<'_>> {
        // A program cites no rule, so the alternatives that it is made of stand in for rules.
        let as_case =
            |it: &Shrunk| Case { covers: it.ingredients.clone(), ..it.difference.case.clone() };
        let differing: Vec<Case> = self.shrunk.iter().map(as_case).collect();
        let pass = Verdict::of(Status::Pass);
        let verdicts = self.shrunk.iter().map(|shrunk| &shrunk.difference.verdict);
        let agreeing = self.agreeing.iter().map(|case| (case, &pass));
        let judged: Vec<_> = differing.iter().zip(verdicts).chain(agreeing).collect();
        let finding = |Group { title, members, .. }| {
            let mut others: Vec<&Shrunk> = members.iter().map(|&it| &self.shrunk[it]).collect();
            others.sort_by_key(|shrunk| !shrunk.is_minimal);
            let count = others.iter().map(|shrunk| shrunk.count).sum();
            Finding { title, count, smallest: others.remove(0), others }
        };
        let mut findings: Vec<_> = causes::group(&judged).into_iter().map(finding).collect();
        findings.sort_by_key(|finding| (std::cmp::Reverse(finding.count), finding.smallest.origin));
        findings
    }

    pub(super) fn add_agreement(&mut self, derivation: &Derivation<'_>) {
        if self.agreeing.len() < MAX_AGREEING {
            self.agreeing.push(Case { covers: derivation.ingredients(), ..Case::default() });
        }
    }

    pub(super) fn add_difference(&mut self, origin: usize, shrinker: &Shrinker<'_>) {
        let Shrinker { smallest, difference, .. } = shrinker;
        let position = *self.positions.entry(smallest.program()).or_insert(self.shrunk.len());
        match self.shrunk.get_mut(position) {
            Some(known) => known.count += 1,
            None => self.shrunk.push(Shrunk {
                grammar: smallest.grammar.name.clone(),
                edition: smallest.grammar.edition,
                origin,
                difference: Rc::clone(difference),
                is_minimal: shrinker.is_done(),
                ingredients: smallest.ingredients(),
                count: 1,
            }),
        }
    }
}
