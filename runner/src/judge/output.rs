//! Matches what a program printed against what a case expects.

use std::borrow::Cow;

use regex::bytes::Regex;

use super::diff;
use crate::pattern::{self, Token};
use crate::results::Diff;
use crate::suite::{Expectation, ExpectedOutput};

/// Of the lines between the first and the last that fail, this many on each side are aligned.
const MAX_ALIGNED_LINES: usize = 300;

pub(crate) fn is_output(expect: &Expectation, printed: &[u8]) -> bool {
    let actual = as_compared(expect, printed);
    match &expect.stdout {
        ExpectedOutput::Pattern(_) | ExpectedOutput::Regex(_) => {
            let whole = expect.output_pattern().and_then(|tokens| pattern::compile(&tokens));
            whole.is_ok_and(|whole| whole.is_match(&actual))
        }
        exact => as_compared(expect, &exact.bytes()) == actual,
    }
}

pub(super) fn stdout(expect: &Expectation, printed: &[u8]) -> Option<Diff> {
    if is_output(expect, printed) {
        return None;
    }
    let actual = &*as_compared(expect, printed);
    let expected = match &expect.stdout {
        ExpectedOutput::Pattern(_) | ExpectedOutput::Regex(_) => {
            // Loading a case file has refused what does not compile.
            let tokens = expect.output_pattern().unwrap_or_default();
            with_matching_lines_filled_in(&lines_of(&expect.stdout, &tokens), actual)
        }
        exact => as_compared(expect, &exact.bytes()).into_owned(),
    };
    // Trimming took the last line feed from both sides, which is no difference to remark on.
    let end: &[u8] = if expect.trim { b"\n" } else { b"" };
    Some(diff::lines("stdout", &[&expected, end].concat(), &[actual, end].concat()))
}

fn as_compared<'a>(expect: &Expectation, output: &'a [u8]) -> Cow<'a, [u8]> {
    if expect.trim { pattern::trimmed(output).into() } else { output.into() }
}

/// One line of a pattern, with its line feed.
struct Line {
    text: String,
    /// Absent if the line is literal.
    regex: Option<Regex>,
    may_span_lines: bool,
}

impl Line {
    fn matches(&self, output: &[u8]) -> bool {
        self.regex.as_ref().map_or(self.text.as_bytes() == output, |regex| regex.is_match(output))
    }
}

fn lines_of(form: &ExpectedOutput, tokens: &[Token]) -> Vec<Line> {
    let line = |tokens: &[Token]| {
        let literal = pattern::to_bytes(tokens).and_then(|bytes| String::from_utf8(bytes).ok());
        Line {
            regex: literal.is_none().then(|| pattern::compile(tokens).ok()).flatten(),
            text: literal.unwrap_or_else(|| match form {
                ExpectedOutput::Regex(_) => pattern::to_regex(tokens),
                _ => pattern::to_placeholders(tokens),
            }),
            may_span_lines: tokens.iter().any(|token| {
                matches!(token, Token::Regex(_) | Token::Placeholder(b'a' | b'A' | b'w' | b'c'))
            }),
        }
    };
    tokens.split_inclusive(|token| *token == Token::Byte(b'\n')).map(line).collect()
}

/// The pattern with output in place of each line that matches it, so that a diff marks only the rest.
fn with_matching_lines_filled_in(wanted: &[Line], output: &[u8]) -> Vec<u8> {
    let found: Vec<&[u8]> = output.split_inclusive(|&byte| byte == b'\n').collect();
    let is_pair = |(line, output): &(&Line, &&[u8])| line.matches(output);
    let mut head = wanted.iter().zip(&found).take_while(is_pair).count();
    if wanted[..head].last().is_some_and(|line| line.may_span_lines) {
        head -= 1;
    }
    let tail = wanted[head..].iter().rev().zip(found[head..].iter().rev());
    let tail = tail.take_while(|pair| is_pair(pair) && !pair.0.may_span_lines).count();

    let (wanted, middle) = (&wanted[head..wanted.len() - tail], &found[head..found.len() - tail]);
    let mut fillings = align(
        &wanted[..wanted.len().min(MAX_ALIGNED_LINES)],
        &middle[..middle.len().min(MAX_ALIGNED_LINES)],
    );
    fillings.resize(wanted.len(), None);
    let mut filled = found[..head].concat();
    for (line, filling) in wanted.iter().zip(fillings) {
        filled.extend(filling.unwrap_or_else(|| line.text.clone().into_bytes()));
    }
    filled.extend(found[found.len() - tail..].concat());
    filled
}

/// The output that each line matches, in the order-keeping pairing that leaves fewest lines out.
fn align(wanted: &[Line], found: &[&[u8]]) -> Vec<Option<Vec<u8>>> {
    #[derive(Clone, Copy, Default)]
    struct Step {
        /// How many lines of the pattern and of the output are paired from here on.
        paired: (usize, usize),
        /// How many lines of the pattern and of the output this step moves past.
        moves: (usize, usize),
    }
    let mut best = vec![vec![Step::default(); found.len() + 1]; wanted.len() + 1];
    for (row, line) in wanted.iter().enumerate().rev() {
        for start in (0..found.len()).rev() {
            let skips = [(0, 1), (1, 0)]
                .map(|moves| Step { paired: best[row + moves.0][start + moves.1].paired, moves });
            let mut step = if skips[0].paired > skips[1].paired { skips[0] } else { skips[1] };
            let longest = if line.may_span_lines { found.len() - start } else { 1 };
            for count in (1..=longest).rev() {
                let later = best[row + 1][start + count].paired;
                let paired = (later.0 + 1, later.1 + count);
                if paired > step.paired && line.matches(&found[start..start + count].concat()) {
                    step = Step { paired, moves: (1, count) };
                }
            }
            best[row][start] = step;
        }
    }
    let (mut fillings, mut start) = (Vec::new(), 0);
    while fillings.len() < wanted.len() && start < found.len() {
        let (lines, count) = best[fillings.len()][start].moves;
        if lines == 1 {
            fillings.push((count > 0).then(|| found[start..start + count].concat()));
        }
        start += count;
    }
    fillings
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(stdout_expected: ExpectedOutput, trim: bool, actual: &[u8]) -> Vec<String> {
        let expect = Expectation { stdout: stdout_expected, trim, ..Expectation::default() };
        let lines = stdout(&expect, actual).map(|diff| diff.lines).unwrap_or_default();
        lines.iter().map(|line| format!("{}{}", line.side.sign(), line.pieces.concat())).collect()
    }

    fn with_pattern(pattern: &str, actual: &[u8]) -> Vec<String> {
        shown(ExpectedOutput::Pattern(pattern.into()), false, actual)
    }

    #[test]
    fn each_placeholder_takes_its_own_and_no_more() {
        let rows: [(&str, &[u8], &[u8]); 15] = [
            ("%s", b"a \xff", b"a\nb"),
            ("<%S>", b"<>", b"<\r>"),
            ("%a", b"a\nb", b""),
            ("a%A", b"a", b"b"),
            ("%w", b" \n\t", b"x"),
            ("%i", b"-12", b"1.0"),
            ("%d", b"12", b"-12"),
            ("%x", b"0fA", b"0x1"),
            ("%f", b"-.5E+3", b"1."),
            ("%c", b"\n", "é".as_bytes()),
            ("a%eb%0", b"a/b\0", b"a/b0"),
            ("x%ra|b%ry", b"xby", b"xa"),
            ("%r(?i)a%rb", b"Ab", b"AB"),
            ("5% (%z.) %r", b"5% (%z.) %r", b"5% (%zx) %r"),
            (r"%r\x25%rs", b"%s", b"x"),
        ];
        for (pattern, taken, refused) in rows {
            assert_eq!(with_pattern(pattern, taken), [""; 0], "{pattern}");
            assert_ne!(with_pattern(pattern, refused), [""; 0], "{pattern}");
        }
    }

    #[test]
    fn a_regex_must_match_all_the_output() {
        let matches = |regex: &str, actual: &str| {
            shown(ExpectedOutput::Regex(regex.into()), false, actual.as_bytes()).is_empty()
        };
        assert!(matches("a|b.c", "b\nc") && matches("^é+$", "éé"));
        assert!(!matches("a|b", "ab") && !matches("a$", "a\n"));
    }

    #[test]
    fn only_the_lines_that_fail_are_marked() {
        let actual = b"int(1)\nextra\nint(2)\nfloat(3)\nint(4)\n";
        let lines = [" int(1)", "+extra", " int(2)", "-bool(%s)", "+float(3)", " int(4)"];
        assert_eq!(with_pattern("int(%d)\nint(2)\nbool(%s)\nint(%d)\n", actual), lines);
        let regex = ExpectedOutput::Regex("\\d+\n[a-z]\n\\d\n".into());
        assert_eq!(shown(regex, false, b"12\nA\n3\n"), [" 12", "-[a-z]", "+A", " 3"]);
    }

    #[test]
    fn a_placeholder_that_spans_lines_is_not_blamed() {
        let lines = ["\\from line 2", " b", " c", " 1", "-end", "+END"];
        assert_eq!(with_pattern("a\n%a\n%d\nend\n", b"a\nb\nc\n1\nEND\n"), lines);
    }

    #[test]
    fn trimming_applies_to_both_sides() {
        let text = |text: &str| ExpectedOutput::Text(text.into());
        assert_eq!(shown(text("a\nb\n"), true, b"\n\0 a\r\nb"), [""; 0]);
        assert_eq!(shown(text("a\nb\n"), true, b"a\nc"), [" a", "-b", "+c"]);
        assert_eq!(shown(ExpectedOutput::Pattern(" %d\r\nb\n".into()), true, b"1\nb "), [""; 0]);
    }
}
