//! Finds the messages in one stream of an engine, which may imitate PHP's form only loosely.

use std::ops::Range;
use std::sync::LazyLock;

use regex::bytes::Regex;

use super::forms::{FATAL, Sort, labels, regex, sort_of};
use crate::driver::Printed;

/// A label, or the bare `Error` that counts only after the program's path.
static LABEL: LazyLock<Regex> =
    LazyLock::new(|| regex(&format!("(PHP )?({}|Error):  ?", labels())));
static NEXT_MESSAGE: LazyLock<Regex> =
    LazyLock::new(|| regex(&format!(r"(?:\n|PHP )(?:{}): ", labels())));
static LINE_NUMBER: LazyLock<Regex> = LazyLock::new(|| regex(r" on line (\d+)\r?(?:\n|$)"));
static TRACE: LazyLock<Regex> =
    LazyLock::new(|| regex(r"^Stack trace:\r?\n(?:#\d+ [^\n]*(?:\n|$))+"));
static THROWN: LazyLock<Regex> = LazyLock::new(|| regex(r"\n  thrown in [^\n]* on line \d+"));

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stream {
    Output,
    Error,
}

pub(super) struct Message<'a> {
    pub(super) sort: Sort,
    pub(super) text: &'a [u8],
    pub(super) file: Option<&'a [u8]>,
    pub(super) line: Option<u32>,
    /// Where it stands in its stream, without a line feed before it.
    pub(super) span: Range<usize>,
    pub(super) form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// As PHP displays it. On standard output, it brings a line feed before it.
    Displayed,
    /// As PHP logs it, after `PHP `.
    Logged,
    /// After the program's path, as compilers write.
    AfterPath,
}

pub(super) fn messages<'a>(run: &Printed<'a>, stream: Stream) -> Vec<Message<'a>> {
    let text = if stream == Stream::Output { run.stdout } else { run.stderr };
    let reader = Reader { run, stream, text };
    let (mut found, mut position) = (Vec::new(), 0);
    while let Some(head) = LABEL.captures_at(text, position) {
        let (Some(whole), Some(label)) = (head.get(0), head.get(2)) else { break };
        let floor = found.last().map_or(0, |last: &Message<'_>| last.span.end);
        let message = reader.message(floor, whole.range(), label.range());
        position = message.as_ref().map_or(whole.end(), |message| message.span.end);
        found.extend(message);
    }
    found
}

struct Reader<'a, 'r> {
    run: &'r Printed<'a>,
    stream: Stream,
    text: &'a [u8],
}

impl<'a> Reader<'a, '_> {
    /// The message that has its label in `head` and starts no earlier than `floor`, if it is one.
    fn message(
        &self,
        floor: usize,
        head: Range<usize>,
        label: Range<usize>,
    ) -> Option<Message<'a>> {
        let name = &self.text[label.clone()];
        let mut message = self.body(head.end, sort_of(name).unwrap_or(FATAL));
        if let Some((length, line)) = self.path_at_the_end_of(&self.text[floor..head.start]) {
            message.span.start = head.start - length;
            return Some(Message { form: Form::AfterPath, line: line.or(message.line), ..message });
        }
        sort_of(name)?;
        message.span.start = head.start;
        let is_logged = label.start > head.start;
        let starts_line = self.text[..head.start].last().is_none_or(|&byte| byte == b'\n');
        let is_placed = message.file.is_some_and(|file| self.is_the_program(file));
        let is_message = match self.stream {
            Stream::Output if self.may_be_the_programs(name) => {
                is_placed && (is_logged || (starts_line && head.start > 0))
            }
            Stream::Output => true,
            Stream::Error if self.may_be_the_programs(name) => is_placed,
            // A tool around the engine may have warnings of its own, after its name.
            Stream::Error => is_placed || is_logged || starts_line,
        };
        is_message.then_some(Message {
            form: if is_logged { Form::Logged } else { Form::Displayed },
            ..message
        })
    }

    /// What follows a label: up to a place in the program, which may be lines away, or else one line.
    fn body(&self, start: usize, sort: Sort) -> Message<'a> {
        let rest = &self.text[start..];
        let line_end = memchr::memchr(b'\n', rest).map_or(rest.len(), |feed| feed + 1);
        let reach = NEXT_MESSAGE.find(rest).map_or(rest.len(), |next| next.start());
        let thrown = rest.starts_with(b"Uncaught ").then(|| THROWN.find(rest)).flatten();
        let within = thrown.map_or(0..reach, |thrown| thrown.range());
        let places = || {
            let numbers = LINE_NUMBER.captures_iter(&rest[within.start..within.end.max(line_end)]);
            numbers.filter_map(|found| {
                let whole = found.get(0)?;
                let line = str::from_utf8(&found[1]).ok()?.parse().ok();
                let (text, file) = self.split_file(&rest[..within.start + whole.start()]);
                Some((text, file, line, within.start + whole.end()))
            })
        };
        let (text, file, line, mut length) = places()
            .find(|&(_, file, ..)| file.is_some_and(|file| self.is_the_program(file)))
            .or_else(|| places().next().filter(|&(.., end)| end <= line_end || thrown.is_some()))
            .unwrap_or((rest[..line_end].trim_ascii_end(), None, None, line_end));
        if !rest[..length].ends_with(b"\n") && rest[length..].starts_with(b"\n") {
            length += 1;
        }
        if matches!(sort, Sort::Error(..)) {
            length += TRACE.find(&rest[length..]).map_or(0, |trace| trace.end());
        }
        Message { sort, text, file, line, span: start..start + length, form: Form::Displayed }
    }

    /// `MESSAGE in FILE` as its two parts. Either may hold ` in `.
    fn split_file(&self, located: &'a [u8]) -> (&'a [u8], Option<&'a [u8]>) {
        let line = memchr::memrchr(b'\n', located).map_or(0, |feed| feed + 1);
        let splits = || memchr::memmem::rfind_iter(&located[line..], " in ").map(|it| line + it);
        let file = |split: usize| &located[split + " in ".len()..];
        let split = splits()
            .find(|&split| file(split).starts_with(self.path()))
            .or_else(|| splits().next());
        split.map_or((located, None), |split| (&located[..split], Some(file(split))))
    }

    /// The length of `PATH ` or `PATH: LINE `, and that line.
    fn path_at_the_end_of(&self, before: &[u8]) -> Option<(usize, Option<u32>)> {
        let is_number_part = |byte: &&u8| byte.is_ascii_digit() || b": ".contains(byte);
        let gap = before.iter().rev().take_while(is_number_part).count();
        let (rest, number) = before.split_at(before.len() - gap);
        let line = str::from_utf8(number).ok()?.trim_matches([':', ' ']).parse().ok();
        (gap > 0 && rest.ends_with(self.path())).then_some((self.path().len() + gap, line))
    }

    fn is_the_program(&self, file: &[u8]) -> bool {
        let name = self.run.file.file_name().unwrap_or_default().as_encoded_bytes();
        [self.path(), name, b"Unknown", b"[no active file]"].iter().any(|it| file.starts_with(it))
    }

    /// Whether the program could have written this label to this stream itself.
    fn may_be_the_programs(&self, label: &[u8]) -> bool {
        let (source, label) = (self.run.source, String::from_utf8_lossy(label));
        let reaches_stream = self.stream == Stream::Output
            || ["STDERR", "stderr", "error_log"].iter().any(|way| source.contains(way));
        reaches_stream && (source.contains(&*label) || source.contains(&label.to_lowercase()))
    }

    fn path(&self) -> &[u8] {
        self.run.file.as_os_str().as_encoded_bytes()
    }
}
