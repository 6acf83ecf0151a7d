//! Writes case files. Whatever a program or an output holds, the file loads back as the same cases.

use super::yaml::Value;
use super::{Case, Expectation, ExpectedOutput};

/// A case file, under a comment. Each case has a comment too; an empty one is left out.
///
/// A case's `id` is taken for its name, and its rules, examples and changes are not written.
pub(crate) fn write(header: &str, cases: &[(String, Case)]) -> String {
    let language = cases.first().map_or("", |(_, case)| &case.language);
    let mut text =
        format!("{}language: {}\ncases:", comment(header, ""), Value::text(language).flow());
    for (remark, case) in cases {
        text += &format!("\n{}  - name: {}\n", comment(remark, "  "), Value::text(&case.id).flow());
        let entries = [
            ("language", (case.language != language).then(|| Value::text(&case.language))),
            ("features", list(case.features.iter().map(Value::text))),
            ("since", case.span.since.map(Value::text)),
            ("until", case.span.until.map(Value::text)),
            ("program", Some(Value::text(&case.program))),
            ("expect", Some(expectation(&case.expect))),
        ];
        for (key, value) in entries {
            text.extend(value.map(|value| format!("    {key}:{}\n", value.after_key(4))));
        }
    }
    text
}

pub(super) fn expectation(expect: &Expectation) -> Value {
    let (key, stdout) = match &expect.stdout {
        ExpectedOutput::Text(exact) => ("stdout", exact),
        ExpectedOutput::Base64(encoded) => ("stdout_base64", encoded),
        ExpectedOutput::Pattern(pattern) => ("stdout_pattern", pattern),
        ExpectedOutput::Regex(regex) => ("stdout_regex", regex),
    };
    let diagnostics = expect.diagnostics.iter().map(|diagnostic| {
        Value::mapping([
            ("level", Some(Value::bare(diagnostic.level))),
            ("message", diagnostic.message.as_ref().map(Value::text)),
            ("line", diagnostic.line.map(Value::bare)),
        ])
    });
    let error = expect.error.as_ref().map(|error| {
        Value::Line(Box::new(Value::mapping([
            ("kind", Some(Value::bare(error.kind))),
            ("or_kind", error.or_kind.map(Value::bare)),
            ("class", error.class.as_ref().map(Value::text)),
            ("message", error.message.as_ref().map(Value::text)),
            ("line", error.line.map(Value::bare)),
        ])))
    });
    Value::mapping([
        (key, (expect.stdout != ExpectedOutput::default()).then(|| Value::text(stdout))),
        ("trim", expect.trim.then(|| Value::bare(true))),
        ("diagnostics", list(diagnostics)),
        ("error", error),
    ])
}

/// None if there are no items.
fn list(items: impl ExactSizeIterator<Item = Value>) -> Option<Value> {
    (items.len() > 0).then(|| Value::List(items.collect()))
}

fn comment(text: &str, indent: &str) -> String {
    let line =
        |line| format!("{}\n", format!("{indent}# {}", crate::text::visible(line)).trim_end());
    text.lines().map(line).collect()
}

#[cfg(test)]
mod tests {
    use castiron_spec::{ErrorKind, Level};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::suite::{ExpectedDiagnostic, ExpectedError, case_file};

    fn awkward_text() -> impl Strategy<Value = String> {
        let pieces = "a|a|a|\n|\n|\n| | |\t|\r|\0|#| #|: |- |---|...|\"|'|\\|!|,|{|&|*|%|null|~|010|é|\u{85}|\u{a0}|\u{2028}|\u{feff}|\u{ffff}|😀";
        let piece = prop::sample::select(pieces.split('|').collect::<Vec<_>>());
        prop::collection::vec(piece, 0..7).prop_map(|pieces| pieces.concat())
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn any_case_loads_back(program in awkward_text(), text in awkward_text(), is_utf8: bool) {
            let output = [text.as_bytes(), if is_utf8 { b"" } else { b"\xff" }].concat();
            let (message, line) = (Some(text.clone()), Some(3));
            let expect = Expectation {
                stdout: ExpectedOutput::exactly(output),
                trim: is_utf8,
                diagnostics: vec![ExpectedDiagnostic { level: Level::Notice, message: message.clone(), line }],
                error: Some(ExpectedError {
                    kind: ErrorKind::FatalError,
                    or_kind: Some(ErrorKind::CompileError),
                    class: Some(program.clone()),
                    message,
                    line,
                }),
            };
            let case = |name: &str| Case {
                id: name.to_owned(),
                language: name.to_owned(),
                features: vec![name.to_owned()],
                program: program.clone(),
                expect: expect.clone(),
                ..Case::default()
            };
            let cases = [(text.clone(), case("a: b")), (String::new(), case("null"))];

            let file = crate::text_file::decode("file", write(&program, &cases).as_bytes()).unwrap();
            let loaded = case_file::parse("", "", &file).unwrap().cases;
            prop_assert_eq!(loaded.len(), 2);
            for (loaded, (_, case)) in loaded.into_iter().zip(cases) {
                prop_assert_eq!(Case { id: loaded.id[2..].to_owned(), line: 0, ..loaded }, case);
            }
        }
    }
}
