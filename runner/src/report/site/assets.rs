//! The style sheet and the script, as the page holds them.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

/// Each module comes after those that it imports.
const MODULES: [&str; 9] = [
    include_str!("script/dom.js"),
    include_str!("script/data.js"),
    include_str!("script/parts.js"),
    include_str!("script/list.js"),
    include_str!("script/case.js"),
    include_str!("script/causes.js"),
    include_str!("script/grid.js"),
    include_str!("script/changes.js"),
    include_str!("script/main.js"),
];

pub(super) fn style() -> Value {
    inline(include_str!("site.css").lines())
}

/// The modules joined into one, which needs no imports. So each import must take one line.
pub(super) fn script() -> Value {
    inline(MODULES.iter().flat_map(|it| it.lines()).filter(|line| !line.starts_with("import ")))
}

/// The text, with the hash by which the page's Content-Security-Policy allows just it.
fn inline<'a>(lines: impl Iterator<Item = &'a str>) -> Value {
    // A browser hashes the text after it has turned CRLF, as from a Windows checkout, into LF.
    let text = Vec::from_iter(lines).join("\n");
    json!({"hash": format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(&text))), "text": text})
}
