//! Strings with variables in them.

use super::{IDENTIFIER, Parser, VARIABLE};
use crate::php::complaint::compile;
use crate::php::report::Severity;
use crate::php::stop::{Run, Stop};
use crate::php::syntax::ast::{Access, Expression, ExpressionKind, Root, Step, Variable};
use crate::php::syntax::lexer::literal;
use crate::php::syntax::token::{Kind, Token};
use crate::php::value::{Key, Str};

impl<'a> Parser<'a> {
    pub(super) fn template(&mut self) -> Run<Expression> {
        let opener = self.advance();
        let closer = if opener.kind == Kind::HeredocStart { Kind::HeredocEnd } else { opener.kind };
        let (mut parts, indentation) = (Vec::new(), self.indentation(opener));
        while self.peek() != closer {
            parts.push(match self.peek() {
                Kind::Text => self.text(opener, indentation, parts.is_empty())?,
                Kind::Variable if self.peek_at(1) == Kind::Fixed("?->") => {
                    let subject = self.simple_variable()?;
                    self.nullsafe(subject.into())?
                }
                Kind::Variable => self.simple_interpolation()?.into(),
                Kind::Fixed("${") => self.named_interpolation()?.into(),
                Kind::Fixed("{$") => self.braced_interpolation()?,
                _ => return self.unterminated(closer, &parts),
            });
        }
        self.advance();
        Ok(match &parts[..] {
            [] => self.literal(""),
            [Expression { kind: ExpressionKind::Literal(_), .. }] => parts.remove(0),
            _ => Expression { kind: ExpressionKind::Template(parts), line: self.line() },
        })
    }

    fn unterminated(&self, closer: Kind, parts: &[Expression]) -> Run<Expression> {
        let has_variable = parts.iter().any(Expression::is_addressable);
        let end = if closer == Kind::HeredocEnd { " or heredoc end (T_END_HEREDOC)" } else { "" };
        if has_variable || parts.is_empty() {
            return self.unexpected();
        }
        self.expected(&format!(
            "{VARIABLE}{end} or ${{ (T_DOLLAR_OPEN_CURLY_BRACES) or {{$ (T_CURLY_OPEN)"
        ))
    }

    pub(super) fn constant_heredoc(&mut self) -> Run<Expression> {
        let opener = self.advance();
        let text =
            if self.peek() == Kind::Text { self.text(opener, 0, true)? } else { self.literal("") };
        if self.peek() != Kind::HeredocEnd {
            return self.expected("heredoc end (T_END_HEREDOC)");
        }
        self.advance();
        Ok(text)
    }

    /// How far the label that closes the heredoc is indented.
    fn indentation(&self, opener: Token) -> usize {
        if opener.kind != Kind::HeredocStart {
            return 0;
        }
        let mut open = 1;
        let closer = self.tokens[self.position..].iter().find(|token| {
            open += i32::from(token.kind == Kind::HeredocStart)
                - i32::from(token.kind == Kind::HeredocEnd);
            open == 0
        });
        closer.map_or(0, |closer| blanks_before(closer.text))
    }

    fn text(
        &mut self,
        opener: Token<'a>,
        indentation: usize,
        starts_line: bool,
    ) -> Run<Expression> {
        let mut text = Vec::new();
        for (number, line) in self.advance().text.split_inclusive(|&byte| byte == b'\n').enumerate()
        {
            let cut = if number > 0 || starts_line { indentation } else { 0 };
            let is_blank = line.trim_ascii().is_empty()
                && (line.ends_with(b"\n") || self.peek() == Kind::HeredocEnd);
            if blanks_before(line) < cut && !is_blank {
                let text = format!(
                    "Invalid body indentation level (expecting an indentation level of at least {cut})"
                );
                return Err(Stop::error(Severity::Parse, text, self.line()));
            }
            text.extend(&line[cut.min(blanks_before(line))..]);
        }
        if opener.text.contains(&b'\'') {
            return Ok(self.literal(text));
        }
        let text = literal::unescape(&text, opener.kind != Kind::HeredocStart, self.dialect);
        Ok(self.literal(self.well_escaped(text)?))
    }

    pub(super) fn well_escaped(&self, text: Option<Str>) -> Run<Str> {
        let refusal = "Invalid UTF-8 codepoint escape sequence";
        text.ok_or_else(|| Stop::error(Severity::Parse, refusal, self.line()))
    }

    fn simple_interpolation(&mut self) -> Run<Variable> {
        let line = self.next_line();
        let mut variable = Variable { root: self.variable_name()?, steps: Vec::new(), line };
        if self.eat("->") {
            let name = self.identifier()?;
            variable = self.as_object(variable);
            variable.steps.push(Step { access: Access::Property(self.literal(name)), line });
        } else if self.eat("[") {
            variable.steps.push(Step { access: Access::Element(Some(self.simple_key()?)), line });
            self.expect("]")?;
        }
        Ok(variable)
    }

    fn simple_key(&mut self) -> Run<Expression> {
        match self.peek() {
            Kind::Identifier | Kind::Offset => {
                let key = Key::normalized(self.advance().text.into());
                Ok(self.literal(key))
            }
            Kind::Variable => {
                let root = self.variable_name()?;
                Ok(self.rooted(root).into())
            }
            _ => self.expected(&format!("{IDENTIFIER} or {VARIABLE} or number (T_NUM_STRING)")),
        }
    }

    fn named_interpolation(&mut self) -> Run<Variable> {
        self.advance();
        self.complain(compile::dollar_brace(self.peek() == Kind::VariableName))?;
        if self.peek() != Kind::VariableName {
            let root = self.braced_variable_name()?;
            return Ok(Variable { root, steps: Vec::new(), line: self.line() });
        }
        let name = self.advance().text;
        let root = Root::Local(self.local(name)?);
        let steps = if self.at("[") { vec![self.element()?] } else { Vec::new() };
        self.expect("}")?;
        Ok(Variable { root, steps, line: self.line() })
    }

    fn braced_interpolation(&mut self) -> Run<Expression> {
        self.advance();
        let variable = self.variable_or_call()?;
        self.check_readable(&variable)?;
        self.expect("}")?;
        Ok(variable)
    }
}

fn blanks_before(line: &[u8]) -> usize {
    line.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
}
