//! The matrix and what failed, in Markdown, for a pull request or a CI job's summary.

use super::matrix::{Breakdown, Matrix, Run};
use super::news::News;
use super::score::{COUNTING, Grade, Score};
use super::{case, remarks};
use crate::results::{CaseResult, Tally};
use crate::text::{counted, visible_within};

/// What all runs' lists of failures may take together. A comment on GitHub holds 65,536 characters.
const MAX_FAILURE_BYTES: usize = 40_000;
const MAX_SUBJECTS: usize = 30;
/// How many cases of one cause are named.
const MAX_MEMBERS: usize = 3;
const MAX_TEXT_BYTES: usize = 250;

pub(crate) fn render(matrix: &Matrix<'_>) -> String {
    let features = matrix.groups.iter().map(|group| literal(&group.label));
    let mut text = "## Conformance\n\n".to_owned();
    text += &head("Implementation", features.chain(["Overall".to_owned()]).collect());
    for run in &matrix.runs {
        text += &row(name(run), run.scores.iter().chain([&run.overall]).map(cell));
    }
    text += &format!("\n{COUNTING}\n");
    text.extend(matrix.warning().map(|warning| format!("\n**{warning}**\n")));
    text.extend(matrix.breakdowns.iter().map(|it| by_subject(it, &matrix.runs)));
    let budget = MAX_FAILURE_BYTES / matrix.runs.len().max(1);
    text.extend(matrix.runs.iter().map(|run| section(run, budget)));
    text
}

fn name(run: &Run<'_>) -> String {
    let edition = run.edition_beside_label().map(|it| format!(", {}", literal_prose(it)));
    literal(&run.label) + &edition.unwrap_or_default()
}

fn by_subject(Breakdown { language, subjects }: &Breakdown<'_>, runs: &[Run<'_>]) -> String {
    let mut text = format!("\n### Plain {}, by subject\n\n", literal(language));
    text += &head("Subject", runs.iter().map(name).collect());
    for (subject, cases) in subjects.iter().take(MAX_SUBJECTS) {
        text +=
            &row(literal(subject), runs.iter().map(|run| cell(&run.score(cases, &|_, _| true))));
    }
    text
}

fn cell(score: &Score) -> String {
    let Score { headline, passed, counted, grade, .. } = score;
    match grade {
        Grade::Absent => headline.clone(),
        _ => score.qualify(format!("**{headline}** ({passed}/{counted})")),
    }
}

fn section(run: &Run<'_>, budget: usize) -> String {
    let results = run.results;
    let (title, tally) = (literal(&results.title()), Tally::of(&results.cases));
    let mut text = format!("\n### {title}: {}\n\n{tally}.\n", results.conclusion());
    text.extend(remarks::of(results).iter().map(|remark| format!("\n{}\n", literal_prose(remark))));

    let news = News::of(results);
    let stale = results.stale().iter().map(|it| format!("- stale: {}\n", literal(&it.to_string())));
    let passes = alike("listed as failures, but they pass", &news.unexpected_passes);
    let causes = news.groups.iter().filter_map(|group| {
        let title = literal(&group.title) + &news.standing(group);
        alike(&title, &Vec::from_iter(news.members(group)))
    });
    let mut items = passes.into_iter().chain(causes).chain(stale.map(|item| (item, 1))).peekable();
    let mut list = String::new();
    while let Some((item, _)) = items.next_if(|(item, _)| list.len() + item.len() <= budget) {
        list += &item;
    }
    match items.map(|(_, count)| count).sum() {
        0 if list.is_empty() => text,
        0 => format!("{text}\n{list}"),
        left => format!("{text}\n{list}- and {}\n", counted(left, "more failure")),
    }
}

/// An item for cases that have `title` in common, and their number.
fn alike(title: &str, members: &[&CaseResult]) -> Option<(String, usize)> {
    let item = match members {
        [] => return None,
        [only] => format!("- {}", outcome(only)),
        _ => {
            let first = members.iter().take(MAX_MEMBERS).map(|it| format!("  - {}", outcome(it)));
            format!(
                "- **{}**: {title}\n{}",
                counted(members.len(), "case"),
                String::from_iter(first)
            )
        }
    };
    Some((item, members.len()))
}

fn outcome(CaseResult { case, verdict }: &CaseResult) -> String {
    format!("{} {}: {}\n", verdict.status, literal(&case.id), literal(&case::gist(verdict)))
}

fn head(first: &str, others: Vec<String>) -> String {
    let rule = "---|".repeat(others.len() + 1);
    format!("{}|{rule}\n", row(first.to_owned(), others.into_iter()))
}

fn row(first: String, cells: impl Iterator<Item = String>) -> String {
    cells.fold(format!("| {first} |"), |row, cell| format!("{row} {cell} |")) + "\n"
}

/// Foreign text as code, in which a host makes no link, mention or emoji of it.
fn literal(text: &str) -> String {
    let text = visible_within(text, MAX_TEXT_BYTES);
    if text.trim().is_empty() || text.contains(['`', '|', '<', '>', '&', '\\', '[']) {
        format!("<code>{}</code>", entities(&text))
    } else {
        format!("`{text}`")
    }
}

/// A sentence of ours, which is set as code only if it quotes something that could be markup.
fn literal_prose(sentence: &str) -> String {
    let is_plain = |it: char| it.is_alphanumeric() || " ,.:'/-".contains(it);
    let is_link = ["://", "www."].iter().any(|start| sentence.contains(start));
    if sentence.chars().all(is_plain) && !is_link { sentence.to_owned() } else { literal(sentence) }
}

fn entities(text: &str) -> String {
    let encode = |character: char| match character {
        _ if !character.is_ascii_punctuation() => character.to_string(),
        _ => format!("&#{};", u32::from(character)),
    };
    text.chars().map(encode).collect()
}
