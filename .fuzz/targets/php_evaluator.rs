#![no_main]

use castiron_reference::{EvalError, eval_in, identity};

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    // The two designs of conversion methods exclude each other, so the program's text picks one.
    let names_cast_to = source.windows(6).any(|word| word == b"castTo" || word == b"assign");
    let hooks = if names_cast_to { "cast-assign" } else { "cast-to-types" };
    let editions = &identity().editions["php"];
    let edition = &editions[source.len() % editions.len()];
    let mut features = vec!["cast-hints".to_owned(), hooks.to_owned()];
    features.extend((*edition == editions[0]).then(|| "xp-cast".to_owned()));
    let result = eval_in(Some(edition), "fuzz.php", &features, source);
    assert!(!matches!(result, Err(EvalError::Failure(_) | EvalError::Usage(_))), "{result:?}");
});
