//! Tests that stand alone, and expect messages as PHP prints them.
//!
//! A case does not say where in its output a message falls, nor in which of PHP's forms. A rehearsal
//! shows that. The output, the levels, the class and the lines remain the case's own.

use std::sync::LazyLock;

use castiron_spec::ErrorKind;
use regex::bytes::Regex;

use super::{expectation, fits_a_section, has_short_tag};
use crate::pattern::{self, Token, from_bytes};
use crate::php_messages::{LABELS, labels};
use crate::phpt::reader::{Message, Sort, regex, text, trim};
use crate::suite::Case;

/// What `php` would print for a case's program in a file of this name, if that is known.
pub(crate) type Rehearsal<'a> = &'a dyn Fn(&Case, &str) -> Option<Vec<u8>>;

const FILE_NAME: &str = "rehearsed.php";
const UNCAUGHT: Sort = Sort::Error(ErrorKind::Exception, None);
const IN_LINE: Token = Token::Placeholder(b'S');
const ANYTHING: Token = Token::Placeholder(b'A');

/// A program's output as the pieces around its messages, and those messages as they were printed.
struct Layout {
    pieces: Vec<Vec<Token>>,
    printed: Vec<String>,
}

pub(super) fn sections(case: &Case, rehearsal: Rehearsal<'_>) -> Result<Vec<u8>, String> {
    let program = &case.program;
    if !fits_a_section(program) {
        return Err("a line of its program would end the section that holds it".to_owned());
    }
    if has_short_tag(program) {
        return Err("its program may have a short open tag, which needs a setting".to_owned());
    }
    let (output, messages) =
        (expectation::output(&case.expect)?, expectation::messages(&case.expect));
    let rehearsed = (!messages.is_empty()).then(|| rehearsal(case, FILE_NAME)).flatten();
    let layout = rehearsed.map(|printed| Layout::of(&printed));
    let Layout { pieces, printed } = layout
        .filter(|layout| layout.printed.len() == messages.len() && layout.has_output(case, &output))
        .or_else(|| Layout::evident(case, output, messages.len()))
        .ok_or(
            "it does not say where in its output its messages fall, and the reference cannot tell",
        )?;
    let mut tokens = Vec::new();
    for (position, piece) in pieces.into_iter().enumerate() {
        let printed = printed.get(position).map_or("", String::as_str);
        tokens.extend(piece);
        tokens.extend(messages.get(position).into_iter().flat_map(|it| as_printed(it, printed)));
    }
    let line_feed = if program.ends_with('\n') { "" } else { "\n" };
    let file = format!("--FILE--\n{program}{line_feed}");
    Ok([file.into_bytes(), expectation::section(&trim(tokens))?].concat())
}

impl Layout {
    fn of(transcript: &[u8]) -> Self {
        static MESSAGE: LazyLock<Regex> = LazyLock::new(|| {
            let (labels, file) = (labels(), regex::escape(FILE_NAME));
            regex(&format!(r"\n(?:{labels}): .*? in (?:{file}|Unknown) on line \d+\n"))
        });
        Self {
            pieces: MESSAGE.split(transcript).map(from_bytes).collect(),
            printed: MESSAGE.find_iter(transcript).map(|found| text(found.as_bytes())).collect(),
        }
    }

    /// The layout where no other is possible: the messages follow all output.
    fn evident(case: &Case, mut output: Vec<Token>, messages: usize) -> Option<Self> {
        let may_go_on = case.program.contains("register_shutdown_function");
        let ends_output = case.expect.diagnostics.is_empty() && !may_go_on;
        if messages > 0 && !output.is_empty() && !ends_output {
            return None;
        }
        output.extend((case.expect.trim && messages > 0).then_some(Token::Placeholder(b'w')));
        let pieces = std::iter::once(output).chain(vec![Vec::new(); messages]).collect();
        Some(Self { pieces, printed: Vec::new() })
    }

    fn has_output(&self, case: &Case, output: &[Token]) -> bool {
        let own = pattern::to_bytes(&self.pieces.concat());
        let own = own.map(|own| if case.expect.trim { pattern::trimmed(&own) } else { own });
        own == pattern::to_bytes(output)
    }
}

/// The pattern for `message`. `rehearsed` chooses among PHP's forms, and may be empty.
fn as_printed(message: &Message, rehearsed: &str) -> Vec<Token> {
    let Message { sort, class, part, line } = message;
    let spans_lines = *sort == UNCAUGHT
        || (rehearsed.trim().contains('\n') && !rehearsed.contains(": Uncaught "));
    let gap = || vec![if spans_lines { ANYTHING } else { IN_LINE }];
    let head = match class {
        Some(class) if *sort == UNCAUGHT => uncaught(class, rehearsed),
        _ => label(*sort, rehearsed),
    };
    let text = part.as_ref().map_or_else(gap, |part| [gap(), literal(part), gap()].concat());
    let line = line.map_or(vec![Token::Placeholder(b'd')], |line| literal(&line.to_string()));
    let place = [literal(" in "), vec![Token::Placeholder(b's')], literal(" on line "), line];
    [literal("\n"), head, text, place.concat(), literal("\n")].concat()
}

fn label(sort: Sort, rehearsed: &str) -> Vec<Token> {
    let fits = |(label, own): &(&str, Sort)| match (sort, *own) {
        (Sort::Error(kind, or_kind), Sort::Error(own, or_own)) => {
            let is_shared = |it: ErrorKind| it == own || Some(it) == or_own;
            rehearsed.trim_start().starts_with(label)
                && [kind].into_iter().chain(or_kind).any(is_shared)
        }
        _ => sort == *own,
    };
    match LABELS.into_iter().find(fits) {
        _ if sort == UNCAUGHT => literal("Fatal error: Uncaught "),
        Some((label, _)) => literal(&format!("{label}: ")),
        None => [vec![Token::Placeholder(b's')], literal(" error: ")].concat(),
    }
}

/// Of a chain of exceptions, PHP prints the one that was thrown last, after `Next`.
fn uncaught(class: &str, rehearsed: &str) -> Vec<Token> {
    match class {
        "ParseError" => return literal("Parse error: "),
        "CompileError" => return literal("Fatal error: "),
        _ => {}
    }
    let (before, last) = match rehearsed.rsplit_once("\n\nNext ") {
        Some((_, last)) => ([vec![ANYTHING], literal("Next ")].concat(), last),
        None => (Vec::new(), rehearsed.split_once("Uncaught ").map_or("", |(_, only)| only)),
    };
    let forms = [format!("{class}: "), format!("{class} in "), format!("exception '{class}'")];
    let name = match forms.iter().find(|form| last.starts_with(*form)) {
        // The name of an anonymous class goes on with its file.
        _ if class.contains('@') => [before, literal(class)].concat(),
        Some(form) => [before, literal(form)].concat(),
        None => {
            let word = Token::Regex(format!(r"\b{}\b", regex::escape(class)).into());
            vec![ANYTHING, word]
        }
    };
    [label(UNCAUGHT, ""), name].concat()
}

fn literal(text: &str) -> Vec<Token> {
    from_bytes(text.as_bytes())
}
