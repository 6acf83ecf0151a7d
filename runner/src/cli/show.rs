//! `castiron show`.

use clap::Args;

use super::arguments::{EditionOption, SuiteOptions, choose};
use crate::console;
use crate::exit::{Exit, Failure};
use crate::report::entry;
use crate::suite::{Case, Selection, Suite};
use crate::text::{counted, visible};

/// Print a case: its program, what it expects, and the rules that it covers
///
/// For the id of a rule or an example, print that and the ids of its cases. Without --edition, all
/// editions are shown.
#[derive(Args)]
#[command(after_help = "Examples:
  castiron show closures
  castiron show cast-hints.9
  castiron show ID --program > case.php")]
pub(super) struct Arguments {
    /// The id of a case, a rule or an example; a part of a case's id, or a glob, shows every case that it matches
    id: String,
    /// Print the case's bare program, and nothing else
    #[arg(long)]
    program: bool,
    #[command(flatten)]
    edition: EditionOption,
    #[command(flatten)]
    suite: SuiteOptions,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let mut selection = Selection { filters: vec![self.id.clone()], ..Selection::default() };
        let mut suite = Suite::load_for(&self.suite.location(), &selection)?;
        let editions = self.edition.choose(&suite, None)?;
        let is_asked = self.edition.edition.is_some();
        if suite.spec.rule(&self.id).is_some() || suite.spec.example(&self.id).is_some() {
            selection = Selection { rules: vec![self.id.clone()], ..Selection::default() };
            suite.cases.retain(|case| selection.is_cited(case, case.ever_covers(), &suite.spec));
        } else {
            selection.exact = suite.cases.iter().flat_map(Case::ids).any(|id| id == self.id);
            choose(&selection, &mut suite)?;
        }
        if self.program {
            return self.print_program(&suite.cases);
        }
        let Suite { mut cases, spec, .. } = suite;
        if is_asked {
            let viewed = |case: Case| {
                let edition = editions.first_for(&case);
                case.in_edition(edition)
            };
            cases = cases.into_iter().map(viewed).collect();
        }
        let text = if let Some(rule) = spec.rule(&self.id) {
            let edition = cases.iter().find_map(|case| case.edition).or(self.edition.edition);
            cases.retain(|case| {
                !is_asked || case.applies_in(case.edition) && case.covers.contains(&rule.id)
            });
            entry::rule(rule, edition, &cases)
        } else if let Some(example) = spec.example(&self.id) {
            entry::example(example, &cases, &spec)
        } else {
            cases.iter().map(|case| entry::case(case, &spec)).collect::<Vec<_>>().join("\n")
        };
        console::print(&text)?;
        Ok(Exit::Success)
    }

    fn print_program(&self, cases: &[Case]) -> Result<Exit, Failure> {
        let [case] = cases else {
            let example =
                cases.first().map(|it| format!(", such as {}", it.id)).unwrap_or_default();
            let found = format!("`{}` names {}{example}", self.id, counted(cases.len(), "case"));
            return Err(Failure::Usage(visible(format!("--program needs one case, but {found}"))));
        };
        console::print_bytes(case.program.as_bytes())?;
        Ok(Exit::Success)
    }
}
