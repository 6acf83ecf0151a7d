#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../runner/src/pattern.rs"]
mod pattern;
#[path = "../../runner/src/php_messages/forms.rs"]
mod php_messages;
#[path = "../../runner/src/phpt/reader/mod.rs"]
mod reader;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let sibling = |name: &str| name.ends_with(".inc").then(|| bytes.to_vec());
    let _ = reader::read(bytes, "fuzz", &sibling);
});
