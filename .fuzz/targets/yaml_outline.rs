#![no_main]
#![allow(dead_code)]

#[path = "../../runner/src/suite/yaml/blanks.rs"]
mod blanks;
#[path = "../../runner/src/suite/yaml/events.rs"]
mod events;
#[path = "../../runner/src/suite/yaml/outline.rs"]
mod outline;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Decoding a file leaves every line with a line feed at its end.
    let text = format!("{}\n", String::from_utf8_lossy(bytes));
    if outline::scan(&text).is_ok() {
        let _ = serde_yaml::from_str::<serde_yaml::Value>(&text);
    }
});
