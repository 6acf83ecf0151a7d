//! The names that MethodScript 3.3.5 knows. One that the reference lacks makes a program
//! unsupported rather than wrong.

use std::collections::HashSet;
use std::sync::LazyLock;

type Names = LazyLock<HashSet<&'static str>>;

static FUNCTIONS: Names = LazyLock::new(|| names(include_str!("functions.txt")));

static TYPES: Names = LazyLock::new(|| names(include_str!("types.txt")));

/// Those of the subset.
static KEYWORDS: Names = LazyLock::new(|| {
    names(
        "abstract as auto break case catch class closure continue default do else false finally \
         for foreach iclosure if in instanceof notinstanceof null private proc protected public \
         return static switch true try while",
    )
});

/// The other keywords, with those that its design for classes plans.
static OTHER_KEYWORDS: Names = LazyLock::new(|| {
    names(
        "annotation bind final immutable implements interface internal namespace native override \
         package sealed super switch_ic synchronized use",
    )
});

fn names(list: &'static str) -> HashSet<&'static str> {
    list.split_whitespace().collect()
}

pub(super) fn is_keyword(word: &str) -> bool {
    KEYWORDS.contains(word) || is_other_keyword(word)
}

pub(super) fn is_other_keyword(word: &str) -> bool {
    OTHER_KEYWORDS.contains(word)
}

/// Whether the word, standing alone, is more than a string.
pub(super) fn is_reserved(word: &str) -> bool {
    is_keyword(word) || TYPES.contains(word) || matches!(word, "NaN" | "Infinity")
}

pub(crate) fn is_function(name: &str) -> bool {
    FUNCTIONS.contains(name)
}
