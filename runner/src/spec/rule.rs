//! A rule, and its text as it stands in one edition.

use std::fmt;

use super::scan::cells;
use crate::edition::{Edition, Span};

/// A heading such as ``### `cast-hints.default.null` (MUST)``, with the text below it.
#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) id: String,
    pub(crate) strength: Strength,
    /// The editions in which it holds at all.
    pub(crate) span: Span,
    pub(crate) chapter: String,
    pub(crate) line: usize,
    pub(crate) text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strength {
    Must,
    Should,
    May,
}

/// A paragraph or a table.
struct Block<'a> {
    text: &'a str,
    /// The editions that it, or the paragraph that it belongs to, is marked with.
    mark: Option<Span>,
    /// Whether it is the first paragraph, or belongs to it.
    is_opening: bool,
}

impl Rule {
    /// Its strength, and its editions unless it holds in all.
    pub(crate) fn marks(&self) -> String {
        let Self { strength, span, .. } = self;
        if span.is_all() { strength.to_string() } else { format!("{strength}, {span}") }
    }

    /// What states the rule whole: the first paragraph and those that are marked for `edition`, each
    /// with its table. Without an edition, it is stated for all.
    pub(crate) fn statement(&self, edition: Option<Edition>) -> String {
        join(self.blocks().filter(|block| block.is_opening || block.mark.is_some()), edition)
    }

    /// The whole text, less what is marked for other editions.
    pub(crate) fn text_in(&self, edition: Option<Edition>) -> String {
        join(self.blocks(), edition)
    }

    fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        let (mut paragraphs, mut mark) = (0, None);
        let texts = self.text.trim().split("\n\n").map(|text| text.trim_matches('\n'));
        texts.filter(|text| !text.is_empty()).map(move |text| {
            if paragraphs == 0 || !text.starts_with('|') {
                paragraphs += 1;
                mark = mark_of(text);
            }
            Block { text, mark, is_opening: paragraphs == 1 }
        })
    }
}

/// The range in a paragraph that starts like `**From 8.0:**`.
fn mark_of(paragraph: &str) -> Option<Span> {
    paragraph.strip_prefix("**")?.split_once(":**")?.0.parse().ok()
}

fn join<'a>(blocks: impl Iterator<Item = Block<'a>>, edition: Option<Edition>) -> String {
    let holds = |span: Span| edition.is_none_or(|edition| span.contains(edition));
    let texts = blocks.filter(|block| block.mark.is_none_or(holds)).map(|block| {
        let head = block.text.lines().next().and_then(cells).unwrap_or_default();
        let column = head.iter().position(|cell| *cell == "Editions");
        let span_of = |row: &str| cells(row)?.get(column?)?.parse().ok();
        let rows = block.text.lines().filter(|row| span_of(row).is_none_or(holds));
        rows.collect::<Vec<_>>().join("\n")
    });
    texts.collect::<Vec<_>>().join("\n\n")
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

#[cfg(test)]
mod tests {
    use crate::spec::{Chapter, Spec};

    #[track_caller]
    fn check(text: &str, edition: Option<&str>, statement: &str) {
        let markdown = format!("## `a.b` (MUST)\n\n{text}\n\n## Next\n");
        let spec = Spec::parse(vec![Chapter { file: "a.md".into(), markdown }]).unwrap();
        assert_eq!(spec.rules[0].statement(edition.map(|it| it.parse().unwrap())), statement);
    }

    #[test]
    fn a_statement_is_the_first_paragraph_and_its_table() {
        check("One\nrule.", None, "One\nrule.");
        check("Rule.\n\nDetail.\n\n| a |", None, "Rule.");
        check("Rule:\n\n| a |\n| b |\n\nDetail.", None, "Rule:\n\n| a |\n| b |");
    }

    #[test]
    fn a_statement_has_the_paragraphs_and_rows_of_its_edition() {
        let text = "Rule.\n\n**1.0:** Old.\n\n| old |\n\n**Ruling.** Why.\n\n**From 2.0:** New.";
        check(text, Some("1.0"), "Rule.\n\n**1.0:** Old.\n\n| old |");
        check(text, Some("3"), "Rule.\n\n**From 2.0:** New.");
        check(text, None, "Rule.\n\n**1.0:** Old.\n\n| old |\n\n**From 2.0:** New.");

        let head = "Rule:\n\n| Is | Editions |\n|---|---|\n| `a \\| b` | ";
        check(&format!("{head}all |\n| c | 1 to 2 |"), Some("3"), &format!("{head}all |"));
    }
}
