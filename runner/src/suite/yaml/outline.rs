//! A streaming pass over the YAML, before serde_yaml sees it.
//!
//! It stops at the first breach of a limit, refuses what YAML would lose in silence, and notes where
//! each case, table and row starts.

use std::collections::{HashMap, HashSet};

use libyaml_safer::{Event, EventData, ScalarStyle};

use super::blanks;
use super::events::{Fault, for_each_event};

const MAX_DEPTH: usize = 32;
const MAX_ALIASED_MIB: usize = 64;
/// What a node costs in memory beside its text, roughly.
const NODE_BYTES: usize = 64;
const STRING_TAG: &str = "tag:yaml.org,2002:str";
/// The keys whose values are free text, in which ` #` or a leading `!` is likely to be meant as text.
const TEXT_KEYS: [&str; 8] =
    ["program", "prelude", "stdout", "stdout_pattern", "stdout_regex", "message", "text", "setup"];
/// The same holds for every value below these keys.
const TEXT_SECTIONS: [&str; 1] = ["rows"];
/// The values below these keys are pieces of programs, which may have a comment but no tag.
const CODE_SECTIONS: [&str; 3] = ["holes", "rules", "definitions"];

#[derive(Default)]
pub(super) struct Outline {
    pub(super) lines: Lines,
    /// Whether two anchors have the same name.
    pub(super) repeats_anchor: bool,
}

/// Where the parts of a case file start. What an alias stands for has no line.
#[derive(Default)]
pub(crate) struct Lines {
    cases: Vec<usize>,
    tables: Vec<TableLines>,
}

struct TableLines {
    start: usize,
    /// By each key of its `rows`.
    rows: HashMap<String, usize>,
}

impl Lines {
    pub(crate) fn of_case(&self, position: usize) -> usize {
        self.cases.get(position).copied().unwrap_or(1)
    }

    /// The line of `row`, or else of its table.
    pub(crate) fn of_table(&self, position: usize, row: Option<&str>) -> usize {
        let line =
            |table: &TableLines| *row.and_then(|it| table.rows.get(it)).unwrap_or(&table.start);
        self.tables.get(position).map_or(1, line)
    }
}

pub(super) fn scan(text: &str) -> Result<Outline, Fault> {
    let mut scanner = Scanner { text, ..Scanner::default() };
    for_each_event(text, |event| scanner.visit(event))?;
    Ok(scanner.outline)
}

#[derive(Default)]
struct Scanner<'a> {
    text: &'a str,
    outline: Outline,
    open: Vec<Collection>,
    /// The latest node of each name, once it has ended.
    anchors: HashMap<String, Option<Anchored>>,
    has_document_ended: bool,
    /// The size of all nodes so far, and of those that aliases stand for.
    total_bytes: usize,
    aliased_bytes: usize,
}

#[derive(Clone)]
struct Anchored {
    /// Its size, with the aliases in it expanded.
    bytes: usize,
    /// What it says as a key, which only a scalar can be.
    text: String,
}

struct Collection {
    anchor: Option<String>,
    total_bytes_before: usize,
    /// The keys so far, if it is a mapping.
    keys: Option<HashSet<String>>,
    /// The key whose value is being read.
    key: Option<String>,
}

impl Scanner<'_> {
    fn visit(&mut self, event: Event) -> Result<(), String> {
        let (line, end) = (event.start_mark.line as usize + 1, event.end_mark.index as usize);
        match event.data {
            EventData::DocumentEnd { .. } => {
                self.has_document_ended = true;
                Ok(())
            }
            EventData::MappingStart { anchor, .. } => self.open(anchor, Some(HashSet::new()), line),
            EventData::SequenceStart { anchor, .. } => self.open(anchor, None, line),
            EventData::MappingEnd | EventData::SequenceEnd => self.close(),
            EventData::Alias { anchor } => self.alias(&anchor, line),
            // Some tools end a file with `---`, which starts a document with nothing in it.
            EventData::Scalar { value, .. } if self.open.is_empty() && value.is_empty() => Ok(()),
            EventData::Scalar { anchor, value, style, tag, .. } => {
                self.start_node(line)?;
                if tag.is_some_and(|tag| tag != STRING_TAG) {
                    let key = self.text_key().or_else(|| self.enclosing(&CODE_SECTIONS));
                    refuse_loss(key, "drops the start of", "`!`, which starts a tag")?;
                }
                if style == ScalarStyle::Plain {
                    self.check_unquoted(&value, end)?;
                }
                self.total_bytes += value.len();
                if let Some(name) = anchor {
                    let bytes = NODE_BYTES + value.len();
                    self.define(name, Some(Anchored { bytes, text: value.clone() }));
                }
                self.note_row(&value, line);
                self.end_node(value)
            }
            _ => Ok(()),
        }
    }

    fn open(
        &mut self,
        anchor: Option<String>,
        keys: Option<HashSet<String>>,
        line: usize,
    ) -> Result<(), String> {
        if self.open.len() == MAX_DEPTH {
            return Err(format!("nesting is deeper than the limit of {MAX_DEPTH} levels"));
        }
        let total_bytes_before = self.total_bytes;
        self.start_node(line)?;
        if let Some(name) = &anchor {
            self.define(name.clone(), None);
        }
        self.open.push(Collection { anchor, total_bytes_before, keys, key: None });
        Ok(())
    }

    fn close(&mut self) -> Result<(), String> {
        if let Some(Collection { anchor: Some(name), total_bytes_before, .. }) = self.open.pop() {
            // An anchor of the same name inside the collection is the later one.
            let bytes = self.total_bytes - total_bytes_before;
            let latest = self.anchors.entry(name).or_default();
            latest.get_or_insert(Anchored { bytes, text: String::new() });
        }
        self.end_node(String::new())
    }

    fn define(&mut self, name: String, node: Option<Anchored>) {
        self.outline.repeats_anchor |= self.anchors.insert(name, node).is_some();
    }

    fn alias(&mut self, name: &str, line: usize) -> Result<(), String> {
        self.start_node(line)?;
        let Some(Anchored { bytes, text }) = self.anchors.get(name).cloned().flatten() else {
            return Err(format!("the alias `*{name}` names no anchor that ends before it"));
        };
        self.total_bytes += bytes;
        self.aliased_bytes += bytes;
        if self.aliased_bytes > MAX_ALIASED_MIB << 20 {
            return Err(format!("aliases expand past the limit of {MAX_ALIASED_MIB} MiB"));
        }
        self.end_node(text)
    }

    fn start_node(&mut self, line: usize) -> Result<(), String> {
        if self.has_document_ended {
            return Err("a second YAML document starts here; give it a file of its own".to_owned());
        }
        if let [root, _] = self.open.as_slice() {
            let Lines { cases, tables } = &mut self.outline.lines;
            match root.key.as_deref() {
                Some("cases") => cases.push(line),
                Some("tables") => tables.push(TableLines { start: line, rows: HashMap::new() }),
                _ => {}
            }
        }
        self.total_bytes += NODE_BYTES;
        Ok(())
    }

    fn note_row(&mut self, name: &str, line: usize) {
        if let [root, _, table, Collection { key: None, .. }] = self.open.as_slice()
            && (root.key.as_deref(), table.key.as_deref()) == (Some("tables"), Some("rows"))
            && let Some(table) = self.outline.lines.tables.last_mut()
        {
            table.rows.insert(name.to_owned(), line);
        }
    }

    /// In a mapping, nodes are keys and values by turns.
    fn end_node(&mut self, text: String) -> Result<(), String> {
        if let Some(Collection { keys: Some(keys), key, .. }) = self.open.last_mut()
            && key.take().is_none()
        {
            if !keys.insert(text.clone()) {
                return Err(format!("duplicate key `{text}`"));
            }
            *key = Some(text);
        }
        Ok(())
    }

    /// Checks a plain scalar that ends at the offset `end`.
    fn check_unquoted(&self, value: &str, end: usize) -> Result<(), String> {
        let is_key = matches!(self.open.last(), Some(Collection { keys: Some(_), key: None, .. }));
        if is_key && let Some(blank) = value.chars().find(|&it| blanks::is_odd(it)) {
            return Err(blanks::complaint(blank));
        }
        let rest = self.text.get(end..).unwrap_or_default().trim_start_matches([' ', '\t']);
        if rest.starts_with('#') && !is_key {
            refuse_loss(self.text_key(), "cuts", "` #`, which starts a comment")?;
        }
        Ok(())
    }

    /// The key that makes the current scalar free text, if one does.
    fn text_key(&self) -> Option<&str> {
        let key = self.open.last().and_then(|mapping| mapping.key.as_deref());
        key.filter(|key| TEXT_KEYS.contains(key)).or_else(|| self.enclosing(&TEXT_SECTIONS))
    }

    fn enclosing(&self, sections: &[&str]) -> Option<&str> {
        let mut keys = self.open.iter().filter_map(|collection| collection.key.as_deref());
        keys.find(|key| sections.contains(key))
    }
}

/// An error if there is a `key` whose text YAML would lose a part of.
fn refuse_loss(key: Option<&str>, loses: &str, at: &str) -> Result<(), String> {
    let Some(key) = key else { return Ok(()) };
    let what = if TEXT_KEYS.contains(&key) { "" } else { "text in " };
    Err(format!(
        "YAML {loses} this unquoted {what}`{key}` at {at}; put the text in quotes or under `|`"
    ))
}
