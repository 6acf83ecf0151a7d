//! Edits a case file's text until it reads as the cases that are wanted.
//!
//! Each round makes one edit to each case that differs, and the text is then read again. So a case
//! that shares an edited part through an anchor gets its own part back in the next round.

use super::case_file::{self, Contents, EVERY_EDITION, outcome};
use super::writer::expectation;
use super::yaml::{Editor, Node, Value};
use super::{Case, Stage, Written};
use crate::edition::Edition;
use crate::problem::{Problem, Problems};

const MAX_ROUNDS: usize = 32;

/// A case file as it is written: its cases' rules have not been looked up.
pub(crate) struct Draft<'a> {
    file: &'a str,
    stem: &'a str,
    text: &'a str,
    /// What the file is to say. Only their stages and `written` may be changed.
    pub(crate) cases: Vec<Case>,
    /// The outcomes that are dropped, as their rows are gone.
    pub(crate) stray_rows: Vec<Problem>,
}

impl<'a> Draft<'a> {
    pub(crate) fn parse(file: &'a str, stem: &'a str, text: &'a str) -> Result<Self, Problems> {
        let Contents { cases, stray_rows, .. } = case_file::parse(file, stem, text)?;
        Ok(Self { file, stem, text, cases, stray_rows })
    }

    pub(crate) fn into_text(self) -> Result<String, Problem> {
        let (mut text, mut line) = (self.text.to_owned(), 1);
        for _ in 0..MAX_ROUNDS {
            let Ok(current) = case_file::parse(self.file, self.stem, &text) else { break };
            let pairs: Vec<(&Case, &Case)> = current.cases.iter().zip(&self.cases).collect();
            if pairs.len() != self.cases.len()
                || pairs.iter().any(|(a, b)| a.request() != b.request())
            {
                break;
            }
            match pairs.iter().find(|(found, wanted)| differ(found, wanted)) {
                Some((_, wanted)) => line = wanted.line,
                None if current.stray_rows.is_empty() => return Ok(text),
                None => {}
            }
            let Ok(root) = Node::of(&text) else { break };
            let mut editor = Editor::new(&text);
            edit_file(&mut editor, &root, &pairs);
            text = editor.finish();
        }
        let cause = "this case cannot be rewritten, most likely as an anchor or an alias is in the \
                     way; write that part out. The file is unchanged";
        Err(Problem::at(self.file, line, cause))
    }
}

fn differ(found: &Case, wanted: &Case) -> bool {
    (found.written, &found.expect, &found.history)
        != (wanted.written, &wanted.expect, &wanted.history)
}

fn edit_file(editor: &mut Editor<'_>, root: &Node, pairs: &[(&Case, &Case)]) {
    let items = |key| root.get(key).map_or(&[][..], Node::items);
    for (node, (found, wanted)) in items("cases").iter().zip(pairs) {
        if differ(found, wanted) {
            edit_case(editor, node, found, wanted);
        }
    }
    for table in items("tables") {
        let Some(name) = table.get("name").and_then(Node::text) else { continue };
        let rows = pairs.iter().filter_map(|&(found, wanted)| {
            let id = &wanted.row.as_ref()?.table;
            let is_recorded = id.split_once("::")?.1 == name && wanted.written != Written::Never;
            is_recorded.then(|| (&wanted.id[id.len() + 1..], wanted, differ(found, wanted)))
        });
        edit_table(editor, table, &rows.collect::<Vec<_>>());
    }
}

fn edit_case(editor: &mut Editor<'_>, node: &Node, found: &Case, wanted: &Case) {
    if found.written == Written::Never || found.expect != wanted.expect {
        editor.set(node, "expect", &expectation(&wanted.expect), Some("changes"));
    } else if found.written == wanted.written {
        edit_changes(editor, node, found, wanted);
    } else if let Written::Since(edition) = wanted.written {
        editor.set(node, "recorded_since", &Value::text(edition), Some("expect"));
    } else {
        editor.remove(node, "recorded_since");
    }
}

fn edit_changes(editor: &mut Editor<'_>, node: &Node, found: &Case, wanted: &Case) {
    let changes = || wanted.history.array_windows().map(|[before, stage]| (before, stage));
    let Some(own) = node.get("changes").filter(|own| own.is_spelled_out()) else {
        let all = changes().map(|(before, stage)| (key(stage.since), change(before, stage)));
        return editor.set(node, "changes", &Value::Lines(all.collect()), None);
    };
    let keys: Vec<(Option<Edition>, &str)> = own.keys().map(|it| (it.parse().ok(), it)).collect();
    let is_needless = |since| changes().all(|(_, stage)| stage.since != since);
    if let Some(&(_, needless)) = keys.iter().find(|&&(since, _)| is_needless(since)) {
        return if keys.len() == 1 {
            editor.remove(node, "changes")
        } else {
            editor.remove(own, needless)
        };
    }
    let Some((before, stage)) = changes().find(|(_, it)| !found.history.contains(it)) else {
        return;
    };
    let Some(&(_, name)) = keys.iter().find(|&&(since, _)| since == stage.since) else {
        let later = keys.iter().find(|&&(since, _)| since > stage.since).map(|&(_, name)| name);
        return editor.set(own, &key(stage.since), &change(before, stage), later);
    };
    let has_covers = found.covers_in(stage.since) == stage.covers;
    match own.get(name).filter(|entry| entry.is_spelled_out() && has_covers) {
        Some(entry) if stage.expect != before.expect => {
            editor.set(entry, "expect", &expectation(&stage.expect), None);
        }
        Some(entry) if entry.keys().eq(["covers", "expect"]) => editor.remove(entry, "expect"),
        _ => editor.set(own, name, &change(before, stage), None),
    }
}

/// `rows` has each row's name, the row, and whether it is to change.
fn edit_table(editor: &mut Editor<'_>, table: &Node, rows: &[(&str, &Case, bool)]) {
    let own = table.get("rows");
    let is_row = |key: &str| rows.iter().any(|&(name, ..)| name == key);
    let strays: Vec<&str> =
        own.iter().flat_map(|own| own.keys()).filter(|it| !is_row(it)).collect();
    let can_stay =
        |own: &&Node| own.is_block_mapping() && own.is_spelled_out() && own.keys().any(is_row);
    let Some(own) = own.filter(can_stay) else {
        if strays.iter().any(|&key| key != "<<") || rows.iter().any(|&(.., is_changed)| is_changed)
        {
            let all = rows.iter().map(|&(name, row, _)| (name.to_owned(), outcomes(row)));
            editor.set(table, "rows", &Value::Lines(all.collect()), None);
        }
        return;
    };
    // A new row is placed by its neighbours, so these go in a round of their own.
    if !strays.is_empty() {
        return strays.into_iter().for_each(|name| editor.remove(own, name));
    }
    for (position, &(name, row, _)) in rows.iter().enumerate().filter(|(_, row)| row.2) {
        let later = rows[position..].iter().map(|row| row.0).find(|name| own.get(name).is_some());
        editor.set(own, name, &outcomes(row), later);
    }
}

fn change(before: &Stage, stage: &Stage) -> Value {
    let covers = Value::List(stage.covers.iter().map(Value::text).collect());
    Value::mapping([
        ("covers", (stage.covers != before.covers).then_some(covers)),
        ("expect", (stage.expect != before.expect).then(|| expectation(&stage.expect))),
    ])
}

fn outcomes(row: &Case) -> Value {
    let earliest = if let Written::Since(edition) = row.written { Some(edition) } else { None };
    let later = row.history.iter().skip(1).map(|stage| (stage.since, &stage.expect));
    let entries = std::iter::once((earliest, &row.expect)).chain(later).map(|(since, expect)| {
        (key(since), outcome::write(expect).map_or_else(|| expectation(expect), Value::Text))
    });
    Value::Line(Box::new(Value::Mapping(entries.collect())))
}

fn key(since: Option<Edition>) -> String {
    since.map_or(EVERY_EDITION.to_owned(), |edition| edition.to_string())
}
