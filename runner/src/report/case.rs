//! One case on the terminal: its program, its rules, and how it failed.
//!
//! Every line of foreign text is made visible and stands behind a gutter, so none can pass for a command.

use anstyle::Style;

use super::editions;
use crate::console::{BAD, CAUTION, FAINT, GOOD, STRONG, paint};
use crate::edition::Edition;
use crate::results::{Diff, DiffLine, Listing, Side, Status, Verdict};
use crate::spec::{Rule, Spec};
use crate::suite::Case;
use crate::text::{counted, inert, visible, visible_lines, visible_within};

const OPTIONAL: &str = "It covers no MUST rule, so it fails only a strict run.";
/// Without its program, nothing else of a failure can be understood.
const MIN_PROGRAM_LINES: usize = 8;
const MAX_LINE_BYTES: usize = 1000;

/// How much of a failure is shown.
#[derive(Clone, Copy)]
pub(super) struct Extent<'a> {
    /// For each of the program, a diff, standard error and a rule.
    pub(super) lines: usize,
    /// How many rules are quoted. The others are only named.
    pub(super) rules: usize,
    /// The rule to quote before the others.
    pub(super) first_rule: Option<&'a str>,
}

impl Extent<'_> {
    pub(super) const WHOLE: Self = Self { lines: usize::MAX, rules: usize::MAX, first_rule: None };
    /// All of any case but a huge one.
    pub(super) const AMPLE: Self = Self { lines: 250, ..Self::WHOLE };
}

/// All that someone needs to mend a case that did not pass.
pub(crate) fn failure(case: &Case, verdict: &Verdict, spec: &Spec, rerun: &str) -> String {
    evidence(case, verdict, spec, Extent::AMPLE) + &rerun_line(rerun)
}

pub(super) fn rerun_line(command: &str) -> String {
    format!("\n  {} {command}\n", paint(STRONG, "rerun"))
}

pub(super) fn evidence(case: &Case, verdict: &Verdict, spec: &Spec, extent: Extent<'_>) -> String {
    let is_optional = is_excused(case, verdict);
    let style = if is_optional { CAUTION } else { BAD };
    let label = paint(style.bold(), verdict.status.to_string().to_uppercase());
    let edition = case.edition.map(|edition| format!(", in edition {edition}"));
    let title = title(&case.id, &case.file, case.line);
    let mut text = format!("{label} {}{}\n", title.trim_end(), edition.unwrap_or_default());
    text.extend(remarks(case, verdict, spec).map(|remark| format!("  {remark}\n")));
    if verdict.status != Status::UnexpectedPass {
        text += &behaviour_within(case, verdict, extent.lines);
        text += &rules(case, spec, extent);
    }
    text
}

/// What is to be said of a verdict beside its diffs, each as one visible line.
pub(super) fn remarks(case: &Case, verdict: &Verdict, spec: &Spec) -> impl Iterator<Item = String> {
    let all = spec.editions(&case.language).unwrap_or_default();
    let named = |sentence: &str, chosen: &[Edition]| {
        (!chosen.is_empty()).then(|| format!("{sentence} {}.", editions::ranges(chosen, all)))
    };
    let first = all.first().filter(|&&first| editions::is_listed_for(first, case, verdict));
    let remarks = [
        is_excused(case, verdict).then(|| OPTIONAL.to_owned()),
        verdict.detail.as_ref().map(visible),
        verdict.listed.as_ref().map(|listed| listing(listed, verdict.status)),
        first.map(|first| {
            format!("It would fail with --edition {first}; --bless updates the file.")
        }),
        earlier_tries(verdict),
        named("It fails in", &verdict.failed_in),
        named("What it did is right for edition", &verdict.fits),
    ];
    remarks.into_iter().flatten()
}

fn is_excused(case: &Case, verdict: &Verdict) -> bool {
    verdict.status.is_mismatch() && !verdict.fails_run(!case.optional)
}

/// What became of the tries before the last, if the case is flaky.
pub(super) fn earlier_tries(verdict: &Verdict) -> Option<String> {
    let statuses: Vec<String> = verdict.flaky.iter().map(Status::to_string).collect();
    let last = if verdict.status.is_pass() { "passed" } else { "did as listed" };
    (!statuses.is_empty())
        .then(|| format!("It is flaky: it {last} only after {}.", statuses.join(", ")))
}

pub(super) fn program_and_behaviour(case: &Case, verdict: &Verdict) -> String {
    behaviour_within(case, verdict, Extent::AMPLE.lines)
}

fn behaviour_within(case: &Case, verdict: &Verdict, max_lines: usize) -> String {
    let mut text = program(case, max_lines.max(MIN_PROGRAM_LINES));
    text.extend(verdict.diffs.iter().map(|it| diff(it, max_lines)));
    let error = verdict.observed.as_ref().and_then(|observed| observed.error.as_ref());
    let is_repeated =
        error.is_some_and(|it| !it.message.is_empty() && verdict.stderr.contains(&it.message));
    let is_spared = is_repeated && max_lines <= MIN_PROGRAM_LINES;
    if !verdict.stderr.trim().is_empty() && !is_spared {
        let lines = quoted(verdict.stderr.trim_matches('\n'));
        text += &(heading("the end of standard error", "") + &both_ends(lines, max_lines));
    }
    text
}

/// Why a case did not pass, in one line.
pub(super) fn gist(verdict: &Verdict) -> String {
    match (verdict.status, &verdict.listed, &verdict.detail, &verdict.diffs[..]) {
        (Status::KnownFailure | Status::UnexpectedPass, Some(listed), ..) => {
            listing(listed, verdict.status)
        }
        (.., Some(detail), _) => visible(detail),
        // An error explains a diagnostic or an output, so it goes first.
        (.., diffs @ [_, ..]) => {
            Vec::from_iter(diffs.iter().rev().map(first_difference)).join("; ")
        }
        (Status::Skipped, ..) => "its language or a feature is not implemented".to_owned(),
        (Status::NotRun, ..) => "the run was cut short".to_owned(),
        _ => "no reason was recorded".to_owned(),
    }
}

fn first_difference(diff: &Diff) -> String {
    let [expected, actual] = [Side::Expected, Side::Actual]
        .map(|side| diff.first_line(side).map_or("nothing".to_owned(), |line| format!("“{line}”")));
    visible(if expected == actual {
        format!("{}: {expected} differs in its line break or its place", diff.part)
    } else {
        format!("{}: expected {expected}, got {actual}", diff.part)
    })
}

pub(super) fn title(id: &str, file: &str, line: usize) -> String {
    let place = visible(format!("{file}:{line}"));
    format!("{}\n  at {place}\n", paint(STRONG, visible(id)))
}

/// What the known-failures file has to do with a case of this status.
fn listing(listed: &Listing, status: Status) -> String {
    let Listing { file, line, reason, unlisted_status, is_changed } = listed;
    let aside = if reason.is_empty() { String::new() } else { format!(" ({reason})") };
    visible(match status {
        Status::KnownFailure if reason.is_empty() => format!("Listed at {file}:{line}."),
        Status::KnownFailure => format!("Listed at {file}:{line}: {reason}"),
        Status::UnexpectedPass => format!(
            "It passes, but {file}:{line} lists it{aside}. Remove it there, or bless the file."
        ),
        Status::Pass => format!("{file}:{line} lists it as flaky{aside}."),
        _ if *is_changed => format!(
            "{file}:{line} lists it{aside}, but pins another failure than this. To accept the change, bless the file."
        ),
        _ => format!("{file}:{line} lists it{aside}, but not as [{unlisted_status}]."),
    })
}

pub(super) fn program(case: &Case, max_lines: usize) -> String {
    let line = |(number, line): (usize, &str)| {
        guttered(number, &visible_within(line.replace('\t', "    "), MAX_LINE_BYTES))
    };
    let mut lines: Vec<String> = (1..).zip(case.program.split_terminator('\n')).map(line).collect();
    // A prelude comes first, so the end is the case's own part.
    if let Some(skipped) = lines.len().checked_sub(max_lines).filter(|&count| count > 0) {
        lines.splice(..=skipped, [omission(skipped + 1)]);
    }
    heading("program", "") + &lines.concat()
}

fn diff(diff: &Diff, max_lines: usize) -> String {
    let legend = format!(" ({}, {})", paint(BAD, "- expected"), paint(GOOD, "+ actual"));
    let is_long = diff.lines.len() > max_lines;
    let shown = diff.lines.iter().filter(|line| !is_long || line.side != Side::Both);
    let lines = shown.map(|line| guttered("", &diff_line(line))).collect();
    heading(&diff.part, &legend) + &both_ends(lines, max_lines)
}

fn diff_line(line: &DiffLine) -> String {
    let style = match line.side {
        Side::Both => Style::new(),
        Side::Expected => BAD,
        Side::Actual => GOOD,
        Side::Note => FAINT,
    };
    let styles = [style, style.bold().underline()].into_iter().cycle();
    let whole = line.pieces.concat();
    // Harmless pieces may join into a command.
    let pieces: String = if inert(&whole) == whole {
        styles.zip(&line.pieces).map(|(style, piece)| paint(style, visible(piece))).collect()
    } else {
        paint(style, visible(whole))
    };
    format!("{} {pieces}", paint(style, line.side.sign()))
}

fn rules(case: &Case, spec: &Spec, extent: Extent<'_>) -> String {
    let mut rules: Vec<&Rule> = case.covers.iter().filter_map(|id| spec.rule(id)).collect();
    rules.sort_by_key(|rule| Some(&*rule.id) != extent.first_rule);
    let named = rules.split_off(extent.rules.min(rules.len()));
    let quote = |rule: &&Rule| {
        let statement = rule.statement(case.edition);
        let is_spare = |line: &&str| {
            extent.lines < Extent::AMPLE.lines && line.chars().all(|it| "|-: ".contains(it))
        };
        let mut lines =
            quoted(Vec::from_iter(statement.lines().filter(|it| !is_spare(it))).join("\n"));
        if lines.len() > extent.lines {
            let left_out = omission(lines.len() - extent.lines + 1);
            lines.splice(extent.lines - 1.., [left_out]);
        }
        heading(&format!("rule {} ({})", rule.id, rule.strength), "") + &lines.concat()
    };
    let mut text: String = rules.iter().map(quote).collect();
    if !named.is_empty() {
        let ids: Vec<&str> = named.iter().map(|rule| &*rule.id).collect();
        text += &format!("  {} {}\n", paint(STRONG, "see also"), visible(ids.join(", ")));
    }
    text
}

pub(super) fn section(title: &str, body: impl AsRef<[u8]>) -> String {
    heading(title, "") + &quoted(body).concat()
}

fn quoted(text: impl AsRef<[u8]>) -> Vec<String> {
    visible_lines(text.as_ref()).map(|line| guttered("", &line)).collect()
}

/// At most `max_lines`. What is expected comes first and what happened last, so the middle goes.
fn both_ends(mut lines: Vec<String>, max_lines: usize) -> String {
    if lines.len() > max_lines {
        let middle = max_lines / 2..lines.len() - (max_lines - 1) / 2;
        lines.splice(middle.clone(), [omission(middle.len())]);
    }
    lines.concat()
}

fn omission(count: usize) -> String {
    paint(FAINT, format!("      ⋮ {}", counted(count, "more line"))) + "\n"
}

fn heading(title: &str, remark: &str) -> String {
    format!("\n  {}{remark}\n", paint(STRONG, visible(title)))
}

fn guttered(label: impl std::fmt::Display, line: &str) -> String {
    let gap = if line.is_empty() { "" } else { " " };
    format!("{}{gap}{line}\n", paint(FAINT, format!("{label:>5} │")))
}
