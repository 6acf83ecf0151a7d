//! What a program did, as far as the text of a PHP command line tells.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::LazyLock;

use castiron_spec::{Diagnostic, ErrorKind, Observation, Outcome, ProgramError};
use regex::bytes::Regex;

use super::forms::{Sort, regex, thrown};
use super::stream::{self, Form, Message, Stream};
use crate::driver::{Answer, Printed};

pub(super) fn read(run: &Printed<'_>) -> Answer {
    static EXIT: LazyLock<Regex> = LazyLock::new(|| regex(r"(?i)\b(?:exit|die)\b"));
    let [shown, logged] = [Stream::Output, Stream::Error].map(|it| stream::messages(run, it));
    let messages = each_once([&shown, &logged]);
    let diagnostics: Vec<_> = messages.iter().filter_map(|it| diagnostic(it, run)).collect();
    let mut readings = Vec::new();
    for stdout in outputs(run.stdout, &shown) {
        // Of several errors, as from a shutdown function, the first ended the program.
        let mut errors = messages.iter().map(|message| errors(message, run, stdout.is_empty()));
        for error in errors.find(|it| !it.is_empty()).unwrap_or(vec![None]) {
            let (stdout, diagnostics) = (stdout.clone(), diagnostics.clone());
            readings.push(Observation { stdout, diagnostics, error });
        }
    }
    let has_error = readings.iter().any(|reading| reading.error.is_some());
    if run.code != 0 && !has_error && !EXIT.is_match(run.source.as_bytes()) {
        Answer::Unexplained { observed: readings.swap_remove(0), code: run.code }
    } else if readings.len() == 1 {
        Answer::Reply(Outcome::Observed(readings.remove(0)))
    } else {
        Answer::Ambiguous(readings)
    }
}

/// An engine may display a message and log it too, on either stream. The fullest account gives the order.
fn each_once<'a, 'm>(streams: [&'m [Message<'a>]; 2]) -> Vec<&'m Message<'a>> {
    let accounts = streams.into_iter().flat_map(|messages| {
        let (logged, displayed): (Vec<_>, _) =
            messages.iter().partition(|it| it.form == Form::Logged);
        [displayed, logged]
    });
    let mut accounts: Vec<_> = accounts.collect();
    accounts.sort_by_key(|account| Reverse(account.len()));
    let mut all: Vec<&Message<'_>> = Vec::new();
    for account in accounts {
        // The log ends a text at a zero byte.
        let key = |it: &Message<'a>| (it.text.split(|&byte| byte == 0).next(), it.line);
        let mut known = HashMap::new();
        all.iter().for_each(|message| *known.entry(key(message)).or_insert(0) += 1);
        all.extend(account.into_iter().filter(|message| {
            let left = known.entry(key(message)).or_insert(0);
            *left -= 1;
            *left < 0
        }));
    }
    all
}

/// The output without its messages. An engine that leaves out a message's place may also leave out
/// the line feed before it, which then is the program's.
fn outputs(stdout: &[u8], messages: &[Message<'_>]) -> Vec<Vec<u8>> {
    let without_messages = |takes_line_feed: &dyn Fn(&Message<'_>) -> bool| {
        let (mut output, mut position) = (Vec::new(), 0);
        for message in messages {
            let before = &stdout[position..message.span.start];
            let cut = before.strip_suffix(b"\n").filter(|_| takes_line_feed(message));
            output.extend_from_slice(cut.unwrap_or(before));
            position = message.span.end;
        }
        [&output, &stdout[position..]].concat()
    };
    let is_displayed = |message: &Message<'_>| message.form == Form::Displayed;
    let follows_line_feed = |message: &Message<'_>| stdout[..message.span.start].ends_with(b"\n");
    let is_like_php = messages.iter().filter(|it| is_displayed(it)).all(follows_line_feed);
    let mut outputs = vec![
        without_messages(&|it| is_displayed(it) && it.file.is_some() && is_like_php),
        without_messages(&|it| is_displayed(it) && (it.file.is_none() || is_like_php)),
    ];
    outputs.dedup();
    outputs
}

fn diagnostic(message: &Message<'_>, run: &Printed<'_>) -> Option<Diagnostic> {
    let Sort::Diagnostic(level) = message.sort else { return None };
    Some(Diagnostic { level, message: shown(message.text, run), line: line(message, run) })
}

/// Each way in which the program may have ended with this message. There is none for a diagnostic.
fn errors(message: &Message<'_>, run: &Printed<'_>, is_silent: bool) -> Vec<Option<ProgramError>> {
    let Sort::Error(kind, other) = message.sort else { return Vec::new() };
    let error = |kind, class: Option<&[u8]>, text| {
        let class = class.map(|class| shown(class, run));
        Some(ProgramError { kind, class, message: shown(text, run), line: line(message, run) })
    };
    let of_kind = |kind| error(kind, None, message.text);
    if let Some(uncaught) = message.text.strip_prefix(b"Uncaught ") {
        let (class, text) = thrown(last_head(uncaught)).unzip();
        return vec![error(ErrorKind::Exception, class, text.unwrap_or(uncaught))];
    }
    if kind == ErrorKind::CompileError && is_elsewhere(message, run) {
        // In code that the program brought in, PHP 7 throws. PHP 5 dies, or goes on after `eval`.
        let is_evaluated = message.file.is_some_and(|file| file.ends_with(b" code"));
        let in_php_5 = if is_evaluated { None } else { of_kind(ErrorKind::FatalError) };
        return vec![error(ErrorKind::Exception, Some(b"ParseError"), message.text), in_php_5];
    }
    [Some(kind), other.filter(|_| is_silent)].into_iter().flatten().map(of_kind).collect()
}

/// Of a chain of exceptions, PHP prints last the one that was thrown. Its text, without place and trace.
fn last_head(uncaught: &[u8]) -> &[u8] {
    static LAST: LazyLock<[Regex; 2]> = LazyLock::new(|| {
        [
            regex(r"^(?:.*\{main\}\n\nNext )?(.*) in [^\n]*:\d+\r?\nStack trace:\r?\n"),
            regex(r"^(.*?)(?: in \S+:\d+)?(?:\n  thrown)?$"),
        ]
    });
    let head = LAST.iter().find_map(|form| form.captures(uncaught)?.get(1));
    head.map_or(uncaught, |head| head.as_bytes())
}

/// Whether the message is about included or evaluated code.
fn is_elsewhere(message: &Message<'_>, run: &Printed<'_>) -> bool {
    let name = run.file.file_name().unwrap_or_default().as_encoded_bytes();
    let is_other = |file: &[u8]| file.contains(&b'/') && !file.ends_with(name);
    message.file.is_some_and(is_other)
}

fn line(message: &Message<'_>, run: &Printed<'_>) -> Option<u32> {
    message.line.filter(|&line| line > 0 && !is_elsewhere(message, run))
}

/// As the `php` adapter has it: without the program's folder, and in Latin-1 if it is not UTF-8.
fn shown(text: &[u8], run: &Printed<'_>) -> String {
    let latin_1 = |_| text.iter().copied().map(char::from).collect();
    let text = str::from_utf8(text).map_or_else(latin_1, str::to_owned);
    let folder = run.file.parent().unwrap_or(run.file);
    text.replace(&format!("{}/", folder.display()), "")
}
