//! Which bracket closes which. MethodScript settles that before it asks what anything means.

use super::lexer::{Lexeme, Token};
use crate::methodscript::error::{Compiled, invalid};

/// For each token, where it ends: at its closing bracket if it opens one, or else at itself.
pub(super) fn ends(lexemes: &[Lexeme<'_>]) -> Compiled<Vec<usize>> {
    let mut ends: Vec<usize> = (0..lexemes.len()).collect();
    let mut open = Vec::new();
    for (position, Lexeme { token, line, .. }) in lexemes.iter().enumerate() {
        match token {
            Token::Symbol("(") => open.push((position, ")")),
            Token::Symbol("[") => open.push((position, "]")),
            Token::Symbol("{" | "@{") => open.push((position, "}")),
            Token::Symbol(found @ (")" | "]" | "}")) => match open.pop() {
                Some((start, wanted)) if wanted == *found => ends[start] = position,
                Some((_, wanted)) => {
                    return invalid(
                        *line,
                        format!("syntax error: expected `{wanted}`, but found {token}"),
                    );
                }
                None => return invalid(*line, format!("syntax error: {token} closes nothing")),
            },
            _ => {}
        }
    }
    match open.pop().map(|(start, _)| &lexemes[start]) {
        Some(Lexeme { token, line, .. }) => {
            invalid(*line, format!("syntax error: this {token} is never closed"))
        }
        None => Ok(ends),
    }
}
