//! `castiron check`.

use std::collections::BTreeSet;

use clap::Args;

use super::arguments::SuiteOptions;
use crate::console;
use crate::exit::{Exit, Failure};
use crate::problem::{Problem, Problems};
use crate::suite::{Case, Location, Suite, uncited, without_rules};
use crate::text::{counted, meant};

/// Check that the case files are valid, and that every rule and example has a case
///
/// Your own cases need not cover the bundled spec: with --cases, coverage is demanded only together
/// with --spec.
#[derive(Args)]
#[command(after_help = "Example:\n  castiron check --cases cases --spec spec")]
pub(super) struct Arguments {
    #[command(flatten)]
    suite: SuiteOptions,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let location = self.suite.location();
        let Suite { cases, spec, .. } = Suite::load(&location)?;
        let valid = format!("{} valid", counted(cases.len(), "case"));
        let is_bundled = location.cases.is_empty();
        if !is_bundled && location.spec.is_none() {
            let bundled = Suite::load(&Location::default())?.cases;
            near_misses(&cases, &bundled).into_iter().for_each(console::print_warning);
            console::print(&format!("{valid}; give --spec to check that they cover a spec\n"))?;
            return Ok(Exit::Success);
        }
        let mut gaps = uncited(&cases, &spec);
        if is_bundled {
            gaps.extend(without_rules(&cases, &spec));
        }
        if let Err(gaps) = Problems::check(gaps) {
            console::print_error(gaps);
            return Ok(Exit::Findings);
        }
        let (rules, examples) =
            (counted(spec.rules.len(), "rule"), counted(spec.examples.len(), "example"));
        console::print(&format!("{valid}; {rules} and {examples}, all covered\n"))?;
        Ok(Exit::Success)
    }
}

/// The languages and features that are nearly those of `bundled`. Their cases would be skipped.
fn near_misses(cases: &[Case], bundled: &[Case]) -> Vec<Problem> {
    let known: BTreeSet<&str> = bundled.iter().flat_map(Case::needs).collect();
    let mut seen = known.clone();
    let needs = cases.iter().flat_map(|case| case.needs().map(move |name| (case, name)));
    let doubt = |(case, name): (&Case, &str)| {
        let near = meant(name, known.iter().copied())?;
        Some(Problem::at(&case.file, case.line, format!("did you mean `{near}` for `{name}`?")))
    };
    needs.filter(|(_, name)| seen.insert(name)).filter_map(doubt).collect()
}
