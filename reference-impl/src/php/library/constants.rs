//! The built-in constants.

use std::f64::consts::{E, LN_2, LN_10, PI, SQRT_2};

use super::dump::json;
use super::functions::{counting, mapping, rounding, sorting, strings};
use crate::php::edition::{Change, Edition};
use crate::php::report::Severity;
use crate::php::value::Value;

/// The value of a constant that the edition has, unless the library lacks it.
pub(super) fn value(name: &str, edition: Edition) -> Option<Value> {
    let mut version = edition.name().split('.').filter_map(|part| part.parse::<i64>().ok());
    Some(match name {
        "PHP_EOL" => "\n".into(),
        "PHP_VERSION" => format!("{}.0", edition.name()).into(),
        "PHP_MAJOR_VERSION" => version.next()?.into(),
        "PHP_MINOR_VERSION" => version.nth(1)?.into(),
        "PHP_VERSION_ID" => version.fold(0, |id, part| (id + part) * 100).into(),
        "E_ALL" if edition.has(Change::StrictLevelRetired) => {
            (Severity::ALL - Severity::Strict as i64).into()
        }
        _ => return integer(name).map(Value::Int).or_else(|| float(name).map(Value::Float)),
    })
}

fn float(name: &str) -> Option<f64> {
    Some(match name {
        "INF" => f64::INFINITY,
        "NAN" => f64::NAN,
        "PHP_FLOAT_EPSILON" => f64::EPSILON,
        "PHP_FLOAT_MAX" => f64::MAX,
        "PHP_FLOAT_MIN" => f64::MIN_POSITIVE,
        "M_E" => E,
        "M_LN2" => LN_2,
        "M_LN10" => LN_10,
        "M_PI" => PI,
        "M_SQRT2" => SQRT_2,
        _ => return None,
    })
}

fn integer(name: &str) -> Option<i64> {
    Some(match name {
        "PHP_INT_MAX" => i64::MAX,
        "PHP_INT_SIZE" => 8,
        "PHP_INT_MIN" => i64::MIN,
        "PHP_FLOAT_DIG" => f64::DIGITS.into(),
        "E_ERROR" => Severity::Error as i64,
        "E_WARNING" => Severity::Warning as i64,
        "E_PARSE" => Severity::Parse as i64,
        "E_NOTICE" => Severity::Notice as i64,
        "E_CORE_ERROR" => Severity::CoreError as i64,
        "E_CORE_WARNING" => Severity::CoreWarning as i64,
        "E_COMPILE_ERROR" => Severity::CompileError as i64,
        "E_COMPILE_WARNING" => Severity::CompileWarning as i64,
        "E_USER_ERROR" => Severity::UserError as i64,
        "E_USER_WARNING" => Severity::UserWarning as i64,
        "E_USER_NOTICE" => Severity::UserNotice as i64,
        "E_STRICT" => Severity::Strict as i64,
        "E_RECOVERABLE_ERROR" => Severity::Recoverable as i64,
        "E_DEPRECATED" => Severity::Deprecated as i64,
        "E_USER_DEPRECATED" => Severity::UserDeprecated as i64,
        "E_ALL" => Severity::ALL,
        "COUNT_NORMAL" => counting::NORMAL,
        "COUNT_RECURSIVE" => counting::RECURSIVE,
        "ARRAY_FILTER_USE_BOTH" => mapping::USE_BOTH,
        "ARRAY_FILTER_USE_KEY" => mapping::USE_KEY,
        "SORT_REGULAR" => 0,
        "SORT_NUMERIC" => sorting::NUMERIC,
        "SORT_STRING" => sorting::STRING,
        "SORT_LOCALE_STRING" => sorting::LOCALE_STRING,
        "SORT_NATURAL" => sorting::NATURAL,
        "SORT_FLAG_CASE" => sorting::FLAG_CASE,
        "STR_PAD_LEFT" => strings::PAD_LEFT,
        "STR_PAD_RIGHT" => strings::PAD_RIGHT,
        "STR_PAD_BOTH" => strings::PAD_BOTH,
        "PHP_ROUND_HALF_UP" => rounding::HALF_UP,
        "PHP_ROUND_HALF_DOWN" => rounding::HALF_DOWN,
        "PHP_ROUND_HALF_EVEN" => rounding::HALF_EVEN,
        "PHP_ROUND_HALF_ODD" => rounding::HALF_ODD,
        "JSON_HEX_TAG" => json::HEX_TAG,
        "JSON_HEX_AMP" => json::HEX_AMP,
        "JSON_HEX_APOS" => json::HEX_APOS,
        "JSON_HEX_QUOT" => json::HEX_QUOT,
        "JSON_FORCE_OBJECT" => json::FORCE_OBJECT,
        "JSON_NUMERIC_CHECK" => json::NUMERIC_CHECK,
        "JSON_UNESCAPED_SLASHES" => json::UNESCAPED_SLASHES,
        "JSON_PRESERVE_ZERO_FRACTION" => json::PRESERVE_ZERO_FRACTION,
        "JSON_PRETTY_PRINT" => json::PRETTY_PRINT,
        "JSON_UNESCAPED_UNICODE" => json::UNESCAPED_UNICODE,
        _ => return None,
    })
}
