//! Groups failures whose messages say the same of different values.

use std::collections::{BTreeMap, HashSet};
use std::sync::LazyLock;

use regex::bytes::{Regex, RegexBuilder};

use super::symptom::Symptom;
use super::{Group, Judged};
use crate::text::visible_within;

const BLANK: &str = "…";
const MAX_WORDS: usize = 40;
const MAX_WORDS_ON_ONE_FUNCTION: usize = 6;
const MAX_WORDS_BESIDE_A_NAME: usize = 4;
const MAX_TITLE_BYTES: usize = 200;
/// Messages are alike if this share of their words is the same, in percent.
const MIN_LIKENESS: usize = 60;
/// A message is compared with at most this many others, so that the time stays linear.
const MAX_COMPARED: usize = 50;

/// A quotation, or else what stands between blanks.
static WORD: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r#""[^"]*"[^ \t\r\n]*|'[^']*'[^ \t\r\n]*|[^ \t\r\n]+"#;
    RegexBuilder::new(pattern).unicode(false).build().expect("the pattern is well-formed")
});

/// Messages that are alike.
struct Cluster<'a> {
    /// The words of the first, with values left blank.
    pattern: Vec<&'a str>,
    /// The words that all of them have, and a blank where they differ.
    shared: Vec<&'a str>,
    members: Vec<usize>,
}

pub(super) fn groups(failures: &[(usize, Symptom)], cases: &[Judged<'_>]) -> Vec<Group> {
    let mut families: BTreeMap<_, Vec<Cluster<'_>>> = BTreeMap::new();
    let classes = classes_in(failures.iter().map(|(position, _)| &*cases[*position].0.program));
    for (position, Symptom { kind, message, .. }) in failures {
        let program = &cases[*position].0.program;
        let words = words(message.as_deref().unwrap_or_default());
        let blanked = |&word| if is_value(word, program, &classes) { BLANK } else { word };
        let mut pattern: Vec<&str> = words.iter().map(blanked).collect();
        // A whole sentence after a function's name is likely to come from code that functions share.
        if words.len() > MAX_WORDS_ON_ONE_FUNCTION && words[0].contains("()") {
            pattern[0] = BLANK;
        }
        // A type may be spelled like a call, as `array` is.
        let may_name_call = words.len() <= MAX_WORDS_BESIDE_A_NAME
            || words.iter().any(|it| bare(it).eq_ignore_ascii_case("function"));
        let calls = if may_name_call { program.as_str() } else { "" };
        let names: Vec<&str> = pattern.iter().copied().filter(|it| is_name(it, calls)).collect();
        let family = families.entry((kind, words.len(), names)).or_default();
        match family.iter_mut().take(MAX_COMPARED).find(|cluster| cluster.is_like(&pattern)) {
            Some(cluster) => cluster.add(*position, &words),
            None => family.push(Cluster { pattern, shared: words, members: vec![*position] }),
        }
    }
    let of_family = |((kind, ..), family): ((&String, _, _), Vec<_>)| {
        family.into_iter().map(|cluster| Cluster::into_group(cluster, kind)).collect::<Vec<_>>()
    };
    families.into_iter().flat_map(of_family).collect()
}

impl<'a> Cluster<'a> {
    fn is_like(&self, pattern: &[&str]) -> bool {
        let pairs = || {
            self.pattern.iter().zip(pattern).filter(|&(own, other)| ![own, other].contains(&&BLANK))
        };
        pairs().filter(|(own, other)| own == other).count() * 100 >= pairs().count() * MIN_LIKENESS
    }

    fn add(&mut self, position: usize, words: &[&'a str]) {
        self.members.push(position);
        for (shared, _) in self.shared.iter_mut().zip(words).filter(|(own, other)| own != other) {
            *shared = BLANK;
        }
    }

    fn into_group(mut self, kind: &str) -> Group {
        self.shared.dedup_by(|later, earlier| (*later, *earlier) == (BLANK, BLANK));
        let title = visible_within(format!("{kind}: {}", self.shared.join(" ")), MAX_TITLE_BYTES);
        Group {
            title,
            kind: visible_within(kind, MAX_TITLE_BYTES),
            rule: None,
            members: self.members,
        }
    }
}

fn words(message: &str) -> Vec<&str> {
    let found = WORD.find_iter(message.as_bytes()).take(MAX_WORDS);
    found.map(|word| &message[word.range()]).collect()
}

fn classes_in<'a>(programs: impl Iterator<Item = &'a str>) -> HashSet<&'a str> {
    let after_keywords =
        programs.flat_map(|it| it.split("class ").skip(1).chain(it.split("new ").skip(1)));
    after_keywords
        .filter_map(|rest| rest.split(|it: char| !it.is_alphanumeric() && it != '_').next())
        .collect()
}

/// A number, a path, a variable, or the program's own string, class or operator: it varies while the
/// cause stays.
fn is_value(word: &str, program: &str, classes: &HashSet<&str>) -> bool {
    let bare = bare(word);
    let is_quoted = word.starts_with(['"', '\'']);
    let is_literal = || ['"', '\''].iter().any(|it| program.contains(&format!("{it}{bare}{it}")));
    bare.starts_with(|first: char| first.is_ascii_digit())
        || word.contains('$')
        || (word.contains('/') && !bare.is_empty())
        || (is_quoted && is_literal())
        || (!is_quoted
            && if bare.is_empty() { program.contains(word) } else { classes.contains(bare) })
}

/// A function, a class, a constant or a quoted token: another name is another thing to mend.
fn is_name(word: &str, program: &str) -> bool {
    let bare = bare(word);
    let is_called = || !bare.is_empty() && program.contains(&format!("{bare}("));
    word.starts_with(['"', '\'', '`'])
        || word.contains("()")
        || bare.contains(|it: char| it.is_uppercase() || it == '_')
        || is_called()
}

fn bare(word: &str) -> &str {
    word.trim_matches(|character: char| !character.is_alphanumeric() && character != '_')
}
