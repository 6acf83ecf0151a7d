//! What a line allows its cases to do: the words in brackets after its pattern.

use std::fmt;

use crate::results::{FINGERPRINT_DIGITS, Status, Verdict};
use crate::text::meant;

const STATUSES: [Status; 5] =
    [Status::Timeout, Status::Crash, Status::ProtocolError, Status::Fail, Status::Unsupported];
const FLAKY: &str = "flaky";
const PIN: &str = "pin:";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Terms {
    /// The statuses that are allowed beside `fail` and `unsupported`.
    statuses: Vec<Status>,
    /// Whether a pass is allowed too.
    pub(super) is_flaky: bool,
    /// The fingerprint of the one way in which a case may fail.
    pin: Option<String>,
}

impl Terms {
    /// Parts a line's pattern from its terms. As ids may have brackets, those at the end are terms
    /// only if they hold nothing else.
    pub(super) fn split(subject: &str) -> Result<(&str, Self), String> {
        let brackets = subject.strip_suffix(']').and_then(|rest| rest.rsplit_once('['));
        let Some((pattern, words)) = brackets.filter(|(it, _)| it.ends_with(char::is_whitespace))
        else {
            return Ok((subject, Self::default()));
        };
        let names = STATUSES.map(|status| status.to_string());
        let mut terms = Self::default();
        for word in words.split(',').map(str::trim) {
            if let Some(position) = names.iter().position(|name| name == word) {
                terms.statuses.push(STATUSES[position]);
            } else if word == FLAKY {
                terms.is_flaky = true;
            } else if let Some(digits) = word.to_ascii_lowercase().strip_prefix(PIN) {
                terms.set_pin(digits.trim())?;
            } else if let Some(near) = meant(word, names.iter().map(String::as_str).chain([FLAKY]))
            {
                return Err(format!("unknown status `{word}`; did you mean `{near}`?"));
            } else if words.contains(PIN) {
                return Err(format!("unknown status `{word}`"));
            } else {
                return Ok((subject, Self::default()));
            }
        }
        Ok((pattern.trim_end(), terms))
    }

    fn set_pin(&mut self, digits: &str) -> Result<(), String> {
        if digits.len() != FINGERPRINT_DIGITS || !digits.bytes().all(|it| it.is_ascii_hexdigit()) {
            return Err(format!(
                "a pin has {FINGERPRINT_DIGITS} hexadecimal digits; remove this one, and bless with --pin"
            ));
        }
        self.pin.replace(digits.to_owned()).map_or(Ok(()), |_| Err("it has two pins".to_owned()))
    }

    /// Whether the case failed, and in a way that is allowed.
    pub(super) fn allow(&self, verdict: &Verdict) -> bool {
        self.allow_status(verdict.unlisted_status()) && !self.are_broken_by(verdict)
    }

    fn allow_status(&self, status: Status) -> bool {
        status.is_mismatch() || self.statuses.contains(&status)
    }

    /// Whether the case failed in another way than the pinned one.
    pub(super) fn are_broken_by(&self, verdict: &Verdict) -> bool {
        self.pin.is_some() && verdict.fingerprint.is_some() && self.pin != verdict.fingerprint
    }

    /// These terms, changed as far as it takes to allow `verdict`. With `pin`, they allow no other failure.
    pub(super) fn allowing(mut self, verdict: &Verdict, pin: bool) -> Self {
        let status = verdict.unlisted_status();
        if status.is_fault() && !self.allow_status(status) {
            self.statuses.push(status);
        }
        if self.pin.is_some() || (pin && !self.is_flaky) {
            self.pin = verdict.fingerprint.clone().or(self.pin);
        }
        self
    }
}

/// With a blank in front, or as nothing.
impl fmt::Display for Terms {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut words: Vec<String> = self.statuses.iter().map(Status::to_string).collect();
        words.extend(self.is_flaky.then(|| FLAKY.to_owned()));
        words.extend(self.pin.iter().map(|pin| format!("{PIN}{pin}")));
        if words.is_empty() { Ok(()) } else { write!(formatter, " [{}]", words.join(", ")) }
    }
}
