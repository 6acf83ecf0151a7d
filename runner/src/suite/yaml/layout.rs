//! Where each node of a YAML text stands.

use std::ops::Range;

use libyaml_safer::{Event, EventData, MappingStyle, ScalarStyle, SequenceStyle};

use super::events::{Fault, for_each_event};

#[derive(Default)]
pub(crate) struct Node {
    /// From its anchor to its last character.
    pub(super) span: Range<usize>,
    pub(super) anchor: Option<String>,
    pub(super) shape: Shape,
    /// Whether it is a collection in brackets or braces.
    pub(super) is_flow: bool,
    /// In a mapping, keys and values by turns.
    children: Vec<Node>,
}

#[derive(Default, PartialEq)]
pub(super) enum Shape {
    #[default]
    Alias,
    Scalar(String),
    /// A scalar under `|` or `>`, whose first line may have a comment.
    Block,
    Sequence,
    Mapping,
}

impl Node {
    /// The first document of `text`, which has passed [`super::parse`].
    pub(crate) fn of(text: &str) -> Result<Self, Fault> {
        let mut open = vec![Self::default()];
        for_each_event(text, |event| {
            let ended = Self::visit(event, text, &mut open);
            open.last_mut()
                .into_iter()
                .zip(ended)
                .for_each(|(parent, it)| parent.children.push(it));
            Ok(())
        })?;
        Ok(open.into_iter().flat_map(|stream| stream.children).next().unwrap_or_default())
    }

    pub(crate) fn items(&self) -> &[Self] {
        if self.shape == Shape::Sequence { &self.children } else { &[] }
    }

    pub(crate) fn text(&self) -> Option<&str> {
        if let Shape::Scalar(text) = &self.shape { Some(text) } else { None }
    }

    pub(crate) fn keys(&self) -> impl Iterator<Item = &str> {
        self.entries().iter().filter_map(|[key, _]| key.text())
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        Some(&self.entries()[self.position(key)?][1])
    }

    /// Whether it is a mapping that has entries, and spells all of them out.
    pub(crate) fn is_spelled_out(&self) -> bool {
        let is_own = |[key, _]: &[Self; 2]| key.text().is_some_and(|key| key != "<<");
        !self.entries().is_empty() && self.entries().iter().all(is_own)
    }

    pub(crate) fn is_block_mapping(&self) -> bool {
        self.shape == Shape::Mapping && !self.is_flow
    }

    pub(super) fn entries(&self) -> &[[Self; 2]] {
        if self.shape == Shape::Mapping { self.children.as_chunks().0 } else { &[] }
    }

    pub(super) fn position(&self, key: &str) -> Option<usize> {
        self.entries().iter().position(|[own, _]| own.text() == Some(key))
    }

    /// The parts of `text` that its scalars take up, in order. No comment is in them.
    pub(super) fn scalars(&self, text: &str) -> Vec<Range<usize>> {
        let Range { start, end } = self.span;
        match self.shape {
            Shape::Scalar(_) => vec![self.span.clone()],
            Shape::Block => Vec::from_iter(text[start..end].find('\n').map(|it| start + it..end)),
            _ => self.children.iter().flat_map(|child| child.scalars(text)).collect(),
        }
    }

    /// The node that `event` ends, if any.
    fn visit(event: Event, text: &str, open: &mut Vec<Self>) -> Option<Self> {
        let span = event.start_mark.index as usize..event.end_mark.index as usize;
        let node = |anchor, shape, is_flow| Self { span, anchor, shape, is_flow, children: vec![] };
        match event.data {
            EventData::MappingStart { anchor, style, .. } => {
                open.push(node(anchor, Shape::Mapping, style == MappingStyle::Flow));
            }
            EventData::SequenceStart { anchor, style, .. } => {
                open.push(node(anchor, Shape::Sequence, style == SequenceStyle::Flow));
            }
            EventData::MappingEnd | EventData::SequenceEnd => {
                let mut ended = open.pop()?;
                // A block collection's own end lies behind the comments that follow it.
                let last = ended.children.last().filter(|_| !ended.is_flow);
                ended.span.end = last.map_or(event.end_mark.index as usize, |it| it.span.end);
                return Some(ended);
            }
            EventData::Alias { .. } => return Some(node(None, Shape::Alias, false)),
            EventData::Scalar {
                anchor,
                style: ScalarStyle::Literal | ScalarStyle::Folded,
                value,
                ..
            } => {
                let mut block = node(anchor, Shape::Block, false);
                // The empty lines at its end are its own only if it keeps them.
                let kept = value.len() - value.trim_end_matches('\n').len();
                let written = text[block.span.clone()].trim_end_matches(' ');
                let breaks = written.len() - written.trim_end_matches('\n').len();
                block.span.end =
                    block.span.start + written.len() - breaks.saturating_sub(kept.max(1) - 1);
                return Some(block);
            }
            EventData::Scalar { anchor, value, .. } => {
                return Some(node(anchor, Shape::Scalar(value), false));
            }
            _ => {}
        }
        None
    }
}
