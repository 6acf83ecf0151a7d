//! The only module that knows serde_yaml. It closes that crate's gaps: see `outline`, `anchors`
//! and `merge`.

#[cfg(test)]
mod agreement;
mod anchors;
mod blanks;
mod events;
mod merge;
mod outline;

use std::borrow::Cow;

use serde::de::DeserializeOwned;

pub(super) use merge::{Bases, Key, Merge, merges};

use crate::problem::Problem;
use crate::text::did_you_mean;
use events::Fault;

/// The document in `text`, and the line of each item of its `cases`.
pub(crate) fn parse<T: DeserializeOwned>(
    file: &str,
    text: &str,
) -> Result<(T, Vec<usize>), Problem> {
    read(text).map_err(|fault| {
        let blank = blanks::blame(text, &fault, |mended| read::<T>(mended).err());
        let (line, cause) = blank.unwrap_or(fault);
        Problem::at(file, line, cause)
    })
}

fn read<T: DeserializeOwned>(text: &str) -> Result<(T, Vec<usize>), Fault> {
    let outline = outline::scan(text)?;
    let text: Cow<'_, str> =
        if outline.repeats_anchor { anchors::made_unique(text).into() } else { text.into() };
    // The outline has refused all but empty documents after the first.
    let first = serde_yaml::Deserializer::from_str(&text).next();
    let document = T::deserialize(first.ok_or((1, "there is no YAML document".to_owned()))?);
    document.map(|document| (document, outline.case_lines)).map_err(|error| {
        (error.location().map_or(1, |location| location.line()), explain(&error.to_string()))
    })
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
