//! `printf` and `sprintf`. (`php.library.format`)

use std::iter;

use crate::php::convert::{float_text, numeric};
use crate::php::edition::Change::{ConsistentTypeErrors, Php8Library, Php84Library};
use crate::php::eval::Interpreter;
use crate::php::library::misuse::Flaw;
use crate::php::library::native::Refusal;
use crate::php::library::{Arguments, Builtin, function};
use crate::php::stop::{Run, unsupported};
use crate::php::value::{Str, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("sprintf", "string $format, [any...]", |php, arguments| {
        format(php, arguments).map(Value::or_false)
    })
    .before(ConsistentTypeErrors, "any, [any...]")
    .refusing_with(Refusal::False),
    function("printf", "string $format, [any...]", |php, arguments| {
        match format(php, arguments)? {
            Some(text) => php.print(&text).map(|()| text.len().into()),
            None => Ok(false.into()),
        }
    })
    .before(ConsistentTypeErrors, "any, [any...]")
    .refusing_with(Refusal::False),
];

const MOST_DECIMALS: usize = 53;

/// `%2$-'*10.3f`
#[derive(Default)]
struct Directive {
    argument: Option<usize>,
    padding: u8,
    is_left_aligned: bool,
    shows_plus: bool,
    width: usize,
    precision: Option<usize>,
    letter: Option<u8>,
}

fn format(php: &mut Interpreter, arguments: &Arguments) -> Run<Option<Str>> {
    let template = php.forced_string_of(&arguments.value(0))?;
    let (mut rest, mut text) = (&*template, Str::default());
    let (mut last_taken, mut last_missing) = (0, None);
    while let [first, after @ ..] = rest {
        rest = after;
        if *first != b'%' || after.starts_with(b"%") {
            php.append(&mut text, [*first])?;
            rest = &rest[usize::from(*first == b'%')..];
            continue;
        }
        let directive = match Directive::read(&mut rest) {
            Ok(directive) => directive,
            Err(flaw) => return php.remark(|call| call.flawed_directive(flaw)).map(|()| None),
        };
        last_taken += usize::from(directive.argument.is_none());
        let position = directive.argument.unwrap_or(last_taken);
        let Some(value) = arguments.get(position) else {
            last_missing = last_missing.max(Some(position));
            // The error says how many arguments the whole format needs.
            if php.has(ConsistentTypeErrors) { continue } else { break }
        };
        php.reserve(directive.width)?;
        let field = directive.render(php, &value)?;
        php.append(&mut text, field)?;
    }
    match last_missing {
        Some(last) => {
            php.remark(|call| call.too_few_to_format(last + 1, arguments.len())).map(|()| None)
        }
        None => Ok(Some(text)),
    }
}

impl Directive {
    /// Reads what follows a `%`.
    fn read(rest: &mut &[u8]) -> Result<Self, Flaw> {
        let mut directive = Self { padding: b' ', ..Self::default() };
        let mut ahead = *rest;
        if let (Some(number), [b'$', after @ ..]) = (read_number(&mut ahead), ahead) {
            let is_position = (1..i32::MAX as usize).contains(&number);
            directive.argument = Some(is_position.then_some(number).ok_or(Flaw::Position)?);
            *rest = after;
        }
        loop {
            match *rest {
                [b'\'', padding, after @ ..] | [padding @ (b' ' | b'0'), after @ ..] => {
                    (directive.padding, *rest) = (*padding, after)
                }
                [b'-', after @ ..] => (directive.is_left_aligned, *rest) = (true, after),
                [b'+', after @ ..] => (directive.shows_plus, *rest) = (true, after),
                _ => break,
            }
        }
        directive.width = read_number(rest).unwrap_or(0);
        if directive.width >= i32::MAX as usize {
            return Err(Flaw::Width);
        }
        if let [b'.', after @ ..] = *rest {
            *rest = after;
            directive.precision = read_number(rest);
        }
        *rest = rest.strip_prefix(b"l").unwrap_or(rest);
        directive.letter = rest.split_off_first().copied();
        Ok(directive)
    }

    fn render(&self, php: &mut Interpreter, value: &Value) -> Run<Vec<u8>> {
        let digits = match self.letter.unwrap_or(0) {
            b's' => {
                let text = php.piece_of(value)?;
                return Ok(
                    self.pad(b"", &text[..text.len().min(self.precision.unwrap_or(usize::MAX))])
                );
            }
            b'c' => return Ok(vec![php.int_of(value)? as u8]),
            b'%' => return Ok(vec![b'%']),
            b'e' | b'E' | b'f' | b'F' | b'g' | b'G' => return self.render_float(php, value),
            b'd' => {
                let number = php.int_of(value)?;
                return Ok(self.pad_number(number < 0, &number.unsigned_abs().to_string()));
            }
            b'u' => php.int_of(value)?.cast_unsigned().to_string(),
            b'b' | b'o' | b'x' | b'X' if self.precision.is_some() => {
                php.int_of(value).map(|_| String::new())?
            }
            b'b' => format!("{:b}", php.int_of(value)?),
            b'o' => format!("{:o}", php.int_of(value)?),
            b'x' => format!("{:x}", php.int_of(value)?),
            b'X' => format!("{:X}", php.int_of(value)?),
            b'*' | b'h' | b'H' if php.has(Php8Library) => {
                return unsupported("`*`, `h` and `H` in a format");
            }
            _ => return php.remark(|call| call.unknown_letter(self.letter)).map(|()| Vec::new()),
        };
        Ok(self.pad(b"", digits.as_bytes()))
    }

    fn render_float(&self, php: &mut Interpreter, value: &Value) -> Run<Vec<u8>> {
        let (number, wanted) = (php.float_of(value)?, self.precision.unwrap_or(6));
        if wanted > MOST_DECIMALS {
            php.remark(|call| call.too_many_decimals(wanted, MOST_DECIMALS))?;
        }
        let (size, precision) = (number.abs(), wanted.min(MOST_DECIMALS));
        let letter = self.letter.unwrap_or(0);
        let digits = match letter.to_ascii_lowercase() {
            _ if number.is_nan() => return Ok(b"NaN".to_vec()),
            _ if number == f64::NEG_INFINITY && php.has(Php84Library) => {
                return Ok(b"-INF".to_vec());
            }
            _ if number.is_infinite() => return Ok(b"INF".to_vec()),
            b'f' => format!("{size:.precision$}"),
            b'g' => float_text::general(size, precision.max(1)),
            _ => {
                let (mantissa, exponent) = float_text::scientific(size, precision);
                format!("{mantissa}E{exponent:+}")
            }
        };
        let digits = if letter.is_ascii_lowercase() { digits.to_lowercase() } else { digits };
        let shows_negative_zero = letter.eq_ignore_ascii_case(&b'g') && number.is_sign_negative();
        Ok(self.pad_number(number < 0.0 || shows_negative_zero, &digits))
    }

    fn pad_number(&self, is_negative: bool, digits: &str) -> Vec<u8> {
        let sign: &[u8] = match (is_negative, self.shows_plus) {
            (true, _) => b"-",
            (false, true) => b"+",
            (false, false) => b"",
        };
        self.pad(sign, digits.as_bytes())
    }

    /// Zeros go between the sign and the digits, but never after an integer.
    fn pad(&self, sign: &[u8], text: &[u8]) -> Vec<u8> {
        let would_mislead = self.is_left_aligned
            && self.padding == b'0'
            && matches!(self.letter, Some(b'd' | b'u'));
        let byte = if would_mislead { b' ' } else { self.padding };
        let padding: Vec<u8> =
            iter::repeat_n(byte, self.width.saturating_sub(sign.len() + text.len())).collect();
        match (self.is_left_aligned, byte) {
            (true, _) => [sign, text, &padding].concat(),
            (false, b'0') => [sign, &padding, text].concat(),
            (false, _) => [&padding, sign, text].concat(),
        }
    }
}

fn read_number(rest: &mut &[u8]) -> Option<usize> {
    let digits = rest.split_off(..rest.iter().take_while(|byte| byte.is_ascii_digit()).count())?;
    (!digits.is_empty()).then(|| numeric::leading_int(digits) as usize)
}
