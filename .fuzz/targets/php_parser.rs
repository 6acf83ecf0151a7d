#![no_main]

use castiron_reference::{EvalError, eval_in, identity};

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    // The whole program is compiled before its first statement ends it.
    let program = [b"<?php exit; ?>", source].concat();
    let editions = &identity().editions["php"];
    let edition = &editions[source.len() % editions.len()];
    let result = eval_in(Some(edition), "fuzz.php", &["cast-hints".to_owned()], &program);
    assert!(!matches!(result, Err(EvalError::Failure(_))), "{result:?}");
});
