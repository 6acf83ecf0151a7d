//! `summary.md`.

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::samples::{self, MARKUP, minimal};
use crate::support::{Ran, Sandbox};

#[test]
fn has_the_matrix_and_the_failures() {
    let sandbox = samples::two_runs();
    sandbox.run("report toy.json echo.json --out site").exits(0);
    insta::assert_snapshot!(sandbox.read("site/summary.md"));
}

#[test]
fn markup_stays_text() {
    let sandbox = Sandbox::new();
    Ran::of(&mut samples::hostile(&sandbox)).exits(1);
    sandbox.run("report hostile.json --out site").exits(0);
    let (mut text, mut cells) = (String::new(), 0);
    for event in Parser::new_ext(&sandbox.read("site/summary.md"), Options::ENABLE_TABLES) {
        match event {
            Event::Text(piece) | Event::Code(piece) => text += &piece,
            Event::InlineHtml(tag) => assert!(["<code>", "</code>"].contains(&&*tag), "{tag}"),
            Event::Start(Tag::TableCell) => cells += 1,
            Event::Html(_) | Event::Start(Tag::Link { .. } | Tag::Image { .. }) => {
                panic!("{event:?}")
            }
            _ => {}
        }
    }
    assert_eq!(cells, 6);
    assert!(text.contains(&format!("::{MARKUP}")) && text.contains("‹FF›␃␛[31m"), "{text}");
}

#[test]
fn fits_a_comment_however_much_fails() {
    let ids: Vec<String> = (0..5000).map(|number| format!("a/{}::{number}", number / 2)).collect();
    let cases: Vec<_> = ids.iter().map(|id| (id.as_str(), "fail")).collect();
    let sandbox = Sandbox::new();
    sandbox.write("a.json", minimal("it", &cases).to_string());
    sandbox.run("report a.json a.json a.json --out site").exits(0);
    let summary = sandbox.read("site/summary.md");
    assert!(summary.len() < 65_536);
    let listed = summary.matches("\n  - fail ").count() / 3;
    assert_eq!(summary.matches(&format!("- and {} more failures", 5000 - listed)).count(), 3);
}
