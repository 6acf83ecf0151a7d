//! The editions in which each grammar is explored.

use castiron_spec::protocol::Identity;

use super::grammar::Grammar;
use crate::edition::Edition;
use crate::spec::Spec;
use crate::suite::{EditionChoice, Origin};

/// All that has a say in the editions of a search.
pub(crate) struct Editions<'a> {
    pub(crate) asked: Option<Edition>,
    pub(crate) implementation: &'a Identity,
    pub(crate) oracle: &'a Identity,
    pub(crate) spec: &'a Spec,
}

impl Editions<'_> {
    /// `grammar` as it stands in each edition that is to be explored.
    pub(crate) fn of(&self, grammar: Grammar) -> Result<Vec<Grammar>, String> {
        let Some(EditionChoice { mut judged, .. }) = self.choice(&grammar.language)? else {
            if grammar.knows_editions() {
                return Err(format!(
                    "the grammar {} needs an edition; give --edition",
                    grammar.name
                ));
            }
            return Ok(vec![grammar]);
        };
        judged.truncate(if grammar.knows_editions() { usize::MAX } else { 1 });
        Ok(judged.into_iter().filter_map(|edition| grammar.in_edition(edition)).collect())
    }

    /// As in a run, except that an oracle of one edition decides where the implementation does not.
    pub(crate) fn choice(&self, language: &str) -> Result<Option<EditionChoice>, String> {
        let of = |identity| EditionChoice::new(language, self.asked, Some(identity), self.spec);
        let (own, oracles) = (of(self.implementation)?, of(self.oracle)?);
        let (Some(mut own), Some(oracles)) = (own.clone(), oracles.clone()) else {
            return Ok(own.or(oracles.filter(|it| it.judged.len() == 1)));
        };
        let is_shared = |edition: &Edition| oracles.judged.contains(edition);
        if own.origin == Origin::Default && oracles.judged.len() == 1 {
            own = oracles;
        } else if own.judged.iter().any(is_shared) {
            own.judged.retain(is_shared);
        }
        Ok(Some(own))
    }
}
