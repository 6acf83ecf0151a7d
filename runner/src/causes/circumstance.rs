//! Groups failures without a message by where they happen.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet};
use std::fmt;

use super::symptom::Symptom;
use super::{Group, Judged};
use crate::suite::{Case, Row};
use crate::text::visible;

/// Something that cases have in common. Of two that explain as much, the earlier is named.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Circumstance<'a> {
    Anywhere,
    Rule(&'a str),
    /// They cite no rule, and stand in one file.
    File(&'a str),
    Table(&'a str),
    /// A row or a column of a table.
    Line {
        table: &'a str,
        operand: Operand<'a>,
    },
    /// The same operand, in any table.
    Operand(Operand<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Operand<'a> {
    name: &'a str,
    text: &'a str,
    /// Nothing, if it may fill any.
    hole: Option<&'a str>,
}

/// A kind of difference in a circumstance: a guess at one cause.
type Suspect<'a> = (Circumstance<'a>, &'a str);

/// The kind of a whole row or column that fails in several ways.
const MIXED: &str = "various differences";
const MAX_OPERAND_BYTES: usize = 40;

pub(super) fn groups(failures: &[(usize, Symptom)], cases: &[Judged<'_>]) -> Vec<Group> {
    if failures.is_empty() {
        return Vec::new();
    }
    let passes = passes(cases);
    let mut suspects: BTreeMap<Suspect<'_>, Vec<usize>> = BTreeMap::new();
    for (position, Symptom { kind, is_pervasive, .. }) in failures {
        if *is_pervasive {
            suspects.entry((Circumstance::Anywhere, kind)).or_default().push(*position);
            continue;
        }
        for circumstance in circumstances(cases[*position].0) {
            suspects.entry((circumstance, kind)).or_default().push(*position);
            if matches!(circumstance, Circumstance::Line { .. })
                && !passes.contains_key(&circumstance)
            {
                suspects.entry((circumstance, MIXED)).or_default().push(*position);
            }
        }
    }
    let describe = |((circumstance, kind), members): (Suspect<'_>, Vec<usize>)| {
        let title = match circumstance {
            Circumstance::Rule(rule) => format!("{kind} under {rule}"),
            Circumstance::Table(table) => format!("{kind} in the table {table}"),
            Circumstance::Line { table, operand } => format!("{kind} in {table}, with {operand}"),
            Circumstance::Operand(operand) => format!("{kind} with {operand}"),
            Circumstance::Anywhere | Circumstance::File("") => kind.to_owned(),
            Circumstance::File(file) => format!("{kind} in {file}"),
        };
        let rule = match circumstance {
            Circumstance::Rule(rule) => Some(rule.to_owned()),
            _ => None,
        };
        Group { title: visible(title), kind: visible(kind), rule, members }
    };
    convict(suspects, &passes).into_iter().map(describe).collect()
}

impl fmt::Display for Operand<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, text, hole } = *self;
        let is_telling = (1..=MAX_OPERAND_BYTES).contains(&text.len()) && !text.contains("{{");
        let text = if is_telling && text != name { format!(" ({text})") } else { String::new() };
        write!(
            formatter,
            "{} {name}{text}",
            hole.map_or("the operand".into(), |it| format!("{it} ="))
        )
    }
}

fn circumstances(case: &Case) -> BTreeSet<Circumstance<'_>> {
    let mut all: BTreeSet<_> = case.covers.iter().map(|rule| Circumstance::Rule(rule)).collect();
    let Some(Row { table, operands }) = &case.row else {
        all.extend(all.is_empty().then(|| Circumstance::File(case.stem_and_name().0)));
        return all;
    };
    all.insert(Circumstance::Table(table));
    for it in operands {
        let operand = Operand { name: &it.name, text: &it.text, hole: Some(&it.hole) };
        all.insert(Circumstance::Line { table, operand });
        all.insert(Circumstance::Operand(Operand { hole: None, ..operand }));
    }
    all
}

/// How many cases pass in each circumstance.
fn passes<'a>(cases: &[Judged<'a>]) -> HashMap<Circumstance<'a>, usize> {
    let passed = cases.iter().filter(|(_, verdict)| verdict.status.is_pass());
    let mut counts = HashMap::new();
    for circumstance in passed.flat_map(|&(case, _)| circumstances(case)) {
        *counts.entry(circumstance).or_default() += 1;
    }
    counts
}

/// Takes the strongest suspect with its failures, then the strongest for the rest, and so on.
fn convict<'a>(
    suspects: BTreeMap<Suspect<'a>, Vec<usize>>,
    passes: &HashMap<Circumstance<'_>, usize>,
) -> Vec<(Suspect<'a>, Vec<usize>)> {
    let rank = |suspect: Suspect<'a>, members: Vec<usize>| {
        let passes = passes.get(&suspect.0).copied().unwrap_or(0);
        // Failures of several kinds are more often a coincidence.
        let doubt = if suspect.1 == MIXED { 2 } else { 0 };
        (strength(members.len(), passes) * 10 / (10 + doubt), Reverse(suspect), members)
    };
    let mut queue: BinaryHeap<_> =
        suspects.into_iter().map(|(suspect, members)| rank(suspect, members)).collect();
    let (mut explained, mut convicted) = (HashSet::new(), Vec::new());
    while let Some((_, Reverse(suspect), mut members)) = queue.pop() {
        let before = members.len();
        members.retain(|position| !explained.contains(position));
        if members.len() == before {
            explained.extend(members.iter().copied());
            convicted.push((suspect, members));
        } else if !members.is_empty() {
            queue.push(rank(suspect, members));
        }
    }
    convicted
}

/// The number of failures, less for each case that passes in the same circumstance. In thousandths.
fn strength(failures: usize, passes: usize) -> u64 {
    let share = failures as f64 / (failures + passes) as f64;
    (failures as f64 * share.sqrt() * 1000.0) as u64
}
