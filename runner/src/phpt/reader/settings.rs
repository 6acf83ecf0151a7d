//! The `--INI--` section, which may only repeat the settings that a case runs under anyway.

use std::sync::LazyLock;

use regex::bytes::Regex;

use super::{regex, text, transcript};

const USUAL: &str = include_str!("usual_settings.ini");
/// `E_ALL` less `E_STRICT`, which has had no use since PHP 7.
const LEVELS_IN_USE: i64 = 30719;

/// Whether the settings load the file that prints a transcript.
pub(super) fn read(section: &str) -> Result<bool, String> {
    let mut has_transcript = false;
    for (line, name, value) in settings(section) {
        if name == "auto_prepend_file" && value.ends_with(transcript::PRINTER_NAME) {
            has_transcript = true;
        } else if !is_usual(name, &value) {
            return Err(format!("its --INI-- sets `{line}`, and a case cannot change settings"));
        }
    }
    Ok(has_transcript)
}

fn is_usual(name: &str, value: &str) -> bool {
    if name == "error_reporting" {
        return reports_everything(value);
    }
    settings(USUAL).any(|(_, known, usual)| known == name && (usual == value || usual == "*"))
}

/// Each line with its name and its value. Every way to write on and off gives the same value.
fn settings(section: &str) -> impl Iterator<Item = (&str, &str, String)> {
    section.lines().map(str::trim).filter(|line| !line.starts_with(';')).filter_map(|line| {
        let (name, value) = line.split_once('=')?;
        let value = value.split(';').next()?.replace([' ', '\t', '"', '\''], "").to_lowercase();
        let value = match value.as_str() {
            "on" | "true" | "yes" => "1".to_owned(),
            "off" | "false" | "no" | "none" | "null" | "0" => String::new(),
            _ => value,
        };
        Some((line, name.trim(), value))
    })
}

/// Whether `levels` has every level, and takes none away.
fn reports_everything(levels: &str) -> bool {
    static LEVEL: LazyLock<Regex> = LazyLock::new(|| regex(r"^(?:(e_all|~0)|e_\w+|(-?\d+))$"));
    let mask = levels.split('|').try_fold(0, |mask, level| {
        let found = LEVEL.captures(level.as_bytes())?;
        let number = found.get(2).map_or(Some(0), |it| text(it.as_bytes()).parse().ok())?;
        Some(mask | number | if found.get(1).is_some() { -1 } else { 0 })
    });
    mask.is_some_and(|mask: i64| mask & LEVELS_IN_USE == LEVELS_IN_USE)
}
