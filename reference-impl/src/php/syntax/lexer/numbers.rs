//! Where a number in the source ends.

use super::Lexer;
use crate::php::complaint::parse_error;
use crate::php::edition::Change;
use crate::php::syntax::token::Kind;

impl Lexer<'_> {
    pub(super) fn number(&mut self) {
        if let Some(length) = self.prefixed_integer() {
            return self.emit(Kind::Integer, length);
        }
        let whole = self.digits_from(0, 10);
        let mantissa = if self.rest.get(whole) == Some(&b'.') {
            self.digits_from(whole + 1, 10)
        } else {
            whole
        };
        let exponent = match self.rest[mantissa..] {
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => self.digits_from(mantissa + 2, 10),
            [b'e' | b'E', b'0'..=b'9', ..] => self.digits_from(mantissa + 1, 10),
            _ => mantissa,
        };
        if exponent > whole {
            return self.emit(Kind::Float, exponent);
        }
        let is_bad_octal = self.rest[0] == b'0' && self.digits_from(0, 8) < whole;
        if is_bad_octal && self.dialect.has(Change::Php7Syntax) {
            self.complain(parse_error("Invalid numeric literal"));
        }
        self.emit(Kind::Integer, whole);
    }

    /// The length of an integer whose base is named by a letter.
    pub(super) fn prefixed_integer(&self) -> Option<usize> {
        let radix = match self.rest {
            [b'0', b'x' | b'X', ..] => 16,
            [b'0', b'b' | b'B', ..] => 2,
            [b'0', b'o' | b'O', ..] if self.dialect.has(Change::Php81Syntax) => 8,
            _ => return None,
        };
        Some(self.digits_from(2, radix)).filter(|&end| end > 2)
    }

    /// Where the digits that begin at `start` end. One underscore may stand between two of them.
    fn digits_from(&self, start: usize, radix: u32) -> usize {
        let is_digit = |byte: u8| char::from(byte).is_digit(radix);
        let mut end = self.span_from(start, is_digit);
        while let [b'_', next, ..] = self.rest[end..]
            && end > start
            && is_digit(next)
            && self.dialect.has(Change::Php7Syntax)
        {
            end = self.span_from(end + 1, is_digit);
        }
        end
    }
}
