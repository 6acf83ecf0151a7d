//! A chapter as HTML that can run nothing and load nothing: raw HTML stays text, and a link leads
//! into the spec or to the web, or is none.

use std::collections::HashMap;

use pulldown_cmark::{Alignment, CodeBlockKind, Event, LinkType, Options, Parser, Tag, TagEnd};

use crate::spec::{Chapter, Spec};
use crate::text::visible;

const OPTIONS: Options = Options::ENABLE_TABLES.union(Options::ENABLE_STRIKETHROUGH);
const MARKS: [&str; 3] = ["Ruling.", "Erratum.", "Unspecified."];

/// A heading, and what follows it up to the next.
pub(super) struct Section {
    /// The heading's line, or 0 for what comes before the first heading.
    pub(super) line: usize,
    pub(super) level: usize,
    pub(super) title: String,
    pub(super) anchor: String,
    pub(super) heading: String,
    pub(super) body: String,
}

pub(super) fn chapter_anchor(file: &str) -> String {
    format!("spec/{file}")
}

pub(super) fn chapter_name(file: &str) -> String {
    match file {
        "README.md" => "Introduction".to_owned(),
        _ => visible(file.strip_suffix(".md").unwrap_or(file)),
    }
}

/// Some paragraphs and tables of the chapter `file`.
pub(super) fn passage(markdown: &str, file: &str, spec: &Spec) -> String {
    html(&Vec::from_iter(Parser::new_ext(markdown, OPTIONS)), file, spec)
}

/// One cell of a table. Out of a table, its text could be read as a list or a heading.
pub(super) fn cell(markdown: &str, file: &str, spec: &Spec) -> String {
    let table = format!("| {markdown} |\n|---|\n");
    let events = Parser::new_ext(&table, OPTIONS);
    let inner = events.skip_while(|event| *event != Event::Start(Tag::TableCell)).skip(1);
    html(&Vec::from_iter(inner.take_while(|it| *it != Event::End(TagEnd::TableCell))), file, spec)
}

pub(super) fn sections(chapter: &Chapter, spec: &Spec) -> Vec<Section> {
    let mut repeats: HashMap<String, usize> = HashMap::new();
    let section = |(line, events): (usize, Vec<Event<'_>>)| {
        let (level, heading_length) = match events.first() {
            Some(Event::Start(Tag::Heading { level, .. })) => {
                let end = Event::End(TagEnd::Heading(*level));
                (*level as usize, events.iter().take_while(|&event| *event != end).count() + 1)
            }
            _ => (0, 0),
        };
        let (heading, body) = events.split_at(heading_length);
        let title: String = heading.iter().filter_map(plain_text).collect();
        let mut anchor = format!("{}/{}", chapter_anchor(&chapter.file), fragment(&title));
        let repeat = repeats.entry(anchor.clone()).and_modify(|count| *count += 1).or_default();
        if *repeat > 0 {
            anchor += &format!("-{repeat}");
        }
        let [heading, body] = [heading, body].map(|events| html(events, &chapter.file, spec));
        Section { line, level, title, anchor, heading, body }
    };
    split_at_headings(&chapter.markdown).into_iter().map(section).collect()
}

/// A heading within a list or a quotation starts no section.
fn split_at_headings(markdown: &str) -> Vec<(usize, Vec<Event<'_>>)> {
    let breaks: Vec<usize> = markdown.match_indices('\n').map(|(offset, _)| offset).collect();
    let (mut sections, mut current, mut depth) = (Vec::new(), (0, Vec::new()), 0);
    for (event, range) in Parser::new_ext(markdown, OPTIONS).into_offset_iter() {
        if depth == 0 && matches!(event, Event::Start(Tag::Heading { .. })) {
            let line = breaks.partition_point(|&offset| offset < range.start) + 1;
            sections.push(std::mem::replace(&mut current, (line, Vec::new())));
        }
        match event {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth -= 1,
            _ => {}
        }
        current.1.push(event);
    }
    sections.push(current);
    sections.retain(|(_, events)| !events.is_empty());
    sections
}

fn html(events: &[Event<'_>], file: &str, spec: &Spec) -> String {
    let mut safe = Vec::new();
    // For each link or image that is open, whether it became a link.
    let mut open_links = Vec::new();
    for (position, event) in events.iter().cloned().enumerate() {
        match event {
            Event::Html(text) | Event::InlineHtml(text) => safe.push(Event::Text(text)),
            Event::Start(Tag::HtmlBlock) => {
                safe.push(Event::Start(Tag::CodeBlock(CodeBlockKind::Indented)));
            }
            Event::End(TagEnd::HtmlBlock) => safe.push(Event::End(TagEnd::CodeBlock)),
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                let address = address(&dest_url, file, spec).filter(|_| open_links.is_empty());
                open_links.push(address.is_some());
                safe.extend(address.map(link_start));
            }
            Event::End(TagEnd::Link | TagEnd::Image) => {
                safe.extend(open_links.pop().filter(|&is_link| is_link).map(|_| LINK_END));
            }
            Event::Code(ref id) if open_links.is_empty() => match cited(id, spec) {
                Some(address) => safe.extend([link_start(address), event, LINK_END]),
                None => safe.push(event),
            },
            // Alignment would need a style attribute, which the page's policy forbids.
            Event::Start(Tag::Table(columns)) => safe.extend([
                Event::Html(r#"<div class="scroll" tabindex="0">"#.into()),
                Event::Start(Tag::Table(vec![Alignment::None; columns.len()])),
            ]),
            Event::End(TagEnd::Table) => safe.extend([event, Event::Html("</div>".into())]),
            Event::Start(Tag::Paragraph) if is_marked(&events[position..]) => {
                safe.push(Event::Html(r#"<p class="aside">"#.into()));
            }
            _ => safe.push(event),
        }
    }
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, safe.into_iter());
    html
}

const LINK_END: Event<'static> = Event::End(TagEnd::Link);

fn link_start(address: String) -> Event<'static> {
    let (link_type, dest_url) = (LinkType::Inline, address.into());
    Event::Start(Tag::Link { link_type, dest_url, title: "".into(), id: "".into() })
}

/// Where a link in the chapter `from` leads on the page.
fn address(destination: &str, from: &str, spec: &Spec) -> Option<String> {
    if destination.starts_with("https://") || destination.starts_with("http://") {
        return Some(destination.to_owned());
    }
    let (path, fragment) = destination.split_once('#').unwrap_or((destination, ""));
    let file = if path.is_empty() { from.to_owned() } else { beside(from, path)? };
    let slash = if fragment.is_empty() { "" } else { "/" };
    let is_chapter = spec.chapters.iter().any(|chapter| chapter.file == file);
    is_chapter.then(|| format!("#{}{slash}{fragment}", chapter_anchor(&file)))
}

/// The file that `path` names when `file` links to it.
fn beside(file: &str, path: &str) -> Option<String> {
    let mut parts: Vec<&str> = file.split('/').collect();
    for part in std::iter::once("..").chain(path.split('/')) {
        match part {
            "." => {}
            ".." => _ = parts.pop()?,
            _ => parts.push(part),
        }
    }
    Some(parts.join("/").replace("%20", " "))
}

/// Where a code span leads if it is the id of a rule or of an example.
fn cited(id: &str, spec: &Spec) -> Option<String> {
    let rule = spec.rule(id).map(|rule| format!("#rule/{}", rule.id));
    rule.or_else(|| spec.example(id).map(|_| format!("#example/{id}")))
}

fn is_marked(paragraph: &[Event<'_>]) -> bool {
    matches!(paragraph, [_, Event::Start(Tag::Strong), Event::Text(text), ..] if MARKS.contains(&&**text))
}

fn plain_text<'a>(event: &'a Event<'_>) -> Option<&'a str> {
    match event {
        Event::Text(text) | Event::Code(text) => Some(text),
        _ => None,
    }
}

/// The name that GitHub gives a heading, which is what a chapter's own links use.
fn fragment(title: &str) -> String {
    let is_kept = |character: &char| character.is_alphanumeric() || "-_".contains(*character);
    title.to_lowercase().replace(' ', "-").chars().filter(is_kept).collect()
}
