//! A spec: Markdown chapters, and the rules, examples and editions that they declare.

mod rule;
mod scan;

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use rule::{Rule, Strength};

use crate::edition::Edition;
use crate::problem::{Problem, Problems};
use crate::text_file;

#[derive(Debug, Default)]
pub(crate) struct Spec {
    pub(crate) chapters: Vec<Chapter>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) examples: Vec<Example>,
    editions: BTreeMap<String, Vec<Edition>>,
    former_rules: Vec<FormerRule>,
    /// The position in `rules` for each id, former ones too.
    rule_positions: HashMap<String, usize>,
}

/// One Markdown file of a spec.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Chapter {
    /// Its path below the spec's folder.
    pub(crate) file: String,
    /// Its whole text.
    pub(crate) markdown: String,
}

/// A row of a table whose first column is headed `Example`.
#[derive(Debug)]
pub(crate) struct Example {
    pub(crate) id: String,
    pub(crate) chapter: String,
    pub(crate) line: usize,
    /// The nearest heading above its table.
    pub(crate) heading: String,
    /// The Markdown between that heading and the table.
    pub(crate) preface: String,
    /// Its other cells in Markdown, each after its column's head.
    pub(crate) cells: Vec<(String, String)>,
}

/// A row of a table whose first column is headed `Former rule`.
#[derive(Debug)]
struct FormerRule {
    id: String,
    successor: String,
    chapter: String,
    line: usize,
}

impl Spec {
    /// The spec in `folder`, or else the bundled one.
    pub(crate) fn load(folder: Option<&Path>) -> Result<Self, Problems> {
        let mut chapters = match folder {
            Some(folder) => read_chapters(folder)?,
            None => castiron_spec::chapters()
                .map(|(file, markdown)| Chapter { file: file.into(), markdown: markdown.into() })
                .collect(),
        };
        chapters.sort_by(|left, right| left.file.cmp(&right.file));
        Self::parse(chapters)
    }

    pub(crate) fn parse(chapters: Vec<Chapter>) -> Result<Self, Problems> {
        let mut spec = Self::default();
        let mut problems: Vec<Problem> =
            chapters.iter().flat_map(|chapter| scan::chapter(chapter, &mut spec)).collect();
        for (position, rule) in spec.rules.iter().enumerate() {
            if let Some(first) = spec.rule_positions.insert(rule.id.clone(), position) {
                let Rule { id, chapter, line, .. } = &spec.rules[first];
                let cause = format!("the rule `{id}` is also declared at {chapter}:{line}");
                problems.push(Problem::at(&rule.chapter, rule.line, cause));
            }
        }
        for FormerRule { id, successor, chapter, line } in &spec.former_rules {
            let cause = match spec.rule_positions.get(successor) {
                _ if spec.rule_positions.contains_key(id) => format!("`{id}` is still in use"),
                None => format!("there is no rule `{successor}` to stand for `{id}`"),
                Some(&position) => {
                    spec.rule_positions.insert(id.clone(), position);
                    continue;
                }
            };
            problems.push(Problem::at(chapter, *line, cause));
        }
        Problems::check(problems)?;
        Ok(Self { chapters, ..spec })
    }

    /// The rule that has this id, or had it.
    pub(crate) fn rule(&self, id: &str) -> Option<&Rule> {
        self.rule_positions.get(id).map(|&position| &self.rules[position])
    }

    pub(crate) fn example(&self, id: &str) -> Option<&Example> {
        self.examples.iter().find(|example| example.id == id)
    }

    /// The editions of `language` in order, if the spec says which it has.
    pub(crate) fn editions(&self, language: &str) -> Option<&[Edition]> {
        self.editions.get(language).map(Vec::as_slice)
    }
}

impl Example {
    /// The name of the document that it comes from: its id without the number.
    pub(crate) fn source(&self) -> &str {
        self.id.rsplit_once('.').map_or(&self.id, |(source, _)| source)
    }
}

fn read_chapters(folder: &Path) -> Result<Vec<Chapter>, Problem> {
    let mut chapters = Vec::new();
    let mut paths = crate::folder::files(folder, &["md"])?;
    paths.sort();
    for path in paths {
        let below = path.strip_prefix(folder).ok().filter(|below| *below != Path::new(""));
        let file = below.map_or(path.file_name().unwrap_or_default(), Path::as_os_str);
        chapters
            .push(Chapter { file: file.display().to_string(), markdown: text_file::read(&path)? });
    }
    if chapters.is_empty() {
        return Err(Problem::in_file(folder.display(), "there is no Markdown file (.md) here"));
    }
    Ok(chapters)
}
