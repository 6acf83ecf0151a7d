//! `castiron record`.

use std::collections::BTreeSet;

use clap::Args;

use super::arguments::{
    EditionOption, JobsOption, SelectionOptions, SuiteOptions, TargetOptions, choose,
};
use crate::exit::{Exit, Failure};
use crate::problem::Problems;
use crate::record::{self, Account, Alteration, Messages, Sighting};
use crate::suite::{Editions, Expectation, Selection, Suite, outcome};
use crate::text::{counted, visible, visible_within};
use crate::{console, interrupt};

const MAX_OUTCOME_BYTES: usize = 100;

/// Write what an implementation does into case files, as the expectation for its edition
///
/// An expectation holds until the next edition that has one, so record the earliest engine first.
#[derive(Args)]
#[command(after_help = "Example:
  castiron record --cases my-cases --adapter php

Exit status: 0 if every case was recorded, 1 if some were not, 2 if a file could not be written.")]
pub(super) struct Arguments {
    #[command(flatten)]
    edition: EditionOption,
    #[command(flatten)]
    jobs: JobsOption,
    /// Which messages of diagnostics and errors to write
    #[arg(long, value_name = "WHICH", value_enum, default_value_t)]
    messages: Messages,
    #[command(flatten)]
    selection: SelectionOptions,
    #[command(flatten)]
    suite: SuiteOptions,
    #[command(flatten)]
    target: TargetOptions,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let selection = self.selection.selection()?;
        let suite = self.load(&selection)?;
        let (mut driver, _adapter_files) = self.target.start()?;
        driver.assume(selection.features.iter());
        let editions = self.edition.choose(&suite, Some(&driver))?;
        let sightings = record::observe(&suite.cases, &editions, &driver, self.jobs.count())?;
        if interrupt::was_requested() {
            console::print_error("interrupted; no file was changed");
            return Ok(Exit::Interrupted);
        } else if sightings.is_empty() {
            let cause = "nothing was recorded: no selected case is of the implementation's \
                         languages, features and edition";
            return Err(Failure::Usage(cause.to_owned()));
        }
        let (mut account, mut problems) = (Account::default(), Vec::new());
        for file in sightings.chunk_by(|one, other| one.case.file == other.case.file) {
            let recorded = account.record(file, &editions, self.messages);
            problems.extend(recorded.err().into_iter().flat_map(|Problems(found)| found));
        }
        console::print(&report(&account, &sightings, &editions))?;
        account.refusals.iter().for_each(console::print_warning);
        Problems::check(problems)?;
        Ok(Exit::success_if(account.refusals.is_empty()))
    }

    fn load(&self, selection: &Selection) -> Result<Suite, Failure> {
        let location = self.suite.location();
        if location.cases.is_empty() {
            return Err(Failure::Usage(
                "give the case files to write into with --cases".to_owned(),
            ));
        } else if !self.target.is_named() {
            let cause = "name the implementation to record with --adapter, --impl or --exec";
            return Err(Failure::Usage(cause.to_owned()));
        }
        let mut suite = Suite::load_to_record(&location)?;
        choose(selection, &mut suite)?;
        // Each edition is recorded, whether or not a file speaks of editions yet.
        suite.cases.iter_mut().for_each(|case| case.per_edition = true);
        Ok(suite)
    }
}

fn report(account: &Account, sightings: &[Sighting<'_>], editions: &Editions) -> String {
    let brief = |expect: &Expectation| match outcome::gist(expect) {
        gist if gist.is_empty() => "nothing".to_owned(),
        gist => visible_within(gist, MAX_OUTCOME_BYTES),
    };
    let mut text = String::new();
    for Alteration { id, edition, old, new } in &account.alterations {
        let edition = edition.map(|edition| format!(" in {edition}")).unwrap_or_default();
        let old = old.as_ref().map(|old| format!("{} → ", brief(old))).unwrap_or_default();
        text += &format!("recorded {}{edition}: {old}{}\n", visible(id), brief(new));
    }
    text.extend(account.dropped.iter().map(|stray| format!("dropped {stray}\n")));

    let ran: BTreeSet<&str> = sightings.iter().map(|it| it.case.id.as_str()).collect();
    let altered: BTreeSet<&str> = account.alterations.iter().map(|it| it.id.as_str()).collect();
    let languages = editions.0.iter().map(|(language, choice)| {
        let numbers: Vec<String> = choice.judged.iter().map(ToString::to_string).collect();
        format!(" as {} {}", visible(language), numbers.join(", "))
    });
    let languages = languages.collect::<Vec<_>>().join(" and");
    format!("{text}{} ran{languages}; {} altered\n", counted(ran.len(), "case"), altered.len())
}
