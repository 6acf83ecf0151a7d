//! `castiron export`.

use std::path::PathBuf;

use clap::Args;

use super::arguments::{EditionOption, SelectionOptions, SuiteOptions};
use super::{reference, transfer};
use crate::console;
use crate::exit::{Exit, Failure};
use crate::phpt::{self, Style};
use crate::suite::Case;

/// Write PHP cases as .phpt files for php-src's run-tests.php
#[derive(Args)]
#[command(after_help = "Example:
  castiron export --edition 8.2 --feature php --out tests && php run-tests.php tests

Exit status: 0 if every PHP case of the edition was written, 1 if some were left out, 2 if none was written.")]
pub(super) struct Arguments {
    /// The folder to write into
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Write tests that need no --INI-- and no other file, for runners other than run-tests.php
    #[arg(long)]
    plain: bool,
    #[command(flatten)]
    edition: EditionOption,
    #[command(flatten)]
    selection: SelectionOptions,
    #[command(flatten)]
    suite: SuiteOptions,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let (mut suite, selection) = self.selection.load(&self.suite)?;
        suite.cases.retain(|case| case.language == phpt::LANGUAGE);
        let nothing =
            if suite.cases.is_empty() { "in PHP" } else { "of this edition; see --edition" };
        let editions = self.edition.choose(&suite, None)?;
        let in_edition = |case: Case| {
            let edition = *editions.of(&case).first()?;
            selection.holds_in(&case, &[edition], &suite.spec).then(|| case.in_edition(edition))
        };
        let cases: Vec<Case> = suite.cases.into_iter().filter_map(in_edition).collect();
        if cases.is_empty() && selection.is_one_of_several_shards() {
            console::print("This shard has no test to write.\n")?;
            return Ok(Exit::Success);
        } else if cases.is_empty() {
            return Err(Failure::Usage(format!("none of the selected cases is {nothing}")));
        }
        let style = Style { is_plain: self.plain, rehearsal: &reference::output_of };
        let left_out = phpt::export(&cases, style, &self.out)?;
        if let Some(edition) = cases[0].edition {
            console::print(&format!("The expectations are those of edition {edition}.\n"))?;
        }
        transfer::conclude(cases.len() - left_out.len(), "test", &self.out, &left_out)
    }
}
