//! `switch`, with braces and labels or as a call.

use std::collections::HashSet;

use super::Parser;
use super::ast::{Expr, ExprKind};
use super::control::pairs;
use crate::methodscript::error::{Compiled, Line, invalid, unsupported};
use crate::methodscript::value::Value;

type Cases = Vec<(Vec<Value>, Expr)>;

impl Parser<'_> {
    pub(super) fn switch(&mut self) -> Compiled<Expr> {
        let line = self.line();
        self.advance();
        let mut parts = self.arguments()?;
        if parts.is_empty() || self.at("{") != (parts.len() == 1) {
            return unsupported(line, "this form of `switch`");
        }
        let value = Box::new(parts.remove(0));
        let (cases, otherwise) =
            if self.eat("{") { self.labelled_cases()? } else { listed_cases(parts)? };
        check_labels(&cases, line)?;
        Expr::new(ExprKind::Switch { value, cases, otherwise: otherwise.map(Box::new) }, line)
    }

    fn labelled_cases(&mut self) -> Compiled<(Cases, Option<Expr>)> {
        let (mut cases, mut labels) = (Vec::new(), Vec::new());
        while self.eat("case") {
            let Some(label) = self.literal() else { return self.outside_the_subset() };
            self.need(":")?;
            labels.push(label);
            if !self.at("case") && !self.at("default") {
                cases.push((std::mem::take(&mut labels), self.case_body()?));
            }
        }
        let has_default = self.eat("default") && self.expect(":").map(|()| true)?;
        let otherwise = has_default.then(|| self.case_body()).transpose()?;
        self.need("}")?;
        Ok((cases, otherwise))
    }

    fn case_body(&mut self) -> Compiled<Expr> {
        if self.at_end_of_item() {
            return self.outside_the_subset();
        }
        self.in_block(Self::sequence)
    }
}

/// Labels and their code in turn, and then the default. An array stands for several labels.
fn listed_cases(mut parts: Vec<Expr>) -> Compiled<(Cases, Option<Expr>)> {
    let has_default = parts.len() % 2 == 1;
    let otherwise = parts.pop_if(|_| has_default);
    let literal = |label: Expr| match label.kind {
        ExprKind::Literal(value) => Ok(value),
        _ => unsupported(label.line, "a case that is no literal"),
    };
    let case = |(label, body): (Expr, Expr)| match label.kind {
        ExprKind::Array { elements, is_associative: false } => {
            Ok((elements.into_iter().map(|(_, one)| literal(one)).collect::<Compiled<_>>()?, body))
        }
        _ => Ok((vec![literal(label)?], body)),
    };
    Ok((pairs(parts).into_iter().map(case).collect::<Compiled<_>>()?, otherwise))
}

/// Ints, and strings that are no numbers, are `==` only if their text is the same.
fn check_labels(cases: &Cases, line: Line) -> Compiled {
    let mut seen = HashSet::new();
    for label in cases.iter().flat_map(|(labels, _)| labels) {
        let text = match label {
            Value::Int(number) => number.to_string(),
            Value::String(text) if !text.starts_with(|first: char| !first.is_alphabetic()) => {
                text.to_string()
            }
            _ => return unsupported(line, "a case that is neither an int nor a word"),
        };
        if let Some(twice) = seen.replace(text) {
            return invalid(line, format!("this switch has two cases for {twice}"));
        }
    }
    Ok(())
}
