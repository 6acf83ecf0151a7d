//! What `run-tests.php` gives a test, and a case does not have: a name, a folder and an environment.

use std::path::Path;
use std::sync::LazyLock;

use regex::bytes::Regex;

use super::reader::{Test, outline, regex, text};

/// Refuses the test at `path` if its verdict depends on any of that.
pub(super) fn check(test: &Test, path: &Path) -> Result<(), String> {
    static GIVEN: LazyLock<Regex> = LazyLock::new(|| {
        let variables = r"TEST_PHP\w*|TEST_TIMEOUT|NO_INTERACTION|REDIRECT_STATUS|SSH_CLIENT";
        let of_request = r"(?:getenv\s*\(|_ENV\s*\[)\s*.(?:PATH_TRANSLATED|SCRIPT_FILENAME)";
        regex(&format!(r"\b(?:{variables}|php_errormsg|{of_request})\b"))
    });
    static READS_TEST: LazyLock<Regex> =
        LazyLock::new(|| regex(r#"\*\.phpt['"]|__FILE__\s*\.\s*['"]t['"]"#));
    static LOADS_BY_NAME: LazyLock<Regex> = LazyLock::new(|| {
        regex(r#"\b(?:include|require)(?:_once)?[\s(]+[^;\n]*\$[^;\n]*\.(?:inc|php)['"]"#)
    });
    static MAKES_FILES: LazyLock<Regex> =
        LazyLock::new(|| regex(r"file_put_contents|fwrite|fputs|stream_wrapper_register"));
    static NUMBERED_RESOURCE: LazyLock<Regex> =
        LazyLock::new(|| regex(r"(?:resource\(|Resource id #)(?:[4-9]|\d\d)"));
    static LISTS_FILES: LazyLock<Regex> =
        LazyLock::new(|| regex("get_(?:included|required)_files"));
    let program = test.program.as_bytes();
    if let Some(given) = GIVEN.find(program) {
        let name =
            text(given.as_bytes().rsplit(|byte| b"\"'".contains(byte)).next().unwrap_or(b""));
        return Err(format!("its program uses `{name}`, which run-tests.php provides"));
    }
    if READS_TEST.is_match(program) {
        return Err("its program looks for .phpt files, and a case is a single file".to_owned());
    }
    if LOADS_BY_NAME.is_match(program) && !MAKES_FILES.is_match(program) {
        return Err(
            "its program works out a file to include, and a case is a single file".to_owned()
        );
    }
    // The first three are the standard streams.
    if NUMBERED_RESOURCE.is_match(&outline(&test.output)) || LISTS_FILES.is_match(program) {
        return Err("it counts PHP's resources or files, and an adapter may add its own".to_owned());
    }
    check_path(test, path)
}

fn check_path(test: &Test, path: &Path) -> Result<(), String> {
    static ASKS_FOR_PATH: LazyLock<Regex> =
        LazyLock::new(|| regex(r"(?i)__(?:FILE|DIR)__|\$argv|\$_SERVER|getFile|backtrace|getcwd"));
    let program = test.program.as_bytes();
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    if expects(test, &format!("{stem}.php")) {
        return Err("it expects its own file's name, and a case's program has none".to_owned());
    }
    let folders = path.ancestors().skip(1).filter_map(|folder| folder.file_name()?.to_str());
    let is_printed = |name: &&str| expects(test, name) && !has_word(program, name);
    match std::iter::once(&*stem).chain(folders).find(is_printed) {
        Some(name) if ASKS_FOR_PATH.is_match(program) => {
            Err(format!("it expects `{name}` from its own path, and a case's program has none"))
        }
        _ => Ok(()),
    }
}

fn expects(test: &Test, name: &str) -> bool {
    let mut parts = test.messages.iter().filter_map(|message| message.part.as_deref());
    has_word(&outline(&test.output), name) || parts.any(|part| has_word(part.as_bytes(), name))
}

fn has_word(text: &[u8], word: &str) -> bool {
    let is_letter = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_alphanumeric);
    let stands_alone =
        |start: usize| !is_letter(text[..start].last()) && !is_letter(text.get(start + word.len()));
    !word.is_empty() && memchr::memmem::find_iter(text, word).any(stands_alone)
}
