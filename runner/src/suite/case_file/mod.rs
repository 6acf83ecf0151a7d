//! The case file's format, as `spec/case-format.md` defines it.

mod entry;
mod expect;
pub(crate) mod outcome;
mod table;
mod template;

use schemars::JsonSchema;
use serde::Deserialize;

use super::yaml::{self, Bases, Entries, Key, Merge, merges};
use super::{Case, Withdrawn, Written};
use crate::edition::{Edition, Span};
use crate::problem::{Problem, Problems};
use entry::CaseEntry;
pub(super) use table::EVERY_EDITION;
use table::TableEntry;

/// The case format that this version reads.
const FORMAT: u32 = 1;
/// Each case gets its own copy of the prelude, and each row its own of the table's program.
const MAX_JOINED_MIB: usize = 256;

/// A file of cases.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "a mapping with `language` and `cases`")]
#[schemars(extend("required" = ["language"]))]
pub(crate) struct CaseFile {
    /// The version of the case format. The default is 1.
    format: Key<u32>,
    /// The language of the programs, such as `php`, unless a case sets its own.
    language: Key<String>,
    /// The features that the cases need, unless a case sets its own.
    features: Key<Vec<String>>,
    /// The first edition in which its cases apply.
    since: Key<Edition>,
    /// The last edition in which its cases apply.
    until: Key<Edition>,
    /// What the cases are about, for reports that break a language down.
    subject: Key<String>,
    /// Text that is joined in front of every program in this file.
    prelude: Key<String>,
    cases: Key<Vec<CaseEntry>>,
    /// Programs with holes. Each way to fill them is a case.
    tables: Key<Vec<TableEntry>>,
    /// The names or ids of cases that are gone, each with the reason.
    withdrawn: Key<Entries<String>>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

merges!(CaseFile: format, language, features, since, until, subject, prelude, cases, tables, withdrawn);

/// What a case file says.
#[derive(Debug, Default)]
pub(crate) struct Contents {
    /// Its cases, and then the rows of its tables.
    pub(crate) cases: Vec<Case>,
    pub(crate) withdrawn: Vec<Withdrawn>,
    /// The outcomes of rows that their table does not have.
    pub(crate) stray_rows: Vec<Problem>,
}

impl Contents {
    /// Confines each case to the editions for which it is recorded. Every row must be.
    pub(super) fn recorded(mut self) -> Result<Self, Problems> {
        const ADVICE: &str = "`castiron record` brings a table's `rows` up to date";
        let mut problems = std::mem::take(&mut self.stray_rows);
        for case in &mut self.cases {
            match (case.written, &case.row) {
                (Written::Since(edition), _) => {
                    case.span.since = case.span.since.max(Some(edition))
                }
                (Written::Never, Some(_)) => {
                    let cause = format!("the row `{}` has no outcome", case.stem_and_name().1);
                    problems.push(Problem::at(&case.file, case.line, cause));
                }
                _ => {}
            }
        }
        let others = problems.len().saturating_sub(1);
        let Some(mut first) = problems.into_iter().next() else { return Ok(self) };
        let more = if others == 0 { String::new() } else { format!(" (and {others} more)") };
        first.cause += &format!("{more}; {ADVICE}");
        Err(first.into())
    }
}

/// Reads `text`, which is the file `file`. The ids of its cases start with `stem`.
pub(super) fn parse(file: &str, stem: &str, text: &str) -> Result<Contents, Problems> {
    let (parsed, lines) = yaml::parse::<CaseFile>(file, text).map_err(|problem| {
        // A later format may have keys that this one refuses.
        let format = yaml::parse::<Envelope>(file, text).map(|(envelope, _)| envelope.format);
        check_format(format.ok()).map_or_else(|cause| Problem::at(file, 1, cause), |()| problem)
    })?;
    let mut parsed = parsed.merged();
    let mut shared = parsed.shared(file, stem).map_err(|cause| Problem::at(file, 1, cause))?;
    let (mut contents, mut problems) = (Contents::default(), Vec::new());
    for (position, entry) in parsed.cases.or_default().into_iter().enumerate() {
        let line = lines.of_case(position);
        match entry.merged().into_case(&mut shared) {
            Ok(case) => contents.cases.push(Case { line, ..case }),
            Err(cause) => problems.push(Problem::at(file, line, cause)),
        }
    }
    for (position, table) in parsed.tables.or_default().into_iter().enumerate() {
        let line_of = |row: Option<&str>| lines.of_table(position, row);
        problems.extend(table.merged().expand(&mut shared, &line_of, &mut contents).err());
    }
    Problems::check(problems)?;
    for (name, reason) in parsed.withdrawn.or_default().0 {
        let id = shared.former_id(name).map_err(|cause| Problem::in_file(file, cause))?;
        contents.withdrawn.push(Withdrawn { id, reason });
    }
    let per_edition = contents.cases.iter().any(|case| case.per_edition);
    contents.cases.iter_mut().for_each(|case| case.per_edition = per_edition);
    Ok(contents)
}

/// The one key that every format has.
#[derive(Deserialize)]
struct Envelope {
    format: u32,
}

fn check_format(format: Option<u32>) -> Result<(), String> {
    match format {
        None | Some(FORMAT) => Ok(()),
        Some(other) => {
            Err(format!("the file has case format {other}; this castiron reads {FORMAT}"))
        }
    }
}

/// What a file gives to all its cases.
struct Shared<'a> {
    file: &'a str,
    stem: &'a str,
    language: String,
    features: Vec<String>,
    span: Span,
    subject: Option<String>,
    prelude: String,
    /// The size of all programs so far.
    joined_bytes: usize,
}

impl CaseFile {
    fn shared<'a>(&mut self, file: &'a str, stem: &'a str) -> Result<Shared<'a>, String> {
        check_format(self.format.0)?;
        let count = self.cases.0.as_ref().map_or(0, Vec::len);
        let has_tables = self.tables.0.as_ref().is_some_and(|tables| !tables.is_empty());
        if count == 0 && !has_tables && self.withdrawn.0.is_none() {
            return Err("the file has no cases".to_owned());
        }
        let prelude = self.prelude.0.take().unwrap_or_default();
        if prelude.len().saturating_mul(count) > MAX_JOINED_MIB << 20 {
            return Err(format!("the prelude's copies pass the limit of {MAX_JOINED_MIB} MiB"));
        }
        let language = std::mem::take(&mut self.language).required("the file", "language")?;
        Ok(Shared {
            file,
            stem,
            language: label("the language", language)?,
            features: self.features.0.take().unwrap_or_default(),
            span: within(Span::default(), self.since.0, self.until.0)?,
            subject: self.subject.0.take().map(|text| label("the subject", text)).transpose()?,
            prelude,
            joined_bytes: 0,
        })
    }
}

impl Shared<'_> {
    /// A case of this file that has no program and expects nothing yet.
    fn case(&self, name: &str, features: Option<Vec<String>>, span: Span) -> Result<Case, String> {
        let mut distinct = Vec::new();
        for feature in features.unwrap_or_else(|| self.features.clone()) {
            if !distinct.contains(&feature) {
                distinct.push(label("a feature", feature)?);
            }
        }
        Ok(Case {
            id: format!("{}::{name}", self.stem),
            file: self.file.to_owned(),
            language: self.language.clone(),
            features: distinct,
            span,
            per_edition: !span.is_all(),
            subject: self.subject.clone(),
            ..Case::default()
        })
    }

    fn former_id(&self, name: String) -> Result<String, String> {
        let name = label("a former name", name)?;
        Ok(if name.contains("::") { name } else { format!("{}::{name}", self.stem) })
    }

    /// `program` behind the prelude.
    fn joined(&self, program: &str) -> String {
        [&self.prelude, program].concat()
    }

    /// Counts a row's program towards the file's limit.
    fn admit(&mut self, program: &str) -> Result<(), String> {
        self.joined_bytes += program.len();
        if self.joined_bytes > MAX_JOINED_MIB << 20 {
            return Err(format!("the programs of the rows pass the limit of {MAX_JOINED_MIB} MiB"));
        }
        Ok(())
    }
}

/// The part of `outer` that `since` and `until` leave.
fn within(outer: Span, since: Option<Edition>, until: Option<Edition>) -> Result<Span, String> {
    let span = outer.and(Span { since, until });
    if span.is_empty() {
        return Err(format!("`since` and `until` leave no edition: they come to {span}"));
    }
    Ok(span)
}

/// `entries`, whose keys are editions, in order of edition.
fn by_edition<T>(entries: Vec<(String, T)>) -> Result<Vec<(Edition, T)>, String> {
    let parsed = entries.into_iter().map(|(key, value)| Ok((key.parse()?, value)));
    let mut sorted: Vec<(Edition, T)> = parsed.collect::<Result<_, String>>()?;
    sorted.sort_by_key(|&(edition, _)| edition);
    match sorted.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        Some(pair) => Err(format!("the edition {} is given twice", pair[0].0)),
        None => Ok(sorted),
    }
}

/// A name must fit on a line of a test list or a known-failures file.
pub(crate) fn label(what: &str, text: String) -> Result<String, String> {
    if text.is_empty() || text.trim() != text || text.contains(char::is_control) {
        return Err(format!("{what} must be one line, not empty, and have no blank at either end"));
    }
    Ok(text)
}
