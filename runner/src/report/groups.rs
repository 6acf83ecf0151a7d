//! Groups of failures on the terminal, each in as much detail as there is room for.

use std::collections::BTreeMap;

use super::case::{self, Extent};
use super::failures::{EXTENTS, Failures, height, ids};
use crate::causes::Group;
use crate::console::{BAD, FAINT, STRONG, paint};
use crate::results::CaseResult;
use crate::text::{counted, visible, visible_within};

/// However many groups there are, this many show their smallest case in full, and in brief.
const ALWAYS_FULL: usize = 3;
const ALWAYS_BRIEF: usize = 20;
/// A group in full takes at most one of this many parts of the room, if the groups are many.
const PARTS: usize = 5;
/// The lines that are kept for the groups that get none of their own.
const MAX_KINDS: usize = 10;
const MAX_BRIEF_BYTES: usize = 160;

impl Failures<'_> {
    /// At most `room` lines.
    pub(super) fn grouped(&self, room: usize) -> String {
        let groups = &self.news.groups;
        let introduction = format!(
            "{}, with {}. What would mend most comes first; --verbose shows all.\n\n",
            paint(BAD.bold(), counted(self.news.failures(), "failure")),
            counted(groups.len(), "likely cause"),
        );
        // One line is kept for the blank that follows.
        let room = room.saturating_sub(height(&introduction) + 1);
        let body = self.all_in_full(room).unwrap_or_else(|| self.first_in_full(room));
        format!("{introduction}{}\n\n", body.trim_end())
    }

    pub(super) fn headline(&self, index: usize) -> String {
        let group = &self.news.groups[index];
        let count = format!("{:>3}. {}:", index + 1, counted(group.members.len(), "case"));
        let title = paint(STRONG, &group.title);
        format!("{} {title}{}", paint(BAD.bold(), count), self.news.standing(group))
    }

    fn all_in_full(&self, room: usize) -> Option<String> {
        let count = Some(self.news.groups.len()).filter(|&count| count <= ALWAYS_BRIEF)?;
        let text: String = (0..count).map(|index| self.full(index, room / count)).collect();
        (height(&text) <= room).then_some(text)
    }

    /// Every group gets a line before any but the first get more.
    fn first_in_full(&self, room: usize) -> String {
        let groups = &self.news.groups;
        let first_form = |index| match index {
            ..ALWAYS_FULL => self.full(index, room / PARTS),
            ALWAYS_FULL..ALWAYS_BRIEF => self.brief(index),
            _ => self.line(index),
        };
        let mut forms: Vec<String> = (0..groups.len().min(room)).map(first_form).collect();
        let used = |forms: &[String]| forms.iter().map(|form| height(form)).sum::<usize>();
        let mut rest = self.by_kind(&groups[forms.len()..]);
        while used(&forms) + height(&rest) > room && forms.pop().is_some() {
            rest = self.by_kind(&groups[forms.len()..]);
        }
        let mut spare = room.saturating_sub(used(&forms) + height(&rest));
        let mut expand = |first: usize, larger: &dyn Fn(usize) -> String| {
            for (index, form) in forms.iter_mut().enumerate().skip(first) {
                let larger = larger(index);
                let Some(left) = (spare + height(form)).checked_sub(height(&larger)) else { break };
                (*form, spare) = (larger, left);
            }
        };
        expand(ALWAYS_BRIEF, &|index| self.brief(index));
        expand(ALWAYS_FULL, &|index| self.full(index, room / PARTS));
        forms.concat() + &rest
    }

    /// The group with its smallest case, in at most `room` lines if that can be done.
    fn full(&self, index: usize, room: usize) -> String {
        let group = &self.news.groups[index];
        let others = self.news.members(group).skip(1).map(|result| &*result.case.id);
        let others = ids(others, 2).map(|ids| format!("     {} {ids}\n", paint(FAINT, "also")));
        let head = format!("{}\n{}", self.headline(index), others.unwrap_or_default());
        let mut text = String::new();
        for extent in EXTENTS.into_iter().skip(1) {
            let extent = Extent { first_rule: self.news.telling_rule(group), ..extent };
            let failure = self.failure(self.news.smallest(group), extent).replace("\n\n", "\n");
            text = format!("{head}{}\n\n", failure.trim_end());
            if height(&text) <= room {
                break;
            }
        }
        text
    }

    fn brief(&self, index: usize) -> String {
        let CaseResult { case, verdict } = self.news.smallest(&self.news.groups[index]);
        let gist = visible_within(case::gist(verdict), 2 * MAX_BRIEF_BYTES);
        let (gutter, program) = (paint(FAINT, "      │"), end_in_one_line(&case.program));
        format!("{}{gutter} {program}  {} {gist}\n", self.line(index), paint(BAD, "✗"))
    }

    fn line(&self, index: usize) -> String {
        format!("{}  {}\n", self.headline(index), self.pointer(&self.news.groups[index]))
    }

    fn pointer(&self, group: &Group) -> String {
        paint(FAINT, format!("({})", visible(&self.news.smallest(group).case.id)))
    }

    /// A line for each crash or hang among `groups`, which must not drown among wrong answers. Then one
    /// for each kind of difference, the rarest first.
    fn by_kind(&self, groups: &[Group]) -> String {
        let mut kinds: BTreeMap<(bool, &str), Vec<&Group>> = BTreeMap::new();
        for group in groups {
            let is_answer = !self.news.smallest(group).verdict.status.is_fault();
            let kind = if is_answer { &group.kind } else { &group.title };
            kinds.entry((is_answer, kind)).or_default().push(group);
        }
        let mut kinds = Vec::from_iter(kinds);
        kinds.sort_by_key(|&((is_answer, _), ref groups)| (is_answer, groups.len()));
        let line = |kind: &str, groups: &[&Group]| {
            let cases = counted(groups.iter().map(|group| group.members.len()).sum(), "case");
            let what = match groups {
                [only] => format!(": {}", only.title),
                _ => format!(", {}: {kind}", counted(groups.len(), "more cause")),
            };
            format!("   … {cases}{what}  {}\n", self.pointer(groups[0]))
        };
        let others = kinds.split_off(kinds.len().min(MAX_KINDS));
        let others: Vec<&Group> = others.into_iter().flat_map(|(_, groups)| groups).collect();
        let last = (!others.is_empty()).then(|| line("other kinds of difference", &others));
        kinds.iter().map(|((_, kind), groups)| line(kind, groups)).chain(last).collect()
    }
}

/// A prelude comes first, so the end of a program is the case's own part.
fn end_in_one_line(program: &str) -> String {
    let lines: Vec<&str> = program.lines().map(str::trim).filter(|it| !it.is_empty()).collect();
    let text = lines.join(" ");
    match text.len().saturating_sub(MAX_BRIEF_BYTES) {
        0 => visible(text),
        cut => format!("…{}", visible(&text[text.ceil_char_boundary(cut)..])),
    }
}
