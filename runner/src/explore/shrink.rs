//! Makes a program smaller for as long as it differs.
//!
//! Each step changes one choice, so every program that is tried is one that the grammar allows.

use std::rc::Rc;

use castiron_spec::protocol::Program;

use super::derivation::{Derivation, Node};
use super::difference::Difference;
use super::grammar::Part;
use super::trials::{Trial, Trials};
use super::variants;
use crate::driver::StartError;

/// A rule that only names itself adds choices and no text, so their number needs a bound of its own.
const MAX_ADDED_CHOICES: usize = 20;

pub(super) struct Shrinker<'a> {
    pub(super) smallest: Derivation<'a>,
    pub(super) difference: Rc<Difference>,
    /// The position of the next choice to change, and how many in a row have given nothing.
    position: usize,
    fruitless: usize,
    /// The changes of the current choice that are left, the most promising last.
    candidates: Vec<Candidate<'a>>,
    max_choices: usize,
    is_done: bool,
}

struct Candidate<'a> {
    derivation: Derivation<'a>,
    /// Leaving a part out may uncover a difference that another one hid, so then any difference will do.
    is_omission: bool,
}

/// Shrinks all in step, so that each round gives the implementation a batch of programs.
pub(super) fn together(
    shrinkers: &mut [Shrinker<'_>],
    trials: &mut Trials<'_>,
) -> Result<(), StartError> {
    loop {
        let active =
            shrinkers.iter_mut().filter(|shrinker| trials.can_afford(&shrinker.difference));
        let wanted: Vec<Program> = active.filter_map(|shrinker| shrinker.advance(trials)).collect();
        if wanted.is_empty() || trials.have_stopped() {
            return Ok(());
        }
        trials.run_variants(wanted)?;
    }
}

impl<'a> Shrinker<'a> {
    pub(super) fn new(smallest: Derivation<'a>, difference: Rc<Difference>) -> Self {
        Self {
            max_choices: smallest.nodes().len() + MAX_ADDED_CHOICES,
            smallest,
            difference,
            position: 0,
            fruitless: 0,
            candidates: Vec::new(),
            is_done: false,
        }
    }

    pub(super) fn is_done(&self) -> bool {
        self.is_done
    }

    /// Goes on until it needs a program that has not been tried, and gives that.
    fn advance(&mut self, trials: &Trials<'_>) -> Option<Program> {
        while !self.is_done {
            let Some(candidate) = self.candidates.pop() else {
                self.turn_to_next_choice();
                continue;
            };
            let program = candidate.derivation.program();
            match trials.get(&program) {
                None => {
                    self.candidates.push(candidate);
                    return Some(program);
                }
                Some(Trial::Differs(difference))
                    if candidate.is_omission || difference.has_the_cause_of(&self.difference) =>
                {
                    (self.smallest, self.difference) =
                        (candidate.derivation, Rc::clone(difference));
                    self.candidates.clear();
                    (self.position, self.fruitless) = (self.position - 1, 0);
                }
                Some(_) => {}
            }
        }
        None
    }

    fn turn_to_next_choice(&mut self) {
        let nodes = self.smallest.nodes();
        if self.fruitless >= nodes.len() {
            self.is_done = true;
            return;
        }
        let position = self.position % nodes.len();
        let limit = complexity(&self.smallest);
        let (grammar, node) = (self.smallest.grammar, nodes[position]);
        let omissions =
            variants::omissions(grammar, node).into_iter().map(|variant| (variant, true));
        let others =
            variants::replacements(grammar, node).into_iter().map(|variant| (variant, false));
        let mut ranked: Vec<_> = omissions
            .chain(others)
            .map(|(variant, is_omission)| Candidate {
                derivation: replaced(&self.smallest, node, &variant),
                is_omission,
            })
            .map(|candidate| (complexity(&candidate.derivation), candidate))
            .filter(|(complexity, _)| *complexity < limit && complexity.1.len() <= self.max_choices)
            .collect();
        ranked.sort_by(|left, right| right.0.cmp(&left.0));
        self.candidates = ranked.into_iter().map(|(_, candidate)| candidate).collect();
        (self.position, self.fruitless) = (position + 1, self.fruitless + 1);
    }
}

/// Less text around the fixed words is simpler, and then earlier alternatives.
fn complexity(derivation: &Derivation<'_>) -> (usize, Vec<usize>) {
    let length = |part: &Part| if let Part::Text(text) = part { text.len() } else { 0 };
    let weight = |node: &&Rc<Node>| match node.parts(derivation.grammar) {
        [Part::Text(_)] => 1,
        parts => parts.iter().map(length).sum(),
    };
    let nodes = derivation.nodes();
    (nodes.iter().map(weight).sum(), nodes.iter().map(|node| node.choice).collect())
}

fn replaced<'a>(derivation: &Derivation<'a>, old: &Rc<Node>, new: &Rc<Node>) -> Derivation<'a> {
    fn within(tree: &Rc<Node>, old: &Rc<Node>, new: &Rc<Node>) -> Option<Rc<Node>> {
        if Rc::ptr_eq(tree, old) {
            return Some(Rc::clone(new));
        }
        let mut children = tree.children.iter().enumerate();
        let (position, child) = children
            .find_map(|(position, (_, child))| Some((position, within(child, old, new)?)))?;
        let mut copy = Node::clone(tree);
        copy.children[position].1 = child;
        Some(Rc::new(copy))
    }
    let trees = derivation
        .trees
        .iter()
        .map(|tree| within(tree, old, new).unwrap_or_else(|| Rc::clone(tree)));
    Derivation { grammar: derivation.grammar, trees: trees.collect() }
}
