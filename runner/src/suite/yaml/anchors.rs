//! An alias stands for the latest anchor of its name. serde_yaml numbers anchors by how many names it has
//! seen, so after a name is used twice it takes one anchor for another.

use std::collections::HashMap;

use libyaml_safer::{Encoding, Scanner, TokenData};

use super::events::without_bare_tags;

/// `text`, which must be valid YAML, with a name of its own for each anchor. Every line keeps its number.
pub(super) fn made_unique(text: &str) -> String {
    let input = without_bare_tags(text);
    let mut scanner = Scanner::new();
    scanner.set_input(input.as_bytes());
    scanner.set_encoding(Encoding::Utf8);
    let (mut renamed, mut copied) = (String::with_capacity(text.len()), 0);
    let mut offsets: HashMap<String, usize> = HashMap::new();
    for token in scanner.map_while(Result::ok) {
        let name_start = token.start_mark.index as usize + 1;
        let new_name = match token.data {
            TokenData::Anchor { value } => *offsets.entry(value).insert_entry(name_start).get(),
            TokenData::Alias { value } => offsets.get(&value).copied().unwrap_or_default(),
            _ => continue,
        };
        renamed += &text[copied..name_start];
        renamed += &new_name.to_string();
        copied = token.end_mark.index as usize;
    }
    renamed + &text[copied..]
}
