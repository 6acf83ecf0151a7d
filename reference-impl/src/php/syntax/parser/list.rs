//! `list()`, and its short form.

use rustc_hash::FxHashSet;

use super::Parser;
use crate::php::edition::Change;
use crate::php::limits::LIST_DEPTH;
use crate::php::stop::Run;
use crate::php::syntax::ast::{Expression, ExpressionKind, ListItem, Target};
use crate::php::syntax::token::{Kind, Token};

/// The positions of the `[` whose `]` is followed by `=`.
pub(super) fn brackets_before_assignment(tokens: &[Token]) -> FxHashSet<usize> {
    let (mut open, mut found) = (Vec::new(), FxHashSet::default());
    for (position, pair) in tokens.windows(2).enumerate() {
        match (pair[0].kind, pair[1].kind) {
            (Kind::Fixed("[" | "#["), _) => open.push(position),
            (Kind::Fixed("]"), Kind::Fixed("=")) => found.extend(open.pop()),
            (Kind::Fixed("]"), _) => drop(open.pop()),
            _ => {}
        }
    }
    found
}

impl Parser<'_> {
    /// Whether an assignment to a list starts here.
    pub(super) fn at_list(&self) -> bool {
        self.at("list") || (self.at_nested_list() && self.list_brackets.contains(&self.position))
    }

    pub(super) fn at_nested_list(&self) -> bool {
        self.at("list") || (self.at("[") && self.has(Change::Php7Syntax))
    }

    pub(super) fn list_assignment(&mut self) -> Run<Expression> {
        let items = self.list_items(0)?;
        self.expect("=")?;
        let source = self.assigned()?;
        let is_variable =
            matches!(source.kind, ExpressionKind::Variable(_) | ExpressionKind::Call(_));
        if items.iter().any(|item| item.by_reference) && !is_variable {
            return self.refuse("Cannot assign reference to non referenceable value");
        }
        Ok(self.node(ExpressionKind::AssignList(items, source)))
    }

    pub(super) fn list_items(&mut self, depth: usize) -> Run<Vec<ListItem>> {
        let closer = self.open_items()?;
        if depth == LIST_DEPTH {
            return self.refuse(format!("list() nests deeper than {LIST_DEPTH} levels"));
        }
        let (mut positions, mut keyed) = (0_i64.., 0);
        let items = self.list_until(closer, |parser| {
            let position = parser.literal(positions.next().unwrap_or_default());
            if parser.at(",") || parser.at(closer) {
                return Ok(None);
            }
            let key = parser.list_key()?;
            keyed += usize::from(key.is_some());
            parser.list_item(key.unwrap_or(position), closer, depth).map(Some)
        })?;
        let items: Vec<_> = items.into_iter().flatten().collect();
        if items.is_empty() && self.has(Change::AbstractSyntaxTree) {
            return self.refuse("Cannot use empty list");
        }
        if keyed > 0 && keyed < items.len() {
            return self.refuse("Cannot mix keyed and unkeyed array entries in assignments");
        }
        Ok(items)
    }

    /// Reads `key =>`, if the item has an arrow outside all brackets.
    fn list_key(&mut self) -> Run<Option<Expression>> {
        let mut depth = 0;
        let end = self.tokens[self.position..].iter().find(|token| {
            match token.kind {
                Kind::Fixed("(" | "[" | "{" | "{$" | "${") => depth += 1,
                Kind::Fixed(")" | "]" | "}") => depth -= 1,
                _ => {}
            }
            depth < 0 || (depth == 0 && matches!(token.kind, Kind::Fixed("," | "=>")))
        });
        if !self.has(Change::Php7Syntax) || end.is_none_or(|end| end.kind != Kind::Fixed("=>")) {
            return Ok(None);
        }
        self.expression_until("=>").map(Some)
    }

    fn list_item(&mut self, key: Expression, closer: &str, depth: usize) -> Run<ListItem> {
        if self.at_nested_list() {
            if self.at("[") != (closer == "]") {
                return self.refuse("Cannot mix [] and list()");
            }
            let items = self.list_items(depth + 1)?;
            let by_reference = items.iter().any(|item| item.by_reference);
            return Ok(ListItem { key, target: Target::List(items), by_reference });
        }
        let by_reference = self.has(Change::Php7Syntax) && self.eat("&");
        let variable = self.or_else_expecting("',' or ')'", Self::writable_variable)?;
        self.check_not_this(&variable)?;
        Ok(ListItem { key, target: Target::Variable(variable), by_reference })
    }
}
