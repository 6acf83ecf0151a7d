//! Complaints of the compiler about tokens, expressions and statements.

use super::{
    Complaint, Reaction, compile_error, deprecated, element, fatal, parse_error, silence, warning,
};
use crate::php::dialect::Dialect;
use crate::php::edition::Change::*;
use crate::php::report::Severity;
use crate::php::value::{Str, Type, Value};

/// `alternatives` are in PHP 5's words, such as `variable (T_VARIABLE) or '$'`.
pub(crate) fn syntax_error(dialect: Dialect, token: &str, alternatives: Option<&str>) -> String {
    let in_new_words = |alternative: &str| match alternative.split_once(" (T_") {
        Some((sort @ ("identifier" | "variable"), _)) => sort.to_owned(),
        Some((word, _)) => format!("\"{word}\""),
        None => alternative.replace('\'', "\""),
    };
    let expectation = alternatives.map(|alternatives| match dialect.has(UniformMessages) {
        true => alternatives.split(" or ").map(in_new_words).collect::<Vec<_>>().join(" or "),
        false => alternatives.to_owned(),
    });
    let expectation = expectation.map(|expectation| format!(", expecting {expectation}"));
    format!("syntax error, unexpected {token}{}", expectation.unwrap_or_default())
}

pub(crate) fn unterminated_comment(line: u32) -> Complaint {
    compile_warning(format!("Unterminated comment starting line {line}"))
        .becomes(Php8Syntax, parse_error)
}

pub(crate) fn unexpected_character(byte: u8) -> Complaint {
    let shown = char::from(byte);
    compile_warning(format!("Unexpected character in input:  '{shown}' (ASCII={byte}) state=0"))
        .since(Php7Syntax, parse_error(format!("syntax error, unexpected character 0x{byte:02X}")))
}

fn compile_warning(text: String) -> Complaint {
    Reaction::Raise(Severity::CompileWarning, text).into()
}

/// A cast to `target` is spelled `(alias)`.
pub(crate) fn cast_alias(alias: &str, target: Type) -> Complaint {
    if alias == "real" {
        return silence()
            .since(
                Php7Deprecations,
                deprecated("The (real) cast is deprecated, use (float) instead"),
            )
            .since(
                Php7DeprecationsRemoved,
                parse_error("The (real) cast has been removed, use (float) instead"),
            );
    }
    let name = target.keyword();
    let text = format!("Non-canonical cast ({alias}) is deprecated, use the ({name}) cast instead");
    silence().since(CastAliasesDeprecated, deprecated(text))
}

pub(crate) fn unset_cast() -> Complaint {
    retired("The (unset) cast is", "no longer supported", "")
}

pub(crate) fn braced_offset() -> Complaint {
    retired("Array and string offset access syntax with curly braces is", "no longer supported", "")
}

/// Each flag tells whether that conditional has a middle operand.
pub(crate) fn nested_conditional(is_first_full: bool, is_second_full: bool) -> Complaint {
    let (first, second) = match (is_first_full, is_second_full) {
        (true, true) => ("? b :", "c ? d : e"),
        (true, false) => ("? b :", "c ?: d"),
        (false, true) => ("?:", "b ? c : d"),
        (false, false) => return silence(),
    };
    let (middle, rest) = second.split_at(1);
    let advice = format!(". Use either `(a {first} {middle}){rest}` or `a {first} ({second})`");
    retired(&format!("Unparenthesized `a {first} {second}` is"), "not supported", &advice)
}

/// What PHP 7 deprecated, and PHP 8 refuses.
fn retired(subject: &str, verdict: &str, advice: &str) -> Complaint {
    silence()
        .since(Php7Deprecations, deprecated(format!("{subject} deprecated{advice}")))
        .since(Php7DeprecationsRemoved, compile_error(format!("{subject} {verdict}{advice}")))
}

pub(crate) fn concatenation_precedence(is_shift: bool) -> Complaint {
    let (met, winner) = if is_shift { ("'>>'/'<<'", "'<<'/'>>'") } else { ("'+'/'-'", "'+'/'-'") };
    let text = format!(
        "The behavior of unparenthesized expressions containing both '.' and {met} will change in \
         PHP 8: {winner} will take a higher precedence"
    );
    silence().since(Php7Deprecations, deprecated(text)).since(ConcatenationPrecedence, silence())
}

pub(crate) fn dollar_brace(is_name: bool) -> Complaint {
    let text = match is_name {
        true => "Using ${var} in strings is deprecated, use {$var} instead",
        false => {
            "Using ${expr} (variable variables) in strings is deprecated, use {${expr}} instead"
        }
    };
    silence().since(DollarBraceDeprecated, deprecated(text))
}

pub(crate) fn instance_test_of_literal() -> Complaint {
    compile_error("instanceof expects an object instance, constant given")
        .since(Php7Syntax, silence())
}

pub(crate) fn new_by_reference() -> Complaint {
    deprecated("Assigning the return value of new by reference is deprecated")
}

pub(crate) fn value_for_reference() -> Complaint {
    compile_error("Only variables can be passed by reference").since(UniformMessages, silence())
}

pub(crate) fn unsupported_literals() -> Complaint {
    fatal("Unsupported operand types").since(StricterOperators, silence())
}

pub(crate) fn literal_not_unpacked(dialect: Dialect, value: &Value) -> Complaint {
    compile_error(element::NOT_UNPACKED)
        .reworded(DetailedMessages, element::not_unpacked(dialect, value))
}

/// `place` is `as constants` or `in class constants`.
pub(crate) fn array_constant(place: &str) -> Complaint {
    compile_error(format!("Arrays are not allowed {place}")).since(ConstantExpressions, silence())
}

pub(crate) fn temporary_iterated_by_reference() -> Complaint {
    compile_error("Cannot create references to elements of a temporary array expression")
        .since(Php7Syntax, silence())
}

pub(crate) fn second_default() -> Complaint {
    silence()
        .since(Php7Syntax, compile_error("Switch statements may only contain one default clause"))
}

pub(crate) fn semicolon_after_case() -> Complaint {
    let text =
        "Case statements followed by a semicolon (;) are deprecated, use a colon (:) instead";
    silence().since(Php85Syntax, deprecated(text))
}

pub(crate) fn bad_jump_operand(keyword: &str, is_literal: bool) -> Complaint {
    let text = |rest| format!("'{keyword}' operator {rest}");
    let (old, new) = match is_literal {
        true => ("accepts only positive numbers", "accepts only positive integers"),
        false => (
            "with non-constant operand is no longer supported",
            "with non-integer operand is no longer supported",
        ),
    };
    compile_error(text(old)).reworded(Php7Messages, text(new))
}

/// PHP 5 says nothing until the jump runs.
pub(crate) fn stray_jump(keyword: &str, levels: i64, is_outside_loops: bool) -> Complaint {
    let text = match is_outside_loops {
        true => format!("'{keyword}' not in the 'loop' or 'switch' context"),
        false => format!("Cannot '{keyword}' {levels} levels"),
    };
    silence().since(AbstractSyntaxTree, compile_error(text))
}

pub(crate) fn continue_in_switch(levels: i64, has_outer_loop: bool) -> Complaint {
    let count = if levels == 1 { String::new() } else { format!(" {levels}") };
    let text = format!("\"continue{count}\" targeting switch is equivalent to \"break{count}\"");
    let advised = format!("{text}. Did you mean to use \"continue {}\"?", levels + 1);
    silence()
        .since(Php7Deprecations, warning(&advised))
        .reworded(UniformMessages, if has_outer_loop { advised } else { text })
}

pub(crate) fn second_static(name: &Str) -> Complaint {
    let text = format!("Duplicate declaration of static variable ${name}");
    silence().since(DynamicStaticInitializers, compile_error(text))
}

pub(crate) fn autoloader(parameter_count: usize) -> Complaint {
    let advice = "use spl_autoload_register() instead";
    let complaint = match parameter_count {
        1 => silence()
            .since(Php7Deprecations, deprecated(format!("__autoload() is deprecated, {advice}"))),
        _ => compile_error("__autoload() must take exactly 1 argument"),
    };
    let text = format!("__autoload() is no longer supported, {advice}");
    complaint.since(Php7DeprecationsRemoved, compile_error(text))
}

pub(crate) fn return_from_never(is_method: bool) -> Complaint {
    about_function(is_method, |sort| format!("A never-returning {sort} must not return"))
}

pub(crate) fn value_from_void(is_method: bool, is_null: bool) -> Complaint {
    let advice =
        if is_null { " (did you mean \"return;\" instead of \"return null;\"?)" } else { "" };
    about_function(is_method, |sort| format!("A void {sort} must not return a value{advice}"))
}

pub(crate) fn no_value_returned(is_method: bool, is_nullable: bool) -> Complaint {
    let advice =
        if is_nullable { " (did you mean \"return null;\" instead of \"return;\"?)" } else { "" };
    about_function(is_method, |sort| {
        format!("A {sort} with return type must return a value{advice}")
    })
}

fn about_function(is_method: bool, text: impl Fn(&str) -> String) -> Complaint {
    compile_error(text("function"))
        .reworded(DetailedMessages, text(if is_method { "method" } else { "function" }))
}
