//! An item of `cases`.

use schemars::JsonSchema;
use serde::Deserialize;

use super::expect::ExpectEntry;
use super::{Shared, by_edition, label, within};
use crate::edition::Edition;
use crate::seconds::Seconds;
use crate::suite::yaml::{Bases, Entries, Key, Merge, merges};
use crate::suite::{Case, Stage, Written};

/// A program and what it must do.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "a case with `name`, `program` and `expect`")]
#[schemars(extend("anyOf" = [{"required": ["name", "program"]}, {"required": ["<<"]}]))]
pub(super) struct CaseEntry {
    /// The last part of the case's id, unique in this file.
    name: Key<String>,
    /// The names or ids that it had before.
    was: Key<Vec<String>>,
    /// The language of this program, in place of the file's.
    language: Key<String>,
    /// The features that this case needs, in place of the file's.
    features: Key<Vec<String>>,
    /// The first edition in which it applies.
    since: Key<Edition>,
    /// The last edition in which it applies.
    until: Key<Edition>,
    /// Like `since`, but `castiron record` moves it back when it records an earlier edition.
    recorded_since: Key<Edition>,
    /// Its own time limit, in seconds.
    timeout: Key<Seconds>,
    /// The ids of the rules that it tests.
    covers: Key<Vec<String>>,
    /// The ids of the spec's examples that it shows.
    examples: Key<Vec<String>>,
    /// The source text.
    program: Key<String>,
    /// What the program must do. What is not expected must not happen.
    expect: Key<ExpectEntry>,
    /// What is different from an edition on, until the next that is listed.
    changes: Key<Entries<ChangeEntry>>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

/// A key that is left out stays as it was in the edition before.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "a change with `expect` or `covers`")]
struct ChangeEntry {
    covers: Key<Vec<String>>,
    expect: Key<ExpectEntry>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

merges!(CaseEntry: name, was, language, features, since, until, recorded_since, timeout, covers, examples, program, expect, changes);
merges!(ChangeEntry: covers, expect);

impl CaseEntry {
    pub(super) fn into_case(self, shared: &mut Shared<'_>) -> Result<Case, String> {
        let name = label("the case's name", self.name.required("the case", "name")?)?;
        let span = within(shared.span, self.since.0, self.until.0)?;
        let mut case = shared.case(&name, self.features.0, span)?;
        if let Some(language) = self.language.0 {
            case.language = label("the language", language)?;
        }
        case.program = shared.joined(&self.program.required("the case", "program")?);
        case.examples = self.examples.or_default();
        case.timeout = self.timeout.0;
        let former_ids = self.was.or_default().into_iter().map(|name| shared.former_id(name));
        case.was = former_ids.collect::<Result<_, _>>()?;
        case.per_edition |= self.changes.0.is_some() || self.recorded_since.0.is_some();
        case.written = match (self.recorded_since.0, &self.expect.0, &self.changes.0) {
            (None, None, None) => Written::Never,
            (Some(edition), ..) => Written::Since(edition),
            (None, ..) => Written::Always,
        };

        let expect = self.expect.or_default().into_expectation()?;
        let mut stage = Stage { covers: self.covers.or_default(), expect, ..Stage::default() };
        let mut stages = Vec::new();
        for (edition, change) in by_edition(self.changes.or_default().0)? {
            let next = change.merged().after(&stage, edition);
            let next = next.map_err(|cause| format!("in the change of {edition}, {cause}"))?;
            stages.push(std::mem::replace(&mut stage, next));
        }
        stages.push(stage);
        case.set_stages(stages);
        Ok(case)
    }
}

impl ChangeEntry {
    fn after(self, previous: &Stage, edition: Edition) -> Result<Stage, String> {
        let expect = self.expect.0.map(ExpectEntry::into_expectation).transpose()?;
        Ok(Stage {
            since: Some(edition),
            covers: self.covers.0.unwrap_or_else(|| previous.covers.clone()),
            optional: false,
            expect: expect.unwrap_or_else(|| previous.expect.clone()),
        })
    }
}
