//! Programs in `php/*.txt`, with all that `php` 5.4 displays for them.
//!
//! An entry is `=== name`, the program less its opening tag, `--- witness`, and the output. The
//! witness is the real PHP that printed the output. That is 5.4, except for syntax errors, whose
//! tokens its build does not name. There `reworded` means that a message was put into 5.4's words,
//! and `no witness` that it rests on a model's knowledge of 5.4 alone.

use castiron_reference::{eval, on_deep_stack};

#[track_caller]
fn check(entries: &str) {
    let entries: Vec<_> = entries.strip_prefix("=== ").unwrap().split("\n=== ").collect();
    let mismatches: Vec<_> = on_deep_stack(|| entries.into_iter().filter_map(mismatch).collect());
    assert!(mismatches.is_empty(), "{}", mismatches.join("\n"));
}

fn mismatch(entry: &str) -> Option<String> {
    let (name, rest) = entry.split_once('\n').unwrap();
    let (program, rest) = rest.split_once("\n--- ").unwrap();
    let (_witness, expected) = rest.split_once('\n').unwrap();
    let transcript = eval("/test.php", &[], format!("<?php {program}\n").as_bytes()).expect(name);
    let actual = String::from_utf8_lossy(&transcript.stdout);
    let differs = actual.trim_end_matches('\n') != expected.trim_end_matches('\n');
    differs.then(|| format!("=== {name}\n--- expected\n{expected}\n--- actual\n{actual}"))
}

macro_rules! areas {
    ($($area:ident)*) => {$(
        #[test]
        fn $area() {
            check(include_str!(concat!("php/", stringify!($area), ".txt")));
        }
    )*};
}

areas!(declarations errors functions inheritance library members overloading references);

#[test]
fn the_exit_status_is_phps() {
    for (code, status) in [
        ("", 0),
        ("exit(3);", 3),
        ("exit('3');", 0),
        ("exit(257);", 1),
        ("f();", 255),
        ("@f();", 255),
        ("(", 255),
    ] {
        let transcript = eval("a.php", &[], format!("<?php {code}").as_bytes()).unwrap();
        assert_eq!(transcript.exit_code, status, "{code}");
    }
}

#[test]
fn source_and_output_are_bytes() {
    let transcript =
        eval("a.php", &[], b"\xff<?php $\xfe = '\xfd'; echo $\xfe, \"\\x00\";").unwrap();
    assert_eq!(transcript.stdout, b"\xff\xfd\x00");
}
