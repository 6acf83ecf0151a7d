//! Several runs side by side. The site, the summary and the badges are three views of this.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::score::{self, Score};
use super::{editions, names};
use crate::causes;
use crate::driver::names_in;
use crate::edition::Edition;
use crate::results::{CaseResult, Results, Tally, by_group};
use crate::suite::Case;

/// The subject of a plain case whose file names none, where others do.
const OTHER_SUBJECT: &str = "other";

/// Whether a case counts towards a score when it is run in an edition.
pub(super) type Concern<'a> = &'a dyn Fn(&Case, Option<Edition>) -> bool;

pub(crate) struct Matrix<'a> {
    pub(super) runs: Vec<Run<'a>>,
    /// Each plain language, and then each feature.
    pub(super) groups: Vec<Group<'a>>,
    /// Every case that some run has, in suite order, as the first of them describes it.
    pub(super) cases: Vec<&'a Case>,
    pub(super) breakdowns: Vec<Breakdown<'a>>,
    /// The editions of all languages, in order.
    pub(super) editions: Vec<Edition>,
}

/// The plain cases of a language, by subject.
pub(super) struct Breakdown<'a> {
    pub(super) language: &'a str,
    pub(super) subjects: BTreeMap<&'a str, Vec<&'a Case>>,
}

pub(super) struct Run<'a> {
    pub(super) results: &'a Results,
    pub(super) label: String,
    pub(super) slug: String,
    /// A score for each of the matrix's groups.
    pub(super) scores: Vec<Score>,
    pub(super) overall: Score,
    /// Its failures, known ones too.
    pub(super) causes: Vec<causes::Group>,
    /// The marks that every score of this run carries.
    caveats: Vec<String>,
    by_id: HashMap<&'a str, &'a CaseResult>,
}

pub(super) struct Group<'a> {
    pub(super) name: &'a str,
    pub(super) label: String,
    pub(super) slug: String,
}

impl<'a> Matrix<'a> {
    pub(crate) fn new(all: &'a mut [Results]) -> Self {
        describe_bare_cases(all);
        let all = &*all;
        let groups = groups(all);
        let labels = names::labels(all);
        let named = names::slugs(&labels).into_iter().zip(labels);
        let run = |(results, (slug, label))| Run::new(results, label, slug, &groups);
        let runs = all.iter().zip(named).map(run).collect();

        let mut seen = HashSet::new();
        let mut cases: Vec<&Case> = every_case(all).filter(|case| seen.insert(&case.id)).collect();
        cases.sort_by_key(|case| case.index);
        let (breakdowns, editions) = (breakdowns(&cases), every_edition(all, &cases));
        Self { runs, groups, cases, breakdowns, editions }
    }

    pub(super) fn subject_of(&self, case: &'a Case) -> Option<&'a str> {
        let is_broken_down = self.breakdowns.iter().any(|it| it.language == case.language);
        let other = (is_broken_down && case.features.is_empty()).then_some(OTHER_SUBJECT);
        case.subject.as_deref().or(other)
    }

    /// Why the runs' numbers cannot be compared, if they cannot.
    pub(super) fn warning(&self) -> Option<&'static str> {
        let differ = |pair: &[Run<'_>]| !pair[0].results.suite.is_same_as(&pair[1].results.suite);
        let warning = "The suites differ between these runs, so their rates count different cases.";
        self.runs.windows(2).any(differ).then_some(warning)
    }
}

impl<'a> Run<'a> {
    fn new(results: &'a Results, label: String, slug: String, groups: &[Group<'_>]) -> Self {
        let caveats = score::caveats(results);
        let mut members: HashMap<&str, Vec<&CaseResult>> = HashMap::new();
        for (name, cases) in by_group(&results.cases) {
            members.entry(name).or_default().extend(cases);
        }
        let score = |group: &Group<'_>| {
            let cases = members.get(group.name).map_or(&[][..], Vec::as_slice);
            let is_declared = is_declared(results, group.name);
            let is_out = |it: &&CaseResult| results.run.editions.of(&it.case).is_empty();
            if is_declared != Some(false) && !cases.is_empty() && cases.iter().all(is_out) {
                return Score::outside_the_edition();
            }
            let score = Score::new(&Tally::of(cases.iter().copied()), is_declared, &caveats);
            Score { edition: editions::label(results, cases.iter().copied()), ..score }
        };
        let scores: Vec<Score> = groups.iter().map(score).collect();

        // Only the run's own groups count, so that its badge is the same beside any other run.
        let own = groups.iter().zip(&scores).filter(|(group, _)| members.contains_key(group.name));
        let implemented = own.filter(|(_, score)| score.is_implemented()).count();
        let mut overall = Score::new(&Tally::of(&results.cases), None, &caveats);
        if overall.counted > 0 && implemented < members.len() {
            overall.caveats.insert(0, format!("{implemented} of {} features", members.len()));
        }
        overall.edition = editions::label(results, &results.cases);
        let causes = causes::group(&causes::judged(results));
        Self { results, label, slug, scores, overall, causes, caveats, by_id: results.by_id() }
    }

    /// Its score on those of `cases` that count in an edition that it is judged by.
    pub(super) fn score(&self, cases: &[&Case], concerns: Concern<'_>) -> Score {
        let counts = |CaseResult { case, .. }: &&CaseResult| {
            self.results.run.editions.of(case).into_iter().any(|edition| concerns(case, edition))
        };
        let (counted, others): (Vec<_>, Vec<_>) =
            cases.iter().filter_map(|case| self.result(case)).partition(counts);
        if counted.is_empty() && !others.is_empty() {
            return Score::outside_the_edition();
        }
        Score::new(&Tally::of(counted), None, &self.caveats)
    }

    /// What it was judged by, unless its label says that.
    pub(super) fn edition_beside_label(&self) -> Option<&str> {
        self.overall.edition.as_deref().filter(|edition| !self.label.contains(edition))
    }

    pub(super) fn result(&self, case: &Case) -> Option<&'a CaseResult> {
        self.by_id.get(case.id.as_str()).copied()
    }
}

fn is_declared(results: &Results, group: &str) -> Option<bool> {
    let identity = &results.implementation;
    (!identity.languages.is_empty()).then(|| names_in(identity).any(|name| name == group))
}

fn groups(all: &[Results]) -> Vec<Group<'_>> {
    let sorted: BTreeSet<(bool, &String)> = every_case(all)
        .flat_map(|case| case.groups().iter().map(|name| (!case.features.is_empty(), name)))
        .collect();
    let mut seen = HashSet::new();
    let names: Vec<&String> =
        sorted.into_iter().map(|(_, name)| name).filter(|name| seen.insert(*name)).collect();
    let labels: Vec<String> = names.iter().map(|name| names::shown(name)).collect();
    let slugs = names::slugs(&labels);
    let named = names.into_iter().zip(labels).zip(slugs);
    named.map(|((name, label), slug)| Group { name, label, slug }).collect()
}

fn breakdowns<'a>(cases: &[&'a Case]) -> Vec<Breakdown<'a>> {
    let mut languages: BTreeMap<&str, BTreeMap<&str, Vec<&Case>>> = BTreeMap::new();
    for &case in cases.iter().filter(|case| case.features.is_empty()) {
        let subject = case.subject.as_deref().unwrap_or(OTHER_SUBJECT);
        languages.entry(&case.language).or_default().entry(subject).or_default().push(case);
    }
    let several = languages.into_iter().filter(|(_, subjects)| subjects.len() > 1);
    several.map(|(language, subjects)| Breakdown { language, subjects }).collect()
}

/// Where no spec lists a language's editions, they are those that its runs and cases name.
fn every_edition(all: &[Results], cases: &[&Case]) -> Vec<Edition> {
    let choices = all.iter().flat_map(|results| results.run.editions.0.values());
    let mut editions = BTreeSet::from_iter(choices.flat_map(|it| it.all.iter().chain(&it.judged)));
    for case in cases {
        let stages = case.history.iter().map(|stage| &stage.since);
        editions.extend(stages.chain([&case.span.since]).flatten());
    }
    editions.into_iter().copied().collect()
}

/// A results file may give no more of a case than its id. Then another file's description of that
/// id stands in, or else the id's first folder serves as its feature.
fn describe_bare_cases(all: &mut [Results]) {
    let bare: HashSet<&String> =
        every_case(all).filter(|case| case.is_bare()).map(|case| &case.id).collect();
    let described: HashMap<String, Case> = every_case(all)
        .filter(|case| !case.is_bare() && bare.contains(&case.id))
        .map(|case| (case.id.clone(), case.clone()))
        .collect();
    let cases = all.iter_mut().flat_map(|results| &mut results.cases).map(|it| &mut it.case);
    for case in cases.filter(|case| case.is_bare()) {
        if let Some(description) = described.get(&case.id) {
            case.clone_from(description);
        } else {
            let folder = case.stem_and_name().0.split('/').find(|part| !part.is_empty());
            case.language = folder.unwrap_or("cases").to_owned();
        }
    }
}

fn every_case(all: &[Results]) -> impl Iterator<Item = &Case> {
    all.iter().flat_map(|results| &results.cases).map(|result| &result.case)
}
