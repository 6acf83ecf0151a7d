//! Workflow commands that make GitHub Actions show the failures that matter most on their lines.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::news::News;
use super::{case, editions};
use crate::problem::Problem;
use crate::results::{CaseResult, Results, Status};
use crate::text::{counted, visible};

/// GitHub drops the annotations of a step past the tenth.
const MAX_ANNOTATIONS: usize = 10;
/// Stale lines and unexpected passes are each sure of this many, as no failure hints at them.
const KEPT_FOR_LISTINGS: usize = 2;
const MAX_DIFF_LINES: usize = 20;

/// Of two annotations, the one with the lesser rank matters more.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_only_a_warning: bool,
    /// How many like it come before it.
    round: usize,
    /// Whether something of its status comes before it.
    is_familiar: bool,
}

/// The commands, one a line, or nothing outside GitHub Actions.
pub(crate) fn for_this_environment(results: &Results) -> String {
    if std::env::var_os("GITHUB_ACTIONS").is_none_or(|value| value != "true") {
        return String::new();
    }
    let (news, strict) = (News::of(results), results.run.strict);
    let listing_rank = |position: usize| Rank {
        is_only_a_warning: false,
        round: (position + 1).saturating_sub(KEPT_FOR_LISTINGS),
        is_familiar: position >= KEPT_FOR_LISTINGS,
    };
    let (mut ranked, mut statuses) = (Vec::new(), HashSet::new());
    for group in &news.groups {
        let alike = (group.members.len() > 1)
            .then(|| format!("one of {}: {}", counted(group.members.len(), "case"), group.title));
        for (round, result) in news.members(group).take(MAX_ANNOTATIONS).enumerate() {
            let is_familiar = !statuses.insert(result.verdict.status.to_string());
            let rank = Rank { is_only_a_warning: !result.fails_run(strict), round, is_familiar };
            ranked.push((rank, annotation(result, strict, alike.clone())));
        }
    }
    // It explains the unexpected passes.
    let advice = editions::outdated_listings(results).into_iter().map(visible);
    let advice = advice.map(|it| format!("::error title=another edition::{}\n", data(&it)));
    ranked.splice(..0, advice.map(|command| (listing_rank(0), command)));
    let passes = news.unexpected_passes.iter().map(|result| annotation(result, strict, None));
    ranked.extend((0..MAX_ANNOTATIONS).map(listing_rank).zip(passes));
    ranked.extend((0..MAX_ANNOTATIONS).map(listing_rank).zip(results.stale().iter().map(stale)));
    ranked.sort_by(|(left, _), (right, _)| left.cmp(right));
    ranked.into_iter().take(MAX_ANNOTATIONS).map(|(_, command)| command).collect()
}

fn stale(problem: &Problem) -> String {
    let place = (problem.file.as_str(), problem.line.unwrap_or(1));
    command("error", place, "stale known failure", &visible(&problem.cause))
}

fn annotation(result: &CaseResult, strict: bool, alike: Option<String>) -> String {
    let CaseResult { case, verdict } = result;
    // An unexpected pass is mended in the known-failures file.
    let place = match verdict.listed.as_ref().filter(|_| verdict.status == Status::UnexpectedPass) {
        Some(listed) => (listed.file.as_str(), listed.line),
        None => (case.file.as_str(), case.line),
    };
    let mut lines = vec![case::gist(verdict)];
    for diff in &verdict.diffs {
        lines.push(format!("{} (- expected, + actual)", diff.part));
        let shown = diff.lines.iter().take(MAX_DIFF_LINES);
        lines.extend(shown.map(|line| format!("{} {}", line.side.sign(), line.pieces.concat())));
        lines.extend((diff.lines.len() > MAX_DIFF_LINES).then(|| "…".to_owned()));
    }
    lines.extend(case.covers.iter().map(|rule| format!("rule {rule}")));
    lines.extend(alike);
    let message = lines.iter().map(visible).collect::<Vec<_>>().join("\n");
    let level = if result.fails_run(strict) { "error" } else { "warning" };
    command(level, place, &format!("{} {}", verdict.status, case.id), &message)
}

fn command(level: &str, (file, line): (&str, usize), title: &str, message: &str) -> String {
    let file = in_workspace(Path::new(file));
    let (file, title) = (property(&file.to_string_lossy()), property(title));
    format!("::{level} file={file},line={line},title={title}::{}\n", data(message))
}

/// GitHub looks for a file from the repository's root, whatever folder the step runs in.
fn in_workspace(file: &Path) -> PathBuf {
    let below_root = || {
        let root = std::fs::canonicalize(std::env::var_os("GITHUB_WORKSPACE")?).ok()?;
        Some(file.canonicalize().ok()?.strip_prefix(root).ok()?.to_owned())
    };
    below_root().unwrap_or_else(|| file.strip_prefix(".").unwrap_or(file).to_owned())
}

fn property(text: &str) -> String {
    data(&visible(text)).replace(':', "%3A").replace(',', "%2C")
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\n', "%0A")
}
