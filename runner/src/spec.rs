//! A spec: Markdown chapters, and the rules and examples that they declare.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::problem::{Problem, Problems};
use crate::text_file;

#[derive(Debug, Default)]
pub(crate) struct Spec {
    pub(crate) chapters: Vec<Chapter>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) examples: Vec<Example>,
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

/// A heading such as ``### `cast-hints.default.null` (MUST)``, with the text below it.
#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) id: String,
    pub(crate) strength: Strength,
    pub(crate) chapter: String,
    pub(crate) line: usize,
    pub(crate) text: String,
}

/// A row of a table whose first column is headed `Example`.
#[derive(Debug)]
pub(crate) struct Example {
    pub(crate) id: String,
    pub(crate) chapter: String,
    pub(crate) line: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strength {
    Must,
    Should,
    May,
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
        let mut problems = Vec::new();
        for chapter in &chapters {
            spec.scan(chapter, &mut problems);
        }
        for (position, rule) in spec.rules.iter().enumerate() {
            if let Some(first) = spec.rule_positions.insert(rule.id.clone(), position) {
                let Rule { id, chapter, line, .. } = &spec.rules[first];
                let cause = format!("the rule `{id}` is also declared at {chapter}:{line}");
                problems.push(Problem::at(&rule.chapter, rule.line, cause));
            }
        }
        Problems::check(problems)?;
        Ok(Self { chapters, ..spec })
    }

    pub(crate) fn rule(&self, id: &str) -> Option<&Rule> {
        self.rule_positions.get(id).map(|&position| &self.rules[position])
    }

    fn scan(&mut self, chapter: &Chapter, problems: &mut Vec<Problem>) {
        let (mut in_code, mut in_rule, mut in_examples) = (false, false, false);
        for (line, text) in (1..).zip(chapter.markdown.lines()) {
            in_code ^= text.starts_with("```") || text.starts_with("~~~");
            if !in_code && let Some(title) = heading(text) {
                let rule = rule_heading(title).unwrap_or_else(|cause| {
                    problems.push(Problem::at(&chapter.file, line, cause));
                    None
                });
                in_rule = rule.is_some();
                self.rules.extend(rule.map(|(id, strength)| Rule {
                    id: id.to_owned(),
                    strength,
                    chapter: chapter.file.clone(),
                    line,
                    text: String::new(),
                }));
                continue;
            }
            if in_rule && let Some(rule) = self.rules.last_mut() {
                rule.text.extend([text, "\n"]);
            }
            let cell = first_cell(text).filter(|_| !in_code);
            in_examples = cell.is_some_and(|cell| in_examples || cell == "Example");
            if in_examples && let Some((id, _)) = cell.and_then(leading_code) {
                self.examples.push(Example { id: id.into(), chapter: chapter.file.clone(), line });
            }
        }
    }
}

impl Rule {
    /// What states the rule whole: the first paragraph, and a table that comes right after it.
    pub(crate) fn statement(&self) -> &str {
        let text = self.text.trim();
        let mut breaks = text.match_indices("\n\n").map(|(position, _)| position);
        let end = breaks.find(|&position| !text[position..].trim_start().starts_with('|'));
        &text[..end.unwrap_or(text.len())]
    }
}

impl fmt::Display for Strength {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Must => "MUST",
            Self::Should => "SHOULD",
            Self::May => "MAY",
        })
    }
}

/// The id and strength in a heading's title, if it declares a rule.
pub(crate) fn rule_heading(title: &str) -> Result<Option<(&str, Strength)>, String> {
    let declaration = leading_code(title)
        .and_then(|(id, rest)| Some((id, rest.trim().strip_prefix('(')?.strip_suffix(')')?)));
    if let Some((id, keyword)) = declaration {
        let unknown = || format!("the rule `{id}` is marked ({keyword}); use MUST, SHOULD or MAY");
        return strength(keyword).map(|strength| Some((id, strength))).ok_or_else(unknown);
    }
    match title.strip_suffix(')').and_then(|title| title.split_once(" (")) {
        Some((id, keyword))
            if id.contains('.') && !id.contains(' ') && strength(keyword).is_some() =>
        {
            Err(format!("a rule's id must be in backticks: `{id}` ({keyword})"))
        }
        _ => Ok(None),
    }
}

fn strength(keyword: &str) -> Option<Strength> {
    let all = [Strength::Must, Strength::Should, Strength::May];
    all.into_iter().find(|strength| strength.to_string() == keyword)
}

fn heading(line: &str) -> Option<&str> {
    line.strip_prefix('#')?.trim_start_matches('#').strip_prefix(' ').map(str::trim)
}

fn first_cell(line: &str) -> Option<&str> {
    line.strip_prefix('|')?.split('|').next().map(str::trim)
}

/// The code span that `text` starts with, and what follows it.
fn leading_code(text: &str) -> Option<(&str, &str)> {
    text.strip_prefix('`')?.split_once('`')
}

fn read_chapters(folder: &Path) -> Result<Vec<Chapter>, Problem> {
    let mut chapters = Vec::new();
    for path in crate::folder::files(folder, &["md"])? {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_statement_is_the_first_paragraph_and_its_table() {
        for (text, statement) in [
            ("One\nrule.", "One\nrule."),
            ("Rule.\n\nDetail.\n\n| a |", "Rule."),
            ("Rule:\n\n| a |\n| b |\n\nDetail.", "Rule:\n\n| a |\n| b |"),
        ] {
            let markdown = format!("## `a.b` (MUST)\n\n{text}\n\n## Next\n");
            let spec = Spec::parse(vec![Chapter { file: "a.md".into(), markdown }]).unwrap();
            assert_eq!(spec.rules[0].statement(), statement);
        }
    }
}
