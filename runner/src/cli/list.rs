//! `castiron list`.

use clap::Args;

use super::arguments::{EditionOption, SelectionOptions, SuiteOptions};
use crate::console;
use crate::exit::{Exit, Failure};

/// Print the ids of cases, one a line
///
/// With --edition, only those that apply in it.
#[derive(Args)]
#[command(after_help = "Example:\n  castiron list --feature cast-hints")]
pub(super) struct Arguments {
    #[command(flatten)]
    edition: EditionOption,
    #[command(flatten)]
    selection: SelectionOptions,
    #[command(flatten)]
    suite: SuiteOptions,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let (suite, selection) = self.selection.load(&self.suite)?;
        let editions = self.edition.choose(&suite, None)?;
        let cases = suite.cases.iter().filter(|case| {
            let own = editions.of(case);
            self.edition.edition.is_none()
                || !own.is_empty() && selection.holds_in(case, &own, &suite.spec)
        });
        console::print(&cases.map(|case| format!("{}\n", case.id)).collect::<String>())?;
        Ok(Exit::Success)
    }
}
