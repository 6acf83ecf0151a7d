//! For any file, the two parsers agree on what it says, or it is refused.

use std::collections::HashMap;
use std::fmt;

use libyaml_safer::EventData;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde::de::{
    Deserialize, Deserializer, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor,
};

use super::events::for_each_event;

#[test]
fn the_parsers_agree_or_the_file_is_refused() {
    let (cases, rng_seed) = (4000, RngSeed::Fixed(1));
    let config = Config { cases, rng_seed, failure_persistence: None, ..Config::default() };
    let accepted = std::cell::Cell::new(0);
    let agree = |text: String| {
        if let Ok((by_serde, _)) = super::parse::<Node>("file", &text) {
            prop_assert_eq!(by_serde, by_events(&text));
            accepted.set(accepted.get() + 1);
        }
        Ok(())
    };
    TestRunner::new(config).run(&file(), agree).unwrap();
    assert!(accepted.get() > cases / 5, "only {} files were accepted", accepted.get());
}

/// A list of nodes that share a few anchors, with some stray characters. No scalar is a number.
fn file() -> impl Strategy<Value = String> {
    let anchor = || select(&["", "", "&e ", "&e ", "&f ", "&g ", "!t ", "!!str &e "][..]);
    let scalar = select(&["p", "q r", "'&e'", "\"*e\"", "s!, t", "é", "", "!u"][..]);
    let leaf = prop_oneof![
        3 => (anchor(), scalar).prop_map(|(anchor, scalar)| format!("{anchor}{scalar}")),
        1 => select(&["*e", "*f"][..]).prop_map(str::to_owned),
    ];
    let node = leaf.prop_recursive(2, 6, 2, move |inner| {
        (anchor(), inner.clone(), inner, any::<bool>()).prop_map(|(anchor, one, other, is_list)| {
            match is_list {
                true => format!("{anchor}[{one}, {other}]"),
                false => format!("{anchor}{{{one} : v, w: {other}}}"),
            }
        })
    });
    let strays =
        "\n|\n  | |\t|#| #|: |- |? |!|,|\\|\"|'|%|&e |*e |---\n|...\n|>\n   |\u{feff}|\u{a0}";
    let stray = (any::<Index>(), select(strays.split('|').collect::<Vec<_>>()));
    let parts = (prop::collection::vec(node, 1..5), prop::collection::vec(stray, 0..3));
    parts.prop_map(|(nodes, strays)| {
        let mut text = format!("- &e m\n- &f k\n- {}", nodes.join("\n- "));
        for (place, stray) in strays {
            text.insert_str(text.floor_char_boundary(place.index(text.len() + 1)), stray);
        }
        text + "\n"
    })
}

/// A mapping is its keys and values by turns.
#[derive(Clone, Debug, PartialEq)]
enum Node {
    Text(String),
    List(Vec<Node>),
    Mapping(Vec<Node>),
}

impl Node {
    /// The events show some `!` as `@`.
    fn text(text: &str) -> Self {
        Self::Text(text.replace('!', "@"))
    }
}

/// The first document as YAML defines it: an alias is the node of the latest anchor with its name.
fn by_events(text: &str) -> Node {
    let mut events = Vec::new();
    for_each_event(text, |event| {
        events.push(event.data);
        Ok(())
    })
    .unwrap();
    let content = &mut events.into_iter().skip(2);
    next_node(content, &mut HashMap::new()).unwrap_or(Node::text(""))
}

fn next_node(
    events: &mut dyn Iterator<Item = EventData>,
    anchors: &mut HashMap<String, Node>,
) -> Option<Node> {
    let (anchor, collect): (_, fn(Vec<Node>) -> Node) = match events.next()? {
        EventData::Alias { anchor } => return Some(anchors[&anchor].clone()),
        EventData::Scalar { anchor, value, .. } => {
            anchors.extend(anchor.map(|name| (name, Node::text(&value))));
            return Some(Node::text(&value));
        }
        EventData::SequenceStart { anchor, .. } => (anchor, Node::List),
        EventData::MappingStart { anchor, .. } => (anchor, Node::Mapping),
        _ => return None,
    };
    anchor.iter().for_each(|name| drop(anchors.remove(name)));
    let node = collect(std::iter::from_fn(|| next_node(events, anchors)).collect());
    if let Some(name) = anchor {
        anchors.entry(name).or_insert_with(|| node.clone());
    }
    Some(node)
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NodeVisitor)
    }
}

struct NodeVisitor;

impl<'de> Visitor<'de> for NodeVisitor {
    type Value = Node;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("any node")
    }

    fn visit_str<E>(self, text: &str) -> Result<Node, E> {
        Ok(Node::text(text))
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(Node::text(""))
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Node, A::Error> {
        tagged.variant::<String>()?.1.newtype_variant()
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let items = std::iter::from_fn(|| list.next_element().transpose());
        items.collect::<Result<_, _>>().map(Node::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut nodes = Vec::new();
        while let Some((key, value)) = map.next_entry()? {
            nodes.extend([key, value]);
        }
        Ok(Node::Mapping(nodes))
    }
}
