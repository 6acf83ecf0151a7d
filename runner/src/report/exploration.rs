//! What `explore` found: on the terminal, and as a case file.

use std::path::Path;

use castiron_spec::protocol::Identity;

use super::case;
use crate::console::{BAD, CAUTION, FAINT, GOOD, STRONG, paint};
use crate::edition::{Edition, Span};
use crate::explore::{Editions, Exploration, Finding, Grammar, Shrunk};
use crate::results::Side;
use crate::suite::{self, Case};
use crate::text::{counted, visible, visible_within};

const MAX_OTHERS: usize = 5;
const MAX_OTHER_BYTES: usize = 120;

/// A search that has ended.
pub(crate) struct Search<'a> {
    pub(crate) found: &'a Exploration,
    pub(crate) findings: Vec<Finding<'a>>,
    pub(crate) implementation: &'a Identity,
    /// The oracle, unless it is the reference.
    pub(crate) against: Option<&'a Identity>,
    pub(crate) seed: u64,
    pub(crate) grammars: &'a [Grammar],
    pub(crate) editions: &'a Editions<'a>,
    pub(crate) cut_short: Option<String>,
}

impl Search<'_> {
    /// `rerun` gives the command that shows a finding again.
    pub(crate) fn terminal(&self, out: Option<&Path>, rerun: &dyn Fn(&Shrunk) -> String) -> String {
        let mut text = String::new();
        for (name, finding) in self.named_findings() {
            let label = paint(BAD.bold(), "DIFFERS");
            text += &format!(
                "{label} {}\n  {}\n",
                paint(STRONG, visible(&name)),
                self.headline(finding)
            );
            let (case, verdict) =
                (finding.smallest.difference.failed_case(), &finding.smallest.difference.verdict);
            text.extend(verdict.detail.iter().map(|detail| format!("  {detail}\n")));
            text += &case::program_and_behaviour(&case, verdict);
            text += &others(finding);
            let command = visible(rerun(finding.smallest));
            text += &format!("\n  {} {command}\n\n", paint(FAINT, "rerun:"));
        }
        text += &format!("{}\n", visible(self.scope()));
        if let Some(reason) = self.found.passed_over.first() {
            let count = counted(self.found.passed_over.len(), "program");
            let remark =
                format!("{count} did not run on {}. For the first, {reason}", self.oracle());
            text += &format!("{}\n", paint(CAUTION, remark));
        }
        text.extend(self.cut_short.iter().map(|cause| format!("It was cut short: {cause}.\n")));
        let differing = counted(self.found.findings.differing(), "differing program");
        text += &match self.findings.len() {
            0 if self.found.compared == 0 => return text,
            0 => paint(GOOD.bold(), format!("No difference from {}.", self.oracle())),
            count => paint(BAD.bold(), format!("{}, from {differing}.", counted(count, "finding"))),
        };
        let written = out.map(|it| format!(" Written to {}.", visible(it.display().to_string())));
        format!("{text}{}\n", written.unwrap_or_default())
    }

    pub(crate) fn case_file(&self) -> String {
        let header = format!(
            "Found by `castiron explore`. Expected from {}, and not yet reviewed: either side may be wrong.\n{}",
            self.oracle(),
            visible(self.scope())
        );
        let cases = self.named_findings().map(|(id, finding)| {
            let verdict = &finding.smallest.difference.verdict;
            let mut remark = format!("Not reviewed: {}", self.headline(finding));
            remark.extend(verdict.detail.iter().map(|detail| format!("\n{detail}")));
            for diff in &verdict.diffs {
                let actual = diff.lines_of(Side::Actual);
                remark.extend(actual.map(|line| format!("\nactual {}: {line}", diff.part)));
            }
            let span = Span { since: finding.smallest.edition, until: finding.smallest.edition };
            (remark, Case { id, span, ..finding.smallest.difference.failed_case() })
        });
        suite::write(&header, &cases.collect::<Vec<_>>())
    }

    fn named_findings(&self) -> impl Iterator<Item = (String, &Finding<'_>)> {
        let numbered = (1..).zip(&self.findings);
        numbered.map(|(number, it)| (format!("{}-{number}", it.smallest.grammar), it))
    }

    fn headline(&self, Finding { title, smallest, count, .. }: &Finding<'_>) -> String {
        let is_one_of_several = |edition: &Edition| {
            self.grammars.iter().filter_map(|it| it.edition).any(|other| other != *edition)
        };
        let edition = smallest.edition.filter(is_one_of_several);
        let edition = edition.map(|it| format!(", shown in edition {it}")).unwrap_or_default();
        let shrunk = if smallest.is_minimal { "" } else { ", not fully shrunk" };
        format!("{title} ({}{edition}{shrunk})", counted(*count, "program"))
    }

    fn oracle(&self) -> String {
        self.against.map_or("the reference".to_owned(), |oracle| visible(title(oracle)))
    }

    fn scope(&self) -> String {
        let mut names: Vec<&str> = self.grammars.iter().map(|it| it.name.as_str()).collect();
        names.dedup();
        let programs = counted(self.found.compared, "program");
        format!(
            "{}{}: {programs} from seed {} and the grammars {}.",
            title(self.implementation),
            self.editions(),
            self.seed,
            names.join(", ")
        )
    }

    fn editions(&self) -> String {
        let mut editions: Vec<Edition> = self.grammars.iter().filter_map(|it| it.edition).collect();
        editions.sort();
        editions.dedup();
        let names: Vec<String> = editions.iter().map(Edition::to_string).collect();
        let choice = |grammar: &Grammar| self.editions.choice(&grammar.language).ok().flatten();
        let stand_in = self.grammars.iter().find_map(|it| choice(it)?.stand_ins().next());
        match (&editions[..], stand_in) {
            ([], _) => String::new(),
            ([only], Some((named, _))) => format!(", in edition {only}, which stands for {named}"),
            ([only], None) => format!(", in edition {only}"),
            _ => format!(", in the editions {}", names.join(", ")),
        }
    }
}

/// A group is a guess, so some of its other programs show too: the last lines of their own.
fn others(Finding { smallest, others, .. }: &Finding<'_>) -> String {
    let shown: Vec<&str> = smallest.difference.case.program.lines().collect();
    let line = |other: &&Shrunk| {
        let lines = other.difference.case.program.lines();
        let own: Vec<&str> = lines.filter(|line| !shown.contains(line)).collect();
        // Definitions come first, and say least.
        let own = visible_within(own[own.len().saturating_sub(2)..].join(" "), MAX_OTHER_BYTES);
        let label = paint(FAINT, format!("also --only {}:", other.origin));
        (!own.is_empty()).then(|| format!("\n  {label} {own}"))
    };
    let lines: String = others.iter().filter_map(line).take(MAX_OTHERS).collect();
    if lines.is_empty() { lines } else { lines + "\n" }
}

fn title(Identity { name, version, .. }: &Identity) -> String {
    format!("{name} {version}").trim().to_owned()
}
