//! What could stand in the place of one choice of a program.

use std::rc::Rc;

use super::derivation::Node;
use super::grammar::{Alternative, Grammar, Part, Rule};

/// In how many ways the parts of a choice are handed on to another alternative.
const REARRANGEMENTS: usize = 3;
const MAX_ATOMS: usize = 100;
const MAX_ATOM_DEPTH: usize = 4;

/// `node` without one of its optional parts.
pub(super) fn omissions(grammar: &Grammar, node: &Node) -> Vec<Rc<Node>> {
    let is_optional = |&position: &usize| {
        let part = node.children[position].0;
        let count = node.children.iter().filter(|(other, _)| *other == part).count();
        matches!(&node.parts(grammar)[part], Part::Rule { times, .. } if count > *times.start() as usize)
    };
    let mut variants = Vec::new();
    for position in (0..node.children.len()).filter(is_optional) {
        let mut fewer = node.clone();
        let (part, optional) = fewer.children.remove(position);
        // In `«a»«a?»`, the first is left out by moving the second to its place.
        for (place, (other_part, other)) in fewer.children.iter().enumerate() {
            if *other_part != part && other.rule == optional.rule {
                let mut moved = fewer.clone();
                moved.children[place].1 = Rc::clone(&optional);
                variants.push(Rc::new(moved));
            }
        }
        variants.push(Rc::new(fewer));
    }
    variants
}

/// Other uses of the same rule: those within `node`, each alternative made of its parts, and the atoms.
pub(super) fn replacements(grammar: &Grammar, node: &Rc<Node>) -> Vec<Rc<Node>> {
    let below = &Node::with_descendants(node)[1..];
    let mut variants = atoms(grammar, node.rule, MAX_ATOM_DEPTH);
    variants.extend(
        below.iter().filter(|inner| inner.rule == node.rule).map(|&inner| Rc::clone(inner)),
    );
    let children = node.children.iter().take(REARRANGEMENTS);
    let starts =
        children.filter_map(|(_, child)| below.iter().position(|&inner| Rc::ptr_eq(inner, child)));
    for start in starts {
        for choice in grammar.rules[node.rule].distinct_choices() {
            let mut spares = &below[start..];
            let variant = build(grammar, node.rule, choice, &mut spares);
            // With none of the old parts it is another program, whose difference would hide this one.
            if spares.len() < below.len() - start {
                variants.push(variant);
            }
        }
    }
    variants
}

/// The uses of a rule that come down to one fixed text. Trying them all brings like programs to one form.
fn atoms(grammar: &Grammar, rule: usize, depth: usize) -> Vec<Rc<Node>> {
    let of_choice = |choice: usize| {
        let node = |children| Rc::new(Node { rule, choice, children });
        match grammar.rules[rule].alternatives[choice].parts.as_slice() {
            [] | [Part::Text(_)] => vec![node(Vec::new())],
            [Part::Rule { rule: inner, .. }] if depth > 0 => atoms(grammar, *inner, depth - 1)
                .into_iter()
                .map(|atom| node(vec![(0, atom)]))
                .collect(),
            _ => Vec::new(),
        }
    };
    grammar.rules[rule].distinct_choices().flat_map(of_choice).take(MAX_ATOMS).collect()
}

/// The smallest use of an alternative, except that its parts are taken from `spares` where those fit.
fn build(grammar: &Grammar, rule: usize, choice: usize, spares: &mut &[&Rc<Node>]) -> Rc<Node> {
    let mut children = Vec::new();
    for (index, part) in grammar.rules[rule].alternatives[choice].parts.iter().enumerate() {
        if let Some(rule) = part.required_rule() {
            let child = match spares.iter().position(|spare| spare.rule == rule) {
                Some(position) => {
                    // All before it and below it goes too, so that no node stands in two places.
                    let spare = spares[position];
                    *spares = &spares[position + Node::with_descendants(spare).len()..];
                    Rc::clone(spare)
                }
                None => build(grammar, rule, choice_for(&grammar.rules[rule], spares), spares),
            };
            children.push((index, child));
        }
    }
    Rc::new(Node { rule, choice, children })
}

/// The first alternative that starts by taking a spare, or else the smallest.
fn choice_for(rule: &Rule, spares: &[&Rc<Node>]) -> usize {
    let takes_spare = |alternative: &Alternative| {
        let first = alternative.parts.iter().find_map(Part::required_rule);
        spares.iter().any(|spare| Some(spare.rule) == first)
    };
    rule.alternatives.iter().position(takes_spare).unwrap_or(rule.smallest)
}
