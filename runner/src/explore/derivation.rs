//! A program as the choices that made it.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::rc::Rc;

use castiron_spec::protocol::Program;
use fastrand::Rng;

use super::grammar::{Alternative, Grammar, Part, is_in_word};

/// After this many choices, a program or a definition ends as soon as it can.
const MAX_FREE_CHOICES: usize = 150;

#[derive(Clone)]
pub(super) struct Derivation<'a> {
    pub(super) grammar: &'a Grammar,
    /// A tree for each of the grammar's roots, whether or not the program needs that definition.
    pub(super) trees: Vec<Rc<Node>>,
}

/// One use of a rule.
#[derive(Clone)]
pub(super) struct Node {
    pub(super) rule: usize,
    pub(super) choice: usize,
    /// Each with the index of the part of the alternative that it fills.
    pub(super) children: Vec<(usize, Rc<Node>)>,
}

impl<'a> Derivation<'a> {
    pub(super) fn random(grammar: &'a Grammar, random: &mut Rng) -> Self {
        let tree = |&rule: &usize| Node::random(grammar, rule, random, &mut { MAX_FREE_CHOICES });
        Self { grammar, trees: grammar.roots.iter().map(tree).collect() }
    }

    pub(super) fn program(&self) -> Program {
        let needed = self.needed_trees();
        let definitions = needed.iter().filter(|&&tree| tree > 0);
        let definitions: String = definitions.map(|&tree| self.text_of(tree, "")).collect();
        self.grammar.program(self.text_of(0, &definitions))
    }

    pub(super) fn fingerprint(&self) -> u64 {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(self.program())
    }

    /// The trees that show in the program: each definition after those that it names, and 0 last.
    pub(super) fn needed_trees(&self) -> Vec<usize> {
        let (mut entered, mut needed) = (vec![false; self.trees.len()], Vec::new());
        self.visit(0, &mut entered, &mut needed);
        needed
    }

    /// Every choice that shows in the program, each before those below it.
    pub(super) fn nodes(&self) -> Vec<&Rc<Node>> {
        let trees = self.needed_trees().into_iter().rev();
        trees.flat_map(|tree| Node::with_descendants(&self.trees[tree])).collect()
    }

    /// The alternatives that the program is made of, less the plainest of each rule and mere links.
    pub(super) fn ingredients(&self) -> Vec<String> {
        let nodes = self.nodes().into_iter().filter(|node| node.choice > 0);
        let alternatives = nodes.map(|node| node.alternative(self.grammar));
        let telling = alternatives.filter(|alternative| alternative.has_words());
        telling.map(|alternative| format!("`{}`", alternative.text.trim())).collect()
    }

    fn visit(&self, tree: usize, entered: &mut [bool], needed: &mut Vec<usize>) {
        entered[tree] = true;
        let definitions = &self.grammar.roots[1..];
        for word in self.text_of(tree, "").split(|character| !is_in_word(character)) {
            let found = definitions
                .binary_search_by(|&rule| self.grammar.rules[rule].name.as_str().cmp(word));
            if let Ok(index) = found
                && !entered[index + 1]
            {
                self.visit(index + 1, entered, needed);
            }
        }
        needed.push(tree);
    }

    fn text_of(&self, tree: usize, definitions: &str) -> String {
        let mut text = String::new();
        self.trees[tree].write(self.grammar, definitions, &mut text);
        text
    }
}

impl Node {
    fn random(grammar: &Grammar, rule: usize, random: &mut Rng, budget: &mut usize) -> Rc<Self> {
        let options = &grammar.rules[rule];
        *budget = budget.saturating_sub(1);
        // A draw of a fixed width gives the same programs on every machine.
        let choice = match budget {
            0 => options.smallest,
            _ => random.u64(..options.alternatives.len() as u64) as usize,
        };
        let mut children = Vec::new();
        for (index, part) in options.alternatives[choice].parts.iter().enumerate() {
            if let Part::Rule { rule, times } = part {
                let count = if *budget == 0 { *times.start() } else { random.u32(times.clone()) };
                children.extend(
                    (0..count).map(|_| (index, Self::random(grammar, *rule, random, budget))),
                );
            }
        }
        Rc::new(Self { rule, choice, children })
    }

    pub(super) fn with_descendants(root: &Rc<Self>) -> Vec<&Rc<Self>> {
        let (mut all, mut stack) = (Vec::new(), vec![root]);
        while let Some(node) = stack.pop() {
            all.push(node);
            stack.extend(node.children.iter().rev().map(|(_, child)| child));
        }
        all
    }

    pub(super) fn parts<'a>(&self, grammar: &'a Grammar) -> &'a [Part] {
        &self.alternative(grammar).parts
    }

    fn alternative<'a>(&self, grammar: &'a Grammar) -> &'a Alternative {
        &grammar.rules[self.rule].alternatives[self.choice]
    }

    fn write(&self, grammar: &Grammar, definitions: &str, text: &mut String) {
        let mut children = self.children.iter().peekable();
        for (index, part) in self.parts(grammar).iter().enumerate() {
            match part {
                Part::Text(literal) => text.push_str(literal),
                Part::Definitions => text.push_str(definitions),
                Part::Rule { .. } => {
                    while let Some((_, child)) = children.next_if(|(part, _)| *part == index) {
                        child.write(grammar, definitions, text);
                    }
                }
            }
        }
    }
}
