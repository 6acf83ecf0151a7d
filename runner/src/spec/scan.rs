//! Finds what a chapter declares, in its headings and its tables.

use super::{Chapter, Example, FormerRule, Rule, Spec, Strength};
use crate::edition::{Edition, Span};
use crate::problem::Problem;

/// Adds what `chapter` declares to `spec`, and says what is wrong with it.
pub(super) fn chapter(chapter: &Chapter, spec: &mut Spec) -> Vec<Problem> {
    let mut scanner = Scanner {
        spec,
        file: &chapter.file,
        in_code: false,
        in_rule: false,
        heading: "",
        preface: String::new(),
        table_head: Vec::new(),
    };
    let problem = |(line, text)| {
        scanner.read(line, text).err().map(|cause| Problem::at(&chapter.file, line, cause))
    };
    (1..).zip(chapter.markdown.lines()).filter_map(problem).collect()
}

struct Scanner<'a> {
    spec: &'a mut Spec,
    file: &'a str,
    in_code: bool,
    in_rule: bool,
    heading: &'a str,
    /// The text since that heading, without tables.
    preface: String,
    /// The first row of the table that is being read.
    table_head: Vec<&'a str>,
}

impl<'a> Scanner<'a> {
    fn read(&mut self, line: usize, text: &'a str) -> Result<(), String> {
        self.in_code ^= text.starts_with("```") || text.starts_with("~~~");
        if !self.in_code
            && let Some(title) = heading(text)
        {
            return self.start_section(line, title);
        }
        if self.in_rule
            && let Some(rule) = self.spec.rules.last_mut()
        {
            rule.text.extend([text, "\n"]);
        }
        match cells(text).filter(|_| !self.in_code) {
            Some(head) if self.table_head.is_empty() => self.table_head = head,
            Some(row) => return self.read_row(line, &row),
            None => {
                self.table_head.clear();
                self.preface.extend([text, "\n"]);
            }
        }
        Ok(())
    }

    fn start_section(&mut self, line: usize, title: &'a str) -> Result<(), String> {
        (self.heading, self.in_rule) = (title, false);
        self.preface.clear();
        self.table_head.clear();
        if let Some((id, strength, span)) = rule_heading(title)? {
            let (id, chapter) = (id.to_owned(), self.file.to_owned());
            self.spec.rules.push(Rule { id, strength, span, chapter, line, text: String::new() });
            self.in_rule = true;
        }
        Ok(())
    }

    fn read_row(&mut self, line: usize, row: &[&str]) -> Result<(), String> {
        let Some((id, _)) = row.first().and_then(|cell| leading_code(cell)) else { return Ok(()) };
        let (id, chapter) = (id.to_owned(), self.file.to_owned());
        let second = row.get(1).copied().unwrap_or_default();
        match self.table_head[..] {
            ["Example", ..] => {
                let cells = self.table_head.iter().zip(row).skip(1);
                self.spec.examples.push(Example {
                    id,
                    chapter,
                    line,
                    heading: self.heading.to_owned(),
                    preface: self.preface.trim().to_owned(),
                    cells: cells.map(|(&head, &cell)| (head.into(), cell.into())).collect(),
                });
            }
            ["Former rule", ..] => {
                let (successor, _) = leading_code(second).ok_or_else(|| {
                    format!("give the id of the rule that stands for `{id}`, in backticks")
                })?;
                let successor = successor.to_owned();
                self.spec.former_rules.push(FormerRule { id, successor, chapter, line });
            }
            ["Language", "Editions", ..] => {
                let earlier = self.spec.editions.insert(id.clone(), editions(second)?);
                if earlier.is_some() {
                    return Err(format!("the editions of `{id}` are listed twice"));
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn editions(list: &str) -> Result<Vec<Edition>, String> {
    let names = list.split(',').map(str::trim).filter(|_| list != "none");
    let mut editions: Vec<Edition> = names.map(str::parse).collect::<Result<_, _>>()?;
    editions.sort();
    editions.dedup();
    Ok(editions)
}

/// What a heading's title says of a rule, if it declares one.
fn rule_heading(title: &str) -> Result<Option<(&str, Strength, Span)>, String> {
    let declaration = leading_code(title)
        .and_then(|(id, rest)| Some((id, rest.trim().strip_prefix('(')?.strip_suffix(')')?)));
    if let Some((id, marks)) = declaration {
        let (keyword, span) = marks.split_once(',').unwrap_or((marks, "all"));
        let unknown = || format!("the rule `{id}` is marked ({marks}); use MUST, SHOULD or MAY");
        return Ok(Some((id, strength(keyword).ok_or_else(unknown)?, span.parse()?)));
    }
    match title.strip_suffix(')').and_then(|title| title.split_once(" (")) {
        Some((id, marks))
            if id.contains('.')
                && !id.contains(' ')
                && marks.split(',').next().and_then(strength).is_some() =>
        {
            Err(format!("a rule's id must be in backticks: `{id}` ({marks})"))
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

/// The cells of a table's row. `\|` is part of a cell.
pub(super) fn cells(line: &str) -> Option<Vec<&str>> {
    let mut previous = ' ';
    let is_bar = |next| std::mem::replace(&mut previous, next) != '\\' && next == '|';
    Some(line.strip_prefix('|')?.trim_end().split_terminator(is_bar).map(str::trim).collect())
}

/// The code span that `text` starts with, and what follows it.
fn leading_code(text: &str) -> Option<(&str, &str)> {
    text.strip_prefix('`')?.split_once('`')
}
