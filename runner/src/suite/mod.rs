//! From files to cases.

mod case;
mod case_file;
mod citations;
mod discover;
mod editions;
mod expectation;
mod history;
#[cfg(feature = "cli")]
mod rewrite;
mod select;
mod shard;
#[cfg(feature = "cli")]
mod writer;
pub(crate) mod yaml;

use std::collections::HashMap;
use std::path::PathBuf;

use rayon::prelude::*;
use sha2::{Digest, Sha256};

pub(crate) use case::{Case, Operand, Row, Withdrawn};
pub(crate) use case_file::{CaseFile, label};
pub(crate) use citations::{uncited, without_rules};
pub(crate) use editions::{EditionChoice, Editions, Origin};
pub(crate) use expectation::{Expectation, ExpectedDiagnostic, ExpectedError, ExpectedOutput};
pub(crate) use history::{Stage, Written};
pub(crate) use select::{Selection, glob};
pub(crate) use shard::Shard;
#[cfg(feature = "cli")]
pub(crate) use {case_file::outcome, rewrite::Draft, writer::write};

use crate::problem::{Problem, Problems};
use crate::spec::Spec;
use case_file::Contents;
use discover::Source;

/// The version of every suite but the bundled one.
pub(crate) const CUSTOM_VERSION: &str = "custom";

/// Where the cases and the spec are. The default is the bundled suite.
#[derive(Clone, Debug, Default)]
pub(crate) struct Location {
    pub(crate) cases: Vec<PathBuf>,
    pub(crate) spec: Option<PathBuf>,
}

/// Valid cases in suite order, with the spec that they cite.
#[derive(Debug)]
pub(crate) struct Suite {
    pub(crate) version: String,
    pub(crate) cases: Vec<Case>,
    pub(crate) withdrawn: Vec<Withdrawn>,
    pub(crate) spec: Spec,
}

/// What becomes of a file's contents before they join the suite.
type Preparation = fn(Contents) -> Result<Contents, Problems>;

impl Suite {
    pub(crate) fn load(location: &Location) -> Result<Self, Problems> {
        Self::load_for(location, &Selection::default())
    }

    /// Loads enough for `selection`: where its filters name their files, no other file is read.
    pub(crate) fn load_for(location: &Location, selection: &Selection) -> Result<Self, Problems> {
        let load = |selection| Self::read(location, selection, Contents::recorded);
        let suite = load(selection)?;
        // Another file may hold a former id, or what was meant.
        if selection.idle_filter(&suite).is_some() {
            load(&Selection::default())
        } else {
            Ok(suite)
        }
    }

    /// Loads what has no expectation yet too.
    #[cfg(feature = "cli")]
    pub(crate) fn load_to_record(location: &Location) -> Result<Self, Problems> {
        Self::read(location, &Selection::default(), Ok)
    }

    /// A hash of what the cases say. How the files were saved, and where, makes no difference.
    pub(crate) fn digest(&self) -> String {
        let mut hash = Sha256::new();
        for case in &self.cases {
            let Case { id, language, features, covers, program, expect, optional, .. } = case;
            let content = (id, language, features, covers, program, expect, optional);
            hash.update(serde_json::to_vec(&content).unwrap_or_default());
            // A suite that says nothing of these keeps the digest that it had before them.
            if case.per_edition || case.timeout.is_some() {
                let later = (case.span, &case.history, case.timeout);
                hash.update(serde_json::to_vec(&later).unwrap_or_default());
            }
        }
        let hex: String = hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect();
        format!("sha256:{hex}")
    }

    fn read(
        location: &Location,
        selection: &Selection,
        prepare: Preparation,
    ) -> Result<Self, Problems> {
        let mut sources = discover::sources(&location.cases, selection)?;
        let spec = Spec::load(location.spec.as_deref())?;
        // The bundled cases of a plain language are all in the folder of its name.
        if let [name] = &selection.features[..]
            && location.cases.is_empty()
            && spec.editions(name).is_some()
            && sources.iter().any(|source| source.is_in_folder(name))
        {
            sources.retain(|source| source.is_in_folder(name));
        }
        let load = |source: &Source| {
            let text = source.text()?;
            let mut contents = prepare(case_file::parse(&source.file, &source.stem, &text)?)?;
            citations::resolve(&mut contents.cases, &spec, &text).map(|()| contents)
        };
        let files: Vec<_> = match &sources[..] {
            // Starting the thread pool costs more than a small file does.
            [only] => vec![load(only)],
            many => many.par_iter().map(load).collect(),
        };
        let (mut cases, mut withdrawn, mut problems) = (Vec::new(), Vec::new(), Vec::new());
        for file in files {
            match file {
                Ok(contents) => {
                    cases.extend(contents.cases);
                    withdrawn.extend(contents.withdrawn);
                }
                Err(Problems(found)) => problems.extend(found),
            }
        }
        problems.extend(duplicates(&cases, &withdrawn));
        Problems::check(problems)?;
        for (index, case) in cases.iter_mut().enumerate() {
            case.index = index;
        }
        let version =
            if location.cases.is_empty() { castiron_cases::VERSION } else { CUSTOM_VERSION };
        Ok(Self { version: version.to_owned(), cases, withdrawn, spec })
    }
}

/// The cases whose id another case has or had. Several cases may share a former id.
fn duplicates(cases: &[Case], withdrawn: &[Withdrawn]) -> Vec<Problem> {
    let mut seen = HashMap::with_capacity(cases.len());
    let mut problems = Vec::new();
    for case @ Case { id, file, line, .. } in cases {
        let Some(first): Option<&Case> = seen.insert(id, case) else { continue };
        let cause = if (&first.file, first.line) == (file, *line) {
            format!("duplicate case `{id}`; its file is given twice")
        } else {
            format!("duplicate case `{id}`; it is also at {}:{}", first.file, first.line)
        };
        problems.push(Problem::at(file, *line, cause));
    }
    let former = cases.iter().flat_map(|case| &case.was).chain(withdrawn.iter().map(|it| &it.id));
    problems.extend(former.filter_map(|id| seen.get(id)).map(|Case { id, file, line, .. }| {
        Problem::at(file, *line, format!("`{id}` is in use, but `was` or `withdrawn` names it"))
    }));
    problems
}
