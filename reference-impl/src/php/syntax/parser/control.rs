//! Statements that steer control, in both the braced and the alternative syntax.

use super::Parser;
use crate::php::complaint::compile;
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{
    Catch, ClassName, Expression, ExpressionKind, Foreach, Loop, Statement, Target, Try,
};
use crate::php::value::Value;

/// What `break` and `continue` count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Breakable {
    Loop,
    Switch,
    /// No jump may leave it.
    Finally,
}

impl Parser<'_> {
    pub(super) fn if_statement(&mut self) -> Run<Statement> {
        let condition = self.parenthesized()?;
        let is_alternative = self.at(":");
        let branch = |parser: &mut Self| {
            if !is_alternative {
                return parser.statement();
            }
            parser.expect(":")?;
            parser.block_until(&["elseif", "else", "endif"]).map(Statement::Block)
        };
        let mut branches = vec![(condition, branch(self)?)];
        while self.eat("elseif") {
            branches.push((self.parenthesized()?, branch(self)?));
        }
        let otherwise = if self.eat("else") { Some(Box::new(branch(self)?)) } else { None };
        if is_alternative {
            self.require("endif")?;
            self.expect(";")?;
        }
        Ok(Statement::If { branches, otherwise })
    }

    pub(super) fn while_loop(&mut self) -> Run<Statement> {
        let condition = self.parenthesized()?;
        Ok(conditional_loop(condition, true, self.loop_body("endwhile")?))
    }

    pub(super) fn do_loop(&mut self) -> Run<Statement> {
        let body = self.within(Breakable::Loop, Self::statement)?;
        if !self.eat("while") {
            return self.expected("while (T_WHILE)");
        }
        let condition = self.parenthesized()?;
        self.expect(";")?;
        Ok(conditional_loop(condition, false, body))
    }

    pub(super) fn for_loop(&mut self) -> Run<Statement> {
        self.expect("(")?;
        let (setup, conditions) = (self.for_clause(";")?, self.for_clause(";")?);
        let (steps, body) = (self.for_clause(")")?, self.loop_body("endfor")?);
        Ok(Statement::Loop(Box::new(Loop { setup, conditions, steps, tests_first: true, body })))
    }

    fn for_clause(&mut self, closer: &'static str) -> Run<Vec<Expression>> {
        let clause = if self.at(closer) {
            Vec::new()
        } else {
            self.or_else_expecting(&format!("'{closer}'"), |parser| {
                parser.comma_separated(Self::expression)
            })?
        };
        self.expect(closer)?;
        Ok(clause)
    }

    pub(super) fn foreach(&mut self) -> Run<Statement> {
        self.expect("(")?;
        let is_parenthesized = self.at("(");
        let subject = self.expression_or_reference()?;
        self.require("as")?;
        // After any other subject, PHP 5's grammar has `&` only behind a key.
        let is_variable = !is_parenthesized
            && matches!(subject.kind, ExpressionKind::Variable(_) | ExpressionKind::Call(_));
        let mut value = self.foreach_target(is_variable || self.has(Change::Php7Syntax))?;
        let mut key = None;
        if self.eat("=>") {
            key = match value {
                (Target::List(_), _) => return self.refuse("Cannot use list as key element"),
                (_, true) => return self.refuse("Key element cannot be a reference"),
                (Target::Variable(key), false) => Some(key),
            };
            value = self.foreach_target(true)?;
        }
        self.expect(")")?;
        let (value, by_reference) = value;
        if !by_reference {
            self.check_readable(&subject)?;
        } else if !matches!(subject.kind, ExpressionKind::Variable(_)) {
            self.complain(compile::temporary_iterated_by_reference())?;
        }
        let body = self.loop_body("endforeach")?;
        Ok(Statement::Foreach(Box::new(Foreach { subject, key, value, by_reference, body })))
    }

    /// The target, and whether it takes anything by reference.
    fn foreach_target(&mut self, may_share: bool) -> Run<(Target, bool)> {
        if self.at_nested_list() && self.has(Change::Php7Syntax) {
            let items = self.list_items(0)?;
            let by_reference = items.iter().any(|item| item.by_reference);
            return Ok((Target::List(items), by_reference));
        }
        let (by_reference, variable) = (may_share && self.eat("&"), self.writable_variable()?);
        self.check_not_this(&variable)?;
        Ok((Target::Variable(variable), by_reference))
    }

    fn loop_body(&mut self, closer: &'static str) -> Run<Statement> {
        self.within(Breakable::Loop, |parser| {
            if !parser.eat(":") {
                return parser.statement();
            }
            let block = parser.block_until(&[closer])?;
            parser.advance();
            parser.expect(";")?;
            Ok(Statement::Block(block))
        })
    }

    fn within<T>(
        &mut self,
        breakable: Breakable,
        parse: impl FnOnce(&mut Self) -> Run<T>,
    ) -> Run<T> {
        self.loops.push(breakable);
        let parsed = parse(self)?;
        self.loops.pop();
        Ok(parsed)
    }

    pub(super) fn switch(&mut self) -> Run<Statement> {
        let subject = self.parenthesized()?;
        let closer = if self.eat(":") { "endswitch" } else { "}" };
        if closer == "}" && !self.eat("{") {
            return self.expected("':' or '{'");
        }
        self.eat(";");
        let mut cases = Vec::new();
        while !self.eat(closer) {
            let label = self.case_label(closer)?;
            if label.is_none()
                && cases.iter().any(|(earlier, _): &(Option<_>, _)| earlier.is_none())
            {
                self.complain(compile::second_default())?;
            }
            cases.push((
                label,
                self.within(Breakable::Switch, |parser| {
                    parser.block_until(&["case", "default", closer])
                })?,
            ));
        }
        if closer == "endswitch" {
            self.expect(";")?;
        }
        Ok(Statement::Switch { subject, cases })
    }

    fn case_label(&mut self, closer: &str) -> Run<Option<Expression>> {
        const LABELS: &str = "case (T_CASE) or default (T_DEFAULT)";
        let label = if self.eat("case") {
            Some(self.expression()?)
        } else if self.eat("default") {
            None
        } else if closer == "}" {
            return self.expected(&format!("{LABELS} or '}}'"));
        } else {
            return self.expected(&format!("endswitch (T_ENDSWITCH) or {LABELS}"));
        };
        if !self.eat(":") {
            self.require(";")?;
            self.complain(compile::semicolon_after_case())?;
        }
        Ok(label)
    }

    pub(super) fn jump(&mut self, keyword: &str, jump: fn(u32) -> Statement) -> Run<Statement> {
        let levels =
            if self.eat(";") { self.literal(1_i64) } else { self.terminated_expression()? };
        let Some(&Value::Int(levels @ 1..)) = levels.as_literal() else {
            return self.reject(compile::bad_jump_operand(keyword, levels.as_literal().is_some()));
        };
        let targets: Vec<_> = (0..self.loops.len())
            .rev()
            .filter(|&at| self.loops[at] != Breakable::Finally)
            .collect();
        let Some(&target) = usize::try_from(levels - 1).ok().and_then(|index| targets.get(index))
        else {
            self.complain(compile::stray_jump(keyword, levels, targets.is_empty()))?;
            return Ok(Statement::StrayJump { levels, line: self.line() });
        };
        if self.loops[target..].contains(&Breakable::Finally) {
            return self.refuse("jump out of a finally block is disallowed");
        }
        if keyword == "continue" && self.loops[target] == Breakable::Switch {
            self.complain(compile::continue_in_switch(levels, targets.len() as i64 > levels))?;
        }
        Ok(jump(levels as u32))
    }

    pub(super) fn try_statement(&mut self) -> Run<Statement> {
        let body = self.braced_block()?;
        match self.at("catch") || self.at("finally") {
            true => {}
            false if self.has(Change::Php7Syntax) => {
                return self.refuse("Cannot use try without catch or finally");
            }
            false => return self.expected("catch (T_CATCH)"),
        }
        let mut catches = Vec::new();
        while self.eat("catch") {
            catches.push(self.catch()?);
        }
        let finally = match self.eat("finally") {
            true => self.within(Breakable::Finally, Self::braced_block)?,
            false => Vec::new(),
        };
        Ok(Statement::Try(Box::new(Try { body, catches, finally })))
    }

    fn catch(&mut self) -> Run<Catch> {
        self.expect("(")?;
        let mut classes = Vec::new();
        while classes.is_empty() || (self.has(Change::Php7Syntax) && self.eat("|")) {
            let class @ ClassName::Named(_) = self.qualified_name()?.into() else {
                return self.refuse("Bad class name in the catch statement");
            };
            classes.push(class);
        }
        let is_unnamed = self.at(")") && self.has(Change::Php8Syntax);
        let variable = if is_unnamed { None } else { Some(self.plain_variable()?) };
        if variable.is_some() && variable == self.function.this && self.has(Change::ReservedThis) {
            return self.refuse("Cannot re-assign $this");
        }
        self.expect(")")?;
        Ok(Catch { classes, variable, body: self.braced_block()? })
    }
}

fn conditional_loop(condition: Expression, tests_first: bool, body: Statement) -> Statement {
    let (setup, conditions, steps) = (Vec::new(), vec![condition], Vec::new());
    Statement::Loop(Box::new(Loop { setup, conditions, steps, tests_first, body }))
}
