//! Reads grammar files, as `spec/grammars/README.md` defines them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::grammar::{Grammar, Source};
use crate::edition::Edition;
use crate::problem::Problem;
use crate::suite::{label, yaml};
use crate::{text, text_file};

const MAX_BASES: usize = 16;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a mapping with `language` and `rules`")]
struct GrammarFile {
    extends: Option<String>,
    language: Option<String>,
    features: Option<Vec<String>>,
    since: Option<Edition>,
    until: Option<Edition>,
    #[serde(default)]
    rules: BTreeMap<String, Vec<String>>,
    #[serde(default)]
    definitions: BTreeMap<String, String>,
}

enum Place {
    Bundled(String),
    OnDisk(PathBuf),
}

/// The grammars in these files, or else the bundled ones.
pub(crate) fn load(paths: &[PathBuf]) -> Result<Vec<Grammar>, Problem> {
    let mut places: Vec<Place> = paths.iter().cloned().map(Place::OnDisk).collect();
    if places.is_empty() {
        let mut names: Vec<&str> = castiron_spec::grammars().map(|(name, _)| name).collect();
        names.sort_unstable();
        places.extend(names.into_iter().map(|name| Place::Bundled(name.to_owned())));
    }
    let load_one = |place: &Place| {
        let path = place.path();
        let name = text::visible(path.file_stem().unwrap_or_default().as_encoded_bytes());
        let source = place.source(0)?;
        let labels = label("the language", source.language.clone()).and_then(|_| {
            source
                .features
                .iter()
                .try_for_each(|feature| label("a feature", feature.clone()).map(drop))
        });
        labels
            .and_then(|()| Grammar::new(name.trim(), source))
            .map_err(|cause| Problem::in_file(path.display(), cause))
    };
    places.iter().map(load_one).collect()
}

impl Place {
    fn source(&self, depth: usize) -> Result<Source, Problem> {
        let name = self.path().display().to_string();
        if depth > MAX_BASES {
            let cause = format!("it extends itself, or more than {MAX_BASES} others");
            return Err(Problem::in_file(name, cause));
        }
        let (file, _) = yaml::parse::<GrammarFile>(&name, &self.text()?)?;
        let mut source = match &file.extends {
            Some(base) => self.beside(base).source(depth + 1)?,
            None => Source::default(),
        };
        source.language = file.language.unwrap_or(source.language);
        source.features = file.features.unwrap_or(source.features);
        source.span.since = file.since.or(source.span.since);
        source.span.until = file.until.or(source.span.until);
        source.rules.extend(file.rules);
        source.definitions.extend(file.definitions);
        Ok(source)
    }

    fn text(&self) -> Result<String, Problem> {
        match self {
            Self::Bundled(name) => {
                text_file::decode(name, bundled(name).unwrap_or_default().as_bytes())
            }
            Self::OnDisk(path) => text_file::read(path),
        }
    }

    /// The file of this name in the same folder, or else the bundled one.
    fn beside(&self, name: &str) -> Self {
        match self {
            Self::OnDisk(own)
                if bundled(name).is_none()
                    || (own.with_file_name(name).exists() && !own.ends_with(name)) =>
            {
                Self::OnDisk(own.with_file_name(name))
            }
            _ => Self::Bundled(name.to_owned()),
        }
    }

    fn path(&self) -> PathBuf {
        match self {
            Self::Bundled(name) => Path::new("spec/grammars").join(name),
            Self::OnDisk(path) => path.clone(),
        }
    }
}

fn bundled(name: &str) -> Option<&'static str> {
    castiron_spec::grammars().find(|(known, _)| *known == name).map(|(_, text)| text)
}
