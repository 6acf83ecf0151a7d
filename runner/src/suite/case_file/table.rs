//! An item of `tables`: one program with holes, and a case for each way to fill them.

use std::collections::HashMap;

use globset::GlobMatcher;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer};

use super::expect::ExpectEntry;
use super::template::{Filler, SETUP, is_hole_name};
use super::{Contents, Shared, by_edition, label, outcome, within};
use crate::edition::{Edition, Span};
use crate::problem::Problem;
use crate::seconds::Seconds;
use crate::suite::yaml::{Bases, Entries, Key, Merge, TextOr, merges};
use crate::suite::{Case, Expectation, Operand, Row, Stage, Written, glob};

const MAX_HOLES: usize = 8;
const MAX_ROWS: usize = 100_000;
/// The key of a row's outcome where the language has no editions.
pub(in crate::suite) const EVERY_EDITION: &str = "all";

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "a table with `name`, `program` and `holes`")]
#[schemars(extend("anyOf" = [{"required": ["name", "program", "holes"]}, {"required": ["<<"]}]))]
pub(super) struct TableEntry {
    /// What the names of its rows start with.
    name: Key<String>,
    /// The names or ids that it had before.
    was: Key<Vec<String>>,
    /// The features that its rows need, in place of the file's.
    features: Key<Vec<String>>,
    /// The first edition in which it applies.
    since: Key<Edition>,
    /// The last edition in which it applies.
    until: Key<Edition>,
    /// The time limit of each row, in seconds.
    timeout: Key<Seconds>,
    /// The ids of the rules that every row tests.
    covers: Key<Vec<String>>,
    /// The source text, with `{{name}}` for each hole.
    program: Key<String>,
    /// For each hole, its values by name.
    holes: Key<Entries<Entries<TextOr<ValueEntry>>>>,
    /// The names of rows that do not exist, or globs of them.
    except: Key<Vec<String>>,
    /// For each row, its outcome from each edition on in which that changes.
    rows: Key<Entries<Outcomes>>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

#[derive(Default, JsonSchema)]
#[schemars(transparent)]
struct Outcomes(Entries<TextOr<ExpectEntry>>);

impl<'de> Deserialize<'de> for Outcomes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let shape = r#"outcomes by edition, as in `{"8.0": OUTCOME}` or `{all: OUTCOME}`"#;
        Entries::expecting(shape, deserializer).map(Self)
    }
}

/// What fills a hole.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "a value with `text`")]
struct ValueEntry {
    /// Its source text, which may hold other holes.
    text: Key<String>,
    /// Source text that it needs in front of it, at `{{setup}}`.
    setup: Key<String>,
    /// The ids of further rules that its rows test.
    covers: Key<Vec<String>>,
    /// The first edition in which its rows apply.
    since: Key<Edition>,
    /// The last edition in which its rows apply.
    until: Key<Edition>,
    #[serde(rename = "<<")]
    bases: Bases<Self>,
}

merges!(TableEntry: name, was, features, since, until, timeout, covers, program, holes, except, rows);
merges!(ValueEntry: text, setup, covers, since, until);

struct Table {
    /// What all rows have in common. Its id is the table's, and its program has the holes.
    common: Case,
    holes: Vec<Vec<Value>>,
    except: Vec<(String, Option<GlobMatcher>)>,
}

struct Value {
    operand: Operand,
    setup: String,
    covers: Vec<String>,
    span: Span,
}

impl TableEntry {
    /// Adds its rows to `contents`. `line_of` gives the line of a row, or else the table's.
    pub(super) fn expand(
        mut self,
        shared: &mut Shared<'_>,
        line_of: &dyn Fn(Option<&str>) -> usize,
        contents: &mut Contents,
    ) -> Result<(), Problem> {
        let file = shared.file;
        let mut outcomes: HashMap<_, _> =
            self.rows.0.take().unwrap_or_default().0.into_iter().collect();
        let table =
            self.into_table(shared).map_err(|cause| Problem::at(file, line_of(None), cause))?;
        for values in table.combinations() {
            let names: Vec<&str> = values.iter().map(|value| value.operand.name.as_str()).collect();
            let name = names.join("/");
            let span = values.iter().fold(table.common.span, |span, value| span.and(value.span));
            if span.is_empty() || table.leaves_out(&name) {
                continue;
            }
            let line = line_of(Some(&name));
            let row = table.row(&name, &values, shared).and_then(|case| {
                with_outcomes(
                    Case { line, span, ..case },
                    outcomes.remove(&name).unwrap_or_default(),
                )
            });
            let problem = |cause| Problem::at(file, line, format!("in the row `{name}`, {cause}"));
            contents.cases.push(row.map_err(problem)?);
        }
        let mut strays: Vec<_> = outcomes.keys().map(|name| (line_of(Some(name)), name)).collect();
        strays.sort();
        contents.stray_rows.extend(strays.into_iter().map(|(line, name)| {
            Problem::at(file, line, format!("the table's values make no row `{name}`"))
        }));
        Ok(())
    }

    fn into_table(self, shared: &Shared<'_>) -> Result<Table, String> {
        let name = label("the table's name", self.name.required("the table", "name")?)?;
        let span = within(shared.span, self.since.0, self.until.0)?;
        let former_ids = self.was.or_default().into_iter().map(|name| shared.former_id(name));
        let common = Case {
            was: former_ids.collect::<Result<_, _>>()?,
            timeout: self.timeout.0,
            covers: self.covers.or_default(),
            program: self.program.required("the table", "program")?,
            ..shared.case(&name, self.features.0, span)?
        };
        let holes = self.holes.required("the table", "holes")?.0.into_iter().map(values_of_hole);
        let holes: Vec<Vec<Value>> = holes.collect::<Result<_, _>>()?;
        let size = holes.iter().fold(1_usize, |size, values| size.saturating_mul(values.len()));
        if holes.is_empty() || holes.len() > MAX_HOLES || size > MAX_ROWS {
            return Err(format!("a table has 1 to {MAX_HOLES} holes, and at most {MAX_ROWS} rows"));
        }
        let except = self.except.or_default().into_iter().map(|pattern| {
            let matcher = glob(&pattern).map_err(|cause| format!("in `except`, {cause}"))?;
            Ok((pattern, matcher))
        });
        Ok(Table { common, holes, except: except.collect::<Result<_, String>>()? })
    }
}

fn values_of_hole(
    (hole, values): (String, Entries<TextOr<ValueEntry>>),
) -> Result<Vec<Value>, String> {
    if !is_hole_name(&hole) || hole == SETUP {
        return Err(format!(
            "`{hole}` cannot name a hole; use letters, digits, `-` and `_`, but not `{SETUP}`"
        ));
    } else if values.0.is_empty() {
        return Err(format!("the hole `{hole}` has no values"));
    }
    let value = |(name, value): (String, TextOr<ValueEntry>)| {
        // A row's id must be a filter and a known failure as it stands.
        if name.is_empty() || !name.chars().all(|it| it.is_alphanumeric() || "-_.+".contains(it)) {
            return Err(format!("`{name}` cannot name a value; use letters, digits and `-_.+`"));
        }
        let entry = match value {
            TextOr::Text(text) => ValueEntry { text: Key(Some(text)), ..ValueEntry::default() },
            TextOr::Mapping(entry) => entry.merged(),
        };
        let text = entry.text.required(&format!("the value `{name}`"), "text")?;
        Ok(Value {
            operand: Operand { hole: hole.clone(), name, text },
            setup: entry.setup.or_default(),
            covers: entry.covers.or_default(),
            span: within(Span::default(), entry.since.0, entry.until.0)?,
        })
    };
    values.0.into_iter().map(value).collect()
}

impl Table {
    /// Every way to fill the holes. The last hole's value changes fastest.
    fn combinations(&self) -> Vec<Vec<&Value>> {
        self.holes.iter().fold(vec![Vec::new()], |starts, values| {
            let extended = |start: &Vec<_>| -> Vec<_> {
                values.iter().map(|value| [start.as_slice(), &[value]].concat()).collect()
            };
            starts.iter().flat_map(extended).collect()
        })
    }

    fn leaves_out(&self, row: &str) -> bool {
        self.except
            .iter()
            .any(|(pattern, glob)| glob.as_ref().map_or(pattern == row, |glob| glob.is_match(row)))
    }

    fn row(&self, name: &str, values: &[&Value], shared: &mut Shared<'_>) -> Result<Case, String> {
        let mut case = self.common.clone();
        let mut setups = Vec::new();
        for Value { setup, covers, .. } in values {
            let setup = setup.trim_end_matches('\n');
            setups.extend(Some(setup).filter(|setup| !setup.is_empty() && !setups.contains(setup)));
            for rule in covers {
                case.covers.extend((!case.covers.contains(rule)).then(|| rule.clone()));
            }
        }
        let operands: Vec<Operand> = values.iter().map(|value| value.operand.clone()).collect();
        let texts = operands.iter().map(|it| (it.hole.as_str(), it.text.as_str())).collect();
        case.program = shared.joined(&Filler::new(texts, &setups.join("\n")).fill(&case.program)?);
        shared.admit(&case.program)?;
        case.row = Some(Row { table: case.id.clone(), operands });
        for id in std::iter::once(&mut case.id).chain(&mut case.was) {
            id.extend(["/", name]);
        }
        Ok(case)
    }
}

fn with_outcomes(
    mut case: Case,
    Outcomes(Entries(mut outcomes)): Outcomes,
) -> Result<Case, String> {
    let everywhere = outcomes.iter().position(|(key, _)| key == EVERY_EDITION);
    let everywhere = everywhere.map(|position| (None, outcomes.remove(position).1));
    let dated =
        by_edition(outcomes)?.into_iter().map(|(edition, outcome)| (Some(edition), outcome));
    let stages = everywhere.into_iter().chain(dated).map(|(since, outcome)| {
        let expect = expectation(outcome)?;
        Ok(Stage { since, covers: case.covers.clone(), optional: false, expect })
    });
    let stages: Vec<Stage> = stages.collect::<Result<_, String>>()?;
    case.per_edition |= !case.span.is_all() || stages.iter().any(|stage| stage.since.is_some());
    case.written = match stages.first() {
        Some(earliest) => earliest.since.map_or(Written::Always, Written::Since),
        None => Written::Never,
    };
    case.set_stages(stages);
    Ok(case)
}

fn expectation(outcome: TextOr<ExpectEntry>) -> Result<Expectation, String> {
    match outcome {
        TextOr::Text(text) => outcome::parse(&text),
        TextOr::Mapping(entry) => entry.into_expectation(),
    }
}
