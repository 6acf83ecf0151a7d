//! Badges, as SVG and as the JSON that a shields.io endpoint badge reads.

use serde_json::{Value, json};

use super::matrix::Matrix;
use super::score::{Grade, Score};
use super::template;
use crate::results::SuiteInfo;
use crate::suite::CUSTOM_VERSION;

const PADDING: usize = 6;

pub(crate) struct Badge {
    /// The file's name, less its extension.
    pub(crate) stem: String,
    label: String,
    message: String,
    colour: &'static str,
}

/// A badge for each run, and one for each of its features.
pub(crate) fn all(matrix: &Matrix<'_>) -> Vec<Badge> {
    let mut badges = Vec::new();
    for run in &matrix.runs {
        let suite = &run.results.suite;
        badges.push(Badge::new(run.slug.clone(), run.label.clone(), &run.overall, suite));
        badges.extend(matrix.groups.iter().zip(&run.scores).map(|(group, score)| {
            let label = format!("{}: {}", run.label, group.label);
            Badge::new(format!("{}.{}", run.slug, group.slug), label, score, suite)
        }));
    }
    badges
}

impl Badge {
    fn new(stem: String, label: String, score: &Score, suite: &SuiteInfo) -> Self {
        let mut message = score.headline.clone();
        if score.grade != Grade::Absent {
            message += " pass";
            message.extend(score.edition.iter().map(|edition| format!(", {edition}")));
            message = score.qualify(message);
            message.extend((suite.version == CUSTOM_VERSION).then_some(", custom suite"));
        }
        let colour = match score.grade {
            Grade::Complete => "1f7a3a",
            Grade::Provisional | Grade::Most => "946200",
            Grade::Few => "b62d25",
            Grade::Absent => "6a7079",
        };
        Self { stem, label, message, colour }
    }

    pub(crate) fn svg(&self) -> String {
        let (label, message) = (half(&self.label), half(&self.message));
        let context =
            json!({"label": label, "message": message, "colour": self.colour, "padding": PADDING});
        template::render("badge.svg", context)
    }

    pub(crate) fn endpoint(&self) -> String {
        let Self { label, message, colour, .. } = self;
        let endpoint =
            json!({"schemaVersion": 1, "label": label, "message": message, "color": colour});
        format!("{endpoint:#}\n")
    }
}

fn half(text: &str) -> Value {
    json!({"text": text, "width": text.chars().map(width).sum::<usize>() + 2 * PADDING})
}

/// Roughly, in pixels. The SVG stretches the text to fit whatever font the reader has.
fn width(character: char) -> usize {
    match character {
        'i' | 'j' | 'l' => 3,
        'f' | 't' | 'I' | ' ' | '.' | ',' | ':' => 4,
        'r' | '-' | '(' | ')' => 5,
        'c' | 's' | 'z' => 6,
        'm' | 'w' | 'M' | 'W' | '%' | '\u{2000}'.. => 11,
        _ => 7,
    }
}
