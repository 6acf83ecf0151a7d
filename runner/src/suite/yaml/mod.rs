//! The only module that knows serde_yaml. It closes that crate's gaps: see `outline`, `anchors`
//! and `merge`.

#[cfg(test)]
mod agreement;
mod anchors;
mod blanks;
#[cfg(feature = "cli")]
mod editor;
mod entries;
mod events;
#[cfg(feature = "cli")]
mod layout;
mod merge;
mod outline;
#[cfg(feature = "cli")]
mod value;

use std::borrow::Cow;

use serde::de::DeserializeOwned;

pub(super) use entries::{Entries, TextOr};
pub(super) use merge::{Bases, Key, Merge, merges};
pub(super) use outline::Lines;
#[cfg(feature = "cli")]
pub(super) use {editor::Editor, layout::Node, value::Value};

use crate::problem::Problem;
use crate::text::did_you_mean;
use events::Fault;

/// The document in `text`, and where its cases and tables are.
pub(crate) fn parse<T: DeserializeOwned>(file: &str, text: &str) -> Result<(T, Lines), Problem> {
    read(text).map_err(|fault| {
        let blank = blanks::blame(text, &fault, |mended| read::<T>(mended).err());
        let (line, cause) = fence(text, &fault).or(blank).unwrap_or(fault);
        Problem::at(file, line, cause)
    })
}

fn read<T: DeserializeOwned>(text: &str) -> Result<(T, Lines), Fault> {
    let outline = outline::scan(text)?;
    let text: Cow<'_, str> =
        if outline.repeats_anchor { anchors::made_unique(text).into() } else { text.into() };
    // The outline has refused all but empty documents after the first.
    let first = serde_yaml::Deserializer::from_str(&text).next();
    let document = T::deserialize(first.ok_or((1, "there is no YAML document".to_owned()))?);
    document.map(|document| (document, outline.lines)).map_err(|error| {
        (error.location().map_or(1, |location| location.line()), explain(&error.to_string()))
    })
}

/// The Markdown fence behind `fault`, which comes with a paste from a document.
fn fence(text: &str, fault: &Fault) -> Option<Fault> {
    let is_fence = |line: &str| line.starts_with("```") || line.starts_with("~~~");
    let index = text.lines().take(fault.0).position(is_fence)?;
    Some((index + 1, "this line is a Markdown fence; keep only the YAML inside it".to_owned()))
}

/// serde's message in the words of a case file, without the position that the problem already has.
fn explain(message: &str) -> String {
    let message = message.rsplit_once(" at line ").map_or(message, |(message, _)| message);
    for (serde_words, noun) in [("unknown field `", "key"), ("unknown variant `", "value")] {
        let names =
            message.split_once(serde_words).and_then(|(_, rest)| rest.rsplit_once("`, expected"));
        if let Some((typed, expected)) = names {
            let known = expected.split('`').skip(1).step_by(2).filter(|name| *name != "<<");
            return format!("unknown {noun} `{typed}`{}", did_you_mean(typed, known));
        }
    }
    message.to_owned()
}
