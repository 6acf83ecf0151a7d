//! Chooses cases by filter, feature, rule and shard.

use std::collections::BTreeSet;
use std::path::Path;

use globset::{GlobBuilder, GlobMatcher};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Case, Shard, Suite};
use crate::edition::Edition;
use crate::spec::Spec;
use crate::text::{did_you_mean, visible};

/// Which cases of a suite to run. The default is all.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub(crate) struct Selection {
    /// Substrings or globs of ids. A case must match one, if there are any.
    pub(crate) filters: Vec<String>,
    /// Whether each filter is a whole id.
    pub(crate) exact: bool,
    /// Features or plain languages. A case must be of one, if there are any.
    pub(crate) features: Vec<String>,
    /// The one part of the suite to run.
    pub(crate) shard: Option<Shard>,
    /// Substrings or globs of ids that are left out.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) skip: Vec<String>,
    /// The ids of rules or examples. A case must cite one, if there are any.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) rules: Vec<String>,
    /// The ids of the cases that did not pass in an earlier run, if only those are wanted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) failed: Option<BTreeSet<String>>,
}

impl Selection {
    /// Keeps the chosen cases of `suite`, and its withdrawn ids that the filters name.
    ///
    /// A name that matches nothing is an error, as it is likely a typo.
    pub(crate) fn apply(&self, suite: &mut Suite) -> Result<(), String> {
        self.check_names(suite).map_err(visible)?;
        let (filters, skips) = (self.parsed(&self.filters), self.parsed(&self.skip));
        let any_of = |filters: &[Filter<'_>], id: &str| filters.iter().any(|it| it.matches(id));
        let is_wanted = |case: &Case| {
            (filters.is_empty() || case.ids().any(|id| any_of(&filters, id)))
                && !case.ids().any(|id| any_of(&skips, id))
                && (self.features.is_empty()
                    || case.groups().iter().any(|group| self.features.contains(group)))
                && self.is_cited(case, case.ever_covers(), &suite.spec)
        };
        suite.withdrawn.retain(|withdrawn| any_of(&filters, &withdrawn.id));
        if !suite.cases.iter().any(is_wanted) && suite.withdrawn.is_empty() {
            return Err(self.why_none());
        }
        let has_failed = |case: &Case| {
            self.failed.as_ref().is_none_or(|it| case.ids().any(|id| it.contains(id)))
        };
        if let Some(shard) = self.shard {
            suite.cases = shard.take_from(std::mem::take(&mut suite.cases));
        }
        suite.cases.retain(|case| is_wanted(case) && has_failed(case));
        Ok(())
    }

    /// False if the case cites the chosen rules only in other editions than `editions`.
    pub(crate) fn holds_in(&self, case: &Case, editions: &[Option<Edition>], spec: &Spec) -> bool {
        let covers = editions.iter().flat_map(|&edition| case.covers_in(edition));
        editions.is_empty() || self.is_cited(case, covers, spec)
    }

    /// Whether anything but a shard leaves cases out. Shards add up to the whole.
    pub(crate) fn is_filtered(&self) -> bool {
        let lists = [&self.filters, &self.features, &self.skip, &self.rules];
        lists.iter().any(|list| !list.is_empty()) || self.failed.is_some()
    }

    /// Whether other shards may hold all the cases that run.
    pub(crate) fn is_one_of_several_shards(&self) -> bool {
        self.shard.is_some_and(|shard| shard.count > 1)
    }

    pub(crate) fn is_part(&self) -> bool {
        self.is_filtered() || self.shard.is_some()
    }

    /// False if the filters show that no case of the file with this stem can be chosen.
    pub(super) fn may_match_file(&self, stem: &str) -> bool {
        let may_match = |filter: &String| match filter.split_once("::") {
            Some((file, _)) if self.exact => stem == file,
            Some((file, _)) if !is_glob(filter) => stem.ends_with(file),
            _ => true,
        };
        self.filters.is_empty() || self.filters.iter().any(may_match)
    }

    /// The stem of the one file that the chosen case is in, if a lone whole id says so.
    pub(super) fn only_stem(&self) -> Option<&str> {
        match self.filters.as_slice() {
            [id] if self.exact => Some(id.split_once("::")?.0),
            _ => None,
        }
    }

    /// A filter, or one of those to skip, that matches no id that `suite` has or had.
    pub(super) fn idle_filter(&self, suite: &Suite) -> Option<&str> {
        let withdrawn = || suite.withdrawn.iter().map(|it| it.id.as_str());
        let ids = || suite.cases.iter().flat_map(Case::ids).chain(withdrawn());
        let mut filters = self.parsed(&self.filters).into_iter().chain(self.parsed(&self.skip));
        filters.find(|filter| !ids().any(|id| filter.matches(id))).map(|filter| filter.text)
    }

    fn check_names(&self, suite: &Suite) -> Result<(), String> {
        let Suite { cases, spec, .. } = suite;
        let is_citable = |id: &str| spec.rule(id).is_some() || spec.example(id).is_some();
        if let Some(idle) = self.idle_filter(suite) {
            let hint = if Path::new(idle).is_file() {
                "; give a case file with --cases, and put a command's words in quotes".to_owned()
            } else if is_citable(idle) {
                format!("; for the cases that cite it, give --rule {idle}")
            } else {
                did_you_mean(idle, names(cases))
            };
            return Err(format!("no case matches `{idle}`{hint}"));
        }
        let groups: BTreeSet<&str> =
            cases.iter().flat_map(Case::groups).map(String::as_str).collect();
        if let Some(idle) = self.features.iter().find(|feature| !groups.contains(feature.as_str()))
        {
            return Err(format!("no case has the feature `{idle}`{}", did_you_mean(idle, groups)));
        }
        let Some(unknown) = self.rules.iter().find(|id| !is_citable(id)) else { return Ok(()) };
        let ids = spec.rules.iter().map(|it| &it.id).chain(spec.examples.iter().map(|it| &it.id));
        let hint = did_you_mean(unknown, ids.map(String::as_str));
        Err(format!("the spec has no rule or example `{unknown}`{hint}"))
    }

    fn why_none(&self) -> String {
        match (self.skip.is_empty(), self.rules.is_empty()) {
            (true, true) if self.is_filtered() => "no case matches both a filter and a feature",
            (true, true) => "the suite has no cases",
            (true, false) => "none of the chosen cases cites that rule or example",
            (false, _) => "no case is left after --skip",
        }
        .to_owned()
    }

    /// Whether no rule is chosen, or one of `covers` or of the case's examples is.
    pub(crate) fn is_cited<'a>(
        &self,
        case: &Case,
        mut covers: impl Iterator<Item = &'a String>,
        spec: &Spec,
    ) -> bool {
        let rules = || self.rules.iter().filter_map(|id| spec.rule(id));
        self.rules.is_empty()
            || case.examples.iter().any(|id| self.rules.contains(id))
            || covers.any(|id| rules().any(|rule| rule.id == *id))
    }

    fn parsed<'a>(&self, filters: &'a [String]) -> Vec<Filter<'a>> {
        let filter =
            |text: &'a String| Filter { text, exact: self.exact, glob: glob(text).ok().flatten() };
        filters.iter().map(filter).collect()
    }
}

/// `pattern` as a glob over whole ids, if it has a wildcard. `*` crosses `/` and `::`.
pub(crate) fn glob(pattern: &str) -> Result<Option<GlobMatcher>, globset::Error> {
    if !is_glob(pattern) {
        return Ok(None);
    }
    GlobBuilder::new(pattern)
        .backslash_escape(true)
        .build()
        .map(|glob| Some(glob.compile_matcher()))
}

fn is_glob(pattern: &str) -> bool {
    pattern.contains(['*', '?', '[', '{'])
}

struct Filter<'a> {
    text: &'a str,
    exact: bool,
    glob: Option<GlobMatcher>,
}

impl Filter<'_> {
    fn matches(&self, id: &str) -> bool {
        if self.exact {
            return id == self.text;
        }
        id.contains(self.text) || self.glob.as_ref().is_some_and(|glob| glob.is_match(id))
    }
}

/// What someone may have meant to type: ids, and the folders, files and names in them.
fn names(cases: &[Case]) -> BTreeSet<&str> {
    let mut names = BTreeSet::new();
    for case in cases {
        let (stem, name) = case.stem_and_name();
        names.extend([case.id.as_str(), stem, name]);
        names.extend(stem.split('/'));
    }
    names
}
