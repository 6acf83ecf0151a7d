//! Changes entries of a YAML text, and leaves the rest of it as it is. No comment is lost.

use std::ops::Range;

use super::layout::Node;
use super::value::{Value, inline};

pub(crate) struct Editor<'a> {
    text: &'a str,
    edits: Vec<(Range<usize>, String)>,
}

impl<'a> Editor<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, edits: Vec::new() }
    }

    /// Gives `key` this value. A new key goes in front of the key `before`, or else last.
    pub(crate) fn set(&mut self, mapping: &Node, key: &str, value: &Value, before: Option<&str>) {
        let entries = mapping.entries();
        let Some([first_key, _]) = entries.first() else { return };
        let column = first_key.span.start - self.line_start(first_key.span.start);
        let written = |end: usize| {
            // A comment that follows, further in, would become a part of a block of text.
            let next = self.text[self.line_end(end)..].trim_start_matches('\n');
            let is_crowded = next.len() - next.trim_start().len() > column;
            if mapping.is_flow || is_crowded {
                format!(" {}", value.flow())
            } else {
                value.after_key(column)
            }
        };
        if let Some(position) = mapping.position(key) {
            let [key, old] = &entries[position];
            let anchor = old.anchor.as_ref().map(|name| format!(" &{name}")).unwrap_or_default();
            let new = format!(":{anchor}{}", written(old.span.end));
            let end = if new.contains('\n') { self.line_end(old.span.end) } else { old.span.end };
            return self.replace(key.span.end..end, old.scalars(self.text), &new);
        }
        let position = before.and_then(|key| mapping.position(key)).unwrap_or(entries.len());
        let (key, indent) = (inline(key), " ".repeat(column));
        let (offset, new) =
            match (position.checked_sub(1).map(|it| entries[it][1].span.end), mapping.is_flow) {
                (Some(end), true) => (end, format!(", {key}: {}", value.flow())),
                (Some(end), false) => {
                    (self.line_end(end), format!("\n{indent}{key}:{}", written(end)))
                }
                (None, true) => (first_key.span.start, format!("{key}: {}, ", value.flow())),
                (None, false) => {
                    (first_key.span.start, format!("{key}:{}\n{indent}", value.after_key(column)))
                }
            };
        self.edits.push((offset..offset, new));
    }

    /// Removes `key`, which must not be the mapping's only one.
    pub(crate) fn remove(&mut self, mapping: &Node, key: &str) {
        let (entries, Some(position)) = (mapping.entries(), mapping.position(key)) else { return };
        let [key, value] = &entries[position];
        let line_start = self.line_start(key.span.start);
        let starts_line = self.text[line_start..key.span.start].trim().is_empty();
        let range = match (entries.get(position + 1), position.checked_sub(1)) {
            _ if starts_line && !mapping.is_flow => line_start..self.line_end(value.span.end) + 1,
            (Some([next, _]), _) => key.span.start..next.span.start,
            (None, Some(previous)) => entries[previous][1].span.end..value.span.end,
            (None, None) => return,
        };
        self.replace(range, [key.scalars(self.text), value.scalars(self.text)].concat(), "");
    }

    /// The new text. Of edits that overlap, only the first is made.
    pub(crate) fn finish(mut self) -> String {
        self.edits.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut text, mut copied) = (String::new(), 0);
        for (range, new) in &self.edits {
            if copied <= range.start {
                text.extend([&self.text[copied..range.start], new]);
                copied = range.end;
            }
        }
        text + &self.text[copied..]
    }

    /// The comments in `range`, which lie between its `scalars`, move to above its first line.
    fn replace(&mut self, range: Range<usize>, scalars: Vec<Range<usize>>, new: &str) {
        let line_start = self.line_start(range.start);
        let line = &self.text[line_start..];
        let indent = &line[..line.len() - line.trim_start_matches(' ').len()];
        let (mut comments, mut start) = (String::new(), range.start);
        for scalar in scalars.into_iter().chain(std::iter::once(range.end..range.end)) {
            let gap = self.text.get(start..scalar.start).unwrap_or_default();
            let found = gap.lines().filter_map(|line| line.split_once('#'));
            comments.extend(found.map(|(_, comment)| format!("{indent}#{comment}\n")));
            start = scalar.end;
        }
        let kept = &self.text[line_start..range.start];
        self.edits.push((line_start..range.end, [&comments, kept, new].concat()));
    }

    fn line_start(&self, offset: usize) -> usize {
        self.text[..offset].rfind('\n').map_or(0, |end| end + 1)
    }

    /// Where the line feed is, which every line has.
    fn line_end(&self, offset: usize) -> usize {
        self.text[offset..].find('\n').map_or(self.text.len() - 1, |length| offset + length)
    }
}
