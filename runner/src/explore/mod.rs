//! Looks for programs on which an implementation and an oracle, such as the reference, disagree.
//!
//! Nothing here knows a language: programs come from grammars, which are data.

mod derivation;
mod difference;
mod editions;
mod findings;
mod grammar;
mod grammar_file;
mod shrink;
mod trials;
mod variants;

use std::collections::{HashSet, VecDeque};
use std::ops::Range;
use std::rc::Rc;

use derivation::Derivation;
pub(crate) use editions::Editions;
pub(crate) use findings::{Finding, Findings, Shrunk};
pub(crate) use grammar::Grammar;
pub(crate) use grammar_file::load as load_grammars;
use shrink::Shrinker;
pub(crate) use trials::{Trial, Trials};

use crate::driver::StartError;

/// This many programs are made, run and shrunk together.
const BATCH: usize = 250;
/// A grammar that gives this many known programs in a row is taken to have no new ones.
const MAX_REPEATS: usize = 200;

#[derive(Default)]
pub(crate) struct Exploration {
    pub(crate) findings: Findings,
    /// The programs that both sides answered, apart from those tried in shrinking.
    pub(crate) compared: usize,
    /// For each program that the oracle did not run, its reason.
    pub(crate) passed_over: Vec<String>,
}

impl Exploration {
    /// Tries the programs at `positions` among those of `seed`, unless `trials` stop first.
    ///
    /// The outcome depends on `seed` and on the answers, and not on the order in which those arrive.
    pub(crate) fn run(
        &mut self,
        grammars: &[Grammar],
        seed: u64,
        positions: Range<usize>,
        trials: &mut Trials<'_>,
        progress: &dyn Fn(&Self),
    ) -> Result<(), StartError> {
        let numbered = programs(grammars, seed).zip(1..).take(positions.end);
        let mut programs = numbered.skip(positions.start).peekable();
        while programs.peek().is_some() && !trials.have_stopped() {
            let batch: Vec<(Derivation<'_>, usize)> = programs.by_ref().take(BATCH).collect();
            let (mut shrinkers, mut origins) = (Vec::new(), Vec::new());
            let first_run = trials.run_new(batch.iter().map(|(it, _)| it.program()));
            for (derivation, number) in batch {
                match trials.get(&derivation.program()) {
                    Some(Trial::Same) => {
                        self.compared += 1;
                        self.findings.add_agreement(&derivation);
                    }
                    Some(Trial::Differs(difference)) => {
                        self.compared += 1;
                        shrinkers.push(Shrinker::new(derivation, Rc::clone(difference)));
                        origins.push(number);
                    }
                    Some(Trial::NoPrecedent(reason)) => self.passed_over.push(reason.clone()),
                    None => {}
                }
            }
            progress(self);
            let shrunk = first_run.and_then(|()| shrink::together(&mut shrinkers, trials));
            for (origin, shrinker) in origins.into_iter().zip(&shrinkers) {
                self.findings.add_difference(origin, shrinker);
            }
            progress(self);
            shrunk?;
            trials.forget_if_large();
        }
        Ok(())
    }
}

/// Programs that all differ, until no grammar has another.
///
/// The grammars take turns, and so do the editions of one, which are neighbours in `grammars`.
fn programs(grammars: &[Grammar], seed: u64) -> impl Iterator<Item = Derivation<'_>> {
    let mut random = fastrand::Rng::with_seed(seed);
    let by_name = grammars.chunk_by(|left, right| left.name == right.name);
    let mut turns: VecDeque<VecDeque<&Grammar>> = by_name.map(VecDeque::from_iter).collect();
    let mut seen = HashSet::new();
    std::iter::from_fn(move || {
        while let Some(mut editions) = turns.pop_front() {
            while let Some(grammar) = editions.pop_front() {
                let mut tries = (0..MAX_REPEATS).map(|_| Derivation::random(grammar, &mut random));
                if let Some(new) = tries.find(|derivation| seen.insert(derivation.fingerprint())) {
                    editions.push_back(grammar);
                    turns.push_back(editions);
                    return Some(new);
                }
            }
        }
        None
    })
}
