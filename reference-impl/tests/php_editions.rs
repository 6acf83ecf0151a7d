//! Programs in `php/editions/*.txt`, with all that `php` displays for them in each edition.
//!
//! An entry is `=== name`, the program less its opening tag, and one or more outputs. Each output
//! starts with `--- edition`, and holds from there until the next. A real engine of every edition
//! printed them. An edition before the first is not tried.

use castiron_reference::{eval_in, identity, on_deep_stack};

#[track_caller]
fn check(entries: &str) {
    let entries = entries.strip_prefix("=== ").unwrap().split("\n=== ");
    let mismatches: Vec<_> = on_deep_stack(|| entries.flat_map(mismatches).collect());
    assert!(mismatches.is_empty(), "{}", mismatches.join("\n"));
}

fn mismatches(entry: &str) -> Vec<String> {
    let mut parts = entry.split("\n--- ").map(|part| part.split_once('\n').unwrap_or((part, "")));
    let (name, program) = parts.next().unwrap();
    let (mut outputs, mut expected, mut found) = (parts.peekable(), None, Vec::new());
    for edition in &identity().editions["php"] {
        expected = outputs.next_if(|(first, _)| first == edition).or(expected);
        let Some((_, expected)) = expected else { continue };
        let actual =
            match eval_in(Some(edition), "/test.php", &[], format!("<?php {program}\n").as_bytes())
            {
                Ok(transcript) => String::from_utf8_lossy(&transcript.stdout).into_owned(),
                Err(error) => error.to_string(),
            };
        if actual.trim_end_matches('\n') != expected.trim_end_matches('\n') {
            found.push(format!(
                "=== {name}, in {edition}\n--- expected\n{expected}\n--- actual\n{actual}"
            ));
        }
    }
    assert_eq!(outputs.next(), None, "{name} has an output that belongs to no edition");
    found
}

#[test]
fn a_version_runs_as_the_latest_edition_that_is_not_after_it() {
    let program = b"<?php echo PHP_MAJOR_VERSION, '.', PHP_MINOR_VERSION;";
    for (version, edition) in
        [("8", "8.0"), ("8.0", "8.0"), ("8.2.37", "8.2"), ("7", "5.4"), ("5.2", "5.4")]
    {
        let transcript = eval_in(Some(version), "/test.php", &[], program).unwrap();
        assert_eq!(String::from_utf8_lossy(&transcript.stdout), edition, "{version}");
    }
}

macro_rules! areas {
    ($($area:ident)*) => {$(
        #[test]
        fn $area() {
            check(include_str!(concat!("php/editions/", stringify!($area), ".txt")));
        }
    )*};
}

areas!(conversions library syntax types);
