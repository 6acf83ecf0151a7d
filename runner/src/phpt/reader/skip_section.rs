//! Runs a `--SKIPIF--` section that asks only for PHP's version and for the width of its integers.

use std::cmp::Ordering;
use std::sync::LazyLock;

use regex::bytes::Regex;

use super::{regex, text};

/// Keeps the nesting of conditions within any stack.
const MAX_SECTION_BYTES: usize = 2000;
/// A minor version is taken at its last release.
const LAST_PATCH: u32 = 99;

pub(super) fn is_understood(section: &str) -> bool {
    // Every part of a condition is read, whatever the version.
    skips(section, 0, 0).is_some()
}

/// Whether `section` skips its test on a 64-bit PHP of this version. Nothing if it asks for more.
pub(crate) fn skips(section: &str, major: u32, minor: u32) -> Option<bool> {
    static FILLER: LazyLock<Regex> =
        LazyLock::new(|| regex(r"^(?:\s|;|<\?php|\?>|/\*.*?\*/|(?://|#)[^\n]*)*"));
    static STATEMENT: LazyLock<Regex> = LazyLock::new(|| {
        let skip =
            r#"(?:die|exit|echo|print)\s*\(?\s*(?:"\s*skip[^"]*"|'\s*skip[^']*')\s*\)?\s*;?"#;
        regex(&format!(
            r"(?i)^(?:if\s*(\([^;]*\))|([^;]*)\s(or|and))\s*(?:{skip}|\{{\s*{skip}\s*\}})"
        ))
    });
    let mut rest = Some(section.as_bytes()).filter(|it| it.len() <= MAX_SECTION_BYTES)?;
    let mut is_skipped = false;
    loop {
        rest = &rest[FILLER.find(rest).map_or(0, |filler| filler.end())..];
        if rest.is_empty() {
            return Some(is_skipped);
        }
        let found = STATEMENT.captures(rest)?;
        let holds = Condition::evaluate(found.get(1).or(found.get(2))?.as_bytes(), major, minor)?;
        let is_negated = found.get(3).is_some_and(|it| it.as_bytes().eq_ignore_ascii_case(b"or"));
        is_skipped |= holds != is_negated;
        rest = &rest[found[0].len()..];
    }
}

struct Condition {
    /// What is left to read, the next word last.
    words: Vec<String>,
    major: u32,
    minor: u32,
}

enum Value {
    Number(i128),
    Text(String),
}

impl Condition {
    fn evaluate(source: &[u8], major: u32, minor: u32) -> Option<bool> {
        static WORD: LazyLock<Regex> =
            LazyLock::new(|| regex(r#"-?\w+|"[^"]*"|'[^']*'|[!=<>]=*|&&|\|\||\S"#));
        let mut words: Vec<_> = WORD.find_iter(source).map(|it| text(it.as_bytes())).collect();
        words.reverse();
        let mut condition = Self { words, major, minor };
        let holds = condition.either()?.truth()?;
        condition.words.is_empty().then_some(holds)
    }

    fn either(&mut self) -> Option<Value> {
        let left = self.both()?;
        if !self.take("||") && !self.take("or") {
            return Some(left);
        }
        Some((left.truth()? | self.either()?.truth()?).into())
    }

    fn both(&mut self) -> Option<Value> {
        let left = self.comparison()?;
        if !self.take("&&") && !self.take("and") {
            return Some(left);
        }
        Some((left.truth()? & self.both()?.truth()?).into())
    }

    fn comparison(&mut self) -> Option<Value> {
        let left = self.operand()?;
        let Some(operator) = self.words.pop_if(|word| accepts(word, Ordering::Equal).is_some())
        else {
            return Some(left);
        };
        let order = match (left, self.operand()?) {
            (Value::Number(left), Value::Number(right)) => left.cmp(&right),
            (Value::Text(left), Value::Text(right)) => left.cmp(&right),
            _ => return None,
        };
        accepts(&operator, order).map(Value::from)
    }

    fn operand(&mut self) -> Option<Value> {
        let (word, major, minor) = (self.words.pop()?, self.major, self.minor);
        let version = |major: u32| Value::Text(format!("{major}.{minor}.{LAST_PATCH}"));
        let number = |number: u32| Value::Number(number.into());
        Some(match word.as_str() {
            "!" => (!self.operand()?.truth()?).into(),
            "(" => self.either().filter(|_| self.take(")"))?,
            "PHP_INT_SIZE" => number(8),
            "PHP_INT_MAX" => Value::Number(i64::MAX.into()),
            "PHP_MAJOR_VERSION" => number(major),
            "PHP_MINOR_VERSION" => number(minor),
            "PHP_VERSION_ID" => number(major * 10_000 + minor * 100 + LAST_PATCH),
            "PHP_VERSION" => version(major),
            "phpversion" if self.arguments()?.is_empty() => version(major),
            // There was no PHP 6, so the engine is 2 in PHP 5, and 3 in PHP 7.
            "zend_version" if self.arguments()?.is_empty() => version(major.max(6) - 4),
            "version_compare" => match self.arguments()?.as_slice() {
                [left, right] => Value::Number(compare_versions(left, right) as i128),
                [left, right, operator] => accepts(operator, compare_versions(left, right))?.into(),
                _ => return None,
            },
            _ if word.starts_with(['"', '\'']) => Value::Text(word.replace(['"', '\''], "")),
            _ => Value::Number(match word.strip_prefix("0x") {
                Some(digits) => i128::from_str_radix(digits, 16).ok()?,
                None => word.parse().ok()?,
            }),
        })
    }

    fn arguments(&mut self) -> Option<Vec<String>> {
        let mut arguments = self.take("(").then(Vec::new)?;
        while !self.take(")") {
            let Value::Text(argument) = self.operand()? else { return None };
            arguments.push(argument);
            self.take(",");
        }
        Some(arguments)
    }

    fn take(&mut self, wanted: &str) -> bool {
        self.words.pop_if(|word| word.eq_ignore_ascii_case(wanted)).is_some()
    }
}

impl Value {
    fn truth(self) -> Option<bool> {
        if let Self::Number(number) = self { Some(number != 0) } else { None }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Number(truth.into())
    }
}

/// Whether `operator` holds of operands in this order, if it is one that compares.
fn accepts(operator: &str, order: Ordering) -> Option<bool> {
    Some(match operator {
        "<" | "lt" => order.is_lt(),
        "<=" | "le" => order.is_le(),
        ">" | "gt" => order.is_gt(),
        ">=" | "ge" => order.is_ge(),
        "==" | "===" | "eq" => order.is_eq(),
        "!=" | "!==" | "ne" => order.is_ne(),
        _ => return None,
    })
}

/// A suffix such as `-dev` decides nothing against a last release.
fn compare_versions(left: &str, right: &str) -> Ordering {
    let numbers = |version: &str| -> Vec<u32> {
        version.split(|it: char| !it.is_ascii_digit()).map_while(|it| it.parse().ok()).collect()
    };
    numbers(left).cmp(&numbers(right))
}
