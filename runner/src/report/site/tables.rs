//! The tables that the cases come from, put together again from their rows.

use indexmap::IndexMap;
use serde_json::{Value, json};

use crate::suite::{Operand, Row};
use crate::text::visible;

const MAX_LABEL_BYTES: usize = 26;

/// By id and holes, since two versions of a suite may give one table different holes.
#[derive(Default)]
pub(super) struct Tables<'a>(IndexMap<(&'a str, Vec<&'a str>), Table<'a>>);

struct Table<'a> {
    /// For each hole, the text of each value by its name.
    values: Vec<IndexMap<&'a str, &'a str>>,
    /// The positions of its cases.
    rows: Vec<usize>,
}

impl<'a> Tables<'a> {
    /// Adds the case at `position`, and says where it stands.
    pub(super) fn place(&mut self, position: usize, row: &'a Row) -> Value {
        let holes: Vec<&str> = row.operands.iter().map(|it| it.hole.as_str()).collect();
        let empty = Table { values: vec![IndexMap::new(); holes.len()], rows: Vec::new() };
        let entry = self.0.entry((&row.table, holes));
        let (number, table) = (entry.index(), entry.or_insert(empty));
        table.rows.push(position);
        let places = row.operands.iter().zip(&mut table.values);
        let values = places.map(|(Operand { name, text, .. }, all)| all.insert_full(name, text).0);
        json!({"table": number, "values": Vec::from_iter(values)})
    }

    pub(super) fn json(&self) -> Value {
        let table = |((id, holes), table): (&(&str, Vec<&str>), &Table<'_>)| {
            let holes = holes.iter().zip(&table.values);
            let holes =
                holes.map(|(name, all)| json!({"name": visible(name), "values": labels(all)}));
            json!({"id": visible(id), "holes": Vec::from_iter(holes), "rows": table.rows})
        };
        self.0.iter().map(table).collect()
    }
}

/// Each value's text, or its name where the text is long or does not tell it from the others.
fn labels(values: &IndexMap<&str, &str>) -> Vec<String> {
    let label = |(&name, &text): (&&str, &&str)| {
        let is_short = (1..=MAX_LABEL_BYTES).contains(&text.trim().len());
        let is_plain = !text.contains('\n') && !text.contains("{{");
        let is_taken =
            |(&other, &own): (&&str, &&str)| other != name && [other, own].contains(&text);
        visible(if is_short && is_plain && !values.iter().any(is_taken) { text } else { name })
    };
    values.iter().map(label).collect()
}
