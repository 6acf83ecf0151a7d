//! Takes PHP's printed messages out of an expectation.
//!
//! PHP displays each as a line feed, `LABEL: TEXT in FILE on line LINE`, and another line feed.

use std::borrow::Cow;
use std::sync::LazyLock;

use castiron_spec::ErrorKind;
use regex::bytes::Regex;

use super::{Message, longest_literal, outline, regex, text};
use crate::pattern::{Token, is_blank};
use crate::php_messages::{LABELS, Sort, labels, sort_of, thrown};

/// A label, after the line feed that precedes it or a placeholder that may take that in.
static START: LazyLock<Regex> =
    LazyLock::new(|| regex(&format!(r"(?:^|\n|§)({}):(?: |(§))", labels())));
static PLACE: LazyLock<Regex> = LazyLock::new(|| regex(r"(?: on |[ §])line (\d+|§)(\n|§|$)"));

/// The output without its messages, and those.
pub(super) fn extract(
    tokens: &[Token],
    program: &str,
) -> Result<(Vec<Token>, Vec<Message>), String> {
    let all = outline(tokens);
    let (mut output, mut messages) = (Vec::new(), Vec::<Message>::new());
    let mut position = 0;
    while let Some(found) = START.captures(&all[position..]) {
        let span =
            |group| found.get(group).map(|part| position + part.start()..position + part.end());
        let (Some(whole), Some(label)) = (span(0), span(1)) else { break };
        let body_start = span(2).map_or(whole.end, |placeholder| placeholder.start);
        let printed = Printed::at(&all[label.clone()], &all[body_start..]);
        let Some(printed) = printed.map(|it| it.unless_own(program)).transpose()?.flatten() else {
            output.extend_from_slice(&tokens[position..label.end]);
            position = label.end;
            continue;
        };
        output.extend_from_slice(&tokens[position..whole.start]);
        output.extend(tokens[whole.start..label.start].iter().filter_map(less_line_feed));
        let message = printed.to_message(program, &output)?;
        let end = body_start + printed.length;
        position = end + printed.terminator;
        let is_survived = printed.is_survived(program, &all[position..]);
        // Of several errors, as from a shutdown function, an implementation reports the first.
        let is_error = |message: &Message| matches!(message.sort, Sort::Error(..));
        if !is_survived && (!is_error(&message) || !messages.iter().any(is_error)) {
            messages.push(message);
        }
        // A placeholder between two messages stays, to introduce the second.
        if tokens[end..position].iter().any(|token| token.byte().is_none())
            && START.find(&all[end..]).is_some_and(|next| next.start() == 0)
        {
            position = end;
        }
        output.extend(tokens[end..position].iter().filter_map(less_line_feed));
    }
    output.extend_from_slice(&tokens[position..]);
    refuse_disguised_message(&output, program)?;
    Ok((trim(output), messages))
}

/// What looks like one of PHP's messages.
struct Printed<'a> {
    label: String,
    /// Its text and its file.
    body: &'a [u8],
    /// The line's digits or placeholder, if the message gets that far.
    line: Option<&'a [u8]>,
    is_uncaught: bool,
    /// The number of tokens after the label, and of those that stand for the last line feed.
    length: usize,
    terminator: usize,
}

impl<'a> Printed<'a> {
    /// The message at the start of `rest`, if it ends with a place or with a placeholder.
    fn at(label: &[u8], rest: &'a [u8]) -> Option<Self> {
        static THROWN: LazyLock<Regex> = LazyLock::new(|| regex(r"[ §\n]thrown in "));
        static UNCAUGHT: LazyLock<Regex> =
            LazyLock::new(|| regex(r"^Uncaught|^[^\n]*\nStack trace:"));
        let is_uncaught = label == b"Fatal error" && UNCAUGHT.is_match(rest);
        let line_end = rest.iter().position(|&byte| byte == b'\n').unwrap_or(rest.len());
        let (from, limit) = if is_uncaught {
            (THROWN.find(rest).map_or(rest.len(), |thrown| thrown.start()), rest.len())
        } else if rest[..line_end].ends_with(b"\xFF") {
            (0, line_end)
        } else {
            (0, START.find_at(rest, 1.min(rest.len())).map_or(rest.len(), |next| next.start() + 1))
        };
        let label = text(label);
        let place = PLACE.captures_at(&rest[..limit], from);
        let (body, line, length) = match place.and_then(|it| it.get(0).zip(it.get(1))) {
            Some((whole, line)) => (&rest[..whole.start()], Some(line.as_bytes()), line.end()),
            None if rest[..limit].ends_with(b"\xFF") && (is_uncaught || limit == line_end) => {
                (&rest[..limit], None, limit)
            }
            None => return None,
        };
        Some(Self {
            label,
            body,
            line,
            is_uncaught,
            length,
            terminator: usize::from(length < rest.len()),
        })
    }

    /// Nothing if the program prints this itself, and an error if it may.
    fn unless_own(self, program: &str) -> Result<Option<Self>, String> {
        let start =
            self.body.split(|&byte| byte == 0xFF || byte == b'\n').next().unwrap_or_default();
        let has_label = program.contains(&format!("{}: ", self.label));
        if has_label && self.line.is_none() {
            return Ok(None);
        }
        if !program.contains(&self.label) || !spells_a_place(program) {
            return Ok(Some(self));
        }
        if !start.is_empty() && program.contains(&format!("{}: {}", self.label, text(start))) {
            return Ok(None);
        }
        Err(format!("`{}: {}` may be printed by PHP or by the program", self.label, text(start)))
    }

    /// After a syntax error in evaluated code, PHP 5 goes on to print the `rest`, and so has no error.
    fn is_survived(&self, program: &str, rest: &[u8]) -> bool {
        self.label == "Parse error"
            && rest.iter().any(|&byte| byte != 0xFF && !is_blank(byte))
            && (program.contains("eval") || program.contains("create_function"))
            && !program.contains("register_shutdown_function")
    }

    fn to_message(&self, program: &str, output_before: &[Token]) -> Result<Message, String> {
        let line = self.line.and_then(|digits| text(digits).parse().ok());
        // A line of other code is not a line of the program.
        let line = line.filter(|&line| line > 0 && !runs_other_code(program));
        if self.is_uncaught {
            let (class, part) = exception(self.body);
            return Ok(Message {
                sort: Sort::Error(ErrorKind::Exception, None),
                class,
                part,
                line,
            });
        }
        let has_run = output_before.iter().filter_map(Token::byte).any(|byte| !is_blank(byte));
        let sort = sort_of(self.label.as_bytes());
        let (sort, class) = match sort.ok_or("unknown label")? {
            Sort::Error(kind, or_kind) => self.ending(kind, or_kind, program, has_run),
            diagnostic => (diagnostic, None),
        };
        Ok(Message { sort, class, part: part_of(without_file(self.body)), line })
    }

    /// From PHP 7 on, code that is compiled at run time throws its errors, but they print as before.
    fn ending(
        &self,
        kind: ErrorKind,
        or_kind: Option<ErrorKind>,
        program: &str,
        has_run: bool,
    ) -> (Sort, Option<String>) {
        static THROWN_BY_PARSER: LazyLock<Regex> = LazyLock::new(|| {
            regex(
                r"^(?:Multiple .* modifiers|Cannot use the \S+ modifier|__HALT_COMPILER|Encoding must)",
            )
        });
        let (class, may_be_thrown) = match kind {
            ErrorKind::CompileError => ("ParseError", true),
            _ => ("CompileError", THROWN_BY_PARSER.is_match(self.body)),
        };
        let makes_its_own =
            regex(&format!(r"(?i)\bnew\s+\\?{class}\b")).is_match(&code_of(program));
        if makes_its_own {
            (Sort::Error(ErrorKind::Exception, None), Some(class.to_owned()))
        } else if may_be_thrown && (has_run || runs_other_code(program)) {
            (Sort::Error(ErrorKind::Exception, Some(ErrorKind::FatalError)), None)
        } else {
            (Sort::Error(kind, or_kind.filter(|_| !has_run)), None)
        }
    }
}

fn runs_other_code(program: &str) -> bool {
    static MEANS: LazyLock<Regex> = LazyLock::new(|| {
        regex(
            r"(?i)(?:^|[^\w$>:])(?:eval|(?:include|require)(?:_once)?|create_function|TOKEN_PARSE)\b",
        )
    });
    MEANS.is_match(&code_of(program))
}

/// The program without its comments and its quoted strings, roughly.
fn code_of(program: &str) -> Cow<'_, [u8]> {
    static OTHER: LazyLock<Regex> = LazyLock::new(|| {
        regex(r#"/\*.*?\*/|(?://|#)[^\n]*|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*""#)
    });
    OTHER.replace_all(program.as_bytes(), b" ")
}

/// The class and a part of the message. Of a chain, PHP prints the one that was thrown last.
fn exception(body: &[u8]) -> (Option<String>, Option<String>) {
    static LAST: LazyLock<Regex> = LazyLock::new(|| {
        regex(r"^(?:.*\n\nNext |Uncaught )(?:(.*?)\nStack trace:|(.*?§)(?:\s+thrown in |$))")
    });
    let head = LAST.captures(body).and_then(|found| found.get(1).or(found.get(2)));
    let head = head.map(|head| without_file(head.as_bytes())).unwrap_or_default();
    let Some((class, message)) = thrown(head) else { return (None, None) };
    (String::from_utf8(class.to_vec()).ok(), part_of(message))
}

fn without_file(body: &[u8]) -> &[u8] {
    static FILE: LazyLock<Regex> = LazyLock::new(|| regex(r"^(.*)[ §]in(?:[ §][^\n]*)?$"));
    FILE.captures(body).and_then(|found| found.get(1)).map_or(body, |kept| kept.as_bytes())
}

fn part_of(message: &[u8]) -> Option<String> {
    longest_literal(message)
        .map(str::trim)
        .filter(|part| part.contains(char::is_alphanumeric))
        .map(str::to_owned)
}

/// What is left of a token that matched the line feed beside a message.
fn less_line_feed(token: &Token) -> Option<Token> {
    match token {
        Token::Placeholder(b'a' | b'A') => Some(Token::Placeholder(b'A')),
        Token::Placeholder(b'w') => Some(token.clone()),
        Token::Regex(regex) => Some(Token::Regex(format!("(?:{regex})?").into())),
        _ => None,
    }
}

fn refuse_disguised_message(output: &[Token], program: &str) -> Result<(), String> {
    static UNLABELLED: LazyLock<Regex> =
        LazyLock::new(|| regex(r"(?m)^[\w ]*§[\w §]*: [^\n]* in §[^\n]* on line (?:\d+|§)$"));
    let hides_label = |token: &Token| {
        let is_hidden = |label: &str| matches!(token, Token::Regex(regex) if regex.contains(label));
        LABELS.iter().any(|(label, _)| is_hidden(label) && !program.contains(label))
    };
    if output.iter().any(hides_label)
        || (!spells_a_place(program) && UNLABELLED.is_match(&outline(output)))
    {
        return Err("it expects a message of PHP's whose level or number is left open".to_owned());
    }
    Ok(())
}

/// Whether the program has the words `on line` where a string may be.
fn spells_a_place(program: &str) -> bool {
    program.lines().any(|line| line.contains(" on line ") && line.contains(['"', '\'']))
}

pub(crate) fn trim(mut tokens: Vec<Token>) -> Vec<Token> {
    let is_blank = |token: &Token| token.byte().is_some_and(is_blank);
    while tokens.pop_if(|last| is_blank(last)).is_some() {}
    tokens.into_iter().skip_while(is_blank).collect()
}
