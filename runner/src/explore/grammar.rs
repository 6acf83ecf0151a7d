//! A grammar whose names are resolved, and in which every rule can come to an end.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use castiron_spec::protocol::Program;

use crate::edition::{Edition, Span};
use crate::text::did_you_mean;

const START: &str = "program";
const DEFINITIONS: &str = "definitions";
const MAX_REPETITIONS: u32 = 3;
/// The most choices that the smallest text of a rule may take.
const MAX_SMALLEST_SIZE: usize = 200;

#[derive(Clone)]
pub(crate) struct Grammar {
    pub(crate) name: String,
    pub(crate) language: String,
    pub(crate) features: Vec<String>,
    pub(crate) span: Span,
    /// The edition that it has been cut down to.
    pub(crate) edition: Option<Edition>,
    pub(super) rules: Vec<Rule>,
    /// The rule of the program, and then those of the definitions, whose names are the words they define.
    pub(super) roots: Vec<usize>,
}

#[derive(Clone)]
pub(super) struct Rule {
    pub(super) name: String,
    /// From the plainest to the most unusual.
    pub(super) alternatives: Vec<Alternative>,
    /// The alternative that comes to an end in the fewest choices.
    pub(super) smallest: usize,
}

#[derive(Clone, PartialEq)]
pub(super) struct Alternative {
    /// As it is written, without its range of editions.
    pub(super) text: String,
    pub(super) parts: Vec<Part>,
    span: Span,
}

#[derive(Clone, PartialEq)]
pub(super) enum Part {
    Text(String),
    Rule {
        rule: usize,
        times: RangeInclusive<u32>,
    },
    /// The place for the definitions that the program needs.
    Definitions,
}

/// What a grammar's files say.
#[derive(Default)]
pub(super) struct Source {
    pub(super) language: String,
    pub(super) features: Vec<String>,
    pub(super) span: Span,
    pub(super) rules: BTreeMap<String, Vec<String>>,
    pub(super) definitions: BTreeMap<String, String>,
}

impl Grammar {
    pub(super) fn new(name: &str, source: Source) -> Result<Self, String> {
        let names: Vec<&str> = source.rules.keys().map(String::as_str).collect();
        let start =
            names.binary_search(&START).map_err(|_| format!("there is no rule `{START}`"))?;
        if let Some(word) =
            source.definitions.keys().find(|word| word.is_empty() || !word.chars().all(is_in_word))
        {
            return Err(format!("the definition `{word}` needs a name of letters, digits and `_`"));
        }
        let rules = source.rules.iter().map(|(name, texts)| (name, texts.as_slice()));
        let definitions =
            source.definitions.iter().map(|(word, text)| (word, std::slice::from_ref(text)));
        let rules = rules.chain(definitions).map(|(name, texts)| {
            let alternatives =
                texts.iter().map(|text| Alternative::parse(text, &names)).collect::<Result<_, _>>();
            let alternatives = alternatives.map_err(|cause| format!("in `{name}`, {cause}"))?;
            Ok(Rule { name: name.clone(), alternatives, smallest: 0 })
        });
        let mut rules = rules.collect::<Result<Vec<_>, String>>()?;
        let ends = find_smallest(&mut rules);
        if let Some((Rule { name, .. }, _)) = rules.iter().zip(ends).find(|(_, ends)| !ends) {
            return Err(format!(
                "`{name}` has no alternative that ends within {MAX_SMALLEST_SIZE} choices"
            ));
        }
        if source.span.is_empty() {
            return Err("its `since` is after its `until`".to_owned());
        }
        let roots = std::iter::once(start).chain(names.len()..rules.len()).collect();
        Ok(Self {
            name: name.to_owned(),
            language: source.language,
            features: source.features,
            span: source.span,
            edition: None,
            rules,
            roots,
        })
    }

    /// What is left of it in `edition`, if it has a program there.
    pub(crate) fn in_edition(&self, edition: Edition) -> Option<Self> {
        let mut rules = self.rules.clone();
        for rule in &mut rules {
            rule.alternatives.retain(|alternative| alternative.span.contains(edition));
        }
        let ends = find_smallest(&mut rules);
        let is_left = |part: &Part| !matches!(part, Part::Rule { rule, .. } if !ends[*rule]);
        for Rule { alternatives, .. } in &mut rules {
            alternatives
                .retain(|it| it.parts.iter().filter_map(Part::required_rule).all(|it| ends[it]));
            alternatives.iter_mut().for_each(|alternative| alternative.parts.retain(is_left));
        }
        find_smallest(&mut rules);
        let roots = self.roots.iter().copied().filter(|&rule| ends[rule]).collect();
        (self.span.contains(edition) && ends[self.roots[0]]).then(|| Self {
            edition: Some(edition),
            rules,
            roots,
            ..self.clone()
        })
    }

    pub(crate) fn knows_editions(&self) -> bool {
        let mut alternatives = self.rules.iter().flat_map(|rule| &rule.alternatives);
        !self.span.is_all() || alternatives.any(|alternative| !alternative.span.is_all())
    }

    /// The request to run `source` in this grammar's dialect.
    pub(crate) fn program(&self, source: String) -> Program {
        let mut program = Program::new(&self.language, self.features.clone(), source);
        program.edition = self.edition.map(|edition| edition.to_string());
        program
    }

    /// What `--feature` chooses it by: its features, or else its plain language.
    pub(crate) fn groups(&self) -> &[String] {
        if self.features.is_empty() { std::slice::from_ref(&self.language) } else { &self.features }
    }
}

impl Rule {
    /// The alternatives, less those that repeat their neighbour to gain weight.
    pub(super) fn distinct_choices(&self) -> impl Iterator<Item = usize> {
        let all = &self.alternatives;
        (0..all.len()).filter(|&choice| choice == 0 || all[choice] != all[choice - 1])
    }
}

impl Alternative {
    fn parse(text: &str, names: &[&str]) -> Result<Self, String> {
        let first = text.strip_prefix('«').and_then(|rest| rest.split_once('»'));
        let is_name = |word: &str| names.contains(&word.trim_end_matches(['?', '*', '+']));
        let is_range = |word: &str| word.contains(' ') || word.parse::<Edition>().is_ok();
        let (span, text) = match first.filter(|(word, _)| is_range(word) && !is_name(word)) {
            Some((range, rest)) => (range.parse()?, rest.strip_prefix(' ').unwrap_or(rest)),
            None => (Span::default(), text),
        };
        Ok(Self { text: text.to_owned(), parts: parts(text, names)?, span })
    }

    /// Whether it does more than join other rules.
    pub(super) fn has_words(&self) -> bool {
        self.parts.iter().any(|part| matches!(part, Part::Text(text) if !text.trim().is_empty()))
    }
}

impl Part {
    pub(super) fn required_rule(&self) -> Option<usize> {
        match self {
            Self::Rule { rule, times } if *times.start() > 0 => Some(*rule),
            _ => None,
        }
    }
}

pub(super) fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn parts(text: &str, names: &[&str]) -> Result<Vec<Part>, String> {
    let mut pieces = text.split('«');
    let mut parts = Vec::from_iter(pieces.next().map(|text| Part::Text(text.to_owned())));
    for piece in pieces {
        let (reference, text) = piece.split_once('»').ok_or("a `«` has no `»`")?;
        let (name, times) = match reference
            .split_at(reference.floor_char_boundary(reference.len().saturating_sub(1)))
        {
            (name, "?") => (name, 0..=1),
            (name, "*") => (name, 0..=MAX_REPETITIONS),
            (name, "+") => (name, 1..=MAX_REPETITIONS),
            _ => (reference, 1..=1),
        };
        parts.push(match names.binary_search(&name) {
            Ok(rule) => Part::Rule { rule, times },
            Err(_) if reference == DEFINITIONS => Part::Definitions,
            Err(_) => {
                return Err(format!(
                    "there is no rule `{name}`{}",
                    did_you_mean(name, names.iter().copied())
                ));
            }
        });
        parts.push(Part::Text(text.to_owned()));
    }
    parts.retain(|part| *part != Part::Text(String::new()));
    Ok(parts)
}

/// Sets each rule's `smallest`, and says for each whether it can come to an end.
fn find_smallest(rules: &mut [Rule]) -> Vec<bool> {
    let mut sizes = vec![MAX_SMALLEST_SIZE + 1; rules.len()];
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for (index, rule) in rules.iter_mut().enumerate() {
            let size_of = |part: &Part| part.required_rule().map_or(0, |rule| sizes[rule]);
            let options =
                rule.alternatives.iter().map(|it| 1 + it.parts.iter().map(size_of).sum::<usize>());
            if let Some((size, choice)) = options.zip(0..).min() {
                rule.smallest = choice;
                has_changed |= size < sizes[index];
                sizes[index] = sizes[index].min(size);
            }
        }
    }
    sizes.into_iter().map(|size| size <= MAX_SMALLEST_SIZE).collect()
}
