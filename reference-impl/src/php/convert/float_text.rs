//! Writing floats. (`php.convert.float-text`)

/// PHP's default `precision`.
const SIGNIFICANT_DIGITS: usize = 14;

/// The smallest power of ten that is written without an exponent.
const SMALLEST_PLAIN: i32 = -4;

pub(crate) fn standard(number: f64) -> String {
    match number {
        _ if number.is_nan() => "NAN".to_owned(),
        f64::INFINITY => "INF".to_owned(),
        f64::NEG_INFINITY => "-INF".to_owned(),
        _ => general(number, SIGNIFICANT_DIGITS),
    }
}

/// With the fewest digits that tell the number from all others.
pub(crate) fn shortest(number: f64) -> String {
    /// The largest power of ten that is written without an exponent.
    const LARGEST_PLAIN: i32 = 16;
    if !number.is_finite() {
        return standard(number);
    }
    match split_exponent(&format!("{number:e}")) {
        (_, SMALLEST_PLAIN..=LARGEST_PLAIN) => number.to_string(),
        (mantissa, exponent) => with_exponent(&mantissa, exponent),
    }
}

/// A finite number with at most so many significant digits.
pub(crate) fn general(number: f64, significant: usize) -> String {
    let (mantissa, exponent) = scientific(number, significant - 1);
    if (SMALLEST_PLAIN..significant as i32).contains(&exponent) {
        let decimals = (significant as i32 - 1 - exponent) as usize;
        return without_trailing_zeros(&format!("{number:.decimals$}")).to_owned();
    }
    with_exponent(without_trailing_zeros(&mantissa), exponent)
}

fn with_exponent(mantissa: &str, exponent: i32) -> String {
    let padding = if mantissa.contains('.') { "" } else { ".0" };
    format!("{mantissa}{padding}E{exponent:+}")
}

/// The mantissa of a finite number, with so many decimals, and its exponent.
pub(crate) fn scientific(number: f64, decimals: usize) -> (String, i32) {
    split_exponent(&format!("{number:.decimals$e}"))
}

fn split_exponent(text: &str) -> (String, i32) {
    let (mantissa, exponent) = text.split_once('e').expect("a finite number has an exponent");
    (mantissa.to_owned(), exponent.parse().expect("an exponent is a small integer"))
}

fn without_trailing_zeros(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}
